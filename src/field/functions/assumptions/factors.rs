//! Splits polynomials into squarefree and coprime factors, as far as a little work goes.
//!
//! Gcds with each other part the factors that two polynomials share, and gcds with derivatives part the
//! repeated ones. That shortens the assumptions without a factorisation.

use std::cmp::Reverse;
use std::collections::BTreeSet;

use super::{degree, degree_of_monomial};
use crate::arith::integer;
use crate::field::functions::{Fraction, Functions, Terms};
use crate::field::{CommutativeRing, Field, Prime};
use crate::run::{Budget, Result, with_allowance};

/// Splitting may always take this much work, which is about two milliseconds.
const LEAST_WORK: usize = 1 << 17;
/// Splitting may take this much more work for each word of the polynomials. Computing them took far
/// more.
const WORK_PER_WORD: usize = 16;
/// The work of copying a term to or from a fraction, beside that for its coefficient.
const WORK_OF_A_TERM: usize = 8;

/// A polynomial that is not constant. Over the rationals it has coprime integer coefficients and a
/// positive first one, and otherwise it is monic.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord)]
struct NonzeroFactor {
    degree: u64,
    length: usize,
    /// The order is reversed, so that the first parameter comes first.
    terms: Reverse<Terms>,
}

/// Polynomials of which only the zeros of the product matter.
pub struct Factors<'a> {
    field: &'a Functions,
    /// The positions of the parameters that divide one of them.
    parameters: BTreeSet<usize>,
    /// The factors that are known to be squarefree and coprime.
    settled: Vec<(NonzeroFactor, Fraction)>,
    pending: BTreeSet<NonzeroFactor>,
}

impl<'a> Factors<'a> {
    pub fn new(field: &'a Functions) -> Self {
        Self { field, parameters: BTreeSet::new(), settled: Vec::new(), pending: BTreeSet::new() }
    }

    pub fn insert(&mut self, mut terms: Terms, budget: &Budget) -> Result<()> {
        budget.count(words(&terms))?;
        for parameter in 0..self.field.names.len() {
            let least = terms.iter().map(|(exponents, _)| exponents[parameter]).min().unwrap_or(0);
            if least > 0 {
                self.parameters.insert(parameter);
                terms.iter_mut().for_each(|(exponents, _)| exponents[parameter] -= least);
            }
        }
        if terms.len() > 1 {
            self.take_roots(&mut terms);
            let terms = self.normalised(terms, budget)?;
            let degree = degree(&terms);
            let length = terms.len();
            self.pending.insert(NonzeroFactor { degree, length, terms: Reverse(terms) });
        }
        Ok(())
    }

    /// All the factors, ascending. The small ones are split first, as they tend to divide the others.
    pub fn refined(mut self, budget: &Budget) -> Result<Vec<Terms>> {
        let size: usize = self.pending.iter().map(|factor| words(&factor.terms.0)).sum();
        let allowance = with_allowance(LEAST_WORK + WORK_PER_WORD * size, budget);
        while let Some(factor) = self.pending.pop_first() {
            if self.settle(&factor, &allowance).is_err() {
                self.pending.insert(factor);
                break;
            }
        }
        // A failure above may have come from the whole budget and not from the allowance, and then this
        // check fails too.
        budget.check()?;

        let parameter = |&position: &usize| {
            let mut exponents = vec![0; self.field.names.len()];
            exponents[position] = 1;
            vec![(exponents, self.field.base.one())]
        };
        self.pending.extend(self.settled.into_iter().map(|(factor, _)| factor));
        let others = self.pending.into_iter().map(|factor| factor.terms.0);
        Ok(self.parameters.iter().map(parameter).chain(others).collect())
    }

    /// Settles `factor`, or makes its parts pending. After a failure, only `factor` can be missing.
    fn settle(&mut self, factor: &NonzeroFactor, budget: &Budget) -> Result<()> {
        let field = self.field;
        let mut rest = factor.terms.0.clone();
        let mut element = field.of_polynomial(rest.clone(), budget)?;
        for position in 0..self.settled.len() {
            loop {
                let other = &self.settled[position];
                let [own, others] = self.in_lowest_terms(&element, &other.1, budget)?;
                if degree(&own) == degree(&rest) {
                    break;
                }
                if degree(&others) > 0 {
                    let whole = other.1.clone();
                    self.split(&whole, others, budget)?;
                    self.insert(own, budget)?;
                    self.settled.swap_remove(position);
                    return Ok(());
                }
                if degree(&own) == 0 {
                    return Ok(());
                }
                rest = own;
                element = field.of_polynomial(rest.clone(), budget)?;
            }
        }
        if degree(&rest) < factor.degree {
            return self.insert(rest, budget);
        }
        // A derivative shares the repeated factors, and those without its parameter.
        for parameter in 0..field.names.len() {
            let derivative = field.derivative(&element, parameter, budget)?;
            if !field.is_zero(&derivative) {
                let [part, _] = self.in_lowest_terms(&element, &derivative, budget)?;
                if degree(&part) < factor.degree {
                    return self.split(&element, part, budget);
                }
            }
        }
        self.settled.push((factor.clone(), element));
        Ok(())
    }

    /// Makes a `divisor` of `whole` pending, and its cofactor.
    fn split(&mut self, whole: &Fraction, divisor: Terms, budget: &Budget) -> Result<()> {
        let element = self.field.of_polynomial(divisor.clone(), budget)?;
        let [cofactor, _] = self.in_lowest_terms(whole, &element, budget)?;
        self.insert(cofactor, budget)?;
        self.insert(divisor, budget)
    }

    /// Two polynomials, each without their gcd.
    fn in_lowest_terms(&self, a: &Fraction, b: &Fraction, budget: &Budget) -> Result<[Terms; 2]> {
        let quotient = self.field.multiply(a, &self.field.invert(b, budget)?, budget)?;
        let parts = self.field.terms(&quotient);
        budget.count(parts.iter().map(words).sum())?;
        Ok(parts)
    }

    /// Over GF(p), a polynomial in p-th powers is a p-th power, which no derivative shows.
    fn take_roots(&self, terms: &mut Terms) {
        let base = &self.field.base;
        if base.as_kind::<Prime>().is_none() {
            return;
        }
        let Ok(p) = u32::try_from(base.characteristic()) else { return };
        while terms.iter().flat_map(|(exponents, _)| exponents).all(|e| e.is_multiple_of(p)) {
            terms.iter_mut().flat_map(|(exponents, _)| exponents).for_each(|e| *e /= p);
        }
    }

    fn normalised(&self, mut terms: Terms, budget: &Budget) -> Result<Terms> {
        let base = &self.field.base;
        terms.sort_by(|(a, _), (b, _)| {
            let by_degree = degree_of_monomial(b).cmp(&degree_of_monomial(a));
            by_degree.then_with(|| a.iter().rev().cmp(b.iter().rev()))
        });
        let scale = |terms: &mut Terms, by| {
            terms.iter_mut().try_for_each(|(_, c)| {
                budget.count(c.cost())?;
                base.multiply(c, &by, budget).map(|product| *c = product)
            })
        };
        let inverse = base.invert(&terms[0].1, budget)?;
        scale(&mut terms, inverse)?;
        if base.is_rationals() {
            let rationals = terms.iter().filter_map(|(_, c)| base.as_rational(c));
            let multiple = integer::lcm(rationals.map(|c| c.denominator()), budget)?;
            scale(&mut terms, base.integer(multiple.as_ibig()))?;
        }
        Ok(terms)
    }
}

fn words(terms: &Terms) -> usize {
    terms.iter().map(|(_, c)| WORK_OF_A_TERM + c.cost()).sum()
}
