//! Polynomials as GAP writes them. gap/rings.gi is the other end.

use std::cmp::Reverse;

use rustc_hash::FxHashMap;

use super::scalars;
use super::value::{Value, malformed, record};
use crate::api::{ListBuilder, ListReader, Polynomials, Power, Result, Ring, Scalar, bad_input};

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

    /// The positions of a monomial's variables, with their exponents.
    pub fn powers(&self, monomial: Value) -> Result<Vec<(usize, u64)>> {
        let (mut entries, mut powers) = (monomial.list()?.into_iter(), Vec::new());
        while let Some(number) = entries.next() {
            let variable = self.variables.get(&number.natural()?);
            let variable = *variable.ok_or_else(|| bad_input!("a variable is not the ring's"))?;
            let exponent = if self.of_words { None } else { entries.next() };
            powers.push((variable, exponent.map_or(Ok(1), Value::natural)?));
        }
        Ok(powers)
    }

    /// Per element, `list` has the monomials of each entry; a polynomial has one entry. Their
    /// coefficients are the next `scalars`.
    pub fn read(
        &self,
        ring: &Ring,
        list: Value,
        scalars: &mut impl Iterator<Item = Scalar>,
    ) -> Result<Polynomials> {
        let mut polynomials = Polynomials::new(ring);
        let mut builder = ListBuilder(&mut polynomials);
        for entries in list.list()? {
            let mut terms = Vec::new();
            for (component, monomials) in entries.list()?.into_iter().enumerate() {
                for monomial in monomials.list()? {
                    let m = builder.monomial(self.powers(monomial)?.into_iter(), component)?;
                    terms.push((m, scalars.next().ok_or_else(|| malformed("a coefficient"))?));
                }
            }
            builder.push(terms)?;
        }
        Ok(polynomials)
    }

    /// A table of monomials with their components; per element, positions in the table; and all
    /// the coefficients.
    pub fn write(&self, polynomials: &Polynomials) -> Result<Value> {
        let (listing, ring) = (ListReader(polynomials), polynomials.ring());
        let (table, components): (Vec<_>, Vec<_>) = (0..listing.monomials())
            .map(|m| listing.monomial(m as _))
            .map(|(powers, component)| (self.numbered(powers), component))
            .unzip();
        let places = (!self.of_words).then(|| places(&table));
        let (mut supports, mut coefficients) = (Vec::new(), Vec::new());
        for position in 0..polynomials.len() {
            let mut terms = listing.terms(position)?;
            if let Some(places) = &places {
                terms.sort_by_key(|&(m, _)| places[m as usize]);
            }
            supports.push(Value::positions(terms.iter().map(|&(m, _)| m as usize)));
            coefficients.extend(terms.into_iter().map(|(_, c)| c));
        }
        Ok(record! {
            rank: ring.rank(),
            monomials: Value::from_iter(table.iter().map(|powers| self.spelled(powers))),
            components: Value::positions(components),
            supports: Value::List(supports),
            coefficients: scalars::write(ring.field(), coefficients)?,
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

    fn spelled(&self, powers: &[(usize, u32)]) -> Value {
        match self.of_words {
            true => powers.iter().flat_map(|&(x, e)| (0..e).map(move |_| x)).collect(),
            false => powers.iter().flat_map(|&(x, e)| [x, e as usize]).collect(),
        }
    }
}

/// The place of each monomial in the order in which GAP stores terms: grlex, ascending.
fn places(table: &[Vec<(usize, u32)>]) -> Vec<usize> {
    let mut order = Vec::from_iter(0..table.len());
    order.sort_by_cached_key(|&m| {
        let degree: u64 = table[m].iter().map(|&(_, e)| u64::from(e)).sum();
        (degree, Vec::from_iter(table[m].iter().map(|&(x, e)| (Reverse(x), e))))
    });
    let mut places = vec![0; table.len()];
    order.into_iter().enumerate().for_each(|(place, m)| places[m] = place);
    places
}
