//! The values of rational functions at a random point of a large finite field.

use dashu_base::BitTest;
use rand::RngExt;
use rand::rngs::StdRng;

use super::scalars::{LARGE_CHARACTERISTIC, Scalars};
use super::tables::{MOST_ELEMENTS, Tables};
use super::{Fraction, Functions, InFraction, word_prime};
use crate::arith::integer::is_prime;
use crate::arith::multivariate::{MultivariateRing, SparsePoly};
use crate::arith::{CommutativeRing, Draws, ImageField, Integers, Montgomery, WordResidues};
use crate::field::{Field, OtherElement};
use crate::run::{Budget, Result};

/// There are more than `2^BITS_OF_CHOICE` primes of 62 bits.
const BITS_OF_CHOICE: u32 = 55;

/// The value of a rational function at a point.
pub struct PointValue<C> {
    /// The value is `None` at a zero of the denominator.
    pub value: Option<C>,
    /// The height bounds the degrees of numerator and denominator, and over the rationals also the words of
    /// their norms.
    pub height: usize,
}

/// A computation with the values at one point, which works in any field of points.
pub trait PointUser {
    type Output;

    /// Runs the computation. A nonzero polynomial of height h vanishes at the point with a chance below
    /// `h / 2^bits`.
    fn run<F: ImageField>(
        self,
        field: &F,
        bits: u32,
        value: &mut dyn FnMut(&Fraction) -> Result<PointValue<F::Element>>,
    ) -> Result<Self::Output>;
}

struct PointEvaluator<'a, N, F: ImageField, I> {
    ring: MultivariateRing<'a, N>,
    field: &'a F,
    /// The map that takes a coefficient into the field.
    image: I,
    /// For each parameter, the first powers of its coordinate.
    powers: Vec<Vec<F::Element>>,
}

impl<N: InFraction, F: ImageField, I: Fn(&N::Element) -> F::Element> PointEvaluator<'_, N, F, I> {
    /// The value of a polynomial. Its degrees are added to the `height`.
    fn polynomial(&mut self, p: &SparsePoly<N>, height: &mut usize) -> Result<F::Element> {
        let Self { ring, field, .. } = *self;
        let budget = ring.budget;
        let mut terms = Vec::from_iter(p.coefficients().map(&self.image));
        for (x, degree) in ring.degrees(p).into_iter().enumerate().filter(|&(_, d)| d > 0) {
            let degree = degree as usize;
            *height += degree;
            let powers = &mut self.powers[x];
            if powers.len() <= degree {
                budget.reserve(2 * degree * size_of::<F::Element>())?;
                *powers = field.powers(&powers[1], 2 * degree, budget)?;
            }
            for (term, exponent) in terms.iter_mut().zip(ring.exponents(p, x)) {
                *term = field.multiply(term, &powers[exponent as usize], budget)?;
            }
            budget.count(4 + field.work_of_products(2 * terms.len(), &powers[0]))?;
        }
        terms.iter().try_fold(field.zero(), |sum, term| field.add(&sum, term, budget))
    }

    fn value(&mut self, a: &Fraction, has_norms: bool) -> Result<PointValue<F::Element>> {
        let field = self.field;
        let budget = self.ring.budget;
        let mut height = if has_norms { a.cost() } else { 0 };
        let above = self.polynomial(&N::inside(a).numerator, &mut height)?;
        let below = self.polynomial(&N::inside(a).denominator, &mut height)?;
        if field.is_zero(&below) {
            return Ok(PointValue { value: None, height });
        }
        Ok(PointValue {
            value: Some(field.multiply(&above, &field.invert(&below, budget)?, budget)?),
            height,
        })
    }
}

/// The arguments of [`Functions::at_random_point`].
struct RandomTrial<'a, U> {
    functions: &'a Functions,
    user: U,
    random: &'a mut StdRng,
    budget: &'a Budget,
}

impl<U: PointUser> RandomTrial<'_, U> {
    fn run<N: InFraction, F: ImageField>(
        self,
        numbers: N,
        field: &F,
        bits: u32,
        image: impl Fn(&N::Element) -> F::Element,
    ) -> Result<Option<U::Output>> {
        let parameters = self.functions.names.len();
        let budget = self.budget;
        let ring = MultivariateRing { numbers, parameters, budget };
        let coordinate =
            |_| field.powers(&field.draw(&mut Draws(self.random.random()), budget)?, 1, budget);
        let powers = (0..parameters).map(coordinate).collect::<Result<_>>()?;
        let mut point = PointEvaluator { ring, field, image, powers };
        let has_norms = self.functions.base.is_rationals();
        self.user.run(field, bits, &mut |a| point.value(a, has_norms)).map(Some)
    }
}

impl Functions {
    /// Runs `user` at a random point. It gives `None` if the base has no field of points with quick
    /// arithmetic.
    pub fn at_random_point<U: PointUser>(
        &self,
        user: U,
        random: &mut StdRng,
        budget: &Budget,
    ) -> Result<Option<U::Output>> {
        let base = &self.base;
        let trial = RandomTrial { functions: self, user, random, budget };
        if base.is_rationals() {
            let mut odd =
                std::iter::repeat_with(|| trial.random.random_range(1 << 61..1_u64 << 62) | 1);
            let field =
                &Montgomery::of_word(odd.find(|&p| is_prime(&p.into())).expect("there is no end"));
            return trial.run(Integers, field, BITS_OF_CHOICE - 1, |c| field.integer(c));
        }
        let residues = word_prime(base).map(WordResidues::new);
        if let Some(residues) =
            residues.filter(|residues| residues.modulus() > MOST_ELEMENTS as u64)
        {
            let field = &Montgomery::of_word(residues.modulus());
            return trial
                .run(residues, field, field.prime().ilog2() - 1, |&c| field.element_of_word(c));
        }
        let bits = base.characteristic().bit_len();
        if bits > LARGE_CHARACTERISTIC {
            // A coordinate is the residue of a random word.
            let scalars = Scalars { field: base };
            return trial.run(scalars, &scalars, bits.min(64) as u32 - 2, Clone::clone);
        }
        let Some(tables) = Tables::of(base, budget)? else { return Ok(None) };
        let field = &*tables;
        match residues {
            Some(residues) => trial.run(residues, field, field.bits(), |&c| field.of_residue(c)),
            None => trial.run(Scalars { field: base }, field, field.bits(), |c| field.of_scalar(c)),
        }
    }
}
