//! Critical pairs of words: overlaps and inclusions (Evans 3.1), under the chain criterion (3.4.1).
//!
//! In an *overlap*, a suffix of one lead is a prefix of another. In an *inclusion*, one lead is a subword of
//! another. Most overlaps of a basis are long, and either become needless before their turn comes or lie
//! beyond the degree bound. So they are sought only up to a length that grows with the degree.

use std::collections::BTreeMap;
use std::ops::ControlFlow::{Break, Continue};

use super::leads::Leads;
use super::search::{Known, Overlap, OverlapSearch};
use crate::division::Divisor;
use crate::groebner::f4::{PairRow, Pairs};
use crate::monomial::{Monoid, Monomial, Words};
use crate::run::{Budget, Result, parallel};

/// A search goes through all leads, so searches should be few. When the length has to grow, it grows by at
/// least itself divided by this number.
const LENGTH_PER_STEP: u32 = 8;
/// The leads that a thread takes at a time, and the machine operations for each.
const LEADS_PER_SHARE: usize = 1 << 10;
const COST_OF_A_LEAD: usize = 100;

/// The overlaps of one degree.
#[derive(Default)]
struct Pending {
    overlaps: Vec<Overlap>,
    /// Whether leads have been added since the chain criterion was last applied to these overlaps.
    is_stale: bool,
}

pub struct Overlaps {
    pub leads: Leads,
    ecarts: Vec<u32>,
    /// The overlaps that have been found and wait to be reduced, by their sugar.
    pending: BTreeMap<u32, Pending>,
    /// The new inclusions. They join the pending overlaps at the next call of [`Pairs::least_degree`].
    inclusions: Vec<Overlap>,
    /// The range of overlaps that the searches so far have covered.
    known: Known,
    /// A lower bound on the length of the overlaps that have not been found yet, or `u32::MAX` if there are none.
    least_unknown: u32,
    max_degree: u32,
}

impl Overlaps {
    pub fn is_bounded(&self) -> bool {
        self.max_degree != u32::MAX
    }

    /// Removes the overlaps of a degree that [`Pairs::least_degree`] has given.
    pub fn take(&mut self, degree: u32) -> Vec<Overlap> {
        self.pending.remove(&degree).unwrap_or_default().overlaps
    }

    /// As [`Self::take`], but removes only the first `count` overlaps if there are more.
    pub fn take_some(&mut self, degree: u32, count: usize) -> Vec<Overlap> {
        match self.pending.get_mut(&degree) {
            Some(pending) if pending.overlaps.len() > count => {
                pending.overlaps.drain(..count).collect()
            }
            _ => self.take(degree),
        }
    }

    pub fn inclusions(&self) -> usize {
        self.inclusions.len()
    }

    /// Removes the inclusions that have come since the last call of [`Pairs::least_degree`].
    pub fn take_inclusions(&mut self) -> Vec<Overlap> {
        std::mem::take(&mut self.inclusions)
    }

    pub fn pair_rows(
        &self,
        words: &mut Words,
        overlaps: Vec<Overlap>,
        budget: &Budget,
    ) -> Result<Vec<PairRow>> {
        let mut pair_rows = Vec::new();
        for overlap in overlaps {
            budget.check()?;
            let word =
                [self.leads.word(words, overlap.first), overlap.overhang(&self.leads, words)]
                    .concat();
            let common_multiple = words.intern_word(&word)?;
            for (element, offset) in [(overlap.first, 0), (overlap.second, overlap.offset)] {
                let by =
                    words.cofactor(common_multiple, self.leads.monomial(element), offset as usize);
                pair_rows.push(PairRow { common_multiple, element: element as usize, by });
            }
        }
        Ok(pair_rows)
    }

    fn sugar(&self, words: &Words, overlap: Overlap) -> u32 {
        let Overlap { first, second, .. } = overlap;
        let overhang = words.ordering().degree(overlap.overhang(&self.leads, words));
        let degree = words.degree(self.leads.monomial(first)) + overhang;
        degree.saturating_add(self.ecarts[first as usize].max(self.ecarts[second as usize]))
    }

    fn note(&mut self, words: &Words, overlap: Overlap) {
        self.pending.entry(self.sugar(words, overlap)).or_default().overlaps.push(overlap);
    }

    /// Whether an S-polynomial must still be reduced. That of an inclusion always must. An overlap is
    /// needless if one of its leads is no longer minimal, or if a third lead lies strictly inside its word,
    /// since it then follows from two shorter overlaps.
    fn is_needed(&self, words: &Words, overlap: Overlap) -> bool {
        let Some((_, inside)) = overlap.overhang(&self.leads, words).split_last() else {
            return true;
        };
        if !self.leads.is_minimal(overlap.first) || !self.leads.is_minimal(overlap.second) {
            return false;
        }
        let automaton = &self.leads.automaton;
        let state = automaton.state_of(self.leads.longest_suffix(overlap.first));
        automaton.words_in(state, inside.iter().copied()).next().is_none()
    }

    /// The least degree of a pending overlap that is needed, unless that is above `highest`.
    fn least_pending(
        &mut self,
        words: &Words,
        highest: u32,
        budget: &Budget,
    ) -> Result<Option<u32>> {
        while let Some(entry) = self.pending.first_entry().filter(|entry| *entry.key() <= highest) {
            let (degree, Pending { mut overlaps, is_stale }) = entry.remove_entry();
            if is_stale {
                let mut needed = Vec::new();
                let mut pace = budget.pace();
                for &overlap in &overlaps {
                    pace.step(degree as usize)?;
                    if self.is_needed(words, overlap) {
                        needed.push(overlap);
                    }
                }
                budget
                    .notes()
                    .tally(|tally| tally.criteria += (overlaps.len() - needed.len()) as u64);
                overlaps = needed;
            }
            if !overlaps.is_empty() {
                self.pending.insert(degree, Pending { overlaps, is_stale: false });
                return Ok(Some(degree));
            }
        }
        Ok(None)
    }

    /// Finds all overlaps up to this length that are not known yet, and adds them to the pending ones.
    fn search(&mut self, words: &Words, length: u32, budget: &Budget) -> Result<()> {
        let minimal = &self.leads.minimal;
        let threads = budget.threads_for(COST_OF_A_LEAD * minimal.len());
        let shares = parallel::map_owned(threads, minimal.chunks(LEADS_PER_SHARE), |share| {
            let mut search = OverlapSearch::new(&self.leads, self.known, length, budget.pace());
            let mut found = Vec::new();
            for &first in share {
                let _ = search.starting_with(first, |overlap| {
                    found.push(overlap);
                    Continue(())
                })?;
            }
            budget.notes().tally(|statistics| statistics.criteria += search.chains);
            Ok((found, search.next_length))
        })?;
        self.known = Known { length, elements: self.leads.len() as u32 };
        self.least_unknown = u32::MAX;
        for (found, next_length) in shares {
            budget.count(found.len())?;
            self.least_unknown = self.least_unknown.min(next_length);
            found.into_iter().for_each(|overlap| self.note(words, overlap));
        }
        Ok(())
    }

    /// The degree of any one overlap that is still needed. Once none is left within the degree bound, this
    /// shows whether the basis is truncated.
    fn any_degree(&mut self, words: &Words, budget: &Budget) -> Result<Option<u32>> {
        let mut degree = self.least_pending(words, u32::MAX, budget)?;
        let mut search = OverlapSearch::new(&self.leads, self.known, u32::MAX, budget.pace());
        for &first in self.leads.minimal.iter().rev() {
            if degree.is_some() {
                break;
            }
            let _ = search.starting_with(first, |overlap| {
                degree = Some(self.sugar(words, overlap));
                Break(())
            })?;
        }
        Ok(degree)
    }
}

impl Pairs<Words> for Overlaps {
    fn new(words: &Words, _: bool) -> Self {
        Self {
            leads: Leads::new(words),
            ecarts: Vec::new(),
            pending: BTreeMap::new(),
            inclusions: Vec::new(),
            known: Known::default(),
            least_unknown: u32::MAX,
            max_degree: u32::MAX,
        }
    }

    fn expect_bound(&mut self, max_degree: u32) {
        self.max_degree = max_degree;
    }

    fn insert(&mut self, words: &Words, lead: Monomial, ecart: u32, _: &Budget) -> Result<()> {
        self.leads.push(words, lead);
        self.ecarts.push(ecart);
        Ok(())
    }

    fn settle(&mut self, words: &Words, budget: &Budget) -> Result<()> {
        let Some(shortest) = self.leads.shortest_new() else { return Ok(()) };
        self.least_unknown = self.least_unknown.min(shortest + 1);
        for pending in self.pending.values_mut() {
            pending.is_stale = true;
        }
        for first in self.leads.settle(words, budget)? {
            let word = self.leads.word(words, first);
            budget.count(word.len())?;
            let inner = self.leads.divisor(word).expect("some minimal lead divides each lead");
            self.inclusions.push(Overlap { first, second: inner.position, offset: inner.offset });
        }
        Ok(())
    }

    fn least_degree(&mut self, words: &Words, budget: &Budget) -> Result<Option<u32>> {
        self.settle(words, budget)?;
        self.take_inclusions().into_iter().for_each(|inclusion| self.note(words, inclusion));
        loop {
            if let Some(degree) = self.least_pending(words, self.least_unknown - 1, budget)? {
                return Ok(Some(degree));
            }
            if self.least_unknown == u32::MAX {
                return self.least_pending(words, u32::MAX, budget);
            }
            if self.least_unknown > self.max_degree {
                return self.any_degree(words, budget);
            }
            let mut length = self.known.length;
            if self.least_unknown > length {
                length = self.least_unknown.max(length + length / LENGTH_PER_STEP);
            }
            self.search(words, length.min(self.max_degree), budget)?;
        }
    }

    fn remove(&mut self, words: &mut Words, degree: u32, budget: &Budget) -> Result<Vec<PairRow>> {
        let overlaps = self.take(degree);
        self.pair_rows(words, overlaps, budget)
    }

    fn divisor(&self, words: &Words, m: Monomial) -> Option<Divisor> {
        if words.is_inert(m) { None } else { self.leads.divisor(words.word(m)) }
    }

    fn size(&self) -> usize {
        self.leads.minimal.len()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::monomial::{Letter, WordOrdering};

    /// The common multiples of all pairs that the criterion leaves.
    fn ambiguities(leads: &[&[Letter]]) -> Vec<Vec<Letter>> {
        let budget = &Budget::default();
        let mut words = Words::new(WordOrdering::deglex(&[0, 1]));
        let mut pairs = Overlaps::new(&words, true);
        for lead in leads {
            let lead = words.intern_word(lead).unwrap();
            pairs.insert(&words, lead, 0, budget).unwrap();
        }
        let mut found = Vec::new();
        while let Some(degree) = pairs.least_degree(&words, budget).unwrap() {
            let pair_rows =
                crate::groebner::f4::grouped(pairs.remove(&mut words, degree, budget).unwrap());
            found.extend(
                pair_rows.iter().map(|pair_row| words.word(pair_row.common_multiple).to_vec()),
            );
        }
        found.dedup();
        found
    }

    #[test]
    fn overlaps_with_a_lead_inside_are_left_out() {
        assert_eq!(ambiguities(&[&[0, 1, 0]]), [[0, 1, 0, 1, 0]]);
        assert_eq!(ambiguities(&[&[0, 0, 0]]), [[0; 4]]);
        assert_eq!(ambiguities(&[&[0; 1000]]), [[0; 1001]]);
    }

    #[test]
    fn a_lead_that_becomes_reducible_keeps_its_inclusion_alone() {
        assert_eq!(ambiguities(&[&[1, 0, 1, 1], &[0, 1]]), [[1, 0, 1, 1]]);
    }
}
