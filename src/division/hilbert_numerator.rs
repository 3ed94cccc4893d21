//! Hilbert series of monomial ideals, as they grow by one generator at a time.

use std::collections::BTreeMap;

use dashu_int::IBig;

use crate::monomial::{Grading, Power};
use crate::run::{Budget, Result, sort_by_key};

/// The numerator of a Hilbert series over the product of all `1 - t^weight`: its nonzero
/// coefficients by degree.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct HilbertNumerator(BTreeMap<u64, IBig>);

/// Their number can be exponential, and a series is only there to save time.
const MOST_PARTS: usize = 1 << 12;

type MonomialGenerators = Vec<Vec<Power>>;

impl HilbertNumerator {
    fn power_of_t(degree: u64) -> Self {
        Self(BTreeMap::from([(degree, IBig::ONE)]))
    }

    /// That of an ideal whose generators have these degrees and are a regular sequence.
    pub fn of_complete_intersection(degrees: &[u32], budget: &Budget) -> Result<Self> {
        let mut quotient = Self::power_of_t(0);
        for &degree in degrees {
            quotient.multiply_by_one_less(degree.into(), budget)?;
        }
        let mut ideal = Self::power_of_t(0);
        ideal.subtract(&quotient, 0);
        Ok(ideal)
    }

    /// That of the quotient by these minimal `generators`.
    ///
    /// For a power `p` of a variable, `N(I) = N(I + p) + t^deg(p) N(I : p)`. This splits the ideal
    /// until its generators are coprime (Bigatti, 1997). `None` if that takes too many parts.
    pub fn of_quotient(
        generators: MonomialGenerators,
        grading: &Grading,
        budget: &Budget,
    ) -> Result<Option<Self>> {
        let mut sum = Self::default();
        let mut parts = vec![(Self::power_of_t(0), generators)];
        for _ in 0..MOST_PARTS {
            let Some((mut factor, mut generators)) = parts.pop() else { return Ok(Some(sum)) };
            let mut powers = generators.concat();
            budget.count(generators.len() * powers.len())?;
            powers.sort_unstable();
            let by_variable = || powers.chunk_by(|a, b| a.variable == b.variable);
            let lone = Vec::from_iter(by_variable().filter(|all| all.len() == 1).map(|all| all[0]));
            let is_coprime = |u: &mut Vec<Power>| u.iter().all(|p| lone.binary_search(p).is_ok());
            for u in generators.extract_if(.., is_coprime) {
                factor.multiply_by_one_less(grading.degree_of_powers(u.into_iter()), budget)?;
            }
            if generators.is_empty() {
                sum.add(&factor, 0);
                continue;
            }
            // Below the greatest exponent, so the pivot is not in the ideal.
            let commonest =
                by_variable().max_by_key(|all| all.len()).expect("two share a variable");
            let pivot = commonest[(commonest.len() - 1) / 2];
            let mut shifted = Self::default();
            shifted.add(&factor, grading.degree_of_powers([pivot].into_iter()));
            parts.push((shifted, colon(&generators, pivot)));
            generators.retain(|u| !divides(&[pivot], u));
            generators.push(vec![pivot]);
            parts.push((factor, generators));
        }
        Ok(None)
    }

    /// The least degree that has a term, and its coefficient.
    pub fn first_term(&self) -> Option<(u64, &IBig)> {
        self.0.first_key_value().map(|(&degree, c)| (degree, c))
    }

    /// Adds `t^shift` times `other`.
    pub fn add(&mut self, other: &Self, shift: u64) {
        for (degree, c) in &other.0 {
            self.add_term(degree + shift, c.clone());
        }
    }

    /// Subtracts `t^shift` times `other`.
    pub fn subtract(&mut self, other: &Self, shift: u64) {
        for (degree, c) in &other.0 {
            self.add_term(degree + shift, -c);
        }
    }

    fn add_term(&mut self, degree: u64, c: IBig) {
        let sum = self.0.entry(degree).or_default();
        *sum += c;
        if sum.is_zero() {
            self.0.remove(&degree);
        }
    }

    /// Multiplies by `1 - t^degree`.
    fn multiply_by_one_less(&mut self, degree: u64, budget: &Budget) -> Result<()> {
        /// A search in the tree, in machine words touched.
        const WORK_OF_A_TERM: usize = 16;
        self.subtract(&self.clone(), degree);
        budget.count(WORK_OF_A_TERM * self.0.len())
    }
}

fn divides(u: &[Power], v: &[Power]) -> bool {
    u.iter().all(|p| v.iter().any(|q| p.variable == q.variable && p.exponent <= q.exponent))
}

/// The minimal generators of `(generators) : pivot`.
fn colon(generators: &MonomialGenerators, pivot: Power) -> MonomialGenerators {
    let mut quotients = generators.clone();
    for u in &mut quotients {
        for power in u.iter_mut().filter(|power| power.variable == pivot.variable) {
            power.exponent = power.exponent.saturating_sub(pivot.exponent);
        }
        u.retain(|power| power.exponent > 0);
    }
    sort_by_key(&mut quotients, |u| u.iter().map(|power| power.exponent).sum::<u32>());
    let mut minimal = MonomialGenerators::new();
    for u in quotients {
        if !minimal.iter().any(|v| divides(v, &u)) {
            minimal.push(u);
        }
    }
    minimal
}

#[cfg(test)]
mod tests {
    use super::*;

    fn of_quotient<const N: usize>(generators: &[[u32; N]]) -> Vec<(u64, i32)> {
        let generators = generators.iter().map(|u| Power::of_exponents(u)).collect();
        let numerator =
            HilbertNumerator::of_quotient(generators, &Grading::default(), &Budget::default());
        numerator.unwrap().unwrap().0.into_iter().map(|(d, c)| (d, c.try_into().unwrap())).collect()
    }

    #[test]
    fn a_numerator_is_the_alternating_sum_of_the_betti_numbers() {
        // The leads of the twisted cubic, and the square of the maximal ideal in three variables.
        assert_eq!(of_quotient(&[[2, 0, 0], [1, 1, 0], [0, 2, 0]]), [(0, 1), (2, -3), (3, 2)]);
        let square = [[2, 0, 0], [1, 1, 0], [0, 2, 0], [1, 0, 1], [0, 1, 1], [0, 0, 2]];
        assert_eq!(of_quotient(&square), [(0, 1), (2, -6), (3, 8), (4, -3)]);
        assert_eq!(of_quotient(&[[5, 0], [3, 1]]), [(0, 1), (4, -1), (5, -1), (6, 1)]);
    }
}
