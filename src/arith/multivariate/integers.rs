//! Sums of products of integers. Short products add up in 128 bits, and long ones in a list of words
//! that is allocated once.

use dashu_int::{IBig, UBig};

use super::Numbers;
use crate::arith::Integers;
use crate::run::{Budget, Result};

/// If both factors have this many words, the library's product is quicker than the school's.
const LONG: usize = 32;

#[derive(Clone, Default)]
pub struct IntegerSum {
    short: i128,
    /// The words of two natural numbers: one to be added to `short`, and one to be subtracted from it.
    long: Option<Box<[Vec<u64>; 2]>>,
}

/// `sum += a * b`, on words with the least first.
fn add_product_of_words(sum: &mut Vec<u64>, a: &[u64], b: &[u64]) {
    // The spare word takes all carries, as there are fewer than 2^64 products.
    if sum.len() <= a.len() + b.len() {
        sum.resize(a.len() + b.len() + 1, 0);
    }
    for (shift, &factor) in a.iter().enumerate() {
        let (low, high) = sum[shift..].split_at_mut(b.len());
        let mut carry = 0;
        for (word, &other) in low.iter_mut().zip(b) {
            (*word, carry) = factor.carrying_mul_add(other, *word, carry);
        }
        for word in high {
            let overflows;
            (*word, overflows) = word.overflowing_add(carry);
            if !overflows {
                break;
            }
            carry = 1;
        }
    }
}

impl Numbers for Integers {
    type Sum = IntegerSum;

    #[inline(never)]
    fn accumulate(self, sum: &mut IntegerSum, a: &IBig, b: &IBig, budget: &Budget) -> Result<()> {
        Self::count_product(a, b, budget)?;
        let part = &mut sum.long.get_or_insert_default()[usize::from(a.sign() != b.sign())];
        let [x, y] = [a, b].map(|factor| factor.as_sign_words().1);
        if x.len().min(y.len()) >= LONG {
            add_product_of_words(part, &[1], (a * b).as_sign_words().1);
        } else if x.len() < y.len() {
            add_product_of_words(part, x, y);
        } else {
            add_product_of_words(part, y, x);
        }
        Ok(())
    }

    #[inline]
    fn short(a: &IBig) -> i64 {
        Self::as_word(a)
    }

    #[inline(always)]
    fn add_short_product(self, sum: &mut IntegerSum, a: i64, b: i64) -> bool {
        match sum.short.checked_add(i128::from(a) * i128::from(b)) {
            Some(short) if a != 0 && b != 0 => {
                sum.short = short;
                true
            }
            _ => false,
        }
    }

    #[inline]
    fn take(self, sum: &mut IntegerSum) -> Option<IBig> {
        let short = std::mem::take(&mut sum.short);
        let Some(long) = sum.long.take() else { return (short != 0).then(|| short.into()) };
        let [plus, minus] = long.each_ref().map(|words| IBig::from(UBig::from_words(words)));
        Some(plus - minus + short).filter(|sum| !sum.is_zero())
    }

    #[inline]
    fn length(a: &IBig) -> usize {
        Self::words(a)
    }
}
