//! Sums of products of integers, of which only the leading words are wanted.
//!
//! Horner's rule in fixed point throws the lower half of each product away. So those words are not computed at all,
//! and as every shift is by whole words, a step allocates nothing.

use dashu_base::Sign;
use dashu_int::{IBig, UBig};

/// From this many words in both factors on, the library's whole product is quicker than half of the school's.
const LONG: usize = 96;

/// A sum has this many words below its unit. What a row of a product leaves out is then less than `2^-64` units.
const GUARD: usize = 2;

/// An integer by its sign and the words of its absolute value, without leading zeros.
pub type Words<'a> = (Sign, &'a [u64]);

/// A sum, each of whose terms is cut off below a unit. It is off by less than two units.
#[derive(Default)]
pub struct TruncatedSum {
    /// The sums of the positive and of the negative terms.
    parts: [Vec<u64>; 2],
    is_negative: bool,
}

impl TruncatedSum {
    pub fn clear(&mut self) {
        self.parts.iter_mut().for_each(Vec::clear);
    }

    /// Adds `a b 2^(64 shift)` units.
    pub fn add_product(&mut self, (sign, a): Words, (other_sign, b): Words, shift: isize) {
        let sign = sign * other_sign;
        let [short, long] = if a.len() < b.len() { [a, b] } else { [b, a] };
        if short.len() >= LONG {
            return self.add((sign, (UBig::from_words(a) * UBig::from_words(b)).as_words()), shift);
        }
        let sum = &mut self.parts[usize::from(sign == Sign::Negative)];
        for (i, &factor) in short.iter().enumerate() {
            add_row(sum, long, factor, shift + i as isize);
        }
    }

    /// Adds `a 2^(64 shift)` units.
    pub fn add(&mut self, (sign, a): Words, shift: isize) {
        add_row(&mut self.parts[usize::from(sign == Sign::Negative)], a, 1, shift);
    }

    /// Ends the sum, after which [`Self::value`] gives it.
    pub fn settle(&mut self) {
        for part in &mut self.parts {
            while part.pop_if(|word| *word == 0).is_some() {}
        }
        let [positive, negative] = &self.parts;
        self.is_negative = positive
            .len()
            .cmp(&negative.len())
            .then_with(|| positive.iter().rev().cmp(negative.iter().rev()))
            .is_lt();
        if self.is_negative {
            self.parts.swap(0, 1);
        }
        let [greater, lesser] = &mut self.parts;
        lesser.resize(greater.len(), 0);
        let mut borrow = false;
        for (word, &other) in greater.iter_mut().zip(&*lesser) {
            (*word, borrow) = word.borrowing_sub(other, borrow);
        }
        while greater.pop_if(|word| *word == 0).is_some() {}
    }

    pub fn value(&self) -> Words<'_> {
        (
            if self.is_negative { Sign::Negative } else { Sign::Positive },
            self.parts[0].get(GUARD..).unwrap_or_default(),
        )
    }

    pub fn integer(&self) -> IBig {
        let (sign, words) = self.value();
        IBig::from_parts(sign, UBig::from_words(words))
    }
}

/// Adds `factor row 2^(64 shift)` units to a `sum`, without the words of the row that fall below all of its words.
#[inline]
fn add_row(sum: &mut Vec<u64>, row: &[u64], factor: u64, shift: isize) {
    let first = shift + GUARD as isize;
    let Some(row) = row.get((-first).max(0) as usize..) else { return };
    let start = first.max(0) as usize;
    let end = start + row.len();
    if sum.len() <= end {
        sum.resize(end + 1, 0);
    }
    let mut carry = 0;
    for (word, &entry) in sum[start..end].iter_mut().zip(row) {
        (*word, carry) = entry.carrying_mul_add(factor, *word, carry);
    }
    for word in &mut sum[end..] {
        let overflow;
        (*word, overflow) = word.overflowing_add(carry);
        if !overflow {
            return;
        }
        carry = 1;
    }
    sum.push(1);
}
