//! Races, in which several methods take turns at one problem because no cheap test tells which is quickest.
//!
//! Each method has a thread, so that it can pause anywhere and go on later, but only one method runs at a time. The
//! next turn goes to the method that is furthest behind, and the first result ends the race. So a race costs at most
//! about a constant multiple of the work of its best method.
//!
//! Work is counted and not timed. Every check of the budget counts some work and may pause, so a method needs no
//! code of its own to take part.

use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{Arc, Condvar, Mutex, PoisonError};
use std::thread;

use super::notes::lock;
use super::{Budget, Error, Fault, Limit, Method, Progress, Result, guard};

/// A turn lasts for at least this much work. That is about half a millisecond, which is long compared with waking a
/// thread.
pub const SHORTEST_TURN: usize = 1 << 15;
/// A turn lasts for the method's work so far divided by this number, so that a long race has few turns.
const WORK_PER_TURN: usize = 8;

/// A method in a race, as a function of the budget that it must use.
pub type Attempt<'a, T> = &'a (dyn Fn(&Budget) -> Result<T> + Sync);

/// Races the `methods`, and returns the result of the one that finishes first. Each method comes with a *handicap*:
/// with handicap h, it gets 1/h of the work that a method with handicap 1 gets.
///
/// The first method runs on the caller's thread, and if it fails, the whole race fails. Any other method that fails
/// only drops out.
pub fn take_turns<T: Send>(methods: &[(Method, usize, Attempt<T>)], budget: &Budget) -> Result<T> {
    let names = Vec::from_iter(methods.iter().map(|&(name, ..)| name));
    let methods = Vec::from_iter(methods.iter().map(|&(_, handicap, attempt)| (handicap, attempt)));
    let to_the_end =
        |methods| race(methods, &names, usize::MAX, budget).expect("the first never drops out");
    if let Some(forced) = budget.forced(&names) {
        let number = names.iter().position(|&name| name == forced).expect("it is one of them");
        return match to_the_end(&methods[number..=number]) {
            Err(Fault::GaveUp(_)) if number > 0 => to_the_end(&methods[..1]),
            result => result,
        };
    }
    // The first method gets one turn alone, because a small problem ends within it and then needs no threads.
    if let Some(result) = race(&methods[..1], &names, SHORTEST_TURN, budget) {
        return result;
    }
    to_the_end(&methods[..methods.len().min(budget.threads_with_room())])
}

/// The result of `task`, or `None` if it needs more than about this `allowance` of work.
pub fn within<T: Send>(
    allowance: usize,
    task: impl FnOnce(&Budget) -> Result<T> + Send,
    budget: &Budget,
) -> Option<Result<T>> {
    let task = Mutex::new(Some(task));
    let once = |budget: &Budget| lock(&task).take().expect("a race starts a method once")(budget);
    race(&[(1, &once)], &[], allowance, budget)
}

/// Races the `methods`, each given with its handicap. Returns `None` if one of them uses up the `allowance` of work
/// before any has finished. If there are several methods, their `names` serve for the commentary.
fn race<T: Send>(
    methods: &[(usize, Attempt<T>)],
    names: &[Method],
    allowance: usize,
    budget: &Budget,
) -> Option<Result<T>> {
    let race = Arc::new(Race::new(methods.iter().map(|&(handicap, _)| handicap), allowance));
    let result = Mutex::new(None);
    let is_guarded = guard::is_guarded();
    let run = |number: usize| {
        guard::set_guarded(is_guarded);
        let runner = Runner::new(race.clone(), number, budget.runner().cloned());
        let own = budget.for_runner(runner.clone());
        if methods.len() > 1 {
            own.notes().commentary.enter_race(number, names[number]);
        }
        let start = || runner.wait_for_turn().and_then(|()| methods[number].1(&own));
        match catch_unwind(AssertUnwindSafe(start)) {
            Ok(Ok(found)) => race.end_with(|| {
                if methods.len() > 1 {
                    own.notes().commentary.win_race();
                }
                budget.notes().adopt(own.notes());
                *lock(&result) = Some(Ok(found));
            }),
            Ok(Err(error)) if number == 0 => race.end_with(|| *lock(&result) = Some(Err(error))),
            Ok(Err(_)) => race.drop_out(number),
            Err(panic) => {
                race.end_with(|| {});
                resume_unwind(panic);
            }
        }
    };
    thread::scope(|scope| {
        let start = |number| {
            let rival = thread::Builder::new().spawn_scoped(scope, move || run(number));
            rival.inspect_err(|_| race.drop_out(number)).ok()
        };
        let rivals = Vec::from_iter((1..methods.len()).filter_map(start));
        run(0);
        for rival in rivals {
            rival.join().unwrap_or_else(|panic| resume_unwind(panic));
        }
    });
    result.into_inner().unwrap_or_else(PoisonError::into_inner)
}

/// A budget for an optional task. Its checks also fail once this much `work` is done, and its notes are discarded.
pub fn with_allowance(work: usize, budget: &Budget) -> Budget {
    let race = Arc::new(Race::new([1].into_iter(), 0));
    let runner = Runner::new(race, 0, budget.runner().cloned());
    runner.length_of_turn.store(work, Relaxed);
    budget.for_runner(runner)
}

struct Race {
    standing: Mutex<Standing>,
    turn_has_changed: Condvar,
}

/// The state of a race, which decides whose turn it is.
struct Standing {
    /// The work of each method, or `None` for a method that has dropped out.
    entrants: Vec<Option<Entrant>>,
    /// The number of the method whose turn it is, or `None` once the race is over.
    turn: Option<usize>,
    /// The race is over, with no winner, once a method has done this much work.
    allowance: usize,
}

#[derive(Clone, Copy)]
struct Entrant {
    work: usize,
    handicap: usize,
    /// The sum of the work in each turn times the handicap at that time. The method with the least distance runs
    /// next.
    distance: usize,
}

impl Standing {
    fn pass_turn(&mut self) {
        let entrants = self.entrants.iter().enumerate();
        let last = entrants.filter_map(|(number, e)| Some((e.as_ref()?.distance, number))).min();
        let is_spent = self.entrants.iter().flatten().any(|e| e.work >= self.allowance);
        let goes_on = self.turn.is_some() && !is_spent;
        self.turn = last.filter(|_| goes_on).map(|(_, number)| number);
    }
}

impl Race {
    fn new(handicaps: impl Iterator<Item = usize>, allowance: usize) -> Self {
        let entrants = handicaps.map(|handicap| Some(Entrant { work: 0, handicap, distance: 0 }));
        let standing = Standing { entrants: entrants.collect(), turn: Some(0), allowance };
        Self { standing: Mutex::new(standing), turn_has_changed: Condvar::new() }
    }

    fn drop_out(&self, number: usize) {
        let mut standing = lock(&self.standing);
        standing.entrants[number] = None;
        if standing.turn == Some(number) {
            standing.pass_turn();
        }
        self.turn_has_changed.notify_all();
    }

    /// Ends the race. The `outcome` is called only if no other method has ended it before.
    fn end_with(&self, outcome: impl FnOnce()) {
        if lock(&self.standing).turn.take().is_some() {
            outcome();
        }
        self.turn_has_changed.notify_all();
    }
}

/// One method's place in a race. The helper threads of the method share it.
pub(super) struct Runner {
    race: Arc<Race>,
    number: usize,
    /// The runner of the enclosing method, if this race is itself a part of a method in another race.
    outer: Option<Arc<Runner>>,
    /// The work done in the present turn.
    work: AtomicUsize,
    length_of_turn: AtomicUsize,
}

impl Runner {
    fn new(race: Arc<Race>, number: usize, outer: Option<Arc<Self>>) -> Arc<Self> {
        let length_of_turn = AtomicUsize::new(SHORTEST_TURN);
        Arc::new(Self { race, number, outer, work: AtomicUsize::new(0), length_of_turn })
    }

    /// Counts `work`. The call pauses if that ends the turn, and fails if the race is over.
    #[inline]
    pub fn count(&self, work: usize) -> Result<()> {
        let total = self.work.fetch_add(work, Relaxed) + work;
        if total < self.length_of_turn.load(Relaxed) { Ok(()) } else { self.end_turn() }
    }

    /// Changes the handicap for the work that is still to be counted. A method does so when it has learnt more about
    /// its chances.
    pub fn set_handicap(&self, handicap: usize) {
        if let Some(entrant) = &mut lock(&self.race.standing).entrants[self.number] {
            entrant.handicap = handicap;
        }
    }

    #[cold]
    fn end_turn(&self) -> Result<()> {
        // With a turn of length 0, each helper thread of the method comes here at its next check, and waits too.
        self.length_of_turn.store(0, Relaxed);
        let work = self.work.swap(0, Relaxed);
        if let Some(outer) = &self.outer {
            outer.count(work)?;
        }
        let mut standing = lock(&self.race.standing);
        if let Some(entrant) = &mut standing.entrants[self.number] {
            entrant.distance += work * entrant.handicap;
            entrant.work += work;
        }
        if standing.turn == Some(self.number) {
            standing.pass_turn();
            if standing.turn != Some(self.number) {
                self.race.turn_has_changed.notify_all();
            }
        }
        drop(standing);
        self.wait_for_turn()
    }

    fn wait_for_turn(&self) -> Result<()> {
        let is_another = |standing: &mut Standing| standing.turn.is_some_and(|n| n != self.number);
        let standing = self.race.turn_has_changed.wait_while(lock(&self.race.standing), is_another);
        let standing = standing.unwrap_or_else(PoisonError::into_inner);
        let (Some(_), Some(entrant)) = (standing.turn, standing.entrants[self.number]) else {
            // This error only makes a method that has lost return. It never leaves `take_turns`.
            return Err(
                Error::Limit { limit: Limit::Cancelled, progress: Progress::default() }.into()
            );
        };
        self.length_of_turn.store(SHORTEST_TURN.max(entrant.work / WORK_PER_TURN), Relaxed);
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::run::{BudgetPlan, bad_input, guarded};

    const STEP: usize = SHORTEST_TURN / 4;
    const NAMES: [Method; 3] = [Method::F4, Method::F4ByWeights, Method::Buchberger];

    /// Races the `methods`, under the [`NAMES`] in their order.
    fn take_turns(methods: &[(usize, Attempt<usize>)], budget: &Budget) -> Result<usize> {
        let named =
            NAMES.iter().zip(methods).map(|(&name, &(handicap, run))| (name, handicap, run));
        super::take_turns(&Vec::from_iter(named), budget)
    }

    /// Does this many `steps` of work, and counts them in `done`.
    fn run(steps: usize, done: &AtomicUsize, budget: &Budget) -> Result<usize> {
        for _ in 0..steps {
            budget.count(STEP)?;
            done.fetch_add(1, Relaxed);
        }
        budget.notes().tally(|statistics| statistics.reductions += steps as u64);
        Ok(steps)
    }

    fn endless(budget: &Budget) -> Result<usize> {
        run(usize::MAX, &AtomicUsize::new(0), budget)
    }

    #[test]
    fn the_others_do_the_winners_work_over_their_handicaps() {
        let budget = Budget::default();
        let done = [0; 3].map(AtomicUsize::new);
        let first = |budget: &Budget| run(usize::MAX, &done[0], budget);
        let second = |budget: &Budget| run(10_000, &done[1], budget);
        let third = |budget: &Budget| run(usize::MAX, &done[2], budget);
        assert_eq!(take_turns(&[(1, &first), (1, &second), (10, &third)], &budget), Ok(10_000));
        let [first, _, third] = done.map(AtomicUsize::into_inner);
        assert!((8000..12_000).contains(&first) && (800..1200).contains(&third));
        assert_eq!(budget.notes().statistics().reductions, 10_000);
    }

    #[test]
    fn only_the_first_method_fails_the_race() {
        let budget = Budget::default();
        let failing = |_: &Budget| Err(bad_input!("no"));
        let long = |budget: &Budget| run(100, &AtomicUsize::new(0), budget);
        assert_eq!(take_turns(&[(1, &long), (1, &failing)], &budget), Ok(100));
        let failing_late = |budget: &Budget| long(budget).and(failing(budget));
        assert_eq!(take_turns(&[(1, &failing_late), (1, &endless)], &budget), failing(&budget));
    }

    #[test]
    fn an_endless_race_loses_to_a_method_beside_it() {
        let inner = |budget: &Budget| take_turns(&[(1, &endless), (1, &endless)], budget);
        let long = |budget: &Budget| run(100, &AtomicUsize::new(0), budget);
        assert_eq!(take_turns(&[(1, &inner), (1, &long)], &Budget::default()), Ok(100));
    }

    #[test]
    fn a_forced_method_serves_alone_where_it_applies() {
        let budget = Budget::new(&BudgetPlan { forced: vec![NAMES[1]], ..Default::default() });
        let long = |budget: &Budget| run(100, &AtomicUsize::new(0), budget);
        assert_eq!(take_turns(&[(1, &|_| Ok(0)), (1, &long)], &budget), Ok(100));
        assert_eq!(
            take_turns(&[(1, &long), (1, &|_| Err(Fault::gave_up("no")))], &budget),
            Ok(100)
        );
        let refusing = |_: &Budget| Err(bad_input!("no"));
        assert_eq!(take_turns(&[(1, &long), (1, &refusing)], &budget), refusing(&budget));
    }

    #[test]
    fn a_task_is_given_up_at_its_allowance() {
        let long = |budget: &Budget| run(100, &AtomicUsize::new(0), budget);
        assert_eq!(within(120 * STEP, long, &Budget::default()), Some(Ok(100)));
        assert_eq!(within(80 * STEP, long, &Budget::default()), None);
    }

    #[test]
    fn a_panic_ends_every_method() {
        let faulty = |_: &Budget| panic!("a fault");
        let outcome = guarded(|| take_turns(&[(1, &endless), (1, &faulty)], &Budget::default()));
        assert!(outcome.unwrap_err().contains("a fault"));
    }
}
