//! Symbolic preprocessing: finds a reducer for every reducible monomial that can turn up.
//!
//! All multiples of one family by one multiplier share their columns, so those are computed and
//! stored once.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::{Matrix, Row, Shape};
use crate::monomial::{Monoid, Monomial, Multiplier, ONE};
use crate::run::{Budget, Result};

/// The support of the shape must outlive preprocessing, as its address names its family.
pub type Multiple = (Multiplier, Shape);

/// The stretch of the pool for one family and multiplier, filled from its end.
struct Group {
    end: usize,
    filled: usize,
}

struct Builder<'a, M> {
    monomials: &'a mut M,
    budget: &'a Budget,
    /// Holds monomials until the columns are numbered.
    pool: Vec<Monomial>,
    groups: FxHashMap<(*const Monomial, Multiplier), Group>,
    seen: Vec<bool>,
    /// Every monomial seen, in the order of discovery.
    columns: Vec<Monomial>,
}

impl<M: Monoid> Builder<'_, M> {
    fn see(&mut self, m: Monomial) {
        self.seen.resize(self.monomials.count(), false);
        if !std::mem::replace(&mut self.seen[m as usize], true) {
            self.columns.push(m);
        }
    }

    fn row(&mut self, &(multiplier, ref shape): &Multiple, unit: Option<Monomial>) -> Result<Row> {
        let (support, len) = (&shape.support, shape.tail().len());
        let group =
            self.groups.entry((Arc::as_ptr(support).cast(), multiplier)).or_insert_with(|| {
                self.pool.resize(self.pool.len() + support.len(), ONE);
                Group { end: self.pool.len(), filled: 0 }
            });
        if group.filled < len {
            self.budget.check()?;
            let products = &mut self.pool[group.end - len..group.end - group.filled];
            self.monomials.multiply_all(multiplier, &shape.tail()[..products.len()], products)?;
            group.filled = len;
            self.seen.resize(self.monomials.count(), false);
            self.columns.extend(
                products.iter().filter(|&&m| !std::mem::replace(&mut self.seen[m as usize], true)),
            );
        }
        Ok(Row { unit, slot: shape.slot as u32, len: len as u32, end: group.end })
    }

    fn whole_row(&mut self, multiple: &Multiple) -> Result<Row> {
        let unit = multiple.1.unit.map(|m| self.monomials.multiply(multiple.0, m)).transpose()?;
        unit.inspect(|&m| self.see(m));
        self.row(multiple, unit)
    }
}

/// The matrix that reduces `rows`, and the monomials of its free columns.
///
/// The `pivots` have distinct leading monomials, and reduce those. Every other monomial gets the
/// multiple that `reducer` names.
pub fn preprocess<M: Monoid>(
    monomials: &mut M,
    rows: &[Multiple],
    pivots: &[Multiple],
    mut reducer: impl FnMut(&mut M, Monomial) -> Result<Option<Multiple>>,
    budget: &Budget,
) -> Result<(Matrix, Vec<Monomial>)> {
    let (pool, seen, columns) = (Vec::new(), Vec::new(), Vec::new());
    let mut builder =
        Builder { monomials, budget, pool, groups: FxHashMap::default(), seen, columns };
    for &(multiplier, ref shape) in pivots {
        let lead = builder.monomials.multiply(multiplier, shape.lead())?;
        builder.see(lead);
    }
    let mut rows: Vec<_> = rows.iter().map(|row| builder.whole_row(row)).collect::<Result<_>>()?;
    let (mut reducers, mut free) = (Vec::new(), Vec::new());
    let mut next = 0;
    while let Some(&m) = builder.columns.get(next) {
        budget.check_at(next)?;
        let multiple = match pivots.get(next) {
            Some(pivot) => Some(pivot.clone()),
            None if builder.monomials.is_inert(m) => None,
            None => reducer(builder.monomials, m)?,
        };
        match multiple {
            Some(multiple) => reducers.push(builder.row(&multiple, Some(m))?),
            None => free.push(m),
        }
        next += 1;
    }

    let Builder { monomials, mut pool, columns, .. } = builder;
    let lead = |row: &Row| row.unit.unwrap_or(ONE);
    reducers.sort_unstable_by(|a, b| monomials.compare(lead(b), lead(a)));
    budget.check()?;
    monomials.sort_descending(&mut free);
    let mut number = vec![0; monomials.count()];
    for (column, m) in reducers.iter().map(lead).chain(free.iter().copied()).enumerate() {
        number[m as usize] = column as u32;
    }
    let units = reducers.iter_mut().chain(&mut rows).filter_map(|row| row.unit.as_mut());
    units.for_each(|m| *m = number[*m as usize]);
    pool.iter_mut().for_each(|m| *m = number[*m as usize]);
    pool.shrink_to_fit();
    budget.report(|progress| {
        (progress.rows, progress.columns) = (reducers.len() + rows.len(), columns.len())
    });
    Ok((Matrix { pool, reducers, rows, width: columns.len() }, free))
}
