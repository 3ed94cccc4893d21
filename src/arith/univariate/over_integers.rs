//! Exact quotients and gcds in `Z[x]`, from their images modulo primes of one word (Brown, 1971).
//!
//! Over the rationals the remainders of Euclid's algorithm swell, while the gcd itself is short. So
//! the images are combined until the coefficients stop growing, and a division proves the candidate.

use dashu_base::BitTest;
use dashu_int::IBig;

use super::Univariate;
use crate::arith::integer::reconstruct_fraction;
use crate::arith::{
    CommutativeRing, GcdDomain, Integers, Lifting, Montgomery, Rationals, WordPrimes,
};
use crate::run::{Fault, Result};

/// If the quotient or the divisor has fewer coefficients, the school's division is the quicker.
const LEAST_FOR_PRIMES: usize = 16;
/// A fraction is worth an exact test if it is this many bits shorter than the modulus.
pub(super) const MARGIN: usize = 24;

impl Univariate<'_, Integers> {
    /// The content, with the sign of the leading coefficient, and the polynomial over it.
    pub fn primitive_part(self, mut a: Vec<IBig>) -> Result<(IBig, Vec<IBig>)> {
        let Some(sign) = a.last().map(IBig::signum) else { return Ok((IBig::ZERO, a)) };
        let content = Integers.content(a.iter().rev(), self.budget)? * sign;
        if !content.is_one() {
            for c in &mut a {
                Integers::count_product(c, &content, self.budget)?;
                *c /= &content;
            }
        }
        Ok((content, a))
    }

    /// The gcd in `Z[x]`, with a positive leading coefficient.
    pub fn modular_gcd(self, a: Vec<IBig>, b: Vec<IBig>) -> Result<Vec<IBig>> {
        let (content_of_a, a) = self.primitive_part(a)?;
        let (content_of_b, b) = self.primitive_part(b)?;
        if a.is_empty() || b.is_empty() {
            let content = content_of_a + content_of_b;
            return self.scaled(if a.is_empty() { &b } else { &a }, &(content.signum() * content));
        }
        let content = Integers.content([&content_of_a, &content_of_b].into_iter(), self.budget)?;
        let gcd = self.primitive_gcd(&a, &b)?;
        if content.is_one() { Ok(gcd) } else { self.scaled(&gcd, &content) }
    }

    fn primitive_gcd(self, a: &[IBig], b: &[IBig]) -> Result<Vec<IBig>> {
        // The leading coefficient of the gcd divides this, so the images times it fit together.
        let lead = Integers.content(a.last().into_iter().chain(b.last()), self.budget)?;
        let mut primes = WordPrimes::default();
        let mut lifted = Lifting::default();
        let mut monic = Lifting::default();
        let mut longest = a.len().min(b.len());
        loop {
            let field = primes.next_field();
            let scale = field.integer(&lead);
            if field.is_zero(&scale) {
                continue;
            }
            let ring = Univariate::new(&field, self.budget);
            let image = ring.gcd(self.image(&field, a)?, self.image(&field, b)?)?;
            if image.len() == 1 {
                return Ok(vec![IBig::ONE]);
            }
            // At an unlucky prime the gcd has too high a degree.
            if image.len() > longest {
                continue;
            }
            if image.len() < longest {
                longest = image.len();
                [lifted, monic] = Default::default();
            }
            let is_new = lifted.add(&field, &ring.scaled(&image, &scale)?, self.budget)?;
            let mut candidate = None;
            if is_new && lifted.has_settled() && lifted.values.last() == Some(&lead) {
                candidate = Some(lifted.values.clone());
            } else if 2 * monic.modulus.bit_len() < lead.bit_len()
                && monic.add(&field, &image, self.budget)?
            {
                // The gcd may lead with far less than `lead`, and then shows sooner in the fractions of its monic form.
                candidate = self.without_denominators(&monic)?;
            }
            if let Some(candidate) = candidate {
                let (_, gcd) = self.primitive_part(candidate)?;
                if self.exact_quotient(a, &gcd)?.is_some()
                    && self.exact_quotient(b, &gcd)?.is_some()
                {
                    return Ok(gcd);
                }
            }
        }
    }

    /// The fractions that have these residues, times their common denominator, if all can be reconstructed.
    fn without_denominators(self, residues: &Lifting) -> Result<Option<Vec<IBig>>> {
        let mut fractions = Vec::new();
        for residue in &residues.values {
            let Some(fraction) =
                reconstruct_fraction(residue, &residues.modulus, MARGIN, self.budget)?
            else {
                return Ok(None);
            };
            fractions.push(fraction);
        }
        Ok(Some(Rationals::over_common_denominator(fractions.iter(), self.budget)?.0))
    }

    /// `a / b`, or `None` if that is not in `Z[x]`.
    pub fn exact_quotient(self, a: &[IBig], b: &[IBig]) -> Result<Option<Vec<IBig>>> {
        let lead = b.last().ok_or(Fault::DivisionByZero)?;
        if a.len() < b.len() {
            return Ok(a.is_empty().then(Vec::new));
        }
        let length = a.len() + 1 - b.len();
        // Mignotte's bound: no coefficient of a factor of `a` with this length has more bits.
        let most_bits =
            length + a.len().bit_len() + a.iter().map(BitTest::bit_len).max().unwrap_or(0);
        if length.min(b.len()) < LEAST_FOR_PRIMES {
            return self.quotient_by_steps(a.to_vec(), b, most_bits);
        }
        let mut primes = WordPrimes::default();
        let mut lifted = Lifting::default();
        loop {
            let field = primes.next_field();
            if field.is_zero(&field.integer(lead)) {
                continue;
            }
            let mut image = self.image(&field, a)?;
            Univariate::new(&field, self.budget)
                .divide_in_place(&mut image, &self.image(&field, b)?)?;
            let (remainder, quotient) = image.split_at(b.len() - 1);
            if remainder.iter().any(|c| !field.is_zero(c)) {
                return Ok(None);
            }
            if !lifted.add(&field, quotient, self.budget)? {
                continue;
            }
            if lifted.has_settled() && self.multiply(&lifted.values, b)? == a {
                return Ok(Some(lifted.values));
            }
            if lifted.modulus.bit_len() > most_bits + 2 * Lifting::SPARE_BITS {
                return Ok(None);
            }
        }
    }

    /// The school's division, which gives up at a coefficient of more than `most_bits`.
    fn quotient_by_steps(
        self,
        mut a: Vec<IBig>,
        b: &[IBig],
        most_bits: usize,
    ) -> Result<Option<Vec<IBig>>> {
        let degree = b.len() - 1;
        let sign = b[degree].sign();
        let lead = b[degree].clone() * sign;
        for top in (degree..a.len()).rev() {
            let quotient = Integers.quotient(std::mem::take(&mut a[top]), &lead, self.budget)?;
            let Some(c) = quotient.filter(|c| c.bit_len() <= most_bits) else { return Ok(None) };
            a[top] = c * sign;
            let factor = -&a[top];
            Integers.add_scaled(&mut a[top - degree..top], &factor, b, self.budget)?;
            self.budget.count(Integers.work_of_products(b.len(), &factor))?;
        }
        let quotient = a.split_off(degree);
        Ok(a.iter().all(IBig::is_zero).then_some(quotient))
    }

    /// The coefficients modulo a prime, with any trailing zeros.
    pub(super) fn image(self, field: &Montgomery<1>, a: &[IBig]) -> Result<Vec<[u64; 1]>> {
        self.budget.count(a.iter().map(Integers::words).sum::<usize>() / 2)?;
        Ok(a.iter().map(|c| field.integer(c)).collect())
    }
}
