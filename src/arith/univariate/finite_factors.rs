//! Roots and irreducible factors of a polynomial over GF(q), by the method of Cantor and Zassenhaus (1981).
//!
//! The polynomial `x^(q^d) - x` is the product of the irreducible ones whose degrees divide `d`. So gcds with it
//! sort the factors by degree. Among factors of one degree, a random remainder is a square modulo about half, and
//! a further gcd parts those from the others. In characteristic 2 the trace takes the place of the squares.

use dashu_base::BitTest;
use dashu_int::UBig;

use super::quotient_ring::QuotientRing;
use super::{DensePoly, Univariate};
use crate::arith::CommutativeRing;
use crate::run::Result;

/// The degrees are tried in runs, each of which takes one gcd unless it has a factor.
const DEGREES_IN_A_RUN: usize = 16;

impl<R: CommutativeRing> Univariate<'_, R> {
    /// The product of the distinct linear factors of a polynomial that is not constant.
    pub fn linear_part(self, a: &[R::Element], q: &UBig) -> Result<DensePoly<R>> {
        let frobenius = self.power_modulo(self.variable(), q, a)?;
        self.gcd(a.to_vec(), self.subtract(&frobenius, &self.variable())?)
    }

    /// The roots of a product of distinct linear factors. The elements that `draw` gives must vary enough to tell
    /// them apart, and decide the order of the roots.
    pub fn roots(
        self,
        a: DensePoly<R>,
        q: &UBig,
        draw: &mut dyn FnMut() -> R::Element,
    ) -> Result<Vec<R::Element>> {
        let factors = self.equal_degree_factors(a, 1, q, draw)?;
        Ok(factors.iter().map(|factor| self.base.negate(&factor[0])).collect())
    }

    /// The monic irreducible factors of a monic squarefree polynomial, ascending by degree.
    pub fn irreducible_factors(
        self,
        mut a: DensePoly<R>,
        q: &UBig,
        draw: &mut dyn FnMut() -> R::Element,
    ) -> Result<Vec<DensePoly<R>>> {
        let mut factors = Vec::new();
        let ring = self.modulo(a.clone())?;
        let mut conjugate = ring.class_of(self.variable(), self.budget)?;
        let frobenius = FrobeniusMap::new(self, &ring, a.len() - 1, q)?;
        let mut degree = 0;
        while 2 * (degree + 1) < a.len() {
            let mut differences = Vec::new();
            let mut product = ring.one();
            for _ in 0..DEGREES_IN_A_RUN.min(a.len() / 2 - degree) {
                conjugate = frobenius.image(&conjugate)?;
                let difference = self.subtract(&conjugate, &self.variable())?;
                product = ring.multiply(&product, &difference, self.budget)?;
                differences.push(difference);
            }
            let mut of_run = self.gcd(a.clone(), product)?;
            a = self.quotient(a, &of_run)?;
            for difference in differences {
                degree += 1;
                let part = self.gcd(of_run.clone(), difference)?;
                of_run = self.quotient(of_run, &part)?;
                factors.extend(self.equal_degree_factors(part, degree, q, draw)?);
            }
        }
        factors.extend((a.len() > 1).then_some(a));
        Ok(factors)
    }

    /// The monic factors of a product of distinct irreducible polynomials that all have this `degree`.
    fn equal_degree_factors(
        self,
        a: DensePoly<R>,
        degree: usize,
        q: &UBig,
        draw: &mut dyn FnMut() -> R::Element,
    ) -> Result<Vec<DensePoly<R>>> {
        let size = q.pow(degree);
        let mut irreducible = Vec::new();
        let mut products = vec![a];
        while let Some(product) = products.pop() {
            if product.len() <= degree + 1 {
                irreducible.extend(Some(self.monic(product)?).filter(|factor| factor.len() > 1));
                continue;
            }
            let character = if q.bit(0) {
                let mut random = Vec::from_iter((0..2 * degree - 1).map(|_| draw()));
                random.push(self.base.one());
                self.subtract(
                    &self.power_modulo(random, &(&size >> 1), &product)?,
                    &[self.base.one()],
                )?
            } else {
                let random = self.trimmed((0..2 * degree).map(|_| draw()).collect());
                self.trace_to_bits(random, size.bit_len() - 1, &product)?
            };
            let half = self.gcd(product.clone(), character)?;
            let others = self.quotient(product, &half)?;
            products.extend([half, others]);
        }
        Ok(irreducible)
    }

    /// The trace from GF(2^k) to GF(2), applied to `a` modulo each factor of the `modulus`.
    fn trace_to_bits(
        self,
        mut a: DensePoly<R>,
        k: usize,
        modulus: &[R::Element],
    ) -> Result<DensePoly<R>> {
        let ring = self.modulo(modulus.to_vec())?;
        let mut trace = a.clone();
        for _ in 1..k {
            a = ring.multiply(&a, &a, self.budget)?;
            trace = self.add(&trace, &a)?;
        }
        Ok(trace)
    }

    /// The remainder of `a^exponent` by a `modulus` that is not constant.
    pub fn power_modulo(
        self,
        a: DensePoly<R>,
        exponent: &UBig,
        modulus: &[R::Element],
    ) -> Result<DensePoly<R>> {
        let ring = self.modulo(modulus.to_vec())?;
        ring.power(&ring.class_of(a, self.budget)?, exponent, self.budget)
    }
}

/// The map `a -> a^q` modulo a polynomial. It is also the substitution of `x^q` for `x`, which takes fewer products
/// than a power if `q` is large (Brent and Kung, 1978).
struct FrobeniusMap<'a, R: CommutativeRing> {
    polynomials: Univariate<'a, R>,
    ring: &'a QuotientRing<'a, R>,
    q: &'a UBig,
    /// The first powers of `x^q`, each padded to the degree of the modulus. There are none if `q` is small.
    powers: Vec<DensePoly<R>>,
}

impl<'a, R: CommutativeRing> FrobeniusMap<'a, R> {
    fn new(
        polynomials: Univariate<'a, R>,
        ring: &'a QuotientRing<'a, R>,
        degree: usize,
        q: &'a UBig,
    ) -> Result<Self> {
        /// With this many times the square root of the degree as powers, a substitution needs few products.
        const POWERS_PER_ROOT: usize = 8;
        /// The sums of the powers cost about as much as this many products modulo the polynomial.
        const COST_OF_THE_SUMS: usize = 4;
        let budget = polynomials.budget;
        let count = degree.min(POWERS_PER_ROOT * degree.isqrt());
        let mut powers = Vec::new();
        if q.bit_len() > COST_OF_THE_SUMS + degree / count {
            budget.reserve(count * degree * size_of::<R::Element>())?;
            let image = ring.power(&ring.class_of(polynomials.variable(), budget)?, q, budget)?;
            powers = ring.powers(&image, count, budget)?;
            powers.iter_mut().for_each(|power| power.resize(degree, polynomials.base.zero()));
        }
        Ok(Self { polynomials, ring, q, powers })
    }

    fn image(&self, a: &DensePoly<R>) -> Result<DensePoly<R>> {
        let Univariate { base, budget } = self.polynomials;
        let Some((stride, powers)) = self.powers.split_last() else {
            return self.ring.power(a, self.q, budget);
        };
        let mut image = Vec::new();
        for part in a.chunks(powers.len()).rev() {
            image = self.ring.multiply(&image, stride, budget)?;
            image.resize(stride.len(), base.zero());
            let terms = Vec::from_iter(part.iter().cloned().zip(powers.iter().map(Vec::as_slice)));
            base.add_rows(&mut image, &terms, budget)?;
        }
        Ok(self.polynomials.trimmed(image))
    }
}
