//! A stable sort that is compiled only once.
//!
//! The standard sort is large, and the compiler makes a copy of it for each type and comparison. Here one copy sorts
//! positions through a dynamic comparison, and the items are then permuted. That shortens the build.

use std::cmp::Ordering;

/// As `slice::sort_by`, for lists whose sorting takes only a small part of the running time.
pub fn sort_by<T>(items: &mut [T], compare: impl Fn(&T, &T) -> Ordering) {
    if items.is_sorted_by(|a, b| compare(a, b).is_le()) {
        return;
    }
    let order = sorted_positions(items.len(), &|i, j| compare(&items[i], &items[j]));
    rearrange(items, order);
}

pub fn sort_by_key<T, K: Ord>(items: &mut [T], key: impl Fn(&T) -> K) {
    sort_by(items, |a, b| key(a).cmp(&key(b)));
}

/// Puts item `order[i]` at position `i`.
pub fn rearrange<T>(items: &mut [T], mut order: Vec<usize>) {
    for start in 0..items.len() {
        // The swaps follow one cycle of the permutation. Each position is marked as done by making it a fixed point.
        let mut position = start;
        loop {
            let source = std::mem::replace(&mut order[position], position);
            if source == start || source == position {
                break;
            }
            items.swap(position, source);
            position = source;
        }
    }
}

fn sorted_positions(count: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut positions = Vec::from_iter(0..count);
    positions.sort_by(|&i, &j| compare(i, j));
    positions
}

#[cfg(test)]
mod tests {
    #[test]
    fn it_agrees_with_the_standard_sort() {
        let mut ours = Vec::from_iter((0..1000).map(|i| (i * 7919 % 101, i)));
        let mut standard = ours.clone();
        super::sort_by_key(&mut ours, |item| item.0);
        standard.sort_by_key(|item| item.0);
        assert_eq!(ours, standard);
    }
}
