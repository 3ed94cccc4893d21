//! The set of conditions under which a result is valid.
//!
//! A computation with parameters divides by polynomials in them, and so assumes that these polynomials are nonzero.
//! The fields define such assumptions and interpret them. This module only collects them, without repeats.

use std::any::Any;
use std::cmp::Ordering;
use std::collections::BTreeSet;
use std::sync::Arc;

/// Something that must hold for a result to be right.
pub trait Assumption: Any + Send + Sync {
    /// Compares this assumption with another. Any total order will do, as it only serves to find repeats.
    fn compare(&self, other: &dyn Any) -> Ordering;
}

/// A set of assumptions. Clones share their storage, and so are cheap.
#[derive(Clone, Default)]
pub struct Assumptions(Arc<BTreeSet<OrderedAssumption>>);

impl Assumptions {
    pub fn insert(&mut self, assumption: impl Assumption) {
        self.insert_entry(&OrderedAssumption(Arc::new(assumption)));
    }

    pub fn add(&mut self, others: &Self) {
        if self.0.is_empty() {
            self.0 = others.0.clone();
        } else if !Arc::ptr_eq(&self.0, &others.0) {
            others.0.iter().for_each(|entry| self.insert_entry(entry));
        }
    }

    /// The assumptions of the type `T`.
    pub fn of_kind<T: Assumption>(&self) -> impl Iterator<Item = &T> {
        self.0.iter().filter_map(|entry| (&*entry.0 as &dyn Any).downcast_ref())
    }

    /// Inserts the `entry` unless it is present, so that shared storage is copied only when the set changes.
    fn insert_entry(&mut self, entry: &OrderedAssumption) {
        if !self.0.contains(entry) {
            Arc::make_mut(&mut self.0).insert(entry.clone());
        }
    }
}

#[derive(Clone)]
struct OrderedAssumption(Arc<dyn Assumption>);

impl Ord for OrderedAssumption {
    fn cmp(&self, other: &Self) -> Ordering {
        if Arc::ptr_eq(&self.0, &other.0) { Ordering::Equal } else { self.0.compare(&*other.0) }
    }
}

impl PartialOrd for OrderedAssumption {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl PartialEq for OrderedAssumption {
    fn eq(&self, other: &Self) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for OrderedAssumption {}
