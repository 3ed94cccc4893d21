use std::collections::BTreeMap;

use dashu_int::IBig;
use dashu_ratio::RBig;
use num_bigint::BigInt;
use num_rational::BigRational;

use crate::division::{Divisible, Division, minimal_generators};
use crate::field::integer::{from_public, to_public};
use crate::monomial::{Exponents, Monoid, Monomial};
use crate::run::{Budget, Result};

/// The generating function of the standard monomials by degree, and what follows from it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct HilbertSeries {
    /// The number `n` of variables.
    pub variables: usize,
    /// The ascending coefficients of the numerator over `(1-t)^n`.
    pub numerator: Vec<BigInt>,
    /// Those of the numerator over `(1-t)^dimension`.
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
    /// A Janet-like cone has a product of geometric series, and these cones are few.
    pub(crate) fn new(
        monomials: &mut Exponents,
        leads: Vec<Monomial>,
        budget: &Budget,
    ) -> Result<Self> {
        let generators = minimal_generators(monomials, leads, budget)?;
        let apexes = monomials.complete(Division::JanetLike, &generators, None, budget)?.monomials;
        let table = monomials.separate(Division::JanetLike.into(), &apexes, budget)?;
        // Cones with the same forbidden powers share their product.
        let mut kinds: BTreeMap<Vec<u32>, BTreeMap<usize, IBig>> = BTreeMap::new();
        for (&apex, variables) in apexes.iter().zip(&table) {
            let mut powers = Vec::from_iter(variables.prolongations().map(|p| p.exponent));
            powers.sort_unstable();
            *kinds
                .entry(powers)
                .or_default()
                .entry(monomials.degree(apex) as usize)
                .or_default() += 1;
        }
        let mut numerator = vec![IBig::from(monomials.module().rank().max(1))];
        for (powers, mut series) in kinds {
            for power in powers {
                budget.check()?;
                for (degree, c) in series.clone() {
                    *series.entry(degree + power as usize).or_default() -= c;
                }
            }
            let len = numerator.len().max(series.keys().last().map_or(0, |degree| degree + 1));
            budget.reserve(
                (len - numerator.len()) * (2 * size_of::<IBig>() + 2 * size_of::<BigInt>()),
            )?;
            numerator.resize(len, IBig::ZERO);
            series.into_iter().for_each(|(degree, c)| numerator[degree] -= c);
        }
        while numerator.pop_if(|c| c.is_zero()).is_some() {}
        Self::of_numerator(numerator, monomials.variables(), budget)
    }

    fn of_numerator(numerator: Vec<IBig>, variables: usize, budget: &Budget) -> Result<Self> {
        let public = |coefficients: &[IBig]| Vec::from_iter(coefficients.iter().map(to_public));
        let (mut reduced, mut pole) = (numerator.clone(), variables);
        while !reduced.is_empty() && reduced.iter().sum::<IBig>().is_zero() {
            divide_by_one_minus_t(&mut reduced, budget)?;
            pole -= 1;
        }
        let (reduced_numerator, degree) = (public(&reduced), to_public(&reduced.iter().sum()));
        let dimension = if reduced.is_empty() { -1 } else { pole as isize };
        // The polynomial is the sum of a_j C(x + k, k), where a_j belongs to the pole of order k + 1.
        let mut polynomial: Vec<RBig> = Vec::new();
        for k in (0..dimension.max(0) as usize).rev() {
            polynomial.insert(0, RBig::ZERO);
            for i in 0..polynomial.len() - 1 {
                let higher = polynomial[i + 1].clone();
                polynomial[i] = &polynomial[i] / RBig::from(k + 1) + higher;
            }
            if let [.., _, top] = &mut polynomial[..] {
                *top = &*top / RBig::from(k + 1);
            }
            polynomial[0] += RBig::from(divide_by_one_minus_t(&mut reduced, budget)?);
        }
        let rational = |c: &RBig| {
            BigRational::new_raw(to_public(c.numerator()), to_public(c.denominator().as_ibig()))
        };
        Ok(Self {
            variables,
            regularity: numerator.len().saturating_sub(variables),
            numerator: public(&numerator),
            reduced_numerator,
            dimension,
            degree,
            polynomial: polynomial.iter().map(rational).collect(),
        })
    }

    /// The Hilbert function: the number of standard monomials of this degree.
    pub fn value(&self, degree: u64) -> BigInt {
        let degree_or_more = usize::try_from(degree).unwrap_or(usize::MAX);
        let Some(k) = u64::try_from(self.dimension - 1).ok() else {
            return self.reduced_numerator.get(degree_or_more).cloned().unwrap_or_default();
        };
        let binomial = |d: u64| (1..=k).fold(IBig::ONE, |c, j| c * (IBig::from(d) + j) / j);
        let terms = self.reduced_numerator.iter().zip(0..=degree);
        to_public(&terms.map(|(c, i)| from_public(c) * binomial(degree - i)).sum())
    }
}

/// Leaves the quotient, and returns the remainder.
fn divide_by_one_minus_t(coefficients: &mut Vec<IBig>, budget: &Budget) -> Result<IBig> {
    let remainder: IBig = coefficients.iter().sum();
    coefficients.pop();
    let mut sum = -&remainder;
    for (i, c) in coefficients.iter_mut().enumerate() {
        budget.check_at(i)?;
        sum += &*c;
        c.clone_from(&sum);
    }
    budget.check().map(|()| remainder)
}
