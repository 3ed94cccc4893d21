//! The list of polynomials on which Evans's algorithms and IBNP's work, with the steps that both are made
//! of: sorting, replacing a member, and reducing a member by the others.
//!
//! The multiplicative variables of a member may depend on the whole list. So the cones are dropped at each
//! change, and are computed again when they are next needed.

use std::cmp::Ordering;
use std::rc::Rc;

use super::events::{Event, EventKind};
use super::one_sided::OneSided;
use super::prolongations::Prolonged;
use super::reduction::{Member, Reducer};
use super::second_ordering::SecondOrdering;
use crate::algebra::{Algebra, Polynomial};
use crate::division::{Cones, CustomDivision, Divider, Divisible, Divisor, Prolongation, Rules};
use crate::field::Field;
use crate::monomial::{Monoid, Monomial, ONE};
use crate::run::{Budget, Result, sort_by};

pub struct ListEntry<F: Field> {
    pub member: Member<F>,
    /// The monomial that stands for the lead in comparisons under the ordering that sorts the list.
    key: Monomial,
    /// The prolongations of this member that have been formed so far, sorted for binary search.
    pub prolonged: Vec<(Prolongation, Rc<Prolonged<F>>)>,
    /// Whether the other members are known not to reduce this one. Only a one-sided division keeps track of that.
    is_irreducible: bool,
    /// Whether the member is known to be scaled as IBNP scales it.
    pub is_normalised: bool,
}

/// A list of nonzero polynomials on its way to an involutive basis.
pub struct WorkingList<'a, F: Field, M: Divisible> {
    pub reducer: Reducer<'a, F, M>,
    pub rules: Rules,
    custom: Option<&'a CustomDivision>,
    /// The ordering by which the list is sorted. With `None`, the members stay in the order in which they came.
    sorting: Option<SecondOrdering<M>>,
    pub entries: Vec<ListEntry<F>>,
    is_sorted: bool,
    pub one_sided: Option<OneSided<F>>,
    /// The cones of `entries`, unless those have changed since.
    cones: Option<Cones<M>>,
    pub abort_size: usize,
    /// The events so far, if they are wanted.
    pub events: Option<Vec<Event<F>>>,
    /// Prolongations of greater degree are left out.
    pub max_degree: Option<u32>,
    pub truncated: bool,
}

/// Compares two polynomials by their lists of monomials, where a proper prefix is less. In a free algebra,
/// the coefficients break ties.
pub fn compare<F: Field, M: Monoid>(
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
    sorting: &Option<SecondOrdering<M>>,
    a: &ListEntry<F>,
    b: &ListEntry<F>,
) -> Ordering {
    let Some(sorting) = sorting else { return Ordering::Equal };
    let by_leads = sorting.compare(&algebra.monomials, a.key, b.key);
    let order = by_leads.then_with(|| compare(algebra, &a.member.polynomial, &b.member.polynomial));
    if M::COMMUTATIVE { order } else { order.reverse() }
}

/// These methods build and change the list.
impl<'a, F: Field, M: Divisible> WorkingList<'a, F, M> {
    pub fn new(
        algebra: &'a mut Algebra<F, M>,
        polynomials: Vec<Polynomial<F>>,
        Divider { rules, custom }: Divider<'a>,
        sorting: Option<SecondOrdering<M>>,
        budget: &'a Budget,
    ) -> Result<Self> {
        let mut list = Self {
            reducer: Reducer::new(algebra, budget),
            rules,
            custom,
            sorting,
            entries: Vec::new(),
            is_sorted: true,
            one_sided: OneSided::of(rules.division),
            cones: None,
            abort_size: usize::MAX,
            events: None,
            max_degree: None,
            truncated: false,
        };
        for p in polynomials.into_iter().filter(|p| !p.is_zero()) {
            // No member is marked as irreducible yet, so there are no marks for `insert` to update.
            list.enter(list.len(), p)?;
        }
        Ok(list)
    }

    pub fn head_only(&mut self, head_only: bool) {
        self.reducer.head_only = head_only;
    }

    pub fn into_polynomials(self) -> Vec<Polynomial<F>> {
        self.entries.into_iter().map(|entry| entry.member.polynomial).collect()
    }

    pub fn field(&self) -> &F {
        &self.reducer.algebra.field
    }

    pub fn budget(&self) -> &'a Budget {
        self.reducer.budget
    }

    pub fn len(&self) -> usize {
        self.entries.len()
    }

    pub fn is_too_long(&self) -> bool {
        self.len() > self.abort_size
    }

    pub fn polynomial(&self, i: usize) -> &Polynomial<F> {
        &self.entries[i].member.polynomial
    }

    /// Compares two members as [`WorkingList::sort`] does.
    pub fn compare_members(&self, i: usize, j: usize) -> Ordering {
        list_order(self.reducer.algebra, &self.sorting, &self.entries[i], &self.entries[j])
    }

    pub fn sort(&mut self) {
        let order = |a: &_, b: &_| list_order(self.reducer.algebra, &self.sorting, a, b);
        if !self.is_sorted && !self.entries.is_sorted_by(|a, b| order(a, b).is_le()) {
            sort_by(&mut self.entries, order);
            self.note_rearrangement();
        }
        self.is_sorted = true;
    }

    fn note_rearrangement(&mut self) {
        self.cones = None;
        if let Some(one_sided) = &mut self.one_sided {
            one_sided.rearrange(self.entries.iter().map(|entry| entry.member.serial));
        }
    }

    fn insert(&mut self, position: usize, polynomial: Polynomial<F>) -> Result<()> {
        if let Some(one_sided) = &self.one_sided {
            let monomials = &self.reducer.algebra.monomials;
            let lead = monomials.letters(polynomial.lead());
            let is_multiple = |&m: &Monomial| one_sided.divides(lead, monomials.letters(m));
            for entry in self.entries.iter_mut().filter(|entry| entry.is_irreducible) {
                let own = &entry.member.polynomial.monomials;
                let is_less = monomials.is_graded() && monomials.letters(own[0]).len() < lead.len();
                entry.is_irreducible = is_less || !own.iter().any(is_multiple);
            }
        }
        self.enter(position, polynomial)
    }

    fn enter(&mut self, position: usize, polynomial: Polynomial<F>) -> Result<()> {
        let key = match &mut self.sorting {
            Some(sorting) => sorting.key(&self.reducer.algebra.monomials, polynomial.lead())?,
            None => ONE,
        };
        if let Some(one_sided) = &mut self.one_sided {
            one_sided.enter(self.reducer.algebra.monomials.letters(polynomial.lead()), position);
        }
        let member = self.reducer.member(polynomial);
        let entry = ListEntry {
            member,
            key,
            prolonged: Vec::new(),
            is_irreducible: false,
            is_normalised: false,
        };
        self.entries.insert(position, entry);
        self.is_sorted = false;
        self.cones = None;
        Ok(())
    }

    fn remove(&mut self, position: usize) {
        let serial = self.entries.remove(position).member.serial;
        if let Some(one_sided) = &mut self.one_sided {
            one_sided.leave(serial);
        }
    }

    /// Puts the nonzero `remainder` of a prolongation at the end.
    pub fn append(&mut self, prolongation: &Prolonged<F>, remainder: Polynomial<F>) -> Result<()> {
        self.budget().notes().tally(|statistics| statistics.additions += 1);
        let size = self.len();
        if let Some(events) = &mut self.events
            && size < self.abort_size
        {
            let polynomials = vec![prolongation.polynomial.clone(), remainder.clone()];
            events.push(Event {
                kind: EventKind::Added,
                polynomials,
                multiplicative: Vec::new(),
                pair: None,
            });
        }
        self.insert(size, remainder)?;
        let degree = self.reducer.algebra.degree(&prolongation.polynomial);
        self.budget().report(|progress| {
            progress.degree = degree;
            progress.size = size;
        });
        self.budget().notes().commentary.step(degree, 1);
        Ok(())
    }

    /// Replaces member `i`, or drops it if the `replacement` is zero, and sorts the list.
    pub fn replace(&mut self, i: usize, replacement: Polynomial<F>) -> Result<()> {
        self.remove(i);
        if !replacement.is_zero() {
            self.insert(i, replacement)?;
        }
        self.note_rearrangement();
        self.sort();
        Ok(())
    }

    /// If the list holds a constant, drops all other members, since the constant alone generates the whole
    /// ring. Returns whether any were dropped.
    pub fn collapse_to_constant(&mut self) -> bool {
        match (0..self.len()).find(|&i| self.polynomial(i).lead() == ONE) {
            Some(constant) if self.len() > 1 => {
                self.entries.swap(0, constant);
                (1..self.len()).rev().for_each(|i| self.remove(i));
                self.note_rearrangement();
                true
            }
            _ => false,
        }
    }

    /// Sets [`Rules::misses_subwords`].
    pub fn miss_subwords(&mut self, misses: bool) {
        self.rules.misses_subwords = misses;
        self.cones = None;
    }

    fn cones_of(&self, members: impl Iterator<Item = usize>) -> Result<Cones<M>> {
        let leads = members.map(|i| self.polynomial(i).lead()).collect();
        Divider { rules: self.rules, custom: self.custom }.cones(
            &self.reducer.algebra.monomials,
            leads,
            self.budget(),
        )
    }

    /// Lends the cones of the whole list to `work`, which must leave the members alone.
    pub fn with_cones<T>(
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

/// These methods reduce a member by the others.
impl<F: Field, M: Divisible> WorkingList<'_, F, M> {
    /// The monomials of member `i` that reduction may remove: all of them, or only the lead.
    fn considered(&self, i: usize) -> &[Monomial] {
        let all = &self.polynomial(i).monomials;
        if self.reducer.head_only { &all[..1] } else { all }
    }

    fn has_divisor(&self, i: usize, cones: &mut Cones<M>, except: Option<usize>) -> Result<bool> {
        self.budget().check()?;
        let monomials = &self.reducer.algebra.monomials;
        Ok(self.considered(i).iter().any(|&m| cones.divisor(monomials, m, except).is_some()))
    }

    /// Whether the other members reduce member `i`.
    #[inline]
    pub fn is_reducible(&mut self, i: usize) -> Result<bool> {
        let Some(one_sided) = &self.one_sided else {
            return self.with_cones(|list, cones| list.has_divisor(i, cones, Some(i)));
        };
        if !self.entries[i].is_irreducible {
            self.budget().check()?;
            let words =
                self.considered(i).iter().map(|&m| self.reducer.algebra.monomials.letters(m));
            let is_irreducible = words
                .flat_map(|word| one_sided.divisors(word))
                .all(|divisor| divisor.position as usize == i);
            self.entries[i].is_irreducible = is_irreducible;
        }
        Ok(!self.entries[i].is_irreducible)
    }

    /// The remainder of member `i` by the others, under the cones of the whole list.
    pub fn remainder_by_others(&mut self, i: usize) -> Result<Polynomial<F>> {
        if let Some(one_sided) = &self.one_sided {
            let entries = &self.entries;
            // The divisor is the one that would come first in the sorted list, even if the list is not sorted now.
            let first = |algebra: &Algebra<F, M>, m| {
                let entry = |divisor: &Divisor| &entries[divisor.position as usize];
                let others = one_sided
                    .divisors(algebra.monomials.letters(m))
                    .filter(|divisor| divisor.position as usize != i);
                others.min_by(|a, b| {
                    list_order(algebra, &self.sorting, entry(a), entry(b)).then(a.cmp(b))
                })
            };
            return self.reducer.reduce_by(
                &entries[i].member.polynomial,
                |j| &entries[j].member,
                first,
                drop,
            );
        }
        self.with_cones(|list, cones| {
            let member = |j: usize| &list.entries[j].member;
            list.reducer.reduce(&member(i).polynomial, member, cones, Some(i), drop)
        })
    }

    /// The remainder of member `i` by the members at the positions `others`, under the cones that those have
    /// as a list of their own. Returns `None` if they do not reduce it.
    pub fn remainder_by_sublist(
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

/// These methods record events.
impl<F: Field, M: Divisible> WorkingList<'_, F, M> {
    /// Records the list as it stands, if events are wanted.
    pub fn note(&mut self, kind: EventKind) -> Result<()> {
        if self.events.is_some() {
            let multiplicative = self.with_cones(|_, cones| Ok(cones.multiplicative.clone()))?;
            let polynomials = (0..self.len()).map(|i| self.polynomial(i).clone()).collect();
            self.events.get_or_insert_default().push(Event {
                kind,
                polynomials,
                multiplicative,
                pair: None,
            });
        }
        Ok(())
    }

    /// Records the list after a round's autoreduction, and checks its size against the limit of the budget.
    pub fn note_autoreduction(&mut self, changed: bool) -> Result<()> {
        if changed {
            self.note(EventKind::Autoreduced)?;
        }
        self.budget().check_size(self.len())?;
        self.note(EventKind::Record)
    }
}
