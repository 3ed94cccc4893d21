//! The tails of a basis as packed words. They are packed once, so that each multiple of an element takes
//! only shifts. The members of a family share their packed words.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::packed::{Alphabet, PackedWord};
use crate::groebner::shape::Shape;
use crate::groebner::symbolic::SHORTEST;
use crate::monomial::{Monomial, Words};
use crate::run::{Budget, Result};

/// Where the terms of a tail lie.
#[derive(Clone, Copy)]
pub struct TailRange {
    pub end: usize,
    pub len: u32,
    pub slot: u32,
    /// The length of its family's support, if another tail shares that, and else 0.
    pub shared: u32,
    /// The greatest number of bits in a word of the support. A word that does not fit a [`PackedWord`] is
    /// stored as zero, and this number shows that the tail cannot be used.
    pub most_bits: u32,
}

#[derive(Default)]
pub struct PackedTails {
    /// The number `N` of machine words in each packed word.
    limbs: usize,
    /// The words of all supports, packed without their leading 1. `bits` has the length of each in bits.
    words: Vec<u64>,
    bits: Vec<u16>,
    /// The tail of each element.
    pub tails: Vec<TailRange>,
}

impl PackedTails {
    /// Packs the tails of the elements that `basis` has gained, or all tails if `N` has changed.
    pub fn update<const N: usize>(
        &mut self,
        words: &Words,
        alphabet: &Alphabet,
        basis: &[Shape],
        budget: &Budget,
    ) -> Result<()> {
        if self.limbs != N {
            *self = Self { limbs: N, ..Self::default() };
        }
        // `families` maps the address of a support to the first member of its family.
        let mut families: FxHashMap<*const Monomial, usize> = FxHashMap::default();
        for shape in &basis[self.tails.len()..] {
            let support = &shape.support;
            budget.count(support.len())?;
            let own = self.tails.len();
            let mut first = own;
            if support.len() >= SHORTEST {
                first = *families.entry(Arc::as_ptr(support).cast()).or_insert(own);
            }
            let whole = if first == own {
                self.pack::<N>(words, alphabet, support)
            } else {
                self.tails[first].shared = support.len() as u32;
                self.tails[first]
            };
            self.tails.push(TailRange {
                len: shape.tail().len() as u32,
                slot: shape.slot as u32,
                ..whole
            });
        }
        Ok(())
    }

    fn pack<const N: usize>(
        &mut self,
        words: &Words,
        alphabet: &Alphabet,
        support: &[Monomial],
    ) -> TailRange {
        let mut most_bits = 0;
        for &m in support {
            let bits = alphabet.bits * words.length(m);
            most_bits = most_bits.max(bits);
            let fits = bits <= PackedWord::<N>::ROOM;
            self.words.extend(
                alphabet.append(PackedWord::<N>::ZERO, if fits { words.word(m) } else { &[] }).0,
            );
            self.bits.push(bits as u16);
        }
        TailRange { end: self.bits.len(), len: 0, slot: 0, shared: 0, most_bits }
    }

    /// The words at these places, each with its number of bits.
    #[inline(always)]
    pub fn terms<const N: usize>(
        &self,
        places: std::ops::Range<usize>,
    ) -> impl Iterator<Item = (PackedWord<N>, u32)> {
        debug_assert_eq!(self.limbs, N);
        let words = &self.words.as_chunks::<N>().0[places.clone()];
        words.iter().zip(&self.bits[places]).map(|(&word, &bits)| (PackedWord(word), bits.into()))
    }
}
