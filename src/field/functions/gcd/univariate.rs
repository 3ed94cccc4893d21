//! Dense polynomials in one variable over a field of images, with the constant term first.

use super::super::images::ImageField;
use super::super::sparse::Meter;
use crate::run::{Budget, Result};

/// Below this length, scaling a dividend costs less than an inverse.
const SHORT: usize = 48;

#[derive(Clone, Copy)]
pub struct Univariate<'a, F> {
    pub field: F,
    pub budget: &'a Budget,
}

impl<F: ImageField> Univariate<'_, F> {
    pub fn count(self, products: usize) -> Result<()> {
        self.budget.count(1 + products / F::PRODUCTS_PER_UNIT)
    }

    pub fn zeros(self, length: usize) -> Result<Vec<F::Number>> {
        self.budget.reserve(length * size_of::<F::Number>())?;
        Ok(vec![self.field.zero(); length])
    }

    fn trim(self, a: &mut Vec<F::Number>) {
        while a.pop_if(|c| self.field.is_zero(c)).is_some() {}
    }

    pub fn scale(self, a: &mut [F::Number], factor: &F::Number) -> Result<()> {
        for c in a {
            *c = self.field.multiply(c, factor)?;
        }
        Ok(())
    }

    /// Of a polynomial that ends in its nonzero lead.
    pub fn make_monic(self, a: &mut [F::Number]) -> Result<()> {
        let inverse = self.field.invert(&a[a.len() - 1])?;
        self.scale(a, &inverse)
    }

    /// Subtracts `factor` times the end of `b` from the end of `a`.
    #[inline]
    fn subtract(self, a: &mut [F::Number], factor: &F::Number, b: &[F::Number]) -> Result<()> {
        let factor = self.field.negate(factor);
        let shift = a.len() - b.len();
        for (sum, c) in a[shift..].iter_mut().zip(b) {
            *sum = self.field.times_plus(&factor, c, sum)?;
        }
        Ok(())
    }

    /// Leaves the remainder by a monic `b` in the first places of `a`, and the quotient after it.
    pub fn divide(self, a: &mut [F::Number], b: &[F::Number]) -> Result<()> {
        let tail = &b[..b.len() - 1];
        let mut meter = Meter::new(self.budget);
        for top in (tail.len()..a.len()).rev() {
            let (rest, quotient) = a.split_at_mut(top);
            if !self.field.is_zero(&quotient[0]) {
                self.subtract(rest, &quotient[0], tail)?;
                meter.step(1 + tail.len() / F::PRODUCTS_PER_UNIT)?;
            }
        }
        meter.finish()
    }

    /// Some gcd, which ends in its nonzero lead unless both are zero.
    pub fn gcd(self, mut a: Vec<F::Number>, mut b: Vec<F::Number>) -> Result<Vec<F::Number>> {
        self.trim(&mut a);
        self.trim(&mut b);
        let mut meter = Meter::new(self.budget);
        let mut products = 0;
        while b.len() > 1 {
            if F::AVOIDS_INVERSES && a.len() < SHORT {
                while a.len() >= b.len()
                    && let Some(top) = a.pop()
                {
                    self.scale(&mut a, &b[b.len() - 1])?;
                    self.subtract(&mut a, &top, &b[..b.len() - 1])?;
                    products += a.len() + b.len();
                }
            } else if a.len() >= b.len() {
                self.make_monic(&mut b)?;
                self.divide(&mut a, &b)?;
                meter.step((SHORT + 3 * b.len()) / F::PRODUCTS_PER_UNIT)?;
                a.truncate(b.len() - 1);
            }
            self.trim(&mut a);
            std::mem::swap(&mut a, &mut b);
        }
        meter.step(products / F::PRODUCTS_PER_UNIT)?;
        meter.finish()?;
        if !F::AVOIDS_INVERSES && !b.is_empty() {
            // A zero divisor would not show the two to be coprime.
            self.make_monic(&mut b)?;
        }
        Ok(if b.is_empty() { a } else { b })
    }

    /// The values of `a` at all `points`.
    fn values(self, a: &[F::Number], points: &[F::Number]) -> Result<Vec<F::Number>> {
        let mut values = self.zeros(points.len())?;
        let mut meter = Meter::new(self.budget);
        for c in a.iter().rev() {
            for (value, point) in values.iter_mut().zip(points) {
                *value = self.field.times_plus(value, point, c)?;
            }
            meter.step(points.len() / F::PRODUCTS_PER_UNIT)?;
        }
        meter.finish()?;
        Ok(values)
    }

    /// Inverts all with one inverse, by Montgomery's trick. None is zero.
    fn invert_all(self, all: &mut [F::Number]) -> Result<()> {
        let field = self.field;
        let mut products = vec![field.one()];
        for (i, c) in all.iter().enumerate() {
            products.push(field.multiply(&products[i], c)?);
        }
        let mut inverse = field.invert(&products[all.len()])?;
        for (c, earlier) in all.iter_mut().zip(&products).rev() {
            let next = field.multiply(&inverse, c)?;
            *c = field.multiply(&inverse, earlier)?;
            inverse = next;
        }
        Ok(())
    }
}

/// Finds the `c_k` from the sums `v_i` of `c_k node_k^i`, in quadratic time (Zippel, 1990).
pub struct Vandermonde<F: ImageField> {
    nodes: Vec<F::Number>,
    /// The product of all `z - node`.
    master: Vec<F::Number>,
    /// For each node, the inverse of the product of its differences from the others.
    weights: Vec<F::Number>,
}

impl<F: ImageField> Vandermonde<F> {
    /// `None` if two nodes are equal.
    pub fn new(ring: Univariate<F>, nodes: Vec<F::Number>) -> Result<Option<Self>> {
        let field = ring.field;
        if nodes.len() <= 1 {
            return Ok(Some(Self { nodes, master: Vec::new(), weights: Vec::new() }));
        }
        let mut master = vec![field.one()];
        let mut weights = vec![field.one(); nodes.len()];
        for (k, node) in nodes.iter().enumerate() {
            ring.count(2 * nodes.len())?;
            let negated = field.negate(node);
            master.insert(0, field.zero());
            for i in 0..=k {
                master[i] = field.times_plus(&master[i + 1], &negated, &master[i])?;
            }
            for other in (0..nodes.len()).filter(|&other| other != k) {
                weights[other] =
                    field.multiply(&weights[other], &field.add(&nodes[other], &negated)?)?;
            }
        }
        if weights.iter().any(|weight| field.is_zero(weight)) {
            return Ok(None);
        }
        ring.invert_all(&mut weights)?;
        Ok(Some(Self { nodes, master, weights }))
    }

    /// There are at least as many `sums` as nodes.
    pub fn solve(&self, ring: Univariate<F>, sums: &[F::Number]) -> Result<Vec<F::Number>> {
        let field = ring.field;
        let length = self.nodes.len();
        if length <= 1 {
            return Ok(sums[..length].to_vec());
        }
        let mut numerator = ring.zeros(length)?;
        let mut meter = Meter::new(ring.budget);
        for (i, sum) in sums[..length].iter().enumerate() {
            for (c, m) in numerator.iter_mut().zip(&self.master[i + 1..]) {
                *c = field.times_plus(m, sum, c)?;
            }
            meter.step((length - i) / F::PRODUCTS_PER_UNIT)?;
        }
        meter.finish()?;
        let mut solution = ring.values(&numerator, &self.nodes)?;
        for (c, weight) in solution.iter_mut().zip(&self.weights) {
            *c = field.multiply(c, weight)?;
        }
        Ok(solution)
    }
}
