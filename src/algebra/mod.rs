//! Polynomials and their products.

mod homogeneous;
mod polynomial;

use std::borrow::Cow;

pub use homogeneous::Homogenisation;
pub use polynomial::Polynomial;
use rustc_hash::FxHashMap;

use crate::field::Field;
use crate::monomial::{Monoid, Monomial, Multiplier, ONE, Translation};
use crate::run::{Budget, Result};

/// The algebra of a monoid over a field.
#[derive(Clone)]
pub struct Algebra<F, M> {
    pub field: F,
    pub monomials: M,
}

/// A list of polynomials with the algebra whose table they refer to.
#[derive(Clone)]
pub struct System<F: Field, M> {
    pub algebra: Algebra<F, M>,
    pub polynomials: Vec<Polynomial<F>>,
}

/// A multiple of a polynomial, which shares its coefficients where the algebra allows.
pub struct Multiple<'a, F: Field> {
    pub monomials: Vec<Monomial>,
    pub coefficients: Cow<'a, [F::Element]>,
}

impl<F: Field> From<Multiple<'_, F>> for Polynomial<F> {
    fn from(multiple: Multiple<'_, F>) -> Self {
        Self { monomials: multiple.monomials, coefficients: multiple.coefficients.into_owned() }
    }
}

impl<F: Field, M: Monoid> Algebra<F, M> {
    pub fn emptied(&self) -> Self {
        Self { field: self.field.clone(), monomials: self.monomials.emptied() }
    }

    /// The sum of `terms`, which may come in any order, repeat or vanish.
    pub fn sum(&self, mut terms: Vec<(Monomial, F::Element)>) -> Polynomial<F> {
        terms.sort_by(|a, b| self.monomials.compare(b.0, a.0));
        terms.dedup_by(|later, kept| {
            let same = later.0 == kept.0;
            if same {
                kept.1 = self.field.add(&kept.1, &later.1);
            }
            same
        });
        terms.into_iter().filter(|(_, c)| !self.field.is_zero(c)).collect()
    }

    pub fn term(&self, m: Monomial, c: F::Element) -> Polynomial<F> {
        self.sum(vec![(m, c)])
    }

    pub fn multiple<'a>(
        &mut self,
        by: Multiplier,
        p: &'a Polynomial<F>,
    ) -> Result<Multiple<'a, F>> {
        let mut monomials = vec![ONE; p.len()];
        self.monomials.multiply_all(by, &p.monomials, &mut monomials)?;
        Ok(Multiple { monomials, coefficients: Cow::Borrowed(&p.coefficients) })
    }

    pub fn product(
        &mut self,
        a: &Polynomial<F>,
        b: &Polynomial<F>,
        budget: &Budget,
    ) -> Result<Polynomial<F>> {
        let (mut sums, mut pace) = (FxHashMap::default(), budget.pace());
        for (m, c) in a.terms() {
            let multiple = self.multiple(Multiplier::left(m), b)?;
            for (&m, d) in multiple.monomials.iter().zip(multiple.coefficients.iter()) {
                self.field.add_product(sums.entry(m).or_insert_with(|| self.field.zero()), c, d);
                pace.step(self.field.cost(c) + self.field.cost(d))?;
            }
        }
        Ok(self.sum(sums.into_iter().collect()))
    }

    /// Brings polynomials over from another table of the same variables, in any ordering.
    pub fn import(
        &mut self,
        from: &M,
        polynomials: &[Polynomial<F>],
    ) -> Result<Vec<Polynomial<F>>> {
        let mut translation = Translation::new(from);
        let mut import = |p: &Polynomial<F>| {
            let terms =
                p.terms().map(|(m, c)| Ok((translation.image(m, &mut self.monomials)?, c.clone())));
            let terms = terms.collect::<Result<_>>()?;
            Ok(self.sum(terms))
        };
        polynomials.iter().map(&mut import).collect()
    }

    /// A system that keeps, of this table, only the monomials that `polynomials` use.
    pub fn export(&self, mut polynomials: Vec<Polynomial<F>>) -> Result<System<F, M>> {
        let mut algebra = self.emptied();
        let mut translation = Translation::new(&self.monomials);
        for m in polynomials.iter_mut().flat_map(|p| &mut p.monomials) {
            *m = translation.image(*m, &mut algebra.monomials)?;
        }
        Ok(System { algebra, polynomials })
    }

    pub fn degree(&self, p: &Polynomial<F>) -> u32 {
        p.monomials.iter().map(|&m| self.monomials.degree(m)).max().unwrap_or(0)
    }
}
