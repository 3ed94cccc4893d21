//! A number field as a vector space over Q. The rationals are the one of degree 1.
//!
//! The basis consists of the products of powers of the roots, and the first root's vary fastest.
//! A list of elements is stored by coordinates: all first ones, then all second ones, and so on.

use dashu_ratio::RBig;

use super::image::residues;
use crate::field::{AnyField, Extension, Field, Scalar, SmallPrime, Stored};
use crate::run::{Budget, Result};

/// The search for a prime that splits grows with the cube of the degree.
const GREATEST_DEGREE: usize = 128;

pub struct NumberField {
    /// The monic polynomial of each extension, from the first, by coordinates over Q.
    pub moduli: Vec<Vec<RBig>>,
    /// The degrees of those polynomials.
    degrees: Vec<usize>,
}

impl NumberField {
    /// The number field, or `None` for any other field and if the degree is too great for a lifting.
    pub fn of(field: &AnyField) -> Option<Self> {
        if field.is_rationals() {
            return Some(Self { moduli: Vec::new(), degrees: Vec::new() });
        }
        let extension = field.as_kind::<Extension>()?;
        let mut tower = Self::of(&extension.base)?;
        tower.moduli.push(tower.coordinates(&extension.modulus));
        tower.degrees.push(extension.degree());
        (tower.degree() <= GREATEST_DEGREE).then_some(tower)
    }

    /// The tower with these polynomials, or `None` unless each has the length of a polynomial over the
    /// fields before it.
    pub fn of_moduli(moduli: Vec<Vec<RBig>>) -> Option<Self> {
        let mut tower = Self { moduli: Vec::new(), degrees: Vec::new() };
        for modulus in moduli {
            let below = tower.degree();
            (modulus.len() >= 2 * below && modulus.len().is_multiple_of(below)).then_some(())?;
            tower.degrees.push(modulus.len() / below - 1);
            tower.moduli.push(modulus);
        }
        Some(tower)
    }

    pub fn degree(&self) -> usize {
        self.degrees.iter().product()
    }

    pub fn coordinates(&self, elements: &[Scalar]) -> Vec<RBig> {
        flatten(&self.degrees, elements, RBig::ZERO, |c| RBig::inside(c).clone())
    }

    pub fn elements(&self, coordinates: Vec<RBig>) -> Vec<Scalar> {
        let scalars = coordinates.into_iter().map(Scalar::Rational).collect();
        nest(&self.degrees, scalars, &Scalar::Rational(RBig::ZERO))
    }

    /// The same tower of extensions over GF(p), which need not be a field. It is `None` if the prime
    /// divides a denominator of the polynomials.
    pub fn modulo(&self, prime: SmallPrime, budget: &Budget) -> Result<Option<AnyField>> {
        let mut ring = AnyField::of_characteristic(prime.prime().into())?;
        for (level, modulus) in self.moduli.iter().enumerate() {
            let Some(modulus) = residues(prime, modulus, budget)? else { return Ok(None) };
            let modulus = nest_residues(&self.degrees[..level], prime, &modulus);
            let name = format!("root{level}");
            ring = AnyField::new(Extension::new(ring, &name, modulus, false, budget)?);
        }
        Ok(Some(ring))
    }

    /// [`NumberField::coordinates`] in the ring [modulo](NumberField::modulo) a prime.
    pub fn coordinates_modulo(&self, prime: SmallPrime, elements: &[Scalar]) -> Vec<i32> {
        flatten(&self.degrees, elements, 0, |c| prime.element(c.clone()))
    }

    /// [`NumberField::elements`] in the ring [modulo](NumberField::modulo) a prime.
    pub fn elements_modulo(&self, prime: SmallPrime, coordinates: &[i32]) -> Vec<Scalar> {
        nest_residues(&self.degrees, prime, coordinates)
    }
}

fn flatten<T: Clone>(
    degrees: &[usize],
    elements: &[Scalar],
    zero: T,
    convert: impl Fn(&Scalar) -> T,
) -> Vec<T> {
    let mut coordinates = vec![zero; degrees.iter().product::<usize>() * elements.len()];
    for (i, element) in elements.iter().enumerate() {
        visit(degrees, element, 0, &mut |j, c| coordinates[j * elements.len() + i] = convert(c));
    }
    coordinates
}

/// Calls `show` with each stored coordinate of the element and its position, counted from `first`.
fn visit(degrees: &[usize], element: &Scalar, first: usize, show: &mut impl FnMut(usize, &Scalar)) {
    let Some((_, below)) = degrees.split_last() else { return show(first, element) };
    for (power, c) in Vec::inside(element).iter().enumerate() {
        visit(below, c, first + power * below.iter().product::<usize>(), show);
    }
}

fn nest_residues(degrees: &[usize], prime: SmallPrime, coordinates: &[i32]) -> Vec<Scalar> {
    nest(degrees, coordinates.iter().map(|c| prime.to_scalar(c)).collect(), &prime.to_scalar(&0))
}

/// The inverse of [`flatten`].
fn nest(degrees: &[usize], mut scalars: Vec<Scalar>, zero: &Scalar) -> Vec<Scalar> {
    let count = scalars.len() / degrees.iter().product::<usize>();
    let mut zero = zero.clone();
    for &degree in degrees {
        let mut nested = vec![Vec::new(); scalars.len() / degree];
        for (k, c) in scalars.into_iter().enumerate() {
            nested[k / (count * degree) * count + k % count].push(c);
        }
        for polynomial in &mut nested {
            while polynomial.pop_if(|c| *c == zero).is_some() {}
        }
        scalars = nested.into_iter().map(Scalar::Coordinates).collect();
        zero = Scalar::Coordinates(Vec::new());
    }
    scalars
}
