//! The supply of primes for a lifting.

use num_prime::nt_funcs::is_prime64;
use rand::RngExt;
use rustc_hash::FxHashSet;

use super::image::{Image, RationalInput};
use crate::field::SmallPrime;
use crate::run::{Budget, Result, bad_input};

/// There are 50 million primes from here to the bound.
const LEAST: u32 = SmallPrime::BOUND / 2;

/// Primes of 31 bits, none twice, each as the input's image. A prime that divides a numerator
/// or a denominator of the input is passed over.
pub struct Primes<'a> {
    input: &'a RationalInput,
    budget: &'a Budget,
    below: u32,
    used: FxHashSet<u32>,
}

impl<'a> Primes<'a> {
    pub fn new(input: &'a RationalInput, budget: &'a Budget) -> Self {
        Self { input, budget, below: SmallPrime::BOUND, used: FxHashSet::default() }
    }

    /// The greatest prime not yet used.
    pub fn next(&mut self) -> Result<Image> {
        while self.below > LEAST {
            self.below -= 1;
            if let Some(image) = self.take(self.below)? {
                return Ok(image);
            }
        }
        Err(bad_input!("the coefficients of the result are too long for the primes of 31 bits"))
    }

    pub fn random(&mut self) -> Result<Image> {
        let mut random = self.budget.random([self.budget.next_experiment(), 0, 0]);
        loop {
            if let Some(image) = self.take(random.random_range(LEAST..SmallPrime::BOUND))? {
                return Ok(image);
            }
        }
    }

    fn take(&mut self, p: u32) -> Result<Option<Image>> {
        if !is_prime64(p.into()) || !self.used.insert(p) {
            return Ok(None);
        }
        self.input.image(p, self.budget)
    }
}
