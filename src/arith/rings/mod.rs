//! The rings of numbers.
//!
//! | Ring | Type | An element is |
//! |---|---|---|
//! | Z | [`Integers`] | an `IBig` |
//! | Q | [`Rationals`] | an `RBig` |
//! | Z/n, n below 2^64 | [`WordResidues`] | a word below n |
//! | Z/n | [`LongResidues`] | a `UBig` below n |
//! | GF(p), p below 2^31 | [`SmallPrime`] | a signed half word, which fits a vector lane |
//! | GF(p), p odd and of at most `N` words | [`Montgomery`] | `N` words, in Montgomery's form |

mod integers;
mod long_residues;
mod montgomery;
mod product_sum;
mod rationals;
mod small_prime;
mod word_residues;

pub use integers::Integers;
pub use long_residues::LongResidues;
pub use montgomery::Montgomery;
pub use product_sum::ProductSum;
pub use rationals::Rationals;
pub use small_prime::SmallPrime;
pub use word_residues::WordResidues;
