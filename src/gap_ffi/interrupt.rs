//! Ctrl-C during a call. GAP would only note it, and answer with a jump, so the signal goes to
//! the computation first and to GAP afterwards.

use std::ffi::c_int;
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::{mem, ptr};

use once_cell::sync::Lazy;

use crate::api::Cancellation;

static CANCELLATION: Lazy<Cancellation> = Lazy::new(Cancellation::default);
static SIGNALLED: AtomicBool = AtomicBool::new(false);

extern "C" fn on_signal(_: c_int) {
    SIGNALLED.store(true, Relaxed);
    CANCELLATION.cancel();
}

/// Holds GAP's handler while ours is in its place.
pub struct Interrupt(libc::sigaction);

impl Interrupt {
    pub fn watch() -> Self {
        CANCELLATION.uncancel();
        // SAFETY: all zeros is a valid `sigaction`, and the handler only stores to atomics, one
        // of them behind a `Lazy` that the line above has forced.
        unsafe {
            let (mut ours, mut theirs): (libc::sigaction, libc::sigaction) = mem::zeroed();
            ours.sa_sigaction = on_signal as *const () as usize;
            ours.sa_flags = libc::SA_RESTART;
            libc::sigaction(libc::SIGINT, ptr::null(), &mut theirs);
            if theirs.sa_sigaction != libc::SIG_IGN {
                libc::sigaction(libc::SIGINT, &ours, ptr::null_mut());
            }
            Self(theirs)
        }
    }

    pub fn cancellation(&self) -> Cancellation {
        CANCELLATION.clone()
    }
}

impl Drop for Interrupt {
    fn drop(&mut self) {
        // SAFETY: this restores what `watch` found. GAP's handler only sets a flag.
        unsafe {
            libc::sigaction(libc::SIGINT, &self.0, ptr::null_mut());
            if SIGNALLED.swap(false, Relaxed) {
                libc::raise(libc::SIGINT);
            }
        }
    }
}
