//! The operation `colon`: the ideal quotient I : J.

use crate::api::Result;
use crate::api::answer::{
    Argument, ArgumentKind, Call, Operation, Part, Parts, ResultKey, ResultKind, Subject, Wrappers,
    uses,
};

/// The declaration of `colon`.
pub static OPERATION: Operation = Operation {
    name: "colon",
    subject: Subject::Ideals,
    summary: "The Gröbner basis of all that multiplies some polynomials into the ideal",
    help: "The colon ideal I : J has the polynomials that multiply all of J into I. If I is a module \
           and J an ideal, the result is the module of such vectors. If both are modules, it is an ideal. The \
           ring must be commutative.",
    example: r"
$ printf 'x,y,z\n0\nx^2*y, x^3*z' | involutive colon - x
x,y,z
0
x*y,
x^2*z
",
    arguments: &[Argument::positional(
        "others",
        ArgumentKind::Divisor,
        "POLY",
        "The generators of the ideal or module to divide by",
    )],
    results: &[ResultKey::new("polys", ResultKind::GroebnerBasis, "The basis of the colon ideal.")],
    options: &[uses::COMPLETION, uses::MATRICES],
    wrappers: Wrappers { c: &["inv_colon"], gap: &["InvolutiveColon"], python: &[] },
    body,
};

fn body(call: &mut Call) -> Result<Parts> {
    let system = call.system()?;
    call.usage.bounded_matrices(call.options);
    Ok(vec![("polys", Part::Polynomials(system.colon(call.list("others"), call.options)?))])
}
