//! The kernel of `GF(p)[t] / (m)`, where an element is an array of k residues modulo p, its *coordinates*.
//!
//! A row is the sum of `t^i r_i`, where the row `r_i` has coordinate i of each entry. So adding `f` times
//! the row means adding each `r_i` with the factor `f t^i`. The entries of `r_i` lie in GF(p), so the kernel
//! of small primes can do that, for one coordinate of the block at a time.

use std::array::from_fn;

use rand::rngs::StdRng;

use super::lanes::{Entries, LANES, Lanes};
use super::{BUNDLE, BlockKernel, Instructions, Kernel, SmallPrimeKernel};
use crate::field::CommutativeRing;
use crate::field::finite::Residues;

#[derive(Clone)]
pub struct ResiduesKernel<'f, const K: usize> {
    field: &'f Residues<K>,
    prime: SmallPrimeKernel,
}

/// Runs [`Residues::add_products`] with the instructions of `kernel`.
#[inline]
pub fn add_residue_products<const K: usize>(
    field: &Residues<K>,
    kernel: Kernel,
    sums: &mut [[i32; K]],
    pairs: impl Iterator<Item = ([i32; K], [i32; K])>,
) {
    Instructions::new(kernel).vectorised(
        #[inline(always)]
        || field.add_products(sums, pairs),
    );
}

/// One coordinate of each entry of a row.
#[derive(Clone, Copy, Default)]
struct Coordinate<'a, const K: usize> {
    row: &'a [[i32; K]],
    index: usize,
}

impl<const K: usize> Entries for Coordinate<'_, K> {
    const STRIDE: usize = K;

    #[inline(always)]
    fn part(self, start: usize, len: usize) -> impl Iterator<Item = i32> {
        self.row[start..start + len].iter().map(move |entry| entry[self.index % K])
    }
}

impl<'f, const K: usize> ResiduesKernel<'f, K> {
    pub fn new(field: &'f Residues<K>, wanted: Kernel) -> Self {
        Self { prime: SmallPrimeKernel::new(field.prime, wanted), field }
    }

    /// Multiplies each lane of a reduced column by `t`.
    #[inline]
    fn multiply_by_root(&self, column: &mut [Lanes; K]) {
        let column = &mut column[..self.field.degree];
        let top = column[column.len() - 1];
        for i in (0..column.len()).rev() {
            let below = if i == 0 { Lanes::default() } else { column[i - 1] };
            let overflow = i64::from(self.field.overflow()[i]);
            column[i] = Lanes(from_fn(|lane| below.0[lane] + top.0[lane] * overflow));
        }
        self.prime.reduce(column);
    }

    /// Adds multiples of `rows` over GF(p) to each coordinate of the block. Coordinate `c` of the factor of
    /// `rows[k]` is `factors[c][k]`.
    fn add_coordinates(
        &self,
        block: &mut [[Lanes; K]],
        columns: &[u32],
        factors: &[[Lanes; BUNDLE]; K],
        rows: &[Coordinate<K>],
    ) {
        for (c, factors) in factors[..self.field.degree].iter().enumerate() {
            self.prime.add_entries(&mut block.as_flattened_mut()[c..], columns, factors, rows);
        }
    }

    /// Adds each factor of `terms` times its dense row to `sum`. No row may be shorter than `sum`. The
    /// factors are polynomials in `t`, and are applied by Horner's rule.
    pub fn add_combination(&self, sum: &mut [[i32; K]], terms: &[([i32; K], &[[i32; K]])]) {
        let mut total = vec![self.field.zero(); sum.len()];
        for i in (0..self.field.degree).rev() {
            let coordinates = terms.iter().map(|(factor, row)| (factor[i], row.as_flattened()));
            let mut coordinates = Vec::from_iter(coordinates);
            if i == 0 {
                coordinates.push((1, sum.as_flattened()));
            }
            self.prime.add_combination(total.as_flattened_mut(), &coordinates);
            if i > 0 {
                total.iter_mut().for_each(|value| *value = self.field.times_root(value));
            }
        }
        sum.copy_from_slice(&total);
    }
}

impl<const K: usize> BlockKernel for ResiduesKernel<'_, K>
where
    [Lanes; K]: Default,
{
    type Field = Residues<K>;
    type Entry = [i32; K];
    type Column = [Lanes; K];
    const LANES: usize = LANES;

    fn field(&self) -> &Residues<K> {
        self.field
    }

    fn field_size(&self) -> f64 {
        self.field.size()
    }

    #[inline(always)]
    fn get(column: &[Lanes; K], lane: usize) -> [i32; K] {
        from_fn(|i| <SmallPrimeKernel>::get(&column[i], lane))
    }

    #[inline(always)]
    fn set(column: &mut [Lanes; K], lane: usize, entry: &[i32; K]) {
        for (lanes, coordinate) in column.iter_mut().zip(entry) {
            <SmallPrimeKernel>::set(lanes, lane, coordinate);
        }
    }

    #[inline]
    fn nonzero_lanes(column: &[Lanes; K]) -> u64 {
        column.iter().fold(0, |bits, lanes| bits | <SmallPrimeKernel>::nonzero_lanes(lanes))
    }

    #[inline]
    fn is_zero(column: &[Lanes; K]) -> bool {
        column.iter().all(<SmallPrimeKernel>::is_zero)
    }

    fn randomise(&self, column: &mut [Lanes; K], random: &mut StdRng) {
        for lanes in &mut column[..self.field.degree] {
            self.prime.randomise(lanes, random);
        }
    }

    fn add_rows(
        &self,
        block: &mut [[Lanes; K]],
        columns: &[u32],
        factors: &[[Lanes; K]],
        rows: &[&[[i32; K]]],
    ) {
        if rows.is_empty() || columns.is_empty() {
            return;
        }
        let mut bundle = [Coordinate::default(); BUNDLE];
        let mut bundle_factors = [[Lanes::default(); BUNDLE]; K];
        let mut count = 0;
        for (mut factor, &row) in factors.iter().copied().zip(rows) {
            for index in 0..self.field.degree {
                if index > 0 {
                    self.multiply_by_root(&mut factor);
                }
                if count == BUNDLE {
                    self.add_coordinates(block, columns, &bundle_factors, &bundle);
                    count = 0;
                }
                bundle[count] = Coordinate { row, index };
                for (factors, lanes) in bundle_factors.iter_mut().zip(&factor) {
                    factors[count] = *lanes;
                }
                count += 1;
            }
        }
        self.add_coordinates(block, columns, &bundle_factors, &bundle[..count]);
    }

    #[inline]
    fn reduce(&self, block: &mut [[Lanes; K]]) {
        self.prime.reduce(block.as_flattened_mut());
    }

    #[inline]
    fn negate(&self, block: &mut [[Lanes; K]]) {
        self.prime.negate(block.as_flattened_mut());
    }
}
