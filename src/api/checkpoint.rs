//! Ties a checkpoint folder to its problem, by a digest of the input.

use super::{Polynomials, Resources, Result};
use crate::persist::{Digest, digest};
use crate::run::Budget;

impl Polynomials {
    /// Opens the folder of the `run`, if it has one, unless an earlier step of the operation has.
    pub(super) fn open_checkpoint(&self, run: &Resources) -> Result<()> {
        Ok(run.persistence.open_checkpoint(|| Ok(self.digest(run)?))?)
    }

    /// The digest of the list. It is taken from the text of the system file, which no release changes.
    fn digest(&self, budget: &Budget) -> Result<Digest> {
        let ring = self.ring.presentation();
        let relations =
            self.relations.as_ref().map(|relations| relations.digest(budget)).transpose()?;
        let mut so_far =
            digest(&(ring.kind.to_string(), self.ring.to_string(), &ring.ordering, relations));
        for text in self.texts() {
            budget.count(text.len())?;
            so_far = digest(&(so_far, text));
        }
        Ok(so_far)
    }
}
