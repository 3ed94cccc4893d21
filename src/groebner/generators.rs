//! Few generators of a module, where a whole basis is not wanted.

use super::algorithm::{MatrixAlgorithm, ShapeList};
use super::eliminator::Eliminator;
use super::f4::{F4, PairRow, Pairs};
use super::shape::Shape;
use crate::monomial::{Exponents, Monoid, Monomial};
use crate::persist::{Digest, digest};
use crate::run::Result;

/// Generators of a part of the input's module: whatever falls into that part from outside.
///
/// Once nothing is left outside, the rest of the part's basis is of no interest.
pub struct Generators {
    pub part: GeneratedPart,
    /// Whether the pairs within the part are reduced first in each degree. That takes time, and
    /// makes the generators of homogeneous input minimal.
    pub are_minimal: bool,
    pub max_degree: Option<u32>,
}

#[derive(Clone, Copy)]
pub enum GeneratedPart {
    Whole,
    /// The elements that have nothing but [tags](crate::monomial).
    Syzygies,
}

impl GeneratedPart {
    fn holds(self, monomials: &Exponents, lead: Monomial) -> bool {
        match self {
            Self::Whole => true,
            Self::Syzygies => monomials.component(lead) > monomials.module().untagged(),
        }
    }
}

impl MatrixAlgorithm<Exponents> for Generators {
    fn basis_size(&self) -> usize {
        0
    }

    fn signature(&self, _: &Exponents) -> Digest {
        digest(&(
            "few generators",
            matches!(self.part, GeneratedPart::Whole),
            self.are_minimal,
            self.max_degree,
        ))
    }

    fn run(
        &self,
        monomials: &mut Exponents,
        input: Vec<Shape>,
        eliminator: &mut Eliminator<Exponents>,
    ) -> Result<ShapeList> {
        let budget = eliminator.context.budget;
        debug_assert!(!monomials.is_ring());
        budget.notes().method("F4");
        let mut state = F4::<Exponents>::new(monomials, input, eliminator);
        let mut shapes = Vec::new();
        while let Some(degree) = state.least_degree(monomials, budget)? {
            let is_outside = |lead| !self.part.holds(monomials, lead);
            if !state.has_generators() && !state.pairs.has_pair(monomials, is_outside, budget)? {
                break;
            }
            if self.max_degree.is_some_and(|bound| degree > bound) {
                return Ok(ShapeList { shapes, truncated: true });
            }
            let pair_rows = state.pairs.remove(monomials, degree, budget)?;
            let (within, outside): (Vec<PairRow>, _) = pair_rows
                .into_iter()
                .partition(|pair_row| self.part.holds(monomials, pair_row.common_multiple));
            if self.are_minimal && !within.is_empty() {
                state.reduce(monomials, within, Vec::new(), degree, eliminator)?;
            }
            let generators = state.generators_due(degree);
            let known = state.basis.len();
            state.reduce(monomials, outside, generators, degree, eliminator)?;
            let new = state.basis.iter().skip(known);
            shapes.extend(new.filter(|shape| self.part.holds(monomials, shape.lead())).cloned());
        }
        Ok(ShapeList { shapes, truncated: false })
    }
}
