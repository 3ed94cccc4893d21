//! Any field as the coefficients of polynomials in the parameters. The rationals and the primes of
//! one word have quicker coefficients of their own.

use dashu_base::BitTest;
use dashu_int::{IBig, UBig};

use crate::arith::multivariate::Numbers;
use crate::arith::{CommutativeRing, Draws, GcdDomain, ImageField};
use crate::field::{AnyField, Scalar, Stored};
use crate::run::{Budget, Result};

/// With a characteristic of more bits, the prime field alone has enough points.
pub const LARGE_CHARACTERISTIC: usize = 32;
/// A dynamic call that allocates takes this much work.
const WORK_OF_A_CALL: usize = 4;

/// A residue modulo a prime of one word.
pub fn word(residue: &Scalar) -> u64 {
    UBig::inside(residue).as_words().first().copied().unwrap_or(0)
}

/// A field whose operations count their own work, because the loops over terms take them to be short.
#[derive(Clone, Copy)]
pub struct Scalars<'a> {
    pub field: &'a AnyField,
}

fn count_product(a: &Scalar, b: &Scalar, budget: &Budget) -> Result<()> {
    budget.count(WORK_OF_A_CALL + (a.cost() + b.cost()) / 2)
}

impl CommutativeRing for Scalars<'_> {
    type Element = Scalar;

    fn integer(&self, value: &IBig) -> Scalar {
        self.field.integer(value)
    }

    fn zero(&self) -> Scalar {
        self.field.zero()
    }

    fn is_zero(&self, a: &Scalar) -> bool {
        self.field.is_zero(a)
    }

    fn negate(&self, a: &Scalar) -> Scalar {
        self.field.negate(a)
    }

    fn add(&self, a: &Scalar, b: &Scalar, budget: &Budget) -> Result<Scalar> {
        budget.count(WORK_OF_A_CALL)?;
        self.field.add(a, b, budget)
    }

    fn multiply(&self, a: &Scalar, b: &Scalar, budget: &Budget) -> Result<Scalar> {
        count_product(a, b, budget)?;
        self.field.multiply(a, b, budget)
    }

    fn invert(&self, a: &Scalar, budget: &Budget) -> Result<Scalar> {
        self.field.invert(a, budget)
    }
}

impl GcdDomain for Scalars<'_> {}

impl Numbers for Scalars<'_> {
    type Sum = Option<Scalar>;

    fn accumulate(
        self,
        sum: &mut Self::Sum,
        a: &Scalar,
        b: &Scalar,
        budget: &Budget,
    ) -> Result<()> {
        count_product(a, b, budget)?;
        match sum {
            Some(sum) => self.field.add_product(sum, a, b, budget)?,
            None => *sum = Some(self.field.multiply(a, b, budget)?),
        }
        Ok(())
    }

    fn take(self, sum: &mut Self::Sum) -> Option<Scalar> {
        sum.take().filter(|sum| !self.is_zero(sum))
    }

    fn length(a: &Scalar) -> usize {
        a.cost()
    }
}

/// The characteristic must not be 0.
impl ImageField for Scalars<'_> {
    fn draw(&self, draws: &mut Draws, budget: &Budget) -> Result<Scalar> {
        /// A polynomial of this degree in each generator takes many values, even modulo 2.
        const DEGREE: usize = 24;
        let is_large = self.field.characteristic().bit_len() > LARGE_CHARACTERISTIC;
        let generators = if is_large { Vec::new() } else { self.field.generators() };
        loop {
            let mut integer = || self.integer(&draws.below(u64::MAX).into());
            let mut point = integer();
            for (_, generator) in generators.iter().cycle().take(DEGREE * generators.len()) {
                point = self.add(&self.multiply(&point, generator, budget)?, &integer(), budget)?;
            }
            if !self.is_zero(&point) {
                return Ok(point);
            }
        }
    }
}
