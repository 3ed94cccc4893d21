//! The statistics that a finished computation reports about its work.

use std::fmt;
use std::sync::Arc;

/// Which methods served an operation, and how much they did. Methods that lost a race are left out.
///
/// The figures describe one run. They may vary with the seed, the threads and the version.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Statistics {
    /// The names of the methods, each listed once, in the order of their first use.
    pub methods: Vec<&'static str>,
    /// The critical pairs whose S-polynomials were formed.
    pub pairs: u64,
    /// The nonmultiplicative prolongations that were formed.
    pub prolongations: u64,
    /// The polynomials that were reduced, one at a time or as rows of a matrix.
    pub reductions: u64,
    /// The pairs and prolongations that a criterion ruled out.
    pub criteria: u64,
    /// The primes at which a result over the rationals was computed.
    pub primes: u64,
    /// The nonzero remainders that a stepwise strategy added to its basis.
    pub additions: u64,
    /// The multiples that were subtracted in reductions of one polynomial at a time.
    pub subtractions: u64,
    /// The parts of the work that were read from the checkpoint: results modulo a prime, batches of values at
    /// points, and steps of F4.
    pub recalled: u64,
    /// The tasks that workers in other processes did.
    pub delegated: u64,
    /// The files and tasks that were damaged or lost, and so were done again.
    pub rejected: u64,
    pub(crate) work: Work,
}

/// Counts of basic operations, which measure the effect of a change to the engine more exactly than a clock does.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Work {
    /// The total number of columns in all matrices.
    pub columns: u64,
    /// The products of monomials that were formed to build the matrices.
    pub monomial_products: u64,
    /// The multiply-adds in the elimination of blocks of rows, whether or not all lanes of a block are in use.
    pub block_products: u64,
    /// The multiply-adds in the elimination of single rows.
    pub row_products: u64,
}

impl Statistics {
    /// The names of the methods, separated by commas.
    pub fn method(&self) -> String {
        self.methods.join(", ")
    }

    /// The figures by name.
    pub fn counts(&self) -> Vec<(&'static str, u64)> {
        vec![
            ("pairs", self.pairs),
            ("prolongations", self.prolongations),
            ("reductions", self.reductions),
            ("criteria", self.criteria),
            ("primes", self.primes),
            ("additions", self.additions),
            ("subtractions", self.subtractions),
            ("recalled", self.recalled),
            ("delegated", self.delegated),
            ("rejected", self.rejected),
        ]
    }

    pub(super) fn add_method(&mut self, method: &'static str) {
        if !self.methods.contains(&method) {
            self.methods.push(method);
        }
    }

    pub(super) fn add(&mut self, other: &Self) {
        for method in &other.methods {
            self.add_method(method);
        }
        self.pairs += other.pairs;
        self.prolongations += other.prolongations;
        self.reductions += other.reductions;
        self.criteria += other.criteria;
        self.primes += other.primes;
        self.additions += other.additions;
        self.subtractions += other.subtractions;
        self.recalled += other.recalled;
        self.delegated += other.delegated;
        self.rejected += other.rejected;
        self.work.columns += other.work.columns;
        self.work.monomial_products += other.work.monomial_products;
        self.work.block_products += other.work.block_products;
        self.work.row_products += other.work.row_products;
    }
}

impl fmt::Display for Statistics {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "method: {}",
            if self.methods.is_empty() { "none".into() } else { self.method() }
        )?;
        self.counts().iter().try_for_each(|(name, count)| write!(f, "; {name}: {count}"))
    }
}

pub(crate) type StatisticsObserver = Arc<dyn Fn(&Statistics) + Send + Sync>;
