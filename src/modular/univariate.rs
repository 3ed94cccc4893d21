//! Polynomials in one variable over a finite field: ascending coefficients, without trailing zeros.

use std::mem::swap;

use crate::field::{Field, SmallPrime};
use crate::linalg::{MatrixContext, MatrixField};
use crate::run::Result;

/// Vector code forms about this many products in the time of a machine word touched.
const PRODUCTS_PER_WORD: usize = 16;
/// An inverse takes as long as this many machine words touched.
const WORK_OF_AN_INVERSE: usize = 12;

pub type Univariate<F> = Vec<<F as Field>::Element>;

/// The ring of those polynomials, with the context that its arithmetic answers to.
pub struct Univariates<'a, F> {
    pub field: &'a F,
    pub context: MatrixContext<'a>,
}

impl<F: MatrixField> Univariates<'_, F> {
    pub fn trimmed(&self, mut p: Vec<F::Element>) -> Univariate<F> {
        while p.pop_if(|c| self.field.is_zero(c)).is_some() {}
        p
    }

    pub fn add_multiple(
        &self,
        sums: &mut [F::Element],
        factor: &F::Element,
        row: &[F::Element],
    ) -> Result<()> {
        let MatrixContext { kernel, budget, .. } = self.context;
        self.field.add_multiple(sums, (factor, row), kernel, budget)?;
        budget.count(1 + row.len() * self.field.cost(factor) / PRODUCTS_PER_WORD)
    }

    /// `sums[i] + a[i] * b[i]`.
    pub fn plus_products(
        &self,
        mut sums: Vec<F::Element>,
        a: &[F::Element],
        b: &[F::Element],
    ) -> Result<Vec<F::Element>> {
        let MatrixContext { kernel, budget, .. } = self.context;
        self.field.add_products(&mut sums, [a, b], kernel, budget)?;
        budget.count(1 + sums.len() / PRODUCTS_PER_WORD)?;
        Ok(sums)
    }

    /// `a[i] * b[i]`.
    pub fn products(&self, a: &[F::Element], b: &[F::Element]) -> Result<Vec<F::Element>> {
        self.plus_products(vec![self.field.zero(); a.len().min(b.len())], a, b)
    }

    /// The first `length` entries of the sum of the `rows`, each times its factor.
    pub fn combination<'r>(
        &self,
        length: usize,
        terms: impl Iterator<Item = (&'r F::Element, &'r Vec<F::Element>)>,
    ) -> Result<Vec<F::Element>> {
        let terms = terms.filter(|(factor, _)| !self.field.is_zero(factor));
        let terms = Vec::from_iter(terms.map(|(factor, row)| (factor.clone(), &row[..])));
        let mut sum = vec![self.field.zero(); length];
        self.field.add_combination(&mut sum, &terms, self.context)?;
        Ok(sum)
    }

    pub fn scaled(&self, p: &[F::Element], factor: &F::Element) -> Result<Vec<F::Element>> {
        let mut scaled = vec![self.field.zero(); p.len()];
        self.add_multiple(&mut scaled, factor, p)?;
        Ok(scaled)
    }

    pub fn invert(&self, a: &F::Element) -> Result<F::Element> {
        self.context.budget.count(WORK_OF_AN_INVERSE)?;
        self.field.invert(a, self.context.budget)
    }

    /// `p` is not zero.
    pub fn monic(&self, p: &[F::Element]) -> Result<Univariate<F>> {
        self.scaled(p, &self.invert(&p[p.len() - 1])?)
    }

    pub fn value(&self, p: &[F::Element], at: &F::Element) -> Result<F::Element> {
        let mut higher = self.field.zero();
        for c in p.iter().rev() {
            let mut sum = c.clone();
            self.field.add_product(&mut sum, &higher, at, self.context.budget)?;
            higher = sum;
        }
        self.context.budget.count(p.len())?;
        Ok(higher)
    }

    /// `sum + a * b`. It is quickest if `a` is the shorter.
    pub fn plus_product(
        &self,
        mut sum: Univariate<F>,
        a: &[F::Element],
        b: &[F::Element],
    ) -> Result<Univariate<F>> {
        sum.resize(sum.len().max(a.len() + b.len()), self.field.zero());
        for (shift, factor) in a.iter().enumerate() {
            self.add_multiple(&mut sum[shift..], factor, b)?;
        }
        Ok(self.trimmed(sum))
    }

    /// Minus the quotient, and the remainder. The `divisor` is not zero.
    fn divide(
        &self,
        mut rest: Univariate<F>,
        divisor: &[F::Element],
    ) -> Result<[Univariate<F>; 2]> {
        let (lead, lower) = divisor.split_last().expect("the divisor is not zero");
        let inverse = if *lead == self.field.one() { lead.clone() } else { self.invert(lead)? };
        let minus_inverse = self.field.negate(&inverse);
        let mut quotient = Vec::new();
        while let Some(shift) = rest.len().checked_sub(divisor.len()) {
            let top = rest.remove(rest.len() - 1);
            let factor = self.field.multiply(&top, &minus_inverse, self.context.budget)?;
            self.add_multiple(&mut rest[shift..], &factor, lower)?;
            quotient.push(factor);
        }
        quotient.reverse();
        Ok([quotient, self.trimmed(rest)])
    }

    /// The first numerator and denominator in Euclid's algorithm whose quotient is congruent to
    /// `residue`, and of which `is_short` holds, given their numbers of coefficients.
    pub fn fraction(
        &self,
        residue: Univariate<F>,
        modulus: &[F::Element],
        is_short: impl Fn(usize, usize) -> bool,
    ) -> Result<Option<[Univariate<F>; 2]>> {
        let mut previous = [modulus.to_vec(), Vec::new()];
        let mut current = [residue, vec![self.field.one()]];
        while !is_short(current[0].len(), current[1].len()) {
            if current[0].is_empty() {
                return Ok(None);
            }
            let [remainder, factor] = previous;
            let [quotient, remainder] = self.divide(remainder, &current[0])?;
            previous = [remainder, self.plus_product(factor, &quotient, &current[1])?];
            swap(&mut previous, &mut current);
        }
        Ok(Some(current))
    }
}

/// Roots, by the method of Cantor and Zassenhaus. The prime is odd.
impl Univariates<'_, SmallPrime> {
    /// The product of the distinct linear factors of a monic `p`.
    pub fn linear_part(&self, p: &[i32]) -> Result<Vec<i32>> {
        let frobenius = self.power(0, self.field.prime(), p)?;
        self.gcd(p.to_vec(), self.plus_product(frobenius, &[-1], &[0, 1])?)
    }

    /// The roots of a product of distinct linear factors.
    pub fn roots(&self, p: Vec<i32>) -> Result<Vec<i32>> {
        let mut roots = Vec::new();
        let mut factors = vec![p];
        let mut shift = 0;
        while let Some(factor) = factors.pop() {
            if factor.len() <= 2 {
                roots.extend(self.monic(&factor)?.iter().rev().skip(1).map(|c| -c));
                continue;
            }
            // The roots r for which r + shift is a square part from the others.
            shift += 1;
            let character = self.power(shift, self.field.prime() / 2, &factor)?;
            let squares = self.gcd(factor.clone(), self.plus_product(character, &[-1], &[1])?)?;
            let [others, _] = self.divide(factor, &squares)?;
            factors.extend([squares, others]);
        }
        Ok(roots)
    }

    /// `(t + shift)^exponent`, modulo `modulus`.
    fn power(&self, shift: i32, exponent: u32, modulus: &[i32]) -> Result<Vec<i32>> {
        let mut power = vec![1];
        for bit in (0..=exponent.ilog2()).rev() {
            power = self.plus_product(Vec::new(), &power, &power)?;
            if exponent >> bit & 1 == 1 {
                power = self.plus_product(Vec::new(), &[shift, 1], &power)?;
            }
            [_, power] = self.divide(power, modulus)?;
        }
        Ok(power)
    }

    fn gcd(&self, mut a: Vec<i32>, mut b: Vec<i32>) -> Result<Vec<i32>> {
        while !b.is_empty() {
            [_, a] = self.divide(a, &b)?;
            swap(&mut a, &mut b);
        }
        self.monic(&a)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::run::Budget;

    #[test]
    fn the_roots_are_the_zeros() {
        let budget = Budget::default();
        let field = SmallPrime::new(101);
        let ring = Univariates { field: &field, context: MatrixContext::for_tests(&budget) };
        for p in [&[-1, 0, 0, 0, 0, 1][..], &[2, 0, 1], &[0, 0, 3, 1], &[5, 1], &[7, -3, 0, 2, 1]] {
            let mut roots = ring.roots(ring.linear_part(p).unwrap()).unwrap();
            roots.sort_unstable();
            assert_eq!(roots, Vec::from_iter((-50..=50).filter(|x| ring.value(p, x) == Ok(0))));
        }
    }
}
