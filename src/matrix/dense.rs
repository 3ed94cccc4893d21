//! The echelon form of blocks, on the free columns.

use super::macaulay::Sparse;
use super::simd::{Arithmetic, BUNDLE, LANES, Lanes};

/// How many columns are searched for pivots before the whole block is transformed.
const WINDOW: usize = 2 * LANES;

/// The pivot rows that one block gave: monic, and zero in each other's leading columns.
pub struct Pivots {
    /// Per row, the lane that it came from and its leading column.
    pub leads: Vec<(usize, usize)>,
    /// The rows are zero before this column, and stored from it on.
    start: usize,
    rows: Vec<Vec<i32>>,
}

/// Dense operations on blocks of one width.
pub struct Dense {
    arithmetic: Arithmetic,
    /// 0, 1, 2, ...: the columns of a dense row.
    columns: Vec<u32>,
}

/// The rows in these lanes of a block of field elements.
fn transposed(block: &[Lanes], lanes: &[usize]) -> Vec<Vec<i32>> {
    let mut rows = vec![Vec::with_capacity(block.len()); lanes.len()];
    for tile in block.chunks(128) {
        for (row, &lane) in rows.iter_mut().zip(lanes) {
            row.extend(tile.iter().map(|column| column.0[lane % LANES] as i32));
        }
    }
    rows
}

impl Dense {
    pub fn new(arithmetic: Arithmetic, width: usize) -> Self {
        Self { arithmetic, columns: (0..width.max(WINDOW + LANES) as u32).collect() }
    }

    fn add_rows(&self, block: &mut [Lanes], factors: &[Lanes], rows: &[Vec<i32>]) {
        for (factors, rows) in factors.chunks(BUNDLE).zip(rows.chunks(BUNDLE)) {
            let slices: [&[i32]; BUNDLE] =
                std::array::from_fn(|k| rows.get(k).map_or(&[][..], Vec::as_slice));
            self.arithmetic.add_rows(
                block,
                &self.columns[..block.len()],
                factors,
                &slices[..rows.len()],
            );
        }
    }

    /// Clears the leading columns of `pivots` in the block.
    pub fn eliminate(&self, block: &mut [Lanes], pivots: &Pivots) {
        let mut factors = [Lanes::default(); LANES];
        factors
            .iter_mut()
            .zip(&pivots.leads)
            .for_each(|(factor, &(_, lead))| *factor = block[lead]);
        self.arithmetic.negate(&mut factors);
        if !factors.iter().all(Lanes::is_zero) {
            self.add_rows(&mut block[pivots.start..], &factors, &pivots.rows);
        }
    }

    /// The echelon form of the block, which is left zero.
    pub fn pivots(&self, block: &mut [Lanes]) -> Pivots {
        self.arithmetic.reduce(block);
        let start = block.iter().position(|column| !column.is_zero()).unwrap_or(block.len());
        let block = &mut block[start..];
        let (mut leads, mut open) = (Vec::new(), Lanes([-1; LANES]));
        let mut searched = 0;
        while !open.is_zero() {
            let is_open =
                |&j: &usize| block[j].0.iter().zip(open.0).fold(0, |any, (a, b)| any | a & b) != 0;
            let window: Vec<_> = (searched..block.len()).filter(is_open).take(WINDOW).collect();
            let Some(&last) = window.last() else { break };
            let (found, transformation) =
                self.gauss_jordan(window.iter().map(|&j| block[j]), &mut open);
            leads.extend(found.iter().map(|&(lane, j)| (lane, start + window[j])));
            // Only multiples of the new pivot rows were added, so the rest of a change is zero.
            let lanes: Vec<_> = found.iter().map(|&(lane, _)| lane).collect();
            let mut changes: Vec<_> = lanes.iter().map(|&lane| transformation[lane]).collect();
            changes.iter_mut().zip(&lanes).for_each(|(change, &lane)| change.0[lane] -= 1);
            self.arithmetic.reduce(&mut changes);
            let rest = &mut block[window[0]..];
            let rows = transposed(rest, &lanes);
            self.add_rows(rest, &changes, &rows);
            self.arithmetic.reduce(rest);
            searched = last + 1;
        }
        let rows = transposed(block, &leads.iter().map(|&(lane, _)| lane).collect::<Vec<_>>());
        block.fill(Lanes::default());
        Pivots { leads, start, rows }
    }

    /// Eliminates within a few columns, choosing pivots among the `open` lanes. Returns the
    /// pivots as lane and place, and the columns of the transformation.
    fn gauss_jordan(
        &self,
        window: impl Iterator<Item = Lanes>,
        open: &mut Lanes,
    ) -> (Vec<(usize, usize)>, Vec<Lanes>) {
        let field = self.arithmetic.field;
        let identity = (0..LANES).map(|i| Lanes(std::array::from_fn(|lane| (lane == i).into())));
        let mut columns: Vec<_> = window.chain(identity).collect();
        let width = columns.len() - LANES;
        let mut found = Vec::new();
        for j in 0..width {
            let column = columns[j].0.map(|value| value as i32);
            let Some(lane) = (0..LANES).find(|&lane| open.0[lane] != 0 && column[lane] != 0) else {
                continue;
            };
            let inverse = field.inverse(column[lane]).expect("the pivot is nonzero");
            let mut factor = Lanes(column.map(|value| i64::from(value) * -i64::from(inverse)));
            factor.0[lane] = i64::from(inverse) - 1;
            self.arithmetic.reduce(std::slice::from_mut(&mut factor));
            let rest = &mut columns[j..];
            let row = transposed(rest, &[lane]);
            self.add_rows(rest, &[factor], &row);
            self.arithmetic.reduce(rest);
            open.0[lane] = 0;
            found.push((lane, j));
        }
        (found, columns.split_off(width))
    }

    /// Writes the pivot rows into the first lanes of a zero block.
    pub fn load(&self, block: &mut [Lanes], pivots: &Pivots) {
        for (tile, columns) in block[pivots.start..].chunks_mut(128).enumerate() {
            for (lane, row) in pivots.rows.iter().enumerate() {
                columns
                    .iter_mut()
                    .zip(&row[128 * tile..])
                    .for_each(|(column, &entry)| column.0[lane % LANES] = entry.into());
            }
        }
    }

    /// The rows in the first `count` lanes of the block, which is left zero.
    pub fn unload(&self, block: &mut [Lanes], count: usize) -> Vec<Sparse<i32>> {
        let (mut columns, mut nonzero) = (Vec::new(), 0);
        for j in 0..block.len() {
            if !block[j].is_zero() {
                block[nonzero] = std::mem::take(&mut block[j]);
                columns.push(j as u32);
                nonzero += 1;
            }
        }
        let block = &mut block[..nonzero];
        self.arithmetic.reduce(block);
        let rows = transposed(block, &(0..count).collect::<Vec<_>>());
        block.fill(Lanes::default());
        let compress = |mut entries: Vec<i32>| {
            let (mut columns, mut len) = (columns.clone(), 0);
            for j in 0..entries.len() {
                let entry = entries[j];
                (entries[len], columns[len]) = (entry, columns[j]);
                len += usize::from(entry != 0);
            }
            Sparse { columns: columns[..len].to_vec(), entries: entries[..len].to_vec() }
        };
        rows.into_iter().map(compress).collect()
    }
}
