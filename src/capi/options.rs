//! The functions that set options, report progress and cancel an operation.

use std::ffi::c_void;
use std::sync::atomic::{AtomicPtr, Ordering::Relaxed};

use super::arguments::Text;
use super::status::{Status, call, give};
use crate::api::{Cancellation, Options, Progress};

/// How far a computation has come. A figure that does not apply is 0. Only the library makes
/// these, so later versions can add fields at the end.
#[repr(C)]
pub struct CProgress {
    /// The degree being worked on.
    pub degree: u64,
    /// The polynomials in the basis so far.
    pub size: u64,
    /// The rows of the latest matrix.
    pub rows: u64,
    /// The columns of the latest matrix.
    pub columns: u64,
    /// The primes used so far.
    pub primes: u64,
}

/// Hears of progress, which lasts until it returns. It must return: no longjmp, no exception.
pub type CObserver = Option<extern "C" fn(progress: &CProgress, context: *mut c_void)>;

/// The default settings.
#[unsafe(no_mangle)]
pub extern "C" fn inv_options_new(out: Option<&mut *mut Options>) -> Status {
    give(out, || {
        let mut options = Options::default();
        options.cancellation = Some(Cancellation::default());
        Ok(options)
    })
}

/// Sets an option by the name of its flag on the command line.
///
///   division    GerdtJanet or gerdt-janet, Janet, Pommaret, Left, ...; janet:z,x,y; induced:ORDER
///   strategy    matrix, gerdt, textbook, ibnp or buchberger
///   completion-order  with gerdt, the ordering in which prolongations are taken
///   selection   with buchberger: normal, sugar or oldest
///   criteria    with buchberger: both, product, chain or none
///   sorting     with textbook, the ordering that sorts the list, or none
///   divisors    thin or thick
///   side        left or right: in a free algebra, the one-sided ideal or submodule
///   head-only   true or false: reduce leading terms only
///   certify     true or false: trust no random step, and prove a result over the rationals
///   threads     the most to use; 0 for one per core
///   kernel      portable, avx2, avx512 or neon
///   max-degree  leave out what lies above; see inv_polynomials_is_truncated
///   max-size    the most polynomials in a basis
///   max-memory  the most that the process may grow in a call, as in 500M or 2G
///   timeout     the most seconds for a call
///   seed        a natural number that fixes every random draw
///   checkpoint  a folder that keeps the work as it comes, and from which a call resumes
///   verbose     true or false: write a line to standard error for each step
///
/// The value infinity lifts a limit. An operation that has no use for an option says so in a caveat: see inv_latest_caveats.
#[unsafe(no_mangle)]
pub extern "C" fn inv_options_set(
    options: Option<&mut Options>,
    name: Text,
    value: Text,
) -> Status {
    call(|| Ok(need!(options).set(need!(name), need!(value))?))
}

/// Has `observer` called with `context`, on the thread that called the operation, whenever that
/// advances. Either may be NULL. The observer may call inv_options_cancel.
#[unsafe(no_mangle)]
pub extern "C" fn inv_options_on_progress(
    options: Option<&mut Options>,
    observer: CObserver,
    context: *mut c_void,
) -> Status {
    // We only hand the pointer back, so it may cross threads.
    let context = AtomicPtr::new(context);
    let forward = move |progress: &Progress| {
        let Some(observer) = observer else { return };
        let progress = CProgress {
            degree: progress.degree.into(),
            size: progress.size as u64,
            rows: progress.rows as u64,
            columns: progress.columns as u64,
            primes: progress.primes as u64,
        };
        observer(&progress, context.load(Relaxed));
    };
    call(|| {
        need!(options).on_progress(forward);
        Ok(())
    })
}

/// Makes the operations that use `options`, now or later, end with INV_CANCELLED. It may be called
/// from any thread. Unless `options` is NULL, it only sets a flag, and so is safe in a signal handler.
#[unsafe(no_mangle)]
pub extern "C" fn inv_options_cancel(options: Option<&Options>) -> Status {
    // `call` uses thread-local storage, whose first use in a thread may allocate. So only the misuse goes through it.
    let Some(options) = options else {
        return call(|| {
            need!(options);
            Ok(())
        });
    };
    if let Some(cancellation) = &options.cancellation {
        cancellation.cancel();
    }
    Status::InvOk
}

/// Undoes inv_options_cancel, so that `options` can serve again.
#[unsafe(no_mangle)]
pub extern "C" fn inv_options_uncancel(options: Option<&Options>) -> Status {
    call(|| {
        if let Some(cancellation) = &need!(options).cancellation {
            cancellation.uncancel();
        }
        Ok(())
    })
}

/// Releases options.
#[unsafe(no_mangle)]
pub extern "C" fn inv_options_free(options: Option<Box<Options>>) {
    drop(options);
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::api::host::guarded;
    use crate::run::{Budget, BudgetPlan};

    /// Each thread keeps the seed for the message of a panic, and every other exported function resets
    /// it.
    #[test]
    fn cancelling_leaves_the_state_of_the_interrupted_thread_alone() {
        let cancellation = Cancellation::default();
        let mut options = Options::default();
        options.cancellation = Some(cancellation.clone());
        let outcome = guarded(|| {
            drop(Budget::new(&BudgetPlan { seed: Some(42), ..Default::default() }));
            panic!("{:?}", inv_options_cancel(Some(&options)))
        });
        assert_eq!(outcome.err().unwrap(), "internal error: InvOk (with the seed 42)");
        assert!(cancellation.is_cancelled());
    }
}
