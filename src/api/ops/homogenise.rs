//! The operation `homogenise`: each generator, filled up to its degree by a further variable.

use crate::api::Result;
use crate::api::answer::{
    Argument, ArgumentKind, Call, Operation, Part, Parts, ResultKey, ResultKind, Subject, Wrappers,
    uses,
};

/// The declaration of `homogenise`.
pub static OPERATION: Operation = Operation {
    name: "homogenise",
    subject: Subject::Ideals,
    summary: "The input, made homogeneous",
    help: "If the ring lacks the variable, it becomes the last and least one. In a free algebra it goes \
           on the right unless the side is left, and its commutators are appended.",
    example: r"
$ printf 'x,y\n0\nx^2-y, y^2-1' | involutive homogenise - h
x,y,h
0
x^2-y*h,
y^2-h^2
",
    arguments: &[Argument::positional(
        "variable",
        ArgumentKind::Variable,
        "VARIABLE",
        "The homogenising variable",
    )],
    results: &[ResultKey::new("polys", ResultKind::Generators, "The homogeneous polynomials.")],
    options: &[uses::SIDE],
    wrappers: Wrappers {
        c: &["inv_homogenise_with"],
        gap: &["InvolutiveHomogenised"],
        python: &[],
    },
    body,
};

fn body(call: &mut Call) -> Result<Parts> {
    let list = call.system()?.homogenise_with(call.text("variable"), call.options)?;
    Ok(vec![("polys", Part::Polynomials(list))])
}
