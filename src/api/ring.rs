use std::fmt;
use std::str::FromStr;
use std::sync::Arc;

use dashu_base::UnsignedAbs;
use num_bigint::BigUint;
use rustc_hash::FxHashSet;

use super::Ordering;
use super::typed::{AnySystem, Typed};
use crate::algebra::{Algebra, System};
use crate::division::{canonical, named};
use crate::field::{AnyField, Field, integer};
use crate::monomial::{Exponents, MOST_VARIABLES, Words};
use crate::run::{Error, Result, bad_input};
use crate::text::{Header, is_name};

named! {
    /// How the variables multiply.
    AlgebraKind, "algebra" {
        /// They commute.
        Commutative,
        /// They obey no law: monomials are words, and ideals are two-sided.
        Free,
    }
}

#[derive(Clone, Debug, PartialEq)]
struct Data {
    kind: AlgebraKind,
    variables: Vec<String>,
    field: AnyField,
    ordering: Ordering,
}

/// A polynomial ring or free algebra, with an ordering of its monomials. Clones are cheap.
#[derive(Clone, Debug, PartialEq)]
pub struct Ring(Arc<Data>);

impl Ring {
    /// The algebra over the rationals (characteristic 0) or a prime field. The first variable is
    /// the greatest, and the ordering is grevlex, or grlex in a free algebra.
    pub fn new(
        kind: AlgebraKind,
        variables: &[impl AsRef<str>],
        characteristic: impl Into<BigUint>,
    ) -> Result<Self> {
        let variables: Vec<_> = variables.iter().map(|name| name.as_ref().to_owned()).collect();
        let mut seen = FxHashSet::default();
        for name in &variables {
            if !is_name(name) {
                return Err(bad_input!("{name:?} is no name for a variable"));
            }
            if !seen.insert(name) {
                return Err(bad_input!("the variable \"{name}\" is listed twice"));
            }
        }
        let characteristic = integer::from_public(&characteristic.into().into()).unsigned_abs();
        Self::of_header(
            kind,
            Header { variables, field: AnyField::of_characteristic(characteristic)? },
        )
    }

    pub(super) fn of_header(
        kind: AlgebraKind,
        Header { variables, field }: Header,
    ) -> Result<Self> {
        Self::check_variables(variables.len())?;
        let is_free = kind == AlgebraKind::Free;
        let ordering =
            Ordering::parse(if is_free { "grlex" } else { "grevlex" }, &variables, is_free)?;
        Ok(Self(Arc::new(Data { kind, variables, field, ordering })))
    }

    /// A ring for a door that keeps the names to itself.
    pub(crate) fn unnamed(variables: usize, field: AnyField, ordering: Ordering) -> Self {
        let kind = if matches!(ordering, Ordering::Words(_)) {
            AlgebraKind::Free
        } else {
            AlgebraKind::Commutative
        };
        Self(Arc::new(Data {
            kind,
            variables: (1..=variables).map(|i| format!("x{i}")).collect(),
            field,
            ordering,
        }))
    }

    pub(crate) fn check_variables(count: usize) -> Result<()> {
        if !(1..=MOST_VARIABLES).contains(&count) {
            return Err(bad_input!("a ring has from 1 to {MOST_VARIABLES} variables, not {count}"));
        }
        Ok(())
    }

    /// The same ring under another ordering, such as `lex` or `grlex:z,y,x` (docs/orderings.md).
    pub fn ordered_by(&self, ordering: &str) -> Result<Self> {
        let ordering = Ordering::parse(ordering, self.variables(), self.is_free())?;
        Ok(Self(Arc::new(Data { ordering, ..Data::clone(&self.0) })))
    }

    /// How the variables multiply.
    pub fn kind(&self) -> AlgebraKind {
        self.0.kind
    }

    /// The names of the variables.
    pub fn variables(&self) -> &[String] {
        &self.0.variables
    }

    /// 0, or a prime.
    pub fn characteristic(&self) -> BigUint {
        integer::to_public(self.0.field.characteristic().as_ibig()).into_parts().1
    }

    pub(crate) fn field(&self) -> &AnyField {
        &self.0.field
    }

    pub(crate) fn is_free(&self) -> bool {
        self.0.kind == AlgebraKind::Free
    }

    pub(super) fn require_same(&self, other: &Self) -> Result<()> {
        if self == other {
            Ok(())
        } else {
            Err(bad_input!("the polynomials belong to different rings, or to different orderings"))
        }
    }

    pub(super) fn empty_system(&self) -> AnySystem {
        fn over<F: Field, M>(field: F, monomials: M) -> System<F, M> {
            System { algebra: Algebra { field, monomials }, polynomials: Vec::new() }
        }
        match (self.0.field.as_small_prime(), self.0.ordering.clone()) {
            (Some(field), Ordering::Exponents(ordering)) => {
                over(field, Exponents::new(ordering)).erased()
            }
            (Some(field), Ordering::Words(ordering)) => over(field, Words::new(ordering)).erased(),
            (None, Ordering::Exponents(ordering)) => {
                over(self.0.field.clone(), Exponents::new(ordering)).erased()
            }
            (None, Ordering::Words(ordering)) => {
                over(self.0.field.clone(), Words::new(ordering)).erased()
            }
        }
    }
}

/// The head of a system file.
impl fmt::Display for Ring {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "{}\n{}", self.variables().join(","), self.0.field.characteristic())
    }
}
