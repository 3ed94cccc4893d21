//! The operation `matrices`: the regular representation of a quotient of finite dimension.

use crate::api::Result;
use crate::api::answer::{
    Call, Operation, Part, Parts, RecordSource, ResultKey, ResultKind, Subject, Wrappers, uses,
};

/// The declaration of `matrices`.
pub static OPERATION: Operation = Operation {
    name: "matrices",
    subject: Subject::Quotients,
    summary: "The matrices by which the variables act on a quotient of finite dimension",
    help: "Row i of a matrix is standard monomial i times the variable. In a left module, column i is \
           the variable times monomial i. Either way the matrices satisfy the relations.",
    example: r"
$ printf 'x\n0\nx^2-2' | involutive matrices -
basis: 1, x
x:
[0,1]
[2,0]
",
    arguments: &[],
    results: &[
        ResultKey::new(
            "polys",
            ResultKind::Polynomials,
            "The standard monomials, in which the matrices are written.",
        ),
        ResultKey::new("matrices", ResultKind::Matrices, "The matrix of each variable."),
    ],
    options: &[uses::DIVISION, uses::STRATEGY, uses::COMPLETION, uses::MATRICES, uses::SIDE],
    wrappers: Wrappers {
        c: &["inv_record_multiplication_matrices"],
        gap: &["InvolutiveMultiplicationMatrices"],
        python: &["multiplication_matrices"],
    },
    body,
};

fn body(call: &mut Call) -> Result<Parts> {
    let record = call.record(RecordSource::LeadsOfBasis)?;
    call.usage.matrices(call.options);
    let matrices = record.multiplication_matrices(call.options)?;
    let mut unbounded = call.options.clone();
    unbounded.max_degree = None;
    let monomials = record.standard_monomials(&unbounded)?;
    Ok(vec![("polys", Part::Polynomials(monomials)), ("matrices", Part::Matrices(matrices))])
}
