//! The C functions for homogenising and dehomogenising.

use crate::api::answer::ArgumentValue::On;
use crate::api::{Options, Polynomials, ops};
use crate::capi::arguments::Text;
use crate::capi::computation::apply;
use crate::capi::result::KeyedResult;
use crate::capi::status::{Status, give};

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
