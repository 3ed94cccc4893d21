//! Tests of the axioms that every ordered table must satisfy, whether of exponent vectors, module terms or words.

use std::cmp::Ordering::{Equal, Greater, Less};

use dashu_int::UBig;
use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};

use super::*;

const VARIABLES: [usize; 3] = [1, 2, 0];

/// A random list of up to three powers. A few have exponents up to `greatest`, which forces a table to widen its
/// slots during the test.
fn random_powers(random: &mut StdRng, greatest: u32) -> Vec<Power> {
    let mut powers = Vec::new();
    for _ in 0..random.random_range(0..=3) {
        let bound = if random.random_bool(0.1) { greatest } else { 2 };
        powers.push(Power::new(random.random_range(0..3), random.random_range(1..=bound)));
    }
    powers
}

/// Checks a table in three variables, of a module of this `rank` or, for 0, of a ring.
fn check<M: Monoid>(mut table: M, rank: u32, greatest: u32) {
    let mut random = StdRng::seed_from_u64(1);
    let mut terms = Vec::new();
    for _ in 0..40 {
        let mut powers = random_powers(&mut random, greatest);
        if rank > 0 {
            powers.push(Power::new(3, random.random_range(1..=rank)));
        }
        terms.push(table.intern(&powers).unwrap());
    }
    terms.sort_unstable();
    terms.dedup();
    terms.sort_by(|&a, &b| table.compare(a, b));
    check_ascending(&table, &terms);
    for &m in &terms {
        assert_eq!(table.intern(&table.powers_of(m)), Ok(m));
    }
    for _ in 0..20 {
        let mut factor = || table.intern(&random_powers(&mut random, greatest)).unwrap();
        let by = Multiplier { left: factor(), right: if M::COMMUTATIVE { ONE } else { factor() } };
        check_products(&mut table, by, &terms);
    }
    check_forgetting(&mut table, &terms);
}

/// Checks that `terms` ascend strictly, and that their degrees and sort keys agree with the ordering.
fn check_ascending(table: &impl Monoid, terms: &[Monomial]) {
    for (i, &a) in terms.iter().enumerate() {
        assert_eq!(table.compare(a, a), Equal);
        for &b in &terms[i + 1..] {
            assert_eq!([table.compare(a, b), table.compare(b, a)], [Less, Greater]);
            assert!(table.sort_key(a) <= table.sort_key(b));
            assert!(!table.is_graded() || table.degree(a) <= table.degree(b));
        }
    }
}

/// Checks that multiplication keeps the order and makes each term greater, and that `cofactor` recovers the
/// multiplier.
fn check_products<M: Monoid>(table: &mut M, by: Multiplier, terms: &[Monomial]) {
    let mut products = terms.to_vec();
    table.multiply_all(by, terms, &mut products, &Budget::default()).unwrap();
    check_ascending(table, &products);
    let mut found = terms.to_vec();
    table.find_products(by, terms, &mut found);
    for ((&m, &product), found) in terms.iter().zip(&products).zip(found) {
        assert!(found == product || found == UNKNOWN);
        let expected = if by == Multiplier::IDENTITY { Equal } else { Greater };
        assert_eq!(table.compare(product, m), expected);
        let powers = [by.left, m, by.right].map(|factor| table.powers_of(factor)).concat();
        assert_eq!(table.intern(&powers), Ok(product));
        assert_eq!(table.cofactor(product, m, table.letters(by.left).len()), by);
    }
}

fn check_forgetting(table: &mut impl Monoid, terms: &[Monomial]) {
    let all_powers = Vec::from_iter(terms.iter().map(|&m| table.powers_of(m)));
    let mut kept = terms.to_vec();
    table.forget_from(5, &mut kept);
    assert!(table.count() <= 5 + kept.len());
    check_ascending(table, &kept);
    for (m, powers) in kept.into_iter().zip(all_powers) {
        assert_eq!(table.intern(&powers), Ok(m));
    }
}

fn exponent_orderings() -> Vec<MonomialOrdering> {
    let grevlex = MonomialOrdering::grevlex(&VARIABLES);
    let heavy = [UBig::ONE << 80, UBig::ZERO, UBig::from(3_u8)];
    vec![
        MonomialOrdering::lex(&VARIABLES),
        MonomialOrdering::grlex(&VARIABLES),
        MonomialOrdering::elimination(&[2], &[0, 1]),
        MonomialOrdering::grevlex(&[0, 2]).then(MonomialOrdering::lex(&[1])),
        MonomialOrdering::lex(&[1, 0]).homogenised(),
        MonomialOrdering::grevlex(&[0, 1]).homogenised(),
        MonomialOrdering::elimination(&[1], &[3, 0, 2]).without(1),
        grevlex.clone().after_weights(&[7_u16, 0, 60_000].map(UBig::from)),
        grevlex.clone().after_weights(&heavy),
        grevlex,
    ]
}

#[test]
fn orderings_of_exponents_are_admissible() {
    for ordering in exponent_orderings() {
        check(Exponents::new(ordering), 0, 100_000);
    }
}

#[test]
fn orderings_of_modules_are_admissible() {
    let shifts = [vec![Power::new(0, 2)], Vec::new(), vec![Power::new(1, 1), Power::new(2, 1)]];
    for ordering in exponent_orderings() {
        for position_first in [false, true] {
            let plain = FreeModule { position_first, ..FreeModule::of_rank(3) };
            let schreyer = FreeModule { shifts: shifts.iter().cloned().collect(), ..plain.clone() };
            for module in [plain, schreyer] {
                check(Exponents::new(ordering.on(module)), 3, 100_000);
            }
        }
    }
}

#[test]
fn orderings_of_words_are_admissible() {
    for ordering in [
        WordOrdering::deglex(&VARIABLES),
        WordOrdering::deginvlex(&VARIABLES),
        WordOrdering::degrevlex(&VARIABLES),
        WordOrdering::weighted(&VARIABLES, vec![5, 1, 2]),
        WordOrdering::by_degrees(&VARIABLES, vec![2, 3, 1]),
        WordOrdering::weightlex(&VARIABLES, vec![2, 1, 3]),
        WordOrdering::wreath(&VARIABLES),
        WordOrdering::wreath_by_levels(&VARIABLES, vec![4, 1, 4]),
        WordOrdering::degrevlex(&[1, 0]).with_least_letters(1),
        WordOrdering::weighted(&[3, 1, 0, 2], vec![2, 9, 1, 4]).without(1),
    ] {
        check(Words::new(ordering), 0, 9);
    }
}

/// The terms of xy²z + z² + x³ + x²z², sorted by the three definitions.
#[test]
fn lex_grlex_and_grevlex_differ() {
    for (ordering, descending) in [
        (MonomialOrdering::lex(&[0, 1, 2]), [[3, 0, 0], [2, 0, 2], [1, 2, 1], [0, 0, 2]]),
        (MonomialOrdering::grlex(&[0, 1, 2]), [[2, 0, 2], [1, 2, 1], [3, 0, 0], [0, 0, 2]]),
        (MonomialOrdering::grevlex(&[0, 1, 2]), [[1, 2, 1], [2, 0, 2], [3, 0, 0], [0, 0, 2]]),
    ] {
        let mut table = Exponents::new(ordering);
        let mut terms = descending.map(|u| table.intern_exponents(&u, 0).unwrap());
        terms.reverse();
        check_ascending(&table, &terms);
    }
}
