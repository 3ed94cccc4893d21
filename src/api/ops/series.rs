//! The operation `series`: power series that solve linear differential equations.

use crate::api::answer::{
    Argument, ArgumentKind, Call, Operation, Part, Parts, ResultKey, ResultKind, Subject, Wrappers,
    uses,
};
use crate::api::{Result, SeriesCentre};

/// The declaration of `series`.
pub static OPERATION: Operation = Operation {
    name: "series",
    subject: Subject::Equations,
    summary: "A basis of the power series solutions of differential equations",
    help: "The series are cut after the degree that the option max-degree gives. The answer is marked as \
           truncated if further solutions start above that degree.",
    example: r"
$ printf 'x\n0\nunknowns: u\nu_x = u' | involutive series - --max-degree 3
u = 1/6*x^3+1/2*x^2+x+1
",
    arguments: &[Argument::flag(
        "at",
        ArgumentKind::Text,
        "POINT",
        "The centre, as in x=1,y=0; by default the origin",
    )],
    results: &[ResultKey::new(
        "solutions",
        ResultKind::List(&ResultKind::Polynomials),
        "For each solution, one polynomial per unknown.",
    )],
    options: &[uses::DIVISION, uses::STRATEGY, uses::COMPLETION, uses::MATRICES],
    wrappers: Wrappers {
        c: &["inv_series_solutions"],
        gap: &["InvolutiveSeriesSolutions"],
        python: &["series_solutions"],
    },
    body,
};

fn body(call: &mut Call) -> Result<Parts> {
    let point = if call.has("at") { call.text("at") } else { "" };
    around(call, SeriesCentre::Text(point))
}

/// Gives the `solutions` around a `centre` in either of its forms.
pub(crate) fn around(call: &mut Call, centre: SeriesCentre) -> Result<Parts> {
    let system = call.system()?;
    call.usage.groebner_basis(call.options, system.ring());
    Ok(vec![("solutions", Part::lists(system.series_at(centre, call.options)?))])
}
