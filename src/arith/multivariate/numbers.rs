//! What products of sparse polynomials need of their coefficients.
//!
//! Each coefficient of a product is a sum of many products of coefficients. Reducing or allocating
//! after each of those would take most of the time, so a ring has a separate type for such sums.

use crate::arith::{GcdDomain, WordResidues};
use crate::run::{Budget, Result};

/// The integers or a field, as the coefficients of sparse polynomials.
pub trait Numbers: GcdDomain<Element: Ord> + Copy + Send {
    /// A sum of products, which is normalised only at the end. The default is zero.
    type Sum: Clone + Default;

    /// `sum += a * b`.
    fn accumulate(
        self,
        sum: &mut Self::Sum,
        a: &Self::Element,
        b: &Self::Element,
        _: &Budget,
    ) -> Result<()>;

    /// The number as a machine word, or 0 if it is none.
    fn short(_: &Self::Element) -> i64 {
        0
    }

    /// [`Numbers::accumulate`] for what [`Numbers::short`] gave. It says whether that was possible.
    fn add_short_product(self, _: &mut Self::Sum, _: i64, _: i64) -> bool {
        false
    }

    /// Empties the sum, and returns its value unless that is zero.
    fn take(self, sum: &mut Self::Sum) -> Option<Self::Element>;

    /// The size of a number, in machine words.
    fn length(a: &Self::Element) -> usize;
}

/// The modulus must be a prime below 2^63.
impl Numbers for WordResidues {
    type Sum = u128;

    #[inline]
    fn accumulate(self, sum: &mut u128, a: &u64, b: &u64, _: &Budget) -> Result<()> {
        self.add_short_product(sum, *a as i64, *b as i64);
        Ok(())
    }

    #[inline]
    fn short(a: &u64) -> i64 {
        *a as i64
    }

    #[inline]
    fn add_short_product(self, sum: &mut u128, a: i64, b: i64) -> bool {
        *sum += u128::from(a as u64) * u128::from(b as u64);
        if *sum >> 127 != 0 {
            *sum -= u128::from(self.modulus()) << (63 + self.modulus().leading_zeros());
        }
        true
    }

    #[inline]
    fn take(self, sum: &mut u128) -> Option<u64> {
        if *sum == 0 {
            return None;
        }
        Some(self.reduce(std::mem::take(sum))).filter(|&residue| residue != 0)
    }

    #[inline]
    fn length(_: &u64) -> usize {
        1
    }
}
