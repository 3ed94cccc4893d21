//! Monomials in the parameters. They compare lexicographically, the last parameter first.
//!
//! Nearly all fit 128 bits, where a product is one addition, and a spare bit for each exponent shows an
//! overflow (as in Monagan and Pearce, 2007). Any other monomial is a list.

use std::fmt::Debug;
use std::hash::Hash;

pub const MOST_PARAMETERS: usize = 100;
/// The highest exponent that is allowed. The sum of two exponents then fits 32 bits.
pub const HIGHEST_POWER: u32 = i32::MAX as u32;

/// A way to store monomials.
pub trait Monomials: Copy {
    /// A stored monomial. The default is the monomial 1.
    type Key: Clone + Debug + Default + Ord + Hash;

    /// The product of two monomials that fit. The product itself need not fit.
    fn product(self, a: &Self::Key, b: &Self::Key) -> Self::Key;
    fn fits(self, a: &Self::Key) -> bool;
    /// The quotient of two monomials that fit, or `None` if `b` does not divide `a`.
    fn quotient(self, a: &Self::Key, b: &Self::Key) -> Option<Self::Key>;
    fn lcm(self, a: &Self::Key, b: &Self::Key) -> Self::Key;
    fn gcd(self, a: &Self::Key, b: &Self::Key) -> Self::Key;
    fn exponent(self, a: &Self::Key, parameter: usize) -> u32;
    /// The monomial with 1 in the place of the first `count` parameters.
    fn without_first(self, a: &Self::Key, count: usize) -> Self::Key;
    /// A power of one parameter, whose exponent must fit.
    fn power(self, parameter: usize, exponent: u32) -> Self::Key;
    /// The monomial with these exponents, or `None` if one does not fit.
    fn pack(self, exponents: &[u32]) -> Option<Self::Key>;
}

/// Each parameter has an equal share of 128 bits, whose highest bit is a guard against carries.
#[derive(Clone, Copy)]
pub struct PackedExponents {
    bits: u32,
    guards: u128,
}

impl PackedExponents {
    pub fn new(parameters: usize) -> Self {
        static ALL: [PackedExponents; MOST_PARAMETERS + 1] = {
            let mut all = [PackedExponents { bits: 32, guards: 0 }; MOST_PARAMETERS + 1];
            let mut count = 1;
            while count <= MOST_PARAMETERS {
                let bits = if count < 4 { 32 } else { 128 / count as u32 };
                let mut guards = 0;
                while (u128::count_ones(guards) as usize) < count {
                    guards = guards << bits | 1 << (bits - 1);
                }
                all[count] = PackedExponents { bits, guards };
                count += 1;
            }
            all
        };
        ALL[parameters]
    }

    /// A mask of the exponents in which `a` has at least as much as `b`.
    #[inline]
    fn where_greater(self, a: u128, b: u128) -> u128 {
        let guards = ((a | self.guards) - b) & self.guards;
        guards - (guards >> (self.bits - 1))
    }
}

impl Monomials for PackedExponents {
    type Key = u128;

    #[inline]
    fn product(self, a: &u128, b: &u128) -> u128 {
        a + b
    }

    #[inline]
    fn fits(self, a: &u128) -> bool {
        a & self.guards == 0
    }

    #[inline]
    fn quotient(self, a: &u128, b: &u128) -> Option<u128> {
        let difference = ((a | self.guards) - b) ^ self.guards;
        self.fits(&difference).then_some(difference)
    }

    #[inline]
    fn lcm(self, a: &u128, b: &u128) -> u128 {
        b ^ ((a ^ b) & self.where_greater(*a, *b))
    }

    #[inline]
    fn gcd(self, a: &u128, b: &u128) -> u128 {
        a ^ ((a ^ b) & self.where_greater(*a, *b))
    }

    #[inline]
    fn exponent(self, a: &u128, parameter: usize) -> u32 {
        (a >> (parameter as u32 * self.bits)) as u32 & (u32::MAX >> (32 - self.bits))
    }

    #[inline]
    fn without_first(self, a: &u128, count: usize) -> u128 {
        a & u128::MAX.unbounded_shl(count as u32 * self.bits)
    }

    #[inline]
    fn power(self, parameter: usize, exponent: u32) -> u128 {
        u128::from(exponent) << (parameter as u32 * self.bits)
    }

    fn pack(self, exponents: &[u32]) -> Option<u128> {
        let append = |key: u128, &exponent: &u32| {
            (exponent >> (self.bits - 1) == 0).then(|| key << self.bits | u128::from(exponent))
        };
        exponents.iter().rev().try_fold(0, append)
    }
}

/// The parameters that occur, descending, each with its exponent.
pub type List = Vec<(u32, u32)>;

/// Monomials as lists, for those that [`PackedExponents`] has no room for.
#[derive(Clone, Copy)]
pub struct Lists;

/// Combines the exponents of each parameter.
fn combined(mut a: &[(u32, u32)], mut b: &[(u32, u32)], rule: impl Fn(u32, u32) -> u32) -> List {
    let mut list = Vec::with_capacity(a.len() + b.len());
    while let Some(&(parameter, _)) = a.first().max(b.first()) {
        let take = |rest: &mut &[(u32, u32)]| match **rest {
            [(own, exponent), ..] if own == parameter => {
                *rest = &rest[1..];
                exponent
            }
            _ => 0,
        };
        let exponent = rule(take(&mut a), take(&mut b));
        if exponent > 0 {
            list.push((parameter, exponent));
        }
    }
    list
}

impl Monomials for Lists {
    type Key = List;

    fn product(self, a: &List, b: &List) -> List {
        combined(a, b, |x, y| x + y)
    }

    fn fits(self, a: &List) -> bool {
        a.iter().all(|&(_, exponent)| exponent <= HIGHEST_POWER)
    }

    fn quotient(self, a: &List, b: &List) -> Option<List> {
        Some(combined(a, b, u32::wrapping_sub)).filter(|difference| self.fits(difference))
    }

    fn lcm(self, a: &List, b: &List) -> List {
        combined(a, b, u32::max)
    }

    fn gcd(self, a: &List, b: &List) -> List {
        combined(a, b, u32::min)
    }

    fn exponent(self, a: &List, parameter: usize) -> u32 {
        a.iter().find(|power| power.0 as usize == parameter).map_or(0, |power| power.1)
    }

    fn without_first(self, a: &List, count: usize) -> List {
        a[..a.partition_point(|power| power.0 as usize >= count)].to_vec()
    }

    fn power(self, parameter: usize, exponent: u32) -> List {
        if exponent == 0 { Vec::new() } else { vec![(parameter as u32, exponent)] }
    }

    fn pack(self, exponents: &[u32]) -> Option<List> {
        let powers = exponents.iter().enumerate().rev().filter(|&(_, &exponent)| exponent > 0);
        Some(powers.map(|(parameter, &exponent)| (parameter as u32, exponent)).collect())
    }
}
