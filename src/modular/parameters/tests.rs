//! The interpolation, called directly. In a race, exact arithmetic would solve a small problem first.

use super::*;
use crate::algebra::{Algebra, Commutation, Polynomial};
use crate::field::functions::Nonzero;
use crate::groebner::{Basis, Wanted};
use crate::modular::tests::{algebra, exactly, extension, parse, prime_field};
use crate::modular::transport::{Meddler, with_a_worker, with_lost_workers};
use crate::modular::{compute_through_images, polynomials};
use crate::monomial::{Exponents, MonomialOrdering};
use crate::run::BudgetPlan;

fn with_parameters(base: AnyField) -> Functions {
    Functions::new(base, ["a", "b", "c"].map(String::from).to_vec()).unwrap()
}

fn interpolated(
    algebra: &mut Algebra<AnyField, Exponents>,
    generators: &[Polynomial<AnyField>],
    context: MatrixContext,
) -> Vec<Polynomial<AnyField>> {
    let budget = context.budget;
    let field = algebra.field.as_kind::<Functions>().unwrap();
    let (input, coefficients) = Input::new(algebra, generators.to_vec(), 0, budget).unwrap();
    let problem = Problem::new(field, &input, &coefficients, budget).unwrap().unwrap();
    let learnt = problem.learn(&Basis(Wanted::default()), &mut algebra.monomials, context);
    let (model, sample) = learnt.unwrap().unwrap();
    let lists = by_interpolation(&problem, &model, &sample, context).unwrap();
    polynomials(&algebra.field, model.result, lists, budget).unwrap().polynomials
}

fn assert_interpolates(mut algebra: Algebra<AnyField, Exponents>, text: &str) {
    let generators = parse(&mut algebra, text);
    let expected = exactly(&mut algebra, &generators).unwrap();
    for seed in 0..3 {
        let budget = Budget::new(&BudgetPlan { seed: Some(seed), ..BudgetPlan::default() });
        assert_eq!(
            interpolated(&mut algebra, &generators, MatrixContext::for_tests(&budget)),
            expected,
            "{text}"
        );
    }
}

const SYSTEMS: [&str; 8] = [
    "x^2+a*y+1, y^2+a*x*z+x, z^2+x*y-a^2",
    "a*x^2+b*y^2+c, x*y+(a+b)*x+1/(c+1), z+x",
    "(a^2+1)*x^2+y/(a+b), (a^2+1)*y^2+b*x+z, z^2+1",
    // Nothing depends on the parameters in the end.
    "x+y, x+a*y, z",
    "a*x*y+1, x",
    // The denominators differ from term to term.
    "x+y/(a*b+1)+z/(a+c)+1/(a*b+1)/(a+c)^2",
    // Only powers of a^2 and b^3 occur.
    "a^4*x^2+y+b^3, x*y+z/(a^2+b^6)",
    "x^2+a^40*y+b^3, y^2+x/(a^21+c)",
];

#[test]
fn interpolation_agrees_with_exact_arithmetic_over_every_kind_of_base() {
    let bases = [
        AnyField::rationals(),
        prime_field(2),
        prime_field(7),
        prime_field(32003),
        prime_field(2147483647),
        prime_field(4294967311),
        extension(prime_field(7), "w", &[1, 0, 1]),
        extension(AnyField::rationals(), "w", &[-2, 0, 0, 1]),
    ];
    for base in bases {
        let field = AnyField::new(with_parameters(base));
        for text in SYSTEMS {
            assert_interpolates(algebra(&field), text);
        }
        if field.generators().iter().any(|(name, _)| *name == "w") {
            assert_interpolates(algebra(&field), "x^2+w*a*y+1, (a+w)*x*y+b*z, z^2+w");
        }
    }
}

#[test]
fn interpolation_serves_a_solvable_algebra() {
    let field = AnyField::new(with_parameters(AnyField::rationals()));
    let mut weyl =
        Algebra::new(field.clone(), Exponents::new(MonomialOrdering::grevlex(&[0, 1, 2])));
    weyl.commutation = Some(Commutation::weyl(&field, 1));
    assert_interpolates(weyl, "x*y*z-a*z+b, x^2*z+a*x");
}

#[test]
fn a_pivot_that_leaves_no_trace_in_the_result_is_assumed_nonzero() {
    for (base, expected) in
        [(AnyField::rationals(), ["a-1", "b^2-c"]), (prime_field(2), ["a+1", "b^2+c"])]
    {
        let field = with_parameters(base);
        let mut algebra = algebra(&AnyField::new(field.clone()));
        let generators = parse(&mut algebra, "x+y, x+a*y, (b^2-c)*z^2+x");
        let budget = Budget::default();
        assert_eq!(
            interpolated(&mut algebra, &generators, MatrixContext::for_tests(&budget)),
            parse(&mut algebra, "y, x, z^2")
        );
        let assumed = Nonzero::of(&field, &budget.notes().assumptions(), &budget).unwrap();
        assert_eq!(Vec::from_iter(assumed.texts()), expected);
    }
}

#[test]
fn unlucky_primes_do_not_show() {
    let field = AnyField::new(with_parameters(AnyField::rationals()));
    assert_interpolates(algebra(&field), "x+a*y+z, x+(2147483647*2147483629+1)*a*y+y+b");
}

#[test]
fn an_unlucky_point_is_noticed_and_does_not_show() {
    let field = with_parameters(prime_field(2147483647));
    let mut algebra = algebra(&AnyField::new(field.clone()));
    let seeded = || Budget::new(&BudgetPlan { seed: Some(1), ..BudgetPlan::default() });
    let basis = Basis(Wanted::default());
    let first_point = |algebra: &mut Algebra<AnyField, Exponents>, text: &str| {
        let budget = seeded();
        let generators = parse(algebra, text);
        let (input, coefficients) = Input::new(algebra, generators, 0, &budget).unwrap();
        let problem = Problem::new(&field, &input, &coefficients, &budget).unwrap().unwrap();
        let learnt =
            problem.learn(&basis, &mut algebra.monomials, MatrixContext::for_tests(&budget));
        learnt.unwrap().map(|(_, sample)| sample.point)
    };
    // The seed draws the same point again, and there the two polynomials are equal.
    let mut value = String::new();
    field.base.write(&first_point(&mut algebra, "x+a").unwrap()[0], &mut value);
    let unlucky = format!("x+y, x+(a-{value}+1)*y");
    assert_eq!(first_point(&mut algebra, &unlucky), None);

    let generators = parse(&mut algebra, &unlucky);
    let budget = seeded();
    let found =
        compute_through_images(&basis, &mut algebra, generators, MatrixContext::for_tests(&budget));
    assert_eq!(found.unwrap().polynomials, parse(&mut algebra, "y, x"));
}

#[test]
fn the_caller_computes_and_keeps_the_values_of_lost_workers() {
    let mut algebra = algebra(&AnyField::new(with_parameters(AnyField::rationals())));
    let generators = parse(&mut algebra, SYSTEMS[1]);
    let expected = exactly(&mut algebra, &generators).unwrap();
    let folder = tempfile::tempdir().unwrap();
    let [first, second] = [0; 2].map(|_| {
        with_lost_workers(BudgetPlan::default(), Some(folder.path()), |context| {
            assert_eq!(interpolated(&mut algebra, &generators, context), expected);
        })
    });
    assert!(first.recalled == 0 && second.recalled > 2, "{first}, {second}");
}

#[test]
fn values_come_from_workers_and_then_from_the_checkpoint() {
    for base in [
        AnyField::rationals(),
        prime_field(32003),
        prime_field(4294967311),
        extension(prime_field(7), "w", &[1, 0, 1]),
    ] {
        let mut algebra = algebra(&AnyField::new(with_parameters(base)));
        let generators = parse(&mut algebra, SYSTEMS[1]);
        let expected = exactly(&mut algebra, &generators).unwrap();
        let folder = tempfile::tempdir().unwrap();
        let plan = BudgetPlan { threads: 1, ..BudgetPlan::default() };
        let mut run = || {
            let damage_one: Meddler = &|_, number, _, reply| reply[20] ^= u8::from(number == 1);
            with_a_worker(damage_one, plan.clone(), Some(folder.path()), |context| {
                assert_eq!(interpolated(&mut algebra, &generators, context), expected);
            })
        };
        let first = run();
        assert!(first.delegated > 2 && first.rejected == 1 && first.recalled == 0, "{first}");
        let second = run();
        assert!(second.delegated == 0 && second.recalled == first.delegated + 1, "{second}");
    }
}
