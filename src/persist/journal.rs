//! The results of the steps of a completion, kept in the checkpoint.
//!
//! A resumed run selects its pairs again, and takes each step's result from here. The key of a step is
//! a digest of all earlier results and of its own question, so a run that goes another way finds nothing wrong.

use std::collections::VecDeque;
use std::mem;
use std::time::{Duration, Instant};

use borsh::{BorshDeserialize, BorshSerialize};

use super::checkpoint::Checkpoint;
use super::persistence::Persistence;
use super::seal::{Digest, digest};
use crate::run::{Budget, Result};

const KIND: &str = "steps";
/// Quicker steps share a file, which is named after the first of them.
const TIME_OF_A_FILE: Duration = Duration::from_millis(100);

pub struct Journal<'a, T> {
    checkpoint: &'a Checkpoint,
    budget: &'a Budget,
    /// Stands for the start, and for all steps so far.
    history: Digest,
    /// The rest of the latest file that was read.
    ahead: VecDeque<(Digest, T)>,
    unwritten: Vec<(Digest, T)>,
    latest_write: Instant,
}

impl<'a, T: BorshSerialize + BorshDeserialize> Journal<'a, T> {
    /// `None` without a checkpoint. The `start` stands for whatever the steps depend on, beside their questions.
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

    /// What `check` makes of the result of the next step, if that is known. If not, [`Journal::note`] follows.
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

    /// Also at the end of the run, however that came.
    pub fn write(&mut self) -> Result<()> {
        self.latest_write = Instant::now();
        let steps = mem::take(&mut self.unwritten);
        let Some((first, _)) = steps.first() else { return Ok(()) };
        self.checkpoint.write(&self.checkpoint.name(KIND, first), &steps)
    }
}

/// A digest of some items, whatever their order.
pub fn digest_of_set(items: impl Iterator<Item = impl BorshSerialize>) -> Digest {
    items.fold(0, |sum, item| sum.wrapping_add(digest(&item)))
}
