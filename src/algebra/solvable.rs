//! The check that commutation rules define an algebra of solvable type.
//!
//! Two conditions must hold. The rule for `y*x` must have the leading monomial `x*y`, and the product must be
//! associative. By Bergman's diamond lemma (1978), it is enough to check associativity on triples of variables.

use super::{Algebra, Polynomial, Rule};
use crate::field::Field;
use crate::monomial::{Monoid, ONE, Power};
use crate::run::{Budget, Result, bad_input};

/// The most products of terms that the check of one triple of variables may take.
const MOST_PER_CHECK: usize = 1_000_000;

impl<F: Field, M: Monoid> Algebra<F, M> {
    /// Checks that each rule for `y*x` has the leading monomial `x*y` under this ordering, and that the product is
    /// associative. The `names` of the variables are used in the error message.
    pub fn check_solvable(mut self, names: &[String], budget: &Budget) -> Result<()> {
        let Some(commutation) = self.commutation.as_ref().map(|rules| rules.emptied()) else {
            return Ok(());
        };
        for rule in commutation.rules.iter() {
            if !self.leads_with_its_variables(rule, budget)? {
                let [x, y] = [rule.earlier, rule.later].map(|v| &names[v]);
                return Err(bad_input!(
                    "the rules define no solvable algebra: under this ordering, the rule for {y}*{x} does not lead with {x}*{y}"
                ));
            }
        }
        let has_rule = |x: usize, y: usize| commutation.rule(x.max(y), x.min(y)).is_some();
        for rule in commutation.rules.iter() {
            let own = [rule.earlier, rule.later];
            let mut factors = rule.terms.iter().flat_map(|(powers, _)| powers);
            let is_in_own_variables = factors.all(|p| own.contains(&(p.variable as usize)));
            for third in (0..names.len()).filter(|x| !own.contains(x)) {
                budget.check_at(third)?;
                // If the rule involves only its own two variables, and the third commutes with both, the triple is
                // associative.
                if is_in_own_variables && !own.iter().any(|&x| has_rule(x, third)) {
                    continue;
                }
                let mut triple = [rule.earlier, rule.later, third];
                triple.sort_unstable();
                if !self.associates(triple, budget)? {
                    let [x, y, z] = triple.map(|v| &names[v]);
                    return Err(bad_input!(
                        "the rules define no solvable algebra: ({z}*{y})*{x} differs from {z}*({y}*{x})"
                    ));
                }
            }
        }
        Ok(())
    }

    fn leads_with_its_variables(
        &mut self,
        rule: &Rule<F::Element>,
        budget: &Budget,
    ) -> Result<bool> {
        budget.check()?;
        let mut terms = Vec::new();
        for (powers, c) in &rule.terms {
            terms.push((self.monomials.intern(powers)?, c.clone()));
        }
        let own = self.monomials.intern(&[rule.earlier, rule.later].map(|x| Power::new(x, 1)))?;
        Ok(self.sum(terms, budget)?.monomials.first() == Some(&own))
    }

    /// Whether `(z y) x = z (y x)`.
    fn associates(&mut self, [x, y, z]: [usize; 3], budget: &Budget) -> Result<bool> {
        let one = self.term(ONE, self.field.one());
        let Self { field, monomials, commutation: Some(commutation) } = self else {
            return Ok(true);
        };
        commutation.allowance = MOST_PER_CHECK;
        let mut word = |letters: &[usize]| {
            let powers = Vec::from_iter(letters.iter().map(|&v| Power::new(v, 1)));
            commutation.times(field, monomials, &powers, one.clone(), budget)
        };
        let from_the_right = word(&[z, y, x])?;
        let left_factor = word(&[z, y])?;
        let right_factor = word(&[x])?;
        let mut terms = Vec::new();
        for (m, c) in left_factor.terms() {
            let powers = monomials.powers_of(m);
            let product =
                commutation.times(field, monomials, &powers, right_factor.clone(), budget)?;
            terms.extend(product.scaled(field, c, budget)?.into_terms());
        }
        Ok(Polynomial::sum(field, monomials, terms, budget)? == from_the_right)
    }
}
