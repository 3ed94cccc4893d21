//! Gcds over the integers, from their images modulo primes of 62 bits.

use dashu_base::BitTest;
use dashu_int::{IBig, UBig};

use super::super::images::{ImageField, Montgomery};
use super::super::integers::Integers;
use super::super::numbers::{Arithmetic, Numbers};
use super::problem::Target;
use super::{Factors, Gcds, Search};
use crate::field::integer::is_prime;
use crate::run::{Budget, Result};

/// How far the greatest primes below 2^62 are from it. Further ones are searched for.
const GAPS: [u64; 10] = [57, 87, 117, 143, 153, 167, 171, 195, 203, 273];
/// Integers that are all this many bits shorter than the modulus are worth a trial division.
const SPARE_BITS: usize = 10;

/// The coefficients of a polynomial modulo several primes, as remainders of least absolute value.
#[derive(Default)]
pub struct Remainders {
    pub monomials: Vec<Vec<u32>>,
    pub values: Vec<IBig>,
    pub modulus: IBig,
}

impl Remainders {
    /// Garner's step. Says whether the image has the monomials of those before it.
    pub fn add(
        &mut self,
        field: Montgomery,
        monomials: Vec<Vec<u32>>,
        images: impl ExactSizeIterator<Item = u64>,
        budget: &Budget,
    ) -> Result<bool> {
        if self.values.is_empty() {
            *self = Self { monomials, values: vec![IBig::ZERO; images.len()], modulus: IBig::ONE };
        } else if monomials != self.monomials {
            return Ok(false);
        }
        budget.count(images.len() * (4 + Integers::length(&self.modulus)))?;
        let inverse = field.invert(&field.of_integer(&self.modulus))?;
        let p = field.p as i64;
        for (c, image) in self.values.iter_mut().zip(images) {
            let error = field.sum(image, field.negate(&field.of_integer(c)));
            let digit = field.residue(field.product(error, inverse)) as i64;
            *c += &self.modulus * if digit > p / 2 { digit - p } else { digit };
        }
        self.modulus *= field.p;
        Ok(true)
    }

    /// How many bits the longest falls short of the modulus.
    fn spare_bits(&self) -> usize {
        self.modulus.bit_len() - self.values.iter().map(BitTest::bit_len).max().unwrap_or(0)
    }
}

impl<N: Numbers> Search<'_, N> {
    pub(super) fn next_prime(&mut self) -> Montgomery {
        loop {
            let gap =
                (self.gap + 1..).find(|gap| *gap > GAPS[GAPS.len() - 1] || GAPS.contains(gap));
            self.gap = gap.expect("the range has no end");
            let p = (1 << 62) - self.gap;
            if GAPS.contains(&self.gap) || is_prime(&UBig::from(p)) {
                return Montgomery::new(p);
            }
        }
    }
}

impl Gcds for Integers<'_> {
    fn attempt(search: &mut Search<Self>) -> Result<Option<Factors<Self>>> {
        let ring = search.ring;
        let mut field = search.next_prime();
        let mut images = search.images(field, |c| field.of_integer(c))?;
        let Some(plan) = images.plan()? else { return Ok(None) };
        if plan.is_trivial() {
            return search.verified(&plan, ring.one());
        }
        // A multiple of the target's leading coefficient, which makes the images fit together.
        let lead = match plan.target {
            Target::Gcd => ring.numbers.content(search.pair.iter().map(|p| p.lead()))?,
            Target::Cofactor(i) => search.pair[i].lead().clone(),
        };
        let words: usize =
            search.pair.iter().flat_map(|p| p.coefficients()).map(Self::length).sum();
        let mut remainders = Remainders::default();
        loop {
            ring.budget.count(words / 2)?;
            let Some(found) = images.interpolate(&plan, ring.parameters, &mut search.draws)? else {
                return Ok(None);
            };
            let scale = field.of_integer(&lead);
            let scaled = found.coefficients.iter().map(|&c| field.product(c, scale));
            if scale == 0 || !remainders.add(field, found.monomials, scaled, ring.budget)? {
                return Ok(None);
            }
            if remainders.spare_bits() > SPARE_BITS && remainders.values.last() == Some(&lead) {
                let candidate = ring.of_terms(&remainders.monomials, remainders.values.clone())?;
                if let Some(factors) = search.verified(&plan, candidate)? {
                    return Ok(Some(factors));
                }
                // With a whole prime to spare, more of them would not help.
                if remainders.spare_bits() > field.p.bit_len() {
                    return Ok(None);
                }
            }
            field = search.next_prime();
            images = search.images(field, |c| field.of_integer(c))?;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_listed_moduli_are_prime() {
        assert!(GAPS.iter().all(|gap| is_prime(&UBig::from((1 << 62) - gap))));
    }
}
