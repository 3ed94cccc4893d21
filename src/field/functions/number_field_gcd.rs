//! Gcds over a number field, in which Euclid's algorithm would swell.
//!
//! The monic target is interpolated in the same tower modulo primes, and its rational coordinates are
//! reconstructed (Encarnación, 1995; van Hoeij and Monagan, 2002).

use dashu_ratio::RBig;

use super::scalars::{Scalars, word};
use crate::arith::integer::reconstruct_fraction;
use crate::arith::multivariate::gcd::{CommonFactor, Images, LiftedTerms, Plan, Search};
use crate::arith::{CommutativeRing, Lifting, Univariate};
use crate::field::{AnyField, Extension, Field, Scalar, Stored};
use crate::run::{Budget, Result};

/// A fraction is believed if its parts together are this many bits shorter than the modulus.
const MARGIN: usize = 20;

/// The degree of a tower over its prime field.
fn degree(field: &AnyField) -> usize {
    field.as_kind::<Extension>().map_or(1, |top| top.degree() * degree(&top.base))
}

/// The tower over another prime field. This and [`image`] fail if a denominator is zero there.
fn tower_over(prime: &AnyField, field: &AnyField, budget: &Budget) -> Result<AnyField> {
    let Some(top) = field.as_kind::<Extension>() else { return Ok(prime.clone()) };
    let base = tower_over(prime, &top.base, budget)?;
    let modulus = top.modulus.iter().map(|c| image(&base, c, budget)).collect::<Result<_>>()?;
    Ok(AnyField::new(Extension::new(base, &top.name, modulus, false, budget)?))
}

fn image(tower: &AnyField, c: &Scalar, budget: &Budget) -> Result<Scalar> {
    let Some(top) = tower.as_kind::<Extension>() else {
        let c = RBig::inside(c);
        budget.count(c.numerator().as_sign_words().1.len() + 4)?;
        if c.is_int() {
            return Ok(tower.integer(c.numerator()));
        }
        return tower.fraction(c.numerator(), c.denominator().as_ibig(), budget);
    };
    let coordinates = Vec::inside(c).iter().map(|c| image(&top.base, c, budget));
    top.class_of(coordinates.collect::<Result<_>>()?, budget).map(Stored::into_scalar)
}

/// Appends all coordinates over the prime field.
fn flatten(tower: &AnyField, c: &Scalar, residues: &mut Vec<u64>) {
    let Some(top) = tower.as_kind::<Extension>() else { return residues.push(word(c)) };
    let end = residues.len() + degree(tower);
    Vec::inside(c).iter().for_each(|c| flatten(&top.base, c, residues));
    residues.resize(end, 0);
}

/// The inverse of [`flatten`].
fn assembled(field: &AnyField, coordinates: &[Scalar], budget: &Budget) -> Result<Scalar> {
    let Some(top) = field.as_kind::<Extension>() else { return Ok(coordinates[0].clone()) };
    let lower = coordinates.chunks(degree(&top.base)).map(|c| assembled(&top.base, c, budget));
    top.class_of(lower.collect::<Result<_>>()?, budget).map(Stored::into_scalar)
}

impl Search<'_, Scalars<'_>> {
    pub(super) fn in_number_field<'s>(&mut self) -> Result<Option<CommonFactor<Scalars<'s>>>> {
        let mut bottom = self.ring.numbers.field;
        while let Some(top) = bottom.as_kind::<Extension>() {
            bottom = &top.base;
        }
        if !bottom.is_rationals() {
            return Ok(None);
        }
        match self.through_towers() {
            // The prime divides a denominator, or a zero divisor came up modulo it.
            Err(fault) if fault.is_not_invertible() => Ok(None),
            outcome => outcome,
        }
    }

    fn through_towers<'s>(&mut self) -> Result<Option<CommonFactor<Scalars<'s>>>> {
        let ring = self.ring;
        let field = ring.numbers.field;
        let budget = ring.budget;
        let mut plan: Option<Plan> = None;
        let mut remainders = LiftedTerms::default();
        let mut rejected = None;
        loop {
            let prime = self.primes.next_field();
            let tower =
                &tower_over(&AnyField::of_characteristic(prime.prime().into())?, field, budget)?;
            let [a, b] = self.pair.map(|p| {
                p.coefficients().map(|c| image(tower, c, budget)).collect::<Result<Vec<_>>>()
            });
            let scalars = Scalars { field: tower };
            let univariate = Univariate::new(&scalars, budget);
            let images = Images::new(univariate, self.variables, [a?, b?], &mut self.draws)?;
            if plan.is_none() {
                plan = images.plan()?;
            }
            let Some(plan) = &plan else { return Ok(None) };
            if plan.is_trivial() {
                return self.verified(plan, ring.one());
            }
            let Some(found) = images.interpolate(plan, ring.parameters, &mut self.draws)? else {
                return Ok(None);
            };
            let mut residues = Vec::new();
            found.coefficients.iter().for_each(|c| flatten(tower, c, &mut residues));
            let stored =
                Vec::from_iter(residues.iter().map(|&residue| prime.element_of_word(residue)));
            match remainders.add(&prime, found.monomials, &stored, budget)? {
                None => return Ok(None),
                Some(false) => continue,
                Some(true) => {}
            }
            let Lifting { values, modulus, .. } = &remainders.coefficients;
            let fraction =
                |c| Ok(reconstruct_fraction(c, modulus, MARGIN, budget)?.map(Scalar::Rational));
            let fractions: Result<Option<Vec<_>>> = values.iter().map(fraction).collect();
            let Some(fractions) = fractions? else { continue };
            // If a further prime has not changed a rejected candidate, more of them would not help.
            if rejected.as_ref() == Some(&fractions) {
                return Ok(None);
            }
            let coefficients = fractions.chunks(degree(field)).map(|c| assembled(field, c, budget));
            let candidate =
                ring.of_terms(&remainders.monomials, coefficients.collect::<Result<_>>()?)?;
            if let Some(factors) = self.verified(plan, candidate)? {
                return Ok(Some(factors));
            }
            rejected = Some(fractions);
        }
    }
}
