//! Critical pairs of words: overlaps and inclusions (Evans 3.1), under the chain criterion (3.4.1).

use std::collections::BTreeMap;

use super::pairs::Half;
use super::{Critical, Pairs, subwords};
use crate::division::{Divisor, WordTrie};
use crate::monomial::{Letter, Monoid, Monomial, Words};
use crate::run::{Budget, Result};

/// A search in the trie may read this many letters at every place of a word. Longer leads are
/// searched for one by one, which reads each letter once.
const LONGEST_IN_TRIE: usize = 256;

/// The lead of `second` starts at `offset` in that of `first`, and may run past its end.
#[derive(Clone, Copy)]
struct Overlap {
    first: u32,
    second: u32,
    offset: u32,
}

struct LeadingWord {
    lead: Monomial,
    ecart: u32,
    /// Whether no later lead is a subword of this one.
    is_minimal: bool,
}

#[derive(Default)]
pub struct Overlaps {
    elements: Vec<LeadingWord>,
    short_leads: WordTrie,
    /// Per label of the trie, its element.
    short_elements: Vec<usize>,
    /// The minimal elements that are not in the trie.
    long_elements: Vec<usize>,
    /// By degree.
    pending: BTreeMap<u32, Vec<Overlap>>,
}

impl Overlaps {
    fn lead<'m>(&self, monomials: &'m Words, element: usize) -> &'m [Letter] {
        monomials.word(self.elements[element].lead)
    }

    /// A minimal lead in `word`: the leftmost, if any short one occurs.
    fn occurrence(&self, monomials: &Words, word: &[Letter]) -> Option<Divisor> {
        let found = |element: usize, offset: usize| {
            Some(Divisor { position: element as u32, offset: offset as u32 })
        };
        for offset in 0..word.len() {
            for (_, label) in self.short_leads.prefixes(word[offset..].iter().copied()) {
                let element = self.short_elements[label];
                if self.elements[element].is_minimal {
                    return found(element, offset);
                }
            }
        }
        let search =
            |&element| found(element, subwords::find(self.lead(monomials, element), word)?);
        self.long_elements.iter().find_map(search)
    }

    /// The shortest word that holds both leads.
    fn word(&self, monomials: &Words, overlap: Overlap) -> Vec<Letter> {
        let first = self.lead(monomials, overlap.first as usize);
        let second = self.lead(monomials, overlap.second as usize);
        [first, second.get(first.len() - overlap.offset as usize..).unwrap_or_default()].concat()
    }

    /// An inclusion is always needed. An overlap is not once a lead of it is reducible, or if a
    /// third lead lies strictly inside it, as two shorter overlaps then join its ends.
    fn is_needed(&self, monomials: &Words, overlap: Overlap) -> bool {
        let [first, second] = [overlap.first, overlap.second].map(|k| k as usize);
        let end_of_second = overlap.offset as usize + self.lead(monomials, second).len();
        if end_of_second <= self.lead(monomials, first).len() {
            return true;
        }
        if !self.elements[first].is_minimal || !self.elements[second].is_minimal {
            return false;
        }
        let word = self.word(monomials, overlap);
        self.occurrence(monomials, &word[1..word.len() - 1]).is_none()
    }

    /// Notes the pairs of the latest element with a minimal one, which may be itself.
    fn pair_with(&mut self, monomials: &Words, old: usize) {
        let new = self.elements.len() - 1;
        let new_word = self.lead(monomials, new);
        let old_word = self.lead(monomials, old);
        let ecart = self.elements[new].ecart.max(self.elements[old].ecart);
        let mut note = |first: usize, second: usize, offset: usize, length: usize| {
            let overlap =
                Overlap { first: first as u32, second: second as u32, offset: offset as u32 };
            self.pending.entry((length as u32).saturating_add(ecart)).or_default().push(overlap);
        };
        if old < new
            && let Some(offset) = subwords::find(new_word, old_word)
        {
            note(old, new, offset, old_word.len());
            self.elements[old].is_minimal = false;
            return;
        }
        let both = new_word.len() + old_word.len();
        subwords::overlaps(new_word, old_word, |common| {
            note(new, old, new_word.len() - common, both - common);
        });
        if old < new {
            subwords::overlaps(old_word, new_word, |common| {
                note(old, new, old_word.len() - common, both - common);
            });
        }
    }
}

impl Critical for Words {
    type Pairs = Overlaps;
}

impl Pairs<Words> for Overlaps {
    fn new(_: &Words, _: bool) -> Self {
        Self::default()
    }

    fn insert(
        &mut self,
        monomials: &Words,
        lead: Monomial,
        ecart: u32,
        budget: &Budget,
    ) -> Result<()> {
        let word = monomials.word(lead);
        let new = self.elements.len();
        self.elements.push(LeadingWord { lead, ecart, is_minimal: true });
        if word.len() <= LONGEST_IN_TRIE {
            self.short_leads.push(word.iter().copied());
            self.short_elements.push(new);
        } else {
            self.long_elements.push(new);
        }
        let mut pace = budget.pace();
        for old in 0..=new {
            if self.elements[old].is_minimal {
                self.pair_with(monomials, old);
                pace.step(word.len() + self.lead(monomials, old).len())?;
            }
        }
        self.long_elements.retain(|&element| self.elements[element].is_minimal);
        Ok(())
    }

    fn least_degree(&mut self, monomials: &Words, budget: &Budget) -> Result<Option<u32>> {
        while let Some((degree, all)) = self.pending.pop_first() {
            let count = all.len();
            let mut needed = Vec::new();
            for overlap in all {
                budget.check()?;
                if self.is_needed(monomials, overlap) {
                    needed.push(overlap);
                }
            }
            budget.tally(|statistics| statistics.criteria += (count - needed.len()) as u64);
            if !needed.is_empty() {
                self.pending.insert(degree, needed);
                return Ok(Some(degree));
            }
        }
        Ok(None)
    }

    fn remove(&mut self, monomials: &mut Words, degree: u32, budget: &Budget) -> Result<Vec<Half>> {
        let mut halves = Vec::new();
        for overlap in self.pending.remove(&degree).unwrap_or_default() {
            budget.check()?;
            let common_multiple = monomials.intern_word(&self.word(monomials, overlap))?;
            for (element, offset) in [(overlap.first, 0), (overlap.second, overlap.offset)] {
                let element = element as usize;
                let by = monomials.cofactor(
                    common_multiple,
                    self.elements[element].lead,
                    offset as usize,
                );
                halves.push(Half { common_multiple, element, by });
            }
        }
        Ok(halves)
    }

    fn divisor(&self, monomials: &Words, m: Monomial) -> Option<Divisor> {
        self.occurrence(monomials, monomials.word(m))
    }

    fn size(&self) -> usize {
        self.elements.iter().filter(|element| element.is_minimal).count()
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::monomial::WordOrdering;

    /// The common multiples of all pairs that the criterion leaves.
    fn ambiguities(leads: &[&[Letter]]) -> Vec<Vec<Letter>> {
        let budget = &Budget::default();
        let mut words = Words::new(WordOrdering::deglex(&[0, 1]));
        let mut pairs = Overlaps::default();
        for lead in leads {
            let lead = words.intern_word(lead).unwrap();
            pairs.insert(&words, lead, 0, budget).unwrap();
        }
        let mut found = Vec::new();
        while let Some(degree) = pairs.least_degree(&words, budget).unwrap() {
            let halves =
                crate::matrix::pairs::grouped(pairs.remove(&mut words, degree, budget).unwrap());
            found.extend(halves.iter().map(|half| words.word(half.common_multiple).to_vec()));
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
