//! Exact arithmetic as a rival of the images over Q or a number field.
//!
//! Part of the cost of a lifting does not depend on the matrices: reconstruction is quadratic in
//! the length of the numbers, and a prime modulo which a number field's polynomial has all its roots
//! may be hard to find. Where that part is large, the matrices are replayed exactly, with a share of
//! the work that the images have taken. An attempt that runs out is dropped, and the next comes when
//! the share has doubled.

use dashu_ratio::RBig;

use super::image::Image;
use super::primes::Primes;
use super::reconstruction::Reconstruction;
use super::scheduler::Supply;
use super::transport::Replays;
use crate::field::AnyField;
use crate::linalg::MatrixContext;
use crate::run::{Budget, Method, Result, within};

/// The failed attempts at reconstruction take about this much work, times the square of the number of
/// primes.
const WORK_OF_RECONSTRUCTION: usize = 8;
/// If the images have taken less work than this, about a millisecond, an exact replay is not tried.
const LEAST_ALLOWANCE: usize = 1 << 18;
/// An exact replay takes at least this many times the operations of one modulo a prime.
const LEAST_SLOWDOWN: usize = 64;
/// A result mostly has numbers as long as those of the input, and each 64 bits of them take this many primes.
const PRIMES_PER_WORD: usize = 2;

/// A supply of images that ends early if an exact replay succeeds.
pub struct WithExactRival<'a> {
    replays: Replays<'a>,
    field: &'a AnyField,
    /// The work that the latest exact replay was allowed, or 0 before the first.
    allowance: usize,
    /// The coordinates of the result, once an attempt has found them.
    found: Option<Vec<Vec<RBig>>>,
}

impl<'a> WithExactRival<'a> {
    pub fn new(replays: Replays<'a>, field: &'a AnyField) -> Self {
        Self { replays, field, allowance: 0, found: None }
    }

    /// The work that an attempt may take after `so_far` images, if one is due.
    fn due(&self, so_far: usize, primes: &Primes, context: MatrixContext) -> Option<usize> {
        match context.budget.forced(&[Method::ExactReplay, Method::Images]) {
            Some(Method::Images) => return None,
            Some(_) => return (self.allowance == 0).then_some(usize::MAX),
            None => {}
        }
        let expected = so_far.max(PRIMES_PER_WORD * primes.longest_constant);
        // A resumed run finds its primes in the checkpoint, and should still end where the first one did.
        let search = if context.persistence.checkpoint().is_some() { 0 } else { primes.work };
        let share = (search + WORK_OF_RECONSTRUCTION * expected.pow(2)) / 2;
        let is_due = share >= LEAST_ALLOWANCE.max(2 * self.allowance)
            && share / LEAST_SLOWDOWN >= self.replays.replay().trace.cost();
        is_due.then_some(share)
    }

    /// Replays the matrices exactly. It gives `None` if the allowance or the memory runs out. A limit
    /// that ends the whole run is not lost by that, because it also fails the next check.
    fn attempt(&self, primes: &Primes, context: MatrixContext) -> Option<Vec<Vec<RBig>>> {
        let replay = self.replays.replay();
        let exactly = |budget: &Budget| {
            budget.notes().method("exact replay");
            let constants = primes.constants.iter().map(|list| primes.field.elements(list.clone()));
            replay.run(self.field.clone(), constants.collect(), MatrixContext { budget, ..context })
        };
        let lists = within(self.allowance, exactly, context.budget)?.ok()??;
        Some(lists.iter().map(|list| primes.field.coordinates(list)).collect())
    }
}

impl Supply for WithExactRival<'_> {
    fn further_images(
        &mut self,
        so_far: usize,
        primes: &mut Primes,
        context: MatrixContext,
    ) -> Result<Vec<Option<Image>>> {
        if so_far > 0
            && let Some(allowance) = self.due(so_far, primes, context)
        {
            self.allowance = allowance;
            self.found = self.attempt(primes, context);
        }
        if self.found.is_some() {
            return Ok(Vec::new());
        }
        self.replays.further_images(so_far, primes, context)
    }

    fn advance(&mut self, reconstruction: &mut Reconstruction, budget: &Budget) -> Result<bool> {
        let Some(lists) = self.found.take() else {
            return self.replays.advance(reconstruction, budget);
        };
        for (polynomial, coordinates) in lists.into_iter().enumerate() {
            reconstruction.finish(polynomial, coordinates);
        }
        Ok(true)
    }

    fn starts_with_a_minimal_polynomial(&self) -> bool {
        self.replays.starts_with_a_minimal_polynomial()
    }

    fn is_misled(&self) -> bool {
        self.replays.is_misled()
    }
}
