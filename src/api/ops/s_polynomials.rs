//! The operation `s-polynomials`: the polynomials from which Buchberger's algorithm starts.

use crate::api::Result;
use crate::api::answer::{Call, Operation, Part, Parts, ResultKey, ResultKind, Subject, Wrappers};

/// The declaration of `s-polynomials`.
pub static OPERATION: Operation = Operation {
    name: "s-polynomials",
    subject: Subject::Divisions,
    summary: "The S-polynomials of the input",
    help: "There is one for each pair of nonzero polynomials, sorted by the first member and then by the \
           second. In a free algebra there is one for each way in which two leading words overlap.",
    example: r"
$ printf 'x,y\n0\nx^2-y, x*y-1' | involutive s-polynomials -
x,y
0
-y^2+x
",
    arguments: &[],
    results: &[ResultKey::new("polys", ResultKind::Polynomials, "The S-polynomials.")],
    options: &[],
    wrappers: Wrappers { c: &["inv_s_polynomials"], gap: &["InvolutiveSPolynomials"], python: &[] },
    body,
};

fn body(call: &mut Call) -> Result<Parts> {
    Ok(vec![("polys", Part::Polynomials(call.system()?.s_polynomials(call.options)?))])
}
