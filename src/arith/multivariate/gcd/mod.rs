//! Greatest common divisors of sparse polynomials, by interpolation (Zippel, 1979).
//!
//! An image in each variable bounds the degree of the gcd in it. Mostly that shows the two to be
//! coprime, or suggests that one divides the other. Otherwise the smallest of the gcd and the two
//! cofactors, the *target*, is interpolated. A common divisor that meets the bounds is the gcd, so luck
//! affects the time alone.
//!
//! | Part | Job |
//! |---|---|
//! | `problem` | the bounds on the degrees, and the choice of the target |
//! | `weights`, `operand`, `zippel` | the interpolation in a finite field |
//! | `by_primes` | gcds over the integers, from their images modulo primes |
//! | `remainders` | the remainder sequence, for when every attempt is unlucky |

mod by_primes;
mod operand;
mod problem;
mod remainders;
mod weights;
mod zippel;

pub use by_primes::LiftedTerms;
pub use problem::{Images, Plan};
use problem::{Target, Variable};

use super::sparse::WORK_OF_A_CALL;
use super::{MultivariateRing, Numbers, SparsePoly};
use crate::arith::{Draws, ImageField, Univariate, WordPrimes};
use crate::run::Result;

/// After this many unlucky attempts the field is taken to have too few points.
const MOST_ATTEMPTS: usize = 12;
/// The allocations of an attempt take this much work for each variable.
const WORK_OF_A_VARIABLE: usize = 30;

/// The normalised gcd and the two cofactors, or `None` if the gcd is 1.
pub type CommonFactor<N> = Option<[SparsePoly<N>; 3]>;

/// Coefficients over which gcds can be found.
pub trait Gcds: Numbers {
    /// Makes one attempt at the gcd, which gives `None` if its points or primes were unlucky.
    fn attempt(search: &mut Search<Self>) -> Result<Option<CommonFactor<Self>>>;
}

/// The search for the gcd of two polynomials with several terms.
pub struct Search<'a, N: Numbers> {
    pub ring: MultivariateRing<'a, N>,
    pub pair: [&'a SparsePoly<N>; 2],
    pub variables: &'a [Variable],
    pub draws: Draws,
    pub primes: WordPrimes,
    pub is_first_attempt: bool,
}

impl<N: Gcds> MultivariateRing<'_, N> {
    /// The gcd and the cofactors of two polynomials, at most one of which is zero.
    pub fn common_factor(self, a: &SparsePoly<N>, b: &SparsePoly<N>) -> Result<CommonFactor<N>> {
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

    fn search(self, a: &SparsePoly<N>, b: &SparsePoly<N>) -> Result<CommonFactor<N>> {
        if a.is_zero() || b.is_zero() || a == b {
            let gcd = self.normalised(if a.is_zero() { b } else { a }.clone())?;
            let unit = |p: &SparsePoly<N>| -> Result<SparsePoly<N>> {
                let Some(lead) = p.coefficients().next() else { return Ok(p.clone()) };
                let unit = self.numbers.quotient(lead.clone(), gcd.lead(), self.budget)?;
                Ok(unit.map(|unit| self.constant(unit)).unwrap_or_default())
            };
            let [a, b] = [unit(a)?, unit(b)?];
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

    /// The gcd of two polynomials of several terms, by interpolation. It is `None` if every attempt is
    /// unlucky.
    pub fn by_images(
        self,
        a: &SparsePoly<N>,
        b: &SparsePoly<N>,
    ) -> Result<Option<CommonFactor<N>>> {
        self.budget.reserve((a.len() + b.len()) * self.parameters * size_of::<u32>())?;
        let variables = &problem::variables(self, [a, b]);
        let draws = Draws::default();
        let mut search = Search {
            ring: self,
            pair: [a, b],
            variables,
            draws,
            primes: WordPrimes::default(),
            is_first_attempt: true,
        };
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

impl<N: Numbers> MultivariateRing<'_, N> {
    /// Divides `a` and `b` by their `gcd`. The result is `None` if that is 1, or does not divide both.
    fn with_cofactors(
        self,
        gcd: SparsePoly<N>,
        [a, b]: [&SparsePoly<N>; 2],
    ) -> Result<CommonFactor<N>> {
        if self.is_one(&gcd) {
            return Ok(None);
        }
        let Some(a) = self.quotient(a, &gcd)? else { return Ok(None) };
        Ok(self.quotient(b, &gcd)?.map(|b| [gcd, a, b]))
    }

    /// Divides a nonzero polynomial by the gcd of its terms, and normalises it.
    fn primitive(self, a: SparsePoly<N>) -> Result<SparsePoly<N>> {
        let content = self.common_term(&a, &a)?;
        self.normalised(if self.is_one(&content) { a } else { self.cancel(&a, &content)? })
    }
}

impl<'a, N: Numbers> Search<'a, N> {
    fn images<'f, F: ImageField>(
        &mut self,
        field: &'f F,
        image: impl Fn(&N::Element) -> F::Element,
    ) -> Result<Images<'f, F>>
    where
        'a: 'f,
    {
        let ring = Univariate::new(field, self.ring.budget);
        let coefficients = self.pair.map(|p| p.coefficients().map(&image).collect());
        Images::new(ring, self.variables, coefficients, &mut self.draws)
    }

    /// The gcd and the cofactors, if the `candidate` times some term is the target. Otherwise the
    /// attempt has failed.
    pub fn verified(
        &self,
        plan: &Plan,
        candidate: SparsePoly<N>,
    ) -> Result<Option<CommonFactor<N>>> {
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

    /// Makes an attempt in a field that contains the coefficients. `image` and `preimage` lead into
    /// that field and back.
    pub fn in_field<F: ImageField>(
        &mut self,
        field: &F,
        image: impl Fn(&N::Element) -> F::Element,
        preimage: impl Fn(F::Element) -> Option<N::Element>,
    ) -> Result<Option<CommonFactor<N>>> {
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
