//! What every step of the matrix engine needs to know about its run.

use super::simd::Kernel;
use crate::persist::Persistence;
use crate::run::Budget;

/// Random combinations of rows miss one with a chance below 2 to the minus this, per operation.
pub const ERROR_BITS: u32 = 40;

#[derive(Clone, Copy)]
pub struct MatrixContext<'a> {
    pub kernel: Kernel,
    /// The chance that random combinations miss a row stays below `2^-error_bits`. `None`
    /// forbids them.
    pub error_bits: Option<u32>,
    /// The rank of the matrix at hand, if an earlier run has shown it. Elimination then stops there.
    pub rank: Option<usize>,
    /// Whether the caller has already spread its work over the threads.
    pub single_thread: bool,
    /// Whether a lifting is only a part of a method in a race.
    pub races_to_the_end: bool,
    pub budget: &'a Budget,
    pub persistence: &'a Persistence,
}

impl MatrixContext<'_> {
    pub fn threads_for(&self, operations: usize) -> usize {
        if self.single_thread { 1 } else { self.budget.threads_for(operations) }
    }

    /// Whether the caller asked for a result that rests on no random step.
    pub fn certifies(&self) -> bool {
        self.error_bits.is_none()
    }

    /// For the search for a candidate that is proved afterwards.
    pub fn guessing(self) -> Self {
        Self { error_bits: Some(ERROR_BITS), ..self }
    }

    /// With the part of the chance of error that experiment j may take. That is at most `1 / 2j^2`,
    /// and these add up to less than 1.
    pub fn for_experiment(self, j: u64) -> Self {
        let share = 1 + 2 * j.next_power_of_two().ilog2();
        Self { error_bits: self.error_bits.map(|bits| bits + share), ..self }
    }
}

#[cfg(test)]
impl<'a> MatrixContext<'a> {
    pub fn for_tests(budget: &'a Budget) -> Self {
        static NEITHER: Persistence = Persistence::new(None, None);
        let kernel = Kernel::choose(None).unwrap();
        Self {
            kernel,
            error_bits: Some(ERROR_BITS),
            rank: None,
            single_thread: false,
            races_to_the_end: false,
            budget,
            persistence: &NEITHER,
        }
    }
}
