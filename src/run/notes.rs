//! What a method notes while it runs: its statistics, and what it assumes of the parameters.
//!
//! Each method in a race has notes of its own, and only those of the winner count.

use std::sync::{Mutex, MutexGuard, PoisonError};

use super::commentary::Commentary;
use super::{Assumptions, Statistics};

/// The statistics, assumptions and commentary of one method. Its threads share them.
pub struct Notes {
    statistics: Mutex<Statistics>,
    assumptions: Mutex<Assumptions>,
    /// The lines of the option `verbose`.
    pub commentary: Commentary,
}

impl Notes {
    pub(super) fn new(commentary: Commentary) -> Self {
        Self { statistics: Mutex::default(), assumptions: Mutex::default(), commentary }
    }

    /// Empty notes, for a method that runs as a part of this one.
    pub(super) fn for_a_part(&self) -> Self {
        Self::new(self.commentary.for_a_part())
    }

    /// Updates the statistics.
    pub fn tally(&self, update: impl FnOnce(&mut Statistics)) {
        update(&mut lock(&self.statistics));
    }

    /// Records that the method of this name starts.
    pub fn method(&self, method: &'static str) {
        lock(&self.statistics).add_method(method);
        self.commentary.method(method);
    }

    /// Records that a technique of this name has helped the present method.
    pub fn aid(&self, technique: &'static str) {
        lock(&self.statistics).add_method(technique);
    }

    pub fn statistics(&self) -> Statistics {
        lock(&self.statistics).clone()
    }

    pub fn assume(&self, update: impl FnOnce(&mut Assumptions)) {
        update(&mut lock(&self.assumptions));
    }

    pub fn assumptions(&self) -> Assumptions {
        lock(&self.assumptions).clone()
    }

    /// Adds the statistics and assumptions of the `winner` of a race to these notes.
    pub(super) fn adopt(&self, winner: &Self) {
        lock(&self.statistics).add(&winner.statistics());
        lock(&self.assumptions).add(&winner.assumptions());
    }
}

/// Locks a mutex even if a panic has poisoned it. The panic is reported elsewhere, and cannot leave plain counters
/// in a harmful state.
pub(super) fn lock<T>(shared: &Mutex<T>) -> MutexGuard<'_, T> {
    shared.lock().unwrap_or_else(PoisonError::into_inner)
}
