//! Symbolic preprocessing on packed words.
//!
//! The words are numbered by a hash table that belongs to one matrix, and the main table of words is only
//! read. So threads can build several matrices at a time. Within one matrix they share the search for divisors and the
//! sorting.

use rustc_hash::FxHashMap;

use super::columns::WordColumns;
use super::leads::{Choice, Leads};
use super::packed::{Alphabet, PackedWord};
use super::search::Overlap;
use super::tails::PackedTails;
use crate::division::Divisor;
use crate::groebner::shape::ShapeMultiple;
use crate::groebner::symbolic::{COST_OF_SORTING, Stretch, divisors, renumber};
use crate::linalg::{Matrix, MatrixContext, Row};
use crate::monomial::{Letter, Words};
use crate::run::{Budget, Pace, Result, parallel, rearrange};

/// This many products are collected before they are looked up, so that their places in the hash table have
/// time to reach the cache.
const PRODUCTS_AHEAD: usize = 48;
/// The threads seek the divisors of this many words at a time, at this many machine operations for each letter.
const SEARCHES_AT_ONCE: usize = 1 << 14;
const COST_OF_A_LETTER: usize = 8;

/// The basis, in the form in which all matrices of one step read it.
#[derive(Clone, Copy)]
pub struct Reducers<'a> {
    pub words: &'a Words,
    pub alphabet: &'a Alphabet,
    pub leads: &'a Leads,
    pub tails: &'a PackedTails,
}

impl Reducers<'_> {
    #[inline(always)]
    fn divisor<const N: usize>(self, word: PackedWord<N>) -> Option<Divisor> {
        let length = |position: u32| self.tails.tails[position as usize].len;
        self.leads.chosen_divisor(self.alphabet.letters_of(word), Choice::for_limbs(N), length)
    }
}

/// A word whose column is still to be written to this `place` in the pool.
struct Product<const N: usize> {
    word: PackedWord<N>,
    hash: u32,
    place: usize,
}

/// A matrix whose columns are still numbered in the order of their discovery.
pub struct Builder<'a, const N: usize> {
    from: Reducers<'a>,
    matrix: Matrix,
    columns: WordColumns<N>,
    waiting: Vec<Product<N>>,
    /// The part of the pool for each multiple of a family. The key is the end of the family's packed terms,
    /// the left and the right factor, and the number of bits in the right factor.
    stretches: FxHashMap<(usize, [PackedWord<N>; 2], u32), Stretch>,
    /// Whether some word was too long for `N` machine words.
    has_overflowed: bool,
    most_columns: usize,
    pace: Pace<'a>,
    budget: &'a Budget,
    context: MatrixContext<'a>,
}

impl<'a, const N: usize> Builder<'a, N> {
    pub fn new(from: Reducers<'a>, most_columns: usize, context: MatrixContext<'a>) -> Self {
        let budget = context.budget;
        Self {
            from,
            matrix: Matrix::default(),
            columns: WordColumns::new(),
            waiting: Vec::new(),
            stretches: FxHashMap::default(),
            has_overflowed: false,
            most_columns,
            pace: budget.pace(),
            budget,
            context,
        }
    }

    /// Adds a row for an overlap. Of its two multiples, it takes one that is not the reducer of the overlap
    /// word. The reduction of that row then starts with the S-polynomial, or with an equivalent one.
    pub fn add_overlap(&mut self, overlap: Overlap) -> Result<()> {
        let Reducers { words, leads, .. } = self.from;
        let word =
            self.pack([leads.word(words, overlap.first), overlap.overhang(leads, words), &[]]);
        if self.has_overflowed {
            return Ok(());
        }
        let mut pair_row = Divisor { position: overlap.first, offset: 0 };
        if self.from.divisor(word) == Some(pair_row) {
            pair_row = Divisor { position: overlap.second, offset: overlap.offset };
        }
        let unit = self.column(word)?;
        let row = self.multiple(word, pair_row, unit)?;
        self.matrix.rows.push(row);
        Ok(())
    }

    pub fn add_multiple(&mut self, (by, shape): &ShapeMultiple) -> Result<()> {
        let words = self.from.words;
        let factors = |m| [by.left, m, by.right].map(|factor| words.word(factor));
        let mut unit = None;
        if let Some(m) = shape.unit {
            let word = self.pack(factors(m));
            unit = Some(self.column(word)?);
        }
        let start = self.extend_pool(shape.tail().len());
        for (&m, place) in shape.tail().iter().zip(start..) {
            let word = self.pack(factors(m));
            self.write(word, place)?;
        }
        self.matrix.rows.push(self.matrix.last_row(unit, shape.slot, shape.tail().len()));
        Ok(())
    }

    /// Finds the reducers, and returns the matrix with the words of its free columns. Returns `None` if a
    /// word was too long, or if there were too many columns.
    pub fn finish(mut self) -> Result<Option<(Matrix, Vec<PackedWord<N>>)>> {
        let mut free = Vec::new();
        let mut done = 0;
        while !self.has_overflowed && done <= self.most_columns {
            if done == self.columns.words.len() {
                self.flush()?;
            }
            let from = self.from;
            let words = &self.columns.words;
            let new = done..words.len().min(done + SEARCHES_AT_ONCE);
            if new.is_empty() {
                return self.sorted(free).map(Some);
            }
            let cost = COST_OF_A_LETTER * (words[done].bits() / from.alphabet.bits.max(1)) as usize;
            for divisor in
                divisors(new, cost, |column| from.divisor(words[column as usize]), self.context)?
            {
                let word = self.columns.words[done];
                self.pace.step(word.bits() as usize)?;
                match divisor {
                    Some(divisor) => {
                        let reducer = self.multiple(word, divisor, done as u32)?;
                        self.matrix.reducers.push(reducer);
                    }
                    None => free.push((word, done as u32)),
                }
                done += 1;
            }
        }
        Ok(None)
    }

    fn pack(&mut self, factors: [&[Letter]; 3]) -> PackedWord<N> {
        let alphabet = self.from.alphabet;
        let length: usize = factors.iter().map(|factor| factor.len()).sum();
        if length * alphabet.bits as usize > PackedWord::<N>::ROOM as usize {
            self.has_overflowed = true;
            return PackedWord::EMPTY_WORD;
        }
        factors
            .into_iter()
            .fold(PackedWord::EMPTY_WORD, |start, factor| alphabet.append(start, factor))
    }

    fn column(&mut self, word: PackedWord<N>) -> Result<u32> {
        self.columns.make_room(1, self.budget)?;
        Ok(self.columns.number(word, word.hash32()))
    }

    /// Appends this many `places` to the pool, and returns the position of the first.
    #[inline(always)]
    fn extend_pool(&mut self, places: usize) -> usize {
        let start = self.matrix.pool.len();
        self.matrix.pool.resize(start + places, 0);
        start
    }

    /// The row of that multiple of `divisor` whose leading word is `word`. The column of `word` is `unit`.
    #[inline(always)]
    fn multiple(&mut self, word: PackedWord<N>, divisor: Divisor, unit: u32) -> Result<Row> {
        let Reducers { alphabet, leads, tails, .. } = self.from;
        let tail = &tails.tails[divisor.position as usize];
        let len = tail.len as usize;
        let lead_bits = alphabet.bits * leads.length(divisor.position);
        let right_bits = word.bits() - lead_bits - alphabet.bits * divisor.offset;
        let left = word.shifted_down(lead_bits + right_bits);
        let right = word.lowest(right_bits);
        if word.bits() - lead_bits + tail.most_bits > PackedWord::<N>::ROOM {
            self.has_overflowed = true;
            return Ok(self.matrix.last_row(None, 0, 0));
        }

        let Stretch { end, filled } = if tail.shared == 0 {
            Stretch { end: self.extend_pool(len) + len, filled: 0 }
        } else {
            self.stretch((tail.end, [left, right], right_bits), tail.shared as usize, len)
        };
        let missing = tail.end - len..tail.end - filled.min(len);
        for ((term, bits), place) in tails.terms::<N>(missing).zip(end - len..) {
            self.write((left.shifted_up(bits) | term).shifted_up(right_bits) | right, place)?;
        }
        Ok(Row { unit: Some(unit), slot: tail.slot, len: tail.len, end })
    }

    /// Finds or creates the stretch of the pool for a multiple of a family with `whole` terms, and marks its last
    /// `len` places as filled. Returns the stretch as it was before, so that the caller can fill the missing places.
    fn stretch(
        &mut self,
        key: (usize, [PackedWord<N>; 2], u32),
        whole: usize,
        len: usize,
    ) -> Stretch {
        let pool = &mut self.matrix.pool;
        let stretch = self.stretches.entry(key).or_insert_with(|| {
            pool.resize(pool.len() + whole, 0);
            Stretch { end: pool.len(), filled: 0 }
        });
        let before = *stretch;
        stretch.filled = stretch.filled.max(len);
        before
    }

    #[inline(always)]
    fn write(&mut self, word: PackedWord<N>, place: usize) -> Result<()> {
        let hash = word.hash32();
        self.columns.prefetch(hash);
        self.waiting.push(Product { word, hash, place });
        if self.waiting.len() < PRODUCTS_AHEAD { Ok(()) } else { self.flush() }
    }

    #[inline(never)]
    fn flush(&mut self) -> Result<()> {
        self.columns.make_room(self.waiting.len(), self.budget)?;
        self.pace.step(N * self.waiting.len())?;
        for Product { word, hash, place } in self.waiting.drain(..) {
            self.matrix.pool[place] = self.columns.number(word, hash);
        }
        Ok(())
    }

    /// Sorts the columns as a [`Matrix`] needs them, and renumbers its entries. `free` has the words and the
    /// old numbers of the columns without a reducer.
    fn sorted(self, mut free: Vec<(PackedWord<N>, u32)>) -> Result<(Matrix, Vec<PackedWord<N>>)> {
        let Self { from, mut matrix, columns, budget, context, .. } = self;
        let words = columns.into_words();
        let column_of = |row: &Row| row.unit.unwrap_or(0) as usize;
        let leads = matrix.reducers.iter().map(|reducer| words[column_of(reducer)]);
        let mut leads = Vec::from_iter(leads.zip(0..));
        matrix.width = words.len();
        drop(words);
        let threads = context.threads_for(COST_OF_SORTING * matrix.width);
        sort_descending(from, &mut leads, threads, budget)?;
        sort_descending(from, &mut free, threads, budget)?;
        matrix.reducers = leads.into_iter().map(|(_, i)| matrix.reducers[i as usize]).collect();

        let in_order = matrix.reducers.iter().map(column_of);
        let mut new_column = vec![0; matrix.width.max(1)];
        for (old, new) in in_order.chain(free.iter().map(|&(_, old)| old as usize)).zip(0..) {
            new_column[old] = new;
        }
        renumber(&mut matrix, &new_column, context)?;
        matrix.has_sorted_reducers = true;
        debug_assert!(matrix.is_triangular());
        Ok((matrix, free.into_iter().map(|(word, _)| word).collect()))
    }
}

fn sort_descending<const N: usize>(
    from: Reducers,
    items: &mut [(PackedWord<N>, u32)],
    threads: usize,
    budget: &Budget,
) -> Result<()> {
    let ordering = from.words.ordering();
    if ordering.is_by_length_and_ranks() {
        return parallel::sort(threads, items, budget, |a, b| b.0.cmp(&a.0));
    }
    let letters =
        |&(word, _): &(PackedWord<N>, u32)| Vec::from_iter(from.alphabet.letters_of(word));
    let words = Vec::from_iter(items.iter().map(letters));
    let mut order = Vec::from_iter(0..items.len());
    parallel::sort(threads, &mut order, budget, |&a, &b| ordering.compare(&words[b], &words[a]))?;
    rearrange(items, order);
    Ok(())
}
