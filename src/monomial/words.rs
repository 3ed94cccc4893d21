//! The table of words, which are the monomials of a free algebra.
//!
//! The words lie end to end in one vector of letters, and a hash table finds the number of a word. A product is
//! built at the end of that vector, and is removed again if the table already has it.

use std::cmp::Ordering;
use std::hash::BuildHasher;
use std::ops::Range;
use std::sync::Arc;

use hashbrown::HashTable;
use rustc_hash::FxBuildHasher;

use super::{AnyOrdering, Monoid, Monomial, Multiplier, ONE, Power, UNKNOWN, WordOrdering};
use crate::run::{Budget, Result, bad_input};

pub type Letter = u16;

/// The most letters in a word. A short text can ask for a very long word, and each multiple of it is stored in full.
const LONGEST_WORD: u64 = 1 << 20;

/// The table of words. In a free module, each word ends in an additional letter that stands for its unit vector.
#[derive(Clone, Debug)]
pub struct Words {
    ordering: Arc<WordOrdering>,
    letters: Vec<Letter>,
    /// Word `m` lies between `bounds[m]` and `bounds[m + 1]`.
    bounds: Vec<usize>,
    index: HashTable<Monomial>,
}

impl Words {
    pub fn new(ordering: impl Into<Arc<WordOrdering>>) -> Self {
        let ordering = ordering.into();
        let mut table =
            Self { ordering, letters: Vec::new(), bounds: vec![0], index: HashTable::new() };
        table.intern_last();
        table
    }

    pub fn ordering(&self) -> &WordOrdering {
        &self.ordering
    }

    #[inline]
    pub fn word(&self, m: Monomial) -> &[Letter] {
        &self.letters[self.range(m)]
    }

    #[inline]
    pub fn length(&self, m: Monomial) -> u32 {
        self.range(m).len() as u32
    }

    pub fn intern_word(&mut self, word: &[Letter]) -> Result<Monomial> {
        Self::check_length(word.len() as u64)?;
        self.letters.extend_from_slice(word);
        Ok(self.intern_last())
    }

    /// [`Words::intern_word`] for a word that is known to be within the limit of length.
    #[inline]
    pub fn intern_short(&mut self, letters: impl Iterator<Item = Letter>) -> Monomial {
        self.letters.extend(letters);
        self.intern_last()
    }

    pub fn subword(&mut self, m: Monomial, part: Range<usize>) -> Monomial {
        if part.is_empty() {
            return ONE;
        }
        let start = self.bounds[m as usize];
        self.letters.extend_from_within(start + part.start..start + part.end);
        self.intern_last()
    }

    fn check_length(length: u64) -> Result<()> {
        if length > LONGEST_WORD {
            return Err(bad_input!(
                "a word of {length} letters is past the limit of {LONGEST_WORD}"
            ));
        }
        Ok(())
    }

    #[inline]
    fn range(&self, m: Monomial) -> Range<usize> {
        self.bounds[m as usize]..self.bounds[m as usize + 1]
    }

    /// Interns the letters that have been appended after the last word. If they form a known word, they are removed
    /// again.
    fn intern_last(&mut self) -> Monomial {
        let new = self.index.len();
        let get = |m: Monomial| &self.letters[self.bounds[m as usize]..self.bounds[m as usize + 1]];
        let last = &self.letters[self.bounds[new]..];
        let hash = FxBuildHasher.hash_one(last);
        if let Some(&known) = self.index.find(hash, |&m| get(m) == last) {
            self.letters.truncate(self.bounds[new]);
            return known;
        }
        self.index.insert_unique(hash, new as Monomial, |&m| FxBuildHasher.hash_one(get(m)));
        self.bounds.push(self.letters.len());
        new as Monomial
    }
}

impl Monoid for Words {
    const COMMUTATIVE: bool = false;

    fn variables(&self) -> usize {
        self.ordering.letters().len() - self.ordering.units()
    }

    fn count(&self) -> usize {
        self.index.len()
    }

    fn bytes(&self) -> usize {
        size_of_val(&self.letters[..]) + size_of_val(&self.bounds[..])
    }

    fn emptied(&self) -> Self {
        Self::new(self.ordering.clone())
    }

    fn under(ordering: &AnyOrdering) -> Self {
        let AnyOrdering::Words(ordering) = ordering else {
            unreachable!("the ring decides the kind")
        };
        Self::new(ordering.clone())
    }

    fn forget_from(&mut self, first: usize, kept: &mut [Monomial]) {
        let kept = kept.iter_mut().filter(|m| **m as usize >= first);
        let kept = Vec::from_iter(kept.map(|m| (self.word(*m).to_vec(), m)));
        self.letters.truncate(self.bounds[first]);
        self.bounds.truncate(first + 1);
        self.index.clear();
        let hash_of = |&m: &Monomial| {
            FxBuildHasher
                .hash_one(&self.letters[self.bounds[m as usize]..self.bounds[m as usize + 1]])
        };
        for m in 0..first as Monomial {
            self.index.insert_unique(hash_of(&m), m, hash_of);
        }
        for (word, m) in kept {
            self.letters.extend(word);
            *m = self.intern_last();
        }
    }

    fn is_graded(&self) -> bool {
        self.ordering.is_graded()
    }

    fn intern(&mut self, powers: &[Power]) -> Result<Monomial> {
        let n = self.variables();
        if let Some((unit, factors)) = powers.split_last()
            && self.ordering.units() > 0
            && unit.variable as usize == n
        {
            let word = self.intern(factors)?;
            let unit = self.intern_word(&[(n + unit.exponent as usize - 1) as Letter])?;
            return self.multiply(Multiplier::right(unit), word);
        }
        Self::check_length(powers.iter().map(|power| u64::from(power.exponent)).sum())?;
        for power in powers {
            let length = self.letters.len() + power.exponent as usize;
            self.letters.resize(length, power.variable as Letter);
        }
        Ok(self.intern_last())
    }

    fn any_ordering(&self) -> AnyOrdering {
        AnyOrdering::Words(self.ordering().clone())
    }

    fn accepts_powers(&self, powers: &[Power]) -> bool {
        let units = self.ordering.units();
        let unit =
            powers.last().filter(|last| units > 0 && last.variable as usize == self.variables());
        unit.is_none_or(|unit| (1..=units).contains(&(unit.exponent as usize)))
            && powers.iter().all(|power| (power.variable as usize) < self.ordering.letters().len())
    }

    fn powers_of(&self, m: Monomial) -> Vec<Power> {
        let runs = self.word(m).chunk_by(|a, b| a == b);
        let mut powers =
            Vec::from_iter(runs.map(|run| Power::new(run[0].into(), run.len() as u32)));
        if let component @ 1.. = self.component(m) {
            powers.pop();
            powers.push(Power::new(self.variables(), component as u32));
        }
        powers
    }

    #[inline]
    fn letters(&self, m: Monomial) -> &[Letter] {
        self.word(m)
    }

    #[inline]
    fn degree(&self, m: Monomial) -> u32 {
        self.ordering.degree(self.word(m))
    }

    #[inline]
    fn compare(&self, a: Monomial, b: Monomial) -> Ordering {
        self.ordering.compare(self.word(a), self.word(b))
    }

    fn sort_key(&self, m: Monomial) -> [u64; 2] {
        self.ordering.sort_key(self.word(m))
    }

    fn component(&self, m: Monomial) -> usize {
        match self.word(m).last() {
            Some(&last) if self.ordering.units() > 0 => {
                (usize::from(last) + 1).saturating_sub(self.variables())
            }
            _ => 0,
        }
    }

    fn tagged(&self, leads: &[Monomial], _: bool) -> Result<Self> {
        let room = super::MOST_VARIABLES - self.variables();
        if leads.len() > room {
            return Err(bad_input!(
                "a log in this free algebra can name {room} polynomials at most"
            ));
        }
        Ok(Self::new(self.ordering.tagged()))
    }

    fn tag(&self, i: usize) -> Power {
        Power::new(self.variables() + i, 1)
    }

    fn cofactor_powers(&self, m: Monomial) -> Option<Vec<Power>> {
        if self.is_inert(m) { Some(self.powers_of(m)) } else { None }
    }

    #[inline]
    fn is_inert(&self, m: Monomial) -> bool {
        self.ordering.has_tag(self.word(m))
    }

    fn is_ring(&self) -> bool {
        self.ordering.units() == 0
    }

    fn multiply_all(
        &mut self,
        by: Multiplier,
        monomials: &[Monomial],
        products: &mut [Monomial],
        budget: &Budget,
    ) -> Result<()> {
        let mut pace = budget.pace();
        for (&m, product) in monomials.iter().zip(products) {
            *product = self.multiply(by, m)?;
            pace.step(self.range(*product).len())?;
        }
        Ok(())
    }

    #[inline]
    fn multiply(&mut self, by: Multiplier, m: Monomial) -> Result<Monomial> {
        let factors = [by.left, m, by.right].map(|factor| self.range(factor));
        Self::check_length(factors.iter().map(|factor| factor.len() as u64).sum())?;
        for factor in factors {
            self.letters.extend_from_within(factor);
        }
        Ok(self.intern_last())
    }

    fn find_products(&self, by: Multiplier, monomials: &[Monomial], products: &mut [Monomial]) {
        let mut word = self.word(by.left).to_vec();
        for (&m, product) in monomials.iter().zip(products) {
            word.truncate(self.word(by.left).len());
            word.extend_from_slice(self.word(m));
            word.extend_from_slice(self.word(by.right));
            let known =
                self.index.find(FxBuildHasher.hash_one(&word[..]), |&m| self.word(m) == word);
            *product = known.copied().unwrap_or(UNKNOWN);
        }
    }

    fn cofactor(&mut self, m: Monomial, divisor: Monomial, offset: usize) -> Multiplier {
        let end = offset + self.word(divisor).len();
        debug_assert_eq!(&self.word(m)[offset..end], self.word(divisor));
        Multiplier {
            left: self.subword(m, 0..offset),
            right: self.subword(m, end..self.word(m).len()),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_powers_of_a_word_are_its_runs_and_its_length_is_limited() {
        let mut table = Words::new(WordOrdering::deglex(&[0, 1]));
        let m = table.intern_word(&[1, 1, 0, 1]).unwrap();
        assert_eq!(table.powers_of(m), [Power::new(1, 2), Power::new(0, 1), Power::new(1, 1)]);
        assert_eq!(table.subword(m, 0..1), table.subword(m, 3..4));
        let longest = table.power(0, 1 << 20).unwrap();
        assert!(table.multiply(Multiplier::right(m), longest).is_err());
        assert_eq!(table.intern_word(&[1, 1, 0, 1]), Ok(m));
    }
}
