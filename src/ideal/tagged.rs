//! Polynomials that record their cofactors.
//!
//! Each gets a [tag](crate::monomial) of its own as a last term. Whatever is then done to the
//! polynomials is done to the tags, whose terms are therefore the log of the result.

use crate::algebra::{Algebra, Polynomial};
use crate::field::Field;
use crate::monomial::{Monoid, ONE};
use crate::run::{Budget, Result};

pub struct Tagged<F: Field, M> {
    pub algebra: Algebra<F, M>,
    pub polynomials: Vec<Polynomial<F>>,
}

impl<F: Field, M: Monoid> Tagged<F, M> {
    /// Tags that are not `inert` may lead, so that a basis holds the syzygies too.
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

    /// Whether `p` has tags and nothing else.
    pub fn is_syzygy(&self, p: &Polynomial<F>) -> bool {
        p.monomials.first().is_none_or(|&m| self.algebra.monomials.cofactor_powers(m).is_some())
    }

    /// The terms without a tag, in the `plain` algebra.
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

    /// The terms with a tag, in the algebra of logs.
    pub fn logs(
        &self,
        polynomials: &[Polynomial<F>],
        logs: &mut Algebra<F, M>,
        budget: &Budget,
    ) -> Result<Vec<Polynomial<F>>> {
        logs.import_as(polynomials, budget, |m| self.algebra.monomials.cofactor_powers(m))
    }
}
