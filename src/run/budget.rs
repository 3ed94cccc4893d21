//! The handle that every long loop is given, and at which it checks whether it may go on.
//!
//! A [`Budget`] enforces the [limits](super::limits), and pauses a method whose turn in a
//! [race](super::turns) is over. It also leads to the run's [`Notes`] and [`Randomness`], because the
//! innermost arithmetic needs them and has no other argument to reach them by.

use std::sync::Arc;
use std::thread;
use std::time::Duration;

use super::commentary::Commentary;
use super::limits::Limits;
use super::notes::Notes;
use super::progress::Reporter;
use super::random::Randomness;
use super::turns::Runner;
use super::{
    Cancellation, Error, Fault, Limit, Method, Observer, Progress, Result, StatisticsObserver,
};

/// The work that [`Budget::check`] counts, in machine words touched.
const WORK_OF_A_CHECK: usize = 24;

/// The limits that a caller sets on a computation, and the reports that it asks for.
#[derive(Clone, Default)]
pub struct BudgetPlan {
    pub time: Option<Duration>,
    pub memory: Option<usize>,
    pub size: Option<usize>,
    /// The most threads to use, where 0 stands for all the cores.
    pub threads: usize,
    pub cancellation: Option<Cancellation>,
    /// Called at every poll of the limits once the computation has lasted a few milliseconds, from any of its
    /// threads. A host can put off until then what a short call does not need.
    pub when_long: Option<fn()>,
    pub observer: Option<Observer>,
    pub statistics_observer: Option<StatisticsObserver>,
    pub verbose: bool,
    pub seed: Option<u64>,
    /// The methods that a test forces. If two of them compete for the same step, the earlier one is taken.
    pub forced: Vec<Method>,
}

/// The limits of one running computation. Every long loop calls [`Budget::check`].
pub struct Budget {
    shared: Arc<Shared>,
    /// The method's place in a race, if this is the budget of a method that [takes turns](super::take_turns).
    runner: Option<Arc<Runner>>,
    notes: Arc<Notes>,
}

/// The state that all budgets of one computation share, such as those of the methods in a race.
struct Shared {
    limits: Limits,
    reporter: Reporter,
    randomness: Randomness,
    statistics_observer: Option<StatisticsObserver>,
    forced: Vec<Method>,
}

impl Default for Budget {
    fn default() -> Self {
        Self::new(&BudgetPlan::default())
    }
}

impl Budget {
    pub fn new(plan: &BudgetPlan) -> Self {
        let shared = Shared {
            limits: Limits::new(plan),
            reporter: Reporter::new(plan.observer.clone()),
            randomness: Randomness::new(plan.seed),
            statistics_observer: plan.statistics_observer.clone(),
            forced: plan.forced.clone(),
        };
        let notes = Notes::new(Commentary::new(plan.verbose));
        Self { shared: Arc::new(shared), runner: None, notes: Arc::new(notes) }
    }

    /// A budget whose checks never fail and read no file, for work that is known to be short.
    pub(crate) fn unlimited() -> Self {
        let budget = Self::default();
        budget.shared.limits.stop_polling();
        budget
    }

    pub fn notes(&self) -> &Notes {
        &self.notes
    }

    pub fn randomness(&self) -> &Randomness {
        &self.shared.randomness
    }

    /// The number of threads worth starting for about `operations` machine operations.
    pub fn threads_for(&self, operations: usize) -> usize {
        self.shared.limits.threads_for(operations)
    }

    /// Fails if the computation must end. The check takes a few nanoseconds.
    #[inline]
    pub fn check(&self) -> Result<()> {
        self.count(WORK_OF_A_CHECK)
    }

    /// As [`Budget::check`], after this much `work`, measured in machine words touched. In a race, the call pauses
    /// the method if its turn is over.
    #[inline]
    pub fn count(&self, work: usize) -> Result<()> {
        if let Some(runner) = &self.runner {
            runner.count(work)?;
        }
        match self.shared.limits.check() {
            Ok(()) => Ok(()),
            Err(limit) => Err(self.reached(limit)),
        }
    }

    /// Calls [`Budget::check`] at every few values of `step`, for loops whose steps mostly cost less than a check.
    #[inline]
    pub fn check_at(&self, step: usize) -> Result<()> {
        /// The number of steps between two checks. A step that copies the longest word allocates 2 MB, so this many
        /// steps overshoot the memory limit by tens of MB at most.
        const STEPS: usize = 8;
        if step % STEPS == STEPS - 1 { self.check() } else { Ok(()) }
    }

    pub fn pace(&self) -> Pace<'_> {
        Pace { budget: self, work: 0 }
    }

    /// Fails if `bytes` more would exceed the memory limit. Call it before a large allocation, which a later check
    /// would notice too late.
    pub fn reserve(&self, bytes: usize) -> Result<()> {
        self.shared.limits.reserve(bytes).map_err(|limit| self.reached(limit))
    }

    /// Records that the basis has `size` polynomials, and fails if that exceeds the size limit.
    pub fn check_size(&self, size: usize) -> Result<()> {
        self.shared.reporter.update(|progress| progress.size = size);
        self.shared.limits.check_size(size).map_err(|limit| self.reached(limit))
    }

    /// Updates the progress, and calls the observer if this is the thread that started the computation.
    pub fn report(&self, update: impl FnOnce(&mut Progress)) {
        self.shared.reporter.update(update);
        self.shared.reporter.tell_observer();
    }

    #[cold]
    fn reached(&self, limit: Limit) -> Fault {
        Error::Limit { limit, progress: self.shared.reporter.latest() }.into()
    }

    /// A budget with the same limits and empty notes. It serves arithmetic in another field, whose assumptions must
    /// not mix with those of the main computation.
    pub fn with_own_assumptions(&self) -> Self {
        let notes = Arc::new(self.notes.for_a_part());
        Self { shared: self.shared.clone(), runner: self.runner.clone(), notes }
    }
}

impl Drop for Budget {
    fn drop(&mut self) {
        // The derived budgets are dropped before the one that they came from. So the last budget has the statistics
        // of the whole run, and it alone reports them.
        if let Some(observer) = &self.shared.statistics_observer
            && Arc::strong_count(&self.shared) == 1
            && !thread::panicking()
        {
            observer(&self.notes.statistics());
        }
    }
}

/// The part of the budget that concerns races.
impl Budget {
    /// A budget with the same limits whose work does not count in the race. It serves work that every method of the
    /// race would have to do.
    pub fn outside_race(&self) -> Self {
        Self { shared: self.shared.clone(), runner: None, notes: self.notes.clone() }
    }

    /// The one among the `choices` that a test has forced, if any.
    pub fn forced(&self, choices: &[Method]) -> Option<Method> {
        self.shared.forced.iter().copied().find(|method| choices.contains(method))
    }

    pub fn forces(&self, method: Method) -> bool {
        self.shared.forced.contains(&method)
    }

    /// Changes the [handicap](super::take_turns) of this budget's method, if that is in a race.
    pub fn set_handicap(&self, handicap: usize) {
        if let Some(runner) = &self.runner {
            runner.set_handicap(handicap);
        }
    }

    /// The budget of one method in a race. It has notes of its own, which are kept only if the method wins.
    pub(super) fn for_runner(&self, runner: Arc<Runner>) -> Self {
        Self {
            shared: self.shared.clone(),
            runner: Some(runner),
            notes: Arc::new(self.notes.for_a_part()),
        }
    }

    pub(super) fn runner(&self) -> Option<&Arc<Runner>> {
        self.runner.as_ref()
    }

    /// The number of threads, running or waiting, for which the address space has room.
    pub(super) fn threads_with_room(&self) -> usize {
        self.shared.limits.threads_with_room()
    }
}

/// Checks the budget after a fixed amount of work, for loops whose steps vary in cost.
pub struct Pace<'a> {
    budget: &'a Budget,
    work: usize,
}

impl Pace<'_> {
    /// The work between two checks, in machine words touched. Beside this much work, the cost of a check is
    /// negligible.
    const BETWEEN_CHECKS: usize = 1 << 12;

    /// Counts a step that has touched `cost` machine words, and checks the budget if a check is due.
    #[inline]
    pub fn step(&mut self, cost: usize) -> Result<()> {
        self.work += cost;
        if self.work < Self::BETWEEN_CHECKS {
            return Ok(());
        }
        self.budget.count(std::mem::take(&mut self.work))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_budget_that_is_spent_fails_every_check_on_every_thread() {
        let budget = Budget::new(&BudgetPlan { time: Some(Duration::ZERO), ..Default::default() });
        let fails = || {
            matches!(
                budget.check().map_err(Error::from),
                Err(Error::Limit { limit: Limit::Time(_), .. })
            )
        };
        assert!(fails() && fails());
        assert!(thread::scope(|scope| scope.spawn(fails).join().unwrap()));
    }

    #[test]
    fn a_large_request_is_refused_before_it_is_made() {
        let budget = Budget::new(&BudgetPlan { memory: Some(1 << 34), ..Default::default() });
        assert!(budget.reserve(1 << 22).is_ok());
        assert!(matches!(budget.reserve(1 << 35).map_err(Error::from), Err(Error::Limit { .. })));
    }
}
