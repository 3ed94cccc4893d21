//! The budget of an operation on elements.
//!
//! Starting a budget takes longer than the sum of two variables. So an operation on a few terms with short numbers,
//! which ends within microseconds, runs without limits.

use std::cell::OnceCell;
use std::sync::Arc;

use super::value::Value;
use crate::api::{Options, Resources};
use crate::run::Budget;
use crate::run::fork::Lazy;

struct Unlimited(Budget);

impl Default for Unlimited {
    fn default() -> Self {
        Self(Budget::unlimited())
    }
}

static UNLIMITED: Lazy<Unlimited> = Lazy::new();

/// The options of one operation, and its budget once that has been needed.
pub struct Effort<'a> {
    options: Option<&'a Options>,
    started: OnceCell<Arc<Resources>>,
}

impl<'a> Effort<'a> {
    /// Without `options`, the default limits hold.
    pub fn new(options: Option<&'a Options>) -> Self {
        Self { options, started: OnceCell::new() }
    }

    pub(super) fn budget(&self) -> &Budget {
        self.started.get_or_init(|| match self.options {
            Some(options) => options.budget(),
            None => Options::default().budget(),
        })
    }

    /// The budget for one sum or product of these `operands`. A loop of such steps must check [`Effort::budget`].
    pub(super) fn budget_for(&self, operands: &[&Value]) -> &Budget {
        if operands.iter().all(|value| value.is_short()) { &UNLIMITED.0 } else { self.budget() }
    }
}
