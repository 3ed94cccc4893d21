//! Products and exact quotients of lists of terms.
//!
//! Pairs of [blocks](super::sums) come out of a heap in descending order, as pairs of terms do in
//! Johnson's method (1974). So the result is formed from its greatest term down, and needs no sorting.

use std::collections::BinaryHeap;
use std::collections::binary_heap::PeekMut;

use super::exponents::Monomials;
use super::numbers::Numbers;
use super::sparse::{SparseTerm, TermArithmetic, WORK_OF_A_TERM};
use super::sums::{BlockSums, TermRun};
use crate::arith::Meter;
use crate::run::{Result, pages};

/// If the shorter factors have at most this many terms, their rows are formed one by one and merged.
const FEW_TERMS: usize = 2;
/// In one unit of work, so many products of short terms are added.
const PRODUCTS_PER_UNIT: usize = 4;
/// The work of a product beyond machine words.
const WORK_OF_A_LONG_PRODUCT: usize = 3;
/// The work of one step of the heap.
const WORK_OF_A_PAIR: usize = 3;
/// The budget is asked after about so many products at the latest.
const PRODUCTS_AT_ONCE: usize = 1 << 14;
/// The number of terms that a quotient is taken to have, as its length is not known beforehand.
const USUAL_QUOTIENT: usize = 8;

type FactorPair<'a, M, N> = [&'a [SparseTerm<M, N>]; 2];

impl<M: Monomials, N: Numbers> BlockSums<'_, M, N> {
    #[inline]
    fn add_pair(&mut self, a: TermRun<M, N>, b: TermRun<M, N>, meter: &mut Meter) -> Result<()> {
        let [a, b] = if a.0.len() <= b.0.len() { [a, b] } else { [b, a] };
        let rows = if b.0.len() < PRODUCTS_AT_ONCE.isqrt() { PRODUCTS_AT_ONCE } else { 1 };
        for part in a.0.chunks(rows).zip(a.1.chunks(rows)) {
            let long = self.add_products(part, b)?;
            meter.step(WORK_OF_A_LONG_PRODUCT * long)?;
            meter.step(WORK_OF_A_PAIR + part.0.len() * b.0.len() / PRODUCTS_PER_UNIT)?;
        }
        Ok(())
    }
}

impl<M: Monomials, N: Numbers> TermArithmetic<'_, M, N> {
    /// The sum of the products of the pairs, or `None` if an exponent would not fit. No factor is zero,
    /// and the first of a pair is the shorter.
    pub fn sum_of_products(
        self,
        pairs: &[FactorPair<M, N>],
    ) -> Result<Option<Vec<SparseTerm<M, N>>>> {
        let mut degrees = M::Key::default();
        for [a, b] in pairs {
            let own = self.monomials.product(&self.degrees(a), &self.degrees(b));
            if !self.monomials.fits(&own) {
                return Ok(None);
            }
            degrees = self.monomials.lcm(&degrees, &own);
        }
        let rows = pairs.iter().flat_map(|&[a, b]| a.iter().map(move |term| (term, b)));
        if rows.clone().nth(FEW_TERMS).is_some() {
            return self.by_blocks(pairs, &degrees).map(Some);
        }
        let mut sum = Vec::new();
        for (term, b) in rows {
            let row = self.times_term(b, term)?;
            sum = if sum.is_empty() { row } else { self.sum(sum, row)? };
        }
        Ok(Some(sum))
    }

    fn by_blocks(
        self,
        pairs: &[FactorPair<M, N>],
        degrees: &M::Key,
    ) -> Result<Vec<SparseTerm<M, N>>> {
        let products = pairs.iter().map(|[a, b]| a.len() * b.len()).sum();
        let mut sums = BlockSums::new(self, degrees, products)?;
        let factors = Vec::from_iter(pairs.iter().map(|pair| pair.map(|p| sums.blocks(p))));
        // An entry of the heap names a pair of factors, and a block of each.
        let entry = |k: usize, i: usize, j: usize| {
            let [a, b] = &factors[k];
            Some((self.monomials.product(&a.blocks.get(i)?.0, &b.blocks.get(j)?.0), k, i, j))
        };
        let mut heap = BinaryHeap::from_iter((0..pairs.len()).filter_map(|k| entry(k, 0, 0)));
        let mut meter = Meter::new(self.budget);
        meter.step(pairs.iter().map(|[a, b]| a.len() + b.len()).sum())?;
        let mut result = Vec::with_capacity(pairs[0][0].len() + pairs[0][1].len());
        while let Some(&(ref outer, k, i, j)) = heap.peek() {
            let outer = outer.clone();
            let [a, b] = &factors[k];
            sums.add_pair(a.run(pairs[k][0], i), b.run(pairs[k][1], j), &mut meter)?;
            replace_top(&mut heap, entry(k, i, j + 1));
            if j == 0 {
                heap.extend(entry(k, i + 1, 0));
            }
            if heap.peek().is_none_or(|next| next.0 != outer) {
                while let Some(term) = sums.pop() {
                    self.push(&mut result, term)?;
                    meter.step(WORK_OF_A_TERM)?;
                }
            }
        }
        meter.finish()?;
        Ok(result)
    }

    #[inline]
    fn push(self, terms: &mut Vec<SparseTerm<M, N>>, term: SparseTerm<M, N>) -> Result<()> {
        if terms.len() == terms.capacity() {
            self.budget.reserve(size_of_val(&terms[..]))?;
            terms.reserve(1);
            pages::prefer_huge(terms);
        }
        terms.push(term);
        Ok(())
    }

    /// `a / b`, if that is a polynomial. Neither is zero, and `b` is normalised.
    pub fn quotient(
        self,
        a: &[SparseTerm<M, N>],
        b: &[SparseTerm<M, N>],
    ) -> Result<Option<Vec<SparseTerm<M, N>>>> {
        let Self { monomials, numbers, .. } = self;
        if let [term] = b {
            return self.over_term(a, term);
        }
        let degrees = self.degrees(a);
        // If the division is exact, `room` holds the degrees of the quotient.
        let Some(room) = monomials.quotient(&degrees, &self.degrees(b)) else { return Ok(None) };
        // The sums are those of `quotient * b - a`.
        let mut sums = BlockSums::new(self, &degrees, USUAL_QUOTIENT * (a.len() + b.len()))?;
        let minus_one = [(M::Key::default(), numbers.negate(&numbers.one()))];
        let minus_one = (&minus_one[..], &[(0, N::short(&minus_one[0].1))][..]);
        let [dividend, divisor] = [a, b].map(|p| sums.blocks(p));
        let (first_terms, first_entries) = divisor.run(b, 0);
        let mut quotient = Vec::new();
        let mut found = sums.blocks(&[]);
        let mut heap = BinaryHeap::<(M::Key, usize, usize)>::new();
        let mut next = 0;
        let mut meter = Meter::new(self.budget);
        loop {
            let own = dividend.blocks.get(next).map(|block| &block.0);
            let Some(outer) = own.max(heap.peek().map(|top| &top.0)).cloned() else { break };
            if own == Some(&outer) {
                sums.add_pair(minus_one, dividend.run(a, next), &mut meter)?;
                next += 1;
            }
            let entry = |found: &[(M::Key, _)], i: usize, j: usize| {
                Some((monomials.product(&found.get(i)?.0, &divisor.blocks.get(j)?.0), i, j))
            };
            while let Some(&(_, i, j)) = heap.peek().filter(|top| top.0 == outer) {
                sums.add_pair(found.run(&quotient, i), divisor.run(b, j), &mut meter)?;
                replace_top(&mut heap, entry(&found.blocks, i, j + 1));
            }
            let new_block = found.blocks.len();
            while let Some((m, c)) = sums.pop() {
                let m = monomials.quotient(&m, &b[0].0);
                let m = m.filter(|m| monomials.quotient(&room, m).is_some());
                let Some(term) =
                    m.zip(numbers.quotient(numbers.negate(&c), &b[0].1, self.budget)?)
                else {
                    return Ok(None);
                };
                let last = quotient.len();
                sums.append(&mut found, &term);
                self.push(&mut quotient, term)?;
                let new = (&quotient[last..], &found.entries[last..]);
                sums.add_pair(new, (&first_terms[1..], &first_entries[1..]), &mut meter)?;
            }
            heap.extend(entry(&found.blocks, new_block, 1));
        }
        meter.step(WORK_OF_A_TERM * (a.len() + quotient.len()))?;
        meter.finish()?;
        Ok(Some(quotient))
    }
}

#[inline]
fn replace_top<T: Ord>(heap: &mut BinaryHeap<T>, new: Option<T>) {
    match (heap.peek_mut(), new) {
        (Some(mut top), Some(new)) => *top = new,
        (Some(top), None) => _ = PeekMut::pop(top),
        (None, _) => {}
    }
}
