//! Lets several threads reduce one block.
//!
//! The reducers must act in order, but most entries of a reducer lie far to the right of its leading column, and are
//! not needed for a long time. So the columns are cut into *panels*. One thread goes through the reducers of a panel,
//! and adds only the entries within that panel. The other entries are *deferred*. They are cut into pieces of a few
//! columns, which all threads then add, each to a block of its own. Those blocks are added up one panel at a time.
//!
//! ```text
//!                  panel            deferred
//!   reducers    | 1 * . * |  * . * * . * * . * * |
//!               |   1 * . |  . * * . * . * * . * |
//!               |     1 * |  * * . * * * . . * * |
//!                           thread 1 | thread 2
//! ```

use std::ops::Range;
use std::slice::from_ref;
use std::sync::Mutex;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use super::lock;
use crate::field::CommutativeRing;
use crate::linalg::simd::BlockKernel;
use crate::run::{Budget, Result, parallel, spares};

/// Deferring fewer entries than this costs more than adding them.
const FEWEST_DEFERRED: usize = 24;
/// A thread takes about this many entries at a time.
const ENTRIES_PER_SHARE: usize = 1 << 14;

/// Some `columns` of a bundle of rows, from the position `offset` in the rows on.
struct Piece<'a> {
    columns: &'a [u32],
    offset: usize,
    /// The positions of the rows and of their factors in [`Deferred`].
    rows: Range<usize>,
}

/// The additions to a block that have been put off, and the blocks of the helping threads.
pub struct Deferred<'a, K: BlockKernel> {
    /// The columns of the reducers after the present panel.
    pub later: Range<u32>,
    pieces: Vec<Piece<'a>>,
    factors: Vec<K::Column>,
    rows: Vec<&'a [K::Entry]>,
    /// The positions in `pieces` at which the shares of the threads end, and the entries since the last of them.
    ends: Vec<usize>,
    entries: usize,
    blocks: Vec<Vec<K::Column>>,
}

impl<'a, K: BlockKernel> Deferred<'a, K> {
    pub fn new(threads: usize, width: usize, budget: &Budget) -> Result<Self> {
        Ok(Self {
            later: 0..0,
            pieces: Vec::new(),
            factors: Vec::new(),
            rows: Vec::new(),
            ends: Vec::new(),
            entries: 0,
            blocks: (1..threads).map(|_| spares::filled(width, budget)).collect::<Result<_>>()?,
        })
    }

    /// Puts off as much of an addition as can wait, and returns the number of first `columns` that cannot.
    #[inline]
    pub fn defer(
        &mut self,
        columns: &'a [u32],
        factors: &[K::Column],
        rows: &[&'a [K::Entry]],
    ) -> usize {
        // A reducer lists its columns in the triangle from left to right, with free columns mixed in. So no column of
        // this panel follows the first column of a later one.
        let mut near = 0;
        if self.later.start > 0 {
            for (i, column) in
                columns.iter().enumerate().take_while(|(_, c)| !self.later.contains(c))
            {
                if *column < self.later.start {
                    near = i + 1;
                }
            }
        }
        if (columns.len() - near) * rows.len() < FEWEST_DEFERRED {
            return columns.len();
        }
        let positions = self.rows.len()..self.rows.len() + rows.len();
        self.factors.extend_from_slice(factors);
        self.rows.extend_from_slice(rows);
        let mut offset = near;
        for columns in columns[near..].chunks(ENTRIES_PER_SHARE / rows.len()) {
            self.pieces.push(Piece { columns, offset, rows: positions.clone() });
            offset += columns.len();
            self.entries += columns.len() * rows.len();
            if self.entries >= ENTRIES_PER_SHARE / 2 {
                self.ends.push(self.pieces.len());
                self.entries = 0;
            }
        }
        near
    }

    /// Does all deferred additions, and then moves what the helpers have in the `panel` into the `block`.
    pub fn catch_up(
        &mut self,
        kernel: &K,
        block: &mut [K::Column],
        panel: Range<usize>,
        budget: &Budget,
    ) -> Result<()> {
        self.ends.push(self.pieces.len());
        let Self { pieces, factors, rows, ends, blocks, .. } = self;
        let threads = ends.len().min(1 + blocks.len());
        let unused = Mutex::new(Vec::from_iter(
            blocks.iter_mut().map(|own| &mut own[..]).chain([&mut *block]),
        ));
        let next = AtomicUsize::new(0);
        parallel::together(threads, &|| {
            let own = lock(&unused).pop().expect("each thread has a block");
            let mut parts = Vec::with_capacity(K::BUNDLE);
            loop {
                let share = next.fetch_add(1, Relaxed);
                let Some(&end) = ends.get(share) else { return Ok(()) };
                budget.check()?;
                for piece in &pieces[share.checked_sub(1).map_or(0, |earlier| ends[earlier])..end] {
                    parts.clear();
                    parts.extend(rows[piece.rows.clone()].iter().map(|row| &row[piece.offset..]));
                    kernel.add_rows(own, piece.columns, &factors[piece.rows.clone()], &parts);
                }
            }
        })?;
        pieces.clear();
        factors.clear();
        rows.clear();
        ends.clear();

        let one = [kernel.field().one()];
        for own in blocks {
            kernel.reduce(&mut own[panel.clone()]);
            for column in panel.clone() {
                let sum = std::mem::take(&mut own[column]);
                if !K::is_zero(&sum) {
                    kernel.add_rows(block, &[column as u32], from_ref(&sum), &[&one]);
                }
            }
        }
        Ok(())
    }
}

impl<K: BlockKernel> Drop for Deferred<'_, K> {
    fn drop(&mut self) {
        self.blocks.drain(..).for_each(spares::keep);
    }
}
