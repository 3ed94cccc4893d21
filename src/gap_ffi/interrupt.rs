//! Lets Ctrl-C cancel a computation. GAP's own handler would only note the signal, and later answer it with a
//! jump. So the signal goes to the computation first, and to GAP afterwards.
//!
//! GAP exits if it gets a second Ctrl-C within the same second of the clock, before it has
//! answered the first (`syAnswerIntr` in its sysfiles.c). Such a pair is handed over at once.

use std::ffi::c_int;
use std::sync::atomic::{AtomicBool, AtomicPtr, AtomicUsize, Ordering::SeqCst};
use std::{mem, ptr};

use once_cell::sync::Lazy;

use crate::api::Cancellation;

const NEVER: usize = 0;

static CANCELLATION: Lazy<Cancellation> = Lazy::new(Cancellation::default);
/// Whether a call is running, and whether that call has yet to install our handler.
static IS_WATCHED: AtomicBool = AtomicBool::new(false);
static IS_DUE: AtomicBool = AtomicBool::new(false);
/// The second of the latest signal that GAP has not had yet.
static SIGNALLED: AtomicUsize = AtomicUsize::new(NEVER);
/// GAP's handler, while ours is in its place. Whoever takes it from here puts it back in force.
static THEIRS: AtomicPtr<libc::sigaction> = AtomicPtr::new(ptr::null_mut());

extern "C" fn on_signal(_: c_int) {
    CANCELLATION.cancel();
    // SAFETY: `time` may be called in a handler, and takes a null pointer.
    let now = unsafe { libc::time(ptr::null_mut()) } as usize;
    if SIGNALLED.swap(now, SeqCst) == now {
        SIGNALLED.store(NEVER, SeqCst);
        // The action is leaked, as a handler must not free memory.
        hand_over(2);
    }
}

/// Puts GAP's handler back, and sends it this many `signals`. It returns what held the handler.
fn hand_over(signals: usize) -> *mut libc::sigaction {
    let theirs = THEIRS.swap(ptr::null_mut(), SeqCst);
    if !theirs.is_null() {
        // SAFETY: this is what `install` found, and the swap has made it ours alone. Both functions
        // may be called in a handler, and GAP's only sets a flag or exits.
        unsafe {
            libc::sigaction(libc::SIGINT, theirs, ptr::null_mut());
            for _ in 0..signals {
                libc::raise(libc::SIGINT);
            }
        }
    }
    theirs
}

/// Has Ctrl-C cancel the computation for as long as it lives.
pub struct Interrupt {
    /// A call from the observer of another call leaves the handler to that one.
    is_outermost: bool,
}

impl Interrupt {
    pub fn watch() -> Self {
        let interrupt = Self::watch_later();
        Self::install();
        interrupt
    }

    /// Leaves GAP's handler in force until [`Interrupt::install`] is called. A small call ends before anyone could
    /// wait for it, and the three system calls would be a good part of its time.
    pub fn watch_later() -> Self {
        let is_outermost = !IS_WATCHED.swap(true, SeqCst);
        if is_outermost {
            CANCELLATION.uncancel();
            IS_DUE.store(true, SeqCst);
        }
        Self { is_outermost }
    }

    /// Puts our handler in the place of GAP's, once for each call, unless GAP ignores the signal.
    pub fn install() {
        if !IS_DUE.swap(false, SeqCst) {
            return;
        }
        // SAFETY: all zeros is a valid `sigaction`. The handler uses atomics, one of them behind a
        // `Lazy` that `watch_later` has forced, and functions that may be called in a handler.
        unsafe {
            let mut theirs: libc::sigaction = mem::zeroed();
            libc::sigaction(libc::SIGINT, ptr::null(), &mut theirs);
            if theirs.sa_sigaction == libc::SIG_IGN {
                return;
            }
            THEIRS.store(Box::into_raw(Box::new(theirs)), SeqCst);
            let mut ours: libc::sigaction = mem::zeroed();
            ours.sa_sigaction = on_signal as *const () as usize;
            // If the signal were blocked in our handler, the two that it raises would become one.
            ours.sa_flags = libc::SA_RESTART | libc::SA_NODEFER;
            libc::sigaction(libc::SIGINT, &ours, ptr::null_mut());
        }
    }

    pub fn cancellation(&self) -> Cancellation {
        CANCELLATION.clone()
    }
}

impl Drop for Interrupt {
    fn drop(&mut self) {
        if !self.is_outermost {
            return;
        }
        IS_DUE.store(false, SeqCst);
        IS_WATCHED.store(false, SeqCst);
        let theirs = hand_over(0);
        // SAFETY: the pointer is null, or the box from `install`. GAP's handler only sets a flag.
        unsafe {
            if !theirs.is_null() {
                drop(Box::from_raw(theirs));
            }
            if SIGNALLED.swap(NEVER, SeqCst) != NEVER {
                libc::raise(libc::SIGINT);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use std::time::{Duration, SystemTime, UNIX_EPOCH};

    use super::*;

    static HEARD: AtomicUsize = AtomicUsize::new(0);

    extern "C" fn host(_: c_int) {
        HEARD.fetch_add(1, SeqCst);
    }

    fn press() {
        // SAFETY: a handler is in place.
        unsafe { libc::raise(libc::SIGINT) };
    }

    /// Sleeps until a second of the clock has just begun.
    fn await_next_second() {
        let past = SystemTime::now().duration_since(UNIX_EPOCH).unwrap().subsec_nanos();
        std::thread::sleep(Duration::from_millis(1050) - Duration::from_nanos(past.into()));
    }

    #[test]
    fn the_host_hears_one_signal_after_the_call_and_a_quick_pair_at_once() {
        // SAFETY: the handler only counts.
        let earlier = unsafe { libc::signal(libc::SIGINT, host as *const () as usize) };

        let interrupt = Interrupt::watch();
        press();
        drop(Interrupt::watch());
        await_next_second();
        press();
        assert!(interrupt.cancellation().is_cancelled());
        assert_eq!(HEARD.load(SeqCst), 0);
        drop(interrupt);
        assert_eq!(HEARD.swap(0, SeqCst), 1);

        let interrupt = Interrupt::watch();
        assert!(!interrupt.cancellation().is_cancelled());
        await_next_second();
        press();
        press();
        assert_eq!(HEARD.load(SeqCst), 2);
        drop(interrupt);
        assert_eq!(HEARD.load(SeqCst), 2);

        // SAFETY: this is what was there.
        unsafe { libc::signal(libc::SIGINT, earlier) };
    }
}
