//! Knuth and Bendix's completion: the Gröbner basis of differences of words, and of single words.
//!
//! It is the same in every field, and needs no arithmetic. Its steps are those of F4, where a row is an
//! equation between two words, and an echelon form sends each class of equal words to its least.

mod rewriting;
mod rule_journal;
mod system;
mod units;

use std::cmp::Reverse;

use rewriting::Side;
use rule_journal::RuleJournal;
use system::RewritingSystem;
use units::balanced;

use super::algorithm::Wanted;
use super::f4::Pairs;
use super::words::FIRST_LOOK;
use crate::division::Divisible;
use crate::linalg::MatrixContext;
use crate::monomial::{Monoid, Monomial, ONE, Words};
use crate::run::{Budget, Result, sort_by_key};

/// A rule waits until overlaps this much longer than it are reached. They may give a shorter one first.
const LOOKAHEAD: u32 = 2;

/// Ascending by left side.
pub struct RewritingRules {
    pub rules: Vec<(Monomial, Side)>,
    pub truncated: bool,
}

/// The basis wanted. The sides of an equation differ, and the first is the greater.
pub fn knuth_bendix(
    words: &mut Words,
    equations: &[(Monomial, Side)],
    wanted: Wanted,
    context: MatrixContext,
) -> Result<RewritingRules> {
    let budget = context.budget;
    budget.notes().method("Knuth-Bendix");
    let mut journal = RuleJournal::new(words, equations, wanted.max_degree, context);
    let rules = complete(words, equations, wanted, &mut journal, budget);
    // A run that a limit has ended keeps its steps too.
    journal.close().and(rules)
}

fn complete(
    words: &mut Words,
    equations: &[(Monomial, Side)],
    wanted: Wanted,
    journal: &mut RuleJournal,
    budget: &Budget,
) -> Result<RewritingRules> {
    let mut system = RewritingSystem::new(words, equations, wanted.max_degree);
    let equations = match wanted.max_degree {
        None => balanced(words, equations, budget)?,
        Some(_) => equations.to_vec(),
    };
    let degree_of = |&(left, right): &(Monomial, Side)| {
        words.degree(left).max(right.map_or(0, |m| words.degree(m)))
    };
    let mut waiting =
        Vec::from_iter(equations.iter().map(|equation| (degree_of(equation), *equation)));
    sort_by_key(&mut waiting, |&(degree, _)| Reverse(degree));
    let bound = wanted.max_degree.unwrap_or(u32::MAX);
    let looks_ahead = words.is_graded() && wanted.max_degree.is_none();

    let mut next_look = FIRST_LOOK;
    let mut truncated = false;
    loop {
        let of_generators = waiting.last().map(|&(degree, _)| degree);
        let Some(degree) =
            system.pairs.least_degree(words, budget)?.into_iter().chain(of_generators).min()
        else {
            break;
        };
        if degree > bound {
            truncated = true;
            break;
        }
        let (overlaps, degree) = system.next_overlaps(words, degree, bound, budget)?;
        budget.report(|progress| progress.degree = degree);
        let mut first_due = waiting.partition_point(|&(own, _)| own > degree);
        // A long equation may have become short. If it has not, it goes back to wait.
        if looks_ahead && system.pairs.size() >= next_look {
            next_look = 2 * system.pairs.size();
            first_due = 0;
        }
        let generators = Vec::from_iter(waiting.drain(first_due..).map(|(_, equation)| equation));
        let mut new = journal.consequences(&system, words, &overlaps, &generators)?;
        if looks_ahead {
            let due = |&(left, _): &(Monomial, Side)| words.degree(left) + LOOKAHEAD;
            let later =
                new.split_off(new.partition_point(|rule| rule.0 == ONE || due(rule) <= degree));
            waiting.extend(later.into_iter().map(|rule| (due(&rule), rule)));
            sort_by_key(&mut waiting, |&(degree, _)| Reverse(degree));
        }
        let mut added = 0;
        while let Some(&(least, _)) = new.first() {
            if least == ONE {
                return Ok(RewritingRules { rules: vec![(ONE, None)], truncated: false });
            }
            added += new.len();
            system.add(words, new, degree, budget)?;
            let inclusions = system.early_inclusions();
            new = journal.consequences(&system, words, &inclusions, &[])?;
        }
        system.reduce_right_sides(words, budget)?;
        budget.notes().commentary.step(degree, added);
    }

    let mut lefts =
        Vec::from_iter(system.pairs.leads.minimal.iter().map(|&k| system.pairs.leads.monomial(k)));
    if let Some(division) = wanted.division {
        let completed = words.complete(division, &lefts, wanted.max_degree, budget)?;
        budget.notes().method("monomial completion");
        budget
            .notes()
            .tally(|tally| tally.prolongations += (completed.monomials.len() - lefts.len()) as u64);
        truncated |= completed.truncated;
        lefts = completed.monomials;
    }
    words.sort(&mut lefts, budget)?;
    let rights = system.normal_forms(words, &lefts, budget)?;
    Ok(RewritingRules { rules: lefts.into_iter().zip(rights).collect(), truncated })
}

/// The normal forms of `monomials` by confluent `rules`, in any order.
pub fn rewritten(
    words: &mut Words,
    mut rules: Vec<(Monomial, Side)>,
    monomials: &[Monomial],
    budget: &Budget,
) -> Result<Vec<Side>> {
    budget.notes().method("rewriting");
    sort_by_key(&mut rules, |&(left, _)| left);
    rules.dedup_by_key(|&mut (left, _)| left);
    if rules.first().is_some_and(|&(left, _)| left == ONE) {
        return Ok(vec![None; monomials.len()]);
    }
    let mut system = RewritingSystem::new(words, &[], None);
    system.add(words, rules, 0, budget)?;
    system.normal_forms(words, monomials, budget)
}
