//! The image of a result modulo one prime, and the reduction of rational numbers modulo a prime.

use dashu_int::UBig;
use dashu_ratio::RBig;

use super::number_field::NumberField;
use super::places::Splitting;
use crate::field::{CommutativeRing, Scalar, SmallPrime};
use crate::groebner::Slots;
use crate::linalg::MatrixContext;
use crate::run::{Budget, Result};

/// The coefficients of some polynomials modulo a prime. It refers to no table and no run, so it
/// may as well come from a file or from another machine.
#[derive(Clone, Debug, PartialEq)]
pub struct Image {
    pub prime: u32,
    /// The residues of least absolute value, for each polynomial. Over a number field they are
    /// coordinates.
    pub residues: Vec<Vec<i32>>,
}

impl Image {
    pub fn field(&self) -> SmallPrime {
        SmallPrime::new(self.prime)
    }

    /// An image that came from a file or a worker. It is `None` unless the lists have these `lengths`,
    /// and hold residues.
    pub fn checked(prime: u32, residues: Vec<Vec<i32>>, lengths: &[usize]) -> Option<Self> {
        let is_sound = residues.iter().map(Vec::len).eq(lengths.iter().copied())
            && residues.iter().all(|list| Self::are_residues(prime, list));
        is_sound.then_some(Self { prime, residues })
    }

    pub fn are_residues(prime: u32, list: &[i32]) -> bool {
        list.iter().map(|residue| residue.unsigned_abs()).max().unwrap_or(0) <= prime / 2
    }

    /// The image that has these values at each place of a prime.
    pub fn of_values(
        splitting: &Splitting,
        values: Vec<Slots<SmallPrime>>,
        context: MatrixContext,
    ) -> Result<Self> {
        Ok(Self {
            prime: splitting.field().prime(),
            residues: splitting.coordinates(values, context)?,
        })
    }

    /// The image that has these elements of the number field [modulo](NumberField::modulo) the prime.
    pub fn of_elements(field: &NumberField, prime: SmallPrime, lists: &[Vec<Scalar>]) -> Self {
        let residues = lists.iter().map(|list| field.coordinates_modulo(prime, list)).collect();
        Self { prime: prime.prime(), residues }
    }
}

/// The images of rational numbers, or `None` if the prime divides a denominator.
pub fn residues(
    field: SmallPrime,
    rationals: &[RBig],
    budget: &Budget,
) -> Result<Option<Vec<i32>>> {
    // One inversion serves all, by Montgomery's trick. First each numerator is multiplied by the
    // denominators before it.
    let mut terms = Vec::with_capacity(rationals.len());
    let mut product = 1;
    // Neighbours often share their denominator.
    let mut latest = (&UBig::ONE, 1);
    for (i, rational) in rationals.iter().enumerate() {
        budget.check_at(i)?;
        if rational.denominator() != latest.0 {
            latest = (rational.denominator(), field.integer(rational.denominator().as_ibig()));
        }
        terms.push((field.product(field.integer(rational.numerator()), product), latest.1));
        product = field.product(product, latest.1);
    }
    budget.check()?;
    let Some(mut inverse) = field.inverse(product) else { return Ok(None) };
    let mut residues = vec![0; terms.len()];
    for (residue, (numerator, denominator)) in residues.iter_mut().zip(terms).rev() {
        *residue = field.product(numerator, inverse);
        inverse = field.product(inverse, denominator);
    }
    Ok(Some(residues))
}
