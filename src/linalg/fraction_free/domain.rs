//! What elimination without fractions needs of a ring.

use crate::field::Field;
use crate::run::{Pace, Result};

/// Fractions over a common denominator.
#[derive(Clone)]
pub struct Integral<D: Domain> {
    pub numerators: Vec<D::Element>,
    pub denominator: D::Denominator,
}

/// A ring with gcds. Its operations count their work.
pub trait Domain: Copy + Send + Sync {
    /// The default is zero.
    type Element: Clone + Default + Send + Sync;
    /// One of each class of associates.
    type Denominator: Clone + Send + Sync;

    /// Beside that of an integer, for the number of threads.
    const COST_OF_AN_ENTRY: usize = 1;
    /// Whether a sum of products is best formed all at once.
    const GATHERS_PRODUCTS: bool = false;

    fn is_zero(self, a: &Self::Element) -> bool;
    fn as_element(self, a: &Self::Denominator) -> Self::Element;

    /// Divides a row by its first entry, which it loses.
    fn divide_by_lead(self, row: &mut Integral<Self>) -> Result<()>;
    /// Takes out what all numerators share with the denominator.
    fn cancel(self, row: &mut Integral<Self>) -> Result<()>;
    /// Brings one fraction to lowest terms, and gives the denominator that is left unless it is 1.
    fn cancel_one(
        self,
        above: &mut Self::Element,
        below: &Self::Denominator,
        pace: &mut Pace,
    ) -> Result<Option<Self::Denominator>>;

    fn scale(self, a: &mut Self::Element, by: &Self::Denominator, pace: &mut Pace) -> Result<()>;
    fn scale_denominator(self, a: &mut Self::Denominator, by: &Self::Denominator) -> Result<()>;
    /// Subtracts the product of each pair.
    fn subtract_products(
        self,
        sum: &mut Self::Element,
        pairs: &[[&Self::Element; 2]],
        pace: &mut Pace,
    ) -> Result<()>;

    /// The element as a machine word, if it is a short integer.
    fn as_short(self, _: &Self::Element) -> Option<i64> {
        None
    }

    /// Adds a sum of products of what [`Domain::as_short`] gave.
    fn add_short(self, _: &mut Self::Element, _: i128) {}
}

/// A domain of which a field is the field of fractions.
pub trait Fractions: Domain {
    fn over_common_denominator<F: Field>(
        self,
        field: &F,
        fractions: &[F::Element],
    ) -> Result<Integral<Self>>;
    /// In lowest terms.
    fn fraction<F: Field>(
        self,
        field: &F,
        above: Self::Element,
        below: &Self::Denominator,
    ) -> Result<F::Element>;
}
