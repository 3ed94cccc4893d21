//! Seeded random systems, for tests that compare methods.

use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};

use super::{Algebra, System};
use crate::field::Field;
use crate::monomial::{Exponents, Monoid, MonomialOrdering};
use crate::run::Budget;

/// A system of two to four sparse polynomials, or of vectors if the ordering has a module. If `weights` are given,
/// the polynomials are homogeneous under them, and the last variable must have the weight 1.
pub fn random_system<F: Field>(
    field: F,
    ordering: &MonomialOrdering,
    weights: Option<&[u32]>,
    seed: u64,
) -> System<F, Exponents> {
    let mut random = StdRng::seed_from_u64(seed);
    let mut algebra = Algebra::new(field, Exponents::new(ordering.clone()));
    let n = algebra.monomials.variables();
    let rank = ordering.module.rank();
    let mut polynomials = Vec::new();
    for _ in 0..random.random_range(2..=4) {
        let degree = random.random_range(2..=3);
        let mut terms = Vec::new();
        for _ in 0..random.random_range(2..=4) {
            let mut exponents = vec![0; n];
            let mut left = if weights.is_some() { degree } else { random.random_range(0..=degree) };
            while left > 0 {
                let x = random.random_range(0..n);
                if let Some(rest) = u32::checked_sub(left, weights.map_or(1, |weights| weights[x]))
                {
                    exponents[x] += 1;
                    left = rest;
                }
            }
            let component = if rank == 0 { 0 } else { random.random_range(1..=rank) };
            let m = algebra.monomials.intern_exponents(&exponents, component).unwrap();
            terms.push((m, algebra.field.integer(&random.random_range(-9..=9).into())));
        }
        polynomials.push(algebra.sum(terms, &Budget::default()).unwrap());
    }
    System { algebra, polynomials }
}
