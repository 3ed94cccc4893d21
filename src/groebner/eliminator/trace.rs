//! The recorded steps of a run on one image, which can be replayed on other images (Traverso, 1988).
//!
//! A replay needs no pairs and no symbolic preprocessing, because the trace holds every matrix. A matrix is *pruned*
//! once the rows that reduce to zero have been taken out of it, which makes later replays cheaper still.

use std::any::Any;
use std::sync::atomic::Ordering::Relaxed;

use super::coefficients::{Coefficients, MatrixStep, ProductStep, RelationStep};
use super::quotient_steps::{QuotientQuestion, QuotientStep};
use crate::field::SmallPrime;
use crate::groebner::fglm::VectorProduct;
use crate::linalg::{Goal, LANES, MatrixContext, MatrixField, eliminate_at_primes};
use crate::monomial::{Exponents, Monoid};
use crate::run::Result;

/// The machine operations per term of a product in a solvable algebra.
const COST_OF_A_TERM: usize = 50;
/// A replay knows the rank of each matrix, and notices if random combinations fall short of it. So it needs
/// hardly any surplus combinations.
const ERROR_BITS_OF_A_REPLAY: u32 = 1;

pub enum TraceStep {
    Matrix { step: MatrixStep, is_pruned: bool },
    Product(ProductStep),
    Relation(RelationStep),
    Quotient(QuotientStep),
}

#[derive(Default)]
pub struct Trace {
    pub steps: Vec<TraceStep>,
    /// The table of monomials of the first run. It is kept only if some step is a product in a solvable algebra.
    pub monomials: Option<Exponents>,
}

impl Trace {
    /// Copies the table of the first run when that has ended, if a step needs it. The trace is then self-contained.
    pub fn take_table(&mut self, monomials: &impl Monoid) {
        if self.steps.iter().any(|step| matches!(step, TraceStep::Product(_))) {
            self.monomials = (monomials as &dyn Any).downcast_ref().cloned();
        }
    }

    /// Drops the steps on which the slots of the `result` do not depend.
    pub fn keep_steps_for(&mut self, result: &[usize]) {
        let mut needed = fixedbitset::FixedBitSet::from_iter(result.iter().copied());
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

    /// Does the steps on the input's `coefficients`, and says whether all results fit.
    pub fn replay<F: MatrixField>(
        &self,
        coefficients: &mut Coefficients<F>,
        context: MatrixContext,
    ) -> Result<bool> {
        let mut monomials = self.monomials.clone();
        for step in &self.steps {
            if !step.repeat(coefficients, &mut monomials, &mut None, step.in_a_replay(context))? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// As [`Trace::replay`], for up to [`PRIMES`](crate::linalg::PRIMES) `runs` side by side. A run whose results do not
    /// fit becomes `None`.
    pub fn replay_at_primes(
        &self,
        runs: &mut [Option<Coefficients<SmallPrime>>],
        context: MatrixContext,
    ) -> Result<()> {
        let mut tables = vec![self.monomials.clone(); runs.len()];
        for step in &self.steps {
            let context = step.in_a_replay(context);
            let mut found = Vec::new().into_iter();
            if let TraceStep::Matrix { step, .. } = step {
                runs.iter_mut().flatten().for_each(|run| run.skip_to(step.first_slot));
                let images =
                    Vec::from_iter(runs.iter().flatten().map(|run| (run.field, &run.slots[..])));
                if images.is_empty() {
                    break;
                }
                let context = MatrixContext { rank: Some(step.outputs.len()), ..context };
                found = eliminate_at_primes(
                    &images,
                    &step.matrix,
                    step.goal,
                    step.experiment,
                    context,
                )?
                .into_iter();
            }
            for (place, table) in runs.iter_mut().zip(&mut tables) {
                let Some(run) = place else { continue };
                let fits = match (step, found.next()) {
                    (TraceStep::Matrix { step, .. }, Some(rows)) => {
                        run.store(rows, &step.outputs, context.budget)
                    }
                    _ => step.repeat(run, table, &mut None, context),
                };
                match fits {
                    Ok(true) => {}
                    Err(fault) if !fault.is_bad_luck() => return Err(fault),
                    Ok(false) | Err(_) => *place = None,
                }
            }
        }
        Ok(())
    }

    /// Whether the replays so far have done over a quarter of their work without blocks, and so would gain from taking several
    /// primes at once.
    pub fn suits_several_primes(&self) -> bool {
        let by_rows = self.steps.iter().filter(|step| {
            matches!(step, TraceStep::Matrix { step, .. } if step.matrix.is_for_single_rows.load(Relaxed))
        });
        4 * by_rows.map(|step| step.cost(|step| step.outputs.len())).sum::<usize>() > self.cost()
    }

    /// As [`Trace::replay`], but uses no random combinations. That shows which rows reduce to zero, and the
    /// matrices are pruned of them.
    pub fn replay_and_prune(
        &mut self,
        coefficients: &mut Coefficients<SmallPrime>,
        context: MatrixContext,
    ) -> Result<bool> {
        let mut monomials = self.monomials.clone();
        let context = MatrixContext { error_bits: None, ..context };
        for step in &mut self.steps {
            let mut spanning = None;
            if !step.repeat(coefficients, &mut monomials, &mut spanning, context)? {
                return Ok(false);
            }
            if let TraceStep::Matrix { step, is_pruned: is_pruned @ false } = step {
                step.spanning = spanning;
                *is_pruned = prune(step);
            }
        }
        Ok(true)
    }

    /// As [`Trace::replay`], but returns the [probe](Coefficients::repeat_with_probe) of each echelon form,
    /// or `None` if a result does not fit. The matrices must be pruned, as they are if the first run drew no
    /// random combinations.
    pub fn replay_with_probes<F: MatrixField>(
        &self,
        coefficients: &mut Coefficients<F>,
        weights: &[[F::Element; 2]],
        context: MatrixContext,
    ) -> Result<Option<Vec<F::Element>>> {
        let mut monomials = self.monomials.clone();
        let context = MatrixContext { error_bits: None, ..context };
        let mut probes = Vec::new();
        for step in &self.steps {
            let fits = match step {
                TraceStep::Matrix { step, .. } if step.goal == Goal::Echelon => {
                    let probe = coefficients.repeat_with_probe(step, weights, context)?;
                    probe.map(|probe| probes.push(probe)).is_some()
                }
                _ => step.repeat(coefficients, &mut monomials, &mut None, context)?,
            };
            if !fits {
                return Ok(None);
            }
        }
        Ok(Some(probes))
    }

    /// The number of probes that [`Trace::replay_with_probes`] returns.
    pub fn probes(&self) -> usize {
        self.steps
            .iter()
            .filter(
                |step| matches!(step, TraceStep::Matrix { step, .. } if step.goal == Goal::Echelon),
            )
            .count()
    }

    /// Whether some step asks for the spectrum of a variable.
    pub fn has_spectrum(&self) -> bool {
        let is_spectrum = |step: &TraceStep| {
            matches!(
                step,
                TraceStep::Quotient(QuotientStep { question: QuotientQuestion::Spectrum(_), .. })
            )
        };
        self.steps.iter().any(is_spectrum)
    }

    /// The greatest number of rows in the result of a matrix.
    pub fn greatest_rank(&self) -> usize {
        let rank = |step: &TraceStep| match step {
            TraceStep::Matrix { step, .. } => step.outputs.len(),
            _ => 0,
        };
        self.steps.iter().map(rank).max().unwrap_or(0)
    }

    /// About how many machine operations a replay takes.
    pub fn cost(&self) -> usize {
        self.steps.iter().map(|step| step.cost(|step| step.outputs.len())).sum()
    }

    /// The cost of [`Trace::replay_and_prune`], as a multiple of the cost of a replay.
    pub fn pruning_cost(&self) -> usize {
        let all_rows = self.steps.iter().map(|step| step.cost(|step| step.matrix.rows.len()));
        all_rows.sum::<usize>() / self.cost().max(1)
    }
}

/// Takes out the rows that reduce to zero, if it is known which they are. Returns whether it was known.
pub fn prune(step: &mut MatrixStep) -> bool {
    let Some(mut spanning) = step.spanning.take() else { return false };
    spanning.sort_unstable();
    step.matrix = step.matrix.restricted_to(&spanning);
    true
}

impl TraceStep {
    /// The `context` in which a replay does this step.
    fn in_a_replay<'a>(&self, context: MatrixContext<'a>) -> MatrixContext<'a> {
        let has_needless_rows = matches!(self, Self::Matrix { is_pruned: false, .. });
        MatrixContext { error_bits: has_needless_rows.then_some(ERROR_BITS_OF_A_REPLAY), ..context }
    }

    fn repeat<F: MatrixField>(
        &self,
        coefficients: &mut Coefficients<F>,
        monomials: &mut Option<Exponents>,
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
                let monomials = monomials.as_mut().expect("a trace with products has their table");
                coefficients.repeat_product(step, monomials, context.budget)
            }
            Self::Relation(step) => {
                coefficients.skip_to(step.slot);
                coefficients.repeat_relation(step, context)
            }
            Self::Quotient(step) => {
                coefficients.skip_to(step.first_slot);
                coefficients.repeat_answer(step, context)
            }
        }
    }

    fn is_needed(&self, is_slot_needed: impl Fn(usize) -> bool) -> bool {
        match self {
            Self::Matrix { step, .. } => {
                (step.first_slot..).take(step.outputs.len()).any(is_slot_needed)
            }
            Self::Product(step) => is_slot_needed(step.product.slot),
            // Each relation depends on all the vectors before it, so no step of FGLM can be dropped.
            Self::Relation(_)
            | Self::Quotient(QuotientStep { question: QuotientQuestion::Chain(..), .. }) => true,
            Self::Quotient(step) => (step.first_slot..).take(step.places.len()).any(is_slot_needed),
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
                table.slots().collect()
            }
            Self::Relation(_) => Vec::new(),
            Self::Quotient(step) => {
                step.question.tables().flat_map(|table| table.slots()).collect()
            }
        }
    }

    /// Estimates the machine operations of this step. `rows` says how many rows of a matrix are reduced.
    fn cost(&self, rows: impl Fn(&MatrixStep) -> usize) -> usize {
        match self {
            Self::Matrix { step, .. } => step.matrix.reducer_entries() * (1 + rows(step) / LANES),
            Self::Product(step) => COST_OF_A_TERM * step.product.tail().len(),
            Self::Relation(step) => match &step.product {
                VectorProduct::Times(table, _) => table.entries.len().pow(2) / LANES,
                VectorProduct::One(_) => 0,
            },
            Self::Quotient(step) => step.cost(),
        }
    }
}
