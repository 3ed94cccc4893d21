//! Extensions of small finite fields, which have too few points of their own to interpolate at.
//!
//! An element of a first extension is stored as its logarithm, so that a product is a sum, and a sum is
//! a look-up (Zech's logarithms). A quadratic extension on top of that keeps the tables short.

use std::collections::BTreeMap;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use dashu_base::{BitTest, UnsignedAbs};
use dashu_int::IBig;

use super::scalars::{Scalars, word};
use super::word_prime;
use crate::arith::{CommutativeRing, Draws, ImageField, WordResidues};
use crate::field::{AnyField, Extension, Scalar};
use crate::run::fork::PerProcess;
use crate::run::{Budget, Fault, Result};

/// A table is extended to this many elements, unless that would take it past the most.
const ENOUGH_ELEMENTS: usize = 1 << 13;
pub const MOST_ELEMENTS: usize = 1 << 18;
/// A field that is not prime gets tables only up to this size, because listing each element takes a
/// dynamic product.
const MOST_ELEMENTS_TO_LIST: usize = 1 << 16;
/// Among this many elements of a field, one is all but sure to be primitive.
const MOST_CANDIDATES: usize = 200;
/// The tables of so many fields are kept between calls.
const FIELDS_KEPT: usize = 4;

/// A finite field in which an element is stored as its logarithm. Zero is stored as the number of
/// units.
struct Zech {
    /// The logarithm of `1 + g^i`.
    successors: Vec<u32>,
    minus_one: u32,
}

impl Zech {
    /// Makes the table from the `powers` of a primitive element, in any numbering of the elements with
    /// 0 for zero. It also returns the logarithm of each number.
    fn new(powers: &[u32], plus_one: impl Fn(u32) -> u32) -> (Self, Vec<u32>) {
        let zero = powers.len() as u32;
        let mut logarithms = vec![zero; powers.len() + 1];
        for (logarithm, &power) in (0..).zip(powers) {
            logarithms[power as usize] = logarithm;
        }
        let successors = powers.iter().map(|&power| logarithms[plus_one(power) as usize]).collect();
        let minus_one = if zero.is_multiple_of(2) { zero / 2 } else { 0 };
        (Self { successors, minus_one }, logarithms)
    }

    #[inline(always)]
    fn zero(&self) -> u32 {
        self.successors.len() as u32
    }

    #[inline(always)]
    fn product(&self, a: u32, b: u32) -> u32 {
        let zero = self.zero();
        if a == zero || b == zero { zero } else { (a + b).min((a + b).wrapping_sub(zero)) }
    }

    #[inline(always)]
    fn sum(&self, a: u32, b: u32) -> u32 {
        let [low, high] = [a.min(b), a.max(b)];
        if high == self.zero() {
            low
        } else {
            self.product(low, self.successors[(high - low) as usize])
        }
    }

    #[inline]
    fn negated(&self, a: u32) -> u32 {
        self.product(a, self.minus_one)
    }

    /// An extension of this degree, and the factor that takes logarithms into it.
    fn extended(&self, degree: u32, budget: &Budget) -> Result<(Self, u32)> {
        let q = self.zero() + 1;
        let units = q.pow(degree) as usize - 1;
        // The digits of an element's number are its coordinates, each one more than its logarithm.
        let digit = |logarithm: u32| if logarithm + 1 == q { 0 } else { logarithm + 1 };
        let mut draws = Draws::default();
        loop {
            // The rule gives the coordinates of `t^degree`, if `t` turns out to be primitive.
            let mut rule = Vec::from_iter((0..degree).map(|_| draws.below(q.into()) as u32));
            rule[0] %= self.zero();
            let mut power = vec![self.zero(); degree as usize];
            power[0] = 0;
            let mut powers = vec![1];
            loop {
                let mut lower = self.zero();
                let top = power[power.len() - 1];
                for (c, &r) in power.iter_mut().zip(&rule) {
                    lower = std::mem::replace(c, self.sum(lower, self.product(top, r)));
                }
                match power.iter().rev().fold(0, |number, &c| number * q + digit(c)) {
                    1 => break,
                    number => powers.push(number),
                }
            }
            budget.count(powers.len())?;
            if powers.len() == units {
                let plus_one = |n: u32| n - n % q + digit(self.sum((n + q - 1) % q, 0));
                let (extension, logarithms) = Self::new(&powers, plus_one);
                return Ok((extension, logarithms[digit(1 % self.zero()) as usize]));
            }
        }
    }
}

/// The extension of a small field: pairs `a + b r` over a table, with `r^2 = r + constant`.
pub struct Tables {
    zech: Zech,
    constant: u32,
    /// The elements of the small field are numbered: by their residues, or else by this list.
    elements: Vec<Scalar>,
    /// The logarithm of each element of the small field, by its number.
    logarithms: Vec<u32>,
    numbers: BTreeMap<u32, u32>,
}

/// The number of elements of a finite tower of extensions, if it is at most `most`.
fn order(field: &AnyField, most: usize) -> Option<usize> {
    let order = match field.as_kind::<Extension>() {
        Some(extension) => order(&extension.base, most)?.checked_pow(extension.degree() as u32)?,
        None if field.generators().is_empty() => usize::try_from(field.characteristic()).ok()?,
        None => return None,
    };
    (2..=most).contains(&order).then_some(order)
}

/// All powers of a primitive element, if some candidate is one.
fn primitive_powers<A: CommutativeRing>(
    field: A,
    order: usize,
    mut candidate: impl FnMut() -> Result<A::Element>,
    budget: &Budget,
) -> Result<Option<Vec<A::Element>>> {
    let one = field.one();
    for _ in 0..MOST_CANDIDATES {
        let generator = candidate()?;
        let mut powers = vec![one.clone()];
        let mut power = generator.clone();
        while power != one {
            // The powers never come back to 1, so the candidate is a zero divisor.
            if powers.len() == order {
                return Ok(None);
            }
            let next = field.multiply(&power, &generator, budget)?;
            powers.push(std::mem::replace(&mut power, next));
        }
        if powers.len() == order - 1 {
            return Ok(Some(powers));
        }
    }
    Ok(None)
}

type KnownTables = Vec<(AnyField, Option<Arc<Tables>>)>;

/// The tables of the latest fields.
fn known() -> MutexGuard<'static, KnownTables> {
    static KNOWN: PerProcess<Mutex<KnownTables>> = PerProcess::new();
    KNOWN.get().lock().unwrap_or_else(PoisonError::into_inner)
}

impl Tables {
    /// [`Tables::of`] for GF(p).
    pub fn of_prime(p: u64, budget: &Budget) -> Result<Option<Arc<Self>>> {
        if let Some((_, tables)) = known().iter().find(|(own, _)| word_prime(own) == Some(p)) {
            return Ok(tables.clone());
        }
        Self::of(&AnyField::of_characteristic(p.into())?, budget)
    }

    /// The tables for a field, or `None` if it is large, or is no field after all.
    pub fn of(field: &AnyField, budget: &Budget) -> Result<Option<Arc<Self>>> {
        if let Some((_, tables)) = known().iter().find(|(own, _)| own == field) {
            return Ok(tables.clone());
        }
        let tables = Self::new(field, budget)?.map(Arc::new);
        let mut known = known();
        known.insert(0, (field.clone(), tables.clone()));
        known.truncate(FIELDS_KEPT);
        Ok(tables)
    }

    fn new(field: &AnyField, budget: &Budget) -> Result<Option<Self>> {
        let mut draws = Draws::default();
        let mut elements = Vec::new();
        let (small, logarithms) = if field.generators().is_empty() {
            let Some(p) = order(field, MOST_ELEMENTS) else { return Ok(None) };
            let residues = WordResidues::new(p as u64);
            let candidate = || Ok(1 + draws.below(p as u64 - 1));
            let Some(powers) = primitive_powers(residues, p, candidate, budget)? else {
                return Ok(None);
            };
            let powers = Vec::from_iter(powers.into_iter().map(|power| power as u32));
            Zech::new(&powers, |n| (n + 1) % p as u32)
        } else {
            let Some(q) = order(field, MOST_ELEMENTS_TO_LIST) else { return Ok(None) };
            let scalars = Scalars { field };
            let candidate = || scalars.draw(&mut draws, budget);
            let Some(powers) = primitive_powers(scalars, q, candidate, budget)? else {
                return Ok(None);
            };
            elements.extend_from_slice(&powers);
            elements.sort_unstable();
            elements.insert(0, scalars.zero());
            let successors = elements.iter().map(|c| scalars.add(c, &powers[0], budget));
            let successors = successors.collect::<Result<Vec<_>>>()?;
            let powers = Vec::from_iter(powers.iter().map(|c| number_in(&elements, c)));
            Zech::new(&powers, |n| number_in(&elements, &successors[n as usize]))
        };
        Self::above(small, logarithms, elements, budget).map(Some)
    }

    fn above(
        mut zech: Zech,
        mut logarithms: Vec<u32>,
        elements: Vec<Scalar>,
        budget: &Budget,
    ) -> Result<Self> {
        let q = logarithms.len();
        let mut degree = 1;
        while q.pow(degree) < ENOUGH_ELEMENTS && q.pow(degree + 1) <= MOST_ELEMENTS {
            degree += 1;
        }
        if degree > 1 {
            let factor;
            (zech, factor) = zech.extended(degree, budget)?;
            logarithms.iter_mut().for_each(|own| *own = *own * factor % zech.zero());
            logarithms[0] = zech.zero();
        }
        // Half of all elements are not of the form `a^2 - a`.
        let mut has_root = vec![false; zech.zero() as usize + 1];
        for a in 0..=zech.zero() {
            has_root[zech.sum(zech.product(a, a), zech.negated(a)) as usize] = true;
        }
        let constant = has_root.iter().take_while(|&&has_root| has_root).count() as u32;
        let numbers = logarithms.iter().copied().zip(0..).collect();
        Ok(Self { zech, constant, elements, logarithms, numbers })
    }

    /// At least `2^bits` different points can be drawn.
    pub fn bits(&self) -> u32 {
        u64::from(self.zech.zero()).pow(2).ilog2()
    }

    #[inline]
    pub fn of_residue(&self, number: u64) -> [u32; 2] {
        [self.logarithms[number as usize], self.zech.zero()]
    }

    pub fn of_scalar(&self, c: &Scalar) -> [u32; 2] {
        let is_prime = self.elements.is_empty();
        self.of_residue(if is_prime { word(c) } else { number_in(&self.elements, c).into() })
    }

    /// The number of an element of the small field, or `None` for any other element.
    pub fn to_residue(&self, [a, b]: [u32; 2]) -> Option<u64> {
        self.numbers.get(&a).filter(|_| b == self.zech.zero()).map(|&number| number.into())
    }

    pub fn to_scalar(&self, a: [u32; 2]) -> Option<Scalar> {
        self.elements.get(self.to_residue(a)? as usize).cloned()
    }
}

/// The position in a list of zero and then all units, ascending.
fn number_in(elements: &[Scalar], c: &Scalar) -> u32 {
    elements[1..].binary_search(c).map_or(0, |position| position as u32 + 1)
}

impl CommutativeRing for Tables {
    type Element = [u32; 2];

    #[inline]
    fn zero(&self) -> [u32; 2] {
        [self.zech.zero(); 2]
    }

    #[inline]
    fn one(&self) -> [u32; 2] {
        [0, self.zech.zero()]
    }

    #[inline]
    fn is_zero(&self, a: &[u32; 2]) -> bool {
        *a == self.zero()
    }

    #[inline]
    fn negate(&self, a: &[u32; 2]) -> [u32; 2] {
        a.map(|c| self.zech.negated(c))
    }

    #[inline]
    fn add(&self, a: &[u32; 2], b: &[u32; 2], _: &Budget) -> Result<[u32; 2]> {
        Ok([self.zech.sum(a[0], b[0]), self.zech.sum(a[1], b[1])])
    }

    #[inline]
    fn multiply(&self, &[a, b]: &[u32; 2], &[c, d]: &[u32; 2], _: &Budget) -> Result<[u32; 2]> {
        let zech = &self.zech;
        let top = zech.product(b, d);
        let low = zech.sum(zech.product(a, c), zech.product(top, self.constant));
        Ok([low, zech.sum(zech.sum(zech.product(a, d), zech.product(b, c)), top)])
    }

    #[inline]
    fn work_of_products(&self, count: usize, _: &[u32; 2]) -> usize {
        count / 2
    }

    /// An integer is built by doubling and adding, as the tables do not know which elements are integers.
    fn integer(&self, value: &IBig) -> [u32; 2] {
        let zech = &self.zech;
        let magnitude = value.unsigned_abs();
        let append = |high, bit| {
            zech.sum(zech.sum(high, high), if magnitude.bit(bit) { 0 } else { zech.zero() })
        };
        let c = (0..magnitude.bit_len()).rfold(zech.zero(), append);
        [if *value < IBig::ZERO { zech.negated(c) } else { c }, zech.zero()]
    }

    /// The inverse is the conjugate over the norm. The conjugate of `r` is `1 - r`.
    fn invert(&self, &[a, b]: &[u32; 2], budget: &Budget) -> Result<[u32; 2]> {
        if self.is_zero(&[a, b]) {
            return Err(Fault::DivisionByZero);
        }
        let zech = &self.zech;
        let conjugate = [zech.sum(a, b), zech.negated(b)];
        let [norm, _] = self.multiply(&[a, b], &conjugate, budget)?;
        Ok(conjugate.map(|c| zech.product(c, (zech.zero() - norm) % zech.zero())))
    }
}

impl ImageField for Tables {
    fn draw(&self, draws: &mut Draws, _: &Budget) -> Result<[u32; 2]> {
        Ok([(); 2].map(|()| draws.below(self.zech.zero().into()) as u32))
    }
}
