//! The quotient by an ideal, as a basis shows it: its standard monomials, their Hilbert series and
//! growth, and the matrices by which the variables act.

mod growth;
mod hilbert;
mod multiplication;
mod recurrence;
mod standard;
mod standard_words;
mod word_module;
mod word_series;

pub use hilbert::HilbertSeries;
pub use multiplication::{SparseRows, multiplication_matrices};
pub use standard::{standard_decomposition, standard_monomials};
pub use standard_words::StandardWords;
pub use word_module::WordModule;
pub use word_series::WordSeries;
