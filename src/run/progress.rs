//! The progress of a running computation, and the way by which it reaches the caller's observer.

use std::fmt;
use std::sync::{Arc, Mutex};
use std::thread::{self, ThreadId};

use super::notes::lock;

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

/// Holds the progress of a computation, and passes it on to the caller's observer.
pub(super) struct Reporter {
    latest: Mutex<Progress>,
    observer: Option<Observer>,
    /// The thread that started the computation. The observer is called on no other, because hosts such as GAP may be
    /// called only on their own thread.
    caller: ThreadId,
}

impl Reporter {
    pub fn new(observer: Option<Observer>) -> Self {
        Self { latest: Mutex::default(), observer, caller: thread::current().id() }
    }

    pub fn latest(&self) -> Progress {
        *lock(&self.latest)
    }

    /// Changes the progress without telling the observer.
    pub fn update(&self, update: impl FnOnce(&mut Progress)) {
        update(&mut lock(&self.latest));
    }

    pub fn tell_observer(&self) {
        if let Some(observer) = &self.observer
            && thread::current().id() == self.caller
        {
            observer(&self.latest());
        }
    }
}
