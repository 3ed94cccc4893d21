//! A hash table that numbers the packed words of one matrix in the order in which they turn up.

use super::packed::PackedWord;
use crate::run::{Budget, Result, pages};

const FIRST_PLACES: usize = 1 << 8;

/// A word's hash, and its number counted from 1. A free place has number 0.
#[derive(Clone, Copy, Default)]
struct HashSlot {
    hash: u32,
    number: u32,
}

/// A hash table with linear probing. Unlike the table of a library, it can prefetch the place of a word.
pub struct WordColumns<const N: usize> {
    pub words: Vec<PackedWord<N>>,
    places: Vec<HashSlot>,
}

impl<const N: usize> WordColumns<N> {
    pub fn new() -> Self {
        Self { words: Vec::new(), places: vec![HashSlot::default(); FIRST_PLACES] }
    }

    pub fn into_words(self) -> Vec<PackedWord<N>> {
        self.words
    }

    /// The place at which the search for a hash starts. It ascends with the hash, so that growing the table
    /// takes one pass through memory in order.
    #[inline(always)]
    fn home(&self, hash: u32) -> usize {
        ((u64::from(hash) * self.places.len() as u64) >> 32) as usize
    }

    #[inline(always)]
    pub fn prefetch(&self, hash: u32) {
        pages::prefetch(self.places.as_ptr().wrapping_add(self.home(hash)));
    }

    /// Grows the table if necessary, so that half of its places are still free after `more` new words.
    #[inline]
    pub fn make_room(&mut self, more: usize, budget: &Budget) -> Result<()> {
        let wanted = 2 * (self.words.len() + more);
        if wanted <= self.places.len() { Ok(()) } else { self.grow(2 * wanted, budget) }
    }

    #[cold]
    fn grow(&mut self, places: usize, budget: &Budget) -> Result<()> {
        budget.reserve(places * size_of::<HashSlot>())?;
        let old = std::mem::replace(&mut self.places, pages::filled(HashSlot::default(), places));
        for place in old.into_iter().filter(|place| place.number != 0) {
            let mut i = self.home(place.hash);
            while self.places[i].number != 0 {
                i = if i + 1 == places { 0 } else { i + 1 };
            }
            self.places[i] = place;
        }
        Ok(())
    }

    /// The number of `word`, which has this `hash`. A new word gets the next number, and [`Self::make_room`]
    /// must have made room for it.
    #[inline(always)]
    pub fn number(&mut self, word: PackedWord<N>, hash: u32) -> u32 {
        let mut i = self.home(hash);
        loop {
            let place = &mut self.places[i];
            if place.number == 0 {
                self.words.push(word);
                *place = HashSlot { hash, number: self.words.len() as u32 };
                return place.number - 1;
            }
            if place.hash == hash && self.words[place.number as usize - 1] == word {
                return place.number - 1;
            }
            i = if i + 1 == self.places.len() { 0 } else { i + 1 };
        }
    }
}
