//! The resources that the steps of one operation share.

use std::ops::Deref;

use crate::persist::Persistence;
use crate::run::Budget;

/// The budget of an operation, together with its checkpoint and its workers. Most steps need only the
/// budget, to which this dereferences.
pub(crate) struct Resources {
    pub(super) budget: Budget,
    pub(super) persistence: Persistence,
}

impl Deref for Resources {
    type Target = Budget;

    fn deref(&self) -> &Budget {
        &self.budget
    }
}
