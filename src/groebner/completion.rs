//! Turns any Gröbner basis into the reduced one, or into a minimal involutive basis.
//!
//! The leading monomials of the result depend only on those of the Gröbner basis: they are its minimal
//! leads, or their involutive completion (Gerdt and Blinkov, 1998). The element with the lead `m` is then
//! `m` minus the normal form of `m`, and a few matrices give all these normal forms.

use rustc_hash::FxHashMap;

use super::algorithm::{MatrixAlgorithm, ShapeList, Wanted};
use super::eliminator::Eliminator;
use super::f4::GroebnerMonoid;
use super::normal_forms::remainders;
use super::shape::{Shape, ShapeMultiple};
use super::symbolic::Batch;
use crate::division::{Cones, Divisible, minimal_generators};
use crate::linalg::LANES;
use crate::monomial::{Monomial, Multiplier, entry};
use crate::persist::Digest;
use crate::run::{Budget, Result};

/// Tails are reduced in stages only if they have more terms than this on average, because each stage has to
/// build its cones anew.
const LONG_TAIL: usize = 32;
const MOST_STAGES: usize = 32;

/// Computes the wanted basis from polynomials that are a Gröbner basis already.
pub struct Completion(pub Wanted);

impl<M: GroebnerMonoid> MatrixAlgorithm<M> for Completion {
    fn basis_size(&self) -> usize {
        usize::MAX
    }

    fn signature(&self, monomials: &M) -> Digest {
        self.0.signature("basis", monomials)
    }

    fn run(
        &self,
        monomials: &mut M,
        shapes: Vec<Shape>,
        eliminator: &mut Eliminator<M>,
    ) -> Result<ShapeList> {
        monomials.complete_basis(ShapeList { shapes, truncated: false }, self.0, eliminator)
    }
}

/// Computes the wanted basis from a Gröbner basis, in any monoid.
///
/// Long tails are reduced in stages, by ascending degree. Each new element then starts as a small multiple of one that
/// is reduced already, which reaches far fewer monomials than a large multiple of an element of `groebner`.
pub fn by_cones<M: GroebnerMonoid>(
    monomials: &mut M,
    groebner: ShapeList,
    wanted: Wanted,
    eliminator: &mut Eliminator<M>,
) -> Result<ShapeList> {
    let budget = eliminator.context.budget;
    let ShapeList { mut shapes, mut truncated } = groebner;
    let is_groebner = !truncated;
    if let Some(bound) = wanted.below {
        shapes.retain(|shape| monomials.compare(shape.lead(), bound).is_lt());
    }
    let basis = minimal_basis(monomials, shapes, budget)?;
    let mut leads = Vec::from_iter(basis.iter().map(Shape::lead));
    eliminator.forget_all_but(&basis);
    let cones = Cones::conventional(monomials, leads.clone(), budget)?;

    let mut shortest_stage = usize::MAX;
    if let Some(division) = wanted.division {
        let completed = monomials.complete(division, &leads, wanted.max_degree, budget)?;
        budget.notes().method("monomial completion");
        let added = completed.monomials.len().saturating_sub(leads.len());
        budget.notes().tally(|statistics| statistics.prolongations += added as u64);
        leads = completed.monomials;
        truncated |= completed.truncated;
        monomials.sort(&mut leads, budget)?;
        let terms: usize = basis.iter().map(|shape| shape.tail().len()).sum();
        if terms > LONG_TAIL * basis.len() {
            shortest_stage = LANES.max(leads.len() / MOST_STAGES);
        }
    }

    let mut reduced: Vec<Shape> = Vec::new();
    while reduced.len() < leads.len() {
        let stage = next_stage(monomials, &leads[reduced.len()..], shortest_stage);
        let first_unreduced =
            cones.leads.partition_point(|&m| monomials.compare(m, stage[0]).is_lt());
        let descending = Vec::from_iter(reduced.iter().chain(&basis[first_unreduced..]).rev());
        let tails = tails_of_multiples(monomials, stage, &descending, eliminator)?;
        let (kept, batch) = reduced_and_others(monomials, tails, &cones, budget)?;
        let mut others = None;
        // If the basis is truncated, a remainder depends on the choice of divisors, so the cones must choose.
        if is_groebner && !batch.rows.is_empty() {
            others = monomials.normal_forms(&batch, &basis, eliminator)?;
        }
        let mut others = match others {
            Some(others) => others.into_iter(),
            None => remainders(monomials, &batch, &basis, &cones, eliminator)?.into_iter(),
        };
        let tails = kept.into_iter().filter_map(|tail| tail.or_else(|| others.next()));
        for (&lead, tail) in stage.iter().zip(tails) {
            reduced.push(Shape { unit: Some(lead), ..tail });
        }
    }
    Ok(ShapeList { shapes: reduced, truncated })
}

/// Sorts out the `tails` that are reduced already, so that they can keep their slots. Returns each such
/// tail, with `None` in place of the others, and a batch of those others.
fn reduced_and_others<M: Divisible>(
    monomials: &M,
    tails: Vec<ShapeMultiple>,
    cones: &Cones<M>,
    budget: &Budget,
) -> Result<(Vec<Option<Shape>>, Batch)> {
    let mut pace = budget.pace();
    let mut reducible = Vec::new();
    // For each support, this holds the position after its last reducible monomial.
    let mut reduced_from = FxHashMap::default();
    let mut kept = Vec::with_capacity(tails.len());
    let mut batch = Batch::default();
    for (by, shape) in tails {
        let is_reducible = |&m: &Monomial| {
            let search = || !monomials.is_inert(m) && monomials.find(cones, m, None).is_some();
            *entry(&mut reducible, m, None).get_or_insert_with(search)
        };
        let search = || shape.support.iter().rposition(is_reducible).map_or(0, |last| last + 1);
        let is_kept = by == Multiplier::IDENTITY
            && !shape.tail().is_empty()
            && *reduced_from.entry(shape.support.as_ptr()).or_insert_with(search) <= shape.start;
        pace.step(1 + shape.tail().len())?;
        kept.push(is_kept.then(|| shape.clone()));
        if !is_kept {
            batch.rows.push((by, shape));
        }
    }
    Ok((kept, batch))
}

/// For each minimal lead of a Gröbner basis, ascending, the last element that has it.
pub fn minimal_basis<M: Divisible>(
    monomials: &M,
    shapes: Vec<Shape>,
    budget: &Budget,
) -> Result<Vec<Shape>> {
    let leads = minimal_generators(monomials, shapes.iter().map(Shape::lead).collect(), budget)?;
    let mut by_lead = FxHashMap::from_iter(shapes.into_iter().map(|shape| (shape.lead(), shape)));
    Ok(leads.iter().filter_map(|lead| by_lead.remove(lead)).collect())
}

/// The leads of the next stage: the first `shortest` of `leads`, and all that follow them in the same degree.
fn next_stage<'a>(
    monomials: &impl Divisible,
    leads: &'a [Monomial],
    shortest: usize,
) -> &'a [Monomial] {
    let starts_degree = |&i: &usize| monomials.degree(leads[i - 1]) != monomials.degree(leads[i]);
    &leads[..(shortest..leads.len()).find(starts_degree).unwrap_or(leads.len())]
}

/// For each of `leads`, takes the first member of `basis` that has a multiple with this lead, and returns
/// the tail of that multiple.
fn tails_of_multiples<M: Divisible>(
    monomials: &mut M,
    leads: &[Monomial],
    basis: &[&Shape],
    eliminator: &mut Eliminator<M>,
) -> Result<Vec<ShapeMultiple>> {
    let budget = eliminator.context.budget;
    let own_leads = basis.iter().map(|shape| shape.lead()).collect();
    let cones = Cones::conventional(monomials, own_leads, budget)?;
    let mut tails = Vec::with_capacity(leads.len());
    for &lead in leads {
        budget.check()?;
        let divisor =
            monomials.find(&cones, lead, None).expect("the completion stays in the ideal");
        let by = cones.cofactor(monomials, lead, divisor);
        let (by, shape) = eliminator.multiple(monomials, by, basis[divisor.position as usize])?;
        tails.push((by, Shape { unit: None, ..shape }));
    }
    Ok(tails)
}
