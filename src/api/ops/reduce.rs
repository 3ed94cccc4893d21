//! The operation `reduce`: normal forms modulo an ideal, and involutive remainders by a list.

use std::borrow::Cow;

use crate::api::answer::{
    Argument, ArgumentKind, Call, Operation, Part, Parts, RecordSource, ResultKey, ResultKind,
    Subject, Wrappers, lists, uses,
};
use crate::api::{DivisionRecord, Polynomials, Result};

/// The declaration of `reduce`.
pub static OPERATION: Operation = Operation {
    name: "reduce",
    subject: Subject::Membership,
    summary: "Normal forms modulo the ideal",
    help: "A normal form is zero exactly if the polynomial lies in the ideal. The remainders by the \
           input as it stands are involutive ones, or ordinary ones under the division `full`.",
    example: r"
$ printf 'x,y\n0\nx^2-y, y^2-1' | involutive reduce - 'x^4-1' 'x^3'
x,y
0
0,
x*y
",
    arguments: &[
        Argument::positional(
            "others",
            ArgumentKind::Polynomials,
            "POLY",
            "The polynomials to reduce",
        ),
        Argument::switch("input", "Give the involutive remainders by the input as it stands"),
        Argument::switch("steps", "Give each step of those reductions too").needing("input"),
    ],
    results: &[
        ResultKey::new("polys", ResultKind::Polynomials, "The normal forms or remainders."),
        ResultKey::optional(
            "steps",
            ResultKind::Reductions,
            "For each polynomial, the multiples that were subtracted.",
        ),
    ],
    options: &[
        uses::DIVISION,
        uses::STRATEGY,
        uses::COMPLETION,
        uses::MATRICES,
        uses::SIDE,
        uses::HEAD_ONLY,
    ],
    wrappers: Wrappers {
        c: &["inv_normal_forms", "inv_record_normal_forms", "inv_record_reduce"],
        gap: &["InvolutiveNormalForms", "InvolutiveRemainders", "IPolyReduce"],
        python: &["normal_forms", "reduce"],
    },
    body,
};

fn body(call: &mut Call) -> Result<Parts> {
    let others = call.list("others");
    if call.has("steps") {
        each_with_steps(call, others)
    } else if call.has("input") && call.has_side_or_relations() {
        by_record(call, RecordSource::TakenForBasis, others)
    } else if call.has("input") || call.has_record() {
        by_record(call, RecordSource::AsItStands, others)
    } else {
        let system = call.system_for(others)?;
        call.usage.groebner_basis(call.options, system.ring());
        call.usage.head_only = true;
        Ok(vec![("polys", Part::Polynomials(system.normal_forms(others, call.options)?))])
    }
}

/// The record by which the `others` are to be reduced.
fn reducers<'a>(
    call: &mut Call<'a>,
    source: RecordSource,
    others: &Polynomials,
) -> Result<Cow<'a, DivisionRecord>> {
    let record = call.record_for(source, &|basis| basis.is_exact_for(others))?;
    call.caveats.note_list(others);
    call.usage.head_only = true;
    Ok(record)
}

/// Gives as `polys` the remainders of the `others` by the record from this `source`.
pub(crate) fn by_record(
    call: &mut Call,
    source: RecordSource,
    others: &Polynomials,
) -> Result<Parts> {
    let record = reducers(call, source, others)?;
    call.usage.matrices(call.options);
    Ok(vec![("polys", Part::Polynomials(record.normal_forms(others, call.options)?))])
}

fn each_with_steps(call: &mut Call, others: &Polynomials) -> Result<Parts> {
    let record = reducers(call, RecordSource::AsItStands, others)?;
    others.hand_assumptions_to(call.budget)?;
    let mut remainders = Polynomials::new(others.ring());
    let mut reductions = Vec::new();
    for position in 0..others.len() {
        call.budget.check()?;
        let reduction =
            record.reduce(&lists::single(others, position, call.budget)?, call.options)?;
        remainders.append(&reduction.remainder, call.budget)?;
        reductions.push(reduction);
    }
    let remainders = remainders.over_ring_of(record.polynomials());
    Ok(vec![("polys", Part::Polynomials(remainders)), ("steps", Part::Reductions(reductions))])
}

/// Gives the parts of the reduction of a list of one `polynomial`.
pub(crate) fn one_with_steps(call: &mut Call, polynomial: &Polynomials) -> Result<Parts> {
    let record = reducers(call, RecordSource::AsItStands, polynomial)?;
    Ok(record.reduce(polynomial, call.options)?.into_parts())
}

/// As [`one_with_steps`], with the `cofactors` of the record's polynomials too, as GAP's package IBNP has
/// them. Unless the reduction `is_logged`, all parts but the remainder are empty.
pub(crate) fn as_ibnp(call: &mut Call, polynomial: &Polynomials, is_logged: bool) -> Result<Parts> {
    let record = reducers(call, RecordSource::AsItStands, polynomial)?;
    let reduction = record.reduce_one(polynomial, call.options, is_logged)?;
    let cofactors = if is_logged {
        lists::cofactors(&reduction, record.polynomials().len(), call.budget)?
    } else {
        Polynomials::new(reduction.left.ring())
    };
    let mut parts = reduction.into_parts();
    parts.push(("cofactors", Part::Polynomials(cofactors)));
    Ok(parts)
}
