//! The checkpoint and the workers of one computation, if its caller has asked for any.

use std::path::PathBuf;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

use once_cell::sync::OnceCell;
use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};

use super::{Checkpoint, Digest, TaskQueue, digest};
use crate::run::{Budget, Result};

/// The folder in which the parts of a computation are kept, and the queue of the workers that may compute them. By
/// default there is neither.
#[derive(Default)]
pub struct Persistence {
    folder: Option<PathBuf>,
    task_queue: Option<TaskQueue>,
    /// The `folder`, once it has been opened for a problem.
    checkpoint: OnceCell<Checkpoint>,
    is_resumable: AtomicBool,
}

impl Persistence {
    pub const fn new(folder: Option<PathBuf>, task_queue: Option<TaskQueue>) -> Self {
        Self {
            folder,
            task_queue,
            checkpoint: OnceCell::new(),
            is_resumable: AtomicBool::new(false),
        }
    }

    /// Opens the checkpoint folder, if the caller has named one. Only the `problem` of the first call counts.
    pub fn open_checkpoint(&self, problem: impl FnOnce() -> Result<Digest>) -> Result<()> {
        let Some(folder) = &self.folder else { return Ok(()) };
        // The number does not come from the seed, because two runs with one seed must not give their unfinished
        // files the same names.
        let open = || Checkpoint::open(folder, problem()?, rand::make_rng::<StdRng>().random());
        self.checkpoint.get_or_try_init(open).map(drop)
    }

    pub fn checkpoint(&self) -> Option<&Checkpoint> {
        self.checkpoint.get()
    }

    pub fn task_queue(&self) -> Option<&TaskQueue> {
        self.task_queue.as_ref()
    }

    /// Notes that a method which can resume has run. If none has, the user is warned that the
    /// checkpoint is of no use.
    pub fn note_resumable(&self) {
        self.is_resumable.store(true, Relaxed);
    }

    pub fn is_checkpoint_used(&self) -> bool {
        self.checkpoint().is_some() && self.is_resumable.load(Relaxed)
    }

    /// Random numbers that a resumed run draws again. With a checkpoint they depend on the problem and
    /// the `label` alone, and without one they come from the seed of the `budget`.
    pub fn lasting_random(&self, label: impl FnOnce() -> Digest, budget: &Budget) -> StdRng {
        let Some(checkpoint) = self.checkpoint() else {
            return budget.randomness().stream([budget.randomness().next_experiment(), 0, 0]);
        };
        let mut key = [0; 32];
        key[..size_of::<Digest>()]
            .copy_from_slice(&digest(&(checkpoint.problem, label())).to_le_bytes());
        StdRng::from_seed(key)
    }
}
