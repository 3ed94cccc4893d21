//! The values of rational functions at a random point of a large finite field.

use dashu_base::BitTest;
use rand::RngExt;
use rand::rngs::StdRng;

use super::images::{Draws, ImageField, LARGE_CHARACTERISTIC, Montgomery};
use super::integers::Integers;
use super::multivariate::{ParameterRing, Polynomial};
use super::numbers::{Residues, Scalars};
use super::tables::{MOST_ELEMENTS, Tables};
use super::{Fraction, Functions, InFraction, word_prime};
use crate::field::integer::is_prime;
use crate::field::{Field, OtherElement};
use crate::run::{Budget, Result};

/// More than 2 to the this primes have 62 bits.
const BITS_OF_CHOICE: u32 = 55;

/// What a function comes to at a point.
pub struct Value<C> {
    /// `None` at a zero of the denominator.
    pub value: Option<C>,
    /// Bounds the degrees of both parts, and over the rationals also the words of their norms.
    pub height: usize,
}

/// Work with the values at one point.
pub trait PointUser {
    type Output;

    /// A polynomial of height h vanishes at the point with a chance below `h / 2^bits`.
    fn run<F: ImageField>(
        self,
        field: F,
        bits: u32,
        value: &mut dyn FnMut(&Fraction) -> Result<Value<F::Number>>,
    ) -> Result<Self::Output>;
}

struct Point<'a, N, F: ImageField, I> {
    ring: ParameterRing<'a, N>,
    field: F,
    /// Of a coefficient.
    image: I,
    /// For each parameter, the first powers of its coordinate.
    powers: Vec<Vec<F::Number>>,
}

impl<N: InFraction, F: ImageField, I: Fn(&N::Number) -> F::Number> Point<'_, N, F, I> {
    /// Adds the degrees to the `height`.
    fn polynomial(&mut self, p: &Polynomial<N>, height: &mut usize) -> Result<F::Number> {
        let Self { ring, field, .. } = *self;
        let mut terms = Vec::from_iter(p.coefficients().map(&self.image));
        for (x, degree) in ring.degrees(p).into_iter().enumerate().filter(|&(_, d)| d > 0) {
            let degree = degree as usize;
            *height += degree;
            let powers = &mut self.powers[x];
            if powers.len() <= degree {
                ring.budget.reserve(2 * degree * size_of::<F::Number>())?;
                *powers = field.powers(&powers[1], 2 * degree)?;
            }
            for (term, exponent) in terms.iter_mut().zip(ring.exponents(p, x)) {
                *term = field.multiply(term, &powers[exponent as usize])?;
            }
            ring.budget.count(4 + 2 * terms.len() / F::PRODUCTS_PER_UNIT)?;
        }
        terms.iter().try_fold(field.zero(), |sum, term| field.add(&sum, term))
    }

    fn value(&mut self, a: &Fraction, has_norms: bool) -> Result<Value<F::Number>> {
        let field = self.field;
        let mut height = if has_norms { a.cost() } else { 0 };
        let above = self.polynomial(&N::inside(a).numerator, &mut height)?;
        let below = self.polynomial(&N::inside(a).denominator, &mut height)?;
        if field.is_zero(&below) {
            return Ok(Value { value: None, height });
        }
        Ok(Value { value: Some(field.multiply(&above, &field.invert(&below)?)?), height })
    }
}

/// The arguments of [`Functions::at_random_point`].
struct Trial<'a, U> {
    functions: &'a Functions,
    user: U,
    random: &'a mut StdRng,
    budget: &'a Budget,
}

impl<U: PointUser> Trial<'_, U> {
    fn run<N: InFraction, F: ImageField>(
        self,
        numbers: N,
        field: F,
        bits: u32,
        image: impl Fn(&N::Number) -> F::Number,
    ) -> Result<Option<U::Output>> {
        let parameters = self.functions.names.len();
        let ring = ParameterRing { numbers, parameters, budget: self.budget };
        let coordinate = |_| field.powers(&field.draw(&mut Draws(self.random.random()))?, 1);
        let powers = (0..parameters).map(coordinate).collect::<Result<_>>()?;
        let mut point = Point { ring, field, image, powers };
        let has_norms = self.functions.base.is_rationals();
        self.user.run(field, bits, &mut |a| point.value(a, has_norms)).map(Some)
    }
}

impl Functions {
    /// `None` if the base has no quick images.
    pub fn at_random_point<U: PointUser>(
        &self,
        user: U,
        random: &mut StdRng,
        budget: &Budget,
    ) -> Result<Option<U::Output>> {
        let base = &self.base;
        let trial = Trial { functions: self, user, random, budget };
        if base.is_rationals() {
            let mut odd =
                std::iter::repeat_with(|| trial.random.random_range(1 << 61..1_u64 << 62) | 1);
            let field =
                Montgomery::new(odd.find(|&p| is_prime(&p.into())).expect("there is no end"));
            return trial
                .run(Integers { budget }, field, BITS_OF_CHOICE - 1, |c| field.of_integer(c));
        }
        let residues = word_prime(base).map(|p| Residues { p, field: base });
        if let Some(residues) = residues.filter(|residues| residues.p > MOST_ELEMENTS as u64) {
            let field = Montgomery::new(residues.p);
            return trial.run(residues, field, field.p.ilog2() - 1, |&c| field.of_words(&[c]));
        }
        let bits = base.characteristic().bit_len();
        if bits > LARGE_CHARACTERISTIC {
            // A coordinate is the residue of a random word.
            let scalars = Scalars { field: base, budget };
            return trial.run(scalars, scalars, bits.min(64) as u32 - 2, Clone::clone);
        }
        let Some(tables) = Tables::of(base, budget)? else { return Ok(None) };
        let field = &*tables;
        match residues {
            Some(residues) => trial.run(residues, field, field.bits(), |&c| field.of_residue(c)),
            None => trial
                .run(Scalars { field: base, budget }, field, field.bits(), |c| field.of_scalar(c)),
        }
    }
}
