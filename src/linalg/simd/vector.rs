//! The inner loop of elimination modulo a small prime, written once for every kind of sum and of register.
//!
//! It adds multiples of up to 32 rows with the same columns to a block. The sums of a few columns stay in
//! registers while all rows are added to them, so each sum is loaded and stored once. The entries are first
//! copied into a *tile*, a small array that has them in the form that a step needs (see [`Sum::step`]).

use std::mem::MaybeUninit;

use super::lanes::{Entries, Lanes};
use super::sums::{Modulus, Sum};
use crate::run::pages::prefetch;

/// The most rows that one pass adds.
pub const MOST_ROWS: usize = 32;
/// The number of columns in a tile.
const TILE: usize = 32;
/// A block with many columns does not fit the cache, so the column this many entries ahead is prefetched.
const AHEAD: usize = 10;

/// For each step, its packed entries in some adjacent columns of the rows.
type Tile = [[MaybeUninit<i32>; TILE]];

/// Some lanes side by side, in a register. An instruction set implements this for each [`Sum`].
///
/// # Safety
/// Each method needs the instructions of its type.
pub trait Register<S: Sum>: Copy {
    unsafe fn splat(step: i32) -> Self;
    /// `self` plus the products of each lane's `factors` with the entries of a `step`.
    unsafe fn add_products(self, factors: Self, step: Self) -> Self;
    /// Returns a sum of the same class modulo p, whose absolute value is at most [`Sum::greatest_folded`].
    unsafe fn fold(self, folding: Self) -> Self;

    /// The factors of the rows of one step, as [`Register::add_products`] takes them.
    #[inline(always)]
    unsafe fn factors(first: Self, _second: Self) -> Self {
        first
    }
}

/// Adds multiples of rows that have their entries in the same `columns` to a block.
pub struct Addition<'a, S: Sum, const L: usize, E> {
    pub block: &'a mut [Lanes<S, L>],
    pub columns: &'a [u32],
    /// The factor of each row, which must be reduced.
    pub factors: &'a [Lanes<S, L>],
    pub rows: &'a [E],
    pub modulus: &'a Modulus,
}

#[inline(always)]
fn vectors<V: Register<S>, S: Sum, const L: usize>(lanes: &Lanes<S, L>) -> &[V] {
    const { assert!(size_of::<[S; L]>() == size_of::<Lanes<S, L>>()) };
    let count = size_of::<[S; L]>() / size_of::<V>();
    // SAFETY: `Lanes` is aligned for any vector and has no padding, and all bits are valid in both.
    unsafe { std::slice::from_raw_parts(std::ptr::from_ref(lanes).cast(), count) }
}

#[inline(always)]
fn vectors_mut<V: Register<S>, S: Sum, const L: usize>(lanes: &mut Lanes<S, L>) -> &mut [V] {
    let count = vectors::<V, S, L>(lanes).len();
    // SAFETY: as above.
    unsafe { std::slice::from_raw_parts_mut(std::ptr::from_mut(lanes).cast(), count) }
}

impl<S: Sum, const L: usize, E: Entries> Addition<'_, S, L, E> {
    /// Does the addition. `HELD` registers hold sums, and must be enough for at least one column.
    ///
    /// # Safety
    /// The processor must have the instructions of `V`. The other unsafe methods here require the same.
    #[inline(always)]
    pub unsafe fn run<V: Register<S>, const HELD: usize, const IS_ONE_STEP: bool>(mut self) {
        // SAFETY: the caller vouches for the instructions.
        unsafe {
            if IS_ONE_STEP { self.add_one_step::<V>() } else { self.add_by_tiles::<V, HELD>() }
        }
    }

    #[inline(always)]
    unsafe fn add_by_tiles<V: Register<S>, const HELD: usize>(&mut self) {
        let steps = self.rows.len().div_ceil(S::ROWS_PER_STEP);
        let mut factors = [const { MaybeUninit::uninit() }; MOST_ROWS];
        let mut tile = [[MaybeUninit::uninit(); TILE]; MOST_ROWS];
        let together = HELD * size_of::<V>() / size_of::<Lanes<S, L>>();
        // SAFETY: the caller vouches for the instructions. Each step has its factors written first,
        // and its entries in the part of the tile that is read.
        unsafe {
            for (step, factors) in factors[..steps].iter_mut().enumerate() {
                factors.write(self.factors_of::<V>(step));
            }
            let factors = factors[..steps].assume_init_ref();
            let count = self.columns.len();
            for first in (0..count).step_by(TILE) {
                let end = count.min(first + TILE);
                // A whole tile is the quickest to fill, so the last one overlaps the one before.
                let start = end.saturating_sub(TILE);
                if end >= TILE {
                    self.fill(&mut tile[..steps], start, TILE);
                } else {
                    self.fill(&mut tile[..steps], start, end);
                }
                let whole = end - (end - first) % together;
                for j in (first..whole).step_by(together) {
                    self.add_steps::<V, HELD>(factors, (&tile, j - start), j, together);
                }
                for j in whole..end {
                    self.add_steps::<V, HELD>(factors, (&tile, j - start), j, 1);
                }
            }
        }
    }

    #[inline(always)]
    fn fill(&self, tile: &mut Tile, start: usize, len: usize) {
        for (step, places) in tile.iter_mut().enumerate() {
            for (place, entries) in places.iter_mut().zip(self.entries(step, start, len)) {
                place.write(entries);
            }
        }
        // There are more rows than the processor can prefetch by itself.
        for row in self.rows {
            row.fetch(start + 2 * TILE);
            row.fetch(start + 2 * TILE + TILE / 2);
        }
    }

    /// The positions of the rows of a step. A last row without a partner is named twice, and its second
    /// factor is zero.
    #[inline(always)]
    fn rows_of(&self, step: usize) -> [usize; 2] {
        let first = step * S::ROWS_PER_STEP;
        [first, (first + S::ROWS_PER_STEP - 1).min(self.rows.len() - 1)]
    }

    #[inline(always)]
    fn entries(
        &self,
        step: usize,
        start: usize,
        len: usize,
    ) -> impl Iterator<Item = i32> + use<S, L, E> {
        let [first, second] = self.rows_of(step);
        let pairs = self.rows[first].part(start, len).zip(self.rows[second].part(start, len));
        pairs.map(|(first, second)| S::step(first, second))
    }

    #[inline(always)]
    unsafe fn factors_of<V: Register<S>>(&self, step: usize) -> Lanes<S, L> {
        let [first, second] = self.rows_of(step);
        let mut factors = self.factors[first];
        let others = if second == first { Lanes::default() } else { self.factors[second] };
        for (own, &other) in vectors_mut::<V, S, L>(&mut factors).iter_mut().zip(vectors(&others)) {
            // SAFETY: the caller vouches for the instructions.
            *own = unsafe { V::factors(*own, other) };
        }
        factors
    }

    #[inline(always)]
    fn fetch_ahead(&self, j: usize) {
        const CACHE_LINE: usize = 64;
        if let Some(&column) = self.columns.get(j + AHEAD) {
            let ahead = self.block.as_ptr().wrapping_add(column as usize * E::STRIDE);
            for line in 0..size_of::<Lanes<S, L>>() / CACHE_LINE {
                prefetch(ahead.wrapping_byte_add(line * CACHE_LINE));
            }
        }
    }

    /// Adds rows that make a single step. Their factors stay in registers, and their entries need no tile.
    #[inline(always)]
    unsafe fn add_one_step<V: Register<S>>(&mut self) {
        // SAFETY: the caller vouches for the instructions.
        unsafe {
            let folding = V::splat(self.modulus.folding);
            let needs_folds = self.modulus.needs_folds;
            let factors = self.factors_of::<V>(0);
            let entries = self.entries(0, 0, self.columns.len());
            for (j, (&column, entries)) in self.columns.iter().zip(entries).enumerate() {
                self.fetch_ahead(j);
                let entries = V::splat(entries);
                let sums = vectors_mut::<V, S, L>(&mut self.block[column as usize * E::STRIDE]);
                for (sum, &factors) in sums.iter_mut().zip(vectors(&factors)) {
                    let folded = if needs_folds { sum.fold(folding) } else { *sum };
                    *sum = folded.add_products(factors, entries);
                }
            }
        }
    }

    /// Adds all steps to `count` columns, from position `first` of the rows on. The entries for those
    /// columns start at `place` in the `tile`.
    #[inline(always)]
    unsafe fn add_steps<V: Register<S>, const HELD: usize>(
        &mut self,
        factors: &[Lanes<S, L>],
        (tile, place): (&Tile, usize),
        first: usize,
        count: usize,
    ) {
        let parts = size_of::<Lanes<S, L>>() / size_of::<V>();
        let columns = &self.columns[first..first + count];
        // SAFETY: the caller vouches for the instructions and for the tile.
        unsafe {
            let folding = V::splat(self.modulus.folding);
            let mut sums = [folding; HELD];
            let sums = &mut sums[..count * parts];
            for (i, &column) in columns.iter().enumerate() {
                self.fetch_ahead(first + i);
                let own = vectors(&self.block[column as usize * E::STRIDE]);
                sums[i * parts..][..parts].copy_from_slice(own);
            }
            let mut done = 0;
            while done < factors.len() {
                let end = factors.len().min(done + self.modulus.steps_per_fold);
                if self.modulus.needs_folds {
                    for sum in &mut *sums {
                        *sum = sum.fold(folding);
                    }
                }
                for (factors, entries) in factors[done..end].iter().zip(&tile[done..end]) {
                    let entries = entries[place..][..count].assume_init_ref();
                    for (i, &entries) in entries.iter().enumerate() {
                        let entries = V::splat(entries);
                        for (part, &factors) in vectors::<V, S, L>(factors).iter().enumerate() {
                            let sum = &mut sums[i * parts + part];
                            *sum = sum.add_products(factors, entries);
                        }
                    }
                }
                done = end;
            }
            for (i, &column) in columns.iter().enumerate() {
                let own = vectors_mut(&mut self.block[column as usize * E::STRIDE]);
                own.copy_from_slice(&sums[i * parts..][..parts]);
            }
        }
    }
}

/// Implements [`Register`] from one expression for each method.
macro_rules! vector {
    (
        $vector:ty, $sum:ty;
        splat |$step:ident| $splat:expr;
        add_products |$to:ident, $factors:ident, $entries:ident| $add:expr;
        fold |$large:ident, $folding:ident| $fold:expr;
        $(factors |$first:ident, $second:ident| $joined:expr;)?
    ) => {
        // SAFETY, for all blocks: the caller vouches for the instructions.
        #[allow(unused_unsafe, clippy::undocumented_unsafe_blocks)]
        impl $crate::linalg::simd::vector::Register<$sum> for $vector {
            #[inline(always)]
            unsafe fn splat($step: i32) -> Self {
                unsafe { $splat }
            }

            #[inline(always)]
            unsafe fn add_products(self, $factors: Self, $entries: Self) -> Self {
                let $to = self;
                unsafe { $add }
            }

            #[inline(always)]
            unsafe fn fold(self, $folding: Self) -> Self {
                let $large = self;
                unsafe { $fold }
            }

            $(#[inline(always)]
            unsafe fn factors($first: Self, $second: Self) -> Self {
                unsafe { $joined }
            })?
        }
    };
}
pub(super) use vector;
