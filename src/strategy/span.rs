use crate::matrix::{Eliminate, Settings};
use crate::run::Result;

/// Rows are applied this many at a time.
const CHUNK: usize = 32;

/// The span of a growing list of dense vectors, which finds their linear relations.
pub struct Span<F: Eliminate> {
    width: usize,
    /// An echelon form. Each row goes on with its coordinates in the vectors of the list.
    rows: Vec<Vec<F::Element>>,
    /// Per row, a column in which it has 1, and all later rows 0.
    pivots: Vec<usize>,
}

impl<F: Eliminate> Span<F> {
    pub fn new(width: usize) -> Self {
        Self { width, rows: Vec::new(), pivots: Vec::new() }
    }

    /// The combination of the list that cancels `vector`; if there is none, `vector` joins the list.
    pub fn relate(
        &mut self,
        field: &F,
        vector: &[F::Element],
        settings: Settings,
    ) -> Result<Option<Vec<F::Element>>> {
        let (width, rank) = (self.width, self.rows.len());
        let mut row = vector.to_vec();
        row.resize(width + (rank + 1).next_multiple_of(CHUNK), field.zero());
        for (rows, pivots) in self.rows.chunks(CHUNK).zip(self.pivots.chunks(CHUNK)) {
            let mut terms: Vec<(F::Element, &[F::Element])> = Vec::with_capacity(CHUNK);
            for (own, &pivot) in rows.iter().zip(pivots) {
                let mut value = row[pivot].clone();
                for (factor, earlier) in &terms {
                    field.add_product(&mut value, factor, &earlier[pivot], settings.budget)?;
                }
                terms.extend((!field.is_zero(&value)).then(|| (field.negate(&value), &own[..])));
            }
            // A pivot is the first entry of its row.
            let start = pivots.iter().copied().min().unwrap_or(0);
            terms.iter_mut().for_each(|term| term.1 = &term.1[start..]);
            field.add_combination(&mut row[start..rows[0].len()], &terms, settings)?;
        }
        let Some(pivot) = row[..width].iter().position(|entry| !field.is_zero(entry)) else {
            return Ok(Some(row[width..][..rank].to_vec()));
        };
        row[width + rank] = field.one();
        let mut monic = vec![field.zero(); row.len()];
        field.add_combination(
            &mut monic,
            &[(field.invert(&row[pivot], settings.budget)?, &row)],
            settings,
        )?;
        self.rows.push(monic);
        self.pivots.push(pivot);
        Ok(None)
    }
}
