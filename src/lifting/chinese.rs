//! Chinese remainders in Lagrange's form: `x = sum of y_i M/p_i`, less a multiple of `M`.

use dashu_int::{IBig, UBig, Word};

use crate::field::{Field, SmallPrime};
use crate::run::{Budget, Result};

pub struct Chinese {
    fields: Vec<SmallPrime>,
    pub modulus: UBig,
    /// The words of all `M / p_i`: first every lowest word, then every second, and so on.
    cofactors: Vec<Word>,
    /// The inverses of `M / p_i` modulo `p_i`.
    inverses: Vec<i32>,
}

/// Weights under which residues combine to their product with a fixed integer.
pub struct Scale(Vec<i32>);

impl Chinese {
    pub fn new(fields: &[SmallPrime], budget: &Budget) -> Result<Self> {
        let modulus: UBig = fields.iter().map(|field| UBig::from(field.prime())).product();
        let length = fields.len() * modulus.as_words().len();
        budget.reserve(length * size_of::<Word>())?;
        let mut cofactors = vec![0; length];
        let mut inverses = Vec::new();
        for (i, field) in fields.iter().enumerate() {
            budget.check_at(i)?;
            let cofactor = &modulus / field.prime();
            inverses.push(field.invert(&field.integer(cofactor.as_ibig()), budget)?);
            for (w, &word) in cofactor.as_words().iter().enumerate() {
                cofactors[w * fields.len() + i] = word;
            }
        }
        Ok(Self { fields: fields.to_vec(), modulus, cofactors, inverses })
    }

    pub fn scale(&self, factor: &UBig) -> Scale {
        let weight = |(field, &inverse): (&SmallPrime, _)| {
            field.product(field.integer(factor.as_ibig()), inverse)
        };
        Scale(self.fields.iter().zip(&self.inverses).map(weight).collect())
    }

    /// The integer of least absolute value, or nearly so, that has the scaled `residues`.
    pub fn combine(&self, residues: impl Iterator<Item = i32>, scale: &Scale) -> IBig {
        let weighted = self.fields.iter().zip(residues).zip(&scale.0);
        let digits: Vec<u32> =
            weighted.map(|((field, r), w)| field.residue(field.product(r, *w))).collect();
        // The sum is about this many times the modulus.
        let multiple: f64 = digits
            .iter()
            .zip(&self.fields)
            .map(|(&y, field)| f64::from(y) / f64::from(field.prime()))
            .sum();
        let mut words = Vec::with_capacity(self.modulus.as_words().len() + 2);
        let mut sum = 0_u128;
        for cofactors in self.cofactors.chunks(digits.len()) {
            sum += cofactors
                .iter()
                .zip(&digits)
                .map(|(&c, &y)| u128::from(c) * u128::from(y))
                .sum::<u128>();
            words.push(sum as Word);
            sum >>= Word::BITS;
        }
        words.extend([sum as Word, (sum >> Word::BITS) as Word]);
        IBig::from(UBig::from_words(&words)) - &self.modulus * multiple.round() as u32
    }
}
