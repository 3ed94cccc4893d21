//! Reads and writes the commutation rules of a solvable algebra, such as `y*x = q*x*y + z`.

use rustc_hash::FxHashSet;

use super::lexer::{Kind, Lexer};
use super::parser::{Scope, parse};
use super::printer::write_powers;
use crate::algebra::{Algebra, Rule};
use crate::field::notation::write_sum;
use crate::field::{AnyField, CommutativeRing, Scalar};
use crate::monomial::{Monoid, Power, WordOrdering, Words};
use crate::run::{Budget, Result, bad_input};

/// Reads the rules on these `lines`. Each is parsed as a relation in the free algebra, and must have exactly one
/// word that is out of order, which has two letters.
pub fn read_rules(
    lines: Vec<Lexer>,
    variables: &[String],
    field: &AnyField,
    warnings: &mut Vec<String>,
    budget: &Budget,
) -> Result<Vec<Rule<Scalar>>> {
    let mut rules = Vec::new();
    let mut seen = FxHashSet::default();
    if lines.is_empty() {
        return Ok(rules);
    }
    crate::monomial::check_variables(variables.len())?;
    let letters = Vec::from_iter(0..variables.len());
    let mut free = Algebra::new(field.clone(), Words::new(WordOrdering::deglex(&letters)));
    for mut line in lines {
        let start = line.current.offset;
        if line.current.kind == Kind::End {
            return Err(line.expected("a rule"));
        }
        let parsed = parse(&mut line, Scope::new(variables, field), &mut free, budget)?;
        warnings.extend(parsed.warnings);
        for relation in parsed.polynomials {
            let terms =
                relation.into_terms().map(|(m, c)| (free.monomials.powers_of(m), c)).collect();
            let rule = line.locate(start, solved(terms, field, budget))?;
            if !seen.insert((rule.later, rule.earlier)) {
                let y = &variables[rule.later];
                let x = &variables[rule.earlier];
                return Err(line.error_at(start, format!("there are two rules for {y}*{x}")));
            }
            rules.push(rule);
        }
    }
    Ok(rules)
}

/// Turns the relation with these `terms` into a rule, by solving it for the word whose two letters are out of order.
pub fn solved(
    terms: Vec<(Vec<Power>, Scalar)>,
    field: &AnyField,
    budget: &Budget,
) -> Result<Rule<Scalar>> {
    let (ordered, others): (Vec<_>, Vec<_>) =
        terms.into_iter().partition(|(powers, _)| powers.is_sorted_by_key(|p| p.variable));
    if let [(powers, c)] = &others[..]
        && let [Power { variable: later, exponent: 1 }, Power { variable: earlier, exponent: 1 }] =
            powers[..]
    {
        let factor = field.negate(&field.invert(c, budget)?);
        let terms = ordered
            .into_iter()
            .map(|(powers, c)| Ok((powers, field.multiply(&c, &factor, budget)?)))
            .collect::<Result<_>>()?;
        return Ok(Rule { earlier: earlier as usize, later: later as usize, terms });
    }
    Err(bad_input!(
        "the rules define no solvable algebra: each must give a later variable times an earlier one, \
         by products whose variables are in the order of the first line"
    ))
}

pub fn write_rules(
    rules: &[Rule<Scalar>],
    variables: &[String],
    field: &AnyField,
    out: &mut String,
) {
    for Rule { earlier, later, terms } in rules {
        out.extend(["rules: ", &variables[*later], "*", &variables[*earlier], "="]);
        let terms = terms.iter().map(|(powers, c)| (write_powers(variables, powers), c.clone()));
        write_sum(field, terms, out);
        out.push('\n');
    }
}
