//! The rational coefficients of polynomials, from their images modulo primes.
//!
//! The coefficients of one polynomial mostly share their denominator, and neighbouring polynomials have
//! similar ones. So each residue is first multiplied by the denominator so far. If the product is a
//! short integer, it is the numerator, and no rational reconstruction is needed.

use dashu_base::BitTest;
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use super::denominator::DenominatorSearch;
use super::image::Image;
use super::lowest_terms::lowest_terms;
use crate::arith::integer::{self, Chinese, Scale, reconstruct_denominator};
use crate::field::SmallPrime;
use crate::run::{Budget, Result, parallel};

/// A fraction `n/d` is believed if `n d` is this many bits shorter than the modulus.
pub const MARGIN: usize = 34;
/// Batches of polynomials double up to this size, so that a failure wastes little and success
/// keeps the threads busy.
const LARGEST_BATCH: usize = 32;
/// One coefficient takes about this many machine operations for each prime.
const COST_OF_A_RESIDUE: usize = 100;

/// The images so far, and what has been lifted from them. Polynomials are lifted in order, each as soon
/// as the primes suffice for it.
pub struct Reconstruction {
    pub fields: Vec<SmallPrime>,
    /// For each polynomial that is not lifted yet, its coefficients at each prime.
    pub residues: Vec<Vec<Vec<i32>>>,
    lifted: Vec<Option<Vec<RBig>>>,
    /// The common denominator of the latest polynomial. The next one's is mostly close to it.
    pub likely_denominator: UBig,
    /// The search for the denominator of the first polynomial, if that has to end before anything is lifted.
    pub search: Option<DenominatorSearch>,
}

impl Default for Reconstruction {
    fn default() -> Self {
        Self {
            fields: Vec::new(),
            residues: Vec::new(),
            lifted: Vec::new(),
            likely_denominator: UBig::ONE,
            search: None,
        }
    }
}

impl Reconstruction {
    pub fn add(&mut self, image: Image) {
        self.residues.resize(image.residues.len(), Vec::new());
        self.lifted.resize(image.residues.len(), None);
        self.fields.push(image.field());
        for (i, coefficients) in image.residues.into_iter().enumerate() {
            if self.lifted[i].is_none() {
                self.residues[i].push(coefficients);
            }
        }
    }

    /// The coefficients of all polynomials, or `None` unless every one is lifted.
    pub fn into_coefficients(self) -> Option<Vec<Vec<RBig>>> {
        self.lifted.into_iter().collect()
    }

    /// The polynomials that are not lifted yet.
    pub fn pending(&self) -> Vec<usize> {
        (0..self.lifted.len()).filter(|&i| self.lifted[i].is_none()).collect()
    }

    pub fn finish(&mut self, polynomial: usize, coefficients: Vec<RBig>) {
        self.lifted[polynomial] = Some(coefficients);
        self.residues[polynomial] = Vec::new();
    }

    /// Goes on with the search for the first denominator, and says whether it is over.
    pub fn has_denominator(&mut self, budget: &Budget) -> Result<bool> {
        let Some((search, residues)) = self.search.as_mut().zip(self.residues.first()) else {
            return Ok(true);
        };
        let chinese = Chinese::new(&self.fields, budget)?;
        if let Some(denominator) = search.advance(&self.fields, &chinese, residues, budget)? {
            self.likely_denominator = denominator;
            self.search = None;
        }
        Ok(self.search.is_none())
    }

    /// Lifts what it can, and says whether that was everything.
    pub fn advance(&mut self, budget: &Budget) -> Result<bool> {
        if self.fields.is_empty() {
            return Ok(false);
        }
        let chinese = Chinese::new(&self.fields, budget)?;
        let pending = self.pending();
        let mut rest = &pending[..];
        let mut size = 1;
        while let Some(batch) = rest.split_off(..size.min(rest.len())).filter(|b| !b.is_empty()) {
            if !self.lift_batch(batch, &chinese, budget)? {
                return Ok(false);
            }
            size = LARGEST_BATCH.min(2 * size);
        }
        Ok(true)
    }

    fn lift_batch(&mut self, batch: &[usize], chinese: &Chinese, budget: &Budget) -> Result<bool> {
        let terms: usize = batch.iter().map(|&i| self.residues[i][0].len()).sum();
        let threads = budget.threads_for(COST_OF_A_RESIDUE * terms * self.fields.len());
        let results = parallel::map(threads, batch.len(), |k| {
            lift_list(chinese, &self.residues[batch[k]], &self.likely_denominator, budget)
        })?;
        for (&i, result) in batch.iter().zip(results) {
            if let Some((coefficients, denominator)) = result {
                self.finish(i, coefficients);
                self.likely_denominator = denominator;
            }
        }
        Ok(batch.iter().all(|&i| self.lifted[i].is_some()))
    }
}

/// The fractions that have these `residues` at each prime, and their least common denominator, which is
/// sought near a `likely` one. `None` if the primes do not suffice.
pub fn lift_list(
    chinese: &Chinese,
    residues: &[Vec<i32>],
    likely: &UBig,
    budget: &Budget,
) -> Result<Option<(Vec<RBig>, UBig)>> {
    Numerators {
        chinese,
        residues,
        budget,
        denominator: likely.clone(),
        scale: chinese.scale(likely),
    }
    .lift()
}

/// The coefficients of one polynomial, over a common denominator that grows as it must.
struct Numerators<'a> {
    chinese: &'a Chinese,
    residues: &'a [Vec<i32>],
    budget: &'a Budget,
    denominator: UBig,
    scale: Scale,
}

impl Numerators<'_> {
    fn lift(mut self) -> Result<Option<(Vec<RBig>, UBig)>> {
        let len = self.residues[0].len();
        // Successive numerators over the same denominator are collected in one run.
        let mut runs: Vec<(UBig, Vec<IBig>)> = Vec::new();
        // The last coefficients tend to be the longest, so a failure shows at once.
        for j in (0..len).rev() {
            self.budget.check()?;
            let Some(numerator) = self.numerator(j)? else { return Ok(None) };
            match runs.last_mut() {
                Some((denominator, run)) if *denominator == self.denominator => run.push(numerator),
                _ => runs.push((self.denominator.clone(), vec![numerator])),
            }
        }
        let mut fractions = Vec::with_capacity(len);
        let mut denominators = Vec::new();
        for (denominator, numerators) in runs {
            let (reduced, least) = lowest_terms(numerators, &denominator, self.budget)?;
            fractions.extend(reduced);
            denominators.push(least);
        }
        fractions.reverse();
        Ok(Some((fractions, integer::lcm(&denominators, self.budget)?)))
    }

    fn combined(&self, j: usize, scale: &Scale) -> IBig {
        self.chinese.combine(self.residues.iter().map(|image| image[j]), scale)
    }

    /// The numerator of coefficient `j`, after a change of the denominator if it needs one.
    fn numerator(&mut self, j: usize) -> Result<Option<IBig>> {
        if self.residues.iter().all(|image| image[j] == 0) {
            return Ok(Some(IBig::ZERO));
        }
        let modulus = self.chinese.modulus();
        let scaled = self.combined(j, &self.scale);
        if scaled.is_zero() || scaled.bit_len() + MARGIN <= modulus.bit_len() {
            return Ok(Some(scaled));
        }
        let mut denominator = reconstruct_denominator(&scaled, modulus, MARGIN, self.budget)?
            .map(|factor| factor * &self.denominator);
        // The denominator so far may hold factors that only lengthen this numerator.
        if denominator.is_none() && !self.denominator.is_one() {
            let unscaled = self.combined(j, &self.chinese.scale(&UBig::ONE));
            denominator = reconstruct_denominator(&unscaled, modulus, MARGIN, self.budget)?;
        }
        let Some(denominator) = denominator else { return Ok(None) };
        self.scale = self.chinese.scale(&denominator);
        self.denominator = denominator;
        Ok(Some(self.combined(j, &self.scale)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::modular::image::residues;

    #[test]
    fn fractions_come_back_from_their_images() {
        let budget = &Budget::default();
        let fraction =
            |n: i32, a, d: u32, b| RBig::from_parts(IBig::from(n).pow(a), UBig::from(d).pow(b));
        let expected = vec![
            vec![fraction(1, 1, 3, 1), RBig::ZERO],
            vec![],
            vec![fraction(-7, 91, 5, 3), fraction(2, 1, 11, 120), fraction(13, 40, 5, 70)],
        ];
        let primes = (1..SmallPrime::BOUND).rev().filter(|&p| integer::is_prime(&p.into()));
        let mut images = primes.map(|prime| {
            let image =
                |list: &Vec<RBig>| residues(SmallPrime::new(prime), list, budget).unwrap().unwrap();
            Image { prime, residues: expected.iter().map(image).collect() }
        });
        let mut reconstruction = Reconstruction::default();
        while !reconstruction.advance(budget).unwrap() {
            reconstruction.add(images.next().unwrap());
        }
        assert_eq!(reconstruction.into_coefficients(), Some(expected));
    }
}
