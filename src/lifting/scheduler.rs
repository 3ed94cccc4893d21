//! Gets further images by replays: how many at a time, and on how many threads.

use super::image::{Image, RationalInput};
use super::primes::Primes;
use crate::matrix::{MatrixContext, Shape, Trace};
use crate::monomial::Monoid;
use crate::run::{Result, parallel};

/// A batch adds this fraction to the primes so far. Each batch ends in an attempt to reconstruct,
/// and the last one wastes about half of itself.
const PRIMES_PER_NEW_ONE: usize = 16;
/// Even a short lifting takes about this many replays, which threads can share.
const FEWEST_REPLAYS: usize = 8;
/// The odd prime fails on its own account. More than one in so many is the trace's fault.
const PRIMES_PER_FAILURE: usize = 4;

pub struct Scheduler<'a, M> {
    trace: Trace,
    result: &'a [Shape],
    monomials: &'a M,
    input: &'a RationalInput,
    context: MatrixContext<'a>,
    is_pruned: bool,
    /// With that of the first run.
    images: usize,
    failures: usize,
}

impl<'a, M: Monoid> Scheduler<'a, M> {
    pub fn new(
        trace: Trace,
        result: &'a [Shape],
        monomials: &'a M,
        input: &'a RationalInput,
        context: MatrixContext<'a>,
    ) -> Self {
        Self { trace, result, monomials, input, context, is_pruned: false, images: 1, failures: 0 }
    }

    pub fn trusts_its_trace(&self) -> bool {
        self.failures <= 1 + self.images / PRIMES_PER_FAILURE
    }

    /// The result at the next few primes, but for those at which the replay does not fit.
    pub fn more_images(&mut self, primes: &mut Primes) -> Result<Vec<Image>> {
        // Pruning is bought once the replays so far have cost as much as it does.
        let replays = if !self.is_pruned && self.images >= self.trace.pruning_cost() {
            vec![self.replay_and_prune(primes.next()?)?]
        } else {
            self.replay_a_batch(primes)?
        };
        self.context.budget.tally(|statistics| statistics.primes += replays.len() as u64);
        self.failures += replays.iter().filter(|image| image.is_none()).count();
        let images = Vec::from_iter(replays.into_iter().flatten());
        self.images += images.len();
        self.context.budget.report(|progress| progress.primes = self.images);
        Ok(images)
    }

    fn replay_and_prune(&mut self, input: Image) -> Result<Option<Image>> {
        self.is_pruned = true;
        let mut coefficients = self.input.start(input);
        let fits = self.trace.replay_and_prune(&mut coefficients, self.monomials, self.context)?;
        self.trace.keep_steps_for(self.result);
        Ok(fits.then(|| Image::of_result(coefficients, self.result)))
    }

    fn replay_a_batch(&self, primes: &mut Primes) -> Result<Vec<Option<Image>>> {
        let growth = self.images / PRIMES_PER_NEW_ONE;
        let threads = self.context.threads_for(self.trace.cost() * (FEWEST_REPLAYS + growth));
        let count = (1 + growth).next_multiple_of(threads);
        let inputs = (0..count).map(|_| primes.next()).collect::<Result<Vec<_>>>()?;
        let context = MatrixContext { single_thread: true, ..self.context };
        parallel::map_owned(threads, inputs.into_iter(), |input| {
            let mut coefficients = self.input.start(input);
            let fits = self.trace.replay(&mut coefficients, self.monomials, context)?;
            Ok(fits.then(|| Image::of_result(coefficients, self.result)))
        })
    }
}
