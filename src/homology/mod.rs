//! Computes syzygies, free resolutions, Betti numbers, and the invariants that a Pommaret basis shows.
//!
//! A map between free modules is stored as the list of the images of the unit vectors. A *lead* is the leading
//! monomial of such an image. *Step* `i` of a resolution is its free module `F_i`, where `F_0` is the ring or
//! free module that holds the input.
//!
//! | File | Job |
//! |---|---|
//! | `syzygies` | computes generators of the syzygies of a list |
//! | `koszul` | recognises complete intersections, whose syzygies and Betti numbers are known |
//! | `minimal_generators` | chooses minimal generators among homogeneous ones |
//! | `resolution` | computes all maps of Schreyer's resolution |
//! | `minimal_resolution` | makes that resolution minimal |
//! | `over_quotient` | computes syzygies and the first steps of a resolution over a quotient ring |
//! | `betti` | holds and prints a table of Betti numbers |
//! | `betti_numbers` | chooses the method for that table |
//! | `frame` | finds the leading terms of Schreyer's resolution, without any arithmetic |
//! | `schreyer` | fills in the other terms, as far as they are needed |
//! | `ranks` | gets the Betti numbers from the constant entries of those maps |
//! | `pommaret` | reads depth, regularity and Cartan characters off a Pommaret basis |

mod betti;
mod betti_numbers;
mod frame;
mod koszul;
mod minimal_generators;
mod minimal_resolution;
mod over_quotient;
mod pommaret;
mod ranks;
mod resolution;
mod schreyer;
mod syzygies;

pub use betti::BettiTable;
pub use betti_numbers::{betti_table, not_graded};
pub use minimal_generators::minimal_generators;
pub use over_quotient::{PartialResolution, partial_betti_table, syzygies_over_quotient};
pub use pommaret::{pommaret_form, zero_quotient};
pub use resolution::{Resolution, grading};
pub use syzygies::{syzygies, syzygies_of_basis};
