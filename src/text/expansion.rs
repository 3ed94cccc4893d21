//! The arithmetic of the parser, with limits that keep a short text from asking for an impossible expansion.
//!
//! A text such as `(x+y+z)^100000` is short, but its value cannot be computed. So each text has an *allowance* of
//! work, which grows with its length and is measured in products of two short terms. The cost of each operation is
//! estimated and deducted before the operation is done.

use std::collections::VecDeque;

use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;
use rustc_hash::FxHashSet;

use super::size::{DIGITS_PER_WORD, MOST_DIGITS, Size, too_many_digits};
use crate::algebra::{Algebra, Polynomial};
use crate::field::{AnyField, Field, Rationals};
use crate::monomial::{Monoid, Monomial, ONE, Power};
use crate::run::{Budget, Pace, Result, bad_input};

/// The allowance that every text has, whatever its length.
const FREE_PRODUCTS: usize = 12_000_000;
/// The allowance that each byte of the text adds.
const PER_BYTE: usize = 8;
/// The allowance per byte in a field with parameters or roots. It is greater, because even in an expanded polynomial
/// such a coefficient is built by sums and powers.
const PER_BYTE_WITH_CONSTANTS: usize = 256;
/// The cost of a product rises by one for every this many variables of the ring.
const VARIABLES_PER_PRODUCT: usize = 64;
/// The cost of a product rises by one for every this many letters of a word.
const LETTERS_PER_PRODUCT: usize = 32;
/// The approximate number of machine words that a product of short terms touches.
const WORDS_PER_PRODUCT: usize = 16;

/// An algebra in which each operation is paid for from the allowance of a text.
pub struct Expansion<'a, F: Field, M> {
    pub algebra: &'a mut Algebra<F, M>,
    pub field: &'a AnyField,
    pub budget: &'a Budget,
    pace: Pace<'a>,
    /// The number of products of terms that may still be formed.
    allowance: usize,
}

impl<'a, F: Field, M: Monoid> Expansion<'a, F, M> {
    pub fn new(
        algebra: &'a mut Algebra<F, M>,
        field: &'a AnyField,
        text_length: usize,
        budget: &'a Budget,
    ) -> Self {
        let is_prime_field = field.generators().is_empty();
        let per_byte = if is_prime_field { PER_BYTE } else { PER_BYTE_WITH_CONSTANTS };
        let allowance = FREE_PRODUCTS + per_byte * text_length;
        Self { algebra, field, budget, pace: budget.pace(), allowance }
    }

    /// Fails if the allowance does not cover this many `products`, but deducts nothing.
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
        self.allowance -= products;
        self.pace.step(products * WORDS_PER_PRODUCT)
    }

    /// The decimal number `text` times `10^exponent`, exactly.
    pub fn number(&mut self, text: &str, exponent: i32) -> Result<F::Element> {
        if exponent == 0
            && let Ok(small) = text.parse::<i64>()
        {
            return Ok(self.algebra.field.integer(&small.into()));
        }
        let zeros = exponent.unsigned_abs() as usize;
        if text.len() + zeros > MOST_DIGITS {
            return Err(too_many_digits());
        }
        self.budget.check()?;
        let (whole, decimals) = text.split_once('.').unwrap_or((text, ""));
        let shift = i64::from(exponent) - decimals.len() as i64;
        let places = shift.unsigned_abs() as usize;
        let size = |digits: usize| Size::of_number(digits / DIGITS_PER_WORD);
        // The second summand pays for the last squaring, which is most of the cost of the power of ten.
        self.spend(size(text.len()).sum(size(places)) + size(zeros / 2).sum(size(zeros / 2)))?;

        let digits: IBig =
            [whole, decimals].concat().parse().map_err(|_| bad_input!("this is no number"))?;
        let power = UBig::from(10_u8).pow(places);
        // The fraction is reduced before it is mapped to the field, so that 0.5 has a value modulo 5.
        let value = if shift < 0 {
            Rationals::in_lowest_terms(digits, power, self.budget)?
        } else {
            RBig::from(digits * power)
        };
        let (numerator, denominator) = value.into_parts();
        let field = &self.algebra.field;
        if denominator.is_one() {
            Ok(field.integer(&numerator))
        } else {
            field.fraction(&numerator, denominator.as_ibig(), self.budget)
        }
    }

    fn size(&self, c: &F::Element) -> Size {
        Size::of(&self.algebra.field, self.field, c)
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
        let degree = powers.iter().map(|power| u64::from(power.exponent)).sum();
        self.algebra.monomials.make_room(degree, self.budget)?;
        let m = self.algebra.monomials.intern(powers)?;
        self.spend(1 + self.extra_cost(m))?;
        Ok(self.algebra.term(m, coefficient))
    }

    /// The monomial `m` times the unit vector of this `component`.
    pub fn in_component(&mut self, m: Monomial, component: usize) -> Result<Monomial> {
        self.budget.check()?;
        let monomials = &mut self.algebra.monomials;
        let mut powers = monomials.powers_of(m);
        powers.push(Power::new(monomials.variables(), component as u32));
        monomials.intern(&powers)
    }

    /// The extra cost of the monomial `m`, compared with a short one.
    fn extra_cost(&self, m: Monomial) -> usize {
        let monomials = &self.algebra.monomials;
        if M::COMMUTATIVE {
            monomials.variables() / VARIABLES_PER_PRODUCT
        } else {
            monomials.degree(m) as usize / LETTERS_PER_PRODUCT
        }
    }

    /// The cost of the product of `a` and `b`, without that of any commutation rules.
    fn price(&self, a: &Polynomial<F>, b: &Polynomial<F>) -> Result<usize> {
        let largest = |p: &Polynomial<F>| {
            p.coefficients.iter().map(|c| self.size(c)).fold(Size::default(), Size::max)
        };
        let longest =
            |p: &Polynomial<F>| p.monomials.iter().map(|&m| self.extra_cost(m)).max().unwrap_or(0);
        let pair = largest(a).product(largest(b), self.field)? + longest(a) + longest(b);
        Ok(a.len().saturating_mul(b.len()).saturating_mul(pair))
    }

    pub fn product(&mut self, a: &Polynomial<F>, b: &Polynomial<F>) -> Result<Polynomial<F>> {
        self.spend(self.price(a, b)?)?;
        // The cost of commutation rules is not known in advance, so they get the allowance and pay as they go.
        if let Some(rules) = &mut self.algebra.commutation {
            rules.allowance = self.allowance;
        }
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

    /// Adds terms with the same monomial. They are added in a balanced tree, because a running sum of fractions
    /// takes quadratic time.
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
