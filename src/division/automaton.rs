//! The automaton that finds all of some stored words in one pass over a text (Aho and Corasick, 1975).
//!
//! The stored words form a [trie](WordTrie). The state after a text is the node of the longest suffix
//! of that text which is a prefix of a stored word. Each node is linked to its longest proper suffix
//! that is a node too. If the next letter leads nowhere in the trie, the automaton follows those
//! links until it does. A table can hold the outcome for every node and letter, so that a step is one load.

use std::mem;

use super::WordTrie;
use crate::monomial::Letter;
use crate::run::{Budget, Result};

/// Stands for no label, where no stored word ends.
pub const NO_WORD: u32 = u32::MAX;
/// Up to this many letters, a row of the table is no larger than a line of the cache.
const FEW_LETTERS: usize = 15;
/// With more letters, a table counts as small while it has at most this many entries.
const LARGEST_WIDE_TABLE: usize = 1 << 23;

/// A node of the trie, given by the place of its row in the table. The default is the start.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct State(u32);

/// Whether an automaton tabulates its steps, and for an alphabet of how many letters.
#[derive(Clone, Copy)]
pub enum Tabulation {
    /// Doing without a table suits an automaton that reads little before it is built anew.
    Never,
    IfSmall(usize),
    /// A table of any size suits a caller that tries every letter in every state.
    Always(usize),
}

/// The links from a node to two of its proper suffixes.
#[derive(Clone, Copy, Default)]
struct SuffixLinks {
    /// The longest one that is a node.
    longest: u32,
    /// The longest one that is a stored word, or else the root.
    stored: u32,
}

/// A trie with its links. After words have been added to the trie, it must be [linked](Self::link) again.
pub struct Automaton {
    pub trie: WordTrie,
    tabulation: Tabulation,
    links: Vec<SuffixLinks>,
    /// A row for each node. It starts with the label of the shortest stored suffix. If the steps are
    /// tabulated, the next state for each letter follows.
    table: Vec<u32>,
    row_length: usize,
}

impl Automaton {
    /// The automaton that stores no word.
    pub fn new(tabulation: Tabulation) -> Self {
        let links = vec![SuffixLinks::default()];
        Self { trie: WordTrie::default(), tabulation, links, table: vec![NO_WORD], row_length: 1 }
    }

    /// The automaton of the words in the `trie`.
    pub fn of(trie: WordTrie, tabulation: Tabulation, budget: &Budget) -> Result<Self> {
        let mut automaton = Self { trie, ..Self::new(tabulation) };
        automaton.link(budget)?;
        Ok(automaton)
    }

    fn row_length_wanted(&self) -> usize {
        let (letters, most_entries) = match self.tabulation {
            Tabulation::Never => return 1,
            Tabulation::IfSmall(letters) if letters > FEW_LETTERS => (letters, LARGEST_WIDE_TABLE),
            Tabulation::IfSmall(letters) | Tabulation::Always(letters) => {
                (letters, u32::MAX as usize)
            }
        };
        if self.trie.nodes() * (1 + letters) <= most_entries { 1 + letters } else { 1 }
    }

    /// Finds the links and the row of each node. It goes breadth first, because they follow from those
    /// of shorter nodes.
    pub fn link(&mut self, budget: &Budget) -> Result<()> {
        let nodes = self.trie.nodes();
        let length = self.row_length_wanted();
        self.row_length = length;
        let new_entries = (nodes * length).saturating_sub(self.table.len());
        let new_links = nodes - self.links.len();
        budget.reserve(new_entries * size_of::<u32>() + new_links * size_of::<SuffixLinks>())?;
        self.links.resize(nodes, SuffixLinks::default());
        self.table.resize(nodes * length, 0);
        self.table[..length].fill(0);
        self.table[0] = NO_WORD;

        let mut pace = budget.pace();
        // Each node comes with the state of its longest proper suffix.
        let mut level = vec![(WordTrie::ROOT as u32, State::default())];
        let mut next_level = Vec::new();
        while !level.is_empty() {
            for (node, suffix) in level.drain(..) {
                pace.step(length)?;
                let node = node as usize;
                self.inherit(node, suffix);
                for (letter, child) in self.trie.children(node) {
                    let is_initial = node == WordTrie::ROOT;
                    let suffix = if is_initial { suffix } else { self.step(suffix, letter) };
                    next_level.push((child as u32, suffix));
                    if length > 1 {
                        self.table[node * length + 1 + usize::from(letter)] =
                            self.state_of(child).0;
                    }
                }
            }
            mem::swap(&mut level, &mut next_level);
        }
        Ok(())
    }

    /// Gives `node` its links, and the row of its longest proper `suffix`.
    #[inline]
    fn inherit(&mut self, node: usize, suffix: State) {
        let row = node * self.row_length;
        let from = suffix.0 as usize;
        self.table.copy_within(from..from + self.row_length, row);
        let longest = self.node_of(suffix);
        let mut stored = WordTrie::ROOT as u32;
        if self.table[row] == NO_WORD {
            self.table[row] = self.trie.labels(node).next().map_or(NO_WORD, |own| own as u32);
        } else if self.trie.labels(longest).next().is_some() {
            stored = longest as u32;
        } else {
            stored = self.links[longest].stored;
        }
        self.links[node] = SuffixLinks { longest: longest as u32, stored };
    }

    #[inline]
    pub fn state_of(&self, node: usize) -> State {
        State((node * self.row_length) as u32)
    }

    #[inline]
    pub fn node_of(&self, state: State) -> usize {
        (state.0 / self.row_length as u32) as usize
    }

    /// The state after one more letter.
    #[inline(always)]
    pub fn step(&self, state: State, letter: Letter) -> State {
        if self.row_length == 1 {
            return self.step_by_links(state, letter);
        }
        State(self.table[state.0 as usize + 1 + usize::from(letter)])
    }

    #[inline(never)]
    fn step_by_links(&self, state: State, letter: Letter) -> State {
        let mut node = state.0 as usize;
        loop {
            match self.trie.child(node, letter) {
                Some(child) => return State(child as u32),
                None if node == WordTrie::ROOT => return State::default(),
                None => node = self.suffix(node),
            }
        }
    }

    /// The node of the longest proper suffix of `node` that is a node too.
    #[inline]
    pub fn suffix(&self, node: usize) -> usize {
        self.links[node].longest as usize
    }

    /// The nodes that are proper suffixes of `node` and not empty, the longest first.
    pub fn proper_suffixes(&self, node: usize) -> impl Iterator<Item = usize> {
        let suffixes = std::iter::successors(Some(node), |&node| Some(self.suffix(node)));
        suffixes.skip(1).take_while(|&suffix| suffix != WordTrie::ROOT)
    }

    /// The label of the shortest stored word that has just ended, or [`NO_WORD`].
    #[inline(always)]
    pub fn ended(&self, state: State) -> u32 {
        self.table[state.0 as usize]
    }

    /// The labels of all stored words that have just ended, the longest first.
    #[inline]
    pub fn all_ended(&self, state: State) -> impl Iterator<Item = usize> {
        let shorter = |&node: &usize| match node {
            WordTrie::ROOT => None,
            _ => Some(self.links[node].stored as usize),
        };
        let suffixes = std::iter::successors(Some(self.node_of(state)), shorter);
        suffixes.flat_map(|suffix| self.trie.labels(suffix))
    }

    /// Reads a text from this `state` on. Wherever stored words end, it gives the label of the shortest, and the number of
    /// letters read so far.
    #[inline(always)]
    pub fn words_in(
        &self,
        mut state: State,
        text: impl Iterator<Item = Letter>,
    ) -> impl Iterator<Item = (u32, usize)> {
        text.zip(1..).filter_map(move |(letter, read)| {
            state = self.step(state, letter);
            let label = self.ended(state);
            (label != NO_WORD).then_some((label, read))
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::division::samples::{all_words, random_words};

    #[test]
    fn words_are_found_with_and_without_a_table_as_the_trie_grows() {
        let words: [&[Letter]; 3] = [&[0, 1, 0, 2], &[1, 1], &[1, 0, 0]];
        for letters in [3, LARGEST_WIDE_TABLE] {
            let mut automaton = Automaton::new(Tabulation::IfSmall(letters));
            for word in words {
                automaton.trie.push(word.iter().copied());
                automaton.link(&Budget::default()).unwrap();
            }
            for number in 0..3_u32.pow(7) {
                let text = Vec::from_iter((0..7).map(|i| (number / 3_u32.pow(i) % 3) as Letter));
                let places = (0..3).flat_map(|label| (1..=7).map(move |end| (label, end)));
                let found = places.filter(|&(i, end)| text[..end].ends_with(words[i as usize]));
                let first = automaton.words_in(State::default(), text.iter().copied()).next();
                assert_eq!(first, found.min_by_key(|&(_, end)| end));
            }
        }
    }

    #[test]
    fn one_pass_finds_all_stored_suffixes() {
        let budget = &Budget::default();
        for (seed, tabulation) in
            (0..100).zip([Tabulation::Never, Tabulation::Always(2)].iter().cycle())
        {
            let words = random_words(seed, 2);
            let trie = WordTrie::of(words.iter().map(|w| w.iter().copied()), budget).unwrap();
            let automaton = Automaton::of(trie, *tabulation, budget).unwrap();
            for text in all_words(2, 6) {
                let state =
                    text.iter().fold(State::default(), |state, &x| automaton.step(state, x));
                let mut found = Vec::from_iter(automaton.all_ended(state));
                found.sort_unstable();
                assert!((0..words.len()).filter(|&i| text.ends_with(&words[i])).eq(found));
            }
        }
    }
}
