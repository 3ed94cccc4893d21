//! Buchberger's algorithm, and Mora's for words, as in Evans's Algorithms 3 and 5.
//!
//! The S-polynomial of one pair at a time is reduced, and a nonzero remainder joins the basis. The caller
//! chooses the order of the pairs and the criteria, so that their effects can be studied.

use std::cmp::Ordering;

use rustc_hash::FxHashSet;

use super::events::{EventKind, History};
use super::overlaps::{CommonMultiple, overlaps, placements, s_polynomial};
use super::reduction::{Member, Reducer};
use crate::algebra::{Algebra, Polynomial};
use crate::division::{Cones, Divisible, Divisor};
use crate::field::Field;
use crate::monomial::{Monomial, ONE};
use crate::run::{Budget, Result, named, sort_by};

named! {
    /// Which S-polynomial is taken next (Evans 2.5.3 and 3.4.3).
    Selection, "selection" {
        /// The S-polynomial with the least lcm or overlap word.
        Normal,
        /// The S-polynomial with the least sugar, which is the degree that it would have for homogenised input.
        Sugar,
        /// The S-polynomial that has waited longest.
        Oldest,
    }
}

named! {
    /// Which of Buchberger's criteria rule out S-polynomials (Evans 2.5.1 and 3.4.1).
    Criteria, "choice of criteria" {
        /// Both the product criterion and the chain criterion apply.
        Both,
        /// Only the first criterion applies: a pair with coprime leading monomials is skipped. It holds for
        /// commutative ideals.
        Product,
        /// Only the second criterion applies: a pair is skipped if a third leading monomial divides its
        /// common multiple, and the pairs of that third element with both members have been treated.
        Chain,
        /// Every S-polynomial is reduced.
        None,
    }
}

struct CriticalPair {
    overlap: CommonMultiple,
    sugar: u32,
}

/// Identifies a pair by two positions in the basis, and by how far the second word starts after the first.
type PairKey = (u32, u32, i64);

fn key(a: Divisor, b: Divisor) -> PairKey {
    let [first, second] = [a.min(b), a.max(b)];
    (first.position, second.position, i64::from(second.offset) - i64::from(first.offset))
}

/// The state of one run.
pub struct Buchberger<'a, F: Field, M: Divisible> {
    reducer: Reducer<'a, F, M>,
    pub selection: Selection,
    pub criteria: Criteria,
    pub max_degree: Option<u32>,
    /// The basis, which Evans calls `G`. The next two lists have the lead and the sugar of each member.
    basis: Vec<Member<F>>,
    leads: Vec<Monomial>,
    sugars: Vec<u32>,
    /// The pairs that wait, which Evans calls `A`. The next pair is at the end.
    pairs: Vec<CriticalPair>,
    /// The pairs that have not been treated: those that wait, and those that the degree bound has left out.
    untreated: FxHashSet<PairKey>,
    pub history: History<F>,
}

impl<'a, F: Field, M: Divisible> Buchberger<'a, F, M> {
    pub fn new(algebra: &'a mut Algebra<F, M>, budget: &'a Budget) -> Self {
        Self {
            reducer: Reducer::new(algebra, budget),
            selection: Selection::Normal,
            criteria: Criteria::Both,
            max_degree: None,
            basis: Vec::new(),
            leads: Vec::new(),
            sugars: Vec::new(),
            pairs: Vec::new(),
            untreated: FxHashSet::default(),
            history: History::default(),
        }
    }

    /// Computes a Gröbner basis. It consists of the nonzero `generators`, followed by the remainders that were added.
    pub fn complete(&mut self, generators: Vec<Polynomial<F>>) -> Result<Vec<Polynomial<F>>> {
        let budget = self.reducer.budget;
        for p in generators.into_iter().filter(|p| !p.is_zero()) {
            let sugar = self.reducer.algebra.degree(&p);
            self.add(p, sugar)?;
        }
        let mut cones = self.cones()?;
        while let Some(CriticalPair { overlap, mut sugar }) = self.pairs.pop() {
            budget.check()?;
            let pair = overlap.members.map(|member| member.position as usize);
            if self.is_needless(overlap)? {
                budget.notes().tally(|statistics| statistics.criteria += 1);
                self.history.note(EventKind::Skipped, Some(pair), &[]);
            } else if self.is_above_bound(overlap.monomial) {
                continue;
            } else {
                budget.notes().tally(|statistics| statistics.pairs += 1);
                let members = pair.map(|i| &self.basis[i].polynomial);
                let s = s_polynomial(self.reducer.algebra, members, overlap, budget)?;
                let remainder = self.remainder(&s, &mut cones, &mut sugar)?;
                self.history.note_reduction(Some(pair), &s, &remainder);
                if !remainder.is_zero() {
                    budget.notes().tally(|statistics| statistics.additions += 1);
                    self.add(remainder, sugar)?;
                    cones = self.cones()?;
                }
            }
            self.untreated.remove(&key(overlap.members[0], overlap.members[1]));
        }
        Ok(self.basis.drain(..).map(|member| member.polynomial).collect())
    }

    /// Whether the degree bound has left a pair out.
    pub fn is_truncated(&self) -> bool {
        !self.untreated.is_empty()
    }

    fn is_above_bound(&self, m: Monomial) -> bool {
        self.max_degree.is_some_and(|bound| self.reducer.algebra.monomials.degree(m) > bound)
    }

    fn cones(&self) -> Result<Cones<M>> {
        Cones::conventional(
            &self.reducer.algebra.monomials,
            self.leads.clone(),
            self.reducer.budget,
        )
    }

    /// The sugar of that multiple of the member at `position` whose leading monomial is `m`.
    fn sugar_at(&self, position: u32, m: Monomial) -> u32 {
        let monomials = &self.reducer.algebra.monomials;
        let rise = monomials.degree(m) - monomials.degree(self.leads[position as usize]);
        self.sugars[position as usize].saturating_add(rise)
    }

    fn remainder(
        &mut self,
        s: &Polynomial<F>,
        cones: &mut Cones<M>,
        sugar: &mut u32,
    ) -> Result<Polynomial<F>> {
        let mut steps = Vec::new();
        let on_step =
            |step: super::Subtraction<F>| steps.push((step.divisor.position, step.monomial));
        let remainder = self.reducer.reduce(s, |i| &self.basis[i], cones, None, on_step)?;
        *sugar = steps
            .into_iter()
            .map(|(position, m)| self.sugar_at(position, m))
            .fold(*sugar, u32::max);
        Ok(remainder)
    }

    fn add(&mut self, p: Polynomial<F>, sugar: u32) -> Result<()> {
        let budget = self.reducer.budget;
        let new = self.basis.len();
        self.leads.push(p.lead());
        self.sugars.push(sugar);
        self.basis.push(self.reducer.member(p));
        budget.check_size(self.basis.len())?;
        budget.report(|progress| progress.degree = sugar);
        budget.notes().commentary.step(sugar, 1);
        // A constant reduces everything to zero.
        if self.leads.contains(&ONE) {
            self.pairs.clear();
            self.untreated.clear();
            return Ok(());
        }
        for old in 0..=new {
            for overlap in
                overlaps(&mut self.reducer.algebra.monomials, &self.leads, [old, new], budget)?
            {
                let [a, b] = overlap.members;
                let sugar = self
                    .sugar_at(a.position, overlap.monomial)
                    .max(self.sugar_at(b.position, overlap.monomial));
                self.untreated.insert(key(a, b));
                self.pairs.push(CriticalPair { overlap, sugar });
            }
        }
        let mut pairs = std::mem::take(&mut self.pairs);
        budget.count(pairs.len())?;
        sort_by(&mut pairs, |a, b| self.precedence(b, a));
        self.pairs = pairs;
        Ok(())
    }

    /// The lesser pair is taken first. Ties are broken as in Evans 3.5.1.
    fn precedence(&self, a: &CriticalPair, b: &CriticalPair) -> Ordering {
        let [first, second] =
            [a, b].map(|pair| key(pair.overlap.members[0], pair.overlap.members[1]));
        let normal =
            || self.reducer.algebra.monomials.compare(a.overlap.monomial, b.overlap.monomial);
        let chosen = match self.selection {
            Selection::Normal => normal(),
            Selection::Sugar => a.sugar.cmp(&b.sugar).then_with(normal),
            Selection::Oldest => first.1.cmp(&second.1),
        };
        chosen.then(first.cmp(&second))
    }

    fn is_needless(&self, overlap: CommonMultiple) -> Result<bool> {
        let algebra = &*self.reducer.algebra;
        let monomials = &algebra.monomials;
        let degree = |member: Divisor| monomials.degree(self.leads[member.position as usize]);
        let [a, b] = overlap.members;
        let are_coprime =
            M::COMMUTATIVE && degree(a) + degree(b) == monomials.degree(overlap.monomial);
        if matches!(self.criteria, Criteria::Both | Criteria::Product)
            && are_coprime
            && algebra.has_product_criterion()
        {
            return Ok(true);
        }
        if !matches!(self.criteria, Criteria::Both | Criteria::Chain) {
            return Ok(false);
        }
        // Words that do not overlap form no pair, and so count as done.
        let is_done =
            |third, member| third != member && !self.untreated.contains(&key(third, member));
        for (position, &lead) in (0..).zip(&self.leads) {
            self.reducer.budget.check()?;
            let mut thirds = placements(monomials, lead, overlap.monomial)
                .into_iter()
                .map(|offset| Divisor { position, offset });
            if thirds.any(|third| is_done(third, a) && is_done(third, b)) {
                return Ok(true);
            }
        }
        Ok(false)
    }
}
