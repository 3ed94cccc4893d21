//! An index for finding the ordinary divisors and multiples of a monomial in a growing list.
//!
//! For each variable and each exponent that occurs, a bit set marks the elements of the list with a greater
//! exponent. The divisors of a monomial are the elements that none of the sets for its exponents contains. So one
//! machine instruction tests 64 elements.

use crate::monomial::Power;

/// The bit set of the elements whose exponent in one variable is greater than `exponent`.
#[derive(Clone)]
struct Threshold {
    exponent: u32,
    above: Vec<u64>,
}

pub struct DivisorIndex {
    /// For each variable, its thresholds in ascending order. There is one for 0 and for each exponent that occurs,
    /// except for the greatest.
    thresholds: Vec<Vec<Threshold>>,
    greatest: Vec<u32>,
    len: usize,
}

impl DivisorIndex {
    pub fn new(variables: usize) -> Self {
        Self { thresholds: vec![Vec::new(); variables], greatest: vec![0; variables], len: 0 }
    }

    /// The greatest exponent of each variable.
    pub fn greatest(&self) -> &[u32] {
        &self.greatest
    }

    pub fn push(&mut self, powers: &[Power]) {
        let word = self.len / 64;
        let bit = 1 << (self.len % 64);
        self.len += 1;
        if bit == 1 {
            for threshold in self.thresholds.iter_mut().flatten() {
                threshold.above.push(0);
            }
        }
        for &Power { variable, exponent } in powers {
            let thresholds = &mut self.thresholds[variable as usize];
            let greatest = &mut self.greatest[variable as usize];
            if exponent > *greatest {
                thresholds.push(Threshold {
                    exponent: std::mem::replace(greatest, exponent),
                    above: vec![0; word + 1],
                });
            }
            let below = thresholds.partition_point(|threshold| threshold.exponent < exponent);
            if exponent < *greatest
                && thresholds.get(below).is_none_or(|next| next.exponent > exponent)
            {
                thresholds.insert(below, Threshold { exponent, ..thresholds[below - 1].clone() });
            }
            for threshold in &mut thresholds[..below] {
                threshold.above[word] |= bit;
            }
        }
    }

    /// The bit set of the elements whose exponent in `variable` is greater than `exponent`. The slice is empty if
    /// there are none.
    #[inline]
    pub fn above(&self, variable: usize, exponent: u32) -> &[u64] {
        if exponent >= self.greatest[variable] {
            return &[];
        }
        // Usually all small exponents occur, and then the position of a threshold equals its exponent.
        let thresholds = &self.thresholds[variable];
        match thresholds.get(exponent as usize) {
            Some(threshold) if threshold.exponent == exponent => &threshold.above,
            _ => &thresholds[thresholds.partition_point(|t| t.exponent <= exponent) - 1].above,
        }
    }

    /// Removes from the set `bits` each element that exceeds one of the `exponents`, which are given with their
    /// variables. The slice `bits` starts at word number `first_word` of the whole set.
    #[inline]
    pub fn keep_divisors(
        &self,
        exponents: impl Iterator<Item = (usize, u32)>,
        first_word: usize,
        bits: &mut [u64],
    ) {
        for (variable, exponent) in exponents {
            let above = self.above(variable, exponent).get(first_word..).unwrap_or_default();
            for (bits, above) in bits.iter_mut().zip(above) {
                *bits &= !above;
            }
        }
    }

    /// The first element of the set `bits` that divides the monomial with this `exponent` in each variable.
    #[inline]
    pub fn first_divisor(&self, exponent: impl Fn(usize) -> u32, bits: &[u64]) -> Option<usize> {
        /// The search takes this many words at a time and stops early, because most divisors are among the first
        /// elements.
        const WORDS: usize = 16;
        for (first_word, part) in (0..).step_by(WORDS).zip(bits.chunks(WORDS)) {
            let mut divisors = [0; WORDS];
            let divisors = &mut divisors[..part.len()];
            divisors.copy_from_slice(part);
            self.keep_divisors(
                (0..self.greatest.len()).map(|x| (x, exponent(x))),
                first_word,
                divisors,
            );
            if let Some(word) = divisors.iter().position(|&bits| bits != 0) {
                return Some(64 * (first_word + word) + divisors[word].trailing_zeros() as usize);
            }
        }
        None
    }

    /// Removes from the set `bits` each element that is not a multiple of the product of `powers`.
    pub fn keep_multiples(&self, powers: &[Power], bits: &mut [u64]) {
        for power in powers {
            let above = self
                .above(power.variable as usize, power.exponent - 1)
                .iter()
                .chain(std::iter::repeat(&0));
            for (bits, above) in bits.iter_mut().zip(above) {
                *bits &= above;
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use rand::rngs::StdRng;
    use rand::{RngExt, SeedableRng};

    use super::*;

    #[test]
    fn searches_agree_with_the_definition() {
        let mut random = StdRng::seed_from_u64(0);
        let mut vector = || [3, 9, 1000].map(|bound| random.random_range(0..bound));
        let divides = |u: &[u32; 3], v: &[u32; 3]| (0..3).all(|x| u[x] <= v[x]);
        let list = Vec::from_iter((0..192).map(|_| vector()));
        let mut index = DivisorIndex::new(3);
        list.iter().for_each(|u| index.push(&Power::of_exponents(u)));
        for m in (0..200).map(|_| vector()) {
            let first = index.first_divisor(|x| m[x], &[u64::MAX; 3]);
            assert_eq!(first, list.iter().position(|u| divides(u, &m)));
            let [mut divisors, mut multiples] = [[u64::MAX; 3]; 2];
            index.keep_divisors(m.into_iter().enumerate(), 0, &mut divisors);
            index.keep_multiples(&Power::of_exponents(&m), &mut multiples);
            for (i, u) in list.iter().enumerate() {
                assert_eq!(divisors[i / 64] >> (i % 64) & 1 == 1, divides(u, &m));
                assert_eq!(multiples[i / 64] >> (i % 64) & 1 == 1, divides(&m, u));
            }
        }
    }
}
