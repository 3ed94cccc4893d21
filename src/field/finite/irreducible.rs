//! Irreducible polynomials over finite fields: Rabin's test (1980), and a search among random
//! polynomials.

use dashu_int::UBig;
use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};

use crate::field::{AnyField, CommutativeRing, Extension, Field, Scalar};
use crate::run::{Budget, Fault, Result};

/// A field with this many elements, about 2^28.5, has enough random points. A higher bound would take
/// the extensions of GF(27) and GF(729) past what fits a word.
const LARGE: u32 = 3_u32.pow(18);

/// A finite field with enough elements for random points: `field` itself if it has them, and else
/// an [`Extension`] of it, which is the same in every run.
pub fn large_extension(field: &AnyField, budget: &Budget) -> Result<AnyField> {
    debug_assert!(field.is_finite());
    let size = size(field);
    let degree = (1..).find(|&n| size.pow(n) >= UBig::from(LARGE)).expect("powers have no bound");
    if degree == 1 {
        return Ok(field.clone());
    }
    require_field(field, budget)?;
    extension_of_degree(field, "(root)", degree, budget)
}

/// Fails with `ZeroDivisor` if a polynomial that defines a finite tower is reducible.
pub fn require_field(tower: &AnyField, budget: &Budget) -> Result<()> {
    for level in std::iter::successors(tower.as_kind::<Extension>(), |e| e.base.as_kind()) {
        if !has_irreducible_modulus(level, budget)? {
            return Err(Fault::ZeroDivisor);
        }
    }
    Ok(())
}

/// An extension of this degree of a finite field, which is the same in every run.
pub fn extension_of_degree(
    field: &AnyField,
    name: &str,
    degree: usize,
    budget: &Budget,
) -> Result<AnyField> {
    // About one random polynomial in `degree` is irreducible, while whole families of sparse ones are
    // not.
    let mut random = StdRng::seed_from_u64(0);
    loop {
        let mut modulus = random_elements(field, degree, &mut random);
        modulus.push(field.one());
        let candidate = Extension::new(field.clone(), name, modulus, false, budget)?;
        if has_irreducible_modulus(&candidate, budget)? {
            return Ok(AnyField::new(candidate));
        }
    }
}

/// The number of elements of a finite field.
pub fn size(field: &AnyField) -> UBig {
    match field.as_kind::<Extension>() {
        Some(extension) => size(&extension.base).pow(extension.degree()),
        None => field.characteristic(),
    }
}

/// A random element. It is uniform if the characteristic is far below 2^64.
pub(super) fn random_element(extension: &Extension, random: &mut StdRng) -> Vec<Scalar> {
    extension.trimmed(random_elements(&extension.base, extension.degree(), random))
}

/// Random elements of a finite field.
pub fn random_elements(field: &AnyField, count: usize, random: &mut StdRng) -> Vec<Scalar> {
    let draw = |_| match field.as_kind() {
        Some(extension) => Scalar::Coordinates(random_element(extension, random)),
        None => field.integer(&random.random::<u64>().into()),
    };
    (0..count).map(draw).collect()
}

fn has_irreducible_modulus(extension: &Extension, budget: &Budget) -> Result<bool> {
    is_field(extension, &extension.root(), &size(&extension.base), extension.degree(), budget)
}

/// Rabin's test of `ring = GF(q)[root]`, of this `degree`. It is a field if `root` lies in
/// GF(q^degree), and in no smaller field modulo any factor of its polynomial.
pub(super) fn is_field<F: Field>(
    ring: &F,
    root: &F::Element,
    q: &UBig,
    degree: usize,
    budget: &Budget,
) -> Result<bool> {
    let mut conjugate = root.clone();
    for d in 1..degree {
        conjugate = ring.power(&conjugate, q, budget)?;
        if degree.is_multiple_of(d) {
            match ring.invert(&ring.subtract(&conjugate, root, budget)?, budget) {
                Err(fault) if fault.is_not_invertible() => return Ok(false),
                other => other?,
            };
        }
    }
    Ok(ring.power(&conjugate, q, budget)? == *root)
}
