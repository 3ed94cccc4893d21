//! Products, quotients and gcds against their definitions, on random input in each kind of base.

use std::collections::BTreeMap;

use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};

use super::*;
use crate::arith::multivariate::SparsePoly;
use crate::field::Extension;

fn modulo(p: u128) -> AnyField {
    AnyField::of_characteristic(p.into()).unwrap()
}

fn with_root(base: AnyField, modulus: &[i32]) -> AnyField {
    let modulus = modulus.iter().map(|&c| base.integer(&c.into())).collect();
    AnyField::new(Extension::new(base, "w", modulus, false, &Budget::default()).unwrap())
}

/// The base fields, each with the number of rounds that it is worth.
fn bases() -> Vec<(AnyField, usize)> {
    let primes = [2, 3, 101, 521, 32003, (1 << 31) - 1, (1 << 63) - 25].map(|p| (modulo(p), 15));
    let others = [
        (modulo(0), 60),
        (modulo((1 << 127) - 1), 3),
        (with_root(modulo(2), &[1, 1, 1]), 5),
        (with_root(modulo(7), &[1, 0, 1]), 5),
        (with_root(modulo(32003), &[1, 0, 1]), 2),
        (with_root(modulo(0), &[1, 0, 1]), 2),
        (with_root(with_root(modulo(0), &[-2, 0, 0, 1]), &[1, 0, 3]), 1),
    ];
    primes.into_iter().chain(others).collect()
}

/// The number of parameters, how many of them occur, and their greatest exponent.
const SHAPES: [(usize, usize, u32); 6] =
    [(1, 1, 30), (2, 2, 5), (3, 3, 3), (9, 7, 1), (20, 2, 14), (100, 5, 2)];

struct Sampler<'a, N> {
    ring: MultivariateRing<'a, N>,
    base: &'a AnyField,
    random: &'a mut StdRng,
    occurring: Vec<usize>,
    highest: u32,
}

impl<N: InFraction> Sampler<'_, N> {
    /// A nonzero random polynomial, which is free of the parameter `without`.
    fn polynomial(&mut self, most_terms: usize, without: Option<usize>) -> SparsePoly<N> {
        let budget = self.ring.budget;
        let length = [1, 1, 3, 9][self.random.random_range(0..4)];
        let mut monomials = Vec::new();
        let mut scalars = Vec::new();
        for _ in 0..self.random.random_range(1..=most_terms) {
            let mut monomial = vec![0; self.ring.parameters];
            for &x in self.occurring.iter().filter(|&&x| Some(x) != without) {
                monomial[x] = self.random.random_range(0..=self.highest);
            }
            monomials.push(monomial);
            let mut c =
                self.base.integer(&IBig::from(self.random.random::<i32>() >> 8).pow(length));
            for (_, generator) in self.base.generators() {
                let factor = self.base.integer(&self.random.random_range(0..5).into());
                self.base.add_product(&mut c, &generator, &factor, budget).unwrap();
            }
            scalars.push(c);
        }
        let coefficients = self.ring.numbers.of_scalars(scalars, self.ring.budget).unwrap();
        let p = self.ring.of_terms(&monomials, coefficients).unwrap();
        if p.is_zero() { self.ring.one() } else { p }
    }

    fn check_product_and_quotient(&mut self) {
        let ring = self.ring;
        let [a, b] = [60, 25].map(|terms| self.polynomial(terms, None));
        let b = ring.normalised(b).unwrap();
        let mut sums = BTreeMap::new();
        for (m, c) in ring.monomials(&a).iter().zip(a.coefficients()) {
            for (n, d) in ring.monomials(&b).iter().zip(b.coefficients()) {
                let last_first = Vec::from_iter(m.iter().zip(n).map(|(e, f)| e + f).rev());
                let sum = sums.entry(last_first).or_insert(ring.numbers.zero());
                *sum = ring
                    .numbers
                    .add(
                        sum,
                        &ring.numbers.multiply(c, d, self.ring.budget).unwrap(),
                        self.ring.budget,
                    )
                    .unwrap();
            }
        }
        sums.retain(|_, c| !ring.numbers.is_zero(c));
        let product = ring.multiply(&a, &b).unwrap();
        let monomials = sums.keys().rev().map(|m| Vec::from_iter(m.iter().rev().copied()));
        assert_eq!(ring.monomials(&product), Vec::from_iter(monomials));
        assert!(product.coefficients().eq(sums.values().rev()));
        let negated = ring.negated(a.clone());
        let sum = ring.sum_of_products(&[[&a, &b], [&a, &a], [&negated, &a]]).unwrap();
        assert_eq!(sum, product);
        assert_eq!(ring.quotient(&product, &b).unwrap(), Some(a));
        let spoilt = ring.add(product, ring.one()).unwrap();
        assert_eq!(ring.quotient(&spoilt, &b).unwrap().is_some(), ring.is_one(&b));
    }

    /// `u` and `u v + 1` are coprime.
    fn check_gcd(&mut self) {
        let ring = self.ring;
        let times = |a: &SparsePoly<N>, b: &SparsePoly<N>| ring.multiply(a, b).unwrap();
        let x = self.occurring[0];
        let mut gcd = self.polynomial(6, None);
        if self.random.random() {
            gcd = times(&gcd, &self.polynomial(3, Some(x)));
        }
        let gcd = ring.normalised(gcd).unwrap();
        let [u, v] = [6, 3].map(|terms| self.polynomial(terms, None));
        let other = ring.add(times(&u, &v), ring.one()).unwrap();
        let [a, b] = [&u, &other].map(|cofactor| times(cofactor, &gcd));
        if b.is_zero() {
            return;
        }
        let found = |a: &SparsePoly<N>, b: &SparsePoly<N>| {
            ring.common_factor(a, b).unwrap().unwrap_or([ring.one(), a.clone(), b.clone()])
        };
        assert_eq!(found(&a, &b), [gcd.clone(), u.clone(), other.clone()]);
        assert_eq!(found(&b, &a), [gcd.clone(), other, u.clone()]);
        assert_eq!(found(&a, &gcd), [gcd.clone(), u, ring.one()]);
        if a.len() > 1 && b.len() > 1 {
            assert!(ring.by_images(&a, &b).unwrap().is_some(), "every attempt was unlucky");
        }
        if a.len() + b.len() < 30 && self.occurring.len() * self.highest as usize <= 10 {
            assert_eq!(ring.gcd_by_remainders(&a, &b).unwrap(), gcd);
        }
    }
}

macro_rules! for_samples {
    ($check:ident) => {
        let random = &mut StdRng::seed_from_u64(1);
        for (base, rounds) in bases() {
            for (parameters, used, highest) in SHAPES.iter().flat_map(|&s| vec![s; rounds]) {
                let names = (0..parameters).map(|i| format!("a{i}")).collect();
                let functions = Functions::new(base.clone(), names).unwrap();
                let occurring =
                    (0..used).map(|i| parameters - 1 - i * (parameters / used)).collect();
                with_ring!(functions, &Budget::default(), |ring| {
                    Sampler { ring, base: &base, random, occurring, highest }.$check()
                });
            }
        }
    };
}

#[test]
fn products_are_sums_over_pairs_of_terms_and_division_undoes_them() {
    for_samples!(check_product_and_quotient);
}

#[test]
fn multiples_of_coprime_polynomials_have_their_factor_for_a_gcd() {
    for_samples!(check_gcd);
}

#[test]
fn the_first_modulus_may_be_unlucky() {
    let budget = &Budget::default();
    let ring = MultivariateRing { numbers: Integers, parameters: 2, budget };
    let p = IBig::from((1_u64 << 62) - 57);
    let linear =
        |c: [&IBig; 3]| ring.of_terms(&[[0, 1], [1, 0], [0, 0]], c.map(IBig::clone).into());
    let [one, beyond] = [&IBig::ONE, &(&p + 1)];
    let [u, v] = [one, beyond].map(|c| linear([one, one, c]).unwrap());
    assert_eq!(ring.common_factor(&u, &v), Ok(None));
    for gcd in [[&p, one, one], [one, &p, one], [&p, &p, one]].map(|c| linear(c).unwrap()) {
        let [a, b] = [&u, &v].map(|cofactor| ring.multiply(cofactor, &gcd).unwrap());
        assert_eq!(ring.common_factor(&a, &b), Ok(Some([gcd, u.clone(), v.clone()])));
    }
}

#[test]
fn coordinates_in_a_number_field_may_be_long_fractions() {
    let budget = &Budget::default();
    let functions = Functions::new(with_root(modulo(0), &[-2, 0, 0, 1]), vec!["a".into()]).unwrap();
    let [w, a] = [0, 1].map(|i| functions.generators().remove(i).1);
    let times = |x: &Fraction, y: &Fraction| functions.multiply(x, y, budget).unwrap();
    let over = |x: &Fraction, y: &Fraction| times(x, &functions.invert(y, budget).unwrap());
    // The first modulus is among the denominators.
    let [g, u, v] = [(1_i64 << 62) - 57, 7, -11].map(|n| {
        let c = functions.fraction(&IBig::from(5).pow(90), &IBig::from(n).pow(20), budget).unwrap();
        functions.add(&a, &times(&c, &w), budget).unwrap()
    });
    assert_eq!(over(&times(&g, &u), &times(&g, &v)), over(&u, &v));
}

#[test]
fn an_exponent_past_the_limit_is_an_error() {
    let functions = Functions::new(modulo(0), vec!["a".into()]).unwrap();
    let power = functions.term(functions.base.one(), &[1 << 30]);
    let square = functions.multiply(&power, &power, &Budget::default());
    assert!(square.unwrap_err().to_string().contains("past the limit"));
}
