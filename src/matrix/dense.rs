//! The echelon form of blocks, on the free columns.

use std::mem;

use super::macaulay::Sparse;
use super::simd::{BUNDLE, BlockKernel};
use crate::field::Field;
use crate::run::{Budget, Result};

/// Blocks are transposed in tiles of this many columns, which stay in the first cache.
const TILE: usize = 128;

/// The lane that a pivot row came from, and its leading column.
#[derive(Clone, Copy)]
pub struct Lead {
    pub lane: usize,
    column: usize,
}

/// The pivot rows that one block gave: monic, and zero in each other's leading columns.
pub struct Pivots<E> {
    pub leads: Vec<Lead>,
    /// The rows are zero before this column, and stored from it on.
    start: usize,
    rows: Vec<Vec<E>>,
}

impl<E> Pivots<E> {
    pub fn entries(&self) -> usize {
        self.rows.iter().map(Vec::len).sum()
    }
}

/// Dense operations on blocks of one width.
pub struct Dense<K> {
    kernel: K,
    /// 0, 1, 2, ...: the columns of a dense row.
    columns: Vec<u32>,
}

impl<K: BlockKernel> Dense<K> {
    /// How many columns are searched for pivots before the whole block is transformed.
    const WINDOW: usize = 2 * K::LANES;

    pub fn new(kernel: K, width: usize) -> Self {
        Self { kernel, columns: (0..width.max(Self::WINDOW + K::LANES) as u32).collect() }
    }

    /// The rows in these lanes of a reduced block.
    fn transposed(block: &[K::Column], lanes: impl Iterator<Item = usize>) -> Vec<Vec<K::Entry>> {
        let mut rows = Vec::from_iter(lanes.map(|lane| (lane, Vec::with_capacity(block.len()))));
        for tile in block.chunks(TILE) {
            for (lane, row) in &mut rows {
                row.extend(tile.iter().map(|column| K::get(column, *lane)));
            }
        }
        rows.into_iter().map(|(_, row)| row).collect()
    }

    fn add_rows(&self, block: &mut [K::Column], factors: &[K::Column], rows: &[Vec<K::Entry>]) {
        let columns = &self.columns[..block.len()];
        for (factors, rows) in factors.chunks(BUNDLE).zip(rows.chunks(BUNDLE)) {
            let slices: [&[K::Entry]; BUNDLE] =
                std::array::from_fn(|k| rows.get(k).map_or(&[][..], Vec::as_slice));
            self.kernel.add_rows(block, columns, factors, &slices[..rows.len()]);
        }
    }

    /// Clears the leading columns of `pivots` in the block.
    pub fn eliminate(&self, block: &mut [K::Column], pivots: &Pivots<K::Entry>) {
        for (leads, rows) in pivots.leads.chunks(BUNDLE).zip(pivots.rows.chunks(BUNDLE)) {
            let mut factors = [K::Column::default(); BUNDLE];
            for (factor, lead) in factors.iter_mut().zip(leads) {
                *factor = block[lead.column];
            }
            self.kernel.negate(&mut factors);
            if !factors.iter().all(K::is_zero) {
                self.add_rows(&mut block[pivots.start..], &factors, rows);
            }
        }
    }

    /// The echelon form of the block, which is left zero.
    pub fn pivots(&self, block: &mut [K::Column], budget: &Budget) -> Result<Pivots<K::Entry>> {
        budget.count(K::LANES * block.len())?;
        self.kernel.reduce(block);
        let start = block.iter().position(|column| !K::is_zero(column)).unwrap_or(block.len());
        let block = &mut block[start..];
        let mut leads = Vec::new();
        // A bit for each lane that has no pivot yet.
        let mut open = u64::MAX >> (64 - K::LANES);
        let mut searched = 0;
        while open != 0 {
            let may_lead = |&j: &usize| K::nonzero_lanes(&block[j]) & open != 0;
            let window =
                Vec::from_iter((searched..block.len()).filter(may_lead).take(Self::WINDOW));
            let Some(&last) = window.last() else { break };
            let (found, changes) =
                self.gauss_jordan(window.iter().map(|&j| block[j]), &mut open, budget)?;
            let rest = &mut block[window[0]..];
            let rows = Self::transposed(rest, found.iter().map(|lead| lead.lane));
            self.add_rows(rest, &changes, &rows);
            self.kernel.reduce(rest);
            leads.extend(
                found.iter().map(|&lead| Lead { column: start + window[lead.column], ..lead }),
            );
            searched = last + 1;
        }
        let rows = Self::transposed(block, leads.iter().map(|lead| lead.lane));
        block.fill(K::Column::default());
        Ok(Pivots { leads, start, rows })
    }

    /// Eliminates within a few columns, choosing pivots among the `open` lanes. Returns the pivots,
    /// and for each the multiples of its original row that the lanes have gained.
    fn gauss_jordan(
        &self,
        window: impl Iterator<Item = K::Column>,
        open: &mut u64,
        budget: &Budget,
    ) -> Result<(Vec<Lead>, Vec<K::Column>)> {
        let field = self.kernel.field();
        let minus_one = field.negate(&field.one());
        let mut columns = Vec::from_iter(window);
        let width = columns.len();
        // The identity matrix beside the window records the transformation.
        columns.resize(width + K::LANES, K::Column::default());
        for lane in 0..K::LANES {
            K::set(&mut columns[width + lane], lane, &field.one());
        }
        let mut found = Vec::new();
        for j in 0..width {
            let candidates = K::nonzero_lanes(&columns[j]) & *open;
            if candidates == 0 {
                continue;
            }
            let lane = candidates.trailing_zeros() as usize;
            let inverse = field.invert(&K::get(&columns[j], lane), budget)?;
            // The other lanes lose this column, and the pivot's own lane becomes monic.
            let mut factor = [K::Column::default()];
            self.kernel.add_rows(
                &mut factor,
                &[0],
                &[columns[j]],
                &[std::slice::from_ref(&inverse)],
            );
            self.kernel.negate(&mut factor);
            K::set(&mut factor[0], lane, &field.add(&inverse, &minus_one, budget)?);
            let rest = &mut columns[j..];
            let row = Self::transposed(rest, [lane].into_iter());
            self.add_rows(rest, &factor, &row);
            self.kernel.reduce(rest);
            *open &= !(1 << lane);
            found.push(Lead { lane, column: j });
        }
        let mut changes = Vec::new();
        for &Lead { lane, .. } in &found {
            let mut change = columns[width + lane];
            let gain = field.add(&K::get(&change, lane), &minus_one, budget)?;
            K::set(&mut change, lane, &gain);
            changes.push(change);
        }
        Ok((found, changes))
    }

    /// Writes the pivot rows into the first lanes of a zero block.
    pub fn load(&self, block: &mut [K::Column], pivots: &Pivots<K::Entry>) {
        for (tile, columns) in block[pivots.start..].chunks_mut(TILE).enumerate() {
            for (lane, row) in pivots.rows.iter().enumerate() {
                for (column, entry) in columns.iter_mut().zip(&row[TILE * tile..]) {
                    K::set(column, lane, entry);
                }
            }
        }
    }

    /// The rows in the first `count` lanes of the block, which is left zero.
    pub fn unload(&self, block: &mut [K::Column], count: usize) -> Vec<Sparse<K::Entry>> {
        let mut columns = Vec::new();
        for j in 0..block.len() {
            if !K::is_zero(&block[j]) {
                block[columns.len()] = mem::take(&mut block[j]);
                columns.push(j as u32);
            }
        }
        let block = &mut block[..columns.len()];
        self.kernel.reduce(block);
        let rows = Self::transposed(block, 0..count);
        block.fill(K::Column::default());
        rows.into_iter().map(|entries| self.without_zeros(columns.clone(), entries)).collect()
    }

    /// It takes no branch, as zeros come at random.
    fn without_zeros(&self, mut columns: Vec<u32>, mut entries: Vec<K::Entry>) -> Sparse<K::Entry> {
        let mut len = 0;
        for j in 0..entries.len() {
            let entry = entries[j].clone();
            let is_kept = !self.kernel.field().is_zero(&entry);
            entries[len] = entry;
            columns[len] = columns[j];
            len += usize::from(is_kept);
        }
        Sparse { columns: columns[..len].to_vec(), entries: entries[..len].to_vec() }
    }
}
