//! What a completion tells of its steps.

use crate::algebra::Polynomial;
use crate::division::Multiplicative;
use crate::field::Field;

/// A moment of the textbook completion, as IBNP's traces show it.
pub struct Event<F: Field> {
    pub kind: EventKind,
    pub polynomials: Vec<Polynomial<F>>,
    /// Only where the polynomials are the basis.
    pub multiplicative: Vec<Multiplicative>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum EventKind {
    /// The basis at the start of a round.
    Round = 1,
    /// The basis, if autoreduction changed it.
    Autoreduced,
    /// The basis with its multiplicative variables.
    Record,
    /// The prolongations of the round.
    Prolongations,
    /// A prolongation and its nonzero remainder.
    Added,
}
