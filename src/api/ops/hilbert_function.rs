//! The operation `hilbert-function`: one coefficient of the Hilbert series.

use num_bigint::BigInt;

use crate::api::Result;
use crate::api::answer::{
    Argument, ArgumentKind, Call, Operation, Part, Parts, RecordSource, ResultKey, ResultKind,
    Subject, Wrappers, uses,
};

/// The declaration of `hilbert-function`.
pub static OPERATION: Operation = Operation {
    name: "hilbert-function",
    subject: Subject::Quotients,
    summary: "The number of standard monomials of one degree",
    help: "For homogeneous input, this is the dimension of that degree's part of the quotient.",
    example: r"
$ printf 'a,b,c,d\n0\na*c-b^2, a*d-b*c, b*d-c^2' | involutive hilbert-function - 100
301
",
    arguments: &[Argument::positional("degree", ArgumentKind::Natural, "DEGREE", "The degree")],
    results: &[ResultKey::new("value", ResultKind::Integer, "The number of standard monomials.")],
    options: &[uses::DIVISION, uses::STRATEGY, uses::COMPLETION, uses::MATRICES, uses::SIDE],
    wrappers: Wrappers {
        c: &["inv_record_hilbert_function"],
        gap: &["InvolutiveHilbertFunction"],
        python: &["hilbert_function"],
    },
    body,
};

fn body(call: &mut Call) -> Result<Parts> {
    let degree = call.natural("degree");
    Ok(vec![("value", Part::Integer(values(call, &[degree])?.swap_remove(0)))])
}

/// The values of the Hilbert function at several `degrees`, all from one series.
pub(crate) fn values(call: &mut Call, degrees: &[u64]) -> Result<Vec<BigInt>> {
    let highest = degrees.iter().copied().max().unwrap_or(0);
    let record =
        call.record_for(RecordSource::LeadsForSeries, &|basis| basis.is_exact_up_to(highest))?;
    if record.polynomials().ring().is_free() {
        return record.word_counts(degrees, call.options);
    }
    let value: Box<dyn Fn(u64) -> BigInt> = if record.polynomials().ring().degrees().is_some() {
        let series = super::hilbert::graded_series(call, &record)?;
        Box::new(move |degree| series.value(degree))
    } else {
        let series = super::hilbert::series(call, &record)?;
        Box::new(move |degree| series.value(degree))
    };
    let mut values = Vec::new();
    for &degree in degrees {
        call.budget.check()?;
        values.push(value(degree));
    }
    Ok(values)
}
