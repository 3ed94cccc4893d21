//! Gcds over the integers, from their images modulo primes of 62 bits.

use dashu_base::BitTest;
use dashu_int::{IBig, UBig};

use super::super::images::{ImageField, Montgomery};
use super::super::integers::Integers;
use super::super::numbers::{Arithmetic, Numbers};
use super::problem::Target;
use super::{Factors, Gcds, Search};
use crate::field::integer::is_prime;
use crate::run::Result;

/// How far the greatest primes below 2^62 are from it. Further ones are searched for.
const GAPS: [u64; 10] = [57, 87, 117, 143, 153, 167, 171, 195, 203, 273];
/// Integers that are all this many bits shorter than the modulus are worth a trial division.
const SPARE_BITS: usize = 10;

impl Search<'_, Integers<'_>> {
    fn next_prime(&mut self) -> Montgomery {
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
        let mut monomials = Vec::new();
        let mut coefficients = Vec::new();
        let mut modulus = IBig::ONE;
        loop {
            let Some(found) = images.interpolate(&plan, ring.parameters, &mut search.draws)? else {
                return Ok(None);
            };
            if modulus.is_one() {
                coefficients.resize(found.monomials.len(), IBig::ZERO);
                monomials = found.monomials;
            } else if found.monomials != monomials {
                return Ok(None);
            }
            let scale = field.of_integer(&lead);
            if scale == 0 {
                return Ok(None);
            }
            // Garner's step, to the remainders of least absolute value.
            ring.budget.count(words / 2 + coefficients.len() * (4 + Self::length(&modulus)))?;
            let inverse = field.invert(&field.of_integer(&modulus))?;
            for (c, image) in coefficients.iter_mut().zip(found.coefficients) {
                let error =
                    field.sum(field.product(image, scale), field.negate(&field.of_integer(c)));
                let digit = field.residue(field.product(error, inverse)) as i64;
                let p = field.p as i64;
                *c += &modulus * if digit > p / 2 { digit - p } else { digit };
            }
            modulus *= field.p;
            if coefficients.iter().all(|c| c.bit_len() + SPARE_BITS < modulus.bit_len())
                && coefficients.last() == Some(&lead)
            {
                let candidate = ring.of_terms(&monomials, coefficients.clone())?;
                if let Some(factors) = search.verified(&plan, candidate)? {
                    return Ok(Some(factors));
                }
                // With a whole prime to spare, more of them would not help.
                if coefficients.iter().all(|c| c.bit_len() + field.p.bit_len() < modulus.bit_len())
                {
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
