//! Rational reconstruction by workers. Its cost grows with the square of the number of primes, so for
//! long coefficients it outweighs the images.
//!
//! [Trials](super::trials) lift only a *sample* of the coefficients of each polynomial. That shows the polynomial's
//! denominator, and how many primes it needs. Once all have enough, the workers lift the polynomials,
//! in slices.

use std::ops::Range;

use borsh::{BorshDeserialize, BorshSerialize};
use dashu_int::UBig;
use dashu_ratio::RBig;

use super::job::WorkerRequest;
use super::trials::{Trial, Trials, Verdict};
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
        trials: &mut Trials,
        budget: &Budget,
    ) -> Result<bool> {
        let count = reconstruction.fields.len();
        if !has_denominator(reconstruction, trials, budget)? {
            return Ok(false);
        }
        self.forecasts.resize(reconstruction.residues.len(), None);
        loop {
            let mut unknown = reconstruction.pending();
            unknown.retain(|&i| self.forecasts[i].is_none());
            if unknown.is_empty() {
                return Ok(self
                    .forecasts
                    .iter()
                    .flatten()
                    .all(|forecast| forecast.primes <= count));
            }
            let of_sample = |&i: &usize| {
                Slice::of(reconstruction, i, count, &reconstruction.likely_denominator, &sample)
            };
            let trial = || Trial {
                slices: unknown.iter().map(of_sample).collect(),
                by_small_factors: false,
            };
            let Some(Verdict { primes, denominators }) = trials.verdict(count, trial, budget)?
            else {
                return Ok(false);
            };
            let is_final = primes == count && denominators.len() < unknown.len();
            for (i, denominator) in unknown.into_iter().zip(denominators) {
                reconstruction.likely_denominator = denominator.clone();
                self.forecasts[i] = Some(Forecast { primes: with_spare_ones(primes), denominator });
            }
            if is_final {
                return Ok(false);
            }
        }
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
        Slice::of(reconstruction, part.polynomial, *primes, denominator, &|list| {
            list[part.range.clone()].to_vec()
        })
    }
}

/// Does what [`Reconstruction::has_denominator`] does. The lattice stays here, because it only takes in one prime after
/// another.
fn has_denominator(
    reconstruction: &mut Reconstruction,
    trials: &mut Trials,
    budget: &Budget,
) -> Result<bool> {
    let Some((search, residues)) =
        reconstruction.search.as_mut().zip(reconstruction.residues.first())
    else {
        return Ok(true);
    };
    let mut found = search.by_lattice(&reconstruction.fields, residues, budget)?;
    if found.is_none() {
        let count = reconstruction.fields.len();
        let slice = || Slice::of(reconstruction, 0, count, &UBig::ONE, &<[i32]>::to_vec);
        let trial = || Trial { slices: vec![slice()], by_small_factors: true };
        found = trials
            .verdict(count, trial, budget)?
            .and_then(|mut verdict| verdict.denominators.pop());
    }
    let Some(denominator) = found else { return Ok(false) };
    trials.abandon();
    reconstruction.likely_denominator = denominator;
    reconstruction.search = None;
    Ok(true)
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
    /// A `part` of the residues of a `polynomial`, at the first `primes` of a `reconstruction`.
    fn of(
        reconstruction: &Reconstruction,
        polynomial: usize,
        primes: usize,
        likely: &UBig,
        part: &dyn Fn(&[i32]) -> Vec<i32>,
    ) -> Self {
        let images =
            reconstruction.fields.iter().zip(&reconstruction.residues[polynomial]).take(primes);
        let images = images.map(|(field, list)| (field.prime(), part(list)));
        Self { images: images.collect(), likely_denominator: likely.to_le_bytes().into() }
    }

    pub fn is_sound(&self) -> bool {
        let Some((_, first)) = self.images.first() else { return false };
        let is_sound = |(prime, list): &(u32, Vec<i32>)| {
            is_supplied(*prime) && list.len() == first.len() && Image::are_residues(*prime, list)
        };
        self.images.iter().all(is_sound) && self.likely_denominator.iter().any(|&byte| byte != 0)
    }

    pub fn primes(&self) -> impl Iterator<Item = u32> {
        self.images.iter().map(|&(prime, _)| prime)
    }

    pub fn chinese(&self, budget: &Budget) -> Result<Chinese> {
        Chinese::new(&Vec::from_iter(self.primes().map(SmallPrime::new)), budget)
    }

    pub fn likely_denominator(&self) -> UBig {
        UBig::from_le_bytes(&self.likely_denominator)
    }

    pub fn into_residues(self) -> Vec<Vec<i32>> {
        self.images.into_iter().map(|(_, list)| list).collect()
    }

    /// The fractions, or `None` if the primes do not suffice.
    pub fn lift(self, budget: &Budget) -> Result<Option<Fractions>> {
        let (chinese, likely) = (self.chinese(budget)?, self.likely_denominator());
        let lifted = lift_list(&chinese, &self.into_residues(), &likely, budget)?;
        Ok(lifted.map(|(fractions, _)| Fractions(fractions)))
    }
}
