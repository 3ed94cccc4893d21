//! A polynomial as a sorted list of terms.
//!
//! Monomials and coefficients lie in separate vectors, because a monomial multiple of a polynomial usually has the
//! same coefficients, and its image modulo a prime the same monomials.

use crate::field::Field;
use crate::monomial::{Monoid, Monomial};
use crate::run::{Budget, Result, rearrange, sort_by};

/// A list of terms with at most this many sorted runs gets a stable sort, which only has to merge them. Most sums
/// are of that kind.
const MOST_RUNS_TO_MERGE: usize = 8;

/// A polynomial, as its nonzero terms in descending order. The monomials are numbers in the table of an algebra.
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
    pub fn sum(
        field: &F,
        monomials: &impl Monoid,
        mut terms: Vec<(Monomial, F::Element)>,
        budget: &Budget,
    ) -> Result<Self> {
        let descending = |a: &(Monomial, _), b: &(Monomial, _)| monomials.compare(b.0, a.0);
        let runs =
            1 + terms.windows(2).filter(|pair| descending(&pair[0], &pair[1]).is_gt()).count();
        if runs > MOST_RUNS_TO_MERGE {
            let own = Vec::from_iter(terms.iter().map(|&(m, _)| m));
            rearrange(&mut terms, monomials.descending_order(&own, 1, budget)?);
        } else if runs > 1 {
            sort_by(&mut terms, descending);
        }
        let mut sum = Self {
            monomials: Vec::with_capacity(terms.len()),
            coefficients: Vec::with_capacity(terms.len()),
        };
        let mut pace = budget.pace();
        let mut terms = terms.into_iter().peekable();
        while let Some((m, mut c)) = terms.next() {
            while let Some((_, d)) = terms.next_if(|like| like.0 == m) {
                c = field.add(&c, &d, budget)?;
                pace.step(field.cost(&c))?;
            }
            if !field.is_zero(&c) {
                sum.push(m, c);
            }
        }
        Ok(sum)
    }

    pub fn is_zero(&self) -> bool {
        self.monomials.is_empty()
    }

    pub fn len(&self) -> usize {
        self.monomials.len()
    }

    /// Whether the terms are nonzero and descending, as they must be.
    pub fn is_well_formed(&self, field: &F, monomials: &impl Monoid) -> bool {
        self.monomials.len() == self.coefficients.len()
            && self.monomials.is_sorted_by(|&a, &b| monomials.compare(a, b).is_gt())
            && !self.coefficients.iter().any(|c| field.is_zero(c))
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

    /// Appends a term, which must be nonzero and less than all others.
    pub fn push(&mut self, m: Monomial, c: F::Element) {
        self.monomials.push(m);
        self.coefficients.push(c);
    }

    /// The product with a nonzero `factor`.
    pub fn scaled(mut self, field: &F, factor: &F::Element, budget: &Budget) -> Result<Self> {
        let mut pace = budget.pace();
        for c in &mut self.coefficients {
            *c = field.multiply(c, factor, budget)?;
            pace.step(field.cost(c))?;
        }
        Ok(self)
    }

    pub fn negated(mut self, field: &F) -> Self {
        for c in &mut self.coefficients {
            *c = field.negate(c);
        }
        self
    }

    pub fn monic(self, field: &F, budget: &Budget) -> Result<Self> {
        match self.coefficients.first() {
            Some(lead) if *lead != field.one() => {
                let inverse = field.invert(lead, budget)?;
                self.scaled(field, &inverse, budget)
            }
            _ => Ok(self),
        }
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::field::SmallPrime;
    use crate::monomial::{Exponents, MonomialOrdering};

    #[test]
    fn a_sum_sorts_its_terms_and_drops_those_that_cancel() {
        let field = SmallPrime::new(7);
        let mut table = Exponents::new(MonomialOrdering::lex(&[0, 1]));
        let [x, y, yy] = [[1, 0], [0, 1], [0, 2]].map(|u| table.intern_exponents(&u, 0).unwrap());
        let terms = vec![(y, 3), (yy, 1), (x, 2), (y, 3), (x, 1), (y, 1)];
        let budget = &Budget::default();
        let p = Polynomial::sum(&field, &table, terms, budget).unwrap();
        assert_eq!(p, Polynomial::from_iter([(x, 3), (yy, 1)]));
        assert!(p.is_well_formed(&field, &table));
        // 3 * -2 = 1 modulo 7.
        assert_eq!(p.monic(&field, budget).unwrap(), Polynomial::from_iter([(x, 1), (yy, -2)]));
    }
}
