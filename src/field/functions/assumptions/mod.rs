//! The polynomials in the parameters that a computation has taken to be nonzero.
//!
//! Sums and products commute with putting values for the parameters, and so does a quotient unless
//! its divisor vanishes there. So a computation stays right wherever all that it divided by is
//! nonzero. Its budget collects those elements as they come; [`Nonzero`] is their tidy form.

mod factors;

use std::any::Any;
use std::cmp::Ordering;

use factors::Factors;

use super::{Fraction, Functions, Terms};
use crate::field::notation::{write_product, write_sum};
use crate::field::{CommutativeRing, Scalar, Stored};
use crate::run::{Assumption, Assumptions, Budget, Result};

/// The assumption that the numerator of `element` does not vanish.
struct NonzeroNumerator {
    /// The field is noted because a method may also compute in other fields than the user's, such as
    /// modulo a prime.
    field: Functions,
    element: Fraction,
}

impl Assumption for NonzeroNumerator {
    fn compare(&self, other: &dyn Any) -> Ordering {
        let Some(other) = other.downcast_ref::<Self>() else { return Ordering::Less };
        if self.field == other.field {
            return self.element.cmp(&other.element);
        }
        format!("{:?}", self.field).cmp(&format!("{:?}", other.field))
    }
}

impl Functions {
    /// Notes that the result may be wrong where the numerator of `a` vanishes.
    pub fn assume_nonzero(&self, a: &Fraction, budget: &Budget) -> Result<()> {
        budget.notes().assume(|assumed| self.add_numerator(a, assumed));
        budget.check()
    }

    /// Adds the numerator of `a` to what is `assumed` to be nonzero.
    pub fn add_numerator(&self, a: &Fraction, assumed: &mut Assumptions) {
        if self.degree(a) > 0 {
            assumed.insert(NonzeroNumerator { field: self.clone(), element: a.clone() });
        }
    }

    /// Adds the denominator of `a` to what is `assumed` to be nonzero.
    pub fn add_denominator(
        &self,
        a: &Fraction,
        assumed: &mut Assumptions,
        budget: &Budget,
    ) -> Result<()> {
        if !a.is_polynomial() {
            let [_, denominator] = self.terms(a);
            self.add_numerator(&self.of_polynomial(denominator, budget)?, assumed);
        }
        Ok(())
    }

    /// A polynomial as an element of the field. Its terms descend under grevlex.
    pub fn of_polynomial(&self, terms: Terms, budget: &Budget) -> Result<Fraction> {
        let one = vec![(vec![0; self.names.len()], self.base.one())];
        self.of_coprime_terms([terms, one], budget)
    }
}

fn degree(terms: &Terms) -> u64 {
    terms.iter().map(|(exponents, _)| degree_of_monomial(exponents)).max().unwrap_or(0)
}

fn degree_of_monomial(exponents: &[u32]) -> u64 {
    exponents.iter().copied().map(u64::from).sum()
}

/// Polynomials in the parameters that must not vanish. None is constant, or a multiple of another by
/// a constant. They ascend by degree and length, and their terms descend under grevlex.
#[derive(Clone, Debug, PartialEq)]
pub struct Nonzero {
    field: Functions,
    polynomials: Vec<Terms>,
}

impl Eq for Nonzero {}

impl Nonzero {
    /// Tidies up what is `assumed` in the `field`. The product of the polynomials keeps its zeros.
    pub(crate) fn of(field: &Functions, assumed: &Assumptions, budget: &Budget) -> Result<Self> {
        let mut factors = Factors::new(field);
        for own in assumed.of_kind::<NonzeroNumerator>().filter(|own| own.field == *field) {
            let [numerator, _] = field.terms(&own.element);
            factors.insert(numerator, budget)?;
        }
        Ok(Self { field: field.clone(), polynomials: factors.refined(budget)? })
    }

    /// Whether nothing was assumed.
    pub fn is_empty(&self) -> bool {
        self.polynomials.is_empty()
    }

    /// The polynomials as texts, each of which is written only when it is asked for.
    pub fn texts(&self) -> impl ExactSizeIterator<Item = String> {
        self.polynomials.iter().map(|terms| {
            let names = &self.field.names;
            let monomial = |exponents: &[u32]| write_product(names.iter().zip(exponents.to_vec()));
            let mut text = String::new();
            write_sum(
                &self.field.base,
                terms.iter().map(|(m, c)| (monomial(m), c.clone())),
                &mut text,
            );
            text
        })
    }

    pub(crate) fn polynomials(&self) -> &[Terms] {
        &self.polynomials
    }

    /// The polynomials as elements of the field.
    pub(crate) fn scalars(&self, budget: &Budget) -> Result<Vec<Scalar>> {
        let element = |terms: &Terms| self.field.of_polynomial(terms.clone(), budget);
        self.polynomials.iter().map(|terms| element(terms).map(Stored::into_scalar)).collect()
    }
}
