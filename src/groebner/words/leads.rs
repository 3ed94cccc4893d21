//! The leading words of a growing basis: which of them are minimal, and where they occur in a word.
//!
//! A lead is *minimal* if no other lead is a subword of it. The minimal leads are kept in an automaton (Aho
//! and Corasick, 1975), which knows each by a number of its own, its *label*.

use std::ops::Range;

use super::prefixes::Prefixes;
use crate::division::{Automaton, Divisor, State, Tabulation};
use crate::monomial::{Letter, Monoid, Monomial, Words};
use crate::run::{Budget, Result};

/// The leads of the elements of a basis, which are numbered in the order in which they come. New leads take
/// part in searches only after a call of [`Self::settle`].
pub struct Leads {
    /// The lead of each element.
    words: Vec<Monomial>,
    lengths: Vec<u32>,
    /// The label of each element, or [`NOT_MINIMAL`]. Elements that came since the list was settled have no entry yet.
    labels: Vec<u32>,
    /// The minimal elements, indexed by their labels.
    pub minimal: Vec<u32>,
    pub automaton: Automaton,
    pub prefixes: Prefixes,
}

/// How a divisor is chosen among the leads in a word.
#[derive(Clone, Copy, PartialEq)]
pub enum Choice {
    /// The element with the shortest tail brings the fewest further columns. The leftmost of those is taken.
    ShortestTail,
    /// A long word contains so many leads that comparing them would cost more than it saves.
    Leftmost,
}

impl Choice {
    /// The choice for words that are packed into this many machine words.
    pub const fn for_limbs(limbs: usize) -> Self {
        if limbs == 1 { Self::ShortestTail } else { Self::Leftmost }
    }
}

const NOT_MINIMAL: u32 = u32::MAX;

fn empty_automaton(words: &Words) -> Automaton {
    Automaton::new(Tabulation::IfSmall(words.variables()))
}

impl Leads {
    pub fn new(words: &Words) -> Self {
        Self {
            words: Vec::new(),
            lengths: Vec::new(),
            labels: Vec::new(),
            minimal: Vec::new(),
            automaton: empty_automaton(words),
            prefixes: Prefixes::default(),
        }
    }

    /// Adds a lead that is neither 1 nor that of a minimal element.
    pub fn push(&mut self, words: &Words, lead: Monomial) {
        self.words.push(lead);
        self.lengths.push(words.length(lead));
    }

    pub fn len(&self) -> usize {
        self.words.len()
    }

    pub fn is_settled(&self) -> bool {
        self.labels.len() == self.words.len()
    }

    #[inline]
    pub fn monomial(&self, element: u32) -> Monomial {
        self.words[element as usize]
    }

    #[inline]
    pub fn word<'w>(&self, words: &'w Words, element: u32) -> &'w [Letter] {
        words.word(self.monomial(element))
    }

    #[inline]
    pub fn length(&self, element: u32) -> u32 {
        self.lengths[element as usize]
    }

    #[inline]
    pub fn is_minimal(&self, element: u32) -> bool {
        self.labels[element as usize] != NOT_MINIMAL
    }

    /// The node in the trie of the longest proper suffix of this element's lead that is a prefix of some
    /// lead. The element must be minimal.
    #[inline]
    pub fn longest_suffix(&self, element: u32) -> usize {
        let node = self.prefixes.node_of_lead[self.labels[element as usize] as usize];
        self.automaton.suffix(node as usize)
    }

    /// The least length of a lead that has come since the list was settled.
    pub fn shortest_new(&self) -> Option<u32> {
        self.lengths[self.labels.len()..].iter().copied().min()
    }

    /// Enters the new leads into the automaton, and returns the elements that have turned out not to be minimal.
    pub fn settle(&mut self, words: &Words, budget: &Budget) -> Result<Vec<u32>> {
        let Some(shortest_new) = self.shortest_new() else { return Ok(Vec::new()) };
        let new = self.labels.len() as u32..self.words.len() as u32;
        let covered = self.covered_by(words, new.clone(), shortest_new, budget)?;
        self.labels.resize(self.words.len(), 0);
        for &element in &covered {
            self.labels[element as usize] = NOT_MINIMAL;
        }
        let mut entering = Vec::new();
        if covered.first().is_some_and(|element| !new.contains(element)) {
            entering = std::mem::take(&mut self.minimal);
            self.automaton = empty_automaton(words);
            self.prefixes = Prefixes::default();
        }
        entering.extend(new);
        entering.retain(|&element| self.is_minimal(element));
        self.enter(words, entering.into_iter(), budget)?;
        Ok(covered)
    }

    /// The ascending list of the elements whose lead has the lead of another, `new` element as a subword.
    /// Old leads need not be sought, since no new lead contains one.
    fn covered_by(
        &self,
        words: &Words,
        new: Range<u32>,
        shortest: u32,
        budget: &Budget,
    ) -> Result<Vec<u32>> {
        let all = self.minimal.iter().copied().chain(new.clone());
        let longer = Vec::from_iter(all.filter(|&element| self.length(element) > shortest));
        if longer.is_empty() {
            return Ok(longer);
        }
        let mut pace = budget.pace();
        let mut automaton = empty_automaton(words);
        for word in new.clone().map(|element| self.word(words, element)) {
            pace.step(word.len())?;
            automaton.trie.push(word.iter().copied());
        }
        automaton.link(budget)?;
        let mut covered = Vec::new();
        for element in longer {
            let word = self.word(words, element);
            pace.step(word.len())?;
            let found = automaton.words_in(State::default(), word.iter().copied()).next();
            if found.is_some_and(|(label, _)| new.start + label != element) {
                covered.push(element);
            }
        }
        Ok(covered)
    }

    fn enter(
        &mut self,
        words: &Words,
        elements: impl Iterator<Item = u32>,
        budget: &Budget,
    ) -> Result<()> {
        let mut pace = budget.pace();
        for element in elements {
            let word = self.word(words, element);
            pace.step(word.len())?;
            self.labels[element as usize] = self.minimal.len() as u32;
            self.minimal.push(element);
            self.prefixes.push(&mut self.automaton.trie, word);
        }
        self.automaton.link(budget)
    }

    /// The occurrences of minimal leads in a word, from left to right.
    #[inline(always)]
    pub fn occurrences(
        &self,
        letters: impl Iterator<Item = Letter>,
    ) -> impl Iterator<Item = Divisor> {
        debug_assert!(self.is_settled());
        self.automaton.words_in(State::default(), letters).map(|(label, end)| {
            let position = self.minimal[label as usize];
            Divisor { position, offset: end as u32 - self.length(position) }
        })
    }

    /// The divisor of a word by this `choice`, where `length` gives the number of terms in the tail of an element.
    #[inline(always)]
    pub fn chosen_divisor(
        &self,
        letters: impl Iterator<Item = Letter>,
        choice: Choice,
        length: impl Fn(u32) -> u32,
    ) -> Option<Divisor> {
        let mut best = None;
        let mut shortest = u32::MAX;
        for divisor in self.occurrences(letters) {
            let own = length(divisor.position);
            if own < shortest {
                (best, shortest) = (Some(divisor), own);
            }
            // A tail of one term is short enough.
            if own <= 1 || choice == Choice::Leftmost {
                break;
            }
        }
        best
    }

    #[inline]
    pub fn divisor(&self, word: &[Letter]) -> Option<Divisor> {
        self.occurrences(word.iter().copied()).next()
    }
}
