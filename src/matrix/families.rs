//! Gives reduced rows with nearly the same columns one common support.
//!
//! The rows of one echelon form mostly fill the same free columns. A few explicit zeros buy a
//! single list of columns for all their multiples, and bundles for the kernel.

use std::sync::Arc;

use fixedbitset::FixedBitSet;

/// Shorter rows gain nothing from a family.
pub const SHORTEST: usize = 8;
/// The number of latest families that a row may join.
const CANDIDATES: usize = 32;

/// Where a row's entries go: a suffix of its family's columns.
#[derive(Clone)]
pub struct Placement {
    pub columns: Arc<[u32]>,
    pub start: usize,
}

impl Placement {
    /// The entries with zeros between them, or `None` if one has no place.
    pub fn spread<E: Clone>(
        &self,
        columns: &[u32],
        entries: impl Iterator<Item = E>,
        zero: &E,
    ) -> Option<Vec<E>> {
        let places = &self.columns[self.start..];
        if places == columns {
            return Some(entries.collect());
        }
        let mut spread = Vec::with_capacity(places.len());
        for (column, entry) in columns.iter().zip(entries) {
            let gap = places[spread.len()..].iter().position(|place| place == column)?;
            spread.extend(std::iter::repeat_n(zero.clone(), gap));
            spread.push(entry);
        }
        spread.resize(places.len(), zero.clone());
        Some(spread)
    }
}

struct Family {
    columns: FixedBitSet,
    /// How many more columns it may take in.
    room: usize,
    members: Vec<usize>,
}

impl Family {
    fn admit(&mut self, i: usize, row: &[u32]) -> bool {
        let most = self.room.min(row.len() / 2);
        let (words, mut new) = (self.columns.as_slice(), 0);
        let is_new = |&c: &u32| !(words[(c / usize::BITS) as usize] >> (c % usize::BITS)) & 1;
        for part in row.chunks(32) {
            new += part.iter().map(is_new).sum::<usize>();
            if new > most {
                return false;
            }
        }
        let admitted = self.columns.count_ones(row[0] as usize..) + new <= 2 * row.len();
        if admitted {
            if new > 0 {
                self.columns.extend(row.iter().map(|&c| c as usize));
            }
            self.room -= new;
            self.members.push(i);
        }
        admitted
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
pub fn place(rows: &[&[u32]], width: usize) -> Vec<Placement> {
    let mut longest_first: Vec<_> =
        (0..rows.len()).filter(|&i| rows[i].len() >= SHORTEST).collect();
    longest_first.sort_by_key(|&i| std::cmp::Reverse(rows[i].len()));
    let mut placements = vec![None; rows.len()];
    let mut families: Vec<Family> = Vec::new();
    for i in longest_first {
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
    families.into_iter().for_each(|family| family.place(rows, &mut placements));
    let alone = |row: &[u32]| Placement { columns: row.into(), start: 0 };
    placements
        .into_iter()
        .zip(rows)
        .map(|(placement, row)| placement.unwrap_or_else(|| alone(row)))
        .collect()
}
