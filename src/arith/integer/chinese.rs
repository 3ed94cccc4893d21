//! The Chinese remainder theorem: the integer of least absolute value that has given residues.
//!
//! For coprime moduli `m_i` with the product `M`, that integer is the sum of all `y_i M / m_i`, less a multiple of
//! `M` (Lagrange's form). The *digit* `y_i` is the residue divided by `M / m_i`, modulo `m_i`. [`Cofactors`] forms
//! that sum. [`Chinese`] finds the digits for a fixed list of short primes, and [`Lifting`] for long primes that come
//! one at a time.

use dashu_base::BitTest;
use dashu_int::{IBig, UBig, Word};

use crate::arith::{CommutativeRing, Integers, Montgomery, SmallPrime};
use crate::run::{Budget, Result};

/// The numbers `M / m_i`, for moduli below 2^63.
struct Cofactors {
    moduli: Vec<u64>,
    product: UBig,
    /// The words of all cofactors. Every lowest word comes first, then every second, and so on.
    words: Vec<Word>,
    /// Each cofactor modulo its own modulus.
    residues: Vec<u64>,
}

impl Cofactors {
    fn new(moduli: Vec<u64>, budget: &Budget) -> Result<Self> {
        let product: UBig = moduli.iter().copied().map(UBig::from).product();
        let length = moduli.len() * product.as_words().len();
        budget.reserve(length * size_of::<Word>())?;
        let mut words = vec![0; length];
        let mut residues = Vec::with_capacity(moduli.len());
        for (i, &modulus) in moduli.iter().enumerate() {
            budget.check_at(i)?;
            let cofactor = &product / modulus;
            residues.push(&cofactor % modulus);
            for (w, &word) in cofactor.as_words().iter().enumerate() {
                words[w * moduli.len() + i] = word;
            }
        }
        Ok(Self { moduli, product, words, residues })
    }

    /// The integer of least absolute value, or nearly so, that has these `digits`. Each must be below 2^63.
    fn sum(&self, digits: &[u64]) -> IBig {
        // The sum is about this many times the product.
        let multiple: f64 =
            digits.iter().zip(&self.moduli).map(|(&y, &m)| y as i64 as f64 / m as i64 as f64).sum();
        let mut words = Vec::with_capacity(self.product.as_words().len() + 2);
        let mut sum = 0_u128;
        for cofactors in self.words.chunks(digits.len()) {
            let mut overflows = 0_u64;
            for (&cofactor, &digit) in cofactors.iter().zip(digits) {
                let (total, overflow) =
                    sum.overflowing_add(u128::from(cofactor) * u128::from(digit));
                sum = total;
                overflows += u64::from(overflow);
            }
            words.push(sum as Word);
            sum = sum >> Word::BITS | u128::from(overflows) << (128 - Word::BITS);
        }
        words.extend((0..128).step_by(Word::BITS as usize).map(|shift| (sum >> shift) as Word));
        IBig::from(UBig::from_words(&words)) - &self.product * (multiple + 0.5) as u32
    }
}

/// The tables for a fixed list of short primes. Two of them make one modulus, which halves the work.
pub struct Chinese {
    fields: Vec<SmallPrime>,
    cofactors: Cofactors,
    /// The inverses of `M / p_i` modulo `p_i`.
    unscaled: Scale,
}

/// Weights under which residues combine to their product with a fixed integer.
pub struct Scale(Vec<i32>);

impl Chinese {
    pub fn new(fields: &[SmallPrime], budget: &Budget) -> Result<Self> {
        let of_pair =
            |pair: &[SmallPrime]| pair.iter().map(|field| u64::from(field.prime())).product();
        let cofactors = Cofactors::new(fields.chunks(2).map(of_pair).collect(), budget)?;
        let mut inverses = Vec::with_capacity(fields.len());
        for (i, field) in fields.iter().enumerate() {
            let other = cofactors.moduli[i / 2] / u64::from(field.prime());
            let own =
                field.integer(&(u128::from(cofactors.residues[i / 2]) * u128::from(other)).into());
            inverses.push(field.invert(&own, budget)?);
        }
        Ok(Self { fields: fields.to_vec(), cofactors, unscaled: Scale(inverses) })
    }

    /// The product of the primes.
    pub fn modulus(&self) -> &UBig {
        &self.cofactors.product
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
        while let Some((y, first)) = terms.next() {
            let (z, q) = terms.next().map_or((0, 1), |(z, second)| (z, second.prime()));
            digits.push(u64::from(y) * u64::from(q) + u64::from(z) * u64::from(first.prime()));
        }
        self.cofactors.sum(&digits)
    }
}

/// A list of integers that are known modulo more and more primes of one word.
#[derive(Default)]
pub struct Lifting {
    fields: Vec<Montgomery<1>>,
    /// For each prime, the residues of all integers.
    images: Vec<Vec<[u64; 1]>>,
    /// The number of primes from which the `values` come.
    combined: usize,
    /// The integers, as the latest combination has given them.
    pub values: Vec<IBig>,
    /// The product of the primes of that combination.
    pub modulus: UBig,
}

impl Lifting {
    /// Integers that are all this many bits shorter than the modulus have probably stopped growing.
    pub const SPARE_BITS: usize = 10;
    /// The images are combined whenever their number has grown by one part in so many. Then all combinations
    /// together cost a few times as much as the last, and few primes are spent in vain.
    pub const GROWTH: usize = 6;

    /// Takes in the `images` at a further prime, and says whether the values have been combined anew. Each prime
    /// must give equally many.
    pub fn add(
        &mut self,
        field: &Montgomery<1>,
        images: &[[u64; 1]],
        budget: &Budget,
    ) -> Result<bool> {
        budget.reserve(size_of_val(images))?;
        self.fields.push(*field);
        self.images.push(images.to_vec());
        let is_due = self.fields.len() > self.combined + self.combined / Self::GROWTH;
        if is_due {
            self.combine(budget)?;
        }
        Ok(is_due)
    }

    fn combine(&mut self, budget: &Budget) -> Result<()> {
        let cofactors =
            Cofactors::new(self.fields.iter().map(Montgomery::prime).collect(), budget)?;
        let mut weights = Vec::with_capacity(self.fields.len());
        for (field, &residue) in self.fields.iter().zip(&cofactors.residues) {
            weights.push(if residue == 1 {
                field.one()
            } else {
                field.invert(&field.element_of_word(residue), budget)?
            });
        }
        let mut digits = Vec::with_capacity(weights.len());
        let mut pace = budget.pace();
        self.values.clear();
        for position in 0..self.images[0].len() {
            pace.step(4 + cofactors.words.len())?;
            let residues = self.fields.iter().zip(&self.images).zip(&weights);
            digits.clear();
            digits.extend(residues.map(|((field, image), weight)| {
                field.word(&field.product(&image[position], weight))
            }));
            self.values.push(cofactors.sum(&digits));
        }
        self.combined = self.fields.len();
        self.modulus = cofactors.product;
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
