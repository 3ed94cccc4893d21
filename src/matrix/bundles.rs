//! Rows that share their columns are added to a block together, in one pass over its sums.

use rustc_hash::FxHashMap;

use super::Row;
use super::simd::BUNDLE;

/// To look a shorter row up costs more than to add it by itself.
pub const SHORTEST_SHARED: u32 = 4;

/// Up to [`BUNDLE`] rows whose last `shared` columns agree.
#[derive(Clone, Copy, Default)]
pub struct Bundle {
    rows: [u32; BUNDLE],
    count: u32,
    pub shared: u32,
}

impl Bundle {
    pub fn rows(&self) -> &[u32] {
        &self.rows[..self.count as usize]
    }

    /// Whether a row that ends with the same columns may join.
    fn admits(&self, row: &Row) -> bool {
        let others_lose_little = 4 * row.len >= 3 * self.shared;
        let shares_half_of_itself = 2 * self.shared >= row.len;
        self.rows().len() < BUNDLE && others_lose_little && shares_half_of_itself
    }
}

/// A partition of rows into bundles.
///
/// Reducers must act in order, but the shared part of a bundle lies to the right of all its
/// leading columns. It can therefore wait until the bundle's last row has its factor; only a
/// row's own part before it must be added at once.
pub struct Bundles {
    bundles: Vec<Bundle>,
    of_row: Vec<u32>,
}

impl Bundles {
    pub fn new(rows: &[Row]) -> Self {
        let mut bundles: Vec<Bundle> = Vec::new();
        let mut of_row = Vec::with_capacity(rows.len());
        // By the end of their columns in the pool.
        let mut latest: FxHashMap<usize, usize> = FxHashMap::default();
        for (i, row) in rows.iter().enumerate() {
            let may_share = row.len >= SHORTEST_SHARED;
            let number = match may_share.then(|| latest.get(&row.end)).flatten() {
                Some(&number) if bundles[number].admits(row) => number,
                _ => {
                    if may_share {
                        latest.insert(row.end, bundles.len());
                    }
                    bundles.push(Bundle { shared: row.len, ..Bundle::default() });
                    bundles.len() - 1
                }
            };
            let bundle = &mut bundles[number];
            bundle.rows[bundle.count as usize] = i as u32;
            bundle.count += 1;
            bundle.shared = bundle.shared.min(row.len);
            of_row.push(number as u32);
        }
        Self { bundles, of_row }
    }

    #[inline]
    pub fn of(&self, row: usize) -> &Bundle {
        &self.bundles[self.of_row[row] as usize]
    }

    pub fn all(&self) -> &[Bundle] {
        &self.bundles
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rows_are_bundled_if_they_end_together_and_are_about_as_long() {
        let row = |(len, end)| Row { unit: None, slot: 0, len, end };
        let bundles = Bundles::new(&[(100, 100), (100, 200), (90, 100), (10, 100)].map(row));
        let found = Vec::from_iter(bundles.all().iter().map(|b| (b.rows(), b.shared)));
        assert_eq!(found, [(&[0, 2][..], 90), (&[1], 100), (&[3], 10)]);
        let crowd = Bundles::new(&[(5, 5); BUNDLE + 1].map(row));
        assert_eq!([crowd.of(0).rows().len(), crowd.of(BUNDLE).rows().len()], [BUNDLE, 1]);
    }
}
