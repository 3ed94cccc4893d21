//! The polynomials in the parameters that a computation has taken to be nonzero.

use super::{Fraction, Functions};
use crate::run::{Budget, Result};

impl Functions {
    /// Notes that the result may be wrong where the numerator of `a` vanishes.
    pub fn assume_nonzero(&self, _: &Fraction, budget: &Budget) -> Result<()> {
        budget.check()
    }
}
