//! How an exponent vector is packed into words.

use std::cmp::Ordering;

use super::packed::scramble;
use super::{Criterion, MonomialOrdering};

/// The sum of two degrees still fits 32 bits.
pub const GREATEST_DEGREE: u64 = i32::MAX as u64;
const NARROWEST_SLOT: u32 = 8;
/// An exact key with smaller digits would be outgrown at once.
const LEAST_RADIX: u64 = 8;

/// Where a criterion's value lies.
#[derive(Clone, Copy, Debug, Default)]
pub struct Slot {
    word: usize,
    shift: u32,
}

/// One slot per criterion, the first in the highest bits; the total degree has one too.
///
/// A module has two hidden variables after the `n` of its ring: the component, and whether that
/// is a [tag](super). Multipliers have neither, so a product is still a sum.
#[derive(Debug)]
pub struct Layout {
    pub ordering: MonomialOrdering,
    pub variables: usize,
    pub bits: u32,
    pub stride: usize,
    /// The greatest degree at which no slot overflows, nor a digit of an exact key.
    pub capacity: u64,
    pub degree: Slot,
    pub exponent: Vec<Slot>,
    /// Per variable, the slots of the weights that it counts in.
    weights: Vec<Vec<(Slot, u32)>>,
    /// The slots of `Less` criteria, to be complemented before a comparison.
    reversed: Vec<u64>,
    /// Whether the exponents are the digits of a vector's key, which then determines it.
    pub has_exact_keys: bool,
    /// Per variable, what it adds to a key.
    keys: Vec<u64>,
}

/// The greatest base in which `digits` digits and then a component fit a key, if it is of use.
fn radix(digits: usize, rank: usize) -> Option<u64> {
    let room = u64::MAX / (rank as u64 + 1);
    let fits = |radix: &u64| radix.checked_pow(digits as u32).is_some_and(|power| power <= room);
    let estimate = (room as f64).powf(1.0 / digits as f64).min(GREATEST_DEGREE as f64) as u64;
    (LEAST_RADIX..=estimate + 1).rev().find(fits)
}

/// The greatest value of a slot of `bits` bits.
#[inline]
fn ones(bits: u32) -> u64 {
    u64::MAX >> (64 - bits)
}

/// The criteria of the ordering with those of its module and the total degree, and the place of
/// that degree among them.
fn all_criteria(ordering: &MonomialOrdering) -> (Vec<Criterion>, usize) {
    let n = ordering.variables();
    let module = &ordering.module;
    let mut criteria = Vec::new();
    if module.tags > 0 {
        criteria.push(Criterion::Less(n + 1));
    }
    if module.rank() > 0 && module.position_first {
        criteria.push(Criterion::Less(n));
    }
    let mut degree = criteria.len();
    criteria.extend_from_slice(&ordering.criteria);
    if module.rank() > 0 && !module.position_first {
        criteria.push(Criterion::Less(n));
    }
    if !ordering.starts_with_degree() {
        degree = criteria.len();
        criteria.push(Criterion::degree(0..n));
    }
    (criteria, degree)
}

impl Layout {
    /// The narrowest layout.
    pub fn new(ordering: MonomialOrdering) -> Self {
        Self::with(ordering, NARROWEST_SLOT, true)
    }

    /// The next layout, for degrees past this one's capacity.
    pub fn wider(&self) -> Self {
        let ordering = self.ordering.clone();
        let radix = self.keys[1];
        if self.has_exact_keys && self.capacity + 1 >= radix {
            // The digits of the keys are full, and the slots perhaps not.
            Self::with(ordering, self.bits, false)
        } else {
            Self::with(ordering, 2 * self.bits, self.has_exact_keys)
        }
    }

    fn with(ordering: MonomialOrdering, mut bits: u32, tries_exact_keys: bool) -> Self {
        let n = ordering.variables();
        let rank = ordering.module.rank();
        while rank as u64 > ones(bits) {
            bits *= 2;
        }
        let (criteria, degree) = all_criteria(&ordering);
        let per_word = (64 / bits) as usize;
        let slot =
            |i: usize| Slot { word: i / per_word, shift: 64 - bits * (1 + (i % per_word) as u32) };
        let stride = criteria.len().div_ceil(per_word);
        let mut exponent = vec![Slot::default(); n + 2];
        let mut weights = vec![Vec::new(); n + 2];
        let mut reversed = vec![0; stride];
        let mut heaviest = 1;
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
                    reversed[slot(i).word] |= ones(bits) << slot(i).shift;
                }
            }
        }
        let radix = if tries_exact_keys { radix(n, rank) } else { None };
        let key = |i: usize| match radix {
            Some(radix) if i <= n => radix.pow(i as u32),
            // The component tells whether it is a tag.
            Some(_) => 0,
            None => scramble(scramble(i as u64 + 1)),
        };
        let capacity = GREATEST_DEGREE.min(ones(bits) / heaviest);
        Self {
            variables: n,
            bits,
            stride,
            capacity: radix.map_or(capacity, |radix| capacity.min(radix - 1)),
            degree: slot(degree),
            exponent,
            weights,
            reversed,
            has_exact_keys: radix.is_some(),
            keys: (0..n + 2).map(key).collect(),
            ordering,
        }
    }

    #[inline]
    pub fn read(&self, packed: &[u64], slot: Slot) -> u32 {
        ((packed[slot.word] >> slot.shift) & ones(self.bits)) as u32
    }

    #[inline]
    pub fn compare(&self, a: &[u64], b: &[u64]) -> Ordering {
        let words = a.iter().zip(b).zip(&self.reversed);
        let mut comparisons = words.map(|((a, b), reversed)| (a ^ reversed).cmp(&(b ^ reversed)));
        comparisons.find(|comparison| comparison.is_ne()).unwrap_or(Ordering::Equal)
    }

    /// The first two words that [`Layout::compare`] compares.
    #[inline]
    pub fn sort_key(&self, packed: &[u64]) -> [u64; 2] {
        std::array::from_fn(|i| packed.get(i).map_or(0, |word| word ^ self.reversed[i]))
    }

    /// Multiplies by a power, and returns what that adds to the key.
    #[inline]
    pub fn add(&self, packed: &mut [u64], variable: usize, exponent: u32) -> u64 {
        let own = self.exponent[variable];
        packed[own.word] += u64::from(exponent) << own.shift;
        for &(slot, weight) in &self.weights[variable] {
            packed[slot.word] += (u64::from(exponent) * u64::from(weight)) << slot.shift;
        }
        self.keys[variable].wrapping_mul(exponent.into())
    }
}
