//! The C functions for normal forms, and the logs that prove membership in an ideal.

use crate::api::{Options, Polynomials, Ring, ops};
use crate::capi::computation::{apply, apply_variant};
use crate::capi::result::KeyedResult;
use crate::capi::status::{Status, give};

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
