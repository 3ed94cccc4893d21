//! Products and powers in a text, with bounds that stop a short text from asking for the impossible.

use std::collections::VecDeque;

use dashu_int::{IBig, UBig};
use rustc_hash::FxHashSet;

use super::size::{MOST_DIGITS, Size, too_many_digits};
use crate::algebra::{Algebra, Polynomial};
use crate::field::{AnyField, Field};
use crate::monomial::{Monoid, Monomial, ONE, Power};
use crate::run::{Budget, Result, bad_input};

/// Products of two terms that any text may ask for, beyond some for each of its bytes.
const FREE_PRODUCTS: usize = 12_000_000;

pub struct Expansion<'a, F: Field, M> {
    pub algebra: &'a mut Algebra<F, M>,
    field: &'a AnyField,
    pub budget: &'a Budget,
    allowance: usize,
}

impl<'a, F: Field, M: Monoid> Expansion<'a, F, M> {
    pub fn new(
        algebra: &'a mut Algebra<F, M>,
        field: &'a AnyField,
        text_length: usize,
        budget: &'a Budget,
    ) -> Self {
        // Even expanded, a coefficient with parameters or roots is built by sums and powers.
        let is_prime_field = field.constants().is_empty();
        let per_byte = if is_prime_field { 8 } else { 256 };
        Self { algebra, field, budget, allowance: FREE_PRODUCTS + per_byte * text_length }
    }

    fn afford(&self, products: usize) -> Result<()> {
        if products > self.allowance {
            return Err(bad_input!(
                "this expands to too many terms: the limit is {FREE_PRODUCTS} products of terms"
            ));
        }
        Ok(())
    }

    fn spend(&mut self, products: usize) -> Result<()> {
        self.afford(products)?;
        let before = self.allowance;
        self.allowance -= products;
        if before >> 8 == self.allowance >> 8 { Ok(()) } else { self.budget.check() }
    }

    /// An exact decimal number.
    pub fn number(&mut self, text: &str) -> Result<F::Element> {
        if let Ok(small) = text.parse::<i64>() {
            return Ok(self.algebra.field.integer(&small.into()));
        }
        if text.len() > MOST_DIGITS {
            return Err(too_many_digits());
        }
        self.budget.check()?;
        let (whole, decimals) = text.split_once('.').unwrap_or((text, ""));
        self.spend(Size::of_number(text.len() / 19).sum(Size::of_number(decimals.len() / 19)))?;
        let field = &self.algebra.field;
        let numerator: IBig =
            [whole, decimals].concat().parse().map_err(|_| bad_input!("this is no number"))?;
        // In lowest terms first, so that 0.5 is a number modulo 5.
        let (numerator, denominator) =
            dashu_ratio::RBig::from_parts(numerator, UBig::from(10_u8).pow(decimals.len()))
                .into_parts();
        if denominator.is_one() {
            Ok(field.integer(&numerator))
        } else {
            field.fraction(&numerator, denominator.as_ibig(), self.budget)
        }
    }

    fn size(&self, c: &F::Element) -> Size {
        Size::of(&self.algebra.field, c)
    }

    pub fn scalar_product(&mut self, a: &F::Element, b: &F::Element) -> Result<F::Element> {
        self.spend(self.size(a).product(self.size(b), self.field)?)?;
        self.algebra.field.multiply(a, b, self.budget)
    }

    pub fn inverse(&mut self, a: &F::Element) -> Result<F::Element> {
        self.spend(self.size(a).inverse(self.field))?;
        self.algebra.field.invert(a, self.budget)
    }

    pub fn scalar_power(&mut self, base: &F::Element, exponent: u32) -> Result<F::Element> {
        let mut power = self.algebra.field.one();
        for bit in (0..u32::BITS - exponent.leading_zeros()).rev() {
            power = self.scalar_product(&power, &power)?;
            if exponent >> bit & 1 == 1 {
                power = self.scalar_product(&power, base)?;
            }
        }
        Ok(power)
    }

    /// The product of `coefficient` and the `powers`, in their order.
    pub fn term(&mut self, coefficient: F::Element, powers: &[Power]) -> Result<Polynomial<F>> {
        let m = self.algebra.monomials.intern(powers)?;
        self.spend(1 + self.letters(m))?;
        Ok(self.algebra.term(m, coefficient))
    }

    /// What a monomial costs beyond a short one.
    fn letters(&self, m: Monomial) -> usize {
        let monomials = &self.algebra.monomials;
        if M::COMMUTATIVE { monomials.variables() / 64 } else { monomials.degree(m) as usize / 32 }
    }

    /// The cost of a product whose factors commute.
    fn price(&self, a: &Polynomial<F>, b: &Polynomial<F>) -> Result<usize> {
        let [x, y] = [a, b]
            .map(|p| p.coefficients.iter().map(|c| self.size(c)).fold(Size::default(), Size::max));
        let longest =
            |p: &Polynomial<F>| p.monomials.iter().map(|&m| self.letters(m)).max().unwrap_or(0);
        let pair = x.product(y, self.field)? + longest(a) + longest(b);
        Ok(a.len().saturating_mul(b.len()).saturating_mul(pair))
    }

    pub fn product(&mut self, a: &Polynomial<F>, b: &Polynomial<F>) -> Result<Polynomial<F>> {
        self.spend(self.price(a, b)?)?;
        // What commutation rules cost shows only as they are applied.
        self.algebra.commutation.iter_mut().for_each(|rules| rules.allowance = self.allowance);
        let product = self.algebra.product(a, b, self.budget);
        if let Some(rules) = &mut self.algebra.commutation {
            self.allowance = std::mem::replace(&mut rules.allowance, usize::MAX);
        }
        product
    }

    pub fn sum(&mut self, mut terms: Vec<(Monomial, F::Element)>) -> Result<Polynomial<F>> {
        self.spend(terms.iter().map(|(_, c)| self.size(c).sum(Size::of_number(1))).sum())?;
        let mut seen = FxHashSet::with_capacity_and_hasher(terms.len(), Default::default());
        if !terms.iter().all(|&(m, _)| seen.insert(m)) {
            terms.sort_by_key(|&(m, _)| m);
            let like_terms = terms.chunk_by(|a, b| a.0 == b.0);
            terms = like_terms.map(|like| self.collect(like)).collect::<Result<_>>()?;
        }
        self.algebra.sum(terms, self.budget)
    }

    /// Adds in a balanced tree, as a running sum of fractions takes quadratic time.
    fn collect(&mut self, like: &[(Monomial, F::Element)]) -> Result<(Monomial, F::Element)> {
        let mut queue = VecDeque::from_iter(like.iter().map(|(_, c)| c.clone()));
        loop {
            let a = queue.pop_front().expect("a sum is left");
            let Some(b) = queue.pop_front() else { return Ok((like[0].0, a)) };
            self.spend(self.size(&a).sum(self.size(&b)))?;
            queue.push_back(self.algebra.field.add(&a, &b, self.budget)?);
        }
    }

    pub fn power(&mut self, base: &Polynomial<F>, exponent: u32) -> Result<Polynomial<F>> {
        let mut power = self.algebra.term(ONE, self.algebra.field.one());
        if base.len() <= 1 {
            for bit in (0..u32::BITS - exponent.leading_zeros()).rev() {
                power = self.product(&power, &power)?;
                if exponent >> bit & 1 == 1 {
                    power = self.product(&power, base)?;
                }
            }
            return Ok(power);
        }
        for remaining in (1..=exponent as usize).rev() {
            // No later factor is much cheaper than this one, so a hopeless power is refused early.
            self.afford(self.price(&power, base)?.saturating_mul(remaining))?;
            power = self.product(&power, base)?;
        }
        Ok(power)
    }
}
