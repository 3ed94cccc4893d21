//! Running an operation for C: its answer goes to the caller, and its caveats stay with the thread.

use std::cell::RefCell;

use super::result::KeyedResult;
use super::status::{CallFailure, Status, give};
use crate::api::answer::{
    Answer, Arguments, Call, Caveat, Computation, Operation, OperationInput, Part, Parts,
};
use crate::api::{DivisionRecord, Error, Options, Polynomials, Result, Statistics};

thread_local! {
    static LATEST_CAVEATS: RefCell<Vec<Caveat>> = const { RefCell::new(Vec::new()) };
    static LATEST_STATISTICS: RefCell<Statistics> = RefCell::default();
}

/// Starts a computation. A null pointer stands for the default options.
pub fn start(options: Option<&Options>) -> Computation {
    Computation::start(options.unwrap_or(&Options::default()))
}

/// Runs `steps`, and leaves their caveats and statistics with the thread.
pub fn compute<T>(
    options: Option<&Options>,
    steps: impl FnOnce(&mut Computation) -> Result<T>,
) -> Result<T, CallFailure> {
    let mut computation = start(options);
    let outcome = steps(&mut computation);
    // A thread that is ending may have lost its storage already.
    let _ = LATEST_STATISTICS.try_with(|slot| slot.replace(computation.statistics()));
    let _ = LATEST_CAVEATS.try_with(|slot| slot.replace(computation.into_caveats()));
    Ok(outcome?)
}

/// Applies a declared `operation`.
pub fn apply<T: FromAnswer>(
    operation: &Operation,
    operand: OperationInput,
    arguments: &Arguments,
    options: Option<&Options>,
) -> Result<T, CallFailure> {
    compute(options, |computation| {
        T::from_answer(computation.apply(operation, operand, arguments)?)
    })
}

/// Applies a variant of an operation, whose `body` gives the parts that a function of the header promises.
pub fn apply_variant<T: FromAnswer>(
    operand: OperationInput,
    options: Option<&Options>,
    body: &dyn Fn(&mut Call) -> Result<Parts>,
) -> Result<T, CallFailure> {
    compute(options, |computation| T::from_answer(computation.apply_variant(operand, body)?))
}

/// What a C function can make of an answer: all of it, or the value of its only part.
pub trait FromAnswer: Sized {
    fn from_answer(answer: Answer) -> Result<Self>;
}

fn only_part(answer: Answer) -> Part {
    let (mut parts, _caveats) = answer.into_contents();
    debug_assert_eq!(parts.len(), 1);
    parts.swap_remove(0).1
}

impl FromAnswer for KeyedResult {
    fn from_answer(answer: Answer) -> Result<Self> {
        let variables = answer.ring().variables().len();
        let (parts, caveats) = answer.into_contents();
        Ok(Self::new(parts, &caveats, variables))
    }
}

impl FromAnswer for Polynomials {
    fn from_answer(answer: Answer) -> Result<Self> {
        match only_part(answer) {
            Part::Polynomials(list) | Part::Logs(list) => Ok(list),
            _ => unreachable!("the operation gives a list"),
        }
    }
}

impl FromAnswer for DivisionRecord {
    fn from_answer(answer: Answer) -> Result<Self> {
        match only_part(answer) {
            Part::Record(record) => Ok(record),
            _ => unreachable!("the operation gives a record"),
        }
    }
}

impl FromAnswer for bool {
    fn from_answer(answer: Answer) -> Result<Self> {
        match only_part(answer) {
            Part::Truth(truth) => Ok(truth),
            _ => unreachable!("the operation gives a truth value"),
        }
    }
}

impl FromAnswer for String {
    fn from_answer(answer: Answer) -> Result<Self> {
        let kind = if answer.part("growth").is_some() { "Gelfand-Kirillov " } else { "" };
        match only_part(answer) {
            Part::Text(text) => Ok(text),
            Part::Integer(integer) => Ok(integer.to_string()),
            Part::Count(Some(count)) => Ok(count.to_string()),
            Part::Count(None) => {
                Err(Error::Infinite(format!("the quotient has infinite {kind}dimension")))
            }
            _ => unreachable!("the operation gives a text or a number"),
        }
    }
}

/// The caveats of this thread's latest operation, as a result with only the keys that every
/// inv_result has. An operation is a call that takes `options`, or would with _with after its name,
/// or reads polynomials from text. Ask after INV_OK or INV_INFINITE.
#[unsafe(no_mangle)]
pub extern "C" fn inv_latest_caveats(out: Option<&mut *mut KeyedResult>) -> Status {
    let caveats = || LATEST_CAVEATS.try_with(|slot| slot.borrow().clone()).unwrap_or_default();
    give(out, || Ok(KeyedResult::new(Vec::new(), &caveats(), 0)))
}

/// What this thread's latest operation did, even if it failed. The figures describe one run, and may
/// vary with the seed, the threads and the version. The keys are:
///
///   method         a text: the methods that served, between commas
///   pairs          the critical pairs whose S-polynomials were formed
///   prolongations  the nonmultiplicative prolongations that were formed
///   reductions     the polynomials that were reduced
///   criteria       the pairs and prolongations that a criterion ruled out
///   primes         the primes at which a result over the rationals was computed
///   additions      the nonzero remainders that a stepwise strategy added to its basis
///   subtractions   the multiples subtracted in reductions of one polynomial at a time
///   recalled       the images, batches of points and steps of F4 that came from the checkpoint
///   delegated      the tasks that workers did: see inv_options_delegate
///   rejected       the files and tasks that were damaged or lost, and so were done again
#[unsafe(no_mangle)]
pub extern "C" fn inv_latest_statistics(out: Option<&mut *mut KeyedResult>) -> Status {
    give(out, || {
        let latest = LATEST_STATISTICS.try_with(|slot| slot.borrow().clone()).unwrap_or_default();
        let mut parts = vec![("method", Part::Text(latest.method()))];
        parts.extend(
            latest.counts().into_iter().map(|(name, count)| (name, Part::Integer(count.into()))),
        );
        Ok(KeyedResult::new(parts, &[], 0))
    })
}
