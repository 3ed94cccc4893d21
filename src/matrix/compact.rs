//! A finite field that is known at run time, as a type with machine words for its elements.

use super::MatrixField;
use crate::field::AnyField;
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
    _: &Budget,
) -> Result<U::Output> {
    match field.as_small_prime() {
        Some(small) => user.run(small),
        None => user.run(field.clone()),
    }
}

/// The same for extensions of a prime field whose polynomials may be reducible. Inverting a zero
/// divisor is then an error of input.
pub fn with_compact_ring<U: FieldUser>(
    ring: &AnyField,
    user: U,
    budget: &Budget,
) -> Result<U::Output> {
    with_compact_field(ring, user, budget)
}
