//! Euclid's algorithm on long integers, in the time of `log n` products and within the budget.
//!
//! A *step* subtracts a multiple of the lesser number from the greater, and leaves it positive. The
//! steps that shorten the leading `2k` bits of two numbers by a little less than `k` bits are also
//! steps on the whole numbers. So they are found recursively and applied as one matrix (Schönhage's
//! half-gcd, in the form of Möller, 2008). The shortest heads have two words, as in Lehmer's method.

use std::mem::{swap, take};

use dashu_base::{BitTest, DivRem};
use dashu_int::UBig;

use crate::arith::transform::natural_product;
use crate::run::{Budget, Result};

/// A head keeps this many bits beyond its half. The bits that it lacks then change the ratio of its
/// two numbers by about one per cent at most.
const SLACK: usize = 5;
/// If a head would have fewer bits, Lehmer's steps are quicker than the recursion.
const FEWEST_LEADING_BITS: usize = 1 << 13;

/// Two positive numbers on their way down to their gcd.
pub struct Descent {
    pub values: [UBig; 2],
    /// The first rows of the matrix that takes the values back to those at the start. Its entries
    /// are not negative, and its determinant is 1.
    pub rows: Vec<[UBig; 2]>,
}

impl Descent {
    /// Starts a descent that keeps track of this many rows of the matrix.
    pub fn new(values: [UBig; 2], rows: usize) -> Self {
        let identity = [[UBig::ONE, UBig::ZERO], [UBig::ZERO, UBig::ONE]];
        Self { values, rows: identity.into_iter().take(rows).collect() }
    }

    /// The position of the greater value.
    pub fn greater(&self) -> usize {
        usize::from(self.values[0] < self.values[1])
    }

    /// How many bits the greater value has more than the lesser.
    pub fn gap(&self) -> usize {
        self.values[0].bit_len().abs_diff(self.values[1].bit_len())
    }

    /// Takes steps as long as both values stay at least `2^floor`. It stops early, and then says
    /// so, at a gap of `limit` bits. It may pass such a gap, but never one of `limit + 2` bits.
    pub fn descend(&mut self, floor: usize, limit: usize, budget: &Budget) -> Result<bool> {
        let start = self.values[self.greater()].bit_len();
        while self.values.iter().all(|value| value.bit_len() > floor) {
            if self.gap() >= limit {
                return Ok(true);
            }
            let bits = self.values[self.greater()].bit_len();
            let leading = (2 * (bits - floor)).min(start / 2).min(2 * bits / 3);
            let has_moved = if leading < FEWEST_LEADING_BITS {
                self.by_words(floor, limit, budget)?
            } else {
                self.by_head(bits - leading, leading / 2 + SLACK, limit, budget)?
            };
            if !has_moved && !self.step(floor, budget)? {
                break;
            }
        }
        Ok(false)
    }

    /// Takes the greatest step that leaves at least `2^floor`, and says whether there was one.
    pub fn step(&mut self, floor: usize, budget: &Budget) -> Result<bool> {
        let i = self.greater();
        let least = UBig::ONE << floor;
        let room = &self.values[i] - &least;
        if room < self.values[1 - i] {
            return Ok(false);
        }
        budget.count(room.as_words().len())?;
        let (quotient, rest) = room.div_rem(&self.values[1 - i]);
        self.values[i] = rest + least;
        for row in &mut self.rows {
            let product = natural_product(&quotient, &row[i], budget)?;
            row[1 - i] += product;
        }
        Ok(true)
    }

    /// Takes the steps that the values without their last `shift` bits take down to their `floor`.
    fn by_head(
        &mut self,
        shift: usize,
        floor: usize,
        limit: usize,
        budget: &Budget,
    ) -> Result<bool> {
        let mut head = Self::new(self.values.each_ref().map(|value| value >> shift), 2);
        head.descend(floor, limit, budget)?;
        let [[p, q], [u, v]] = [&head.rows[0], &head.rows[1]];
        if q.is_zero() && u.is_zero() {
            return Ok(false);
        }
        let times = |a: &UBig, b: &UBig| natural_product(a, b, budget);
        let [a, b] = take(&mut self.values).map(|value| value.split_bits(shift).0);
        self.values = [
            (&head.values[0] << shift) + times(v, &a)? - times(q, &b)?,
            (&head.values[1] << shift) + times(p, &b)? - times(u, &a)?,
        ];
        for row in &mut self.rows {
            let [x, y] = &*row;
            *row = [times(x, p)? + times(y, u)?, times(x, q)? + times(y, v)?];
        }
        Ok(true)
    }

    /// Takes Lehmer's steps, in place, for as long as there are any. Says whether there were.
    fn by_words(&mut self, floor: usize, limit: usize, budget: &Budget) -> Result<bool> {
        let mut values = padded(&self.values);
        let mut rows = Vec::from_iter(self.rows.iter().map(padded));
        let mut has_moved = false;
        while let Some(matrix) = lehmer_matrix(&values, floor, limit) {
            has_moved = true;
            budget.count(values[0].len())?;
            divide_by_matrix(&mut values, matrix);
            rows.iter_mut().for_each(|row| multiply_by_matrix(row, matrix));
        }
        if has_moved {
            let numbers =
                |pair: &[Vec<u64>; 2]| pair.each_ref().map(|words| UBig::from_words(words));
            (self.values, self.rows) = (numbers(&values), rows.iter().map(numbers).collect());
        }
        Ok(has_moved)
    }
}

/// The words of two numbers, in lists of the same length.
fn padded(pair: &[UBig; 2]) -> [Vec<u64>; 2] {
    let length = pair[0].as_words().len().max(pair[1].as_words().len());
    pair.each_ref().map(|value| {
        let mut words = Vec::with_capacity(length + 1);
        words.extend_from_slice(value.as_words());
        words.resize(length, 0);
        words
    })
}

/// The matrix of the steps that the leading 128 bits determine, if there are any. Its entries are below 2^60.
fn lehmer_matrix(values: &[Vec<u64>; 2], floor: usize, limit: usize) -> Option<[[u64; 2]; 2]> {
    let length = values[0].len();
    let zeros = (values[0][length - 1] | values[1][length - 1]).leading_zeros();
    let [mut a, mut b] = values.each_ref().map(|words| {
        let word = |back: usize| length.checked_sub(back).map_or(0, |i| u128::from(words[i]));
        (word(1) << 64 | word(2)) << zeros | word(3) >> (64 - zeros)
    });
    let bits = 64 * length - zeros as usize;
    let own_floor = (floor + 129).saturating_sub(bits).max(64 + SLACK);
    let least = 1_u128.checked_shl(own_floor as u32).filter(|&least| a.min(b) >= least)?;
    let limit = limit.min(64) as u32;
    // The columns of the matrix change places whenever the two numbers do.
    let mut of_a = [1, 0];
    let mut of_b = [0, 1];
    let mut is_swapped = false;
    loop {
        if a < b {
            swap(&mut a, &mut b);
            swap(&mut of_a, &mut of_b);
            is_swapped = !is_swapped;
        }
        let high = ((a - least) >> 64) as u64;
        let divisor = (b >> 64) as u64;
        if a - b < least || high.unbounded_shr(limit) >= divisor {
            break;
        }
        // A quotient that is too small only takes a further step.
        let quotient = (high / (divisor + 1)).max(1);
        a -= u128::from(quotient) * b;
        of_b = [of_b[0] + quotient * of_a[0], of_b[1] + quotient * of_a[1]];
    }
    let [[p, u], [q, v]] = if is_swapped { [of_b, of_a] } else { [of_a, of_b] };
    (q != 0 || u != 0).then_some([[p, q], [u, v]])
}

/// Applies the inverse of the matrix to a column of two numbers.
fn divide_by_matrix([a, b]: &mut [Vec<u64>; 2], [[p, q], [u, v]]: [[u64; 2]; 2]) {
    let times = |factor: u64, word: u64| (u128::from(factor) * u128::from(word)) as i128;
    let mut carries = [0_i64; 2];
    for (x, y) in a.iter_mut().zip(b.iter_mut()) {
        let first = times(v, *x) - times(q, *y) + i128::from(carries[0]);
        let second = times(p, *y) - times(u, *x) + i128::from(carries[1]);
        [*x, *y] = [first as u64, second as u64];
        carries = [(first >> 64) as i64, (second >> 64) as i64];
    }
    while a.last() == Some(&0) && b.last() == Some(&0) {
        a.pop();
        b.pop();
    }
}

/// Multiplies a row of two numbers by the matrix.
fn multiply_by_matrix([a, b]: &mut [Vec<u64>; 2], [[p, q], [u, v]]: [[u64; 2]; 2]) {
    let times = |factor: u64, word: u64| u128::from(factor) * u128::from(word);
    let mut carries = [0_u64; 2];
    for (x, y) in a.iter_mut().zip(b.iter_mut()) {
        let first = times(p, *x) + times(u, *y) + u128::from(carries[0]);
        let second = times(q, *x) + times(v, *y) + u128::from(carries[1]);
        [*x, *y] = [first as u64, second as u64];
        carries = [(first >> 64) as u64, (second >> 64) as u64];
    }
    if carries != [0, 0] {
        a.push(carries[0]);
        b.push(carries[1]);
    }
}
