//! The supply of primes for a lifting, each with the input's constants modulo that prime.
//!
//! Over a number field of degree n, a prime *splits* if the field's polynomials have all their roots
//! modulo it. An image there is n runs in GF(p), which is cheaper than one run in the ring of degree n.
//! So such primes are searched for, as long as the search pays.

use dashu_ratio::RBig;
use num_prime::nt_funcs::is_prime64;
use rand::RngExt;
use rand::rngs::StdRng;
use rustc_hash::FxHashSet;

use super::image::residues;
use super::number_field::NumberField;
use super::places::{Place, Splitting};
use crate::field::{AnyField, SmallPrime};
use crate::groebner::Slots;
use crate::linalg::MatrixContext;
use crate::run::{Result, bad_input};

/// There are 50 million primes from here to the bound.
const LEAST: u32 = SmallPrime::BOUND / 2;
/// In a Galois extension of degree n one prime in n splits, so this many times n tries all but surely
/// find one. In a field with the full Galois group only one prime in n! splits.
const TRIES_PER_DEGREE: usize = 32;
/// A try takes this many machine operations, times the square of the degree.
const COST_OF_A_TRY: usize = 500;
/// The first run needs two primes, and most searches for them are longer than this many times the degree.
const FIRST_TRIES_PER_DEGREE: usize = 4;

/// The work of one test of whether a prime splits, as the budget counts it. The test takes 31 squares
/// modulo the field's polynomial.
fn work_of_a_try(field: &NumberField) -> usize {
    let n = field.degree();
    if n == 1 { 0 } else { 6 * n * (n + 64) }
}

/// Estimates the work of the search for the primes of a first run.
pub fn work_of_search(field: &NumberField) -> usize {
    FIRST_TRIES_PER_DEGREE * field.degree() * work_of_a_try(field)
}

/// Lists of algebraic numbers modulo a prime.
pub enum ReducedConstants {
    /// The prime splits, and these are their values at each place.
    Split(Splitting, Vec<Slots<SmallPrime>>),
    /// The prime does not split, so they are elements of the ring of degree n over GF(p), in which a
    /// product costs n^2 instead of n.
    Whole(SmallPrime, AnyField, Slots<AnyField>),
}

impl ReducedConstants {
    /// Reduces `constants` of a `field`, which are given by coordinates. It gives `None` if the prime
    /// does not suit them.
    pub fn at(
        prime: SmallPrime,
        field: &NumberField,
        constants: &[impl AsRef<[RBig]>],
        context: MatrixContext,
    ) -> Result<Option<Self>> {
        let Some(coordinates) = coordinates(prime, constants, context)? else { return Ok(None) };
        if let Some(splitting) = Splitting::find(field, prime, context)? {
            return Self::split(splitting, &coordinates, context).map(Some);
        }
        let lists = coordinates.iter().map(|list| field.elements_modulo(prime, list));
        Ok(field
            .modulo(prime, context.budget)?
            .map(|ring| Self::Whole(prime, ring, lists.collect())))
    }

    fn split(
        splitting: Splitting,
        coordinates: &[Vec<i32>],
        context: MatrixContext,
    ) -> Result<Self> {
        let at_each = splitting.places.iter().map(|at| values(at, coordinates, context));
        let at_each = at_each.collect::<Result<_>>()?;
        Ok(Self::Split(splitting, at_each))
    }
}

/// Whether this is one of the [`Primes`].
pub fn is_supplied(p: u32) -> bool {
    (LEAST..SmallPrime::BOUND).contains(&p) && is_prime64(p.into())
}

/// Primes of 31 bits, none twice. One that divides a numerator or a denominator of the constants
/// is passed over.
pub struct Primes<'a> {
    pub field: &'a NumberField,
    /// Lists of algebraic numbers, by coordinates.
    pub constants: Vec<Vec<RBig>>,
    /// The number of machine words in the longest of the constants.
    pub longest_constant: usize,
    /// The work that the searches for primes that split have taken so far.
    pub work: usize,
    /// The next prime in descending order lies below this bound. It is `None` if all primes are to be
    /// random.
    below: Option<u32>,
    used: FxHashSet<u32>,
    /// How many primes in a row may fail to split, before the search is given up for good.
    tries: usize,
    random: StdRng,
}

type Draw<'a> = fn(&mut Primes<'a>) -> Result<SmallPrime>;

impl<'a> Primes<'a> {
    pub fn new(field: &'a NumberField, constants: Slots<AnyField>, context: MatrixContext) -> Self {
        let words =
            |c: &RBig| c.numerator().as_sign_words().1.len() + c.denominator().as_words().len();
        let constants = Vec::from_iter(constants.into_iter().map(|list| field.coordinates(&list)));
        Self {
            field,
            longest_constant: constants.iter().flatten().map(words).max().unwrap_or(0),
            constants,
            work: 0,
            below: Some(SmallPrime::BOUND),
            used: FxHashSet::default(),
            tries: TRIES_PER_DEGREE * field.degree(),
            random: context.budget.randomness().stream([
                context.budget.randomness().next_experiment(),
                0,
                0,
            ]),
        }
    }

    /// From now on no prime comes in order, and all are drawn from `random`.
    pub fn all_from(self, random: StdRng) -> Self {
        Self { below: None, random, ..self }
    }

    /// Tells that an image at one place takes this many `operations`. The search for a prime that
    /// splits may then take as long as an image in the whole ring would.
    pub fn expect_cost(&mut self, operations: usize) {
        self.tries = self.tries.max(operations / COST_OF_A_TRY);
    }

    /// The constants modulo the greatest suitable prime that has not been used yet.
    pub fn next(&mut self, context: MatrixContext) -> Result<ReducedConstants> {
        self.reduction(Self::next_prime, context)
    }

    pub fn random(&mut self, context: MatrixContext) -> Result<ReducedConstants> {
        self.reduction(Self::random_prime, context)
    }

    /// A place at a random prime, and the values of the constants there.
    pub fn random_place(&mut self, context: MatrixContext) -> Result<(Place, Slots<SmallPrime>)> {
        loop {
            context.budget.check()?;
            let prime = self.random_prime()?;
            if let Some(place) = Place::find(self.field, prime, context)?
                && let Some(coordinates) = coordinates(prime, &self.constants, context)?
            {
                let values = values(&place, &coordinates, context)?;
                return Ok((place, values));
            }
        }
    }

    /// The prime that [`Primes::next`] would try. It is left to [`Primes::at`] to find out whether it
    /// suits the constants.
    pub fn next_unseen(&mut self, context: MatrixContext) -> Result<SmallPrime> {
        match self.splitting(Self::next_prime, context)? {
            Some(splitting) => Ok(splitting.field()),
            None => self.next_prime(),
        }
    }

    /// The constants modulo this prime, or `None` if it does not suit them.
    pub fn at(
        &self,
        prime: SmallPrime,
        context: MatrixContext,
    ) -> Result<Option<ReducedConstants>> {
        ReducedConstants::at(prime, self.field, &self.constants, context)
    }

    fn reduction(&mut self, draw: Draw<'a>, context: MatrixContext) -> Result<ReducedConstants> {
        while let Some(splitting) = self.splitting(draw, context)? {
            if let Some(coordinates) = coordinates(splitting.field(), &self.constants, context)? {
                return ReducedConstants::split(splitting, &coordinates, context);
            }
        }
        loop {
            let prime = draw(self)?;
            if let Some(reduction) = self.at(prime, context)? {
                return Ok(reduction);
            }
        }
    }

    /// The places of the next prime that splits, unless the search has been given up.
    fn splitting(&mut self, draw: Draw<'a>, context: MatrixContext) -> Result<Option<Splitting>> {
        for _ in 0..self.tries {
            context.budget.check()?;
            self.work += work_of_a_try(self.field);
            if let Some(splitting) = Splitting::find(self.field, draw(self)?, context)? {
                return Ok(Some(splitting));
            }
        }
        self.tries = 0;
        Ok(None)
    }

    fn next_prime(&mut self) -> Result<SmallPrime> {
        let Some(below) = self.below else { return self.random_prime() };
        if let Some(prime) = (LEAST..below).rev().find(|&p| self.take(p)) {
            self.below = Some(prime);
            return Ok(SmallPrime::new(prime));
        }
        Err(bad_input!("the coefficients of the result are too long for the primes of 31 bits"))
    }

    fn random_prime(&mut self) -> Result<SmallPrime> {
        loop {
            let candidate = self.random.random_range(LEAST..SmallPrime::BOUND);
            if self.take(candidate) {
                return Ok(SmallPrime::new(candidate));
            }
        }
    }

    /// Marks `p` as used, and says whether it is one of our primes and was unused before.
    pub fn take(&mut self, p: u32) -> bool {
        is_supplied(p) && self.used.insert(p)
    }
}

/// The coordinates modulo the prime, or `None` if it divides a numerator or a denominator.
fn coordinates(
    prime: SmallPrime,
    constants: &[impl AsRef<[RBig]>],
    context: MatrixContext,
) -> Result<Option<Slots<SmallPrime>>> {
    let mut lists = Vec::with_capacity(constants.len());
    for rationals in constants.iter().map(AsRef::as_ref) {
        let Some(list) = residues(prime, rationals, context.budget)? else { return Ok(None) };
        if list.iter().zip(rationals).any(|(&residue, c)| residue == 0 && !c.is_zero()) {
            return Ok(None);
        }
        lists.push(list);
    }
    Ok(Some(lists))
}

fn values(
    place: &Place,
    coordinates: &[Vec<i32>],
    context: MatrixContext,
) -> Result<Slots<SmallPrime>> {
    coordinates.iter().map(|list| place.values(list, context)).collect()
}
