//! The column of a block modulo a small prime.

/// The rows in a block.
pub const LANES: usize = 16;

/// A sum for each row of a block. It stands for its class modulo p.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(C, align(64))]
pub struct Lanes(pub [i64; LANES]);

/// A row modulo the prime.
pub trait Entries: Copy + Default {
    /// Column `j` of the block that it is added to lies at `j * STRIDE`.
    const STRIDE: usize;

    fn first(self, count: usize) -> Self;
    fn at(self, j: usize) -> i32;
}

impl Entries for &[i32] {
    const STRIDE: usize = 1;

    #[inline(always)]
    fn first(self, count: usize) -> Self {
        &self[..count]
    }

    #[inline(always)]
    fn at(self, j: usize) -> i32 {
        self[j]
    }
}
