//! The lifting to number fields, called directly. In a whole computation a small problem would end
//! before the lifting starts.

use super::*;
use crate::field::CommutativeRing;
use crate::field::Extension;
use crate::groebner::{Basis, Wanted};
use crate::monomial::{Exponents, MonomialOrdering};
use crate::run::{BudgetPlan, Fault, Method};
use crate::text::{self, Lexer, Scope};

pub fn prime_field(p: u64) -> AnyField {
    AnyField::of_characteristic(p.into()).unwrap()
}

/// The extension by the polynomial with these ascending coefficients.
pub fn extension(base: AnyField, name: &str, modulus: &[i64]) -> AnyField {
    let modulus = modulus.iter().map(|&c| base.integer(&c.into())).collect();
    AnyField::new(Extension::new(base, name, modulus, false, &Budget::default()).unwrap())
}

/// A system of polynomials in x, y and z.
pub fn algebra(field: &AnyField) -> Algebra<AnyField, Exponents> {
    Algebra::new(field.clone(), Exponents::new(MonomialOrdering::grevlex(&[0, 1, 2])))
}

pub fn parse(algebra: &mut Algebra<AnyField, Exponents>, text: &str) -> Vec<Polynomial<AnyField>> {
    let variables = ["x", "y", "z"].map(String::from);
    let scope =
        Scope { variables: &variables, field: &algebra.field.clone(), rank: 0, unknowns: &[] };
    let lexer = &mut Lexer::new(text).unwrap();
    text::parse(lexer, scope, algebra, &Budget::default()).unwrap().polynomials
}

pub fn exactly(
    algebra: &mut Algebra<AnyField, Exponents>,
    generators: &[Polynomial<AnyField>],
) -> Result<Vec<Polynomial<AnyField>>> {
    let budget = Budget::default();
    let context = MatrixContext { error_bits: None, ..MatrixContext::for_tests(&budget) };
    Ok(compute_directly(&Basis(Wanted::default()), algebra, generators.to_vec(), context)?
        .polynomials)
}

/// The basis through primes, or the error. Where there is one, it is that of exact arithmetic.
fn lifted(field: &AnyField, text: &str) -> Result<()> {
    let mut algebra = algebra(field);
    let generators = parse(&mut algebra, text);
    let expected = exactly(&mut algebra, &generators);
    for seed in 0..5 {
        let method = if seed == 0 { Method::ExactReplay } else { Method::Images };
        let plan = BudgetPlan { seed: Some(seed), forced: vec![method], ..BudgetPlan::default() };
        let budget = Budget::new(&plan);
        let context = MatrixContext::for_tests(&budget);
        let basis = Basis(Wanted::default());
        let found = compute_through_images(&basis, &mut algebra, generators.clone(), context);
        assert_eq!(found.map(|list| list.polynomials), expected, "{text}");
        if expected.is_ok() && method == Method::Images {
            // More primes than those of the first run have served.
            assert!(budget.notes().statistics().primes > 2, "{text}");
        }
    }
    expected.map(drop)
}

const QUADRICS: &str = "x^2+w*y*z+3*x-1, (w+2)*y^2+x*z/5+w^2*y, z^2+x*y-w*z+7";

#[test]
fn number_fields_lift_whether_primes_split_often_or_never() {
    let moduli: [&[i64]; 7] = [
        &[1, 0, 1],
        &[-2, 0, 0, 3],
        &[1, 1, 1, 1, 1],
        &[1, 0, 0, 0, 1],
        &[-1, -1, 0, 0, 0, 1],
        &[-1, -1, 0, 0, 0, 0, 0, 0, 1],
        &[-3, 1],
    ];
    for modulus in moduli {
        lifted(&extension(AnyField::rationals(), "w", modulus), QUADRICS).unwrap();
    }
}

#[test]
fn towers_lift() {
    let budget = Budget::default();
    for lower in [&[-2, 0, 1][..], &[-1, -1, 0, 0, 0, 0, 0, 1]] {
        let base = extension(AnyField::rationals(), "v", lower);
        // w^2 = v + 1.
        let v = base.generators().remove(0).1;
        let constant = base.negate(&base.add(&v, &base.one(), &budget).unwrap());
        let modulus = vec![constant, base.zero(), base.one()];
        let tower = AnyField::new(Extension::new(base, "w", modulus, false, &budget).unwrap());
        lifted(&tower, "x^2+w*y+v, (v*w+1)*x*y+z, z^2-v*x").unwrap();
    }
}

#[test]
fn unlucky_primes_do_not_show() {
    // The greatest primes below 2^31, of which the first liftings are made.
    let unlucky = "2147483647*2147483629*2147483587*2147483579*2147483563*2147483549";
    let field = extension(AnyField::rationals(), "w", &[-2, 0, 1]);
    lifted(&field, &format!("x+y+w, x+({unlucky}+1)*y+z, z^2-w")).unwrap();
    lifted(&field, &format!("x^2+w/({unlucky})*y, y^2+{unlucky}*w*z")).unwrap();
    // The primes 2147483647 and 2147483629 divide the discriminant.
    lifted(&extension(AnyField::rationals(), "w", &[-2147483647 * 2147483629, 0, 1]), QUADRICS)
        .unwrap();
}

#[test]
fn a_reducible_polynomial_is_an_error_where_its_factors_disagree() {
    let ring = extension(AnyField::rationals(), "w", &[-1, 0, 1]);
    for text in ["x-1, x-w", "(w-1)*x+y", "x*y-1, x^2-w, y^2-1"] {
        let error = lifted(&ring, text).unwrap_err();
        assert!(error == Fault::ZeroDivisor, "{error}");
    }
}
