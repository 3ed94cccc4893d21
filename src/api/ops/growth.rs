//! The operation `growth`: how fast the number of standard monomials grows with the degree.

use crate::api::answer::{
    Call, Caveat, Operation, Part, Parts, RecordSource, ResultKey, ResultKind, Subject, Wrappers,
    uses,
};
use crate::api::{DivisionRecord, Result};

/// The declaration of `growth`.
pub static OPERATION: Operation = Operation {
    name: "growth",
    subject: Subject::Quotients,
    summary: "The growth of the quotient: its Gelfand-Kirillov dimension",
    help: "The growth is k if the standard monomials up to degree d number about d^k. It is 0 for a \
           quotient of finite dimension, and infinite if they grow exponentially.",
    example: r"
$ printf 'a,b\n0\na*b-b*a' | involutive growth - --algebra free
2
",
    arguments: &[],
    results: &[ResultKey::new("growth", ResultKind::Count, "The Gelfand-Kirillov dimension.")],
    options: &[uses::DIVISION, uses::STRATEGY, uses::COMPLETION, uses::MATRICES, uses::SIDE],
    wrappers: Wrappers {
        c: &["inv_record_growth"],
        gap: &["InvolutiveGrowth"],
        python: &["growth"],
    },
    body,
};

fn body(call: &mut Call) -> Result<Parts> {
    let record = call.record(RecordSource::LeadsOfBasis)?;
    let growth = record.growth(call.options)?;
    note_lower_bound(call, &record, growth)?;
    Ok(vec![("growth", Part::Count(growth.map(Into::into)))])
}

/// Adds a caveat if the quotient may grow faster than its standard words. Finite and exponential growth
/// are certain under any ordering.
pub(super) fn note_lower_bound(
    call: &mut Call,
    record: &DivisionRecord,
    growth: Option<usize>,
) -> Result<()> {
    if growth.is_some_and(|degree| degree > 0) && record.may_lengthen_words(call.options)? {
        call.caveats.add(Caveat::GrowthIsLowerBound);
    }
    Ok(())
}
