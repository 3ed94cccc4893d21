//! What a lifting keeps in the checkpoint: the recorded matrices, and each image.
//!
//! The files are named by a digest of the algorithm and its input, so a later run finds them exactly if
//! it asks the same question.

use borsh::{BorshDeserialize, BorshSerialize};

use crate::field::AnyField;
use crate::field::packing::digest_of_elements;
use crate::groebner::{MatrixAlgorithm, ShapeList, Slots, StoredShapes};
use crate::linalg::MatrixContext;
use crate::modular::image::Image;
use crate::modular::input::Input;
use crate::modular::learner::Model;
use crate::modular::replay::{Replay, StoredReplay};
use crate::monomial::Monoid;
use crate::persist::{Checkpoint, Digest, digest};
use crate::run::{Budget, Result};

/// The names of the files that hold a trace start with this.
const TRACE: &str = "matrices";

/// Whether the run has a checkpoint in which some computation has left a trace.
pub fn has_stored_trace(context: MatrixContext) -> Result<bool> {
    let Some(checkpoint) = context.persistence.checkpoint() else { return Ok(false) };
    Ok(!checkpoint.names(TRACE)?.is_empty())
}

/// The files of one computation on one input.
#[derive(Clone, Copy)]
pub struct Archive<'a> {
    checkpoint: &'a Checkpoint,
    question: Digest,
    budget: &'a Budget,
}

#[derive(BorshSerialize, BorshDeserialize)]
struct StoredModel<'a, Shapes> {
    shapes: Shapes,
    truncated: bool,
    replay: StoredReplay<'a>,
}

impl<'a> Archive<'a> {
    /// The files for this computation, or `None` if the run has no checkpoint.
    pub fn new<M: Monoid>(
        algorithm: &dyn MatrixAlgorithm<M>,
        monomials: &M,
        input: &Input,
        field: &AnyField,
        coefficients: &Slots<AnyField>,
        context: MatrixContext<'a>,
    ) -> Result<Option<Self>> {
        let budget = context.budget;
        context.persistence.note_resumable();
        let Some(checkpoint) = context.persistence.checkpoint() else { return Ok(None) };
        let table = algorithm.table_of_input().unwrap_or(monomials);
        let shapes = StoredShapes::of(table, &input.shapes, budget)?;
        let digest_of_slot =
            |slot: &Vec<_>| budget.check().map(|()| digest_of_elements(field, slot.iter()));
        let coefficients = coefficients.iter().map(digest_of_slot).collect::<Result<Vec<_>>>()?;
        let task = (algorithm.signature(monomials), monomials.any_ordering());
        let question = digest(&(task, &input.form, shapes, coefficients));
        Ok(Some(Self { checkpoint, question, budget }))
    }

    /// Reads the model that an earlier run has stored. The monomials of its result enter the table.
    pub fn model(&self, monomials: &mut impl Monoid, input: &Input) -> Result<Option<Model>> {
        let check = |stored: StoredModel<StoredShapes>| {
            let shapes = stored.shapes.shapes(monomials, self.budget)?;
            let replay = stored.replay.replay().filter(|replay| replay.input == input.form);
            let parts =
                shapes.zip(replay).filter(|(shapes, replay)| shapes.len() == replay.result.len());
            Ok(parts.map(|(shapes, replay)| Model {
                result: ShapeList { shapes, truncated: stored.truncated },
                replay,
            }))
        };
        self.checkpoint.read(&self.name_of_model(), check, self.budget)
    }

    pub fn for_result(
        self,
        monomials: &impl Monoid,
        result: &ShapeList,
    ) -> Result<ResultFiles<'a>> {
        let shapes = StoredShapes::of(monomials, &result.shapes, self.budget)?;
        // Images outlast the loss of their matrices, if a new first run finds the same shapes.
        let stem = self.checkpoint.name("image", &(self.question, &shapes)) + "-";
        Ok(ResultFiles { archive: self, shapes, truncated: result.truncated, stem })
    }

    fn name_of_model(&self) -> String {
        self.checkpoint.name(TRACE, &self.question)
    }
}

/// The files that go with the shapes of one result.
pub struct ResultFiles<'a> {
    archive: Archive<'a>,
    shapes: StoredShapes,
    truncated: bool,
    /// The name of an image's file is this, followed by its prime.
    stem: String,
}

impl ResultFiles<'_> {
    pub fn keep_replay(&self, replay: &Replay) -> Result<()> {
        let stored = StoredModel {
            shapes: &self.shapes,
            truncated: self.truncated,
            replay: replay.stored(),
        };
        self.archive.checkpoint.write(&self.archive.name_of_model(), &stored)
    }

    pub fn keep_image(&self, image: &Image) -> Result<()> {
        self.archive.checkpoint.write(&self.name(image.prime), &image.residues)
    }

    /// The primes of the stored images, ascending.
    pub fn primes(&self) -> Result<Vec<u32>> {
        let names = self.archive.checkpoint.names(&self.stem)?;
        Ok(names.iter().filter_map(|name| name[self.stem.len()..].parse().ok()).collect())
    }

    /// The stored image at this prime, or `None` unless it is sound and its lists have these `lengths`.
    pub fn image(&self, prime: u32, lengths: &[usize]) -> Result<Option<Image>> {
        let Archive { checkpoint, budget, .. } = self.archive;
        checkpoint.read(
            &self.name(prime),
            |residues| Ok(Image::checked(prime, residues, lengths)),
            budget,
        )
    }

    /// Removes the matrices and all images, after they have led to no result.
    pub fn discard(&self) -> Result<()> {
        let checkpoint = self.archive.checkpoint;
        checkpoint.remove(&self.archive.name_of_model())?;
        checkpoint.names(&self.stem)?.iter().try_for_each(|name| checkpoint.remove(name))
    }

    fn name(&self, prime: u32) -> String {
        format!("{}{prime}", self.stem)
    }
}
