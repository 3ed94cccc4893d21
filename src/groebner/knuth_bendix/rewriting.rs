//! Rewrites a word to its normal form, with the automaton of the left sides (Sims, 1994, section 3.5).
//!
//! The word is read from the left. When a left side ends, its letters are taken back, its right side is put in front
//! of the unread letters, and the automaton goes on from the state that it had before the left side.

use crate::division::{Automaton, NO_WORD, State};
use crate::groebner::words::Leads;
use crate::monomial::{Letter, Monomial, Words};
use crate::run::{Budget, Pace, Result};

/// A side of a rule or an equation: a word, or `None` for zero.
pub type Side = Option<Monomial>;

#[derive(Clone, Copy)]
struct Replacement {
    length_of_lead: u32,
    /// The length of the right side, or [`NO_WORD`] if that is zero.
    length: u32,
    start: usize,
}

/// The right sides of the minimal rules, under the labels that the automaton gives to their left sides.
#[derive(Default)]
pub struct Replacements {
    by_label: Vec<Replacement>,
    /// The letters of all right sides. Each is stored backwards, like the unread part of a word.
    letters: Vec<Letter>,
}

impl Replacements {
    /// Collects the right sides of the minimal `leads`. `right_sides` has an entry for every element, minimal or not.
    pub fn new(
        words: &Words,
        leads: &Leads,
        right_sides: &[Side],
        budget: &Budget,
    ) -> Result<Self> {
        let mut this = Self::default();
        let mut pace = budget.pace();
        for &element in &leads.minimal {
            let right = right_sides[element as usize].map(|m| words.word(m));
            pace.step(right.map_or(1, |word| 1 + word.len()))?;
            this.by_label.push(Replacement {
                length_of_lead: leads.length(element),
                length: right.map_or(NO_WORD, |word| word.len() as u32),
                start: this.letters.len(),
            });
            this.letters.extend(right.unwrap_or_default().iter().rev());
        }
        Ok(this)
    }
}

pub struct Rewriter<'a> {
    automaton: &'a Automaton,
    replacements: &'a Replacements,
    /// The part of the word that has not been read, backwards.
    unread: Vec<Letter>,
    /// The part that has been read, which is in normal form. Each letter comes with the state of the
    /// automaton before it.
    read: Vec<(State, Letter)>,
    pace: Pace<'a>,
}

impl<'a> Rewriter<'a> {
    pub fn new(leads: &'a Leads, replacements: &'a Replacements, budget: &'a Budget) -> Self {
        Self {
            automaton: &leads.automaton,
            replacements,
            unread: Vec::new(),
            read: Vec::new(),
            pace: budget.pace(),
        }
    }

    /// Writes the normal form of the product of `factors` into `form`, and returns it. Returns `None` if it is zero.
    pub fn normal_form<'f>(
        &mut self,
        factors: &[&[Letter]],
        form: &'f mut Vec<Letter>,
    ) -> Result<Option<&'f [Letter]>> {
        self.read.clear();
        self.unread.clear();
        for factor in factors.iter().rev() {
            self.unread.extend(factor.iter().rev());
        }
        self.pace.step(1 + self.unread.len())?;
        let mut state = State::default();
        while let Some(letter) = self.unread.pop() {
            self.read.push((state, letter));
            state = self.automaton.step(state, letter);
            let label = self.automaton.ended(state);
            if label == NO_WORD {
                continue;
            }
            let Replacement { length_of_lead, length, start } =
                self.replacements.by_label[label as usize];
            if length == NO_WORD {
                return Ok(None);
            }
            self.pace.step(length_of_lead.max(length) as usize)?;
            let kept = self.read.len() - length_of_lead as usize;
            state = self.read[kept].0;
            self.read.truncate(kept);
            self.unread.extend_from_slice(&self.replacements.letters[start..][..length as usize]);
        }
        form.clear();
        form.extend(self.read.iter().map(|&(_, letter)| letter));
        Ok(Some(form))
    }
}
