//! Turns the caller's options into the request that the strategies take.

use super::options::Refinement;
use super::{AnyOrdering, Division, Options, Resources, Result, Ring, Strategy, bad_input};
use crate::division::{CustomDivision, Divisors, Rules};
use crate::run::{Budget, canonical};
use crate::strategy::{Details, NO_DETAILS, Request, Sorting};
use crate::text::ordering;

impl Options {
    /// The strategy that is set, or else the one that another option belongs to.
    pub(super) fn implied_strategy(&self) -> Option<Strategy> {
        let has_pairs = self.selection.is_some() || self.criteria.is_some();
        let gerdt = self.completion_order.as_ref().map(|_| Strategy::Gerdt);
        self.strategy.or(gerdt).or(has_pairs.then_some(Strategy::Buchberger))
    }

    pub(super) fn strategy_to_trace(&self) -> Strategy {
        let is_overlap = self.division.is_some_and(Division::is_overlap);
        self.implied_strategy().unwrap_or(if is_overlap {
            Strategy::Textbook
        } else {
            Strategy::Gerdt
        })
    }

    pub(super) fn rules(&self, ring: &Ring) -> Result<Rules> {
        let usual = if ring.is_free() { Division::Left } else { Division::GerdtJanet };
        let division = self.division.unwrap_or(usual);
        if division.is_for_words() != ring.is_free() && division != Division::Full {
            let fault =
                if ring.is_free() { "not for free algebras" } else { "for free algebras only" };
            return Err(bad_input!("the {division} division is {fault}"));
        }
        let divisors = self.divisors.unwrap_or(Divisors::Thin);
        let as_ibnp = self.strategy == Some(Strategy::Ibnp);
        Ok(Rules { divisors, as_ibnp, ..division.into() })
    }

    /// Reads the options that name variables of the `ring`, and those that only a stepwise strategy has.
    pub(super) fn details(&self, ring: &Ring, budget: &Budget) -> Result<Details> {
        let parse = |text: &str, rank| {
            ordering::parse(text, ring.variables(), ring.is_free(), rank, budget)
        };
        let mut details =
            Details { selection: self.selection, criteria: self.criteria, ..Details::default() };
        if let Some(text) = &self.completion_order {
            details.completion_order = Some(parse(text, ring.rank())?);
        }
        details.sorting = match self.sorting.as_deref() {
            None => Sorting::Main,
            Some(text) if canonical(text) == "none" => Sorting::None,
            Some(text) => Sorting::By(parse(text, ring.rank())?),
        };
        let refinement =
            self.refinement.as_ref().filter(|(division, _)| self.division == Some(*division));
        details.division = match refinement.filter(|_| !ring.is_free()) {
            None if self.division == Some(Division::Custom) && !ring.is_free() => {
                return Err(bad_input!(
                    "the Custom division needs its rule; or write induced:ORDER"
                ));
            }
            None => None,
            Some((_, Refinement::Rule(rule))) => {
                Some((CustomDivision::Rule(rule.clone()), "Custom".to_owned()))
            }
            Some((_, Refinement::Inducing(text))) => {
                let AnyOrdering::Exponents(ordering) = parse(text, 0)? else {
                    unreachable!("the ring is not free")
                };
                Some((CustomDivision::Induced(ordering), format!("Induced:{text}")))
            }
            Some((division, Refinement::Ranking(text))) => {
                let ranking = ordering::ranking(text, ring.variables())?;
                Some((CustomDivision::Ranked(*division, ranking), format!("{division}:{text}")))
            }
        };
        Ok(details)
    }

    /// The request for an operation that has a division.
    pub(super) fn request<'a>(
        &self,
        ring: &Ring,
        details: &'a Details,
        budget: &'a Resources,
    ) -> Result<Request<'a>> {
        let rules = self.rules(ring)?;
        Ok(Request {
            strategy: self.implied_strategy(),
            rules,
            details,
            ..self.request_for_matrices(budget)?
        })
    }

    /// The request for a Gröbner basis, which needs a division only under an involutive strategy.
    pub(super) fn request_for_groebner<'a>(
        &self,
        ring: &Ring,
        details: &'a Details,
        budget: &'a Resources,
    ) -> Result<Request<'a>> {
        let request =
            Request { strategy: self.implied_strategy(), ..self.request_for_matrices(budget)? };
        if request.allows_matrices() { Ok(request) } else { self.request(ring, details, budget) }
    }

    /// The request for solving, which needs whole bases and so heeds no bound on the degree.
    pub(super) fn request_to_solve<'a>(&self, budget: &'a Resources) -> Result<Request<'a>> {
        Ok(Request { head_only: false, max_degree: None, ..self.request_for_matrices(budget)? })
    }

    /// The request for an operation that has neither a division nor a choice of strategy.
    pub(super) fn request_for_matrices<'a>(&self, budget: &'a Resources) -> Result<Request<'a>> {
        Ok(Request {
            strategy: None,
            rules: Division::Full.into(),
            details: &NO_DETAILS,
            head_only: self.head_only,
            max_degree: self.max_degree,
            context: self.context(budget)?,
        })
    }
}
