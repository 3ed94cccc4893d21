//! The traits for rings, on which all arithmetic is written.
//!
//! A ring is a value, such as a modulus, and its elements are plain data that do not refer to it.
//! An operation that may take long is given the budget, and may fail. As in FLINT's generic rings,
//! every ring can be asked for an inverse. So an algorithm for fields also runs in `Z/n`, or in an
//! extension by a reducible polynomial, until it meets an element that has none.

use std::fmt::Debug;

use dashu_base::BitTest;
use dashu_int::{IBig, UBig};

use super::univariate::karatsuba;
use crate::run::{Budget, Result};

/// A commutative ring with 1. It must define six operations, and may replace the others by quicker ones.
pub trait CommutativeRing: Sized + Sync {
    /// Equal elements have equal representations.
    type Element: Clone + Debug + PartialEq + Send + Sync + 'static;

    /// Whether [`Self::polynomial_product`] takes quasi-linear time, and elements do not swell. Only
    /// then do Newton's division and the half-gcd pay, and only then are they compiled for the ring.
    const HAS_FAST_DIVISION: bool = false;
    /// Whether the ring is surely a field, and an inverse costs many products. Euclid's algorithm
    /// then scales short polynomials instead of inverting their leading coefficients.
    const AVOIDS_INVERSES: bool = false;

    fn integer(&self, value: &IBig) -> Self::Element;
    fn is_zero(&self, a: &Self::Element) -> bool;
    fn negate(&self, a: &Self::Element) -> Self::Element;
    fn add(&self, a: &Self::Element, b: &Self::Element, _: &Budget) -> Result<Self::Element>;
    fn multiply(&self, a: &Self::Element, b: &Self::Element, _: &Budget) -> Result<Self::Element>;
    /// Fails with `DivisionByZero` on zero, and with `ZeroDivisor` on any other element that is no unit.
    fn invert(&self, a: &Self::Element, _: &Budget) -> Result<Self::Element>;

    fn zero(&self) -> Self::Element {
        self.integer(&IBig::ZERO)
    }

    fn one(&self) -> Self::Element {
        self.integer(&IBig::ONE)
    }

    #[inline]
    fn subtract(
        &self,
        a: &Self::Element,
        b: &Self::Element,
        budget: &Budget,
    ) -> Result<Self::Element> {
        self.add(a, &self.negate(b), budget)
    }

    /// `sum += a * b`.
    #[inline]
    fn add_product(
        &self,
        sum: &mut Self::Element,
        a: &Self::Element,
        b: &Self::Element,
        budget: &Budget,
    ) -> Result<()> {
        *sum = self.add(sum, &self.multiply(a, b, budget)?, budget)?;
        Ok(())
    }

    /// The quotient of two integers. It fails if the denominator is no unit of the ring.
    fn fraction(&self, above: &IBig, below: &IBig, budget: &Budget) -> Result<Self::Element> {
        let inverse = self.invert(&self.integer(below), budget)?;
        self.multiply(&self.integer(above), &inverse, budget)
    }

    /// A power, by repeated squaring.
    fn power(
        &self,
        base: &Self::Element,
        exponent: &UBig,
        budget: &Budget,
    ) -> Result<Self::Element> {
        let Some(highest) = exponent.bit_len().checked_sub(1) else { return Ok(self.one()) };
        let mut power = base.clone();
        for bit in (0..highest).rev() {
            budget.check_at(bit)?;
            power = self.multiply(&power, &power, budget)?;
            if exponent.bit(bit) {
                power = self.multiply(&power, base, budget)?;
            }
        }
        budget.check().map(|()| power)
    }

    /// The powers of `base` with the exponents from 0 to `highest`. The caller counts the work.
    fn powers(
        &self,
        base: &Self::Element,
        highest: usize,
        budget: &Budget,
    ) -> Result<Vec<Self::Element>> {
        let mut powers = Vec::with_capacity(highest + 1);
        powers.push(self.one());
        for exponent in 0..highest {
            powers.push(self.multiply(&powers[exponent], base, budget)?);
        }
        Ok(powers)
    }

    /// Inverts all elements with a single inversion, that of their product (Montgomery's trick).
    fn invert_all(&self, all: &mut [Self::Element], budget: &Budget) -> Result<()> {
        let mut products = Vec::with_capacity(all.len() + 1);
        products.push(self.one());
        for (i, c) in all.iter().enumerate() {
            products.push(self.multiply(&products[i], c, budget)?);
        }
        let mut inverse = self.invert(&products[all.len()], budget)?;
        for (c, earlier) in all.iter_mut().zip(&products).rev() {
            let next = self.multiply(&inverse, c, budget)?;
            *c = self.multiply(&inverse, earlier, budget)?;
            inverse = next;
        }
        budget.count(self.work_of_products(3 * all.len(), &inverse))
    }

    /// About how many machine words the element has, as a measure of the work that it takes.
    #[inline]
    fn cost(&self, _: &Self::Element) -> usize {
        1
    }

    /// The work that a loop must count for this many products with elements like `factor`. It leaves
    /// out what the ring's operations count themselves.
    #[inline]
    fn work_of_products(&self, count: usize, factor: &Self::Element) -> usize {
        count * self.cost(factor)
    }

    /// `sums[i] += factor * row[i]`, as far as both go. The caller counts the work.
    #[inline]
    fn add_scaled(
        &self,
        sums: &mut [Self::Element],
        factor: &Self::Element,
        row: &[Self::Element],
        budget: &Budget,
    ) -> Result<()> {
        sums.iter_mut().zip(row).try_for_each(|(sum, c)| self.add_product(sum, factor, c, budget))
    }

    /// `sums[i] += a[i] * b[i]`, as far as all three go. The caller counts the work.
    #[inline]
    fn add_entrywise(
        &self,
        sums: &mut [Self::Element],
        [a, b]: [&[Self::Element]; 2],
        budget: &Budget,
    ) -> Result<()> {
        let mut terms = sums.iter_mut().zip(a.iter().zip(b));
        terms.try_for_each(|(sum, (a, b))| self.add_product(sum, a, b, budget))
    }

    /// Adds multiples of rows, none shorter than `sum`, to it. This counts its own work.
    fn add_rows(
        &self,
        sum: &mut [Self::Element],
        terms: &[(Self::Element, &[Self::Element])],
        budget: &Budget,
    ) -> Result<()> {
        terms.iter().try_for_each(|(factor, row)| {
            self.add_scaled(sum, factor, row, budget)?;
            budget.count(self.work_of_products(sum.len(), factor))
        })
    }

    /// All `a.len() + b.len() - 1` coefficients of the product of two polynomials, neither of which
    /// is empty. This counts its own work.
    fn polynomial_product(
        &self,
        a: &[Self::Element],
        b: &[Self::Element],
        budget: &Budget,
    ) -> Result<Vec<Self::Element>> {
        karatsuba(self, a, b, budget)
    }
}

/// An integral domain with gcds. The defaults are those of a field.
///
/// Among the associates of an element one is *normalised*: in a field it is 1, among the integers
/// the positive one, and among polynomials the one with a normalised leading coefficient.
pub trait GcdDomain: CommutativeRing {
    /// The unit whose product with a nonzero `a` is normalised.
    fn normaliser(&self, a: &Self::Element, budget: &Budget) -> Result<Self::Element> {
        self.invert(a, budget)
    }

    /// `a / b` for a normalised `b`, or `None` if that does not divide `a`. The caller counts the work.
    #[inline]
    fn quotient(
        &self,
        a: Self::Element,
        _b: &Self::Element,
        _: &Budget,
    ) -> Result<Option<Self::Element>> {
        Ok(Some(a))
    }

    /// The normalised gcd of some elements, the first of which is not zero.
    fn content<'a>(
        &self,
        _: impl Iterator<Item = &'a Self::Element>,
        _: &Budget,
    ) -> Result<Self::Element> {
        Ok(self.one())
    }
}

/// A finite field with enough elements to evaluate and interpolate at random points.
pub trait ImageField: CommutativeRing {
    /// A pseudorandom element that is not zero.
    fn draw(&self, draws: &mut Draws, _: &Budget) -> Result<Self::Element>;
}

/// The generator SplitMix. The points for a gcd need only lack any special form, because the gcd is
/// verified. So a gcd always starts from the default, and draws nothing from the run's seed.
#[derive(Default)]
pub struct Draws(pub u64);

impl Draws {
    pub fn below(&mut self, bound: u64) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let z = (self.0 ^ self.0 >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let z = (z ^ z >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
        ((u128::from(z ^ z >> 31) * u128::from(bound)) >> 64) as u64
    }
}
