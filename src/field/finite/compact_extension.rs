//! The choice of a compact form for a tower of extensions.

use super::digits::Digits;
use super::irreducible::is_field;
use super::power_basis::PowerBasis;
use super::{Packed, Residues};
use crate::field::{Extension, Field, Scalar};
use crate::run::{Budget, Result};

/// Below this degree, the k^2 products of coordinates are quicker than sums of odd digits.
const LEAST_DEGREE_TO_PACK: usize = 4;
const MOST_COORDINATES: usize = 16;

/// The ring of an [`Extension`], which is a field if its polynomials are irreducible.
#[derive(Clone, Debug)]
pub enum CompactExtension {
    Packed(Packed),
    UpTo2(Residues<2>),
    UpTo4(Residues<4>),
    UpTo8(Residues<8>),
    UpTo16(Box<Residues<MOST_COORDINATES>>),
}

impl CompactExtension {
    /// The compact form of the tower, or `None` if it has none.
    pub fn new(tower: &Extension, budget: &Budget) -> Result<Option<Self>> {
        let Some((prime, degree)) = PowerBasis::measure(tower) else { return Ok(None) };
        let digits = Digits::new(prime.prime(), degree)
            .filter(|digits| digits.are_bits() || degree >= LEAST_DEGREE_TO_PACK);
        if digits.is_none() && degree > MOST_COORDINATES {
            return Ok(None);
        }
        let Some(basis) = PowerBasis::new(tower, prime, budget)? else { return Ok(None) };
        Ok(Some(match (digits, degree) {
            (Some(digits), _) => Self::Packed(Packed::new(basis, digits)),
            (None, ..=2) => Self::UpTo2(Residues::new(basis)),
            (None, ..=4) => Self::UpTo4(Residues::new(basis)),
            (None, ..=8) => Self::UpTo8(Residues::new(basis)),
            (None, _) => Self::UpTo16(Box::new(Residues::new(basis))),
        }))
    }

    pub fn on_tower(&self) -> &dyn OnTower {
        match self {
            Self::Packed(ring) => ring,
            Self::UpTo2(ring) => ring,
            Self::UpTo4(ring) => ring,
            Self::UpTo8(ring) => ring,
            Self::UpTo16(ring) => &**ring,
        }
    }
}

/// A compact form of a tower, which computes in its [`PowerBasis`].
pub(super) trait Flattened: Field {
    fn basis(&self) -> &PowerBasis;
    fn root(&self) -> Self::Element;
    /// The compact form of an element of the tower, which is given by its coefficients.
    fn read(&self, element: &[Scalar]) -> Self::Element;
    fn write(&self, a: &Self::Element) -> Vec<Scalar>;
}

/// The operations on a tower that are quicker in its compact form, even with the conversions there and
/// back.
pub trait OnTower {
    fn product(&self, a: &[Scalar], b: &[Scalar], _: &Budget) -> Result<Vec<Scalar>>;
    fn inverse(&self, a: &[Scalar], _: &Budget) -> Result<Vec<Scalar>>;
    fn is_field(&self, _: &Budget) -> Result<bool>;
}

impl<F: Flattened> OnTower for F {
    fn product(&self, a: &[Scalar], b: &[Scalar], budget: &Budget) -> Result<Vec<Scalar>> {
        Ok(self.write(&self.multiply(&self.read(a), &self.read(b), budget)?))
    }

    fn inverse(&self, a: &[Scalar], budget: &Budget) -> Result<Vec<Scalar>> {
        Ok(self.write(&self.invert(&self.read(a), budget)?))
    }

    fn is_field(&self, budget: &Budget) -> Result<bool> {
        let basis = self.basis();
        is_field(self, &self.root(), &basis.prime.prime().into(), basis.degree(), budget)
    }
}
