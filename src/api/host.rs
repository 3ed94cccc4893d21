//! What a host system, which has its own rings and fields, needs beyond the public facade.

use rustc_hash::FxHashSet;

use super::{AlgebraKind, AnyField, Power, Presentation, Result, Ring, Scalar};
use crate::algebra::Rule;
pub use crate::field::integer::from_public;
pub use crate::field::{Fraction, Functions, Prime, Stored};
use crate::monomial::check_variables;
use crate::run::Budget;
pub use crate::run::guarded;
use crate::text::{is_name, ordering, solved};

/// A relation of the free algebra: words with their coefficients.
pub type Relation = Vec<(Vec<Power>, Scalar)>;

/// A host may give its variables any names. If they would not do in a file, they are x1, x2, ...
pub fn usable_names(names: Vec<String>, field: &AnyField) -> Vec<String> {
    let mut seen = FxHashSet::from_iter(field.generators().into_iter().map(|(name, _)| name));
    match names.iter().all(|name| is_name(name) && seen.insert(name)) {
        true => names,
        false => (1..=names.len()).map(|i| format!("x{i}")).collect(),
    }
}

impl Ring {
    pub(crate) fn of_host(
        kind: AlgebraKind,
        variables: Vec<String>,
        field: AnyField,
        ordering: &str,
        relations: Vec<Relation>,
        budget: &Budget,
    ) -> Result<Self> {
        check_variables(variables.len())?;
        let ordering = ordering::parse(ordering, &variables, kind == AlgebraKind::Free, 0, budget)?;
        let rules: Vec<Rule<_>> = relations
            .into_iter()
            .map(|terms| solved(terms, &field, budget))
            .collect::<Result<_>>()?;
        let mut seen = FxHashSet::default();
        if let Some(rule) = rules.iter().find(|rule| !seen.insert((rule.later, rule.earlier))) {
            let [y, x] = [rule.later, rule.earlier].map(|v| &variables[v]);
            return Err(super::bad_input!("there are two rules for {y}*{x}"));
        }
        Self::checked(Presentation { kind, variables, field, ordering, rules }, budget)
    }
}
