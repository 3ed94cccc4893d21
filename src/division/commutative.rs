//! The divisions of exponent vectors. Variables count in the ring's order, whatever the ordering.

use std::cmp::Ordering;

use rustc_hash::FxHashMap;

use super::janet_tree::JanetTree;
use super::{Bounded, Cones, Divisible, Division, Divisor, Multiplicative, Rules, completion};
use crate::monomial::{Exponents, Monoid, Monomial};
use crate::run::{Budget, Result, parallel};

/// The variables in the order in which a division looks at them.
pub fn precedence(division: Division, n: usize) -> Vec<usize> {
    match division {
        Division::Pommaret | Division::Janet => (0..n).rev().collect(),
        _ => (0..n).collect(),
    }
}

/// Compares lexicographically in the variables `order`.
fn lexicographic(u: &[u32], v: &[u32], order: &[usize]) -> Ordering {
    order.iter().find(|&&x| u[x] != v[x]).map_or(Ordering::Equal, |&x| u[x].cmp(&v[x]))
}

/// The variables of `u` when it stands alone.
pub(super) fn alone(division: Division, u: &[u32]) -> Multiplicative {
    let mut variables = Multiplicative::all(u.len(), 0);
    let greatest = u.iter().copied().max().unwrap_or(0);
    match division {
        Division::Pommaret => {
            variables.left.remove_range(u.iter().position(|&e| e > 0).map_or(u.len(), |k| k + 1)..)
        }
        Division::GerdtPommaret => {
            variables.left.remove_range(..u.iter().rposition(|&e| e > 0).unwrap_or(0))
        }
        Division::DivisionII => (0..u.len()).for_each(|v| variables.left.set(v, u[v] == greatest)),
        _ => {}
    }
    variables
}

/// Takes from the variables of `u` those that `v` forbids, and says whether it took any
/// (Gerdt 4.2). The divisions of Janet and Thomas have faster ways.
pub(super) fn restrict(
    division: Division,
    u: &[u32],
    v: &[u32],
    variables: &mut Multiplicative,
) -> bool {
    let lacking = || (0..u.len()).filter(|&x| u[x] < v[x]);
    let degree = |w: &[u32]| w.iter().sum::<u32>();
    let by_degree = || degree(v).cmp(&degree(u));
    let forbids = match division {
        Division::DivisionI => lacking().count() <= u.len() / 2,
        Division::InducedLex => v < u,
        Division::InducedGrlex => by_degree().then(v.cmp(u)).is_lt(),
        Division::InducedGrevlex => by_degree().then(u.iter().rev().cmp(v.iter().rev())).is_lt(),
        _ => false,
    };
    let changes = forbids && lacking().any(|x| variables.left[x]);
    if changes {
        lacking().for_each(|x| variables.left.remove(x));
    }
    changes
}

pub(super) fn greatest_exponents(vectors: &[Vec<u32>], n: usize) -> Vec<u32> {
    (0..n).map(|x| vectors.iter().map(|u| u[x]).max().unwrap_or(0)).collect()
}

fn thomas(vectors: &[Vec<u32>], n: usize) -> Vec<Multiplicative> {
    let greatest = greatest_exponents(vectors, n);
    let separate = |u: &Vec<u32>| {
        let mut variables = Multiplicative::all(n, 0);
        (0..n).for_each(|x| variables.left.set(x, u[x] == greatest[x]));
        variables
    };
    vectors.iter().map(separate).collect()
}

/// Going down lexicographically, a vector shares its predecessor's variables before their first
/// difference, loses the variable there, and is the greatest of its group in all later ones.
fn janet(
    division: Division,
    vectors: &[Vec<u32>],
    n: usize,
    budget: &Budget,
) -> Result<Vec<Multiplicative>> {
    let order = precedence(division, n);
    let mut current = Multiplicative::all(n, 0);
    if division == Division::JanetLike {
        current.powers = vec![1; n];
    }
    let mut positions = Vec::from_iter(0..vectors.len());
    parallel::sort(1, &mut positions, budget, |&a, &b| {
        lexicographic(&vectors[a], &vectors[b], &order)
    })?;
    let mut result = vec![Multiplicative::all(0, 0); vectors.len()];
    positions.last().iter().for_each(|&&greatest| result[greatest].clone_from(&current));
    for (step, pair) in positions.windows(2).rev().enumerate() {
        budget.check_at(step)?;
        let (u, above) = (&vectors[pair[0]], &vectors[pair[1]]);
        for (i, &x) in order.iter().skip_while(|&&x| u[x] == above[x]).enumerate() {
            current.left.set(x, i > 0);
            if let Some(power) = current.powers.get_mut(x) {
                *power = if i > 0 { 1 } else { above[x] - u[x] };
            }
        }
        result[pair[0]].clone_from(&current);
    }
    Ok(result)
}

fn separate(
    division: Division,
    vectors: &[Vec<u32>],
    n: usize,
    budget: &Budget,
) -> Result<Vec<Multiplicative>> {
    let pairwise = |u: &Vec<u32>| {
        let mut variables = alone(division, u);
        if !division.is_global() {
            budget.check()?;
            for v in vectors {
                restrict(division, u, v, &mut variables);
            }
        }
        Ok(variables)
    };
    match division {
        Division::Thomas => Ok(thomas(vectors, n)),
        Division::Janet | Division::GerdtJanet | Division::JanetLike => {
            janet(division, vectors, n, budget)
        }
        _ => vectors.iter().map(pairwise).collect(),
    }
}

/// The leading monomials in one component of a module. Each component is divided by itself.
pub struct Component {
    pub number: usize,
    pub positions: Vec<usize>,
    pub vectors: Vec<Vec<u32>>,
}

/// The components that hold any of `leads`, ascending.
pub fn components(monomials: &Exponents, leads: &[Monomial]) -> Vec<Component> {
    let number = |&i: &usize| monomials.component(leads[i]);
    let mut positions = Vec::from_iter(0..leads.len());
    positions.sort_by_key(number);
    let component = |positions: &[usize]| Component {
        number: number(&positions[0]),
        positions: positions.to_vec(),
        vectors: positions.iter().map(|&i| monomials.exponents(leads[i])).collect(),
    };
    positions.chunk_by(|a, b| number(a) == number(b)).map(component).collect()
}

impl Divisible for Exponents {
    type Search = FxHashMap<usize, JanetTree>;

    fn separate(
        &self,
        rules: Rules,
        leads: &[Monomial],
        budget: &Budget,
    ) -> Result<Vec<Multiplicative>> {
        let mut table = vec![Multiplicative::all(0, 0); leads.len()];
        for Component { positions, vectors, .. } in components(self, leads) {
            let part = separate(rules.division, &vectors, self.variables(), budget)?;
            positions.into_iter().zip(part).for_each(|(i, variables)| table[i] = variables);
        }
        Ok(table)
    }

    fn search<E>(
        &self,
        rules: Rules,
        leads: &[Monomial],
        multiplicative: &[Multiplicative],
        mut step: impl FnMut(usize) -> Result<(), E>,
    ) -> Result<Self::Search, E> {
        let tree = |Component { number, positions, vectors }| {
            let order = precedence(rules.division, self.variables());
            Ok((number, JanetTree::new(order, &vectors, &positions, multiplicative, &mut step)?))
        };
        components(self, leads).into_iter().map(tree).collect()
    }

    fn find(&self, cones: &Cones<Self>, m: Monomial, except: Option<usize>) -> Option<Divisor> {
        let tree = cones.search.get(&self.component(m))?;
        let exponents = self.exponents(m);
        let holds = |position: usize| {
            let (lead, variables) = (cones.leads[position], &cones.multiplicative[position]);
            Some(position) != except
                && variables
                    .left
                    .zeroes()
                    .all(|x| exponents[x] - self.exponent(lead, x) <= variables.reach(x))
        };
        let position = tree.least_candidate(&exponents, holds)?;
        Some(Divisor { position: position as u32, offset: 0 })
    }

    fn complete(
        &mut self,
        division: Division,
        generators: &[Monomial],
        max_degree: Option<u32>,
        budget: &Budget,
    ) -> Result<Bounded> {
        let generators = components(self, generators);
        completion::complete(self, division, generators, max_degree, budget)
    }

    fn meet_below(&self, a: Monomial, b: Monomial, m: Monomial, coprime: bool) -> bool {
        let pairs = (0..self.variables()).map(|x| (self.exponent(a, x), self.exponent(b, x)));
        let lcm_degree: u32 = pairs.map(|(a, b)| a.max(b)).sum();
        match lcm_degree.cmp(&self.degree(m)) {
            Ordering::Equal => coprime && lcm_degree == self.degree(a) + self.degree(b),
            order => order.is_lt(),
        }
    }
}
