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

/// The work that a plain check stands for, in machine words touched.
const WORK_OF_A_CHECK: usize = 24;

/// What a caller allows a computation, and wants to hear of it.
#[derive(Clone, Default)]
pub struct BudgetPlan {
    pub time: Option<Duration>,
    pub memory: Option<usize>,
    pub size: Option<usize>,
    /// The most threads to use, where 0 stands for all the cores.
    pub threads: usize,
    pub cancellation: Option<Cancellation>,
    pub observer: Option<Observer>,
    pub statistics_observer: Option<StatisticsObserver>,
    pub verbose: bool,
    pub seed: Option<u64>,
    /// The methods that a test forces. Of two that serve for the same step, the earlier is taken.
    pub forced: Vec<Method>,
}

/// The limits of one running computation. Every long loop calls [`Budget::check`].
pub struct Budget {
    shared: Arc<Shared>,
    /// The place in a race, if this is the budget of a method that [takes turns](super::take_turns).
    runner: Option<Arc<Runner>>,
    notes: Arc<Notes>,
}

/// What the methods in a race have in common.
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

    /// Fails if the computation is to end. It takes a few nanoseconds.
    #[inline]
    pub fn check(&self) -> Result<()> {
        self.count(WORK_OF_A_CHECK)
    }

    /// [`Budget::check`] after this much `work`, in machine words touched. In a race it may pause.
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

    /// [`Budget::check`] for loops whose steps are mostly shorter than a check.
    #[inline]
    pub fn check_at(&self, step: usize) -> Result<()> {
        /// A step that copies the longest word takes 2 MB, so this many stay within tens of MB.
        const STEPS: usize = 8;
        if step % STEPS == STEPS - 1 { self.check() } else { Ok(()) }
    }

    pub fn pace(&self) -> Pace<'_> {
        Pace { budget: self, work: 0 }
    }

    /// Asks before one large allocation, which a later check would notice too late.
    pub fn reserve(&self, bytes: usize) -> Result<()> {
        self.shared.limits.reserve(bytes).map_err(|limit| self.reached(limit))
    }

    /// Notes that the basis has `size` polynomials, and fails if those are too many.
    pub fn check_size(&self, size: usize) -> Result<()> {
        self.shared.reporter.update(|progress| progress.size = size);
        self.shared.limits.check_size(size).map_err(|limit| self.reached(limit))
    }

    /// Updates the progress. The observer hears of it on the caller's thread only.
    pub fn report(&self, update: impl FnOnce(&mut Progress)) {
        self.shared.reporter.update(update);
        self.shared.reporter.tell_observer();
    }

    #[cold]
    fn reached(&self, limit: Limit) -> Fault {
        Error::Limit { limit, progress: self.shared.reporter.latest() }.into()
    }

    /// The same limits, for arithmetic in another field, whose assumptions must stay apart.
    pub fn with_own_assumptions(&self) -> Self {
        let notes = Arc::new(self.notes.for_a_part());
        Self { shared: self.shared.clone(), runner: self.runner.clone(), notes }
    }
}

impl Drop for Budget {
    fn drop(&mut self) {
        // The budgets of a race are dropped before the one that they came from, so the last one reports.
        if let Some(observer) = &self.shared.statistics_observer
            && Arc::strong_count(&self.shared) == 1
            && !thread::panicking()
        {
            observer(&self.notes.statistics());
        }
    }
}

/// Races.
impl Budget {
    /// The same limits, for work that every method of a race would have to do as well.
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

    /// Changes this method's handicap, if it is in a race.
    pub fn set_handicap(&self, handicap: usize) {
        if let Some(runner) = &self.runner {
            runner.set_handicap(handicap);
        }
    }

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

    /// How many threads the address space allows, whether they run or wait.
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
    /// In machine words touched. Beside this much work a check costs nothing.
    const BETWEEN_CHECKS: usize = 1 << 12;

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
