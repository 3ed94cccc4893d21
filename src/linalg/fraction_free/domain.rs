//! What elimination without fractions does to the rows of a matrix over a ring.
//!
//! The entries are elements of a [`CommutativeRing`]. The operations here are those on whole rows, for
//! which each ring has its own quickest way to find and cancel common factors.

use crate::field::{CommutativeRing, Field};
use crate::run::{Pace, Result};

pub type RowEntry<D> = <<D as RowArithmetic>::Ring as CommutativeRing>::Element;

/// Fractions over a common denominator.
#[derive(Clone)]
pub struct Integral<D: RowArithmetic> {
    pub numerators: Vec<RowEntry<D>>,
    pub denominator: D::Denominator,
}

/// The operations on rows over a ring with gcds. They count their own work.
pub trait RowArithmetic: Copy + Send + Sync {
    type Ring: CommutativeRing;
    /// A denominator is a normalised element, so that each class of associates has one.
    type Denominator: Clone + Send + Sync;

    /// How many times more an entry costs than an integer does. It decides the number of threads.
    const COST_OF_AN_ENTRY: usize = 1;
    /// Whether a sum of products is best formed all at once.
    const GATHERS_PRODUCTS: bool = false;

    fn ring(&self) -> &Self::Ring;
    fn as_element(self, a: &Self::Denominator) -> RowEntry<Self>;

    /// Divides a row by its first entry, and removes that entry.
    fn divide_by_lead(self, row: &mut Integral<Self>) -> Result<()>;
    /// Takes out what all numerators share with the denominator.
    fn cancel(self, row: &mut Integral<Self>) -> Result<()>;
    /// Brings one fraction to lowest terms, and gives the denominator that is left unless it is 1.
    fn cancel_one(
        self,
        above: &mut RowEntry<Self>,
        below: &Self::Denominator,
        pace: &mut Pace,
    ) -> Result<Option<Self::Denominator>>;

    fn scale(self, a: &mut RowEntry<Self>, by: &Self::Denominator, pace: &mut Pace) -> Result<()>;
    fn scale_denominator(self, a: &mut Self::Denominator, by: &Self::Denominator) -> Result<()>;
    /// Subtracts the product of each pair.
    fn subtract_products(
        self,
        sum: &mut RowEntry<Self>,
        pairs: &[[&RowEntry<Self>; 2]],
        pace: &mut Pace,
    ) -> Result<()>;

    /// The element as a machine word, if it is a short integer.
    fn as_short(self, _: &RowEntry<Self>) -> Option<i64> {
        None
    }

    /// Adds a sum of products of what [`RowArithmetic::as_short`] gave.
    fn add_short(self, _: &mut RowEntry<Self>, _: i128) {}
}

/// Row arithmetic over a ring whose field of fractions is the field of the matrix.
pub trait WithFractions: RowArithmetic {
    fn over_common_denominator<F: Field>(
        self,
        field: &F,
        fractions: &[F::Element],
    ) -> Result<Integral<Self>>;
    /// The element `above / below` of the field, in lowest terms.
    fn fraction<F: Field>(
        self,
        field: &F,
        above: RowEntry<Self>,
        below: &Self::Denominator,
    ) -> Result<F::Element>;
}
