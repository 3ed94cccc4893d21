//! The column of a block modulo a small prime.

/// The rows in a block.
pub const LANES: usize = 16;

/// A sum for each row of a block. It stands for its class modulo p.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(C, align(64))]
pub struct Lanes(pub [i64; LANES]);
