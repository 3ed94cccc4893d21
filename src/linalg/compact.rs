//! A finite field that is known at run time, as a type with machine words for its elements.

use dashu_int::UBig;

use super::elimination::MatrixField;
use crate::field::finite::{CompactExtension, Montgomery};
use crate::field::{AnyField, Extension, Prime};
use crate::run::{Budget, Result};

/// Work that can be done in any form of a field.
pub trait FieldUser {
    type Output;

    /// `to_scalar` and `element` of this `field` convert to and from the original's elements.
    fn run<F: MatrixField>(self, field: F) -> Result<Self::Output>;
}

/// Runs `user` in the quickest form of `field`, which may be the field itself.
pub fn with_compact_field<U: FieldUser>(
    field: &AnyField,
    user: U,
    budget: &Budget,
) -> Result<U::Output> {
    match compact_extension(field) {
        // Random combinations would meet zero divisors in one run and not in the next.
        Some(ring) if !ring.on_tower().is_field(budget)? => user.run(field.clone()),
        _ => with_compact_ring(field, user, budget),
    }
}

/// The same for extensions of a prime field whose polynomials may be reducible. Inverting a zero
/// divisor is then an error of input.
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
