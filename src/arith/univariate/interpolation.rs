//! Interpolation at distinct nodes, and its transpose, in quadratic time.
//!
//! Let `M` be the monic polynomial whose roots are the nodes. The Lagrange polynomial of a node `z`
//! is `M / (x - z)`, divided by `M'(z)`. Its coefficients form a column of the inverse of the
//! Vandermonde matrix. That inverse interpolates, and its transpose finds the coefficients of a
//! sparse polynomial from its values at the powers of one point (Zippel, 1990).
//!
//! [`Nodes`] solves a system in linear memory. [`Lagrange`] and [`Vandermonde`] store the inverse,
//! for nodes that many systems share, so that a solution is one combination of rows.

use super::{DensePoly, Univariate};
use crate::arith::{CommutativeRing, Meter};
use crate::run::{Fault, Result};

/// The inverse matrix for more nodes would take gigabytes.
const MOST_NODES_IN_A_TABLE: usize = 1 << 13;

/// Distinct nodes, with what every interpolation at them needs.
pub struct Nodes<R: CommutativeRing> {
    nodes: Vec<R::Element>,
    /// The monic polynomial whose roots are the nodes.
    vanishing: DensePoly<R>,
    /// For each node, the inverse of the product of its differences from the others.
    weights: Vec<R::Element>,
}

impl<R: CommutativeRing> Nodes<R> {
    /// This fails with `DivisionByZero` if two nodes are equal.
    pub fn new(ring: Univariate<R>, nodes: Vec<R::Element>) -> Result<Self> {
        let Univariate { base, budget } = ring;
        let mut vanishing = Vec::with_capacity(nodes.len() + 1);
        let mut next = Vec::with_capacity(nodes.len() + 1);
        vanishing.push(base.one());
        let mut meter = Meter::new(budget);
        for node in &nodes {
            next.clear();
            next.push(base.zero());
            next.extend_from_slice(&vanishing);
            base.add_scaled(&mut next, &base.negate(node), &vanishing, budget)?;
            std::mem::swap(&mut vanishing, &mut next);
            meter.step(1 + base.work_of_products(next.len(), node))?;
        }
        meter.finish()?;
        let mut weights = next;
        if nodes.len() > 1 {
            weights = ring.values(&ring.derivative(&vanishing)?, &nodes)?;
            base.invert_all(&mut weights, budget)?;
        }
        Ok(Self { nodes, vanishing, weights })
    }

    /// The `c_k` for which `sums[i]` is the sum of all `c_k node_k^i`. There are at least as many
    /// sums as nodes.
    pub fn solve_transposed(
        &self,
        ring: Univariate<R>,
        sums: &[R::Element],
    ) -> Result<Vec<R::Element>> {
        let length = self.nodes.len();
        if length <= 1 {
            return Ok(sums[..length].to_vec());
        }
        let mut numerator = ring.zeros(length)?;
        let mut meter = Meter::new(ring.budget);
        for (i, sum) in sums[..length].iter().enumerate() {
            ring.base.add_scaled(&mut numerator, sum, &self.vanishing[i + 1..], ring.budget)?;
            meter.step(ring.base.work_of_products(length - i, sum))?;
        }
        meter.finish()?;
        let mut solution = ring.values(&numerator, &self.nodes)?;
        for (c, weight) in solution.iter_mut().zip(&self.weights) {
            *c = ring.base.multiply(c, weight, ring.budget)?;
        }
        Ok(solution)
    }

    /// The nodes for a table, unless they are too many.
    fn for_table(ring: Univariate<R>, nodes: &[R::Element]) -> Result<Self> {
        if nodes.len() > MOST_NODES_IN_A_TABLE {
            let reason = format!("an interpolation needs more than {MOST_NODES_IN_A_TABLE} nodes");
            return Err(Fault::gave_up(reason));
        }
        ring.budget.reserve(2 * nodes.len() * size_of_val(nodes))?;
        Self::new(ring, nodes.to_vec())
    }

    /// For each power of `x`, its coefficient in the Lagrange polynomial of each node. Horner's rule
    /// divides by all linear factors at once.
    fn by_power(&self, ring: Univariate<R>) -> Result<Vec<Vec<R::Element>>> {
        let mut rows: Vec<Vec<R::Element>> = Vec::with_capacity(self.nodes.len());
        for c in self.vanishing[1..].iter().rev() {
            let mut row = ring.scaled(&self.weights, c)?;
            if let Some(higher) = rows.last() {
                ring.base.add_entrywise(&mut row, [higher, &self.nodes], ring.budget)?;
                ring.count(row.len())?;
            }
            rows.push(row);
        }
        rows.reverse();
        Ok(rows)
    }
}

/// The polynomials that are 1 at one node and 0 at the others.
pub struct Lagrange<R: CommutativeRing> {
    vanishing: DensePoly<R>,
    by_node: Vec<Vec<R::Element>>,
}

impl<R: CommutativeRing> Lagrange<R> {
    pub fn new(ring: Univariate<R>, nodes: &[R::Element]) -> Result<Self> {
        let known = Nodes::for_table(ring, nodes)?;
        let by_power = known.by_power(ring)?;
        let column = |k| {
            ring.budget
                .check()
                .map(|()| by_power.iter().map(|row: &DensePoly<R>| Clone::clone(&row[k])).collect())
        };
        let by_node = (0..nodes.len()).map(column).collect::<Result<_>>()?;
        Ok(Self { vanishing: known.vanishing, by_node })
    }

    pub fn nodes(&self) -> usize {
        self.by_node.len()
    }

    /// The lowest `length` coefficients of the polynomial that has these `values` at the nodes.
    pub fn polynomial(
        &self,
        ring: Univariate<R>,
        values: &[R::Element],
        length: usize,
    ) -> Result<DensePoly<R>> {
        combination(ring, values, &self.by_node, length)
    }

    /// The numerator and the denominator of a fraction that has these `values` at the nodes (Cauchy's
    /// interpolation). See [`Univariate::fraction`].
    pub fn fraction(
        &self,
        ring: Univariate<R>,
        values: &[R::Element],
        are_short: &dyn Fn(usize, usize) -> bool,
    ) -> Result<Option<[DensePoly<R>; 2]>> {
        let polynomial = ring.trimmed(self.polynomial(ring, values, self.nodes())?);
        ring.fraction(polynomial, &self.vanishing, are_short)
    }
}

/// The inverse of a transposed Vandermonde matrix whose rows start with the first powers of the nodes.
pub struct Vandermonde<R: CommutativeRing> {
    /// For each sum, its factor in each coefficient.
    by_sum: Vec<Vec<R::Element>>,
}

impl<R: CommutativeRing> Vandermonde<R> {
    /// This fails with `DivisionByZero` if a node is zero, or two are equal.
    pub fn new(ring: Univariate<R>, nodes: &[R::Element]) -> Result<Self> {
        let mut known = Nodes::for_table(ring, nodes)?;
        let mut inverses = nodes.to_vec();
        ring.base.invert_all(&mut inverses, ring.budget)?;
        known.weights = ring.entrywise_product(&known.weights, &inverses)?;
        Ok(Self { by_sum: known.by_power(ring)? })
    }

    /// The `c_k` for which `sums[i]` is the sum of all `c_k node_k^(i+1)`.
    pub fn solve(&self, ring: Univariate<R>, sums: &[R::Element]) -> Result<Vec<R::Element>> {
        combination(ring, sums, &self.by_sum, self.by_sum.len())
    }
}

/// The first `length` entries of the sum of the `rows`, each times its factor.
fn combination<R: CommutativeRing>(
    ring: Univariate<R>,
    factors: &[R::Element],
    rows: &[Vec<R::Element>],
    length: usize,
) -> Result<Vec<R::Element>> {
    let terms = factors.iter().zip(rows).filter(|(factor, _)| !ring.base.is_zero(factor));
    let terms = Vec::from_iter(terms.map(|(factor, row)| (factor.clone(), &row[..])));
    let mut sum = ring.zeros(length)?;
    ring.base.add_rows(&mut sum, &terms, ring.budget)?;
    Ok(sum)
}
