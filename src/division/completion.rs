//! The minimal involutive basis of a commutative monomial ideal.
//!
//! The general method is Gerdt's algorithm InvolutiveCompletion (Theorem 4.1), which adds prolongations until each
//! lies in a cone. For the divisions of Janet and Thomas the basis can be written down directly, which is much
//! quicker. A Pommaret basis is finite exactly if the ideal is quasi-stable, and it is then the minimal Janet basis
//! (Seiler, 2009).

use std::cmp::Reverse;
use std::collections::{BTreeSet, BinaryHeap};

use rustc_hash::FxHashSet;

use super::component::{Component, components};
use super::definition::{Construction, Definition, Separation};
use super::separation::lcm;
use super::sparse::SparseVector;
use super::{Bounded, Division, Multiplicative};
use crate::monomial::{Exponents, Monoid, Monomial};
use crate::run::{Budget, Error, Result};

/// Collects the basis within the degree bound and the budget.
struct Collector<'a> {
    monomials: &'a mut Exponents,
    component: usize,
    max_degree: Option<u32>,
    budget: &'a Budget,
    found: Bounded,
}

impl Collector<'_> {
    /// Whether a member of this `degree` is beyond the bound. If so, the basis is marked as truncated.
    fn cuts_off(&mut self, degree: u64) -> bool {
        let is_beyond = self.max_degree.is_some_and(|bound| degree > bound.into());
        self.found.truncated |= is_beyond;
        is_beyond
    }

    /// Adds `u` to the basis, unless it is beyond the degree bound.
    fn offer(&mut self, u: &[u32]) -> Result<()> {
        let degree = u.iter().copied().map(u64::from).sum();
        if !self.cuts_off(degree) {
            self.monomials.make_room(degree, self.budget)?;
            self.found.monomials.push(self.monomials.intern_exponents(u, self.component)?);
        }
        self.budget.check()?;
        self.budget.check_size(self.found.monomials.len())
    }
}

pub fn complete(
    monomials: &mut Exponents,
    division: Division,
    generators: &[Monomial],
    max_degree: Option<u32>,
    budget: &Budget,
) -> Result<Bounded> {
    let Definition::Exponents(separation, precedence, construction, _) = division.definition()
    else {
        unreachable!("the {division} division is for words");
    };
    let order = precedence.order(monomials.variables());
    let components = components(monomials, generators, budget)?;
    let found = Bounded::default();
    let mut basis = Collector { monomials, component: 0, max_degree, budget, found };
    for Component { number, vectors, .. } in components {
        basis.component = number;
        match construction {
            Construction::Prolongations => by_prolongations(separation, &vectors, &mut basis)?,
            Construction::Slices => by_slices(&vectors, &order, false, &mut basis)?,
            Construction::DistinctSlices => by_slices(&vectors, &order, true, &mut basis)?,
            Construction::BelowLcm => below_lcm(&vectors, &mut basis)?,
            // A finite Pommaret basis is the minimal Janet basis.
            Construction::IfQuasiStable(_) if is_quasi_stable(&vectors, &order, budget)? => {
                by_slices(&vectors, &order, false, &mut basis)?;
            }
            Construction::IfQuasiStable(_) if max_degree.is_some() => {
                by_prolongations(separation, &vectors, &mut basis)?;
            }
            Construction::IfQuasiStable(janet) => {
                return Err(Error::Infinite(format!(
                    "the {division} basis is infinite, as the leading ideal is not quasi-stable in \
                     these coordinates; the {janet} basis is finite"
                ))
                .into());
            }
        }
    }
    Ok(basis.found)
}

fn sparse(vectors: &[Vec<u32>], budget: &Budget) -> Result<Vec<SparseVector>> {
    let mut pace = budget.pace();
    vectors.iter().map(|u| pace.step(u.len()).map(|()| SparseVector::new(u))).collect()
}

fn is_quasi_stable(generators: &[Vec<u32>], order: &[usize], budget: &Budget) -> Result<bool> {
    Ok(first_obstructions(generators, order, 1, budget)?.is_empty())
}

/// The pairs of variables `(class, x)` that keep the ideal from being quasi-stable.
///
/// The *class* of a generator is the last variable in `order` that occurs in it. The ideal is quasi-stable if each
/// generator stays in the ideal when the power of its class is replaced by a high power of any earlier variable `x`.
pub fn obstructions(
    generators: &[Vec<u32>],
    order: &[usize],
    budget: &Budget,
) -> Result<BTreeSet<(usize, usize)>> {
    first_obstructions(generators, order, usize::MAX, budget)
}

/// As [`obstructions`], but stops after the generator that brings their number to `enough`.
fn first_obstructions(
    generators: &[Vec<u32>],
    order: &[usize],
    enough: usize,
    budget: &Budget,
) -> Result<BTreeSet<(usize, usize)>> {
    let mut simplest_first = sparse(generators, budget)?;
    simplest_first.sort_by_key(SparseVector::width);
    let mut pace = budget.pace();
    let mut found = BTreeSet::new();
    for u in generators {
        pace.step(order.len())?;
        let Some(level) = order.iter().rposition(|&x| u[x] > 0) else { continue };
        let class = order[level];
        let mut open = FxHashSet::from_iter(order[..level].iter().copied());
        for v in &simplest_first {
            if open.is_empty() {
                break;
            }
            pace.step(v.width())?;
            let mut excess = v.powers().filter(|&(x, exponent)| x == class || exponent > u[x]);
            match [excess.next(), excess.next()] {
                [None, _] => open.clear(),
                [Some((x, _)), None] => _ = open.remove(&x),
                _ => {}
            }
        }
        found.extend(open.into_iter().map(|x| (class, x)));
        if found.len() >= enough {
            break;
        }
    }
    Ok(found)
}

/// The part of an ideal in which the variables up to `order[level]` have fixed exponents.
struct IdealSlice<'a> {
    level: usize,
    /// The sum of the exponents before `level`.
    degree: u64,
    /// The exponent at `level`.
    exponent: u32,
    /// The minimal generators of the previous slice, as an ideal in the later variables.
    active: Vec<&'a [u32]>,
    /// The generators that have this or a greater exponent at `level`, in descending order of that exponent.
    waiting: Vec<&'a [u32]>,
}

impl<'a> IdealSlice<'a> {
    /// The slice of least exponent at this `level`. The list `waiting` must not be empty.
    fn first(order: &[usize], level: usize, degree: u64, mut waiting: Vec<&'a [u32]>) -> Self {
        let x = order[level];
        waiting.sort_by_key(|u| Reverse(u[x]));
        let exponent = waiting[waiting.len() - 1][x];
        Self { level, degree, exponent, active: Vec::new(), waiting }
    }
}

/// Janet's own construction. For each exponent of the first variable, up to the greatest that occurs, it takes the
/// basis of that slice of the ideal in the other variables. With `skip_repeats` it leaves out each slice that equals
/// the one before, which gives the Janet-like basis.
fn by_slices(
    generators: &[Vec<u32>],
    order: &[usize],
    skip_repeats: bool,
    basis: &mut Collector,
) -> Result<()> {
    if let [only] = generators {
        return basis.offer(only);
    }
    let mut pace = basis.budget.pace();
    let mut u = vec![0; order.len()];
    let all = generators.iter().map(Vec::as_slice).collect();
    let mut stack = vec![IdealSlice::first(order, 0, 0, all)];
    while let Some(mut slice) = stack.pop() {
        let degree = slice.degree + u64::from(slice.exponent);
        if basis.cuts_off(degree) {
            continue;
        }
        let level = slice.level;
        let x = order[level];
        let later = &order[level + 1..];
        u[x] = slice.exponent;

        let fresh = slice.waiting.split_off(slice.waiting.partition_point(|v| v[x] > u[x]));
        let mut active = Vec::with_capacity(slice.active.len() + fresh.len());
        for &old in &slice.active {
            pace.step(fresh.len() * later.len())?;
            if !fresh.iter().any(|new| later.iter().all(|&y| new[y] <= old[y])) {
                active.push(old);
            }
        }
        active.extend(fresh);
        pace.step(active.len())?;

        if let Some(next) = slice.waiting.last() {
            slice.exponent = if skip_repeats { next[x] } else { slice.exponent + 1 };
            slice.active.clone_from(&active);
            stack.push(slice);
        }
        if let [only] = active[..] {
            for &y in later {
                u[y] = only[y];
            }
            basis.offer(&u)?;
        } else {
            stack.push(IdealSlice::first(order, level + 1, degree, active));
        }
    }
    Ok(())
}

/// The Thomas basis: all monomials of the ideal that divide the generators' lcm.
fn below_lcm(generators: &[Vec<u32>], basis: &mut Collector) -> Result<()> {
    let n = basis.monomials.variables();
    let mut pending = sparse(generators, basis.budget)?;
    let lcm = lcm(&pending, n);
    let mut seen = FxHashSet::from_iter(pending.iter().cloned());
    let mut pace = basis.budget.pace();
    while let Some(u) = pending.pop() {
        if basis.cuts_off(u.degree()) {
            continue;
        }
        let exponents = u.dense(n);
        basis.offer(&exponents)?;
        for x in (0..n).filter(|&x| exponents[x] < lcm[x]) {
            pace.step(u.width())?;
            let multiple = u.times(x);
            if !seen.contains(&multiple) {
                seen.insert(multiple.clone());
                pending.push(multiple);
            }
        }
    }
    Ok(())
}

/// A member of the basis during a completion by prolongations.
struct Cone {
    apex: SparseVector,
    variables: Multiplicative,
    /// The prolongations that were found in this cone. They must be examined again if the cone shrinks.
    covers: Vec<SparseVector>,
}

impl Cone {
    /// Whether `u` lies in this cone. `exponents` is the dense form of `u`, which makes the usual answer `false`
    /// quick.
    #[inline]
    fn holds(&self, u: &SparseVector, exponents: &[u32]) -> bool {
        let multiplicative = &self.variables.left;
        for (x, own) in self.apex.powers() {
            if own != exponents[x] && (own > exponents[x] || !multiplicative[x]) {
                return false;
            }
        }
        u.exceeding(&self.apex).all(|x| multiplicative[x])
    }

    fn prolong(
        &self,
        queue: &mut BinaryHeap<Reverse<SparseVector>>,
        budget: &Budget,
    ) -> Result<()> {
        let mut pace = budget.pace();
        for x in self.variables.left.zeroes() {
            pace.step(1 + self.apex.width())?;
            queue.push(Reverse(self.apex.times(x)));
        }
        Ok(())
    }
}

/// Gerdt's algorithm InvolutiveCompletion, with grlex as the completion ordering. The multiplicative variables are
/// updated by pairs, as in his section 4.2.
fn by_prolongations(
    separation: Separation,
    generators: &[Vec<u32>],
    basis: &mut Collector,
) -> Result<()> {
    let n = basis.monomials.variables();
    let budget = basis.budget;
    let mut generators = sparse(generators, budget)?;
    let mut cones: Vec<Cone> = Vec::new();
    let mut queue = BinaryHeap::new();
    // The generators come first. They are minimal, so none lies in the cone of another.
    while let Some(u) = generators.pop().or_else(|| queue.pop().map(|Reverse(u)| u)) {
        budget.check()?;
        let exponents = u.dense(n);
        // The latest cones are the nearest in degree, and so the likeliest to hold `u`.
        if let Some(cone) = cones.iter_mut().rfind(|cone| cone.holds(&u, &exponents)) {
            if let Separation::Pairwise(_) = separation {
                cone.covers.push(u);
            }
            continue;
        }
        if basis.cuts_off(u.degree()) {
            continue;
        }
        basis.offer(&exponents)?;
        let mut variables = separation.alone(&u, n);
        for cone in &mut cones {
            separation.restrict(&u, &cone.apex, &mut variables);
            if separation.restrict(&cone.apex, &u, &mut cone.variables) {
                budget.check()?;
                queue.extend(cone.covers.drain(..).map(Reverse));
                cone.prolong(&mut queue, budget)?;
            }
        }
        let cone = Cone { apex: u, variables, covers: Vec::new() };
        cone.prolong(&mut queue, budget)?;
        cones.push(cone);
    }
    Ok(())
}
