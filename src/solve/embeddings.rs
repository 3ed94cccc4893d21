//! The complex solutions over Q or a number field, under each embedding of that field.
//!
//! The roots that generate the field become further variables, and their polynomials further equations. A solution
//! of that system over Q is an embedding together with a solution under it. Q itself is the field with no roots.

use dashu_base::Abs;
use dashu_ratio::RBig;

use super::decimal::Decimal;
use super::decimal_points::{DecimalPoint, Evaluator};
use super::representation::parametrise;
use super::system::{Equations, Terms};
use crate::arith::numeric::Root;
use crate::field::{AnyField, Extension, Scalar, Stored};
use crate::monomial::Power;
use crate::run::{Fault, Result, parallel, rearrange, sort_by};
use crate::strategy::Request;

pub struct ComplexSolutions {
    /// The number of distinct solutions under one embedding.
    pub count: usize,
    /// Their number with multiplicities.
    pub degree: usize,
    /// Each point with its embedding, which is the point of the values of the field's roots. The real ones come first.
    pub points: Vec<[DecimalPoint; 2]>,
}

/// The solutions with at least this many `digits`, or only the real ones.
pub fn complex_solutions(
    equations: &Equations,
    only_real: bool,
    digits: usize,
    request: Request,
) -> Result<ComplexSolutions> {
    let budget = request.context.budget;
    let tower = tower(&equations.field);
    let rational = over_rationals(equations, &tower);
    let representation = parametrise(&rational, "", request)?;
    // The embeddings of a field are conjugate, so each has equally many solutions of each multiplicity.
    let embeddings: usize = tower.iter().map(|extension| extension.degree()).product();
    if representation
        .factors
        .iter()
        .any(|(factor, _)| !(factor.len() - 1).is_multiple_of(embeddings))
    {
        return Err(Fault::ZeroDivisor);
    }
    let evaluator = Evaluator::new(&representation, budget)?;
    // A real point may belong to an embedding that is not real.
    let roots = evaluator.roots(only_real && tower.is_empty())?;
    budget.notes().method("refinement");
    let threads = budget.threads_for(roots.len().saturating_mul(evaluator.cost_of_a_point()));
    let found = parallel::map(threads, roots.len(), |i| evaluator.point(roots[i].clone(), digits))?;

    let mut reality =
        Reality { rational: &rational, roots: tower.len(), request, real_points: None };
    let mut points = Vec::new();
    for (root, point) in roots.iter().zip(found) {
        let pair = reality.split(point, root, &evaluator)?;
        if !only_real || pair[0].imaginary.is_none() {
            points.extend((!root.is_real()).then(|| pair.each_ref().map(DecimalPoint::conjugate)));
            points.push(pair);
        }
    }
    sort(&mut points, digits);
    Ok(ComplexSolutions {
        count: representation.count() / embeddings,
        degree: representation.degree() / embeddings,
        points,
    })
}

/// The extensions that lead from Q to the field, from the first.
fn tower(field: &AnyField) -> Vec<&Extension> {
    let mut tower = Vec::from_iter(std::iter::successors(field.as_kind::<Extension>(), |top| {
        top.base.as_kind()
    }));
    tower.reverse();
    tower
}

/// The system in which the roots of the `tower` are the first variables.
fn over_rationals(equations: &Equations, tower: &[&Extension]) -> Equations {
    /// Appends the terms of `c`, which lies in the field with this many `roots`, times the `later` powers.
    fn expand(c: &Scalar, roots: usize, later: &[Power], terms: &mut Terms) {
        let Some(root) = roots.checked_sub(1) else {
            return terms.push((later.to_vec(), c.clone()));
        };
        for (exponent, coordinate) in (0..).zip(Vec::inside(c)) {
            let own = (exponent > 0).then(|| Power::new(root, exponent));
            expand(
                coordinate,
                root,
                &Vec::from_iter(own.into_iter().chain(later.iter().copied())),
                terms,
            );
        }
    }
    let expanded = |p: &Terms| {
        let mut terms = Terms::new();
        for (powers, c) in p {
            let moved = powers
                .iter()
                .map(|power| Power::new(tower.len() + power.variable as usize, power.exponent));
            expand(c, tower.len(), &Vec::from_iter(moved), &mut terms);
        }
        terms
    };
    let mut zero = Vec::from_iter(equations.zero.iter().map(expanded));
    for (level, extension) in tower.iter().enumerate() {
        let mut terms = Terms::new();
        expand(&extension.modulus.clone().into_scalar(), level + 1, &[], &mut terms);
        zero.push(terms);
    }
    let names =
        tower.iter().map(|extension| &extension.name).chain(&equations.names).cloned().collect();
    Equations {
        field: AnyField::rationals(),
        names,
        zero,
        nonzero: equations.nonzero.iter().map(expanded).collect(),
    }
}

/// Decides whether the point and the embedding are real, where a solution over Q is not real as a whole.
struct Reality<'a> {
    rational: &'a Equations,
    /// The number of variables that are roots of the field.
    roots: usize,
    request: Request<'a>,
    /// The real points among the solutions under all embeddings together, once they have been needed.
    real_points: Option<Vec<DecimalPoint>>,
}

impl Reality<'_> {
    /// Parts a solution over Q, which belongs to this `root`, into its point and its embedding.
    fn split(
        &mut self,
        mut whole: DecimalPoint,
        root: &Root,
        evaluator: &Evaluator,
    ) -> Result<[DecimalPoint; 2]> {
        loop {
            let mut embedding = whole.clone();
            let real = embedding.real.split_off(self.roots);
            let imaginary = embedding.imaginary.as_mut().map(|parts| parts.split_off(self.roots));
            let mut point = DecimalPoint { real, imaginary, ..embedding };
            embedding.imaginary.take_if(|parts| parts.iter().all(|part| part.digits.is_zero()));
            let is_visibly_complex =
                |parts: &Vec<Decimal>| parts.iter().any(|part| !part.digits.is_zero());
            if self.roots == 0 || point.imaginary.as_ref().is_none_or(is_visibly_complex) {
                return Ok([point, embedding]);
            }
            if self.real_points()?.iter().any(|real| is_within(&point, real)) {
                point.imaginary = None;
                return Ok([point, embedding]);
            }
            whole = evaluator.point(root.clone(), 2 * whole.places)?;
        }
    }

    fn real_points(&mut self) -> Result<&[DecimalPoint]> {
        if self.real_points.is_none() {
            let projected = self.rational.projected(self.roots, self.request)?;
            let solutions = complex_solutions(&projected, true, 1, self.request)?;
            self.real_points = Some(solutions.points.into_iter().map(|[point, _]| point).collect());
        }
        Ok(self.real_points.as_deref().unwrap_or_default())
    }
}

/// Whether the discs of `inner`, whose imaginary parts show as zero, lie in those of `outer`. These hold only one point.
fn is_within(inner: &DecimalPoint, outer: &DecimalPoint) -> bool {
    let radius = |point: &DecimalPoint| Decimal { digits: 1.into(), places: point.places }.value();
    let room: RBig = radius(outer) - radius(inner);
    inner.real.iter().zip(&outer.real).all(|(a, b)| (a.value() - b.value()).abs() <= room)
}

/// Sorts by reality, by embedding and then by coordinates. Only the `digits` that all points have count at first,
/// as equal coordinates may differ in the later ones.
fn sort(points: &mut [[DecimalPoint; 2]], digits: usize) {
    let most = points.iter().map(|[point, _]| point.places).max().unwrap_or(0);
    let key = |[point, embedding]: &[DecimalPoint; 2], places| {
        let parts = |own: &DecimalPoint| {
            let imaginary = |x: usize| {
                own.imaginary.as_ref().map_or(0.into(), |parts| parts[x].rounded(places))
            };
            Vec::from_iter(
                own.real.iter().enumerate().map(|(x, real)| [real.rounded(places), imaginary(x)]),
            )
        };
        (point.imaginary.is_some(), parts(embedding), parts(point))
    };
    let keys = Vec::from_iter(points.iter().map(|pair| key(pair, digits)));
    let mut order = Vec::from_iter(0..points.len());
    sort_by(&mut order, |&i, &j| {
        keys[i].cmp(&keys[j]).then_with(|| key(&points[i], most).cmp(&key(&points[j], most)))
    });
    rearrange(points, order);
}
