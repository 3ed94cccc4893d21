//! The algorithm MinimalInvolutiveBasis, from Gerdt's paper Involutive Division Technique, whose sections
//! are cited here. It remembers which prolongations it has tried, and does not repeat them. On words it is
//! the completion that Evans sketches in 5.8.2.
//!
//! When a new leading monomial appears, the paper sends all greater elements back to the queue, and nearly
//! all return unchanged. Here only the multiples of the new lead go back, and the elements that are no
//! longer needed are dropped at the end.
//!
//! Where the division allows it, the multiplicative variables are updated by comparing the new member with
//! each old one (4.2). A prolongation is tried again only if its lead has left the cone that held it, which
//! a monotone completion ordering avoids (4.3 and Remark 5.3). The *completion ordering* is the one by which
//! the next prolongation is chosen.

use rustc_hash::FxHashMap;

use super::events::{EventKind, History};
use super::reduction::{Member, Reducer};
use super::second_ordering::SecondOrdering;
use crate::algebra::{Algebra, Polynomial};
use crate::division::{Cones, Divider, Divisible, Prolongation, minimal_generators};
use crate::field::Field;
use crate::monomial::{Monomial, ONE};
use crate::run::{Budget, Result, sort_by};

/// The paper's triple `(g, u, P)`.
struct Triple<F: Field> {
    member: Member<F>,
    /// The paper's `u`: the lead of the polynomial from which this one arose by prolongations.
    ancestor: Monomial,
    /// The paper's `P`: the prolongations that have been tried, each with the lead in whose cone it lay at that time.
    tried: FxHashMap<Prolongation, Monomial>,
}

impl<F: Field> Triple<F> {
    fn lead(&self) -> Monomial {
        self.member.polynomial.lead()
    }
}

/// A prolongation of the member at `place` in the basis.
struct Untried {
    lead: Monomial,
    /// The monomial that stands for `lead` in comparisons under the completion ordering.
    key: Monomial,
    place: usize,
    prolongation: Prolongation,
}

/// The state of one completion.
pub struct Gerdt<'a, F: Field, M: Divisible> {
    reducer: Reducer<'a, F, M>,
    divider: Divider<'a>,
    completion_order: SecondOrdering<M>,
    /// The paper's `T`. It ascends by lead, except for the members that were appended since the cones were
    /// last computed anew.
    basis: Vec<Triple<F>>,
    cones: Cones<M>,
    /// The paper's queue `Q`, descending by lead.
    waiting: Vec<Triple<F>>,
    /// The prolongations that are still to be tried, descending under the completion ordering.
    untried: Vec<Untried>,
    max_degree: Option<u32>,
    pub truncated: bool,
    pub history: History<F>,
}

impl<'a, F: Field, M: Divisible> Gerdt<'a, F, M> {
    pub fn new(
        algebra: &'a mut Algebra<F, M>,
        divider: Divider<'a>,
        completion_order: SecondOrdering<M>,
        max_degree: Option<u32>,
        budget: &'a Budget,
    ) -> Result<Self> {
        let cones = divider.cones(&algebra.monomials, Vec::new(), budget)?;
        Ok(Self {
            reducer: Reducer::new(algebra, budget),
            divider,
            completion_order,
            basis: Vec::new(),
            cones,
            waiting: Vec::new(),
            untried: Vec::new(),
            max_degree,
            truncated: false,
            history: History::default(),
        })
    }

    /// Computes the involutive basis. Its elements are monic, have reduced tails, and ascend by lead.
    pub fn complete(&mut self, generators: Vec<Polynomial<F>>) -> Result<Vec<Polynomial<F>>> {
        for p in generators.into_iter().filter(|p| !p.is_zero()) {
            let triple = Triple {
                ancestor: p.lead(),
                member: self.reducer.member(p),
                tried: FxHashMap::default(),
            };
            self.waiting.push(triple);
        }
        // Under an overlap division a cone can also grow. So all prolongations are tried afresh, until a
        // whole round changes nothing.
        while self.exhaust()? && self.divider.rules.division.is_overlap() {
            for triple in &mut self.basis {
                triple.tried.clear();
            }
            self.separate()?;
        }
        loop {
            let has_forgotten = self.forget_lost()?;
            self.separate()?;
            if !has_forgotten {
                break;
            }
            self.exhaust()?;
        }
        self.needed()?.into_iter().map(|i| self.with_reduced_tail(i)).collect()
    }

    /// Forgets the tried prolongations whose leads have left their cones, and says whether there were any.
    fn forget_lost(&mut self) -> Result<bool> {
        let budget = self.reducer.budget;
        let monomials = &mut self.reducer.algebra.monomials;
        let division = self.divider.rules.division;
        // If the division is not pairwise and the least prolongation is taken first, it is enough that the
        // lead still lies in some cone.
        let needs_same_cone =
            M::COMMUTATIVE && (division.is_pairwise() || !self.completion_order.is_main());
        let mut has_forgotten = false;
        for triple in &mut self.basis {
            for (prolongation, apex) in triple.tried.clone() {
                budget.check()?;
                let multiplier = prolongation.multiplier(monomials)?;
                let lead = monomials.multiply(multiplier, triple.lead())?;
                let now = self
                    .cones
                    .divisor(monomials, lead, None)
                    .map(|d| self.cones.leads[d.position as usize]);
                if now.is_none() || needs_same_cone && now != Some(apex) {
                    triple.tried.remove(&prolongation);
                    has_forgotten = true;
                }
            }
        }
        Ok(has_forgotten)
    }

    /// The positions of the members that form the minimal basis, which every involutive basis contains (Gerdt 4.1).
    fn needed(&mut self) -> Result<Vec<usize>> {
        let division = self.divider.rules.division;
        let mut places = Vec::from_iter(0..self.basis.len());
        let is_minimal = division.is_global() && self.completion_order.is_main();
        if division.has_minimal_bases() && !is_minimal {
            let budget = self.reducer.budget;
            let monomials = &mut self.reducer.algebra.monomials;
            let generators = minimal_generators(monomials, self.cones.leads.clone(), budget)?;
            let completion =
                self.divider.complete(monomials, &generators, self.max_degree, budget)?;
            // A remainder may have a greater degree than the polynomial that it came from. If it lies above
            // the bound it is dropped here, and the result is truncated.
            self.truncated |= completion.truncated;
            let mut minimal = completion.monomials;
            minimal.sort_unstable();
            places.retain(|&i| minimal.binary_search(&self.basis[i].lead()).is_ok());
        }
        Ok(places)
    }

    /// Reduces all waiting polynomials and untried prolongations, the least first. Returns whether the basis changed.
    fn exhaust(&mut self) -> Result<bool> {
        let mut changed = false;
        self.sort_waiting();
        while let Some(triple) = self.pop_least()? {
            self.reducer.budget.check()?;
            if self.is_redundant(&triple) {
                self.reducer.budget.notes().tally(|statistics| statistics.criteria += 1);
                self.history.note(EventKind::Skipped, None, &[&triple.member.polynomial]);
                continue;
            }
            let remainder = self.normal_form(&triple.member.polynomial)?;
            self.history.note_reduction(None, &triple.member.polynomial, &remainder);
            if !remainder.is_zero() {
                self.insert(triple, remainder)?;
                changed = true;
            }
        }
        Ok(changed)
    }

    fn pop_least(&mut self) -> Result<Option<Triple<F>>> {
        let algebra = &mut *self.reducer.algebra;
        let precedes = |untried: &Untried| {
            let least = self.waiting.last();
            least.is_none_or(|f| algebra.monomials.compare(untried.lead, f.lead()).is_lt())
        };
        // A prolongation is taken only if its lead is less than that of every waiting polynomial. If the
        // prolongations are sorted by the main ordering, only the least one need be tested.
        let first =
            if self.completion_order.is_main() { self.untried.len().saturating_sub(1) } else { 0 };
        let Some(found) = self.untried[first..].iter().rposition(precedes) else {
            return Ok(self.waiting.pop());
        };
        let Untried { lead, place, prolongation, .. } = self.untried.remove(first + found);
        let divisor = self.cones.divisor(&algebra.monomials, lead, None);
        let parent = &mut self.basis[place];
        parent
            .tried
            .insert(prolongation, divisor.map_or(lead, |d| self.cones.leads[d.position as usize]));
        self.reducer.budget.notes().tally(|statistics| statistics.prolongations += 1);
        let multiplier = prolongation.multiplier(&mut algebra.monomials)?;
        let product =
            algebra.multiple(multiplier, &parent.member.polynomial, self.reducer.budget)?.into();
        Ok(Some(Triple {
            member: self.reducer.member(product),
            ancestor: parent.ancestor,
            tried: FxHashMap::default(),
        }))
    }

    /// Whether the paper's `Criterion`, the involutive form of Buchberger's criteria, shows that a
    /// prolongation need not be reduced.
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
        let size = self.basis.len();
        if lead != triple.lead() {
            triple.ancestor = lead;
            triple.tried.clear();
            self.send_back(lead)?;
        }
        if lead == ONE {
            self.waiting.clear();
            self.basis.clear();
        }
        let keeps_all = self.basis.len() == size && self.divider.custom.is_none();
        let monic = remainder.monic(&self.reducer.algebra.field, budget)?;
        triple.member = self.reducer.member(monic);
        self.basis.push(triple);
        let monomials = &self.reducer.algebra.monomials;
        budget.check_size(self.basis.len())?;
        budget.notes().tally(|statistics| statistics.additions += 1);
        budget.report(|progress| progress.degree = monomials.degree(lead));
        budget.notes().commentary.step(monomials.degree(lead), 1);
        match if keeps_all { monomials.append(&mut self.cones, lead, budget)? } else { None } {
            Some(changed) => self.list_prolongations(&changed),
            None => self.separate(),
        }
    }

    /// Moves the members whose leads are multiples of `lead` back to the queue. Under an overlap division it
    /// moves all members whose leads are not less than `lead`.
    fn send_back(&mut self, lead: Monomial) -> Result<()> {
        let monomials = &self.reducer.algebra.monomials;
        let all = self.divider.rules.division.is_overlap();
        let multiples = Cones::conventional(monomials, vec![lead], self.reducer.budget)?;
        let goes = |f: &mut Triple<F>| {
            monomials.compare(f.lead(), lead).is_ge()
                && (all || monomials.find(&multiples, f.lead(), None).is_some())
        };
        let gone = Vec::from_iter(self.basis.extract_if(.., goes));
        if !gone.is_empty() {
            self.history.note(
                EventKind::Returned,
                None,
                &Vec::from_iter(gone.iter().map(|f| &f.member.polynomial)),
            );
            self.waiting.extend(gone);
            self.sort_waiting();
        }
        Ok(())
    }

    /// Sorts the basis, and recomputes all cones and untried prolongations.
    fn separate(&mut self) -> Result<()> {
        let monomials = &self.reducer.algebra.monomials;
        sort_by(&mut self.basis, |a, b| monomials.compare(a.lead(), b.lead()));
        let leads = self.basis.iter().map(Triple::lead).collect();
        self.cones = self.divider.cones(monomials, leads, self.reducer.budget)?;
        self.untried.clear();
        self.truncated = false;
        self.list_prolongations(&Vec::from_iter(0..self.basis.len()))
    }

    /// Lists anew the untried prolongations of the members at the ascending `places`.
    fn list_prolongations(&mut self, places: &[usize]) -> Result<()> {
        let budget = self.reducer.budget;
        let monomials = &mut self.reducer.algebra.monomials;
        self.untried.retain(|untried| places.binary_search(&untried.place).is_err());
        for &place in places {
            let triple = &mut self.basis[place];
            let variables = &self.cones.multiplicative[place];
            triple.tried.retain(|&tried, _| variables.calls_for(tried));
            for prolongation in variables.prolongations().filter(|p| !triple.tried.contains_key(p))
            {
                let degree = monomials.degree(triple.lead()) + prolongation.exponent;
                if self.max_degree.is_some_and(|bound| degree > bound) {
                    self.truncated = true;
                    continue;
                }
                budget.check()?;
                monomials.make_room(degree.into(), budget)?;
                let multiplier = prolongation.multiplier(monomials)?;
                let lead = monomials.multiply(multiplier, triple.lead())?;
                let key = self.completion_order.key(monomials, lead)?;
                self.untried.push(Untried { lead, key, place, prolongation });
            }
        }
        sort_by(&mut self.untried, |a, b| self.completion_order.compare(monomials, b.key, a.key));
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
}
