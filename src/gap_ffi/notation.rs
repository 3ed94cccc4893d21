//! Converts lists of polynomials to and from the form in which GAP writes them. gap/conversion/lists.gi is the
//! other end.

use std::cmp::Reverse;

use rustc_hash::FxHashMap;

use super::scalars;
use super::value::{GapValue, malformed, record};
use crate::api::{
    CommutativeRing, Field, ListBuilder, ListReader, Polynomials, Power, Result, Ring, Scalar,
    bad_input,
};
use crate::run::{Budget, parallel};

/// The bytes for an entry of a list in GAP.
pub const GAP_ENTRY: usize = size_of::<usize>();

/// An indeterminate of another ring than the request's is known in the engine by this stem and its number. Its own
/// name might belong to another indeterminate too.
const STEM_OF_INDETERMINATES: &str = "indeterminate_";

pub fn name_of_indeterminate(number: usize) -> String {
    format!("{STEM_OF_INDETERMINATES}{number}")
}

/// The inverse of [`name_of_indeterminate`].
pub fn number_of_indeterminate(name: &str) -> Option<usize> {
    name.strip_prefix(STEM_OF_INDETERMINATES)?.parse().ok().filter(|&number| number > 0)
}

/// GAP knows a variable by its number. A word is a list of numbers; any other monomial lists
/// numbers, ascending, each followed by its exponent.
pub struct Notation {
    pub numbers: Vec<usize>,
    variables: FxHashMap<usize, usize>,
    of_words: bool,
}

impl Notation {
    pub fn new(numbers: Vec<usize>, of_words: bool) -> Self {
        Self { variables: numbers.iter().copied().zip(0..).collect(), numbers, of_words }
    }

    /// Words in the letters 1 to `count`.
    pub fn of_letters(count: usize) -> Self {
        Self::new((1..=count).collect(), true)
    }

    /// The position of the variable with this `number`.
    pub fn variable(&self, number: usize) -> Option<usize> {
        self.variables.get(&number).copied()
    }

    /// The positions of a monomial's variables, with their exponents.
    pub fn powers(&self, monomial: GapValue) -> Result<Vec<(usize, u64)>> {
        let mut entries = monomial.list()?.into_iter();
        let mut powers = Vec::new();
        while let Some(number) = entries.next() {
            let variable = self.variable(number.natural()?);
            let variable = variable.ok_or_else(|| bad_input!("a variable is not the ring's"))?;
            let exponent = if self.of_words { None } else { entries.next() };
            powers.push((variable, exponent.map_or(Ok(1), GapValue::natural)?));
        }
        Ok(powers)
    }

    /// Reads a `list` that has, for each element, the monomials of each of its entries; a polynomial has one
    /// entry. Their coefficients are the next `scalars`.
    pub fn read(
        &self,
        ring: &Ring,
        list: GapValue,
        scalars: &mut impl Iterator<Item = Scalar>,
        budget: &Budget,
    ) -> Result<Polynomials> {
        let mut polynomials = Polynomials::new(ring);
        let mut builder = ListBuilder(&mut polynomials);
        for entries in list.list()? {
            let mut terms = Vec::new();
            for (component, monomials) in entries.list()?.into_iter().enumerate() {
                for monomial in monomials.list()? {
                    budget.check()?;
                    let m = builder.monomial(self.powers(monomial)?.into_iter(), component)?;
                    terms.push((m, scalars.next().ok_or_else(|| malformed("a coefficient"))?));
                }
            }
            builder.push(terms, budget)?;
        }
        Ok(polynomials)
    }

    /// Reads polynomials in the short form of small calls, where each monomial is followed by its coefficient. That
    /// is a rational number, or a placeholder for the next of the coefficients that have come `apart`.
    pub fn read_terms(
        &self,
        ring: &Ring,
        list: GapValue,
        mut apart: Option<impl Iterator<Item = Scalar>>,
        budget: &Budget,
    ) -> Result<Polynomials> {
        let mut polynomials = Polynomials::new(ring);
        let mut builder = ListBuilder(&mut polynomials);
        for element in list.list()? {
            let mut entries = element.list()?.into_iter();
            let mut terms = Vec::with_capacity(entries.len() / 2);
            while let (Some(monomial), Some(coefficient)) = (entries.next(), entries.next()) {
                budget.check_at(terms.len())?;
                let coefficient = match &mut apart {
                    Some(scalars) => scalars.next().ok_or_else(|| malformed("a coefficient"))?,
                    None if ring.field().is_rationals() => {
                        Scalar::Rational(coefficient.rational()?)
                    }
                    None => ring.field().integer(&coefficient.integer()?),
                };
                terms.push((builder.monomial(self.powers(monomial)?.into_iter(), 0)?, coefficient));
            }
            builder.push(terms, budget)?;
        }
        Ok(polynomials)
    }

    /// Writes polynomials in the form of [`Notation::read_terms`]. The coefficients go `apart`, unless they are
    /// rationals or residues and there is no such list.
    pub fn write_terms(
        &self,
        list: &Polynomials,
        mut apart: Option<&mut Vec<Scalar>>,
        budget: &Budget,
    ) -> Result<GapValue> {
        let reader = ListReader(list);
        let mut elements = Vec::with_capacity(list.len());
        for position in 0..list.len() {
            let terms = reader.terms(position)?.into_iter();
            let mut terms =
                Vec::from_iter(terms.map(|(m, c)| (self.numbered(reader.monomial(m).0), c)));
            if !self.of_words {
                terms.sort_by_cached_key(|(powers, _)| key_in_gap(powers));
            }
            let mut entries = Vec::with_capacity(2 * terms.len());
            for (powers, coefficient) in terms {
                budget.check_at(entries.len() / 2)?;
                entries.push(self.spelled(&powers, budget)?);
                entries.push(match (&mut apart, coefficient) {
                    (Some(scalars), coefficient) => {
                        scalars.push(coefficient);
                        false.into()
                    }
                    (None, Scalar::Rational(c)) => c.into(),
                    (None, residue) => ListReader::fraction(residue)?.0.into(),
                });
            }
            elements.push(GapValue::List(entries));
        }
        Ok(GapValue::List(elements))
    }

    /// Writes a list. The record has a table of monomials with their components, and all the coefficients. For
    /// each element it has the positions of its monomials in the table, and that of its leading monomial, or 0
    /// for zero.
    pub fn write(&self, polynomials: &Polynomials, budget: &Budget) -> Result<GapValue> {
        let reader = ListReader(polynomials);
        let ring = polynomials.ring();
        // GAP's vectors are dense, and it makes them once our limits no longer hold.
        budget.reserve(polynomials.len().saturating_mul(ring.rank() * GAP_ENTRY))?;
        let mut table = Vec::new();
        let mut monomials = Vec::new();
        let mut components = Vec::new();
        for m in 0..reader.monomials() {
            budget.check()?;
            let (powers, component) = reader.monomial(m as _);
            let powers = self.numbered(powers);
            monomials.push(self.spelled(&powers, budget)?);
            components.push(component);
            if !self.of_words {
                table.push(powers);
            }
        }
        let places = places(table, budget)?;
        let mut supports = Vec::new();
        let mut leads = Vec::new();
        let mut coefficients = Vec::new();
        for position in 0..polynomials.len() {
            budget.check()?;
            let mut terms = reader.terms(position)?;
            leads.push(terms.first().map_or(0, |&(m, _)| m as usize + 1));
            if !self.of_words {
                terms.sort_by_key(|&(m, _)| places[m as usize]);
            }
            supports.push(GapValue::positions(terms.iter().map(|&(m, _)| m as usize)));
            coefficients.extend(terms.into_iter().map(|(_, c)| c));
        }
        Ok(record! {
            rank: ring.rank(),
            monomials: GapValue::List(monomials),
            components: GapValue::positions(components),
            leads: GapValue::from_iter(leads),
            supports: GapValue::List(supports),
            coefficients: scalars::write(ring.field(), coefficients, budget)?,
        })
    }

    fn numbered(&self, powers: Vec<Power>) -> Vec<(usize, u32)> {
        let number = |power: Power| (self.numbers[power.variable as usize], power.exponent);
        let mut powers = Vec::from_iter(powers.into_iter().map(number));
        if !self.of_words {
            powers.sort_unstable();
        }
        powers
    }

    fn spelled(&self, powers: &[(usize, u32)], budget: &Budget) -> Result<GapValue> {
        if !self.of_words {
            return Ok(powers.iter().flat_map(|&(x, e)| [x, e as usize]).collect());
        }
        let letters: usize = powers.iter().map(|&(_, e)| e as usize).sum();
        budget.reserve(letters * GAP_ENTRY)?;
        let mut word = Vec::with_capacity(letters);
        for &(letter, exponent) in powers {
            word.extend(std::iter::repeat_n(letter as u32, exponent as usize));
        }
        Ok(GapValue::Letters(word))
    }
}

/// A key of the monomial with these numbered `powers`, for the order in which GAP stores terms: grlex, ascending.
fn key_in_gap(powers: &[(usize, u32)]) -> (u64, Vec<(Reverse<usize>, u32)>) {
    let degree = powers.iter().map(|&(_, e)| u64::from(e)).sum();
    (degree, powers.iter().map(|&(x, e)| (Reverse(x), e)).collect())
}

/// The place of each monomial of the `table` in GAP's order.
fn places(table: Vec<Vec<(usize, u32)>>, budget: &Budget) -> Result<Vec<usize>> {
    let mut keys =
        Vec::from_iter(table.into_iter().map(|powers| key_in_gap(&powers)).zip(0_usize..));
    parallel::sort(1, &mut keys, budget, Ord::cmp)?;
    let mut places = vec![0; keys.len()];
    for (place, (_, m)) in keys.into_iter().enumerate() {
        places[m] = place;
    }
    Ok(places)
}
