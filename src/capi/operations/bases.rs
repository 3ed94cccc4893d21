//! The C functions for involutive and Gröbner bases, and the steps towards them.

use num_bigint::BigInt;

use crate::api::answer::ArgumentValue::On;
use crate::api::answer::{Call, Part, Parts};
use crate::api::{DivisionRecord, Options, Polynomials, Result, ops};
use crate::capi::arguments::{Buffer, Text};
use crate::capi::computation::{apply, apply_variant};
use crate::capi::result::KeyedResult;
use crate::capi::status::{Status, call, give, tell};

/// An involutive basis of the ideal. The strategies matrix and gerdt give the minimal one: monic,
/// with reduced tails, and ascending by leading monomial.
#[unsafe(no_mangle)]
pub extern "C" fn inv_involutive_basis(
    system: Option<&Polynomials>,
    options: Option<&Options>,
    out: Option<&mut *mut DivisionRecord>,
) -> Status {
    give(out, || apply(&ops::basis::OPERATION, need!(system).into(), &[], options))
}

/// The reduced Groebner basis: monic, and ascending by leading monomial. With the option side, its
/// inv_polynomials_relations are the basis of the system's. Without, it is that of both lists together.
#[unsafe(no_mangle)]
pub extern "C" fn inv_groebner_basis(
    system: Option<&Polynomials>,
    options: Option<&Options>,
    out: Option<&mut *mut Polynomials>,
) -> Status {
    give(out, || apply(&ops::groebner::OPERATION, need!(system).into(), &[], options))
}

/// Tests whether the list is a Groebner basis of what it generates.
#[unsafe(no_mangle)]
pub extern "C" fn inv_is_groebner_basis(
    system: Option<&Polynomials>,
    options: Option<&Options>,
    out: Option<&mut bool>,
) -> Status {
    tell(out, || apply(&ops::check::OPERATION, need!(system).into(), &[("groebner", On)], options))
}

/// The record of a list that is taken for a Groebner `basis`. It gives normal forms, and tells of the
/// quotient. That of a one-sided basis keeps its side and its relations.
#[unsafe(no_mangle)]
pub extern "C" fn inv_groebner_record(
    basis: Option<&Polynomials>,
    options: Option<&Options>,
    out: Option<&mut *mut DivisionRecord>,
) -> Status {
    give(out, || apply_variant(need!(basis).into(), options, &ops::groebner::as_record))
}

/// The nonzero polynomials, in their order, with their multiplicative variables.
#[unsafe(no_mangle)]
pub extern "C" fn inv_division_record(
    system: Option<&Polynomials>,
    options: Option<&Options>,
    out: Option<&mut *mut DivisionRecord>,
) -> Status {
    give(out, || apply(&ops::division::OPERATION, need!(system).into(), &[], options))
}

/// The list with each polynomial involutively reduced by the others, sorted, without zeros.
#[unsafe(no_mangle)]
pub extern "C" fn inv_autoreduce(
    system: Option<&Polynomials>,
    options: Option<&Options>,
    out: Option<&mut *mut DivisionRecord>,
) -> Status {
    give(out, || apply(&ops::autoreduce::OPERATION, need!(system).into(), &[], options))
}

/// The S-polynomials of the nonzero polynomials, by the first member and then by the second.
#[unsafe(no_mangle)]
pub extern "C" fn inv_s_polynomials(
    system: Option<&Polynomials>,
    options: Option<&Options>,
    out: Option<&mut *mut Polynomials>,
) -> Status {
    give(out, || apply(&ops::s_polynomials::OPERATION, need!(system).into(), &[], options))
}

/// The steps of the operation `trace` as three columns, which is how `inv_trace` gives them.
fn trace_in_columns(call: &mut Call) -> Result<Parts> {
    let Some((_, Part::List(steps))) = (ops::trace::OPERATION.body)(call)?.pop() else {
        unreachable!("a trace is a list")
    };
    let mut kinds = Vec::new();
    let mut lists = Vec::new();
    let mut pairs = vec![BigInt::from(-1); 2 * steps.len()];
    for (step, pair) in steps.into_iter().zip(pairs.chunks_mut(2)) {
        let Part::Object(parts) = step else { unreachable!("a step has parts") };
        for (_, part) in parts {
            match part {
                Part::Text(_) => kinds.push(part),
                Part::Positions(members) => {
                    pair.clone_from_slice(&[members[0].into(), members[1].into()])
                }
                Part::Record(record) => {
                    call.note_record(&record);
                    lists.push(Part::Polynomials(record.polynomials().clone()));
                }
                _ => lists.push(part),
            }
        }
    }
    Ok(vec![
        ("kinds", Part::List(kinds)),
        ("polys", Part::List(lists)),
        ("pairs", Part::Integers(pairs)),
    ])
}

/// The steps of a completion under the option strategy, by default gerdt. The last is the basis.
///
///   kinds[]  texts: what happened, as docs/reference/divisions.md lists it
///   polys[]  polynomials: those that it happened to
///   pairs[]  for each step, the positions of the two members of its S-polynomial, or -1 twice
#[unsafe(no_mangle)]
pub extern "C" fn inv_trace(
    system: Option<&Polynomials>,
    options: Option<&Options>,
    out: Option<&mut *mut KeyedResult>,
) -> Status {
    give(out, || apply_variant(need!(system).into(), options, &trace_in_columns))
}

/// As inv_involutive_basis, by a walk from the ordering `from`.
#[unsafe(no_mangle)]
pub extern "C" fn inv_involutive_walk(
    system: Option<&Polynomials>,
    from: Text,
    options: Option<&Options>,
    out: Option<&mut *mut DivisionRecord>,
) -> Status {
    give(out, || {
        apply(&ops::walk::OPERATION, need!(system).into(), &[("from", need!(from).into())], options)
    })
}

/// As inv_groebner_basis, by a walk from the ordering `from`.
#[unsafe(no_mangle)]
pub extern "C" fn inv_groebner_walk(
    system: Option<&Polynomials>,
    from: Text,
    options: Option<&Options>,
    out: Option<&mut *mut Polynomials>,
) -> Status {
    give(out, || {
        apply(
            &ops::groebner::OPERATION,
            need!(system).into(),
            &[("from", need!(from).into())],
            options,
        )
    })
}

/// Fills `positions` with those of all `count` variables, greatest first, in an order that tends to
/// be quick.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn inv_suggested_variable_order(
    system: Option<&Polynomials>,
    positions: *mut usize,
    count: usize,
) -> Status {
    call(|| {
        let order = need!(system).suggested_variable_order();
        // SAFETY: the header asks for room for `count` entries.
        unsafe { Buffer::new(positions, count, order.len(), "positions") }?.fill(order);
        Ok(())
    })
}
