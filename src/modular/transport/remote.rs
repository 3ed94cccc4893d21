//! Images from workers in other processes.
//!
//! The workers always have further primes at hand, and no particular image is waited for. While they
//! are overdue, the caller computes images at other primes, so that a late reply is still of use.

use std::sync::Arc;

use super::job;
use super::job::{ImageResidues, WorkerRequest};
use super::spreading::Spreading;
use super::trials::Trials;
use crate::field::SmallPrime;
use crate::linalg::MatrixContext;
use crate::modular::image::Image;
use crate::modular::primes::Primes;
use crate::modular::reconstruction::Reconstruction;
use crate::modular::replay::Replay;
use crate::modular::scheduler::{Keep, Source, image, on_threads};
use crate::persist::{Delegation, TaskQueue};
use crate::run::{Budget, Result};

/// Reconstruction gets past a few wrong images, at the price of two more primes for each, but it never
/// ends if as many are wrong as right. So the image with this number is also computed here and
/// compared, then the one with four times the number, and so on.
const FIRST_AUDIT: usize = 1024;
/// An executor may spend milliseconds on passing a task. So cheap images share a task, up to about this
/// many operations.
const COST_OF_A_TASK: usize = 1 << 30;
/// Sending, checking and storing one residue takes about this many operations.
const COST_OF_A_RESIDUE: usize = 128;
/// The tasks that are under way at the end are wasted. So they hold at most one image for this many
/// that have arrived.
const RECEIVED_PER_OPEN_IMAGE: usize = 4;

pub struct Workers<'a> {
    queue: &'a TaskQueue,
    job: Arc<Vec<u8>>,
    /// The primes that are under way.
    delegation: Option<Delegation<Vec<SmallPrime>>>,
    received: usize,
    next_audit: usize,
    /// Whether an audit has found a wrong image.
    pub has_erred: bool,
    spreading: Spreading,
    trials: Trials,
}

impl<'a> Workers<'a> {
    pub fn new(queue: &'a TaskQueue, replay: &Replay, primes: &Primes) -> Self {
        let job = Arc::new(job::over_numbers(replay, primes.field, &primes.constants));
        Self {
            queue,
            trials: Trials::new(Delegation::new(queue, job.clone())),
            job,
            delegation: None,
            received: 0,
            next_audit: FIRST_AUDIT,
            has_erred: false,
            spreading: Spreading::default(),
        }
    }

    /// The next `count` images that arrive, or more. Their lists have these `lengths`.
    pub fn images(
        &mut self,
        replay: &Replay,
        lengths: &[usize],
        count: usize,
        primes: &mut Primes,
        keep: Keep,
        context: MatrixContext,
    ) -> Result<Vec<Option<Image>>> {
        let delegation =
            self.delegation.get_or_insert_with(|| Delegation::new(self.queue, self.job.clone()));
        let cost = replay.trace.cost() * primes.field.degree()
            + COST_OF_A_RESIDUE * lengths.iter().sum::<usize>();
        let check = |asked: &Vec<_>, reply| checked(asked, reply, lengths);
        let mut images = Vec::new();
        while images.len() < count {
            while delegation.has_room() {
                let share = self.received / (RECEIVED_PER_OPEN_IMAGE * delegation.capacity());
                let size = 1 + share.min(COST_OF_A_TASK / cost.max(1));
                let at_once = replay.primes_at_once();
                let size = if size > at_once { size - size % at_once } else { size };
                let asked = (0..size).map(|_| primes.next_unseen(context));
                let asked = asked.collect::<Result<Vec<_>>>()?;
                let request =
                    WorkerRequest::Images(asked.iter().map(|field| field.prime()).collect());
                delegation.post(asked, &request);
            }
            let Some((asked, reply)) = delegation.answer(check, context.budget)? else {
                if delegation.is_overdue() {
                    let single_thread = context.single_thread || !self.queue.has_stalled();
                    let context = MatrixContext { single_thread, ..context };
                    // The batch for no images so far is the shortest, with one image for each thread.
                    let shortest_batch = || on_threads(replay, 0, primes, keep, context);
                    images.extend(delegation.stand_in(shortest_batch)?);
                }
                continue;
            };
            let mut reply = reply.into_iter().flatten();
            for prime in asked {
                self.received += 1;
                let mut found = reply.next().flatten();
                let is_audited = found.is_some() && self.received >= self.next_audit;
                if found.is_none() || is_audited {
                    let Some(reduction) = primes.at(prime, context)? else { continue };
                    let own = image(replay, primes.field, reduction, context)?;
                    if is_audited {
                        self.next_audit *= 4;
                        self.has_erred |= own != found;
                    }
                    found = own;
                }
                found.iter().try_for_each(keep)?;
                context.budget.notes().tally(|statistics| statistics.primes += 1);
                images.push(found);
            }
        }
        Ok(images)
    }

    /// Does what [`Reconstruction::advance`] does, but leaves long coefficients to the workers.
    pub fn advance(
        &mut self,
        reconstruction: &mut Reconstruction,
        budget: &Budget,
    ) -> Result<bool> {
        if !self.spreading.has_enough_primes(reconstruction, &mut self.trials, budget)? {
            return Ok(false);
        }
        self.delegation = None;
        self.spreading.lift(reconstruction, Delegation::new(self.queue, self.job.clone()), budget)
    }
}

/// The images in a reply, unless it is unsound.
fn checked(
    asked: &[SmallPrime],
    reply: Vec<ImageResidues>,
    lengths: &[usize],
) -> Option<Vec<Option<Image>>> {
    if reply.len() != asked.len() {
        return None;
    }
    let image = |(field, residues): (&SmallPrime, ImageResidues)| match residues {
        Some(residues) => Image::checked(field.prime(), residues, lengths).map(Some),
        None => Some(None),
    };
    asked.iter().zip(reply).map(image).collect()
}
