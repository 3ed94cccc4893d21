//! A tower of extensions of a small prime field, as one extension `GF(p)[t] / (m)`.
//!
//! A finite field has a primitive element, and a random element mostly is one. Its powers then form a
//! basis, and two matrices lead from the tower's own basis to that one and back.

use std::iter::successors;

use dashu_int::UBig;
use rand::SeedableRng;
use rand::rngs::StdRng;

use super::irreducible::random_element;
use crate::arith::inverse_matrix;
use crate::field::{AnyField, CommutativeRing, Extension, Field, Scalar, SmallPrime, Stored};
use crate::run::{Budget, Result};

/// No compact form has a higher degree.
pub const GREATEST_DEGREE: usize = 64;
/// This many random elements are tried. At least half of the elements of a field generate it, but a
/// ring may have no generator.
const TRIALS: usize = 32;

type SquareMatrix = Vec<Vec<i32>>;

/// The basis `1, t, ..., t^(k-1)`. The tower's own basis is that of the products of its roots' powers.
#[derive(Debug)]
pub struct PowerBasis {
    pub prime: SmallPrime,
    /// The coordinates of `t^k`.
    pub overflow: Vec<i32>,
    /// The degrees of the extensions, from the top.
    degrees: Vec<usize>,
    /// The change of basis. A single extension needs none, as `t` is its root.
    change: Option<Change>,
    /// The tower itself, without its compact form.
    tower: Extension,
}

/// The matrices that take coordinates from one basis to the other.
#[derive(Debug)]
struct Change {
    to_tower: SquareMatrix,
    to_powers: SquareMatrix,
}

impl PowerBasis {
    /// The prime field and the degree over it, if the tower stands on a small prime.
    pub fn measure(tower: &Extension) -> Option<(SmallPrime, usize)> {
        let prime = levels(tower).last()?.base.as_small_prime()?;
        Some((prime, levels(tower).map(Extension::degree).product()))
    }

    /// The tower as the field that a user has named.
    pub fn tower(&self, budget: &Budget) -> Result<AnyField> {
        let Extension { base, name, modulus, .. } = self.tower.clone();
        Extension::new(base, &name, modulus, false, budget).map(AnyField::new)
    }

    /// The basis of the powers of a generator, or `None` if no generator turns up.
    pub fn new(tower: &Extension, prime: SmallPrime, budget: &Budget) -> Result<Option<Self>> {
        let degrees = Vec::from_iter(levels(tower).map(Extension::degree));
        let k = degrees.iter().product();
        let mut basis =
            Self { prime, overflow: vec![0; k], degrees, change: None, tower: tower.clone() };
        if let [_] = basis.degrees[..] {
            basis.overflow = basis.coordinates(&tower.negate(&tower.modulus[..k].to_vec()));
            return Ok(Some(basis));
        }
        let mut random = StdRng::seed_from_u64(0);
        for _ in 0..TRIALS {
            let t = random_element(tower, &mut random);
            let mut power = tower.one();
            let mut powers = Vec::new();
            for _ in 0..k {
                powers.push(basis.coordinates(&power));
                power = tower.multiply(&power, &t, budget)?;
            }
            let to_tower = Vec::from_iter((0..k).map(|i| powers.iter().map(|p| p[i]).collect()));
            if let Some(to_powers) = inverse_matrix(&prime, to_tower.clone(), budget)? {
                basis.change = Some(Change { to_tower, to_powers });
                basis.overflow = basis.coordinates(&power);
                return Ok(Some(basis));
            }
        }
        Ok(None)
    }

    pub fn degree(&self) -> usize {
        self.overflow.len()
    }

    /// The number of elements.
    pub fn size(&self) -> f64 {
        f64::from(self.prime.prime()).powi(self.degree() as i32)
    }

    /// The coordinates of an element of the tower, padded with zeros.
    pub fn read<const K: usize>(&self, element: &[Scalar]) -> [i32; K] {
        let mut coordinates = [0; K];
        self.flatten(element, &self.degrees, &mut coordinates[..self.degree()]);
        match &self.change {
            Some(change) => self.apply(&change.to_powers, &coordinates),
            None => coordinates,
        }
    }

    /// The inverse of [`PowerBasis::read`].
    pub fn write<const K: usize>(&self, coordinates: &[i32; K]) -> Vec<Scalar> {
        let nest = |all: &[i32; K]| self.nest(&all[..self.degree()], &self.degrees);
        match &self.change {
            Some(change) => nest(&self.apply(&change.to_tower, coordinates)),
            None => nest(coordinates),
        }
    }

    fn coordinates(&self, element: &[Scalar]) -> Vec<i32> {
        self.read::<GREATEST_DEGREE>(element)[..self.degree()].to_vec()
    }

    fn flatten(&self, element: &[Scalar], degrees: &[usize], coordinates: &mut [i32]) {
        if let [_] = degrees {
            for (coordinate, c) in coordinates.iter_mut().zip(element) {
                let residue = i32::try_from(UBig::inside(c)).expect("it is below the prime");
                *coordinate = self.prime.centre(residue);
            }
            return;
        }
        let size = coordinates.len() / degrees[0];
        for (part, c) in coordinates.chunks_mut(size).zip(element) {
            self.flatten(Vec::inside(c), &degrees[1..], part);
        }
    }

    fn nest(&self, coordinates: &[i32], degrees: &[usize]) -> Vec<Scalar> {
        let used = coordinates.iter().rposition(|&c| c != 0).map_or(0, |last| last + 1);
        if let [_] = degrees {
            return coordinates[..used].iter().map(|c| self.prime.to_scalar(c)).collect();
        }
        let size = coordinates.len() / degrees[0];
        let parts = coordinates.chunks(size).take(used.div_ceil(size));
        parts.map(|part| self.nest(part, &degrees[1..]).into_scalar()).collect()
    }

    fn apply<const K: usize>(&self, matrix: &SquareMatrix, vector: &[i32; K]) -> [i32; K] {
        let mut image = [0; K];
        for (value, row) in image.iter_mut().zip(matrix) {
            let products = row.iter().zip(vector).map(|(&a, &b)| i128::from(a) * i128::from(b));
            *value = self.prime.reduce_sum(products.sum());
        }
        image
    }
}

fn levels(tower: &Extension) -> impl Iterator<Item = &Extension> {
    successors(Some(tower), |level| level.base.as_kind())
}
