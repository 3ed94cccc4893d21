//! The kernel of `GF(p)[t] / (m)` where an element is packed into one machine word, by the method of the
//! four Russians.
//!
//! The *digits* of an element are its coefficients modulo p. An entry of a row is cut into *windows* of a
//! few digits. For each window, a table holds the products of the row's factor with all values of that
//! window. A product is then a sum of one item from each table.

use std::array::from_fn;

use rand::rngs::StdRng;

use super::lanes::LANES;
use super::{BlockKernel, Instructions, Kernel};
use crate::field::finite::Packed;

/// A longer table takes more time to fill than it saves on most rows.
const LONGEST_TABLE: u64 = 16;

/// A column of a block, with an element for each row. Its elements are always reduced.
#[derive(Clone, Copy, Default)]
#[repr(C, align(64))]
pub struct PackedLanes([u64; LANES]);

/// Packed elements that are treated alike: either a whole column, or a single element.
trait Elements: Copy + Default {
    fn combine(&self, other: &Self, operation: impl Fn(u64, u64) -> u64) -> Self;
}

impl Elements for PackedLanes {
    #[inline(always)]
    fn combine(&self, other: &Self, operation: impl Fn(u64, u64) -> u64) -> Self {
        let mut words = *self;
        for lane in 0..LANES {
            words.0[lane] = operation(self.0[lane], other.0[lane]);
        }
        words
    }
}

impl Elements for u64 {
    #[inline(always)]
    fn combine(&self, other: &Self, operation: impl Fn(u64, u64) -> u64) -> Self {
        operation(*self, *other)
    }
}

#[derive(Clone)]
pub struct PackedKernel<'f> {
    field: &'f Packed,
    /// The number of digits in a window.
    window: u32,
    instructions: Instructions,
}

impl<'f> PackedKernel<'f> {
    pub fn new(field: &'f Packed, wanted: Kernel) -> Self {
        let window = LONGEST_TABLE.ilog(field.digits.p).min(field.digits.count);
        Self { field, window, instructions: Instructions::new(wanted) }
    }

    /// Adds each factor of `terms` times its dense row to `sum`. No row may be shorter than `sum`.
    pub fn add_combination(&self, sum: &mut [u64], terms: &[(u64, &[u64])]) {
        let columns = 0..sum.len();
        self.add(sum, columns, terms.iter().copied());
    }

    /// Adds each factor of `terms` times its row to the `sums` in these `columns`. The choice between
    /// characteristic 2 and an odd one is made outside all loops, so that the compiler can vectorise them.
    #[inline(always)]
    fn add<'a, E: Elements>(
        &self,
        sums: &mut [E],
        columns: impl Iterator<Item = usize> + Clone,
        terms: impl Iterator<Item = (E, &'a [u64])>,
    ) {
        let digits = self.field.digits;
        let overflows = &self.field.overflows;
        let top = |a| digits.get(a, digits.count - 1);
        if digits.are_bits() {
            let overflow = |a| top(a).wrapping_neg() & overflows[1];
            self.add_by_tables(sums, columns, terms, |a, b| a ^ b, overflow);
        } else {
            let overflow = |a| overflows[top(a) as usize % overflows.len()];
            self.add_by_tables(sums, columns, terms, |a, b| digits.odd_sum(a, b), overflow);
        }
    }

    /// Does the work of [`Self::add`]. `plus` adds two elements, and `overflow` gives the reduced product of
    /// `t` and the top term of an element.
    #[inline(always)]
    fn add_by_tables<'a, E: Elements>(
        &self,
        sums: &mut [E],
        columns: impl Iterator<Item = usize> + Clone,
        terms: impl Iterator<Item = (E, &'a [u64])>,
        plus: impl Fn(u64, u64) -> u64 + Copy,
        overflow: impl Fn(u64) -> u64,
    ) {
        let digits = self.field.digits;
        let window_bits = self.window * digits.width;
        let table_len = digits.p.pow(self.window) as usize;
        // This turns the bits of a window into its position in the table, by going from base 2^width to base
        // p. For an odd p a window has at most two digits, and for p = 2 the bases agree.
        let place = |bits: u64| bits - ((1 << digits.width) - digits.p) * (bits >> digits.width);
        let mut tables =
            Vec::with_capacity(table_len * digits.count.div_ceil(self.window) as usize);
        for (mut power, row) in terms {
            tables.clear();
            for first in (0..digits.count).step_by(self.window as usize) {
                let start = tables.len();
                tables.push(E::default());
                for _ in first..digits.count.min(first + self.window) {
                    let known = tables.len() - start;
                    for earlier in start..start + known * (digits.p as usize - 1) {
                        tables.push(tables[earlier].combine(&power, plus));
                    }
                    power = power.combine(&power, |a, _| plus(digits.shifted(a, 1), overflow(a)));
                }
            }
            for (column, mut entry) in columns.clone().zip(row.iter().copied()) {
                let mut sum = sums[column];
                let mut start = 0;
                while start < tables.len() {
                    let bits = entry & ((1 << window_bits) - 1);
                    sum = sum.combine(&tables[start + place(bits) as usize], plus);
                    entry >>= window_bits;
                    start += table_len;
                }
                sums[column] = sum;
            }
        }
    }
}

impl BlockKernel for PackedKernel<'_> {
    type Field = Packed;
    type Entry = u64;
    type Column = PackedLanes;
    const LANES: usize = LANES;

    fn field(&self) -> &Packed {
        self.field
    }

    fn field_size(&self) -> f64 {
        self.field.size()
    }

    #[inline(always)]
    fn get(column: &PackedLanes, lane: usize) -> u64 {
        column.0[lane % LANES]
    }

    #[inline(always)]
    fn set(column: &mut PackedLanes, lane: usize, &entry: &u64) {
        column.0[lane % LANES] = entry;
    }

    #[inline]
    fn nonzero_lanes(column: &PackedLanes) -> u64 {
        (0..LANES).fold(0, |bits, lane| bits | u64::from(column.0[lane] != 0) << lane)
    }

    #[inline(always)]
    fn is_zero(column: &PackedLanes) -> bool {
        column.0.iter().fold(0, |any, lane| any | lane) == 0
    }

    fn randomise(&self, column: &mut PackedLanes, random: &mut StdRng) {
        *column = PackedLanes(from_fn(|_| self.field.random(random)));
    }

    fn add_rows(
        &self,
        block: &mut [PackedLanes],
        columns: &[u32],
        factors: &[PackedLanes],
        rows: &[&[u64]],
    ) {
        if rows.is_empty() || columns.is_empty() {
            return;
        }
        let columns = columns.iter().map(|&column| column as usize);
        let terms = factors.iter().copied().zip(rows.iter().copied());
        self.instructions.vectorised(
            #[inline(always)]
            || self.add(block, columns, terms),
        );
    }

    fn reduce(&self, _: &mut [PackedLanes]) {}

    fn negate(&self, block: &mut [PackedLanes]) {
        for column in block {
            column.0 = column.0.map(|a| self.field.digits.negative(a));
        }
    }
}
