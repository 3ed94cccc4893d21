//! Computes the *frame* of Schreyer's resolution: the leading terms of all its maps (La Scala and Stillman,
//! 1998).
//!
//! The frame follows from the leading monomials of a Gröbner basis alone. If `u_1, ..., u_m` are the leads in
//! one component, then the leads of the syzygies are the terms `q * e_i`, where `q` runs through the minimal
//! generators of the colon ideal `(u_(i+1), ..., u_m) : u_i`. Each free module of the frame is called a
//! *level*.

use std::ops::Range;

use crate::monomial::{Exponents, Monoid, Monomial};
use crate::run::{Budget, Result, sort_by};

/// A monomial of the ring times a unit vector. Here the unit vectors are numbered from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct ModuleTerm {
    pub component: u32,
    pub monomial: Monomial,
}

/// One free module of a resolution, with the leading term of the image of each unit vector.
pub struct Level {
    /// The leading terms of the images, sorted by component, and within a component from the highest degree
    /// down.
    pub leads: Vec<ModuleTerm>,
    /// The degree of each unit vector.
    pub degrees: Vec<u32>,
}

impl Level {
    /// The positions of the leads in a component.
    pub fn in_component(&self, component: u32) -> Range<usize> {
        let start = |component| self.leads.partition_point(|lead| lead.component < component);
        start(component)..start(component + 1)
    }

    /// Computes the next level, that of the syzygies. Each lead is paired with the later leads of its
    /// component.
    pub fn next(&self, ring: &mut Exponents, budget: &Budget) -> Result<Self> {
        let mut next = Self { leads: Vec::new(), degrees: Vec::new() };
        let mut component = 0;
        for group in self.leads.chunk_by(|a, b| a.component == b.component) {
            budget.reserve(group.len() * ring.variables() * size_of::<u32>())?;
            let vectors = Vec::from_iter(group.iter().map(|lead| ring.exponents(lead.monomial)));
            for (k, vector) in vectors.iter().enumerate() {
                let quotients = colon(&vectors[k + 1..], vector, budget)?;
                let quotients = quotients.iter().map(|u| ring.intern_exponents(u, 0));
                let mut quotients = quotients.collect::<Result<Vec<_>>>()?;
                sort_by(&mut quotients, |&a, &b| pairing_order(ring, a, b));
                for monomial in quotients {
                    next.leads.push(ModuleTerm { component, monomial });
                    next.degrees.push(
                        self.degrees[component as usize].saturating_add(ring.degree(monomial)),
                    );
                }
                component += 1;
            }
        }
        Ok(next)
    }

    /// Drops the unit vectors above a degree, and says whether there were any.
    pub fn cut_off(&mut self, bound: u32) -> bool {
        let count = self.leads.len();
        let mut degrees = self.degrees.iter();
        self.leads.retain(|_| degrees.next().is_some_and(|&degree| degree <= bound));
        self.degrees.retain(|&degree| degree <= bound);
        self.leads.len() < count
    }
}

/// The order of the leads within a component: higher degrees come first. A lead is paired with the later ones,
/// and the resolution stays small if those have the lower degrees.
pub fn pairing_order(monomials: &Exponents, a: Monomial, b: Monomial) -> std::cmp::Ordering {
    monomials.degree(b).cmp(&monomials.degree(a)).then(monomials.compare(a, b))
}

/// The minimal generators of the colon ideal `(generators) : u`.
pub fn colon(generators: &[Vec<u32>], u: &[u32], budget: &Budget) -> Result<Vec<Vec<u32>>> {
    budget.reserve(generators.len() * size_of_val(u))?;
    let quotient =
        |v: &Vec<u32>| Vec::from_iter(v.iter().zip(u).map(|(a, b)| a.saturating_sub(*b)));
    let mut quotients = Vec::from_iter(generators.iter().map(quotient));
    quotients.sort_by_cached_key(|q| q.iter().sum::<u32>());
    let mut minimal: Vec<Vec<u32>> = Vec::new();
    let mut pace = budget.pace();
    for q in quotients {
        pace.step(minimal.len() * u.len())?;
        if !minimal.iter().any(|m| m.iter().zip(&q).all(|(a, b)| a <= b)) {
            minimal.push(q);
        }
    }
    budget.check()?;
    Ok(minimal)
}
