//! The involutive reduction of one polynomial by a list (Evans, Algorithms 7 and 10).
//!
//! The greatest term that is left is removed by a multiple of the member in whose cone it lies. If there is no such
//! member, the term goes to the remainder. With cones that hold all multiples, this is ordinary reduction.

use std::borrow::Cow;

use super::accumulator::TermHeap;
use crate::algebra::{Algebra, Polynomial};
use crate::division::{Cones, Divisible, Divisor};
use crate::field::Field;
use crate::monomial::{Monomial, Multiplier, entry};
use crate::run::{Budget, Fault, Pace, Result};

/// The multiples kept for reuse hold at most this many terms, whose monomials take 64 MB.
const REMEMBERED_TERMS: usize = 1 << 24;

/// A nonzero polynomial that reduces others. Its `serial` is a number that identifies it among all members
/// of one [`Reducer`].
pub struct Member<F: Field> {
    pub polynomial: Polynomial<F>,
    pub serial: u64,
}

/// One subtraction of `coefficient * multiplier * member`, which removed `monomial`.
pub struct Subtraction<F: Field> {
    pub monomial: Monomial,
    pub divisor: Divisor,
    pub multiplier: Multiplier,
    pub coefficient: F::Element,
}

/// The multiple of a member that last removed a monomial.
#[derive(Clone)]
struct Remembered<F: Field> {
    serial: u64,
    offset: u32,
    multiplier: Multiplier,
    lead_inverse: F::Element,
    monomials: Vec<Monomial>,
    /// The coefficients of the multiple, or `None` if they are those of the member.
    coefficients: Option<Vec<F::Element>>,
}

/// What one reduction leaves for the next. It is valid for one table of monomials and one set of members.
pub struct ReducerMemory<F: Field> {
    /// The polynomial under reduction, which is zero between two reductions.
    accumulator: TermHeap<F>,
    /// The remembered multiples, indexed by the monomial that they remove.
    multiples: Vec<Option<Box<Remembered<F>>>>,
    terms: usize,
}

impl<F: Field> Default for ReducerMemory<F> {
    fn default() -> Self {
        Self { accumulator: TermHeap::new(), multiples: Vec::new(), terms: 0 }
    }
}

impl<F: Field> ReducerMemory<F> {
    /// A bound on the number of terms in the remembered multiples.
    pub fn terms(&self) -> usize {
        self.terms
    }
}

/// Reduces polynomials of one algebra. A monomial is mostly removed by the same multiple as the last time,
/// so the multiples are remembered.
pub struct Reducer<'a, F: Field, M> {
    pub algebra: &'a mut Algebra<F, M>,
    pub budget: &'a Budget,
    /// Whether to stop at the first term that is irreducible.
    pub head_only: bool,
    /// The work, in machine words, after which a reduction gives up.
    pub allowance: usize,
    pub memory: ReducerMemory<F>,
    serials: u64,
    pace: Pace<'a>,
}

impl<'a, F: Field, M: Divisible> Reducer<'a, F, M> {
    pub fn new(algebra: &'a mut Algebra<F, M>, budget: &'a Budget) -> Self {
        Self {
            algebra,
            budget,
            head_only: false,
            allowance: usize::MAX,
            memory: ReducerMemory::default(),
            serials: 0,
            pace: budget.pace(),
        }
    }

    pub fn member(&mut self, polynomial: Polynomial<F>) -> Member<F> {
        self.serials += 1;
        Member { polynomial, serial: self.serials }
    }

    /// The remainder of `p` by the `members`, which have these `cones`. The member at position `except` is
    /// not used. The greatest term is reduced first, and `on_step` is called for each subtraction.
    pub fn reduce<'m>(
        &mut self,
        p: &Polynomial<F>,
        members: impl Fn(usize) -> &'m Member<F>,
        cones: &mut Cones<M>,
        except: Option<usize>,
        on_step: impl FnMut(Subtraction<F>),
    ) -> Result<Polynomial<F>>
    where
        F: 'm,
    {
        self.reduce_by(
            p,
            members,
            |algebra, m| cones.divisor(&algebra.monomials, m, except),
            on_step,
        )
    }

    /// As [`Self::reduce`], but the function `divisor` chooses the member that removes a monomial.
    pub fn reduce_by<'m>(
        &mut self,
        p: &Polynomial<F>,
        members: impl Fn(usize) -> &'m Member<F>,
        mut divisor: impl FnMut(&Algebra<F, M>, Monomial) -> Option<Divisor>,
        mut on_step: impl FnMut(Subtraction<F>),
    ) -> Result<Polynomial<F>>
    where
        F: 'm,
    {
        let mut subtractions = 0;
        for (m, c) in p.terms() {
            self.memory.accumulator.coefficient(self.algebra, m).clone_from(c);
        }
        let mut remainder = Polynomial::zero();
        while let Some((m, c)) = self.memory.accumulator.pop(&self.algebra.monomials) {
            if self.algebra.field.is_zero(&c) {
                continue;
            }
            self.budget.check()?;
            let is_kept = self.head_only && !remainder.is_zero();
            match if is_kept { None } else { divisor(self.algebra, m) } {
                Some(divisor) => {
                    subtractions += 1;
                    on_step(self.subtract(m, &c, members(divisor.position as usize), divisor)?)
                }
                None => remainder.push(m, c),
            }
        }
        self.budget.notes().tally(|statistics| {
            statistics.reductions += 1;
            statistics.subtractions += subtractions;
        });
        Ok(remainder)
    }

    fn subtract(
        &mut self,
        m: Monomial,
        c: &F::Element,
        member: &Member<F>,
        divisor: Divisor,
    ) -> Result<Subtraction<F>> {
        let multiple = match entry(&mut self.memory.multiples, m, None).take() {
            Some(known) if known.serial == member.serial && known.offset == divisor.offset => known,
            _ => self.new_multiple(m, member, divisor)?,
        };
        let field = &self.algebra.field;
        let coefficient = field.multiply(c, &multiple.lead_inverse, self.budget)?;
        let work = multiple.monomials.len() * field.cost(&coefficient);
        self.allowance = self
            .allowance
            .checked_sub(work)
            .ok_or_else(|| Fault::gave_up("the reduction is long"))?;
        let negated = field.negate(&coefficient);
        let coefficients =
            multiple.coefficients.as_ref().unwrap_or(&member.polynomial.coefficients);
        for (&m, d) in multiple.monomials.iter().zip(coefficients).skip(1) {
            let sum = self.memory.accumulator.coefficient(self.algebra, m);
            field.add_product(sum, &negated, d, self.budget)?;
            self.pace.step(field.cost(d))?;
        }
        self.pace.step(field.cost(c))?;
        let multiplier = multiple.multiplier;
        *entry(&mut self.memory.multiples, m, None) = Some(multiple);
        Ok(Subtraction { monomial: m, divisor, multiplier, coefficient })
    }

    fn new_multiple(
        &mut self,
        m: Monomial,
        member: &Member<F>,
        divisor: Divisor,
    ) -> Result<Box<Remembered<F>>> {
        let multiplier =
            self.algebra.monomials.cofactor(m, member.polynomial.lead(), divisor.offset as usize);
        let multiple = self.algebra.multiple(multiplier, &member.polynomial, self.budget)?;
        debug_assert_eq!(multiple.monomials[0], m);
        self.memory.terms += multiple.monomials.len();
        if self.memory.terms > REMEMBERED_TERMS {
            self.memory.multiples = Vec::new();
            self.memory.terms = 0;
        }
        Ok(Box::new(Remembered {
            serial: member.serial,
            offset: divisor.offset,
            multiplier,
            lead_inverse: self.algebra.field.invert(&multiple.coefficients[0], self.budget)?,
            monomials: multiple.monomials,
            coefficients: match multiple.coefficients {
                Cow::Owned(coefficients) => Some(coefficients),
                Cow::Borrowed(_) => None,
            },
        }))
    }
}
