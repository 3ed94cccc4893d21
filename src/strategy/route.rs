//! Under an ordering that is not graded, reduction raises degrees without control. So a basis for
//! one comes from the grevlex basis: by FGLM, or else through the homogenised ideal.

use super::fglm::Fglm;
use crate::algebra::{Algebra, Homogenisation, Polynomial};
use crate::lifting::{Certify, Solve};
use crate::matrix::{Eliminate, Job, Outcome, Settings, Shape, Solution, Solver, Task, Wanted, f4};
use crate::monomial::{Exponents, Monoid, Monomial, Translation, Words};
use crate::run::Result;

/// A monoid with its quickest road to a basis.
pub trait Route: Certify {
    fn route<F: Solve>(
        algebra: &mut Algebra<F, Self>,
        input: Vec<Polynomial<F>>,
        wanted: Wanted,
        settings: Settings,
    ) -> Result<Solution<F>> {
        F::solve(&Task::Basis(wanted), algebra, input, settings)
    }
}

impl Route for Words {}

/// The basis wanted, of the ideal of `input`.
pub fn basis<F: Solve, M: Route>(
    algebra: &mut Algebra<F, M>,
    input: Vec<Polynomial<F>>,
    wanted: Wanted,
    settings: Settings,
) -> Result<Solution<F>> {
    match F::proved_basis(algebra, &input, wanted.max_degree, settings)? {
        Some(proved) => complete(algebra, proved, wanted, settings),
        None => M::route(algebra, input, wanted, settings),
    }
}

/// The basis wanted, from any Gröbner basis.
pub(super) fn complete<F: Solve, M: Route>(
    algebra: &mut Algebra<F, M>,
    groebner: Solution<F>,
    wanted: Wanted,
    settings: Settings,
) -> Result<Solution<F>> {
    let basis = F::solve(&Task::Completion(wanted), algebra, groebner.polynomials, settings)?;
    Ok(Solution { truncated: groebner.truncated || basis.truncated, ..basis })
}

/// A Gröbner basis from `source` as one of `target`, which it is if no leading monomial changes.
pub(super) fn unchanged<F: Solve, M: Monoid>(
    source: &M,
    basis: &Solution<F>,
    target: &mut Algebra<F, M>,
    budget: &crate::run::Budget,
) -> Result<Option<Solution<F>>> {
    let (mut translation, mut polynomials) = (Translation::new(source), Vec::new());
    for p in &basis.polynomials {
        let translate = |&m: &Monomial| translation.image(m, &mut target.monomials);
        let support: Vec<_> = p.monomials.iter().map(translate).collect::<Result<_>>()?;
        if support[1..].iter().any(|&m| target.monomials.compare(m, support[0]).is_gt()) {
            return Ok(None);
        }
        let image = target
            .sum(support.into_iter().zip(p.coefficients.iter().cloned()).collect(), budget)?;
        polynomials.push(image);
    }
    Ok(Some(Solution { polynomials, truncated: basis.truncated }))
}

impl Route for Exponents {
    fn route<F: Solve>(
        algebra: &mut Algebra<F, Self>,
        input: Vec<Polynomial<F>>,
        wanted: Wanted,
        settings: Settings,
    ) -> Result<Solution<F>> {
        if algebra.monomials.is_graded()
            || algebra.commutation.is_some()
            || algebra.is_homogeneous(&input)
        {
            return F::solve(&Task::Basis(wanted), algebra, input, settings);
        }
        let mut graded = algebra.on(Self::new(algebra.monomials.ordering().fastest()));
        let input = graded.import(&algebra.monomials, &input, settings.budget)?;
        let first = F::solve(
            &Task::Basis(Wanted { division: None, ..wanted }),
            &mut graded,
            input,
            settings,
        )?;
        if let Some(basis) = unchanged(&graded.monomials, &first, algebra, settings.budget)? {
            return complete(algebra, basis, wanted, settings);
        }
        let graded = graded.export(first.polynomials, settings.budget)?;
        let (source, input) = (&graded.algebra.monomials, graded.polynomials);
        let fglm = Fglm::if_suited(source, &input, wanted, settings.budget)?;
        let basis = match fglm {
            Some(fglm) => F::solve(&fglm, algebra, input, settings)?,
            None => F::solve(&Homogenised { source, wanted }, algebra, input, settings)?,
        };
        Ok(Solution { truncated: first.truncated || basis.truncated, ..basis })
    }
}

/// A homogenised graded basis generates the homogenised ideal, where degrees stay in order.
struct Homogenised<'a> {
    /// The table of the input.
    source: &'a Exponents,
    wanted: Wanted,
}

impl Job<Exponents> for Homogenised<'_> {
    fn monic(&self) -> usize {
        0
    }

    fn run<F: Eliminate>(
        &self,
        target: &mut Exponents,
        shapes: Vec<Shape>,
        solver: &mut Solver<F>,
    ) -> Result<Outcome> {
        let mut projective = Homogenisation::of(target);
        let generators = relabel(&shapes, |support| projective.homogenise(self.source, support))?;
        let basis = f4(&mut projective.monomials, generators, self.wanted.max_degree, solver)?;
        let shapes = relabel(&basis.shapes, |support| projective.dehomogenise(target, support))?;
        Outcome { shapes, ..basis }.completed(target, self.wanted, solver)
    }
}

fn relabel(
    shapes: &[Shape],
    mut images: impl FnMut(&[Monomial]) -> Result<Vec<Monomial>>,
) -> Result<Vec<Shape>> {
    shapes
        .iter()
        .map(|shape| Ok(shape.relabelled(images(&Vec::from_iter(shape.monomials()))?)))
        .collect()
}
