//! Maps from a number field to prime fields: each root of its polynomial modulo p gives one.

use super::image::residues;
use super::number_field::NumberField;
use super::univariate::Univariates;
use crate::field::{Field, SmallPrime};
use crate::linalg::{MatrixContext, MatrixField};
use crate::run::Result;

/// A map from the number field to GF(p).
pub struct Place {
    pub field: SmallPrime,
    /// The values of the basis.
    basis: Vec<i32>,
}

impl Place {
    /// `None` if a polynomial of the field has no root modulo the prime.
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

    /// A place of the next field for each root. With `needs_all`, none unless the polynomial splits.
    fn extensions(
        &self,
        modulus: &[i32],
        needs_all: bool,
        context: MatrixContext,
    ) -> Result<Vec<Self>> {
        let field = self.field;
        let ring = Univariates { field: &field, context };
        let modulus = self.values(modulus, context)?;
        let linear = ring.linear_part(&modulus)?;
        if needs_all && linear.len() < modulus.len() {
            return Ok(Vec::new());
        }
        let mut places = Vec::new();
        for root in ring.roots(linear)? {
            let mut basis = self.basis.clone();
            for lower in 0..self.basis.len() * (modulus.len() - 2) {
                basis.push(field.product(basis[lower], root));
            }
            places.push(Self { field, basis });
        }
        Ok(places)
    }
}

/// As many places at one prime as the field's degree. The values there determine the coordinates.
pub struct Splitting {
    pub places: Vec<Place>,
    /// Per coordinate, its factor for the value at each place.
    inverse: Vec<Vec<i32>>,
}

impl Splitting {
    /// `None` unless the polynomials split into distinct linear factors.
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
        let inverse = inverse(&places, &Univariates { field: &field, context })?;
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

/// The inverse of the matrix whose rows are the values of the basis at distinct places.
fn inverse(places: &[Place], ring: &Univariates<SmallPrime>) -> Result<Vec<Vec<i32>>> {
    let n = places.len();
    let beside_identity = |(i, place): (usize, &Place)| {
        Vec::from_iter(place.basis.iter().copied().chain((0..n).map(|j| i32::from(i == j))))
    };
    let mut rows = Vec::from_iter(places.iter().enumerate().map(beside_identity));
    for j in 0..n {
        let lead = (j..n).find(|&i| rows[i][j] != 0).expect("distinct places are independent");
        rows.swap(j, lead);
        let pivot = ring.scaled(&rows[j], &ring.invert(&rows[j][j])?)?;
        for row in &mut rows {
            let factor = ring.field.negate(&row[j]);
            ring.add_multiple(row, &factor, &pivot)?;
        }
        rows[j] = pivot;
    }
    Ok(rows.into_iter().map(|mut row| row.split_off(n)).collect())
}
