//! The operation `intersect`: the intersection of two ideals.

use crate::api::Result;
use crate::api::answer::{
    Argument, ArgumentKind, Call, Operation, Part, Parts, ResultKey, ResultKind, Subject, Wrappers,
    uses,
};

/// The declaration of `intersect`.
pub static OPERATION: Operation = Operation {
    name: "intersect",
    subject: Subject::Ideals,
    summary: "The Gröbner basis of the intersection of two ideals or modules",
    help: "Its variety is the union of the two varieties. The ring must be commutative.",
    example: r"
$ printf 'x,y,z\n0\ny, z' > other.ms
$ printf 'x,y,z\n0\nx' | involutive intersect - other.ms
x,y,z
0
x*z,
x*y
",
    arguments: &[Argument::positional(
        "others",
        ArgumentKind::System,
        "OTHER",
        "The generators of the other ideal or module, in the same ring",
    )],
    results: &[ResultKey::new(
        "polys",
        ResultKind::GroebnerBasis,
        "The basis of the intersection.",
    )],
    options: &[uses::COMPLETION, uses::MATRICES],
    wrappers: Wrappers { c: &["inv_intersect"], gap: &["InvolutiveIntersection"], python: &[] },
    body,
};

fn body(call: &mut Call) -> Result<Parts> {
    let system = call.system()?;
    call.usage.bounded_matrices(call.options);
    Ok(vec![("polys", Part::Polynomials(system.intersect(call.list("others"), call.options)?))])
}
