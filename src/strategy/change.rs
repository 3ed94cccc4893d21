//! A basis under any ordering, by way of the one under grevlex.

use super::fglm::Fglm;
use crate::algebra::Homogenisation;
use crate::matrix::{
    Basis, Eliminator, MatrixAlgorithm, Shape, ShapeList, Wanted, complete, f4, hilbert_driven,
    series_of_leads,
};
use crate::monomial::{Exponents, Grading, Monoid, Monomial, Translation};
use crate::run::{Budget, Result};

/// The basis wanted, from any generators. Over the rationals only that one is lifted.
pub struct ChangeOfOrdering {
    pub wanted: Wanted,
    /// In a race, for the second stage: if that is FGLM, and if it is not.
    pub handicaps: [usize; 2],
}

impl MatrixAlgorithm<Exponents> for ChangeOfOrdering {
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
        let wanted = self.wanted;
        let mut graded = Exponents::new(target.ordering().fastest());
        let input = moved(target, &input, &mut graded, budget)?;
        let whole = Wanted { max_degree: wanted.max_degree, ..Wanted::default() };
        budget.note_method("change of ordering");
        let first = Basis(whole).run(&mut graded, input, eliminator)?;

        let same = moved(&graded, &first.shapes, target, budget)?;
        let keeps_lead = |p: &Shape| p.tail().iter().all(|&m| target.compare(m, p.lead()).is_lt());
        let mut basis = if same.iter().all(keeps_lead) {
            complete(target, ShapeList { shapes: same, truncated: false }, wanted, eliminator)?
        } else if let Some(fglm) = Fglm::if_suited(&graded, &first.shapes, wanted, budget)? {
            budget.set_handicap(self.handicaps[0]);
            fglm.run(target, first.shapes, eliminator)?
        } else {
            budget.set_handicap(self.handicaps[1]);
            homogenised(&graded, &first.shapes, target, wanted, eliminator)?
        };
        basis.truncated |= first.truncated;
        Ok(basis)
    }
}

/// Homogenised, a basis under a graded ordering is one of the homogenised ideal. So the Hilbert
/// series of that ideal is known, and its degrees stay in order under any ordering.
fn homogenised(
    source: &Exponents,
    basis: &[Shape],
    target: &mut Exponents,
    wanted: Wanted,
    eliminator: &mut Eliminator<Exponents>,
) -> Result<ShapeList> {
    let budget = eliminator.context.budget;
    budget.note_method("homogenisation");
    let mut projective = Homogenisation::of(target);
    let generators = relabel(basis, |support| projective.homogenise(source, support, budget))?;
    let monomials = &mut projective.monomials;
    let mut found = if wanted.max_degree.is_some() {
        f4(monomials, generators, wanted.max_degree, eliminator)?
    } else {
        let series = series_of_leads(source, basis.iter().map(Shape::lead), budget)?;
        hilbert_driven(monomials, generators, Grading::default(), Some(series), eliminator)?
    };
    found.shapes =
        relabel(&found.shapes, |support| projective.dehomogenise(target, support, budget))?;
    complete(target, found, wanted, eliminator)
}

/// The same polynomials in another table. Their terms are no longer in order.
fn moved(
    source: &Exponents,
    shapes: &[Shape],
    target: &mut Exponents,
    budget: &Budget,
) -> Result<Vec<Shape>> {
    let mut translation = Translation::new(source);
    let mut pace = budget.pace();
    let mut image = |&m: &Monomial| {
        pace.step(source.variables())?;
        translation.image(m, target)
    };
    relabel(shapes, |support| support.iter().map(&mut image).collect())
}

fn relabel(
    shapes: &[Shape],
    mut images: impl FnMut(&[Monomial]) -> Result<Vec<Monomial>>,
) -> Result<Vec<Shape>> {
    let relabelled =
        |shape: &Shape| Ok(shape.relabelled(images(&Vec::from_iter(shape.monomials()))?));
    shapes.iter().map(relabelled).collect()
}
