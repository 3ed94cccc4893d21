//! Gerdt's MinimalInvolutiveBasis, which remembers the prolongations that it has tried. On words
//! it is the completion that Evans sketches in 5.8.2.
//!
//! At a new leading monomial the paper sends all greater elements back to wait, and nearly all
//! return unchanged. Here only its multiples go, and what is no longer needed is dropped at the end.

use std::cmp::Ordering;

use super::{Member, Reducer};
use crate::algebra::{Algebra, Polynomial};
use crate::division::{Cones, Divisible, Prolongation, Rules, minimal_generators};
use crate::field::Field;
use crate::monomial::{Monomial, ONE};
use crate::run::{Budget, Result};

/// The paper's triple `(g, u, P)`.
struct Triple<F: Field> {
    member: Member<F>,
    /// The leading monomial of the polynomial that this one is a prolongation of.
    ancestor: Monomial,
    tried: Vec<Prolongation>,
}

impl<F: Field> Triple<F> {
    fn lead(&self) -> Monomial {
        self.member.polynomial.lead()
    }
}

pub struct Gerdt<'a, F: Field, M: Divisible> {
    reducer: Reducer<'a, F, M>,
    rules: Rules,
    /// The paper's `T`, ascending.
    basis: Vec<Triple<F>>,
    cones: Cones<M>,
    /// The paper's `Q`, descending.
    waiting: Vec<Triple<F>>,
    /// The prolongations not yet tried, descending, each with its place in `basis`.
    untried: Vec<(Monomial, usize, Prolongation)>,
    max_degree: Option<u32>,
    pub truncated: bool,
}

impl<'a, F: Field, M: Divisible> Gerdt<'a, F, M> {
    pub fn new(
        algebra: &'a mut Algebra<F, M>,
        rules: Rules,
        max_degree: Option<u32>,
        budget: &'a Budget,
    ) -> Result<Self> {
        let cones = Cones::new(&algebra.monomials, rules, Vec::new(), budget)?;
        let (basis, waiting, untried) = (Vec::new(), Vec::new(), Vec::new());
        Ok(Self {
            reducer: Reducer::new(algebra, budget),
            rules,
            basis,
            cones,
            waiting,
            untried,
            max_degree,
            truncated: false,
        })
    }

    /// The completed basis: monic, with reduced tails, ascending.
    pub fn complete(&mut self, generators: Vec<Polynomial<F>>) -> Result<Vec<Polynomial<F>>> {
        for p in generators.into_iter().filter(|p| !p.is_zero()) {
            let triple =
                Triple { ancestor: p.lead(), member: self.reducer.member(p), tried: Vec::new() };
            self.waiting.push(triple);
        }
        // A cone of an overlap division can lose what it once held, so there a round that trusts
        // no memory must confirm the result.
        while self.exhaust()? && self.rules.division.is_overlap() {
            self.basis.iter_mut().for_each(|triple| triple.tried.clear());
            self.separate()?;
        }
        self.needed()?.into_iter().map(|i| self.with_reduced_tail(i)).collect()
    }

    /// The places of the minimal basis, which every involutive basis contains (Gerdt 4.1).
    fn needed(&mut self) -> Result<Vec<usize>> {
        let (mut places, division) = (Vec::from_iter(0..self.basis.len()), self.rules.division);
        if division.has_minimal_bases() && !division.is_global() {
            let (monomials, budget) = (&mut self.reducer.algebra.monomials, self.reducer.budget);
            let generators = minimal_generators(monomials, self.cones.leads.clone(), budget)?;
            let mut minimal =
                monomials.complete(division, &generators, self.max_degree, budget)?.monomials;
            minimal.sort_unstable();
            places.retain(|&i| minimal.binary_search(&self.basis[i].lead()).is_ok());
        }
        Ok(places)
    }

    /// Treats all polynomials and prolongations, least first. Says whether the basis changed.
    fn exhaust(&mut self) -> Result<bool> {
        let mut changed = false;
        self.sort_waiting();
        while let Some(triple) = self.pop_least()? {
            self.reducer.budget.check()?;
            if self.is_redundant(&triple) {
                continue;
            }
            let remainder = self.normal_form(&triple.member.polynomial)?;
            if !remainder.is_zero() {
                self.insert(triple, remainder)?;
                changed = true;
            }
        }
        Ok(changed)
    }

    fn pop_least(&mut self) -> Result<Option<Triple<F>>> {
        let precedes = |&mut (m, ..): &mut (Monomial, usize, Prolongation)| {
            self.waiting
                .last()
                .is_none_or(|f| self.reducer.algebra.monomials.compare(m, f.lead()).is_lt())
        };
        let Some((_, place, prolongation)) = self.untried.pop_if(precedes) else {
            return Ok(self.waiting.pop());
        };
        let (algebra, parent) = (&mut *self.reducer.algebra, &mut self.basis[place]);
        parent.tried.push(prolongation);
        let multiplier = prolongation.multiplier(&mut algebra.monomials)?;
        let product =
            algebra.multiple(multiplier, &parent.member.polynomial, self.reducer.budget)?.into();
        Ok(Some(Triple {
            member: self.reducer.member(product),
            ancestor: parent.ancestor,
            tried: Vec::new(),
        }))
    }

    /// The paper's `Criterion`.
    fn is_redundant(&mut self, triple: &Triple<F>) -> bool {
        let (monomials, lead) = (&self.reducer.algebra.monomials, triple.lead());
        let coprime = self.reducer.algebra.has_product_criterion();
        let divisor = self.cones.divisor(monomials, lead, None);
        let ancestor = divisor.map(|divisor| self.basis[divisor.position as usize].ancestor);
        triple.ancestor != lead
            && ancestor
                .is_some_and(|other| monomials.meet_below(triple.ancestor, other, lead, coprime))
    }

    fn normal_form(&mut self, p: &Polynomial<F>) -> Result<Polynomial<F>> {
        self.reducer.reduce(p, |i| &self.basis[i].member, &mut self.cones, None, drop)
    }

    fn insert(&mut self, mut triple: Triple<F>, remainder: Polynomial<F>) -> Result<()> {
        let lead = remainder.lead();
        let mut place = self.basis.partition_point(|f| self.compare(f.lead(), lead).is_lt());
        if lead != triple.lead() {
            (triple.ancestor, triple.tried) = (lead, Vec::new());
            let (monomials, all) =
                (&self.reducer.algebra.monomials, self.rules.division.is_overlap());
            let new = Cones::conventional(monomials, vec![lead], self.reducer.budget)?;
            self.waiting
                .extend(self.basis.extract_if(place.., |f| {
                    all || monomials.find(&new, f.lead(), None).is_some()
                }));
            self.sort_waiting();
        }
        if lead == ONE {
            (self.waiting, self.basis, place) = (Vec::new(), Vec::new(), 0);
        }
        triple.member =
            self.reducer.member(remainder.monic(&self.reducer.algebra.field, self.reducer.budget)?);
        self.basis.insert(place, triple);
        let degree = self.reducer.algebra.monomials.degree(lead);
        self.reducer.budget.check_size(self.basis.len())?;
        self.reducer.budget.report(|progress| progress.degree = degree);
        self.separate()
    }

    /// Recomputes the cones and the untried prolongations.
    fn separate(&mut self) -> Result<()> {
        let monomials = &mut self.reducer.algebra.monomials;
        let leads = self.basis.iter().map(Triple::lead).collect();
        self.cones = Cones::new(monomials, self.rules, leads, self.reducer.budget)?;
        (self.untried, self.truncated) = (Vec::new(), false);
        for (place, (triple, variables)) in
            self.basis.iter_mut().zip(&self.cones.multiplicative).enumerate()
        {
            triple.tried.retain(|tried| variables.prolongations().any(|p| p == *tried));
            for prolongation in variables.prolongations().filter(|p| !triple.tried.contains(p)) {
                let multiplier = prolongation.multiplier(monomials)?;
                let m = monomials.multiply(multiplier, triple.lead())?;
                if self.max_degree.is_some_and(|bound| monomials.degree(m) > bound) {
                    self.truncated = true;
                } else {
                    self.untried.push((m, place, prolongation));
                }
            }
        }
        self.untried.sort_by(|a, b| monomials.compare(b.0, a.0));
        Ok(())
    }

    fn with_reduced_tail(&mut self, i: usize) -> Result<Polynomial<F>> {
        let mut terms = self.basis[i].member.polynomial.clone().into_terms();
        let lead = terms.next();
        Ok(lead.into_iter().chain(self.normal_form(&terms.collect())?.into_terms()).collect())
    }

    fn sort_waiting(&mut self) {
        let monomials = &self.reducer.algebra.monomials;
        self.waiting.sort_by(|a, b| monomials.compare(b.lead(), a.lead()));
    }

    fn compare(&self, a: Monomial, b: Monomial) -> Ordering {
        self.reducer.algebra.monomials.compare(a, b)
    }
}
