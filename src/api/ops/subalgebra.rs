//! The operation `subalgebra`: membership in the algebra that some polynomials generate.

use crate::api::Result;
use crate::api::answer::{
    Argument, ArgumentKind, Call, Operation, Part, Parts, ResultKey, ResultKind, Subject, Wrappers,
    uses,
};

/// The declaration of `subalgebra`.
pub static OPERATION: Operation = Operation {
    name: "subalgebra",
    subject: Subject::Maps,
    summary: "Whether polynomials lie in the subalgebra that the input generates, and how",
    help: "A member is written as a polynomial in new variables, which stand for the input. That expression \
           is unique up to the relations that `kernel` gives. The ring must be commutative.",
    example: r"
$ printf 'x,y\n0\nx+y, x*y' | involutive subalgebra - 'x^3+y^3' 'x-y' --variables s,p
s,p
0
s^3-3*s*p,
0
# polynomial 2 is not in the subalgebra
",
    arguments: &[
        Argument::positional(
            "others",
            ArgumentKind::Polynomials,
            "POLY",
            "The polynomials to write in terms of the input",
        ),
        Argument::flag(
            "variables",
            ArgumentKind::Names,
            "NAME",
            "The names of the new variables; the default is f1, f2, ...",
        ),
    ],
    results: &[
        ResultKey::new(
            "members",
            ResultKind::List(&ResultKind::Truth),
            "For each polynomial, whether it lies in the subalgebra.",
        ),
        ResultKey::new(
            "polys",
            ResultKind::Polynomials,
            "The expression for each member, and 0 for any other polynomial.",
        ),
    ],
    options: &[uses::SOLVING, uses::MATRICES],
    wrappers: Wrappers::NONE,
    body,
};

fn body(call: &mut Call) -> Result<Parts> {
    let system = call.system()?;
    call.usage.matrices(call.options);
    let names = call.has("variables").then(|| call.texts("variables"));
    let source = system.source(names, call.budget)?;
    let (are_members, expressions) =
        system.subalgebra(call.list("others"), &source, call.options)?;
    Ok(vec![
        ("members", Part::List(are_members.into_iter().map(Part::Truth).collect())),
        ("polys", Part::Polynomials(expressions)),
    ])
}
