//! From the images of polynomials to their rational coefficients.

use dashu_base::BitTest;
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use super::chinese::{Chinese, Scale};
use super::rational::{self, MARGIN};
use crate::field::{Scalar, SmallPrime};
use crate::run::{Budget, Result, parallel};

/// Polynomials are lifted in order, each as soon as the primes suffice for it.
pub struct Lift {
    fields: Vec<SmallPrime>,
    /// Per polynomial not yet lifted, its coefficients at each prime.
    residues: Vec<Vec<Vec<i32>>>,
    lifted: Vec<Option<Vec<Scalar>>>,
    /// The common denominator of the latest polynomial. The next one's is mostly close to it.
    hint: UBig,
}

impl Lift {
    pub fn new(field: SmallPrime, image: Vec<Vec<i32>>) -> Self {
        let (residues, lifted) = (vec![Vec::new(); image.len()], vec![None; image.len()]);
        let mut lift = Self { fields: Vec::new(), residues, lifted, hint: UBig::ONE };
        lift.add(field, image);
        lift
    }

    pub fn primes(&self) -> usize {
        self.fields.len()
    }

    pub fn add(&mut self, field: SmallPrime, image: Vec<Vec<i32>>) {
        self.fields.push(field);
        for ((residues, lifted), coefficients) in
            self.residues.iter_mut().zip(&self.lifted).zip(image)
        {
            residues.extend(lifted.is_none().then_some(coefficients));
        }
    }

    pub fn into_coefficients(self) -> impl Iterator<Item = Vec<Scalar>> {
        self.lifted.into_iter().flatten()
    }

    /// Lifts what it can, and says whether that was everything.
    pub fn advance(&mut self, budget: &Budget) -> Result<bool> {
        let chinese = Chinese::new(&self.fields, budget)?;
        let pending: Vec<_> =
            (0..self.lifted.len()).filter(|&i| self.lifted[i].is_none()).collect();
        // Batches grow, so that a failure wastes little and success keeps the threads busy.
        let (mut rest, mut size) = (&pending[..], 1);
        while !rest.is_empty() {
            let batch;
            (batch, rest) = rest.split_at(size.min(rest.len()));
            size = 32.min(2 * size);
            let terms: usize = batch.iter().map(|&i| self.residues[i][0].len()).sum();
            let results =
                parallel::map(budget.threads_for(terms * self.primes() * 100), batch.len(), |k| {
                    Fractions::new(&chinese, &self.residues[batch[k]], &self.hint, budget).lift()
                })?;
            let complete = results.iter().all(Option::is_some);
            for (&i, result) in batch.iter().zip(results) {
                if let Some((coefficients, denominator)) = result {
                    (self.lifted[i], self.residues[i], self.hint) =
                        (Some(coefficients), Vec::new(), denominator);
                }
            }
            if !complete {
                return Ok(false);
            }
        }
        Ok(true)
    }
}

/// The coefficients of one polynomial, over a common denominator that grows as it must.
struct Fractions<'a> {
    chinese: &'a Chinese,
    residues: &'a [Vec<i32>],
    budget: &'a Budget,
    denominator: UBig,
    scale: Scale,
}

impl<'a> Fractions<'a> {
    fn new(
        chinese: &'a Chinese,
        residues: &'a [Vec<i32>],
        hint: &UBig,
        budget: &'a Budget,
    ) -> Self {
        Self { chinese, residues, budget, denominator: hint.clone(), scale: chinese.scale(hint) }
    }

    /// The coefficients and their least common denominator.
    fn lift(mut self) -> Result<Option<(Vec<Scalar>, UBig)>> {
        let len = self.residues[0].len();
        // The last coefficients tend to be the longest, so a failure shows at once.
        let mut fractions = Vec::with_capacity(len);
        for j in (0..len).rev() {
            self.budget.check_at(j)?;
            let Some(numerator) = self.numerator(j)? else { return Ok(None) };
            fractions.push(RBig::from_parts(numerator, self.denominator.clone()));
        }
        let denominator =
            crate::field::integer::lcm(fractions.iter().map(RBig::denominator), self.budget)?;
        Ok(Some((fractions.into_iter().rev().map(Scalar::Rational).collect(), denominator)))
    }

    /// The numerator of coefficient `j`, after a change of the denominator if it needs one.
    fn numerator(&mut self, j: usize) -> Result<Option<IBig>> {
        let combine =
            |scale: &Scale| self.chinese.combine(self.residues.iter().map(|image| image[j]), scale);
        let modulus = &self.chinese.modulus;
        let scaled = combine(&self.scale);
        if scaled.is_zero() || scaled.bit_len() + MARGIN <= modulus.bit_len() {
            return Ok(Some(scaled));
        }
        self.denominator = match rational::denominator(&scaled, modulus, self.budget)? {
            Some(factor) => factor * &self.denominator,
            // The denominator so far may hold factors that only lengthen this numerator.
            None if self.denominator.is_one() => return Ok(None),
            None => match rational::denominator(
                &combine(&self.chinese.scale(&UBig::ONE)),
                modulus,
                self.budget,
            )? {
                Some(denominator) => denominator,
                None => return Ok(None),
            },
        };
        self.scale = self.chinese.scale(&self.denominator);
        Ok(Some(combine(&self.scale)))
    }
}
