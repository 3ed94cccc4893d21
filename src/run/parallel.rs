//! Parallel maps and sorting, on the threads of the [crew](super::crew).

use std::cmp::Ordering;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{Mutex, PoisonError};

pub use super::crew::{together, with_crew};
use super::notes::lock;
use super::{Budget, Result};

/// The values of `task` on `0..count`, in order. Each thread calls `scratch` once, for working space that its tasks
/// reuse.
pub fn map_with<S, T: Send>(
    threads: usize,
    count: usize,
    scratch: impl Fn() -> Result<S> + Sync,
    task: impl Fn(&mut S, usize) -> Result<T> + Sync,
) -> Result<Vec<T>> {
    collect(threads, count, &|draw, keep| {
        let mut scratch = scratch()?;
        while let Some(index) = draw() {
            keep(index, task(&mut scratch, index)?);
        }
        Ok(())
    })
}

/// The loop of one thread. It draws indices until there is none, and keeps a value for each.
type Worker<'a, T> =
    dyn Fn(&dyn Fn() -> Option<usize>, &dyn Fn(usize, T)) -> Result<()> + Sync + 'a;

/// The values that the threads keep for `0..count`, in order. This part of [`map_with`] is compiled once
/// for each type of value, and not for each caller.
fn collect<T: Send>(threads: usize, count: usize, worker: &Worker<T>) -> Result<Vec<T>> {
    let next = AtomicUsize::new(0);
    let values = Mutex::new(Vec::from_iter((0..count).map(|_| None)));
    let draw = || Some(next.fetch_add(1, Relaxed)).filter(|&index| index < count);
    let keep = |index: usize, value| lock(&values)[index] = Some(value);
    together(threads.min(count), &|| {
        worker(&draw, &keep).inspect_err(|_| next.store(count, Relaxed))
    })?;
    let values = values.into_inner().unwrap_or_else(PoisonError::into_inner);
    Ok(values.into_iter().map(|value| value.expect("each index was drawn")).collect())
}

/// The values of `task` on `0..count`, in order.
pub fn map<T: Send>(
    threads: usize,
    count: usize,
    task: impl Fn(usize) -> Result<T> + Sync,
) -> Result<Vec<T>> {
    map_with(threads, count, || Ok(()), |(), index| task(index))
}

/// The values of `task` on `items`, which it may consume, in order.
pub fn map_owned<I: Send, T: Send>(
    threads: usize,
    items: impl Iterator<Item = I>,
    task: impl Fn(I) -> Result<T> + Sync,
) -> Result<Vec<T>> {
    let items = Vec::from_iter(items.map(|item| Mutex::new(Some(item))));
    map(threads, items.len(), |i| {
        let item = lock(&items[i]).take();
        task(item.expect("each index comes once"))
    })
}

/// An unstable sort that splits a long list at medians, so that threads share it and the budget
/// is checked on the way.
pub fn sort<T: Send>(
    threads: usize,
    items: &mut [T],
    budget: &Budget,
    compare: impl Fn(&T, &T) -> Ordering + Sync,
) -> Result<()> {
    /// A part of this length is sorted within a few hundredths of a second.
    const LONGEST: usize = 1 << 18;
    let mut parts = vec![items];
    while parts[0].len() > LONGEST || parts.len() < threads && parts[0].len() > threads {
        let halves = map_owned(threads, parts.into_iter(), |part| {
            let middle = part.len() / 2;
            part.select_nth_unstable_by(middle, &compare);
            budget.check().map(|()| <[_; 2]>::from(part.split_at_mut(middle)))
        })?;
        parts = halves.into_iter().flatten().collect();
    }
    map_owned(threads, parts.into_iter(), |part| {
        part.sort_unstable_by(&compare);
        budget.check()
    })
    .map(drop)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::run::bad_input;

    #[test]
    fn values_come_in_order_and_an_error_ends_all() {
        assert_eq!(map(3, 100, |i| Ok(i * i)), Ok((0..100).map(|i| i * i).collect()));
        let fails = |i| if i == 50 { Err(bad_input!("fifty")) } else { Ok(i) };
        assert_eq!(map(3, 100, fails), Err(bad_input!("fifty")));
    }

    #[test]
    fn a_long_list_is_sorted_in_parts() {
        let mut items = Vec::from_iter((0..600_011_u64).map(|i| i * 7919 % 600_011));
        sort(3, &mut items, &Budget::default(), Ord::cmp).unwrap();
        assert!(items.into_iter().eq(0..600_011));
    }
}
