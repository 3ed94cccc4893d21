//! One suite of axioms, which every field runs. A new field adds a line at the end.

use dashu_int::{IBig, UBig};

use super::*;
use crate::algebra::Algebra;
use crate::linalg::{FieldUser, MatrixField, with_compact_field};
use crate::monomial::{Exponents, MonomialOrdering};
use crate::run::{BudgetPlan, Error, Limit};
use crate::text::{Lexer, Scope, parse};

/// Zero, one, and a few elements in which all `generators` occur, some with denominators.
fn samples<F: Field>(field: &F, generators: &[F::Element]) -> Vec<F::Element> {
    let budget = &Budget::default();
    let mut samples = vec![field.zero(), field.one(), field.integer(&(IBig::from(-7).pow(31)))];
    samples.extend_from_slice(generators);
    for n in [3, 5] {
        let mut sum = field.integer(&n.into());
        for generator in generators {
            let earlier = sum.clone();
            field.add_product(&mut sum, &earlier, generator, budget).unwrap();
            sum = field.add(&sum, &field.one(), budget).unwrap();
        }
        samples.extend(field.invert(&sum, budget));
        samples.push(sum);
    }
    samples
}

fn check_arithmetic<F: Field>(field: &F, samples: &[F::Element]) {
    let budget = &Budget::default();
    let add = |a: &_, b: &_| field.add(a, b, budget).unwrap();
    let times = |a: &_, b: &_| field.multiply(a, b, budget).unwrap();
    let derive = |a: &_| field.derivative(a, 0, budget).unwrap();
    assert_ne!(field.zero(), field.one());
    for a in samples {
        assert_eq!(field.is_zero(a), *a == field.zero());
        assert_eq!(add(a, &field.zero()), *a);
        assert_eq!(times(a, &field.one()), *a);
        assert_eq!(add(a, &field.negate(a)), field.zero());
        assert_eq!(field.element(field.to_scalar(a)), *a);
        match field.invert(a, budget) {
            Ok(inverse) => assert_eq!(times(a, &inverse), field.one()),
            Err(_) => assert!(field.is_zero(a)),
        }
        for b in samples {
            assert_eq!(add(a, b), add(b, a));
            assert_eq!(times(a, b), times(b, a));
            assert_eq!(derive(&times(a, b)), add(&times(&derive(a), b), &times(a, &derive(b))));
            for c in samples {
                assert_eq!(add(&add(a, b), c), add(a, &add(b, c)));
                assert_eq!(times(&times(a, b), c), times(a, &times(b, c)));
                assert_eq!(times(a, &add(b, c)), add(&times(a, b), &times(a, c)));
                let mut sum = c.clone();
                field.add_product(&mut sum, a, b, budget).unwrap();
                assert_eq!(sum, add(c, &times(a, b)));
            }
        }
    }
    let integer = |n: i64| field.integer(&n.into());
    assert_eq!(times(&integer(-6), &integer(7)), add(&integer(-40), &integer(-2)));
}

/// The element that a system file means by the text.
fn read(field: &AnyField, text: &str) -> Scalar {
    let variables = ["variable".to_owned()];
    let scope = Scope { variables: &variables, field, rank: 0, unknowns: &[] };
    let mut algebra = Algebra::new(field.clone(), Exponents::new(MonomialOrdering::lex(&[0])));
    let mut lexer = Lexer::new(text).unwrap();
    let parsed = parse(&mut lexer, scope, &mut algebra, &Budget::default()).unwrap();
    let mut terms = parsed.polynomials[0].terms();
    terms.next().map_or(field.zero(), |(_, coefficient)| coefficient.clone())
}

fn check(field: AnyField) {
    let generators = Vec::from_iter(field.generators().into_iter().map(|(_, c)| c));
    let samples = samples(&field, &generators);
    check_arithmetic(&field, &samples);
    assert!(field.is_zero(&field.integer(field.characteristic().as_ibig())));
    let text = |a| {
        let mut text = String::new();
        field.write(a, &mut text);
        text
    };
    for a in &samples {
        for b in &samples {
            assert_eq!(text(a) == text(b), a == b);
        }
        assert_eq!(&read(&field, &text(a)), a);
    }
    with_compact_field(&field, Compared { original: &field, samples }, &Budget::default()).unwrap();
}

/// Checks that the compact form is a field, and the same one.
struct Compared<'a> {
    original: &'a AnyField,
    samples: Vec<Scalar>,
}

impl FieldUser for Compared<'_> {
    type Output = ();

    fn run<F: MatrixField>(self, field: F) -> Result<()> {
        if field.as_any_field().is_some() {
            return Ok(());
        }
        let budget = &Budget::default();
        let images = Vec::from_iter(self.samples.iter().map(|a| field.element(a.clone())));
        check_arithmetic(&field, &images);
        for (a, x) in self.samples.iter().zip(&images) {
            for (b, y) in self.samples.iter().zip(&images) {
                let sum = field.to_scalar(&field.add(x, y, budget)?);
                assert_eq!(sum, self.original.add(a, b, budget)?);
                let product = field.to_scalar(&field.multiply(x, y, budget)?);
                assert_eq!(product, self.original.multiply(a, b, budget)?);
            }
        }
        Ok(())
    }
}

fn modulo(p: u128) -> AnyField {
    AnyField::of_characteristic(UBig::from(p)).unwrap()
}

fn with_root(base: AnyField, name: &str, modulus: &[i32]) -> AnyField {
    let modulus = modulus.iter().map(|&c| base.integer(&c.into())).collect();
    AnyField::new(Extension::new(base, name, modulus, false, &Budget::default()).unwrap())
}

fn with_parameters(base: AnyField) -> AnyField {
    AnyField::new(Functions::new(base, vec!["a".into(), "b".into()]).unwrap())
}

#[test]
fn arithmetic_with_parameters_ends_with_an_error_on_any_thread() {
    let field = with_parameters(modulo(0));
    let a = field.generators().remove(0).1;
    let spent = Budget::new(&BudgetPlan { time: Some(Default::default()), ..Default::default() });
    let square = std::thread::scope(|s| s.spawn(|| field.multiply(&a, &a, &spent)).join().unwrap());
    assert!(matches!(square.map_err(Error::from), Err(Error::Limit { limit: Limit::Time(_), .. })));
}

#[test]
fn prime_fields() {
    for p in [0, 2, 3, 32003, (1 << 31) - 1, (1 << 61) - 1, (1 << 127) - 1] {
        check(modulo(p));
    }
}

#[test]
fn large_prime_fields() {
    for p in finite::samples::large_primes() {
        check(AnyField::of_characteristic(p).unwrap());
    }
}

#[test]
fn finite_extensions() {
    finite::samples::extensions().into_iter().for_each(check);
}

#[test]
fn extensions() {
    check(with_root(modulo(2), "w", &[1, 1, 0, 1]));
    check(with_root(modulo(7), "w", &[3, 2]));
    check(with_root(with_root(modulo(0), "i", &[1, 0, 1]), "r", &[-2, 0, 0, 1]));
}

#[test]
fn rational_functions() {
    for base in [modulo(0), modulo(2), modulo(32003), with_root(modulo(3), "i", &[1, 0, 1])] {
        check(with_parameters(base));
    }
}
