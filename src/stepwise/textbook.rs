//! Autoreduction and completion as in Evans's thesis, and IBNP's variants of them.

use std::cell::RefCell;
use std::rc::Rc;

use fixedbitset::FixedBitSet;

use super::{Event, EventKind, Member, Reducer, Variant};
use crate::algebra::{Algebra, Polynomial};
use crate::division::{Cones, Divisible, Division, Prolongation, Rules};
use crate::field::Field;
use crate::monomial::{Monomial, ONE};
use crate::run::{Budget, Result};

/// A prolonged member.
struct Product<F: Field> {
    polynomial: Polynomial<F>,
    /// How it last came to zero: each monomial removed, with its reducer's serial and offset.
    /// While these divisors stand, the reduction would run the same way.
    path_to_zero: RefCell<Option<Vec<(Monomial, u64, u32)>>>,
}

struct Entry<F: Field> {
    member: Member<F>,
    products: Vec<(Prolongation, Rc<Product<F>>)>,
}

/// The most that autoreduction did to any member.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Change {
    None,
    Scaled,
    Reduced,
}

/// A list of nonzero polynomials on its way to an involutive basis.
pub struct Textbook<'a, F: Field, M: Divisible> {
    reducer: Reducer<'a, F, M>,
    rules: Rules,
    variant: Variant,
    list: Vec<Entry<F>>,
    /// The cones of `list`, unless it has changed since.
    cones: Option<Cones<M>>,
    /// The events so far, if they are wanted.
    pub trace: Option<Vec<Event<F>>>,
    /// Prolongations of greater degree are left out.
    pub max_degree: Option<u32>,
    pub truncated: bool,
}

impl<'a, F: Field, M: Divisible> Textbook<'a, F, M> {
    pub fn new(
        algebra: &'a mut Algebra<F, M>,
        polynomials: Vec<Polynomial<F>>,
        rules: Rules,
        variant: Variant,
        budget: &'a Budget,
    ) -> Self {
        let reducer = Reducer::new(algebra, budget);
        let mut this = Self {
            reducer,
            rules,
            variant,
            list: Vec::new(),
            cones: None,
            trace: None,
            max_degree: None,
            truncated: false,
        };
        polynomials.into_iter().filter(|p| !p.is_zero()).for_each(|p| this.push(p));
        this
    }

    pub fn head_only(&mut self, head_only: bool) {
        self.reducer.head_only = head_only;
    }

    pub fn into_polynomials(self) -> Vec<Polynomial<F>> {
        self.list.into_iter().map(|entry| entry.member.polynomial).collect()
    }

    /// Algorithms 9 and 12. Gives up, with `false`, once it has grown past `abort_size` members.
    pub fn complete(&mut self, abort_size: Option<usize>) -> Result<bool> {
        let abort_size = abort_size.unwrap_or(usize::MAX);
        // IBNP's right overlap divisions lead it to other bases, most of which are right. So follow
        // it first, and then finish under the division as it is defined.
        if self.variant == Variant::IbnpFree && self.rules.division.is_right_overlap() {
            self.rules.misses_subwords = true;
            let finished = self.rounds(abort_size)?;
            (self.rules.misses_subwords, self.cones) = (false, None);
            if !finished {
                return Ok(false);
            }
        }
        self.rounds(abort_size)
    }

    fn rounds(&mut self, abort_size: usize) -> Result<bool> {
        self.sort();
        if self.variant == Variant::IbnpCommutative {
            self.tidy()?;
        }
        loop {
            self.note_list(EventKind::Round)?;
            let change = self.tidy()?;
            if change > Change::None {
                self.note_list(EventKind::Autoreduced)?;
            }
            let size = self.list.len();
            self.reducer.budget.check_size(size)?;
            self.note_list(EventKind::Record)?;
            let autoreduced = self.variant != Variant::IbnpFree || change == Change::None;
            self.append_remainders(autoreduced, abort_size)?;
            let grown = self.list.len() > size;
            if grown && self.list.len() > abort_size {
                return Ok(false);
            }
            // IBNP's single passes may have left something to reduce.
            let reduced = self.variant == Variant::IbnpFree
                && (self.tidy()? == Change::Reduced || !grown && self.settle()?);
            if !grown && !reduced {
                return Ok(true);
            }
            self.sort();
        }
    }

    /// The autoreduction between the steps of a completion.
    fn tidy(&mut self) -> Result<Change> {
        let change = match self.variant {
            Variant::IbnpFree => self.pass(true)?,
            _ => self.passes(true)?,
        };
        self.sort();
        Ok(change.max(self.collapse_to_constant()?))
    }

    /// Goes through the prolongations, ascending, and appends their nonzero remainders: all of
    /// them in IBNP's commutative variant, else the first.
    fn append_remainders(&mut self, autoreduced: bool, abort_size: usize) -> Result<()> {
        let mut prolongations = self.prolongations()?;
        // Here no word has two divisors, so a path stands for as long as its reducers do.
        if autoreduced && matches!(self.rules.division, Division::Left | Division::Right) {
            let present =
                FixedBitSet::from_iter(self.list.iter().map(|e| e.member.serial as usize));
            let stands = |path: &Vec<(_, u64, _)>| path.iter().all(|step| present[step.1 as usize]);
            prolongations.retain(|p| !p.path_to_zero.borrow().as_ref().is_some_and(stands));
        }
        if !M::COMMUTATIVE {
            prolongations.reverse();
        }
        let algebra = &*self.reducer.algebra;
        prolongations.sort_by(|a, b| Variant::compare(algebra, &a.polynomial, &b.polynomial));
        self.note(EventKind::Prolongations, || {
            prolongations.iter().map(|p| p.polynomial.clone()).collect()
        });
        let size = self.list.len();
        for product in &prolongations {
            let mut remainder = self.remainder(product)?;
            if remainder.is_zero() {
                continue;
            }
            if self.variant.negates(&self.reducer.algebra.field, &remainder) {
                remainder = remainder.negated(&self.reducer.algebra.field);
            }
            if self.list.len() < abort_size {
                self.note(EventKind::Added, || vec![product.polynomial.clone(), remainder.clone()]);
            }
            let degree = self.reducer.algebra.degree(&product.polynomial);
            self.push(remainder);
            self.reducer
                .budget
                .report(|progress| (progress.degree, progress.size) = (degree, size));
            if self.variant != Variant::IbnpCommutative {
                break;
            }
        }
        Ok(())
    }

    fn prolongations(&mut self) -> Result<Vec<Rc<Product<F>>>> {
        let cones = self.take_cones()?;
        let algebra = &mut *self.reducer.algebra;
        let mut products = Vec::new();
        // A constant divides everything, whatever its variables.
        for (entry, variables) in
            self.list.iter_mut().zip(&cones.multiplicative).filter(|_| cones.leads != [ONE])
        {
            for prolongation in variables.prolongations() {
                let known = entry.products.iter().position(|(p, _)| *p == prolongation);
                if known.is_none() {
                    self.reducer.budget.check()?;
                    let multiplier = prolongation.multiplier(&mut algebra.monomials)?;
                    let polynomial = algebra
                        .multiple(multiplier, &entry.member.polynomial, self.reducer.budget)?
                        .into();
                    entry.products.push((
                        prolongation,
                        Rc::new(Product { polynomial, path_to_zero: None.into() }),
                    ));
                }
                products.push(entry.products[known.unwrap_or(entry.products.len() - 1)].1.clone());
            }
        }
        self.cones = Some(cones);
        let all = products.len();
        products.retain(|p| {
            self.max_degree
                .is_none_or(|bound| algebra.monomials.degree(p.polynomial.lead()) <= bound)
        });
        self.truncated = products.len() < all;
        Ok(products)
    }

    fn remainder(&mut self, product: &Product<F>) -> Result<Polynomial<F>> {
        let mut cones = self.take_cones()?;
        let member = |i: usize| &self.list[i].member;
        let stands = |&(m, serial, offset): &(Monomial, u64, u32)| {
            let divisor = cones.divisor(&self.reducer.algebra.monomials, m, None);
            divisor
                .is_some_and(|d| member(d.position as usize).serial == serial && d.offset == offset)
        };
        let mut remainder = Polynomial::zero();
        if !product.path_to_zero.borrow().as_ref().is_some_and(|path| path.iter().all(stands)) {
            let mut path = Vec::new();
            remainder =
                self.reducer.reduce(&product.polynomial, member, &mut cones, None, |step| {
                    path.push((
                        step.monomial,
                        member(step.divisor.position as usize).serial,
                        step.divisor.offset,
                    ));
                })?;
            product.path_to_zero.replace(remainder.is_zero().then_some(path));
        }
        self.cones = Some(cones);
        Ok(remainder)
    }

    /// Algorithms 8 and 11.
    pub fn autoreduce(&mut self) -> Result<()> {
        if self.variant == Variant::IbnpFree {
            self.pass(true)?;
            self.settle()?;
        } else {
            self.sort();
            self.passes(true)?;
        }
        Ok(())
    }

    /// Reduces what one pass of IBNP's has left, and says whether there was anything.
    fn settle(&mut self) -> Result<bool> {
        self.sort();
        Ok(self.passes(false)? == Change::Reduced)
    }

    fn passes(&mut self, scale_all: bool) -> Result<Change> {
        let mut total = Change::None;
        loop {
            match self.pass(scale_all)? {
                Change::None => return Ok(total),
                change => total = total.max(change),
            }
        }
    }

    /// Reduces members by the others, from the end of the list. Remainders are normalised, and
    /// with `scale_all` irreducible members too.
    fn pass(&mut self, scale_all: bool) -> Result<Change> {
        let (mut change, mut unseen) = (Change::None, self.list.len());
        while unseen > 0 {
            unseen -= 1;
            self.reducer.budget.check_at(unseen)?;
            let remainder = self.reduced_by_others(unseen)?;
            let kind = if remainder.is_some() { Change::Reduced } else { Change::Scaled };
            let member = scale_all.then_some(&self.list[unseen].member.polynomial);
            let Some(p) = remainder.as_ref().or(member) else { continue };
            let normalised =
                self.variant.normalised(&self.reducer.algebra.field, p, self.reducer.budget)?;
            let Some(replacement) = normalised.or(remainder) else { continue };
            change = change.max(kind);
            if replacement.is_zero() {
                self.list.remove(unseen);
            } else {
                self.list[unseen] =
                    Entry { member: self.reducer.member(replacement), products: Vec::new() };
                unseen = self.list.len() - 1;
            }
            self.cones = None;
            self.sort();
            if self.variant != Variant::IbnpFree {
                break;
            }
        }
        Ok(change)
    }

    /// A list that holds a constant generates everything, as that constant does alone.
    fn collapse_to_constant(&mut self) -> Result<Change> {
        let constant = self.list.iter().position(|entry| entry.member.polynomial.lead() == ONE);
        let Some(constant) = constant.filter(|_| self.list.len() > 1) else {
            return Ok(Change::None);
        };
        self.list = vec![self.list.swap_remove(constant)];
        self.cones = None;
        self.pass(true)?;
        Ok(Change::Reduced)
    }

    /// The remainder of member `i` by the others, if they reduce it.
    fn reduced_by_others(&mut self, i: usize) -> Result<Option<Polynomial<F>>> {
        // IBNP takes the cones of the sorted others alone. Under a global division these are the
        // cones of the whole list, and their order matters only once something is reducible.
        let apart = self.variant == Variant::IbnpFree;
        if !apart || self.rules.division.is_global() {
            let mut cones = self.take_cones()?;
            let remainder = self.reduce_member(i, |j| j, &mut cones, Some(i), apart)?;
            self.cones = Some(cones);
            if !apart || remainder.is_none() {
                return Ok(remainder);
            }
        }
        let (algebra, polynomial) =
            (&*self.reducer.algebra, |j: usize| &self.list[j].member.polynomial);
        let mut others: Vec<_> = (0..self.list.len()).filter(|&j| j != i).collect();
        others.sort_by(|&a, &b| Variant::list_order(algebra, polynomial(a), polynomial(b)));
        let leads = others.iter().map(|&j| polynomial(j).lead()).collect();
        let mut cones = Cones::new(&algebra.monomials, self.rules, leads, self.reducer.budget)?;
        self.reduce_member(i, |j| others[j], &mut cones, None, false)
    }

    /// With `only_ask`, a reducible member comes back as zero.
    fn reduce_member(
        &mut self,
        i: usize,
        place: impl Fn(usize) -> usize,
        cones: &mut Cones<M>,
        except: Option<usize>,
        only_ask: bool,
    ) -> Result<Option<Polynomial<F>>> {
        let p = &self.list[i].member.polynomial;
        let considered = if self.reducer.head_only { &p.monomials[..1] } else { &p.monomials };
        if !considered
            .iter()
            .any(|&m| cones.divisor(&self.reducer.algebra.monomials, m, except).is_some())
        {
            return Ok(None);
        }
        if only_ask {
            return Ok(Some(Polynomial::zero()));
        }
        self.reducer.reduce(p, |j| &self.list[place(j)].member, cones, except, drop).map(Some)
    }

    fn push(&mut self, polynomial: Polynomial<F>) {
        self.list.push(Entry { member: self.reducer.member(polynomial), products: Vec::new() });
        self.cones = None;
    }

    fn sort(&mut self) {
        let algebra = &*self.reducer.algebra;
        let order = |a: &Entry<F>, b: &Entry<F>| {
            Variant::list_order(algebra, &a.member.polynomial, &b.member.polynomial)
        };
        if !self.list.is_sorted_by(|a, b| order(a, b).is_le()) {
            self.list.sort_by(order);
            self.cones = None;
        }
    }

    fn take_cones(&mut self) -> Result<Cones<M>> {
        self.cones.take().map(Ok).unwrap_or_else(|| {
            let leads = self.list.iter().map(|entry| entry.member.polynomial.lead()).collect();
            Cones::new(&self.reducer.algebra.monomials, self.rules, leads, self.reducer.budget)
        })
    }

    fn note(&mut self, kind: EventKind, polynomials: impl FnOnce() -> Vec<Polynomial<F>>) {
        if let Some(trace) = &mut self.trace {
            trace.push(Event { kind, polynomials: polynomials(), multiplicative: Vec::new() });
        }
    }

    fn note_list(&mut self, kind: EventKind) -> Result<()> {
        if self.trace.is_some() {
            let cones = self.take_cones()?;
            let polynomials =
                self.list.iter().map(|entry| entry.member.polynomial.clone()).collect();
            let event = Event { kind, polynomials, multiplicative: cones.multiplicative.clone() };
            self.trace.get_or_insert_default().push(event);
            self.cones = Some(cones);
        }
        Ok(())
    }
}
