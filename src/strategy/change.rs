//! A basis under any ordering, by way of the one under grevlex.

use super::choice::{compute, from_reduced};
use super::reordering::with_same_leads;
use crate::algebra::{Algebra, Homogenisation, Polynomial};
use crate::division::HilbertNumerator;
use crate::groebner::{
    Basis, Eliminator, Fglm, GroebnerMonoid, MatrixAlgorithm, PolynomialList, Shape, ShapeList,
    Wanted, f4, hilbert_driven, series_of_leads,
};
use crate::linalg::{MatrixContext, MatrixField};
use crate::modular::has_parameters;
use crate::monomial::{Exponents, Grading, Monoid, Monomial};
use crate::persist::Digest;
use crate::run::{Method, Result};

/// The handicaps of the second stage in a race, which the first stage tells apart.
#[derive(Clone, Copy, Default)]
pub struct Prospects {
    pub fglm: usize,
    /// The homogenised generators are a complete intersection. Direct F4 would then do the same
    /// work, and without the series.
    pub complete_intersection: usize,
    pub otherwise: usize,
}

/// The basis wanted in `target`, from any generators.
pub fn by_change_of_ordering<F: MatrixField>(
    target: &mut Algebra<F, Exponents>,
    input: Vec<Polynomial<F>>,
    wanted: Wanted,
    prospects: Prospects,
    context: MatrixContext,
) -> Result<PolynomialList<F>> {
    let budget = context.budget;
    budget.notes().method("change of ordering");
    let degrees = Vec::from_iter(input.iter().map(|p| target.degree(p)));
    let mut graded = target.on(Exponents::new(target.monomials.ordering().fastest()));
    let input = graded.import(&target.monomials, &input, budget)?;
    let whole = Basis(Wanted { max_degree: wanted.max_degree, ..Wanted::default() });
    let first =
        compute(&whole, &mut graded, input, MatrixContext { races_to_the_end: true, ..context })?;

    if let Some(same) = with_same_leads(&graded.monomials, &first, target, budget)? {
        return from_reduced(target, same, wanted, context);
    }
    let graded = graded.export(first.polynomials, budget)?;
    let source = &graded.algebra.monomials;
    // That the first vectors of FGLM are independent is an assumption on the parameters, and only the
    // denominators of the whole basis show it.
    let needs_whole = wanted.below.is_some() && has_parameters(&target.field);
    let of_fglm = if needs_whole { Wanted { below: None, ..wanted } } else { wanted };
    if !budget.forces(Method::Homogenisation)
        && let Some(fglm) = Fglm::if_suited(source, &graded.polynomials, of_fglm, budget)?
    {
        budget.set_handicap(prospects.fglm);
        let basis = compute(&fglm, target, graded.polynomials, context)?;
        return if needs_whole { from_reduced(target, basis, wanted, context) } else { Ok(basis) };
    }
    let mut series = None;
    if wanted.max_degree.is_none() {
        series = series_of_leads(source, graded.polynomials.iter().map(Polynomial::lead), budget)?;
    }
    let is_complete_intersection = degrees.len() <= source.variables()
        && series == Some(HilbertNumerator::of_complete_intersection(&degrees, budget)?);
    budget.set_handicap(if is_complete_intersection {
        prospects.complete_intersection
    } else {
        prospects.otherwise
    });
    let mut basis =
        compute(&Homogenised { source, series, wanted }, target, graded.polynomials, context)?;
    basis.truncated |= first.truncated;
    Ok(basis)
}

/// Homogenised, a basis under a graded ordering is one of the homogenised ideal. So the Hilbert
/// series of that ideal is known, and its degrees stay in order under any ordering.
struct Homogenised<'a> {
    /// The table of the input.
    source: &'a Exponents,
    series: Option<HilbertNumerator>,
    wanted: Wanted,
}

impl MatrixAlgorithm<Exponents> for Homogenised<'_> {
    fn basis_size(&self) -> usize {
        0
    }

    fn signature(&self, monomials: &Exponents) -> Digest {
        self.wanted.signature("graded basis", monomials)
    }

    fn table_of_input(&self) -> Option<&Exponents> {
        Some(self.source)
    }

    fn run(
        &self,
        target: &mut Exponents,
        input: Vec<Shape>,
        eliminator: &mut Eliminator<Exponents>,
    ) -> Result<ShapeList> {
        let budget = eliminator.context.budget;
        budget.notes().method("homogenisation");
        let mut projective = Homogenisation::of(target);
        let generators =
            relabel(&input, |support| projective.homogenise(self.source, support, budget))?;
        let monomials = &mut projective.monomials;
        let mut basis = match self.series.clone() {
            None => f4(monomials, generators, self.wanted.max_degree, eliminator)?,
            series => {
                hilbert_driven(monomials, generators, Grading::default(), series, eliminator)?
            }
        };
        basis.shapes =
            relabel(&basis.shapes, |support| projective.dehomogenise(target, support, budget))?;
        target.complete_basis(basis, self.wanted, eliminator)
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
