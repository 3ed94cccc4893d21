//! Gives reduced rows with nearly the same columns one common support: they form a *family*.
//!
//! The rows of one echelon form mostly fill the same free columns. At the price of a few explicit zeros, their
//! multiples by one monomial then need only one list of columns, and the kernel can add them to a block in one pass.

use std::sync::Arc;

use fixedbitset::FixedBitSet;

use crate::run::{Budget, Result, sort_by_key};

/// A row with fewer entries than this gains nothing from a family.
pub const SHORTEST: usize = 8;
/// The number of latest families that a row may join.
const CANDIDATES: usize = 32;
/// A row joins a family only if it then stores at most this many coefficients for each nonzero one.
const MOST_PLACES_PER_ENTRY: usize = 2;
/// Columns are counted without a branch, this many between two tests of the count.
const COLUMNS_PER_TEST: usize = 32;

/// Where a row's entries go: a suffix of its family's columns.
#[derive(Clone)]
pub struct Placement {
    pub columns: Arc<[u32]>,
    pub start: usize,
}

impl Placement {
    pub fn places(&self) -> &[u32] {
        &self.columns[self.start..]
    }
}

/// Spreads the `entries`, which lie in `columns`, over the longer list of columns `places`, with zeros in
/// the gaps. Returns `None` if `columns` is not a subsequence of `places`.
pub fn spread<E: Clone>(
    places: &[u32],
    columns: &[u32],
    mut entries: impl Iterator<Item = E>,
    zero: &E,
) -> Option<Vec<E>> {
    if places == columns {
        return Some(entries.collect());
    }
    let mut spread = Vec::with_capacity(places.len());
    // Most stretches of a row have no zeros.
    for stretch in columns.chunks(COLUMNS_PER_TEST) {
        let next = places[spread.len()..].first_chunk::<COLUMNS_PER_TEST>();
        if next.is_some_and(|next| next == stretch) {
            spread.extend(entries.by_ref().take(COLUMNS_PER_TEST));
            continue;
        }
        for (column, entry) in stretch.iter().zip(entries.by_ref()) {
            while places.get(spread.len())? != column {
                spread.push(zero.clone());
            }
            spread.push(entry);
        }
    }
    spread.resize(places.len(), zero.clone());
    Some(spread)
}

struct Family {
    columns: FixedBitSet,
    /// How many more columns the family may gain. The limit bounds the zeros that its earlier members must store.
    room: usize,
    members: Vec<usize>,
}

impl Family {
    /// Admits row `i`, unless that would bring too many zeros to it or to the other members. Returns whether
    /// it was admitted.
    fn admit(&mut self, i: usize, row: &[u32]) -> bool {
        let most_new = self.room.min(row.len() / MOST_PLACES_PER_ENTRY);
        let words = self.columns.as_slice();
        let is_new = |&c: &u32| !(words[(c / usize::BITS) as usize] >> (c % usize::BITS)) & 1;
        let mut new = 0;
        for part in row.chunks(COLUMNS_PER_TEST) {
            new += part.iter().map(is_new).sum::<usize>();
            if new > most_new {
                return false;
            }
        }
        if self.columns.count_ones(row[0] as usize..) + new > MOST_PLACES_PER_ENTRY * row.len() {
            return false;
        }
        if new > 0 {
            self.columns.extend(row.iter().map(|&c| c as usize));
        }
        self.room -= new;
        self.members.push(i);
        true
    }

    fn place(self, rows: &[&[u32]], placements: &mut [Option<Placement>]) {
        let columns: Arc<[u32]> = self.columns.ones().map(|c| c as u32).collect();
        for i in self.members {
            let start = columns.partition_point(|&c| c < rows[i][0]);
            placements[i] = Some(Placement { columns: columns.clone(), start });
        }
    }
}

/// A placement for each of `rows`, which are ascending lists of columns below `width`.
pub fn place(rows: &[&[u32]], width: usize, budget: &Budget) -> Result<Vec<Placement>> {
    let mut longest_first: Vec<_> =
        (0..rows.len()).filter(|&i| rows[i].len() >= SHORTEST).collect();
    sort_by_key(&mut longest_first, |&i| std::cmp::Reverse(rows[i].len()));
    let mut placements = vec![None; rows.len()];
    let mut families: Vec<Family> = Vec::new();
    for i in longest_first {
        budget.check()?;
        if families.iter_mut().any(|family| family.admit(i, rows[i])) {
            continue;
        }
        if families.len() == CANDIDATES {
            families.remove(0).place(rows, &mut placements);
        }
        let mut columns = FixedBitSet::with_capacity(width);
        columns.extend(rows[i].iter().map(|&c| c as usize));
        families.push(Family { columns, room: rows[i].len(), members: vec![i] });
    }
    for family in families {
        family.place(rows, &mut placements);
    }
    let or_alone = |(placement, &row): (Option<_>, &&[u32])| {
        placement.unwrap_or_else(|| Placement { columns: row.into(), start: 0 })
    };
    Ok(placements.into_iter().zip(rows).map(or_alone).collect())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn similar_rows_share_their_columns_and_others_do_not() {
        let long = Vec::from_iter(0..20);
        let similar = Vec::from_iter((4..21).filter(|&c| c != 9));
        let apart = Vec::from_iter(40..60);
        let placed = place(&[&similar, &long, &apart, &[3, 5]], 60, &Budget::default()).unwrap();
        assert!(Arc::ptr_eq(&placed[0].columns, &placed[1].columns));
        assert_eq!(placed[0].places(), Vec::from_iter(4..21));
        assert_eq!([placed[2].places(), placed[3].places()], [&apart[..], &[3, 5]]);
    }

    #[test]
    fn entries_are_spread_only_over_places_that_hold_them() {
        assert_eq!(
            spread(&[1, 4, 6, 7], &[4, 7], "ab".chars(), &'0'),
            Some("0a0b".chars().collect())
        );
        assert_eq!(spread(&[1, 4, 6, 7], &[4, 5], "ab".chars(), &'0'), None);
    }
}
