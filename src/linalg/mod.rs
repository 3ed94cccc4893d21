//! TODO

mod blocks;
mod compact;
mod context;
mod elimination;
mod fraction_free;
mod matrix;
pub mod simd;
mod span;
mod sparse;
mod substitution;
mod vector;

pub use compact::{FieldUser, with_compact_field, with_compact_ring};
pub use context::{ERROR_BITS, MatrixContext};
pub use elimination::MatrixField;
pub use matrix::{Goal, Matrix, Reduced, Row, Sparse};
pub use simd::{Kernel, LANES};
pub use span::Span;
pub use vector::{Combination, Vector};
