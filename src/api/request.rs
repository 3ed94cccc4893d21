//! From the caller's options to what the strategies need to know.

use super::{Division, Options, Ring};
use crate::run::{Budget, Result};
use crate::strategy::Request;

impl Options {
    /// For an operation that has a division.
    pub(super) fn request<'a>(&self, ring: &Ring, budget: &'a Budget) -> Result<Request<'a>> {
        let rules = self.rules(ring)?;
        Ok(Request { strategy: self.strategy, rules, ..self.request_for_matrices(budget)? })
    }

    /// For a Gröbner basis, which needs a division only under a stepwise strategy.
    pub(super) fn request_for_groebner<'a>(
        &self,
        ring: &Ring,
        budget: &'a Budget,
    ) -> Result<Request<'a>> {
        let request = Request { strategy: self.strategy, ..self.request_for_matrices(budget)? };
        if request.allows_matrices() { Ok(request) } else { self.request(ring, budget) }
    }

    /// For an operation that has neither a division nor a choice of strategy.
    pub(super) fn request_for_matrices<'a>(&self, budget: &'a Budget) -> Result<Request<'a>> {
        Ok(Request {
            strategy: None,
            rules: Division::Full.into(),
            head_only: self.head_only,
            max_degree: self.max_degree,
            context: self.context(budget)?,
        })
    }
}
