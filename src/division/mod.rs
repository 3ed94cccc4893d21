//! Involutive divisions: which variables are multiplicative for a monomial, which cone holds a
//! monomial, and which monomials complete a set to an involutive basis.
//!
//! `definition` has the table of all divisions. [`Divisible`] is what they do, and has two
//! implementations:
//!
//! | | exponent vectors (`commutative`) | words (`free`) |
//! |---|---|---|
//! | multiplicative variables | `separation` | `overlap` |
//! | finding a divisor | `janet_tree` | `word_search` |
//! | the minimal basis | `completion` | `normal_words` |
//! | what no lead divides | `complement` | `normal_words` |
//!
//! A [`Divider`] also serves the divisions that a caller shapes (`custom`, `rule`).

mod automaton;
#[cfg(test)]
mod axioms;
mod codimension;
mod commutative;
mod complement;
mod completion;
mod component;
mod cones;
mod custom;
mod definition;
mod divisor_search;
mod free;
mod hilbert_numerator;
mod janet_tree;
mod multiplicative;
mod normal_words;
mod overlap;
mod rule;
#[cfg(test)]
mod samples;
mod separation;
mod sparse;
mod word_search;
mod word_trie;

pub use automaton::{Automaton, NO_WORD, State, Tabulation};
pub use codimension::has_codimension;
pub use complement::standard_cones;
pub use completion::obstructions;
pub use component::components;
pub use cones::{Cones, minimal_generators};
pub use custom::{CustomDivision, Divider};
pub use definition::{Division, Divisors};
pub use divisor_search::{DivisorIndex, DivisorSearch, position, with_position};
pub use hilbert_numerator::HilbertNumerator;
pub use multiplicative::{Multiplicative, Prolongation, Side};
pub use normal_words::NormalWords;
pub use rule::DivisionRule;
pub use word_trie::WordTrie;

use crate::monomial::{Monoid, Monomial};
use crate::run::{Budget, Result};

/// A division with the choices that its definition leaves open.
#[derive(Clone, Copy, Debug)]
pub struct Rules {
    pub division: Division,
    pub divisors: Divisors,
    /// IBNP tries a word's last occurrence first, and runs Algorithm 14 on unsorted words.
    pub as_ibnp: bool,
    /// IBNP's right overlap divisions see no subword but the last of two letters.
    pub misses_subwords: bool,
}

impl Rules {
    /// Whether no theorem shows that a locally involutive list is a basis. Evans proves continuity
    /// for thin divisors, and for the two-sided division as printed.
    pub fn is_only_local(self) -> bool {
        let is_two_sided =
            matches!(self.division, Division::TwoSidedLeftOverlap | Division::TwoSidedRightOverlap);
        is_two_sided || self.division.is_overlap() && self.divisors == Divisors::Thick
    }
}

impl From<Division> for Rules {
    fn from(division: Division) -> Self {
        Self { division, divisors: Divisors::Thin, as_ibnp: false, misses_subwords: false }
    }
}

/// Which monomial of a list divides another, and where in a word it starts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Divisor {
    pub position: u32,
    pub offset: u32,
}

/// Monomials up to a degree, and whether the bound cut any off.
#[derive(Default)]
pub struct Bounded {
    pub monomials: Vec<Monomial>,
    pub truncated: bool,
}

/// A monoid on which involutive divisions are defined.
pub trait Divisible: Monoid {
    /// An index for finding divisors.
    type Search: Sync;

    /// The multiplicative variables of each of `leads`.
    fn separate(
        &self,
        rules: Rules,
        leads: &[Monomial],
        budget: &Budget,
    ) -> Result<Vec<Multiplicative>>;

    /// The index of `leads`. If `multiplicative` is empty, every variable is multiplicative.
    fn search(
        &self,
        rules: Rules,
        leads: &[Monomial],
        multiplicative: &[Multiplicative],
        budget: &Budget,
    ) -> Result<Self::Search>;

    /// Appends `lead` to the cones of a division of the table, by looking at pairs (Gerdt 4.2). Gives the
    /// positions whose variables are new or fewer, or `None` and no change if that cannot be done.
    fn append(
        &self,
        _: &mut Cones<Self>,
        _lead: Monomial,
        _: &Budget,
    ) -> Result<Option<Vec<usize>>> {
        Ok(None)
    }

    /// The first involutive divisor of `m` in list order, leaving out position `except`.
    fn find(&self, cones: &Cones<Self>, m: Monomial, except: Option<usize>) -> Option<Divisor>;

    /// The minimal involutive basis of the ideal with these minimal generators, in any order.
    /// The division must have minimal bases.
    fn complete(
        &mut self,
        division: Division,
        generators: &[Monomial],
        max_degree: Option<u32>,
        budget: &Budget,
    ) -> Result<Bounded>;

    /// Whether `a` and `b` have a common multiple that properly divides their multiple `m`, or,
    /// where that counts, are `coprime` with product `m`: the involutive forms of Buchberger's criteria.
    fn meet_below(&self, a: Monomial, b: Monomial, m: Monomial, coprime: bool) -> bool;

    /// Every variable multiplicative: the conventional cone.
    fn unrestricted(&self) -> Multiplicative {
        Multiplicative::all(self.variables(), if Self::COMMUTATIVE { 0 } else { self.variables() })
    }
}
