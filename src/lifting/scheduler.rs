//! Gets further images until they suffice: how many at a time, and on how many threads.

use dashu_ratio::RBig;

use super::image::Image;
use super::input::{to_elements, to_scalars};
use super::number_field::NumberField;
use super::primes::{Primes, Reduction};
use super::reconstruction::Reconstruction;
use crate::field::{AnyField, SmallPrime};
use crate::matrix::{FieldUser, MatrixContext, MatrixField, Slots, with_compact_ring};
use crate::run::{Error, Result, parallel};

/// A batch adds this fraction to the primes so far. Each batch ends in an attempt to reconstruct,
/// and the last one wastes about half of itself.
const PRIMES_PER_NEW_ONE: usize = 16;
/// Even a short lifting takes about this many replays, which threads can share.
const FEWEST_REPLAYS: usize = 8;
/// The odd prime fails on its own account. More than one in so many is the model's fault.
const PRIMES_PER_FAILURE: usize = 4;

/// Turns an image of the input's constants into one of the result's.
pub trait Source: Sized + Sync {
    /// `None`, or an error of input, if the image is unlucky.
    fn image<F: MatrixField>(
        &self,
        field: F,
        constants: Slots<F>,
        context: MatrixContext,
    ) -> Result<Option<Slots<F>>>;

    /// The same in the quickest form of a finite ring.
    fn image_in_ring(
        &self,
        ring: &AnyField,
        constants: Slots<AnyField>,
        context: MatrixContext,
    ) -> Result<Option<Slots<AnyField>>> {
        with_compact_ring(ring, ImageRequest { source: self, constants, context }, context.budget)
    }

    /// About how many machine operations an image takes.
    fn cost(&self) -> usize;

    /// Whether, after so many images, it pays to [prune](Source::prune).
    fn wants_pruning(&self, _images: usize) -> bool {
        false
    }

    /// As [`Source::image`], but takes longer so that later images take less.
    fn prune(
        &mut self,
        field: SmallPrime,
        constants: Slots<SmallPrime>,
        context: MatrixContext,
    ) -> Result<Option<Slots<SmallPrime>>> {
        self.image(field, constants, context)
    }
}

/// The coordinates of the result's constants, from as many images as they need. `None` if too many
/// primes fail.
pub fn reconstruct(
    mut source: impl Source,
    first: Option<Image>,
    primes: &mut Primes,
    context: MatrixContext,
) -> Result<Option<Vec<Vec<RBig>>>> {
    let budget = context.budget;
    primes.expect_cost(source.cost());
    let mut reconstruction = Reconstruction::default();
    let mut images = usize::from(first.is_some());
    let mut failures = 0;
    first.into_iter().for_each(|image| reconstruction.add(image));
    while !reconstruction.advance(budget)? {
        if failures > 1 + images / PRIMES_PER_FAILURE {
            return Ok(None);
        }
        let batch = if source.wants_pruning(images * primes.field.degree()) {
            prune(&mut source, primes, context)?
        } else {
            next_batch(&source, images, primes, context)?
        };
        budget.tally(|statistics| statistics.primes += batch.len() as u64);
        failures += batch.iter().filter(|image| image.is_none()).count();
        for image in batch.into_iter().flatten() {
            reconstruction.add(image);
            images += 1;
        }
        budget.report(|progress| progress.primes = images);
    }
    Ok(reconstruction.into_coefficients())
}

/// Over Q the one place gives a whole image.
fn prune(
    source: &mut impl Source,
    primes: &mut Primes,
    context: MatrixContext,
) -> Result<Vec<Option<Image>>> {
    let (place, constants) = primes.random_place(context)?;
    let values = unless_unlucky(source.prune(place.field, constants, context))?.flatten();
    if primes.field.degree() > 1 {
        return Ok(Vec::new());
    }
    Ok(vec![values.map(|residues| Image { prime: place.field.prime(), residues })])
}

fn next_batch(
    source: &impl Source,
    images: usize,
    primes: &mut Primes,
    context: MatrixContext,
) -> Result<Vec<Option<Image>>> {
    let field = primes.field;
    let growth = images / PRIMES_PER_NEW_ONE;
    let replays = field.degree() * (FEWEST_REPLAYS + growth);
    let threads = context.threads_for(source.cost().saturating_mul(replays));
    let count = (1 + growth).next_multiple_of(threads);
    let inputs = (0..count).map(|_| primes.next(context)).collect::<Result<Vec<_>>>()?;
    let context = MatrixContext { single_thread: true, ..context };
    parallel::map_owned(threads, inputs.into_iter(), |constants| {
        Ok(unless_unlucky(image(source, field, constants, context))?.flatten())
    })
}

fn image(
    source: &impl Source,
    field: &NumberField,
    constants: Reduction,
    context: MatrixContext,
) -> Result<Option<Image>> {
    match constants {
        Reduction::Split(splitting, at_each) => {
            let mut values = Vec::new();
            for constants in at_each {
                let Some(own) = source.image(splitting.field(), constants, context)? else {
                    return Ok(None);
                };
                values.push(own);
            }
            Image::of_values(&splitting, values, context).map(Some)
        }
        Reduction::Whole(prime, ring, constants) => {
            let lists = source.image_in_ring(&ring, constants, context)?;
            Ok(lists.map(|lists| Image::of_elements(field, prime, &lists)))
        }
    }
}

/// The request for an image, in whichever form its ring takes.
pub struct ImageRequest<'a, S> {
    pub source: &'a S,
    pub constants: Slots<AnyField>,
    pub context: MatrixContext<'a>,
}

impl<S: Source> FieldUser for ImageRequest<'_, S> {
    type Output = Option<Slots<AnyField>>;

    fn run<F: MatrixField>(self, field: F) -> Result<Self::Output> {
        let constants = to_elements(&field, self.constants);
        let image = self.source.image(field.clone(), constants, self.context)?;
        Ok(image.map(|lists| to_scalars(&field, lists)))
    }
}

/// An image that divides by zero, or by a zero divisor, says nothing about the input.
pub fn unless_unlucky<T>(outcome: Result<T>) -> Result<Option<T>> {
    match outcome {
        Err(Error::Input(_)) => Ok(None),
        outcome => outcome.map(Some),
    }
}
