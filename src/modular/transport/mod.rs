//! Where the images over Q or a number field come from: the checkpoint first, and then workers or
//! threads.
//!
//! A replay and an image are plain data, so the loop that lifts them need not know their source.
//!
//! | Part | Job |
//! |---|---|
//! | `archive` | the files of a lifting in the checkpoint |
//! | `job` | what a worker is sent, and how it replies |
//! | `remote` | images from workers |
//! | `spreading` | reconstruction by workers |
//! | `trials` | a worker finds out whether the primes suffice |

mod archive;
mod job;
mod remote;
mod spreading;
#[cfg(test)]
mod tests;
mod trials;

use archive::ResultFiles;
pub use archive::{Archive, has_stored_trace};
pub use job::{Job, WorkerRequest, job_over_functions};
use remote::Workers;
use spreading::FEWEST_PRIMES;
#[cfg(test)]
pub use tests::{Meddler, with_a_worker, with_lost_workers};

use super::image::Image;
use super::primes::Primes;
use super::reconstruction::Reconstruction;
use super::replay::Replay;
use super::scheduler::{Supply, batch_size, on_threads, unless_unlucky};
use crate::linalg::MatrixContext;
use crate::persist::TaskQueue;
use crate::run::{Budget, Result};

/// Workers get the matrices only once, so those are pruned at the start or never. They are pruned if
/// that keeps the workers waiting for at most this many replays.
const LONGEST_PRUNING_FOR_WORKERS: usize = 16;

pub struct Replays<'a> {
    replay: Replay,
    /// The number of coefficients in each polynomial list of an image.
    lengths: Vec<usize>,
    files: Option<&'a ResultFiles<'a>>,
    /// The primes of the images in the checkpoint that have not been read.
    stored: Vec<u32>,
    queue: Option<&'a TaskQueue>,
    workers: Option<Workers<'a>>,
}

impl<'a> Replays<'a> {
    pub fn new(
        replay: Replay,
        lengths: Vec<usize>,
        files: Option<&'a ResultFiles<'a>>,
        queue: Option<&'a TaskQueue>,
        primes: &mut Primes,
    ) -> Result<Self> {
        let mut stored = files.map(ResultFiles::primes).transpose()?.unwrap_or_default();
        stored.retain(|&prime| primes.take(prime));
        primes.expect_cost(replay.trace.cost());
        Ok(Self { replay, lengths, files, stored, queue, workers: None })
    }

    pub fn replay(&self) -> &Replay {
        &self.replay
    }

    /// Reads up to `count` stored images. A damaged file gives nothing, and another prime takes its
    /// place.
    fn read(
        &mut self,
        files: &ResultFiles,
        count: usize,
        budget: &Budget,
    ) -> Result<Vec<Option<Image>>> {
        let mut images = Vec::new();
        for prime in self.stored.drain(self.stored.len().saturating_sub(count)..) {
            budget.check()?;
            images.extend(files.image(prime, &self.lengths)?.map(Some));
        }
        budget.notes().tally(|statistics| statistics.recalled += images.len() as u64);
        Ok(images)
    }

    /// Whether to prune the trace now. That is done once it would have saved the replays so far about
    /// what it costs.
    fn wants_pruning(&self, replays: usize) -> bool {
        if self.replay.is_pruned || self.workers.is_some() {
            return false;
        }
        let cost = self.replay.trace.pruning_cost();
        if self.queue.is_some() { cost <= LONGEST_PRUNING_FOR_WORKERS } else { replays >= cost / 2 }
    }

    /// Prunes the trace at a random place. Over Q that run also gives a whole image.
    fn prune(&mut self, primes: &mut Primes, context: MatrixContext) -> Result<Vec<Option<Image>>> {
        let (place, constants) = primes.random_place(context)?;
        let values = unless_unlucky(self.replay.prune(place.field, constants, context))?.flatten();
        self.files.iter().try_for_each(|files| files.keep_replay(&self.replay))?;
        if primes.field.degree() > 1 {
            return Ok(Vec::new());
        }
        context.budget.notes().tally(|statistics| statistics.primes += 1);
        let image = values.map(|residues| Image { prime: place.field.prime(), residues });
        image.iter().try_for_each(|image| keep(self.files, image))?;
        Ok(vec![image])
    }
}

fn keep(files: Option<&ResultFiles>, image: &Image) -> Result<()> {
    files.map_or(Ok(()), |files| files.keep_image(image))
}

impl Supply for Replays<'_> {
    fn further_images(
        &mut self,
        so_far: usize,
        primes: &mut Primes,
        context: MatrixContext,
    ) -> Result<Vec<Option<Image>>> {
        let files = self.files;
        if let Some(files) = files.filter(|_| !self.stored.is_empty()) {
            return self.read(files, batch_size(so_far), context.budget);
        }
        if self.wants_pruning(so_far * primes.field.degree()) {
            return self.prune(primes, context);
        }
        let keep = |image: &Image| keep(files, image);
        let Some(queue) = self.queue else {
            return on_threads(&self.replay, so_far, primes, &keep, context);
        };
        let workers = self.workers.get_or_insert_with(|| Workers::new(queue, &self.replay, primes));
        workers.images(&self.replay, &self.lengths, batch_size(so_far), primes, &keep, context)
    }

    fn advance(&mut self, reconstruction: &mut Reconstruction, budget: &Budget) -> Result<bool> {
        match &mut self.workers {
            Some(workers) if reconstruction.fields.len() >= FEWEST_PRIMES => {
                workers.advance(reconstruction, budget)
            }
            _ => Ok(reconstruction.has_denominator(budget)? && reconstruction.advance(budget)?),
        }
    }

    fn starts_with_a_minimal_polynomial(&self) -> bool {
        self.replay.trace.has_spectrum()
    }

    fn is_misled(&self) -> bool {
        self.workers.as_ref().is_some_and(|workers| workers.has_erred)
    }
}
