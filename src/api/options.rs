use std::fmt;
use std::str::FromStr;
use std::sync::Arc;
use std::time::Duration;

use super::Ring;
use crate::division::{Division, Divisors, Rules, canonical, named};
use crate::matrix::{Kernel, Settings};
use crate::run::{Budget, Cancellation, Error, Limits, Observer, Progress, Result, bad_input};

/// Random combinations of rows miss one with a chance below 2 to the minus this, per run.
const ERROR_BITS: u32 = 40;

named! {
    /// How an involutive basis is computed.
    Strategy, "strategy" {
        /// F4, then monomial completion: the minimal basis, and the fastest way to it.
        Matrix,
        /// Gerdt's completion, which remembers its prolongations: the minimal basis too.
        Gerdt,
        /// Evans's algorithms as printed. The basis need not be minimal or monic.
        Textbook,
        /// IBNP's variant of those, with its results.
        Ibnp,
    }
}

/// The settings of an operation. Start from the default and change what you need.
#[derive(Clone, Default)]
#[non_exhaustive]
pub struct Options {
    /// By default `GerdtJanet`, or `Left` in a free algebra.
    pub division: Option<Division>,
    /// By default `Matrix`, or `Textbook` for an overlap division.
    pub strategy: Option<Strategy>,
    /// By default `Thin`.
    pub divisors: Option<Divisors>,
    /// Reduce leading terms only, in reduction, autoreduction and the textbook strategies.
    pub head_only: bool,
    /// Trust no random step, and prove a result over the rationals.
    pub certify: bool,
    /// Leave out what lies above this degree. The result says whether anything did.
    pub max_degree: Option<u32>,
    /// Fail once a basis has more polynomials.
    pub max_size: Option<usize>,
    /// Fail once the process has grown by more bytes. By default most of what is free.
    pub max_memory: Option<usize>,
    /// Fail after this time.
    pub timeout: Option<Duration>,
    /// The most threads to use; 0, the default, for one per core.
    pub threads: usize,
    /// By default the one in the environment variable `INVOLUTIVE_KERNEL`, else the widest.
    pub kernel: Option<Kernel>,
    /// Fail soon after this flag is raised.
    pub cancellation: Option<Cancellation>,
    observer: Option<Observer>,
}

impl Options {
    /// Has `observer` called, on the calling thread, whenever a computation advances.
    pub fn on_progress(&mut self, observer: impl Fn(&Progress) + Send + Sync + 'static) {
        self.observer = Some(Arc::new(observer));
    }

    pub(crate) fn budget(&self) -> Budget {
        Budget::new(&Limits {
            time: self.timeout,
            memory: self.max_memory,
            size: self.max_size,
            threads: self.threads,
            cancellation: self.cancellation.clone(),
            observer: self.observer.clone(),
        })
    }

    pub(super) fn settings<'a>(&self, budget: &'a Budget) -> Result<Settings<'a>> {
        let error_bits = (!self.certify).then_some(ERROR_BITS);
        Ok(Settings {
            kernel: Kernel::choose(self.kernel)?,
            error_bits,
            single_thread: false,
            budget,
        })
    }

    pub(super) fn rules(&self, ring: &Ring) -> Result<Rules> {
        let division = self.division.unwrap_or(if ring.is_free() {
            Division::Left
        } else {
            Division::GerdtJanet
        });
        match (division.is_for_words(), ring.is_free()) {
            (true, false) => Err(bad_input!("the {division} division is for free algebras only")),
            (false, true) => Err(bad_input!("the {division} division is not for free algebras")),
            _ => {
                let divisors = self.divisors.unwrap_or(Divisors::Thin);
                Ok(Rules { division, divisors, as_ibnp: self.strategy == Some(Strategy::Ibnp) })
            }
        }
    }
}
