//! The complex solutions over Q or a number field, in their order.

use super::decimal_points::{DecimalPoint, Evaluator};
use super::embeddings::{Embeddings, over_rationals, tower};
use super::representation::parametrise;
use super::system::Equations;
use crate::run::{Result, parallel, rearrange, sort_by};
use crate::strategy::Request;

pub struct ComplexSolutions {
    /// The number of distinct solutions under one embedding.
    pub count: usize,
    /// The number of solutions, each counted with its multiplicity.
    pub degree: usize,
    /// Each point with the position of its embedding. The real ones come first.
    pub points: Vec<(DecimalPoint, usize)>,
    /// Each embedding of a number field, as the point of the values of its roots. Q has none here.
    pub embeddings: Vec<DecimalPoint>,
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
    let evaluator = Evaluator::new(&representation, budget)?;
    // A real point may belong to an embedding that is not real.
    let roots = evaluator.roots(only_real && tower.is_empty())?;
    budget.notes().method("refinement");
    let threads = budget.threads_for(roots.len().saturating_mul(evaluator.cost_of_a_point()));
    let found = parallel::map(threads, roots.len(), |i| evaluator.point(roots[i].clone(), digits))?;

    let mut solutions = ComplexSolutions {
        count: representation.count(),
        degree: representation.degree(),
        points: Vec::new(),
        embeddings: Vec::new(),
    };
    if tower.is_empty() {
        for point in found {
            solutions.points.extend(point.imaginary.is_some().then(|| (point.conjugate(), 0)));
            solutions.points.push((point, 0));
        }
    } else {
        let places = found.iter().map(|point| point.places).max().unwrap_or(digits);
        let mut embeddings = Embeddings::new(&rational, &tower, places, request)?;
        for (root, whole) in roots.iter().zip(found) {
            solutions
                .points
                .extend(embeddings.split(whole, &|digits| evaluator.point(root.clone(), digits))?);
        }
        embeddings.require_conjugate(&solutions.points)?;
        solutions.embeddings = embeddings.all;
        solutions.count /= solutions.embeddings.len();
        solutions.degree /= solutions.embeddings.len();
        solutions.points.retain(|(point, _)| !only_real || point.imaginary.is_none());
    }
    sort(&mut solutions.points, digits);
    Ok(solutions)
}

/// Sorts by reality, by embedding and then by coordinates. Only the `digits` that all points have count at first,
/// as equal coordinates may differ in the later ones.
fn sort(points: &mut [(DecimalPoint, usize)], digits: usize) {
    let most = points.iter().map(|(point, _)| point.places).max().unwrap_or(0);
    let key = |(point, embedding): &(DecimalPoint, usize), places| {
        (point.imaginary.is_some(), *embedding, point.rounded(places))
    };
    let keys = Vec::from_iter(points.iter().map(|pair| key(pair, digits)));
    let mut order = Vec::from_iter(0..points.len());
    sort_by(&mut order, |&i, &j| {
        keys[i].cmp(&keys[j]).then_with(|| key(&points[i], most).cmp(&key(&points[j], most)))
    });
    rearrange(points, order);
}
