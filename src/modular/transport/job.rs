//! The messages between a lifting and its workers.
//!
//! A worker gets the *job* once, which holds the recorded matrices and the input. Each *request* then
//! names only primes, points or residues. All messages are sealed with a checksum, and a worker checks
//! that their parts fit together before it uses them.

use borsh::{BorshDeserialize, BorshSerialize};
use dashu_int::UBig;
use dashu_ratio::RBig;

use super::spreading::Slice;
use super::trials::Trial;
use crate::field::SmallPrime;
use crate::field::packing::Fractions;
use crate::linalg::MatrixContext;
use crate::modular::number_field::NumberField;
use crate::modular::parameters::{FunctionLayout, PointsRequest};
use crate::modular::primes::{ReducedConstants, is_supplied};
use crate::modular::replay::{Replay, StoredReplay};
use crate::modular::scheduler::{Source, images};
use crate::persist::{Digest, checksum, seal, unseal};
use crate::run::{Fault, Result, bad_input};

/// The subject of every job's seal.
const JOB: Digest = 1;

/// The learned matrices, and what gives their input at a prime or a point.
pub struct Job {
    digest: Digest,
    replay: Replay,
    input: JobInput,
}

#[derive(BorshSerialize, BorshDeserialize)]
enum JobInput {
    /// The polynomials of a number field, and the input's constants by coordinates.
    Numbers { moduli: Vec<Fractions>, constants: Vec<Fractions> },
    /// The monomials of the input's rational functions. Their constants come with each request.
    Functions(FunctionLayout),
}

#[derive(BorshSerialize, BorshDeserialize)]
pub enum WorkerRequest {
    /// Asks for the images at these primes. The reply has the [`ImageResidues`] of each.
    Images(Vec<u32>),
    /// Asks for the values at some points. The reply has them packed, unless a point is unlucky.
    Points(PointsRequest),
    /// Asks to lift some coefficients. The reply has the fractions, unless the primes are too few.
    Fractions(Slice),
    /// Asks whether the primes suffice. The reply has the bytes of each denominator that was found.
    Trial(Trial),
}

/// The residues of an image, or `None` if its prime is unlucky.
pub type ImageResidues = Option<Vec<Vec<i32>>>;

/// The sealed job of a lifting to Q or a number field.
pub fn over_numbers(replay: &Replay, field: &NumberField, constants: &[Vec<RBig>]) -> Vec<u8> {
    let [moduli, constants] =
        [&field.moduli[..], constants].map(|lists| lists.iter().cloned().map(Fractions).collect());
    seal(JOB, &(replay.stored(), JobInput::Numbers { moduli, constants }))
}

/// The sealed job of an interpolation.
pub fn job_over_functions(replay: &Replay, layout: &FunctionLayout) -> Vec<u8> {
    seal(JOB, &(replay.stored(), JobInput::Functions(layout.clone())))
}

fn unsound(what: &str) -> Fault {
    bad_input!("the {what} cannot be used: its parts do not fit together")
}

impl Job {
    pub fn read(sealed: &[u8]) -> Result<Self> {
        let (replay, input): (StoredReplay, JobInput) =
            unseal(JOB, sealed).map_err(|flaw| bad_input!("the job cannot be used: {flaw}"))?;
        Ok(Self {
            digest: checksum(sealed),
            replay: replay.replay().ok_or_else(|| unsound("job"))?,
            input,
        })
    }

    /// The sealed reply to a sealed request.
    pub fn reply(&self, sealed: &[u8], context: MatrixContext) -> Result<Vec<u8>> {
        let request = unseal(self.digest, sealed).map_err(|flaw| {
            bad_input!("the request is for another job, or cannot be used: {flaw}")
        })?;
        let subject = checksum(sealed);
        match (request, &self.input) {
            (WorkerRequest::Images(primes), JobInput::Numbers { moduli, constants })
                if primes.iter().copied().all(is_supplied) =>
            {
                Ok(seal(subject, &self.residues(&primes, moduli, constants, context)?))
            }
            (WorkerRequest::Points(points), JobInput::Functions(layout)) => Ok(seal(
                subject,
                &points.reply(&self.replay, layout, context)?.ok_or_else(|| unsound("request"))?,
            )),
            (WorkerRequest::Fractions(slice), _) if slice.is_sound() => {
                Ok(seal(subject, &slice.lift(context.budget)?))
            }
            (WorkerRequest::Trial(trial), _) if trial.is_sound() => Ok(seal(
                subject,
                &Vec::from_iter(trial.denominators(context.budget)?.iter().map(UBig::to_le_bytes)),
            )),
            _ => Err(unsound("request")),
        }
    }

    fn residues(
        &self,
        mut primes: &[u32],
        moduli: &[Fractions],
        constants: &[Fractions],
        context: MatrixContext,
    ) -> Result<Vec<ImageResidues>> {
        let field =
            NumberField::of_moduli(moduli.iter().map(|modulus| modulus.0.clone()).collect());
        let lengths = || constants.iter().map(|list| list.0.len());
        let fits = |field: &NumberField| {
            self.replay.input.lengths.iter().map(|length| length * field.degree()).eq(lengths())
        };
        let field = field.filter(fits).ok_or_else(|| unsound("job"))?;
        let constants = Vec::from_iter(constants.iter().map(|list| &list.0[..]));
        let mut replies = Vec::new();
        // The first replay of a job shows whether it gains from several primes at once.
        while let Some(group) = primes
            .split_off(..self.replay.primes_at_once().min(primes.len()))
            .filter(|own| !own.is_empty())
        {
            let at =
                |&prime| ReducedConstants::at(SmallPrime::new(prime), &field, &constants, context);
            let reductions = group.iter().map(at).collect::<Result<Vec<_>>>()?;
            let are_defined = Vec::from_iter(reductions.iter().map(Option::is_some));
            let mut found =
                images(&self.replay, &field, reductions.into_iter().flatten().collect(), context)?
                    .into_iter();
            let reply = |is_defined: bool| Some(is_defined.then(|| found.next())???.residues);
            replies.extend(are_defined.into_iter().map(reply));
        }
        Ok(replies)
    }
}
