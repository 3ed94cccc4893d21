//! Tests each method by itself against Gerdt's completion. Tests through a race would not reach them all,
//! because the first method solves a small problem before the others start.

use super::change::{Prospects, by_change_of_ordering};
use super::choice::{compute, groebner_basis};
use super::direct::{ByDegrees, OnePairAtATime};
use super::proof;
use super::request::{Request, Strategy};
use crate::algebra::samples::random_system;
use crate::algebra::{Polynomial, System};
use crate::division::Division;
use crate::field::{AnyField, Rationals, SmallPrime};
use crate::groebner::{MatrixAlgorithm, Wanted};
use crate::linalg::{MatrixContext, MatrixField};
use crate::monomial::{Exponents, FreeModule, Grading, MonomialOrdering};
use crate::run::Budget;

const CASES: u64 = 60;

fn orderings() -> [MonomialOrdering; 4] {
    let lex = MonomialOrdering::lex(&[0, 1, 2]);
    let grevlex = MonomialOrdering::grevlex(&[0, 1, 2]);
    let blocks = MonomialOrdering::grevlex(&[2, 0]).then(MonomialOrdering::grevlex(&[1]));
    let module = grevlex.on(FreeModule { position_first: true, ..FreeModule::of_rank(2) });
    [lex, grevlex, blocks, module]
}

pub fn by_steps(budget: &Budget) -> Request<'_> {
    Request {
        strategy: Some(Strategy::Gerdt),
        details: &crate::strategy::NO_DETAILS,
        rules: Division::GerdtJanet.into(),
        head_only: false,
        max_degree: None,
        context: MatrixContext::for_tests(budget),
    }
}

fn expected<F: MatrixField>(system: &mut System<F, Exponents>) -> Vec<Polynomial<F>> {
    let input = system.polynomials.clone();
    groebner_basis(&mut system.algebra, input, by_steps(&Budget::default())).unwrap().polynomials
}

fn assert_finds_the_basis(
    algorithm: &dyn MatrixAlgorithm<Exponents>,
    mut system: System<SmallPrime, Exponents>,
) {
    let budget = Budget::default();
    let expected = expected(&mut system);
    let found = compute(
        algorithm,
        &mut system.algebra,
        system.polynomials,
        MatrixContext::for_tests(&budget),
    );
    assert_eq!(found.unwrap().polynomials, expected);
}

#[test]
fn a_change_of_ordering_and_buchbergers_algorithm_find_the_basis() {
    let wanted = Wanted::default();
    let budget = Budget::default();
    for ordering in orderings() {
        for seed in 0..CASES {
            let system = random_system(SmallPrime::new(101), &ordering, None, seed);
            let mut own = system.clone();
            let expected = expected(&mut own);
            let context = MatrixContext::for_tests(&budget);
            let changed = by_change_of_ordering(
                &mut own.algebra,
                own.polynomials,
                wanted,
                Prospects::default(),
                context,
            );
            assert_eq!(changed.unwrap().polynomials, expected);
            assert_finds_the_basis(&OnePairAtATime(wanted), system);
        }
    }
}

#[test]
fn a_bound_on_the_hilbert_series_loses_no_element() {
    for ordering in orderings() {
        for (seed, weights) in (0..4 * CASES).zip([[1, 1, 1], [2, 1, 1], [3, 2, 1]].iter().cycle())
        {
            // Over so small a field many of these systems are not complete intersections, so the bound is often
            // not reached.
            let system = random_system(SmallPrime::new(3), &ordering, Some(weights), seed);
            let supports = Vec::from_iter(system.polynomials.iter().map(|p| &p.monomials[..]));
            let grading = Grading::find(&system.algebra.monomials, &supports, &Budget::default());
            let grading = &grading.unwrap().expect("the weights are a grading");
            assert_finds_the_basis(&ByDegrees { wanted: Wanted::default(), grading }, system);
        }
    }
}

#[test]
fn every_proof_gives_the_basis() {
    let budget = Budget::default();
    let context = MatrixContext { error_bits: None, ..MatrixContext::for_tests(&budget) };
    for ordering in orderings() {
        for seed in 0..CASES / 4 {
            let mut system = random_system(AnyField::new(Rationals), &ordering, None, seed);
            let expected = expected(&mut system);
            for prove in [proof::by_exact_steps, proof::by_homogenisation, proof::by_graded_basis] {
                let found = prove(&mut system.algebra, system.polynomials.clone(), context);
                assert_eq!(found.unwrap().polynomials, expected);
            }
        }
    }
}
