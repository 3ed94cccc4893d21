//! Writes members of an ideal in terms of its generators, and checks such representations.
//!
//! A *log* is the vector of the cofactors in such a representation (Evans, 2005). In a free algebra the
//! cofactors stand on both sides. There a log is a polynomial in which each term has one further letter, which
//! stands for a generator. Logs are found by reducing with a basis of [tagged](super::tagged) generators.

use super::tagged::Tagged;
use crate::algebra::{Algebra, Polynomial, System};
use crate::field::Field;
use crate::groebner::PolynomialList;
use crate::linalg::MatrixField;
use crate::monomial::{Monoid, Multiplier, Power};
use crate::run::{Budget, Result, bad_input};
use crate::strategy::{self, EngineMonoid, Request};

/// [`combine`] collects like terms whenever its list has grown by this factor, and by this many terms. That
/// bounds the memory, without a sort after every product.
const GROWTH_BEFORE_COLLECTING: usize = 4;
const TERMS_BEFORE_COLLECTING: usize = 1000;

/// Finds the cofactors that write polynomials in terms of the `generators`.
pub struct CofactorSearch<'a, F: Field, M> {
    pub generators: System<F, M>,
    /// The free module, or the free algebra with further letters, in which the logs are written.
    pub log_algebra: Algebra<F, M>,
    pub request: Request<'a>,
}

/// The result of a reduction with cofactors. Each polynomial is its remainder plus the combination of the
/// generators that its log describes.
pub struct WithCofactors<F: Field> {
    pub remainders: PolynomialList<F>,
    pub logs: Vec<Polynomial<F>>,
}

impl<F: Field> WithCofactors<F> {
    fn first_nonmember(&self) -> Option<usize> {
        self.remainders.polynomials.iter().position(|p| !p.is_zero())
    }
}

impl<F: MatrixField, M: EngineMonoid> CofactorSearch<'_, F, M> {
    /// Computes the normal form of each of the `queries`, and a log of the difference between the two.
    pub fn membership(&mut self, queries: Vec<Polynomial<F>>) -> Result<WithCofactors<F>> {
        if self.quicker_algebra().is_none() {
            return self.reduce_in(self.generators.algebra.emptied(), &queries);
        }
        let budget = self.request.context.budget;
        let System { algebra, polynomials } = &mut self.generators;
        let request = Request { head_only: false, ..self.request };
        let remainders =
            strategy::normal_forms(algebra, polynomials.clone(), queries.clone(), request)?;
        let mut members = Vec::new();
        for (p, remainder) in queries.iter().zip(&remainders.polynomials) {
            members.push(algebra.difference(p.clone(), remainder.clone(), budget)?);
        }
        let found = self.reduce_members(&members)?;
        if found.first_nonmember().is_some() {
            // The degree bound was enough for these remainders, but not for their logs. One run that finds both
            // keeps them consistent.
            return self.reduce_in(self.generators.algebra.emptied(), &queries);
        }
        Ok(WithCofactors { logs: found.logs, remainders })
    }

    /// Computes a log of each of the `members` of the ideal. A polynomial outside the ideal is an error.
    pub fn logs(&mut self, members: &[Polynomial<F>]) -> Result<Vec<Polynomial<F>>> {
        let found = self.reduce_members(members)?;
        match found.first_nonmember() {
            None => Ok(found.logs),
            Some(_) if found.remainders.truncated => {
                Err(bad_input!("the degree bound is too low for these logs"))
            }
            Some(i) => Err(bad_input!("polynomial number {} is not in the ideal", i + 1)),
        }
    }

    /// Reduces polynomials that are expected to lie in the ideal, under grevlex if that is allowed and quicker.
    fn reduce_members(&mut self, members: &[Polynomial<F>]) -> Result<WithCofactors<F>> {
        if let Some(quicker) = self.quicker_algebra() {
            let found = self.reduce_in(quicker, members)?;
            // A degree bound may cut off under grevlex what it leaves under the ring's own ordering.
            if !found.remainders.truncated || found.first_nonmember().is_none() {
                return Ok(found);
            }
        }
        self.reduce_in(self.generators.algebra.emptied(), members)
    }

    /// Returns the algebra under grevlex, if that is allowed and quicker than its own ordering. A log is an
    /// identity between polynomials, so it may be sought under any ordering.
    fn quicker_algebra(&self) -> Option<Algebra<F, M>> {
        let algebra = &self.generators.algebra;
        if algebra.commutation.is_some() {
            return None;
        }
        Some(algebra.on(algebra.monomials.quicker()?))
    }

    /// Computes remainders and logs together, from one basis of the tagged generators under the ordering of
    /// `algebra`.
    fn reduce_in(
        &mut self,
        mut algebra: Algebra<F, M>,
        queries: &[Polynomial<F>],
    ) -> Result<WithCofactors<F>> {
        let context = self.request.context;
        let budget = context.budget;
        let System { algebra: own, polynomials: generators } = &mut self.generators;
        let (plan, is_exact) =
            strategy::plan_normal_forms(own, generators, queries, self.request.max_degree);
        let generators = algebra.import(&own.monomials, generators, budget)?;
        let mut tagged = Tagged::new(&algebra, &generators, true, budget)?;
        let mut input = std::mem::take(&mut tagged.polynomials);
        input.extend(tagged.algebra.import(&own.monomials, queries, budget)?);
        let reduced = strategy::compute(&plan, &mut tagged.algebra, input, context)?;

        let remainders = PolynomialList {
            polynomials: tagged.untagged(&reduced.polynomials, own, budget)?,
            truncated: reduced.truncated && !is_exact,
        };
        // Reduction subtracts multiples of the generators, so the tagged terms are the negatives of the
        // cofactors.
        let logs = tagged.logs(&reduced.polynomials, &mut self.log_algebra, budget)?;
        Ok(WithCofactors {
            remainders,
            logs: logs.into_iter().map(|log| log.negated(&own.field)).collect(),
        })
    }
}

/// Computes the combination of the `generators` that a `log` describes. The log has its monomials in `table`.
/// This function only multiplies and adds, so it checks a log independently of the search for it.
pub fn combine<F: Field, M: Monoid>(
    algebra: &mut Algebra<F, M>,
    generators: &[Polynomial<F>],
    table: &M,
    log: &Polynomial<F>,
    budget: &Budget,
) -> Result<Polynomial<F>> {
    let mut terms = Vec::new();
    let mut collected = 0;
    for (m, c) in log.terms() {
        budget.check()?;
        let (position, by) = read_log_monomial(&table.powers_of(m), &mut algebra.monomials)?;
        let Some(generator) = generators.get(position) else {
            return Err(bad_input!("the log names more than the {} polynomials", generators.len()));
        };
        let multiple = Polynomial::from(algebra.multiple(by, generator, budget)?);
        terms.extend(multiple.scaled(&algebra.field, c, budget)?.into_terms());
        if terms.len() > GROWTH_BEFORE_COLLECTING * collected + TERMS_BEFORE_COLLECTING {
            terms = algebra.sum(terms, budget)?.into_terms().collect();
            collected = terms.len();
        }
    }
    algebra.sum(terms, budget)
}

/// Splits a monomial of a log into the position of the generator that it names, and the multiplier of that
/// generator.
fn read_log_monomial<M: Monoid>(
    powers: &[Power],
    monomials: &mut M,
) -> Result<(usize, Multiplier)> {
    let n = monomials.variables();
    let mut tags = powers.iter().enumerate().filter(|(_, power)| power.variable as usize >= n);
    let (place, position) = match (tags.next(), tags.next()) {
        (Some((place, unit_vector)), None) if M::COMMUTATIVE => {
            (place, unit_vector.exponent as usize - 1)
        }
        (Some((place, letter)), None) if letter.exponent == 1 => {
            (place, letter.variable as usize - n)
        }
        _ => return Err(bad_input!("each term of a log must name exactly one polynomial")),
    };
    let left = monomials.intern(&powers[..place])?;
    let right = monomials.intern(&powers[place + 1..])?;
    Ok((position, Multiplier { left, right }))
}
