//! A division that the caller defines by a function.
//!
//! Nothing is known about such a function. So it is called again for each set, and the axioms of a continuous
//! involutive division are checked on the set at hand.

use std::sync::Arc;

use super::Multiplicative;
use super::custom::Vectors;
use crate::run::{Budget, Fault, Result, bad_input};

/// In a set of up to this size, condition (d) is checked by leaving out each member in turn. In a larger set, only
/// the last member is left out.
const LARGEST_THOROUGH_CHECK: usize = 100;

/// A function that takes distinct exponent vectors, and returns the positions of the multiplicative variables of
/// each.
pub type DivisionRule = Arc<dyn Fn(&[Vec<u32>]) -> Result<Vec<Vec<usize>>> + Send + Sync>;

/// Whether the cone at `apex` with these `variables` holds `w`.
pub(super) fn holds(apex: &[u32], variables: &Multiplicative, w: &[u32]) -> bool {
    (0..w.len()).all(|x| apex[x] == w[x] || apex[x] < w[x] && variables.left[x])
}

fn distinct(mut vectors: Vec<Vec<u32>>) -> Vec<Vec<u32>> {
    vectors.sort_unstable();
    vectors.dedup();
    vectors
}

/// Calls the `rule` and validates its answer. The `set` must not be empty, and must have no vector twice.
fn ask(rule: &DivisionRule, set: &[Vec<u32>], budget: &Budget) -> Result<Vec<Multiplicative>> {
    let n = set[0].len();
    budget.count(set.len() * n)?;
    let lists = rule(set)?;
    if lists.len() != set.len() || lists.iter().flatten().any(|&x| x >= n) {
        return Err(bad_input!(
            "the division must give a list of positions of variables for each of the {} monomials",
            set.len()
        ));
    }
    let variables = |list: Vec<usize>| {
        let mut variables = Multiplicative::all(n, 0);
        variables.left.clear();
        variables.left.extend(list);
        variables
    };
    Ok(lists.into_iter().map(variables).collect())
}

pub(super) fn separate(
    rule: &DivisionRule,
    vectors: &[Vec<u32>],
    budget: &Budget,
) -> Result<Vec<Multiplicative>> {
    let set = distinct(vectors.to_vec());
    let table = ask(rule, &set, budget)?;
    Ok(vectors.iter().map(|u| table[set.partition_point(|v| v < u)].clone()).collect())
}

/// Gerdt's algorithm InvolutiveCompletion, with grlex as the completion ordering.
pub(super) fn complete(
    rule: &DivisionRule,
    generators: Vec<Vec<u32>>,
    max_degree: Option<u32>,
    budget: &Budget,
) -> Result<Vectors> {
    let degree = |u: &[u32]| u.iter().sum::<u32>();
    let mut set = distinct(generators);
    loop {
        budget.check_size(set.len())?;
        let table = ask(rule, &set, budget)?;
        let mut all =
            Vec::from_iter(set.iter().zip(&table).flat_map(|(u, own)| prolongations(u, own)));
        all.sort_unstable_by(|u, v| degree(u).cmp(&degree(v)).then_with(|| u.cmp(v)));
        let mut uncovered = None;
        for w in all {
            budget.count(set.len())?;
            if !set.iter().zip(&table).any(|(apex, own)| holds(apex, own, &w)) {
                uncovered = Some(w);
                break;
            }
        }
        match uncovered {
            Some(w) if max_degree.is_none_or(|bound| degree(&w) <= bound) => {
                set.insert(set.partition_point(|v| *v < w), w);
            }
            _ => return Ok(Vectors { members: set, truncated: uncovered.is_some() }),
        }
    }
}

fn prolongations<'a>(
    u: &'a [u32],
    variables: &'a Multiplicative,
) -> impl Iterator<Item = Vec<u32>> + 'a {
    variables.left.zeroes().map(|x| {
        let mut w = u.to_vec();
        w[x] += 1;
        w
    })
}

/// Checks on the set of the `vectors` that the `rule` is an involutive division (Gerdt 2.1) and continuous (Gerdt
/// 2.9).
pub(super) fn check_axioms(
    rule: &DivisionRule,
    vectors: Vec<Vec<u32>>,
    budget: &Budget,
) -> Result<()> {
    let set = distinct(vectors);
    let table = ask(rule, &set, budget)?;
    check_nesting(&set, &table, budget)?;
    let first_left_out = if set.len() <= LARGEST_THOROUGH_CHECK { 0 } else { set.len() - 1 };
    for left_out in (first_left_out..set.len()).filter(|_| set.len() > 1) {
        let mut subset = set.clone();
        let gone = subset.remove(left_out);
        let in_whole = table.iter().enumerate().filter(|&(i, _)| i != left_out);
        for ((i, before), after) in in_whole.zip(ask(rule, &subset, budget)?) {
            if !before.left.is_subset(&after.left) {
                return Err(no_division(format_args!(
                    "without {gone:?}, {:?} loses a multiplicative variable",
                    set[i]
                )));
            }
        }
    }
    check_continuity(&set, &table, budget)
}

fn no_division(cause: std::fmt::Arguments) -> Fault {
    bad_input!("the rule is no involutive division on these exponent vectors: {cause}")
}

/// Checks Gerdt's conditions (b) and (c): of two cones that meet, one lies in the other.
fn check_nesting(set: &[Vec<u32>], table: &[Multiplicative], budget: &Budget) -> Result<()> {
    let contains = |i: usize, j: usize| {
        holds(&set[i], &table[i], &set[j]) && table[j].left.is_subset(&table[i].left)
    };
    for (j, v) in set.iter().enumerate() {
        for (i, u) in set[..j].iter().enumerate() {
            budget.count(u.len())?;
            let lcm = Vec::from_iter(u.iter().zip(v).map(|(a, b)| *a.max(b)));
            let meet = holds(u, &table[i], &lcm) && holds(v, &table[j], &lcm);
            if meet && !contains(i, j) && !contains(j, i) {
                return Err(no_division(format_args!(
                    "the cones of {u:?} and {v:?} meet in {lcm:?}, and neither lies in the other"
                )));
            }
        }
    }
    Ok(())
}

/// Checks that the graph with an edge from each vector to the divisors of its prolongations has no cycle. Otherwise
/// a list whose prolongations all reduce to zero need not be a basis.
fn check_continuity(set: &[Vec<u32>], table: &[Multiplicative], budget: &Budget) -> Result<()> {
    let mut successors = vec![Vec::new(); set.len()];
    let mut in_degrees = vec![0_usize; set.len()];
    for (i, u) in set.iter().enumerate() {
        for w in prolongations(u, &table[i]) {
            budget.count(set.len())?;
            for j in (0..set.len()).filter(|&j| holds(&set[j], &table[j], &w)) {
                successors[i].push(j);
                in_degrees[j] += 1;
            }
        }
    }
    let mut free = Vec::from_iter((0..set.len()).filter(|&i| in_degrees[i] == 0));
    while let Some(i) = free.pop() {
        for &j in &successors[i] {
            in_degrees[j] -= 1;
            if in_degrees[j] == 0 {
                free.push(j);
            }
        }
    }
    match in_degrees.iter().position(|&count| count > 0) {
        Some(i) => Err(bad_input!(
            "the division is not continuous on these exponent vectors: prolongations go round in a circle before {:?}",
            set[i]
        )),
        None => Ok(()),
    }
}
