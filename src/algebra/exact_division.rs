//! Exact division in any algebra, by cancelling leading terms.

use super::{Algebra, Polynomial};
use crate::field::Field;
use crate::monomial::{Monoid, Monomial, ONE};
use crate::run::{Budget, Result};

impl<F: Field, M: Monoid> Algebra<F, M> {
    /// The polynomial `q` with `q * divisor = dividend`, if there is one. The divisor is not zero.
    pub fn exact_quotient(
        &mut self,
        dividend: &Polynomial<F>,
        divisor: &Polynomial<F>,
        budget: &Budget,
    ) -> Result<Option<Polynomial<F>>> {
        if divisor.lead() == ONE {
            let inverse = self.term(ONE, self.field.invert(&divisor.coefficients[0], budget)?);
            return self.product(dividend, &inverse, budget).map(Some);
        }
        let mut rest = dividend.clone();
        let mut quotient = Polynomial::zero();
        while !rest.is_zero() {
            budget.count(rest.len())?;
            let Some(m) = self.left_cofactor(rest.lead(), divisor.lead()) else { return Ok(None) };
            let multiple = self.product(&self.term(m, self.field.one()), divisor, budget)?;
            let inverse = self.field.invert(&multiple.coefficients[0], budget)?;
            let c = self.field.multiply(&rest.coefficients[0], &inverse, budget)?;
            rest = self.difference(rest, multiple.scaled(&self.field, &c, budget)?, budget)?;
            quotient.push(m, c);
        }
        Ok(Some(quotient))
    }

    /// The monomial that takes `divisor` to `m` from the left, if there is one.
    fn left_cofactor(&mut self, m: Monomial, divisor: Monomial) -> Option<Monomial> {
        let table = &mut self.monomials;
        let offset = table.letters(m).strip_suffix(table.letters(divisor))?.len();
        if M::COMMUTATIVE {
            let powers = table.powers_of(m);
            let divides = table.powers_of(divisor).iter().all(|needed| {
                powers.iter().any(|own| own.variable == needed.variable && own >= needed)
            });
            if !divides {
                return None;
            }
        }
        Some(table.cofactor(m, divisor, offset).left)
    }
}
