//! A field that is chosen at run time.
//!
//! Its arithmetic goes through dynamic calls, and its elements are [`Scalar`]s. So a further kind of
//! field makes no further copy of the algorithms.

use std::any::Any;
use std::fmt::Debug;
use std::sync::Arc;

use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use super::{Field, Prime, Rationals, Scalar, SmallPrime, Stored};
use crate::arith::CommutativeRing;
use crate::arith::univariate::karatsuba;
use crate::run::{Budget, Result};

/// What a field must tell of itself, beyond its arithmetic, to be an [`AnyField`].
pub trait FieldKind: Field<Element: Stored> + Debug + PartialEq {
    fn characteristic(&self) -> UBig;

    /// Appends the element, in a form that the reader of system files takes. A sum needs no
    /// brackets: the printer adds them where a monomial follows.
    fn write(&self, a: &Self::Element, out: &mut String);

    /// The names that generate the field over its prime field, each with its value.
    fn generators(&self) -> Vec<(&str, Self::Element)> {
        Vec::new()
    }

    /// The names of the generators that are transcendental.
    fn parameters(&self) -> &[String] {
        &[]
    }

    /// The same field with machine words for elements, if the vector kernels serve it.
    fn as_small_prime(&self) -> Option<SmallPrime> {
        None
    }
}

/// Any [`FieldKind`], with [`Scalar`]s for its elements. Clones are cheap.
#[derive(Clone, Debug)]
pub struct AnyField(Arc<dyn OnScalars>);

impl AnyField {
    pub fn new(field: impl FieldKind) -> Self {
        Self(Arc::new(field))
    }

    pub fn rationals() -> Self {
        Self::new(Rationals)
    }

    /// The rationals for the characteristic 0, and GF(p) for a prime.
    pub fn of_characteristic(characteristic: UBig) -> Result<Self> {
        if characteristic.is_zero() {
            return Ok(Self::rationals());
        }
        Prime::new(characteristic).map(Self::new)
    }

    /// The field inside, if it is of the kind `K`.
    pub fn as_kind<K: FieldKind>(&self) -> Option<&K> {
        (&*self.0 as &dyn Any).downcast_ref()
    }

    pub fn characteristic(&self) -> UBig {
        self.0.characteristic()
    }

    pub fn write(&self, a: &Scalar, out: &mut String) {
        self.0.write(a, out);
    }

    pub fn generators(&self) -> Vec<(&str, Scalar)> {
        self.0.generators()
    }

    pub fn parameters(&self) -> &[String] {
        self.0.parameters()
    }

    /// The parameters as elements.
    pub fn parameter_values(&self) -> Vec<Scalar> {
        let mut generators = self.generators();
        let first = generators.len() - self.parameters().len();
        generators.drain(first..).map(|(_, value)| value).collect()
    }

    pub fn as_small_prime(&self) -> Option<SmallPrime> {
        self.0.as_small_prime()
    }
}

impl PartialEq for AnyField {
    fn eq(&self, other: &Self) -> bool {
        self.0.equals(other)
    }
}

impl CommutativeRing for AnyField {
    type Element = Scalar;

    fn integer(&self, value: &IBig) -> Scalar {
        self.0.integer(value)
    }

    fn zero(&self) -> Scalar {
        self.0.zero()
    }

    fn is_zero(&self, a: &Scalar) -> bool {
        self.0.is_zero(a)
    }

    fn negate(&self, a: &Scalar) -> Scalar {
        self.0.negate(a)
    }

    fn add(&self, a: &Scalar, b: &Scalar, budget: &Budget) -> Result<Scalar> {
        self.0.add(a, b, budget)
    }

    fn multiply(&self, a: &Scalar, b: &Scalar, budget: &Budget) -> Result<Scalar> {
        self.0.multiply(a, b, budget)
    }

    fn add_product(&self, sum: &mut Scalar, a: &Scalar, b: &Scalar, budget: &Budget) -> Result<()> {
        self.0.add_product(sum, a, b, budget)
    }

    fn invert(&self, a: &Scalar, budget: &Budget) -> Result<Scalar> {
        self.0.invert(a, budget)
    }

    #[inline]
    fn cost(&self, a: &Scalar) -> usize {
        a.cost()
    }

    /// Rows count their own work, as it depends on the length of every entry.
    fn work_of_products(&self, _: usize, _: &Scalar) -> usize {
        0
    }

    fn add_scaled(
        &self,
        sums: &mut [Scalar],
        factor: &Scalar,
        row: &[Scalar],
        budget: &Budget,
    ) -> Result<()> {
        let mut pace = budget.pace();
        for (sum, c) in sums.iter_mut().zip(row) {
            self.0.add_product(sum, factor, c, budget)?;
            pace.step(sum.work_of_making())?;
        }
        budget.check()
    }

    fn add_entrywise(
        &self,
        sums: &mut [Scalar],
        [a, b]: [&[Scalar]; 2],
        budget: &Budget,
    ) -> Result<()> {
        let mut pace = budget.pace();
        for (sum, (a, b)) in sums.iter_mut().zip(a.iter().zip(b)) {
            self.0.add_product(sum, a, b, budget)?;
            pace.step(sum.work_of_making())?;
        }
        budget.check()
    }

    fn polynomial_product(
        &self,
        a: &[Scalar],
        b: &[Scalar],
        budget: &Budget,
    ) -> Result<Vec<Scalar>> {
        fn in_kind<K: FieldKind>(
            field: &K,
            factors: [&[Scalar]; 2],
            budget: &Budget,
        ) -> Result<Vec<Scalar>> {
            let [a, b] = factors.map(|p| Vec::from_iter(p.iter().map(K::Element::inside).cloned()));
            Ok(field
                .polynomial_product(&a, &b, budget)?
                .into_iter()
                .map(Stored::into_scalar)
                .collect())
        }
        match self.as_kind::<Prime>() {
            Some(field) => in_kind(field, [a, b], budget),
            None if self.is_rationals() => in_kind(&Rationals, [a, b], budget),
            None => karatsuba(self, a, b, budget),
        }
    }
}

impl Field for AnyField {
    fn to_scalar(&self, a: &Scalar) -> Scalar {
        a.clone()
    }

    fn element(&self, scalar: Scalar) -> Scalar {
        scalar
    }

    fn is_finite(&self) -> bool {
        !self.characteristic().is_zero() && self.parameters().is_empty()
    }

    fn is_rationals(&self) -> bool {
        self.as_kind::<Rationals>().is_some()
    }

    fn as_rational<'a>(&self, a: &'a Scalar) -> Option<&'a RBig> {
        self.0.as_rational(a)
    }

    fn derivative(&self, a: &Scalar, parameter: usize, budget: &Budget) -> Result<Scalar> {
        self.0.derivative(a, parameter, budget)
    }
}

/// The methods of [`Field`] and [`FieldKind`] in a form that can be called dynamically.
trait OnScalars: Any + Debug + Send + Sync {
    fn integer(&self, value: &IBig) -> Scalar;
    fn zero(&self) -> Scalar;
    fn is_zero(&self, a: &Scalar) -> bool;
    fn negate(&self, a: &Scalar) -> Scalar;
    fn add(&self, a: &Scalar, b: &Scalar, budget: &Budget) -> Result<Scalar>;
    fn multiply(&self, a: &Scalar, b: &Scalar, budget: &Budget) -> Result<Scalar>;
    fn add_product(&self, sum: &mut Scalar, a: &Scalar, b: &Scalar, budget: &Budget) -> Result<()>;
    fn invert(&self, a: &Scalar, budget: &Budget) -> Result<Scalar>;
    fn as_rational<'a>(&self, a: &'a Scalar) -> Option<&'a RBig>;
    fn derivative(&self, a: &Scalar, parameter: usize, budget: &Budget) -> Result<Scalar>;
    fn characteristic(&self) -> UBig;
    fn write(&self, a: &Scalar, out: &mut String);
    fn generators(&self) -> Vec<(&str, Scalar)>;
    fn parameters(&self) -> &[String];
    fn as_small_prime(&self) -> Option<SmallPrime>;
    fn equals(&self, other: &AnyField) -> bool;
}

impl<K: FieldKind> OnScalars for K {
    fn integer(&self, value: &IBig) -> Scalar {
        CommutativeRing::integer(self, value).into_scalar()
    }

    fn zero(&self) -> Scalar {
        CommutativeRing::zero(self).into_scalar()
    }

    fn is_zero(&self, a: &Scalar) -> bool {
        CommutativeRing::is_zero(self, Stored::inside(a))
    }

    fn negate(&self, a: &Scalar) -> Scalar {
        CommutativeRing::negate(self, Stored::inside(a)).into_scalar()
    }

    fn add(&self, a: &Scalar, b: &Scalar, budget: &Budget) -> Result<Scalar> {
        Ok(CommutativeRing::add(self, Stored::inside(a), Stored::inside(b), budget)?.into_scalar())
    }

    fn multiply(&self, a: &Scalar, b: &Scalar, budget: &Budget) -> Result<Scalar> {
        Ok(CommutativeRing::multiply(self, Stored::inside(a), Stored::inside(b), budget)?
            .into_scalar())
    }

    fn add_product(&self, sum: &mut Scalar, a: &Scalar, b: &Scalar, budget: &Budget) -> Result<()> {
        let product =
            CommutativeRing::multiply(self, Stored::inside(a), Stored::inside(b), budget)?;
        *sum = CommutativeRing::add(self, Stored::inside(sum), &product, budget)?.into_scalar();
        Ok(())
    }

    fn invert(&self, a: &Scalar, budget: &Budget) -> Result<Scalar> {
        Ok(CommutativeRing::invert(self, Stored::inside(a), budget)?.into_scalar())
    }

    fn as_rational<'a>(&self, a: &'a Scalar) -> Option<&'a RBig> {
        Field::as_rational(self, Stored::inside(a))
    }

    fn derivative(&self, a: &Scalar, parameter: usize, budget: &Budget) -> Result<Scalar> {
        Ok(Field::derivative(self, Stored::inside(a), parameter, budget)?.into_scalar())
    }

    fn characteristic(&self) -> UBig {
        FieldKind::characteristic(self)
    }

    fn write(&self, a: &Scalar, out: &mut String) {
        FieldKind::write(self, Stored::inside(a), out);
    }

    fn generators(&self) -> Vec<(&str, Scalar)> {
        let generators = FieldKind::generators(self).into_iter();
        generators.map(|(name, value)| (name, value.into_scalar())).collect()
    }

    fn parameters(&self) -> &[String] {
        FieldKind::parameters(self)
    }

    fn as_small_prime(&self) -> Option<SmallPrime> {
        FieldKind::as_small_prime(self)
    }

    fn equals(&self, other: &AnyField) -> bool {
        other.as_kind() == Some(self)
    }
}
