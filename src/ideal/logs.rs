//! Logs, which write polynomials in terms of generators.
//!
//! A log is a vector of cofactors. In a free algebra it is a polynomial with one further letter in
//! each term, which stands for a generator.

use super::tagged::Tagged;
use crate::algebra::{Algebra, Polynomial, System};
use crate::field::Field;
use crate::groebner::PolynomialList;
use crate::linalg::MatrixField;
use crate::monomial::{Monoid, Multiplier, Power};
use crate::run::{Budget, Result, bad_input};
use crate::strategy::{self, EngineMonoid, Request};

/// A sum is collected once it has grown by this factor, and by this many terms.
const GROWTH_BEFORE_COLLECTING: usize = 4;
const TERMS_BEFORE_COLLECTING: usize = 1000;

/// Finds logs in some generators.
pub struct CofactorSearch<'a, F: Field, M> {
    pub generators: System<F, M>,
    /// Where the logs go.
    pub log_algebra: Algebra<F, M>,
    pub request: Request<'a>,
}

/// Polynomials as their remainders plus what their logs combine to.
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
    /// The normal forms of `queries`, and the logs of what they lose on the way.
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
            // The bound allows these remainders, but not their logs.
            return self.reduce_in(self.generators.algebra.emptied(), &queries);
        }
        Ok(WithCofactors { logs: found.logs, remainders })
    }

    /// The logs of `members` of the ideal. It fails on any other polynomial.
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

    /// A log holds under any ordering, so it may be sought under the quickest.
    fn quicker_algebra(&self) -> Option<Algebra<F, M>> {
        let algebra = &self.generators.algebra;
        if algebra.commutation.is_some() {
            return None;
        }
        Some(algebra.on(algebra.monomials.quicker()?))
    }

    /// Remainders and logs together, from one basis of the tagged generators under the ordering
    /// of `algebra`.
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
        // Reduction has subtracted the tags.
        let logs = tagged.logs(&reduced.polynomials, &mut self.log_algebra, budget)?;
        Ok(WithCofactors {
            remainders,
            logs: logs.into_iter().map(|log| log.negated(&own.field)).collect(),
        })
    }
}

/// The checker of logs: it only multiplies and adds. `log` has its monomials in `table`.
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

/// The position of the generator that a monomial of a log names, and what it is multiplied by.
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
