//! Checks solutions by their definitions, with exact arithmetic and grevlex bases alone. The property tests use it too.

use involutive::front_end::{Computation, Part, operation};
use involutive::{AlgebraKind, Options, Parametrisation, Point, Polynomials, Result, Ring};
use num_bigint::BigUint;
use num_rational::BigRational;

/// What is wrong with a result, if anything.
pub type Flaw = Option<String>;

/// The real and the imaginary part of a number.
pub type Gaussian = [BigRational; 2];

fn flaw_unless(claims: &[(bool, &str)]) -> Flaw {
    claims.iter().find(|(holds, _)| !holds).map(|(_, claim)| format!("it is false that {claim}"))
}

pub fn joined(list: &Polynomials) -> String {
    Vec::from_iter(list.texts()).join(",")
}

pub fn quotient_dimension(list: &Polynomials, options: &Options) -> Result<Option<BigUint>> {
    list.groebner_basis(options)?.groebner_record(options)?.quotient_dimension(options)
}

/// The exact values of some numbers, such as `1/3+2*I, 0.25, 1e-15`.
pub fn numbers(text: &str) -> Vec<Gaussian> {
    let ring = Ring::new(AlgebraKind::Commutative, &["I"], 0_u32).unwrap();
    let list = Polynomials::parse(&ring, text).unwrap();
    let number = |position| {
        let mut parts = Gaussian::default();
        for term in list.terms(position).unwrap() {
            parts[term.powers.len()] = term.coefficient;
        }
        parts
    };
    (0..list.len()).map(number).collect()
}

pub fn real_number(text: &str) -> BigRational {
    let [real, _] = numbers(text).remove(0);
    real
}

/// The positions of the `candidates` that lie within the radius of the `point`.
pub fn held_by(point: &Point, candidates: &[Vec<Gaussian>]) -> Vec<usize> {
    let imaginary = |x: usize| point.imaginary.as_ref().map_or("0", |parts| &parts[x]);
    let texts = point.coordinates.iter().enumerate();
    let texts = Vec::from_iter(texts.map(|(x, real)| format!("{real}+({})*I", imaginary(x))));
    let centre = numbers(&texts.join(","));
    let square = real_number(&point.radius).pow(2);
    let is_near =
        |([a, b], [c, d]): (&Gaussian, &Gaussian)| (a - c).pow(2) + (b - d).pow(2) <= square;
    (0..candidates.len()).filter(|&i| centre.iter().zip(&candidates[i]).all(is_near)).collect()
}

/// Each of the `points` must hold just one of the `solutions`, and have its multiplicity and its reality. With
/// `only_real` the real solutions must be met, and otherwise all.
pub fn flaw_of_points(
    points: &[Point],
    solutions: &[(Vec<Gaussian>, usize)],
    only_real: bool,
) -> Flaw {
    let candidates = Vec::from_iter(solutions.iter().map(|(coordinates, _)| coordinates.clone()));
    let is_real = |i: usize| candidates[i].iter().all(|[_, part]| *part == BigRational::default());
    let mut met = Vec::new();
    for point in points {
        let held = held_by(point, &candidates);
        let &[i] = &held[..] else {
            return Some(format!("{point:?} holds the solutions {held:?}"));
        };
        if point.multiplicity != solutions[i].1 || point.imaginary.is_none() != is_real(i) {
            return Some(format!("{point:?} has the wrong multiplicity or reality"));
        }
        met.push(i);
    }
    met.sort();
    let wanted = (0..solutions.len()).filter(|&i| !only_real || is_real(i));
    flaw_unless(&[
        (wanted.eq(met), "each solution is given once"),
        (points.is_sorted_by_key(|point| point.imaginary.is_some()), "the real points come first"),
    ])
}

/// The points of the representation must be distinct, and be the solutions of the `ideal` with their multiplicities.
///
/// The solutions at the roots of a factor `f` of the multiplicity `m` are those of the ideal with `f^m`. A power that
/// is too low could only lessen their number, which the total would show.
pub fn flaw_of_representation(
    ideal: &Polynomials,
    found: &Parametrisation,
    options: &Options,
) -> Result<Flaw> {
    let line = found.numerators.ring();
    let (names, t) = (ideal.ring().variables(), &line.variables()[0]);
    // The file of the line starts with its variable, and goes on with its field.
    let list = |text: &str| {
        let file = format!("{},{line}{text}", names.join(","));
        Polynomials::read(file.as_bytes(), AlgebraKind::Commutative, None, options)
    };
    let size = |text: &str| quotient_dimension(&list(text)?, options);
    let degree = |text: &str| {
        let size = quotient_dimension(&Polynomials::parse(line, text)?, options)?;
        Ok::<_, involutive::Error>(size.unwrap_or_default())
    };
    let [minimal, denominator] = [&found.minimal_polynomial, &found.denominator].map(joined);
    let equations = format!("{},{t}-({})", joined(ideal), joined(&found.form));
    let fractions = names.iter().zip(found.numerators.texts());
    let fractions = fractions.map(|(x, numerator)| format!(",({denominator})*{x}-({numerator})"));
    let points = minimal.clone() + &String::from_iter(fractions);
    let remainders = list(&points)?.normal_forms(&list(&equations)?, options)?;

    let mut total = BigUint::ZERO;
    let mut product = String::from("1");
    for (factor, &multiplicity) in found.factors.texts().zip(&found.multiplicities) {
        let share = degree(&factor)? * multiplicity;
        if size(&format!("{equations},({factor})^{multiplicity}"))?.as_ref() != Some(&share) {
            return Ok(Some(format!("{factor} has not the multiplicity {multiplicity}")));
        }
        total += share;
        product += &format!("*({factor})");
    }
    let count = degree(&minimal)?;
    let common = degree(&format!("{minimal},{product}"))?;
    Ok(flaw_unless(&[
        (remainders.texts().all(|text| text == "0"), "the points satisfy the equations"),
        (size(&points)?.as_ref() == Some(&count), "each root gives one point"),
        (
            degree(&format!("{minimal},{denominator}"))? == BigUint::ZERO,
            "the denominator is a unit",
        ),
        (degree(&product)? == count && common == count, "the factors multiply back"),
        (size(&equations)? == Some(total), "the multiplicities add up to the degree"),
        (found.multiplicities.is_sorted_by(|a, b| a < b), "the multiplicities ascend"),
    ]))
}

/// The unit of the one polynomial of a `list`, and its factors with their multiplicities.
pub fn factorisation(
    list: &Polynomials,
    options: &Options,
) -> Result<(String, Vec<(String, usize)>)> {
    let answer = Computation::start(options).apply(operation("factor")?, list.into(), &[])?;
    let Some(Part::Polynomials(units)) = answer.part("units") else { panic!("there are no units") };
    let Some(Part::List(all)) = answer.part("factors") else { panic!("there are no factors") };
    let [Part::List(powers)] = &all[..] else { panic!("there is not one list of factors") };
    let power = |power: &Part| match power {
        Part::List(pair) => match &pair[..] {
            [Part::Polynomial(factor), Part::Integer(e)] => (joined(factor), e.try_into().unwrap()),
            _ => panic!("a power is no factor with an exponent"),
        },
        _ => panic!("a power is no list"),
    };
    Ok((joined(units), powers.iter().map(power).collect()))
}
