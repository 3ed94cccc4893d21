//! The main loop of F4, for exponent vectors and for words.

use std::cmp::Reverse;

use super::{Batch, Critical, Eliminator, Pairs, Shape, ShapeList};
use crate::monomial::{Monomial, ONE};
use crate::run::{Budget, Result};

/// A table of this many monomials stays in the cache, so nothing is gained by clearing it.
const SMALL_TABLE: usize = 1 << 13;

/// A Gröbner basis of monic polynomials, neither minimal nor reduced. The terms of a generator may
/// come in any order.
pub fn f4<M: Critical>(
    monomials: &mut M,
    generators: Vec<Shape>,
    max_degree: Option<u32>,
    eliminator: &mut Eliminator<M>,
) -> Result<ShapeList> {
    let mut state = F4::new(monomials, generators, eliminator);
    while let Some(degree) = state.least_degree(monomials, eliminator.context.budget)? {
        if max_degree.is_some_and(|bound| degree > bound) {
            return Ok(ShapeList { shapes: state.basis, truncated: true });
        }
        state.step(monomials, degree, eliminator)?;
    }
    Ok(ShapeList { shapes: state.basis, truncated: false })
}

/// A basis on its way. Pairs and generators are taken by degree, or by sugar if the ordering is
/// not graded.
pub struct F4<M: Critical> {
    pub basis: Vec<Shape>,
    pub pairs: M::Pairs,
    /// The generators that no matrix has had yet, each with its degree, descending.
    waiting: Vec<(u32, Shape)>,
    /// Once the basis is 1, no pair matters.
    is_whole_ring: bool,
}

impl<M: Critical> F4<M> {
    pub fn new(monomials: &M, generators: Vec<Shape>, eliminator: &Eliminator<M>) -> Self {
        let with_degree = |shape: Shape| Some((degree_of(monomials, &shape)?, shape));
        let mut waiting = Vec::from_iter(generators.into_iter().filter_map(with_degree));
        waiting.sort_by_key(|&(degree, _)| Reverse(degree));
        let has_product_criterion = monomials.is_ring() && !eliminator.has_commutation_rules();
        let pairs = M::Pairs::new(monomials, has_product_criterion);
        Self { basis: Vec::new(), pairs, waiting, is_whole_ring: false }
    }

    /// The degree of the next step, or `None` if the basis is complete.
    pub fn least_degree(&mut self, monomials: &M, budget: &Budget) -> Result<Option<u32>> {
        if self.is_whole_ring {
            return Ok(None);
        }
        let of_pairs = self.pairs.least_degree(monomials, budget)?;
        let Some(&(of_generators, _)) = self.waiting.last() else { return Ok(of_pairs) };
        Ok(Some(of_generators.min(of_pairs.unwrap_or(u32::MAX))))
    }

    /// Reduces all pairs and generators of the least degree in one matrix.
    pub fn step(
        &mut self,
        monomials: &mut M,
        degree: u32,
        eliminator: &mut Eliminator<M>,
    ) -> Result<()> {
        let budget = eliminator.context.budget;
        budget.report(|progress| progress.degree = degree);
        let lasting = monomials.count();
        let batch = self.select(monomials, degree, eliminator)?;
        let divisor = |monomials: &M, m| self.pairs.divisor(monomials, m);
        let (matrix, mut free) = eliminator.preprocess(monomials, &batch, &self.basis, divisor)?;
        // The products of a solvable algebra are kept, and with them their monomials.
        if !eliminator.has_commutation_rules() {
            forget_other_columns(monomials, lasting, &mut free);
        }
        for new in eliminator.echelon(matrix, &free)? {
            // It forms a pair with each element so far.
            eliminator.context.count(self.basis.len())?;
            self.update(monomials, new, degree, budget)?;
        }
        budget.check_size(if self.is_whole_ring { 0 } else { self.pairs.size() })
    }

    fn select(
        &mut self,
        monomials: &mut M,
        degree: u32,
        eliminator: &mut Eliminator<M>,
    ) -> Result<Batch> {
        let halves = self.pairs.take(monomials, degree, eliminator.context.budget)?;
        let mut batch = Batch::default();
        // Of the halves with one common multiple, the first reduces the others.
        for group in halves.chunk_by(|a, b| a.common_multiple == b.common_multiple) {
            for (i, half) in group.iter().enumerate() {
                let list = if i == 0 { &mut batch.pivots } else { &mut batch.rows };
                list.push(eliminator.multiple(monomials, half.by, &self.basis[half.element])?);
            }
        }
        let first_due = self.waiting.partition_point(|&(own, _)| own > degree);
        batch.rows.extend(self.waiting.drain(first_due..).map(|(_, shape)| shape.times_one()));
        Ok(batch)
    }

    fn update(&mut self, monomials: &M, new: Shape, sugar: u32, budget: &Budget) -> Result<()> {
        budget.check()?;
        let lead = new.lead();
        if self.is_whole_ring || monomials.is_inert(lead) {
            return Ok(());
        }
        if lead == ONE && monomials.is_ring() {
            self.basis = vec![new];
            self.is_whole_ring = true;
            return Ok(());
        }
        let ecart =
            if monomials.is_graded() { 0 } else { sugar.saturating_sub(monomials.degree(lead)) };
        self.pairs.insert(monomials, lead, ecart, budget)?;
        self.basis.push(new);
        Ok(())
    }
}

/// The degree of a polynomial apart from its cofactors, or `None` if it has nothing else.
pub fn degree_of(monomials: &impl Critical, shape: &Shape) -> Option<u32> {
    let own = shape.monomials().filter(|&m| !monomials.is_inert(m));
    own.map(|m| monomials.degree(m)).max()
}

/// Only the free columns outlive their matrix. The others go once they are half of the table.
fn forget_other_columns(monomials: &mut impl Critical, lasting: usize, free: &mut [Monomial]) {
    if monomials.count() > 2 * (lasting + free.len()) + SMALL_TABLE {
        monomials.forget_from(lasting, free);
    }
}
