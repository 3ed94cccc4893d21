//! The steps of a run at one prime, to be replayed at others with no symbolic work (Traverso).

use std::borrow::Cow;

use super::coefficients::{MatrixStep, ProductStep, RelationStep};
use super::simd::LANES;
use super::{Coefficients, MatrixContext, MatrixField, Shape, TableEntry, VectorProduct};
use crate::field::SmallPrime;
use crate::monomial::Monoid;
use crate::run::{Budget, Result, bad_input};

/// The machine operations per term of a product in a solvable algebra.
const COST_OF_A_TERM: usize = 50;
/// A replay notices a rank that comes out wrong, so it hardly needs surplus combinations.
const ERROR_BITS_OF_A_REPLAY: u32 = 1;

enum Step {
    Matrix { step: MatrixStep, is_pruned: bool },
    Product(ProductStep),
    Relation(RelationStep),
}

pub struct Trace {
    steps: Vec<Step>,
    /// A second prime, at which every step is done in full as it is noted. As long as the results
    /// fit, that is a run of its own whose symbolic work came free.
    witness: Option<Coefficients<SmallPrime>>,
}

/// Learning.
impl Trace {
    pub fn new(witness: Coefficients<SmallPrime>) -> Self {
        Self { steps: Vec::new(), witness: Some(witness) }
    }

    /// `None` if the witness disagreed. The run then ended with an error that means nothing else.
    pub fn take_witness(&mut self) -> Option<Coefficients<SmallPrime>> {
        self.witness.take()
    }

    /// One of the two primes is unlucky if they disagree, and the run might then never end.
    fn confirm(
        &mut self,
        fits: impl FnOnce(&mut Coefficients<SmallPrime>) -> Result<bool>,
    ) -> Result<()> {
        if fits(self.witness.as_mut().expect("a run ends when its witness disagrees"))? {
            return Ok(());
        }
        self.witness = None;
        Err(bad_input!("two primes disagree"))
    }

    pub(super) fn note_matrix(
        &mut self,
        mut step: MatrixStep,
        context: MatrixContext,
    ) -> Result<()> {
        let context = context.for_experiment(step.experiment);
        self.confirm(|witness| witness.repeat_matrix(&step, &mut None, context))?;
        if !step.outputs.is_empty() {
            let is_pruned = prune(&mut step);
            self.steps.push(Step::Matrix { step, is_pruned });
        }
        Ok(())
    }

    pub(super) fn note_product(
        &mut self,
        step: ProductStep,
        monomials: &mut impl Monoid,
        budget: &Budget,
    ) -> Result<()> {
        self.confirm(|witness| witness.repeat_product(&step, monomials, budget))?;
        self.steps.push(Step::Product(step));
        Ok(())
    }

    pub(super) fn note_relation(
        &mut self,
        step: RelationStep,
        context: MatrixContext,
    ) -> Result<()> {
        self.confirm(|witness| witness.repeat_relation(&step, context))?;
        self.steps.push(Step::Relation(step));
        Ok(())
    }

    pub(super) fn forget_all_but(&mut self, shapes: &[Shape]) {
        if let Some(witness) = &mut self.witness {
            witness.keep_only(shapes);
        }
    }

    /// Drops the steps on which the coefficients of `result` do not depend.
    pub fn keep_steps_for(&mut self, result: &[Shape]) {
        let mut needed = fixedbitset::FixedBitSet::from_iter(result.iter().map(|shape| shape.slot));
        self.steps.reverse();
        self.steps.retain(|step| {
            let is_needed = step.is_needed(|slot| needed.contains(slot));
            if is_needed {
                needed.extend(step.slots_read());
            }
            is_needed
        });
        self.steps.reverse();
    }
}

/// Replaying.
impl Trace {
    /// Does the steps on the input's `coefficients`, and says whether all results fit.
    /// `monomials` is the table of the first run.
    pub fn replay<F: MatrixField>(
        &self,
        coefficients: &mut Coefficients<F>,
        monomials: &impl Monoid,
        context: MatrixContext,
    ) -> Result<bool> {
        let mut monomials = Cow::Borrowed(monomials);
        for step in &self.steps {
            let error_bits = match step {
                Step::Matrix { is_pruned: false, .. } => Some(ERROR_BITS_OF_A_REPLAY),
                _ => None,
            };
            let context = MatrixContext { error_bits, ..context };
            if !step.repeat(coefficients, &mut monomials, &mut None, context)? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// As [`Trace::replay`], but reduces every row by itself, and keeps only those that matter.
    pub fn replay_and_prune(
        &mut self,
        coefficients: &mut Coefficients<SmallPrime>,
        monomials: &impl Monoid,
        context: MatrixContext,
    ) -> Result<bool> {
        let mut monomials = Cow::Borrowed(monomials);
        let context = MatrixContext { error_bits: None, ..context };
        for step in &mut self.steps {
            let mut spanning = None;
            if !step.repeat(coefficients, &mut monomials, &mut spanning, context)? {
                return Ok(false);
            }
            if let Step::Matrix { step, is_pruned: is_pruned @ false } = step {
                step.spanning = spanning;
                *is_pruned = prune(step);
            }
        }
        Ok(true)
    }

    /// About how many machine operations a replay takes.
    pub fn cost(&self) -> usize {
        self.steps.iter().map(|step| step.cost(|step| step.outputs.len())).sum()
    }

    /// How many replays [`Trace::replay_and_prune`] costs.
    pub fn pruning_cost(&self) -> usize {
        let all_rows = self.steps.iter().map(|step| step.cost(|step| step.matrix.rows.len()));
        all_rows.sum::<usize>() / self.cost().max(1)
    }
}

/// Takes out the rows that reduce to zero, if it is known which they are.
fn prune(step: &mut MatrixStep) -> bool {
    let Some(mut spanning) = step.spanning.take() else { return false };
    spanning.sort_unstable();
    step.matrix = step.matrix.restricted_to(&spanning);
    true
}

impl Step {
    fn repeat<F: MatrixField, M: Monoid>(
        &self,
        coefficients: &mut Coefficients<F>,
        monomials: &mut Cow<M>,
        spanning: &mut Option<Vec<usize>>,
        context: MatrixContext,
    ) -> Result<bool> {
        match self {
            Self::Matrix { step, .. } => {
                coefficients.skip_to(step.first_slot);
                coefficients.repeat_matrix(step, spanning, context)
            }
            Self::Product(step) => {
                coefficients.skip_to(step.product.slot);
                coefficients.repeat_product(step, monomials.to_mut(), context.budget)
            }
            Self::Relation(step) => {
                coefficients.skip_to(step.slot);
                coefficients.repeat_relation(step, context)
            }
        }
    }

    fn is_needed(&self, is_slot_needed: impl Fn(usize) -> bool) -> bool {
        match self {
            Self::Matrix { step, .. } => {
                (step.first_slot..).take(step.outputs.len()).any(is_slot_needed)
            }
            Self::Product(step) => is_slot_needed(step.product.slot),
            // Each relation rests on all the vectors before it.
            Self::Relation(_) => true,
        }
    }

    fn slots_read(&self) -> Vec<usize> {
        match self {
            Self::Matrix { step, .. } => {
                let rows = step.matrix.rows.iter().chain(&step.matrix.reducers);
                rows.map(|row| row.slot as usize).collect()
            }
            Self::Product(step) => vec![step.factor.slot],
            Self::Relation(RelationStep { product: VectorProduct::Times(table, _), .. }) => {
                let slot = |entry: &TableEntry| match entry {
                    TableEntry::Reduced(shape) => Some(shape.slot),
                    _ => None,
                };
                table.entries.iter().filter_map(slot).collect()
            }
            Self::Relation(_) => Vec::new(),
        }
    }

    /// If a matrix has this many `rows` reduced.
    fn cost(&self, rows: impl Fn(&MatrixStep) -> usize) -> usize {
        match self {
            Self::Matrix { step, .. } => step.matrix.reducer_entries() * (1 + rows(step) / LANES),
            Self::Product(step) => COST_OF_A_TERM * step.product.tail().len(),
            Self::Relation(step) => match &step.product {
                VectorProduct::Times(table, _) => table.entries.len().pow(2) / LANES,
                VectorProduct::One(_) => 0,
            },
        }
    }
}
