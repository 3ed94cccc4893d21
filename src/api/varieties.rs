//! The methods that measure a variety and find its singular points, and the matrices that serve for that.

use super::{Options, Polynomials, Result};
use crate::algebra::System;
use crate::ideal::{self, Dimension};

impl Polynomials {
    /// The dimension and the degree of the variety, or of the support of the quotient by a module. The result is
    /// `None` if that is empty.
    pub(crate) fn dimension(&self, options: &Options) -> Result<Option<Dimension>> {
        self.require_commutative("the dimension of a variety")?;
        let budget = self.budget_as_it_stands(options)?;
        with_exponents!(&self.in_polynomial_ring(&budget)?.system, "a variety", |system| {
            Ok(ideal::dimension(system, options.context(&budget)?)?)
        })
    }

    /// The gradient of each polynomial, and then of each relation, as a vector.
    pub(crate) fn jacobian(&self, options: &Options) -> Result<Self> {
        self.require_ideal("a Jacobian matrix")?;
        let budget = self.budget_as_it_stands(options)?;
        let module = self.ring.free_module(self.ring.variables().len())?;
        let matrix =
            with_exponents!(&self.in_polynomial_ring(&budget)?.system, "a derivative", |system| {
                let System { mut algebra, polynomials } = system.working_copy(&budget)?;
                let mut target = algebra.like(&module);
                let mut vectors = Vec::with_capacity(polynomials.len());
                for p in &polynomials {
                    let row = ideal::gradient(&mut algebra, p, &budget)?;
                    vectors.push(ideal::vector_of_row(
                        &mut target,
                        &algebra.monomials,
                        row,
                        &budget,
                    )?);
                }
                module.holding(
                    System { algebra: target, polynomials: vectors },
                    self.truncated,
                    &budget,
                )
            });
        Ok(matrix.over_ring_of(self))
    }

    /// The nonzero minors of this `size` of the matrix whose rows are the vectors.
    pub(crate) fn minors(&self, size: usize, options: &Options) -> Result<Self> {
        self.require_commutative("a minor")?;
        let budget = self.budget_as_it_stands(options)?;
        let ring = self.ring.free_module(0)?;
        let minors = with_exponents!(&self.system, "a minor", |system| {
            let mut algebra = system.algebra.like(&ring);
            let mut rows = Vec::with_capacity(system.polynomials.len());
            for vector in &system.polynomials {
                let module = &system.algebra.monomials;
                rows.push(ideal::row_of_vector(&mut algebra, module, vector, &budget)?);
            }
            let minors = match size <= self.ring.rank().max(1) {
                true => ideal::minors(&mut algebra, &rows, size, &budget)?,
                false => Vec::new(),
            };
            ring.holding(algebra.export(minors, &budget)?, self.truncated, &budget)
        });
        Ok(minors.over_ring_of(self))
    }

    /// The reduced Gröbner basis of an ideal whose zeros are the points at which this one is not smooth.
    pub(crate) fn singular_locus(&self, options: &Options) -> Result<Self> {
        self.require_ideal("a singular locus")?;
        let options = &options.for_whole_bases();
        let budget = self.budget_as_it_stands(options)?;
        let request = options.request_to_solve(&budget)?;
        let locus =
            with_exponents!(&self.in_polynomial_ring(&budget)?.system, "a variety", |system| {
                let mut system = system.working_copy(&budget)?;
                let locus = ideal::singular_locus(&mut system, request)?;
                self.ring.list(&system.algebra, locus, &budget)?
            });
        locus.derived_from(&[self]).into_basis_over_ring_of(self, options)
    }
}
