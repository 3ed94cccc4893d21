//! Solving and factoring. The solutions of a system are planted in it, or found by trying every point of a small field.

use std::time::Duration;

use involutive::{AlgebraKind, Domain, Options, Polynomials};
use num_bigint::BigUint;
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};

use crate::fields::{Field, fields};
use crate::oracle::{self, Flaw, joined};
use crate::runner::{Case, Stop, Verdict, require, require_equal};

const VARIABLES: [&str; 3] = ["x", "y", "z"];
/// All these problems are tiny, so only a hang takes this long. It then fails its case.
const TIME_OF_A_HANG: Duration = Duration::from_secs(120);

/// The coordinates of a point, and its multiplicity.
type Solution = (Vec<String>, usize);

/// What is drawn for one case. Each property reads the numbers in its own way.
#[derive(Clone, Debug)]
pub struct Draws {
    field: Field,
    variables: usize,
    /// A row for each point, polynomial or factor.
    rows: Vec<[Index; 12]>,
    has_inequation: bool,
    is_certified: bool,
    digits: usize,
    seed: u64,
}

impl Case for Draws {
    fn confirm_infinite(&self) -> Verdict {
        Err(Stop::Failed("the solutions are said to be infinitely many".into()))
    }
}

fn draws_over(fields: impl Strategy<Value = Field>) -> impl Strategy<Value = Draws> {
    let rows = vec(any::<[Index; 12]>(), 1..=3);
    let flags = [0.25; 2].map(proptest::bool::weighted);
    (fields, 1..=3_usize, rows, flags, 1..40_usize, 0..1_000_000_u64).prop_map(
        |(field, variables, rows, [has_inequation, is_certified], digits, seed)| Draws {
            field,
            variables: if field.swells_fast() { variables.min(2) } else { variables },
            rows,
            has_inequation,
            is_certified,
            digits,
            seed,
        },
    )
}

pub fn in_any_field() -> impl Strategy<Value = Draws> {
    draws_over(fields())
}

pub fn in_finite_fields() -> impl Strategy<Value = Draws> {
    draws_over(fields().prop_filter("the field is infinite", |field| size(field).is_some()))
}

/// Each of these fields lists all its nonzero elements.
pub fn in_small_fields() -> impl Strategy<Value = Draws> {
    let field = |characteristic, headings, elements| Field {
        characteristic,
        headings,
        elements,
        singular: None,
    };
    draws_over(select(vec![
        field("2", "", &["1"][..]),
        field("3", "", &["1", "2"]),
        field("5", "", &["1", "2", "3", "4"]),
        field("2", "extension: r^2+r+1\n", &["1", "r", "r+1"]),
    ]))
}

/// The elements here make clusters, and coordinates that are huge or tiny.
pub fn over_the_rationals() -> impl Strategy<Value = Draws> {
    let elements = &["1/3", "1+1/10^25", "1-1/2^70", "1/10^30", "-7^25", "2147483648"];
    draws_over(Just(Field { characteristic: "0", headings: "", elements, singular: None }))
}

/// The number of elements of a finite field. Each of its headings starts with the power that gives its degree.
fn size(field: &Field) -> Option<BigUint> {
    let degree = |line: &str| line.split(['^', '+', '-']).nth(1)?.parse::<u32>().ok();
    let degree = field.headings.lines().map(degree).product::<Option<u32>>()?;
    (field.characteristic != "0")
        .then(|| field.characteristic.parse::<BigUint>().unwrap().pow(degree))
}

fn passes(flaw: Flaw, system: &Polynomials) -> Verdict {
    flaw.map_or(Ok(()), |flaw| Err(Stop::Failed(format!("{flaw}, for\n{system}"))))
}

/// The engine's errors are failures here, even those for a limit.
fn sound<T>(outcome: involutive::Result<T>, system: &Polynomials) -> Verdict<T> {
    outcome.map_err(|error| Stop::Failed(format!("{error}, for\n{system}")))
}

impl Draws {
    fn options(&self) -> Options {
        let mut options = Options::default();
        (options.seed, options.certify) = (Some(self.seed), self.is_certified);
        (options.threads, options.timeout) = (1, Some(TIME_OF_A_HANG));
        options
    }

    fn names(&self) -> &[&str] {
        &VARIABLES[..self.variables]
    }

    fn list(&self, text: &str) -> Verdict<Polynomials> {
        let Field { characteristic, headings, .. } = self.field;
        let file = format!("{}\n{characteristic}\n{headings}{text}", self.names().join(","));
        Ok(Polynomials::read(file.as_bytes(), AlgebraKind::Commutative, None, &self.options())?)
    }

    /// There are few to choose from, so that points often share a coordinate.
    fn element(&self, index: &Index) -> String {
        format!("({})", index.get(&[&["0", "1", "-1"], self.field.elements].concat()))
    }

    /// The product of some ideals. If no two have a common zero, it is their intersection.
    fn product(&self, ideals: &[Vec<String>]) -> Verdict<Polynomials> {
        let mut product = self.list("1")?;
        for ideal in ideals {
            let basis = Vec::from_iter(product.groebner_basis(&self.options())?.texts());
            let pairs =
                basis.iter().flat_map(|p| ideal.iter().map(move |q| format!("({p})*({q})")));
            product = Polynomials::parse(product.ring(), &Vec::from_iter(pairs).join(","))?;
        }
        Ok(product)
    }

    /// An ideal with one zero, and that solution. It is an ideal of monomials in sheared coordinates.
    fn fat_point(&self, row: &[Index; 12]) -> Verdict<(Vec<String>, Solution)> {
        let n = self.variables;
        let point = Vec::from_iter(row[..n].iter().map(|index| self.element(index)));
        let shifted = |i: usize| format!("({}-{})", VARIABLES[i], point[i]);
        let sheared = |i: usize| match i + 1 < n {
            true => format!("({}+{}*{})", shifted(i), self.element(&row[3 + i]), shifted(i + 1)),
            false => shifted(i),
        };
        let (ideal, multiplicity) = if row[5].index(6) == 5 {
            let pairs = (0..n).flat_map(|i| (i..n).map(move |j| (i, j)));
            (pairs.map(|(i, j)| format!("{}*{}", shifted(i), shifted(j))).collect(), n + 1)
        } else {
            let choices =
                if self.field.swells_fast() { &[1, 1, 1, 2][..] } else { &[1, 1, 1, 2, 3] };
            let exponents = Vec::from_iter(row[6..6 + n].iter().map(|index| index.get(choices)));
            let powers = (0..n).map(|i| format!("{}^{}", sheared(i), exponents[i]));
            (powers.collect(), exponents.iter().copied().product())
        };
        Ok((ideal, (self.list(&point.join(","))?.texts().collect(), multiplicity)))
    }
}

fn exact_solutions(system: &Polynomials, options: &Options) -> Verdict<Vec<Solution>> {
    let found = sound(system.solve(Domain::Rational, options), system)?.points;
    let mut found = Vec::from_iter(found.into_iter().map(|p| (p.coordinates, p.multiplicity)));
    found.sort();
    Ok(found)
}

pub fn planted_points_are_found(draws: &Draws) -> Verdict {
    let options = &draws.options();
    let mut planted: Vec<(Vec<String>, Solution)> = Vec::new();
    for row in draws.rows.iter().take(if draws.field.has_parameters() { 2 } else { 3 }) {
        let (ideal, solution) = draws.fat_point(row)?;
        if planted.iter().all(|(_, (point, _))| *point != solution.0) {
            planted.push((ideal, solution));
        }
    }
    let mut system = draws.product(&Vec::from_iter(planted.iter().map(|(own, _)| own.clone())))?;
    if draws.has_inequation {
        let excluded = planted[0].1.0[0].clone();
        system = system.with_nonzero(&draws.list(&format!("x-({excluded})"))?)?;
        planted.retain(|(_, (point, _))| point[0] != excluded);
    }
    let (ideals, mut expected): (Vec<_>, Vec<_>) = planted.into_iter().unzip();
    let found = sound(system.parametrise(options), &system)?;
    passes(oracle::flaw_of_representation(&draws.product(&ideals)?, &found, options)?, &system)?;
    let mut multiplicities = Vec::from_iter(expected.iter().map(|&(_, multiplicity)| multiplicity));
    multiplicities.sort();
    multiplicities.dedup();
    require_equal("the multiplicities", found.multiplicities, multiplicities)?;
    if draws.field.swells_fast() {
        return Ok(());
    }
    expected.sort();
    require_equal(&format!("the points of\n{system}"), exact_solutions(&system, options)?, expected)
}

/// A point whose coordinates are `a + b I` is planted with its conjugate. They lie on the line `a + b u`, at the roots
/// of `u^2 + 1`.
pub fn a_radius_holds_its_point_and_no_other(draws: &Draws) -> Verdict {
    let n = draws.variables;
    let (mut ideals, mut solutions) = (Vec::new(), Vec::new());
    for row in &draws.rows {
        let a = Vec::from_iter(row[..n].iter().map(|index| draws.element(index)));
        let part =
            |i: usize| if row[6].index(2) == 0 { "(0)".into() } else { draws.element(&row[3 + i]) };
        let b = Vec::from_iter((0..n).map(part));
        let point = |unit: &str| {
            let texts = Vec::from_iter((0..n).map(|i| format!("{}+{}*{unit}", a[i], b[i])));
            oracle::numbers(&texts.join(","))
        };
        if solutions.iter().any(|(known, _)| *known == point("I")) {
            continue;
        }
        let multiplicity = *row[7].get(&[1, 1, 2]);
        let complex = b.iter().position(|part| part != "(0)");
        let u = complex.map_or("0".into(), |k| format!("(({}-{})/{})", VARIABLES[k], a[k], b[k]));
        let equation = |i: usize| match complex == Some(i) {
            true => format!("({u}^2+1)"),
            false => format!("({}-{}-{}*{u})", VARIABLES[i], a[i], b[i]),
        };
        let mut ideal = Vec::from_iter((0..n).map(equation));
        ideal[row[8].index(n)] += &format!("^{multiplicity}");
        ideals.push(ideal);
        solutions.push((point("I"), multiplicity));
        solutions.extend(complex.map(|_| (point("(-I)"), multiplicity)));
    }
    let system = draws.product(&ideals)?;
    for (domain, only_real) in
        [(Domain::Complex(draws.digits), false), (Domain::Real(draws.digits), true)]
    {
        let found = sound(system.solve(domain, &draws.options()), &system)?;
        passes(oracle::flaw_of_points(&found.points, &solutions, only_real), &system)?;
    }
    Ok(())
}

/// Each variable gets an equation that leads with a power of it, so that the solutions are finitely many.
pub fn exhaustive_search_finds_the_same_points(draws: &Draws) -> Verdict {
    let n = draws.variables;
    let equation = |i: usize| {
        let row = &draws.rows[i % draws.rows.len()];
        let degree = 1 + row[11 - i].index(if n == 3 { 3 } else { 5 });
        let term = |indices: &[Index]| {
            let first = indices[1].index(degree);
            let second = indices[2].index(degree - first);
            let [u, v] = [i, i + 1 + first].map(|position| VARIABLES[position % n]);
            format!("+{}*{u}^{first}*{v}^{second}", draws.element(&indices[0]))
        };
        format!("{}^{degree}{}", VARIABLES[i], String::from_iter(row[..9].chunks(3).map(term)))
    };
    let equations = Vec::from_iter((0..n).map(equation)).join(",");
    let nonzero =
        if draws.has_inequation { format!("x+{}+1", VARIABLES[n - 1]) } else { "1".into() };
    let ideal = draws.list(&equations)?;
    let system = match draws.has_inequation {
        true => ideal.with_nonzero(&draws.list(&nonzero)?)?,
        false => ideal.clone(),
    };

    let elements = [&["0"], draws.field.elements].concat();
    let mut expected = Vec::new();
    for number in 0..elements.len().pow(n as u32) {
        let digit = |i: usize| elements[number / elements.len().pow(i as u32) % elements.len()];
        let put = |text: String, i: usize| text.replace(VARIABLES[i], &format!("({})", digit(i)));
        let text = (0..n).fold(format!("{nonzero},{equations}"), put);
        let values = Vec::from_iter(Polynomials::parse(ideal.ring(), &text)?.texts());
        if values[0] != "0" && values[1..].iter().all(|value| value == "0") {
            expected.push(Vec::from_iter((0..n).map(|i| digit(i).to_owned())));
        }
    }
    expected.sort();
    let options = &draws.options();
    let found = Vec::from_iter(exact_solutions(&system, options)?.into_iter().map(|(p, _)| p));
    require_equal(&format!("the points of\n{system}"), found, expected)?;
    let saturated = ideal.saturate(&draws.list(&nonzero)?, options)?;
    let representation = sound(system.parametrise(options), &system)?;
    passes(oracle::flaw_of_representation(&saturated, &representation, options)?, &system)
}

/// A polynomial of degree d over GF(q) is irreducible if it is coprime to `x^(q^k) - x` for each k up to d / 2.
fn is_irreducible(factor: &Polynomials, q: &BigUint, options: &Options) -> Verdict<bool> {
    let degree = |list: &Polynomials| -> Verdict<usize> {
        Ok(oracle::quotient_dimension(list, options)?.unwrap().try_into().unwrap())
    };
    let parse = |text: String| Polynomials::parse(factor.ring(), &text);
    let record = factor.groebner_record(options)?;
    let mut frobenius = String::from("x");
    for _ in 0..degree(factor)? / 2 {
        let mut power = frobenius.clone();
        for bit in (0..q.bits() - 1).rev().map(|position| u8::from(q.bit(position))) {
            let next = parse(format!("({power})^2*({frobenius})^{bit}"))?;
            power = joined(&record.normal_forms(&next, options)?);
        }
        frobenius = power;
        if degree(&parse(format!("{},{frobenius}-x", joined(factor)))?)? > 0 {
            return Ok(false);
        }
    }
    Ok(degree(factor)? > 0)
}

pub fn factors_multiply_back_and_are_irreducible(draws: &Draws) -> Verdict {
    let draws = &Draws { variables: 1, ..draws.clone() };
    let options = &draws.options();
    let power = |row: &[Index; 12]| {
        let degree = 1 + row[10].index(6);
        let tail = (0..degree).map(|i| format!("+{}*x^{i}", draws.element(&row[i])));
        format!("*(x^{degree}{})^{}", String::from_iter(tail), row[11].get(&[1, 1, 2, 3, 4, 7]))
    };
    let powers = String::from_iter(draws.rows.iter().map(power));
    let given = draws.list(&format!("({}){powers}", draws.field.elements[0]))?;
    let (unit, factors) = sound(oracle::factorisation(&given, options), &given)?;
    let product = String::from_iter(factors.iter().map(|(factor, e)| format!("*({factor})^{e}")));
    let product = draws.list(&format!("({unit}){product}"))?;
    require_equal("the product of the factors", joined(&product), joined(&given))?;
    let q = size(&draws.field).unwrap();
    for (i, (factor, _)) in factors.iter().enumerate() {
        let is_new = factors[..i].iter().all(|(other, _)| other != factor);
        let holds =
            is_new && factor.starts_with('x') && is_irreducible(&draws.list(factor)?, &q, options)?;
        require(holds, &format!("{factor} is monic, irreducible and given once, for\n{given}"))?;
    }
    Ok(())
}
