use super::Scope;
use crate::algebra::{Algebra, Polynomial};
use crate::field::Field;
use crate::field::notation::{write_product, write_sum};
use crate::monomial::{Monoid, Monomial, Power, entry};

/// Writes polynomials expanded, as in `x^2*y-3/4*z+1`, and vectors as in `[x,0,y+1]`.
pub struct Printer<'a, F: Field, M> {
    algebra: &'a Algebra<F, M>,
    scope: Scope<'a>,
    /// The monomials written so far.
    texts: Vec<String>,
}

impl<'a, F: Field, M: Monoid> Printer<'a, F, M> {
    pub fn new(algebra: &'a Algebra<F, M>, scope: Scope<'a>) -> Self {
        Self { algebra, scope, texts: Vec::new() }
    }

    pub fn write(&mut self, p: &Polynomial<F>, out: &mut String) {
        let Algebra { field, monomials, .. } = self.algebra;
        for &m in &p.monomials {
            let text = entry(&mut self.texts, m, String::new());
            if text.is_empty() {
                *text = write_powers(self.scope.variables, &monomials.spell(m));
            }
        }
        let term = |(m, c): (Monomial, _)| (&self.texts[m as usize], field.to_scalar(c));
        if self.scope.rank == 0 {
            return write_sum(self.scope.field, p.terms().map(term), out);
        }
        let mut entries = vec![Vec::new(); self.scope.rank];
        p.terms().for_each(|(m, c)| entries[monomials.component(m) - 1].push((m, c)));
        for (i, terms) in entries.into_iter().enumerate() {
            out.push(if i == 0 { '[' } else { ',' });
            write_sum(self.scope.field, terms.into_iter().map(term), out);
        }
        out.push(']');
    }
}

/// The empty text for 1. A unit vector is left out.
pub(super) fn write_powers(names: &[String], powers: &[Power]) -> String {
    write_product(powers.iter().filter_map(|p| Some((names.get(p.variable as usize)?, p.exponent))))
}
