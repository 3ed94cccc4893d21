//! What every step of the matrix engine needs to know about its run.

use super::Kernel;
use crate::run::{Budget, Result};

/// Hears of the work of a run, always on the thread that started it, and may end it by an error.
///
/// The unit is one product of monomials. Replays are not counted, and nor is the growth of
/// coefficients.
pub trait Meter: Sync {
    fn count(&self, work: usize) -> Result<()>;
    /// Before a step that cannot pause, with an estimate from above.
    fn foresee(&self, most: usize) -> Result<()>;
}

#[derive(Clone, Copy)]
pub struct MatrixContext<'a> {
    pub kernel: Kernel,
    /// The chance that random combinations miss a row stays below `2^-error_bits`. `None`
    /// forbids them.
    pub error_bits: Option<u32>,
    /// Whether the caller has already spread its work over the threads.
    pub single_thread: bool,
    pub budget: &'a Budget,
    pub meter: Option<&'a dyn Meter>,
}

impl MatrixContext<'_> {
    pub fn threads_for(&self, operations: usize) -> usize {
        if self.single_thread { 1 } else { self.budget.threads_for(operations) }
    }

    pub fn count(&self, work: usize) -> Result<()> {
        self.meter.map_or(Ok(()), |meter| meter.count(work))
    }

    pub fn foresee(&self, most: usize) -> Result<()> {
        self.meter.map_or(Ok(()), |meter| meter.foresee(most))
    }

    /// Whether the caller asked for a result that rests on no random step.
    pub fn certifies(&self) -> bool {
        self.error_bits.is_none()
    }

    /// With the part of the chance of error that experiment j may take. That is at most `1 / 2j^2`,
    /// and these add up to less than 1.
    pub(super) fn for_experiment(self, j: u64) -> Self {
        let share = 1 + 2 * j.next_power_of_two().ilog2();
        Self { error_bits: self.error_bits.map(|bits| bits + share), ..self }
    }
}

#[cfg(test)]
impl<'a> MatrixContext<'a> {
    pub fn for_tests(budget: &'a Budget) -> Self {
        let kernel = Kernel::choose(None).unwrap();
        Self { kernel, error_bits: Some(40), single_thread: false, budget, meter: None }
    }
}
