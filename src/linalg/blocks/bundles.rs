//! Groups the rows that share their columns into *bundles*.
//!
//! Adding a row to a block loads and stores a sum for each of its columns. The rows of a bundle are added in
//! one pass, so each sum is loaded and stored only once. They have their last columns in common, which are
//! the *shared* part. The earlier columns of a longer row are its *own* part, which is added separately.

use rustc_hash::FxHashMap;

use crate::linalg::matrix::Row;

/// A row with fewer entries joins no bundle, because looking for one costs more than adding the row by itself.
pub const SHORTEST_SHARED: u32 = 4;
const NONE: u32 = u32::MAX;

/// A row's place in its bundle.
#[derive(Clone, Copy, Debug)]
pub struct BundleRow {
    /// The length of the row's own part: the number of its first columns that the shortest row of the bundle lacks.
    pub own: u32,
    previous: u32,
    pub is_last: bool,
}

impl BundleRow {
    pub fn is_alone(&self) -> bool {
        self.is_last && self.previous == NONE
    }
}

/// A bundle that may still grow. The last `shared` columns of its rows agree.
struct Open {
    last: u32,
    count: u32,
    shared: u32,
    /// The total length of the own parts of its rows.
    own: u64,
}

impl Open {
    /// Admits a row of `len` entries that ends with the same columns, if the own parts then cost no more
    /// than the pass that is saved. Returns whether the row was admitted.
    fn admit(&mut self, len: u32, most_rows: usize) -> bool {
        let shared = self.shared.min(len);
        let lost = u64::from(self.count) * u64::from(self.shared - shared);
        let own = self.own + lost + u64::from(len - shared);
        let admits = (self.count as usize) < most_rows && own <= u64::from(shared);
        if admits {
            *self = Self { count: self.count + 1, shared, own, ..*self };
        }
        admits
    }
}

/// A partition of rows into bundles.
///
/// Reducers must act in order, but the shared part of a bundle lies to the right of all its
/// leading columns. It can therefore wait until the bundle's last row has its factor; only a
/// row's own part before it must be added at once.
#[derive(Clone, Debug)]
pub struct Bundles {
    pub most_rows: usize,
    pub members: Vec<BundleRow>,
}

impl Bundles {
    pub fn new(rows: &[Row], most_rows: usize) -> Self {
        let mut members: Vec<BundleRow> = Vec::with_capacity(rows.len());
        // This holds the latest bundle for each position in the pool at which rows end.
        let mut latest: FxHashMap<usize, Open> = FxHashMap::default();
        for (row, i) in rows.iter().zip(0..) {
            let mut previous = NONE;
            if row.len >= SHORTEST_SHARED {
                let alone = || Open { last: i, count: 1, shared: row.len, own: 0 };
                let open = latest.entry(row.end).or_insert_with(alone);
                if open.last != i && open.admit(row.len, most_rows) {
                    previous = std::mem::replace(&mut open.last, i);
                    members[previous as usize].is_last = false;
                } else {
                    *open = alone();
                }
            }
            members.push(BundleRow { own: 0, previous, is_last: true });
        }
        let mut bundles = Self { most_rows, members };
        for last in 0..rows.len() {
            if bundles.members[last].is_last && !bundles.members[last].is_alone() {
                bundles.set_own_parts(rows, last);
            }
        }
        bundles
    }

    fn set_own_parts(&mut self, rows: &[Row], last: usize) {
        let shared = self.ending_with(last).map(|i| rows[i].len).min().unwrap_or(0);
        let mut i = last;
        while let Some(member) = self.members.get_mut(i) {
            member.own = rows[i].len - shared;
            i = member.previous as usize;
        }
    }

    /// The rows of a bundle, from its `last` one back.
    #[inline]
    pub fn ending_with(&self, last: usize) -> impl Iterator<Item = usize> {
        let previous = |&i: &usize| Some(self.members[i].previous).filter(|&j| j != NONE);
        std::iter::successors(Some(last), move |i| previous(i).map(|j| j as usize))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Lists the rows of each bundle, with the lengths of their own parts.
    fn bundled(rows: &[(u32, usize)], most_rows: usize) -> Vec<Vec<(usize, u32)>> {
        let row = |&(len, end)| Row { unit: None, slot: 0, len, end };
        let bundles = Bundles::new(&Vec::from_iter(rows.iter().map(row)), most_rows);
        let lasts = (0..rows.len()).filter(|&i| bundles.members[i].is_last);
        let with_own = |i: usize| (i, bundles.members[i].own);
        lasts.map(|last| bundles.ending_with(last).map(with_own).collect()).collect()
    }

    #[test]
    fn rows_are_bundled_if_they_end_together_and_are_about_as_long() {
        let found = bundled(&[(100, 100), (100, 200), (90, 100), (10, 100)], 8);
        assert_eq!(found, [vec![(1, 0)], vec![(2, 0), (0, 10)], vec![(3, 0)]]);
        let crowd = bundled(&[(5, 5); 9], 8);
        assert_eq!(Vec::from_iter(crowd.iter().map(Vec::len)), [8, 1]);
    }
}
