//! Gaussian elimination on the sparse matrices of F4, in any field.
//!
//! A [`Matrix`] has reducers, which form a triangle, and further rows that are to be reduced by them
//! (Faugère and Lachartre, 2010). This folder knows columns and coefficients, and no monomials.
//!
//! A *small prime* is one below 2^31. A *block* is a few rows that are stored densely and reduced together,
//! and a *kernel* is the arithmetic on blocks over one field.
//!
//! | Part | Job |
//! |---|---|
//! | `matrix`, `context` | the input and the result, and the settings of a run |
//! | `elimination` | chooses among the next four, by the field and by the shape of the matrix |
//! | `sparse` | reduces one row at a time |
//! | `substitution` | first reduces the reducers by each other, which pays if they are short |
//! | `fraction_free` | works with integers or polynomials in place of fractions |
//! | `blocks` | reduces 8 to 32 rows at once |
//! | `several_primes` | reduces a row at a time, or substitutes, modulo eight primes at once |
//! | `simd` | the kernels, most of which use vector instructions |
//! | `compact` | picks the quickest representation of a finite field |
//! | `span`, `vector` | finds the first linear dependence in a sequence of vectors, for FGLM |
//! | `hermite` | does the same for whole chains of images under one matrix, by a Hermite form |

mod blocks;
mod compact;
mod context;
mod elimination;
mod fraction_free;
mod hermite;
mod matrix;
mod several_primes;
pub mod simd;
mod span;
mod sparse;
mod substitution;
mod vector;

pub use compact::{FieldUser, with_compact_field, with_compact_ring};
pub use context::{ERROR_BITS, MatrixContext};
pub use elimination::{Lists, MatrixField, ScalarMap};
pub use hermite::{Hermite, Relation};
pub use matrix::{Goal, Matrix, Reduced, Row, Sparse};
pub use several_primes::{PRIMES, eliminate_at_primes};
pub use simd::{Kernel, LANES};
pub use span::Span;
pub use vector::{Combination, Vector};
