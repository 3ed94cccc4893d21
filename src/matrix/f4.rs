//! The main loop of F4, for exponent vectors and for words.

use std::cmp::Reverse;

use super::overlaps::Overlaps;
use super::pairs::LcmPairs;
use super::{Eliminate, Outcome, Shape, Solver};
use crate::division::{Divisible, Divisor};
use crate::monomial::{Exponents, Monomial, Multiplier, ONE, Words};
use crate::run::{Budget, Result};

/// A table of this many monomials stays in the cache, so nothing is gained by clearing it.
const SMALL_TABLE: usize = 1 << 13;

/// The critical pairs of a growing list of leading monomials. The degree of a pair is its sugar.
pub trait Pairs<M>: Sync {
    fn new(monomials: &M, has_product_criterion: bool) -> Self;
    /// Appends a lead that no earlier lead divides, and whose sugar is `ecart` above its degree.
    fn insert(&mut self, monomials: &M, lead: Monomial, ecart: u32);
    /// The least degree of a pair that no criterion rules out.
    fn least_degree(&mut self, monomials: &M, budget: &Budget) -> Result<Option<u32>>;
    /// Removes the pairs of a degree. Each half is the common multiple, an element and its cofactor.
    fn take(
        &mut self,
        monomials: &mut M,
        degree: u32,
    ) -> Result<Vec<(Monomial, usize, Multiplier)>>;
    /// An element whose lead divides `m`.
    fn divisor(&self, monomials: &M, m: Monomial) -> Option<Divisor>;
    /// The number of minimal leads.
    fn size(&self) -> usize;
}

/// A monoid in which Gröbner bases are computed from critical pairs.
pub trait Critical: Divisible {
    type Pairs: Pairs<Self>;
}

impl Critical for Words {
    type Pairs = Overlaps;
}

impl Critical for Exponents {
    type Pairs = LcmPairs;
}

/// A Gröbner basis of monic polynomials, neither minimal nor reduced.
///
/// Pairs and generators are taken by degree, or by sugar if the ordering is not graded. The terms
/// of a generator may come in any order.
pub fn f4<M: Critical, F: Eliminate>(
    monomials: &mut M,
    generators: Vec<Shape>,
    max_degree: Option<u32>,
    solver: &mut Solver<F>,
) -> Result<Outcome> {
    let budget = solver.settings.budget;
    let with_degree = |shape: Shape| {
        let live = shape.monomials().filter(|&m| !monomials.is_inert(m));
        Some((live.map(|m| monomials.degree(m)).max()?, shape))
    };
    let mut waiting: Vec<_> = generators.into_iter().filter_map(with_degree).collect();
    waiting.sort_by_key(|&(degree, _)| Reverse(degree));
    let mut pairs = M::Pairs::new(monomials, monomials.is_ring() && solver.commutation.is_none());
    let mut basis = Vec::new();
    while let Some(degree) =
        pairs.least_degree(monomials, budget)?.into_iter().chain(waiting.last().map(|w| w.0)).min()
    {
        if max_degree.is_some_and(|bound| degree > bound) {
            return Ok(Outcome { shapes: basis, truncated: true });
        }
        budget.report(|progress| progress.degree = degree);
        let generators = waiting.split_off(waiting.partition_point(|&(d, _)| d > degree));
        let lasting = monomials.count();
        let mut halves = pairs.take(monomials, degree)?;
        halves.sort_unstable_by_key(|&(m, k, multiplier)| (m, Reverse(k), multiplier));
        halves.dedup();

        // Of the halves with one common multiple, the first reduces the others.
        let (mut pivots, mut rows) = (Vec::new(), Vec::new());
        for group in halves.chunk_by(|a, b| a.0 == b.0) {
            for (i, &(_, k, multiplier)) in group.iter().enumerate() {
                let list = if i == 0 { &mut pivots } else { &mut rows };
                list.push(solver.multiple(monomials, multiplier, &basis[k])?);
            }
        }
        rows.extend(generators.into_iter().map(|(_, shape)| (Multiplier::IDENTITY, shape)));
        let divisor = |monomials: &M, m| pairs.divisor(monomials, m);
        let (matrix, mut free) = solver.preprocess(monomials, &rows, &pivots, &basis, divisor)?;
        // Only free columns outlive their matrix, unless products of a solvable algebra are kept.
        if solver.commutation.is_none()
            && monomials.count() > 2 * (lasting + free.len()) + SMALL_TABLE
        {
            monomials.forget_from(lasting, &mut free);
        }

        for new in solver.echelon(matrix, &free)? {
            let lead = new.lead();
            if lead == ONE && monomials.is_ring() {
                return Ok(Outcome { shapes: vec![new], truncated: false });
            }
            budget.check()?;
            if !monomials.is_inert(lead) {
                let ecart = degree.saturating_sub(monomials.degree(lead));
                pairs.insert(monomials, lead, if monomials.is_graded() { 0 } else { ecart });
                basis.push(new);
            }
        }
        budget.check_size(pairs.size())?;
    }
    Ok(Outcome { shapes: basis, truncated: false })
}
