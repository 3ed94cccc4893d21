//! A change of ordering through the homogenised ideal, in which degrees stay in order.

use crate::algebra::Homogenisation;
use crate::matrix::{Eliminator, MatrixAlgorithm, Shape, ShapeList, Wanted, complete, f4};
use crate::monomial::{Exponents, Monomial};
use crate::run::Result;

/// The basis wanted, from a basis under a graded ordering. Homogenised, such a basis generates the
/// homogenised ideal.
pub struct Homogenised<'a> {
    /// The table of the input.
    pub source: &'a Exponents,
    pub wanted: Wanted,
}

impl MatrixAlgorithm<Exponents> for Homogenised<'_> {
    fn basis_size(&self) -> usize {
        0
    }

    fn run(
        &self,
        target: &mut Exponents,
        input: Vec<Shape>,
        eliminator: &mut Eliminator<Exponents>,
    ) -> Result<ShapeList> {
        let budget = eliminator.context.budget;
        let mut projective = Homogenisation::of(target);
        let generators =
            relabel(&input, |support| projective.homogenise(self.source, support, budget))?;
        let mut basis =
            f4(&mut projective.monomials, generators, self.wanted.max_degree, eliminator)?;
        basis.shapes =
            relabel(&basis.shapes, |support| projective.dehomogenise(target, support, budget))?;
        complete(target, basis, self.wanted, eliminator)
    }
}

fn relabel(
    shapes: &[Shape],
    mut images: impl FnMut(&[Monomial]) -> Result<Vec<Monomial>>,
) -> Result<Vec<Shape>> {
    let relabelled =
        |shape: &Shape| Ok(shape.relabelled(images(&Vec::from_iter(shape.monomials()))?));
    shapes.iter().map(relabelled).collect()
}
