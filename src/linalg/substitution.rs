//! Elimination by back substitution, modulo a small prime.
//!
//! It first finds the remainder of every single column, from the last column to the first. That amounts to
//! computing `A^-1 B`, and the remainder of a row is then a combination of those of its columns. It pays
//! where many rows each need many reducers but leave short remainders, as in free algebras. A reducer with
//! two terms costs almost nothing, since its remainder is a multiple of one that is stored already.

use super::matrix::{Matrix, Row, Sparse};
use crate::field::SmallPrime;
use crate::run::{Budget, Result, sort_by_key};

/// With fewer rows than this, it does not pay to find the remainders of all columns.
const FEWEST_ROWS: usize = 24;
/// Adding one term here costs as much as adding one entry of a reducer to this many rows of a block.
const ROWS_PER_TERM: usize = 4;
/// No more rows than this count towards the cost of blocks, because random combinations stand in for the rest.
const MOST_ROWS: usize = 1024;
/// For each entry of a reducer, this many terms may be stored.
const STORED_PER_ENTRY: usize = 16;

/// The remainder of a column: `factor` times the `len` stored terms from `start` on.
#[derive(Clone, Copy, Default)]
struct Remainder {
    start: usize,
    len: u32,
    factor: i32,
}

struct BackSubstitution<'a> {
    field: SmallPrime,
    matrix: &'a Matrix,
    slots: &'a [Vec<i32>],
    /// The remainder of each column.
    remainders: Vec<Remainder>,
    /// The terms of all remainders, each a free column and a residue. The first terms are the free columns
    /// themselves, each of which is its own remainder.
    terms: Vec<(u32, u32)>,
    /// The remainder that is being added up. Each free column has a sum below `p^2`, or [`UNTOUCHED`].
    sums: Vec<u64>,
    /// The first `count` entries of this list are the columns whose sums are in use.
    touched: Vec<u32>,
    count: usize,
    /// The number of terms that have been added up.
    work: usize,
}

const UNTOUCHED: u64 = 1 << 63;

/// Whether substitution is worth a try: there are many rows, and most reducers are short.
pub fn suits(matrix: &Matrix) -> bool {
    let is_short = |reducer: &&Row| reducer.len <= 3;
    matrix.rows.len() >= FEWEST_ROWS
        && (matrix.has_long_paths || matrix.reducer_entries() <= 2 * matrix.reducers.len())
        && 2 * matrix.reducers.iter().filter(is_short).count() > matrix.reducers.len()
}

/// The remainder of each row. Gives up, with `None`, as soon as it costs more than blocks would.
pub fn remainders(
    field: SmallPrime,
    matrix: &Matrix,
    slots: &[Vec<i32>],
    budget: &Budget,
) -> Result<Option<Vec<Sparse<i32>>>> {
    let first_free = matrix.reducers.len();
    let free = matrix.free_columns();
    budget.reserve(matrix.width * size_of::<Remainder>())?;
    let mut remainders = vec![Remainder::default(); first_free];
    remainders.extend((0..free).map(|start| Remainder { start, len: 1, factor: 1 }));
    let mut state = BackSubstitution {
        field,
        matrix,
        slots,
        remainders,
        terms: (0..free as u32).map(|column| (column, 1)).collect(),
        sums: vec![UNTOUCHED; free],
        touched: vec![0; free + 1],
        count: 0,
        work: 0,
    };
    let mut pace = budget.pace();
    let terms_per_entry = matrix.rows.len().min(MOST_ROWS) / ROWS_PER_TERM;
    let mut entries = free;
    for (column, reducer) in matrix.reducers.iter().enumerate().rev() {
        let before = state.work;
        state.remainders[column] = state.solve(reducer);
        pace.step(1 + state.work - before)?;
        entries += 2 + reducer.len as usize;
        if state.work > terms_per_entry * entries || state.terms.len() > STORED_PER_ENTRY * entries
        {
            return Ok(None);
        }
    }
    let mut rows = Vec::with_capacity(matrix.rows.len());
    for row in &matrix.rows {
        let before = state.work;
        rows.push(state.remainder_of(row));
        pace.step(1 + state.work - before)?;
    }
    Ok(Some(rows))
}

impl BackSubstitution<'_> {
    /// The remainder of a reducer's leading column, which is minus the remainder of its tail.
    #[inline]
    fn solve(&mut self, reducer: &Row) -> Remainder {
        let field = self.field;
        if let [column] = self.matrix.columns(reducer) {
            let next = self.remainders[*column as usize];
            return Remainder {
                factor: field.product(next.factor, -self.slots[reducer.slot as usize][0]),
                ..next
            };
        }
        self.add_tail(reducer);
        let start = self.terms.len();
        self.collect();
        Remainder { start, len: (self.terms.len() - start) as u32, factor: -1 }
    }

    fn remainder_of(&mut self, row: &Row) -> Sparse<i32> {
        self.add_tail(row);
        if let Some(unit) = row.unit {
            self.add(unit, 1);
        }
        let start = self.terms.len();
        self.collect();
        self.terms[start..].sort_unstable();
        let entry = |(column, residue): (u32, u32)| (column, self.field.centre(residue as i32));
        let (columns, entries) = self.terms.drain(start..).map(entry).unzip();
        Sparse { columns, entries }
    }

    #[inline]
    fn add_tail(&mut self, row: &Row) {
        // A single monomial has no slot of its own, so the slot of its row is not read.
        if row.len > 0 {
            for (&column, &entry) in
                self.matrix.columns(row).iter().zip(&self.slots[row.slot as usize])
            {
                self.add(column, entry);
            }
        }
    }

    #[inline(always)]
    fn add(&mut self, column: u32, entry: i32) {
        let Remainder { start, len, factor } = self.remainders[column as usize];
        if len == 0 || entry == 0 {
            return;
        }
        let factor = u64::from(self.field.residue(self.field.product(factor, entry)));
        let square = u64::from(self.field.prime()).pow(2);
        let sums = &mut self.sums[..];
        let touched = &mut self.touched[..];
        let mut count = self.count;
        // This loop has no branch, because the processor could not predict which columns are new.
        for &(column, residue) in &self.terms[start..][..len as usize] {
            let sum = &mut sums[column as usize];
            touched[count] = column;
            count += (*sum / UNTOUCHED) as usize;
            let total = *sum % UNTOUCHED + factor * u64::from(residue);
            *sum = total.min(total.wrapping_sub(square));
        }
        self.count = count;
        self.work += len as usize;
    }

    /// Moves the sums that are not zero to the end of the terms.
    #[inline]
    fn collect(&mut self) {
        for &column in &self.touched[..std::mem::take(&mut self.count)] {
            let sum = std::mem::replace(&mut self.sums[column as usize], UNTOUCHED);
            let entry = self.field.reduce_product(sum as i64);
            if entry != 0 {
                self.terms.push((column, self.field.residue(entry)));
            }
        }
    }
}

/// Nonzero remainders as a matrix of their own, whose echelon form is still to be found. It has the shortest
/// rows first, and only the columns that they use.
pub struct Gathered {
    pub matrix: Matrix,
    pub slots: Vec<Vec<i32>>,
    /// The position that each row had among the remainders, and the free column that each column was.
    pub old_rows: Vec<usize>,
    pub old_columns: Vec<u32>,
}

impl Gathered {
    pub fn new(mut remainders: Vec<Sparse<i32>>, width: usize) -> Self {
        let mut old_rows =
            Vec::from_iter((0..remainders.len()).filter(|&i| !remainders[i].columns.is_empty()));
        sort_by_key(&mut old_rows, |&i| remainders[i].columns.len());
        let mut new_column = vec![0; width];
        for &column in remainders.iter().flat_map(|row| &row.columns) {
            new_column[column as usize] = 1;
        }
        let old_columns =
            Vec::from_iter((0..width as u32).filter(|&c| new_column[c as usize] == 1));
        for (&old, new) in old_columns.iter().zip(0..) {
            new_column[old as usize] = new;
        }
        let mut matrix = Matrix { width: old_columns.len(), ..Matrix::default() };
        let mut slots = Vec::with_capacity(old_rows.len());
        for &i in &old_rows {
            let Sparse { columns, entries } = std::mem::take(&mut remainders[i]);
            matrix.pool.extend(columns.iter().map(|&c| new_column[c as usize]));
            matrix.rows.push(matrix.last_row(None, slots.len(), columns.len()));
            slots.push(entries);
        }
        Self { matrix, slots, old_rows, old_columns }
    }
}
