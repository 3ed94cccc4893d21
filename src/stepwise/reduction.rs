//! Involutive reduction (Evans, Algorithms 7 and 10).

use std::borrow::Cow;

use crate::algebra::{Algebra, Polynomial};
use crate::division::{Cones, Divisible, Divisor};
use crate::field::Field;
use crate::monomial::{Monoid, Monomial, Multiplier, entry};
use crate::run::{Budget, Pace, Result};

/// The multiples kept for reuse hold at most this many terms.
const REMEMBERED_TERMS: usize = 1 << 24;

/// A nonzero polynomial that reduces others. No two members of a [`Reducer`] share a serial.
pub struct Member<F: Field> {
    pub polynomial: Polynomial<F>,
    pub serial: u64,
}

/// One subtraction of `coefficient * multiplier * member`, which removed `monomial`.
pub struct Step<F: Field> {
    pub monomial: Monomial,
    pub divisor: Divisor,
    pub multiplier: Multiplier,
    pub coefficient: F::Element,
}

/// The multiple of a member that last removed a monomial.
#[derive(Clone)]
struct Row<F: Field> {
    serial: u64,
    offset: u32,
    multiplier: Multiplier,
    lead_inverse: F::Element,
    monomials: Vec<Monomial>,
    /// `None` where they are the member's own.
    coefficients: Option<Vec<F::Element>>,
}

/// A polynomial under reduction: coefficients by monomial, and a heap of those present.
struct Accumulator<F: Field> {
    coefficients: Vec<Option<F::Element>>,
    heap: Vec<Monomial>,
}

impl<F: Field> Accumulator<F> {
    #[inline]
    fn coefficient(&mut self, algebra: &Algebra<F, impl Monoid>, m: Monomial) -> &mut F::Element {
        entry(&mut self.coefficients, m, None).get_or_insert_with(|| {
            let mut place = self.heap.len();
            self.heap.push(m);
            while place > 0 && algebra.monomials.compare(self.heap[(place - 1) / 2], m).is_lt() {
                self.heap.swap(place, (place - 1) / 2);
                place = (place - 1) / 2;
            }
            algebra.field.zero()
        })
    }

    fn pop(&mut self, monomials: &impl Monoid) -> Option<(Monomial, F::Element)> {
        let greatest = (!self.heap.is_empty()).then(|| self.heap.swap_remove(0))?;
        let (heap, mut place) = (&mut self.heap, 0);
        while let Some(child) = (2 * place + 1..heap.len().min(2 * place + 3))
            .max_by(|&a, &b| monomials.compare(heap[a], heap[b]))
            .filter(|&child| monomials.compare(heap[child], heap[place]).is_gt())
        {
            heap.swap(place, child);
            place = child;
        }
        Some((greatest, self.coefficients[greatest as usize].take()?))
    }
}

/// Reduces polynomials of one algebra. A monomial mostly meets the same reducer again, so the
/// multiples are remembered.
pub struct Reducer<'a, F: Field, M> {
    pub algebra: &'a mut Algebra<F, M>,
    pub budget: &'a Budget,
    /// Whether to stop at the first term that is irreducible.
    pub head_only: bool,
    accumulator: Accumulator<F>,
    rows: Vec<Option<Box<Row<F>>>>,
    remembered: usize,
    serials: u64,
    pace: Pace<'a>,
}

impl<'a, F: Field, M: Divisible> Reducer<'a, F, M> {
    pub fn new(algebra: &'a mut Algebra<F, M>, budget: &'a Budget) -> Self {
        let accumulator = Accumulator { coefficients: Vec::new(), heap: Vec::new() };
        Self {
            algebra,
            budget,
            head_only: false,
            accumulator,
            rows: Vec::new(),
            remembered: 0,
            serials: 0,
            pace: budget.pace(),
        }
    }

    pub fn member(&mut self, polynomial: Polynomial<F>) -> Member<F> {
        self.serials += 1;
        Member { polynomial, serial: self.serials }
    }

    /// The remainder of `p`, greatest term first. `cones` belong to the `members`, of which
    /// position `except` is not used.
    pub fn reduce<'m>(
        &mut self,
        p: &Polynomial<F>,
        members: impl Fn(usize) -> &'m Member<F>,
        cones: &mut Cones<M>,
        except: Option<usize>,
        mut log: impl FnMut(Step<F>),
    ) -> Result<Polynomial<F>>
    where
        F: 'm,
    {
        for (m, c) in p.terms() {
            self.accumulator.coefficient(self.algebra, m).clone_from(c);
        }
        let mut remainder = Polynomial::zero();
        while let Some((m, c)) = self.accumulator.pop(&self.algebra.monomials) {
            if self.algebra.field.is_zero(&c) {
                continue;
            }
            let wanted = !self.head_only || remainder.is_zero();
            match wanted.then(|| cones.divisor(&self.algebra.monomials, m, except)).flatten() {
                Some(divisor) => {
                    log(self.subtract(m, &c, members(divisor.position as usize), cones, divisor)?)
                }
                None => remainder.push(m, c),
            }
        }
        Ok(remainder)
    }

    fn subtract(
        &mut self,
        m: Monomial,
        c: &F::Element,
        member: &Member<F>,
        cones: &Cones<M>,
        divisor: Divisor,
    ) -> Result<Step<F>> {
        let row = match entry(&mut self.rows, m, None).take() {
            Some(row) if (row.serial, row.offset) == (member.serial, divisor.offset) => row,
            _ => self.new_row(m, member, cones, divisor)?,
        };
        let (field, pace) = (&self.algebra.field, &mut self.pace);
        let coefficient = field.multiply(c, &row.lead_inverse, self.budget)?;
        let negated = field.negate(&coefficient);
        let coefficients = row.coefficients.as_ref().unwrap_or(&member.polynomial.coefficients);
        for (&m, d) in row.monomials.iter().zip(coefficients).skip(1) {
            field.add_product(
                self.accumulator.coefficient(self.algebra, m),
                &negated,
                d,
                self.budget,
            )?;
            pace.step(field.cost(d))?;
        }
        pace.step(field.cost(c))?;
        let multiplier = row.multiplier;
        *entry(&mut self.rows, m, None) = Some(row);
        Ok(Step { monomial: m, divisor, multiplier, coefficient })
    }

    fn new_row(
        &mut self,
        m: Monomial,
        member: &Member<F>,
        cones: &Cones<M>,
        divisor: Divisor,
    ) -> Result<Box<Row<F>>> {
        let multiplier = cones.cofactor(&mut self.algebra.monomials, m, divisor);
        let multiple = self.algebra.multiple(multiplier, &member.polynomial, self.budget)?;
        self.remembered += multiple.monomials.len();
        if self.remembered > REMEMBERED_TERMS {
            (self.rows, self.remembered) = (Vec::new(), 0);
        }
        Ok(Box::new(Row {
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
