//! Lays out the rows of a matrix, and collects the monomials that occur in them.
//!
//! All multiples of one [family](super::families) by one multiplier share their columns, so those are
//! computed and stored once. With several threads, the products of monomials are collected into *waves*. All
//! threads look up the products of a wave, and then one thread enters the few that are not columns yet.

use std::mem;
use std::ops::Range;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::columns::Columns;
use super::families::SHORTEST;
use crate::groebner::shape::Shape;
use crate::linalg::{MatrixContext, Row};
use crate::monomial::{Monomial, UNKNOWN};
use crate::run::{Pace, Result, pages, parallel};

/// A wave ends at this many products, so that it still fits the cache.
const WAVE: usize = 1 << 20;
/// The products that a thread takes at a time.
const SHARE: usize = 1 << 14;
/// A wave also ends at this many products for each column so far. A longer one would meet each new column
/// many times, and leave all those products to one thread.
const MOST_PRODUCTS_PER_COLUMN: usize = 32;
/// The machine operations in looking up a product.
const COST_OF_A_PRODUCT: usize = 3;
/// Fewer products than this are formed at once and join no wave. Short rows mostly bring new columns, which
/// one thread has to enter anyway.
const SHORTEST_IN_A_WAVE: usize = 16;

/// The part of the pool that holds the columns of one family times one multiplier. Its last `filled` places,
/// before `end`, have been written, since each member uses a suffix.
#[derive(Clone, Copy)]
pub struct Stretch {
    pub end: usize,
    pub filled: usize,
}

/// Products that are yet to be written to a `place` in the pool.
struct PendingProducts<F> {
    by: F,
    support: Arc<[Monomial]>,
    start: usize,
    place: Range<usize>,
}

impl<F> PendingProducts<F> {
    fn factors(&self) -> &[Monomial] {
        &self.support[self.start..][..self.place.len()]
    }
}

/// The stretch of each family and multiplier. A family is identified by the address of its support, so the supports
/// must outlive the map.
pub type Stretches<F> = FxHashMap<(usize, F), Stretch>;

pub struct MatrixBuilder<'a, C: Columns> {
    pub columns: &'a mut C,
    context: MatrixContext<'a>,
    pace: Pace<'a>,
    /// The columns of all rows. They are numbered in the order of their discovery until the matrix is sorted.
    pool: Vec<u32>,
    stretches: Stretches<C::Factor>,
    has_threads: bool,
    wave: Vec<PendingProducts<C::Factor>>,
    products_in_wave: usize,
    products: usize,
}

impl<'a, C: Columns> MatrixBuilder<'a, C> {
    /// A builder that goes on with a `pool` and its `stretches`.
    pub fn new(
        columns: &'a mut C,
        pool: Vec<u32>,
        stretches: Stretches<C::Factor>,
        context: MatrixContext<'a>,
    ) -> Self {
        Self {
            columns,
            context,
            pace: context.budget.pace(),
            has_threads: context.threads_for(COST_OF_A_PRODUCT * pool.capacity()) > 1,
            pool,
            stretches,
            wave: Vec::new(),
            products_in_wave: 0,
            products: 0,
        }
    }

    pub fn into_pool(self) -> (Vec<u32>, Stretches<C::Factor>) {
        debug_assert!(self.wave.is_empty());
        self.context.budget.notes().tally(|statistics| {
            statistics.work.columns += self.columns.count() as u64;
            statistics.work.monomial_products += self.products as u64;
        });
        (self.pool, self.stretches)
    }

    /// The row of `by` times `shape`. If the shape has a unit, `unit` is the column of its product. The
    /// columns of the other monomials may be written only when the wave is finished.
    #[inline]
    pub fn row(&mut self, by: C::Factor, shape: &Shape, unit: Option<u32>) -> Result<Row> {
        let support = &shape.support;
        let len = shape.tail().len();
        let open = |room: usize| Stretch { end: self.pool.len() + room, filled: 0 };
        let stretch = if support.len() < SHORTEST || Arc::strong_count(support) == 1 {
            &mut open(len)
        } else {
            self.stretches.entry((Arc::as_ptr(support).addr(), by)).or_insert(open(support.len()))
        };
        let Stretch { end, filled } = *stretch;
        stretch.filled = filled.max(len);
        if end > self.pool.len() {
            self.lengthen_pool(end)?;
        }
        if filled < len {
            self.write_products(by, shape, end - len..end - filled)?;
        }
        Ok(Row { unit, slot: shape.slot as u32, len: len as u32, end })
    }

    #[inline]
    fn lengthen_pool(&mut self, len: usize) -> Result<()> {
        if len > self.pool.capacity() {
            self.context.budget.reserve((len - self.pool.len()) * size_of::<u32>())?;
            self.pool.reserve(len - self.pool.len());
            pages::prefer_huge(&mut self.pool);
            self.has_threads = self.context.threads_for(COST_OF_A_PRODUCT * len) > 1;
        }
        self.pool.resize(len, 0);
        Ok(())
    }

    /// Fills a `place` in the pool with the columns of `by` times the first monomials of the tail, now or in
    /// the next wave.
    #[inline]
    fn write_products(&mut self, by: C::Factor, shape: &Shape, place: Range<usize>) -> Result<()> {
        self.products += place.len();
        self.pace.step(COST_OF_A_PRODUCT * place.len())?;
        if !self.has_threads || place.len() < SHORTEST_IN_A_WAVE {
            let factors = &shape.tail()[..place.len()];
            return self.columns.multiply_all(
                by,
                factors,
                &mut self.pool[place],
                self.context.budget,
            );
        }
        self.products_in_wave += place.len();
        let support = shape.support.clone();
        self.wave.push(PendingProducts { by, support, start: shape.start, place });
        if self.products_in_wave >= WAVE.min(MOST_PRODUCTS_PER_COLUMN * self.columns.count()) {
            self.finish_wave()?;
        }
        Ok(())
    }

    pub fn finish_wave(&mut self) -> Result<()> {
        let budget = self.context.budget;
        let products = mem::take(&mut self.products_in_wave);
        let mut wave = mem::take(&mut self.wave);
        wave.sort_unstable_by_key(|pending| pending.place.start);
        let threads = self.context.threads_for(COST_OF_A_PRODUCT * products);
        let unseen = self.look_up(&wave, threads)?.into_iter().flatten();
        for (step, (pending, i)) in unseen.enumerate() {
            budget.check_at(step)?;
            self.pool[pending.place.start + i] =
                self.columns.multiply(pending.by, pending.factors()[i], budget)?;
        }
        Ok(())
    }

    /// Writes the columns of the products of a `wave` that are columns already, and returns the other products.
    fn look_up<'w>(
        &mut self,
        wave: &'w [PendingProducts<C::Factor>],
        threads: usize,
    ) -> Result<Vec<Vec<Unseen<'w, C::Factor>>>> {
        let mut load = 0;
        let has_room = |pending: &PendingProducts<_>, _: &PendingProducts<_>| {
            load = if load < SHARE { load + pending.place.len() } else { 0 };
            load > 0
        };
        // Each thread's share of the wave gets its own slice of the pool, which begins at position `start`.
        let mut rest = &mut self.pool[..];
        let mut passed = 0;
        let shares = wave.chunk_by(has_room).map(|share| {
            let start = mem::replace(&mut passed, share[share.len() - 1].place.end);
            (share, start, rest.split_off_mut(..passed - start).expect("places lie in the pool"))
        });
        let columns = &*self.columns;
        let budget = self.context.budget;
        parallel::map_owned(threads, shares, |(share, start, pool)| {
            let mut unseen = Vec::new();
            for (step, pending) in share.iter().enumerate() {
                budget.check_at(step)?;
                let products = &mut pool[pending.place.start - start..pending.place.end - start];
                columns.find_all(pending.by, pending.factors(), products);
                if products.contains(&UNKNOWN) {
                    let new = (0..products.len()).filter(|&i| products[i] == UNKNOWN);
                    unseen.extend(new.map(|i| (pending, i)));
                }
            }
            Ok(unseen)
        })
    }
}

/// A product that is not a column yet: the pending products that it belongs to, and its position among them.
type Unseen<'w, F> = (&'w PendingProducts<F>, usize);
