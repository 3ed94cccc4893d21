//! The matrices of F4 for variables that commute.
//!
//! A step gets one matrix for each [multidegree](super::multidegree). Each matrix keeps its monomials in a
//! table of [`Products`] of its own, so threads can build several at a time, and only the monomials of the
//! results enter the main table.
//!
//! Where degrees fall, F4 comes back to the same degree again and again with a few pairs, and these need nearly the same
//! reducers each time. Such a matrix therefore starts with all reducers of the one before.

use std::sync::{Mutex, PoisonError};

use super::F4;
use super::high_powers::short_reducers;
use super::leading_forms::LeadingForms;
use super::multidegree::{MultidegreeParts, Multigrading, ReducedPart};
use super::pairs::{PairRow, Pairs};
use crate::division::{Divisor, DivisorIndex, DivisorSearch, with_position};
use crate::groebner::eliminator::Eliminator;
use crate::groebner::shape::Shape;
use crate::groebner::symbolic::{Batch, Preprocessed, Stretches, preprocess};
use crate::linalg::{Goal, Matrix, MatrixContext};
use crate::monomial::{
    Detached, Exponents, Factor, Monoid, Monomial, ONE, Products, ShelvedProducts,
};
use crate::run::{Result, sort_by, sort_by_key};

/// What is kept from one step of F4 to the next.
#[derive(Default)]
pub struct Workspace {
    /// The grading of the input. It is computed when a step is first large enough to be cut into parts.
    grading: Option<Multigrading>,
    parts: MultidegreeParts,
    forms: LeadingForms,
    earlier: Option<EarlierMatrix>,
}

impl Workspace {
    /// Whether the input is known to have no grading, so that each step is a single matrix.
    pub fn is_ungraded(&self) -> bool {
        self.grading.as_ref().is_some_and(Multigrading::is_trivial)
    }
}

/// The only matrix of the latest step, whose rows were pairs of at most this `degree`.
struct EarlierMatrix {
    degree: u32,
    matrix: Matrix,
    table: Table,
}

/// The monomials of a matrix, with what [`preprocess`] needs to go on from it.
struct Table {
    products: ShelvedProducts,
    renumbered: Vec<u32>,
    stretches: Stretches<Factor>,
}

/// The monomials of the free columns of a matrix, and perhaps its whole table.
type Columns = (Detached, Option<Table>);

/// With fewer pairs, a step is too short to gain from its leading forms.
const FEWEST_PAIRS_FOR_FORMS: usize = 32;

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
    let F4 { basis, pairs, workspace: Workspace { grading, parts, forms, earlier }, .. } = state;
    let search = pairs.divisor_search(monomials).expecting(parts.expected_columns(count));
    if generators.is_empty()
        && groups.len() >= FEWEST_PAIRS_FOR_FORMS
        && eliminator.context.rank.is_some()
        && monomials.is_graded()
        && eliminator.has_finite_field()
        && LeadingForms::are_short(monomials, basis)
    {
        *earlier = None;
        forms.update(monomials, basis);
        if let Some(reduced) =
            by_leading_forms(monomials, pair_rows, [&forms.shapes, basis], &search, eliminator)?
        {
            return polynomials(monomials, vec![reduced], eliminator).map(Some);
        }
    }

    // Each group of rows and each generator gets the weight of one of its monomials, and a number. The
    // groups are numbered first.
    let tops = groups.iter().map(|group| group[0].common_multiple);
    let tops = tops.chain(generators.iter().map(|shape| shape.monomials().next().unwrap_or(ONE)));
    let weight = |m: Monomial| grading.as_ref().map_or(0, |g| g.weight_of(monomials, m));
    let mut weighted = Vec::from_iter(tops.map(weight).zip(0..));

    let degree = groups.iter().map(|group| pairs.degree(monomials, group[0].common_multiple)).max();
    let degree = degree.filter(|_| generators.is_empty());
    let start = Mutex::new(earlier.take().map(|earlier| {
        if degree == Some(earlier.degree) {
            Start::After(Box::new(earlier))
        } else {
            Start::in_room_of(earlier.matrix)
        }
    }));
    let build = |part: &[(u32, u32)], context: MatrixContext| {
        let is_whole = part.len() == count;
        let start =
            start.lock().unwrap_or_else(PoisonError::into_inner).take().filter(|_| is_whole);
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
        let built = matrix(monomials, batch, start.unwrap_or_default(), basis, &search, context)?;
        Ok(built.map(|(mut matrix, (free, table))| {
            matrix.sort_rows();
            (matrix, (free, table.filter(|_| is_whole)))
        }))
    };
    let Some(mut reduced) = parts.eliminate(&mut weighted, build, Goal::Echelon, eliminator)?
    else {
        return Ok(None);
    };
    if let ([(only, (_, table))], Some(degree)) = (&mut reduced[..], degree) {
        let kept = only.take_matrix().zip(table.take());
        *earlier = kept.map(|(matrix, table)| EarlierMatrix { degree, matrix, table });
    }
    let mut shapes = polynomials(monomials, reduced, eliminator)?;
    sort_by(&mut shapes, |a, b| monomials.compare(b.lead(), a.lead()));
    Ok(Some(shapes))
}

/// Reduces only those `pair_rows` whose [leading forms](super::leading_forms) give new leads. Returns `None` unless
/// those leads are as many as the rank allows.
fn by_leading_forms(
    monomials: &Exponents,
    pair_rows: &[PairRow],
    [forms, basis]: [&[Shape]; 2],
    search: &DivisorSearch,
    eliminator: &Eliminator<Exponents>,
) -> Result<Option<ReducedPart<Columns>>> {
    let context = MatrixContext { error_bits: None, ..eliminator.context };
    // Both matrices must give a column the same reducer, so no row of a pair is made a pivot.
    let is_reducer = |row: &&PairRow| {
        let divisor = search.find(|x| monomials.exponent(row.common_multiple, x));
        divisor.is_some_and(|divisor| divisor.position as usize == row.element)
    };
    let mut rows = Vec::from_iter(pair_rows.iter().filter(|row| !is_reducer(row)));
    sort_by(&mut rows, |a, b| monomials.compare(a.common_multiple, b.common_multiple));
    let build = |rows: &[&PairRow], shapes: &[Shape]| {
        let batch = Batch::of_rows(rows.iter().map(|row| (row.by.left, &shapes[row.element])));
        matrix(monomials, batch, Start::default(), shapes, search, context)
    };
    let Some((of_forms, _)) = build(&rows, forms)? else { return Ok(None) };
    let spanning =
        eliminator.spanning_rows(of_forms)?.filter(|rows| Some(rows.len()) == context.rank);
    let Some(mut spanning) = spanning else { return Ok(None) };
    context.budget.notes().aid("leading forms");
    spanning.sort_unstable();
    let useful = Vec::from_iter(spanning.into_iter().map(|i| rows[i]));
    let Some((matrix, (free, _))) = build(&useful, basis)? else { return Ok(None) };
    let experiment = context.budget.randomness().next_experiment();
    Ok(Some((eliminator.prepare(matrix, Goal::Echelon, experiment, context)?, (free, None))))
}

/// The remainders of the rows of a `batch` by a Gröbner `basis`, or `None` if the monomials do not fit a table of
/// [`Products`]. Each row must be bounded by some monomial of the main table, as [`Products::new`] requires.
pub fn normal_forms(
    monomials: &mut Exponents,
    batch: &Batch,
    basis: &[Shape],
    eliminator: &mut Eliminator<Exponents>,
) -> Result<Option<Vec<Shape>>> {
    let mut oldest_first = basis.to_vec();
    sort_by_key(&mut oldest_first, |shape| shape.slot);
    let mut index = DivisorIndex::new(monomials.variables() + 2);
    let mut all = vec![0; basis.len().div_ceil(64)];
    for (i, shape) in oldest_first.iter().enumerate() {
        eliminator.context.budget.check()?;
        index.push(&with_position(monomials, shape.lead()));
        all[i / 64] |= 1 << (i % 64);
    }
    let terms = batch.rows.iter().map(|(_, shape)| shape.tail().len()).sum();
    let divisor = |monomials: &Exponents, m| {
        DivisorSearch::new(monomials, &index, &all).find(|x| monomials.exponent(m, x))
    };
    let given = batch.rows.iter().filter(|(by, _)| by.left == ONE).map(|(_, shape)| shape);
    let of_high_powers = short_reducers(monomials, given, (&oldest_first, &divisor), eliminator)?;
    let search = DivisorSearch::new(monomials, &index, &all).expecting(terms);

    let mut rows = Batch::of_rows(batch.rows.iter().map(|(by, shape)| (by.left, shape)));
    rows.pivots.extend(of_high_powers.iter().map(|shape| (ONE, shape)));
    let built =
        matrix(monomials, rows, Start::default(), &oldest_first, &search, eliminator.context)?;
    let Some((matrix, (free, _))) = built else { return Ok(None) };
    let experiment = eliminator.context.budget.randomness().next_experiment();
    let reduced = eliminator.prepare(matrix, Goal::Remainders, experiment, eliminator.context)?;
    polynomials(monomials, vec![(reduced, (free, None))], eliminator).map(Some)
}

/// What a matrix starts with.
enum Start {
    /// The matrix has only the memory of this empty pool.
    Afresh(Vec<u32>),
    /// The matrix has all reducers of another one.
    After(Box<EarlierMatrix>),
}

impl Start {
    fn in_room_of(mut matrix: Matrix) -> Self {
        matrix.pool.clear();
        Self::Afresh(matrix.pool)
    }
}

impl Default for Start {
    fn default() -> Self {
        Self::Afresh(Vec::new())
    }
}

/// The matrix that reduces a `batch`, and its monomials.
fn matrix(
    monomials: &Exponents,
    batch: Batch<Monomial, &Shape>,
    start: Start,
    basis: &[Shape],
    search: &DivisorSearch,
    context: MatrixContext,
) -> Result<Option<(Matrix, Columns)>> {
    let afresh = |pool| {
        Some((
            Products::new(monomials)?,
            (Matrix { pool, ..Matrix::default() }, Stretches::default()),
        ))
    };
    let started = match start {
        Start::Afresh(pool) => afresh(pool),
        Start::After(earlier) => {
            let EarlierMatrix { matrix, table, .. } = *earlier;
            let products = Products::resumed(monomials, table.products, &table.renumbered);
            products
                .map(|products| (products, (matrix, table.stretches)))
                .or_else(|| afresh(Vec::new()))
        }
    };
    let Some((mut products, earlier)) = started else { return Ok(None) };
    let mut pace = context.budget.pace();
    let mut with_factor = |(by, shape)| {
        pace.step(products.words())?;
        Ok((products.factor(by), shape))
    };
    let rows = batch.rows.into_iter().map(&mut with_factor).collect::<Result<_>>()?;
    let pivots = batch.pivots.into_iter().map(&mut with_factor).collect::<Result<_>>()?;
    let divisor = |products: &Products, column| search.find(products.exponents(column));
    let multiple = |products: &mut Products, column, divisor: Divisor| {
        let shape = &basis[divisor.position as usize];
        Ok((products.cofactor(column, shape.lead()), shape))
    };
    let Preprocessed { matrix, free, renumbered, stretches } =
        preprocess(&mut products, &Batch { rows, pivots }, earlier, divisor, multiple, context)?;
    if products.is_outgrown() {
        return Ok(None);
    }
    context.budget.reserve(free.len() * products.words() * size_of::<u64>())?;
    let free = products.detach(&free);
    Ok(Some((matrix, (free, Some(Table { products: products.shelved(), renumbered, stretches })))))
}

fn polynomials(
    monomials: &mut Exponents,
    parts: Vec<ReducedPart<Columns>>,
    eliminator: &mut Eliminator<Exponents>,
) -> Result<Vec<Shape>> {
    let mut shapes = Vec::new();
    for (reduced, (free, _)) in parts {
        let intern = |column: usize| free.intern(column, monomials);
        shapes.extend(eliminator.commit_interning(reduced, free.count(), intern)?);
    }
    Ok(shapes)
}
