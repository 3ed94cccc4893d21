//! The Chinese remainder theorem: the integer of least absolute value that has given residues.
//!
//! There are two algorithms, for two situations. [`Garner`] adds one prime at a time, for a caller that
//! looks at the integers after each. [`Chinese`] combines many primes at once, in Lagrange's form, with
//! one product of words for each pair of primes and each word of the result.

use dashu_base::BitTest;
use dashu_int::{IBig, UBig, Word};

use crate::arith::{CommutativeRing, Integers, Montgomery, SmallPrime};
use crate::run::{Budget, Result};

/// A list of integers that are known modulo more and more primes (Garner, 1959).
pub struct Garner {
    /// For each integer, the representative of its residue class that has the least absolute value.
    pub values: Vec<IBig>,
    pub modulus: UBig,
}

impl Default for Garner {
    fn default() -> Self {
        Self { values: Vec::new(), modulus: UBig::ONE }
    }
}

impl Garner {
    /// Integers that are all this many bits shorter than the modulus have probably stopped growing.
    pub const SPARE_BITS: usize = 10;

    /// Takes in the `images` at a further prime. Each prime must give equally many.
    pub fn add(
        &mut self,
        field: &Montgomery<1>,
        images: &[[u64; 1]],
        budget: &Budget,
    ) -> Result<()> {
        self.values.resize(images.len(), IBig::ZERO);
        let modulus = self.modulus.as_ibig();
        budget.count(images.len() * (4 + Integers::words(modulus)))?;
        let inverse = field.invert(&field.integer(modulus), budget)?;
        let p = field.prime();
        for (c, image) in self.values.iter_mut().zip(images) {
            let error = field.subtract(image, &field.integer(c), budget)?;
            let digit = field.word(&field.product(&error, &inverse));
            *c += modulus * if digit > p / 2 { digit.wrapping_sub(p) } else { digit } as i64;
        }
        self.modulus *= p;
        Ok(())
    }

    /// How many bits the longest value falls short of the modulus.
    pub fn spare_bits(&self) -> usize {
        self.modulus.bit_len() - Integers::most_bits(&self.values)
    }

    /// Whether the values have probably stopped growing, and so are worth checking.
    pub fn has_settled(&self) -> bool {
        self.spare_bits() > Self::SPARE_BITS
    }
}

/// The tables for a fixed list of primes with the product `M`. An integer is the sum of all
/// `y_i M / p_i`, less a multiple of `M`. The two terms of a pair of primes are one word times `M / (p q)`.
pub struct Chinese {
    fields: Vec<SmallPrime>,
    pub modulus: UBig,
    /// The words of all `M / (p q)`. Every lowest word comes first, then every second, and so on.
    cofactors: Vec<Word>,
    /// The inverses of `M / p_i` modulo `p_i`.
    unscaled: Scale,
}

/// Weights under which residues combine to their product with a fixed integer.
pub struct Scale(Vec<i32>);

impl Chinese {
    pub fn new(fields: &[SmallPrime], budget: &Budget) -> Result<Self> {
        let modulus: UBig = fields.iter().map(|field| UBig::from(field.prime())).product();
        let pairs = fields.len().div_ceil(2);
        let length = pairs * modulus.as_words().len();
        budget.reserve(length * size_of::<Word>())?;
        let mut cofactors = vec![0; length];
        let mut inverses = Vec::new();
        for (i, pair) in fields.chunks(2).enumerate() {
            budget.check_at(i)?;
            let product: u64 = pair.iter().map(|field| u64::from(field.prime())).product();
            let cofactor = &modulus / product;
            let rest = &cofactor % product;
            for field in pair {
                let other = product / u64::from(field.prime());
                let own = field.integer(&(u128::from(rest) * u128::from(other)).into());
                inverses.push(field.invert(&own, budget)?);
            }
            for (w, &word) in cofactor.as_words().iter().enumerate() {
                cofactors[w * pairs + i] = word;
            }
        }
        Ok(Self { fields: fields.to_vec(), modulus, cofactors, unscaled: Scale(inverses) })
    }

    pub fn scale(&self, factor: &UBig) -> Scale {
        self.rescale(&self.unscaled, factor)
    }

    /// The `scale` times a further `factor`.
    pub fn rescale(&self, scale: &Scale, factor: &UBig) -> Scale {
        let weight =
            |(field, &own): (&SmallPrime, _)| field.product(field.integer(factor.as_ibig()), own);
        Scale(self.fields.iter().zip(&scale.0).map(weight).collect())
    }

    /// The integer of least absolute value, or nearly so, that has the scaled `residues`.
    pub fn combine(&self, residues: impl Iterator<Item = i32>, scale: &Scale) -> IBig {
        let weighted = self.fields.iter().zip(residues).zip(&scale.0);
        let mut terms =
            weighted.map(|((field, r), &w)| (field.residue(field.product(r, w)), field));
        let mut digits = Vec::with_capacity(self.fields.len().div_ceil(2));
        // The sum is about this many times the modulus.
        let mut multiple = 0.0;
        while let Some((y, first)) = terms.next() {
            let (z, q) = terms.next().map_or((0, 1), |(z, second)| (z, second.prime()));
            let digit = u64::from(y) * u64::from(q) + u64::from(z) * u64::from(first.prime());
            multiple += digit as i64 as f64 / (f64::from(first.prime()) * f64::from(q));
            digits.push(digit);
        }
        let mut words = Vec::with_capacity(self.modulus.as_words().len() + 2);
        let mut sum = 0_u128;
        for cofactors in self.cofactors.chunks(digits.len()) {
            let mut overflows = 0_u64;
            for (&cofactor, &digit) in cofactors.iter().zip(&digits) {
                let (total, overflow) =
                    sum.overflowing_add(u128::from(cofactor) * u128::from(digit));
                sum = total;
                overflows += u64::from(overflow);
            }
            words.push(sum as Word);
            sum = sum >> Word::BITS | u128::from(overflows) << (128 - Word::BITS);
        }
        words.extend((0..128).step_by(Word::BITS as usize).map(|shift| (sum >> shift) as Word));
        IBig::from(UBig::from_words(&words)) - &self.modulus * (multiple + 0.5) as u32
    }
}
