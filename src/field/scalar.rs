//! One type for the elements of all fields.

use std::any::Any;
use std::cmp::Ordering;
use std::fmt::Debug;
use std::sync::Arc;

use dashu_int::UBig;
use dashu_ratio::RBig;

/// An element of an [`AnyField`](super::AnyField). The variants are ways to store an element, not
/// kinds of field: the common ones lie inline, and any other type behind a pointer.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Scalar {
    Rational(RBig),
    /// A residue modulo a prime p, in `0..p`.
    Residue(UBig),
    /// The coordinates of an element over a smaller field.
    Coordinates(Vec<Scalar>),
    Other(Arc<dyn OtherElement>),
}

impl Scalar {
    /// The work of the product and the sum that gave this scalar. For a rational number that is far
    /// more than its [length](Scalar::cost). Long gcds count their own work.
    pub fn work_of_making(&self) -> usize {
        /// However short they are, rational numbers are allocated and reached by dynamic calls.
        const OVERHEAD: usize = 16;
        let Self::Rational(a) = self else { return self.cost() };
        let above = a.numerator().as_sign_words().1.len();
        let product = OVERHEAD + above * above.isqrt();
        if a.is_int() { product } else { 4 * product }
    }

    /// About how many machine words a product with it touches.
    #[inline]
    pub fn cost(&self) -> usize {
        match self {
            Self::Rational(a) => {
                1 + a.numerator().as_sign_words().1.len() + a.denominator().as_words().len()
            }
            Self::Residue(a) => 1 + a.as_words().len(),
            Self::Coordinates(a) => 1 + a.len() * a.iter().map(Self::cost).sum::<usize>(),
            Self::Other(a) => a.cost(),
        }
    }

    /// The element behind the pointer, if it is a `T`.
    pub fn as_other<T: OtherElement>(&self) -> Option<&T> {
        let Self::Other(element) = self else { return None };
        (&**element as &dyn Any).downcast_ref()
    }
}

/// A type of element that a [`Scalar`] holds behind a pointer.
pub trait OtherElement: Any + Debug + Send + Sync {
    /// See [`Scalar::cost`].
    fn cost(&self) -> usize;
    /// Compares by any total order. The `other` element has the same type.
    fn compare(&self, other: &dyn Any) -> Ordering;
}

impl Ord for dyn OtherElement {
    fn cmp(&self, other: &Self) -> Ordering {
        self.compare(other)
    }
}

impl PartialOrd for dyn OtherElement {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for dyn OtherElement {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for dyn OtherElement {}

/// A type that a [`Scalar`] can hold.
pub trait Stored: Clone {
    fn into_scalar(self) -> Scalar;
    /// The value in a scalar that [`Stored::into_scalar`] made.
    fn inside(scalar: &Scalar) -> &Self;
}

fn foreign() -> ! {
    unreachable!("a scalar belongs to its field")
}

impl Stored for RBig {
    fn into_scalar(self) -> Scalar {
        Scalar::Rational(self)
    }

    fn inside(scalar: &Scalar) -> &Self {
        if let Scalar::Rational(value) = scalar { value } else { foreign() }
    }
}

impl Stored for UBig {
    fn into_scalar(self) -> Scalar {
        Scalar::Residue(self)
    }

    fn inside(scalar: &Scalar) -> &Self {
        if let Scalar::Residue(value) = scalar { value } else { foreign() }
    }
}

impl Stored for Vec<Scalar> {
    fn into_scalar(self) -> Scalar {
        Scalar::Coordinates(self)
    }

    fn inside(scalar: &Scalar) -> &Self {
        if let Scalar::Coordinates(value) = scalar { value } else { foreign() }
    }
}

impl<T: OtherElement + Clone> Stored for T {
    fn into_scalar(self) -> Scalar {
        Scalar::Other(Arc::new(self))
    }

    fn inside(scalar: &Scalar) -> &Self {
        scalar.as_other().unwrap_or_else(|| foreign())
    }
}
