//! The operation `hilbert`: the generating function of the standard monomials, counted by degree.

use std::sync::Arc;

use crate::api::answer::{
    Call, Caveat, Numerator, Operation, Part, Parts, RecordSource, ResultKey, ResultKind, Subject,
    Wrappers, uses,
};
use crate::api::{DivisionRecord, GradedSeries, HilbertSeries, Result};

/// The declaration of `hilbert`.
pub static OPERATION: Operation = Operation {
    name: "hilbert",
    subject: Subject::Quotients,
    summary: "The Hilbert series and polynomial, with the dimension and the degree",
    help: "The series counts the standard monomials by degree, so for inhomogeneous input it depends on \
           the ordering, and `dimension` gives the degree of the variety under any. \
           In a free algebra it is a fraction in lowest terms, and the dimension is that \
           of Gelfand and Kirillov. If commuting variables have degrees d, the denominator is the product of \
           all 1-t^d, and there is no Hilbert polynomial.",
    example: r"
$ printf 'a,b\n0\na^2' | involutive hilbert - --algebra free
series: (1+t)/(1-t-t^2)
function: 1, 2, 3, 5, 8, 13, 21, 34, 55, 89, 144, 233, ...
dimension: infinite, as the growth is exponential
",
    arguments: &[],
    results: &[
        ResultKey::new(
            "numerator",
            ResultKind::Integers,
            "Its ascending coefficients, over the denominator, or else over (1-t)^n for n variables.",
        ),
        ResultKey::optional(
            "denominator",
            ResultKind::Integers,
            "In a free algebra or a ring with degrees, the denominator.",
        ),
        ResultKey::optional(
            "reduced_numerator",
            ResultKind::Integers,
            "The numerator over (1-t)^dimension.",
        ),
        ResultKey::optional(
            "polynomial",
            ResultKind::Fractions,
            "The ascending coefficients of the Hilbert polynomial.",
        ),
        ResultKey::optional(
            "regularity",
            ResultKind::Integer,
            "The least degree from which the function is that polynomial.",
        ),
        ResultKey::new(
            "dimension",
            ResultKind::Count,
            "The dimension; Krull's is -1 for the zero quotient.",
        ),
        ResultKey::optional(
            "degree",
            ResultKind::Integer,
            "The multiplicity, if it is an integer.",
        ),
        ResultKey::optional(
            "multiplicity",
            ResultKind::Text,
            "In a ring with degrees, the value of (1-t)^dimension times the series at 1, as a fraction.",
        ),
        ResultKey::new("text", ResultKind::Summary, "All this as people print it."),
    ],
    options: &[uses::DIVISION, uses::STRATEGY, uses::COMPLETION, uses::MATRICES, uses::SIDE],
    wrappers: Wrappers {
        c: &["inv_record_hilbert_series"],
        gap: &["InvolutiveHilbertSeries"],
        python: &["hilbert_series"],
    },
    body,
};

fn body(call: &mut Call) -> Result<Parts> {
    let record = call.record(RecordSource::LeadsForSeries)?;
    if record.polynomials().ring().is_free() {
        let series = record.word_series(call.options)?;
        super::growth::note_lower_bound(call, &record, series.dimension)?;
        return Ok(vec![
            ("numerator", Part::Integers(series.numerator.clone())),
            ("denominator", Part::Integers(series.denominator.clone())),
            ("dimension", Part::Count(series.dimension.map(Into::into))),
            ("text", Part::Summary(Arc::new(series))),
        ]);
    }
    if record.polynomials().ring().degrees().is_some() {
        let series = graded_series(call, &record)?;
        let multiplicity = &series.multiplicity;
        let mut parts = vec![
            ("numerator", Part::Integers(series.numerator.clone())),
            ("denominator", Part::Integers(series.denominator.clone())),
            ("dimension", Part::integer(series.dimension)),
            ("multiplicity", Part::Text(multiplicity.to_string())),
        ];
        if multiplicity.is_integer() {
            parts.push(("degree", Part::Integer(multiplicity.to_integer())));
        }
        parts.push(("text", Part::Summary(Arc::new(series))));
        return Ok(parts);
    }
    let series = Arc::new(series(call, &record)?);
    let numerator = |is_reduced| Part::Numerator(Numerator { series: series.clone(), is_reduced });
    Ok(vec![
        ("numerator", numerator(false)),
        ("reduced_numerator", numerator(true)),
        ("polynomial", Part::Fractions(series.polynomial.clone())),
        ("regularity", Part::integer(series.regularity)),
        ("dimension", Part::integer(series.dimension)),
        ("degree", Part::Integer(series.degree.clone())),
        ("text", Part::Summary(series)),
    ])
}

/// The series of a `record` outside free algebras, with a caveat if it may differ from that of the ideal.
pub(super) fn series(call: &mut Call, record: &DivisionRecord) -> Result<HilbertSeries> {
    let series = record.hilbert_series(call.options)?;
    // A finite quotient needs no caveat: users ask for its dimension, which no ordering changes.
    if series.dimension > 0 && record.polynomials().may_raise_degrees() {
        call.caveats.add(Caveat::SeriesOfLeads);
    }
    call.caveats.note_weights(record.polynomials());
    Ok(series)
}

/// As [`series`], in a commutative ring with degrees.
pub(super) fn graded_series(call: &mut Call, record: &DivisionRecord) -> Result<GradedSeries> {
    let series = record.graded_series(call.options)?;
    let basis = record.polynomials();
    if let Some(degrees) = basis.ring().degrees()
        && series.dimension > 0
        && basis.may_raise_degrees()
    {
        call.caveats.add(Caveat::GradedSeriesOfLeads(degrees.to_vec()));
    }
    Ok(series)
}
