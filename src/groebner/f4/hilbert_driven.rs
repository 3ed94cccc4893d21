//! F4 for a homogeneous ideal whose Hilbert series is known (Traverso, 1996).
//!
//! The difference between that series and the series of the leads so far starts with the next degree
//! that has new leads, and with their number. Pairs of a lower degree reduce to zero, and are dropped.

use super::F4;
use super::lcm_pairs::LcmPairs;
use super::pairs::{GroebnerMonoid, Pairs};
use crate::division::HilbertNumerator;
use crate::groebner::algorithm::ShapeList;
use crate::groebner::eliminator::Eliminator;
use crate::groebner::shape::Shape;
use crate::monomial::{Exponents, Grading, Monoid, Monomial};
use crate::run::{Budget, Result};

/// The first matrix of a degree takes this many pairs for each lead that is missing.
const PAIRS_PER_LEAD: usize = 2;
const FEWEST_PAIRS: usize = 4;
/// If that was not enough, each further matrix takes this many times more.
const GROWTH: usize = 4;

/// The series of the ideal of these minimal `leads`, unless it is too hard to find.
pub fn series_of_leads(
    monomials: &Exponents,
    leads: impl Iterator<Item = Monomial>,
    budget: &Budget,
) -> Result<Option<HilbertNumerator>> {
    let mut pairs = LcmPairs::new(monomials, true).with_series(Some(HilbertNumerator::default()));
    for lead in leads {
        pairs.insert(monomials, lead, 0, budget)?;
    }
    let Some(missing) = pairs.missing() else { return Ok(None) };
    let mut series = HilbertNumerator::default();
    series.subtract(missing, 0);
    Ok(Some(series))
}

/// A Gröbner basis of `generators`, which are homogeneous under the `grading`.
///
/// The `series` may also be a bound from above on that of their ideal, in every degree. It then
/// serves up to the first degree in which the two differ.
pub fn hilbert_driven(
    monomials: &mut Exponents,
    generators: Vec<Shape>,
    grading: Grading,
    series: Option<HilbertNumerator>,
    eliminator: &mut Eliminator<Exponents>,
) -> Result<ShapeList> {
    let budget = eliminator.context.budget;
    budget.notes().method(if series.is_some() { "Hilbert-driven F4" } else { "F4" });
    if grading != Grading::default() {
        budget.notes().method("grading by weights");
    }
    let pairs = LcmPairs::new(monomials, monomials.is_ring());
    let mut state = F4::on(pairs.graded_by(grading).with_series(series), monomials, generators);
    while let Some(degree) = state.least_degree(monomials, budget)? {
        let Some(mut missing) = missing_leads(&mut state.pairs, degree) else {
            monomials.step(&mut state, degree, eliminator)?;
            continue;
        };
        let mut generators = state.generators_due(degree);
        let mut pairs = state.pairs.remove_sorted(monomials, degree, budget)?;
        let mut count = FEWEST_PAIRS.max(PAIRS_PER_LEAD * missing);
        while missing > 0 && !(pairs.is_empty() && generators.is_empty()) {
            let chosen = pairs.split_off(pairs.len().saturating_sub(count));
            let generators = std::mem::take(&mut generators);
            state.reduce(monomials, chosen.concat(), generators, degree, eliminator)?;
            missing = missing_leads(&mut state.pairs, degree).unwrap_or(usize::MAX);
            count = count.saturating_mul(GROWTH);
        }
        budget.notes().tally(|statistics| statistics.criteria += pairs.len() as u64);
    }
    Ok(ShapeList { shapes: state.basis, truncated: false })
}

/// At most how many leads of this degree are still to be found. `None` once the series cannot tell.
fn missing_leads(pairs: &mut LcmPairs, degree: u32) -> Option<usize> {
    let Some((next, count)) = pairs.missing()?.first_term() else { return Some(0) };
    if next < degree.into() || degree == u32::MAX {
        pairs.forget_series();
        return None;
    }
    Some(if next == u64::from(degree) { u32::try_from(count).ok()? as usize } else { 0 })
}
