use num_prime::nt_funcs::is_prime64;
use rand::RngExt;
use rand::rngs::StdRng;
use rustc_hash::FxHashSet;

use crate::field::{Field, Scalar, SmallPrime, Stored};
use crate::run::{Budget, Result, bad_input};

const LEAST: u32 = SmallPrime::BOUND / 2;

/// The images of rational numbers, or `None` if the prime divides a denominator.
pub fn residues(field: SmallPrime, rationals: &[Scalar]) -> Option<Vec<i32>> {
    // Neighbours often share their denominator.
    let (mut denominator, mut inverse) = (&dashu_int::UBig::ONE, 1);
    let mut residues = Vec::with_capacity(rationals.len());
    for rational in rationals {
        let rational = dashu_ratio::RBig::inside(rational);
        if rational.denominator() != denominator {
            denominator = rational.denominator();
            inverse = field.inverse(field.integer(denominator.as_ibig()))?;
        }
        residues.push(field.product(field.integer(rational.numerator()), inverse));
    }
    Some(residues)
}

/// Primes of 31 bits, none twice, each with the input's image. A prime that divides a numerator
/// or a denominator of the input is passed over.
pub struct Primes<'a> {
    input: &'a [Vec<Scalar>],
    budget: &'a Budget,
    below: u32,
    used: FxHashSet<u32>,
}

impl<'a> Primes<'a> {
    pub fn new(input: &'a [Vec<Scalar>], budget: &'a Budget) -> Self {
        Self { input, budget, below: SmallPrime::BOUND, used: FxHashSet::default() }
    }

    /// The greatest prime not yet used.
    pub fn next(&mut self) -> Result<(SmallPrime, Vec<Vec<i32>>)> {
        while self.below > LEAST {
            self.below -= 1;
            if let Some(image) = self.take(self.below)? {
                return Ok(image);
            }
        }
        Err(bad_input!("the coefficients of the result are too long for the primes of 31 bits"))
    }

    pub fn random(&mut self) -> Result<(SmallPrime, Vec<Vec<i32>>)> {
        let mut random: StdRng = self.budget.random([1, self.budget.next_experiment(), 0]);
        loop {
            if let Some(image) = self.take(random.random_range(LEAST..SmallPrime::BOUND))? {
                return Ok(image);
            }
        }
    }

    fn take(&mut self, p: u32) -> Result<Option<(SmallPrime, Vec<Vec<i32>>)>> {
        if !is_prime64(p.into()) || !self.used.insert(p) {
            return Ok(None);
        }
        let field = SmallPrime::new(p);
        let mut image = Vec::new();
        for coefficients in self.input {
            self.budget.check()?;
            let Some(residues) = residues(field, coefficients).filter(|r| !r.contains(&0)) else {
                return Ok(None);
            };
            image.push(residues);
        }
        Ok(Some((field, image)))
    }
}
