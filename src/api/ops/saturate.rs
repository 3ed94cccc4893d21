//! The operation `saturate`: the union of the colon ideals I : J^k over all k.

use crate::api::Result;
use crate::api::answer::{
    Argument, ArgumentKind, Call, Operation, Part, Parts, ResultKey, ResultKind, Subject, Wrappers,
    uses,
};

/// The declaration of `saturate`.
pub static OPERATION: Operation = Operation {
    name: "saturate",
    subject: Subject::Ideals,
    summary: "The Gröbner basis of the ideal's saturation by some polynomials",
    help: "The saturation of I by J has the polynomials that some power of J multiplies into I. It \
           removes the components on which all of J vanishes. I may be a module, and J is an ideal. \
           The ring must be commutative.",
    example: r"
$ printf 'x,y,z\n0\nx^2*y, x^3*z' | involutive saturate - x
x,y,z
0
z,
y
",
    arguments: &[Argument::positional(
        "others",
        ArgumentKind::Divisor,
        "POLY",
        "The generators of the ideal to saturate by",
    )],
    results: &[ResultKey::new("polys", ResultKind::GroebnerBasis, "The basis of the saturation.")],
    options: &[uses::COMPLETION, uses::MATRICES],
    wrappers: Wrappers { c: &["inv_saturate"], gap: &["InvolutiveSaturation"], python: &[] },
    body,
};

fn body(call: &mut Call) -> Result<Parts> {
    let system = call.system()?;
    call.usage.bounded_matrices(call.options);
    Ok(vec![("polys", Part::Polynomials(system.saturate(call.list("others"), call.options)?))])
}
