//! The Hilbert series of a quotient of a polynomial ring whose variables have any positive degrees.
//!
//! The series is a polynomial over the product of all `1 - t^d`, where `d` is the degree of a variable. The order of
//! its pole at `t = 1` is the dimension. The Hilbert function is in general no polynomial, but depends on the
//! residue of the degree too. One value of it is found by halving the degree (Bostan and Mori, 2021).

use std::cmp::Reverse;

use dashu_int::IBig;
use num_bigint::BigInt;
use num_rational::BigRational;

use super::hilbert::{all_to_public, dense_numerator};
use crate::field::integer::to_public;
use crate::monomial::{Exponents, Grading, Monoid, Monomial};
use crate::run::{Budget, Pace, Result, sort_by_key};

/// The generating function of the standard monomials, counted by the [degrees](crate::Ring::with_degrees) of the
/// variables. All coefficients ascend.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct GradedSeries {
    /// The coefficients of the numerator over `denominator`.
    pub numerator: Vec<BigInt>,
    /// The coefficients of the product of all `1 - t^d`, where `d` is the degree of a variable.
    pub denominator: Vec<BigInt>,
    /// The Krull dimension of the quotient; -1 if that is zero.
    pub dimension: isize,
    /// The value of `(1-t)^dimension` times the series at `t = 1`. In dimension 0 it is the number of standard
    /// monomials.
    pub multiplicity: BigRational,
    /// The numerator after all factors `1 - t^d` that divide it have been cancelled.
    pub(crate) reduced_numerator: Vec<BigInt>,
    /// The `d` of the factors that are left in the denominator, ascending.
    pub(crate) reduced_degrees: Vec<u32>,
}

impl GradedSeries {
    pub(crate) fn new(
        monomials: &Exponents,
        leads: Vec<Monomial>,
        grading: &Grading,
        budget: &Budget,
    ) -> Result<Self> {
        let numerator = dense_numerator(monomials, leads, grading, budget)?;
        let mut degrees =
            Vec::from_iter((0..monomials.variables() as u32).map(|x| grading.weight(x)));
        sort_by_key(&mut degrees, |&d| Reverse(d));
        let sum: usize = degrees.iter().map(|&d| d as usize).sum();
        budget.reserve((3 * numerator.len() + 2 * sum) * size_of::<BigInt>())?;
        let mut pace = budget.pace();

        let mut denominator = vec![IBig::ONE];
        let mut reduced = numerator.clone();
        let mut reduced_degrees = Vec::new();
        for &d in &degrees {
            pace.step(denominator.len())?;
            denominator.resize(denominator.len() + d as usize, IBig::ZERO);
            for i in (d as usize..denominator.len()).rev() {
                denominator[i] = &denominator[i] - &denominator[i - d as usize];
            }
            match divided(&reduced, d as usize, &mut pace)? {
                Some(quotient) => reduced = quotient,
                None => reduced_degrees.insert(0, d),
            }
        }

        let mut dimension = if reduced.is_empty() { -1 } else { reduced_degrees.len() as isize };
        let mut at_pole = reduced.clone();
        while dimension > 0
            && let Some(quotient) = divided(&at_pole, 1, &mut pace)?
        {
            at_pole = quotient;
            dimension -= 1;
        }
        let product: BigInt = reduced_degrees.iter().map(|&d| BigInt::from(d)).product();
        Ok(Self {
            numerator: all_to_public(numerator.iter(), &mut pace)?,
            denominator: all_to_public(denominator.iter(), &mut pace)?,
            dimension,
            multiplicity: BigRational::new(to_public(&at_pole.iter().sum()), product),
            reduced_numerator: all_to_public(reduced.iter(), &mut pace)?,
            reduced_degrees,
        })
    }

    /// The Hilbert function: the number of standard monomials of this degree.
    pub fn value(&self, mut degree: u64) -> BigInt {
        let needed = |degree: u64| usize::try_from(degree.saturating_add(1)).unwrap_or(usize::MAX);
        let mut above = Vec::from_iter(self.reduced_numerator.iter().take(needed(degree)).cloned());
        let mut degrees = Vec::from_iter(self.reduced_degrees.iter().map(|&d| d as usize));
        while degree > 0 {
            // A factor 1 + t^d above and below, for each odd d, makes the denominator a polynomial in t^2. Then
            // only those terms of the numerator count whose degree has the parity of the one wanted.
            for d in &mut degrees {
                if d.is_multiple_of(2) {
                    *d /= 2;
                    continue;
                }
                above.resize(needed(degree).min(above.len() + *d), BigInt::ZERO);
                for i in (*d..above.len()).rev() {
                    above[i] = &above[i] + &above[i - *d];
                }
            }
            above = above.into_iter().skip((degree % 2) as usize).step_by(2).collect();
            degree /= 2;
        }
        above.into_iter().next().unwrap_or_default()
    }
}

/// The quotient of the polynomial by `1 - t^d`, if there is no remainder.
fn divided(coefficients: &[IBig], d: usize, pace: &mut Pace) -> Result<Option<Vec<IBig>>> {
    let mut series = coefficients.to_vec();
    for i in d..series.len() {
        pace.step(1)?;
        series[i] = &series[i] + &series[i - d];
    }
    let remainder = series.split_off(series.len().saturating_sub(d));
    Ok(remainder.iter().all(IBig::is_zero).then_some(series))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::monomial::MonomialOrdering;

    fn series(degrees: [u32; 3], leads: &[[u32; 3]]) -> GradedSeries {
        let mut table = Exponents::new(MonomialOrdering::lex(&[0, 1, 2]));
        let leads = leads.iter().map(|u| table.intern_exponents(u, 0).unwrap()).collect();
        GradedSeries::new(&table, leads, &Grading::by_weights(&degrees), &Budget::default())
            .unwrap()
    }

    #[test]
    fn partitions_into_three_parts_number_the_nearest_integer_to_a_square_over_twelve() {
        let partitions = series([1, 2, 3], &[]);
        for n in (0..40).chain([1_000_003, u64::MAX]) {
            assert_eq!(partitions.value(n), ((BigInt::from(n) + 3_u32).pow(2) + 6) / 12, "{n}");
        }
        assert_eq!(partitions.dimension, 3);
        assert_eq!(partitions.multiplicity, BigRational::new(1.into(), 6.into()));
    }

    #[test]
    fn a_finite_quotient_has_its_dimension_as_its_multiplicity() {
        let finite = series([2, 3, 5], &[[2, 0, 0], [0, 3, 0], [0, 0, 1]]);
        assert_eq!((finite.dimension, finite.multiplicity.to_integer()), (0, 6.into()));
        assert_eq!(finite.reduced_numerator, [1, 0, 1, 1, 0, 1, 1, 0, 1].map(BigInt::from));
        assert_eq!(series([2, 3, 5], &[[0, 0, 0]]).dimension, -1);
    }
}
