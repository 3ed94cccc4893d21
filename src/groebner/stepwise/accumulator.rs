//! A polynomial under reduction. Terms are added to it in any order, and are taken out from the greatest on.

use crate::algebra::Algebra;
use crate::field::Field;
use crate::monomial::{Monoid, Monomial, entry};

/// The coefficient of each monomial, and a binary heap of the monomials that are present. The standard library's heap
/// does not serve, because comparisons need the table of monomials, which changes while the heap is in use.
pub struct TermHeap<F: Field> {
    coefficients: Vec<Option<F::Element>>,
    heap: Vec<Monomial>,
}

impl<F: Field> TermHeap<F> {
    pub fn new() -> Self {
        Self { coefficients: Vec::new(), heap: Vec::new() }
    }

    /// The coefficient of `m`, which starts as zero.
    #[inline]
    pub fn coefficient(
        &mut self,
        algebra: &Algebra<F, impl Monoid>,
        m: Monomial,
    ) -> &mut F::Element {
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

    /// Takes out the greatest term. Its coefficient may be zero.
    pub fn pop(&mut self, monomials: &impl Monoid) -> Option<(Monomial, F::Element)> {
        if self.heap.is_empty() {
            return None;
        }
        let heap = &mut self.heap;
        let greatest = heap.swap_remove(0);
        let mut place = 0;
        while 2 * place + 1 < heap.len() {
            let mut child = 2 * place + 1;
            if child + 1 < heap.len() && monomials.compare(heap[child + 1], heap[child]).is_gt() {
                child += 1;
            }
            if monomials.compare(heap[child], heap[place]).is_lt() {
                break;
            }
            heap.swap(place, child);
            place = child;
        }
        Some((greatest, self.coefficients[greatest as usize].take()?))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::field::AnyField;
    use crate::field::CommutativeRing;
    use crate::monomial::{Exponents, MonomialOrdering};

    #[test]
    fn terms_come_out_once_and_descending() {
        let table = Exponents::new(MonomialOrdering::lex(&[0]));
        let mut algebra = Algebra::new(AnyField::rationals(), table);
        let mut sum = TermHeap::new();
        for exponent in [3, 9, 0, 4, 9, 7, 1, 3, 8] {
            let m = algebra.monomials.power(0, exponent).unwrap();
            *sum.coefficient(&algebra, m) = algebra.field.integer(&exponent.into());
        }
        for exponent in [9, 8, 7, 4, 3, 1, 0] {
            let (m, c) = sum.pop(&algebra.monomials).unwrap();
            assert_eq!(algebra.monomials.degree(m), exponent);
            assert_eq!(c, algebra.field.integer(&exponent.into()));
        }
        assert!(sum.pop(&algebra.monomials).is_none());
    }
}
