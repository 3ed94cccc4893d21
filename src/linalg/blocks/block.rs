//! One block of rows, and its reduction by the reducers of a matrix.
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

use std::borrow::Cow;
use std::mem;
use std::ops::Range;
use std::slice::from_ref;

use rand::rngs::StdRng;

use super::bundles::Bundles;
use super::dense::Dense;
use super::panels::Deferred;
use crate::field::CommutativeRing;
use crate::linalg::matrix::{Matrix, Row};
use crate::linalg::simd::BlockKernel;
use crate::run::{Budget, Result, pages, spares};

/// The reducer this many columns ahead is prefetched into the cache, at the entries with these offsets.
const REDUCERS_AHEAD: usize = 3;
const FETCHED_ENTRIES: [usize; 3] = [0, 16, 32];
/// The number of [panels](super::panels). With more of them the threads wait for each other more often, and with fewer
/// one thread has to add more entries alone.
const PANELS: usize = 48;

/// A matrix with its entries.
pub struct BlockProblem<'a, E> {
    pub matrix: &'a Matrix,
    pub slots: &'a [Vec<E>],
    /// The bundles of the reducers.
    pub bundles: Cow<'a, Bundles>,
    /// The work of adding one entry to a block.
    pub cost: usize,
    pub budget: &'a Budget,
}

impl<'a, E> BlockProblem<'a, E> {
    fn entries(&self, row: &Row) -> &'a [E] {
        &self.slots[row.slot as usize]
    }
}

/// A block of rows. All its entries are zero between two uses.
pub struct Block<'a, K: BlockKernel> {
    kernel: &'a K,
    problem: &'a BlockProblem<'a, K::Entry>,
    /// The columns of the block. They are allocated at its first use.
    columns: Vec<K::Column>,
    /// No column before this one is in use.
    start: usize,
    /// The bundle that is being collected: the factor of each row, the shared part of each row, and the
    /// columns of that part.
    factors: Vec<K::Column>,
    shared_entries: Vec<&'a [K::Entry]>,
    shared_columns: &'a [u32],
    /// The additions that other threads will help with, if they do.
    deferred: Option<Deferred<'a, K>>,
    /// The number of entries that have been added to the block, as a measure of work.
    pub entries_added: usize,
}

impl<'a, K: BlockKernel> Block<'a, K> {
    pub fn new(kernel: &'a K, problem: &'a BlockProblem<'a, K::Entry>) -> Self {
        Self {
            kernel,
            problem,
            columns: Vec::new(),
            start: 0,
            factors: Vec::new(),
            shared_entries: Vec::new(),
            shared_columns: &[],
            deferred: None,
            entries_added: 0,
        }
    }

    pub fn budget(&self) -> &Budget {
        self.problem.budget
    }

    /// The free columns of the block. A block that is used for nothing else allocates only these.
    pub fn free_part(&mut self) -> Result<Dense<'_, K>> {
        let BlockProblem { matrix, cost, budget, .. } = *self.problem;
        self.allocate(matrix.free_columns())?;
        let first_free = self.columns.len() - matrix.free_columns();
        let block = &mut self.columns[first_free..];
        Ok(Dense {
            kernel: self.kernel,
            block,
            entries_added: &mut self.entries_added,
            cost,
            budget,
        })
    }

    /// Frees the memory of the block until its next use.
    pub fn release(&mut self) {
        self.columns = Vec::new();
        self.deferred = None;
    }

    /// Lets this many `threads` share the filling and the reduction of the block.
    pub fn share_among(&mut self, threads: usize) -> Result<()> {
        if threads > 1 && self.deferred.is_none() {
            let BlockProblem { matrix, budget, .. } = *self.problem;
            self.allocate(matrix.width)?;
            self.deferred = Some(Deferred::new(threads, matrix.width, budget)?);
        }
        Ok(())
    }

    fn allocate(&mut self, width: usize) -> Result<()> {
        if self.columns.len() < width {
            self.columns = spares::filled(width, self.problem.budget)?;
        }
        Ok(())
    }

    fn begin(&mut self, rows: &[Row]) -> Result<()> {
        let matrix = self.problem.matrix;
        let leftmost = |row: &Row| {
            let unit = row.unit.unwrap_or(u32::MAX);
            if matrix.has_sorted_reducers && (unit as usize) < matrix.reducers.len() {
                return unit;
            }
            matrix.columns(row).iter().copied().fold(unit, u32::min)
        };
        self.start = rows.iter().map(leftmost).min().unwrap_or(0) as usize;
        if let Some(deferred) = &mut self.deferred {
            deferred.later = 0..0;
        }
        self.allocate(matrix.width)
    }

    /// Writes one row into each lane.
    pub fn load(&mut self, rows: &[Row]) -> Result<()> {
        self.begin(rows)?;
        let problem = self.problem;
        for (lane, row) in rows.iter().enumerate() {
            if let Some(unit) = row.unit {
                K::set(&mut self.columns[unit as usize], lane, &self.kernel.field().one());
            }
            for (&column, entry) in problem.matrix.columns(row).iter().zip(problem.entries(row)) {
                K::set(&mut self.columns[column as usize], lane, entry);
            }
        }
        Ok(())
    }

    /// Writes a uniformly random combination of the rows into each lane.
    pub fn combine(&mut self, rows: &[Row], random: &mut StdRng) -> Result<()> {
        self.begin(rows)?;
        let one = [self.kernel.field().one()];
        let bundles = Bundles::new(rows, K::BUNDLE);
        let mut pace = self.problem.budget.pace();
        for last in (0..rows.len()).filter(|&i| bundles.members[i].is_last) {
            for i in bundles.ending_with(last) {
                let row = &rows[i];
                pace.step(self.problem.cost * (1 + row.len as usize))?;
                let mut factor = K::Column::default();
                self.kernel.randomise(&mut factor, random);
                self.kernel.add_rows(&mut self.columns, row.unit.as_slice(), &[factor], &[&one]);
                self.add_first_entries(row, bundles.members[i].own, &factor);
                self.join_bundle(row, bundles.members[i].own, factor);
            }
            self.add_bundle();
        }
        Ok(())
    }

    /// Clears the columns that have a reducer.
    pub fn reduce(&mut self) -> Result<()> {
        let BlockProblem { matrix, budget, .. } = *self.problem;
        let first_free = matrix.reducers.len();
        let start = self.start.min(first_free);
        if self.deferred.is_none() {
            return self.clear(start..first_free);
        }
        let length = 1 + (first_free - start) / PANELS;
        let panels =
            (start..first_free).step_by(length).map(|first| first..first_free.min(first + length));
        for panel in panels.chain(std::iter::once(first_free..matrix.width)) {
            if let Some(deferred) = &mut self.deferred {
                deferred.catch_up(self.kernel, &mut self.columns, panel.clone(), budget)?;
                deferred.later = panel.end as u32..first_free as u32;
            }
            self.clear(panel.start..panel.end.min(first_free))?;
        }
        Ok(())
    }

    /// Clears these `columns` by their reducers.
    fn clear(&mut self, columns: Range<usize>) -> Result<()> {
        let problem = self.problem;
        let reducers = &problem.matrix.reducers;
        let mut pace = problem.budget.pace();
        let members =
            reducers[columns.clone()].iter().zip(&problem.bundles.members[columns.clone()]);
        for (column, (reducer, member)) in columns.clone().zip(members) {
            if self.make_factor(column) {
                self.fetch(reducers.get(column + REDUCERS_AHEAD));
                pace.step(problem.cost * (1 + reducer.len as usize))?;
                if member.is_alone() {
                    let factor = mem::take(&mut self.columns[column]);
                    self.add_first_entries(reducer, reducer.len, &factor);
                } else {
                    // The column holds the factor until the bundle is complete.
                    let factor = self.columns[column];
                    self.add_first_entries(reducer, member.own, &factor);
                }
            }
            if member.is_last && !member.is_alone() {
                self.finish_bundle(column);
            }
        }
        problem.budget.count(columns.len())
    }

    /// Reduces and negates a column, which makes it the factor of its reducer. Returns whether that factor is nonzero.
    #[inline(always)]
    fn make_factor(&mut self, column: usize) -> bool {
        if K::is_zero(&self.columns[column]) {
            return false;
        }
        self.kernel.negate(&mut self.columns[column..=column]);
        !K::is_zero(&self.columns[column])
    }

    /// Prefetches the start of a row. Short rows lie all over memory, and end before the processor would
    /// begin to prefetch them by itself.
    #[inline(always)]
    fn fetch(&self, row: Option<&Row>) {
        let Some(row) = row else { return };
        for offset in FETCHED_ENTRIES {
            pages::prefetch(self.problem.matrix.columns(row).as_ptr().wrapping_add(offset));
            pages::prefetch(self.problem.entries(row).as_ptr().wrapping_add(offset));
        }
    }

    /// Takes the factors of a bundle of reducers out of their columns, and adds its shared part.
    fn finish_bundle(&mut self, last: usize) {
        let problem = self.problem;
        let start = self.start;
        for column in problem.bundles.ending_with(last).take_while(|&column| column >= start) {
            if !K::is_zero(&self.columns[column]) {
                let factor = mem::take(&mut self.columns[column]);
                let own = problem.bundles.members[column].own;
                self.join_bundle(&problem.matrix.reducers[column], own, factor);
            }
        }
        self.add_bundle();
    }

    #[inline(always)]
    fn add_first_entries(&mut self, row: &Row, count: u32, factor: &K::Column) {
        if count > 0 {
            let columns = &self.problem.matrix.columns(row)[..count as usize];
            let entries = self.problem.entries(row);
            let (factors, rows) = (from_ref(factor), &[entries]);
            let now = self
                .deferred
                .as_mut()
                .map_or(columns.len(), |own| own.defer(columns, factors, rows));
            self.kernel.add_rows(&mut self.columns, &columns[..now], factors, rows);
            self.entries_added += count as usize;
        }
    }

    #[inline(always)]
    fn join_bundle(&mut self, row: &Row, own: u32, factor: K::Column) {
        if row.len > own {
            self.factors.push(factor);
            self.shared_entries.push(&self.problem.entries(row)[own as usize..]);
            self.shared_columns = &self.problem.matrix.columns(row)[own as usize..];
        }
    }

    #[inline(always)]
    fn add_bundle(&mut self) {
        if !self.factors.is_empty() {
            let columns = self.shared_columns;
            let (factors, rows) = (&self.factors, &self.shared_entries);
            let now = self
                .deferred
                .as_mut()
                .map_or(columns.len(), |own| own.defer(columns, factors, rows));
            self.kernel.add_rows(&mut self.columns, &columns[..now], factors, rows);
            self.entries_added += self.factors.len() * columns.len();
            self.factors.clear();
            self.shared_entries.clear();
        }
    }
}

impl<K: BlockKernel> Drop for Block<'_, K> {
    fn drop(&mut self) {
        spares::keep(mem::take(&mut self.columns));
    }
}
