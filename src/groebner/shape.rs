//! A polynomial without its coefficients.
//!
//! The choice of pairs and reducers depends on the monomials alone. So the algorithms work on *shapes*,
//! which list the monomials and say where the coefficients are kept.

use std::sync::Arc;

use crate::algebra::Polynomial;
use crate::field::{CommutativeRing, Field};
use crate::monomial::{Monoid, Monomial, Multiplier};
use crate::run::{Budget, Result};

/// The monomials of a polynomial, and the *slot* that holds its coefficients: a position in a list
/// of vectors. Some of the coefficients may be zero.
///
/// ```text
///   unit        support:  m0  m1  m2  m3  m4
///    |                            |- start
///    1          slot:             c0  c1  c2      is   unit + c0 m2 + c1 m3 + c2 m4
/// ```
#[derive(Clone, Debug)]
pub struct Shape {
    /// A monomial whose coefficient is 1, and is not stored. A member of a basis has its leading monomial here.
    pub unit: Option<Monomial>,
    /// A list of monomials, of which this polynomial uses those from `start` on. Several polynomials may
    /// share the list, and are then called a *family*.
    pub support: Arc<[Monomial]>,
    pub start: usize,
    pub slot: usize,
}

/// A multiple of a polynomial that has not been formed yet. Its terms are those of the shape, each
/// multiplied by the multiplier, with no commutation rule left to apply.
pub type ShapeMultiple = (Multiplier, Shape);

impl Shape {
    /// The shape of a single monomial. It stores no coefficient, so any slot will do.
    pub fn of_monomial(m: Monomial) -> Self {
        Self { unit: Some(m), support: Arc::default(), start: 0, slot: 0 }
    }

    pub fn tail(&self) -> &[Monomial] {
        &self.support[self.start..]
    }

    /// The leading monomial of a member of a basis.
    pub fn lead(&self) -> Monomial {
        self.unit.expect("members of a basis are monic")
    }

    pub fn monomials(&self) -> impl Iterator<Item = Monomial> {
        self.unit.into_iter().chain(self.tail().iter().copied())
    }

    /// The polynomial without its terms with [tags](crate::monomial), which must come last. It reads the same slot.
    pub fn without_tags(&self, monomials: &impl Monoid) -> Self {
        let support = self.tail().iter().copied().filter(|&m| !monomials.is_inert(m)).collect();
        Self { support, start: 0, ..*self }
    }

    /// Whether a remainder has no terms but cofactors. The shape alone shows that, because the first monomial of a
    /// remainder has a nonzero coefficient.
    pub fn is_only_tags(&self, monomials: &impl Monoid) -> bool {
        self.monomials().all(|m| monomials.is_inert(m))
    }

    pub fn times_one(self) -> ShapeMultiple {
        (Multiplier::IDENTITY, self)
    }

    pub fn polynomial<F: Field>(
        &self,
        field: &F,
        coefficients: impl IntoIterator<Item = F::Element>,
    ) -> Polynomial<F> {
        let most = 1 + self.tail().len();
        let mut p = Polynomial {
            monomials: Vec::with_capacity(most),
            coefficients: Vec::with_capacity(most),
        };
        if let Some(unit) = self.unit {
            p.push(unit, field.one());
        }
        for (&m, c) in self.tail().iter().zip(coefficients) {
            if !field.is_zero(&c) {
                p.push(m, c);
            }
        }
        p.monomials.shrink_to_fit();
        p.coefficients.shrink_to_fit();
        p
    }

    /// The shape with the same coefficients, in which `images` replace the [monomials](Self::monomials) in order.
    pub fn relabelled(&self, mut images: Vec<Monomial>) -> Self {
        let unit = self.unit.map(|_| images.remove(0));
        Self { unit, support: images.into(), start: 0, slot: self.slot }
    }
}

/// The coefficients of all polynomials of a run, with one vector for each slot.
pub type Slots<F> = Vec<Vec<<F as CommutativeRing>::Element>>;

/// Splits polynomials into shapes and coefficients. The first `basis_size` of them are made monic, and get
/// their leads as units.
pub fn split<F: Field>(
    field: &F,
    polynomials: Vec<Polynomial<F>>,
    basis_size: usize,
    budget: &Budget,
) -> Result<(Vec<Shape>, Slots<F>)> {
    let split = |(slot, mut p): (usize, Polynomial<F>)| {
        budget.check_at(slot)?;
        let mut unit = None;
        if slot < basis_size {
            p = p.monic(field, budget)?;
            p.coefficients.remove(0);
            unit = Some(p.monomials.remove(0));
        }
        Ok((Shape { unit, support: p.monomials.into(), start: 0, slot }, p.coefficients))
    };
    polynomials.into_iter().enumerate().map(split).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::field::SmallPrime;

    #[test]
    fn a_shape_and_its_slot_give_the_polynomial_back() {
        let field = SmallPrime::new(7);
        let p = Polynomial::from_iter([(5, 2), (3, -1), (1, 2)]);
        let (shapes, slots) = split(&field, vec![p.clone(); 2], 1, &Budget::default()).unwrap();
        let [monic, plain] = [0, 1].map(|i| shapes[i].polynomial(&field, slots[i].clone()));
        assert_eq!(monic, Polynomial::from_iter([(5, 1), (3, 3), (1, 1)]));
        assert_eq!(plain, p);
        assert_eq!(shapes[0].polynomial(&field, [0, 2]), Polynomial::from_iter([(5, 1), (1, 2)]));
    }
}
