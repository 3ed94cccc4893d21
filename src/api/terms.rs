//! Builds and reads polynomials term by term, without text.

use dashu_int::IBig;
use num_rational::BigRational;

use super::{AlgebraKind, Polynomials, Result, bad_input};
use crate::field::{CommutativeRing, Field, Scalar, integer};
use crate::monomial::{Monoid, Monomial, Power};
use crate::run::Budget;

/// A coefficient and a monomial.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Term {
    /// The coefficient. Modulo a prime p, it is an integer in `0..p`.
    pub coefficient: BigRational,
    /// The factors in order, each as the position of a variable and its exponent.
    pub powers: Vec<(usize, u32)>,
    /// In a free module, the entry of the vector that the term is in, from 0. Else 0.
    pub component: usize,
}

impl Polynomials {
    /// Appends the sum of `terms`, which may come in any order and repeat.
    pub fn push_terms(&mut self, terms: &[Term]) -> Result<()> {
        let field = self.ring.field().clone();
        let budget = &Budget::default();
        let mut builder = ListBuilder(self);
        let convert = |term: &Term| {
            let [numerator, denominator] =
                [term.coefficient.numer(), term.coefficient.denom()].map(integer::from_public);
            let m = builder.monomial(
                term.powers.iter().map(|&(variable, exponent)| (variable, exponent.into())),
                term.component,
            )?;
            Ok((m, field.fraction(&numerator, &denominator, budget)?))
        };
        let terms = terms.iter().map(convert).collect::<Result<_>>()?;
        builder.push(terms, budget)
    }

    /// The terms of the polynomial at `position`, greatest first.
    ///
    /// ```
    /// # use involutive::{AlgebraKind, Polynomials, Ring};
    /// let ring = Ring::new(AlgebraKind::Commutative, &["x", "y"], 0_u32)?;
    /// let terms = Polynomials::parse(&ring, "y + 3/4*x^2*y")?.terms(0)?;
    /// assert_eq!(terms[0].coefficient.to_string(), "3/4");
    /// assert_eq!(terms[0].powers, [(0, 2), (1, 1)]);
    /// # Ok::<(), involutive::Error>(())
    /// ```
    pub fn terms(&self, position: usize) -> Result<Vec<Term>> {
        let reader = ListReader(self);
        let convert = |(m, scalar): (Monomial, Scalar)| {
            let (numerator, denominator) = ListReader::fraction(scalar)?;
            let coefficient = BigRational::new_raw(
                integer::to_public(&numerator),
                integer::to_public(&denominator),
            );
            let (powers, component) = reader.monomial(m);
            Ok(Term {
                coefficient,
                powers: powers.iter().map(|p| (p.variable as usize, p.exponent)).collect(),
                component,
            })
        };
        reader.terms(position)?.into_iter().map(convert).collect()
    }
}

/// Appends to a list, for the front ends.
pub struct ListBuilder<'a>(pub &'a mut Polynomials);

impl ListBuilder<'_> {
    /// The product of `(variable, exponent)`s, in a `component` counted from 0.
    pub fn monomial(
        &mut self,
        powers: impl Iterator<Item = (usize, u64)>,
        component: usize,
    ) -> Result<Monomial> {
        let n = self.0.ring.variables().len();
        let check = |(variable, exponent): (usize, u64)| match u32::try_from(exponent) {
            _ if variable >= n => Err(bad_input!("a variable is out of range: the ring has {n}")),
            Ok(exponent) => Ok(Power { variable: variable as u32, exponent }),
            Err(_) => Err(bad_input!("the exponent {exponent} is past the limit of {}", i32::MAX)),
        };
        let mut powers: Vec<_> = powers.map(check).collect::<Result<_>>()?;
        let ring = &self.0.ring;
        if component >= ring.rank().max(1) {
            return Err(bad_input!("a component is out of range: the rank is {}", ring.rank()));
        }
        if !matches!(ring.kind(), AlgebraKind::Commutative | AlgebraKind::Free)
            && !powers.is_sorted_by_key(|p| p.variable)
        {
            return Err(bad_input!(
                "the factors of a term of this algebra must be in the order of the variables"
            ));
        }
        if ring.rank() > 0 {
            powers.push(Power::new(n, component as u32 + 1));
        }
        with_system!(&mut self.0.system, |system| Ok(system.algebra.monomials.intern(&powers)?))
    }

    /// Appends the sum of the `terms`, whose scalars belong to the ring's field.
    pub fn push(&mut self, terms: Vec<(Monomial, Scalar)>, budget: &Budget) -> Result<()> {
        with_system!(&mut self.0.system, |system| {
            let terms =
                terms.into_iter().map(|(m, c)| (m, system.algebra.field.element(c))).collect();
            system.polynomials.push(system.algebra.sum(terms, budget)?);
        });
        self.0.assume_defined(self.0.len() - 1, budget)
    }
}

/// Reads a list, for the front ends. Its monomials are numbered from 0.
#[derive(Clone, Copy)]
pub struct ListReader<'a>(pub &'a Polynomials);

impl ListReader<'_> {
    pub fn monomials(self) -> usize {
        with_system!(&self.0.system, |system| system.algebra.monomials.count())
    }

    /// The factors of `m`, and its component counted from 0.
    pub fn monomial(self, m: Monomial) -> (Vec<Power>, usize) {
        let mut powers =
            with_system!(&self.0.system, |system| system.algebra.monomials.powers_of(m));
        let unit = powers.pop_if(|last| last.variable as usize == self.0.ring.variables().len());
        (powers, unit.map_or(0, |unit| unit.exponent as usize - 1))
    }

    pub(super) fn require(self, position: usize) -> Result<()> {
        let len = self.0.len();
        if position < len {
            Ok(())
        } else {
            Err(bad_input!("there is no polynomial at position {position}: the list has {len}"))
        }
    }

    pub fn terms(self, position: usize) -> Result<Vec<(Monomial, Scalar)>> {
        self.require(position)?;
        Ok(with_system!(&self.0.system, |system| {
            system.polynomials[position]
                .terms()
                .map(|(m, c)| (m, system.algebra.field.to_scalar(c)))
                .collect()
        }))
    }

    /// The numerator and denominator of an element of a prime field.
    pub fn fraction(scalar: Scalar) -> Result<(IBig, IBig)> {
        match scalar {
            Scalar::Rational(c) => {
                let (numerator, denominator) = c.into_parts();
                Ok((numerator, denominator.into()))
            }
            Scalar::Residue(c) => Ok((c.into(), IBig::ONE)),
            _ => Err(bad_input!("the coefficients of this field have no form but text")),
        }
    }
}
