//! The *places* of a number field at a prime p, which are its maps to GF(p).
//!
//! Each root of the field's polynomial modulo p gives one. If there are as many as the degree, the
//! values of an element at them determine its coordinates, by the inverse of a small matrix.

use super::image::residues;
use super::number_field::NumberField;
use super::vectorised::Vectorised;
use crate::arith::inverse_matrix;
use crate::field::SmallPrime;
use crate::linalg::{MatrixContext, MatrixField};
use crate::run::Result;

/// A map from the number field to GF(p).
pub struct Place {
    pub field: SmallPrime,
    /// The values of the field's basis over Q.
    basis: Vec<i32>,
}

impl Place {
    /// Finds some place at this prime, or `None` if a polynomial of the field has no root modulo it.
    pub fn find(
        of: &NumberField,
        field: SmallPrime,
        context: MatrixContext,
    ) -> Result<Option<Self>> {
        let mut place = Self { field, basis: vec![1] };
        for modulus in &of.moduli {
            let Some(modulus) = residues(field, modulus, context.budget)? else { return Ok(None) };
            let Some(above) = place.extensions(&modulus, false, context)?.pop() else {
                return Ok(None);
            };
            place = above;
        }
        Ok(Some(place))
    }

    /// The values of a list of elements, from their coordinates modulo the prime.
    pub fn values(&self, coordinates: &[i32], context: MatrixContext) -> Result<Vec<i32>> {
        let count = coordinates.len() / self.basis.len();
        let rows = (0..self.basis.len()).map(|j| &coordinates[j * count..][..count]);
        combination(self.field, &self.basis, rows, count, context)
    }

    /// Extends this place to the next field of the tower, once for each root of its `modulus`. With
    /// `needs_all` there is no extension unless that polynomial splits.
    fn extensions(
        &self,
        modulus: &[i32],
        needs_all: bool,
        context: MatrixContext,
    ) -> Result<Vec<Self>> {
        let field = self.field;
        let base = Vectorised { field: &field, context };
        let ring = base.polynomials();
        let p = &field.prime().into();
        let modulus = self.values(modulus, context)?;
        let linear = ring.linear_part(&modulus, p)?;
        if needs_all && linear.len() < modulus.len() {
            return Ok(Vec::new());
        }
        let mut places = Vec::new();
        // Every run must find the places in the same order.
        let mut shifts = 1..;
        for root in ring.roots(linear, p, &mut || shifts.next().unwrap_or_default())? {
            let mut basis = self.basis.clone();
            for lower in 0..self.basis.len() * (modulus.len() - 2) {
                basis.push(field.product(basis[lower], root));
            }
            places.push(Self { field, basis });
        }
        Ok(places)
    }
}

/// All places at a prime that has as many as the field's degree. The values at them determine the
/// coordinates.
pub struct Splitting {
    pub places: Vec<Place>,
    /// For each coordinate, its factor for the value at each place.
    inverse: Vec<Vec<i32>>,
}

impl Splitting {
    /// The places at this prime, or `None` unless the polynomials split into distinct linear factors.
    pub fn find(
        of: &NumberField,
        field: SmallPrime,
        context: MatrixContext,
    ) -> Result<Option<Self>> {
        let mut places = vec![Place { field, basis: vec![1] }];
        for modulus in &of.moduli {
            let Some(modulus) = residues(field, modulus, context.budget)? else { return Ok(None) };
            let mut above = Vec::new();
            for place in &places {
                let own = place.extensions(&modulus, true, context)?;
                if own.is_empty() {
                    return Ok(None);
                }
                above.extend(own);
            }
            places = above;
        }
        let values = places.iter().map(|place| place.basis.clone()).collect();
        let inverse =
            inverse_matrix(&Vectorised { field: &field, context }, values, context.budget)?;
        let inverse = inverse.expect("distinct places are independent");
        Ok(Some(Self { places, inverse }))
    }

    pub fn field(&self) -> SmallPrime {
        self.places[0].field
    }

    /// The coordinates of some lists, from their `values` at each place.
    pub fn coordinates(
        &self,
        mut values: Vec<Vec<Vec<i32>>>,
        context: MatrixContext,
    ) -> Result<Vec<Vec<i32>>> {
        if values.len() == 1 {
            return Ok(values.remove(0));
        }
        let mut lists = Vec::new();
        for (i, first) in values[0].iter().enumerate() {
            let mut coordinates = Vec::with_capacity(first.len() * values.len());
            for factors in &self.inverse {
                let rows = values.iter().map(|lists| &lists[i][..]);
                coordinates.extend(combination(self.field(), factors, rows, first.len(), context)?);
            }
            lists.push(coordinates);
        }
        Ok(lists)
    }
}

fn combination<'a>(
    field: SmallPrime,
    factors: &[i32],
    mut rows: impl Iterator<Item = &'a [i32]>,
    length: usize,
    context: MatrixContext,
) -> Result<Vec<i32>> {
    if factors == [1] {
        return Ok(rows.next().unwrap_or_default().to_vec());
    }
    let mut sum = vec![0; length];
    field.add_combination(&mut sum, &Vec::from_iter(factors.iter().copied().zip(rows)), context)?;
    Ok(sum)
}
