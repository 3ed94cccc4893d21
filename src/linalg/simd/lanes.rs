//! The column of a block modulo a small prime.

use crate::run::pages::prefetch;

/// The rows in a block, for most fields.
pub const LANES: usize = 16;

/// A sum for each row of a block. It stands for its class modulo p. They fill whole cache lines.
#[derive(Clone, Copy, Debug, PartialEq)]
#[repr(C, align(64))]
pub struct Lanes<S = i64, const L: usize = LANES>(pub [S; L]);

impl<S: Copy + Default, const L: usize> Default for Lanes<S, L> {
    #[inline(always)]
    fn default() -> Self {
        Self([S::default(); L])
    }
}

/// A row modulo the prime.
pub trait Entries: Copy {
    /// Column `j` of the block that it is added to lies at `j * STRIDE`.
    const STRIDE: usize;

    fn part(self, start: usize, len: usize) -> impl Iterator<Item = i32>;
    /// Says that entry `j` is needed soon, if there is one.
    fn fetch(self, _j: usize) {}
}

impl Entries for &[i32] {
    const STRIDE: usize = 1;

    #[inline(always)]
    fn part(self, start: usize, len: usize) -> impl Iterator<Item = i32> {
        self[start..start + len].iter().copied()
    }

    #[inline(always)]
    fn fetch(self, j: usize) {
        prefetch(self.as_ptr().wrapping_add(j));
    }
}
