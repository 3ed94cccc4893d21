//! F4 that also expresses each element of the basis in the generators. The polynomials carry these cofactors
//! as terms with [tags](crate::monomial), and the vector of the cofactors is called a *log*.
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
    /// The run without cofactors. Its generators share the slots of the tagged ones, and read only the
    /// coefficients before the tags.
    pub plain: F4<M>,
    /// The basis of `plain`, with cofactors.
    pub basis: Vec<Shape>,
    /// The tagged generators, in the order of their slots.
    generators: Vec<Shape>,
}

impl<M: GroebnerMonoid> F4WithCofactors<M> {
    /// Starts a run. Generator `i` must have slot `i`, and its terms with tags must come last.
    pub fn new(monomials: &M, generators: Vec<Shape>, eliminator: &Eliminator<M>) -> Self {
        eliminator.context.budget.notes().method("replay with cofactors");
        let plain = F4::new(
            monomials,
            generators.iter().map(|shape| shape.without_tags(monomials)).collect(),
            eliminator,
        );
        Self { plain, basis: Vec::new(), generators }
    }

    /// Whether the basis so far reduces all `queries` to zero. To save matrices, the answer is `false` until
    /// `degree` is above the degrees of their leads, and each of those leads has a divisor.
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
        let batch = Batch::of_shapes(queries.iter().cloned());
        let (matrix, free) =
            eliminator.preprocess(monomials, &batch, &self.plain.basis, &divisor)?;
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
        // Both multiples of a pair become rows and neither a pivot, so that the reducers stay the same when
        // only some rows are repeated.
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
        // Among dependent rows the earlier ones are kept, so those with short cofactors are put first.
        sort_by_key(&mut rows, |(_, _, tagged)| tagged.tail().len());

        let pairs = &self.plain.pairs;
        let divisor = |monomials: &M, m| pairs.divisor(monomials, m);
        let batch = Batch::of_rows(rows.iter().map(|(row, ..)| row.clone()));
        let (matrix, free) =
            eliminator.preprocess(monomials, &batch, &self.plain.basis, &divisor)?;
        let (new, spanning) = eliminator.echelon_with_sources(matrix, &free)?;
        if new.is_empty() {
            budget.notes().commentary.step(degree, 0);
            return Ok(());
        }

        let mut batch = Batch::default();
        for (_, by, tagged) in spanning.into_iter().map(|i| &rows[i]) {
            batch.rows.push(eliminator.multiple(monomials, *by, tagged)?);
        }
        let (matrix, free) = eliminator.preprocess(monomials, &batch, &self.basis, &divisor)?;
        for (plain, tagged) in new.into_iter().zip(eliminator.echelon(matrix, &free)?) {
            debug_assert_eq!(plain.lead(), tagged.lead());
            if self.plain.is_whole_ring() {
                break;
            }
            self.plain.update(monomials, plain, degree, budget)?;
            // If the new element is 1, it has replaced the whole plain basis.
            self.basis.truncate(self.plain.basis.len() - 1);
            self.basis.push(tagged);
        }
        self.plain.end_step(monomials, degree, budget)
    }
}
