//! A table that speeds up many searches in a [`DivisorIndex`], by the method of the four Russians.
//!
//! The variables are divided into groups. For each combination of exponents in a group, a *row* of the table is the
//! bit set of the elements that exceed none of them. A search then intersects one row for each group, instead of one
//! set for each variable.

use super::index::DivisorIndex;

/// A group has at most this many rows, unless it is a single variable.
const ROWS_OF_A_GROUP: usize = 128;
const GREATEST_EXPONENT: u32 = 255;
const MOST_GROUPS: usize = 64;

/// One row for 512 elements, which fills a cache line. A search rarely reads further, as most divisors are among the
/// first elements.
#[derive(Clone, Copy, Default)]
#[repr(align(64))]
struct Bits([u64; 8]);

/// A variable, as a digit in the number of a row of its group. All exponents from `greatest` on give the same row.
struct TableDigit {
    variable: usize,
    greatest: u32,
    place_value: u32,
}

struct Group {
    digits: Vec<TableDigit>,
    first_row: u32,
}

pub struct DivisorTable {
    groups: Vec<Group>,
    rows: usize,
    /// All rows for the first 512 elements, then all rows for the next 512, and so on.
    bits: Vec<Bits>,
}

impl DivisorTable {
    /// The table for the elements among `candidates`. Returns `None` if the table would be too large, or if this
    /// many `searches` would not repay it.
    pub fn new(index: &DivisorIndex, candidates: &[u64], searches: usize) -> Option<Self> {
        let mut groups: Vec<Group> = Vec::new();
        let mut rows = 0;
        for (variable, &greatest) in index.greatest().iter().enumerate().filter(|(_, e)| **e > 0) {
            let first_row = groups.last().map_or(0, |group| group.first_row);
            let mut place_value = rows - first_row;
            if greatest > GREATEST_EXPONENT || groups.len() == MOST_GROUPS {
                return None;
            }
            if groups.is_empty() || place_value * (greatest + 1) > ROWS_OF_A_GROUP as u32 {
                groups.push(Group { digits: Vec::new(), first_row: rows });
                place_value = 1;
            }
            let group = groups.last_mut()?;
            group.digits.push(TableDigit { variable, greatest, place_value });
            rows = group.first_row + place_value * (greatest + 1);
        }
        let mut table = Self { groups, rows: rows as usize, bits: Vec::new() };
        if table.rows == 0 || table.rows > searches {
            return None;
        }
        table.fill(index, candidates);
        Some(table)
    }

    fn fill(&mut self, index: &DivisorIndex, candidates: &[u64]) {
        for (first_word, part) in (0..).step_by(8).zip(candidates.chunks(8)) {
            for group in &self.groups {
                let start = self.bits.len();
                self.bits.push(Bits(std::array::from_fn(|i| part.get(i).copied().unwrap_or(0))));
                for digit in &group.digits {
                    let known = start..self.bits.len();
                    (0..digit.greatest).for_each(|_| self.bits.extend_from_within(known.clone()));
                    for (rows, exponent) in self.bits[start..].chunks_mut(known.len()).zip(0..) {
                        for row in rows {
                            let power = [(digit.variable, exponent)].into_iter();
                            index.keep_divisors(power, first_word, &mut row.0);
                        }
                    }
                }
            }
        }
    }

    /// The first element that divides the monomial with this `exponent` in each variable.
    #[inline]
    pub fn first_divisor(&self, exponent: impl Fn(usize) -> u32) -> Option<usize> {
        let mut rows = [0_u16; MOST_GROUPS];
        for (row, group) in rows.iter_mut().zip(&self.groups) {
            let mut number = group.first_row;
            for digit in &group.digits {
                number += exponent(digit.variable).min(digit.greatest) * digit.place_value;
            }
            *row = number as u16;
        }
        for (part, bits) in self.bits.chunks_exact(self.rows).enumerate() {
            let mut divisors = [u64::MAX; 8];
            for &row in &rows[..self.groups.len()] {
                let Bits(admitted) = &bits[usize::from(row)];
                divisors = std::array::from_fn(|i| divisors[i] & admitted[i]);
            }
            if let Some(word) = divisors.iter().position(|&bits| bits != 0) {
                return Some(64 * (8 * part + word) + divisors[word].trailing_zeros() as usize);
            }
        }
        None
    }
}

#[cfg(test)]
mod tests {
    use rand::rngs::StdRng;
    use rand::{RngExt, SeedableRng};

    use super::*;
    use crate::monomial::Power;

    #[test]
    fn it_finds_the_first_candidate_that_divides() {
        let mut random = StdRng::seed_from_u64(0);
        let mut vector =
            |extra: u32| [2, 1, 3, 9, 200, 4, 5].map(|e: u32| random.random_range(0..e + extra));
        let list = Vec::from_iter((0..1200).map(|_| vector(0)));
        let mut index = DivisorIndex::new(7);
        list.iter().for_each(|u| index.push(&Power::of_exponents(u)));
        let mut every_fourth = [0x1111_1111_1111_1111; 19];
        every_fourth[18] >>= 16;
        let table = DivisorTable::new(&index, &every_fourth, usize::MAX).unwrap();
        for m in (0..2000).map(|_| vector(1)) {
            let divides = |&i: &usize| list[i].iter().zip(m).all(|(&u, v)| u <= v);
            assert_eq!(table.first_divisor(|x| m[x]), (0..list.len()).step_by(4).find(divides));
        }
    }
}
