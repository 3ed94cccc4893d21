//! Exponent vectors, packed so that a product is a sum of words and a comparison reads words.

use std::cmp::Ordering;
use std::sync::Arc;

use hashbrown::HashTable;

use super::{Criterion, Monoid, Monomial, MonomialOrdering, Multiplier, Power};
use crate::run::{Result, bad_input};

const GREATEST_DEGREE: u64 = i32::MAX as u64;

/// Where a criterion's value lies.
#[derive(Clone, Copy, Debug, Default)]
struct Slot {
    word: usize,
    shift: u32,
}

/// One slot per criterion, the first in the highest bits; the total degree has one too.
#[derive(Debug)]
struct Layout {
    ordering: MonomialOrdering,
    bits: u32,
    stride: usize,
    /// The greatest degree at which every slot keeps its top bit clear.
    capacity: u64,
    degree: Slot,
    exponent: Vec<Slot>,
    /// Per variable, the slots of the weights that it counts in.
    weights: Vec<Vec<(Slot, u32)>>,
    /// The slots of `Less` criteria, to be complemented before a comparison.
    reversed: Vec<u64>,
    top_bits: u64,
}

impl Layout {
    fn new(ordering: MonomialOrdering, bits: u32) -> Self {
        let n = ordering.variables();
        let mut criteria = ordering.criteria.clone();
        let degree = if ordering.is_graded() && n > 0 { 0 } else { criteria.len() };
        if degree == criteria.len() {
            criteria.push(Criterion::degree(0..n));
        }
        let per_word = (64 / bits) as usize;
        let slot =
            |i: usize| Slot { word: i / per_word, shift: 64 - bits * (1 + (i % per_word) as u32) };
        let stride = criteria.len().div_ceil(per_word);
        let (mut exponent, mut weights) = (vec![Slot::default(); n], vec![Vec::new(); n]);
        let (mut reversed, mut heaviest) = (vec![0; stride], 1);
        for (i, criterion) in criteria.iter().enumerate() {
            match criterion {
                Criterion::Weight(form) => {
                    for &(variable, weight) in form {
                        weights[variable].push((slot(i), weight));
                        heaviest = heaviest.max(u64::from(weight));
                    }
                }
                Criterion::More(variable) => exponent[*variable] = slot(i),
                Criterion::Less(variable) => {
                    exponent[*variable] = slot(i);
                    reversed[slot(i).word] |= (u64::MAX >> (64 - bits)) << slot(i).shift;
                }
            }
        }
        Self {
            ordering,
            bits,
            stride,
            capacity: GREATEST_DEGREE.min((u64::MAX >> (65 - bits)) / heaviest),
            degree: slot(degree),
            exponent,
            weights,
            reversed,
            top_bits: (0..per_word).map(|i| 1 << (slot(i).shift + bits - 1)).sum(),
        }
    }

    #[inline]
    fn read(&self, packed: &[u64], slot: Slot) -> u32 {
        ((packed[slot.word] >> slot.shift) & (u64::MAX >> (64 - self.bits))) as u32
    }

    fn add(&self, packed: &mut [u64], variable: usize, exponent: u32) {
        for &(slot, weight) in self.weights[variable].iter().chain([&(self.exponent[variable], 1)])
        {
            packed[slot.word] += (u64::from(exponent) * u64::from(weight)) << slot.shift;
        }
    }
}

#[inline(always)]
fn hash(packed: &[u64]) -> u64 {
    packed.iter().fold(0, |hash, &word| {
        let product = u128::from(hash ^ word) * 0x9e37_79b9_7f4a_7c15;
        (product >> 64) as u64 ^ product as u64
    })
}

/// The table of commutative monomials. Its slots widen when a degree outgrows them.
#[derive(Clone, Debug)]
pub struct Exponents {
    layout: Arc<Layout>,
    packed: Vec<u64>,
    index: HashTable<Monomial>,
}

impl Exponents {
    pub fn new(ordering: MonomialOrdering) -> Self {
        Self::with_layout(Arc::new(Layout::new(ordering, 8)))
    }

    fn with_layout(layout: Arc<Layout>) -> Self {
        let packed = vec![0; layout.stride];
        let mut table = Self { layout, packed, index: HashTable::new() };
        table.intern_last(table.layout.stride);
        table
    }

    pub fn ordering(&self) -> &MonomialOrdering {
        &self.layout.ordering
    }

    #[inline]
    pub fn exponent(&self, m: Monomial, variable: usize) -> u32 {
        self.layout.read(self.get(m), self.layout.exponent[variable])
    }

    pub fn exponents(&self, m: Monomial) -> Vec<u32> {
        (0..self.variables()).map(|variable| self.exponent(m, variable)).collect()
    }

    pub fn intern_exponents(&mut self, exponents: &[u32]) -> Result<Monomial> {
        self.intern_product(exponents.iter().copied().enumerate())
    }

    #[inline]
    pub fn divides(&self, a: Monomial, b: Monomial) -> bool {
        // A slot that has to borrow clears its top bit.
        let top = self.layout.top_bits;
        self.get(a).iter().zip(self.get(b)).all(|(a, b)| ((b | top) - a) & top == top)
    }

    #[inline]
    fn get(&self, m: Monomial) -> &[u64] {
        let stride = self.layout.stride;
        &self.packed[m as usize * stride..][..stride]
    }

    fn intern_product(
        &mut self,
        powers: impl Iterator<Item = (usize, u32)> + Clone,
    ) -> Result<Monomial> {
        self.make_room(powers.clone().map(|(_, exponent)| u64::from(exponent)).sum())?;
        let start = self.packed.len();
        self.packed.resize(start + self.layout.stride, 0);
        for (variable, exponent) in powers.filter(|&(_, exponent)| exponent > 0) {
            self.layout.add(&mut self.packed[start..], variable, exponent);
        }
        Ok(self.intern_last(self.layout.stride))
    }

    /// Enters the vector at the end of `packed`, or takes it off again if it is known.
    #[inline(always)]
    fn intern_last(&mut self, stride: usize) -> Monomial {
        let start = self.packed.len() - stride;
        let get = |m: Monomial| &self.packed[m as usize * stride..][..stride];
        let last = &self.packed[start..][..stride];
        let same = |&m: &Monomial| get(m).iter().zip(last).all(|(a, b)| a == b);
        if let Some(&known) = self.index.find(hash(last), same) {
            self.packed.truncate(start);
            return known;
        }
        let new = self.index.len() as Monomial;
        self.index.insert_unique(hash(last), new, |&m| hash(get(m)));
        new
    }

    #[inline(always)]
    fn add_all(
        &mut self,
        stride: usize,
        by: Monomial,
        monomials: &[Monomial],
        products: &mut [Monomial],
    ) {
        for (&m, product) in monomials.iter().zip(products) {
            for word in 0..stride {
                let sum = self.packed[m as usize * stride + word]
                    + self.packed[by as usize * stride + word];
                self.packed.push(sum);
            }
            *product = self.intern_last(stride);
        }
    }

    /// Widens the slots until they hold `degree`. Monomials keep their numbers.
    fn make_room(&mut self, degree: u64) -> Result<()> {
        if degree > GREATEST_DEGREE {
            return Err(bad_input!(
                "a monomial of degree {degree} is past the limit of {GREATEST_DEGREE}"
            ));
        }
        while degree > self.layout.capacity {
            let layout = Layout::new(self.ordering().clone(), 2 * self.layout.bits);
            let mut wider = Self::with_layout(Arc::new(layout));
            for m in 1..self.count() {
                wider.intern_exponents(&self.exponents(m as Monomial))?;
            }
            *self = wider;
        }
        Ok(())
    }
}

impl Monoid for Exponents {
    const COMMUTATIVE: bool = true;

    fn variables(&self) -> usize {
        self.layout.exponent.len()
    }

    fn count(&self) -> usize {
        self.index.len()
    }

    fn emptied(&self) -> Self {
        Self::with_layout(self.layout.clone())
    }

    fn is_graded(&self) -> bool {
        self.ordering().is_graded()
    }

    fn intern(&mut self, powers: &[Power]) -> Result<Monomial> {
        self.intern_product(powers.iter().map(|power| (power.variable as usize, power.exponent)))
    }

    fn spell(&self, m: Monomial) -> Vec<Power> {
        (0..self.variables())
            .map(|variable| Power {
                variable: variable as u32,
                exponent: self.exponent(m, variable),
            })
            .filter(|power| power.exponent > 0)
            .collect()
    }

    #[inline]
    fn degree(&self, m: Monomial) -> u32 {
        self.layout.read(self.get(m), self.layout.degree)
    }

    #[inline]
    fn compare(&self, a: Monomial, b: Monomial) -> Ordering {
        let words = self.get(a).iter().zip(self.get(b)).zip(&self.layout.reversed);
        let mut comparisons = words.map(|((a, b), reversed)| (a ^ reversed).cmp(&(b ^ reversed)));
        comparisons.find(|comparison| comparison.is_ne()).unwrap_or(Ordering::Equal)
    }

    fn multiply_all(
        &mut self,
        by: Multiplier,
        monomials: &[Monomial],
        products: &mut [Monomial],
    ) -> Result<()> {
        debug_assert_eq!(by.right, super::ONE);
        let greatest = monomials.iter().map(|&m| self.degree(m)).max().unwrap_or(0);
        self.make_room(u64::from(greatest) + u64::from(self.degree(by.left)))?;
        // With a constant stride the loops over words unroll.
        match self.layout.stride {
            1 => self.add_all(1, by.left, monomials, products),
            2 => self.add_all(2, by.left, monomials, products),
            3 => self.add_all(3, by.left, monomials, products),
            stride => self.add_all(stride, by.left, monomials, products),
        }
        Ok(())
    }

    fn cofactor(&mut self, m: Monomial, divisor: Monomial, _: usize) -> Multiplier {
        debug_assert!(self.divides(divisor, m));
        let stride = self.layout.stride;
        for word in 0..stride {
            self.packed.push(self.get(m)[word] - self.get(divisor)[word]);
        }
        Multiplier::left(self.intern_last(stride))
    }
}
