//! Weights for the variables, under which one of two polynomials has a single heaviest term.
//!
//! With `x` replaced by `t^weight x`, the gcd then has a monomial for its leading coefficient in
//! `t`. So its monic images in `t` fit together as they are, and it has no content to look for.

use std::cmp::Reverse;

use crate::arith::Draws;
use crate::run::{Budget, Result};

/// The range of random weights grows after this many draws. Small weights keep the degrees low.
const DRAWS_PER_RANGE: u64 = 4;

/// The exponent vectors of a polynomial, one after the other.
pub struct Support {
    pub exponents: Vec<u32>,
    pub variables: usize,
}

impl Support {
    pub fn vectors(&self) -> impl Iterator<Item = &[u32]> {
        self.exponents.chunks_exact(self.variables)
    }

    pub fn vector(&self, term: usize) -> &[u32] {
        &self.exponents[term * self.variables..][..self.variables]
    }

    pub fn weighed(&self, weights: &[i64]) -> Vec<i64> {
        let weight = |m: &[u32]| m.iter().zip(weights).map(|(&e, w)| i64::from(e) * w).sum();
        self.vectors().map(weight).collect()
    }
}

pub struct Weights {
    pub weights: Vec<i64>,
    /// A variable of weight 1 or -1, whose exponent follows from the others and that of `t`.
    pub main: usize,
    /// The polynomial with a single heaviest term, and that term.
    pub polynomial: usize,
    pub term: usize,
}

impl Weights {
    /// Finds weights that single out a heaviest term. The `degrees` are those of the target. The
    /// variable of the highest degree is best left to `t`, as it then needs no interpolation.
    pub fn find(
        supports: &[Support; 2],
        degrees: &[u32],
        draws: &mut Draws,
        budget: &Budget,
    ) -> Result<Self> {
        let mut highest_first = Vec::from_iter(0..degrees.len());
        highest_first.sort_by_key(|&x| Reverse(degrees[x]));
        let mut attempt = 0;
        loop {
            budget.count((supports[0].exponents.len() + supports[1].exponents.len()) / 8)?;
            let single = highest_first.get(attempt).copied();
            let range = match attempt.checked_sub(degrees.len()) {
                Some(drawn) => 2 + (drawn as u64 / DRAWS_PER_RANGE).pow(2),
                None => 1,
            };
            let mut weights = Vec::from_iter(degrees.iter().map(|_| draws.below(range) as i64));
            let main = single.unwrap_or(highest_first[0]);
            weights[main] = 1;
            if let Some(found) = Self::if_separating(supports, weights, main) {
                return Ok(found);
            }
            attempt += 1;
        }
    }

    /// The `weights` or their negatives, if one of the polynomials has a single heaviest term under them.
    fn if_separating(supports: &[Support; 2], weights: Vec<i64>, main: usize) -> Option<Self> {
        for (polynomial, support) in supports.iter().enumerate() {
            let all = support.weighed(&weights);
            for (sign, extreme) in [(1, all.iter().max()?), (-1, all.iter().min()?)] {
                let mut extremes = (0..all.len()).filter(|&term| all[term] == *extreme);
                if let (Some(term), None) = (extremes.next(), extremes.next()) {
                    let weights = weights.iter().map(|weight| sign * weight).collect();
                    return Some(Self { weights, main, polynomial, term });
                }
            }
        }
        None
    }
}
