//! The multiplicative variables of one monomial, and the prolongations that the others call for.

use fixedbitset::FixedBitSet;

use crate::monomial::{Monoid, Multiplier};
use crate::run::{Result, named};

named! {
    /// The side from which the letters of a free algebra multiply.
    #[derive(PartialOrd, Ord)]
    Side, "side" {
        /// Before a word, as in a left ideal.
        Left,
        /// After a word, as in a right ideal.
        Right,
    }
}

impl Side {
    pub(super) fn opposite(self) -> Self {
        match self {
            Self::Left => Self::Right,
            Self::Right => Self::Left,
        }
    }
}

/// The multiplicative variables of one monomial. Exponent vectors have a left side only.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Multiplicative {
    pub left: FixedBitSet,
    pub right: FixedBitSet,
    /// For `JanetLike`, the least forbidden power of each nonmultiplicative variable. Under the other divisions that
    /// power is always 1, and the list is empty.
    pub powers: Vec<u32>,
}

impl Multiplicative {
    /// A separation in which everything is multiplicative, with `left` variables on the left and `right` on the
    /// right.
    pub fn all(left: usize, right: usize) -> Self {
        let full = |n| {
            let mut set = FixedBitSet::with_capacity(n);
            set.insert_range(..);
            set
        };
        Self { left: full(left), right: full(right), powers: Vec::new() }
    }

    pub fn side(&mut self, side: Side) -> &mut FixedBitSet {
        match side {
            Side::Left => &mut self.left,
            Side::Right => &mut self.right,
        }
    }

    /// The prolongations by the nonmultiplicative variables, with those on the left first.
    pub fn prolongations(&self) -> impl Iterator<Item = Prolongation> {
        let on = |side, variable| Prolongation { side, variable, exponent: self.power(variable) };
        let left = self.left.zeroes().map(move |x| on(Side::Left, x));
        let right = self.right.zeroes().map(move |x| on(Side::Right, x));
        left.chain(right)
    }

    /// Whether `prolongation` is one of [`Multiplicative::prolongations`].
    pub fn calls_for(&self, prolongation: Prolongation) -> bool {
        let Prolongation { side, variable, exponent } = prolongation;
        let multiplicative = match side {
            Side::Left => &self.left,
            Side::Right => &self.right,
        };
        !multiplicative[variable] && exponent == self.power(variable)
    }

    /// The greatest power of `variable` by which the monomial may be multiplied within its cone, or `u32::MAX` if
    /// there is no bound.
    #[inline]
    pub(super) fn reach(&self, variable: usize) -> u32 {
        if self.left[variable] { u32::MAX } else { self.power(variable) - 1 }
    }

    /// The least forbidden power of a nonmultiplicative variable.
    #[inline]
    pub fn power(&self, variable: usize) -> u32 {
        self.powers.get(variable).copied().unwrap_or(1)
    }

    /// The number of bytes that a copy takes.
    pub fn bytes(&self) -> usize {
        size_of::<Self>() + (self.left.len() + self.right.len()) / 8 + size_of_val(&self.powers[..])
    }
}

/// A nonmultiplicative power of a variable, on one side.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Prolongation {
    pub side: Side,
    pub variable: usize,
    pub exponent: u32,
}

impl Prolongation {
    pub fn multiplier(self, monomials: &mut impl Monoid) -> Result<Multiplier> {
        let power = monomials.power(self.variable, self.exponent)?;
        Ok(match self.side {
            Side::Left => Multiplier::left(power),
            Side::Right => Multiplier::right(power),
        })
    }
}
