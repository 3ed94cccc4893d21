//! The multiplicative variables of a short list of GAP's polynomials.
//!
//! Only the leading monomials matter, and separating a few of them takes less time than making a list of
//! polynomials and a budget does. So the monomials go straight from GAP into a table that outlives the call.

use super::gap::{Gap, Object};
use super::notation::Notation;
use crate::api::host::{Divisible, Exponents, Monoid, Rules};
use crate::api::{Monomial, Multiplicative, Options, Polynomials, Power, Ring};
use crate::run::Budget;

/// Every list that is read here has at most this many entries, so the work needs no limits.
const LONGEST_LIST: usize = 64;
/// The table starts afresh when it has this many monomials.
const MOST_MONOMIALS: usize = 1 << 12;

pub struct Separator {
    table: Exponents,
    rules: Rules,
    budget: Budget,
    powers: Vec<Power>,
}

impl Separator {
    /// There is none unless the division of the `options` looks at exponent vectors alone.
    pub fn new(ring: &Ring, options: &Options) -> Option<Self> {
        let (table, rules) =
            Polynomials::new(ring).division_record(options).ok()?.table_and_rules()?;
        Some(Self { table, rules, budget: Budget::unlimited(), powers: Vec::new() })
    }

    /// The variables for each of the `polynomials`, in which monomials alternate with integers. The result is `None`
    /// for any other input, and for a long one.
    pub fn separate(
        &mut self,
        gap: &Gap,
        notation: &Notation,
        polynomials: Object,
    ) -> Option<Vec<Multiplicative>> {
        if self.table.count() > MOST_MONOMIALS {
            self.table = self.table.emptied();
        }
        let mut leads = Vec::new();
        for polynomial in gap.entries(polynomials, LONGEST_LIST)? {
            let mut entries = gap.entries(polynomial, LONGEST_LIST)?;
            let mut lead = None;
            while let (Some(monomial), Some(coefficient)) = (entries.next(), entries.next()) {
                gap.is_integer(coefficient).then_some(())?;
                let m = self.monomial(gap, notation, monomial)?;
                if lead.is_none_or(|lead| self.table.compare(m, lead).is_gt()) {
                    lead = Some(m);
                }
            }
            leads.push(lead?);
        }
        self.table.separate(self.rules, &leads, &self.budget).ok()
    }

    fn monomial(&mut self, gap: &Gap, notation: &Notation, monomial: Object) -> Option<Monomial> {
        self.powers.clear();
        let mut entries = gap.entries(monomial, LONGEST_LIST)?;
        while let (Some(number), Some(exponent)) = (entries.next(), entries.next()) {
            let variable = notation.variable(gap.small_natural(number)?)?;
            self.powers.push(Power::new(variable, gap.small_natural(exponent)?.try_into().ok()?));
        }
        self.table.intern(&self.powers).ok()
    }
}
