//! Rows that share their columns are added to a block together, in one pass over its sums.

use rustc_hash::FxHashMap;

use super::Row;
use super::simd::BUNDLE;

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
        let mut open = FxHashMap::default();
        let place = |(i, row): (usize, &Row)| {
            // A much shorter row would cost the others most of what they share.
            let fits = |&b: &usize| {
                let bundle = &bundles[b];
                bundle.rows().len() < BUNDLE
                    && 4 * row.len >= 3 * bundle.shared
                    && 2 * bundle.shared >= row.len
            };
            let b = open.get(&row.end).copied().filter(fits).unwrap_or_else(|| {
                bundles.push(Bundle { shared: row.len, ..Bundle::default() });
                open.insert(row.end, bundles.len() - 1);
                bundles.len() - 1
            });
            let bundle = &mut bundles[b];
            bundle.rows[bundle.count as usize] = i as u32;
            bundle.count += 1;
            bundle.shared = bundle.shared.min(row.len);
            b as u32
        };
        let of_row = rows.iter().enumerate().map(place).collect();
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
