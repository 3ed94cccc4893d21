//! The linear relations among the chains `v, T v, T^2 v, ...` of some vectors, for a matrix `T` with many unit rows.
//!
//! A vector space with a matrix `T` is a module over the polynomials in `T`. If `T` takes most basis vectors to
//! basis vectors, the basis falls into a few *chains*, and only the end of each chain has a dense image. With `r`
//! chains in dimension `n`, the module is presented by an `r` by `r` matrix of polynomials with `r n` coefficients.
//! The Hermite form of this polynomial matrix has the relations that FGLM would find (Berthomieu, Neiger and
//! Safey El Din, 2022).
//!
//! We get that form one row at a time, by the reductions of Mulders and Storjohann (2003). They are Euclid's
//! algorithm on `r + 1` rows. Each round is one combination of `r` dense rows, and there are `n` rounds in all.
//!
//! A row has two parts. The *old* part is a vector in the given basis, and is reduced. The *new* part records what
//! the row is equal to, in the chains of the vectors that have been entered. So once the old part has vanished, the
//! new part is a relation.
//!
//! | Part | Job |
//! |---|---|
//! | this file | the reduction of the old parts |
//! | `layers` | the order of their columns |
//! | `staircase` | the new parts |

mod layers;
mod staircase;
#[cfg(test)]
mod tests;

use layers::Layers;
pub use staircase::Relation;
use staircase::{Multiple, Staircase};

use super::context::MatrixContext;
use super::elimination::MatrixField;
use crate::field::Field;
use crate::run::Result;

/// The rows for this many adjacent columns are added to the later columns in one pass.
const WINDOW: usize = 32;

/// The given space, modulo the chains of the vectors that have been entered.
pub struct Hermite<F: Field> {
    layers: Layers,
    /// For each chain, the layer of the leading column of its row. It reduces that column, and all above it.
    levels: Vec<usize>,
    /// For each chain, the monic old part of its row, from the leading column on.
    rows: Vec<Vec<F::Element>>,
    staircase: Staircase<F>,
}

/// Writes the image of a basis vector under `T`, by one call for each nonzero entry with its position.
pub type ImageOf<'a, E> = &'a dyn Fn(usize, &mut dyn FnMut(usize, E));

impl<F: MatrixField> Hermite<F> {
    /// `T` takes basis vector `i` to basis vector `successors[i]`, which is greater and no other's successor. If it
    /// has no successor, `image_of` gives its image.
    pub fn new(
        field: &F,
        successors: &[Option<usize>],
        image_of: ImageOf<F::Element>,
        context: MatrixContext,
    ) -> Result<Self> {
        let layers = Layers::new(successors);
        let chains = layers.ends.len();
        context
            .budget
            .reserve(chains.saturating_mul(2 * layers.width() * size_of::<F::Element>()))?;
        let mut rows = Vec::with_capacity(chains);
        for (chain, &end) in layers.ends.iter().enumerate() {
            context.budget.count(layers.width())?;
            let mut row = vec![field.zero(); layers.width() - chain];
            row[0] = field.one();
            image_of(end, &mut |position, c| {
                row[layers.columns[position] - chain] = field.negate(&c)
            });
            rows.push(row);
        }
        Ok(Self { layers, levels: vec![0; chains], rows, staircase: Staircase::new(chains) })
    }

    /// The position of a basis vector that the entered chains may not span, or `None` if they span everything.
    pub fn unspanned(&self) -> Option<usize> {
        self.layers.first_of_unfinished(&self.levels)
    }

    /// Makes later relations leave out the chains so far, which saves time if only the powers of `T` in them matter.
    pub fn forget_chains(&mut self) {
        self.staircase = Staircase::new(self.rows.len());
    }

    /// Enters a `vector`, and returns the first relation between its chain and the earlier ones.
    pub fn enter(
        &mut self,
        field: &F,
        vector: &[F::Element],
        context: MatrixContext,
    ) -> Result<Relation<F::Element>> {
        let mut old = vec![field.zero(); self.layers.width()];
        for (&column, c) in self.layers.columns.iter().zip(vector) {
            old[column] = c.clone();
        }
        let mut new = self.staircase.start_chain(field);
        let mut start = 0;
        loop {
            context.budget.count(old.len())?;
            let mut multiples = Vec::new();
            let lead = self.reduce(field, &mut old, start, &mut multiples, context)?;
            self.staircase.add_multiples(field, &mut new, multiples, context)?;
            let Some(lead) = lead else { return self.staircase.end_chain(field, new, context) };

            // The row is now lower than that of its chain. So the two change places, as in Euclid's algorithm.
            let (level, chain) = self.layers.place(lead);
            let inverse = field.invert(&old[lead], context.budget)?;
            let monic = scaled(field, &old[lead..], &inverse, context)?;
            let higher = std::mem::replace(&mut self.rows[chain], monic);
            start = self.layers.column(self.levels[chain], chain);
            old.truncate(start);
            old.extend(higher);
            self.levels[chain] = level;
            new = self.staircase.exchange(chain, scaled(field, &new, &inverse, context)?);
        }
    }

    /// Clears the columns of `old` from `start` on, until one has no reducer, and returns that column. The
    /// `multiples` of rows that it adds are noted.
    fn reduce(
        &self,
        field: &F,
        old: &mut [F::Element],
        mut start: usize,
        multiples: &mut Vec<Multiple<F::Element>>,
        context: MatrixContext,
    ) -> Result<Option<usize>> {
        let MatrixContext { kernel, budget, .. } = context;
        let mut waiting = Vec::with_capacity(WINDOW);
        let mut lead = None;
        while lead.is_none()
            && let Some(zeros) = old[start..].iter().position(|c| !field.is_zero(c))
        {
            start += zeros;
            let end = old.len().min(start + WINDOW);
            for column in start..end {
                if field.is_zero(&old[column]) {
                    continue;
                }
                let (level, chain) = self.layers.place(column);
                let Some(power) = self.levels[chain].checked_sub(level) else {
                    lead = Some(column);
                    break;
                };
                let factor = field.negate(&old[column]);
                let row = &self.rows[chain][..];
                if power == 0 {
                    field.add_multiple(&mut old[column..end], (&factor, row), kernel, budget)?;
                    waiting.push((factor.clone(), &row[end - column..]));
                } else {
                    for (from, to) in self.layers.raised(self.levels[chain], chain, power) {
                        field.add_multiple(
                            &mut old[to..],
                            (&factor, &row[from]),
                            kernel,
                            budget,
                        )?;
                    }
                    budget.count(row.len() * field.cost(&factor) / 4)?;
                }
                multiples.push(Multiple { factor, power, row: chain });
            }
            if !waiting.is_empty() {
                field.add_combination(&mut old[end..], &waiting, context)?;
                waiting.clear();
            }
            start = end;
        }
        Ok(lead)
    }
}

fn scaled<F: MatrixField>(
    field: &F,
    row: &[F::Element],
    factor: &F::Element,
    context: MatrixContext,
) -> Result<Vec<F::Element>> {
    let mut scaled = vec![field.zero(); row.len()];
    field.add_combination(&mut scaled, &[(factor.clone(), row)], context)?;
    Ok(scaled)
}
