//! Gerdt's MinimalInvolutiveBasis, which remembers the prolongations that it has tried. On words
//! it is the completion that Evans sketches in 5.8.2.
//!
//! At a new leading monomial the paper sends all greater elements back to wait, and nearly all
//! return unchanged. Here only its multiples go, and what is no longer needed is dropped at the end.

use std::cmp::Ordering;

use rustc_hash::FxHashSet;

use super::{Member, Reducer};
use crate::algebra::{Algebra, Polynomial};
use crate::division::{Cones, Divisible, Prolongation, Rules, minimal_generators};
use crate::field::Field;
use crate::monomial::{Monomial, ONE};
use crate::run::{Budget, Result, sort_by};

/// The paper's triple `(g, u, P)`.
struct Triple<F: Field> {
    member: Member<F>,
    /// The leading monomial of the polynomial that this one is a prolongation of.
    ancestor: Monomial,
    tried: FxHashSet<Prolongation>,
}

impl<F: Field> Triple<F> {
    fn lead(&self) -> Monomial {
        self.member.polynomial.lead()
    }
}

/// A prolongation of the member at `place` in the basis.
struct Untried {
    lead: Monomial,
    place: usize,
    prolongation: Prolongation,
}

/// The state of one completion.
pub struct Gerdt<'a, F: Field, M: Divisible> {
    reducer: Reducer<'a, F, M>,
    rules: Rules,
    /// The paper's `T`, ascending.
    basis: Vec<Triple<F>>,
    cones: Cones<M>,
    /// The paper's `Q`, descending.
    waiting: Vec<Triple<F>>,
    /// Descending.
    untried: Vec<Untried>,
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
        Ok(Self {
            reducer: Reducer::new(algebra, budget),
            rules,
            basis: Vec::new(),
            cones,
            waiting: Vec::new(),
            untried: Vec::new(),
            max_degree,
            truncated: false,
        })
    }

    /// The completed basis: monic, with reduced tails, ascending.
    pub fn complete(&mut self, generators: Vec<Polynomial<F>>) -> Result<Vec<Polynomial<F>>> {
        for p in generators.into_iter().filter(|p| !p.is_zero()) {
            let triple = Triple {
                ancestor: p.lead(),
                member: self.reducer.member(p),
                tried: FxHashSet::default(),
            };
            self.waiting.push(triple);
        }
        // Where any new lead can take from a cone what it once held, a round that trusts no memory
        // must confirm the result.
        while self.exhaust()? && self.rules.division.is_pairwise() {
            for triple in &mut self.basis {
                triple.tried.clear();
            }
            self.separate()?;
        }
        while self.forget_uncovered()? {
            self.separate()?;
            self.exhaust()?;
        }
        self.needed()?.into_iter().map(|i| self.with_reduced_tail(i)).collect()
    }

    /// Forgets the tried prolongations whose leads lie in no cone now, and says whether there were
    /// any. The greater members stay at a new leading monomial, so their cones can shrink.
    fn forget_uncovered(&mut self) -> Result<bool> {
        let budget = self.reducer.budget;
        let monomials = &mut self.reducer.algebra.monomials;
        let mut has_forgotten = false;
        for triple in &mut self.basis {
            for prolongation in triple.tried.clone() {
                budget.check()?;
                let multiplier = prolongation.multiplier(monomials)?;
                let lead = monomials.multiply(multiplier, triple.lead())?;
                if self.cones.divisor(monomials, lead, None).is_none() {
                    triple.tried.remove(&prolongation);
                    has_forgotten = true;
                }
            }
        }
        Ok(has_forgotten)
    }

    /// The places of the minimal basis, which every involutive basis contains (Gerdt 4.1).
    fn needed(&mut self) -> Result<Vec<usize>> {
        let division = self.rules.division;
        let mut places = Vec::from_iter(0..self.basis.len());
        if division.has_minimal_bases() && !division.is_global() {
            let budget = self.reducer.budget;
            let monomials = &mut self.reducer.algebra.monomials;
            let generators = minimal_generators(monomials, self.cones.leads.clone(), budget)?;
            let completion = monomials.complete(division, &generators, self.max_degree, budget)?;
            // A remainder may have a greater degree than what it came from, and is dropped here.
            self.truncated |= completion.truncated;
            let mut minimal = completion.monomials;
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
                self.reducer.budget.tally(|statistics| statistics.criteria += 1);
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
        let algebra = &mut *self.reducer.algebra;
        let precedes = |untried: &mut Untried| {
            let least = self.waiting.last();
            least.is_none_or(|f| algebra.monomials.compare(untried.lead, f.lead()).is_lt())
        };
        let Some(Untried { place, prolongation, .. }) = self.untried.pop_if(precedes) else {
            return Ok(self.waiting.pop());
        };
        let parent = &mut self.basis[place];
        parent.tried.insert(prolongation);
        self.reducer.budget.tally(|statistics| statistics.prolongations += 1);
        let multiplier = prolongation.multiplier(&mut algebra.monomials)?;
        let product =
            algebra.multiple(multiplier, &parent.member.polynomial, self.reducer.budget)?.into();
        Ok(Some(Triple {
            member: self.reducer.member(product),
            ancestor: parent.ancestor,
            tried: FxHashSet::default(),
        }))
    }

    /// The paper's `Criterion`.
    fn is_redundant(&mut self, triple: &Triple<F>) -> bool {
        let monomials = &self.reducer.algebra.monomials;
        let lead = triple.lead();
        if triple.ancestor == lead {
            return false;
        }
        let Some(divisor) = self.cones.divisor(monomials, lead, None) else { return false };
        let other = self.basis[divisor.position as usize].ancestor;
        let coprime = self.reducer.algebra.has_product_criterion();
        monomials.meet_below(triple.ancestor, other, lead, coprime)
    }

    fn normal_form(&mut self, p: &Polynomial<F>) -> Result<Polynomial<F>> {
        self.reducer.reduce(p, |i| &self.basis[i].member, &mut self.cones, None, drop)
    }

    fn insert(&mut self, mut triple: Triple<F>, remainder: Polynomial<F>) -> Result<()> {
        let budget = self.reducer.budget;
        let lead = remainder.lead();
        let mut place = self.basis.partition_point(|f| self.compare(f.lead(), lead).is_lt());
        if lead != triple.lead() {
            triple.ancestor = lead;
            triple.tried.clear();
            self.send_back(place, lead)?;
        }
        if lead == ONE {
            self.waiting.clear();
            self.basis.clear();
            place = 0;
        }
        let monic = remainder.monic(&self.reducer.algebra.field, budget)?;
        triple.member = self.reducer.member(monic);
        self.basis.insert(place, triple);
        let degree = self.reducer.algebra.monomials.degree(lead);
        budget.check_size(self.basis.len())?;
        budget.report(|progress| progress.degree = degree);
        self.separate()
    }

    /// Makes the members from `place` on wait again if their leads are multiples of `lead`; under
    /// an overlap division, all of them.
    fn send_back(&mut self, place: usize, lead: Monomial) -> Result<()> {
        let monomials = &self.reducer.algebra.monomials;
        let all = self.rules.division.is_overlap();
        let multiples = Cones::conventional(monomials, vec![lead], self.reducer.budget)?;
        let goes = |f: &mut Triple<F>| all || monomials.find(&multiples, f.lead(), None).is_some();
        self.waiting.extend(self.basis.extract_if(place.., goes));
        self.sort_waiting();
        Ok(())
    }

    /// Recomputes the cones and the untried prolongations.
    fn separate(&mut self) -> Result<()> {
        let budget = self.reducer.budget;
        let monomials = &mut self.reducer.algebra.monomials;
        let leads = self.basis.iter().map(Triple::lead).collect();
        self.cones = Cones::new(monomials, self.rules, leads, budget)?;
        self.untried.clear();
        self.truncated = false;
        for (place, triple) in self.basis.iter_mut().enumerate() {
            let variables = &self.cones.multiplicative[place];
            triple.tried.retain(|&tried| variables.calls_for(tried));
            for prolongation in variables.prolongations().filter(|p| !triple.tried.contains(p)) {
                let degree = monomials.degree(triple.lead()) + prolongation.exponent;
                if self.max_degree.is_some_and(|bound| degree > bound) {
                    self.truncated = true;
                    continue;
                }
                budget.check()?;
                monomials.make_room(degree.into(), budget)?;
                let multiplier = prolongation.multiplier(monomials)?;
                let lead = monomials.multiply(multiplier, triple.lead())?;
                self.untried.push(Untried { lead, place, prolongation });
            }
        }
        sort_by(&mut self.untried, |a, b| monomials.compare(b.lead, a.lead));
        Ok(())
    }

    fn with_reduced_tail(&mut self, i: usize) -> Result<Polynomial<F>> {
        let mut terms = self.basis[i].member.polynomial.clone().into_terms();
        let lead = terms.next().expect("no member is zero");
        let tail = self.normal_form(&terms.collect())?;
        Ok(std::iter::once(lead).chain(tail.into_terms()).collect())
    }

    fn sort_waiting(&mut self) {
        let monomials = &self.reducer.algebra.monomials;
        sort_by(&mut self.waiting, |a, b| monomials.compare(b.lead(), a.lead()));
    }

    fn compare(&self, a: Monomial, b: Monomial) -> Ordering {
        self.reducer.algebra.monomials.compare(a, b)
    }
}
