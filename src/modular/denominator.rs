//! The common denominator of a monic polynomial in one variable, from as few primes as its numerators need.
//!
//! All polynomials of a univariate representation have about the denominator of the first. Once that is known, the
//! primes need only cover the numerators, which halves their number. Two searches run side by side:
//!
//! - In a system with small coefficients, the denominator grows by small factors from the leading coefficient down.
//!   Each factor is then cheap to reconstruct.
//! - In a generic system the second coefficient has the whole denominator already, and a
//!   [lattice](SharedDenominator) finds it.

use dashu_base::BitTest;
use dashu_int::UBig;

use super::reconstruction::MARGIN;
use crate::arith::Draws;
use crate::arith::integer::{
    Chinese, FRACTIONS, Finding, SharedDenominator, reconstruct_denominator,
};
use crate::field::SmallPrime;
use crate::run::{Budget, Result};

/// With fewer primes than this, the lattice would cost more than it can save.
const FEWEST_PRIMES: usize = 10;
/// The lattice takes combinations of all coefficients, with factors below this.
const FACTOR_BOUND: u64 = 64;

pub struct DenominatorSearch {
    /// The number of coefficients, from the leading one on, whose denominators divide the one so far.
    covered: usize,
    so_far: UBig,
    /// The lattice, unless it has failed.
    lattice: Option<SharedDenominator>,
    /// The number of primes that the lattice has taken in.
    primes: usize,
}

impl Default for DenominatorSearch {
    fn default() -> Self {
        Self {
            covered: 0,
            so_far: UBig::ONE,
            lattice: Some(SharedDenominator::default()),
            primes: 0,
        }
    }
}

impl DenominatorSearch {
    /// The denominator, or `None` while the primes do not suffice. The polynomial has these descending `residues`.
    pub fn advance(
        &mut self,
        fields: &[SmallPrime],
        chinese: &Chinese,
        residues: &[Vec<i32>],
        budget: &Budget,
    ) -> Result<Option<UBig>> {
        match self.by_small_factors(chinese, residues, budget)? {
            None => self.by_lattice(fields, residues, budget),
            found => Ok(found),
        }
    }

    /// Takes the new primes into the lattice, and returns the denominator if that shows it.
    pub fn by_lattice(
        &mut self,
        fields: &[SmallPrime],
        residues: &[Vec<i32>],
        budget: &Budget,
    ) -> Result<Option<UBig>> {
        while fields.len() >= FEWEST_PRIMES
            && let Some((lattice, &field)) = self.lattice.as_mut().zip(fields.get(self.primes))
        {
            let finding =
                lattice.add(field, combinations(field, &residues[self.primes]), budget)?;
            self.primes += 1;
            match finding {
                Finding::Nothing => {}
                Finding::Dependent => self.lattice = None,
                Finding::Denominator(denominator) => return Ok(Some(denominator)),
            }
        }
        Ok(None)
    }

    /// Covers further coefficients, and returns the denominator if that was all.
    pub fn by_small_factors(
        &mut self,
        chinese: &Chinese,
        residues: &[Vec<i32>],
        budget: &Budget,
    ) -> Result<Option<UBig>> {
        let mut scale = chinese.scale(&self.so_far);
        while self.covered < residues[0].len() {
            budget.check()?;
            let scaled = chinese.combine(residues.iter().map(|image| image[self.covered]), &scale);
            if !scaled.is_zero() && scaled.bit_len() + MARGIN > chinese.modulus().bit_len() {
                let Some(factor) =
                    reconstruct_denominator(&scaled, chinese.modulus(), MARGIN, budget)?
                else {
                    return Ok(None);
                };
                scale = chinese.rescale(&scale, &factor);
                self.so_far *= factor;
            }
            self.covered += 1;
        }
        Ok(Some(self.so_far.clone()))
    }
}

/// The residues of some combinations of the coefficients, which are the same at every prime.
fn combinations(field: SmallPrime, residues: &[i32]) -> [i32; FRACTIONS] {
    let mut draws = Draws::default();
    let mut term = |&c: &i32| i128::from(c) * i128::from(draws.below(FACTOR_BOUND));
    std::array::from_fn(|_| {
        field.centre(
            (residues.iter().map(&mut term).sum::<i128>() % i128::from(field.prime())) as i32,
        )
    })
}
