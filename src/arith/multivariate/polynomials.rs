//! The ring of sparse polynomials in the parameters.
//!
//! A polynomial has packed exponents as long as all its monomials fit, and lists otherwise. Each
//! operation here chooses the form, and leaves the work to the arithmetic on lists of terms.

use std::borrow::Cow;

use dashu_int::IBig;

use super::Gcds;
use super::exponents::{HIGHEST_POWER, List, Lists, Monomials, PackedExponents};
use super::numbers::Numbers;
use super::sparse::{TermArithmetic, WORK_OF_A_CALL, WORK_OF_A_TERM};
use crate::arith::{CommutativeRing, GcdDomain};
use crate::run::{Budget, Fault, Result, bad_input, pages};

/// A polynomial as its nonzero terms, descending.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Multivariate<C> {
    Packed(Vec<(u128, C)>),
    /// This form is used only if some monomial cannot be packed.
    Listed(Vec<(List, C)>),
}

use Multivariate::{Listed, Packed};

impl<C> Default for Multivariate<C> {
    fn default() -> Self {
        Packed(Vec::new())
    }
}

impl<C> Multivariate<C> {
    pub fn len(&self) -> usize {
        match self {
            Packed(terms) => terms.len(),
            Listed(terms) => terms.len(),
        }
    }

    pub fn is_zero(&self) -> bool {
        self.len() == 0
    }

    pub fn is_constant(&self) -> bool {
        matches!(self, Packed(terms) if terms.first().is_none_or(|(m, _)| *m == 0))
    }

    pub fn coefficients(&self) -> impl Iterator<Item = &C> + Clone {
        let (packed, listed): (&[_], &[_]) = match self {
            Packed(terms) => (terms, &[]),
            Listed(terms) => (&[], terms),
        };
        packed.iter().map(|(_, c)| c).chain(listed.iter().map(|(_, c)| c))
    }

    /// The polynomial with the `image` of each coefficient in its place. No image may be zero.
    pub fn mapped<D>(&self, image: &mut dyn FnMut(&C) -> Result<D>) -> Result<Multivariate<D>> {
        fn terms<K: Clone, C, D>(
            own: &[(K, C)],
            image: &mut dyn FnMut(&C) -> Result<D>,
        ) -> Result<Vec<(K, D)>> {
            let mut terms = Vec::with_capacity(own.len());
            pages::prefer_huge(&mut terms);
            for (m, c) in own {
                terms.push((m.clone(), image(c)?));
            }
            Ok(terms)
        }
        match self {
            Packed(own) => terms(own, image).map(Packed),
            Listed(own) => terms(own, image).map(Listed),
        }
    }

    /// The leading coefficient of a nonzero polynomial.
    pub fn lead(&self) -> &C {
        match self {
            Packed(terms) => &terms[0].1,
            Listed(terms) => &terms[0].1,
        }
    }
}

pub type SparsePoly<N> = Multivariate<<N as CommutativeRing>::Element>;

/// The ring of polynomials in so many parameters, with the budget that its arithmetic answers to.
///
/// A polynomial is *normalised* if its leading coefficient is 1, or a positive integer.
#[derive(Clone, Copy)]
pub struct MultivariateRing<'a, N> {
    pub numbers: N,
    pub parameters: usize,
    pub budget: &'a Budget,
}

impl<'a, N: Numbers> MultivariateRing<'a, N> {
    fn with<M>(self, monomials: M) -> TermArithmetic<'a, M, N> {
        let Self { numbers, parameters, budget } = self;
        TermArithmetic { monomials, numbers, parameters, budget }
    }

    fn packed(self) -> TermArithmetic<'a, PackedExponents, N> {
        self.with(PackedExponents::new(self.parameters))
    }

    fn listed(self) -> TermArithmetic<'a, Lists, N> {
        self.with(Lists)
    }

    fn lists(self, a: &SparsePoly<N>) -> Cow<'_, [(List, N::Element)]> {
        let packed = self.packed();
        let list = |m| Lists.pack(&Vec::from_iter(packed.exponents(m))).unwrap_or_default();
        match a {
            Packed(terms) => terms.iter().map(|(m, c)| (list(m), c.clone())).collect(),
            Listed(terms) => Cow::Borrowed(terms),
        }
    }

    fn of_lists(self, terms: Vec<(List, N::Element)>) -> SparsePoly<N> {
        let packing = self.packed().monomials;
        let key = |m| packing.pack(&Vec::from_iter(self.listed().exponents(m)));
        match terms.iter().map(|(m, _)| key(m)).collect::<Option<Vec<_>>>() {
            Some(keys) => Packed(keys.into_iter().zip(terms).map(|(m, (_, c))| (m, c)).collect()),
            None => Listed(terms),
        }
    }

    pub fn constant(self, c: N::Element) -> SparsePoly<N> {
        Packed(if self.numbers.is_zero(&c) { Vec::new() } else { vec![(0, c)] })
    }

    pub fn one(self) -> SparsePoly<N> {
        self.constant(self.numbers.one())
    }

    pub fn is_one(self, a: &SparsePoly<N>) -> bool {
        matches!(a, Packed(terms) if matches!(&terms[..], [(0, c)] if *c == self.numbers.one()))
    }

    /// The sum of terms that come in any order, and may repeat or vanish.
    pub fn of_terms(
        self,
        exponents: &[impl AsRef<[u32]>],
        coefficients: Vec<N::Element>,
    ) -> Result<SparsePoly<N>> {
        let packed = self.packed();
        let keys = exponents.iter().map(|m| packed.monomials.pack(m.as_ref()));
        if let Some(keys) = keys.collect::<Option<Vec<_>>>() {
            return packed.collected(keys.into_iter().zip(coefficients).collect()).map(Packed);
        }
        let lists = exponents.iter().map(|m| Lists.pack(m.as_ref()).unwrap_or_default());
        Ok(self.of_lists(self.listed().collected(lists.zip(coefficients).collect())?))
    }

    /// A polynomial of one term. The exponents may stop short of the last parameters.
    pub fn term(self, c: N::Element, exponents: &[u32]) -> SparsePoly<N> {
        match self.packed().monomials.pack(exponents) {
            _ if self.numbers.is_zero(&c) => Packed(Vec::new()),
            Some(key) => Packed(vec![(key, c)]),
            None => Listed(vec![(Lists.pack(exponents).unwrap_or_default(), c)]),
        }
    }

    /// The exponent of one parameter in each term.
    pub fn exponents(self, a: &SparsePoly<N>, parameter: usize) -> Vec<u32> {
        let packing = self.packed().monomials;
        match a {
            Packed(terms) => terms.iter().map(|(m, _)| packing.exponent(m, parameter)).collect(),
            Listed(terms) => terms.iter().map(|(m, _)| Lists.exponent(m, parameter)).collect(),
        }
    }

    /// The exponent vector of each term.
    pub fn monomials(self, a: &SparsePoly<N>) -> Vec<Vec<u32>> {
        match a {
            Packed(terms) => {
                terms.iter().map(|(m, _)| self.packed().exponents(m).collect()).collect()
            }
            Listed(terms) => {
                terms.iter().map(|(m, _)| self.listed().exponents(m).collect()).collect()
            }
        }
    }

    /// The coefficient of the monomial with these `exponents`, unless it is zero.
    pub fn coefficient<'p>(
        self,
        a: &'p SparsePoly<N>,
        exponents: &[u32],
    ) -> Option<&'p N::Element> {
        fn find<K: Ord, C>(terms: &[(K, C)], key: K) -> Option<&C> {
            Some(&terms[terms.binary_search_by(|(m, _)| key.cmp(m)).ok()?].1)
        }
        match a {
            Packed(terms) => find(terms, self.packed().monomials.pack(exponents)?),
            Listed(terms) => find(terms, Lists.pack(exponents)?),
        }
    }

    /// The degree in each parameter.
    pub fn degrees(self, a: &SparsePoly<N>) -> Vec<u32> {
        match a {
            Packed(terms) => self.packed().exponents(&self.packed().degrees(terms)).collect(),
            Listed(terms) => self.listed().exponents(&self.listed().degrees(terms)).collect(),
        }
    }

    pub fn leading_term(self, a: &SparsePoly<N>) -> SparsePoly<N> {
        match a {
            Packed(terms) => Packed(terms[..1].to_vec()),
            Listed(terms) => self.of_lists(terms[..1].to_vec()),
        }
    }

    /// The normalised gcd of all terms of two nonzero polynomials.
    pub fn common_term(self, a: &SparsePoly<N>, b: &SparsePoly<N>) -> Result<SparsePoly<N>> {
        if let (Packed(a), Packed(b)) = (a, b) {
            return Ok(Packed(vec![self.packed().common_term(&[a, b])?]));
        }
        Ok(self.of_lists(vec![self.listed().common_term(&[&self.lists(a), &self.lists(b)])?]))
    }

    pub fn negated(self, mut a: SparsePoly<N>) -> SparsePoly<N> {
        match &mut a {
            Packed(terms) => terms.iter_mut().for_each(|(_, c)| *c = self.numbers.negate(c)),
            Listed(terms) => terms.iter_mut().for_each(|(_, c)| *c = self.numbers.negate(c)),
        }
        a
    }

    pub fn add(self, a: SparsePoly<N>, b: SparsePoly<N>) -> Result<SparsePoly<N>> {
        match (a, b) {
            (zero, other) | (other, zero) if zero.is_zero() => Ok(other),
            (Packed(a), Packed(b)) => self.packed().sum(a, b).map(Packed),
            (a, b) => {
                let [a, b] = [&a, &b].map(|p| self.lists(p).into_owned());
                self.count_lists(a.len() + b.len())?;
                Ok(self.of_lists(self.listed().sum(a, b)?))
            }
        }
    }

    /// Counts the further work of listed monomials, which cost more than the loops over terms count.
    fn count_lists(self, terms: usize) -> Result<()> {
        self.budget.count(4 * WORK_OF_A_TERM * terms)
    }

    pub fn multiply(self, a: &SparsePoly<N>, b: &SparsePoly<N>) -> Result<SparsePoly<N>> {
        self.sum_of_products(&[[a, b]])
    }

    pub fn sum_of_products(self, pairs: &[[&SparsePoly<N>; 2]]) -> Result<SparsePoly<N>> {
        self.budget.count(WORK_OF_A_CALL)?;
        let nonzero = pairs.iter().filter(|[a, b]| !a.is_zero() && !b.is_zero());
        let pairs = nonzero.map(|&[a, b]| if a.len() <= b.len() { [a, b] } else { [b, a] });
        let packed = pairs.clone().map(|pair| match pair {
            [Packed(a), Packed(b)] => Some([&a[..], &b[..]]),
            _ => None,
        });
        if let Some(packed) = packed.collect::<Option<Vec<_>>>()
            && let Some(sum) = self.packed().sum_of_products(&packed)?
        {
            return Ok(Packed(sum));
        }
        self.count_lists(pairs.clone().map(|[a, b]| a.len() * b.len()).sum())?;
        let lists = Vec::from_iter(pairs.map(|pair| pair.map(|p| self.lists(p))));
        let lists = Vec::from_iter(lists.iter().map(|[a, b]| [&a[..], &b[..]]));
        match self.listed().sum_of_products(&lists)? {
            Some(product) => Ok(self.of_lists(product)),
            None => Err(bad_input!("a parameter's exponent is past the limit of {HIGHEST_POWER}")),
        }
    }

    pub fn scaled(self, a: SparsePoly<N>, factor: &N::Element) -> Result<SparsePoly<N>> {
        if *factor == self.numbers.one() {
            return Ok(a);
        }
        self.multiply(&a, &self.constant(factor.clone()))
    }

    /// The normalised associate of a nonzero polynomial.
    pub fn normalised(self, a: SparsePoly<N>) -> Result<SparsePoly<N>> {
        let unit = self.numbers.normaliser(a.lead(), self.budget)?;
        self.scaled(a, &unit)
    }

    /// `a / b` for a normalised `b`, if that is a polynomial.
    pub fn quotient(self, a: &SparsePoly<N>, b: &SparsePoly<N>) -> Result<Option<SparsePoly<N>>> {
        if a.is_zero() {
            return Ok(Some(Packed(Vec::new())));
        }
        if let (Packed(a), Packed(b)) = (a, b) {
            return Ok(self.packed().quotient(a, b)?.map(Packed));
        }
        self.count_lists(a.len() + b.len())?;
        let quotient = self.listed().quotient(&self.lists(a), &self.lists(b))?;
        Ok(quotient.map(|terms| self.of_lists(terms)))
    }

    /// `a / b` for a normalised `b` that is known to divide. Only zero divisors can make that fail.
    pub fn cancel(self, a: &SparsePoly<N>, b: &SparsePoly<N>) -> Result<SparsePoly<N>> {
        let quotient = self.quotient(a, b)?;
        quotient.ok_or(Fault::ZeroDivisor)
    }

    pub fn derivative(self, a: &SparsePoly<N>, by: usize) -> Result<SparsePoly<N>> {
        match a {
            Packed(terms) => self.packed().derivative(terms, by).map(Packed),
            Listed(terms) => Ok(self.of_lists(self.listed().derivative(terms, by)?)),
        }
    }
}

/// Sparse polynomials can be coefficients in turn, of a [`Univariate`](crate::arith::Univariate) or of
/// a matrix. The methods are the ring's own, with the caller's budget.
impl<N: Numbers> CommutativeRing for MultivariateRing<'_, N> {
    type Element = SparsePoly<N>;

    fn integer(&self, value: &IBig) -> SparsePoly<N> {
        self.constant(self.numbers.integer(value))
    }

    fn zero(&self) -> SparsePoly<N> {
        Multivariate::default()
    }

    fn is_zero(&self, a: &SparsePoly<N>) -> bool {
        a.is_zero()
    }

    fn negate(&self, a: &SparsePoly<N>) -> SparsePoly<N> {
        self.negated(a.clone())
    }

    fn add(&self, a: &SparsePoly<N>, b: &SparsePoly<N>, budget: &Budget) -> Result<SparsePoly<N>> {
        MultivariateRing { budget, ..*self }.add(a.clone(), b.clone())
    }

    fn multiply(
        &self,
        a: &SparsePoly<N>,
        b: &SparsePoly<N>,
        budget: &Budget,
    ) -> Result<SparsePoly<N>> {
        MultivariateRing { budget, ..*self }.multiply(a, b)
    }

    fn invert(&self, a: &SparsePoly<N>, budget: &Budget) -> Result<SparsePoly<N>> {
        match a.coefficients().next() {
            None => Err(Fault::DivisionByZero),
            Some(c) if a.is_constant() => Ok(self.constant(self.numbers.invert(c, budget)?)),
            Some(_) => Err(Fault::ZeroDivisor),
        }
    }

    fn work_of_products(&self, _: usize, _: &SparsePoly<N>) -> usize {
        0
    }
}

impl<N: Gcds> GcdDomain for MultivariateRing<'_, N> {
    fn normaliser(&self, a: &SparsePoly<N>, budget: &Budget) -> Result<SparsePoly<N>> {
        Ok(self.constant(self.numbers.normaliser(a.lead(), budget)?))
    }

    fn quotient(
        &self,
        a: SparsePoly<N>,
        b: &SparsePoly<N>,
        budget: &Budget,
    ) -> Result<Option<SparsePoly<N>>> {
        MultivariateRing { budget, ..*self }.quotient(&a, b)
    }

    fn content<'a>(
        &self,
        mut all: impl Iterator<Item = &'a SparsePoly<N>>,
        budget: &Budget,
    ) -> Result<SparsePoly<N>> {
        let ring = MultivariateRing { budget, ..*self };
        all.try_fold(Multivariate::default(), |content, a| ring.gcd(&content, a))
    }
}
