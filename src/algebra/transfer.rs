//! Copies of polynomials in another table of monomials.
//!
//! A monomial is a number that is valid in one table only, and a computation adds many monomials to its table. So a
//! computation works on a copy of its input, and its result is exported to a fresh table.

use super::{Algebra, Polynomial, System};
use crate::field::Field;
use crate::monomial::{Exponents, Monoid, Monomial, Power, Translation, entry};
use crate::run::{Budget, Result, bad_input};

impl<F: Field, M: Monoid> System<F, M> {
    pub fn copy_of_table(&self, budget: &Budget) -> Result<M> {
        budget.reserve(self.algebra.monomials.bytes())?;
        Ok(self.algebra.monomials.clone())
    }

    /// A copy for a computation to work on, if the budget has room for it.
    pub fn working_copy(&self, budget: &Budget) -> Result<Self> {
        let algebra = self.algebra.on(self.copy_of_table(budget)?);
        let mut polynomials = Vec::with_capacity(self.polynomials.len());
        for (i, p) in self.polynomials.iter().enumerate() {
            budget.check_at(i)?;
            budget.reserve(p.len() * size_of::<(Monomial, F::Element)>())?;
            polynomials.push(p.clone());
        }
        Ok(Self { algebra, polynomials })
    }

    /// The leading monomials of the polynomials. Fails if one of the polynomials is zero.
    pub fn leads(&self) -> Result<Vec<Monomial>> {
        if let Some(i) = self.polynomials.iter().position(Polynomial::is_zero) {
            return Err(bad_input!(
                "polynomial number {} is zero, and has no leading monomial",
                i + 1
            ));
        }
        Ok(self.polynomials.iter().map(Polynomial::lead).collect())
    }
}

impl<F: Field> System<F, Exponents> {
    /// A copy under the ordering that is usually quickest, for a question that does not depend on the ordering.
    pub fn under_grevlex(&self, budget: &Budget) -> Result<Self> {
        let monomials = &self.algebra.monomials;
        let mut algebra = self.algebra.on(Exponents::new(monomials.ordering().fastest()));
        let polynomials = algebra.import(monomials, &self.polynomials, budget)?;
        Ok(Self { algebra, polynomials })
    }
}

impl<F: Field, M: Monoid> Algebra<F, M> {
    /// Copies `polynomials` into this algebra `from` another table of the same variables, which may have another
    /// ordering.
    pub fn import(
        &mut self,
        from: &M,
        polynomials: &[Polynomial<F>],
        budget: &Budget,
    ) -> Result<Vec<Polynomial<F>>> {
        self.import_as(polynomials, budget, |m| Some(from.powers_of(m)))
    }

    /// Copies `polynomials` into this algebra, and replaces each monomial by the product that `powers_of` gives for
    /// it. A term is left out if `powers_of` gives `None`.
    pub fn import_as(
        &mut self,
        polynomials: &[Polynomial<F>],
        budget: &Budget,
        mut powers_of: impl FnMut(Monomial) -> Option<Vec<Power>>,
    ) -> Result<Vec<Polynomial<F>>> {
        self.import_by(polynomials, budget, &mut powers_of)
    }

    /// The body of [`Algebra::import_as`], which is compiled once for all its callers.
    fn import_by(
        &mut self,
        polynomials: &[Polynomial<F>],
        budget: &Budget,
        powers_of: &mut dyn FnMut(Monomial) -> Option<Vec<Power>>,
    ) -> Result<Vec<Polynomial<F>>> {
        let mut images: Vec<Option<Option<Monomial>>> = Vec::new();
        let mut pace = budget.pace();
        let mut imported = Vec::with_capacity(polynomials.len());
        for p in polynomials {
            let mut terms = Vec::with_capacity(p.len());
            for (m, c) in p.terms() {
                let image = entry(&mut images, m, None);
                if image.is_none() {
                    budget.check()?;
                    let interned = powers_of(m).map(|powers| self.monomials.intern(&powers));
                    *image = Some(interned.transpose()?);
                }
                if let Some(m) = image.flatten() {
                    terms.push((m, c.clone()));
                }
                pace.step(self.field.cost(c))?;
            }
            imported.push(self.sum(terms, budget)?);
        }
        Ok(imported)
    }

    /// The `polynomials` as a system with a new table, which holds only the monomials that they use.
    pub fn export(
        &self,
        mut polynomials: Vec<Polynomial<F>>,
        budget: &Budget,
    ) -> Result<System<F, M>> {
        let mut algebra = self.emptied();
        let mut translation = Translation::new(&self.monomials);
        for p in &mut polynomials {
            debug_assert!(p.is_well_formed(&self.field, &self.monomials));
            for m in &mut p.monomials {
                let known = algebra.monomials.count();
                *m = translation.image(*m, &mut algebra.monomials)?;
                if algebra.monomials.count() > known {
                    budget.check()?;
                }
            }
        }
        Ok(System { algebra, polynomials })
    }
}
