//! Symbolic preprocessing: finds a reducer for every reducible monomial that can turn up.
//!
//! All multiples of one family by one multiplier share their columns, so those are computed and
//! stored once. Products are computed in waves: threads look them up, and then one enters the few
//! that are new.

use std::ops::Range;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::families::SHORTEST;
use super::{Matrix, Row, Settings, Shape};
use crate::division::Divisor;
use crate::monomial::{Monoid, Monomial, Multiplier, ONE, UNKNOWN, entry};
use crate::run::{Result, pages, parallel};

/// The support of the shape must outlive preprocessing, as its address names its family.
pub type Multiple = (Multiplier, Shape);

/// The products in a wave, and in a thread's share of it.
const WAVE: usize = 1 << 19;
const SHARE: usize = 1 << 14;

/// The stretch of the pool for one family and multiplier, filled from its end.
struct Group {
    end: usize,
    filled: usize,
}

/// Products that are yet to be written to a `place` in the pool.
struct Order {
    by: Multiplier,
    support: Arc<[Monomial]>,
    start: usize,
    place: Range<usize>,
}

impl Order {
    fn factors(&self) -> &[Monomial] {
        &self.support[self.start..][..self.place.len()]
    }
}

struct Builder<'a, M> {
    monomials: &'a mut M,
    settings: Settings<'a>,
    /// Holds monomials until the columns are numbered.
    pool: Vec<Monomial>,
    /// Its length once the wave is written.
    promised: usize,
    groups: FxHashMap<(*const Monomial, Multiplier), Group>,
    wave: Vec<Order>,
    products_in_wave: usize,
    seen: Vec<bool>,
    /// Every monomial seen, in the order of discovery.
    columns: Vec<Monomial>,
}

impl<M: Monoid> Builder<'_, M> {
    fn see(&mut self, m: Monomial) {
        if !std::mem::replace(entry(&mut self.seen, m, false), true) {
            self.columns.push(m);
        }
    }

    fn row(&mut self, by: Multiplier, shape: &Shape, unit: Option<Monomial>) -> Result<Row> {
        let (support, len) = (&shape.support, shape.tail().len());
        let mut open = || {
            self.promised += support.len();
            Group { end: self.promised, filled: 0 }
        };
        let group = if support.len() < SHORTEST {
            &mut open()
        } else {
            self.groups.entry((Arc::as_ptr(support).cast(), by)).or_insert_with(open)
        };
        let row = Row { unit, slot: shape.slot as u32, len: len as u32, end: group.end };
        if group.filled < len {
            let place = group.end - len..group.end - std::mem::replace(&mut group.filled, len);
            self.products_in_wave += place.len();
            self.wave.push(Order { by, support: support.clone(), start: shape.start, place });
        }
        // A wave that is long beside the columns so far would meet each new one many times.
        if self.products_in_wave >= WAVE.min(32 * self.columns.len()) || self.wave.len() >= SHARE {
            self.finish_wave()?;
        }
        Ok(row)
    }

    fn whole_row(&mut self, multiple: &Multiple) -> Result<Row> {
        let unit = multiple.1.unit.map(|m| self.monomials.multiply(multiple.0, m)).transpose()?;
        unit.inspect(|&m| self.see(m));
        self.row(multiple.0, &multiple.1, unit)
    }

    /// The divisors of the columns from `first` on.
    fn divisors(
        &self,
        first: usize,
        divisor: impl Fn(&M, Monomial) -> Option<Divisor> + Sync,
    ) -> Result<Vec<Option<Divisor>>> {
        let (monomials, columns) = (&*self.monomials, &self.columns[first..]);
        let (threads, budget) =
            (self.settings.threads_for(100 * columns.len()), self.settings.budget);
        let search =
            |&m: &Monomial| if monomials.is_inert(m) { None } else { divisor(monomials, m) };
        let shares = parallel::map_owned(threads, columns.chunks(256), |share| {
            budget.check().map(|()| Vec::from_iter(share.iter().map(search)))
        })?;
        Ok(shares.concat())
    }

    fn finish_wave(&mut self) -> Result<()> {
        self.settings.budget.check()?;
        let threads = self.settings.threads_for(4 * std::mem::take(&mut self.products_in_wave));
        let mut wave = std::mem::take(&mut self.wave);
        if self.pool.capacity() < self.promised {
            self.pool.reserve(self.promised - self.pool.len());
            pages::prefer_huge(&mut self.pool);
        }
        self.pool.resize(self.promised, ONE);
        if threads > 1 {
            wave.sort_unstable_by_key(|order| order.place.start);
            for (order, i) in self.look_up(&wave, threads)?.into_iter().flatten() {
                let place = order.place.start + i;
                if self.pool[place] == UNKNOWN {
                    self.pool[place] = self.monomials.multiply(order.by, order.factors()[i])?;
                }
                self.see(self.pool[place]);
            }
            return Ok(());
        }
        for order in wave {
            let products = &mut self.pool[order.place.clone()];
            self.monomials.multiply_all(
                order.by,
                order.factors(),
                products,
                self.settings.budget,
            )?;
            self.seen.resize(self.monomials.count(), false);
            self.columns.extend(
                products.iter().filter(|&&m| !std::mem::replace(&mut self.seen[m as usize], true)),
            );
        }
        Ok(())
    }

    /// Writes the products that the table has, and names those that are no columns yet.
    fn look_up<'w>(
        &mut self,
        wave: &'w [Order],
        threads: usize,
    ) -> Result<Vec<Vec<(&'w Order, usize)>>> {
        let (mut rest, mut passed, mut load) = (&mut self.pool[..], 0, 0);
        let has_room = |order: &Order, _: &Order| {
            load = if load < SHARE { load + order.place.len() } else { 0 };
            load > 0
        };
        let shares = wave.chunk_by(has_room).map(|orders| {
            let (start, end) = (passed, orders[orders.len() - 1].place.end);
            passed = end;
            (orders, start, rest.split_off_mut(..end - start).expect("places lie in the pool"))
        });
        let (monomials, seen) = (&*self.monomials, &self.seen);
        parallel::map_owned(threads, shares, |(orders, start, pool)| {
            let mut new = Vec::new();
            for order in orders {
                let products = &mut pool[order.place.start - start..order.place.end - start];
                monomials.find_products(order.by, order.factors(), products);
                let unseen = products
                    .iter()
                    .enumerate()
                    .filter(|&(_, &m)| seen.get(m as usize) != Some(&true));
                new.extend(unseen.map(|(i, _)| (order, i)));
            }
            Ok(new)
        })
    }
}

/// The matrix that reduces `rows`, and the monomials of its free columns.
///
/// The `pivots` have distinct leading monomials, and reduce those. Every other monomial gets a
/// `multiple` of its `divisor` in the `basis`. The `pool` only lends its memory.
#[expect(clippy::too_many_arguments, reason = "none of them belong together")]
pub fn preprocess<M: Monoid>(
    monomials: &mut M,
    rows: &[Multiple],
    pivots: &[Multiple],
    basis: &[Shape],
    divisor: impl Fn(&M, Monomial) -> Option<Divisor> + Sync,
    mut multiple: impl FnMut(&mut M, Multiplier, &Shape) -> Result<Multiple>,
    mut pool: Vec<Monomial>,
    settings: Settings,
) -> Result<(Matrix, Vec<Monomial>)> {
    pool.clear();
    let (wave, seen, columns, groups) = Default::default();
    let mut builder = Builder {
        monomials,
        settings,
        pool,
        promised: 0,
        groups,
        wave,
        products_in_wave: 0,
        seen,
        columns,
    };
    for &(multiplier, ref shape) in pivots {
        let lead = builder.monomials.multiply(multiplier, shape.lead())?;
        builder.see(lead);
    }
    let rows = rows.iter().map(|row| builder.whole_row(row)).collect::<Result<_>>()?;
    let (mut reducers, mut free) = (Vec::new(), Vec::new());
    for (i, (by, shape)) in pivots.iter().enumerate() {
        reducers.push(builder.row(*by, shape, Some(builder.columns[i]))?);
    }
    loop {
        builder.finish_wave()?;
        let done = reducers.len() + free.len();
        if done == builder.columns.len() {
            break;
        }
        for (i, found) in (done..).zip(builder.divisors(done, &divisor)?) {
            settings.budget.check_at(i)?;
            let m = builder.columns[i];
            let Some(Divisor { position, offset }) = found else {
                free.push(m);
                continue;
            };
            let shape = &basis[position as usize];
            let by = builder.monomials.cofactor(m, shape.lead(), offset as usize);
            let (by, shape) = multiple(builder.monomials, by, shape)?;
            reducers.push(builder.row(by, &shape, Some(m))?);
        }
    }
    let mut matrix = Matrix {
        pool: std::mem::take(&mut builder.pool),
        width: builder.columns.len(),
        reducers,
        rows,
    };
    drop(builder);
    number_columns(monomials, &mut matrix, &mut free, settings)?;
    settings.budget.report(|progress| {
        (progress.rows, progress.columns) =
            (matrix.reducers.len() + matrix.rows.len(), matrix.width)
    });
    Ok((matrix, free))
}

/// Sorts the columns, and puts their numbers in place of their monomials.
fn number_columns(
    monomials: &impl Monoid,
    matrix: &mut Matrix,
    free: &mut [Monomial],
    settings: Settings,
) -> Result<()> {
    let Matrix { pool, reducers, rows, width } = matrix;
    let lead = |row: &Row| row.unit.unwrap_or(ONE);
    // Keys beside the items spare the sort a cache miss in each comparison.
    let keyed = |(i, row): (usize, &Row)| (monomials.sort_key(lead(row)), lead(row), i as u32);
    let mut order = Vec::from_iter(reducers.iter().enumerate().map(keyed));
    parallel::sort(settings.threads_for(20 * *width), &mut order, settings.budget, |a, b| {
        b.0.cmp(&a.0).then_with(|| monomials.compare(b.1, a.1))
    })?;
    *reducers = order.into_iter().map(|(_, _, i)| reducers[i as usize]).collect();
    parallel::sort(1, free, settings.budget, |&a, &b| monomials.compare(b, a))?;
    let mut number = vec![0; monomials.count()];
    for (column, m) in reducers.iter().map(lead).chain(free.iter().copied()).enumerate() {
        number[m as usize] = column as u32;
    }
    let renumber = |m: &mut Monomial| *m = number[*m as usize];
    reducers.iter_mut().chain(rows).filter_map(|row| row.unit.as_mut()).for_each(renumber);
    parallel::map_owned(settings.threads_for(pool.len()), pool.chunks_mut(4 * SHARE), |share| {
        share.iter_mut().for_each(renumber);
        settings.budget.check()
    })?;
    pool.shrink_to_fit();
    Ok(())
}
