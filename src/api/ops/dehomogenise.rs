//! The operation `dehomogenise`: the generators with 1 in place of a variable.

use crate::api::Result;
use crate::api::answer::{
    Argument, ArgumentKind, Call, Operation, Part, Parts, ResultKey, ResultKind, Subject, Wrappers,
    uses,
};

/// The declaration of `dehomogenise`.
pub static OPERATION: Operation = Operation {
    name: "dehomogenise",
    subject: Subject::Ideals,
    summary: "The input with 1 in place of a variable",
    help: "The result lies in the ring without that variable, and has no zeros. A homogeneous involutive \
           basis need not stay one, and can be completed again.",
    example: r"
$ printf 'x,y,h\n0\nx^2-y*h, y^2-h^2' | involutive dehomogenise - h
x,y
0
x^2-y,
y^2-1
",
    arguments: &[
        Argument::positional(
            "variable",
            ArgumentKind::Variable,
            "VARIABLE",
            "The homogenising variable",
        ),
        Argument::switch(
            "basis",
            "Take the result as an involutive basis, and complete it if it is none",
        ),
    ],
    results: &[
        ResultKey::optional("polys", ResultKind::Generators, "The polynomials."),
        ResultKey::optional(
            "basis",
            ResultKind::Record,
            "The involutive basis instead, if that was asked.",
        ),
        ResultKey::optional(
            "completed",
            ResultKind::Truth,
            "Whether that basis had to be completed.",
        ),
    ],
    options: &[uses::DIVISION, uses::STRATEGY, uses::COMPLETION, uses::MATRICES],
    wrappers: Wrappers {
        c: &["inv_dehomogenise_with", "inv_dehomogenised_basis"],
        gap: &["InvolutiveDehomogenised", "InvolutiveDehomogenisedBasis"],
        python: &["dehomogenise", "dehomogenised_basis"],
    },
    body,
};

fn body(call: &mut Call) -> Result<Parts> {
    let system = call.system()?;
    let variable = call.text("variable");
    if !call.has("basis") {
        return Ok(vec![(
            "polys",
            Part::Polynomials(system.dehomogenise_with(variable, call.options)?),
        )]);
    }
    call.usage.involutive_basis(call.options, system.ring());
    let (basis, completed) = system.dehomogenised_basis(variable, call.options)?;
    Ok(vec![("basis", Part::Record(basis)), ("completed", Part::Truth(completed))])
}
