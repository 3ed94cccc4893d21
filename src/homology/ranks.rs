//! Computes Betti numbers from Schreyer's resolution, without making it minimal.
//!
//! The Betti numbers are the dimensions of the homology that is left when all variables are set to zero. So in
//! each degree, they are the numbers of unit vectors minus the ranks of the constant parts of the two adjacent
//! maps. A constant entry joins two unit vectors of the same degree, so the [frame](super::frame) shows where
//! one can occur. The maps are computed only up to the last such degree.

use std::collections::BTreeMap;

use super::betti::BettiTable;
use super::frame::{Level, ModuleTerm, pairing_order};
use super::schreyer::{Tail, Tails, syzygy_tails};
use crate::algebra::{Polynomial, System};
use crate::linalg::{Goal, Matrix, MatrixContext, MatrixField};
use crate::monomial::{Exponents, FreeModule, Monoid, ONE, entry, in_component};
use crate::run::{Budget, Result, sort_by};

/// Computes the Betti table from a reduced Gröbner `basis`. The unit vectors of its module must have degrees
/// that make it homogeneous.
pub fn betti_by_ranks<F: MatrixField>(
    basis: System<F, Exponents>,
    max_degree: Option<u32>,
    context: MatrixContext,
) -> Result<BettiTable> {
    let budget = context.budget;
    budget.notes().method("ranks in Schreyer's resolution");
    let field = &basis.algebra.field;
    let module = &basis.algebra.monomials;
    let mut ring = Exponents::new(module.ordering().on(FreeModule::default()));
    let mut truncated = false;
    let (first, mut tails) = first_level(module, basis.polynomials, &mut ring, budget)?;
    let degrees = (1..=module.module().rank()).map(|c| module.module().degree(c)).collect();
    let mut frame = vec![Level { leads: Vec::new(), degrees }, first];
    while let Some(last) = frame.last().filter(|level| !level.leads.is_empty()) {
        let mut next = last.next(&mut ring, budget)?;
        truncated |= max_degree.is_some_and(|bound| next.cut_off(bound));
        budget.check_size(next.leads.len())?;
        frame.push(next);
    }

    let mut steps =
        Vec::from_iter(frame.iter().map(|level| count_by_degree(level.degrees.iter().copied())));
    // A map can have constant entries only in the degrees in which both its source and its target have unit
    // vectors.
    let shared_degrees =
        |i: usize| steps[i].keys().filter(|d| steps[i - 1].contains_key(d)).copied().collect();
    let shared: Vec<Vec<u32>> = (1..frame.len()).map(shared_degrees).collect();
    for i in 1..frame.len() {
        let Some(&top) = shared[i - 1..].iter().flatten().max() else { break };
        if i > 1 {
            tails = syzygy_tails(field, &mut ring, &frame[i - 1], tails, &frame[i], top, context)?;
        }
        for &degree in &shared[i - 1] {
            let rank = rank(field, &frame[i], &tails, degree, frame[i - 1].degrees.len(), context)?;
            for step in &mut steps[i - 1..=i] {
                step.entry(degree).and_modify(|count| *count -= rank);
            }
        }
    }
    Ok(BettiTable::new(steps, truncated))
}

pub fn count_by_degree(degrees: impl Iterator<Item = u32>) -> BTreeMap<u32, usize> {
    let mut counts = BTreeMap::new();
    for degree in degrees {
        *counts.entry(degree).or_insert(0) += 1;
    }
    counts
}

/// Splits the Gröbner `basis` into the first level of the frame and its tails, with their monomials in `ring`.
fn first_level<F: MatrixField>(
    module: &Exponents,
    mut basis: Vec<Polynomial<F>>,
    ring: &mut Exponents,
    budget: &Budget,
) -> Result<(Level, Tails<F>)> {
    sort_by(&mut basis, |p, q| {
        let by_component = module.component(p.lead()).cmp(&module.component(q.lead()));
        by_component.then_with(|| pairing_order(module, p.lead(), q.lead()))
    });
    // The variables that occur in no lead are a regular sequence on the quotient. So setting them to zero keeps
    // the Betti numbers, and makes the tails shorter.
    let mut is_needed = vec![false; module.variables()];
    for p in &basis {
        budget.count(module.variables())?;
        for power in in_component(module, p.lead(), 0) {
            is_needed[power.variable as usize] = true;
        }
    }

    let mut known: Vec<Option<Option<ModuleTerm>>> = Vec::new();
    let mut level = Level { leads: Vec::new(), degrees: Vec::new() };
    let mut tails = Vec::new();
    for p in basis {
        level.degrees.push(module.degree(p.lead()));
        let mut terms = Vec::new();
        for (m, c) in p.into_terms() {
            budget.check()?;
            let term = entry(&mut known, m, None);
            if term.is_none() {
                let powers = in_component(module, m, 0);
                if powers.iter().all(|power| is_needed[power.variable as usize]) {
                    let component = module.component(m) as u32 - 1;
                    *term = Some(Some(ModuleTerm { component, monomial: ring.intern(&powers)? }));
                }
            }
            terms.extend(term.get_or_insert(None).map(|term| (term, c)));
        }
        level.leads.push(terms.remove(0).0);
        tails.push(terms);
    }
    Ok((level, tails))
}

/// Computes the rank of the matrix of constant entries in the images of one `degree`. The target of the map has
/// `width` unit vectors.
fn rank<F: MatrixField>(
    field: &F,
    level: &Level,
    tails: &[Tail<F>],
    degree: u32,
    width: usize,
    context: MatrixContext,
) -> Result<usize> {
    let mut matrix = Matrix::default();
    let mut slots = Vec::new();
    let mut columns = vec![None; width];
    let one = field.one();
    for i in (0..tails.len()).filter(|&i| level.degrees[i] == degree) {
        context.budget.count(tails[i].len())?;
        let terms = tails[i].iter().map(|(term, c)| (term, c)).chain([(&level.leads[i], &one)]);
        let mut entries = Vec::new();
        for (term, c) in terms.filter(|(term, _)| term.monomial == ONE) {
            let column = columns[term.component as usize].get_or_insert(matrix.width);
            matrix.width = matrix.width.max(*column + 1);
            matrix.pool.push(*column as u32);
            entries.push(c.clone());
        }
        if !entries.is_empty() {
            matrix.rows.push(matrix.last_row(None, slots.len(), entries.len()));
            slots.push(entries);
        }
    }
    let experiment = context.budget.randomness().next_experiment();
    let context = context.for_experiment(experiment);
    Ok(field.eliminate(&matrix, &slots, Goal::Echelon, experiment, context)?.rows.len())
}
