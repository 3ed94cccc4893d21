//! Buchberger's algorithm: one pair at a time, each in a matrix of its own.
//!
//! Under an ordering that ignores degrees, one new polynomial can make the other pairs of its degree
//! needless, and those can cost far more than all the rest. F4 would have reduced them in the same step.

use super::F4;
use super::lcm_pairs::LcmPairs;
use super::pairs::{PairRow, Pairs};
use crate::groebner::algorithm::ShapeList;
use crate::groebner::eliminator::Eliminator;
use crate::groebner::shape::Shape;
use crate::monomial::{Exponents, Monoid, Monomial};
use crate::run::Result;

enum RowOrigin {
    Generator(Shape),
    Pair([PairRow; 2]),
}

/// A polynomial that waits to be reduced.
struct Waiting {
    sugar: u32,
    lead: Monomial,
    source: RowOrigin,
}

/// Computes a Gröbner basis of monic polynomials, which need be neither minimal nor reduced.
pub fn buchberger(
    monomials: &mut Exponents,
    generators: Vec<Shape>,
    eliminator: &mut Eliminator<Exponents>,
) -> Result<ShapeList> {
    let budget = eliminator.context.budget;
    budget.notes().method("Buchberger");
    let mut state = F4::<Exponents>::new(monomials, Vec::new(), eliminator);
    let mut queue = Queue { descending: Vec::new() };
    for shape in generators {
        budget.count(queue.descending.len())?;
        let lead = shape.monomials().max_by(|&a, &b| monomials.compare(a, b));
        if let Some((lead, sugar)) = lead.zip(state.degree_of(monomials, &shape)) {
            queue.push(monomials, Waiting { sugar, lead, source: RowOrigin::Generator(shape) });
        }
    }
    while let Some(Waiting { sugar, source, .. }) = queue.descending.pop() {
        match source {
            RowOrigin::Generator(shape) => {
                state.reduce(monomials, Vec::new(), vec![shape], sugar, eliminator)?;
            }
            RowOrigin::Pair([a, b])
                if state.pairs.is_bypassed(monomials, (a.element, b.element)) =>
            {
                budget.notes().tally(|statistics| statistics.criteria += 1);
                budget.check()?;
            }
            RowOrigin::Pair(pair_rows) => {
                state.reduce(monomials, pair_rows.into(), Vec::new(), sugar, eliminator)?;
            }
        }
        if state.is_whole_ring() {
            break;
        }
        queue.take_pairs(monomials, &mut state.pairs, eliminator)?;
    }
    Ok(ShapeList { shapes: state.basis, truncated: false })
}

/// The pairs and generators that wait. The one with the least lead is taken first, which is Buchberger's
/// normal selection strategy.
struct Queue {
    descending: Vec<Waiting>,
}

impl Queue {
    fn push(&mut self, monomials: &Exponents, new: Waiting) {
        let is_later = |other: &Waiting| monomials.compare(other.lead, new.lead).is_gt();
        self.descending.insert(self.descending.partition_point(is_later), new);
    }

    fn take_pairs(
        &mut self,
        monomials: &mut Exponents,
        pairs: &mut LcmPairs,
        eliminator: &Eliminator<Exponents>,
    ) -> Result<()> {
        let budget = eliminator.context.budget;
        while let Some(sugar) = pairs.least_degree(monomials, budget)? {
            for pair_rows in pairs.remove_sorted(monomials, sugar, budget)? {
                budget.count(self.descending.len())?;
                let lead = pair_rows[0].common_multiple;
                self.push(monomials, Waiting { sugar, lead, source: RowOrigin::Pair(pair_rows) });
            }
        }
        Ok(())
    }
}
