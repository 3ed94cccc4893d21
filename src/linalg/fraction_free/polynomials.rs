//! Rows of polynomials in the parameters, for elimination over rational functions.

use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::mem;

use super::domain::{Integral, RowArithmetic, WithFractions};
use crate::arith::multivariate::{MultivariateRing, SparsePoly};
use crate::field::functions::InFraction;
use crate::field::{Field, Fraction, Functions, Stored};
use crate::run::{Pace, Result};

#[derive(Clone, Copy)]
pub struct PolynomialRows<'a, N> {
    pub functions: &'a Functions,
    pub ring: MultivariateRing<'a, N>,
}

impl<'a, N: InFraction> RowArithmetic for PolynomialRows<'a, N> {
    type Ring = MultivariateRing<'a, N>;
    type Denominator = SparsePoly<N>;

    /// Even the shortest product allocates several times.
    const COST_OF_AN_ENTRY: usize = 32;
    const GATHERS_PRODUCTS: bool = true;

    fn ring(&self) -> &Self::Ring {
        &self.ring
    }

    fn as_element(self, a: &SparsePoly<N>) -> SparsePoly<N> {
        a.clone()
    }

    fn divide_by_lead(self, row: &mut Integral<Self>) -> Result<()> {
        let ring = self.ring;
        let lead = row.numerators.remove(0);
        let entry = ring.wrap(ring.over(lead.clone(), &row.denominator)?);
        self.functions.assume_nonzero(&entry, ring.budget)?;
        let unit = ring.numbers.normaliser(lead.lead(), ring.budget)?;
        row.denominator = ring.scaled(lead, &unit)?;
        for numerator in &mut row.numerators {
            *numerator = ring.scaled(mem::take(numerator), &unit)?;
        }
        Ok(())
    }

    /// What is taken out divides a denominator, and so is known not to vanish.
    fn cancel(self, row: &mut Integral<Self>) -> Result<()> {
        let ring = self.ring;
        let mut shortest_first = Vec::from_iter(&mut row.numerators);
        shortest_first.sort_by_key(|numerator| numerator.len());
        let mut common = row.denominator.clone();
        let mut quotients = Vec::new();
        for numerator in &shortest_first {
            let Some([gcd, quotient, lost]) = ring.common_factor(numerator, &common)? else {
                return Ok(());
            };
            quotients.push((quotient, lost));
            common = gcd;
        }
        // Each quotient lacks what the common factor has lost since.
        let mut missing = ring.one();
        for (numerator, (quotient, lost)) in shortest_first.into_iter().zip(quotients).rev() {
            *numerator = ring.multiply(&quotient, &missing)?;
            missing = ring.multiply(&missing, &lost)?;
        }
        row.denominator = missing;
        Ok(())
    }

    fn cancel_one(
        self,
        above: &mut SparsePoly<N>,
        below: &SparsePoly<N>,
        _: &mut Pace,
    ) -> Result<Option<SparsePoly<N>>> {
        let reduced = self.ring.over(mem::take(above), below)?;
        *above = reduced.numerator;
        Ok(Some(reduced.denominator).filter(|rest| !self.ring.is_one(rest)))
    }

    fn scale(self, a: &mut SparsePoly<N>, by: &SparsePoly<N>, _: &mut Pace) -> Result<()> {
        self.scale_denominator(a, by)
    }

    fn scale_denominator(self, a: &mut SparsePoly<N>, by: &SparsePoly<N>) -> Result<()> {
        *a = self.ring.multiply(a, by)?;
        Ok(())
    }

    fn subtract_products(
        self,
        sum: &mut SparsePoly<N>,
        pairs: &[[&SparsePoly<N>; 2]],
        _: &mut Pace,
    ) -> Result<()> {
        let ring = self.ring;
        *sum = ring.add(mem::take(sum), ring.negated(ring.sum_of_products(pairs)?))?;
        Ok(())
    }
}

impl<N: InFraction> WithFractions for PolynomialRows<'_, N> {
    fn over_common_denominator<F: Field>(
        self,
        field: &F,
        fractions: &[F::Element],
    ) -> Result<Integral<Self>> {
        let ring = self.ring;
        let scalars = Vec::from_iter(fractions.iter().map(|c| field.to_scalar(c)));
        let quotients = Vec::from_iter(scalars.iter().map(|c| ring.inside(Fraction::inside(c))));
        // The longest denominator is often a multiple of all others.
        let mut cofactors = BTreeMap::new();
        for c in &quotients {
            cofactors.insert((Reverse(c.denominator.len()), &c.denominator), Default::default());
        }
        let mut denominator = ring.one();
        for &(_, own) in cofactors.keys() {
            denominator = match ring.common_factor(&denominator, own)? {
                Some([_, _, missing]) => ring.multiply(&denominator, &missing)?,
                None => ring.multiply(&denominator, own)?,
            };
        }
        for (&(_, own), cofactor) in &mut cofactors {
            *cofactor = ring.cancel(&denominator, own)?;
        }
        let mut numerators = Vec::with_capacity(quotients.len());
        for c in quotients {
            let cofactor = &cofactors[&(Reverse(c.denominator.len()), &c.denominator)];
            numerators.push(ring.multiply(&c.numerator, cofactor)?);
        }
        Ok(Integral { numerators, denominator })
    }

    fn fraction<F: Field>(
        self,
        field: &F,
        above: SparsePoly<N>,
        below: &SparsePoly<N>,
    ) -> Result<F::Element> {
        Ok(field.element(self.ring.wrap(self.ring.over(above, below)?).into_scalar()))
    }
}
