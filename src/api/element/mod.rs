//! Single polynomials, operators and vectors, for a host that computes with them one operation at a time.
//!
//! An [`Element`] is an immutable value. Unlike a list it has no marks, and a list that takes it assumes only that its
//! denominators do not vanish.
//!
//! A loop that adds short polynomials to a long one would copy the long one each time. So an element is a stack of
//! summands whose lengths grow geometrically, as in Yan's geobuckets (1998), and a sum shares the long summands of its
//! operand. The summands are added up when the terms are first needed.
//!
//! | Part | Job |
//! |---|---|
//! | `value` | the two forms of a summand, and the way between them and lists |
//! | `arithmetic` | sums, products, powers and exact quotients |
//! | `calculus` | derivatives and substitution |
//! | `effort` | the budget of an operation, which a short one never starts |

mod arithmetic;
mod calculus;
mod effort;
mod value;

use std::borrow::Cow;
use std::sync::Arc;

use dashu_int::IBig;
pub use effort::Effort;
use once_cell::race::OnceBox;
use value::{Terms, Value};

use super::{ListReader, Polynomials, Power, Result, Ring, Scalar, bad_input};
use crate::field::CommutativeRing;

/// A polynomial, an operator or a vector of a [`Ring`]. Clones are cheap.
#[derive(Clone)]
pub struct Element {
    ring: Ring,
    top: Arc<Summand>,
}

/// A summand of an element, with the longer ones below it.
struct Summand {
    value: Value,
    below: Option<Arc<Summand>>,
    /// The sum of this summand and all below it, once that has been needed.
    total: OnceBox<Value>,
}

impl Element {
    fn on(below: Option<Arc<Summand>>, ring: &Ring, value: Value) -> Self {
        Self { ring: ring.clone(), top: Arc::new(Summand { value, below, total: OnceBox::new() }) }
    }

    fn new(ring: &Ring, value: Value) -> Self {
        Self::on(None, ring, value)
    }

    fn summands(&self) -> impl Iterator<Item = &Summand> {
        std::iter::successors(Some(&*self.top), |summand| summand.below.as_deref())
    }

    fn value(&self, effort: &Effort) -> Result<&Value> {
        let Some(second) = &self.top.below else { return Ok(&self.top.value) };
        self.top.total.get_or_try_init(|| {
            let mut total = self.top.value.sum(&second.value, &self.ring, effort)?;
            for summand in self.summands().skip(2) {
                total = total.sum(&summand.value, &self.ring, effort)?;
            }
            Ok(Box::new(total))
        })
    }

    fn terms(&self, effort: &Effort) -> Result<Terms> {
        self.value(effort)?.terms(&self.ring, effort.budget())
    }

    fn of_terms(ring: &Ring, terms: Terms, effort: &Effort) -> Result<Self> {
        Ok(Self::new(ring, Value::of_terms(ring, terms, effort.budget())?))
    }

    fn constant(ring: &Ring, c: Scalar, effort: &Effort) -> Result<Self> {
        if ring.rank() > 0 && !ring.field().is_zero(&c) {
            return Err(bad_input!("the only number in a free module is 0"));
        }
        Ok(Self::new(ring, Value::constant(ring, c, effort)?))
    }

    /// An integer or a fraction in decimal, such as `-3/4`.
    pub fn number(ring: &Ring, text: &str, effort: &Effort) -> Result<Self> {
        let integer = |digits: &str| {
            digits
                .parse::<IBig>()
                .map_err(|_| bad_input!("this is no integer or fraction in decimal"))
        };
        let c = match text.split_once('/') {
            None => ring.field().integer(&integer(text)?),
            Some((above, below)) => {
                ring.field().fraction(&integer(above)?, &integer(below)?, effort.budget())?
            }
        };
        Self::constant(ring, c, effort)
    }

    /// The member of the `list` at this `position`.
    pub fn member(list: &Polynomials, position: usize, effort: &Effort) -> Result<Self> {
        ListReader(list).require(position)?;
        Ok(Self::new(&list.ring, Value::member(list, position, effort.budget())?))
    }

    /// Appends the element to a list.
    pub fn push_to(&self, list: &mut Polynomials, effort: &Effort) -> Result<()> {
        self.in_ring(&list.ring, effort)?.value(effort)?.push_to(list, effort.budget())?;
        list.assume_defined(list.len() - 1, effort.budget())
    }

    /// The list whose only member this is. The list assumes nothing.
    pub fn alone(&self, effort: &Effort) -> Result<Polynomials> {
        let mut list = Polynomials::new(&self.ring);
        self.value(effort)?.push_to(&mut list, effort.budget())?;
        Ok(list)
    }

    /// The same element in `ring`, which may differ from its own in the ordering and in how its rules were written.
    fn in_ring(&self, ring: &Ring, effort: &Effort) -> Result<Cow<'_, Self>> {
        if self.ring == *ring {
            Ok(Cow::Borrowed(self))
        } else if self.ring.kind() == ring.kind() && self.ring.to_string() == ring.to_string() {
            Self::of_terms(ring, self.terms(effort)?, effort).map(Cow::Owned)
        } else {
            Err(bad_input!("the polynomials belong to different rings"))
        }
    }

    /// The number of terms, which is 0 for zero.
    pub fn term_count(&self, effort: &Effort) -> Result<usize> {
        Ok(self.value(effort)?.len())
    }

    pub fn equals(&self, other: &Self, effort: &Effort) -> Result<bool> {
        let other = other.in_ring(&self.ring, effort)?;
        Ok(self.value(effort)?.equals(other.value(effort)?))
    }

    /// The degree in one `variable`, or else the total degree. Zero has none.
    pub fn degree(&self, variable: Option<&str>, effort: &Effort) -> Result<Option<u32>> {
        let counted = match variable {
            Some(name) => self.ring.position(name).map(|position| position..position + 1)?,
            None => 0..self.ring.variables().len(),
        };
        let degree = |(powers, _): &(Vec<Power>, Scalar)| {
            let powers = powers.iter().filter(|power| counted.contains(&(power.variable as usize)));
            powers.map(|power| power.exponent).sum()
        };
        Ok(self.terms(effort)?.iter().map(degree).max())
    }

    /// The coefficient of a `monomial`, as a constant of the algebra.
    pub fn coefficient(&self, monomial: &Self, effort: &Effort) -> Result<Self> {
        let field = self.ring.field();
        let powers = match &monomial.in_ring(&self.ring, effort)?.terms(effort)?[..] {
            [(powers, c)] if *c == field.one() => powers.clone(),
            _ => return Err(bad_input!("a monomial has one term, whose coefficient is 1")),
        };
        let c = self.value(effort)?.coefficient(&self.ring, &powers, effort.budget());
        Self::constant(&self.algebra()?, c.unwrap_or_else(|| field.zero()), effort)
    }

    /// The coefficients and the monomials of the greatest terms, of which there are at most `most`.
    pub fn split(&self, most: usize, effort: &Effort) -> Result<[Polynomials; 2]> {
        let list = self.alone(effort)?;
        let algebra = self.algebra()?;
        let mut coefficients = Polynomials::new(&algebra);
        let mut monomials = Polynomials::new(&self.ring);
        for (powers, c) in value::terms_of_member(&list.system, 0, most, effort.budget())? {
            Self::constant(&algebra, c, effort)?.push_to(&mut coefficients, effort)?;
            let monomial = vec![(powers, self.ring.field().one())];
            value::push_terms(&mut monomials.system, monomial, effort.budget())?;
        }
        Ok([coefficients, monomials])
    }

    /// The ring itself, or for a free module the algebra in which the entries of its vectors lie.
    fn algebra(&self) -> Result<Ring> {
        if self.ring.rank() == 0 { Ok(self.ring.clone()) } else { self.ring.free_module(0) }
    }
}
