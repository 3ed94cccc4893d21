//! The events by which a stepwise completion reports its steps, for a user who wants to follow it.

use crate::algebra::Polynomial;
use crate::division::Multiplicative;
use crate::field::Field;

/// One step of a completion, with the polynomials that it concerns.
pub struct Event<F: Field> {
    pub kind: EventKind,
    pub polynomials: Vec<Polynomial<F>>,
    /// The multiplicative variables of each polynomial. The list is empty unless the polynomials are the basis.
    pub multiplicative: Vec<Multiplicative>,
    /// The positions in the basis of the two members of an S-polynomial.
    pub pair: Option<[usize; 2]>,
}

/// What an event shows. The first five kinds are those that IBNP's traces show.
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
    /// A polynomial and its nonzero remainder.
    Added,
    /// A polynomial that reduced to zero.
    Vanished,
    /// A prolongation, or with no polynomial a pair, that a criterion ruled out.
    Skipped,
    /// Members that left the basis, to be reduced again.
    Returned,
    /// The list at the end of Buchberger's algorithm, before it is reduced.
    Unreduced,
}

impl EventKind {
    pub fn name(self) -> &'static str {
        match self {
            Self::Round => "round",
            Self::Autoreduced => "autoreduced",
            Self::Record => "cones",
            Self::Prolongations => "prolongations",
            Self::Added => "added",
            Self::Vanished => "vanished",
            Self::Skipped => "skipped",
            Self::Returned => "returned",
            Self::Unreduced => "unreduced",
        }
    }
}

/// The events so far, if they are wanted.
pub struct History<F: Field>(pub Option<Vec<Event<F>>>);

impl<F: Field> Default for History<F> {
    fn default() -> Self {
        Self(None)
    }
}

impl<F: Field> History<F> {
    pub fn note(
        &mut self,
        kind: EventKind,
        pair: Option<[usize; 2]>,
        polynomials: &[&Polynomial<F>],
    ) {
        if let Some(events) = &mut self.0 {
            let polynomials = polynomials.iter().map(|&p| p.clone()).collect();
            events.push(Event { kind, polynomials, multiplicative: Vec::new(), pair });
        }
    }

    pub fn note_reduction(
        &mut self,
        pair: Option<[usize; 2]>,
        p: &Polynomial<F>,
        remainder: &Polynomial<F>,
    ) {
        if remainder.is_zero() {
            self.note(EventKind::Vanished, pair, &[p]);
        } else {
            self.note(EventKind::Added, pair, &[p, remainder]);
        }
    }
}
