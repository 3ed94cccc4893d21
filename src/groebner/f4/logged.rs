//! F4 on polynomials that carry their cofactors as [tags](crate::monomial).
//!
//! Cofactors are far longer than their polynomials, and most rows reduce to zero. So each step is
//! first done without them, and then repeated with them on only the rows that gave something new.

use super::F4;
use super::pairs::{GroebnerMonoid, Pairs, grouped};
use crate::groebner::eliminator::Eliminator;
use crate::groebner::shape::{Shape, ShapeMultiple};
use crate::groebner::symbolic::Batch;
use crate::monomial::Multiplier;
use crate::run::{Result, sort_by_key};

pub struct F4WithCofactors<M: GroebnerMonoid> {
    /// Without cofactors. Its generators are the starts of the tagged ones.
    pub plain: F4<M>,
    /// The same basis with them.
    pub basis: Vec<Shape>,
    /// The tagged generators, in the order of their slots.
    generators: Vec<Shape>,
}

impl<M: GroebnerMonoid> F4WithCofactors<M> {
    /// The `generators` have the first slots, and their tags come last.
    pub fn new(monomials: &M, generators: Vec<Shape>, eliminator: &Eliminator<M>) -> Self {
        eliminator.context.budget.notes().method("replay with cofactors");
        let without_tags = |shape: &Shape| Shape {
            support: shape.monomials().filter(|&m| !monomials.is_inert(m)).collect(),
            ..shape.clone()
        };
        let plain = F4::new(monomials, generators.iter().map(without_tags).collect(), eliminator);
        Self { plain, basis: Vec::new(), generators }
    }

    /// Whether the basis so far reduces all `queries` to zero. It tries only once it has reached
    /// their degrees, and each lead has a divisor.
    pub fn reduces_all(
        &self,
        monomials: &mut M,
        queries: &[Shape],
        degree: u32,
        eliminator: &mut Eliminator<M>,
    ) -> Result<bool> {
        let divisor = |monomials: &M, m| self.plain.pairs.divisor(monomials, m);
        let mut leads = queries.iter().filter_map(|query| query.monomials().next());
        if !leads.all(|m| monomials.degree(m) < degree && divisor(monomials, m).is_some()) {
            return Ok(false);
        }
        let batch = Batch::of_rows(queries.iter().cloned().map(Shape::times_one));
        let (matrix, free) =
            eliminator.preprocess(monomials, &batch, &self.plain.basis, divisor)?;
        Ok(eliminator.remainders(matrix, &free)?.iter().all(|shape| shape.tail().is_empty()))
    }

    /// Reduces all pairs and generators of the least degree.
    pub fn step(
        &mut self,
        monomials: &mut M,
        degree: u32,
        eliminator: &mut Eliminator<M>,
    ) -> Result<()> {
        let budget = eliminator.context.budget;
        budget.report(|progress| progress.degree = degree);
        let pair_rows = self.plain.pairs.remove(monomials, degree, budget)?;
        budget.notes().tally(|statistics| statistics.pairs += pair_rows.len() as u64 / 2);
        // Both halves of a pair are rows, so that the reducers do not depend on the rows chosen.
        let mut rows: Vec<(ShapeMultiple, Multiplier, &Shape)> = Vec::new();
        for pair_row in grouped(pair_rows) {
            let row =
                eliminator.multiple(monomials, pair_row.by, &self.plain.basis[pair_row.element])?;
            rows.push((row, pair_row.by, &self.basis[pair_row.element]));
        }
        for shape in self.plain.generators_due(degree) {
            let tagged = &self.generators[shape.slot];
            rows.push((shape.times_one(), Multiplier::IDENTITY, tagged));
        }
        // Of rows that depend on each other the first is kept, so it should have short cofactors.
        sort_by_key(&mut rows, |(_, _, tagged)| tagged.tail().len());

        let pairs = &self.plain.pairs;
        let divisor = |monomials: &M, m| pairs.divisor(monomials, m);
        let batch = Batch::of_rows(rows.iter().map(|(row, ..)| row.clone()));
        let (matrix, free) =
            eliminator.preprocess(monomials, &batch, &self.plain.basis, divisor)?;
        let (new, spanning) = eliminator.echelon_with_sources(matrix, &free)?;
        if new.is_empty() {
            return Ok(());
        }

        let mut batch = Batch::default();
        for (_, by, tagged) in spanning.into_iter().map(|i| &rows[i]) {
            batch.rows.push(eliminator.multiple(monomials, *by, tagged)?);
        }
        let (matrix, free) = eliminator.preprocess(monomials, &batch, &self.basis, divisor)?;
        for (plain, tagged) in new.into_iter().zip(eliminator.echelon(matrix, &free)?) {
            debug_assert_eq!(plain.lead(), tagged.lead());
            if self.plain.is_whole_ring() {
                break;
            }
            self.plain.update(monomials, plain, degree, budget)?;
            // The basis may have shrunk to 1.
            self.basis.truncate(self.plain.basis.len() - 1);
            self.basis.push(tagged);
        }
        self.plain.end_step(monomials, degree, budget)
    }
}
