//! The time, memory and threads that one computation may use, and its source of randomness.

use std::path::PathBuf;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::atomic::{AtomicBool, AtomicU64};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::thread::{self, ThreadId};
use std::time::{Duration, Instant};

use once_cell::sync::OnceCell;
use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};

use super::memory::Allowance;
use super::random::Randomness;
use super::turns::Runner;
use super::{
    Assumptions, Cancellation, Error, Limit, Method, Observer, Progress, Result, Statistics,
    StatisticsObserver, clock,
};
use crate::persist::{Checkpoint, Digest, TaskQueue, digest};

/// Reading the process's size takes a system call, so it is done this often at most.
const POLL: Duration = Duration::from_millis(3);
/// Requests below this size are left to the next poll.
const LARGE_REQUEST: usize = 1 << 22;
/// Starting a thread costs about as much as this many machine operations.
const WORTH_A_THREAD: usize = 200_000;
/// The usual work between two checks.
const WORK_OF_A_CHECK: usize = 24;

/// What a caller allows a computation. The [`Budget`] counts against it.
#[derive(Clone, Default)]
pub struct BudgetPlan {
    pub time: Option<Duration>,
    pub memory: Option<usize>,
    pub size: Option<usize>,
    /// 0 stands for all the cores.
    pub threads: usize,
    pub cancellation: Option<Cancellation>,
    pub observer: Option<Observer>,
    pub statistics_observer: Option<StatisticsObserver>,
    pub seed: Option<u64>,
    pub checkpoint: Option<PathBuf>,
    pub task_queue: Option<TaskQueue>,
    /// For tests. Of two that serve for the same step, the earlier is taken.
    pub forced: Vec<Method>,
}

/// The limits of one running computation. Every long loop calls [`Budget::check`].
pub struct Budget {
    shared: Arc<Shared>,
    /// If this is the budget of a method that [takes turns](super::take_turns) with others.
    runner: Option<Arc<Runner>>,
    notes: Arc<Mutex<Notes>>,
}

/// What a method has noted. It counts only if the method wins its race.
#[derive(Clone, Default)]
struct Notes {
    statistics: Statistics,
    assumptions: Assumptions,
}

/// What the methods in a race have in common.
struct Shared {
    plan: BudgetPlan,
    start: Instant,
    caller: ThreadId,
    /// On the coarse clock.
    next_poll: AtomicU64,
    memory: OnceCell<Allowance>,
    threads: OnceCell<usize>,
    progress: Mutex<Progress>,
    randomness: Randomness,
    checkpoint: OnceCell<Checkpoint>,
    is_checkpoint_used: AtomicBool,
}

impl Default for Budget {
    fn default() -> Self {
        Self::new(&BudgetPlan::default())
    }
}

impl Budget {
    pub fn new(plan: &BudgetPlan) -> Self {
        let start = Instant::now();
        let shared = Shared {
            plan: plan.clone(),
            start,
            caller: thread::current().id(),
            next_poll: AtomicU64::new(0),
            memory: OnceCell::new(),
            threads: OnceCell::new(),
            progress: Mutex::default(),
            randomness: Randomness::new(plan.seed),
            checkpoint: OnceCell::new(),
            is_checkpoint_used: false.into(),
        };
        let budget = Self { shared: Arc::new(shared), runner: None, notes: Arc::default() };
        // Without a limit, a short call never asks the system about memory.
        if plan.memory.is_some() {
            budget.allowance();
        }
        budget
    }

    /// The number of threads worth starting for about `operations` machine operations.
    pub fn threads_for(&self, operations: usize) -> usize {
        if operations < 2 * WORTH_A_THREAD || self.shared.plan.threads == 1 {
            return 1;
        }
        let most = self.shared.threads.get_or_init(|| {
            let wanted = match self.shared.plan.threads {
                0 => thread::available_parallelism().map_or(1, Into::into),
                threads => threads,
            };
            wanted.min(self.allowance().most_threads())
        });
        (operations / WORTH_A_THREAD).min(*most)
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
        if self.shared.plan.cancellation.as_ref().is_some_and(Cancellation::is_cancelled) {
            return Err(self.reached(Limit::Cancelled));
        }
        let now = clock::coarse_nanoseconds();
        if now < self.shared.next_poll.load(Relaxed) { Ok(()) } else { self.poll(now) }
    }

    /// A poll that fails stays due, so that every thread's next check fails too.
    #[cold]
    fn poll(&self, now: u64) -> Result<()> {
        let elapsed = self.shared.start.elapsed();
        if let Some(time) = self.shared.plan.time.filter(|&time| elapsed >= time) {
            return Err(self.reached(Limit::Time(time)));
        }
        if elapsed >= POLL {
            self.check_memory(0)?;
        }
        self.shared.next_poll.store(now + POLL.as_nanos() as u64, Relaxed);
        Ok(())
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

    /// Asks before one large allocation, which a later poll would notice too late.
    pub fn reserve(&self, bytes: usize) -> Result<()> {
        if bytes >= LARGE_REQUEST { self.check_memory(bytes) } else { Ok(()) }
    }

    /// Notes that the basis has `size` polynomials.
    pub fn check_size(&self, size: usize) -> Result<()> {
        self.progress().size = size;
        match self.shared.plan.size {
            Some(limit) if size > limit => Err(self.reached(Limit::Size(limit))),
            _ => Ok(()),
        }
    }

    /// Updates the progress. The observer hears of it on the caller's thread only.
    pub fn report(&self, update: impl FnOnce(&mut Progress)) {
        let progress = {
            let mut progress = self.progress();
            update(&mut progress);
            *progress
        };
        if let Some(observer) = &self.shared.plan.observer
            && thread::current().id() == self.shared.caller
        {
            observer(&progress);
        }
    }

    /// The number of a further random experiment, from 1.
    pub fn next_experiment(&self) -> u64 {
        self.shared.randomness.next_experiment()
    }

    /// Random numbers that depend on the seed and the `label` alone, so not on the threads.
    pub fn random(&self, label: [u64; 3]) -> StdRng {
        self.shared.randomness.stream(label)
    }

    fn check_memory(&self, request: usize) -> Result<()> {
        self.allowance().admit(request).map_err(|limit| self.reached(Limit::Memory(limit)))
    }

    fn allowance(&self) -> &Allowance {
        self.shared.memory.get_or_init(|| Allowance::new(self.shared.plan.memory))
    }

    fn progress(&self) -> MutexGuard<'_, Progress> {
        self.shared.progress.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn reached(&self, limit: Limit) -> Error {
        Error::Limit { limit, progress: *self.progress() }
    }
}

/// Statistics and assumptions.
impl Budget {
    pub fn tally(&self, update: impl FnOnce(&mut Statistics)) {
        update(&mut self.notes().statistics);
    }

    pub fn note_method(&self, method: &'static str) {
        self.tally(|statistics| statistics.add_method(method));
    }

    pub fn statistics(&self) -> Statistics {
        self.notes().statistics.clone()
    }

    pub fn assume(&self, update: impl FnOnce(&mut Assumptions)) {
        update(&mut self.notes().assumptions);
    }

    pub fn assumptions(&self) -> Assumptions {
        self.notes().assumptions.clone()
    }

    /// The same limits, for arithmetic in another field, whose assumptions must stay apart.
    pub fn with_own_assumptions(&self) -> Self {
        Self { shared: self.shared.clone(), runner: self.runner.clone(), notes: Arc::default() }
    }

    /// Takes over what the `winner` of a race has noted.
    pub(super) fn adopt_notes(&self, winner: &Self) {
        let won = winner.notes().clone();
        let mut notes = self.notes();
        notes.statistics.add(&won.statistics);
        notes.assumptions.add(&won.assumptions);
    }

    fn notes(&self) -> MutexGuard<'_, Notes> {
        self.notes.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// The checkpoint and the workers.
impl Budget {
    /// Opens the folder, if the caller wants one, for the first `problem` that is named here.
    pub fn open_checkpoint(&self, problem: impl FnOnce() -> Result<Digest>) -> Result<()> {
        let Some(folder) = &self.shared.plan.checkpoint else { return Ok(()) };
        // Two runs may have one seed, and their unfinished files must not have one name.
        let open = || Checkpoint::open(folder, problem()?, rand::make_rng::<StdRng>().random());
        self.shared.checkpoint.get_or_try_init(open).map(drop)
    }

    /// For a method that can resume.
    pub fn checkpoint(&self) -> Option<&Checkpoint> {
        self.shared
            .checkpoint
            .get()
            .inspect(|_| self.shared.is_checkpoint_used.store(true, Relaxed))
    }

    pub fn is_checkpoint_used(&self) -> bool {
        self.shared.is_checkpoint_used.load(Relaxed)
    }

    /// Random numbers that a resumed run draws again: with a checkpoint they depend on the problem and
    /// the `label` alone.
    pub fn lasting_random(&self, label: impl FnOnce() -> Digest) -> StdRng {
        let Some(checkpoint) = self.shared.checkpoint.get() else {
            return self.random([self.next_experiment(), 0, 0]);
        };
        let mut key = [0; 32];
        key[..size_of::<Digest>()]
            .copy_from_slice(&digest(&(checkpoint.problem, label())).to_le_bytes());
        StdRng::from_seed(key)
    }

    pub fn task_queue(&self) -> Option<&TaskQueue> {
        self.shared.plan.task_queue.as_ref()
    }
}

impl Drop for Budget {
    fn drop(&mut self) {
        // The budgets of a race go before the one that they came from.
        if let Some(observer) = &self.shared.plan.statistics_observer
            && Arc::strong_count(&self.shared) == 1
            && !thread::panicking()
        {
            observer(&self.statistics());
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
        self.shared.plan.forced.iter().copied().find(|method| choices.contains(method))
    }

    pub fn forces(&self, method: Method) -> bool {
        self.shared.plan.forced.contains(&method)
    }

    /// Changes this method's handicap, if it is in a race.
    pub fn set_handicap(&self, handicap: usize) {
        if let Some(runner) = &self.runner {
            runner.set_handicap(handicap);
        }
    }

    pub(super) fn for_runner(&self, runner: Arc<Runner>) -> Self {
        Self { shared: self.shared.clone(), runner: Some(runner), notes: Arc::default() }
    }

    pub(super) fn runner(&self) -> Option<&Arc<Runner>> {
        self.runner.as_ref()
    }

    /// How many threads the address space allows, whether they run or wait.
    pub(super) fn threads_with_room(&self) -> usize {
        self.allowance().most_threads()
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
        let fails = || matches!(budget.check(), Err(Error::Limit { limit: Limit::Time(_), .. }));
        assert!(fails() && fails());
        assert!(thread::scope(|scope| scope.spawn(fails).join().unwrap()));
    }

    #[test]
    fn a_large_request_is_refused_before_it_is_made() {
        let budget = Budget::new(&BudgetPlan { memory: Some(1 << 34), ..Default::default() });
        assert!(budget.reserve(1 << 22).is_ok());
        assert!(matches!(budget.reserve(1 << 35), Err(Error::Limit { .. })));
    }
}
