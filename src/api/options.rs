use std::sync::Arc;
use std::time::Duration;

use super::Ring;
use crate::division::{Division, Divisors, Rules};
use crate::matrix::{Kernel, Settings};
use crate::run::{
    Budget, BudgetPlan, Cancellation, Observer, Progress, Result, bad_input, canonical, named,
};

/// Random combinations of rows miss one with a chance below 2 to the minus this, per operation.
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
    /// Fixes every random draw. By default the operating system gives a seed to each operation.
    pub seed: Option<u64>,
    observer: Option<Observer>,
}

impl Options {
    /// Sets an option from text, by the name of its flag: `set("max-memory", "2G")`.
    pub fn set(&mut self, name: &str, value: &str) -> Result<()> {
        fn read<T>(name: &str, value: &str, expected: &str, parsed: Option<T>) -> Result<T> {
            parsed.ok_or_else(|| bad_input!("the option {name} takes {expected}, not \"{value}\""))
        }
        let flag = || read(name, value, "true or false", value.parse().ok());
        let natural = || read(name, value, "a natural number", value.parse::<usize>().ok());
        let seconds = || Duration::try_from_secs_f64(value.parse().ok()?).ok();
        match canonical(name).as_str() {
            "division" => self.division = Some(value.parse()?),
            "strategy" => self.strategy = Some(value.parse()?),
            "divisors" => self.divisors = Some(value.parse()?),
            "kernel" => self.kernel = Some(value.parse()?),
            "headonly" => self.head_only = flag()?,
            "certify" => self.certify = flag()?,
            "threads" => self.threads = natural()?,
            "maxdegree" => self.max_degree = Some(natural()?.try_into().unwrap_or(u32::MAX)),
            "seed" => self.seed = Some(read(name, value, "a natural number", value.parse().ok())?),
            "maxsize" => self.max_size = Some(natural()?),
            "maxmemory" => {
                self.max_memory =
                    Some(read(name, value, "a size such as 500M or 2G", bytes(value))?)
            }
            "timeout" => self.timeout = Some(read(name, value, "a number of seconds", seconds())?),
            _ => {
                return Err(bad_input!(
                    "unknown option \"{name}\"; choose from division, strategy, divisors, kernel, head-only, \
                 certify, threads, max-degree, max-size, max-memory, timeout, seed"
                ));
            }
        }
        Ok(())
    }

    /// Has `observer` called, on the calling thread, whenever a computation advances.
    pub fn on_progress(&mut self, observer: impl Fn(&Progress) + Send + Sync + 'static) {
        self.observer = Some(Arc::new(observer));
    }

    pub(crate) fn budget(&self) -> Budget {
        Budget::new(&BudgetPlan {
            time: self.timeout,
            memory: self.max_memory,
            size: self.max_size,
            threads: self.threads,
            cancellation: self.cancellation.clone(),
            observer: self.observer.clone(),
            seed: self.seed,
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
                let as_ibnp = self.strategy == Some(Strategy::Ibnp);
                Ok(Rules { divisors, as_ibnp, ..division.into() })
            }
        }
    }
}

fn bytes(text: &str) -> Option<usize> {
    let text = text.to_ascii_uppercase();
    let (number, unit) = text.split_at(text.find(char::is_alphabetic).unwrap_or(text.len()));
    let unit = unit.strip_suffix("IB").or(unit.strip_suffix('B')).unwrap_or(unit);
    let power = ["", "K", "M", "G", "T"].iter().position(|&known| known == unit)?;
    let number = number.trim().parse::<f64>().ok().filter(|&number| number >= 0.0)?;
    Some((number * 1024_f64.powi(power as i32)) as usize)
}
