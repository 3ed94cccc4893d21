//! The Hilbert series of a quotient, and the dimension, degree and Hilbert polynomial that follow from it.
//!
//! The quotient has the same series as that by the leading monomials, whose [`HilbertNumerator`] is
//! found first. The order of the pole at `t = 1` is the dimension, and the principal part there gives
//! the Hilbert polynomial.

use std::collections::BTreeMap;

use dashu_base::BitTest;
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;
use num_bigint::BigInt;
use num_rational::BigRational;

use crate::division::{HilbertNumerator, minimal_generators};
use crate::field::integer::{from_public, to_public};
use crate::monomial::{Exponents, Grading, Monoid, Monomial};
use crate::run::{Budget, Pace, Result};

/// The generating function of the standard monomials by degree, and what follows from it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct HilbertSeries {
    /// The number `n` of variables.
    pub variables: usize,
    /// The ascending coefficients of the numerator over `(1-t)^n`.
    pub numerator: Vec<BigInt>,
    /// The ascending coefficients of the numerator over `(1-t)^dimension`.
    pub reduced_numerator: Vec<BigInt>,
    /// The Krull dimension of the quotient; -1 if that is zero.
    pub dimension: isize,
    /// The multiplicity. In dimension 0 it is the number of standard monomials.
    pub degree: BigInt,
    /// The ascending coefficients of the Hilbert polynomial.
    pub polynomial: Vec<BigRational>,
    /// The least degree from which on the Hilbert function is that polynomial.
    pub regularity: usize,
}

impl HilbertSeries {
    pub(crate) fn new(
        monomials: &Exponents,
        leads: Vec<Monomial>,
        budget: &Budget,
    ) -> Result<Self> {
        let mut reduced = dense_numerator(monomials, leads, &Grading::default(), budget)?;
        let length = reduced.len();
        let variables = monomials.variables();
        let mut pace = budget.pace();
        let numerator = all_to_public(reduced.iter(), &mut pace)?;
        let mut pole = variables;
        while !reduced.is_empty() && reduced.iter().sum::<IBig>().is_zero() {
            divide_by_one_minus_t(&mut reduced, &mut pace)?;
            pole -= 1;
        }
        let dimension = if reduced.is_empty() { -1 } else { pole as isize };
        Ok(Self {
            variables,
            dimension,
            degree: to_public(&reduced.iter().sum()),
            reduced_numerator: all_to_public(reduced.iter(), &mut pace)?,
            polynomial: hilbert_polynomial(reduced, dimension.max(0) as usize, &mut pace)?,
            numerator,
            regularity: length.saturating_sub(variables),
        })
    }

    /// The Hilbert function: the number of standard monomials of this degree.
    pub fn value(&self, degree: u64) -> BigInt {
        let Ok(k) = u64::try_from(self.dimension - 1) else {
            let place = usize::try_from(degree).unwrap_or(usize::MAX);
            return self.reduced_numerator.get(place).cloned().unwrap_or_default();
        };
        // C(d + k, k), by the shorter of its two products.
        let binomial =
            |d: u64| (1..=k.min(d)).fold(IBig::ONE, |c, j| c * (IBig::from(k.max(d)) + j) / j);
        let terms = self.reduced_numerator.iter().zip(0..=degree);
        to_public(&terms.map(|(c, i)| from_public(c) * binomial(degree - i)).sum())
    }
}

/// The ascending coefficients of the numerator over the product of all `1 - t^weight`. That of a module is the sum
/// over its components.
pub(super) fn dense_numerator(
    monomials: &Exponents,
    leads: Vec<Monomial>,
    grading: &Grading,
    budget: &Budget,
) -> Result<Vec<IBig>> {
    let mut by_component = BTreeMap::<usize, Vec<_>>::new();
    let mut pace = budget.pace();
    for m in minimal_generators(monomials, leads, budget)? {
        pace.step(monomials.variables())?;
        let mut powers = monomials.powers_of(m);
        powers.retain(|power| (power.variable as usize) < monomials.variables());
        by_component.entry(monomials.component(m)).or_default().push(powers);
    }
    let mut sum = HilbertNumerator::default();
    // A component without a generator is free, and has the numerator 1.
    sum.add_term(0, (monomials.module().rank().max(1) - by_component.len()).into());
    for generators in by_component.into_values() {
        let own = HilbertNumerator::of_quotient(generators, grading, usize::MAX, budget)?;
        sum.add(&own.expect("the number of ideals is not bounded"), 0);
    }
    let mut terms = sum.into_terms();
    let length = terms.keys().last().map_or(0, |&degree| degree as usize + 1);
    // A series keeps two dense numerators.
    budget.reserve(length.saturating_mul(2 * size_of::<BigInt>()))?;
    let mut dense = Vec::with_capacity(length);
    for degree in 0..length as u64 {
        pace.step(1)?;
        dense.push(terms.remove(&degree).unwrap_or_default());
    }
    Ok(dense)
}

/// The ascending coefficients of the Hilbert polynomial of the series `reduced / (1-t)^dimension`.
///
/// It is the sum of `a_k C(x + k, k)`, where `a_k` belongs to the pole of order `k + 1`. Horner's
/// scheme adds these up over one denominator, as `C(x + k, k) = C(x + k - 1, k - 1) (x + k) / k`.
fn hilbert_polynomial(
    mut reduced: Vec<IBig>,
    dimension: usize,
    pace: &mut Pace,
) -> Result<Vec<BigRational>> {
    let mut numerators: Vec<IBig> = Vec::new();
    let mut denominator = UBig::ONE;
    for k in (0..dimension).rev() {
        let mut lower = IBig::ZERO;
        for c in &mut numerators {
            pace.step(words(c))?;
            let product = &*c * (k + 1) + lower;
            lower = std::mem::replace(c, product);
        }
        numerators.push(lower);
        denominator *= k + 1;
        numerators[0] += divide_by_one_minus_t(&mut reduced, pace)? * &denominator;
    }
    let mut polynomial = Vec::with_capacity(dimension);
    for c in numerators {
        pace.step(words(&c) * words(denominator.as_ibig()))?;
        let (above, below) = RBig::from_parts(c, denominator.clone()).into_parts();
        polynomial.push(BigRational::new_raw(to_public(&above), to_public(below.as_ibig())));
    }
    Ok(polynomial)
}

/// Replaces the polynomial by its quotient on division by `1 - t`, and returns the remainder.
fn divide_by_one_minus_t(coefficients: &mut Vec<IBig>, pace: &mut Pace) -> Result<IBig> {
    let remainder: IBig = coefficients.iter().sum();
    coefficients.pop();
    let mut sum = -&remainder;
    for c in coefficients {
        pace.step(words(&sum))?;
        sum += &*c;
        c.clone_from(&sum);
    }
    Ok(remainder)
}

pub(super) fn all_to_public<'a>(
    coefficients: impl ExactSizeIterator<Item = &'a IBig>,
    pace: &mut Pace,
) -> Result<Vec<BigInt>> {
    let mut public = Vec::with_capacity(coefficients.len());
    for c in coefficients {
        pace.step(words(c))?;
        public.push(to_public(c));
    }
    Ok(public)
}

/// The machine words of `c`, as the cost of adding it.
fn words(c: &IBig) -> usize {
    1 + c.bit_len() / 64
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::monomial::MonomialOrdering;

    #[test]
    fn the_twisted_cubic_has_the_polynomial_3t_plus_1() {
        let mut table = Exponents::new(MonomialOrdering::grevlex(&[0, 1, 2, 3]));
        let leads = [[0, 2, 0, 0], [0, 1, 1, 0], [0, 0, 2, 0]];
        let leads = leads.map(|u| table.intern_exponents(&u, 0).unwrap());
        let series = HilbertSeries::new(&table, leads.into(), &Budget::default()).unwrap();
        assert_eq!(series.numerator, [1, 0, -3, 2].map(BigInt::from));
        assert_eq!(series.reduced_numerator, [1, 2].map(BigInt::from));
        assert_eq!(series.polynomial, [1, 3].map(|c| BigRational::from(BigInt::from(c))));
        assert_eq!(series.value(100), 301.into());
    }

    #[test]
    fn a_ring_of_four_variables_has_a_binomial_as_its_polynomial() {
        let table = Exponents::new(MonomialOrdering::grevlex(&[0, 1, 2, 3]));
        let series = HilbertSeries::new(&table, Vec::new(), &Budget::default()).unwrap();
        // (t + 1)(t + 2)(t + 3) / 6
        assert_eq!(series.polynomial, [6, 11, 6, 1].map(|c| BigRational::new(c.into(), 6.into())));
        assert_eq!([0, 2, 7].map(|degree| series.value(degree)), [1, 10, 120].map(BigInt::from));
    }
}
