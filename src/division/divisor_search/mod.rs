//! Finds the oldest leading exponent vector that divides a monomial. It has the shortest chain of reducers
//! below it.

mod index;
mod table;

pub use index::DivisorIndex;
use table::DivisorTable;

use crate::division::Divisor;
use crate::monomial::{Exponents, Monoid, Monomial, Power};

/// Two more exponents, which divide only within one component of a module.
pub fn position(monomials: &Exponents, component: usize) -> [u32; 2] {
    [component as u32, (monomials.module().rank() - component) as u32]
}

/// A lead as the index has it.
pub fn with_position(monomials: &Exponents, lead: Monomial) -> Vec<Power> {
    let mut exponents = monomials.exponents(lead);
    exponents.extend(position(monomials, monomials.component(lead)));
    Power::of_exponents(&exponents)
}

pub struct DivisorSearch<'a> {
    monomials: &'a Exponents,
    index: &'a DivisorIndex,
    candidates: &'a [u64],
    table: Option<DivisorTable>,
}

impl<'a> DivisorSearch<'a> {
    /// Among the leads of the `index` whose bits are set in `candidates`.
    #[inline]
    pub fn new(monomials: &'a Exponents, index: &'a DivisorIndex, candidates: &'a [u64]) -> Self {
        Self { monomials, index, candidates, table: None }
    }

    /// Gets ready for about so many `searches`.
    pub fn expecting(self, searches: usize) -> Self {
        Self { table: DivisorTable::new(self.index, self.candidates, searches), ..self }
    }

    /// In a module, the `exponent` after the last variable's is the component.
    #[inline]
    pub fn find(&self, exponent: impl Fn(usize) -> u32) -> Option<Divisor> {
        let n = self.monomials.variables();
        let module = self.monomials.module();
        let component = if module.rank() == 0 { 0 } else { exponent(n) as usize };
        if module.inert && component > module.untagged() {
            return None;
        }
        let position = position(self.monomials, component);
        let exponent = |x: usize| if x < n { exponent(x) } else { position[x - n] };
        let found = match &self.table {
            Some(table) => table.first_divisor(exponent),
            None => self.index.first_divisor(exponent, self.candidates),
        };
        found.map(|k| Divisor { position: k as u32, offset: 0 })
    }
}
