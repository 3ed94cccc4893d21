//! What a host system, which has its own rings and fields, needs beyond the public facade.

use rustc_hash::FxHashSet;

use super::{AlgebraKind, AnyField, Power, Presentation, Result, Ring, Scalar};
pub use crate::algebra::Passage;
use crate::algebra::Rule;
pub(crate) use crate::division::{Divisible, Rules};
pub use crate::field::integer::from_public;
pub use crate::field::{Fraction, Functions, Prime, Stored};
use crate::monomial::check_variables;
pub(crate) use crate::monomial::{Exponents, Monoid};
#[cfg(feature = "cli")]
pub(crate) use crate::persist::close;
use crate::run::Budget;
pub use crate::run::guarded;
pub use crate::text::Declared;
use crate::text::{is_name, ordering, plain_name, solved};

/// A relation of the free algebra: words with their coefficients.
pub type Relation = Vec<(Vec<Power>, Scalar)>;

/// Names for the variables of a host, which may call them anything. If its `names` would not do in a file, the
/// result is x1, x2, ...
pub fn usable_names(names: Vec<String>, field: &AnyField) -> Vec<String> {
    let names = Vec::from_iter(names.iter().map(|name| plain_name(name).into_owned()));
    let mut seen = FxHashSet::from_iter(field.generators().into_iter().map(|(name, _)| name));
    match names.iter().all(|name| is_name(name) && seen.insert(name)) {
        true => names,
        false => (1..=names.len()).map(|i| format!("x{i}")).collect(),
    }
}

impl Ring {
    /// The module of equations in `unknowns` over these differential operators, whose `parameters` get names.
    pub(crate) fn of_equations(
        &self,
        parameters: Vec<String>,
        unknowns: Vec<String>,
        budget: &Budget,
    ) -> Result<Self> {
        let is_differential = self.kind() == AlgebraKind::Differential;
        let field = self
            .functions()
            .filter(|field| is_differential && field.names.len() == parameters.len());
        let field = field.ok_or_else(|| {
            super::bad_input!("these are no names for the coefficients of operators")
        })?;
        let mut presentation = self.free_module(unknowns.len())?.presentation().clone();
        presentation.variables = parameters[..self.variables().len()].to_vec();
        presentation.field = AnyField::new(Functions::new(field.base.clone(), parameters)?);
        presentation.unknowns = unknowns;
        Self::checked(presentation, budget)
    }

    pub(crate) fn of_host(
        kind: AlgebraKind,
        variables: Vec<String>,
        field: AnyField,
        ordering: &str,
        relations: Vec<Relation>,
        actions: Vec<Declared>,
        budget: &Budget,
    ) -> Result<Self> {
        check_variables(variables.len())?;
        let ordering = ordering::parse(ordering, &variables, kind == AlgebraKind::Free, 0, budget)?;
        let rules: Vec<Rule<_>> = relations
            .into_iter()
            .map(|terms| solved(terms, &field, budget))
            .collect::<Result<_, _>>()?;
        let mut seen = FxHashSet::default();
        if let Some(rule) = rules.iter().find(|rule| !seen.insert((rule.later, rule.earlier))) {
            let [y, x] = [rule.later, rule.earlier].map(|v| &variables[v]);
            return Err(super::bad_input!("there are two rules for {y}*{x}"));
        }
        let bare = Presentation::new(kind, variables, field, ordering, rules);
        Self::checked(bare.with_actions(actions, budget)?, budget)
    }
}
