//! Critical pairs of words: overlaps and inclusions (Evans 3.1), under the chain criterion (3.4.1).

use std::collections::BTreeMap;

use super::Pairs;
use crate::division::{Divisor, WordTrie};
use crate::monomial::{Letter, Monoid, Monomial, Multiplier, Words};
use crate::run::{Budget, Result};

/// The lead of `second` starts at `offset` in that of `first`, and may run past its end.
#[derive(Clone, Copy)]
struct Overlap {
    first: u32,
    second: u32,
    offset: u32,
}

#[derive(Default)]
pub struct Overlaps {
    leads: Vec<Monomial>,
    ecarts: Vec<u32>,
    /// Whether no later lead is a subword.
    active: Vec<bool>,
    trie: WordTrie,
    pending: BTreeMap<u32, Vec<Overlap>>,
}

impl Overlaps {
    /// The active leads in `word`, each as its offset and number, from the left.
    fn occurrences(&self, word: &[Letter]) -> impl DoubleEndedIterator<Item = (usize, usize)> {
        let at = |offset: usize| {
            self.trie.prefixes(word[offset..].iter().copied()).find(|&(_, k)| self.active[k])
        };
        (0..word.len()).filter_map(move |offset| Some((offset, at(offset)?.1)))
    }

    fn word(&self, monomials: &Words, overlap: Overlap) -> Vec<Letter> {
        let [first, second] =
            [overlap.first, overlap.second].map(|k| monomials.word(self.leads[k as usize]));
        [first, second.get(first.len() - overlap.offset as usize..).unwrap_or_default()].concat()
    }

    /// An inclusion is always needed. An overlap is not once a lead of it is reducible, or if a
    /// third lead lies strictly inside it, as two shorter overlaps then join its ends.
    fn is_needed(&self, monomials: &Words, overlap: Overlap) -> bool {
        let word = self.word(monomials, overlap);
        word.len() == monomials.word(self.leads[overlap.first as usize]).len()
            || self.active[overlap.first as usize]
                && self.active[overlap.second as usize]
                && self.occurrences(&word[1..word.len() - 1]).next().is_none()
    }
}

impl Pairs<Words> for Overlaps {
    fn new(_: &Words, _: bool) -> Self {
        Self::default()
    }

    fn insert(&mut self, monomials: &Words, lead: Monomial, ecart: u32) {
        let (new, word) = (self.leads.len(), monomials.word(lead));
        self.leads.push(lead);
        self.ecarts.push(ecart);
        self.active.push(true);
        self.trie.push(word.iter().copied());
        for old in 0..=new {
            let other = monomials.word(self.leads[old]);
            let mut note = |first: usize, second: usize, offset: usize, length: usize| {
                let overlap =
                    Overlap { first: first as u32, second: second as u32, offset: offset as u32 };
                let sugar = (length as u32).saturating_add(ecart.max(self.ecarts[old]));
                self.pending.entry(sugar).or_default().push(overlap);
            };
            if !self.active[old] {
                continue;
            }
            if let Some(offset) =
                other.windows(word.len()).position(|part| old < new && part == word)
            {
                self.active[old] = false;
                note(old, new, offset, other.len());
                continue;
            }
            let agree = |a: &[Letter], b: &[Letter]| a.iter().zip(b).all(|(x, y)| x == y);
            for common in 1..word.len().min(other.len()) {
                let length = word.len() + other.len() - common;
                if agree(&word[word.len() - common..], other) {
                    note(new, old, word.len() - common, length);
                }
                if old < new && agree(&other[other.len() - common..], word) {
                    note(old, new, other.len() - common, length);
                }
            }
        }
    }

    fn least_degree(&mut self, monomials: &Words, budget: &Budget) -> Result<Option<u32>> {
        while let Some((degree, all)) = self.pending.pop_first() {
            let mut needed = Vec::new();
            for (i, overlap) in all.into_iter().enumerate() {
                budget.check_at(i)?;
                needed.extend(self.is_needed(monomials, overlap).then_some(overlap));
            }
            if !needed.is_empty() {
                self.pending.insert(degree, needed);
                return Ok(Some(degree));
            }
        }
        Ok(None)
    }

    fn take(
        &mut self,
        monomials: &mut Words,
        degree: u32,
    ) -> Result<Vec<(Monomial, usize, Multiplier)>> {
        let mut halves = Vec::new();
        for overlap in self.pending.remove(&degree).unwrap_or_default() {
            let word = monomials.intern_word(&self.word(monomials, overlap))?;
            for (k, offset) in
                [(overlap.first as usize, 0), (overlap.second as usize, overlap.offset as usize)]
            {
                halves.push((word, k, monomials.cofactor(word, self.leads[k], offset)));
            }
        }
        Ok(halves)
    }

    fn divisor(&self, monomials: &Words, m: Monomial) -> Option<Divisor> {
        let (offset, k) = self.occurrences(monomials.word(m)).next()?;
        Some(Divisor { position: k as u32, offset: offset as u32 })
    }

    fn size(&self) -> usize {
        self.active.iter().filter(|&&active| active).count()
    }
}
