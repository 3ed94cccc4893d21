//! The matrices of a run, to be eliminated again at other primes with no symbolic work.

use super::families::Placement;
use super::macaulay::{Goal, Reduced, Sparse};
use super::{Eliminate, Matrix, Settings};
use crate::field::{Field, SmallPrime};
use crate::run::Result;

pub struct Step {
    pub matrix: Matrix,
    pub goal: Goal,
    /// Per reduced row, its leading column in an echelon form, and the place of the rest.
    pub outputs: Vec<(Option<u32>, Placement)>,
    /// Whether the rows that reduce to zero have been taken out.
    pub is_pruned: bool,
}

impl Step {
    /// Appends the coefficients of `rows` to `entries`, if the rows look as they did.
    pub fn store<F: Field>(
        &self,
        field: &F,
        rows: Vec<Sparse<F::Element>>,
        entries: &mut Vec<Vec<F::Element>>,
    ) -> bool {
        let store = |(row, (lead, placement)): (Sparse<F::Element>, &(Option<u32>, Placement))| {
            let columns = row.columns.strip_prefix(lead.as_slice())?;
            let tail = row.entries.into_iter().skip(lead.as_slice().len());
            entries.push(placement.spread(columns, tail, &field.zero())?);
            Some(())
        };
        rows.len() == self.outputs.len()
            && rows.into_iter().zip(&self.outputs).try_for_each(store).is_some()
    }

    fn prune(&mut self, mut spanning: Vec<usize>) {
        spanning.sort_unstable();
        self.matrix = self.matrix.restricted_to(&spanning);
        self.is_pruned = true;
    }
}

/// A second prime, at which every matrix is eliminated in full while the trace is learnt. As long
/// as the results look alike, that is a run of its own, whose symbolic work came free.
pub struct Witness {
    pub field: SmallPrime,
    /// Coefficients by slot.
    pub entries: Vec<Vec<i32>>,
}

pub struct Trace {
    steps: Vec<Step>,
    /// It is gone once it has disagreed.
    pub witness: Option<Witness>,
}

impl Trace {
    pub fn new(witness: Option<Witness>) -> Self {
        Self { steps: Vec::new(), witness }
    }

    /// Shows a step to the witness, and notes it unless it gave nothing.
    pub fn push(
        &mut self,
        mut step: Step,
        spanning: Option<Vec<usize>>,
        settings: Settings,
    ) -> Result<()> {
        if let Some(Witness { field, entries }) = &mut self.witness {
            let reduced = field.eliminate(&step.matrix, entries, step.goal, settings)?;
            if !step.store(field, reduced.rows, entries) {
                self.witness = None;
            }
        }
        if !step.outputs.is_empty() {
            spanning.into_iter().for_each(|spanning| step.prune(spanning));
            self.steps.push(step);
        }
        Ok(())
    }

    /// About how many operations a replay takes.
    pub fn cost(&self) -> usize {
        self.steps
            .iter()
            .map(|step| step.matrix.reducer_entries() * (1 + step.outputs.len() / 16))
            .sum()
    }

    /// The coefficients of all slots at this prime, or `None` if its run differs from the trace.
    pub fn replay(
        &self,
        field: SmallPrime,
        mut entries: Vec<Vec<i32>>,
        settings: Settings,
    ) -> Result<Option<Vec<Vec<i32>>>> {
        for step in &self.steps {
            // A rank that comes out wrong is noticed here, so one surplus combination is enough.
            let error_bits = (!step.is_pruned).then_some(1);
            let reduced = field.eliminate(
                &step.matrix,
                &entries,
                step.goal,
                Settings { error_bits, ..settings },
            )?;
            if !step.store(&field, reduced.rows, &mut entries) {
                return Ok(None);
            }
        }
        Ok(Some(entries))
    }

    /// As [`Trace::replay`], but reduces every row by itself, and keeps only those that matter.
    pub fn prune(
        &mut self,
        field: SmallPrime,
        mut entries: Vec<Vec<i32>>,
        settings: Settings,
    ) -> Result<Option<Vec<Vec<i32>>>> {
        for step in &mut self.steps {
            let Reduced { rows, spanning } = field.eliminate(
                &step.matrix,
                &entries,
                step.goal,
                Settings { error_bits: None, ..settings },
            )?;
            if !step.store(&field, rows, &mut entries) {
                return Ok(None);
            }
            spanning
                .filter(|_| !step.is_pruned)
                .into_iter()
                .for_each(|spanning| step.prune(spanning));
        }
        Ok(Some(entries))
    }

    /// How many replays [`Trace::prune`] costs.
    pub fn pruning_cost(&self) -> usize {
        let direct =
            |step: &Step| step.matrix.reducer_entries() * (1 + step.matrix.rows.len() / 16);
        self.steps.iter().map(direct).sum::<usize>() / self.cost().max(1)
    }
}
