//! The real and complex roots of a squarefree polynomial over Z, with proved bounds on their errors.
//!
//! The roots are first *isolated*: each gets a small disc that holds it, and a much wider one that holds no
//! other root. Newton's iteration then *refines* a root to any precision, and its error is known in advance.
//!
//! Errors here range over thousands of orders of magnitude. So every size, radius and error is written as its
//! logarithm to the base 2, a [`Log`]. Each bound has slack for the rounding of those logarithms.
//!
//! | Part | Job |
//! |---|---|
//! | `dyadic` | exact complex numbers with a power of 2 below, and discs around them |
//! | `evaluation` | the value of a polynomial, within a given error |
//! | `fixed_point` | the inner loop of that evaluation |
//! | `real_roots` | isolates the real roots, by bisection |
//! | `taylor_shift` | the inner loop of that bisection |
//! | `complex_roots` | isolates all roots, by Aberth's iteration on a secular equation |
//! | `wide` | the floating-point numbers of that iteration |
//! | `root` | an isolated root, and its refinement |

mod complex_roots;
mod dyadic;
mod evaluation;
mod fixed_point;
mod real_roots;
mod root;
mod taylor_shift;
#[cfg(test)]
mod tests;
mod wide;

pub use complex_roots::complex_roots;
pub use dyadic::{Ball, Dyadic};
pub use evaluation::IntegerPolynomial;
pub use real_roots::real_roots;
pub use root::Root;

/// The logarithm to the base 2 of a size. That of zero is minus infinity.
pub type Log = f64;

/// The logarithm of the sum of some sizes.
pub fn log_sum(sizes: impl Iterator<Item = Log> + Clone) -> Log {
    /// A million terms that are this many bits below the greatest are lost in the slack of every bound.
    const NEGLIGIBLE: Log = 50.0;
    let greatest = sizes.clone().fold(Log::NEG_INFINITY, Log::max);
    let relevant = sizes.filter(|&size| size > greatest - NEGLIGIBLE);
    greatest + relevant.map(|size| (size - greatest).exp2()).sum::<f64>().log2()
}
