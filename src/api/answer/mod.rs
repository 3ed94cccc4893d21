//! How an operation is declared and applied, and the one type of answer that it gives.
//!
//! A front end starts a [`Computation`], applies an [`Operation`] from `ops/`, and renders the [`Answer`].
//! It cannot make an answer itself. The computation collects the caveats of the inputs, of each step on the
//! way and of the parts, so an operation cannot forget one either.

mod arguments;
mod call;
mod caveat;
mod computation;
mod declaration;
pub(crate) mod lists;
mod printing;
mod usage;
mod variables;

use std::fmt::Display;
use std::sync::Arc;

use num_bigint::{BigInt, BigUint};
use num_rational::BigRational;

pub use arguments::{Argument, ArgumentKind, ArgumentValue, Arguments};
pub(crate) use call::RecordSource;
pub use call::{Call, OperationInput};
pub use caveat::Caveat;
pub use computation::Computation;
pub use declaration::{Operation, ResultKey, ResultKind, Subject, Wrappers, uses};
#[cfg(feature = "cli")]
pub(crate) use lists::term_count;
pub use variables::VariableTable;

use super::{
    BettiTable, DivisionRecord, HilbertSeries, Polynomials, Reduction, Ring, SparseMatrix,
};
pub use crate::field::functions::Nonzero;

/// The parts of an answer, each under the key that its operation declares.
pub type Parts = Vec<(&'static str, Part)>;

/// One result. A variant says what the value means, and each front end writes that in its own way.
pub enum Part {
    /// Yes or no.
    Truth(bool),
    /// A number.
    Integer(BigInt),
    /// Some numbers.
    Integers(Vec<BigInt>),
    /// A numerator of a Hilbert series. It can be too long to copy.
    Numerator(Numerator),
    /// Some rational numbers.
    Fractions(Vec<BigRational>),
    /// A number of things; `None` for infinitely many.
    Count(Option<BigUint>),
    /// Positions in a list of polynomials, from 0.
    Positions(Vec<usize>),
    /// Positions of variables, from 0.
    Variables(Vec<usize>),
    /// Ascending positions of variables, for each polynomial of another part.
    VariableSets(Vec<Vec<usize>>),
    /// The multiplicative variables of each polynomial of another part.
    Multiplicative(VariableTable<'static>),
    /// A name or a picture.
    Text(String),
    /// The other parts as people print them. It is written out only on demand.
    Summary(Arc<dyn Display + Send + Sync>),
    /// A single polynomial, as a list of one.
    Polynomial(Polynomials),
    /// Polynomials or vectors.
    Polynomials(Polynomials),
    /// Elements of the [log ring](Polynomials::log_ring) of the input.
    Logs(Polynomials),
    /// A matrix for each variable.
    Matrices(Vec<SparseMatrix>),
    /// Polynomials with their multiplicative variables.
    Record(DivisionRecord),
    /// The steps of some reductions.
    Reductions(Vec<Reduction>),
    /// Betti numbers by step and degree.
    GradedBetti(BettiTable),
    /// Any number of values.
    List(Vec<Part>),
    /// A value with parts of its own.
    Object(Parts),
}

/// One of the two numerators of a Hilbert series.
pub struct Numerator {
    pub(super) series: Arc<HilbertSeries>,
    pub(super) is_reduced: bool,
}

impl Numerator {
    /// The coefficients, from the constant one on.
    pub fn coefficients(&self) -> &[BigInt] {
        if self.is_reduced { &self.series.reduced_numerator } else { &self.series.numerator }
    }
}

impl Part {
    pub(super) fn integer(integer: impl Into<BigInt>) -> Self {
        Self::Integer(integer.into())
    }

    /// A list of lists of polynomials, such as the maps of a resolution.
    pub(super) fn lists(lists: Vec<Polynomials>) -> Self {
        Self::List(lists.into_iter().map(Self::Polynomials).collect())
    }
}

impl Reduction {
    /// The fields as the parts of an answer.
    pub(crate) fn into_parts(self) -> Parts {
        vec![
            ("remainder", Part::Polynomials(self.remainder)),
            ("reducers", Part::Positions(self.reducers)),
            ("left", Part::Polynomials(self.left)),
            ("right", Part::Polynomials(self.right)),
        ]
    }
}

/// What an operation found, with all that one must know so as not to take it for more than it is.
pub struct Answer {
    ring: Ring,
    parts: Parts,
    caveats: Vec<Caveat>,
}

impl Answer {
    /// The ring of the input.
    pub fn ring(&self) -> &Ring {
        &self.ring
    }

    /// The results.
    pub fn parts(&self) -> &Parts {
        &self.parts
    }

    /// The result of this name.
    pub fn part(&self, name: &str) -> Option<&Part> {
        self.parts.iter().find(|(key, _)| *key == name).map(|(_, part)| part)
    }

    /// Each caveat once.
    pub fn caveats(&self) -> &[Caveat] {
        &self.caveats
    }

    /// Whether a degree bound cut something off an input, a step or a result.
    pub fn is_truncated(&self) -> bool {
        self.caveats.contains(&Caveat::Truncated)
    }

    /// The results and the caveats, for a front end that hands them on.
    pub(crate) fn into_contents(self) -> (Parts, Vec<Caveat>) {
        (self.parts, self.caveats)
    }
}
