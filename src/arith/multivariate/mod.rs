//! Sparse polynomials in several variables, over the integers or a field, and their gcds.
//!
//! A polynomial is a descending list of terms, and its ring is a [`MultivariateRing`]. These are the
//! numerators and denominators of rational functions, so the variables are called *parameters* here.
//! A host's arithmetic on single polynomials uses them too.
//! The polynomials of a Gröbner basis have other needs, and live in `algebra/`.
//!
//! | Part | Job |
//! |---|---|
//! | `numbers`, `integers` | the coefficients, with sums of products that are normalised only at the end |
//! | `exponents` | two ways to store a monomial: packed into 128 bits, or as a list |
//! | `sparse` | the operations on lists of terms that take one pass |
//! | `product`, `sums` | products and exact quotients of lists of terms |
//! | `polynomials` | the ring, which chooses the way to store the monomials |
//! | `skeleton` | the step of Zippel's sparse interpolation |
//! | `gcd` | greatest common divisors |

mod exponents;
pub mod gcd;
mod integers;
mod numbers;
mod polynomials;
mod product;
mod skeleton;
mod sparse;
mod sums;

pub use exponents::MOST_PARAMETERS;
pub use gcd::Gcds;
pub use numbers::Numbers;
pub use polynomials::{Multivariate, MultivariateRing, SparsePoly};
pub use skeleton::{IndexedTerms, Lines, Skeleton};
