//! Words packed into integers, so that a product takes only a shift and a bitwise or.
//!
//! A word is written as the bit 1, followed by the rank of each letter in a fixed number of bits. The leading 1 marks
//! the length, so integers compare as their words do under the degree-lexicographic ordering.

use std::ops::BitOr;

use crate::monomial::{Letter, WordOrdering};

/// A packed word, as an integer of `N` machine words with the most significant first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct PackedWord<const N: usize>(pub [u64; N]);

impl<const N: usize> PackedWord<N> {
    /// The number of bits that are available for letters.
    pub const ROOM: u32 = 64 * N as u32 - 1;
    pub const ZERO: Self = Self([0; N]);
    pub const EMPTY_WORD: Self = Self::small(1);

    const fn small(value: u64) -> Self {
        let mut limbs = [0; N];
        limbs[N - 1] = value;
        Self(limbs)
    }

    #[inline(always)]
    fn limb(&self, i: usize) -> u64 {
        self.0.get(i).copied().unwrap_or(0)
    }

    /// The number of bits below the leading 1.
    #[inline(always)]
    pub fn bits(&self) -> u32 {
        let top = self.0[..N - 1].iter().take_while(|&&limb| limb == 0).count();
        64 * (N - 1 - top) as u32 + (self.0[top] | 1).ilog2()
    }

    /// Shifts left by `by` bits. In both directions, a shift may be at most [`Self::ROOM`].
    #[inline(always)]
    pub fn shifted_up(self, by: u32) -> Self {
        let limbs = by as usize / 64 % N;
        let bits = by % 64;
        let carry = |i: usize| self.limb(i + 1) >> 1 >> (63 - bits);
        Self(std::array::from_fn(|i| self.limb(i + limbs) << bits | carry(i + limbs)))
    }

    #[inline(always)]
    pub fn shifted_down(self, by: u32) -> Self {
        Self(std::array::from_fn(|i| self.window(by as usize + 64 * (N - 1 - i))))
    }

    /// The 64 bits from position `bit` upwards.
    #[inline(always)]
    fn window(&self, bit: usize) -> u64 {
        if N == 1 {
            return self.0[0] >> bit;
        }
        let i = (N - 1).wrapping_sub(bit / 64);
        self.limb(i) >> (bit % 64) | self.limb(i.wrapping_sub(1)) << 1 << (63 - bit % 64)
    }

    #[inline(always)]
    pub fn lowest(self, count: u32) -> Self {
        Self(std::array::from_fn(|i| match count.saturating_sub(64 * (N - 1 - i) as u32) {
            kept @ ..64 => self.0[i] & ((1 << kept) - 1),
            _ => self.0[i],
        }))
    }

    /// A hash of the word. Its high bits are the best mixed, so a table should use those.
    #[inline(always)]
    pub fn hash32(&self) -> u32 {
        const GOLDEN_RATIO: u64 = 0x9e37_79b9_7f4a_7c15;
        let mix = |hash: u64, limb: &u64| {
            let product = u128::from(hash ^ limb) * u128::from(GOLDEN_RATIO);
            product as u64 ^ (product >> 64) as u64
        };
        (self.0.iter().fold(0, mix).wrapping_mul(GOLDEN_RATIO) >> 32) as u32
    }
}

impl<const N: usize> BitOr for PackedWord<N> {
    type Output = Self;

    #[inline(always)]
    fn bitor(self, other: Self) -> Self {
        Self(std::array::from_fn(|i| self.0[i] | other.0[i]))
    }
}

/// How the letters of one ring are packed.
pub struct Alphabet {
    /// The number of bits for one letter.
    pub bits: u32,
    ranks: Vec<Letter>,
    /// The letter of each rank.
    letters: Vec<Letter>,
}

impl Alphabet {
    pub fn new(ordering: &WordOrdering) -> Self {
        let count = ordering.letters().len();
        let ranks = Vec::from_iter((0..count).map(|x| ordering.rank(x as Letter) as Letter));
        let mut letters = vec![0; count];
        for (letter, &rank) in ranks.iter().enumerate() {
            letters[usize::from(rank)] = letter as Letter;
        }
        Self { bits: ordering.bits_of_a_letter(), ranks, letters }
    }

    /// Appends the letters of `word` to `start`. Bits that do not fit are lost.
    #[inline]
    pub fn append<const N: usize>(
        &self,
        mut start: PackedWord<N>,
        word: &[Letter],
    ) -> PackedWord<N> {
        for part in word.chunks((63 / self.bits) as usize) {
            let rank = |&x: &Letter| u64::from(self.ranks[usize::from(x)]);
            let packed = part.iter().fold(0, |packed, x| packed << self.bits | rank(x));
            start = start.shifted_up(self.bits * part.len() as u32) | PackedWord::small(packed);
        }
        start
    }

    #[inline(always)]
    pub fn letters_of<const N: usize>(&self, word: PackedWord<N>) -> impl Iterator<Item = Letter> {
        let mut left = word.bits();
        let mask = (1 << self.bits) - 1;
        std::iter::from_fn(move || {
            left = left.checked_sub(self.bits)?;
            Some(self.letters[(word.window(left as usize) & mask) as usize])
        })
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn check<const N: usize>() {
        let ordering = WordOrdering::deglex(&[3, 0, 4, 1, 2]);
        let alphabet = Alphabet::new(&ordering);
        let pack = |word: &[Letter]| alphabet.append(PackedWord::<N>::EMPTY_WORD, word);
        let word =
            Vec::from_iter((0..PackedWord::<N>::ROOM / 3).map(|i| (i * i / 3 % 5) as Letter));
        for cut in 0..=word.len() {
            let (left, right) = word.split_at(cut);
            let bits = 3 * right.len() as u32;
            let letters_of_right = alphabet.append(PackedWord::ZERO, right);
            assert!(alphabet.letters_of(pack(left)).eq(left.iter().copied()));
            assert_eq!(pack(left).shifted_up(bits) | letters_of_right, pack(&word));
            assert_eq!(pack(&word).shifted_down(bits), pack(left));
            assert_eq!(pack(&word).lowest(bits), letters_of_right);
            for other in [right, &word[word.len() - cut..]] {
                assert_eq!(pack(left).cmp(&pack(other)), ordering.compare(left, other));
            }
        }
    }

    #[test]
    fn shifts_multiply_and_divide_words_and_integers_compare_as_deglex() {
        check::<1>();
        check::<2>();
        check::<4>();
        check::<8>();
    }
}
