//! Counts the work of loops that are mostly short, and checks the budget when it adds up.

use crate::run::{Budget, Result};

/// Adds up the work of a loop, and passes it on to the budget in portions. A meter differs from a
/// [`Pace`](crate::run::Pace) in that it also counts the last steps of a loop.
pub struct Meter<'a> {
    budget: &'a Budget,
    work: usize,
}

impl<'a> Meter<'a> {
    const BETWEEN_CHECKS: usize = 1 << 12;

    pub fn new(budget: &'a Budget) -> Self {
        Self { budget, work: 0 }
    }

    #[inline]
    pub fn step(&mut self, work: usize) -> Result<()> {
        self.work += work;
        if self.work < Self::BETWEEN_CHECKS { Ok(()) } else { self.finish() }
    }

    pub fn finish(&mut self) -> Result<()> {
        self.budget.count(std::mem::take(&mut self.work))
    }
}
