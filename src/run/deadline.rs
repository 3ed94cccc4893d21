//! Arithmetic in a field cannot fail, and so has no budget. Its one long step, the gcd, asks here
//! whether the computation on this thread is to end.

use std::cell::RefCell;
use std::time::Instant;

use super::Cancellation;

pub(super) struct Deadline {
    pub end: Option<Instant>,
    pub cancellation: Option<Cancellation>,
    pub has_passed: bool,
}

thread_local! {
    static CURRENT: RefCell<Option<Deadline>> = const { RefCell::new(None) };
}

/// Holds a deadline in force on this thread, and then restores the one before.
pub(super) struct InForce(Option<Deadline>);

impl InForce {
    pub fn new(deadline: Deadline) -> Self {
        Self(CURRENT.try_with(|current| current.replace(Some(deadline))).ok().flatten())
    }
}

impl Drop for InForce {
    fn drop(&mut self) {
        let _ = CURRENT.try_with(|current| current.replace(self.0.take()));
    }
}

/// Once true, it stays so for the rest of the computation.
pub fn is_overdue() -> bool {
    let ask = |deadline: &mut Deadline| {
        deadline.has_passed |=
            deadline.cancellation.as_ref().is_some_and(Cancellation::is_cancelled)
                || deadline.end.is_some_and(|end| Instant::now() >= end);
        deadline.has_passed
    };
    CURRENT.try_with(|current| current.borrow_mut().as_mut().is_some_and(ask)).unwrap_or(false)
}
