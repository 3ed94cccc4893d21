//! Dense elimination on the free columns of a block, after the reducers have cleared the other columns.
//!
//! Pivots are sought by Gauss-Jordan elimination on a few columns only, while an identity matrix beside them
//! records the row operations. Those are then applied to the rest of the block in one pass.

use std::mem;
use std::sync::Arc;

use crate::field::CommutativeRing;
use crate::linalg::matrix::Sparse;
use crate::linalg::simd::BlockKernel;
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
    /// The ascending columns in which `rows` have their entries. In all other columns the rows are zero.
    columns: Vec<u32>,
    rows: Vec<Vec<E>>,
}

impl<E> Pivots<E> {
    fn may_be_reduced_by(&self, other: &Self) -> bool {
        other.leads.iter().any(|lead| self.columns.binary_search(&(lead.column as u32)).is_ok())
    }
}

/// The free columns of a block.
pub struct Dense<'a, K: BlockKernel> {
    pub kernel: &'a K,
    pub block: &'a mut [K::Column],
    pub entries_added: &'a mut usize,
    /// The work of adding one entry.
    pub cost: usize,
    pub budget: &'a Budget,
}

impl<K: BlockKernel> Dense<'_, K> {
    /// How many columns are searched for pivots before the whole block is transformed.
    const SEARCHED: usize = K::LANES + K::LANES / 2;

    /// Clears the leading columns of `all` pivots from the block. Each set of pivots must be zero in the
    /// leading columns of the sets before it.
    pub fn eliminate(&mut self, all: &[Arc<Pivots<K::Entry>>]) -> Result<()> {
        let mut factors = Vec::with_capacity(K::BUNDLE);
        let mut rows = Vec::with_capacity(K::BUNDLE);
        for pivots in all {
            for (leads, own) in pivots.leads.chunks(K::BUNDLE).zip(pivots.rows.chunks(K::BUNDLE)) {
                factors.clear();
                rows.clear();
                for (lead, row) in leads.iter().zip(own) {
                    if !K::is_zero(&self.block[lead.column]) {
                        factors.push(self.block[lead.column]);
                        rows.push(&row[..]);
                    }
                }
                self.kernel.negate(&mut factors);
                self.kernel.add_rows(self.block, &pivots.columns, &factors, &rows);
                *self.entries_added += rows.len() * pivots.columns.len();
                self.budget.count(self.cost * (leads.len() + rows.len() * pivots.columns.len()))?;
            }
        }
        Ok(())
    }

    /// Reduces each sum to its element of the field, and moves the nonzero columns to the front. Returns the
    /// positions that those columns had.
    fn compress(&mut self) -> Vec<u32> {
        let mut columns = Vec::new();
        for j in 0..self.block.len() {
            if K::is_zero(&self.block[j]) {
                continue;
            }
            let mut column = [mem::take(&mut self.block[j])];
            self.kernel.reduce(&mut column);
            if !K::is_zero(&column[0]) {
                self.block[columns.len()] = column[0];
                columns.push(j as u32);
            }
        }
        columns
    }

    /// Returns the reduced echelon form of the block, and leaves the block zero.
    pub fn pivots(&mut self) -> Result<Pivots<K::Entry>> {
        let columns = self.compress();
        let width = columns.len();
        self.budget.count(self.block.len() + K::LANES * width)?;
        let places = Vec::from_iter(0..width as u32);
        let mut leads = Vec::new();
        // This mask has a bit for each lane that has no pivot yet.
        let mut open = u64::MAX >> (64 - K::LANES);
        let mut searched = 0;
        while open != 0 {
            let may_lead = |&j: &usize| K::nonzero_lanes(&self.block[j]) & open != 0;
            let window = Vec::from_iter((searched..width).filter(may_lead).take(Self::SEARCHED));
            let Some(&last) = window.last() else { break };
            let (found, changes) =
                self.gauss_jordan(window.iter().map(|&j| self.block[j]), &mut open)?;
            let rest = &mut self.block[window[0]..width];
            let rows = transposed::<K>(rest, &mut found.iter().map(|lead| lead.lane));
            add_rows(self.kernel, rest, &places[..rest.len()], &changes, &rows);
            self.kernel.reduce(rest);
            *self.entries_added += rows.len() * rest.len();
            let in_block =
                |&lead: &Lead| Lead { column: columns[window[lead.column]] as usize, ..lead };
            leads.extend(found.iter().map(in_block));
            searched = last + 1;
        }
        let rows = transposed::<K>(&self.block[..width], &mut leads.iter().map(|lead| lead.lane));
        self.block[..width].fill(K::Column::default());
        Ok(Pivots { leads, columns, rows })
    }

    /// Eliminates within a few columns, and chooses the pivots among the `open` lanes. Returns the pivots,
    /// and for each pivot a column that says which multiple of its original row was added to each lane.
    fn gauss_jordan(
        &self,
        window: impl Iterator<Item = K::Column>,
        open: &mut u64,
    ) -> Result<(Vec<Lead>, Vec<K::Column>)> {
        let field = self.kernel.field();
        let budget = self.budget;
        let minus_one = field.negate(&field.one());
        let mut columns = Vec::from_iter(window);
        let width = columns.len();
        // The identity matrix beside the window records the transformation.
        columns.resize(width + K::LANES, K::Column::default());
        for lane in 0..K::LANES {
            K::set(&mut columns[width + lane], lane, &field.one());
        }
        let places = Vec::from_iter(0..columns.len() as u32);
        let mut found = Vec::new();
        for j in 0..width {
            let candidates = K::nonzero_lanes(&columns[j]) & *open;
            if candidates == 0 {
                continue;
            }
            let lane = candidates.trailing_zeros() as usize;
            let inverse = field.invert(&K::get(&columns[j], lane), budget)?;
            // These factors clear the column from the other lanes, and make the pivot's own lane monic.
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
            let row = transposed::<K>(rest, &mut [lane].into_iter());
            add_rows(self.kernel, rest, &places[..rest.len()], &factor, &row);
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

    /// The rows of some `pivots`, reduced by the `later` ones.
    pub fn reduced_by(
        &mut self,
        pivots: &Pivots<K::Entry>,
        later: &[Arc<Pivots<K::Entry>>],
    ) -> Result<Vec<Sparse<K::Entry>>> {
        if !later.iter().any(|other| pivots.may_be_reduced_by(other)) {
            let sparse = |row: &Vec<_>| self.without_zeros(&pivots.columns, row);
            return Ok(pivots.rows.iter().map(sparse).collect());
        }
        for (tile, columns) in pivots.columns.chunks(TILE).enumerate() {
            for (lane, row) in pivots.rows.iter().enumerate() {
                for (&column, entry) in columns.iter().zip(&row[TILE * tile..]) {
                    K::set(&mut self.block[column as usize], lane, entry);
                }
            }
        }
        self.eliminate(later)?;
        Ok(self.unload(pivots.leads.len()))
    }

    /// Returns the rows in the first `count` lanes, and leaves the block zero.
    pub fn unload(&mut self, count: usize) -> Vec<Sparse<K::Entry>> {
        let columns = self.compress();
        let block = &mut self.block[..columns.len()];
        let rows = transposed::<K>(block, &mut (0..count));
        block.fill(K::Column::default());
        rows.into_iter().map(|entries| self.without_zeros(&columns, &entries)).collect()
    }

    /// Drops the zeros from a row. Most stretches of a row have no zeros or only zeros, and are copied or
    /// skipped whole. The other stretches are filtered without a branch.
    fn without_zeros(&self, columns: &[u32], entries: &[K::Entry]) -> Sparse<K::Entry> {
        const STRETCH: usize = 32;
        let field = self.kernel.field();
        let count = |part: &[K::Entry]| part.iter().filter(|c| !field.is_zero(c)).count();
        let room = count(entries) + 1;
        let mut row = Sparse { columns: vec![0; room], entries: vec![field.zero(); room] };
        let mut len = 0;
        for (columns, entries) in columns.chunks(STRETCH).zip(entries.chunks(STRETCH)) {
            let nonzero = count(entries);
            if nonzero == entries.len() {
                row.columns[len..len + nonzero].copy_from_slice(columns);
                row.entries[len..len + nonzero].clone_from_slice(entries);
                len += nonzero;
            } else if nonzero > 0 {
                for (&column, entry) in columns.iter().zip(entries) {
                    row.columns[len] = column;
                    row.entries[len] = entry.clone();
                    len += usize::from(!field.is_zero(entry));
                }
            }
        }
        row.columns.truncate(len);
        row.entries.truncate(len);
        row
    }
}

/// The rows in these lanes of a reduced block.
fn transposed<K: BlockKernel>(
    block: &[K::Column],
    lanes: &mut dyn Iterator<Item = usize>,
) -> Vec<Vec<K::Entry>> {
    let mut rows = Vec::from_iter(lanes.map(|lane| (lane, Vec::with_capacity(block.len()))));
    for tile in block.chunks(TILE) {
        for (lane, row) in &mut rows {
            row.extend(tile.iter().map(|column| K::get(column, *lane)));
        }
    }
    rows.into_iter().map(|(_, row)| row).collect()
}

fn add_rows<K: BlockKernel>(
    kernel: &K,
    block: &mut [K::Column],
    columns: &[u32],
    factors: &[K::Column],
    rows: &[Vec<K::Entry>],
) {
    let rows = Vec::from_iter(rows.iter().map(Vec::as_slice));
    for (factors, rows) in factors.chunks(K::BUNDLE).zip(rows.chunks(K::BUNDLE)) {
        kernel.add_rows(block, columns, factors, rows);
    }
}
