//! Lets a worker find out whether the primes suffice.
//!
//! Such a *trial* is a rational reconstruction of a few coefficients. Most trials fail, and with thousands of primes
//! each takes long. Meanwhile the caller could not hand out tasks. So it sends the residues to a worker, and goes on
//! collecting images until the reply comes.

use borsh::{BorshDeserialize, BorshSerialize};
use dashu_int::UBig;

use super::job::WorkerRequest;
use super::spreading::Slice;
use crate::modular::denominator::DenominatorSearch;
use crate::modular::reconstruction::lift_list;
use crate::persist::Delegation;
use crate::run::{Budget, Result};

/// A faulty worker might let every trial fail. So the caller does one itself at this many primes, and again whenever
/// their number has grown by this factor.
const FIRST_AUDIT: usize = 1024;
const AUDITS_APART: usize = 4;

/// Some lists of residues, for which common denominators are sought.
#[derive(BorshSerialize, BorshDeserialize)]
pub struct Trial {
    /// The likely denominator of the first slice is used, and each later slice starts from the one before.
    pub slices: Vec<Slice>,
    /// Whether the only slice is a minimal polynomial, whose denominator is sought factor by factor.
    pub by_small_factors: bool,
}

impl Trial {
    pub fn is_sound(&self) -> bool {
        self.slices.iter().all(Slice::is_sound)
    }

    /// The denominators of the slices, up to the first for which the primes do not suffice.
    pub fn denominators(self, budget: &Budget) -> Result<Vec<UBig>> {
        let Some(first) = self.slices.first() else { return Ok(Vec::new()) };
        let chinese = first.chinese(budget)?;
        let primes = Vec::from_iter(first.primes());
        let mut likely = first.likely_denominator();
        let mut denominators = Vec::new();
        for slice in
            self.slices.into_iter().take_while(|slice| slice.primes().eq(primes.iter().copied()))
        {
            let residues = slice.into_residues();
            let found = match self.by_small_factors {
                true => {
                    DenominatorSearch::default().by_small_factors(&chinese, &residues, budget)?
                }
                false => lift_list(&chinese, &residues, &likely, budget)?
                    .map(|(_, denominator)| denominator),
            };
            let Some(found) = found else { break };
            likely.clone_from(&found);
            denominators.push(found);
        }
        Ok(denominators)
    }
}

/// What a trial with this many `primes` has found.
pub struct Verdict {
    pub primes: usize,
    pub denominators: Vec<UBig>,
}

/// The trials of one lifting, of which at most one is under way.
pub struct Trials {
    /// The label of a trial is its number of primes.
    delegation: Delegation<usize>,
    is_under_way: bool,
    next_audit: usize,
}

impl Trials {
    pub fn new(delegation: Delegation<usize>) -> Self {
        Self { delegation, is_under_way: false, next_audit: FIRST_AUDIT }
    }

    /// The verdict of an earlier trial, if one has come that found something. Otherwise the `trial` with this many `primes`
    /// is started, unless another is still under way.
    pub fn verdict(
        &mut self,
        primes: usize,
        trial: impl FnOnce() -> Trial,
        budget: &Budget,
    ) -> Result<Option<Verdict>> {
        let check = |_: &usize, reply: Vec<Vec<u8>>| {
            let denominators = Vec::from_iter(reply.iter().map(|bytes| UBig::from_le_bytes(bytes)));
            (!denominators.contains(&UBig::ZERO)).then_some(denominators)
        };
        let mut is_own = primes >= self.next_audit || self.delegation.is_overdue();
        if let Some((primes, reply)) = self.delegation.answer_if_there(check, budget) {
            self.is_under_way = false;
            match reply {
                Some(denominators) if denominators.is_empty() => {}
                Some(denominators) => return Ok(Some(Verdict { primes, denominators })),
                None => is_own = true,
            }
        }
        if is_own {
            self.next_audit = self.next_audit.max(AUDITS_APART * primes);
            self.abandon();
            return Ok(Some(Verdict { primes, denominators: trial().denominators(budget)? }));
        }
        if !std::mem::replace(&mut self.is_under_way, true) {
            self.delegation.post(primes, &WorkerRequest::Trial(trial()));
        }
        Ok(None)
    }

    /// Forgets the trial that is under way, because its question has been answered otherwise.
    pub fn abandon(&mut self) {
        self.delegation.forget_open_tasks();
        self.is_under_way = false;
    }
}
