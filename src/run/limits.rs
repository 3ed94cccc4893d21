//! The limits on one computation: time, memory, size of the basis and threads.
//!
//! A limit is only ever polled, so a computation ends at a place of its own choosing and frees what it holds.

use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::thread;
use std::time::{Duration, Instant};

use once_cell::sync::OnceCell;

use super::memory::Allowance;
use super::{BudgetPlan, Cancellation, Limit, clock};

/// The least time between two polls of time and memory. Reading the size of the process takes a system call.
const POLL: Duration = Duration::from_millis(3);
/// An allocation below this size is left for the next poll to notice.
const LARGE_REQUEST: usize = 1 << 22;
/// Starting or waking a thread costs about as much as this many machine operations.
const WORTH_A_THREAD: usize = 100_000;

/// The limits of a running computation. Each check fails with the limit that has been reached.
pub(super) struct Limits {
    start: Instant,
    time: Option<Duration>,
    size: Option<usize>,
    cancellation: Option<Cancellation>,
    when_long: Option<fn()>,
    /// The time on the coarse clock at which the next poll of time and memory is due.
    next_poll: AtomicU64,
    memory_asked_for: Option<usize>,
    memory: OnceCell<Allowance>,
    threads_asked_for: usize,
    threads: OnceCell<usize>,
}

impl Limits {
    /// Starts the clock.
    pub fn new(plan: &BudgetPlan) -> Self {
        let limits = Self {
            start: Instant::now(),
            time: plan.time,
            size: plan.size,
            cancellation: plan.cancellation.clone(),
            when_long: plan.when_long,
            next_poll: AtomicU64::new(0),
            memory_asked_for: plan.memory,
            memory: OnceCell::new(),
            threads_asked_for: plan.threads,
            threads: OnceCell::new(),
        };
        // A memory limit counts from the present size of the process, so that size is read now. Without a limit the
        // reading is put off, and a short call never pays for it.
        if plan.memory.is_some() {
            limits.allowance();
        }
        limits
    }

    /// Puts off the next poll of time and memory for ever.
    pub fn stop_polling(&self) {
        self.next_poll.store(u64::MAX, Relaxed);
    }

    #[inline]
    pub fn check(&self) -> Result<(), Limit> {
        if self.cancellation.as_ref().is_some_and(Cancellation::is_cancelled) {
            return Err(Limit::Cancelled);
        }
        let now = clock::coarse_nanoseconds();
        if now < self.next_poll.load(Relaxed) { Ok(()) } else { self.poll(now) }
    }

    /// Checks the time and the memory. After a failure the next poll stays due, so that every other thread fails at
    /// its next check too.
    #[cold]
    fn poll(&self, now: u64) -> Result<(), Limit> {
        let elapsed = self.start.elapsed();
        if let Some(time) = self.time.filter(|&time| elapsed >= time) {
            return Err(Limit::Time(time));
        }
        if elapsed >= POLL {
            self.when_long.inspect(|notify| notify());
            self.allowance().admit(0).map_err(Limit::Memory)?;
        }
        self.next_poll.store(now + POLL.as_nanos() as u64, Relaxed);
        Ok(())
    }

    pub fn reserve(&self, bytes: usize) -> Result<(), Limit> {
        if bytes < LARGE_REQUEST {
            Ok(())
        } else {
            self.allowance().admit(bytes).map_err(Limit::Memory)
        }
    }

    pub fn check_size(&self, size: usize) -> Result<(), Limit> {
        self.size.filter(|&limit| size > limit).map_or(Ok(()), |limit| Err(Limit::Size(limit)))
    }

    pub fn threads_for(&self, operations: usize) -> usize {
        if operations < 2 * WORTH_A_THREAD || self.threads_asked_for == 1 {
            return 1;
        }
        let most = self.threads.get_or_init(|| {
            let wanted = match self.threads_asked_for {
                0 => thread::available_parallelism().map_or(1, Into::into),
                threads => threads,
            };
            wanted.min(self.threads_with_room())
        });
        (operations / WORTH_A_THREAD).min(*most)
    }

    /// The number of threads for whose stacks the address space has room, whether they run or wait.
    pub fn threads_with_room(&self) -> usize {
        self.allowance().most_threads()
    }

    fn allowance(&self) -> &Allowance {
        self.memory.get_or_init(|| Allowance::new(self.memory_asked_for))
    }
}
