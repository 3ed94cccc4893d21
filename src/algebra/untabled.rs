//! Arithmetic on commutative polynomials that need no table of monomials.
//!
//! A table pays when many polynomials share their monomials, but making one costs more than a short sum does. An
//! [`Untabled`] polynomial carries its exponents itself, and ignores the ordering of its ring. Sums and short products
//! work on the elements of the field. A long product over the rationals or a prime of one word is formed on plain
//! integers, and by Kronecker's substitution if the factors are dense.

use dashu_base::BitTest;
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use crate::arith::integer::lcm;
use crate::arith::multivariate::{Multivariate, MultivariateRing, Numbers, SparsePoly};
use crate::arith::{CommutativeRing, Integers, Rationals, WordResidues};
use crate::field::functions::{Scalars, word, word_prime};
use crate::field::{AnyField, Field, Scalar, Stored};
use crate::monomial::check_degree;
use crate::run::{Budget, Result};

/// With fewer products of terms, converting the coefficients to integers does not pay.
const FEWEST_FOR_INTEGERS: usize = 48;
/// A coefficient of a dense product costs as much as this many products of terms with coefficients of one word.
const COST_OF_A_DENSE_TERM: usize = 128;
/// A product of terms with longer coefficients is at least this many times as slow, in comparison.
const HANDICAP_OF_LONG_TERMS: usize = 4;
/// A common denominator may have this many bits more than four times the longest denominator.
const SPARE_BITS: usize = 512;
/// Raising a number to a power takes up to this many times the memory of the result.
const COPIES_OF_A_POWER: usize = 8;

pub type Untabled = Multivariate<Scalar>;

/// A polynomial ring over any field, with the budget that its arithmetic answers to.
#[derive(Clone, Copy)]
pub struct UntabledRing<'a>(pub MultivariateRing<'a, Scalars<'a>>);

impl<'a> UntabledRing<'a> {
    pub fn new(field: &'a AnyField, variables: usize, budget: &'a Budget) -> Self {
        Self(MultivariateRing { numbers: Scalars { field }, parameters: variables, budget })
    }

    fn reserve(self, terms: usize) -> Result<()> {
        self.0.budget.reserve(terms.saturating_mul(size_of::<(u128, Scalar)>()))
    }

    pub fn copy(self, a: &Untabled) -> Result<Untabled> {
        self.reserve(a.len())?;
        Ok(a.clone())
    }

    pub fn sum(self, a: &Untabled, b: &Untabled) -> Result<Untabled> {
        self.reserve(2 * (a.len() + b.len()))?;
        self.0.add(a.clone(), b.clone())
    }

    /// The greatest sum of the exponents in a term.
    pub fn degree(self, a: &Untabled) -> u64 {
        self.0.monomials(a).iter().map(|exponents| total(exponents)).max().unwrap_or(0)
    }

    pub fn product(self, a: &Untabled, b: &Untabled) -> Result<Untabled> {
        let degrees = [a, b].map(|p| self.0.degrees(p));
        if check_degree(total(&degrees[0]) + total(&degrees[1])).is_err() {
            check_degree(self.degree(a) + self.degree(b))?;
        }
        if a.len().min(b.len()) <= 2 || a.len() * b.len() < FEWEST_FOR_INTEGERS {
            self.reserve(2 * a.len() * b.len())?;
            return self.0.multiply(a, b);
        }
        let MultivariateRing { numbers: Scalars { field }, parameters, budget } = self.0;
        if let Some(p) = word_prime(field) {
            let ring = MultivariateRing { numbers: WordResidues::new(p), parameters, budget };
            let [a, b] = [a, b].map(|p| p.mapped(&mut |c| Ok(word(c))));
            let product = long_product(ring, [&a?, &b?], &degrees)?;
            self.reserve(product.len())?;
            return product.mapped(&mut |&c| Ok(Scalar::Residue(c.into())));
        }
        if field.is_rationals()
            && let Some((a, below_a)) = over_common_denominator(a, budget)?
            && let Some((b, below_b)) = over_common_denominator(b, budget)?
        {
            let ring = MultivariateRing { numbers: Integers, parameters, budget };
            let product = long_product(ring, [&a, &b], &degrees)?;
            let below = below_a * below_b;
            self.reserve(product.len())?;
            let mut pace = budget.pace();
            return product.mapped(&mut |above| {
                pace.step(Integers.cost(above) * below.as_words().len())?;
                Ok(Scalar::Rational(match below.is_one() {
                    true => above.clone().into(),
                    false => Rationals::in_lowest_terms(above.clone(), below.clone(), budget)?,
                }))
            });
        }
        self.0.multiply(a, b)
    }

    /// A power of a polynomial that has one term.
    pub fn power_of_term(self, term: &Untabled, exponent: u32) -> Result<Untabled> {
        let MultivariateRing { numbers, budget, .. } = self.0;
        let mut exponents = self.0.degrees(term);
        check_degree(total(&exponents) * u64::from(exponent))?;
        exponents.iter_mut().for_each(|own| *own *= exponent);
        let mut c = term.lead().clone();
        if c != numbers.one() {
            if let Scalar::Rational(c) = &c {
                let bits = c.numerator().bit_len().max(c.denominator().bit_len()) - 1;
                budget.reserve(bits.saturating_mul(exponent as usize / 8 * COPIES_OF_A_POWER))?;
            }
            c = numbers.power(&c, &exponent.into(), budget)?;
        }
        Ok(self.0.term(c, &exponents))
    }

    /// Hands to `add` some polynomials whose sum is the power of `base`, which has several terms.
    ///
    /// With one term `t` split off, the binomial theorem needs only the powers of the rest. Those are far shorter than
    /// the powers of the base (Fateman, 1974).
    pub fn expand_power(
        self,
        base: &Untabled,
        exponent: u32,
        add: &mut dyn FnMut(Untabled) -> Result<()>,
    ) -> Result<()> {
        let MultivariateRing { numbers, budget, .. } = self.0;
        check_degree(self.degree(base) * u64::from(exponent))?;
        self.reserve(exponent as usize)?;
        let term = self.0.leading_term(base);
        let rest = self.sum(base, &self.0.negated(term.clone()))?;
        let powers_of_term = self.0.powers(&term, exponent as usize, budget)?;
        let mut power_of_rest = self.0.one();
        let mut binomial = IBig::ONE;
        for (k, power_of_term) in (0..).zip(powers_of_term.into_iter().rev()) {
            if k > 0 {
                power_of_rest = self.product(&power_of_rest, &rest)?;
                binomial = binomial * (exponent - k + 1) / k;
                budget.count(Integers.cost(&binomial))?;
            }
            let factor = self.0.scaled(power_of_term, &numbers.integer(&binomial))?;
            add(self.product(&power_of_rest, &factor)?)?;
        }
        Ok(())
    }

    /// `a / b` for a nonzero `b`, if that is a polynomial.
    pub fn quotient(self, a: &Untabled, b: &Untabled) -> Result<Option<Untabled>> {
        let inverse = self.0.constant(self.0.numbers.invert(b.lead(), self.0.budget)?);
        let scaled = self.product(a, &inverse)?;
        if b.is_constant() {
            return Ok(Some(scaled));
        }
        self.0.quotient(&scaled, &self.product(b, &inverse)?)
    }
}

fn total(exponents: &[u32]) -> u64 {
    exponents.iter().copied().map(u64::from).sum()
}

/// The numerator and the denominator of a polynomial over the rationals. The result is `None` if the denominators have
/// so little in common that every numerator would swell.
fn over_common_denominator(
    p: &Untabled,
    budget: &Budget,
) -> Result<Option<(SparsePoly<Integers>, UBig)>> {
    let denominators = p.coefficients().map(|c| RBig::inside(c).denominator());
    let longest = denominators.clone().map(UBig::bit_len).max().unwrap_or(0);
    let mut common = UBig::ONE;
    for denominator in denominators.filter(|denominator| !denominator.is_one()) {
        common = lcm([&common, denominator], budget)?;
        if common.bit_len() > 4 * longest + SPARE_BITS {
            return Ok(None);
        }
    }
    let numerator = p.mapped(&mut |c| {
        let c = RBig::inside(c);
        Integers.multiply(c.numerator(), &(&common / c.denominator()).into(), budget)
    })?;
    Ok(Some((numerator, common)))
}

/// The product of two `factors`, which have these `degrees` in each variable.
fn long_product<N: Numbers>(
    ring: MultivariateRing<N>,
    factors: [&SparsePoly<N>; 2],
    degrees: &[Vec<u32>; 2],
) -> Result<SparsePoly<N>> {
    let MultivariateRing { numbers, budget, .. } = ring;
    let [a, b] = factors;
    let sides =
        Vec::from_iter(degrees[0].iter().zip(&degrees[1]).map(|(d, e)| (d + e + 1) as usize));
    let places = sides.iter().fold(1_usize, |places, &side| places.saturating_mul(side));
    let is_long = a.coefficients().chain(b.coefficients()).any(|c| N::short(c) == 0);
    let handicap = if is_long { HANDICAP_OF_LONG_TERMS } else { 1 };
    if places.saturating_mul(COST_OF_A_DENSE_TERM) > a.len() * b.len() * handicap {
        return ring.multiply(a, b);
    }
    // The exponents of a monomial are the digits of its place, and `sides` are their bases.
    budget.reserve(2 * places * size_of::<N::Element>())?;
    let [a, b] = factors.map(|p| {
        let mut dense = Vec::new();
        for (exponents, c) in ring.monomials(p).iter().zip(p.coefficients()) {
            let digits = exponents.iter().zip(&sides).rev();
            let place = digits.fold(0, |place, (&digit, side)| place * side + digit as usize);
            dense.resize(dense.len().max(place + 1), numbers.zero());
            dense[place] = c.clone();
        }
        dense
    });
    let mut monomials = Vec::new();
    let mut coefficients = Vec::new();
    for (mut place, c) in numbers.polynomial_product(&a, &b, budget)?.into_iter().enumerate() {
        budget.check_at(place)?;
        if !numbers.is_zero(&c) {
            let digit = |side: &usize| {
                let digit = place % side;
                place /= side;
                digit as u32
            };
            monomials.push(Vec::from_iter(sides.iter().map(digit)));
            coefficients.push(c);
        }
    }
    ring.of_terms(&monomials, coefficients)
}
