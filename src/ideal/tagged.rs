//! Makes polynomials carry their cofactors through a computation.
//!
//! Generator `f_i` is replaced by `f_i + e_i`, where the [tag](crate::monomial) `e_i` is a new symbol below all
//! monomials. A combination of the generators with cofactors `c_i` then has the further terms `c_i e_i`. So
//! after any reduction or completion, the tagged terms of a result are its *log*, the vector of its cofactors.

use crate::algebra::{Algebra, Polynomial};
use crate::field::Field;
use crate::monomial::{Monoid, ONE};
use crate::run::{Budget, Result};

/// Polynomials that each end with a tag of their own, and the algebra that has these tags.
pub struct Tagged<F: Field, M> {
    pub algebra: Algebra<F, M>,
    pub polynomials: Vec<Polynomial<F>>,
}

impl<F: Field, M: Monoid> Tagged<F, M> {
    /// Gives each of the `polynomials` its tag. An `inert` tag only records cofactors. Other tags may also lead
    /// a member of a basis, so that a completion finds the syzygies too.
    pub fn new(
        plain: &Algebra<F, M>,
        polynomials: &[Polynomial<F>],
        inert: bool,
        budget: &Budget,
    ) -> Result<Self> {
        let leads =
            Vec::from_iter(polynomials.iter().map(|p| p.monomials.first().copied().unwrap_or(ONE)));
        let mut algebra = plain.on(plain.monomials.tagged(&leads, inert)?);
        let mut polynomials = algebra.import(&plain.monomials, polynomials, budget)?;
        for (i, p) in polynomials.iter_mut().enumerate() {
            budget.check_at(i)?;
            let tag = algebra.monomials.tag(i);
            p.push(algebra.monomials.intern(&[tag])?, algebra.field.one());
        }
        Ok(Self { algebra, polynomials })
    }

    /// Whether all terms of `p` have a tag, which means that its cofactors combine the generators to zero.
    pub fn is_syzygy(&self, p: &Polynomial<F>) -> bool {
        p.monomials.first().is_none_or(|&m| self.algebra.monomials.cofactor_powers(m).is_some())
    }

    /// Returns the untagged terms of each polynomial, in the `plain` algebra.
    pub fn untagged(
        &self,
        polynomials: &[Polynomial<F>],
        plain: &mut Algebra<F, M>,
        budget: &Budget,
    ) -> Result<Vec<Polynomial<F>>> {
        let table = &self.algebra.monomials;
        plain.import_as(polynomials, budget, |m| match table.cofactor_powers(m) {
            Some(_) => None,
            None => Some(table.powers_of(m)),
        })
    }

    /// Returns the tagged terms of each polynomial as a vector of cofactors, in the algebra `logs`.
    pub fn logs(
        &self,
        polynomials: &[Polynomial<F>],
        logs: &mut Algebra<F, M>,
        budget: &Budget,
    ) -> Result<Vec<Polynomial<F>>> {
        logs.import_as(polynomials, budget, |m| self.algebra.monomials.cofactor_powers(m))
    }
}
