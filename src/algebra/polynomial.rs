use crate::field::Field;
use crate::monomial::{Monoid, Monomial};
use crate::run::Result;

/// Nonzero terms, descending. The monomials are numbers in the table of an algebra.
#[derive(Clone, Debug)]
pub struct Polynomial<F: Field> {
    pub monomials: Vec<Monomial>,
    pub coefficients: Vec<F::Element>,
}

impl<F: Field> Polynomial<F> {
    pub fn zero() -> Self {
        Self { monomials: Vec::new(), coefficients: Vec::new() }
    }

    /// The sum of `terms`, which may come in any order, repeat or vanish.
    pub fn sum(field: &F, monomials: &impl Monoid, mut terms: Vec<(Monomial, F::Element)>) -> Self {
        terms.sort_by(|a, b| monomials.compare(b.0, a.0));
        terms.dedup_by(|later, kept| {
            let same = later.0 == kept.0;
            if same {
                kept.1 = field.add(&kept.1, &later.1);
            }
            same
        });
        terms.into_iter().filter(|(_, c)| !field.is_zero(c)).collect()
    }

    pub fn is_zero(&self) -> bool {
        self.monomials.is_empty()
    }

    pub fn len(&self) -> usize {
        self.monomials.len()
    }

    /// The leading monomial of a nonzero polynomial.
    pub fn lead(&self) -> Monomial {
        self.monomials[0]
    }

    pub fn terms(&self) -> impl Iterator<Item = (Monomial, &F::Element)> {
        self.monomials.iter().copied().zip(&self.coefficients)
    }

    pub fn into_terms(self) -> impl Iterator<Item = (Monomial, F::Element)> {
        self.monomials.into_iter().zip(self.coefficients)
    }

    /// Appends a term below all others.
    pub fn push(&mut self, m: Monomial, c: F::Element) {
        self.monomials.push(m);
        self.coefficients.push(c);
    }

    /// The product with a nonzero `factor`.
    pub fn scaled(mut self, field: &F, factor: &F::Element) -> Self {
        self.coefficients.iter_mut().for_each(|c| *c = field.multiply(c, factor));
        self
    }

    pub fn negated(mut self, field: &F) -> Self {
        self.coefficients.iter_mut().for_each(|c| *c = field.negate(c));
        self
    }

    pub fn monic(self, field: &F) -> Result<Self> {
        let Some(lead) = self.coefficients.first().filter(|&lead| *lead != field.one()) else {
            return Ok(self);
        };
        let inverse = field.invert(lead)?;
        Ok(self.scaled(field, &inverse))
    }
}

impl<F: Field> PartialEq for Polynomial<F> {
    fn eq(&self, other: &Self) -> bool {
        self.monomials == other.monomials && self.coefficients == other.coefficients
    }
}

/// The terms must be nonzero and descending.
impl<F: Field> FromIterator<(Monomial, F::Element)> for Polynomial<F> {
    fn from_iter<I: IntoIterator<Item = (Monomial, F::Element)>>(terms: I) -> Self {
        let (monomials, coefficients) = terms.into_iter().unzip();
        Self { monomials, coefficients }
    }
}
