//! The divisions of exponent vectors, applied to each component of a module.

use std::cmp::Ordering;

use rustc_hash::FxHashMap;

use super::component::positions_by_component;
use super::cones::has_disjoint_cones;
use super::definition::Definition;
use super::janet_tree::JanetTree;
use super::sparse::SparseVector;
use super::{Bounded, Cones, Divisible, Division, Divisor, Multiplicative, Rules, completion};
use crate::monomial::{Exponents, Monoid, Monomial};
use crate::run::{Budget, Result};

impl Divisible for Exponents {
    /// A tree for each component that has a lead.
    type Search = FxHashMap<usize, JanetTree>;

    fn separate(
        &self,
        rules: Rules,
        leads: &[Monomial],
        budget: &Budget,
    ) -> Result<Vec<Multiplicative>> {
        let Definition::Exponents(separation, precedence, ..) = rules.division.definition() else {
            debug_assert_eq!(rules.division, Division::Full);
            return Ok(vec![self.unrestricted(); leads.len()]);
        };
        let mut pace = budget.pace();
        let mut table = vec![Multiplicative::default(); leads.len()];
        for (_, positions) in positions_by_component(self, leads) {
            let mut vectors = Vec::with_capacity(positions.len());
            for &i in &positions {
                pace.step(self.variables())?;
                vectors.push(SparseVector::of(self, leads[i]));
            }
            let part = separation.of_list(precedence, &vectors, self.variables(), budget)?;
            for (i, variables) in positions.into_iter().zip(part) {
                table[i] = variables;
            }
        }
        Ok(table)
    }

    fn search(
        &self,
        rules: Rules,
        leads: &[Monomial],
        multiplicative: &[Multiplicative],
        budget: &Budget,
    ) -> Result<Self::Search> {
        let precedence = rules.division.precedence();
        let exponent = |i: usize, x: usize| self.exponent(leads[i], x);
        let reach = |i: usize, x: usize| multiplicative.get(i).map_or(u32::MAX, |own| own.reach(x));
        let mut pace = budget.pace();
        let mut trees = FxHashMap::default();
        for (number, positions) in positions_by_component(self, leads) {
            let n = self.variables();
            let tree = JanetTree::new(precedence, n, positions, exponent, reach, &mut pace)?;
            trees.insert(number, tree);
        }
        Ok(trees)
    }

    fn find(&self, cones: &Cones<Self>, m: Monomial, except: Option<usize>) -> Option<Divisor> {
        let tree = cones.search.get(&self.component(m))?;
        let exponents = self.exponents(m);
        let position = tree.least_candidate(&exponents, |position, mut unchecked| {
            let lead = cones.leads[position];
            let is_within = |variables: &Multiplicative| {
                let mut forbidden = variables.left.zeroes();
                forbidden.all(|x| exponents[x] - self.exponent(lead, x) < variables.power(x))
            };
            Some(position) != except
                && unchecked.all(|x| self.exponent(lead, x) <= exponents[x])
                && cones.multiplicative.get(position).is_none_or(is_within)
        })?;
        Some(Divisor { position: position as u32, offset: 0 })
    }

    fn complete(
        &mut self,
        division: Division,
        generators: &[Monomial],
        max_degree: Option<u32>,
        budget: &Budget,
    ) -> Result<Bounded> {
        let basis = completion::complete(self, division, generators, max_degree, budget)?;
        debug_assert!(has_disjoint_cones(self, division, &basis, budget));
        Ok(basis)
    }

    fn meet_below(&self, a: Monomial, b: Monomial, m: Monomial, coprime: bool) -> bool {
        let lcm = (0..self.variables()).map(|x| self.exponent(a, x).max(self.exponent(b, x)));
        let lcm_degree: u32 = lcm.sum();
        match lcm_degree.cmp(&self.degree(m)) {
            Ordering::Equal => coprime && lcm_degree == self.degree(a) + self.degree(b),
            order => order.is_lt(),
        }
    }
}
