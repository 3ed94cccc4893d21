//! Tests whether a list is a Gröbner basis, by Buchberger's criterion: it is one if and only if F4 finds no
//! leading monomial outside the ideal of the list's own leads.

use super::algorithm::{MatrixAlgorithm, ShapeList};
use super::eliminator::Eliminator;
use super::f4::{F4, GroebnerMonoid};
use super::shape::Shape;
use crate::division::Cones;
use crate::persist::{Digest, digest};
use crate::run::Result;

/// Finds a leading monomial of the ideal that no lead of the input divides. The number is the length of the
/// input, whose polynomials are nonzero. The result is empty for a Gröbner basis.
///
/// F4 stops at the first such monomial, so the test ends even if the ideal has no finite basis.
pub struct MissingLead(pub usize);

impl<M: GroebnerMonoid> MatrixAlgorithm<M> for MissingLead {
    fn basis_size(&self) -> usize {
        self.0
    }

    fn signature(&self, _: &M) -> Digest {
        digest(&("missing lead", self.0))
    }

    fn run(
        &self,
        monomials: &mut M,
        list: Vec<Shape>,
        eliminator: &mut Eliminator<M>,
    ) -> Result<ShapeList> {
        let budget = eliminator.context.budget;
        budget.notes().method("F4");
        let cones = Cones::conventional(monomials, list.iter().map(Shape::lead).collect(), budget)?;
        let mut state = F4::new(monomials, list, eliminator);
        while let Some(degree) = state.least_degree(monomials, budget)? {
            let known = state.basis.len();
            monomials.step(&mut state, degree, eliminator)?;
            let new = if state.is_whole_ring() { &state.basis } else { &state.basis[known..] };
            let mut leads = new.iter().map(Shape::lead);
            if let Some(lead) = leads.find(|&lead| monomials.find(&cones, lead, None).is_none()) {
                return Ok(ShapeList { shapes: vec![Shape::of_monomial(lead)], truncated: false });
            }
        }
        Ok(ShapeList { shapes: Vec::new(), truncated: false })
    }
}
