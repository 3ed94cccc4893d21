//! Euclid's algorithm for polynomials over a field: gcds, cofactors, inverses and fractions.
//!
//! The first quotients depend only on the leading coefficients of two polynomials. The half-gcd
//! therefore finds them from the upper halves, recursively, and applies them as one matrix
//! (Knuth, 1970; Schönhage, 1971; Moenck, 1973). That takes the time of `log n` products.
//!
//! In a ring that is no field, these functions fail when a leading coefficient has no inverse.

use std::mem::{swap, take};

use super::{DensePoly, Univariate};
use crate::arith::{CommutativeRing, Meter};
use crate::run::{Fault, Result};

/// Below this length, scaling a dividend costs less than an inverse.
const LEAST_FOR_INVERSES: usize = 48;
/// From this length on a gcd uses the half-gcd.
const LEAST_FOR_HALF_GCD: usize = 600;
/// The half-gcd takes single steps on shorter polynomials.
const LEAST_TO_RECURSE: usize = 100;

/// Two successive remainders in Euclid's algorithm.
struct RemainderPair<R: CommutativeRing> {
    remainders: [DensePoly<R>; 2],
    /// For each input that is followed, its factors in the two remainders.
    cofactors: Vec<[DensePoly<R>; 2]>,
}

impl<R: CommutativeRing> Univariate<'_, R> {
    /// The monic gcd, or zero if both are zero. The two may have trailing zeros.
    pub fn gcd(self, a: DensePoly<R>, b: DensePoly<R>) -> Result<DensePoly<R>> {
        self.monic(self.multiple_of_gcd(a, b)?)
    }

    /// The gcd times some unit, which saves an inverse if only its degree matters.
    pub fn multiple_of_gcd(self, a: DensePoly<R>, b: DensePoly<R>) -> Result<DensePoly<R>> {
        let mut pair = self.start([self.trimmed(a), self.trimmed(b)], &[]);
        while !pair.remainders[1].is_empty() {
            if R::AVOIDS_INVERSES && pair.remainders.iter().all(|r| r.len() < LEAST_FOR_INVERSES) {
                return self.gcd_without_inverses(pair.remainders);
            }
            self.advance(&mut pair)?;
        }
        Ok(take(&mut pair.remainders[0]))
    }

    /// `[g, s, t]` with the monic gcd `g = s a + t b`, where `s` and `t` have the least degrees.
    pub fn extended_gcd(self, a: DensePoly<R>, b: DensePoly<R>) -> Result<[DensePoly<R>; 3]> {
        let mut pair = self.start([a, b], &[0, 1]);
        while !pair.remainders[1].is_empty() {
            self.advance(&mut pair)?;
        }
        let Some(lead) = pair.remainders[0].last() else { return Ok(Default::default()) };
        let inverse = self.invert_coefficient(lead)?;
        let scaled = |[first, _]: &[DensePoly<R>; 2]| self.scaled(first, &inverse);
        Ok([scaled(&pair.remainders)?, scaled(&pair.cofactors[0])?, scaled(&pair.cofactors[1])?])
    }

    /// The inverse of `a` modulo a polynomial of higher degree.
    pub fn inverse_modulo(self, a: DensePoly<R>, modulus: DensePoly<R>) -> Result<DensePoly<R>> {
        if a.is_empty() {
            return Err(Fault::DivisionByZero);
        }
        if R::HAS_FAST_DIVISION && a.len() >= LEAST_FOR_HALF_GCD {
            let [gcd, inverse, _] = self.extended_gcd(a, modulus)?;
            return if gcd.len() == 1 { Ok(inverse) } else { Err(Fault::ZeroDivisor) };
        }
        let mut pair = self.start([modulus, a], &[1]);
        while let Some(lead) = pair.remainders[1].last() {
            // Over the rationals, monic remainders have much shorter coefficients than the plain ones.
            let inverse = self.invert_coefficient(lead)?;
            for own in [&mut pair.remainders[1], &mut pair.cofactors[0][1]] {
                self.scale(own, &inverse)?;
                self.budget.count(own.iter().map(|c| self.base.cost(c)).sum())?;
            }
            if pair.remainders[1].len() == 1 {
                return Ok(take(&mut pair.cofactors[0][1]));
            }
            self.step(&mut pair)?;
        }
        Err(Fault::ZeroDivisor)
    }

    /// Rational function reconstruction: the first numerator and denominator in Euclid's algorithm
    /// whose quotient is congruent to `residue`, and whose numbers of coefficients `are_short`.
    pub fn fraction(
        self,
        residue: DensePoly<R>,
        modulus: &[R::Element],
        are_short: &dyn Fn(usize, usize) -> bool,
    ) -> Result<Option<[DensePoly<R>; 2]>> {
        let mut pair = self.start([modulus.to_vec(), residue], &[1]);
        while !are_short(pair.remainders[1].len(), pair.cofactors[0][1].len()) {
            if pair.remainders[1].is_empty() {
                return Ok(None);
            }
            self.step(&mut pair)?;
        }
        Ok(Some([take(&mut pair.remainders[1]), take(&mut pair.cofactors[0][1])]))
    }

    /// The start of the algorithm, with cofactors for the inputs at the positions `followed`.
    fn start(self, remainders: [DensePoly<R>; 2], followed: &[usize]) -> RemainderPair<R> {
        let mut cofactors = vec![[Vec::new(), Vec::new()]; followed.len()];
        for (own, &input) in cofactors.iter_mut().zip(followed) {
            own[input].push(self.base.one());
        }
        RemainderPair { remainders, cofactors }
    }

    /// One division. The second remainder is not zero.
    fn step(self, pair: &mut RemainderPair<R>) -> Result<()> {
        let [a, b] = &mut pair.remainders;
        if a.len() >= b.len() {
            self.divide_in_place(a, b)?;
            let quotient = &mut a[b.len() - 1..];
            quotient.iter_mut().for_each(|c| *c = self.base.negate(c));
            for [earlier, later] in &mut pair.cofactors {
                self.add_product(earlier, quotient, later)?;
            }
            a.truncate(b.len() - 1);
            self.trim(a);
        }
        swap(a, b);
        pair.cofactors.iter_mut().for_each(|own| own.swap(0, 1));
        Ok(())
    }

    /// One division, and for long polynomials all further ones that halve the degree.
    fn advance(self, pair: &mut RemainderPair<R>) -> Result<()> {
        self.step(pair)?;
        if R::HAS_FAST_DIVISION && pair.remainders[1].len() >= LEAST_FOR_HALF_GCD {
            self.halve(pair)?;
        }
        Ok(())
    }

    /// Takes steps until the second remainder has at most half as many coefficients as the first,
    /// which is the longer, has now.
    fn halve(self, pair: &mut RemainderPair<R>) -> Result<()> {
        let start = pair.remainders[0].len();
        let target = start / 2;
        while pair.remainders[1].len() > target {
            // The steps that lower the degree by k depend on the leading 2k + 1 coefficients alone.
            let length = pair.remainders[0].len();
            let shift = length - (2 * (length - target) - 1).min(start - target);
            if start >= LEAST_TO_RECURSE && pair.remainders[1].len() > shift {
                let mut head =
                    self.start(pair.remainders.each_ref().map(|r| r[shift..].to_vec()), &[0, 1]);
                self.halve(&mut head)?;
                pair.remainders.iter_mut().for_each(|r| r.truncate(shift));
                for own in pair.cofactors.iter_mut().chain([&mut pair.remainders]) {
                    *own = self.repeat_steps(&head, own)?;
                }
                for (low, high) in pair.remainders.iter_mut().zip(&head.remainders) {
                    self.add_shifted(low, high, shift)?;
                    self.trim(low);
                }
            }
            if pair.remainders[1].len() > target {
                self.step(pair)?;
            }
        }
        Ok(())
    }

    /// What the steps that led to `head` make of two other polynomials.
    fn repeat_steps(
        self,
        head: &RemainderPair<R>,
        inputs: &[DensePoly<R>; 2],
    ) -> Result<[DensePoly<R>; 2]> {
        let mut outputs = [Vec::new(), Vec::new()];
        for (input, factors) in inputs.iter().zip(&head.cofactors) {
            for (output, factor) in outputs.iter_mut().zip(factors) {
                self.add_product(output, input, factor)?;
            }
        }
        Ok(outputs)
    }

    /// Euclid's algorithm with pseudo-remainders, which in a field are multiples of the remainders.
    fn gcd_without_inverses(self, [mut a, mut b]: [DensePoly<R>; 2]) -> Result<DensePoly<R>> {
        let mut meter = Meter::new(self.budget);
        while let [tail @ .., lead] = &b[..]
            && !tail.is_empty()
        {
            while let Some(shift) = a.len().checked_sub(b.len())
                && let Some(top) = a.pop()
            {
                self.scale(&mut a, lead)?;
                self.base.add_scaled(
                    &mut a[shift..],
                    &self.base.negate(&top),
                    tail,
                    self.budget,
                )?;
                meter.step(self.base.work_of_products(a.len() + b.len(), lead))?;
            }
            self.trim(&mut a);
            swap(&mut a, &mut b);
        }
        meter.finish()?;
        Ok(if b.is_empty() { a } else { b })
    }
}
