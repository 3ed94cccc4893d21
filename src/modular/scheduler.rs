//! The loop that gets further images until they suffice to reconstruct the result.
//!
//! Nobody knows in advance how many primes a result needs. So images come in batches that grow with
//! their number, and each batch ends in an attempt to reconstruct.

use dashu_ratio::RBig;

use super::image::Image;
use super::number_field::NumberField;
use super::primes::{Primes, ReducedConstants};
use super::reconstruction::Reconstruction;
use crate::field::{AnyField, SmallPrime};
use crate::groebner::Slots;
use crate::linalg::MatrixContext;
use crate::run::{Budget, Result, parallel};

/// A batch has one prime for this many primes so far. Each batch ends in an attempt to reconstruct, and
/// about half of the last batch is wasted.
const PRIMES_PER_NEW_ONE: usize = 16;
/// Even a short lifting takes about this many replays, which threads can share.
const FEWEST_REPLAYS: usize = 8;
/// Several primes are replayed at once when there are this many images.
const FEWEST_FOR_LANES: usize = 4;
/// A replay fails at an unlucky prime now and then. If more than one prime in this many fails, the
/// recorded trace itself came from an unlucky prime, and it is recorded again.
const PRIMES_PER_FAILURE: usize = 4;

/// Turns an image of the input's constants into one of the result's.
pub trait Source: Sync {
    /// Gives `None`, or a fault of [bad luck](crate::run::Fault::is_bad_luck), if the image is unlucky.
    fn image(
        &self,
        field: SmallPrime,
        constants: Slots<SmallPrime>,
        context: MatrixContext,
    ) -> Result<Option<Slots<SmallPrime>>>;

    /// The number of primes that are best given to [`Source::images`] at a time.
    fn primes_at_once(&self) -> usize {
        1
    }

    /// Does what [`Source::image`] does, at several `places`. An unlucky one gives `None`.
    fn images(
        &self,
        places: Vec<(SmallPrime, Slots<SmallPrime>)>,
        context: MatrixContext,
    ) -> Result<Vec<Option<Slots<SmallPrime>>>> {
        let image = |(field, constants)| {
            Ok(unless_unlucky(self.image(field, constants, context))?.flatten())
        };
        places.into_iter().map(image).collect()
    }

    /// Does what [`Source::image`] does, in any finite ring.
    fn image_in_ring(
        &self,
        ring: &AnyField,
        constants: Slots<AnyField>,
        context: MatrixContext,
    ) -> Result<Option<Slots<AnyField>>>;

    /// About how many machine operations an image takes.
    fn cost(&self) -> usize;
}

/// Gives images at further primes.
pub trait Supply {
    /// The next batch of images, when there are `so_far` already. An unlucky prime gives `None`.
    fn further_images(
        &mut self,
        so_far: usize,
        primes: &mut Primes,
        context: MatrixContext,
    ) -> Result<Vec<Option<Image>>>;

    /// Lifts what it can, and says whether that was everything, as [`Reconstruction::advance`] does.
    fn advance(&mut self, reconstruction: &mut Reconstruction, budget: &Budget) -> Result<bool> {
        reconstruction.advance(budget)
    }

    /// Whether the result is a univariate representation, all of whose denominators follow from the first.
    fn starts_with_a_minimal_polynomial(&self) -> bool {
        false
    }

    /// Whether it has found that its images cannot be trusted.
    fn is_misled(&self) -> bool {
        false
    }
}

/// A function that is shown each new image as soon as it is there, so that it can store it.
pub type Keep<'a> = &'a (dyn Fn(&Image) -> Result<()> + Sync);

/// The coordinates of the result's constants, from as many images as they need. `None` if too many
/// primes fail.
pub fn reconstruct(
    mut supply: impl Supply,
    first: Option<Image>,
    primes: &mut Primes,
    context: MatrixContext,
) -> Result<Option<Vec<Vec<RBig>>>> {
    let budget = context.budget;
    let mut reconstruction = Reconstruction::default();
    reconstruction.search = supply.starts_with_a_minimal_polynomial().then(Default::default);
    let mut failures = 0;
    first.into_iter().for_each(|image| reconstruction.add(image));
    budget.notes().commentary.start_further_primes();
    while !supply.advance(&mut reconstruction, budget)? {
        let so_far = reconstruction.fields.len();
        if failures > 1 + so_far / PRIMES_PER_FAILURE || supply.is_misled() {
            return Ok(None);
        }
        let batch = supply.further_images(so_far, primes, context)?;
        failures += batch.iter().filter(|image| image.is_none()).count();
        batch.into_iter().flatten().for_each(|image| reconstruction.add(image));
        let count = reconstruction.fields.len();
        budget.report(|progress| progress.primes = count);
        budget.notes().commentary.primes(count);
    }
    Ok(reconstruction.into_coefficients())
}

/// How many images come before the next attempt to reconstruct.
pub fn batch_size(so_far: usize) -> usize {
    1 + so_far / PRIMES_PER_NEW_ONE
}

/// Computes the next batch of images on the threads of this process.
pub fn on_threads(
    source: &impl Source,
    so_far: usize,
    primes: &mut Primes,
    keep: Keep,
    context: MatrixContext,
) -> Result<Vec<Option<Image>>> {
    let field = primes.field;
    let replays = field.degree() * (FEWEST_REPLAYS + so_far / PRIMES_PER_NEW_ONE);
    let threads = context.threads_for(source.cost().saturating_mul(replays));
    // A short lifting would waste most of a full vector of primes.
    let at_once = if so_far < FEWEST_FOR_LANES {
        1
    } else {
        source.primes_at_once().div_ceil(field.degree())
    };
    let count = batch_size(so_far).next_multiple_of(threads * at_once);
    let mut group = |_| (0..at_once).map(|_| primes.next(context)).collect::<Result<Vec<_>>>();
    let groups = (0..count / at_once).map(&mut group).collect::<Result<Vec<_>>>()?;
    context.budget.notes().tally(|statistics| statistics.primes += count as u64);
    let context = MatrixContext { single_thread: true, ..context };
    let found = parallel::map_owned(threads, groups.into_iter(), |group| {
        let images = images(source, field, group, context)?;
        images.iter().flatten().try_for_each(keep).map(|()| images)
    })?;
    Ok(found.into_iter().flatten().collect())
}

/// The [`image`] for the constants modulo each of some primes. The places of all primes that split are replayed together.
pub fn images(
    source: &impl Source,
    field: &NumberField,
    mut group: Vec<ReducedConstants>,
    context: MatrixContext,
) -> Result<Vec<Option<Image>>> {
    let mut places = Vec::new();
    if source.primes_at_once() > 1 && group.len() * field.degree() > 1 {
        for constants in &mut group {
            if let ReducedConstants::Split(splitting, at_each) = constants {
                places.extend(at_each.drain(..).map(|own| (splitting.field(), own)));
            }
        }
    }
    let are_together = !places.is_empty();
    let mut values = source.images(places, context)?.into_iter();
    let image = |constants| match constants {
        ReducedConstants::Split(splitting, _) if are_together => {
            let own = Vec::from_iter(values.by_ref().take(field.degree()));
            let own = own.into_iter().collect::<Option<Vec<_>>>();
            own.map(|own| Image::of_values(&splitting, own, context)).transpose()
        }
        constants => image(source, field, constants, context),
    };
    group.into_iter().map(image).collect()
}

/// The image of the result for these constants, or `None` if their prime is unlucky.
pub fn image(
    source: &impl Source,
    field: &NumberField,
    constants: ReducedConstants,
    context: MatrixContext,
) -> Result<Option<Image>> {
    Ok(unless_unlucky(image_or_error(source, field, constants, context))?.flatten())
}

fn image_or_error(
    source: &impl Source,
    field: &NumberField,
    constants: ReducedConstants,
    context: MatrixContext,
) -> Result<Option<Image>> {
    match constants {
        ReducedConstants::Split(splitting, at_each) => {
            let mut values = Vec::new();
            for constants in at_each {
                let Some(own) = source.image(splitting.field(), constants, context)? else {
                    return Ok(None);
                };
                values.push(own);
            }
            Image::of_values(&splitting, values, context).map(Some)
        }
        ReducedConstants::Whole(prime, ring, constants) => {
            let lists = source.image_in_ring(&ring, constants, context)?;
            Ok(lists.map(|lists| Image::of_elements(field, prime, &lists)))
        }
    }
}

/// Turns bad luck into `None`. An image that divides by zero, or by a zero divisor, says nothing about
/// the input.
pub fn unless_unlucky<T>(outcome: Result<T>) -> Result<Option<T>> {
    match outcome {
        Err(fault) if fault.is_bad_luck() => Ok(None),
        outcome => outcome.map(Some),
    }
}
