use std::fmt;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::Relaxed};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::thread::{self, ThreadId};
use std::time::{Duration, Instant};

use once_cell::sync::OnceCell;

use super::deadline::{Deadline, InForce};
use super::memory::Allowance;
use super::{Error, Limit, Result};

/// Reading the process's size takes a system call, so it is done this often at most.
const MEMORY_POLL: Duration = Duration::from_millis(5);
/// Requests below this size are left to the next poll.
const LARGE_REQUEST: usize = 1 << 22;

/// A flag that stops a computation from another thread or from a signal handler.
#[derive(Clone, Debug, Default)]
pub struct Cancellation(Arc<AtomicBool>);

impl Cancellation {
    /// Makes the computations that watch this flag end with [`Limit::Cancelled`].
    pub fn cancel(&self) {
        self.0.store(true, Relaxed);
    }

    /// Lowers the flag, so that it can serve another computation.
    pub fn uncancel(&self) {
        self.0.store(false, Relaxed);
    }

    pub(crate) fn is_cancelled(&self) -> bool {
        self.0.load(Relaxed)
    }
}

/// How far a computation has come. A figure that does not apply is 0.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Progress {
    /// The degree being worked on.
    pub degree: u32,
    /// The polynomials in the basis so far.
    pub size: usize,
    /// The rows of the latest matrix.
    pub rows: usize,
    /// The columns of the latest matrix.
    pub columns: usize,
    /// The primes used so far.
    pub primes: usize,
}

impl fmt::Display for Progress {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "degree {}, {} polynomials", self.degree, self.size)?;
        if self.rows > 0 {
            write!(f, ", matrix {} x {}", self.rows, self.columns)?;
        }
        if self.primes > 0 {
            write!(f, ", {} primes", self.primes)?;
        }
        Ok(())
    }
}

pub(crate) type Observer = Arc<dyn Fn(&Progress) + Send + Sync>;

/// What a caller allows a computation.
#[derive(Clone, Default)]
pub(crate) struct BudgetPlan {
    pub time: Option<Duration>,
    pub memory: Option<usize>,
    pub size: Option<usize>,
    /// 0 stands for all the cores.
    pub threads: usize,
    pub cancellation: Option<Cancellation>,
    pub observer: Option<Observer>,
}

/// The limits of one running computation. Every long loop calls [`Budget::check`].
pub(crate) struct Budget {
    limits: BudgetPlan,
    start: Instant,
    caller: ThreadId,
    /// Nanoseconds after the start.
    next_poll: AtomicU64,
    /// The matrices so far, over all runs of the computation.
    matrices: AtomicU64,
    memory: OnceCell<Allowance>,
    cores: OnceCell<usize>,
    progress: Mutex<Progress>,
    _deadline: InForce,
}

impl Default for Budget {
    fn default() -> Self {
        Self::new(&BudgetPlan::default())
    }
}

impl Budget {
    pub fn new(limits: &BudgetPlan) -> Self {
        let start = Instant::now();
        let end = limits.time.and_then(|time| start.checked_add(time));
        let deadline =
            Deadline { end, cancellation: limits.cancellation.clone(), has_passed: false };
        let budget = Self {
            limits: limits.clone(),
            start,
            _deadline: InForce::new(deadline),
            caller: thread::current().id(),
            next_poll: AtomicU64::new(MEMORY_POLL.as_nanos() as u64),
            matrices: AtomicU64::new(0),
            memory: OnceCell::new(),
            cores: OnceCell::new(),
            progress: Mutex::default(),
        };
        // Without a limit, a short call never asks the system about memory.
        if limits.memory.is_some() {
            budget.allowance();
        }
        budget
    }

    /// The number of threads worth starting for about `operations` machine operations.
    pub fn threads_for(&self, operations: usize) -> usize {
        const WORTH_A_THREAD: usize = 200_000;
        if operations < 2 * WORTH_A_THREAD {
            return 1;
        }
        let threads = match self.limits.threads {
            0 => *self.cores.get_or_init(|| thread::available_parallelism().map_or(1, Into::into)),
            threads => threads,
        };
        threads.min(operations / WORTH_A_THREAD)
    }

    pub fn check(&self) -> Result<()> {
        if self.limits.cancellation.as_ref().is_some_and(Cancellation::is_cancelled) {
            return Err(self.reached(Limit::Cancelled));
        }
        let elapsed = self.start.elapsed();
        if let Some(time) = self.limits.time.filter(|&time| elapsed >= time) {
            return Err(self.reached(Limit::Time(time)));
        }
        if elapsed.as_nanos() as u64 >= self.next_poll.load(Relaxed) {
            self.next_poll.store((elapsed + MEMORY_POLL).as_nanos() as u64, Relaxed);
            self.check_memory(0)?;
        }
        Ok(())
    }

    /// [`Budget::check`] for loops whose steps are too short to read the clock in each.
    #[inline]
    pub fn check_at(&self, step: usize) -> Result<()> {
        if step % 256 == 255 { self.check() } else { Ok(()) }
    }

    /// The next matrix gets `2^-share` of the chance of error. For matrix j that is at most
    /// `1 / 2j^2`, and these add up to less than 1.
    pub fn next_share(&self) -> u32 {
        1 + 2 * (self.matrices.fetch_add(1, Relaxed) + 1).next_power_of_two().ilog2()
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
        match self.limits.size {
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
        if let Some(observer) = &self.limits.observer
            && thread::current().id() == self.caller
        {
            observer(&progress);
        }
    }

    fn check_memory(&self, request: usize) -> Result<()> {
        self.allowance().admit(request).map_err(|limit| self.reached(Limit::Memory(limit)))
    }

    fn allowance(&self) -> &Allowance {
        self.memory.get_or_init(|| Allowance::new(self.limits.memory))
    }

    fn progress(&self) -> MutexGuard<'_, Progress> {
        self.progress.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn reached(&self, limit: Limit) -> Error {
        Error::Limit { limit, progress: *self.progress() }
    }
}

/// Checks the budget after a fixed amount of work, for loops whose steps vary in cost.
pub(crate) struct Pace<'a> {
    budget: &'a Budget,
    work: usize,
}

impl Pace<'_> {
    #[inline]
    pub fn step(&mut self, cost: usize) -> Result<()> {
        self.work += cost;
        if self.work < 1 << 12 {
            return Ok(());
        }
        self.work = 0;
        self.budget.check()
    }
}
