//! The prolongations of a [`WorkingList`].
//!
//! Evans's algorithms and IBNP's try all prolongations again after each change. The list remembers each of them, with
//! its *path to zero*: the monomials that its reduction removed, and the divisor of each. As long as the same divisors
//! would be chosen, the reduction is skipped. So the repetition costs little and changes no result.

use std::cell::RefCell;
use std::rc::Rc;

use super::events::{Event, EventKind};
use super::list::{WorkingList, compare};
use crate::algebra::{Algebra, Polynomial};
use crate::division::{Cones, Divisible, Divisor, Multiplicative};
use crate::field::Field;
use crate::monomial::{Monomial, ONE};
use crate::run::{Result, sort_by};

/// A monomial that a reduction removed, with the serial and offset of its divisor.
struct Removal {
    monomial: Monomial,
    serial: u64,
    offset: u32,
}

/// A member times one of its nonmultiplicative variables.
pub struct Prolonged<F: Field> {
    pub polynomial: Polynomial<F>,
    /// The serial of the member that was prolonged.
    owner: u64,
    /// The steps by which the polynomial last reduced to zero. While these divisors are still chosen, a new
    /// reduction would take the same steps.
    path_to_zero: RefCell<Option<Vec<Removal>>>,
}

/// A prolongation and its remainder.
type ReducedProlongation<F> = (Rc<Prolonged<F>>, Polynomial<F>);

impl<F: Field> Prolonged<F> {
    /// Forgets the path to zero, and returns whether there was one.
    pub fn forget_path(&self) -> bool {
        self.path_to_zero.take().is_some()
    }

    fn still_vanishes(&self, stands: impl FnMut(&Removal) -> bool) -> bool {
        self.path_to_zero.borrow().as_ref().is_some_and(|path| path.iter().all(stands))
    }
}

impl<F: Field, M: Divisible> WorkingList<'_, F, M> {
    /// The prolongations within the degree bound, ascending. With `skips_known`, a one-sided division leaves
    /// out those that reduced to zero by members that are all still in the list.
    pub fn prolongations(&mut self, skips_known: bool) -> Result<Vec<Rc<Prolonged<F>>>> {
        let mut all = self.with_cones(|list, cones| list.prolong(cones))?;
        if let Some(one_sided) = self.one_sided.as_ref().filter(|_| skips_known) {
            all.retain(|p| !p.still_vanishes(|removal| one_sided.has(removal.serial)));
        }
        // The sort is stable, and a list of words descends. Reversing it puts the prolongation of the lesser
        // member first among equal ones.
        if !M::COMMUTATIVE {
            all.reverse();
        }
        sort_by(&mut all, |a, b| compare(self.reducer.algebra, &a.polynomial, &b.polynomial));
        if let Some(events) = &mut self.events {
            events.push(Event {
                kind: EventKind::Prolongations,
                polynomials: all.iter().map(|p| p.polynomial.clone()).collect(),
                multiplicative: Vec::new(),
                pair: None,
            });
        }
        Ok(all)
    }

    fn prolong(&mut self, cones: &Cones<M>) -> Result<Vec<Rc<Prolonged<F>>>> {
        let mut all = Vec::new();
        self.truncated = false;
        // A constant divides everything, whatever its variables.
        if cones.leads != [ONE] {
            for (i, variables) in cones.multiplicative.iter().enumerate() {
                self.prolong_member(i, variables, &mut all)?;
            }
        }
        Ok(all)
    }

    fn prolong_member(
        &mut self,
        i: usize,
        variables: &Multiplicative,
        all: &mut Vec<Rc<Prolonged<F>>>,
    ) -> Result<()> {
        let budget = self.budget();
        budget.check()?;
        let algebra = &mut *self.reducer.algebra;
        let entry = &mut self.entries[i];
        let p = &entry.member.polynomial;
        let degree = algebra.monomials.degree(p.lead());
        for prolongation in variables.prolongations() {
            if self.max_degree.is_some_and(|bound| degree + prolongation.exponent > bound) {
                self.truncated = true;
                continue;
            }
            let place = entry.prolonged.partition_point(|(known, _)| *known < prolongation);
            if entry.prolonged.get(place).is_none_or(|(known, _)| *known != prolongation) {
                budget.check()?;
                let multiplier = prolongation.multiplier(&mut algebra.monomials)?;
                let polynomial = algebra.multiple(multiplier, p, budget)?.into();
                budget.notes().tally(|statistics| statistics.prolongations += 1);
                let owner = entry.member.serial;
                let prolonged = Rc::new(Prolonged { polynomial, owner, path_to_zero: None.into() });
                if let Some(one_sided) = &mut self.one_sided {
                    one_sided.unsorted.push(prolonged.clone());
                }
                entry.prolonged.insert(place, (prolongation, prolonged));
            }
            all.push(Rc::clone(&entry.prolonged[place].1));
        }
        Ok(())
    }

    /// The remainder of a prolongation by the whole list.
    pub fn remainder(&mut self, prolongation: &Rc<Prolonged<F>>) -> Result<Polynomial<F>> {
        self.budget().check()?;
        let Some(mut one_sided) = self.one_sided.take() else {
            return self.with_cones(|list, cones| {
                let first = |algebra: &Algebra<F, M>, m| cones.divisor(&algebra.monomials, m, None);
                list.remainder_by(prolongation, first, drop)
            });
        };
        let had_path = prolongation.path_to_zero.borrow().is_some();
        let mut reducers = Vec::new();
        let first =
            |algebra: &Algebra<F, M>, m| one_sided.divisors(algebra.monomials.letters(m)).min();
        let remainder = self.remainder_by(prolongation, first, |serial| reducers.push(serial))?;
        if remainder.is_zero() {
            reducers.into_iter().for_each(|serial| one_sided.note_reducer(serial, prolongation));
        } else if had_path {
            one_sided.unsorted.push(prolongation.clone());
        }
        self.one_sided = Some(one_sided);
        Ok(remainder)
    }

    /// Reduces a prolongation with the divisors that `divisor` chooses, and calls `note_reducer` with the
    /// serial of each. If its path to zero is still valid, the result is zero and there are no calls.
    fn remainder_by(
        &mut self,
        prolongation: &Prolonged<F>,
        mut divisor: impl FnMut(&Algebra<F, M>, Monomial) -> Option<Divisor>,
        mut note_reducer: impl FnMut(u64),
    ) -> Result<Polynomial<F>> {
        let member = |position: usize| &self.entries[position].member;
        let serial_of = |divisor: Divisor| member(divisor.position as usize).serial;
        let stands = |removal: &Removal| {
            let now = divisor(self.reducer.algebra, removal.monomial);
            now.is_some_and(|now| serial_of(now) == removal.serial && now.offset == removal.offset)
        };
        if prolongation.still_vanishes(stands) {
            return Ok(Polynomial::zero());
        }
        let mut path = Vec::new();
        let remainder =
            self.reducer.reduce_by(&prolongation.polynomial, member, divisor, |step| {
                let serial = serial_of(step.divisor);
                note_reducer(serial);
                path.push(Removal { monomial: step.monomial, serial, offset: step.divisor.offset });
            })?;
        prolongation.path_to_zero.replace(if remainder.is_zero() { Some(path) } else { None });
        Ok(remainder)
    }

    /// The least prolongation that does not reduce to zero, with its remainder.
    pub fn first_remainder(
        &mut self,
        is_autoreduced: bool,
    ) -> Result<Option<ReducedProlongation<F>>> {
        // In an autoreduced list no word has two divisors, so a path to zero stays valid while its reducers
        // are in the list.
        let skips_known = is_autoreduced && self.one_sided.is_some();
        if skips_known
            && self.events.is_none()
            && let Some(found) = self.first_open_remainder()?
        {
            return Ok(Some(found));
        }
        for prolongation in self.prolongations(skips_known)? {
            let remainder = self.remainder(&prolongation)?;
            if !remainder.is_zero() {
                return Ok(Some((prolongation, remainder)));
            }
        }
        Ok(None)
    }

    /// As [`Self::first_remainder`] under a one-sided division, but looks only at the prolongations that are
    /// not known to reduce to zero.
    fn first_open_remainder(&mut self) -> Result<Option<ReducedProlongation<F>>> {
        let budget = self.budget();
        budget.count(self.len())?;
        for i in 0..self.len() {
            let lead = self.polynomial(i).lead();
            if self.entries[i].prolonged.is_empty() && lead != ONE && self.is_below_bound(lead) {
                let variables =
                    self.reducer.algebra.monomials.separate(self.rules, &[lead], budget)?;
                self.prolong_member(i, &variables[0], &mut Vec::new())?;
            }
        }
        loop {
            let Some(one_sided) = &mut self.one_sided else { return Ok(None) };
            for new in one_sided.unsorted.drain(..) {
                budget.check()?;
                let is_greater = |old: &Rc<Prolonged<F>>| {
                    compare(self.reducer.algebra, &old.polynomial, &new.polynomial).is_gt()
                };
                one_sided.open.insert(one_sided.open.partition_point(is_greater), new);
            }
            let Some(least) = one_sided.open.pop() else { return Ok(None) };
            if !one_sided.has(least.owner) {
                continue;
            }
            let remainder = self.remainder(&least)?;
            if !remainder.is_zero() {
                self.one_sided.iter_mut().for_each(|one_sided| one_sided.open.push(least.clone()));
                return Ok(Some((least, remainder)));
            }
        }
    }

    fn is_below_bound(&self, lead: Monomial) -> bool {
        self.max_degree.is_none_or(|bound| self.reducer.algebra.monomials.degree(lead) < bound)
    }
}
