//! The exact check that a candidate is a Gröbner basis, and that its ideal holds some polynomials.
//!
//! By Buchberger's criterion it is enough that the S-polynomials and those polynomials reduce to zero.
//! They are reduced in matrices, degree by degree, until a remainder is not zero.

use crate::algebra::{Algebra, Polynomial};
use crate::groebner::{
    Batch, Eliminator, GroebnerMonoid, MatrixAlgorithm, Pairs, Shape, ShapeList, batch_of_pairs,
    compute_directly,
};
use crate::linalg::{MatrixContext, MatrixField};
use crate::monomial::ONE;
use crate::persist::{Digest, digest};
use crate::run::Result;

/// What is known of a reduced list of polynomials.
#[derive(Clone, Copy)]
pub enum Claim {
    /// The list should be a Gröbner basis, up to this degree if there is one.
    Candidate(Option<u32>),
    Proved,
}

/// Whether `basis` is a Gröbner basis, by which each of `members` reduces to zero.
pub fn is_basis_containing<F: MatrixField, M: GroebnerMonoid>(
    algebra: &mut Algebra<F, M>,
    basis: &[Polynomial<F>],
    claim: Claim,
    members: &[Polynomial<F>],
    context: MatrixContext,
) -> Result<bool> {
    if algebra.monomials.is_ring() && basis.first().is_some_and(|p| p.lead() == ONE) {
        return Ok(true);
    }
    let is_within = |p: &&Polynomial<F>| match claim {
        Claim::Candidate(Some(bound)) => algebra.degree(p) <= bound,
        _ => true,
    };
    let both = basis.iter().chain(members.iter().filter(is_within)).cloned().collect();
    let search = Counterexample { size: basis.len(), claim };
    Ok(compute_directly(&search, algebra, both, context)?.polynomials.is_empty())
}

/// The search for a nonzero remainder by the first `size` polynomials, which are reduced. It tries the
/// other polynomials, and then the S-polynomials.
struct Counterexample {
    size: usize,
    claim: Claim,
}

impl<M: GroebnerMonoid> MatrixAlgorithm<M> for Counterexample {
    fn basis_size(&self) -> usize {
        self.size
    }

    fn signature(&self, _: &M) -> Digest {
        let bound = if let Claim::Candidate(bound) = self.claim { Some(bound) } else { None };
        digest(&("counterexample", self.size, bound))
    }

    fn run(
        &self,
        monomials: &mut M,
        mut basis: Vec<Shape>,
        eliminator: &mut Eliminator<M>,
    ) -> Result<ShapeList> {
        let budget = eliminator.context.budget;
        let members = basis.split_off(self.size);
        let mut batch = Batch::of_shapes(members);
        let mut pairs = M::Pairs::new(monomials, monomials.is_ring());
        for shape in &basis {
            pairs.insert(monomials, shape.lead(), 0, budget)?;
        }
        pairs.settle(monomials, budget)?;
        if let Claim::Candidate(Some(bound)) = self.claim {
            pairs.expect_bound(bound);
        }
        loop {
            let divisor = |monomials: &M, m| pairs.divisor(monomials, m);
            let (matrix, free) = eliminator.preprocess(monomials, &batch, &basis, &divisor)?;
            let mut shapes = eliminator.remainders(matrix, &free)?;
            shapes.retain(|shape| !shape.tail().is_empty());
            let degree = match self.claim {
                Claim::Candidate(bound) if shapes.is_empty() => {
                    let least = pairs.least_degree(monomials, budget)?;
                    least.filter(|&degree| bound.is_none_or(|bound| degree <= bound))
                }
                _ => None,
            };
            let Some(degree) = degree else { return Ok(ShapeList { shapes, truncated: false }) };
            budget.report(|progress| progress.degree = degree);
            let pair_rows = pairs.remove(monomials, degree, budget)?;
            batch = batch_of_pairs(monomials, pair_rows, &basis, eliminator)?;
        }
    }
}
