//! Products and exact quotients of lists of terms. The products of terms are summed in an array
//! over all monomials below the degrees if those are few, and else in a hash table.

use std::collections::BinaryHeap;
use std::collections::hash_map::Entry;

use rustc_hash::FxHashMap;

use super::exponents::Monomials;
use super::numbers::Numbers;
use super::sparse::{Sparse, Term, WORK_OF_A_CALL, WORK_OF_A_TERM};
use crate::run::Result;

/// A factor of so few terms is multiplied in one by one.
const FEW_TERMS: usize = 3;
/// An array pays if it has at most this many places for each product of terms, and is cached.
const PLACES_PER_PRODUCT: usize = 4;
const MOST_PLACES: usize = 1 << 20;
/// In one unit of work, so many products go into an array, or so many places are passed.
const PRODUCTS_IN_AN_ARRAY: usize = 4;
const PLACES_PASSED: usize = 8;
/// In units of work: a term that comes out of a hash table, and is put in order.
const WORK_OF_SORTING: usize = 6;

/// Numbers the divisors of a monomial in ascending order, so that numbers add in a product.
struct Grid {
    /// The parameters that occur, each with the number of its exponents.
    sides: Vec<(usize, usize)>,
    places: usize,
}

impl Grid {
    fn place<M: Monomials>(&self, monomials: M, m: &M::Key) -> usize {
        let digit = |parameter| monomials.exponent(m, parameter) as usize;
        self.sides.iter().rev().fold(0, |place, &(parameter, side)| place * side + digit(parameter))
    }

    fn monomial<M: Monomials>(&self, monomials: M, place: usize) -> M::Key {
        let mut rest = place as u32;
        let mut m = M::Key::default();
        for &(parameter, side) in &self.sides {
            m = monomials.product(&m, &monomials.power(parameter, rest % side as u32));
            rest /= side as u32;
        }
        m
    }
}

impl<M: Monomials, N: Numbers> Sparse<'_, M, N> {
    /// The grid below the `degrees`, if it pays for so many `products`.
    fn grid(self, degrees: &M::Key, products: usize) -> Option<Grid> {
        let most = MOST_PLACES.min(products.saturating_mul(PLACES_PER_PRODUCT));
        let sides = self.exponents(degrees).map(|degree| degree as usize + 1).enumerate();
        let sides = Vec::from_iter(sides.filter(|&(_, side)| side > 1));
        let times = |places: usize, &(_, side)| places.checked_mul(side).filter(|&all| all <= most);
        Some(Grid { places: sides.iter().try_fold(1, times)?, sides })
    }

    fn array(self, grid: &Grid) -> Result<Vec<N::Sum>> {
        self.budget.reserve(grid.places * size_of::<N::Sum>())?;
        self.budget.count(WORK_OF_A_CALL + grid.places / PLACES_PASSED)?;
        Ok(vec![N::Sum::default(); grid.places])
    }

    fn places(self, grid: &Grid, a: &[Term<M, N>]) -> Vec<usize> {
        a.iter().map(|(m, _)| grid.place(self.monomials, m)).collect()
    }

    /// Adds `factor` times the terms `b`, which lie at these `places`.
    #[inline]
    fn add_to_array(
        self,
        sums: &mut [N::Sum],
        factor: &N::Number,
        b: &[Term<M, N>],
        places: &[usize],
    ) -> Result<()> {
        for (&place, (_, c)) in places.iter().zip(b) {
            self.numbers.add_product(&mut sums[place], factor, c)?;
        }
        self.budget.count(WORK_OF_A_TERM + b.len() / PRODUCTS_IN_AN_ARRAY)
    }

    /// Makes room for `more` sums, if the budget allows it.
    fn grow(self, sums: &mut FxHashMap<M::Key, N::Sum>, more: usize) -> Result<()> {
        if sums.len() + more > sums.capacity() {
            self.budget.reserve(2 * (sums.len() + more) * size_of::<(M::Key, N::Sum)>())?;
            sums.reserve(more);
        }
        self.budget.count(more)
    }

    /// `None` if an exponent would not fit. Neither factor is zero.
    pub fn product(self, a: &[Term<M, N>], b: &[Term<M, N>]) -> Result<Option<Vec<Term<M, N>>>> {
        let [a, b] = if a.len() <= b.len() { [a, b] } else { [b, a] };
        let degrees = self.monomials.product(&self.degrees(a), &self.degrees(b));
        if !self.monomials.fits(&degrees) {
            return Ok(None);
        }
        if a.len() <= FEW_TERMS {
            let add = |sum, term| self.sum(sum, self.times_term(b, term)?);
            return a[1..].iter().try_fold(self.times_term(b, &a[0])?, add).map(Some);
        }
        match self.grid(&degrees, a.len() * b.len()) {
            Some(grid) => self.product_in_array(a, b, &grid).map(Some),
            None => self.product_in_table(a, b).map(Some),
        }
    }

    fn product_in_array(
        self,
        a: &[Term<M, N>],
        b: &[Term<M, N>],
        grid: &Grid,
    ) -> Result<Vec<Term<M, N>>> {
        let mut sums = self.array(grid)?;
        let places = self.places(grid, b);
        for (m, c) in a {
            self.add_to_array(&mut sums[grid.place(self.monomials, m)..], c, b, &places)?;
        }
        let mut product = Vec::with_capacity(a.len() + b.len());
        for (place, sum) in sums.iter_mut().enumerate().rev() {
            if let Some(c) = self.numbers.take(sum) {
                product.push((grid.monomial(self.monomials, place), c));
            }
        }
        self.budget.count(WORK_OF_A_TERM * product.len())?;
        Ok(product)
    }

    fn product_in_table(self, a: &[Term<M, N>], b: &[Term<M, N>]) -> Result<Vec<Term<M, N>>> {
        let mut sums = FxHashMap::default();
        self.grow(&mut sums, FEW_TERMS * b.len())?;
        for (m, c) in a {
            self.grow(&mut sums, b.len())?;
            for (n, d) in b {
                let sum = sums.entry(self.monomials.product(m, n)).or_default();
                self.numbers.add_product(sum, c, d)?;
            }
        }
        self.budget.reserve(sums.len() * size_of::<Term<M, N>>())?;
        self.budget.count(WORK_OF_SORTING * sums.len())?;
        let mut product = Vec::with_capacity(sums.len());
        for (m, mut sum) in sums {
            product.extend(self.numbers.take(&mut sum).map(|c| (m, c)));
        }
        product.sort_unstable_by(|x, y| y.0.cmp(&x.0));
        Ok(product)
    }

    /// `a / b`, if that is a polynomial. Neither is zero, and `b` is normalised.
    pub fn quotient(self, a: &[Term<M, N>], b: &[Term<M, N>]) -> Result<Option<Vec<Term<M, N>>>> {
        if let [term] = b {
            return self.over_term(a, term);
        }
        let degrees = self.degrees(a);
        let Some(room) = self.monomials.quotient(&degrees, &self.degrees(b)) else {
            return Ok(None);
        };
        let division = Division { sparse: self, divisor: b, room };
        // The quotient has a few terms at least, and the dividend is passed anyway.
        match self.grid(&degrees, FEW_TERMS * (a.len() + b.len())) {
            Some(grid) => division.in_array(a, &grid),
            None => division.in_table(a),
        }
    }
}

struct Division<'a, M: Monomials, N: Numbers> {
    sparse: Sparse<'a, M, N>,
    divisor: &'a [Term<M, N>],
    /// The degrees of the quotient, if there is one.
    room: M::Key,
}

impl<M: Monomials, N: Numbers> Division<'_, M, N> {
    /// The term of the quotient that takes this one away.
    fn next_term(&self, m: &M::Key, c: N::Number) -> Option<Term<M, N>> {
        let Sparse { monomials, numbers, .. } = self.sparse;
        let (lead, coefficient) = &self.divisor[0];
        let m = monomials.quotient(m, lead)?;
        monomials.quotient(&self.room, &m)?;
        Some((m, numbers.quotient(c, coefficient)?))
    }

    fn in_array(&self, a: &[Term<M, N>], grid: &Grid) -> Result<Option<Vec<Term<M, N>>>> {
        let Sparse { monomials, numbers, .. } = self.sparse;
        let mut sums = self.sparse.array(grid)?;
        self.sparse.add_to_array(&mut sums, &numbers.one(), a, &self.sparse.places(grid, a))?;
        let places = self.sparse.places(grid, self.divisor);
        let mut quotient = Vec::new();
        for place in (0..grid.places).rev() {
            let Some(c) = numbers.take(&mut sums[place]) else { continue };
            let Some(term) = self.next_term(&grid.monomial(monomials, place), c) else {
                return Ok(None);
            };
            let shifted = &mut sums[place - places[0]..];
            let factor = numbers.negate(&term.1);
            self.sparse.add_to_array(shifted, &factor, &self.divisor[1..], &places[1..])?;
            quotient.push(term);
        }
        Ok(Some(quotient))
    }

    fn in_table(&self, a: &[Term<M, N>]) -> Result<Option<Vec<Term<M, N>>>> {
        let Sparse { monomials, numbers, budget, .. } = self.sparse;
        let mut sums = FxHashMap::<_, N::Sum>::default();
        self.sparse.grow(&mut sums, a.len())?;
        let one = numbers.one();
        for (m, c) in a {
            numbers.add_product(sums.entry(m.clone()).or_default(), &one, c)?;
        }
        budget.count(WORK_OF_A_CALL + WORK_OF_A_TERM * a.len())?;
        // Few monomials come up that the dividend lacks, so the heap of them stays small.
        let mut own = a.iter().map(|(m, _)| m).peekable();
        let mut others = BinaryHeap::new();
        let mut quotient = Vec::new();
        while let Some(m) =
            own.next_if(|&m| Some(m) > others.peek()).cloned().or_else(|| others.pop())
        {
            let Some(c) = sums.get_mut(&m).and_then(|sum| numbers.take(sum)) else { continue };
            let Some(term) = self.next_term(&m, c) else { return Ok(None) };
            let factor = numbers.negate(&term.1);
            self.sparse.grow(&mut sums, self.divisor.len())?;
            for (n, d) in &self.divisor[1..] {
                let sum = match sums.entry(monomials.product(&term.0, n)) {
                    Entry::Occupied(known) => known.into_mut(),
                    Entry::Vacant(new) => {
                        others.push(new.key().clone());
                        new.insert(N::Sum::default())
                    }
                };
                numbers.add_product(sum, &factor, d)?;
            }
            quotient.push(term);
        }
        Ok(Some(quotient))
    }
}
