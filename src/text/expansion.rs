//! Products and powers in a text, with bounds that stop a short text from asking for the impossible.

use dashu_int::{IBig, UBig};

use crate::algebra::{Algebra, Polynomial};
use crate::field::Field;
use crate::monomial::{Monoid, ONE, Power};
use crate::run::{Budget, Result, bad_input};

const MOST_DIGITS: usize = 1_000_000;
/// 64-bit words in a number of that many digits.
const MOST_WORDS: usize = MOST_DIGITS / 19;
/// Products of two terms that any text may ask for, beyond a few for each of its bytes.
const FREE_PRODUCTS: usize = 12_000_000;

pub struct Expansion<'a, F: Field, M> {
    pub algebra: &'a mut Algebra<F, M>,
    budget: &'a Budget,
    allowance: usize,
}

impl<'a, F: Field, M: Monoid> Expansion<'a, F, M> {
    pub fn new(algebra: &'a mut Algebra<F, M>, text_length: usize, budget: &'a Budget) -> Self {
        Self { algebra, budget, allowance: FREE_PRODUCTS + 8 * text_length }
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
        let field = &self.algebra.field;
        if let Ok(small) = text.parse::<i64>() {
            return Ok(field.integer(&small.into()));
        }
        if text.len() > MOST_DIGITS {
            return Err(too_many_digits());
        }
        self.budget.check()?;
        let (whole, decimals) = text.split_once('.').unwrap_or((text, ""));
        let numerator: IBig =
            [whole, decimals].concat().parse().map_err(|_| bad_input!("this is no number"))?;
        // In lowest terms first, so that 0.5 is a number modulo 5.
        let (numerator, denominator) =
            dashu_ratio::RBig::from_parts(numerator, UBig::from(10_u8).pow(decimals.len()))
                .into_parts();
        if denominator.is_one() {
            Ok(field.integer(&numerator))
        } else {
            field.fraction(&numerator, denominator.as_ibig())
        }
    }

    pub fn scalar_product(&mut self, a: &F::Element, b: &F::Element) -> Result<F::Element> {
        let words = self.algebra.field.cost(a) + self.algebra.field.cost(b);
        if words > MOST_WORDS {
            return Err(too_many_digits());
        }
        self.spend(words)?;
        Ok(self.algebra.field.multiply(a, b))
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
    fn letters(&self, m: u32) -> usize {
        let monomials = &self.algebra.monomials;
        if M::COMMUTATIVE { monomials.variables() / 256 } else { monomials.degree(m) as usize / 32 }
    }

    /// The cost of a product, and the length of its longest coefficient.
    fn price(&self, a: &Polynomial<F>, b: &Polynomial<F>) -> (usize, usize) {
        let widest = |p: &Polynomial<F>| {
            p.coefficients.iter().map(|c| self.algebra.field.cost(c)).max().unwrap_or(0)
        };
        let longest =
            |p: &Polynomial<F>| p.monomials.iter().map(|&m| self.letters(m)).max().unwrap_or(0);
        let words = widest(a) + widest(b);
        (
            a.len()
                .saturating_mul(b.len())
                .saturating_mul(1 + words / 16 + longest(a) + longest(b)),
            words,
        )
    }

    pub fn product(&mut self, a: &Polynomial<F>, b: &Polynomial<F>) -> Result<Polynomial<F>> {
        let (products, words) = self.price(a, b);
        if words > MOST_WORDS {
            return Err(too_many_digits());
        }
        self.spend(products)?;
        self.algebra.product(a, b, self.budget)
    }

    pub fn sum(&mut self, terms: Vec<(u32, F::Element)>) -> Result<Polynomial<F>> {
        self.spend(terms.len())?;
        Ok(self.algebra.sum(terms))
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
            self.afford(self.price(&power, base).0.saturating_mul(remaining))?;
            power = self.product(&power, base)?;
        }
        Ok(power)
    }
}

fn too_many_digits() -> crate::run::Error {
    bad_input!("this number is past the limit of {MOST_DIGITS} digits")
}
