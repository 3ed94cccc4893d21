//! What results with parameters assume to be nonzero. Wherever none of it vanishes, the specialised
//! result must be that of the specialised input, which is computed without parameters.

use std::ops::RangeInclusive;

use involutive::AlgebraKind::{self, Commutative, Differential, Free};
use involutive::front_end::{Caveat, Computation, Method, force, operation};
use involutive::{Options, Polynomials, Result};
use rand::SeedableRng;
use rand::rngs::StdRng;
use rand::seq::IndexedRandom;

use crate::support::*;

/// The parameters are `a` and `b`. In a larger field each takes these values.
const VALUES: RangeInclusive<i32> = -2..=2;
/// Up to this characteristic they take every value in the prime field.
const SMALL_CHARACTERISTIC: i32 = 13;

type Point = [i32; 2];
type Operation<'a> = &'a dyn Fn(&Polynomials) -> Result<Polynomials>;

/// A text or a file with values in place of its parameters.
fn specialised(text: &str, [a, b]: Point) -> String {
    let mut result = String::new();
    for piece in
        text.replace("parameters: a,b\n", "").split_inclusive(|c: char| !c.is_alphanumeric())
    {
        let name = piece.trim_end_matches(|c: char| !c.is_alphanumeric());
        match name {
            "a" => result += &format!("({a}){}", &piece[1..]),
            "b" => result += &format!("({b}){}", &piece[1..]),
            _ => result += piece,
        }
    }
    result
}

struct Problem {
    kind: AlgebraKind,
    order: &'static str,
    file: String,
}

fn problem(kind: AlgebraKind, order: &'static str, head: &str, rest: &str) -> Problem {
    Problem { kind, order, file: format!("{head}\nparameters: a,b\n{rest}") }
}

impl Problem {
    fn generic(&self) -> Polynomials {
        read(self.kind, self.order, &self.file)
    }

    /// It fails unless the file is defined at the point.
    fn at(&self, file: &str, point: Point) -> Polynomials {
        read(self.kind, self.order, &specialised(file, point))
    }

    fn points(&self) -> Vec<Point> {
        let values = match self.file.lines().nth(1).unwrap().parse() {
            Ok(p @ 1..=SMALL_CHARACTERISTIC) => 0..=p - 1,
            _ => VALUES,
        };
        let has_b = self.file.matches('b').count() > 1;
        let of_b = if has_b { values.clone() } else { 0..=0 };
        values.flat_map(|a| of_b.clone().map(move |b| [a, b])).collect()
    }

    /// The points at which none of the `assumed` polynomials vanishes.
    fn allowed(&self, assumed: &[String]) -> Vec<Point> {
        let head =
            Vec::from_iter(self.file.lines().take_while(|line| !line.starts_with("parameters")));
        let is_allowed = |&point: &Point| {
            let values = self.at(&format!("{}\n{}", head.join("\n"), assumed.join(",")), point);
            values.texts().all(|value| value != "0")
        };
        self.points().into_iter().filter(is_allowed).collect()
    }

    /// Gives `compare` the specialised input and result at each point allowed, and counts those.
    fn compare(
        &self,
        operation: Operation,
        compare: impl Fn(&Polynomials, &Polynomials) -> bool,
    ) -> usize {
        let result = operation(&self.generic()).unwrap();
        let assumed = assumed(&result);
        let allowed = self.allowed(&assumed);
        for &point in &allowed {
            let is_right =
                compare(&self.at(&self.file, point), &self.at(&result.to_string(), point));
            assert!(
                is_right,
                "at {point:?}, with {assumed:?} assumed,\n{}\ngives\n{result}",
                self.file
            );
        }
        allowed.len()
    }

    /// For an operation whose result is unique.
    fn commutes(&self, operation: Operation) -> usize {
        self.compare(operation, |input, result| texts(&operation(input).unwrap()) == texts(result))
    }
}

fn assumed(list: &Polynomials) -> Vec<String> {
    texts(&list.assumed_nonzero().unwrap())
}

fn in_the_plane(polynomials: &str) -> Problem {
    problem(Commutative, "grevlex", "x,y\n0", polynomials)
}

/// Three sparse polynomials, whose coefficients vanish at many of the points.
fn random_problems(order: &'static str, monomials: &[&str], count: u64) -> Vec<Problem> {
    let coefficients = ["1", "-1", "2", "1", "a", "b", "(a-1)", "(a+b)", "(a*b-1)", "1/(b+1)"];
    let one = |seed: u64| {
        let random = &mut StdRng::seed_from_u64(seed);
        let mut term = || {
            format!(
                "{}*{}",
                coefficients.choose(random).unwrap(),
                monomials.choose(random).unwrap()
            )
        };
        let polynomials = [2, 3, 2]
            .map(|length| Vec::from_iter((0..length).map(|_| format!("({})", term()))).join("+"));
        let field = ["0", "0", "32003", "7", "3\nextension: i^2+1"][seed as usize % 5];
        problem(Commutative, order, &format!("x,y,z\n{field}"), &polynomials.join(","))
    };
    (0..count).map(one).collect()
}

fn affine_problems(order: &'static str, count: u64) -> Vec<Problem> {
    random_problems(order, &["1", "x", "y", "z", "x*y", "y*z", "x^2", "z^2"], count)
}

fn graded_problems(count: u64) -> Vec<Problem> {
    random_problems("grevlex", &["x^2", "x*y", "y^2", "x*z", "y*z", "z^2"], count)
}

/// A list that ruled out every point would keep the promise too.
#[track_caller]
fn assert_many_points(problems: &[Problem], check: impl Fn(&Problem) -> usize) {
    let allowed: usize = problems.iter().map(check).sum();
    assert!(allowed >= 2 * problems.len(), "only {allowed} points were allowed");
}

#[test]
fn what_the_result_does_not_show_is_assumed() {
    for settings in ["", "certify=true", "strategy=gerdt", "strategy=textbook", "strategy=ibnp"] {
        for (polynomials, expected) in [
            ("x^2-a, y-b", &[][..]),
            ("a*x", &["a"]),
            ("x+y, x+a*y", &["a-1"]),
            ("(a-b)*x/(a-b)", &["a-b"]),
            ("x-y/(2*a*b-1)", &["2*a*b-1"]),
        ] {
            let system = in_the_plane(polynomials).generic();
            assert_eq!(assumed(&groebner(&system, settings)), expected, "{polynomials} {settings}");
            assert_eq!(
                assumed(basis(&system, settings).polynomials()),
                expected,
                "{polynomials} {settings}"
            );
        }
    }
}

#[test]
fn the_polynomials_are_squarefree_coprime_and_in_order() {
    let of = |characteristic: u32, denominators: &[&str]| {
        let quotients = Vec::from_iter(denominators.iter().map(|d| format!("x/({d})")));
        assumed(
            &problem(Commutative, "grevlex", &format!("x\n{characteristic}"), &quotients.join(","))
                .generic(),
        )
    };
    assert_eq!(of(0, &["a^3*b*(1/2-a/3)^2", "7"]), ["a", "b", "2*a-3"]);
    assert_eq!(of(0, &["a^2-1", "a^3-1", "1-a"]), ["a+1", "a-1", "a^2+a+1"]);
    assert_eq!(of(0, &["(a+1)*(b+1)*(a+b)^3"]), ["a+b", "a+1", "b+1"]);
    assert_eq!(of(2, &["(a+1)^4*(a^2+a+1)"]), ["a+1", "a^2+a+1"]);
    assert_eq!(of(7, &["2*a+1"]), ["a+4"]);
    assert!(assumed(&ideal("x", "lex", "x/2")).is_empty());
}

#[test]
fn too_many_polynomials_to_split_are_all_kept() {
    let roots = 3..400;
    let quotients = Vec::from_iter(roots.clone().map(|k| format!("x/((a-{k})*(a-{k}-1))")));
    let assumed = assumed(&in_the_plane(&quotients.join(",")).generic()).join(",");
    for root in roots.step_by(9) {
        assert!(
            ideal("x", "lex", &specialised(&assumed, [root, 0])).texts().any(|value| value == "0")
        );
    }
    assert!(ideal("x", "lex", &specialised(&assumed, [2, 0])).texts().all(|value| value != "0"));
}

#[test]
fn results_hand_their_assumptions_on() {
    let options = &with("");
    let record = basis(&in_the_plane("a*x, y^2").generic(), "");
    assert_eq!(assumed(&record.standard_monomials(options).unwrap()), ["a"]);
    let query = beside(record.polynomials(), "x/b");
    assert_eq!(assumed(&record.normal_forms(&query, options).unwrap()), ["a", "b"]);
    let lex = query.ring().ordered_by("lex").unwrap();
    assert_eq!(assumed(&groebner(&record.polynomials().reordered(&lex).unwrap(), "")), ["a"]);
}

#[test]
fn leading_coefficients_are_assumed_where_nothing_is_divided() {
    let system = problem(Commutative, "lex", "x,y\n0", "a*x+b*y^2+1").generic();
    assert_eq!(assumed(system.division_record(&with("")).unwrap().polynomials()), ["a"]);
    assert_eq!(assumed(&system.homogenise("h").unwrap()), ["b"]);
    let ideal = beside(&system, "x*y");
    assert_eq!(assumed(&ideal.saturate(&beside(&system, "a*x"), &with("")).unwrap()), ["a"]);
}

#[test]
fn bases_specialise() {
    for (order, settings) in [
        ("grevlex", ""),
        ("lex", ""),
        ("grevlex", "certify=true"),
        ("lex", "certify=true"),
        ("grevlex", "strategy=gerdt"),
    ] {
        let problems = affine_problems(order, 20);
        let options = &with(settings);
        assert_many_points(&problems, |p| p.commutes(&|f| f.groebner_basis(options)));
        assert_many_points(&problems, |p| {
            p.commutes(&|f| Ok(f.involutive_basis(options)?.polynomials().clone()))
        });
    }
}

/// The matrices of these are too large for a few exact steps.
#[test]
fn larger_bases_specialise() {
    let katsura = "v+2*w+2*x+2*y+2*z-a, v^2+2*w^2+2*x^2+2*y^2+2*z^2-v, 2*v*w+2*w*x+2*x*y+2*y*z-w,
                   w^2+2*v*x+2*w*y+2*x*z-x, 2*w*x+2*v*y+2*w*z-y";
    let cyclic = "w+x+y+z-a, w*x+x*y+y*z+z*w, w*x*y+x*y*z+y*z*w+z*w*x-b, w*x*y*z-1";
    let problems = ["0", "32003"].map(|field| {
        [("v,w,x,y,z", katsura), ("w,x,y,z", cyclic)].map(|(variables, system)| {
            problem(Commutative, "grevlex", &format!("{variables}\n{field}"), system)
        })
    });
    assert_many_points(problems.as_flattened(), |p| p.commutes(&|f| f.groebner_basis(&with(""))));
}

#[test]
fn textbook_bases_stay_involutive_bases() {
    for settings in ["strategy=textbook", "strategy=ibnp", "strategy=textbook head-only=true"] {
        let options = &with(settings);
        let is_basis = |input: &Polynomials, result: &Polynomials| {
            let is_involutive =
                result.division_record(options).unwrap().quotient_dimension(options)
                    == basis(input, "").quotient_dimension(options);
            is_involutive && texts(&groebner(input, "")) == texts(&groebner(result, ""))
        };
        let complete = |f: &Polynomials| Ok(f.involutive_basis(options)?.polynomials().clone());
        assert_many_points(&affine_problems("grevlex", 15), |p| p.compare(&complete, is_basis));
    }
}

#[test]
fn operations_on_ideals_specialise() {
    let options = &with("");
    let others = |f: &Polynomials| beside(f, "x*y, z-1");
    let operations: [Operation; 6] = [
        &|f| f.normal_forms(&beside(f, "x^3, y*z^2-x"), options),
        &|f| f.eliminate(&["x"], options),
        &|f| f.eliminate(&["x", "y"], options),
        &|f| f.saturate(&others(f), options),
        &|f| f.colon(&others(f), options),
        &|f| f.intersect(&others(f), options),
    ];
    for operation in operations {
        assert_many_points(&affine_problems("grevlex", 15), |p| p.commutes(operation));
    }
    let walk = |f: &Polynomials| f.groebner_walk(&f.ring().ordered_by("grevlex")?, options);
    assert_many_points(&affine_problems("lex", 15), |p| p.commutes(&walk));
}

/// Each method alone, and each way to change the ordering or to eliminate with each arithmetic.
fn forced_options() -> impl Iterator<Item = Options> {
    use Method::*;
    let ways = [ChangeOfOrdering, F4, Buchberger, EliminationByWeight, Fibre];
    let with_arithmetic = |way| {
        [ExactArithmetic, ExactReplay, Interpolation].map(|how| vec![way, EliminationByBlocks, how])
    };
    let lists = Method::ALL.iter().map(|&method| vec![method]);
    let homogenised =
        [ExactReplay, Interpolation].map(|how| vec![ChangeOfOrdering, Homogenisation, how]);
    lists.chain(ways.into_iter().flat_map(with_arithmetic)).chain(homogenised).map(|methods| {
        let mut options = with("");
        force(&mut options, &methods);
        options
    })
}

/// At a = 1 the map from x to x^2+a*x takes the same value at both primitive cube roots of 1. So
/// the twelve roots of unity have only eleven images, though no coefficient of the result has a pole.
#[test]
fn elimination_assumes_that_the_projection_keeps_points_apart() {
    for characteristic in [0, 13] {
        let head = format!("x,y\n{characteristic}");
        let circle = problem(Commutative, "grevlex", &head, "x^12-1, y-x^2-a*x");
        for options in forced_options().chain([with("")]) {
            let result = circle.generic().eliminate(&["x"], &options).unwrap();
            assert!(!circle.allowed(&assumed(&result)).contains(&[1, 0]), "{result}");
            circle.commutes(&|f| f.eliminate(&["x"], &options));
        }
    }
}

/// Finitely many points, as a curve cut by a polynomial in x. Their projections meet at some values of `a`.
fn points_in_small_fields(order: &'static str, count: u64) -> Vec<Problem> {
    let one = |seed: u64| {
        let random = &mut StdRng::seed_from_u64(seed);
        let mut c = || *["1", "-1", "2", "0", "1", "a", "(a-1)", "(a^2+1)"].choose(random).unwrap();
        let head = format!("x,y,z\n{}", [13, 7, 11, 5, 13, 3, 11, 2][seed as usize % 8]);
        let degree = 3 + seed % 3;
        let system =
            format!("x^{degree}+{}*x-1, y-x^2-{}*x, z^2-{}*y*x-{}*z-{}", c(), c(), c(), c(), c());
        problem(Commutative, order, &head, &system)
    };
    (0..count).map(one).collect()
}

#[test]
fn every_method_specialises_at_every_value_in_small_fields() {
    let [graded, lexical] = ["grevlex", "lex"].map(|order| points_in_small_fields(order, 8));
    for options in &Vec::from_iter(forced_options()) {
        let operations: [Operation; 4] = [
            &|f| f.eliminate(&["x"], options),
            &|f| f.eliminate(&["x", "z"], options),
            &|f| f.saturate(&beside(f, "y-1"), options),
            &|f| f.intersect(&beside(f, "x-1, y-1, z"), options),
        ];
        for operation in operations {
            assert_many_points(&graded, |p| p.commutes(operation));
        }
        assert_many_points(&lexical, |p| p.commutes(&|f| f.groebner_basis(options)));
    }
}

#[test]
fn logs_add_up_and_syzygies_generate() {
    let options = &with("");
    let logs = |f: &Polynomials| f.logs(&f.groebner_basis(options)?, options);
    let add_up = |f: &Polynomials, logs: &Polynomials| {
        texts(&f.combine(logs, options).unwrap()) == texts(&groebner(f, ""))
    };
    let generate = |f: &Polynomials, syzygies: &Polynomials| {
        texts(&groebner(syzygies, "")) == texts(&groebner(&f.syzygies(options).unwrap(), ""))
    };
    let problems = affine_problems("grevlex", 15);
    assert_many_points(&problems, |p| p.compare(&logs, add_up));
    assert_many_points(&problems, |p| p.compare(&|f| f.syzygies(options), generate));
}

#[test]
fn betti_numbers_specialise() {
    let options = &with("");
    let check = |problem: &Problem| {
        let system = problem.generic();
        let answer = Computation::start(options)
            .apply(operation("resolve").unwrap(), (&system).into(), &[])
            .unwrap();
        let nonzero = Caveat::nonzero_among(answer.caveats());
        let allowed =
            problem.allowed(&Vec::from_iter(nonzero.iter().flat_map(|list| list.texts())));
        let table = system.betti_table(options).unwrap();
        for &point in &allowed {
            let special = problem.at(&problem.file, point).betti_table(options).unwrap();
            assert_eq!(special, table, "at {point:?} for\n{}", problem.file);
        }
        allowed.len()
    };
    assert_many_points(&graded_problems(30), check);
}

/// Two generators of a Hecke algebra that are conjugate have one parameter. With two, the algebra
/// collapses but for special values. At a = -1 the two idempotents of a generator meet.
#[test]
fn hecke_algebras_specialise() {
    let hecke =
        |rest| problem(Free, "grlex", "s,t\n0", &format!("(s-a)*(s+1), s*t*s-t*s*t, {rest}"));
    let problems = ["(t-a)*(t+1)", "(t-b)*(t+1)", "(t-a)*(t+1), (s+1)*(t+1), t-a"].map(hecke);
    assert_many_points(&problems, |p| p.commutes(&|f| f.groebner_basis(&with(""))));
    let [generic, _, collapsed] = problems.map(|p| assumed(&groebner(&p.generic(), "")));
    assert!(!generic.contains(&"a+1".to_owned()) && collapsed.contains(&"a+1".to_owned()));
}

#[test]
fn rules_stay_defined_and_solvable() {
    let plane = |rest| {
        problem(Commutative, "grevlex", "x,y\n0", &format!("rules: y*x = a*x*y+1/(b-1)\n{rest}"))
    };
    assert_eq!(assumed(&Polynomials::new(plane("x").generic().ring())), ["a", "b-1"]);
    let problems = ["x", "x^2, y^2", "x^2+y, x*y+b"].map(plane);
    assert_many_points(&problems, |p| p.commutes(&|f| f.groebner_basis(&with(""))));
}

#[test]
fn operators_specialise_and_show_their_singular_locus() {
    let operators = |rest| problem(Differential, "grevlex", "x,y,dx,dy\n0", rest);
    let gauss = operators("x*(1-x)*dx^2+(1-(a+b+1)*x)*dx-a*b, dy");
    assert_eq!(assumed(&groebner(&gauss.generic(), "")), ["x", "x-1"]);
    // The compatibility condition of these two is a*u = 0.
    let incompatible = operators("dx-a*y, dy");
    assert_eq!(assumed(&groebner(&incompatible.generic(), "")), ["a"]);
    let problems = [gauss, incompatible, operators("x*dx+y*dy-a, (x+b*y)*dx^2-dy")];
    assert_many_points(&problems, |p| p.commutes(&|f| f.groebner_basis(&with(""))));
}
