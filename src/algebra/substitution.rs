//! Partial derivatives, and the substitution of polynomials for the variables.
//!
//! A substitution follows Horner's scheme. The terms are sorted by their lists of powers, and terms that start with
//! the same powers are added up before the images of those powers multiply them.

use std::collections::BTreeMap;

use dashu_int::IBig;

use super::{Algebra, Polynomial};
use crate::field::{CommutativeRing, Field};
use crate::monomial::{Exponents, Monoid, Monomial, Power};
use crate::run::{Budget, Result, sort_by};

impl<F: Field> Algebra<F, Exponents> {
    /// The partial derivative of a polynomial or a vector by the variable at this position.
    pub fn derivative(
        &mut self,
        p: &Polynomial<F>,
        variable: usize,
        budget: &Budget,
    ) -> Result<Polynomial<F>> {
        let mut derivative = Polynomial::zero();
        let mut pace = budget.pace();
        for (m, c) in p.terms() {
            pace.step(1)?;
            if self.monomials.exponent(m, variable) == 0 {
                continue;
            }
            let mut powers = self.monomials.powers_of(m);
            let Some(power) = powers.iter_mut().find(|power| power.variable as usize == variable)
            else {
                continue;
            };
            let factor = self.field.integer(&IBig::from(power.exponent));
            power.exponent -= 1;
            let c = self.field.multiply(c, &factor, budget)?;
            pace.step(self.monomials.variables() + self.field.cost(&c))?;
            // Division by a variable keeps the order of the terms.
            if !self.field.is_zero(&c) {
                derivative.push(self.monomials.intern(&powers)?, c);
            }
        }
        Ok(derivative)
    }
}

/// The terms that a substitution has collected, which the image of a power has yet to multiply.
type Pending<F> = (Power, Vec<(Monomial, <F as CommutativeRing>::Element)>);

impl<F: Field, M: Monoid> Algebra<F, M> {
    /// The `polynomials` of the table `source`, with `images[x]` in place of each variable `x`.
    ///
    /// The images lie in this algebra, and are no vectors. Each unit vector goes to the one with the same number.
    pub fn substitute(
        &mut self,
        source: &M,
        polynomials: &[Polynomial<F>],
        images: &[Polynomial<F>],
        budget: &Budget,
    ) -> Result<Vec<Polynomial<F>>> {
        debug_assert_eq!(images.len(), source.variables());
        let mut powers = PowersOfImages { images, known: BTreeMap::new() };
        polynomials.iter().map(|p| self.by_horner(source, p, &mut powers, budget)).collect()
    }

    fn by_horner(
        &mut self,
        source: &M,
        p: &Polynomial<F>,
        images: &mut PowersOfImages<F>,
        budget: &Budget,
    ) -> Result<Polynomial<F>> {
        let n = source.variables();
        let mut terms = Vec::with_capacity(p.len());
        for (m, c) in p.terms() {
            budget.count(n)?;
            let mut powers = source.powers_of(m);
            let unit = powers.pop_if(|last| last.variable as usize >= n).map(|unit| {
                Power::new(unit.variable as usize - n + self.monomials.variables(), unit.exponent)
            });
            terms.push((powers, (self.monomials.intern(unit.as_slice())?, c.clone())));
        }
        sort_by(&mut terms, |a, b| a.0.cmp(&b.0));

        // The stack has an entry for each power of the latest term.
        let mut stack: Vec<Pending<F>> = Vec::new();
        let mut total = Vec::new();
        let mut terms = terms.into_iter();
        loop {
            let next = terms.next();
            let powers = next.as_ref().map_or(&[][..], |(powers, _)| powers);
            let shared = stack.iter().zip(powers).take_while(|(own, new)| own.0 == **new).count();
            while stack.len() > shared
                && let Some((power, collected)) = stack.pop()
            {
                let cofactor = self.sum(collected, budget)?;
                let image = images.of(power, self, budget)?;
                let product = self.product(image, &cofactor, budget)?;
                stack.last_mut().map_or(&mut total, |top| &mut top.1).extend(product.into_terms());
            }
            let Some((powers, term)) = next else { return self.sum(total, budget) };
            stack.extend(powers[shared..].iter().map(|&power| (power, Vec::new())));
            stack.last_mut().map_or(&mut total, |top| &mut top.1).push(term);
        }
    }

    /// The product of `p` with `base` to the power `exponent`, where `p` commutes with `base`.
    fn times_power(
        &mut self,
        mut p: Polynomial<F>,
        base: &Polynomial<F>,
        mut exponent: u32,
        budget: &Budget,
    ) -> Result<Polynomial<F>> {
        let mut base = base.clone();
        while exponent > 0 {
            budget.check()?;
            // Squaring pays only for a single term. The powers of a sum are much longer than the sum itself.
            if base.len() <= 1 && exponent.is_multiple_of(2) {
                base = self.product(&base, &base, budget)?;
                exponent /= 2;
            } else {
                p = self.product(&base, &p, budget)?;
                exponent -= 1;
            }
        }
        Ok(p)
    }
}

/// The images of the variables, and those of their powers that have been needed so far.
struct PowersOfImages<'a, F: Field> {
    images: &'a [Polynomial<F>],
    known: BTreeMap<Power, Polynomial<F>>,
}

impl<F: Field> PowersOfImages<'_, F> {
    fn of<M: Monoid>(
        &mut self,
        power: Power,
        algebra: &mut Algebra<F, M>,
        budget: &Budget,
    ) -> Result<&Polynomial<F>> {
        let image = &self.images[power.variable as usize];
        if power.exponent == 1 {
            return Ok(image);
        }
        if !self.known.contains_key(&power) {
            let lower = self.known.range(Power { exponent: 0, ..power }..power).next_back();
            let (reached, start) = lower.map_or((1, image), |(own, p)| (own.exponent, p));
            let raised =
                algebra.times_power(start.clone(), image, power.exponent - reached, budget)?;
            self.known.insert(power, raised);
        }
        Ok(&self.known[&power])
    }
}
