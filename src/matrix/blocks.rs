//! Elimination modulo a small prime, a block of rows at a time.

use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use rand::distr::{Distribution, Uniform};
use rand::rngs::StdRng;

use super::bundles::{Bundle, Bundles};
use super::dense::{Dense, Pivots};
use super::macaulay::{Reduced, Sparse};
use super::simd::{Arithmetic, BUNDLE, LANES, Lanes};
use super::{Matrix, Row};
use crate::run::{Budget, Result, pages, parallel};

/// Random combinations of all rows stand in for the rows themselves.
///
/// They are drawn until `surplus` of them have proved dependent. The chance that they then span
/// less than the rows do is below `2 p^-surplus`: one of fewer than `2 p^(r-1)` hyperplanes of
/// the r-dimensional row space would have to hold `r + surplus - 1` of them.
#[derive(Clone, Copy)]
pub struct Sampling {
    pub surplus: usize,
}

/// The echelon form as the threads build it.
#[derive(Default)]
struct Echelon {
    pivots: Vec<Arc<Pivots>>,
    spanning: Vec<usize>,
    dependent: usize,
}

pub struct Blocks<'a> {
    arithmetic: Arithmetic,
    dense: Dense,
    matrix: &'a Matrix,
    entries: &'a [Vec<i32>],
    bundles: Bundles,
    threads: usize,
    budget: &'a Budget,
}

impl<'a> Blocks<'a> {
    pub fn new(
        arithmetic: Arithmetic,
        matrix: &'a Matrix,
        entries: &'a [Vec<i32>],
        threads: usize,
        budget: &'a Budget,
    ) -> Self {
        let (dense, bundles) =
            (Dense::new(arithmetic, matrix.free_columns()), Bundles::new(&matrix.reducers));
        Self { arithmetic, dense, matrix, entries, bundles, threads, budget }
    }

    pub fn remainders(&self) -> Result<Reduced<i32>> {
        let batches: Vec<_> = self.matrix.rows.chunks(LANES).collect();
        let reduce = |block: &mut Vec<Lanes>, i: usize| {
            self.load(block, batches[i]);
            Ok(self.dense.unload(self.reduce(block)?, batches[i].len()))
        };
        let rows = parallel::map_with(
            self.threads,
            batches.len(),
            || self.block(self.matrix.width),
            reduce,
        )?;
        Ok(Reduced { rows: rows.into_iter().flatten().collect(), spanning: None })
    }

    pub fn echelon(&self, sampling: Option<Sampling>) -> Result<Reduced<i32>> {
        let rows = &self.matrix.rows;
        let experiment = self.budget.next_experiment();
        let row_bundles = Bundles::new(if sampling.is_some() { rows } else { &[] });
        let (shared, next) = (Mutex::new(Echelon::default()), AtomicUsize::new(0));
        let lock =
            || -> MutexGuard<Echelon> { shared.lock().unwrap_or_else(PoisonError::into_inner) };
        parallel::together(self.threads.min(rows.len().div_ceil(LANES)), || {
            let mut block = self.block(self.matrix.width)?;
            loop {
                let first = next.fetch_add(LANES, Relaxed);
                match sampling {
                    Some(Sampling { surplus }) if lock().dependent < surplus => {
                        self.combine(
                            &mut block,
                            &row_bundles,
                            &mut self.budget.random([0, experiment, first as u64]),
                        )?;
                    }
                    None if first < rows.len() => {
                        self.load(&mut block, &rows[first..rows.len().min(first + LANES)])
                    }
                    _ => return Ok(()),
                }
                let free = self.reduce(&mut block)?;
                // Most of the pivots are applied before the lock is taken for good.
                let known = lock().pivots.clone();
                self.eliminate(free, &known)?;
                let mut echelon = lock();
                self.eliminate(free, &echelon.pivots[known.len()..])?;
                let pivots = self.dense.pivots(free);
                echelon.dependent += LANES - pivots.leads.len();
                echelon.spanning.extend(pivots.leads.iter().map(|&(lane, _)| first + lane));
                echelon.pivots.extend((!pivots.leads.is_empty()).then(|| Arc::new(pivots)));
            }
        })?;
        let Echelon { pivots, spanning, .. } = std::mem::take(&mut *lock());
        Ok(Reduced {
            rows: self.back_substitute(&pivots)?,
            spanning: sampling.is_none().then_some(spanning),
        })
    }

    fn back_substitute(&self, pivots: &[Arc<Pivots>]) -> Result<Vec<Sparse<i32>>> {
        let finish = |block: &mut Vec<Lanes>, i: usize| {
            self.dense.load(block, &pivots[i]);
            self.eliminate(block, &pivots[i + 1..])?;
            Ok(self.dense.unload(block, pivots[i].leads.len()))
        };
        let width = self.matrix.free_columns();
        let threads = self.threads.min(self.budget.threads_for(pivots.len() * width * 100));
        let mut rows: Vec<_> =
            parallel::map_with(threads, pivots.len(), || self.block(width), finish)?
                .into_iter()
                .flatten()
                .collect();
        rows.sort_by_key(|row| row.columns[0]);
        Ok(rows)
    }

    fn eliminate(&self, free: &mut [Lanes], pivots: &[Arc<Pivots>]) -> Result<()> {
        pivots
            .iter()
            .try_for_each(|pivots| self.budget.check().map(|()| self.dense.eliminate(free, pivots)))
    }

    fn block(&self, width: usize) -> Result<Vec<Lanes>> {
        self.budget.reserve(width * size_of::<Lanes>())?;
        Ok(pages::filled(Lanes::default(), width))
    }

    /// Writes one row into each lane of a zero block.
    fn load(&self, block: &mut [Lanes], rows: &[Row]) {
        for (lane, row) in rows.iter().enumerate() {
            let entries = self.matrix.columns(row).iter().zip(&self.entries[row.slot as usize]);
            for (&column, &entry) in entries.chain(row.unit.iter().zip(&[1])) {
                block[column as usize].0[lane] = entry.into();
            }
        }
    }

    /// Writes a uniformly random combination of all rows into each lane of a zero block.
    fn combine(&self, block: &mut [Lanes], bundles: &Bundles, random: &mut StdRng) -> Result<()> {
        let half = (self.arithmetic.field.prime() / 2) as i32;
        let uniform =
            Uniform::new_inclusive(half - (self.arithmetic.field.prime() - 1) as i32, half)
                .expect("p is positive");
        let mut factors = [Lanes::default(); BUNDLE];
        for (i, bundle) in bundles.all().iter().enumerate() {
            self.budget.check_at(i)?;
            for (factor, &row) in factors.iter_mut().zip(bundle.rows()) {
                let row = &self.matrix.rows[row as usize];
                factor.0.fill_with(|| uniform.sample(random).into());
                self.arithmetic.add_rows(block, row.unit.as_slice(), &[*factor], &[&[1]]);
                self.add_own_part(block, row, bundle, factor);
            }
            let rows = bundle.rows().iter().map(|&row| &self.matrix.rows[row as usize]);
            self.add_shared_part(block, rows, bundle, &factors);
        }
        Ok(())
    }

    /// Clears the columns that have a reducer, and returns the free ones.
    fn reduce<'b>(&self, block: &'b mut [Lanes]) -> Result<&'b mut [Lanes]> {
        let reducers = &self.matrix.reducers;
        let mut factors = [Lanes::default(); BUNDLE];
        let mut is_idle = true;
        for (column, reducer) in reducers.iter().enumerate() {
            self.budget.check_at(column)?;
            // Short rows lie all over memory, and end before the processor sees a stream in them.
            if let Some(ahead) = reducers.get(column + 3).filter(|_| !is_idle) {
                for offset in [0, 16, 32] {
                    pages::prefetch(self.matrix.columns(ahead), offset);
                    pages::prefetch(&self.entries[ahead.slot as usize], offset);
                }
            }
            let bundle = self.bundles.of(column);
            is_idle = block[column].is_zero();
            // A cleared column holds its reducer's factor until the bundle is complete.
            if !is_idle {
                self.arithmetic.negate(&mut block[column..=column]);
                let factor = block[column];
                self.add_own_part(block, reducer, bundle, &factor);
            }
            if bundle.rows().last() == Some(&(column as u32)) {
                let (mut used, mut count) = ([0; BUNDLE], 0);
                for member in bundle.rows().iter().map(|&member| member as usize) {
                    if !block[member].is_zero() {
                        (used[count], factors[count]) =
                            (member, std::mem::take(&mut block[member]));
                        count += 1;
                    }
                }
                self.add_shared_part(
                    block,
                    used[..count].iter().map(|&member| &reducers[member]),
                    bundle,
                    &factors,
                );
            }
        }
        Ok(&mut block[reducers.len()..])
    }

    #[inline]
    fn add_own_part(&self, block: &mut [Lanes], row: &Row, bundle: &Bundle, factor: &Lanes) {
        if row.len > bundle.shared {
            let columns = &self.matrix.columns(row)[..(row.len - bundle.shared) as usize];
            self.arithmetic.add_rows(
                block,
                columns,
                std::slice::from_ref(factor),
                &[&self.entries[row.slot as usize]],
            );
        }
    }

    #[inline]
    fn add_shared_part(
        &self,
        block: &mut [Lanes],
        rows: impl Iterator<Item = &'a Row>,
        bundle: &Bundle,
        factors: &[Lanes],
    ) {
        let (mut entries, mut columns, mut count): ([&[i32]; BUNDLE], &[u32], _) =
            ([&[]; BUNDLE], &[], 0);
        for row in rows {
            let own = (row.len - bundle.shared) as usize;
            (entries[count], columns) =
                (&self.entries[row.slot as usize][own..], &self.matrix.columns(row)[own..]);
            count += 1;
        }
        self.arithmetic.add_rows(block, columns, factors, &entries[..count]);
    }
}
