//! Elimination a block of rows at a time.
//!
//! A block holds its rows interleaved, one to each *lane* of a vector. It is dense, so adding a
//! multiple of a reducer to all its rows is one vector operation for each entry of the reducer.
//!
//! ```text
//!               column 0   column 1   column 2   ...
//!   lane 0    [    *    ][    *    ][    *    ]        one row of the matrix
//!   lane 1    [    *    ][    *    ][    *    ]        another
//!    ...      [         ][         ][         ]
//!              one vector
//! ```

use std::mem;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use rand::rngs::StdRng;

use super::bundles::{Bundle, Bundles};
use super::dense::{Dense, Pivots};
use super::macaulay::{Reduced, Sparse};
use super::simd::{BUNDLE, BlockKernel};
use super::{Matrix, Row};
use crate::field::Field;
use crate::run::{Budget, Result, pages, parallel, sort_by_key};

/// How many reducers ahead the next ones are fetched, and which of their entries.
const REDUCERS_AHEAD: usize = 3;
const FETCHED_ENTRIES: [usize; 3] = [0, 16, 32];
/// The machine operations of back substitution, per block and column.
const COST_OF_SUBSTITUTION: usize = 100;

/// Random combinations of all rows stand in for the rows themselves.
///
/// They are drawn until `surplus` of them have proved dependent. In a field of q elements, the
/// chance that they then span less than the rows do is below `2 q^-surplus`: one of fewer than
/// `2 q^(r-1)` hyperplanes of the r-dimensional row space would have to hold `r + surplus - 1` of them.
#[derive(Clone, Copy)]
pub struct Sampling {
    pub surplus: usize,
    /// Tells its draws from those of other matrices and other fields.
    label: [u64; 2],
}

impl Sampling {
    pub fn new(kernel: &impl BlockKernel, error_bits: u32, experiment: u64) -> Self {
        let size = kernel.field_size();
        let surplus = (f64::from(error_bits + 1) / size.log2()).ceil() as usize;
        Self { surplus, label: [experiment, size.to_bits()] }
    }
}

/// The echelon form as the threads build it.
struct Echelon<E> {
    pivots: Vec<Arc<Pivots<E>>>,
    spanning: Vec<usize>,
    /// How many rows or combinations have added nothing.
    dependent: usize,
}

fn lock<T>(shared: &Mutex<T>) -> MutexGuard<'_, T> {
    shared.lock().unwrap_or_else(PoisonError::into_inner)
}

pub struct Blocks<'a, K: BlockKernel> {
    kernel: K,
    dense: Dense<K>,
    matrix: &'a Matrix,
    slots: &'a [Vec<K::Entry>],
    bundles: Bundles,
    threads: usize,
    /// The work of adding one entry to a block.
    cost: usize,
    budget: &'a Budget,
}

impl<'a, K: BlockKernel> Blocks<'a, K> {
    pub fn new(
        kernel: K,
        matrix: &'a Matrix,
        slots: &'a [Vec<K::Entry>],
        threads: usize,
        budget: &'a Budget,
    ) -> Self {
        let dense = Dense::new(kernel.clone(), matrix.free_columns());
        let bundles = Bundles::new(&matrix.reducers);
        let cost = kernel.field().cost(&kernel.field().one());
        Self { kernel, dense, matrix, slots, bundles, threads, cost, budget }
    }

    pub fn remainders(&self) -> Result<Reduced<K::Entry>> {
        let batches = Vec::from_iter(self.matrix.rows.chunks(K::LANES));
        let new_block = || self.zero_block(self.matrix.width);
        let rows = parallel::map_with(self.threads, batches.len(), new_block, |block, i| {
            self.load(block, batches[i]);
            Ok(self.dense.unload(self.reduce(block)?, batches[i].len()))
        })?;
        Ok(Reduced { rows: rows.into_iter().flatten().collect(), spanning: None })
    }

    pub fn echelon(&self, sampling: Option<Sampling>) -> Result<Reduced<K::Entry>> {
        let rows = &self.matrix.rows;
        let row_bundles = Bundles::new(if sampling.is_some() { rows } else { &[] });
        let echelon =
            Mutex::new(Echelon { pivots: Vec::new(), spanning: Vec::new(), dependent: 0 });
        let next_row = AtomicUsize::new(0);
        parallel::together(self.threads.min(rows.len().div_ceil(K::LANES)), &|| {
            let mut block = self.zero_block(self.matrix.width)?;
            loop {
                let first = next_row.fetch_add(K::LANES, Relaxed);
                match sampling {
                    Some(Sampling { surplus, label }) if lock(&echelon).dependent < surplus => {
                        let mut random = self.budget.random([label[0], label[1], first as u64]);
                        self.combine(&mut block, &row_bundles, &mut random)?;
                    }
                    None if first < rows.len() => {
                        self.load(&mut block, &rows[first..rows.len().min(first + K::LANES)]);
                    }
                    _ => return Ok(()),
                }
                self.add_to_echelon(self.reduce(&mut block)?, first, &echelon)?;
            }
        })?;
        let Echelon { pivots, spanning, .. } =
            echelon.into_inner().unwrap_or_else(PoisonError::into_inner);
        let spanning = if sampling.is_none() { Some(spanning) } else { None };
        Ok(Reduced { rows: self.back_substitute(&pivots)?, spanning })
    }

    /// Takes the free columns of a block whose lanes had the rows from `first_row` on.
    fn add_to_echelon(
        &self,
        block: &mut [K::Column],
        first_row: usize,
        shared: &Mutex<Echelon<K::Entry>>,
    ) -> Result<()> {
        // Most of the pivots are applied before the lock is taken for good.
        let known = lock(shared).pivots.clone();
        self.eliminate(block, &known)?;
        let mut echelon = lock(shared);
        self.eliminate(block, &echelon.pivots[known.len()..])?;
        let pivots = self.dense.pivots(block, self.budget)?;
        echelon.dependent += K::LANES - pivots.leads.len();
        echelon.spanning.extend(pivots.leads.iter().map(|lead| first_row + lead.lane));
        if !pivots.leads.is_empty() {
            echelon.pivots.push(Arc::new(pivots));
        }
        Ok(())
    }

    fn back_substitute(&self, pivots: &[Arc<Pivots<K::Entry>>]) -> Result<Vec<Sparse<K::Entry>>> {
        let width = self.matrix.free_columns();
        let work = COST_OF_SUBSTITUTION * self.cost * pivots.len() * width;
        let worthwhile = self.budget.threads_for(work);
        let new_block = || self.zero_block(width);
        let rows = parallel::map_with(
            self.threads.min(worthwhile),
            pivots.len(),
            new_block,
            |block, i| {
                self.dense.load(block, &pivots[i]);
                self.eliminate(block, &pivots[i + 1..])?;
                Ok(self.dense.unload(block, pivots[i].leads.len()))
            },
        )?;
        let mut rows = Vec::from_iter(rows.into_iter().flatten());
        sort_by_key(&mut rows, |row| row.columns[0]);
        Ok(rows)
    }

    fn eliminate(&self, free: &mut [K::Column], pivots: &[Arc<Pivots<K::Entry>>]) -> Result<()> {
        for pivots in pivots {
            self.budget.count(self.cost * pivots.entries())?;
            self.dense.eliminate(free, pivots);
        }
        Ok(())
    }

    fn zero_block(&self, width: usize) -> Result<Vec<K::Column>> {
        self.budget.reserve(width * size_of::<K::Column>())?;
        Ok(pages::filled(K::Column::default(), width))
    }

    fn entries(&self, row: &Row) -> &'a [K::Entry] {
        &self.slots[row.slot as usize]
    }

    /// Writes one row into each lane of a zero block.
    fn load(&self, block: &mut [K::Column], rows: &[Row]) {
        for (lane, row) in rows.iter().enumerate() {
            if let Some(unit) = row.unit {
                K::set(&mut block[unit as usize], lane, &self.kernel.field().one());
            }
            for (&column, entry) in self.matrix.columns(row).iter().zip(self.entries(row)) {
                K::set(&mut block[column as usize], lane, entry);
            }
        }
    }

    /// Writes a uniformly random combination of all rows into each lane of a zero block.
    fn combine(
        &self,
        block: &mut [K::Column],
        bundles: &Bundles,
        random: &mut StdRng,
    ) -> Result<()> {
        let one = [self.kernel.field().one()];
        let mut factors = [K::Column::default(); BUNDLE];
        for bundle in bundles.all() {
            self.budget.count(self.cost * bundle.rows().len() * (1 + bundle.shared as usize))?;
            let rows = || bundle.rows().iter().map(|&row| &self.matrix.rows[row as usize]);
            for (factor, row) in factors.iter_mut().zip(rows()) {
                self.kernel.randomise(factor, random);
                self.kernel.add_rows(block, row.unit.as_slice(), &[*factor], &[&one]);
                self.add_own_part(block, row, bundle, factor);
            }
            self.add_shared_part(block, rows(), bundle, &factors);
        }
        Ok(())
    }

    /// Clears the columns that have a reducer, and returns the free ones.
    fn reduce<'b>(&self, block: &'b mut [K::Column]) -> Result<&'b mut [K::Column]> {
        let reducers = &self.matrix.reducers;
        let mut factors = [K::Column::default(); BUNDLE];
        let mut pace = self.budget.pace();
        let mut is_in_use = false;
        for (column, reducer) in reducers.iter().enumerate() {
            // Short rows lie all over memory, and end before the processor sees a stream in them.
            if is_in_use && let Some(ahead) = reducers.get(column + REDUCERS_AHEAD) {
                for offset in FETCHED_ENTRIES {
                    pages::prefetch(self.matrix.columns(ahead), offset);
                    pages::prefetch(self.entries(ahead), offset);
                }
            }
            let bundle = self.bundles.of(column);
            is_in_use = !K::is_zero(&block[column]);
            // A cleared column holds its reducer's factor until the bundle is complete.
            if is_in_use {
                self.kernel.negate(&mut block[column..=column]);
                let factor = block[column];
                self.add_own_part(block, reducer, bundle, &factor);
            }
            pace.step(if is_in_use { 1 + self.cost * reducer.len as usize } else { 1 })?;
            if bundle.rows().last() == Some(&(column as u32)) {
                self.finish_bundle(block, bundle, &mut factors);
            }
        }
        Ok(&mut block[reducers.len()..])
    }

    /// Takes the factors of a bundle of reducers out of their columns, and adds its shared part.
    #[inline]
    fn finish_bundle(
        &self,
        block: &mut [K::Column],
        bundle: &Bundle,
        factors: &mut [K::Column; BUNDLE],
    ) {
        let mut used = [0; BUNDLE];
        let mut count = 0;
        for member in bundle.rows().iter().map(|&member| member as usize) {
            if !K::is_zero(&block[member]) {
                used[count] = member;
                factors[count] = mem::take(&mut block[member]);
                count += 1;
            }
        }
        let reducers = used[..count].iter().map(|&member| &self.matrix.reducers[member]);
        self.add_shared_part(block, reducers, bundle, factors);
    }

    #[inline]
    fn add_own_part(
        &self,
        block: &mut [K::Column],
        row: &Row,
        bundle: &Bundle,
        factor: &K::Column,
    ) {
        if row.len > bundle.shared {
            let columns = &self.matrix.columns(row)[..(row.len - bundle.shared) as usize];
            self.kernel.add_rows(
                block,
                columns,
                std::slice::from_ref(factor),
                &[self.entries(row)],
            );
        }
    }

    #[inline]
    fn add_shared_part(
        &self,
        block: &mut [K::Column],
        rows: impl Iterator<Item = &'a Row>,
        bundle: &Bundle,
        factors: &[K::Column],
    ) {
        let mut entries: [&[K::Entry]; BUNDLE] = [&[]; BUNDLE];
        let mut columns: &[u32] = &[];
        let mut count = 0;
        for row in rows {
            let own = (row.len - bundle.shared) as usize;
            entries[count] = &self.entries(row)[own..];
            columns = &self.matrix.columns(row)[own..];
            count += 1;
        }
        self.kernel.add_rows(block, columns, factors, &entries[..count]);
    }
}
