//! The operation `minimise`: minimal generators of a graded ideal or module.

use crate::api::Result;
use crate::api::answer::{
    Call, Operation, Part, Parts, ResultKey, ResultKind, Subject, Wrappers, uses,
};

/// The declaration of `minimise`.
pub static OPERATION: Operation = Operation {
    name: "minimise",
    subject: Subject::Homology,
    summary: "Minimal generators among the given homogeneous ones",
    help: "A generator is dropped if those of lower degrees and the earlier ones of its own degree generate \
           it. The others stay as they are, in their order. The input must be homogeneous under the degrees \
           of the variables, and vectors under some degrees of the unit vectors. The ring must be \
           commutative.",
    example: r"
$ printf 'x,y\n0\nx^3+y^3, x^2, x*y, x^2-x*y, y^3' | involutive minimise -
x,y
0
x^3+y^3,
x^2,
x*y
",
    arguments: &[],
    results: &[ResultKey::new("polys", ResultKind::Generators, "The minimal generators.")],
    options: &[uses::SOLVING, uses::MATRICES],
    wrappers: Wrappers::NONE,
    body,
};

fn body(call: &mut Call) -> Result<Parts> {
    let system = call.system()?;
    call.usage.matrices(call.options);
    Ok(vec![("polys", Part::Polynomials(system.minimise(call.options)?))])
}
