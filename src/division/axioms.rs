//! Tests of the axioms that every division must satisfy, on seeded random sets of monomials. The axioms are Gerdt's
//! Definition 2.1 for exponent vectors, and Evans's Definition 5.1.6 for words. A new division is tested as soon as
//! it is in [`Division::ALL`].

use super::definition::{Definition, OverlapKind};
use super::samples::*;
use super::*;
use crate::monomial::{Exponents, Letter};
use crate::run::Error;

const SEEDS: u64 = 60;

fn divisions(for_words: bool) -> impl Iterator<Item = Division> {
    Division::ALL.iter().copied().filter(move |division| division.is_for_words() == for_words)
}

fn cones<M: Divisible>(table: &M, rules: impl Into<Rules>, leads: &[Monomial]) -> Cones<M> {
    Cones::new(table, rules.into(), leads.to_vec(), &Budget::default()).unwrap()
}

/// The positions of the cones that hold `w`, computed directly from the definition.
fn holders(table: &Exponents, cones: &Cones<Exponents>, w: &[u32]) -> Vec<usize> {
    let holds = |&i: &usize| {
        let u = table.exponents(cones.leads[i]);
        (0..w.len()).all(|x| u[x] <= w[x] && w[x] - u[x] <= cones.multiplicative[i].reach(x))
    };
    (0..cones.leads.len()).filter(holds).collect()
}

/// The involutive divisors of `w`, computed directly from the definition, and sorted by position and then by offset.
fn word_divisors(
    words: &[Vec<Letter>],
    cones: &Cones<impl Divisible>,
    w: &[Letter],
) -> Vec<Divisor> {
    let depth = if cones.rules.divisors == Divisors::Thin { 1 } else { w.len() };
    let mut found = Vec::new();
    for (position, (u, variables)) in words.iter().zip(&cones.multiplicative).enumerate() {
        for offset in (0..=w.len()).filter(|&k| w[k..].starts_with(u)) {
            let mut before = w[..offset].iter().rev().take(depth);
            let mut after = w[offset + u.len()..].iter().take(depth);
            if before.all(|&x| variables.left[x.into()])
                && after.all(|&x| variables.right[x.into()])
            {
                found.push(Divisor { position: position as u32, offset: offset as u32 });
            }
        }
    }
    found
}

fn is_subset(a: &Multiplicative, b: &Multiplicative) -> bool {
    a.left.is_subset(&b.left) && a.right.is_subset(&b.right)
}

#[test]
fn cones_of_exponents_are_nested_or_disjoint_and_are_found() {
    for division in divisions(false) {
        for seed in 0..SEEDS {
            let n = 2 + seed as usize % 3;
            let vectors = random_vectors(seed, n);
            let (mut table, leads) = exponent_table(n, &vectors);
            let cones = cones(&table, division, &leads);
            for w in all_vectors(n, 4) {
                let holding = holders(&table, &cones, &w);
                let m = table.intern_exponents(&w, 0).unwrap();
                let found = table.find(&cones, m, None).map(|divisor| divisor.position as usize);
                assert_eq!(found, holding.first().copied(), "{division} {vectors:?} {w:?}");
                // By Gerdt's conditions (b) and (c), of two cones that meet, one lies in the other.
                let is_inside = |i: usize, j: usize| {
                    holders(&table, &cones, &vectors[i]).contains(&j)
                        && is_subset(&cones.multiplicative[i], &cones.multiplicative[j])
                };
                for &i in &holding {
                    for &j in &holding {
                        assert!(is_inside(i, j) || is_inside(j, i), "{division} {vectors:?}");
                    }
                }
            }
        }
    }
}

#[test]
fn cones_that_grow_by_pairs_are_those_of_the_whole_list() {
    let budget = Budget::default();
    for division in divisions(false) {
        for seed in 0..SEEDS {
            let (mut table, leads) = exponent_table(3, &random_vectors(seed, 3));
            let mut grown = cones(&table, division, &[]);
            for (size, &lead) in (1..).zip(&leads) {
                table.append(&mut grown, lead, &budget).unwrap().unwrap();
                let whole = cones(&table, division, &leads[..size]);
                assert_eq!(grown.multiplicative, whole.multiplicative, "{division} {seed}");
                for w in all_vectors(3, 4) {
                    let m = table.intern_exponents(&w, 0).unwrap();
                    assert_eq!(grown.divisor(&table, m, None), table.find(&whole, m, None));
                }
            }
        }
    }
}

/// Checks Gerdt's condition (d) and Evans's subset condition: in a smaller set, no monomial has fewer multiplicative
/// variables. Under a global division it has the same ones.
fn check_subsets<M: Divisible>(table: &M, division: Division, leads: &[Monomial]) {
    let whole = cones(table, division, leads).multiplicative;
    for size in 1..leads.len() {
        let part = cones(table, division, &leads[..size]).multiplicative;
        for (in_whole, in_part) in whole.iter().zip(&part) {
            assert!(is_subset(in_whole, in_part), "{division} {leads:?}");
            assert!(!division.is_global() || in_whole == in_part, "{division} {leads:?}");
        }
    }
}

#[test]
fn a_smaller_set_has_no_fewer_multiplicative_variables() {
    for seed in 0..SEEDS {
        let (table, leads) = exponent_table(4, &random_vectors(seed, 4));
        for division in divisions(false) {
            check_subsets(&table, division, &leads);
        }
        let (table, leads) = word_table(3, &random_words(seed, 3));
        for division in divisions(true) {
            // These two kinds make a letter nonmultiplicative only if no earlier choice has already kept the cones
            // apart. So in a subset a word may lose a different letter (see Evans 5.5.33).
            let chooses = matches!(
                division.definition(),
                Definition::Overlap(_, OverlapKind::TwoSided | OverlapKind::Strong)
            );
            if !chooses {
                check_subsets(&table, division, &leads);
            }
        }
    }
}

#[test]
fn a_completion_of_exponents_tiles_the_ideal() {
    const BOUND: u32 = 12;
    let budget = Budget::default();
    for division in divisions(false) {
        for seed in 0..SEEDS {
            let vectors = random_vectors(seed, 3);
            let (mut table, leads) = exponent_table(3, &vectors);
            let generators = minimal_generators(&table, leads, &budget).unwrap();
            let basis = match table.complete(division, &generators, None, &budget) {
                Err(fault)
                    if matches!(fault.as_final(), Some(Error::Infinite(_)))
                        && !division.is_noetherian() =>
                {
                    let basis = table.complete(division, &generators, Some(BOUND), &budget);
                    basis.inspect(|basis| assert!(basis.truncated)).unwrap()
                }
                basis => basis.unwrap(),
            };
            let cones = cones(&table, division, &basis.monomials);
            for w in all_vectors(3, BOUND / 3) {
                let is_member = vectors.iter().any(|u| (0..3).all(|x| u[x] <= w[x]));
                let holding = holders(&table, &cones, &w).len();
                assert_eq!(holding, usize::from(is_member), "{division} {vectors:?} {w:?}");
            }
        }
    }
}

#[test]
fn divisors_of_words_are_found_and_under_a_strong_division_nested() {
    let texts = all_words(2, 7);
    for division in divisions(true) {
        for seed in 0..SEEDS {
            let mut words = random_words(seed, 2);
            if seed % 2 == 1 {
                // A long lead makes the index use its other method of search.
                words.push(vec![0; 100]);
            }
            let (mut table, leads) = word_table(2, &words);
            for &divisors in Divisors::ALL {
                let cones = cones(&table, Rules { divisors, ..division.into() }, &leads);
                let is_strong = match division.definition() {
                    Definition::Overlap(_, OverlapKind::Strong) => divisors == Divisors::Thick,
                    Definition::Sides(sides) => sides.len() < 2,
                    _ => false,
                };
                for w in &texts {
                    let all = word_divisors(&words, &cones, w);
                    let m = table.intern_word(w).unwrap();
                    assert_eq!(table.find(&cones, m, None), all.first().copied(), "{division}");
                    if is_strong {
                        check_nested(&words, &cones, &all);
                    }
                }
            }
        }
    }
}

/// Checks Evans's conditions of the unique divisor and of disjoint cones, on the `divisors` of one word.
fn check_nested(words: &[Vec<Letter>], cones: &Cones<impl Divisible>, divisors: &[Divisor]) {
    let division = cones.rules.division;
    let divides = |a: &Divisor, b: &Divisor| {
        let of_b = word_divisors(words, cones, &words[b.position as usize]);
        of_b.iter().any(|divisor| divisor.position == a.position)
    };
    for (k, a) in divisors.iter().enumerate() {
        for b in &divisors[..k] {
            assert_ne!(a.position, b.position, "{division} {words:?}");
            assert!(divides(a, b) || divides(b, a), "{division} {words:?}");
        }
    }
}

#[test]
fn a_completion_of_words_tiles_the_ideal() {
    let budget = Budget::default();
    for division in divisions(true).filter(|division| division.has_minimal_bases()) {
        for seed in 0..SEEDS {
            let words = random_words(seed, 2);
            let (mut table, leads) = word_table(2, &words);
            let generators = minimal_generators(&table, leads, &budget).unwrap();
            let basis = table.complete(division, &generators, Some(6), &budget).unwrap().monomials;
            let members = Vec::from_iter(basis.iter().map(|&m| table.word(m).to_vec()));
            let cones = cones(&table, division, &basis);
            for w in all_words(2, 6) {
                let is_member = words.iter().any(|u| w.windows(u.len()).any(|part| part == u));
                let holding = word_divisors(&members, &cones, &w).len();
                assert_eq!(holding, usize::from(is_member), "{division} {words:?} {w:?}");
            }
        }
    }
}
