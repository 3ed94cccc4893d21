//! Rational reconstruction by workers. Its cost grows with the square of the number of primes, so for
//! long coefficients it outweighs the images.
//!
//! The caller lifts only a *sample* of the coefficients of each polynomial. That shows the polynomial's
//! denominator, and how many primes it needs. Once all have enough, the workers lift the polynomials,
//! in slices.

use std::ops::Range;

use borsh::{BorshDeserialize, BorshSerialize};
use dashu_int::UBig;
use dashu_ratio::RBig;

use super::job::WorkerRequest;
use crate::arith::integer::Chinese;
use crate::field::SmallPrime;
use crate::field::packing::Fractions;
use crate::modular::image::Image;
use crate::modular::primes::is_supplied;
use crate::modular::reconstruction::{Reconstruction, lift_list};
use crate::persist::Delegation;
use crate::run::{Budget, Result};

/// With fewer primes, a coefficient takes about as long to send as to lift.
pub const FEWEST_PRIMES: usize = 32;
const SAMPLE: usize = 4;
/// Other coefficients may be longer than those of the sample. So they get two more primes, and a
/// further one for every this many.
const PRIMES_PER_SPARE_ONE: usize = 64;
const RESIDUES_PER_TASK: usize = 1 << 20;

#[derive(Default)]
pub struct Spreading {
    /// For each polynomial, what its sample has shown.
    forecasts: Vec<Option<Forecast>>,
}

#[derive(Clone)]
struct Forecast {
    primes: usize,
    denominator: UBig,
}

/// Some coefficients of one polynomial, to be lifted.
#[derive(BorshSerialize, BorshDeserialize)]
pub struct Slice {
    /// Each prime, with the residues of the coefficients modulo it.
    images: Vec<(u32, Vec<i32>)>,
    likely_denominator: Vec<u8>,
}

impl Spreading {
    pub fn has_enough_primes(
        &mut self,
        reconstruction: &mut Reconstruction,
        budget: &Budget,
    ) -> Result<bool> {
        let count = reconstruction.fields.len();
        let chinese = Chinese::new(&reconstruction.fields, budget)?;
        self.forecasts.resize(reconstruction.residues.len(), None);
        for i in reconstruction.pending() {
            if self.forecasts[i].is_some() {
                continue;
            }
            let sample = Vec::from_iter(reconstruction.residues[i].iter().map(|list| sample(list)));
            let Some((_, denominator)) =
                lift_list(&chinese, &sample, &reconstruction.likely_denominator, budget)?
            else {
                return Ok(false);
            };
            reconstruction.likely_denominator = denominator.clone();
            self.forecasts[i] = Some(Forecast { primes: with_spare_ones(count), denominator });
        }
        Ok(self.forecasts.iter().flatten().all(|forecast| forecast.primes <= count))
    }

    /// Has the workers lift the pending polynomials, and says whether all are lifted. One that is not
    /// waits for more primes.
    pub fn lift(
        &mut self,
        reconstruction: &mut Reconstruction,
        delegation: Delegation<usize>,
        budget: &Budget,
    ) -> Result<bool> {
        let pending = reconstruction.pending();
        let parts = self.parts(reconstruction, &pending);
        let slice = |k: usize| self.slice(reconstruction, &parts[k]);
        let check = |&k: &usize, reply: Option<Fractions>| {
            reply
                .as_ref()
                .is_none_or(|fractions| fractions.0.len() == parts[k].range.len())
                .then_some(reply)
        };
        let lift_here = |k: usize| slice(k).lift(budget);
        let threads = budget.threads_for(parts.len().saturating_mul(RESIDUES_PER_TASK));
        let mut lifted = vec![None; parts.len()];
        let receive = |k: usize, reply: Option<_>| {
            lifted[k] = reply.map_or_else(|| lift_here(k), Ok)?;
            Ok(())
        };
        delegation.for_each(
            0..parts.len(),
            |k| WorkerRequest::Fractions(slice(k)),
            check,
            (threads, lift_here),
            receive,
            budget,
        )?;

        let mut lifted = parts.iter().zip(lifted).peekable();
        for i in pending {
            let own = Vec::from_iter(std::iter::from_fn(|| {
                lifted.next_if(|(part, _)| part.polynomial == i)
            }));
            if own.iter().all(|(_, fractions)| fractions.is_some()) {
                let fractions = own
                    .into_iter()
                    .flat_map(|(_, fractions)| fractions)
                    .flat_map(|fractions| fractions.0);
                reconstruction.finish(i, Vec::<RBig>::from_iter(fractions));
            } else if let Some(forecast) = &mut self.forecasts[i] {
                forecast.primes = with_spare_ones(reconstruction.fields.len());
            }
        }
        Ok(reconstruction.pending().is_empty())
    }

    fn forecast(&self, polynomial: usize) -> &Forecast {
        self.forecasts[polynomial].as_ref().expect("each polynomial has enough primes")
    }

    fn parts(&self, reconstruction: &Reconstruction, pending: &[usize]) -> Vec<ReconstructionPart> {
        let mut parts = Vec::new();
        for &polynomial in pending {
            let length = reconstruction.residues[polynomial][0].len();
            let width = RESIDUES_PER_TASK.div_ceil(self.forecast(polynomial).primes);
            let part = |start: usize| ReconstructionPart {
                polynomial,
                range: start..length.min(start + width),
            };
            parts.extend((0..length).step_by(width).map(part));
        }
        parts
    }

    fn slice(&self, reconstruction: &Reconstruction, part: &ReconstructionPart) -> Slice {
        let Forecast { primes, denominator } = self.forecast(part.polynomial);
        let images = reconstruction
            .fields
            .iter()
            .zip(&reconstruction.residues[part.polynomial])
            .take(*primes);
        let images = images.map(|(field, list)| (field.prime(), list[part.range.clone()].to_vec()));
        Slice { images: images.collect(), likely_denominator: denominator.to_le_bytes().into() }
    }
}

struct ReconstructionPart {
    polynomial: usize,
    range: Range<usize>,
}

fn with_spare_ones(primes: usize) -> usize {
    primes + 2 + primes / PRIMES_PER_SPARE_ONE
}

/// A few evenly spaced residues. They include the last, whose fraction tends to be the longest.
fn sample(residues: &[i32]) -> Vec<i32> {
    let step = residues.len().div_ceil(SAMPLE).max(1);
    residues.iter().rev().step_by(step).rev().copied().collect()
}

impl Slice {
    pub fn is_sound(&self) -> bool {
        let Some((_, first)) = self.images.first() else { return false };
        let is_sound = |(prime, list): &(u32, Vec<i32>)| {
            is_supplied(*prime) && list.len() == first.len() && Image::are_residues(*prime, list)
        };
        self.images.iter().all(is_sound) && self.likely_denominator.iter().any(|&byte| byte != 0)
    }

    /// The fractions, or `None` if the primes do not suffice.
    pub fn lift(self, budget: &Budget) -> Result<Option<Fractions>> {
        let fields = Vec::from_iter(self.images.iter().map(|&(prime, _)| SmallPrime::new(prime)));
        let residues = Vec::from_iter(self.images.into_iter().map(|(_, list)| list));
        let likely = UBig::from_le_bytes(&self.likely_denominator);
        let lifted = lift_list(&Chinese::new(&fields, budget)?, &residues, &likely, budget)?;
        Ok(lifted.map(|(fractions, _)| Fractions(fractions)))
    }
}
