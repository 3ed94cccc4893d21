//! One step of F4 for variables that commute, in a matrix for each [multidegree](super::multidegree).

use super::f4::F4;
use super::multidegree::{Multigrading, Parts};
use super::pairs::Half;
use super::{Batch, Eliminator, Goal, MatrixContext, Shape, preprocess};
use crate::division::Divisor;
use crate::monomial::{Exponents, Monoid, Monomial, ONE, Products, UNKNOWN};
use crate::run::{Result, sort_by};

/// What is kept from one step to the next.
#[derive(Default)]
pub struct Workspace {
    /// It is sought once a step is large enough to be cut into parts.
    grading: Option<Multigrading>,
    parts: Parts,
}

/// The polynomials that the pairs and generators add to the basis, descending. `None` if the monomials do
/// not fit a table of [`Products`].
///
/// The `halves` are [grouped](super::pairs::grouped). A generator that is none of the `state`'s comes alone.
pub fn new_elements(
    monomials: &mut Exponents,
    state: &mut F4<Exponents>,
    halves: &[Half],
    generators: &[Shape],
    eliminator: &mut Eliminator<Exponents>,
) -> Result<Option<Vec<Shape>>> {
    let budget = eliminator.context.budget;
    let groups = Vec::from_iter(halves.chunk_by(|a, b| a.common_multiple == b.common_multiple));
    let count = groups.len() + generators.len();
    if state.workspace.grading.is_none() && state.workspace.parts.may_cut(count) {
        let all = state.basis.iter().chain(state.waiting()).chain(generators);
        state.workspace.grading = Some(Multigrading::of(monomials, all, budget)?);
    }
    let F4 { basis, pairs, workspace: Workspace { grading, parts }, .. } = state;

    let tops = groups.iter().map(|group| group[0].common_multiple);
    let tops = tops.chain(generators.iter().map(|shape| shape.monomials().next().unwrap_or(ONE)));
    let weight = |m: Monomial| grading.as_ref().map_or(0, |g| g.weight_of(monomials, m));
    let mut weighted = Vec::from_iter(tops.map(weight).zip(0..));
    let search = pairs.divisor_search(monomials, parts.expected_columns(count));

    let build = |part: &[(u32, u32)], context: MatrixContext| {
        let Some(mut products) = Products::new(monomials) else { return Ok(None) };
        let mut batch = Batch::default();
        for &(_, i) in part {
            let Some(group) = groups.get(i as usize) else {
                batch.rows.push((products.factor(ONE), &generators[i as usize - groups.len()]));
                continue;
            };
            let mut multiple = |half: &Half| (products.factor(half.by.left), &basis[half.element]);
            batch.pivots.push(multiple(&group[0]));
            batch.rows.extend(group[1..].iter().map(multiple));
        }
        let divisor = |products: &Products, column| search.find(products.exponents(column));
        let multiple = |products: &mut Products, column, divisor: Divisor| {
            let shape = &basis[divisor.position as usize];
            Ok((products.cofactor(column, shape.lead()), shape))
        };
        let (mut matrix, free) = preprocess(&mut products, &batch, divisor, multiple, context)?;
        matrix.sort_rows();
        Ok((!products.is_outgrown()).then(|| (matrix, products.detach(&free))))
    };
    let Some(results) = parts.eliminate(&mut weighted, build, Goal::Echelon, eliminator)? else {
        return Ok(None);
    };

    let mut shapes = Vec::new();
    for (reduced, free) in results {
        let mut interned = vec![UNKNOWN; free.count()];
        shapes.extend(eliminator.commit(reduced, &mut |column| {
            let m = &mut interned[column as usize];
            if *m == UNKNOWN {
                *m = free.intern(column as usize, monomials);
            }
            *m
        })?);
    }
    sort_by(&mut shapes, |a, b| monomials.compare(b.lead(), a.lead()));
    Ok(Some(shapes))
}
