//! The search for overlaps that no criterion rules out.
//!
//! In an overlap, a suffix of the first lead is a prefix of the second. That suffix is a node in the trie of
//! the leads, and the possible second leads lie below it. While the search descends the trie, the automaton
//! reads the same letters as a continuation of the first lead. Where it meets a third lead, the chain
//! criterion (Evans 3.4.1) rules out all leads further down, so those overlaps are never formed.

use std::ops::ControlFlow;

use super::leads::Leads;
use super::prefixes::Prefix;
use crate::division::{NO_WORD, State, WordTrie};
use crate::monomial::{Letter, Words};
use crate::run::{Pace, Result};

/// An overlap or inclusion of two elements. The lead of `second` starts at `offset` in the lead of `first`,
/// and may run past its end.
#[derive(Clone, Copy, Debug, borsh::BorshSerialize)]
pub struct Overlap {
    pub first: u32,
    pub second: u32,
    pub offset: u32,
}

impl Overlap {
    /// The letters by which the second lead runs past the first.
    #[inline]
    pub fn overhang<'w>(self, leads: &Leads, words: &'w Words) -> &'w [Letter] {
        let common = leads.length(self.first) - self.offset;
        leads.word(words, self.second).get(common as usize..).unwrap_or_default()
    }
}

/// The overlaps that have been found already: all up to this `length` among the first `elements` elements.
#[derive(Clone, Copy, Default)]
pub struct Known {
    pub length: u32,
    pub elements: u32,
}

/// Finds the overlaps up to the `longest` length that are not `known`.
pub struct OverlapSearch<'a> {
    leads: &'a Leads,
    known: Known,
    longest: u32,
    /// A lower bound on the length of the overlaps that were skipped as too long.
    pub next_length: u32,
    /// How often the chain criterion applied.
    pub chains: u64,
    /// The nodes of the trie that are still to be visited, each with the state of the automaton there.
    stack: Vec<(usize, State)>,
    pace: Pace<'a>,
}

impl<'a> OverlapSearch<'a> {
    pub fn new(leads: &'a Leads, known: Known, longest: u32, pace: Pace<'a>) -> Self {
        Self { leads, known, longest, next_length: u32::MAX, chains: 0, stack: Vec::new(), pace }
    }

    /// Whether some lead with this prefix, placed at `offset` in the lead of `first`, may give an overlap
    /// that is short enough and not known yet.
    #[inline]
    fn may_be_wanted(&mut self, first: u32, offset: u32, prefix: &Prefix) -> bool {
        if offset + prefix.shortest > self.longest {
            self.next_length = self.next_length.min(offset + prefix.shortest);
            return false;
        }
        offset + prefix.longest > self.known.length
            || first.max(self.leads.minimal[prefix.last as usize]) >= self.known.elements
    }

    /// Visits the overlaps that start with the lead of `first`, which is minimal.
    #[inline]
    pub fn starting_with(
        &mut self,
        first: u32,
        mut visit: impl FnMut(Overlap) -> ControlFlow<()>,
    ) -> Result<ControlFlow<()>> {
        let leads = self.leads;
        let automaton = &leads.automaton;
        self.pace.step(1)?;
        if leads.length(first) >= self.longest {
            self.next_length = self.next_length.min(leads.length(first) + 1);
            return Ok(ControlFlow::Continue(()));
        }
        let mut suffix = leads.longest_suffix(first);
        let start = automaton.state_of(suffix);
        while suffix != WordTrie::ROOT {
            self.pace.step(1)?;
            let common = &leads.prefixes.by_node[suffix];
            let offset = leads.length(first) - common.length;
            self.stack.clear();
            if self.may_be_wanted(first, offset, common) {
                self.stack.push((suffix, start));
            }
            while let Some(second) = self.next_below(first, offset)? {
                if visit(Overlap { first, second, offset }).is_break() {
                    return Ok(ControlFlow::Break(()));
                }
            }
            suffix = automaton.suffix(suffix);
        }
        Ok(ControlFlow::Continue(()))
    }

    /// Continues the descent from the nodes on the stack, and returns the next element whose lead overlaps
    /// that of `first`.
    #[inline]
    fn next_below(&mut self, first: u32, offset: u32) -> Result<Option<u32>> {
        let Leads { automaton, prefixes, .. } = self.leads;
        while let Some((node, state)) = self.stack.pop() {
            self.pace.step(1)?;
            let prefix = &prefixes.by_node[node];
            // If the state is that of the node itself, no third lead can start before the second one. If
            // only one lead lies below the node, it is then found without descending further.
            let is_clear = state == automaton.state_of(node) && prefix.first == prefix.last;
            if is_clear || prefix.length == prefix.longest {
                return Ok(Some(self.leads.minimal[prefix.last as usize]));
            }
            if automaton.ended(state) != NO_WORD {
                self.chains += 1;
                continue;
            }
            for (letter, child) in automaton.trie.children(node) {
                if self.may_be_wanted(first, offset, &prefixes.by_node[child]) {
                    self.stack.push((child, automaton.step(state, letter)));
                }
            }
        }
        Ok(None)
    }
}
