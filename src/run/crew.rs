//! The helper threads of a computation, which wait between its parallel regions.
//!
//! A step of F4 has hundreds of regions, and many are shorter than the start of a thread. So within [`with_crew`] the
//! helpers stay alive. None outlives that call: hosts such as GAP and Python fork, and a child would not inherit it.

use std::any::Any;
use std::cell::{Cell, RefCell};
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::atomic::AtomicU8;
use std::sync::atomic::Ordering::{Acquire, Release};
use std::sync::{Arc, Mutex};
use std::thread::{self, JoinHandle, Thread};
use std::time::{Duration, Instant};

use super::notes::lock;
use super::{Result, guard, spares};

/// A thread that waits stays awake for this long, because waking it takes about as long.
const VIGIL: Duration = Duration::from_micros(40);

// The states of a helper.
const IDLE: u8 = 0;
const ASKED: u8 = 1;
const BUSY: u8 = 2;
const DISMISSED: u8 = 3;

type Task = &'static (dyn Fn() + Sync);

/// What the leading thread and one helper share.
struct Desk {
    state: AtomicU8,
    task: Mutex<Option<Task>>,
    leader: Thread,
}

struct Helper {
    desk: Arc<Desk>,
    thread: Option<JoinHandle<()>>,
}

thread_local! {
    /// The idle helpers of this thread.
    static CREW: RefCell<Vec<Helper>> = const { RefCell::new(Vec::new()) };
    /// Whether this thread is within [`with_crew`].
    static KEEPS_CREW: Cell<bool> = const { Cell::new(false) };
}

/// Runs `computation`, whose parallel regions then share their threads, and whose large arrays are
/// [used again](super::spares).
pub fn with_crew<T>(computation: impl FnOnce() -> T) -> T {
    struct Scope(bool);

    impl Drop for Scope {
        fn drop(&mut self) {
            spares::release();
            KEEPS_CREW.set(self.0);
            if !self.0 {
                drop(CREW.take());
            }
        }
    }
    let _scope = Scope(KEEPS_CREW.replace(true));
    computation()
}

pub(super) fn is_within_crew() -> bool {
    KEEPS_CREW.get()
}

/// Runs `work` once on each of up to `threads` threads, one of which is the caller's.
///
/// The calls of `work` must draw their tasks from a common supply. The system may refuse to start a thread, and a
/// helper that comes after the caller's own call has ended is not waited for.
pub fn together(threads: usize, work: &(dyn Fn() -> Result<()> + Sync)) -> Result<()> {
    if threads <= 1 {
        return work();
    }
    let failure = Mutex::new(None);
    let panic = Mutex::new(None::<Box<dyn Any + Send>>);
    let is_guarded = guard::is_guarded();
    let task = || {
        guard::set_guarded(is_guarded);
        match catch_unwind(AssertUnwindSafe(work)) {
            Ok(Ok(())) => {}
            Ok(Err(fault)) => _ = lock(&failure).get_or_insert(fault),
            Err(cause) => _ = lock(&panic).get_or_insert(cause),
        }
    };
    let mut crew = CREW.take();
    crew.extend((crew.len() + 1..threads).map_while(|_| Helper::start()));
    // SAFETY: `task` catches every panic, so the loop that recalls the helpers is always reached. After that loop no
    // helper runs the task, or has a reference to it.
    let lasting: Task = unsafe { std::mem::transmute(&task as &(dyn Fn() + Sync)) };
    crew.iter().take(threads - 1).for_each(|helper| helper.ask(lasting));
    task();
    crew.iter().take(threads - 1).for_each(Helper::recall);
    if is_within_crew() {
        drop(CREW.replace(crew));
    }
    if let Some(cause) = lock(&panic).take() {
        resume_unwind(cause);
    }
    lock(&failure).take().map_or(Ok(()), Err)
}

impl Helper {
    fn start() -> Option<Self> {
        let desk = Desk { state: IDLE.into(), task: Mutex::new(None), leader: thread::current() };
        let desk = Arc::new(desk);
        let own = desk.clone();
        let thread = thread::Builder::new().spawn(move || with_crew(|| own.serve())).ok()?;
        Some(Self { desk, thread: Some(thread) })
    }

    fn tell(&self, state: u8) {
        self.desk.state.store(state, Release);
        self.thread.iter().for_each(|handle| handle.thread().unpark());
    }

    fn ask(&self, task: Task) {
        *lock(&self.desk.task) = Some(task);
        self.tell(ASKED);
    }

    /// Takes the task back if the helper has not begun it, and else waits for its end.
    fn recall(&self) {
        let state = &self.desk.state;
        if state.compare_exchange(ASKED, IDLE, Acquire, Acquire).is_err() {
            wait_until(|| state.load(Acquire) == IDLE);
        }
        *lock(&self.desk.task) = None;
    }
}

impl Drop for Helper {
    fn drop(&mut self) {
        self.tell(DISMISSED);
        // A helper catches the panics of its tasks, so joining it cannot fail.
        let _ = self.thread.take().map(JoinHandle::join);
    }
}

impl Desk {
    fn serve(&self) {
        loop {
            wait_until(|| self.state.load(Acquire) != IDLE);
            match self.state.compare_exchange(ASKED, BUSY, Acquire, Acquire) {
                Ok(_) => {
                    let task = *lock(&self.task);
                    task.inspect(|task| task());
                    self.state.store(IDLE, Release);
                    self.leader.unpark();
                }
                Err(DISMISSED) => return,
                Err(_) => {}
            }
        }
    }
}

/// Waits for a `condition` whose every change is followed by a call of `unpark` on this thread.
fn wait_until(condition: impl Fn() -> bool) {
    let start = Instant::now();
    while !condition() {
        if start.elapsed() < VIGIL { std::hint::spin_loop() } else { thread::park() }
    }
}

#[cfg(test)]
mod tests {
    use std::collections::HashSet;
    use std::sync::Barrier;

    use super::*;

    #[test]
    fn the_regions_of_a_computation_have_the_same_threads() {
        let seen = Mutex::new(HashSet::new());
        let all_there = Barrier::new(3);
        let work = || {
            lock(&seen).insert(thread::current().id());
            all_there.wait();
            Ok(())
        };
        with_crew(|| (0..50).try_for_each(|_| together(3, &work))).unwrap();
        assert_eq!(lock(&seen).len(), 3);
        assert!(CREW.take().is_empty());
    }
}
