//! The images of a polynomial in the one variable `t`, at the points of a geometric progression.
//!
//! From one such point to the next, each term is multiplied by a fixed factor. So an image takes one
//! product for each term.

use super::weights::Support;
use crate::arith::{ImageField, Univariate};
use crate::run::Result;

/// One of the two polynomials. Its terms are sorted by the power of `t`, and then by the variables
/// in the order in which Zippel's method interpolates them.
pub struct Operand<C> {
    pub support: Support,
    pub coefficients: Vec<C>,
    powers_of_t: Vec<usize>,
    /// The values of the monomials in the variables that have been interpolated so far.
    pub nodes: Vec<C>,
    /// For each term, whether it differs from the one before it in `t` or in those variables.
    pub is_new: Vec<bool>,
}

/// An operand at one value of the next variable. Its terms that agree in `t` and in the variables
/// so far have been added up.
pub struct Progression<C> {
    /// Each term has its power of `t`, its value at the present point, and its factor to the next
    /// point.
    terms: Vec<(usize, C, C)>,
}

impl<C: Clone> Operand<C> {
    pub fn new(support: Support, coefficients: &[C], weights: &[i64], one: C) -> Self {
        let weighed = support.weighed(weights);
        let least = weighed.iter().copied().min().unwrap_or(0);
        let mut order = Vec::from_iter(0..weighed.len());
        order.sort_by_key(|&term| weighed[term]);
        let powers_of_t = Vec::from_iter(order.iter().map(|&i| (weighed[i] - least) as usize));
        let is_new = |i: usize| i == 0 || powers_of_t[i] != powers_of_t[i - 1];
        let exponents = order.iter().flat_map(|&term| support.vector(term)).copied().collect();
        Self {
            support: Support { exponents, ..support },
            coefficients: order.iter().map(|&term| coefficients[term].clone()).collect(),
            nodes: vec![one; order.len()],
            is_new: (0..order.len()).map(is_new).collect(),
            powers_of_t,
        }
    }

    /// Starts the progression, with these `coefficients` in the place of the operand's own.
    pub fn progression<F>(&self, ring: Univariate<F>, coefficients: &[C]) -> Result<Progression<C>>
    where
        F: ImageField<Element = C>,
    {
        ring.count(2 * coefficients.len())?;
        let mut terms: Vec<(usize, C, C)> = Vec::new();
        for (i, c) in coefficients.iter().enumerate() {
            match terms.last_mut() {
                Some((_, sum, _)) if !self.is_new[i] => {
                    *sum = ring.base.add(sum, c, ring.budget)?
                }
                _ => terms.push((self.powers_of_t[i], c.clone(), self.nodes[i].clone())),
            }
        }
        Ok(Progression { terms })
    }
}

impl<C> Progression<C> {
    /// Returns the image at the present point, and moves on to the next.
    pub fn next<F: ImageField<Element = C>>(&mut self, ring: Univariate<F>) -> Result<Vec<C>> {
        let field = ring.base;
        ring.count(self.terms.len())?;
        let mut image = ring.zeros(self.terms.last().map_or(0, |term| term.0 + 1))?;
        for like in self.terms.chunk_by_mut(|a, b| a.0 == b.0) {
            let mut sum = field.zero();
            for (_, value, node) in &mut *like {
                sum = field.add(&sum, value, ring.budget)?;
                *value = field.multiply(value, node, ring.budget)?;
            }
            image[like[0].0] = sum;
        }
        Ok(image)
    }
}
