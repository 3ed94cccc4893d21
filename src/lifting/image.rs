//! Rational numbers, and their images modulo a prime.

use dashu_int::UBig;
use dashu_ratio::RBig;

use crate::algebra::{Algebra, Commutation, Polynomial, System};
use crate::field::{Field, Rationals, SmallPrime};
use crate::matrix::{Coefficients, Shape, split};
use crate::monomial::Monoid;
use crate::run::{Budget, Result};

/// The coefficients of some polynomials modulo a prime. It refers to no table and no run, so it
/// could as well come from a file or from another machine.
#[derive(Clone, Debug, PartialEq)]
pub struct Image {
    pub prime: u32,
    /// Per polynomial; of least absolute value.
    pub residues: Vec<Vec<i32>>,
}

impl Image {
    pub fn field(&self) -> SmallPrime {
        SmallPrime::new(self.prime)
    }

    /// The image of the polynomials with these `shapes`, at the end of a run.
    pub fn of_result(coefficients: Coefficients<SmallPrime>, shapes: &[Shape]) -> Self {
        Self { prime: coefficients.field.prime(), residues: coefficients.into_those_of(shapes) }
    }
}

/// The input of a computation over the rationals.
pub struct RationalInput {
    pub shapes: Vec<Shape>,
    /// By slot. If there are rules, theirs come last.
    coefficients: Vec<Vec<RBig>>,
    rules: Option<Commutation<Rationals>>,
}

impl RationalInput {
    pub fn new<F: Field, M>(
        algebra: &Algebra<F, M>,
        polynomials: Vec<Polynomial<F>>,
        basis_size: usize,
        budget: &Budget,
    ) -> Result<Self> {
        let rational = |c: &F::Element| {
            algebra.field.as_rational(c).expect("the field is the rationals").clone()
        };
        let (shapes, slots) = split(&algebra.field, polynomials, basis_size, budget)?;
        let mut coefficients = Vec::new();
        for slot in slots {
            budget.check()?;
            coefficients.push(slot.iter().map(rational).collect());
        }
        let mut rules = None;
        if let Some(commutation) = &algebra.commutation {
            let own = Vec::from_iter(commutation.coefficients().map(rational));
            rules = Some(commutation.with_coefficients(own.clone()));
            coefficients.push(own);
        }
        Ok(Self { shapes, coefficients, rules })
    }

    /// An [image](RationalInput::image) of this input as polynomials. There are no rules.
    pub fn system<M: Monoid>(&self, image: Image, monomials: M) -> System<SmallPrime, M> {
        let field = image.field();
        let terms = self.shapes.iter().zip(image.residues);
        let polynomials = terms.map(|(shape, own)| shape.polynomial(&field, own)).collect();
        System { algebra: Algebra::new(field, monomials), polynomials }
    }

    /// `None` if the prime divides a numerator or a denominator.
    pub fn image(&self, prime: u32, budget: &Budget) -> Result<Option<Image>> {
        let mut image = Image { prime, residues: Vec::with_capacity(self.coefficients.len()) };
        for rationals in &self.coefficients {
            match residues(image.field(), rationals, budget)? {
                Some(residues) if !residues.contains(&0) => image.residues.push(residues),
                _ => return Ok(None),
            }
        }
        Ok(Some(image))
    }

    /// The start of a run on an [image](RationalInput::image) of this input.
    pub fn start(&self, mut image: Image) -> Coefficients<SmallPrime> {
        let rules = self.rules.as_ref();
        let rules =
            rules.map(|rules| rules.with_coefficients(image.residues.pop().unwrap_or_default()));
        Coefficients::new(image.field(), image.residues, rules)
    }
}

/// The images of rational numbers, or `None` if the prime divides a denominator.
pub fn residues(
    field: SmallPrime,
    rationals: &[RBig],
    budget: &Budget,
) -> Result<Option<Vec<i32>>> {
    // Neighbours often share their denominator.
    let mut denominator = &UBig::ONE;
    let mut inverse = 1;
    let mut residues = Vec::with_capacity(rationals.len());
    for (i, rational) in rationals.iter().enumerate() {
        budget.check_at(i)?;
        if rational.denominator() != denominator {
            denominator = rational.denominator();
            let Some(own) = field.inverse(field.integer(denominator.as_ibig())) else {
                return Ok(None);
            };
            inverse = own;
        }
        residues.push(field.product(field.integer(rational.numerator()), inverse));
    }
    budget.check()?;
    Ok(Some(residues))
}
