//! Greatest common divisors of polynomials in the parameters.
//!
//! An image in each variable bounds the degree of the gcd in it (`problem`). Mostly that shows the
//! two to be coprime, or suggests that one divides the other. Otherwise the smallest of the gcd and
//! the two cofactors is interpolated (`zippel`). A common divisor that meets the bounds is the gcd,
//! so luck affects the time alone.

mod by_primes;
mod number_fields;
mod operand;
mod problem;
mod remainders;
mod univariate;
mod weights;
mod zippel;

use super::images::{Draws, ImageField, Montgomery};
use super::sparse::WORK_OF_A_CALL;
use super::tables::{self, Tables};
use problem::{Images, Plan, Target, Variable};
use univariate::Univariate;

use super::multivariate::{ParameterRing, Polynomial};
use super::numbers::{Numbers, Residues, Scalars};
use crate::run::Result;

/// After this many unlucky attempts the field is taken to have too few points.
const MOST_ATTEMPTS: usize = 12;
/// A larger prime field mostly has enough points, and is quicker than its extension.
const WORTH_A_TRY: u64 = 1 << 13;
/// In units of work: the allocations of an attempt, for each variable.
const WORK_OF_A_VARIABLE: usize = 30;

/// The normalised gcd and the two cofactors, or `None` if the gcd is 1.
pub type Factors<N> = Option<[Polynomial<N>; 3]>;

/// Coefficients over which gcds can be found.
pub trait Gcds: Numbers {
    /// `None` with bad luck.
    fn attempt(search: &mut Search<Self>) -> Result<Option<Factors<Self>>>;
}

/// The search for the gcd of two polynomials with several terms.
pub struct Search<'a, N: Numbers> {
    ring: ParameterRing<'a, N>,
    pair: [&'a Polynomial<N>; 2],
    variables: &'a [Variable],
    draws: Draws,
    /// How far below 2^62 the latest modulus is.
    gap: u64,
    is_first_attempt: bool,
}

impl<N: Gcds> ParameterRing<'_, N> {
    /// At most one of the two is zero.
    pub fn common_factor(self, a: &Polynomial<N>, b: &Polynomial<N>) -> Result<Factors<N>> {
        if self.is_one(a) || self.is_one(b) {
            return Ok(None);
        }
        self.budget.count(WORK_OF_A_CALL)?;
        match self.search(a, b) {
            // An extension that is no field is reported when the user's own division meets it.
            // Here nothing cancels instead, and the fraction is still right.
            Err(fault) if fault.is_not_invertible() => Ok(None),
            factors => factors,
        }
    }

    fn search(self, a: &Polynomial<N>, b: &Polynomial<N>) -> Result<Factors<N>> {
        if a.is_zero() || b.is_zero() || a == b {
            let gcd = self.normalised(if a.is_zero() { b } else { a }.clone())?;
            let unit = |p: &Polynomial<N>| {
                let lead = p.coefficients().next().cloned();
                let unit = lead.and_then(|lead| self.numbers.quotient(lead, gcd.lead()));
                unit.map(|unit| self.constant(unit)).unwrap_or_default()
            };
            let [a, b] = [unit(a), unit(b)];
            return Ok(Some([gcd, a, b]));
        }
        if a.len() == 1 || b.len() == 1 {
            return self.with_cofactors(self.common_term(a, b)?, [a, b]);
        }
        match self.by_images(a, b)? {
            Some(factors) => Ok(factors),
            None => self.with_cofactors(self.gcd_by_remainders(a, b)?, [a, b]),
        }
    }

    /// For polynomials of several terms. `None` if every attempt is unlucky.
    pub(super) fn by_images(
        self,
        a: &Polynomial<N>,
        b: &Polynomial<N>,
    ) -> Result<Option<Factors<N>>> {
        self.budget.reserve((a.len() + b.len()) * self.parameters * size_of::<u32>())?;
        let variables = &problem::variables(self, [a, b]);
        let draws = Draws::default();
        let mut search =
            Search { ring: self, pair: [a, b], variables, draws, gap: 0, is_first_attempt: true };
        for _ in 0..MOST_ATTEMPTS {
            self.budget.count(WORK_OF_A_VARIABLE * variables.len())?;
            if let Some(factors) = N::attempt(&mut search)? {
                return Ok(Some(factors));
            }
            search.is_first_attempt = false;
        }
        Ok(None)
    }
}

impl<N: Numbers> ParameterRing<'_, N> {
    /// `None` for 1, and for what does not divide both.
    fn with_cofactors(self, gcd: Polynomial<N>, [a, b]: [&Polynomial<N>; 2]) -> Result<Factors<N>> {
        if self.is_one(&gcd) {
            return Ok(None);
        }
        let Some(a) = self.quotient(a, &gcd)? else { return Ok(None) };
        Ok(self.quotient(b, &gcd)?.map(|b| [gcd, a, b]))
    }

    /// A nonzero polynomial over the gcd of its terms, normalised.
    fn primitive(self, a: Polynomial<N>) -> Result<Polynomial<N>> {
        let content = self.common_term(&a, &a)?;
        self.normalised(if self.is_one(&content) { a } else { self.cancel(&a, &content)? })
    }
}

impl<'a, N: Numbers> Search<'a, N> {
    fn images<F: ImageField>(
        &mut self,
        field: F,
        image: impl Fn(&N::Number) -> F::Number,
    ) -> Result<Images<'a, F>> {
        let ring = Univariate { field, budget: self.ring.budget };
        let coefficients = self.pair.map(|p| p.coefficients().map(&image).collect());
        Images::new(ring, self.variables, coefficients, &mut self.draws)
    }

    /// The factors, if the `candidate` is the target but for a term.
    fn verified(&self, plan: &Plan, candidate: Polynomial<N>) -> Result<Option<Factors<N>>> {
        let ring = self.ring;
        let common = ring.common_term(self.pair[0], self.pair[1])?;
        if plan.target == Target::Gcd && plan.is_trivial() {
            return ring.with_cofactors(common, self.pair).map(Some);
        }
        let candidate = ring.primitive(candidate)?;
        let with_common = |p| if ring.is_one(&common) { Ok(p) } else { ring.multiply(&p, &common) };
        let Target::Cofactor(i) = plan.target else {
            return Ok(ring.with_cofactors(with_common(candidate)?, self.pair)?.map(Some));
        };
        let Some(multiple) = ring.quotient(self.pair[i], &candidate)? else { return Ok(None) };
        let lead = ring.leading_term(&multiple);
        let gcd = with_common(ring.primitive(multiple)?)?;
        let Some(other) = ring.quotient(self.pair[1 - i], &gcd)? else { return Ok(None) };
        let own = ring.multiply(&candidate, &ring.cancel(&lead, &ring.leading_term(&gcd))?)?;
        Ok(Some(Some(if i == 0 { [gcd, own, other] } else { [gcd, other, own] })))
    }

    /// An attempt in a field that contains the coefficients.
    fn in_field<F: ImageField>(
        &mut self,
        field: F,
        image: impl Fn(&N::Number) -> F::Number,
        preimage: impl Fn(F::Number) -> Option<N::Number>,
    ) -> Result<Option<Factors<N>>> {
        let images = self.images(field, image)?;
        let Some(plan) = images.plan()? else { return Ok(None) };
        if plan.is_trivial() {
            return self.verified(&plan, self.ring.one());
        }
        let Some(found) = images.interpolate(&plan, self.ring.parameters, &mut self.draws)? else {
            return Ok(None);
        };
        let Some(coefficients) = found.coefficients.into_iter().map(preimage).collect() else {
            return Ok(None);
        };
        self.verified(&plan, self.ring.of_terms(&found.monomials, coefficients)?)
    }
}

impl Gcds for Residues<'_> {
    fn attempt(search: &mut Search<Self>) -> Result<Option<Factors<Self>>> {
        let Self { p, field } = search.ring.numbers;
        if p > tables::MOST_ELEMENTS as u64 || p > WORTH_A_TRY && search.is_first_attempt {
            let field = Montgomery::new(p);
            return search.in_field(field, |&c| field.of_words(&[c]), |c| Some(field.residue(c)));
        }
        let Some(tables) = Tables::of(field, search.ring.budget)? else { return Ok(None) };
        search.in_field(&*tables, |&c| tables.of_residue(c), |c| tables.to_residue(c))
    }
}

impl Gcds for Scalars<'_> {
    fn attempt(search: &mut Search<Self>) -> Result<Option<Factors<Self>>> {
        let scalars = search.ring.numbers;
        if scalars.field.characteristic().is_zero() {
            return search.in_number_field();
        }
        match Tables::of(scalars.field, scalars.budget)? {
            Some(tables) => {
                search.in_field(&*tables, |c| tables.of_scalar(c), |c| tables.to_scalar(c))
            }
            None => search.in_field(scalars, Clone::clone, Some),
        }
    }
}
