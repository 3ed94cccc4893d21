//! Roots that are known from their construction.

use dashu_int::IBig;

use super::*;
use crate::arith::{Draws, Integers, Univariate};
use crate::run::Budget;

/// Checks both methods on the polynomial that has the `planted` roots, and the conjugates of those above the real line.
fn check_planted(planted: &[Dyadic]) {
    let budget = &Budget::default();
    let mut product = vec![IBig::ONE];
    for root in planted {
        let exponent = root.exponent.min(0);
        let Dyadic { real, imaginary, .. } = root.in_units(exponent);
        let scale = IBig::ONE << exponent.unsigned_abs();
        let factor = match root.is_real() {
            true => vec![-real, scale],
            false => vec![&real * &real + imaginary.pow(2), -2 * real * &scale, scale.pow(2)],
        };
        product = Univariate::new(&Integers, budget).multiply(&product, &factor).unwrap();
    }
    let f = IntegerPolynomial::new(product);
    let derivative = f.derivative();
    let all = Vec::from_iter(planted.iter().flat_map(|root| [root.clone(), root.conjugate()]));
    let real = planted.iter().filter(|root| root.is_real()).count();
    for (found, count) in
        [(real_roots(&f, budget), real), (complex_roots(&f, budget), planted.len())]
    {
        let mut positions = Vec::new();
        for mut root in found.unwrap() {
            let holds = |root: &Root, z: &Dyadic| (z - &root.ball.centre).log() <= root.ball.radius;
            let position = planted.iter().position(|z| holds(&root, z)).unwrap();
            let own = &planted[position];
            assert_eq!(root.is_real(), own.is_real());
            assert!(
                all.iter().map(|z| z - own).all(|gap| gap.is_zero() || gap.log() >= root.clearance)
            );
            let goal = root.ball.radius - 700.0;
            root.refine(goal, [&f, &derivative], budget).unwrap();
            assert!(root.ball.radius <= goal && holds(&root, own));
            positions.push(position);
        }
        assert_eq!(positions.len(), count);
        positions.sort_unstable();
        positions.dedup();
        assert_eq!(positions.len(), count);
    }
}

fn number(real: i64, imaginary: i64, exponent: isize) -> Dyadic {
    Dyadic { real: real.into(), imaginary: imaginary.into(), exponent }
}

#[test]
fn roots_at_the_ends_of_intervals_are_found_once() {
    check_planted(&Vec::from_iter((-20..=40).map(|k| number(k, 0, -2))));
    for single in [number(0, 0, 0), number(1, 0, 0), number(-3, 0, 900), number(0, 1, 0)] {
        check_planted(&[single]);
    }
}

#[test]
fn tight_clusters_are_told_apart() {
    let near = |real, imaginary, depth: isize| &number(5, 0, -3) + &number(real, imaginary, -depth);
    check_planted(&[near(1, 0, 3000), near(-1, 0, 3000), number(7, 2, 0)]);
    check_planted(&[
        near(0, 0, 0),
        near(0, 1, 1500),
        near(3, 0, 1500),
        near(1, 1, 400),
        near(-1, 0, 90),
    ]);
}

#[test]
fn roots_may_differ_in_size_by_thousands_of_bits() {
    check_planted(&[
        number(3, 0, -5000),
        number(-3, 1, -1200),
        number(0, 0, 0),
        number(1, 1, 0),
        number(-7, 0, 4000),
    ]);
}

#[test]
fn random_roots_are_found() {
    let mut draws = Draws::default();
    for round in 0..200 {
        let range = 4 << draws.below(12);
        let mut roots = Vec::from_iter((0..1 + round % 25).map(|_| {
            let imaginary = draws.below(2) * draws.below(range);
            (draws.below(2 * range) as i64 - range as i64, imaginary as i64)
        }));
        roots.sort_unstable();
        roots.dedup();
        let exponent = draws.below(30) as isize - 20;
        check_planted(&Vec::from_iter(roots.iter().map(|&(a, b)| number(a, b, exponent))));
    }
}

#[test]
fn a_value_is_within_its_error() {
    let budget = &Budget::default();
    let f = IntegerPolynomial::new((1..60).map(|i| IBig::from(-7 - i).pow(i as usize)).collect());
    for z in [
        number(12345, 0, -20),
        number(-77, 31, -3),
        number(0, 5, 40),
        &number(3, 1, -1) + &number(1, -1, -7000),
    ] {
        let horner = |higher: Dyadic, c: &IBig| &(&higher * &z) + &Dyadic::of_real(c.clone(), 0);
        let exact = f.coefficients.iter().rfold(Dyadic::default(), horner);
        for error in [-20000.0, -300.5, -1.0, 77.0, 3000.0] {
            assert!((&f.value(&z, error, budget).unwrap() - &exact).log() <= error);
        }
    }
}
