//! The compact extensions against arithmetic with polynomials, and against Gauss's counts.

use dashu_int::UBig;
use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};

use super::digits::Digits;
use super::irreducible::{random_element, size};
use super::{large_extension, samples};
use crate::field::{AnyField, CommutativeRing, Extension, Scalar};
use crate::run::{Budget, Fault};

/// The same tower, with no compact form at any level.
fn plain(tower: &Extension) -> Extension {
    let base = tower.base.as_kind().map_or(tower.base.clone(), |e| AnyField::new(plain(e)));
    Extension::plain(base, &tower.name, tower.modulus.clone(), &Budget::default()).unwrap()
}

fn check_against_polynomials(ring: &Extension) {
    let budget = &Budget::default();
    let random = &mut StdRng::seed_from_u64(1);
    let plain = plain(ring);
    for _ in 0..20 {
        let [a, b] = [(); 2].map(|()| random_element(ring, random));
        assert_eq!(ring.multiply(&a, &b, budget), plain.multiply(&a, &b, budget));
        assert_eq!(ring.invert(&a, budget), plain.invert(&a, budget));
    }
}

#[test]
fn compact_arithmetic_is_that_of_polynomials() {
    for field in samples::extensions() {
        let tower = field.as_kind::<Extension>().unwrap();
        assert!(tower.compact().is_some());
        check_against_polynomials(tower);
    }
}

/// All extensions of GF(p) by a monic polynomial of this degree.
fn all_rings(p: u32, degree: u32) -> impl Iterator<Item = Extension> {
    (p.pow(degree)..2 * p.pow(degree)).map(move |code| {
        let digits = (0..=degree).map(|i| Scalar::Residue((code / p.pow(i) % p).into()));
        Extension::new(samples::tower(p, &[]), "t", digits.collect(), false, &Budget::default())
            .unwrap()
    })
}

#[test]
fn irreducible_polynomials_are_as_many_as_gauss_counted() {
    let is_field =
        |ring: &Extension| ring.compact().unwrap().on_tower().is_field(&Budget::default()).unwrap();
    assert_eq!(all_rings(2, 6).filter(is_field).count(), (64 - 8 - 4 + 2) / 6);
    assert_eq!(all_rings(2, 7).filter(is_field).count(), (128 - 2) / 7);
    assert_eq!(all_rings(3, 4).filter(is_field).count(), (81 - 9) / 4);
    assert_eq!(all_rings(5, 3).filter(is_field).count(), (125 - 5) / 3);
    assert_eq!(all_rings(7, 2).filter(is_field).count(), (49 - 7) / 2);
}

#[test]
fn rings_have_the_zero_divisors_of_their_polynomials() {
    for (p, degree) in [(2, 5), (3, 3), (3, 4)] {
        all_rings(p, degree).for_each(|ring| check_against_polynomials(&ring));
    }
}

#[test]
fn the_portable_product_of_bits_is_the_processors() {
    let random = &mut StdRng::seed_from_u64(1);
    for count in 1..=64 {
        let digits = Digits::new(2, count).unwrap();
        let [a, b] = [(); 2].map(|()| random.random::<u64>() & digits.mask);
        assert_eq!(digits.long_product(a, b), digits.product(a, b));
    }
}

#[test]
fn small_fields_get_large_compact_extensions() {
    let budget = &Budget::default();
    let cases: [(u32, &[usize], usize); 7] = [
        (2, &[], 29),
        (3, &[], 18),
        (7, &[], 11),
        (32003, &[], 2),
        (7, &[2], 6),
        (2, &[8], 4),
        (3, &[3], 6),
    ];
    for (p, degrees, degree) in cases {
        let field = samples::tower(p, degrees);
        let large = large_extension(&field, budget).unwrap();
        let extension = large.as_kind::<Extension>().unwrap();
        assert_eq!((&extension.base, extension.degree()), (&field, degree));
        assert!(size(&large) > UBig::ONE << 28);
        assert_eq!(extension.compact().unwrap().on_tower().is_field(budget), Ok(true));
        assert_eq!(large_extension(&large, budget).unwrap(), large);
    }
    let square = all_rings(3, 2).next().unwrap();
    assert_eq!(large_extension(&AnyField::new(square), budget), Err(Fault::ZeroDivisor));
}
