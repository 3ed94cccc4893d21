//! Catches a panic and turns it into a message, so that the panic neither prints nor reaches the host program.

use std::cell::Cell;
use std::panic::{self, AssertUnwindSafe};
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};

thread_local! {
    /// Whether this thread is working for a call of [`guarded`].
    static IS_GUARDED: Cell<bool> = const { Cell::new(false) };
    /// The random seed of the latest computation on this thread that had one.
    static SEED: Cell<Option<u64>> = const { Cell::new(None) };
}

/// Runs `body`, and returns its value or the message for its panic. The message names the random seed of the budget
/// that `body` made, so that the failure can be reproduced.
pub fn guarded<T>(body: impl FnOnce() -> T) -> Result<T, String> {
    let mut body = Some(body);
    let mut value = None;
    run_guarded(&mut || value = body.take().map(|body| body()))?;
    Ok(value.expect("the body has returned"))
}

/// The part of [`guarded`] that is compiled once for all its callers.
fn run_guarded(body: &mut dyn FnMut()) -> Result<(), String> {
    silence_guarded_panics();
    SEED.set(None);
    let was_guarded = IS_GUARDED.replace(true);
    let outcome = panic::catch_unwind(AssertUnwindSafe(body));
    IS_GUARDED.set(was_guarded);
    outcome.map_err(|panic| {
        let cause = panic.downcast_ref::<String>().map(String::as_str);
        let cause = cause.or(panic.downcast_ref().copied()).unwrap_or("no cause is known");
        match SEED.get() {
            Some(seed) => format!("internal error: {cause} (with the seed {seed})"),
            None => format!("internal error: {cause} (with any seed)"),
        }
    })
}

/// Installs a panic hook that prints nothing inside [`guarded`]. A Rust program that links this crate shares the
/// hook, so all other panics are passed on to the hook that it had before.
fn silence_guarded_panics() {
    // A `Once` would block a child that is forked while another thread sets the hook.
    static HAS_HOOK: AtomicBool = AtomicBool::new(false);
    // A hook cannot be set during a panic.
    if std::thread::panicking() || HAS_HOOK.load(Relaxed) || HAS_HOOK.swap(true, Relaxed) {
        return;
    }
    let earlier = panic::take_hook();
    panic::set_hook(Box::new(move |panic| {
        if !is_guarded() {
            earlier(panic);
        }
    }));
}

pub(super) fn is_guarded() -> bool {
    IS_GUARDED.get()
}

/// Lets a helper thread inherit the guard of the thread that started it, to which its panic will be passed.
pub(super) fn set_guarded(is_guarded: bool) {
    IS_GUARDED.set(is_guarded);
}

pub(super) fn note_seed(seed: u64) {
    SEED.set(Some(seed));
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::run::{Budget, BudgetPlan, Result, parallel};

    #[test]
    fn a_panic_on_any_thread_names_its_cause_and_the_seed() {
        let outcome = guarded(|| {
            let _budget = Budget::new(&BudgetPlan { seed: Some(42), ..Default::default() });
            parallel::together(2, &|| -> Result<()> { panic!("guarded: {}", is_guarded()) })
        });
        assert_eq!(outcome.unwrap_err(), "internal error: guarded: true (with the seed 42)");
        assert!(!is_guarded());
    }
}
