//! The operations on a system that have a function of their own, with typed arguments and a typed result.
//!
//! Each function only names its operation in `api/ops/`. A new operation needs none, as `inv_apply` reaches it.

use std::ffi::c_char;

use num_bigint::BigInt;

use super::arguments::{Buffer, Text, texts};
use super::computation::{apply, apply_variant};
use super::result::KeyedResult;
use super::status::{Status, call, give, tell};
use crate::api::answer::ArgumentValue::{On, Texts};
use crate::api::answer::{Call, Part, Parts};
use crate::api::{DivisionRecord, Options, Polynomials, Result, Ring, ops};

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

/// Generators of the sum of what two lists generate, with the marks and the relations of both. Beside a
/// one-sided ideal, the generators of a two-sided one become relations.
#[unsafe(no_mangle)]
pub extern "C" fn inv_sum(
    system: Option<&Polynomials>,
    other: Option<&Polynomials>,
    options: Option<&Options>,
    out: Option<&mut *mut Polynomials>,
) -> Status {
    give(out, || {
        let system = need!(system);
        let other = need!(other);
        apply_variant(system.into(), options, &|call| ops::sum::with(call, other))
    })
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

/// A basis of the power series solutions of differential equations, cut after the option max-degree.
/// `point` is the centre, as in "x=1,y=0"; "" is the origin.
///
///   solutions[]  polynomials: one for each unknown, in the independent variables
#[unsafe(no_mangle)]
pub extern "C" fn inv_series_solutions(
    system: Option<&Polynomials>,
    point: Text,
    options: Option<&Options>,
    out: Option<&mut *mut KeyedResult>,
) -> Status {
    give(out, || {
        apply(
            &ops::series::OPERATION,
            need!(system).into(),
            &[("at", need!(point).into())],
            options,
        )
    })
}

/// The normal forms of `others` modulo the ideal.
#[unsafe(no_mangle)]
pub extern "C" fn inv_normal_forms(
    system: Option<&Polynomials>,
    others: Option<&Polynomials>,
    options: Option<&Options>,
    out: Option<&mut *mut Polynomials>,
) -> Status {
    give(out, || {
        apply(
            &ops::reduce::OPERATION,
            need!(system).into(),
            &[("others", need!(others).into())],
            options,
        )
    })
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

/// The reduced Groebner basis of the part of the ideal without these `count` variables, or unknowns.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn inv_eliminate(
    system: Option<&Polynomials>,
    variables: *const *const c_char,
    count: usize,
    options: Option<&Options>,
    out: Option<&mut *mut Polynomials>,
) -> Status {
    give(out, || {
        // SAFETY: the header asks for `count` strings.
        let variables = unsafe { texts(variables, count, "variables") }?;
        let variables = variables.into_iter().map(str::to_owned).collect();
        apply(
            &ops::eliminate::OPERATION,
            need!(system).into(),
            &[("variables", Texts(variables))],
            options,
        )
    })
}

/// The reduced Groebner basis of the saturation by the ideal of `others`, in a commutative ring.
#[unsafe(no_mangle)]
pub extern "C" fn inv_saturate(
    system: Option<&Polynomials>,
    others: Option<&Polynomials>,
    options: Option<&Options>,
    out: Option<&mut *mut Polynomials>,
) -> Status {
    give(out, || {
        apply(
            &ops::saturate::OPERATION,
            need!(system).into(),
            &[("others", need!(others).into())],
            options,
        )
    })
}

/// The reduced Groebner basis of all that multiplies `others` into the ideal, in a commutative ring.
#[unsafe(no_mangle)]
pub extern "C" fn inv_colon(
    system: Option<&Polynomials>,
    others: Option<&Polynomials>,
    options: Option<&Options>,
    out: Option<&mut *mut Polynomials>,
) -> Status {
    give(out, || {
        apply(
            &ops::colon::OPERATION,
            need!(system).into(),
            &[("others", need!(others).into())],
            options,
        )
    })
}

/// The reduced Groebner basis of the intersection with the ideal of `others`, in a commutative ring.
#[unsafe(no_mangle)]
pub extern "C" fn inv_intersect(
    system: Option<&Polynomials>,
    others: Option<&Polynomials>,
    options: Option<&Options>,
    out: Option<&mut *mut Polynomials>,
) -> Status {
    give(out, || {
        apply(
            &ops::intersect::OPERATION,
            need!(system).into(),
            &[("others", need!(others).into())],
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

/// The polynomials made homogeneous by `variable`. If the ring lacks it, it becomes the last and
/// least one. In a free algebra it goes on the right, and its commutators are appended.
#[unsafe(no_mangle)]
pub extern "C" fn inv_homogenise(
    system: Option<&Polynomials>,
    variable: Text,
    out: Option<&mut *mut Polynomials>,
) -> Status {
    inv_homogenise_with(system, variable, None, out)
}

/// As inv_homogenise, within the limits of `options`. In a word the variable goes on their side.
#[unsafe(no_mangle)]
pub extern "C" fn inv_homogenise_with(
    system: Option<&Polynomials>,
    variable: Text,
    options: Option<&Options>,
    out: Option<&mut *mut Polynomials>,
) -> Status {
    give(out, || {
        apply(
            &ops::homogenise::OPERATION,
            need!(system).into(),
            &[("variable", need!(variable).into())],
            options,
        )
    })
}

/// The nonzero polynomials that 1 in place of `variable` leaves, in the ring without it.
#[unsafe(no_mangle)]
pub extern "C" fn inv_dehomogenise(
    system: Option<&Polynomials>,
    variable: Text,
    out: Option<&mut *mut Polynomials>,
) -> Status {
    inv_dehomogenise_with(system, variable, None, out)
}

/// As inv_dehomogenise, within the limits of `options`.
#[unsafe(no_mangle)]
pub extern "C" fn inv_dehomogenise_with(
    system: Option<&Polynomials>,
    variable: Text,
    options: Option<&Options>,
    out: Option<&mut *mut Polynomials>,
) -> Status {
    give(out, || {
        apply(
            &ops::dehomogenise::OPERATION,
            need!(system).into(),
            &[("variable", need!(variable).into())],
            options,
        )
    })
}

/// An involutive basis from a homogeneous one.
///
///   basis      the record
///   completed  whether dehomogenising was not enough
#[unsafe(no_mangle)]
pub extern "C" fn inv_dehomogenised_basis(
    system: Option<&Polynomials>,
    variable: Text,
    options: Option<&Options>,
    out: Option<&mut *mut KeyedResult>,
) -> Status {
    give(out, || {
        apply(
            &ops::dehomogenise::OPERATION,
            need!(system).into(),
            &[("variable", need!(variable).into()), ("basis", On)],
            options,
        )
    })
}

/// Where logs in these polynomials lie. A log is a vector of cofactors. In a free algebra it is a
/// polynomial with one further letter f1, f2, ... in each term, for a polynomial of the system.
#[unsafe(no_mangle)]
pub extern "C" fn inv_log_ring(
    system: Option<&Polynomials>,
    out: Option<&mut *mut Ring>,
) -> Status {
    give(out, || Ok(need!(system).log_ring()?))
}

/// Ideal membership with a certificate: each of `others` is its remainder plus what its log
/// combines to.
///
///   remainders  polynomials: the normal forms, zero for members of the ideal; but if the result
///               is truncated, one that is not zero proves nothing
///   logs        polynomials of inv_log_ring
#[unsafe(no_mangle)]
pub extern "C" fn inv_membership(
    system: Option<&Polynomials>,
    others: Option<&Polynomials>,
    options: Option<&Options>,
    out: Option<&mut *mut KeyedResult>,
) -> Status {
    give(out, || {
        let system = need!(system);
        let others = need!(others);
        apply_variant(system.into(), options, &|call| ops::log::membership(call, others))
    })
}

/// The logs of `members` of the ideal, such as those of a basis, as polynomials of inv_log_ring. It
/// fails on any other polynomial, and so needs no normal forms.
#[unsafe(no_mangle)]
pub extern "C" fn inv_logs(
    system: Option<&Polynomials>,
    members: Option<&Polynomials>,
    options: Option<&Options>,
    out: Option<&mut *mut Polynomials>,
) -> Status {
    give(out, || {
        let system = need!(system);
        let members = need!(members);
        apply_variant(system.into(), options, &|call| ops::log::of_members(call, members))
    })
}

/// The polynomials that `logs` stand for. It only multiplies and adds, and so checks them.
#[unsafe(no_mangle)]
pub extern "C" fn inv_combine(
    system: Option<&Polynomials>,
    logs: Option<&Polynomials>,
    options: Option<&Options>,
    out: Option<&mut *mut Polynomials>,
) -> Status {
    give(out, || {
        apply(
            &ops::combine::OPERATION,
            need!(system).into(),
            &[("logs", need!(logs).into())],
            options,
        )
    })
}

/// Generators of all logs that combine to zero: of operators, the compatibility conditions.
#[unsafe(no_mangle)]
pub extern "C" fn inv_syzygies(
    system: Option<&Polynomials>,
    options: Option<&Options>,
    out: Option<&mut *mut Polynomials>,
) -> Status {
    give(out, || apply(&ops::syzygies::OPERATION, need!(system).into(), &[], options))
}

/// A free resolution of the quotient: the minimal one if the system is graded.
///
///   maps[]  polynomials: the first generate the ideal, and each next are their syzygies
#[unsafe(no_mangle)]
pub extern "C" fn inv_resolution(
    system: Option<&Polynomials>,
    options: Option<&Options>,
    out: Option<&mut *mut KeyedResult>,
) -> Status {
    give(out, || apply(&ops::resolve::OPERATION, need!(system).into(), &[("maps", On)], options))
}

/// The Betti numbers of the quotient by a graded system.
///
///   betti[]         the ranks of the minimal resolution, from the ring's 1 on
///   graded_betti[]  triples, ascending: a step, a degree, and its number of generators
///   text            the table as people print it
#[unsafe(no_mangle)]
pub extern "C" fn inv_betti_table(
    system: Option<&Polynomials>,
    options: Option<&Options>,
    out: Option<&mut *mut KeyedResult>,
) -> Status {
    give(out, || apply(&ops::resolve::OPERATION, need!(system).into(), &[], options))
}

/// The invariants of the quotient by a graded ideal or module; in a solvable algebra, by its symbols.
///
///   dimension, depth, projective_dimension, regularity, cohen_macaulay
///   coordinates  polynomials: the linear forms put in place of the variables
///   basis        the record of the GerdtPommaret basis in those, under grevlex
///   order, cartan_characters[]  of differential equations: where they are involutive, and the characters there
#[unsafe(no_mangle)]
pub extern "C" fn inv_invariants(
    system: Option<&Polynomials>,
    options: Option<&Options>,
    out: Option<&mut *mut KeyedResult>,
) -> Status {
    give(out, || apply(&ops::invariants::OPERATION, need!(system).into(), &[], options))
}
