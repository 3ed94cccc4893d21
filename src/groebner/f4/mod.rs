//! The main loop of F4, for exponent vectors and for words.

mod buchberger;
mod exponent_matrices;
mod hilbert_driven;
mod lcm_pairs;
mod logged;
mod multidegree;
mod pairs;

use std::cmp::Reverse;

pub use buchberger::buchberger;
pub use hilbert_driven::{hilbert_driven, series_of_leads};
pub use logged::F4WithCofactors;
pub use multidegree::{MultidegreeParts, Multigrading};
pub use pairs::{GroebnerMonoid, PairRow, Pairs, grouped};

use super::algorithm::ShapeList;
use super::eliminator::Eliminator;
use super::shape::Shape;
use super::symbolic::Batch;
use crate::monomial::{Monomial, ONE};
use crate::persist::digest_of_set;
use crate::run::{Budget, Result, sort_by_key};

/// A table of this many monomials stays in the cache, so nothing is gained by clearing it.
const SMALL_TABLE: usize = 1 << 13;

/// A Gröbner basis of monic polynomials, neither minimal nor reduced. The terms of a generator may
/// come in any order.
pub fn f4<M: GroebnerMonoid>(
    monomials: &mut M,
    generators: Vec<Shape>,
    max_degree: Option<u32>,
    eliminator: &mut Eliminator<M>,
) -> Result<ShapeList> {
    eliminator.context.budget.notes().method("F4");
    let mut state = F4::new(monomials, generators, eliminator);
    state.pairs.expect_bound(max_degree.unwrap_or(u32::MAX));
    while let Some(degree) = state.least_degree(monomials, eliminator.context.budget)? {
        if max_degree.is_some_and(|bound| degree > bound) {
            return Ok(ShapeList { shapes: state.basis, truncated: true });
        }
        monomials.step(&mut state, degree, eliminator)?;
    }
    Ok(ShapeList { shapes: state.basis, truncated: false })
}

/// A basis on its way. Pairs and generators are taken by degree, or by sugar if the ordering is
/// not graded.
pub struct F4<M: GroebnerMonoid> {
    pub basis: Vec<Shape>,
    pub pairs: M::Pairs,
    pub workspace: M::Workspace,
    /// The generators that no matrix has had yet, each with its degree, descending.
    waiting: Vec<(u32, Shape)>,
    /// Once the basis is 1, no pair matters.
    is_whole_ring: bool,
    /// The number of elements that the present step has added.
    new_in_step: usize,
}

impl<M: GroebnerMonoid> F4<M> {
    pub fn new(monomials: &M, generators: Vec<Shape>, eliminator: &Eliminator<M>) -> Self {
        let has_product_criterion = monomials.is_ring() && !eliminator.has_commutation_rules();
        Self::on(M::Pairs::new(monomials, has_product_criterion), monomials, generators)
    }

    /// The `pairs` are empty, and bring their grading.
    pub fn on(pairs: M::Pairs, monomials: &M, generators: Vec<Shape>) -> Self {
        let mut state = Self {
            basis: Vec::new(),
            pairs,
            workspace: M::Workspace::default(),
            waiting: Vec::new(),
            is_whole_ring: false,
            new_in_step: 0,
        };
        state.set_waiting(monomials, generators);
        state
    }

    /// These `generators` take the place of those that wait.
    pub fn set_waiting(&mut self, monomials: &M, generators: Vec<Shape>) {
        let with_degree = |shape: Shape| Some((self.degree_of(monomials, &shape)?, shape));
        self.waiting = generators.into_iter().filter_map(with_degree).collect();
        sort_by_key(&mut self.waiting, |&(degree, _)| Reverse(degree));
    }

    pub fn is_whole_ring(&self) -> bool {
        self.is_whole_ring
    }

    /// The greatest degree of a term, or `None` if there is none.
    pub fn degree_of(&self, monomials: &M, shape: &Shape) -> Option<u32> {
        shape.monomials().map(|m| self.pairs.degree(monomials, m)).max()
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

    /// The generators that no matrix has had yet.
    pub fn waiting(&self) -> impl Iterator<Item = &Shape> {
        self.waiting.iter().map(|(_, shape)| shape)
    }

    pub fn has_generators(&self) -> bool {
        !self.waiting.is_empty()
    }

    /// Removes the waiting generators up to this degree.
    pub fn generators_due(&mut self, degree: u32) -> Vec<Shape> {
        let first_due = self.waiting.partition_point(|&(own, _)| own > degree);
        self.waiting.drain(first_due..).map(|(_, shape)| shape).collect()
    }

    /// Reduces some pairs and generators together, and adds what is left to the basis.
    pub fn reduce(
        &mut self,
        monomials: &mut M,
        pair_rows: Vec<PairRow>,
        generators: Vec<Shape>,
        sugar: u32,
        eliminator: &mut Eliminator<M>,
    ) -> Result<()> {
        let budget = eliminator.context.budget;
        budget.report(|progress| progress.degree = sugar);
        let count = pair_rows.len() as u64 / 2;
        let pair_rows = grouped(pair_rows);
        let size = self.basis.len();
        let pairs = |monomials: &M| {
            digest_of_set(pair_rows.iter().map(|pair_row| pair_row.stored_form(monomials)))
        };
        let reduce = |monomials: &mut M, eliminator: &mut Eliminator<M>| {
            budget.notes().tally(|statistics| statistics.pairs += count);
            match monomials.new_elements(self, &pair_rows, &generators, eliminator)? {
                None => self.new_elements(monomials, &pair_rows, &generators, eliminator).map(Some),
                found => Ok(found),
            }
        };
        for new in eliminator
            .new_elements(monomials, size, pairs, &generators, reduce)?
            .into_iter()
            .flatten()
        {
            self.update(monomials, new, sugar, budget)?;
        }
        self.end_step(monomials, sugar, budget)
    }

    /// By one matrix, whose monomials enter the main table. That serves every algebra.
    fn new_elements(
        &self,
        monomials: &mut M,
        pair_rows: &[PairRow],
        generators: &[Shape],
        eliminator: &mut Eliminator<M>,
    ) -> Result<Vec<Shape>> {
        let lasting = monomials.count();
        let mut batch = batch_of_pairs(monomials, pair_rows.to_vec(), &self.basis, eliminator)?;
        batch.rows.extend(generators.iter().cloned().map(Shape::times_one));
        let divisor = |monomials: &M, m| self.pairs.divisor(monomials, m);
        let (mut matrix, mut free) =
            eliminator.preprocess(monomials, &batch, &self.basis, divisor)?;
        // The products of a solvable algebra are kept, and with them their monomials.
        if !eliminator.has_commutation_rules() {
            forget_other_columns(monomials, lasting, &mut free);
        }
        matrix.sort_rows();
        eliminator.echelon(matrix, &free)
    }

    /// Follows the [updates](Self::update) of one step in this `degree`.
    pub fn end_step(&mut self, monomials: &M, degree: u32, budget: &Budget) -> Result<()> {
        self.pairs.settle(monomials, budget)?;
        budget.notes().commentary.step(degree, std::mem::take(&mut self.new_in_step));
        budget.check_size(if self.is_whole_ring { 0 } else { self.pairs.size() })
    }

    pub fn update(&mut self, monomials: &M, new: Shape, sugar: u32, budget: &Budget) -> Result<()> {
        // An exponent vector forms a pair with each element so far.
        budget.count(if M::COMMUTATIVE { self.basis.len() } else { 1 })?;
        let lead = new.lead();
        if self.is_whole_ring {
            return Ok(());
        }
        self.new_in_step += 1;
        if lead == ONE && monomials.is_ring() {
            self.basis = vec![new];
            self.is_whole_ring = true;
            return Ok(());
        }
        let degree = self.pairs.degree(monomials, lead);
        let ecart = if monomials.is_graded() { 0 } else { sugar.saturating_sub(degree) };
        self.pairs.insert(monomials, lead, ecart, budget)?;
        self.basis.push(new);
        Ok(())
    }
}

/// Of the halves with one common multiple, the first reduces the others.
pub fn batch_of_pairs<M: GroebnerMonoid>(
    monomials: &mut M,
    pair_rows: Vec<PairRow>,
    basis: &[Shape],
    eliminator: &mut Eliminator<M>,
) -> Result<Batch> {
    let mut batch = Batch::default();
    for group in grouped(pair_rows).chunk_by(|a, b| a.common_multiple == b.common_multiple) {
        for (i, pair_row) in group.iter().enumerate() {
            let list = if i == 0 { &mut batch.pivots } else { &mut batch.rows };
            list.push(eliminator.multiple(monomials, pair_row.by, &basis[pair_row.element])?);
        }
    }
    Ok(batch)
}

/// Only the free columns outlive their matrix. The others go once they are half of the table.
fn forget_other_columns(
    monomials: &mut impl GroebnerMonoid,
    lasting: usize,
    free: &mut [Monomial],
) {
    if monomials.count() > 2 * (lasting + free.len()) + SMALL_TABLE {
        monomials.forget_from(lasting, free);
    }
}
