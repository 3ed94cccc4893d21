//! Two methods take turns at one problem, where no cheap sign tells which is quicker.
//!
//! The favourite runs once, from start to end. At growing intervals it pauses, and the rival starts
//! afresh with a share of the work so far. Work is counted and not timed, so a run can be repeated.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{Mutex, MutexGuard, PoisonError};

use crate::matrix::{MatrixContext, Meter};
use crate::run::{Error, Limit, Progress, Result};

/// Up to this much work, about a millisecond, the two get equal shares. Beyond it the rival's share
/// grows as a square root, so that a long run loses little time and memory to it.
const EQUAL_UP_TO: usize = 1 << 16;
/// The favourite's work grows by this factor between turns, so a share at least doubles.
const GROWTH: usize = 4;
/// The estimate of a step can be this many times too high, as most rows are sparse or vanish.
const BENEFIT_OF_THE_DOUBT: usize = 8;

/// The result of the method that ends first. Both must have the same one.
pub fn take_turns<T: Send>(
    favourite: impl FnOnce(MatrixContext) -> Result<T>,
    rival: &(dyn Fn(MatrixContext) -> Result<T> + Sync),
    first_turn: usize,
    context: MatrixContext,
) -> Result<T> {
    let state = State { work: 0, next_turn: first_turn, rivals_result: None };
    let race = Race { rival, context, state: Mutex::new(state) };
    let outcome = favourite(MatrixContext { meter: Some(&race), ..context });
    let rivals_result = race.state().rivals_result.take();
    rivals_result.map_or(outcome, Ok)
}

/// The favourite's meter.
struct Race<'a, T> {
    rival: &'a (dyn Fn(MatrixContext) -> Result<T> + Sync),
    context: MatrixContext<'a>,
    state: Mutex<State<T>>,
}

struct State<T> {
    work: usize,
    next_turn: usize,
    rivals_result: Option<T>,
}

impl<T> Race<'_, T> {
    fn state(&self) -> MutexGuard<'_, State<T>> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl<T: Send> Meter for Race<'_, T> {
    fn count(&self, work: usize) -> Result<()> {
        let mut state = self.state();
        state.work += work;
        if state.work >= state.next_turn && state.rivals_result.is_none() {
            state.next_turn = GROWTH * state.work;
            let share = Share::beside(state.work);
            match (self.rival)(MatrixContext { meter: Some(&share), ..self.context }) {
                Ok(result) => state.rivals_result = Some(result),
                Err(_) if share.is_spent() => {}
                // A limit that holds for both will stop the favourite at its next check.
                Err(_) => state.next_turn = usize::MAX,
            }
        }
        if state.rivals_result.is_some() { Err(stop()) } else { Ok(()) }
    }

    fn foresee(&self, _: usize) -> Result<()> {
        Ok(())
    }
}

/// The rival's meter.
struct Share {
    left: AtomicUsize,
}

impl Share {
    fn beside(favourites_work: usize) -> Self {
        let root = EQUAL_UP_TO.isqrt() * favourites_work.isqrt();
        Self { left: AtomicUsize::new(root.min(favourites_work)) }
    }

    fn is_spent(&self) -> bool {
        self.left.load(Relaxed) == 0
    }
}

impl Meter for Share {
    fn count(&self, work: usize) -> Result<()> {
        self.left.update(Relaxed, Relaxed, |left| left.saturating_sub(work));
        if self.is_spent() { Err(stop()) } else { Ok(()) }
    }

    fn foresee(&self, most: usize) -> Result<()> {
        let fits = most / BENEFIT_OF_THE_DOUBT < self.left.load(Relaxed);
        self.count(if fits { 0 } else { usize::MAX })
    }
}

/// Unwinds a method whose turn is over. It never leaves [`take_turns`].
fn stop() -> Error {
    Error::Limit { limit: Limit::Cancelled, progress: Progress::default() }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::run::{Budget, bad_input};

    const STEP: usize = 1 << 10;

    /// Takes so many steps, and notes them in `done`.
    fn run(steps: usize, done: &AtomicUsize, context: MatrixContext) -> Result<usize> {
        for _ in 0..steps {
            context.count(STEP)?;
            done.fetch_add(1, Relaxed);
        }
        Ok(steps)
    }

    /// The result, and the steps that each has taken.
    fn race(favourite: usize, rival: usize) -> (usize, [usize; 2]) {
        let budget = Budget::default();
        let done = [AtomicUsize::new(0), AtomicUsize::new(0)];
        let result = take_turns(
            |context| run(favourite, &done[0], context),
            &|context| run(rival, &done[1], context),
            STEP,
            MatrixContext::for_tests(&budget),
        );
        (result.unwrap(), done.map(AtomicUsize::into_inner))
    }

    #[test]
    fn a_quick_rival_ends_an_endless_favourite() {
        let (result, [favourite, _]) = race(usize::MAX, 100);
        assert_eq!(result, 100);
        assert!(favourite <= GROWTH * 101);
    }

    #[test]
    fn an_endless_rival_costs_a_long_run_little() {
        let (result, [favourite, rival]) = race(1 << 20, usize::MAX);
        assert_eq!([result, favourite], [1 << 20; 2]);
        assert!(rival < favourite / 20);
    }

    #[test]
    fn a_rival_that_fails_is_not_asked_again() {
        let budget = Budget::default();
        let turns = AtomicUsize::new(0);
        let failing = |_: MatrixContext| Err(bad_input!("turn {}", turns.fetch_add(1, Relaxed)));
        let favourite = |context: MatrixContext| run(1000, &AtomicUsize::new(0), context);
        let result = take_turns(favourite, &failing, STEP, MatrixContext::for_tests(&budget));
        assert_eq!(result, Ok(1000));
        assert_eq!(turns.into_inner(), 1);
    }
}
