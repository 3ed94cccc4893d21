//! The search for an involutive divisor of a word (Evans, 2005).
//!
//! An index of the leading words lists their occurrences in the word. An occurrence is an involutive
//! divisor if the letters beside it are multiplicative for that lead: the two adjacent ones for thin
//! divisors, and all others for thick divisors.

use fixedbitset::FixedBitSet;
use rustc_hash::FxHashMap;

use super::{Automaton, Cones, Divisor, Divisors, Multiplicative, State, Tabulation, WordTrie};
use crate::monomial::{Letter, Monoid, Monomial, Words};
use crate::run::{Budget, Result};

/// A walk down the trie from each place of a word takes time proportional to the length of the leads. Up to
/// this length that is cheaper than an automaton, which a completion would have to build again at each step.
const LONGEST_WALK: usize = 32;

/// An index of the leading words. Either form stores them reversed.
pub enum WordSearch {
    /// The word is read backwards from each place where a lead may end (Evans 5.8.1).
    Walks {
        reversed: WordTrie,
        /// The letters that are right multiplicative for some lead. Under the left division there
        /// are none, and a search is one walk.
        followers: FixedBitSet,
    },
    /// An automaton reads the word backwards, once.
    OnePass(Automaton),
}

impl WordSearch {
    pub(super) fn new(
        monomials: &Words,
        leads: &[Monomial],
        multiplicative: &[Multiplicative],
        budget: &Budget,
    ) -> Result<Self> {
        let words = leads.iter().map(|&m| monomials.word(m).iter().rev().copied());
        let reversed = WordTrie::of(words, budget)?;
        let mut followers = FixedBitSet::with_capacity(monomials.variables());
        followers.set_range(.., multiplicative.is_empty());
        for variables in multiplicative {
            followers.union_with(&variables.right);
        }
        let is_long = |&m: &Monomial| monomials.word(m).len() > LONGEST_WALK;
        if !followers.is_clear() && leads.iter().any(is_long) {
            return Ok(Self::OnePass(Automaton::of(reversed, Tabulation::Never, budget)?));
        }
        Ok(Self::Walks { reversed, followers })
    }

    /// Gives `visit` the offset and position of each lead in `word` that may be a divisor.
    #[inline]
    fn occurrences(&self, word: &[Letter], mut visit: impl FnMut(usize, usize)) {
        match self {
            Self::Walks { reversed, followers } => {
                for end in 0..=word.len() {
                    if word.get(end).is_none_or(|&next| followers[next.into()]) {
                        let backwards = word[..end].iter().rev().copied();
                        for (length, position) in reversed.prefixes(backwards) {
                            visit(end - length, position);
                        }
                    }
                }
            }
            Self::OnePass(reversed) => {
                let mut state = State::default();
                for offset in (0..=word.len()).rev() {
                    if let Some(&letter) = word.get(offset) {
                        state = reversed.step(state, letter);
                    }
                    for position in reversed.all_ended(state) {
                        visit(offset, position);
                    }
                }
            }
        }
    }
}

/// The first lead that divides `word` involutively, at its first place; for IBNP, at its last.
pub(super) fn find(
    monomials: &Words,
    cones: &Cones<Words>,
    word: &[Letter],
    except: Option<usize>,
) -> Option<Divisor> {
    // A thick divisor must cover every nonmultiplicative letter. Their span is kept for each lead,
    // because the lead may occur at many places.
    let mut spans = FxHashMap::default();
    let mut divides = |offset: usize, position: usize| {
        let Some(variables) = cones.multiplicative.get(position) else { return true };
        let end = offset + monomials.word(cones.leads[position]).len();
        let is_thin_divisor = word[..offset].last().is_none_or(|&x| variables.left[x.into()])
            && word.get(end).is_none_or(|&x| variables.right[x.into()]);
        if !is_thin_divisor || cones.rules.divisors == Divisors::Thin {
            return is_thin_divisor;
        }
        let [first, last] = *spans.entry(position).or_insert_with(|| forbidden(word, variables));
        first.is_none_or(|first| offset <= first) && last.is_none_or(|last| last < end)
    };
    let mut best: Option<Divisor> = None;
    cones.search.occurrences(word, |offset, position| {
        let found = Divisor { position: position as u32, offset: offset as u32 };
        let is_preferred = match best {
            None => true,
            Some(best) if best.position == found.position && cones.rules.as_ibnp => found > best,
            Some(best) => found < best,
        };
        if is_preferred && Some(position) != except && divides(offset, position) {
            best = Some(found);
        }
    });
    best
}

/// The places of the first letter that is not left multiplicative, and of the last that is not
/// right multiplicative.
fn forbidden(word: &[Letter], variables: &Multiplicative) -> [Option<usize>; 2] {
    let first = word.iter().position(|&x| !variables.left[x.into()]);
    let last = word.iter().rposition(|&x| !variables.right[x.into()]);
    [first, last]
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::division::samples::word_table;
    use crate::division::{Divisible, Division, Rules};

    #[test]
    fn a_long_lead_is_found_at_its_first_place_and_for_ibnp_at_its_last() {
        let (table, m) = word_table(1, &[vec![0; 500_000], vec![0; 1_000_000]]);
        for (as_ibnp, offset) in [(false, 0), (true, 500_000)] {
            let rules = Rules { as_ibnp, divisors: Divisors::Thick, ..Division::Full.into() };
            let cones = Cones::new(&table, rules, vec![m[0]], &Budget::default()).unwrap();
            assert_eq!(table.find(&cones, m[1], None), Some(Divisor { position: 0, offset }));
        }
    }
}
