//! The solutions of differential equations. The equations themselves are vectors of operators, whose
//! bases the folders before this one compute.

mod power_series;

pub use power_series::Expander;
