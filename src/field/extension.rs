//! Simple algebraic extensions: GF(q), cyclotomic fields and number fields.
//!
//! An element is a polynomial in the root, and its inverse comes from Euclid's algorithm. Nobody checks
//! that the modulus is irreducible: if it is not, an inversion meets a zero divisor and says so.

use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use super::finite::CompactExtension;
use super::notation::write_term;
use super::{AnyField, Field, FieldKind, Scalar, Stored};
use crate::arith::{CommutativeRing, Univariate};
use crate::run::{Budget, Fault, Result, bad_input};

/// A polynomial in the root: ascending coefficients, without trailing zeros.
type InRoot = Vec<Scalar>;

/// The field `base[t] / (modulus)`. An element is its remainder by the modulus.
#[derive(Clone, Debug)]
pub struct Extension {
    pub base: AnyField,
    /// The name of `t`.
    pub name: String,
    /// The monic polynomial of which `t` is a root.
    pub modulus: InRoot,
    /// Whether an element of the rationals counts as a rational number, with a sign. In GAP it
    /// does among cyclotomics, and does not in an `AlgebraicExtension`.
    pub shows_rationals: bool,
    /// The same ring in machine words, if it is finite and fits.
    compact: Option<CompactExtension>,
}

impl PartialEq for Extension {
    fn eq(&self, other: &Self) -> bool {
        self.base == other.base
            && self.name == other.name
            && self.modulus == other.modulus
            && self.shows_rationals == other.shows_rationals
    }
}

impl Extension {
    pub fn new(
        base: AnyField,
        name: &str,
        modulus: Vec<Scalar>,
        shows_rationals: bool,
        budget: &Budget,
    ) -> Result<Self> {
        let plain = Self::plain(base, name, modulus, budget)?;
        Ok(Self { shows_rationals, compact: CompactExtension::new(&plain, budget)?, ..plain })
    }

    /// The extension without a compact form, so that all its arithmetic is done on polynomials over the
    /// base.
    pub(super) fn plain(
        base: AnyField,
        name: &str,
        modulus: Vec<Scalar>,
        budget: &Budget,
    ) -> Result<Self> {
        let name = name.into();
        let mut extension =
            Self { base, name, modulus: Vec::new(), shows_rationals: false, compact: None };
        let modulus = extension.trimmed(modulus);
        if modulus.len() < 2 {
            return Err(bad_input!("the polynomial that defines the field is constant"));
        }
        extension.modulus = Univariate::new(&extension.base, budget).monic(modulus)?;
        Ok(extension)
    }

    pub fn compact(&self) -> Option<&CompactExtension> {
        self.compact.as_ref()
    }

    pub fn degree(&self) -> usize {
        self.modulus.len() - 1
    }

    /// The class of the polynomial with these ascending coefficients.
    pub fn class_of(&self, polynomial: Vec<Scalar>, budget: &Budget) -> Result<InRoot> {
        Univariate::new(&self.base, budget).remainder_by_monic(polynomial, &self.modulus)
    }

    /// The class of `t`.
    pub(super) fn root(&self) -> InRoot {
        match &self.modulus[..] {
            [constant, _] => self.trimmed(vec![self.base.negate(constant)]),
            _ => vec![self.base.zero(), self.base.one()],
        }
    }

    pub(super) fn trimmed(&self, mut polynomial: Vec<Scalar>) -> InRoot {
        while polynomial.pop_if(|c| self.base.is_zero(c)).is_some() {}
        polynomial
    }
}

impl CommutativeRing for Extension {
    type Element = InRoot;

    fn integer(&self, value: &IBig) -> InRoot {
        self.trimmed(vec![self.base.integer(value)])
    }

    fn zero(&self) -> InRoot {
        Vec::new()
    }

    fn is_zero(&self, a: &InRoot) -> bool {
        a.is_empty()
    }

    fn negate(&self, a: &InRoot) -> InRoot {
        a.iter().map(|c| self.base.negate(c)).collect()
    }

    fn add(&self, a: &InRoot, b: &InRoot, budget: &Budget) -> Result<InRoot> {
        Univariate::new(&self.base, budget).add(a, b)
    }

    fn multiply(&self, a: &InRoot, b: &InRoot, budget: &Budget) -> Result<InRoot> {
        if let Some(compact) = &self.compact {
            return compact.on_tower().product(a, b, budget);
        }
        let mut product = Vec::new();
        Univariate::new(&self.base, budget).add_product(&mut product, a, b)?;
        self.class_of(product, budget)
    }

    fn invert(&self, a: &InRoot, budget: &Budget) -> Result<InRoot> {
        if a.is_empty() {
            return Err(Fault::DivisionByZero);
        }
        if let Some(compact) = &self.compact {
            return compact.on_tower().inverse(a, budget);
        }
        Univariate::new(&self.base, budget).inverse_modulo(a.clone(), self.modulus.clone())
    }
}

impl Field for Extension {
    fn to_scalar(&self, a: &InRoot) -> Scalar {
        a.clone().into_scalar()
    }

    fn element(&self, scalar: Scalar) -> InRoot {
        InRoot::inside(&scalar).clone()
    }

    fn as_rational<'a>(&self, a: &'a InRoot) -> Option<&'a RBig> {
        match &a[..] {
            [constant] if self.shows_rationals => self.base.as_rational(constant),
            _ => None,
        }
    }
}

impl FieldKind for Extension {
    fn characteristic(&self) -> UBig {
        self.base.characteristic()
    }

    fn write(&self, a: &InRoot, out: &mut String) {
        let start = out.len();
        let mut power = String::new();
        for (i, c) in a.iter().enumerate().rev().filter(|(_, c)| !self.base.is_zero(c)) {
            power.clear();
            if i > 0 {
                power.push_str(&self.name);
            }
            if i > 1 {
                power.push('^');
                power.push_str(itoa::Buffer::new().format(i));
            }
            write_term(&self.base, c, &power, out.len() == start, out);
        }
        if out.len() == start {
            out.push('0');
        }
    }

    fn generators(&self) -> Vec<(&str, InRoot)> {
        let below = self.base.generators().into_iter();
        let below = below.map(|(name, c)| (name, self.trimmed(vec![c])));
        below.chain([(&self.name[..], self.root())]).collect()
    }
}
