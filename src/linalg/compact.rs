//! Picks the quickest representation of a finite field.
//!
//! An [`AnyField`] is chosen at run time, so each of its operations is a dynamic call. The *compact form* of
//! a finite field is a type whose elements are a fixed number of machine words, and for which the
//! elimination is compiled separately.

use dashu_int::UBig;

use super::elimination::MatrixField;
use crate::field::finite::{CompactExtension, Montgomery};
use crate::field::{AnyField, Extension, Prime};
use crate::run::{Budget, Result};

/// A computation that is generic in the type of the field. It is a trait because a closure cannot be generic.
pub trait FieldUser {
    type Output;

    /// Does the computation in `field`, whose `to_scalar` and `element` convert to and from the elements of
    /// the original field.
    fn run<F: MatrixField>(self, field: F) -> Result<Self::Output>;
}

/// Runs `user` in the compact form of `field`, or in `field` itself if it has none.
pub fn with_compact_field<U: FieldUser>(
    field: &AnyField,
    user: U,
    budget: &Budget,
) -> Result<U::Output> {
    match compact_extension(field) {
        // This ring has zero divisors. Its compact form uses random combinations, which would meet a zero
        // divisor in one run and not in the next.
        Some(ring) if !ring.on_tower().is_field(budget)? => user.run(field.clone()),
        _ => with_compact_ring(field, user, budget),
    }
}

/// Runs `user` in the compact form of `ring`, which may be an extension of a prime field by reducible
/// polynomials. Inverting a zero divisor then fails.
pub fn with_compact_ring<U: FieldUser>(ring: &AnyField, user: U, _: &Budget) -> Result<U::Output> {
    if let Some(small) = ring.as_small_prime() {
        return user.run(small);
    }
    if ring.as_kind::<Prime>().is_some() {
        return with_large_prime(ring, &ring.characteristic(), user);
    }
    match compact_extension(ring).cloned() {
        Some(CompactExtension::Packed(ring)) => user.run(ring),
        Some(CompactExtension::UpTo2(ring)) => user.run(ring),
        Some(CompactExtension::UpTo4(ring)) => user.run(ring),
        Some(CompactExtension::UpTo8(ring)) => user.run(ring),
        Some(CompactExtension::UpTo16(ring)) => user.run(*ring),
        None => user.run(ring.clone()),
    }
}

fn with_large_prime<U: FieldUser>(field: &AnyField, p: &UBig, user: U) -> Result<U::Output> {
    if let Some(field) = Montgomery::<1>::new(p) {
        user.run(field)
    } else if let Some(field) = Montgomery::<2>::new(p) {
        user.run(field)
    } else if let Some(field) = Montgomery::<4>::new(p) {
        user.run(field)
    } else if let Some(field) = Montgomery::<8>::new(p) {
        user.run(field)
    } else {
        user.run(field.clone())
    }
}

fn compact_extension(ring: &AnyField) -> Option<&CompactExtension> {
    ring.as_kind::<Extension>()?.compact()
}
