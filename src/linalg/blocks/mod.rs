//! Elimination a [block] of rows at a time, on several threads.
//!
//! A thread fills a block with rows or with random combinations of rows, and clears the columns that have a reducer.
//! For an echelon form it then clears the leading columns of the pivots that all threads have found so far, and what
//! is left gives new pivots. At the end, back substitution reduces the pivots by each other.
//!
//! | Part | Job |
//! |---|---|
//! | `windows` | chooses the rows of the next block |
//! | `block` | fills a block, and reduces it by the reducers |
//! | `bundles` | groups the rows that share their columns, so that one pass adds them all |
//! | `panels` | lets several threads reduce one block, where there are too few blocks for each to have its own |
//! | `dense` | finds the pivots in the free columns of a block |

mod block;
mod bundles;
mod dense;
mod panels;
mod windows;

use std::borrow::Cow;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use block::{Block, BlockProblem};
pub use bundles::{Bundles, SHORTEST_SHARED};
use dense::Pivots;
pub use windows::Sampling;
use windows::{Window, Windows};

use super::matrix::{Matrix, Reduced, Row, Sparse};
use super::simd::BlockKernel;
use crate::field::CommutativeRing;
use crate::run::{Budget, Result, parallel, sort_by_key};

/// The machine operations of back substitution, per block and column.
const COST_OF_SUBSTITUTION: usize = 100;
/// A wide block of more bytes than this is allocated only after a narrow one has found many pivots.
const LARGE_BLOCK: usize = 1 << 22;
/// Threads share a block only if the reducers have this many entries, on average and in all.
const SHORTEST_FOR_SHARING: usize = 64;
const FEWEST_FOR_SHARING: usize = 1 << 19;
/// One thread goes through all columns of a shared block, so more threads than this gain little.
const MOST_THREADS_ON_A_BLOCK: usize = 4;

/// The echelon form as the threads build it.
struct Echelon<E> {
    windows: Windows,
    pivots: Vec<Arc<Pivots<E>>>,
    /// The rows that the pivots came from. They are known only while no pivot came from random combinations.
    spanning: Option<Vec<usize>>,
}

fn lock<T>(shared: &Mutex<T>) -> MutexGuard<'_, T> {
    shared.lock().unwrap_or_else(PoisonError::into_inner)
}

/// The elimination of one matrix in blocks. A few rows take a narrow block, of kernel `N`, and many rows
/// take a wide one, of kernel `W`. The two kernels may be the same.
pub struct Blocks<'a, N: BlockKernel, W> {
    narrow: N,
    wide: W,
    problem: BlockProblem<'a, N::Entry>,
    reducer_entries: usize,
    threads: usize,
}

/// The narrow and the wide block of one thread.
struct ThreadBlocks<'a, N: BlockKernel, W: BlockKernel>(Block<'a, N>, Block<'a, W>);

impl<N: BlockKernel, W: BlockKernel> Drop for ThreadBlocks<'_, N, W> {
    fn drop(&mut self) {
        let products = self.0.entries_added * N::LANES + self.1.entries_added * W::LANES;
        self.0
            .budget()
            .notes()
            .tally(|statistics| statistics.work.block_products += products as u64);
    }
}

impl<'a, N: BlockKernel, W: BlockKernel<Entry = N::Entry>> Blocks<'a, N, W> {
    pub fn new(
        (narrow, wide): (N, W),
        matrix: &'a Matrix,
        slots: &'a [Vec<N::Entry>],
        threads: usize,
        budget: &'a Budget,
    ) -> Self {
        let most_rows = N::BUNDLE.min(W::BUNDLE);
        let new = || Bundles::new(&matrix.reducers, most_rows);
        let known = matrix.bundles.get_or_init(new);
        let bundles =
            if known.most_rows == most_rows { Cow::Borrowed(known) } else { Cow::Owned(new()) };
        let cost = wide.field().cost(&wide.field().one());
        let problem = BlockProblem { matrix, slots, bundles, cost, budget };
        Self { narrow, wide, problem, reducer_entries: matrix.reducer_entries(), threads }
    }

    fn pair(&self) -> Result<ThreadBlocks<'_, N, W>> {
        Ok(ThreadBlocks(
            Block::new(&self.narrow, &self.problem),
            Block::new(&self.wide, &self.problem),
        ))
    }

    pub fn remainders(&self) -> Result<Reduced<N::Entry>> {
        let batches = Vec::from_iter(self.problem.matrix.rows.chunks(W::LANES));
        let sharing = if batches.len() == 1 { self.threads_on_a_block() } else { 1 };
        let reduce = |ThreadBlocks(narrow, wide): &mut ThreadBlocks<N, W>, i: usize| {
            let rows = batches[i];
            if rows.len() <= N::LANES {
                remainders(narrow, rows, sharing)
            } else {
                remainders(wide, rows, sharing)
            }
        };
        let rows = parallel::map_with(self.threads, batches.len(), || self.pair(), reduce)?;
        Ok(Reduced { rows: rows.into_iter().flatten().collect(), spanning: None })
    }

    /// The reduced echelon form of the remainders. The search for pivots stops at the `rank`, if that is known.
    pub fn echelon(
        &self,
        sampling: Option<Sampling>,
        rank: Option<usize>,
    ) -> Result<Reduced<N::Entry>> {
        let rows = self.problem.matrix.rows.len();
        let surplus = sampling.map(|sampling| sampling.surplus);
        let label = sampling.map_or([0; 2], |sampling| sampling.label);
        let mut windows = Windows::new(rows, [N::LANES, W::LANES], surplus, rank);
        if self.problem.matrix.width * size_of::<W::Column>() > LARGE_BLOCK {
            windows.start_narrow();
        }
        let echelon =
            Mutex::new(Echelon { windows, pivots: Vec::new(), spanning: Some(Vec::new()) });
        // While many blocks are to come, each thread has its own. The others come one at a time, because each tells
        // whether the next is needed.
        let sharing = self.threads_on_a_block();
        let has_many =
            |windows: &Windows| self.threads > 1 && windows.expected_blocks() >= 2 * sharing;
        while !lock(&echelon).windows.is_done() {
            self.take_windows(sharing, &|windows| !has_many(windows), label, &echelon)?;
            let threads = self.threads.min(lock(&echelon).windows.expected_blocks());
            let is_needed = |windows: &Windows| windows.expected_blocks() > 0;
            parallel::together(threads, &|| self.take_windows(1, &is_needed, label, &echelon))?;
        }
        let Echelon { pivots, spanning, .. } =
            echelon.into_inner().unwrap_or_else(PoisonError::into_inner);
        Ok(Reduced { rows: self.back_substitute(&pivots)?, spanning })
    }

    /// The number of threads that can share the reduction of one block.
    pub(super) fn threads_on_a_block(&self) -> usize {
        let fewest =
            FEWEST_FOR_SHARING.max(SHORTEST_FOR_SHARING * self.problem.matrix.reducers.len());
        if self.reducer_entries < fewest || !self.problem.matrix.has_sorted_reducers {
            1
        } else {
            self.threads.min(MOST_THREADS_ON_A_BLOCK)
        }
    }

    /// Adds one window after another to the echelon form, with this many `threads` on each, while `goes_on` holds.
    fn take_windows(
        &self,
        threads: usize,
        goes_on: &dyn Fn(&Windows) -> bool,
        label: [u64; 2],
        echelon: &Mutex<Echelon<N::Entry>>,
    ) -> Result<()> {
        let ThreadBlocks(narrow, wide) = &mut self.pair()?;
        let next = || {
            let windows = &mut lock(echelon).windows;
            if goes_on(windows) { windows.next() } else { None }
        };
        while let Some(window) = next() {
            if window.lanes == W::LANES {
                narrow.release();
                wide.share_among(threads)?;
                self.add_to_echelon(wide, &window, label, echelon)?;
            } else {
                wide.release();
                narrow.share_among(threads)?;
                self.add_to_echelon(narrow, &window, label, echelon)?;
            }
        }
        Ok(())
    }

    fn add_to_echelon<K: BlockKernel>(
        &self,
        block: &mut Block<K>,
        window: &Window,
        label: [u64; 2],
        shared: &Mutex<Echelon<K::Entry>>,
    ) -> Result<()> {
        let rows = &self.problem.matrix.rows[window.rows.clone()];
        if window.is_exact() {
            block.load(rows)?;
        } else {
            let mut random =
                self.problem.budget.randomness().stream([label[0], label[1], window.number]);
            block.combine(rows, &mut random)?;
        }
        let before = block.entries_added;
        block.reduce()?;
        let share = (block.entries_added - before + 1) as f64 / (self.reducer_entries + 1) as f64;

        // The pivots that are known already are applied outside the lock. Only those that other threads add
        // in the meantime are applied while it is held.
        let mut dense = block.free_part()?;
        let known = lock(shared).pivots.clone();
        dense.eliminate(&known)?;
        let mut echelon = lock(shared);
        dense.eliminate(&echelon.pivots[known.len()..])?;
        let pivots = dense.pivots()?;
        echelon.windows.record(window, pivots.leads.len(), share);
        if pivots.leads.is_empty() {
            return Ok(());
        }
        match &mut echelon.spanning {
            Some(spanning) if window.is_exact() => {
                spanning.extend(pivots.leads.iter().map(|lead| window.rows.start + lead.lane));
            }
            unknown => *unknown = None,
        }
        echelon.pivots.push(Arc::new(pivots));
        Ok(())
    }

    fn back_substitute(&self, pivots: &[Arc<Pivots<N::Entry>>]) -> Result<Vec<Sparse<N::Entry>>> {
        let BlockProblem { matrix, cost, budget, .. } = self.problem;
        let work = COST_OF_SUBSTITUTION * cost * pivots.len() * matrix.free_columns();
        let threads = self.threads.min(budget.threads_for(work));
        let substitute = |ThreadBlocks(narrow, wide): &mut ThreadBlocks<N, W>, i: usize| {
            let later = &pivots[i + 1..];
            if pivots[i].leads.len() <= N::LANES {
                narrow.free_part()?.reduced_by(&pivots[i], later)
            } else {
                wide.free_part()?.reduced_by(&pivots[i], later)
            }
        };
        let rows = parallel::map_with(threads, pivots.len(), || self.pair(), substitute)?;
        let mut rows = Vec::from_iter(rows.into_iter().flatten());
        sort_by_key(&mut rows, |row| row.columns[0]);
        Ok(rows)
    }
}

fn remainders<K: BlockKernel>(
    block: &mut Block<K>,
    rows: &[Row],
    threads: usize,
) -> Result<Vec<Sparse<K::Entry>>> {
    block.share_among(threads)?;
    block.load(rows)?;
    block.reduce()?;
    Ok(block.free_part()?.unload(rows.len()))
}
