//! Values at several points at once, so that one replay serves them all.

use std::array;

use dashu_int::IBig;

use crate::arith::CommutativeRing;
use crate::field::{Field, Scalar, Stored};
use crate::linalg::{Kernel, Lists, MatrixField, ScalarMap};
use crate::run::{Budget, Fault, Result};

/// One replay serves this many points. Their residues modulo a small prime fill a cache line.
pub const POINTS: usize = 16;

/// The product of copies of a field. At random points a rational function is zero at all of them or at
/// none, so this ring acts as a field. An element with only some zeros has no inverse, which shows that
/// a point was unlucky.
#[derive(Clone)]
pub struct Pointwise<F> {
    pub field: F,
    pub kernel: Kernel,
}

pub fn constant<E: Clone>(value: &E) -> [E; POINTS] {
    array::from_fn(|_| value.clone())
}

impl<F: MatrixField> CommutativeRing for Pointwise<F> {
    type Element = [F::Element; POINTS];

    fn integer(&self, value: &IBig) -> Self::Element {
        constant(&self.field.integer(value))
    }

    #[inline]
    fn zero(&self) -> Self::Element {
        constant(&self.field.zero())
    }

    fn one(&self) -> Self::Element {
        constant(&self.field.one())
    }

    #[inline]
    fn is_zero(&self, a: &Self::Element) -> bool {
        // Counting needs no branch, so the compiler makes vector code of it.
        a.iter().filter(|value| !self.field.is_zero(value)).count() == 0
    }

    #[inline]
    fn negate(&self, a: &Self::Element) -> Self::Element {
        array::from_fn(|i| self.field.negate(&a[i]))
    }

    fn add(&self, a: &Self::Element, b: &Self::Element, budget: &Budget) -> Result<Self::Element> {
        let mut sum = a.clone();
        self.field.add_multiple(&mut sum, (&self.field.one(), b), self.kernel, budget)?;
        Ok(sum)
    }

    #[inline]
    fn multiply(
        &self,
        a: &Self::Element,
        b: &Self::Element,
        budget: &Budget,
    ) -> Result<Self::Element> {
        let mut product = self.zero();
        self.add_product(&mut product, a, b, budget)?;
        Ok(product)
    }

    #[inline]
    fn add_product(
        &self,
        sum: &mut Self::Element,
        a: &Self::Element,
        b: &Self::Element,
        budget: &Budget,
    ) -> Result<()> {
        self.field.add_products(sum, [a, b], self.kernel, budget)
    }

    /// Inverts by Montgomery's trick, as in `invert_all`, but with no allocation, because every pivot of a
    /// replay comes here.
    fn invert(&self, a: &Self::Element, budget: &Budget) -> Result<Self::Element> {
        let field = &self.field;
        let mut inverses = self.one();
        if *a == inverses {
            return Ok(inverses);
        }
        let mut product = field.one();
        for (earlier, value) in inverses.iter_mut().zip(a) {
            *earlier = product;
            product = field.multiply(earlier, value, budget)?;
        }
        let mut inverse = field.invert(&product, budget)?;
        for (earlier, value) in inverses.iter_mut().zip(a).rev() {
            *earlier = field.multiply(earlier, &inverse, budget)?;
            inverse = field.multiply(&inverse, value, budget)?;
        }
        budget.count(2 * POINTS)?;
        Ok(inverses)
    }

    #[inline]
    fn cost(&self, a: &Self::Element) -> usize {
        // Only residues of four bytes go through vector code.
        if size_of::<F::Element>() <= 4 { 1 } else { POINTS * self.field.cost(&a[0]) / 2 }
    }
}

impl<F: MatrixField> Field for Pointwise<F> {
    fn to_scalar(&self, a: &Self::Element) -> Scalar {
        Scalar::Coordinates(a.iter().map(|value| self.field.to_scalar(value)).collect())
    }

    fn element(&self, scalar: Scalar) -> Self::Element {
        array::from_fn(|i| self.field.element(Vec::inside(&scalar)[i].clone()))
    }
}

impl<F: MatrixField> MatrixField for Pointwise<F> {
    /// The map is applied at each point by itself. If its results differ in length, some point is unlucky.
    fn through_scalars(
        &self,
        lists: Lists<Self::Element>,
        map: &mut ScalarMap,
        budget: &Budget,
    ) -> Result<Lists<Self::Element>> {
        let mut images: Lists<Self::Element> = Vec::new();
        for point in 0..POINTS {
            let values = lists.iter().map(|list| list.iter().map(|c| c[point].clone()).collect());
            let own = self.field.through_scalars(values.collect(), map, budget)?;
            if point == 0 {
                images = own.iter().map(|list| vec![self.zero(); list.len()]).collect();
            } else if !own.iter().map(Vec::len).eq(images.iter().map(Vec::len)) {
                return Err(Fault::Unlucky);
            }
            for (image, value) in images.iter_mut().flatten().zip(own.into_iter().flatten()) {
                image[point] = value;
            }
        }
        Ok(images)
    }
}
