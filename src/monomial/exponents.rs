//! Exponent vectors, packed so that a product is a sum of words and a comparison reads words.

use std::cmp::Ordering;
use std::sync::Arc;

use dashu_int::UBig;
use hashbrown::HashTable;

use super::layout::{GREATEST_DEGREE, Layout};
use super::{FreeModule, Monoid, Monomial, MonomialOrdering, Multiplier, Power};
use crate::run::{Result, bad_input};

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
    /// Per monomial, its weight under the heavy weights of the ordering, if that has any.
    heights: Vec<UBig>,
}

impl Exponents {
    pub fn new(ordering: MonomialOrdering) -> Self {
        Self::with_layout(Arc::new(Layout::new(ordering, 8)))
    }

    fn with_layout(layout: Arc<Layout>) -> Self {
        let packed = vec![0; layout.stride];
        let mut table = Self { layout, packed, index: HashTable::new(), heights: Vec::new() };
        table.intern_last(table.layout.stride);
        table
    }

    pub fn ordering(&self) -> &MonomialOrdering {
        &self.layout.ordering
    }

    pub fn module(&self) -> &FreeModule {
        &self.ordering().module
    }

    /// In a module, the shift of the component counts too.
    #[inline]
    pub fn exponent(&self, m: Monomial, variable: usize) -> u32 {
        self.layout.read(self.get(m), self.layout.exponent[variable])
    }

    pub fn exponents(&self, m: Monomial) -> Vec<u32> {
        (0..self.variables()).map(|variable| self.exponent(m, variable)).collect()
    }

    /// The inverse of [`Exponents::exponents`] and [`Monoid::component`].
    pub fn intern_exponents(&mut self, exponents: &[u32], component: usize) -> Result<Monomial> {
        self.intern_product(exponents.iter().copied().enumerate(), component)
    }

    pub fn weight(&self, m: Monomial, weights: &[UBig]) -> UBig {
        weights.iter().enumerate().map(|(v, weight)| weight * self.exponent(m, v)).sum()
    }

    fn shift(&self, component: usize) -> &[Power] {
        component.checked_sub(1).map_or(&[], |i| &self.module().shifts[i])
    }

    #[inline]
    fn get(&self, m: Monomial) -> &[u64] {
        let stride = self.layout.stride;
        &self.packed[m as usize * stride..][..stride]
    }

    fn intern_product(
        &mut self,
        powers: impl Iterator<Item = (usize, u32)> + Clone,
        component: usize,
    ) -> Result<Monomial> {
        self.make_room(powers.clone().map(|(_, exponent)| u64::from(exponent)).sum())?;
        let (start, n) = (self.packed.len(), self.variables());
        let hidden =
            [(n, component as u32), (n + 1, (component > self.module().untagged()).into())];
        self.packed.resize(start + self.layout.stride, 0);
        for (variable, exponent) in powers.chain(hidden).filter(|&(_, exponent)| exponent > 0) {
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
        if let Some(weights) = &self.layout.ordering.heavy {
            self.heights.push(self.weight(new, weights));
        }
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
            for m in 1..self.count() as Monomial {
                wider.intern_exponents(&self.exponents(m), self.component(m))?;
            }
            *self = wider;
        }
        Ok(())
    }
}

impl Monoid for Exponents {
    const COMMUTATIVE: bool = true;

    fn variables(&self) -> usize {
        self.layout.variables
    }

    fn count(&self) -> usize {
        self.index.len()
    }

    fn emptied(&self) -> Self {
        Self::with_layout(self.layout.clone())
    }

    fn forget_from(&mut self, first: usize, kept: &mut [Monomial]) {
        let (mut kept, stride) =
            (Vec::from_iter(kept.iter_mut().filter(|m| **m as usize >= first)), self.layout.stride);
        let saved = Vec::from_iter(kept.iter().flat_map(|m| self.get(**m)).copied());
        self.packed.truncate(first * stride);
        self.heights.truncate(first);
        self.index.clear();
        let hash_of = |&m: &Monomial| hash(&self.packed[m as usize * stride..][..stride]);
        (0..first as Monomial).for_each(|m| _ = self.index.insert_unique(hash_of(&m), m, hash_of));
        for (m, packed) in kept.iter_mut().zip(saved.chunks(stride)) {
            self.packed.extend_from_slice(packed);
            **m = self.intern_last(stride);
        }
    }

    fn is_graded(&self) -> bool {
        self.ordering().is_graded()
    }

    fn intern(&mut self, powers: &[Power]) -> Result<Monomial> {
        let pair = |power: &Power| (power.variable as usize, power.exponent);
        match powers.split_last() {
            Some((unit, rest)) if unit.variable as usize == self.variables() => {
                let shift = self.shift(unit.exponent as usize).to_vec();
                self.intern_product(rest.iter().chain(&shift).map(pair), unit.exponent as usize)
            }
            _ => self.intern_product(powers.iter().map(pair), 0),
        }
    }

    fn spell(&self, m: Monomial) -> Vec<Power> {
        let (mut exponents, component) = (self.exponents(m), self.component(m));
        self.shift(component).iter().for_each(|p| exponents[p.variable as usize] -= p.exponent);
        exponents.push(component as u32);
        Power::spell(&exponents)
    }

    #[inline]
    fn component(&self, m: Monomial) -> usize {
        if self.module().rank() == 0 { 0 } else { self.exponent(m, self.variables()) as usize }
    }

    fn tagged(&self, leads: &[Monomial], inert: bool) -> Result<Self> {
        let mut module = FreeModule { tags: leads.len(), inert, ..self.module().clone() };
        module.shifts.extend(leads.iter().map(|&m| Power::spell(&self.exponents(m))));
        Ok(Self::new(self.ordering().on(module)))
    }

    fn tag(&self, i: usize) -> Power {
        Power::new(self.variables(), (self.module().untagged() + i + 1) as u32)
    }

    fn spell_log(&self, m: Monomial) -> Option<Vec<Power>> {
        let tag = self.component(m).checked_sub(self.module().untagged()).filter(|&i| i > 0)?;
        let mut powers = self.spell(m);
        powers.last_mut()?.exponent = tag as u32;
        Some(powers)
    }

    #[inline]
    fn is_inert(&self, m: Monomial) -> bool {
        self.module().inert && self.component(m) > self.module().untagged()
    }

    fn is_ring(&self) -> bool {
        self.module().untagged() == 0 && (self.module().inert || self.module().tags == 0)
    }

    #[inline]
    fn degree(&self, m: Monomial) -> u32 {
        self.layout.read(self.get(m), self.layout.degree)
    }

    #[inline]
    fn compare(&self, a: Monomial, b: Monomial) -> Ordering {
        if !self.heights.is_empty() && self.heights[a as usize] != self.heights[b as usize] {
            return self.heights[a as usize].cmp(&self.heights[b as usize]);
        }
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
        debug_assert!(
            (0..self.variables()).all(|x| self.exponent(divisor, x) <= self.exponent(m, x))
        );
        let stride = self.layout.stride;
        for word in 0..stride {
            self.packed.push(self.get(m)[word] - self.get(divisor)[word]);
        }
        Multiplier::left(self.intern_last(stride))
    }
}
