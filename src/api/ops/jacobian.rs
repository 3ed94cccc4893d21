//! The operation `jacobian`: the matrix of the partial derivatives.

use crate::api::Result;
use crate::api::answer::{Call, Operation, Part, Parts, ResultKey, ResultKind, Subject, Wrappers};

/// The declaration of `jacobian`.
pub static OPERATION: Operation = Operation {
    name: "jacobian",
    subject: Subject::Maps,
    summary: "The Jacobian matrix, as a vector of partial derivatives for each polynomial",
    help: "In a quotient ring the rows of the relations follow those of the polynomials. The ring must be \
           commutative.",
    example: r"
$ printf 'x,y\n0\nx^3-y^2, x*y' | involutive jacobian -
x,y
0
rank: 2
[3*x^2,-2*y],
[y,x]
",
    arguments: &[],
    results: &[ResultKey::new("polys", ResultKind::AnyGenerators, "The rows of the matrix.")],
    options: &[],
    wrappers: Wrappers::NONE,
    body,
};

fn body(call: &mut Call) -> Result<Parts> {
    Ok(vec![("polys", Part::Polynomials(call.system()?.jacobian(call.options)?))])
}
