//! Prints polynomials and vectors, in a form that the parser reads back as the same values.

use super::Scope;
use super::derivatives::Derivative;
use super::numbers::{FractionWriter, write_number_term};
use crate::algebra::{Algebra, Polynomial};
use crate::field::Field;
use crate::field::notation::{write_product, write_term};
use crate::monomial::{Monoid, Power, entry};

/// The texts of monomials are cached up to this many bytes, because the members of a basis share most monomials.
const REMEMBERED_BYTES: usize = 1 << 23;

/// Writes polynomials expanded, as in `x^2*y-3/4*z+1`, and vectors as in `[x,0,y+1]`.
pub struct Printer<'a, F: Field, M> {
    algebra: &'a Algebra<F, M>,
    scope: Scope<'a>,
    /// The cached text of each monomial, or an empty string if there is none.
    texts: Vec<String>,
    remembered_bytes: usize,
    fractions: FractionWriter,
    /// Whether a derivative is written as `u_x` rather than as `diff(u,x)`.
    by_subscripts: bool,
}

impl<'a, F: Field, M: Monoid> Printer<'a, F, M> {
    pub fn new(algebra: &'a Algebra<F, M>, scope: Scope<'a>) -> Self {
        let constants =
            || Vec::from_iter(scope.field.generators().into_iter().map(|(name, _)| name));
        Self {
            by_subscripts: scope
                .dependence()
                .is_some_and(|unknowns| unknowns.allows_subscripts(&constants())),
            algebra,
            scope,
            texts: Vec::new(),
            remembered_bytes: 0,
            fractions: FractionWriter::default(),
        }
    }

    pub fn write(&mut self, p: &Polynomial<F>, out: &mut String) {
        if self.scope.rank == 0 || !self.scope.unknowns.is_empty() {
            return self.write_terms(p, 0..p.len(), out);
        }
        let monomials = &self.algebra.monomials;
        // Each key has the component of a term in its high half and the position in its low half. Sorting the keys
        // groups the terms by component, and keeps their order.
        let keyed = |(&m, place)| (monomials.component(m) as u64) << 32 | place;
        let mut places = Vec::from_iter(p.monomials.iter().zip(0_u64..).map(keyed));
        places.sort_unstable();
        let mut rest = &places[..];
        for number in 1..=self.scope.rank {
            out.push(if number == 1 { '[' } else { ',' });
            let length = rest.partition_point(|key| key >> 32 == number as u64);
            self.write_terms(p, rest[..length].iter().map(|&key| key as u32 as usize), out);
            rest = &rest[length..];
        }
        out.push(']');
    }

    /// Writes the sum of the terms of `p` at the positions `places`.
    fn write_terms(
        &mut self,
        p: &Polynomial<F>,
        places: impl Iterator<Item = usize>,
        out: &mut String,
    ) {
        let Algebra { field, monomials, .. } = self.algebra;
        let start = out.len();
        for place in places {
            let m = p.monomials[place];
            let text = entry(&mut self.texts, m, String::new());
            if text.is_empty() {
                let mut powers = monomials.powers_of(m);
                *text = match self.scope.dependence() {
                    Some(unknowns) => {
                        let function = powers.pop().map_or(0, |unit| unit.exponent as usize - 1);
                        unknowns.write(&Derivative { function, powers }, self.by_subscripts)
                    }
                    None => write_powers(self.scope.variables, &powers),
                };
                self.remembered_bytes += text.len();
            }
            let coefficient = &p.coefficients[place];
            let is_first = out.len() == start;
            if let Some(residue) = field.as_residue(coefficient) {
                write_number_term(false, residue == 1, text, is_first, out, |out| {
                    out.push_str(itoa::Buffer::new().format(residue));
                });
            } else if let Some(rational) = field.as_rational(coefficient) {
                self.fractions.write_term(rational, text, is_first, out);
            } else {
                write_term(self.scope.field, &field.to_scalar(coefficient), text, is_first, out);
            }
            if self.remembered_bytes > REMEMBERED_BYTES {
                self.remembered_bytes -= std::mem::take(text).len();
            }
        }
        if out.len() == start {
            out.push('0');
        }
    }
}

/// The text of a monomial, without its unit vector. The text of 1 is empty.
pub(super) fn write_powers(names: &[String], powers: &[Power]) -> String {
    write_product(powers.iter().filter_map(|p| Some((names.get(p.variable as usize)?, p.exponent))))
}
