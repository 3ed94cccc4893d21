//! The matrices of F4 for variables that commute.
//!
//! A step gets one matrix for each [multidegree](super::multidegree). Each matrix keeps its monomials in a
//! table of [`Products`] of its own, so threads can build several at a time, and only the monomials of the
//! results enter the main table.

use std::borrow::Borrow;

use super::F4;
use super::multidegree::{MultidegreeParts, Multigrading, ReducedPart};
use super::pairs::PairRow;
use crate::division::{Divisor, DivisorIndex, DivisorSearch, with_position};
use crate::groebner::eliminator::Eliminator;
use crate::groebner::shape::Shape;
use crate::groebner::symbolic::{Batch, preprocess};
use crate::linalg::{Goal, Matrix, MatrixContext};
use crate::monomial::{Detached, Exponents, Monoid, Monomial, ONE, Products};
use crate::run::{Result, sort_by, sort_by_key};

/// What is kept from one step of F4 to the next.
#[derive(Default)]
pub struct Workspace {
    /// The grading of the input. It is computed when a step is first large enough to be cut into parts.
    grading: Option<Multigrading>,
    parts: MultidegreeParts,
}

/// The polynomials that the pairs and generators add to the basis, with descending leads. Returns `None` if
/// the monomials do not fit a table of [`Products`].
///
/// The `pair_rows` must be [grouped](super::pairs::grouped). A generator that did not wait in `state` must
/// be the only row of its step, because the grading may not hold for it.
pub fn new_elements(
    monomials: &mut Exponents,
    state: &mut F4<Exponents>,
    pair_rows: &[PairRow],
    generators: &[Shape],
    eliminator: &mut Eliminator<Exponents>,
) -> Result<Option<Vec<Shape>>> {
    let groups = Vec::from_iter(pair_rows.chunk_by(|a, b| a.common_multiple == b.common_multiple));
    let count = groups.len() + generators.len();
    if state.workspace.grading.is_none() && state.workspace.parts.may_cut(count) {
        let all = state.basis.iter().chain(state.waiting()).chain(generators);
        state.workspace.grading =
            Some(Multigrading::of(monomials, all, eliminator.context.budget)?);
    }
    let F4 { basis, pairs, workspace: Workspace { grading, parts }, .. } = state;

    // Each group of rows and each generator gets the weight of one of its monomials, and a number. The
    // groups are numbered first.
    let tops = groups.iter().map(|group| group[0].common_multiple);
    let tops = tops.chain(generators.iter().map(|shape| shape.monomials().next().unwrap_or(ONE)));
    let weight = |m: Monomial| grading.as_ref().map_or(0, |g| g.weight_of(monomials, m));
    let mut weighted = Vec::from_iter(tops.map(weight).zip(0..));

    let search = pairs.divisor_search(monomials).expecting(parts.expected_columns(count));
    let build = |part: &[(u32, u32)], context: MatrixContext| {
        let mut batch = Batch::default();
        for &(_, i) in part {
            let multiple = |pair_row: &PairRow| (pair_row.by.left, &basis[pair_row.element]);
            if let Some(group) = groups.get(i as usize) {
                batch.pivots.push(multiple(&group[0]));
                batch.rows.extend(group[1..].iter().map(multiple));
            } else {
                batch.rows.push((ONE, &generators[i as usize - groups.len()]));
            }
        }
        let mut built = matrix(monomials, batch, basis, &search, context)?;
        built.iter_mut().for_each(|(matrix, _)| matrix.sort_rows());
        Ok(built)
    };
    let Some(reduced) = parts.eliminate(&mut weighted, build, Goal::Echelon, eliminator)? else {
        return Ok(None);
    };
    let mut shapes = polynomials(monomials, reduced, eliminator)?;
    sort_by(&mut shapes, |a, b| monomials.compare(b.lead(), a.lead()));
    Ok(Some(shapes))
}

/// The remainders of the rows of a `batch` by a Gröbner `basis`, or `None` if the monomials do not fit a table of
/// [`Products`]. Each row must be bounded by some monomial of the main table, as [`Products::new`] requires.
pub fn normal_forms(
    monomials: &mut Exponents,
    batch: &Batch,
    basis: &[Shape],
    eliminator: &mut Eliminator<Exponents>,
) -> Result<Option<Vec<Shape>>> {
    let mut oldest_first = Vec::from_iter(basis);
    sort_by_key(&mut oldest_first, |shape| shape.slot);
    let mut index = DivisorIndex::new(monomials.variables() + 2);
    let mut all = vec![0; basis.len().div_ceil(64)];
    for (i, shape) in oldest_first.iter().enumerate() {
        eliminator.context.budget.check()?;
        index.push(&with_position(monomials, shape.lead()));
        all[i / 64] |= 1 << (i % 64);
    }
    let terms = batch.rows.iter().map(|(_, shape)| shape.tail().len()).sum();
    let search = DivisorSearch::new(monomials, &index, &all).expecting(terms);

    let rows = Batch::of_rows(batch.rows.iter().map(|(by, shape)| (by.left, shape)));
    let built = matrix(monomials, rows, &oldest_first, &search, eliminator.context)?;
    let Some((matrix, free)) = built else { return Ok(None) };
    let experiment = eliminator.context.budget.randomness().next_experiment();
    let reduced = eliminator.prepare(matrix, Goal::Remainders, experiment, eliminator.context)?;
    polynomials(monomials, vec![(reduced, free)], eliminator).map(Some)
}

/// The matrix that reduces a `batch`, and the monomials of its free columns.
fn matrix(
    monomials: &Exponents,
    batch: Batch<Monomial, &Shape>,
    basis: &[impl Borrow<Shape>],
    search: &DivisorSearch,
    context: MatrixContext,
) -> Result<Option<(Matrix, Detached)>> {
    let Some(mut products) = Products::new(monomials) else { return Ok(None) };
    let mut pace = context.budget.pace();
    let mut with_factor = |(by, shape)| {
        pace.step(products.words())?;
        Ok((products.factor(by), shape))
    };
    let rows = batch.rows.into_iter().map(&mut with_factor).collect::<Result<_>>()?;
    let pivots = batch.pivots.into_iter().map(&mut with_factor).collect::<Result<_>>()?;
    let divisor = |products: &Products, column| search.find(products.exponents(column));
    let multiple = |products: &mut Products, column, divisor: Divisor| {
        let shape = basis[divisor.position as usize].borrow();
        Ok((products.cofactor(column, shape.lead()), shape))
    };
    let (matrix, free) =
        preprocess(&mut products, &Batch { rows, pivots }, divisor, multiple, context)?;
    if products.is_outgrown() {
        return Ok(None);
    }
    context.budget.reserve(free.len() * products.words() * size_of::<u64>())?;
    Ok(Some((matrix, products.detach(&free))))
}

fn polynomials(
    monomials: &mut Exponents,
    parts: Vec<ReducedPart<Detached>>,
    eliminator: &mut Eliminator<Exponents>,
) -> Result<Vec<Shape>> {
    let mut shapes = Vec::new();
    for (reduced, free) in parts {
        let intern = |column: usize| free.intern(column, monomials);
        shapes.extend(eliminator.commit_interning(reduced, free.count(), intern)?);
    }
    Ok(shapes)
}
