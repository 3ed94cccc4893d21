//! One-sided modules over a free algebra, as two-sided ideals in further letters.
//!
//! Each unit vector becomes a letter, which starts the words of a right module and ends those of a left one.
//! As it is nowhere else in a word, no overlap puts a letter on its other side. So a two-sided basis of the
//! generators and of the algebra's relations is a basis of the relations, and one of the module.

use crate::division::Side;
use crate::monomial::Power;

/// A free module, or for rank 0 the algebra as a module over itself.
#[derive(Clone, Copy)]
pub struct WordModule {
    /// Those of the algebra. The unit vectors come after them.
    pub letters: usize,
    pub rank: usize,
    pub side: Side,
}

impl WordModule {
    pub fn units(self) -> usize {
        self.rank.max(1)
    }

    /// A monomial of the module, as a word with the letter of its unit vector.
    pub fn encoded(self, mut powers: Vec<Power>) -> Vec<Power> {
        let component = powers.pop_if(|_| self.rank > 0).map_or(1, |unit| unit.exponent as usize);
        let unit = Power::new(self.letters + component - 1, 1);
        match self.side {
            Side::Left => powers.push(unit),
            Side::Right => powers.insert(0, unit),
        }
        powers
    }

    /// The inverse of [`WordModule::encoded`]. `None` for a word of the algebra.
    pub fn decoded(self, mut powers: Vec<Power>) -> Option<Vec<Power>> {
        let place = powers.iter().position(|power| power.variable as usize >= self.letters)?;
        let unit = powers.remove(place).variable - self.letters as u32;
        if self.rank > 0 {
            powers.push(Power::new(self.letters, unit + 1));
        }
        Some(powers)
    }
}
