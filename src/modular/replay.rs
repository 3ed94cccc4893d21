//! The recorded matrices of a first run, which turn any image of the input into an image of the result.
//!
//! A replay does only arithmetic: it knows every row and column in advance, and skips the rows that
//! reduced to zero. This is the "apply" half of "learn and apply".

use borsh::{BorshDeserialize, BorshSerialize};

use super::input::{Form, to_elements, to_scalars};
use super::scheduler::Source;
use crate::field::{AnyField, SmallPrime};
use crate::groebner::{Slots, StoredTrace, Trace};
use crate::linalg::{FieldUser, MatrixContext, MatrixField, PRIMES, with_compact_ring};
use crate::run::Result;

/// A trace with all that it needs. It refers to no table of the first run, so it can go to a file or a
/// worker.
pub struct Replay {
    pub input: Form,
    pub trace: Trace,
    /// The slots of the result.
    pub result: Vec<usize>,
    pub is_pruned: bool,
}

#[derive(BorshSerialize, BorshDeserialize)]
pub struct StoredReplay<'a> {
    input: Form,
    trace: StoredTrace<'a>,
    result: Vec<usize>,
    is_pruned: bool,
}

impl Replay {
    /// The coefficients of the result, or `None` if some step does not go as it did in the first run.
    pub fn run<F: MatrixField>(
        &self,
        field: F,
        constants: Slots<F>,
        context: MatrixContext,
    ) -> Result<Option<Slots<F>>> {
        let mut run = self.input.start(field, constants);
        let fits = self.trace.replay(&mut run, context)?;
        Ok(fits.then(|| run.into_slots(&self.result)))
    }

    /// Does what [`Replay::run`] does, and also drops the rows that turn out to be needless. That takes
    /// longer, so that later runs take less.
    pub fn prune(
        &mut self,
        field: SmallPrime,
        constants: Slots<SmallPrime>,
        context: MatrixContext,
    ) -> Result<Option<Slots<SmallPrime>>> {
        self.is_pruned = true;
        let mut run = self.input.start(field, constants);
        let fits = self.trace.replay_and_prune(&mut run, context)?;
        self.drop_needless_steps();
        Ok(fits.then(|| run.into_slots(&self.result)))
    }

    pub fn drop_needless_steps(&mut self) {
        self.trace.keep_steps_for(&self.result);
    }

    pub fn stored(&self) -> StoredReplay<'_> {
        let trace = StoredTrace::of(&self.trace);
        StoredReplay {
            input: self.input.clone(),
            trace,
            result: self.result.clone(),
            is_pruned: self.is_pruned,
        }
    }
}

impl StoredReplay<'_> {
    /// The replay, or `None` if the stored parts do not fit together.
    pub fn replay(self) -> Option<Replay> {
        let Self { input, trace, result, is_pruned } = self;
        let mut lengths = input.lengths_of_polynomials()?.to_vec();
        let trace = trace.trace(&mut lengths, input.rules())?;
        result.iter().all(|&slot| slot < lengths.len()).then_some(Replay {
            input,
            trace,
            result,
            is_pruned,
        })
    }
}

impl Source for Replay {
    fn image(
        &self,
        field: SmallPrime,
        constants: Slots<SmallPrime>,
        context: MatrixContext,
    ) -> Result<Option<Slots<SmallPrime>>> {
        self.run(field, constants, context)
    }

    fn primes_at_once(&self) -> usize {
        if self.trace.suits_several_primes() { PRIMES } else { 1 }
    }

    fn images(
        &self,
        places: Vec<(SmallPrime, Slots<SmallPrime>)>,
        context: MatrixContext,
    ) -> Result<Vec<Option<Slots<SmallPrime>>>> {
        let mut runs = Vec::from_iter(
            places.into_iter().map(|(field, own)| Some(self.input.start(field, own))),
        );
        for runs in runs.chunks_mut(PRIMES) {
            self.trace.replay_at_primes(runs, context)?;
        }
        Ok(runs.into_iter().map(|run| run.map(|run| run.into_slots(&self.result))).collect())
    }

    fn image_in_ring(
        &self,
        ring: &AnyField,
        constants: Slots<AnyField>,
        context: MatrixContext,
    ) -> Result<Option<Slots<AnyField>>> {
        struct InRing<'a>(&'a Replay, Slots<AnyField>, MatrixContext<'a>);

        impl FieldUser for InRing<'_> {
            type Output = Option<Slots<AnyField>>;

            fn run<F: MatrixField>(self, field: F) -> Result<Self::Output> {
                let Self(replay, constants, context) = self;
                let image = replay.run(field.clone(), to_elements(&field, constants), context)?;
                Ok(image.map(|lists| to_scalars(&field, lists)))
            }
        }
        with_compact_ring(ring, InRing(self, constants, context), context.budget)
    }

    fn cost(&self) -> usize {
        self.trace.cost()
    }
}
