//! A set of packed vectors, numbered in the order of their arrival.
//!
//! Symbolic preprocessing is mostly lookups of sums here. They are done in batches, and the first
//! probe takes no branch, so that the processor can wait for many cache misses at once.

use super::{Monomial, UNKNOWN};

/// With this many slots per vector, most lookups end at the first probe.
const SPARSENESS: usize = 3;

#[derive(Clone, Debug)]
pub struct PackedSet {
    stride: usize,
    words: Vec<u64>,
    /// Linear probing; a power of two long.
    slots: Vec<Monomial>,
}

#[inline(always)]
fn hash(vector: impl Iterator<Item = u64>) -> usize {
    vector.fold(0, |hash, word| {
        let product = u128::from(hash ^ word) * 0x9e37_79b9_7f4a_7c15;
        (product >> 64) as u64 ^ product as u64
    }) as usize
}

impl PackedSet {
    /// Holds the zero vector.
    pub fn new(stride: usize) -> Self {
        let mut set = Self { stride, words: vec![0; stride], slots: vec![UNKNOWN; 16] };
        set.truncate(1);
        set
    }

    pub fn len(&self) -> usize {
        self.words.len() / self.stride
    }

    #[inline]
    pub fn get(&self, m: Monomial) -> &[u64] {
        &self.words[m as usize * self.stride..][..self.stride]
    }

    /// The slot that holds `vector`, or else the empty one where it belongs.
    #[inline(always)]
    fn slot(&self, vector: impl Iterator<Item = u64> + Clone) -> usize {
        let mask = self.slots.len() - 1;
        let mut slot = hash(vector.clone()) & mask;
        while self.slots[slot] != UNKNOWN
            && !vector.clone().zip(self.get(self.slots[slot])).all(|(a, &b)| a == b)
        {
            slot = (slot + 1) & mask;
        }
        slot
    }

    /// The number of the vector that `write` makes of a zero one. It also sees the earlier words.
    #[inline]
    pub fn intern(&mut self, write: impl FnOnce(&[u64], &mut [u64])) -> Monomial {
        let start = self.words.len();
        self.words.resize(start + self.stride, 0);
        let (known, new) = self.words.split_at_mut(start);
        write(known, new);
        let slot = self.slot(self.words[start..].iter().copied());
        if self.slots[slot] != UNKNOWN {
            self.words.truncate(start);
            return self.slots[slot];
        }
        let new = start / self.stride;
        self.slots[slot] = new as Monomial;
        if SPARSENESS * new > self.slots.len() {
            self.slots = vec![UNKNOWN; 2 * self.slots.len()];
            self.truncate(new + 1);
        }
        new as Monomial
    }

    /// The number of the vector whose words are `operation` of those of `a` and `b`.
    #[inline]
    pub fn combine(
        &mut self,
        a: Monomial,
        b: Monomial,
        operation: impl Fn(u64, u64) -> u64,
    ) -> Monomial {
        let [a, b] = [a, b].map(|m| m as usize * self.stride);
        self.intern(|known, new| {
            new.iter_mut()
                .enumerate()
                .for_each(|(i, word)| *word = operation(known[a + i], known[b + i]))
        })
    }

    pub fn truncate(&mut self, len: usize) {
        self.words.truncate(len * self.stride);
        self.slots.fill(UNKNOWN);
        for m in 0..len as Monomial {
            let slot = self.slot(self.get(m).iter().copied());
            self.slots[slot] = m;
        }
    }

    /// Writes the numbers of the sums of `by` and each of `terms`, or [`UNKNOWN`]. No sum overflows.
    pub fn find_sums(&self, by: Monomial, terms: &[Monomial], sums: &mut [Monomial]) {
        match self.stride {
            1 => self.find_short_sums::<1>(by, terms, sums),
            2 => self.find_short_sums::<2>(by, terms, sums),
            3 => self.find_short_sums::<3>(by, terms, sums),
            4 => self.find_short_sums::<4>(by, terms, sums),
            _ => {
                for (&m, sum) in terms.iter().zip(sums) {
                    *sum = self.slots
                        [self.slot(self.get(m).iter().zip(self.get(by)).map(|(a, b)| a + b))];
                }
            }
        }
    }

    fn find_short_sums<const N: usize>(
        &self,
        by: Monomial,
        terms: &[Monomial],
        sums: &mut [Monomial],
    ) {
        const BATCH: usize = 256;
        let (vectors, mask) = (self.words.as_chunks::<N>().0, self.slots.len() - 1);
        let by = vectors[by as usize];
        let add = |m: Monomial| -> [u64; N] {
            let vector = &vectors[m as usize];
            std::array::from_fn(|i| vector[i] + by[i])
        };
        let mut missed = [0_u8; BATCH];
        for (terms, sums) in terms.chunks(BATCH).zip(sums.chunks_mut(BATCH)) {
            terms
                .iter()
                .zip(&mut *sums)
                .for_each(|(&m, sum)| *sum = self.slots[hash(add(m).into_iter()) & mask]);
            let mut misses = 0;
            for (i, (&m, &sum)) in terms.iter().zip(&*sums).enumerate() {
                // An empty slot stands for the last vector, which cannot be the one looked for.
                let found = &vectors[(sum as usize).min(vectors.len() - 1)];
                missed[misses % BATCH] = i as u8;
                misses += usize::from(
                    add(m).iter().zip(found).fold(0, |differs, (a, b)| differs | (a ^ b)) != 0,
                );
            }
            for i in missed[..misses].iter().map(|&i| usize::from(i)) {
                sums[i] = self.slots[self.slot(add(terms[i]).into_iter())];
            }
        }
    }
}
