//! Polynomials as descending lists of nonzero terms: the operations that take one pass.

use std::cmp::Ordering;

use super::exponents::Monomials;
use super::numbers::Numbers;
use crate::arith::CommutativeRing;
use crate::run::{Budget, Result};

/// The work of starting an operation, with its allocations.
pub const WORK_OF_A_CALL: usize = 12;
/// The work of making one term.
pub const WORK_OF_A_TERM: usize = 2;

pub type SparseTerm<M, N> = (<M as Monomials>::Key, <N as CommutativeRing>::Element);

/// Arithmetic on lists of terms, with one way to store monomials.
#[derive(Clone, Copy)]
pub struct TermArithmetic<'a, M, N> {
    pub monomials: M,
    pub numbers: N,
    pub parameters: usize,
    pub budget: &'a Budget,
}

impl<M: Monomials, N: Numbers> TermArithmetic<'_, M, N> {
    fn count_pass(self, terms: usize) -> Result<()> {
        self.budget.count(WORK_OF_A_CALL + WORK_OF_A_TERM * terms)
    }

    /// The lcm of the monomials, which has the degree in each parameter.
    pub fn degrees(self, a: &[SparseTerm<M, N>]) -> M::Key {
        a.iter().fold(M::Key::default(), |lcm, (m, _)| self.monomials.lcm(&lcm, m))
    }

    /// The normalised gcd of all terms of some nonzero polynomials.
    pub fn common_term(self, polynomials: &[&[SparseTerm<M, N>]]) -> Result<SparseTerm<M, N>> {
        let terms = polynomials.iter().flat_map(|p| p.iter().rev());
        let mut monomial = polynomials[0][0].0.clone();
        for (m, _) in terms.clone() {
            if monomial == M::Key::default() {
                break;
            }
            monomial = self.monomials.gcd(&monomial, m);
        }
        // The leads come first, as one polynomial may well have a content that the other lacks.
        let leads = polynomials.iter().map(|p| &p[0]);
        Ok((monomial, self.numbers.content(leads.chain(terms).map(|(_, c)| c), self.budget)?))
    }

    pub fn sum(
        self,
        a: Vec<SparseTerm<M, N>>,
        b: Vec<SparseTerm<M, N>>,
    ) -> Result<Vec<SparseTerm<M, N>>> {
        self.count_pass((a.len() + b.len()) / 2)?;
        let mut sum = Vec::with_capacity(a.len() + b.len());
        let [mut a, mut b] = [a, b].map(Vec::into_iter);
        while let ([x, ..], [y, ..]) = (a.as_slice(), b.as_slice()) {
            match x.0.cmp(&y.0) {
                Ordering::Greater => sum.extend(a.next()),
                Ordering::Less => sum.extend(b.next()),
                Ordering::Equal => {
                    let c = self.numbers.add(&x.1, &y.1, self.budget)?;
                    b.next();
                    if let Some((m, _)) = a.next()
                        && !self.numbers.is_zero(&c)
                    {
                        sum.push((m, c));
                    }
                }
            }
        }
        sum.extend(a);
        sum.extend(b);
        Ok(sum)
    }

    /// The sum of terms that come in any order, and may repeat or vanish.
    pub fn collected(self, mut terms: Vec<SparseTerm<M, N>>) -> Result<Vec<SparseTerm<M, N>>> {
        self.count_pass(terms.len())?;
        terms.sort_unstable_by(|a, b| b.0.cmp(&a.0));
        let mut sum: Vec<SparseTerm<M, N>> = Vec::with_capacity(terms.len());
        for (m, c) in terms {
            match sum.last_mut() {
                Some(like) if like.0 == m => like.1 = self.numbers.add(&like.1, &c, self.budget)?,
                _ => sum.push((m, c)),
            }
        }
        sum.retain(|(_, c)| !self.numbers.is_zero(c));
        Ok(sum)
    }

    pub fn times_term(
        self,
        a: &[SparseTerm<M, N>],
        (m, c): &SparseTerm<M, N>,
    ) -> Result<Vec<SparseTerm<M, N>>> {
        self.count_pass(a.len())?;
        let is_one = *c == self.numbers.one();
        let mut product = Vec::with_capacity(a.len());
        for (n, d) in a {
            let coefficient =
                if is_one { d.clone() } else { self.numbers.multiply(c, d, self.budget)? };
            // An extension that is no field has zero divisors.
            if !self.numbers.is_zero(&coefficient) {
                product.push((self.monomials.product(m, n), coefficient));
            }
        }
        Ok(product)
    }

    /// The quotient of `a` by a normalised term, if that divides it.
    pub fn over_term(
        self,
        a: &[SparseTerm<M, N>],
        (m, c): &SparseTerm<M, N>,
    ) -> Result<Option<Vec<SparseTerm<M, N>>>> {
        let mut pace = self.budget.pace();
        let mut quotient = Vec::with_capacity(a.len());
        for (n, d) in a {
            pace.step(N::length(c) * N::length(d))?;
            let monomial = self.monomials.quotient(n, m);
            let Some(term) = monomial.zip(self.numbers.quotient(d.clone(), c, self.budget)?) else {
                return Ok(None);
            };
            quotient.push(term);
        }
        self.count_pass(a.len())?;
        Ok(Some(quotient))
    }

    pub fn derivative(self, a: &[SparseTerm<M, N>], by: usize) -> Result<Vec<SparseTerm<M, N>>> {
        self.count_pass(a.len())?;
        let mut derivative = Vec::new();
        for (m, c) in a {
            let exponent = self.monomials.exponent(m, by);
            if exponent == 0 {
                continue;
            }
            let c =
                self.numbers.multiply(c, &self.numbers.integer(&exponent.into()), self.budget)?;
            if !self.numbers.is_zero(&c) {
                let lower = self.monomials.quotient(m, &self.monomials.power(by, 1));
                derivative.push((lower.expect("the parameter occurs"), c));
            }
        }
        Ok(derivative)
    }

    pub fn exponents(self, m: &M::Key) -> impl Iterator<Item = u32> {
        (0..self.parameters).map(move |parameter| self.monomials.exponent(m, parameter))
    }
}
