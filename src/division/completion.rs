//! The minimal involutive basis of a commutative monomial ideal.

use std::cmp::Reverse;
use std::collections::{BTreeSet, BinaryHeap};

use rustc_hash::FxHashSet;

use super::commutative::{Component, alone, greatest_exponents, precedence, restrict};
use super::{Bounded, Division, Multiplicative};
use crate::monomial::{Exponents, Monoid};
use crate::run::{Budget, Error, Result};

type Vector = Vec<u32>;

fn degree(u: &[u32]) -> u64 {
    u.iter().copied().map(u64::from).sum()
}

/// Collects the basis within the degree bound and the budget.
struct Basis<'a> {
    monomials: &'a mut Exponents,
    component: usize,
    max_degree: Option<u32>,
    budget: &'a Budget,
    found: Bounded,
}

impl Basis<'_> {
    /// Whether `u` is within the bound, and so was taken.
    fn offer(&mut self, u: &[u32]) -> Result<bool> {
        let within = self.max_degree.is_none_or(|bound| degree(u) <= bound.into());
        if within {
            self.found.monomials.push(self.monomials.intern_exponents(u, self.component)?);
        }
        self.found.truncated |= !within;
        self.budget.check()?;
        self.budget.check_size(self.found.monomials.len())?;
        Ok(within)
    }
}

pub fn complete(
    monomials: &mut Exponents,
    division: Division,
    components: Vec<Component>,
    max_degree: Option<u32>,
    budget: &Budget,
) -> Result<Bounded> {
    let found = Bounded { monomials: Vec::new(), truncated: false };
    let mut basis = Basis { monomials, component: 0, max_degree, budget, found };
    for component in components {
        basis.component = component.number;
        complete_component(division, component.vectors, &mut basis)?;
    }
    Ok(basis.found)
}

fn complete_component(
    division: Division,
    generators: Vec<Vector>,
    basis: &mut Basis,
) -> Result<()> {
    use Division::{GerdtJanet, GerdtPommaret, Janet, JanetLike, Pommaret, Thomas};
    let order = precedence(division, basis.monomials.variables());
    match division {
        Pommaret | GerdtPommaret
            if !obstructions(&generators, &order, basis.budget)?.is_empty() =>
        {
            if basis.max_degree.is_none() {
                let finite = if division == Pommaret { Janet } else { GerdtJanet };
                return Err(Error::Infinite(format!(
                    "the {division} basis is infinite, as the leading ideal is not quasi-stable in \
                     these coordinates; the {finite} basis is finite"
                )));
            }
            by_prolongations(division, generators, basis)
        }
        // A finite Pommaret basis is the minimal Janet basis.
        Pommaret | GerdtPommaret | Janet | GerdtJanet | JanetLike => {
            by_slices(&generators, &order, division == JanetLike, basis)
        }
        Thomas => below_lcm(generators, order.len(), basis),
        _ => by_prolongations(division, generators, basis),
    }
}

/// An ideal is quasi-stable if each generator stays in it when its class variable is traded for a
/// high power of any nonmultiplicative variable. These are the pairs of the two for which one does not.
pub fn obstructions(
    generators: &[Vector],
    order: &[usize],
    budget: &Budget,
) -> Result<BTreeSet<(usize, usize)>> {
    let mut found = BTreeSet::new();
    let mut simplest_first: Vec<_> = generators.iter().collect();
    simplest_first.sort_by_key(|u| u.iter().filter(|&&e| e > 0).count());
    for u in generators {
        budget.check()?;
        let Some(class) = order.iter().rposition(|&x| u[x] > 0) else { continue };
        let stays = |&traded: &usize| {
            let divides = |v: &&Vector| {
                v[order[class]] == 0 && (0..u.len()).all(|x| x == traded || v[x] <= u[x])
            };
            simplest_first.iter().any(divides)
        };
        found.extend(order[..class].iter().filter(|x| !stays(x)).map(|&x| (order[class], x)));
    }
    Ok(found)
}

/// Janet's own construction: for each exponent of the first variable up to the greatest, the
/// basis of that slice of the ideal. With `skip_repeats`, only the slices that differ.
fn by_slices(
    generators: &[Vector],
    order: &[usize],
    skip_repeats: bool,
    basis: &mut Basis,
) -> Result<()> {
    /// The slice at `order[level]^exponent`. `active` generates it minimally in the later
    /// variables; `waiting` holds the generators of greater exponent, descending.
    struct Slice<'a> {
        level: usize,
        exponent: u32,
        active: Vec<&'a Vector>,
        waiting: Vec<&'a Vector>,
    }
    let open = |level: usize, mut waiting: Vec<_>| {
        waiting.sort_by_key(|u: &&Vector| Reverse(u[order[level]]));
        let exponent = waiting[waiting.len() - 1][order[level]];
        Slice { level, exponent, active: Vec::new(), waiting }
    };
    if generators.len() <= 1 {
        return generators.iter().try_for_each(|u| basis.offer(u).map(drop));
    }
    let mut u = vec![0; order.len()];
    let mut stack = vec![open(0, generators.iter().collect())];
    while let Some(mut slice) = stack.pop() {
        let (level, x, later) = (slice.level, order[slice.level], &order[slice.level + 1..]);
        u[x] = slice.exponent;
        let fresh = slice.waiting.split_off(slice.waiting.partition_point(|v| v[x] > u[x]));
        slice.active.retain(|old| !fresh.iter().any(|new| later.iter().all(|&y| new[y] <= old[y])));
        slice.active.extend(fresh);
        let active = slice.active.clone();
        if let Some(next) = slice.waiting.last() {
            slice.exponent = if skip_repeats { next[x] } else { slice.exponent + 1 };
            stack.push(slice);
        }
        if let [only] = active[..] {
            later.iter().for_each(|&y| u[y] = only[y]);
            basis.offer(&u)?;
        } else {
            stack.push(open(level + 1, active));
        }
    }
    Ok(())
}

/// The Thomas basis: all monomials of the ideal that divide the generators' lcm.
fn below_lcm(mut pending: Vec<Vector>, n: usize, basis: &mut Basis) -> Result<()> {
    let lcm = greatest_exponents(&pending, n);
    let mut seen: FxHashSet<_> = pending.iter().cloned().collect();
    while let Some(u) = pending.pop() {
        if basis.offer(&u)? {
            let multiples = (0..n).filter(|&x| u[x] < lcm[x]).map(|x| times(&u, x));
            pending.extend(multiples.filter(|v| seen.insert(v.clone())));
        }
    }
    Ok(())
}

fn times(u: &[u32], x: usize) -> Vector {
    let mut product = u.to_vec();
    product[x] += 1;
    product
}

/// Gerdt's InvolutiveCompletion, with grlex as the completion ordering and the pairwise update.
fn by_prolongations(division: Division, generators: Vec<Vector>, basis: &mut Basis) -> Result<()> {
    struct Cone {
        apex: Vector,
        variables: Multiplicative,
        /// The prolongations found in this cone, to be tried again if it shrinks.
        covers: Vec<Vector>,
    }
    let holds = |cone: &Cone, u: &[u32]| {
        cone.apex.iter().zip(u).all(|(a, e)| a <= e)
            && cone.variables.left.zeroes().all(|x| cone.apex[x] == u[x])
    };
    let mut cones: Vec<Cone> = Vec::new();
    // Generators go first: no cone holds them.
    let mut queue: BinaryHeap<_> = generators.into_iter().map(|u| Reverse((0, u))).collect();
    while let Some(Reverse((_, u))) = queue.pop() {
        basis.budget.check()?;
        if let Some(cone) = cones.iter_mut().find(|cone| holds(cone, &u)) {
            cone.covers.push(u);
            continue;
        }
        if !basis.offer(&u)? {
            continue;
        }
        let mut variables = alone(division, &u);
        let mut prolongations = Vec::new();
        for cone in &mut cones {
            restrict(division, &u, &cone.apex, &mut variables);
            if restrict(division, &cone.apex, &u, &mut cone.variables) {
                prolongations.append(&mut cone.covers);
                prolongations.extend(cone.variables.left.zeroes().map(|x| times(&cone.apex, x)));
            }
        }
        prolongations.extend(variables.left.zeroes().map(|x| times(&u, x)));
        queue.extend(prolongations.into_iter().map(|v| Reverse((degree(&v), v))));
        cones.push(Cone { apex: u, variables, covers: Vec::new() });
    }
    Ok(())
}
