//! The search for overlaps that no criterion rules out.
//!
//! A suffix of the first lead is a node of the trie, and the second leads lie below that node. On the
//! way down the automaton reads on from the first lead. Where it meets a third lead, the chain criterion
//! (Evans 3.4.1) rules out all that lies further down, so those overlaps are never formed.

use std::ops::ControlFlow;

use super::leads::Leads;
use super::prefixes::Prefix;
use crate::division::{NO_WORD, State, WordTrie};
use crate::monomial::{Letter, Words};
use crate::run::{Pace, Result};

/// The lead of `second` starts at `offset` in that of `first`, and may run past its end.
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

/// All overlaps up to a length, among the first so many elements.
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
    /// No overlap that was too long is shorter than this.
    pub next_length: u32,
    /// How often the chain criterion applied.
    pub chains: u64,
    /// Nodes of the trie, each with the state of the automaton there.
    stack: Vec<(usize, State)>,
    pace: Pace<'a>,
}

impl<'a> OverlapSearch<'a> {
    pub fn new(leads: &'a Leads, known: Known, longest: u32, pace: Pace<'a>) -> Self {
        Self { leads, known, longest, next_length: u32::MAX, chains: 0, stack: Vec::new(), pace }
    }

    /// Whether a lead with this prefix, placed at `offset` in that of `first`, may be wanted.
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

    /// The next element whose lead lies below a node on the stack.
    #[inline]
    fn next_below(&mut self, first: u32, offset: u32) -> Result<Option<u32>> {
        let Leads { automaton, prefixes, .. } = self.leads;
        while let Some((node, state)) = self.stack.pop() {
            self.pace.step(1)?;
            let prefix = &prefixes.by_node[node];
            // Once the automaton has forgotten the start of the first lead, no third one can come.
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
