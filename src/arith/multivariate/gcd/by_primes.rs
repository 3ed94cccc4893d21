//! Gcds over the integers, from their images modulo primes of 62 bits (Brown, 1971).
//!
//! The images are scaled to the same leading coefficient, and combined until the integers stop growing.
//! A division then proves the candidate.

use dashu_base::BitTest;

use super::problem::Target;
use super::{CommonFactor, Gcds, Search};
use crate::arith::{CommutativeRing, GcdDomain, Integers, Lifting, Montgomery};
use crate::run::{Budget, Result};

/// The terms of a polynomial whose coefficients are known modulo several primes.
#[derive(Default)]
pub struct LiftedTerms {
    pub monomials: Vec<Vec<u32>>,
    pub coefficients: Lifting,
}

impl LiftedTerms {
    /// Takes in the image at a further prime, and says whether the coefficients have been combined anew. The result
    /// is `None` if the image has other monomials than those before it.
    pub fn add(
        &mut self,
        field: &Montgomery<1>,
        monomials: Vec<Vec<u32>>,
        images: &[[u64; 1]],
        budget: &Budget,
    ) -> Result<Option<bool>> {
        if self.monomials.is_empty() {
            self.monomials = monomials;
        } else if monomials != self.monomials {
            return Ok(None);
        }
        self.coefficients.add(field, images, budget).map(Some)
    }
}

impl Gcds for Integers {
    fn attempt(search: &mut Search<Self>) -> Result<Option<CommonFactor<Self>>> {
        let ring = search.ring;
        let mut field = search.primes.next_field();
        let mut images = search.images(&field, |c| field.integer(c))?;
        let Some(plan) = images.plan()? else { return Ok(None) };
        if plan.is_trivial() {
            return search.verified(&plan, ring.one());
        }
        // The images are monic. Once scaled by `lead`, which is a multiple of the target's leading
        // coefficient, they are all images of one polynomial over the integers.
        let lead = match plan.target {
            Target::Gcd => {
                ring.numbers.content(search.pair.iter().map(|p| p.lead()), ring.budget)?
            }
            Target::Cofactor(i) => search.pair[i].lead().clone(),
        };
        let words: usize = search.pair.iter().flat_map(|p| p.coefficients()).map(Self::words).sum();
        let mut remainders = LiftedTerms::default();
        loop {
            ring.budget.count(words / 2)?;
            let Some(found) = images.interpolate(&plan, ring.parameters, &mut search.draws)? else {
                return Ok(None);
            };
            let scale = field.integer(&lead);
            let scaled =
                Vec::from_iter(found.coefficients.iter().map(|c| field.product(c, &scale)));
            if field.is_zero(&scale) {
                return Ok(None);
            }
            let Some(is_new) = remainders.add(&field, found.monomials, &scaled, ring.budget)?
            else {
                return Ok(None);
            };
            let lifted = &remainders.coefficients;
            if is_new && lifted.has_settled() && lifted.values.last() == Some(&lead) {
                let candidate = ring.of_terms(&remainders.monomials, lifted.values.clone())?;
                if let Some(factors) = search.verified(&plan, candidate)? {
                    return Ok(Some(factors));
                }
                // With a whole prime to spare, more of them would not help.
                if lifted.spare_bits() > field.prime().bit_len() {
                    return Ok(None);
                }
            }
            field = search.primes.next_field();
            images = search.images(&field, |c| field.integer(c))?;
        }
    }
}
