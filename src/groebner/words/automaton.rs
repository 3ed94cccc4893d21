//! Aho and Corasick's automaton of the leading words, which finds them all in one pass over a word.

use std::mem;

use crate::division::WordTrie;
use crate::monomial::Letter;
use crate::run::{Budget, Result};

/// No lead.
pub const NONE: u32 = u32::MAX;
/// Up to this many letters, a row of the table is no larger than a line of the cache.
const FEW_LETTERS: usize = 15;
/// With more letters, a table is kept while it has at most this many entries.
const LARGEST_WIDE_TABLE: usize = 1 << 23;

/// The longest suffix read that is a prefix of a lead. It is the place of its row in the table.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct State(u32);

/// A prefix of some leads.
#[derive(Clone, Copy)]
pub struct Prefix {
    pub length: u32,
    /// The node of its longest proper suffix that is a prefix too.
    pub suffix: u32,
    /// The least and greatest length of those leads.
    pub shortest: u32,
    pub longest: u32,
    /// The first and last of their labels.
    pub first: u32,
    pub last: u32,
}

/// Leads are labelled from 0 as they come. After any have come it must be [linked](Self::link).
pub struct Automaton {
    letters: usize,
    pub trie: WordTrie,
    /// By node of the trie.
    pub prefixes: Vec<Prefix>,
    /// By label.
    pub node_of_lead: Vec<u32>,
    /// A row per node: the label of a lead that ends there, and then the next state for each letter.
    /// Over a large alphabet there is only the label, and a step follows the suffixes.
    table: Vec<u32>,
    row_length: usize,
}

impl Automaton {
    pub fn new(letters: usize) -> Self {
        let root = Prefix { length: 0, suffix: 0, shortest: 0, longest: 0, first: 0, last: 0 };
        Self {
            letters,
            trie: WordTrie::default(),
            prefixes: vec![root],
            node_of_lead: Vec::new(),
            table: vec![NONE],
            row_length: 1,
        }
    }

    /// Adds a lead that is neither empty nor there yet.
    pub fn push(&mut self, lead: &[Letter]) {
        let label = self.node_of_lead.len() as u32;
        let full = lead.len() as u32;
        let mut node = WordTrie::ROOT;
        for (&letter, length) in lead.iter().zip(1..) {
            node = self.trie.child_or_new(node, letter);
            if node == self.prefixes.len() {
                self.prefixes.push(Prefix {
                    length,
                    suffix: 0,
                    shortest: full,
                    longest: full,
                    first: label,
                    last: label,
                });
            }
            let prefix = &mut self.prefixes[node];
            prefix.shortest = prefix.shortest.min(full);
            prefix.longest = prefix.longest.max(full);
            prefix.last = label;
        }
        self.trie.label(node);
        self.node_of_lead.push(node as u32);
    }

    /// Finds the suffix and the row of each node, from those of shorter ones.
    pub fn link(&mut self, budget: &Budget) -> Result<()> {
        let nodes = self.trie.nodes();
        let entries = nodes * (1 + self.letters);
        let is_small = self.letters <= FEW_LETTERS || entries <= LARGEST_WIDE_TABLE;
        let has_rows = is_small && u32::try_from(entries).is_ok();
        self.row_length = if has_rows { 1 + self.letters } else { 1 };
        let length = self.row_length;
        budget.reserve((nodes * length).saturating_sub(self.table.len()) * size_of::<u32>())?;
        self.table.resize(nodes * length, 0);
        self.table[..length].fill(0);
        self.table[0] = NONE;

        let mut pace = budget.pace();
        let mut level = vec![(WordTrie::ROOT as u32, State::default())];
        let mut next_level = Vec::new();
        while !level.is_empty() {
            for (node, suffix) in level.drain(..) {
                pace.step(length)?;
                let node = node as usize;
                let row = node * length;
                let from = suffix.0 as usize;
                self.table.copy_within(from..from + length, row);
                self.prefixes[node].suffix = suffix.0 / length as u32;
                // A lead that ends in another shows that other one.
                if self.table[row] == NONE {
                    self.table[row] = self.trie.labels(node).next().map_or(NONE, |own| own as u32);
                }
                for (letter, child) in self.trie.children(node) {
                    let is_initial = node == WordTrie::ROOT;
                    let suffix = if is_initial { suffix } else { self.step(suffix, letter) };
                    next_level.push((child as u32, suffix));
                    if has_rows {
                        self.table[row + 1 + usize::from(letter)] = (child * length) as u32;
                    }
                }
            }
            mem::swap(&mut level, &mut next_level);
        }
        Ok(())
    }

    #[inline]
    pub fn state_of(&self, node: usize) -> State {
        State((node * self.row_length) as u32)
    }

    #[inline(always)]
    pub fn step(&self, state: State, letter: Letter) -> State {
        if self.row_length == 1 {
            return self.step_by_suffixes(state, letter);
        }
        State(self.table[state.0 as usize + 1 + usize::from(letter)])
    }

    #[inline(never)]
    fn step_by_suffixes(&self, state: State, letter: Letter) -> State {
        let mut node = state.0 as usize;
        loop {
            match self.trie.child(node, letter) {
                Some(child) => return State(child as u32),
                None if node == WordTrie::ROOT => return State::default(),
                None => node = self.prefixes[node].suffix as usize,
            }
        }
    }

    /// The label of the shortest lead that has just ended, or [`NONE`].
    #[inline(always)]
    pub fn ended(&self, state: State) -> u32 {
        self.table[state.0 as usize]
    }

    /// Reads on from `state`. Wherever a lead ends, it gives its label, and how many letters were read.
    #[inline(always)]
    pub fn leads_in(
        &self,
        mut state: State,
        letters: impl Iterator<Item = Letter>,
    ) -> impl Iterator<Item = (u32, usize)> {
        letters.zip(1..).filter_map(move |(letter, read)| {
            state = self.step(state, letter);
            let label = self.ended(state);
            (label != NONE).then_some((label, read))
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn leads_are_found_with_and_without_a_table() {
        let leads: [&[Letter]; 3] = [&[0, 1, 0, 2], &[1, 1], &[1, 0, 0]];
        for letters in [3, LARGEST_WIDE_TABLE] {
            let mut automaton = Automaton::new(letters);
            for lead in leads {
                automaton.push(lead);
                automaton.link(&Budget::default()).unwrap();
            }
            for number in 0..3_u32.pow(7) {
                let word = Vec::from_iter((0..7).map(|i| (number / 3_u32.pow(i) % 3) as Letter));
                let places = (0..3).flat_map(|label| (1..=7).map(move |end| (label, end)));
                let found = places.filter(|&(i, end)| word[..end].ends_with(leads[i as usize]));
                let first = automaton.leads_in(State::default(), word.iter().copied()).next();
                assert_eq!(first, found.min_by_key(|&(_, end)| end));
            }
        }
    }
}
