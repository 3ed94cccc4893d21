//! The C functions for sums, elimination, saturations, colon ideals and intersections.

use std::ffi::c_char;

use crate::api::answer::ArgumentValue::Texts;
use crate::api::{Options, Polynomials, ops};
use crate::capi::arguments::texts;
use crate::capi::computation::{apply, apply_variant};
use crate::capi::status::{Status, give};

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
