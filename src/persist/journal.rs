//! The results of the steps of a completion, kept in the checkpoint.
//!
//! The state of the algorithm is never stored. A resumed run starts from the beginning and selects its pairs again,
//! but takes the result of each step from here. The key of a step is a digest of its own question and of all earlier
//! results. So a run that takes different steps finds no result, rather than a wrong one.

use std::collections::VecDeque;
use std::mem;
use std::time::{Duration, Instant};

use borsh::{BorshDeserialize, BorshSerialize};

use super::checkpoint::Checkpoint;
use super::persistence::Persistence;
use super::seal::{Digest, digest};
use crate::run::{Budget, Result};

const KIND: &str = "steps";
/// Steps are collected for at least this long before they are written, so that quick steps share a file. The file is
/// named after the first of its steps.
const TIME_OF_A_FILE: Duration = Duration::from_millis(100);

pub struct Journal<'a, T> {
    checkpoint: &'a Checkpoint,
    budget: &'a Budget,
    /// A digest of the start and of all steps so far.
    history: Digest,
    /// The steps in the latest file read that have not been recalled yet, each with its key.
    ahead: VecDeque<(Digest, T)>,
    unwritten: Vec<(Digest, T)>,
    latest_write: Instant,
}

impl<'a, T: BorshSerialize + BorshDeserialize> Journal<'a, T> {
    /// Opens a journal, or returns `None` if there is no checkpoint. The digest `start` must cover everything that
    /// the steps depend on, apart from their own questions.
    pub fn new(
        start: impl FnOnce() -> Digest,
        persistence: &'a Persistence,
        budget: &'a Budget,
    ) -> Option<Self> {
        persistence.note_resumable();
        Some(Self {
            checkpoint: persistence.checkpoint()?,
            budget,
            history: start(),
            ahead: VecDeque::new(),
            unwritten: Vec::new(),
            latest_write: Instant::now(),
        })
    }

    /// The stored result of the next step, as `check` converts it. If this returns `None`, the caller must compute
    /// the step and pass its result to [`Journal::note`].
    pub fn recall<U>(
        &mut self,
        question: Digest,
        check: impl FnOnce(&T) -> Result<Option<U>>,
    ) -> Result<Option<U>> {
        let key = digest(&(self.history, question));
        if self.ahead.front().is_none_or(|(next, _)| *next != key) {
            let name = self.checkpoint.name(KIND, &key);
            self.ahead = self
                .checkpoint
                .read(&name, |steps| Ok(Some(steps)), self.budget)?
                .unwrap_or_default();
        }
        let Some((_, result)) = self.ahead.pop_front_if(|(next, _)| *next == key) else {
            return Ok(None);
        };
        let Some(checked) = check(&result)? else {
            self.budget.notes().tally(|statistics| statistics.rejected += 1);
            return Ok(None);
        };
        self.budget.notes().tally(|statistics| statistics.recalled += 1);
        self.history = digest(&(key, result));
        self.write()?;
        Ok(Some(checked))
    }

    pub fn note(&mut self, question: Digest, result: T) -> Result<()> {
        let key = digest(&(self.history, question));
        self.history = digest(&(key, &result));
        self.unwritten.push((key, result));
        if self.latest_write.elapsed() >= TIME_OF_A_FILE { self.write() } else { Ok(()) }
    }

    /// Writes the steps that have been noted since the last write. The caller must also do so when the run ends,
    /// even by an error.
    pub fn write(&mut self) -> Result<()> {
        self.latest_write = Instant::now();
        let steps = mem::take(&mut self.unwritten);
        let Some((first, _)) = steps.first() else { return Ok(()) };
        self.checkpoint.write(&self.checkpoint.name(KIND, first), &steps)
    }
}

/// A digest of the `items` that does not depend on their order.
pub fn digest_of_set(items: impl Iterator<Item = impl BorshSerialize>) -> Digest {
    items.fold(0, |sum, item| sum.wrapping_add(digest(&item)))
}
