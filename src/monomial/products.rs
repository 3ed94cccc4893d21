//! A temporary table for the exponent vectors of one matrix.
//!
//! Most monomials of a matrix never occur again, so they are kept out of the main table, which is called the
//! *source* here. The source is only read, so several threads can each build a matrix from it. Afterwards, the few
//! monomials of the result are copied out as [`Detached`] vectors and interned in the source.

use std::sync::Arc;

use super::layout::Layout;
use super::packed::{PackedSet, PackedVector};
use super::{Exponents, Monoid, Monomial, ONE, UNKNOWN, descending_order};
use crate::run::{Budget, Result};

/// A multiplier, by its number among those of one [`Products`].
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Factor(u32);

/// The products of factors with monomials of the `source`, numbered in the order of their arrival.
pub struct Products<'a> {
    source: &'a Exponents,
    factors: PackedSet,
    products: PackedSet,
    /// Whether no product can have a greater degree than the monomials of the source.
    is_graded: bool,
    is_outgrown: bool,
}

/// Some products, copied out of their table so that they no longer borrow the source.
#[derive(Default)]
pub struct Detached {
    keys: Vec<u64>,
    words: Vec<u64>,
}

/// A table of products that no longer borrows its source, and that a later matrix can go on with.
pub struct ShelvedProducts {
    layout: Arc<Layout>,
    factors: PackedSet,
    products: PackedSet,
}

impl<'a> Products<'a> {
    pub fn shelved(self) -> ShelvedProducts {
        ShelvedProducts {
            layout: self.source.layout.clone(),
            factors: self.factors,
            products: self.products,
        }
    }

    /// Goes on with a `shelved` table, whose product `old` gets the number `renumbered[old]`. The result is `None` if
    /// the slots of the source have widened since.
    pub fn resumed(
        source: &'a Exponents,
        shelved: ShelvedProducts,
        renumbered: &[u32],
    ) -> Option<Self> {
        let ShelvedProducts { layout, factors, mut products } = shelved;
        Arc::ptr_eq(&layout, &source.layout).then_some(())?;
        products.renumber(renumbered);
        Some(Self { factors, products, ..Self::new(source)? })
    }

    /// An empty table, or `None` if the ordering has heavy weights, which the packed words do not hold. Under a
    /// graded ordering overflow is not checked, so the caller must form no product that is greater than all
    /// monomials of the source.
    pub fn new(source: &'a Exponents) -> Option<Self> {
        let set = || PackedSet::new(source.layout.stride, source.layout.has_exact_keys);
        let is_graded = source.is_graded() && source.module().tags == 0;
        let table =
            || Self { source, factors: set(), products: set(), is_graded, is_outgrown: false };
        source.ordering().heavy.is_none().then(table)
    }

    pub fn count(&self) -> usize {
        self.products.len()
    }

    /// The number of machine words in one product.
    pub fn words(&self) -> usize {
        self.source.layout.stride
    }

    /// Whether some product was too large for the slots of the source. It was then replaced by 1, so the matrix is
    /// wrong and must be discarded.
    pub fn is_outgrown(&self) -> bool {
        self.is_outgrown
    }

    pub fn factor(&mut self, m: Monomial) -> Factor {
        Factor(self.factors.intern_vector(self.source.packed.vector(m)))
    }

    /// The factor that takes a `divisor` from the source to a `product`.
    #[inline]
    pub fn cofactor(&mut self, product: u32, divisor: Monomial) -> Factor {
        let vectors = [self.products.vector(product), self.source.packed.vector(divisor)];
        Factor(self.factors.intern_combination(vectors, u64::wrapping_sub))
    }

    #[inline]
    fn fit(&self, by: Factor, monomials: &[Monomial]) -> bool {
        let layout = &self.source.layout;
        let degree = || layout.read(self.factors.get(by.0), layout.degree);
        self.is_graded || self.source.product_degree(degree(), monomials) <= layout.capacity
    }

    /// Writes the numbers of the products of `by` with the `monomials` of the source, and adds the products that are
    /// new.
    #[inline]
    pub fn multiply_all(&mut self, by: Factor, monomials: &[Monomial], products: &mut [u32]) {
        if self.fit(by, monomials) {
            let by = self.factors.vector(by.0);
            self.products.intern_sums(by, &self.source.packed, monomials, products);
        } else {
            self.is_outgrown = true;
            products.fill(ONE);
        }
    }

    /// As [`Products::multiply_all`], but writes [`UNKNOWN`] for the products that are new.
    pub fn find_all(&self, by: Factor, monomials: &[Monomial], products: &mut [u32]) {
        if self.fit(by, monomials) {
            let by = self.factors.vector(by.0);
            self.products.find_sums(by, &self.source.packed, monomials, products);
        } else {
            products.fill(UNKNOWN);
        }
    }

    /// The exponents of a product, as a function of the variable. In a module, the index after the last variable
    /// gives the component.
    #[inline]
    pub fn exponents(&self, product: u32) -> impl Fn(usize) -> u32 {
        let layout = &*self.source.layout;
        let words = self.products.get(product);
        move |variable| layout.read(words, layout.exponent[variable])
    }

    /// The positions in `products`, ordered from that of the greatest product to that of the least.
    pub fn descending_order(
        &self,
        products: &[u32],
        threads: usize,
        budget: &Budget,
    ) -> Result<Vec<usize>> {
        let layout = &*self.source.layout;
        let key = |m| layout.sort_key(self.products.get(m));
        let compare = |a, b| layout.compare(self.products.get(a), self.products.get(b));
        descending_order(products, key, compare, threads, budget)
    }

    pub fn detach(&self, products: &[u32]) -> Detached {
        let mut detached = Detached::default();
        for PackedVector { key, words } in products.iter().map(|&m| self.products.vector(m)) {
            detached.keys.push(key);
            detached.words.extend_from_slice(words);
        }
        detached
    }
}

impl Detached {
    pub fn count(&self) -> usize {
        self.keys.len()
    }

    /// Interns the product at this `position` in the `source`. The slots of the source must not have widened since
    /// the product was formed.
    pub fn intern(&self, position: usize, source: &mut Exponents) -> Monomial {
        let stride = source.layout.stride;
        let words = &self.words[position * stride..][..stride];
        let m = source.packed.intern_vector(PackedVector { key: self.keys[position], words });
        source.noted(m)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::monomial::{MonomialOrdering, Multiplier};

    #[test]
    fn products_agree_with_those_of_the_main_table() {
        // With many variables the keys are not exact.
        for n in [3, 40] {
            let mut table = Exponents::new(MonomialOrdering::lex(&Vec::from_iter(0..n)));
            let powers = (0..n).flat_map(|x| [(x, 1), (x, 2)]);
            let powers = Vec::from_iter(powers.map(|(x, e)| table.power(x, e).unwrap()));
            let mut products = Products::new(&table).unwrap();
            let mut numbers = vec![0; powers.len().pow(2)];
            for (&m, numbers) in powers.iter().zip(numbers.chunks_mut(powers.len())) {
                let by = products.factor(m);
                products.multiply_all(by, &powers, numbers);
            }
            let count = products.count();
            let detached = products.detach(&numbers);
            for (i, (&a, &b)) in
                powers.iter().flat_map(|a| powers.iter().map(move |b| (a, b))).enumerate()
            {
                assert_eq!(
                    Ok(detached.intern(i, &mut table)),
                    table.multiply(Multiplier::left(a), b)
                );
            }
            // The table has all products and also the n variables, which are not among the products.
            assert_eq!(table.count(), count + n);
        }
    }

    #[test]
    fn a_product_beyond_the_slots_is_reported() {
        let mut table = Exponents::new(MonomialOrdering::lex(&[0, 1]));
        let x = table.power(0, 200).unwrap();
        let mut products = Products::new(&table).unwrap();
        let by = products.factor(x);
        products.multiply_all(by, &[ONE], &mut [0]);
        assert!(!products.is_outgrown());
        products.multiply_all(by, &[x], &mut [0]);
        assert!(products.is_outgrown());
    }
}
