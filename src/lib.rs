//! Involutive bases: Gröbner bases in which every monomial has exactly one reducer.
//!
//! ```
//! use involutive::{AlgebraKind, Options, Polynomials, Ring};
//!
//! let ring = Ring::new(AlgebraKind::Commutative, &["x", "y"], 0_u32)?;
//! let ideal = Polynomials::parse(&ring, "x^2 - y, y^2 - 1")?;
//! let basis = ideal.involutive_basis(&Options::default())?;
//! assert_eq!(Vec::from_iter(basis.polynomials().texts()), ["y^2-1", "x^2-y", "x*y^2-x"]);
//! assert_eq!(basis.multiplicative_variables(), [vec![1], vec![0, 1], vec![1]]);
//! # Ok::<(), involutive::Error>(())
//! ```

#![cfg_attr(not(feature = "internals"), warn(missing_docs))]

// Each module uses only those above it.
mod run;

mod persist;

mod arith;

mod field;

mod monomial;

mod algebra;

mod division;

mod linalg;

mod groebner;

mod modular;

mod strategy;

mod quotient;

mod ideal;

mod homology;

mod solve;

mod differential;

mod text;

mod api;

#[cfg(unix)]
mod gap_ffi;

mod capi;

#[cfg(feature = "cli")]
mod cli;

pub use api::{
    AlgebraKind, BettiTable, Cancellation, Criteria, Division, DivisionRecord, Divisors, Domain,
    Error, GradedSeries, HilbertSeries, Invariants, Kernel, Limit, Membership, Options,
    Parametrisation, Point, Polynomials, Progress, Reduction, Result, Ring, Selection, Side,
    Solutions, SparseMatrix, Statistics, Step, Strategy, Term, WordSeries,
};

/// What the binary and the tests need of the front ends. It is no part of the API, and may change in
/// any version.
#[doc(hidden)]
pub mod front_end {
    pub use crate::api::answer::{
        Answer, Argument, ArgumentKind, ArgumentValue, Arguments, Call, Caveat, Computation,
        Nonzero, Numerator, Operation, OperationInput, Part, Parts, ResultKey, ResultKind, Subject,
        VariableTable, Wrappers,
    };
    pub use crate::api::host::guarded;
    pub use crate::api::ops::{OPERATIONS, named as operation};
    pub use crate::api::{Method, NamedOption, OPTIONS, ValueKind, force};
    #[cfg(feature = "cli")]
    pub use crate::cli::command_line;
}

#[cfg(feature = "internals")]
#[doc(hidden)]
pub mod internals {
    pub use crate::arith::integer::gcd;
    pub use crate::arith::{CommutativeRing, Integers, SmallPrime, Univariate, WordResidues};
    pub use crate::linalg::simd::{BlockKernel, Lanes, SmallPrimeKernel, Sum};
    pub use crate::run::Budget;
}

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;
