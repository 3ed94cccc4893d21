//! The list that Evans's algorithms and IBNP's work on, with the steps that both are made of.
//!
//! Those algorithms try all prolongations again after each change. The list remembers them, and
//! how each came to zero, so that the repetition costs little and changes no result.

use std::cell::RefCell;
use std::cmp::Ordering;
use std::rc::Rc;

use fixedbitset::FixedBitSet;

use super::{Event, EventKind, Member, Reducer};
use crate::algebra::{Algebra, Polynomial};
use crate::division::{Cones, Divisible, Prolongation, Rules};
use crate::field::Field;
use crate::monomial::{Monoid, Monomial, ONE};
use crate::run::{Budget, Result, sort_by};

/// A monomial that a reduction removed, with the serial and offset of its divisor.
struct Removal {
    monomial: Monomial,
    serial: u64,
    offset: u32,
}

/// A member times one of its nonmultiplicative variables.
pub struct Prolonged<F: Field> {
    polynomial: Polynomial<F>,
    /// How it last came to zero. While these divisors stand, the reduction would run the same way.
    path_to_zero: RefCell<Option<Vec<Removal>>>,
}

impl<F: Field> Prolonged<F> {
    fn still_vanishes(&self, stands: impl FnMut(&Removal) -> bool) -> bool {
        self.path_to_zero.borrow().as_ref().is_some_and(|path| path.iter().all(stands))
    }
}

struct ListEntry<F: Field> {
    member: Member<F>,
    /// Those formed so far, sorted by their prolongation.
    prolonged: Vec<(Prolongation, Rc<Prolonged<F>>)>,
}

/// A list of nonzero polynomials on its way to an involutive basis.
pub struct WorkingList<'a, F: Field, M: Divisible> {
    reducer: Reducer<'a, F, M>,
    pub(super) rules: Rules,
    entries: Vec<ListEntry<F>>,
    /// The cones of `entries`, unless those have changed since.
    cones: Option<Cones<M>>,
    pub(super) abort_size: usize,
    /// The events so far, if they are wanted.
    pub events: Option<Vec<Event<F>>>,
    /// Prolongations of greater degree are left out.
    pub max_degree: Option<u32>,
    pub truncated: bool,
}

/// By the lists of monomials, where a proper prefix is less; for words, then by coefficients.
fn compare<F: Field, M: Monoid>(
    algebra: &Algebra<F, M>,
    a: &Polynomial<F>,
    b: &Polynomial<F>,
) -> Ordering {
    let by_monomials = match a.monomials.iter().zip(&b.monomials).find(|(a, b)| a != b) {
        Some((&a, &b)) => algebra.monomials.compare(a, b),
        None => a.len().cmp(&b.len()),
    };
    if M::COMMUTATIVE || by_monomials.is_ne() {
        return by_monomials;
    }
    let scalar = |c| algebra.field.to_scalar(c);
    a.coefficients.iter().map(scalar).cmp(b.coefficients.iter().map(scalar))
}

/// The order in which lists are kept: ascending for exponent vectors, descending for words.
fn list_order<F: Field, M: Monoid>(
    algebra: &Algebra<F, M>,
    a: &ListEntry<F>,
    b: &ListEntry<F>,
) -> Ordering {
    let order = compare(algebra, &a.member.polynomial, &b.member.polynomial);
    if M::COMMUTATIVE { order } else { order.reverse() }
}

/// The list and its changes.
impl<'a, F: Field, M: Divisible> WorkingList<'a, F, M> {
    pub fn new(
        algebra: &'a mut Algebra<F, M>,
        polynomials: Vec<Polynomial<F>>,
        rules: Rules,
        budget: &'a Budget,
    ) -> Self {
        let mut list = Self {
            reducer: Reducer::new(algebra, budget),
            rules,
            entries: Vec::new(),
            cones: None,
            abort_size: usize::MAX,
            events: None,
            max_degree: None,
            truncated: false,
        };
        for p in polynomials.into_iter().filter(|p| !p.is_zero()) {
            list.push(p);
        }
        list
    }

    pub fn head_only(&mut self, head_only: bool) {
        self.reducer.head_only = head_only;
    }

    pub fn into_polynomials(self) -> Vec<Polynomial<F>> {
        self.entries.into_iter().map(|entry| entry.member.polynomial).collect()
    }

    pub(super) fn field(&self) -> &F {
        &self.reducer.algebra.field
    }

    pub(super) fn budget(&self) -> &'a Budget {
        self.reducer.budget
    }

    pub(super) fn len(&self) -> usize {
        self.entries.len()
    }

    pub(super) fn is_too_long(&self) -> bool {
        self.len() > self.abort_size
    }

    pub(super) fn polynomial(&self, i: usize) -> &Polynomial<F> {
        &self.entries[i].member.polynomial
    }

    /// Compares two members as [`WorkingList::sort`] does.
    pub(super) fn compare_members(&self, i: usize, j: usize) -> Ordering {
        list_order(self.reducer.algebra, &self.entries[i], &self.entries[j])
    }

    pub(super) fn sort(&mut self) {
        let order = |a: &_, b: &_| list_order(self.reducer.algebra, a, b);
        if !self.entries.is_sorted_by(|a, b| order(a, b).is_le()) {
            sort_by(&mut self.entries, order);
            self.cones = None;
        }
    }

    fn entry(&mut self, polynomial: Polynomial<F>) -> ListEntry<F> {
        ListEntry { member: self.reducer.member(polynomial), prolonged: Vec::new() }
    }

    fn push(&mut self, polynomial: Polynomial<F>) {
        let entry = self.entry(polynomial);
        self.entries.push(entry);
        self.cones = None;
    }

    /// Puts the nonzero `remainder` of a prolongation at the end.
    pub(super) fn append(&mut self, prolongation: &Prolonged<F>, remainder: Polynomial<F>) {
        let size = self.len();
        if let Some(events) = &mut self.events
            && size < self.abort_size
        {
            let polynomials = vec![prolongation.polynomial.clone(), remainder.clone()];
            events.push(Event { kind: EventKind::Added, polynomials, multiplicative: Vec::new() });
        }
        self.push(remainder);
        let degree = self.reducer.algebra.degree(&prolongation.polynomial);
        self.budget().report(|progress| {
            progress.degree = degree;
            progress.size = size;
        });
    }

    /// Replaces member `i`, or drops it for zero, and sorts the list.
    pub(super) fn replace(&mut self, i: usize, replacement: Polynomial<F>) {
        if replacement.is_zero() {
            self.entries.remove(i);
        } else {
            self.entries[i] = self.entry(replacement);
        }
        self.cones = None;
        self.sort();
    }

    /// A list that holds a constant generates everything, as that constant does alone. Says
    /// whether other members were dropped.
    pub(super) fn collapse_to_constant(&mut self) -> bool {
        match (0..self.len()).find(|&i| self.polynomial(i).lead() == ONE) {
            Some(constant) if self.len() > 1 => {
                self.entries = vec![self.entries.swap_remove(constant)];
                self.cones = None;
                true
            }
            _ => false,
        }
    }

    /// Sets [`Rules::misses_subwords`].
    pub(super) fn miss_subwords(&mut self, misses: bool) {
        self.rules.misses_subwords = misses;
        self.cones = None;
    }

    fn cones_of(&self, members: impl Iterator<Item = usize>) -> Result<Cones<M>> {
        let leads = members.map(|i| self.polynomial(i).lead()).collect();
        Cones::new(&self.reducer.algebra.monomials, self.rules, leads, self.budget())
    }

    /// Lends the cones of the whole list to `work`, which must leave the members alone.
    fn with_cones<T>(
        &mut self,
        work: impl FnOnce(&mut Self, &mut Cones<M>) -> Result<T>,
    ) -> Result<T> {
        let mut cones = match self.cones.take() {
            Some(cones) => cones,
            None => self.cones_of(0..self.len())?,
        };
        let result = work(self, &mut cones);
        self.cones = Some(cones);
        result
    }
}

/// Reduction of a member.
impl<F: Field, M: Divisible> WorkingList<'_, F, M> {
    fn has_divisor(&self, i: usize, cones: &mut Cones<M>, except: Option<usize>) -> Result<bool> {
        self.budget().check()?;
        let all = &self.polynomial(i).monomials;
        let considered = if self.reducer.head_only { &all[..1] } else { all };
        let monomials = &self.reducer.algebra.monomials;
        Ok(considered.iter().any(|&m| cones.divisor(monomials, m, except).is_some()))
    }

    /// Whether the other members reduce member `i`.
    pub(super) fn is_reducible(&mut self, i: usize) -> Result<bool> {
        self.with_cones(|list, cones| list.has_divisor(i, cones, Some(i)))
    }

    /// The remainder of member `i` by the others, under the cones of the whole list.
    pub(super) fn remainder_by_others(&mut self, i: usize) -> Result<Polynomial<F>> {
        self.with_cones(|list, cones| {
            let member = |j: usize| &list.entries[j].member;
            list.reducer.reduce(&member(i).polynomial, member, cones, Some(i), drop)
        })
    }

    /// The remainder of member `i` by the `others` as a list of their own, if they reduce it.
    pub(super) fn remainder_by_sublist(
        &mut self,
        i: usize,
        others: &[usize],
    ) -> Result<Option<Polynomial<F>>> {
        let mut cones = self.cones_of(others.iter().copied())?;
        if !self.has_divisor(i, &mut cones, None)? {
            return Ok(None);
        }
        let p = &self.entries[i].member.polynomial;
        let member = |j: usize| &self.entries[others[j]].member;
        self.reducer.reduce(p, member, &mut cones, None, drop).map(Some)
    }
}

/// Prolongations.
impl<F: Field, M: Divisible> WorkingList<'_, F, M> {
    /// The prolongations within the degree bound, ascending. If the list `is_autoreduced`, some
    /// that are known to reduce to zero may be left out.
    pub(super) fn prolongations(&mut self, is_autoreduced: bool) -> Result<Vec<Rc<Prolonged<F>>>> {
        let mut all = self.with_cones(|list, cones| list.prolong(cones))?;
        // Under the left or right division no word has two divisors, so a path stands for as long
        // as its reducers do.
        if is_autoreduced && !M::COMMUTATIVE && self.rules.division.has_minimal_bases() {
            let serials = self.entries.iter().map(|entry| entry.member.serial as usize);
            let present = FixedBitSet::from_iter(serials);
            all.retain(|p| !p.still_vanishes(|removal| present[removal.serial as usize]));
        }
        // The sort is stable, so this decides ties, as the descending list of words does.
        if !M::COMMUTATIVE {
            all.reverse();
        }
        sort_by(&mut all, |a, b| compare(self.reducer.algebra, &a.polynomial, &b.polynomial));
        if let Some(events) = &mut self.events {
            events.push(Event {
                kind: EventKind::Prolongations,
                polynomials: all.iter().map(|p| p.polynomial.clone()).collect(),
                multiplicative: Vec::new(),
            });
        }
        Ok(all)
    }

    fn prolong(&mut self, cones: &Cones<M>) -> Result<Vec<Rc<Prolonged<F>>>> {
        let budget = self.budget();
        let algebra = &mut *self.reducer.algebra;
        let mut all = Vec::new();
        self.truncated = false;
        // A constant divides everything, whatever its variables.
        if cones.leads == [ONE] {
            return Ok(all);
        }
        for (entry, variables) in self.entries.iter_mut().zip(&cones.multiplicative) {
            budget.check()?;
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
                    self.reducer.budget.tally(|statistics| statistics.prolongations += 1);
                    let prolonged = Prolonged { polynomial, path_to_zero: None.into() };
                    entry.prolonged.insert(place, (prolongation, Rc::new(prolonged)));
                }
                all.push(Rc::clone(&entry.prolonged[place].1));
            }
        }
        Ok(all)
    }

    /// The remainder of a prolongation by the whole list.
    pub(super) fn remainder(&mut self, prolongation: &Prolonged<F>) -> Result<Polynomial<F>> {
        self.with_cones(|list, cones| {
            list.reducer.budget.check()?;
            let member = |position: u32| &list.entries[position as usize].member;
            let stands = |removal: &Removal| {
                let now = cones.divisor(&list.reducer.algebra.monomials, removal.monomial, None);
                now.is_some_and(|divisor| {
                    member(divisor.position).serial == removal.serial
                        && divisor.offset == removal.offset
                })
            };
            if prolongation.still_vanishes(stands) {
                return Ok(Polynomial::zero());
            }
            let mut path = Vec::new();
            let p = &prolongation.polynomial;
            let remainder = list.reducer.reduce(
                p,
                |i| member(i as u32),
                cones,
                None,
                |step| {
                    let serial = member(step.divisor.position).serial;
                    path.push(Removal {
                        monomial: step.monomial,
                        serial,
                        offset: step.divisor.offset,
                    });
                },
            )?;
            prolongation.path_to_zero.replace(if remainder.is_zero() { Some(path) } else { None });
            Ok(remainder)
        })
    }

    /// The first of `prolongations` that does not reduce to zero, with its remainder.
    pub(super) fn first_remainder<'p>(
        &mut self,
        prolongations: &'p [Rc<Prolonged<F>>],
    ) -> Result<Option<(&'p Prolonged<F>, Polynomial<F>)>> {
        for prolongation in prolongations {
            let remainder = self.remainder(prolongation)?;
            if !remainder.is_zero() {
                return Ok(Some((prolongation, remainder)));
            }
        }
        Ok(None)
    }
}

/// Events.
impl<F: Field, M: Divisible> WorkingList<'_, F, M> {
    /// Records the list as it stands, if events are wanted.
    pub(super) fn note(&mut self, kind: EventKind) -> Result<()> {
        if self.events.is_some() {
            let multiplicative = self.with_cones(|_, cones| Ok(cones.multiplicative.clone()))?;
            let polynomials = (0..self.len()).map(|i| self.polynomial(i).clone()).collect();
            self.events.get_or_insert_default().push(Event { kind, polynomials, multiplicative });
        }
        Ok(())
    }

    /// Records the list after a round's autoreduction, and holds its size against the budget.
    pub(super) fn note_autoreduction(&mut self, changed: bool) -> Result<()> {
        if changed {
            self.note(EventKind::Autoreduced)?;
        }
        self.budget().check_size(self.len())?;
        self.note(EventKind::Record)
    }
}
