//! The operation `includes`: whether one ideal or module contains another.

use crate::api::answer::{
    Argument, ArgumentKind, Call, Operation, Part, Parts, RecordSource, ResultKey, ResultKind,
    Subject, Wrappers, uses,
};
use crate::api::{Polynomials, Result};

/// The declaration of `includes`.
pub static OPERATION: Operation = Operation {
    name: "includes",
    subject: Subject::Membership,
    summary: "Whether the ideal contains another",
    help: "Sides and relations count. It fails where a two-sided ideal is neither shown to lie in a \
           one-sided one with an infinite quotient, nor shown not to.",
    example: r"
$ printf 'x,y\n0\nx^4-1' > other.ms
$ printf 'x,y\n0\nx^2-y, y^2-1' | involutive includes - other.ms
true
",
    arguments: &[Argument::positional(
        "others",
        ArgumentKind::System,
        "OTHER",
        "The generators of the other ideal, in the same ring",
    )],
    results: &[ResultKey::new(
        "includes",
        ResultKind::Truth,
        "Whether all that the other list generates lies in the ideal.",
    )],
    options: &[uses::DIVISION, uses::STRATEGY, uses::COMPLETION, uses::MATRICES, uses::SIDE],
    wrappers: Wrappers { c: &["inv_record_includes"], ..Wrappers::NONE },
    body,
};

fn body(call: &mut Call) -> Result<Parts> {
    let others = call.list("others");
    let is_enough =
        |basis: &Polynomials| others.is_on_terms_with(basis) && basis.is_exact_for(others);
    let basis = call.record_for(RecordSource::GroebnerBasis, &is_enough)?;
    call.usage.matrices(call.options);
    Ok(vec![("includes", Part::Truth(basis.includes(others, call.options)?))])
}
