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
use std::slice::from_ref;

use rand::rngs::StdRng;

use super::bundles::Bundles;
use super::dense::Dense;
use crate::field::CommutativeRing;
use crate::linalg::matrix::{Matrix, Row};
use crate::linalg::simd::BlockKernel;
use crate::run::{Budget, Result, pages};

/// The reducer this many columns ahead is prefetched into the cache, at the entries with these offsets.
const REDUCERS_AHEAD: usize = 3;
const FETCHED_ENTRIES: [usize; 3] = [0, 16, 32];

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
    }

    fn allocate(&mut self, width: usize) -> Result<()> {
        if self.columns.len() < width {
            self.problem.budget.reserve(width * size_of::<K::Column>())?;
            self.columns = pages::filled(K::Column::default(), width);
        }
        Ok(())
    }

    fn begin(&mut self, rows: &[Row]) -> Result<()> {
        let matrix = self.problem.matrix;
        let leftmost = |row: &Row| {
            let unit = row.unit.unwrap_or(u32::MAX);
            matrix.columns(row).iter().copied().fold(unit, u32::min)
        };
        self.start = rows.iter().map(leftmost).min().unwrap_or(0) as usize;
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
        let problem = self.problem;
        let reducers = &problem.matrix.reducers;
        let mut pace = problem.budget.pace();
        let members = reducers.iter().zip(&problem.bundles.members).enumerate();
        for (column, (reducer, member)) in members.skip(self.start) {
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
        problem.budget.count(reducers.len().saturating_sub(self.start))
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
            self.kernel.add_rows(&mut self.columns, columns, from_ref(factor), &[entries]);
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
            self.kernel.add_rows(&mut self.columns, columns, &self.factors, &self.shared_entries);
            self.entries_added += self.factors.len() * columns.len();
            self.factors.clear();
            self.shared_entries.clear();
        }
    }
}
