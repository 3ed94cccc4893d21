//! The gcd by the primitive remainder sequence (Collins, 1967), one variable at a time.
//!
//! Its coefficients swell, but it needs no points and no luck. So it serves when interpolation fails.

use super::Gcds;
use crate::arith::multivariate::{MultivariateRing, SparsePoly};
use crate::run::Result;

impl<N: Gcds> MultivariateRing<'_, N> {
    /// The normalised gcd of two nonzero polynomials.
    pub fn gcd_by_remainders(self, a: &SparsePoly<N>, b: &SparsePoly<N>) -> Result<SparsePoly<N>> {
        let degrees = [a, b].map(|p| self.degrees(p));
        let Some(x) = (0..self.parameters).rfind(|&x| degrees[0][x] > 0 || degrees[1][x] > 0)
        else {
            return self.common_term(a, b);
        };
        let (content_of_a, mut a) = self.split_content(a, x)?;
        let (content_of_b, mut b) = self.split_content(b, x)?;
        let content = self.gcd(&content_of_a, &content_of_b)?;
        while !b.is_constant() {
            let remainder = self.pseudo_remainder(a, &b, x)?;
            if remainder.is_zero() {
                return self.normalised(self.multiply(&b, &content)?);
            }
            a = b;
            (_, b) = self.split_content(&remainder, x)?;
            // A primitive part without this variable is a constant, unless the coefficients have zero
            // divisors.
            if self.degrees(&b)[x] == 0 {
                break;
            }
        }
        Ok(content)
    }

    /// The normalised gcd of two polynomials that are not both zero.
    pub fn gcd(self, a: &SparsePoly<N>, b: &SparsePoly<N>) -> Result<SparsePoly<N>> {
        Ok(self.common_factor(a, b)?.map_or_else(|| self.one(), |[gcd, ..]| gcd))
    }

    /// The nonzero coefficients in the last parameter that occurs, with their powers, descending.
    fn coefficients_in(self, a: &SparsePoly<N>, x: usize) -> Result<Vec<(u32, SparsePoly<N>)>> {
        let mut numbers = a.coefficients().cloned();
        let mut coefficients = Vec::new();
        for like in self.monomials(a).chunk_by(|m, n| m[x] == n[x]) {
            let others = Vec::from_iter(like.iter().map(|m| &m[..x]));
            let own = numbers.by_ref().take(like.len()).collect();
            coefficients.push((like[0][x], self.of_terms(&others, own)?));
        }
        Ok(coefficients)
    }

    fn split_content(self, a: &SparsePoly<N>, x: usize) -> Result<(SparsePoly<N>, SparsePoly<N>)> {
        let mut content = SparsePoly::<N>::default();
        for (_, c) in self.coefficients_in(a, x)? {
            content = self.gcd(&content, &c)?;
        }
        let rest = self.cancel(a, &content)?;
        Ok((content, rest))
    }

    fn pseudo_remainder(
        self,
        mut a: SparsePoly<N>,
        b: &SparsePoly<N>,
        x: usize,
    ) -> Result<SparsePoly<N>> {
        let (degree, lead) = self.coefficients_in(b, x)?.remove(0);
        let minus_one = self.numbers.negate(&self.numbers.one());
        let mut shift = vec![0; x + 1];
        while let Some((power, top)) = self.coefficients_in(&a, x)?.into_iter().next()
            && power >= degree
        {
            shift[x] = power - degree;
            let factor = self.multiply(&top, &self.term(minus_one.clone(), &shift))?;
            a = self.sum_of_products(&[[&a, &lead], [&factor, b]])?;
        }
        Ok(a)
    }
}
