//! How an exponent vector is packed into words.

use super::{Criterion, MonomialOrdering};

pub const GREATEST_DEGREE: u64 = i32::MAX as u64;

/// Where a criterion's value lies.
#[derive(Clone, Copy, Debug, Default)]
pub struct Slot {
    word: usize,
    shift: u32,
}

/// One slot per criterion, the first in the highest bits; the total degree has one too.
///
/// A module has two hidden variables after the `n` of its ring: the component, and whether that
/// is a tag. Multipliers have neither, so a product is still a sum.
#[derive(Debug)]
pub struct Layout {
    pub ordering: MonomialOrdering,
    pub variables: usize,
    pub bits: u32,
    pub stride: usize,
    /// The greatest degree at which no slot overflows.
    pub capacity: u64,
    pub degree: Slot,
    pub exponent: Vec<Slot>,
    /// Per variable, the slots of the weights that it counts in.
    weights: Vec<Vec<(Slot, u32)>>,
    /// The slots of `Less` criteria, to be complemented before a comparison.
    pub reversed: Vec<u64>,
}

impl Layout {
    pub fn new(ordering: MonomialOrdering, mut bits: u32) -> Self {
        let (n, module) = (ordering.variables(), &ordering.module);
        while module.rank() as u64 > u64::MAX >> (64 - bits) {
            bits *= 2;
        }
        let position = (module.rank() > 0).then_some(Criterion::Less(n));
        let mut criteria = Vec::from_iter((module.tags > 0).then_some(Criterion::Less(n + 1)));
        criteria.extend(position.clone().filter(|_| module.position_first));
        let mut degree = criteria.len();
        criteria.extend_from_slice(&ordering.criteria);
        criteria.extend(position.filter(|_| !module.position_first));
        if !ordering.starts_with_degree() {
            degree = criteria.len();
            criteria.push(Criterion::degree(0..n));
        }
        let per_word = (64 / bits) as usize;
        let slot =
            |i: usize| Slot { word: i / per_word, shift: 64 - bits * (1 + (i % per_word) as u32) };
        let stride = criteria.len().div_ceil(per_word);
        let (mut exponent, mut weights) = (vec![Slot::default(); n + 2], vec![Vec::new(); n + 2]);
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
        let capacity = GREATEST_DEGREE.min((u64::MAX >> (64 - bits)) / heaviest);
        let degree = slot(degree);
        Self { ordering, variables: n, bits, stride, capacity, degree, exponent, weights, reversed }
    }

    #[inline]
    pub fn read(&self, packed: &[u64], slot: Slot) -> u32 {
        ((packed[slot.word] >> slot.shift) & (u64::MAX >> (64 - self.bits))) as u32
    }

    pub fn add(&self, packed: &mut [u64], variable: usize, exponent: u32) {
        let own = (self.exponent[variable], 1);
        for &(slot, weight) in self.weights[variable].iter().chain([&own]) {
            packed[slot.word] += (u64::from(exponent) * u64::from(weight)) << slot.shift;
        }
    }
}
