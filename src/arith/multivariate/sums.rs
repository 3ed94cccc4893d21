//! Sums of products of terms, gathered by their monomials.
//!
//! The first few parameters are *inner*: a monomial in them is a place in an array, and places add
//! in a product. Terms that agree in the other parameters form a *block*. A product is formed one
//! block at a time, so it needs neither hashing nor sorting, and stays in the cache.

use std::ops::Range;

use super::exponents::Monomials;
use super::numbers::Numbers;
use super::sparse::{SparseTerm, TermArithmetic, WORK_OF_A_CALL};
use crate::run::Result;

/// The array has at most this many places for each product of terms, but that bound is kept between
/// `FEWEST_PLACES` and `MOST_PLACES`.
const PLACES_PER_PRODUCT: usize = 4;
const FEWEST_PLACES: usize = 1 << 8;
const MOST_PLACES: usize = 1 << 17;
/// So many places are cleared in one unit of work.
const PLACES_CLEARED: usize = 64;

/// A polynomial that is prepared to be a factor.
pub struct BlockedTerms<K> {
    /// For each term its place, and its coefficient as [`Numbers::short`] gives it.
    pub entries: Vec<(u32, i64)>,
    /// The blocks, descending. Each has its monomial in the outer parameters, and the positions of its
    /// terms.
    pub blocks: Vec<(K, Range<usize>)>,
}

/// Some successive terms, with their [entries](BlockedTerms::entries).
pub type TermRun<'a, M, N> = (&'a [SparseTerm<M, N>], &'a [(u32, i64)]);

impl<K> BlockedTerms<K> {
    pub fn run<'a, T>(&'a self, terms: &'a [T], block: usize) -> (&'a [T], &'a [(u32, i64)]) {
        let range = &self.blocks[block].1;
        (&terms[range.clone()], &self.entries[range.clone()])
    }
}

/// The sums for one block of a result.
pub struct BlockSums<'a, M: Monomials, N: Numbers> {
    sparse: TermArithmetic<'a, M, N>,
    /// The inner parameters that occur, each with what it adds to a place.
    steps: Vec<(usize, u32)>,
    first_outer: usize,
    /// For each place, one more than the position of its sum in `cells`, or 0 if it has none.
    positions: Vec<u32>,
    cells: Vec<(M::Key, N::Sum)>,
    /// A bit for each place, which is set if the place has a cell.
    marks: Vec<u64>,
    /// A bit for each word of `marks`, which is set if that word is not zero.
    marked_words: Vec<u64>,
    /// No later word of `marked_words` has a bit.
    top: usize,
}

impl<'a, M: Monomials, N: Numbers> BlockSums<'a, M, N> {
    /// Makes room for about this many `products` of terms, whose monomials all divide `degrees`.
    pub fn new(
        sparse: TermArithmetic<'a, M, N>,
        degrees: &M::Key,
        products: usize,
    ) -> Result<Self> {
        let most = products.saturating_mul(PLACES_PER_PRODUCT).clamp(FEWEST_PLACES, MOST_PLACES);
        let mut steps = Vec::new();
        let mut places = 1;
        let mut first_outer = 0;
        for side in sparse.exponents(degrees).map(|degree| degree as usize + 1) {
            if places * side > most {
                break;
            }
            if side > 1 {
                steps.push((first_outer, places as u32));
            }
            places *= side;
            first_outer += 1;
        }
        sparse.budget.count(3 * WORK_OF_A_CALL + places / PLACES_CLEARED)?;
        Ok(Self {
            sparse,
            steps,
            first_outer,
            positions: vec![0; places],
            cells: Vec::with_capacity(places.min(FEWEST_PLACES / PLACES_PER_PRODUCT)),
            marks: vec![0; places.div_ceil(64)],
            marked_words: vec![0; places.div_ceil(64 * 64)],
            top: 0,
        })
    }

    pub fn blocks(&self, terms: &[SparseTerm<M, N>]) -> BlockedTerms<M::Key> {
        let mut blocks =
            BlockedTerms { entries: Vec::with_capacity(terms.len()), blocks: Vec::new() };
        for term in terms {
            self.append(&mut blocks, term);
        }
        blocks
    }

    /// Appends a term that is less than all terms so far.
    #[inline]
    pub fn append(&self, blocks: &mut BlockedTerms<M::Key>, (m, c): &SparseTerm<M, N>) {
        let monomials = self.sparse.monomials;
        let place = self.steps.iter().map(|&(x, step)| step * monomials.exponent(m, x)).sum();
        let position = blocks.entries.len();
        blocks.entries.push((place, N::short(c)));
        let outer = monomials.without_first(m, self.first_outer);
        match blocks.blocks.last_mut() {
            Some((own, range)) if *own == outer => range.end += 1,
            _ => blocks.blocks.push((outer, position..position + 1)),
        }
    }

    /// Adds all products of a term of `a` and one of `b`. Returns how many did not have short factors.
    #[inline]
    pub fn add_products(&mut self, a: TermRun<M, N>, b: TermRun<M, N>) -> Result<usize> {
        let mut long = 0;
        let TermArithmetic { monomials, numbers, budget, .. } = self.sparse;
        for ((m, c), &(shift, x)) in a.0.iter().zip(a.1) {
            let mut next = 0;
            loop {
                next += self.add_short_products(shift, x, &b.1[next..]);
                let Some(&(place, y)) = b.1.get(next) else { break };
                let (n, d) = &b.0[next];
                let sum = self.cell((shift + place) as usize, || monomials.product(m, n));
                if !numbers.add_short_product(sum, x, y) {
                    numbers.accumulate(sum, c, d, budget)?;
                    long += 1;
                }
                next += 1;
            }
        }
        Ok(long)
    }

    /// Adds products for as long as both factors are short and the place has its cell, which is the
    /// usual case. It returns how many it added.
    #[inline(always)]
    fn add_short_products(&mut self, shift: u32, x: i64, entries: &[(u32, i64)]) -> usize {
        let numbers = self.sparse.numbers;
        let positions = &self.positions[shift as usize..];
        let cells = &mut self.cells[..];
        let add = |&&(place, y): &&(u32, i64)| {
            let cell = cells.get_mut((positions[place as usize] as usize).wrapping_sub(1));
            cell.is_some_and(|(_, sum)| numbers.add_short_product(sum, x, y))
        };
        entries.iter().take_while(add).count()
    }

    #[inline(always)]
    fn cell(&mut self, place: usize, monomial: impl FnOnce() -> M::Key) -> &mut N::Sum {
        if self.positions[place] == 0 {
            self.cells.push((monomial(), N::Sum::default()));
            self.positions[place] = self.cells.len() as u32;
            self.marks[place / 64] |= 1 << (place % 64);
            self.marked_words[place / 64 / 64] |= 1 << (place / 64 % 64);
            self.top = self.top.max(place / 64 / 64);
        }
        &mut self.cells[self.positions[place] as usize - 1].1
    }

    /// Takes out the greatest nonzero term. After `None`, the array is empty and can serve another block.
    #[inline]
    pub fn pop(&mut self) -> Option<SparseTerm<M, N>> {
        loop {
            let Some(bit) = self.marked_words[self.top].checked_ilog2() else {
                if self.top == 0 {
                    self.cells.clear();
                    return None;
                }
                self.top -= 1;
                continue;
            };
            let word = 64 * self.top + bit as usize;
            let place = 64 * word + self.marks[word].ilog2() as usize;
            self.marks[word] ^= 1 << (place % 64);
            if self.marks[word] == 0 {
                self.marked_words[self.top] ^= 1 << bit;
            }
            let position = std::mem::take(&mut self.positions[place]) as usize;
            let (m, sum) = &mut self.cells[position - 1];
            if let Some(c) = self.sparse.numbers.take(sum) {
                return Some((std::mem::take(m), c));
            }
        }
    }
}
