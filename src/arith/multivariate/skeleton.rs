//! The step of Zippel's sparse interpolation (1979), which brings in one more variable.
//!
//! The *skeleton* lists the T monomials that have been found in the variables so far. They are taken to be all that
//! occur at any value of the next variable. That variable then runs along T *lines*, on which the earlier variables
//! take successive powers of one point. On each line a polynomial has one variable, and each of its coefficients
//! depends on the line through a transposed Vandermonde matrix. The *nodes* of that matrix are the values of the
//! monomials at the point.
//!
//! The caller finds the polynomials on the lines. For a gcd they come from Euclid's algorithm, and for the
//! coefficients of a basis from fractions in one parameter.

use crate::arith::univariate::{Nodes, Vandermonde};
use crate::arith::{CommutativeRing, DensePoly, Univariate};
use crate::run::Result;

/// The terms of a polynomial, each as the position of its monomial in a skeleton and its coefficient.
pub type IndexedTerms<R> = Vec<(u32, <R as CommutativeRing>::Element)>;

/// The exponent vectors that one or several polynomials have in the variables so far.
pub struct Skeleton {
    pub monomials: Vec<Vec<u32>>,
}

/// A monomial of a skeleton, as the product of a monomial of the step before and a power of the new variable.
pub struct Origin {
    pub earlier: usize,
    pub exponent: usize,
}

impl Skeleton {
    /// The skeleton before the first of so many `variables` has come in.
    pub fn constant(variables: usize) -> Self {
        Self { monomials: vec![vec![0; variables]] }
    }

    /// Brings in the `variable`. The new monomials are those of the `terms`, which come from [`Lines::joined`], and
    /// which are renumbered to refer to the new skeleton.
    pub fn extend<'a, C: 'a>(
        &mut self,
        variable: usize,
        terms: impl Iterator<Item = &'a mut (u32, C)>,
    ) -> Vec<Origin> {
        let old = std::mem::take(&mut self.monomials);
        let mut origins = Vec::new();
        let mut new_positions = Vec::new();
        for (m, _) in terms {
            let position = *m as usize;
            new_positions.resize(new_positions.len().max(position + 1), None);
            *m = *new_positions[position].get_or_insert_with(|| {
                let origin =
                    Origin { earlier: position % old.len(), exponent: position / old.len() };
                let mut exponents = old[origin.earlier].clone();
                exponents[variable] = origin.exponent as u32;
                self.monomials.push(exponents);
                origins.push(origin);
                origins.len() as u32 - 1
            });
        }
        origins
    }
}

/// The lines of one step, one for each monomial of the skeleton.
pub struct Lines<R: CommutativeRing> {
    nodes: Vec<R::Element>,
    system: System<R>,
}

enum System<R: CommutativeRing> {
    FromPowerZero(Nodes<R>),
    FromPowerOne(Vandermonde<R>),
}

impl<R: CommutativeRing> Lines<R> {
    /// The lines through the powers 0, 1, ... of a point, at which the monomials have the values `nodes`. They take
    /// linear memory. This fails with `DivisionByZero` if two nodes are equal.
    pub fn new(ring: Univariate<R>, nodes: Vec<R::Element>) -> Result<Self> {
        Ok(Self { system: System::FromPowerZero(Nodes::new(ring, nodes.clone())?), nodes })
    }

    /// The lines through the powers 1, 2, ..., which suit a caller for whom the point of ones is not generic. They
    /// store the inverse matrix, which pays if many polynomials share the skeleton.
    pub fn tabulated(ring: Univariate<R>, nodes: Vec<R::Element>) -> Result<Self> {
        Ok(Self { system: System::FromPowerOne(Vandermonde::new(ring, &nodes)?), nodes })
    }

    /// The value on each line of a polynomial in the variables so far.
    pub fn values(&self, ring: Univariate<R>, known: &IndexedTerms<R>) -> Result<Vec<R::Element>> {
        let Univariate { base, budget } = ring;
        let nodes = Vec::from_iter(known.iter().map(|&(m, _)| self.nodes[m as usize].clone()));
        let mut terms = Vec::from_iter(known.iter().map(|(_, c)| c.clone()));
        let mut values = Vec::with_capacity(self.nodes.len());
        for line in 0..self.nodes.len() {
            if line > 0 || matches!(self.system, System::FromPowerOne(_)) {
                terms = ring.entrywise_product(&terms, &nodes)?;
            }
            values.push(
                terms.iter().try_fold(base.zero(), |sum, term| base.add(&sum, term, budget))?,
            );
        }
        Ok(values)
    }

    /// The polynomial that has these coefficients on the lines, which must be equally many on each. Until
    /// [`Skeleton::extend`] renumbers them, position `k T + i` stands for monomial `i` times the k-th power of the
    /// new variable.
    pub fn joined(
        &self,
        ring: Univariate<R>,
        on_lines: &[DensePoly<R>],
    ) -> Result<IndexedTerms<R>> {
        let mut coefficients = Vec::new();
        if self.nodes == [ring.base.one()] {
            coefficients.clone_from(&on_lines[0]);
        } else {
            for power in 0..on_lines.first().map_or(0, Vec::len) {
                let sums = Vec::from_iter(on_lines.iter().map(|line| line[power].clone()));
                coefficients.extend(match &self.system {
                    System::FromPowerZero(nodes) => nodes.solve_transposed(ring, &sums)?,
                    System::FromPowerOne(inverse) => inverse.solve(ring, &sums)?,
                });
            }
        }
        Ok((0..).zip(coefficients).filter(|(_, c)| !ring.base.is_zero(c)).collect())
    }

    /// The node of the monomial at this `position` in the skeleton.
    pub fn node(&self, position: usize) -> &R::Element {
        &self.nodes[position]
    }
}
