//! The settings that every step of a computation by matrices needs: its limits, its threads, and the chance
//! of error that it may take.

use super::simd::Kernel;
use crate::persist::Persistence;
use crate::run::Budget;

/// By default, the chance that random combinations miss a row anywhere in one operation is below `2^-ERROR_BITS`.
pub const ERROR_BITS: u32 = 40;

#[derive(Clone, Copy)]
pub struct MatrixContext<'a> {
    pub kernel: Kernel,
    /// The chance that random combinations miss a row stays below `2^-error_bits`. With `None`, no random
    /// combinations are used.
    pub error_bits: Option<u32>,
    /// A bound on the rank of the matrix at hand, from an earlier run or a Hilbert series. Elimination stops there.
    pub rank: Option<usize>,
    /// Whether the caller has already spread its work over the threads.
    pub single_thread: bool,
    /// Whether a race goes on while a result is lifted from primes. That is needed if the lifting is only
    /// one part of a method. Otherwise the method that first finishes its first run has won.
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

    /// Allows random combinations, for the search for a candidate that is proved afterwards.
    pub fn guessing(self) -> Self {
        Self { error_bits: Some(ERROR_BITS), ..self }
    }

    /// The context for experiment `j`, where an *experiment* is one elimination that may draw random numbers. It may
    /// take at most `1 / (2 j^2)` of the chance of error, and these shares add up to less than 1.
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
