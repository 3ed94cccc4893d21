//! Runs a property on seeded cases, shrinks a failure, and counts how the cases ended.

use std::cell::RefCell;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::time::Instant;
use std::{env, thread};

use involutive::Error;
use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed, TestRunner};

use crate::problems::Problem;
use crate::verdicts::confirm_infinite;

/// Over all properties. A debug build takes well under a minute for them.
const DEFAULT_CASES: u64 = 10_000;
/// The cases of one seed. Threads share out such batches, so the cases do not depend on the machine.
const BATCH: u64 = 100;
/// Shrinking takes a step for each number in a problem, and a few more to bisect it.
const SHRINKING_STEPS: u32 = 4_000;

/// Why a case did not confirm its property.
pub enum Stop {
    /// It met a limit on time, size or degree.
    Skipped,
    /// Its involutive basis is said to be infinite, which the runner then checks.
    Infinite,
    Failed(String),
}

pub type Verdict<T = ()> = Result<T, Stop>;

/// What a property is checked on.
pub trait Case {
    /// Fails unless the engine was right to call the result for this case infinite.
    fn confirm_infinite(&self) -> Verdict;
}

impl Case for Problem {
    fn confirm_infinite(&self) -> Verdict {
        confirm_infinite(self)
    }
}

impl From<Error> for Stop {
    fn from(error: Error) -> Self {
        match error {
            Error::Limit { .. } => Self::Skipped,
            Error::Infinite(_) => Self::Infinite,
            // A log can lie above the degree bound although what it adds up to does not.
            Error::Input(cause) if cause.contains("the degree bound is too low") => Self::Skipped,
            _ => Self::Failed(format!("a sound problem was refused: {error}")),
        }
    }
}

pub fn require(holds: bool, claim: &str) -> Verdict {
    if holds { Ok(()) } else { Err(Stop::Failed(format!("it is false that {claim}"))) }
}

pub fn require_equal<T: PartialEq + std::fmt::Debug>(what: &str, found: T, expected: T) -> Verdict {
    if found == expected {
        return Ok(());
    }
    Err(Stop::Failed(format!("{what}:\n   found {found:?}\nexpected {expected:?}")))
}

#[derive(Default)]
struct Counts {
    agreed: u64,
    skipped: u64,
}

pub fn number_from_environment(name: &str) -> Option<u64> {
    let text = env::var(name).ok()?;
    Some(text.parse().unwrap_or_else(|_| panic!("{name} must be a natural number, not {text:?}")))
}

/// Checks `property` on `percent` of all cases.
pub fn check<S: Strategy<Value: Case>>(
    percent: u64,
    problems: fn() -> S,
    property: fn(&S::Value) -> Verdict,
) {
    let name = thread::current().name().unwrap_or("property").to_owned();
    let all_cases = number_from_environment("PROPERTY_CASES").unwrap_or(DEFAULT_CASES);
    let cases = (all_cases * percent).div_ceil(100);
    let seed = number_from_environment("PROPERTY_SEED").unwrap_or(0);
    let threads = thread::available_parallelism().map_or(1, usize::from);
    let start = Instant::now();

    let run_share = |thread: usize| {
        let problems = problems();
        let counts = RefCell::default();
        for batch in (thread as u64..cases.div_ceil(BATCH)).step_by(threads) {
            let mut hasher = DefaultHasher::new();
            (seed, &name, batch).hash(&mut hasher);
            let size = BATCH.min(cases - batch * BATCH);
            run_batch(hasher.finish(), size, &problems, property, &counts)?;
        }
        Ok::<Counts, String>(counts.into_inner())
    };
    let shares = thread::scope(|scope| {
        let workers = Vec::from_iter((0..threads).map(|i| scope.spawn(move || run_share(i))));
        Vec::from_iter(workers.into_iter().map(|worker| worker.join().unwrap()))
    });

    let mut agreed = 0;
    let mut skipped = 0;
    for share in shares {
        let counts = share.unwrap_or_else(|failure| panic!("with the seed {seed}, {failure}"));
        agreed += counts.agreed;
        skipped += counts.skipped;
    }
    let seconds = start.elapsed().as_secs_f64();
    println!("\ncounts: {name} {cases} run {agreed} agreed {skipped} skipped {seconds:.1} s");
    assert!(cases < BATCH || agreed > 2 * skipped, "a third of the cases were skipped");
}

fn run_batch<C: Case + std::fmt::Debug>(
    seed: u64,
    size: u64,
    problems: &impl Strategy<Value = C>,
    property: fn(&C) -> Verdict,
    counts: &RefCell<Counts>,
) -> Result<(), String> {
    let config = Config {
        cases: size as u32,
        rng_seed: RngSeed::Fixed(seed),
        max_shrink_iters: SHRINKING_STEPS,
        // The seed reproduces a failure, so no file has to.
        failure_persistence: None,
        ..Config::default()
    };
    let outcome = TestRunner::new(config).run(problems, |problem| {
        let verdict = match property(&problem) {
            Err(Stop::Infinite) => problem.confirm_infinite(),
            verdict => verdict,
        };
        match verdict {
            Ok(()) => counts.borrow_mut().agreed += 1,
            Err(Stop::Skipped) => counts.borrow_mut().skipped += 1,
            Err(Stop::Infinite) => return Err(TestCaseError::fail("a Gröbner basis is infinite")),
            Err(Stop::Failed(cause)) => return Err(TestCaseError::fail(cause)),
        }
        Ok(())
    });
    outcome.map_err(|failure| failure.to_string())
}
