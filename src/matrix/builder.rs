//! Lays out the rows of a matrix, and collects the monomials that occur in them.
//!
//! All multiples of one family by one multiplier share their columns, so those are computed and
//! stored once. Products are computed in waves: threads look them up, and then one enters the few
//! that are new.

use std::mem;
use std::ops::Range;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::families::SHORTEST;
use super::{MatrixContext, Row, Shape};
use crate::monomial::{Monoid, Monomial, Multiplier, ONE, UNKNOWN, entry};
use crate::run::{Result, pages, parallel};

/// The most products in a wave, which then still fit the cache.
const WAVE: usize = 1 << 19;
/// The products that a thread takes at a time.
const SHARE: usize = 1 << 14;
/// A wave that is long beside the columns so far would meet each new one many times.
const MOST_PRODUCTS_PER_COLUMN: usize = 32;
/// The machine operations in looking up a product.
const COST_OF_A_PRODUCT: usize = 4;

/// The stretch of the pool for one family and multiplier, filled from its end.
#[derive(Clone, Copy)]
pub struct Stretch {
    pub end: usize,
    pub filled: usize,
}

/// Products that are yet to be written to a `place` in the pool.
struct PendingProducts {
    by: Multiplier,
    support: Arc<[Monomial]>,
    start: usize,
    place: Range<usize>,
}

impl PendingProducts {
    fn factors(&self) -> &[Monomial] {
        &self.support[self.start..][..self.place.len()]
    }
}

pub struct MatrixBuilder<'a, M> {
    pub monomials: &'a mut M,
    context: MatrixContext<'a>,
    /// Holds monomials until the columns are numbered.
    pool: Vec<Monomial>,
    /// Its length once the wave is written.
    promised: usize,
    /// The address of a support names its family, so the supports must outlive the builder.
    stretches: FxHashMap<(*const Monomial, Multiplier), Stretch>,
    wave: Vec<PendingProducts>,
    products_in_wave: usize,
    is_column: Vec<bool>,
    /// Every monomial seen, in the order of discovery.
    pub columns: Vec<Monomial>,
}

impl<'a, M: Monoid> MatrixBuilder<'a, M> {
    /// The `pool` only lends its memory.
    pub fn new(monomials: &'a mut M, mut pool: Vec<Monomial>, context: MatrixContext<'a>) -> Self {
        pool.clear();
        Self {
            monomials,
            context,
            pool,
            promised: 0,
            stretches: FxHashMap::default(),
            wave: Vec::new(),
            products_in_wave: 0,
            is_column: Vec::new(),
            columns: Vec::new(),
        }
    }

    pub fn into_pool(self) -> Vec<Monomial> {
        debug_assert!(self.wave.is_empty());
        self.pool
    }

    pub fn add_column(&mut self, m: Monomial) {
        if !mem::replace(entry(&mut self.is_column, m, false), true) {
            self.columns.push(m);
        }
    }

    /// The row of a multiple whose unit, if it has one, is the column `unit`. Its other monomials
    /// become columns when the wave is finished.
    pub fn row(&mut self, by: Multiplier, shape: &Shape, unit: Option<Monomial>) -> Result<Row> {
        let support = &shape.support;
        let len = shape.tail().len();
        let mut open = || {
            self.promised += support.len();
            Stretch { end: self.promised, filled: 0 }
        };
        let stretch = if support.len() < SHORTEST {
            &mut open()
        } else {
            self.stretches.entry((Arc::as_ptr(support).cast(), by)).or_insert_with(open)
        };
        let row = Row { unit, slot: shape.slot as u32, len: len as u32, end: stretch.end };
        if stretch.filled < len {
            let place = stretch.end - len..stretch.end - stretch.filled;
            stretch.filled = len;
            self.products_in_wave += place.len();
            let support = support.clone();
            self.wave.push(PendingProducts { by, support, start: shape.start, place });
        }
        let longest_wave = WAVE.min(MOST_PRODUCTS_PER_COLUMN * self.columns.len());
        if self.products_in_wave >= longest_wave || self.wave.len() >= SHARE {
            self.finish_wave()?;
        }
        Ok(row)
    }

    pub fn finish_wave(&mut self) -> Result<()> {
        let budget = self.context.budget;
        let products = mem::take(&mut self.products_in_wave);
        budget.count(COST_OF_A_PRODUCT * products)?;
        let threads = self.context.threads_for(COST_OF_A_PRODUCT * products);
        let wave = mem::take(&mut self.wave);
        budget.reserve((self.promised - self.pool.len()) * size_of::<Monomial>())?;
        if self.pool.capacity() < self.promised {
            self.pool.reserve(self.promised - self.pool.len());
            pages::prefer_huge(&mut self.pool);
        }
        self.pool.resize(self.promised, ONE);
        if threads > 1 { self.multiply_together(wave, threads) } else { self.multiply_alone(wave) }
    }

    fn multiply_alone(&mut self, wave: Vec<PendingProducts>) -> Result<()> {
        let budget = self.context.budget;
        for (i, pending) in wave.into_iter().enumerate() {
            budget.check_at(i)?;
            let products = &mut self.pool[pending.place.clone()];
            self.monomials.multiply_all(pending.by, pending.factors(), products, budget)?;
            self.is_column.resize(self.monomials.count(), false);
            let is_new = |&&m: &&Monomial| !mem::replace(&mut self.is_column[m as usize], true);
            self.columns.extend(products.iter().filter(is_new));
        }
        Ok(())
    }

    fn multiply_together(&mut self, mut wave: Vec<PendingProducts>, threads: usize) -> Result<()> {
        wave.sort_unstable_by_key(|pending| pending.place.start);
        let unseen = self.look_up(&wave, threads)?.into_iter().flatten();
        for (step, (pending, i)) in unseen.enumerate() {
            self.context.budget.check_at(step)?;
            let place = pending.place.start + i;
            if self.pool[place] == UNKNOWN {
                self.pool[place] = self.monomials.multiply(pending.by, pending.factors()[i])?;
            }
            self.add_column(self.pool[place]);
        }
        Ok(())
    }

    /// Writes the products that the table has, and names those that are no columns yet.
    fn look_up<'w>(
        &mut self,
        wave: &'w [PendingProducts],
        threads: usize,
    ) -> Result<Vec<Vec<(&'w PendingProducts, usize)>>> {
        let mut load = 0;
        let has_room = |pending: &PendingProducts, _: &PendingProducts| {
            load = if load < SHARE { load + pending.place.len() } else { 0 };
            load > 0
        };
        // Each share gets its own part of the pool, which starts at `start`.
        let mut rest = &mut self.pool[..];
        let mut passed = 0;
        let shares = wave.chunk_by(has_room).map(|share| {
            let start = mem::replace(&mut passed, share[share.len() - 1].place.end);
            (share, start, rest.split_off_mut(..passed - start).expect("places lie in the pool"))
        });
        let monomials = &*self.monomials;
        parallel::map_owned(threads, shares, |(share, start, pool)| {
            let mut unseen = Vec::new();
            for (step, pending) in share.iter().enumerate() {
                self.context.budget.check_at(step)?;
                let products = &mut pool[pending.place.start - start..pending.place.end - start];
                monomials.find_products(pending.by, pending.factors(), products);
                for (i, &m) in products.iter().enumerate() {
                    if self.is_column.get(m as usize) != Some(&true) {
                        unseen.push((pending, i));
                    }
                }
            }
            Ok(unseen)
        })
    }
}
