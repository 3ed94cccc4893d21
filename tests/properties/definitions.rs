//! What the definitions say of each result, whichever method found it.

use involutive::{AlgebraKind, Options, Polynomials, Result, Strategy};

use crate::problems::{Problem, are_zero, texts};
use crate::runner::{Stop, Verdict, require, require_equal};

/// The entries of a vector, or a polynomial as its own one entry.
fn entries(element: &str) -> Vec<&str> {
    element.trim_matches(['[', ']']).split(',').collect()
}

/// The text of `a + cofactor * b`.
fn plus_multiple(a: &str, cofactor: &str, b: &str) -> String {
    let pairs = entries(a).into_iter().zip(entries(b));
    let sums = Vec::from_iter(pairs.map(|(a, b)| format!("({a})+({cofactor})*({b})"))).join(",");
    if a.starts_with('[') { format!("[{sums}]") } else { sums }
}

fn whole(result: Polynomials) -> Verdict<Polynomials> {
    if result.is_truncated() { Err(Stop::Skipped) } else { Ok(result) }
}

pub fn logs_add_up(problem: &Problem) -> Verdict {
    let system = problem.system()?;
    let options = problem.options();
    let query = Polynomials::parse(system.ring(), &problem.query)?;
    let membership = system.membership(&query, &options)?;
    let combined = system.combine(&membership.logs, &options)?;
    let sum = plus_multiple(&texts(&membership.remainders)[0], "1", &texts(&combined)[0]);
    let sum = Polynomials::parse(system.ring(), &sum)?;
    require_equal("remainder plus log", texts(&sum), texts(&query))?;

    let basis = system.groebner_basis(&options)?;
    // Under a degree bound, the log of a member may lie above it.
    if problem.is_free() && !problem.is_homogeneous {
        return Ok(());
    }
    let logs = system.logs(&basis, &options)?;
    require_equal("the logs of the basis", texts(&system.combine(&logs, &options)?), texts(&basis))
}

pub fn syzygies_combine_to_zero(problem: &Problem) -> Verdict {
    let system = problem.system()?;
    let mut options = problem.options();
    let basis = problem.minimal_basis(&system, &mut options)?;
    let elements = whole(basis.polynomials().clone())?;
    let sums = elements.combine(&basis.syzygies(&options)?, &options)?;
    require(are_zero(&sums), "the syzygies of the basis combine to zero")?;
    if problem.is_free() {
        return Ok(());
    }

    let syzygies = system.syzygies(&options)?;
    require(are_zero(&system.combine(&syzygies, &options)?), "the syzygies combine to zero")?;
    let is_ideal = problem.algebra.kind == AlgebraKind::Commutative && problem.rank == 0;
    if let [f, g, others @ ..] = &problem.generators[..]
        && is_ideal
    {
        let koszul = format!("[{g},-({f}){}]", ",0".repeat(others.len()));
        let koszul = Polynomials::parse(syzygies.ring(), &koszul)?;
        let remainder = syzygies.normal_forms(&koszul, &options)?;
        require(are_zero(&remainder), "the syzygies generate Koszul's")?;
    }
    Ok(())
}

pub fn normal_forms_depend_on_the_class_alone(problem: &Problem) -> Verdict {
    let system = problem.system()?;
    let mut options = problem.options();
    let basis = problem.minimal_basis(&system, &mut options)?;
    problem.unique(basis.polynomials())?;

    let query = Polynomials::parse(system.ring(), &problem.query)?;
    let congruent = plus_multiple(&problem.query, &problem.cofactor, &problem.generators[0]);
    let congruent = Polynomials::parse(system.ring(), &congruent)?;
    let expected = texts(&basis.reduce(&query, &options)?.remainder);
    let by_steps = basis.reduce(&congruent, &options)?.remainder;
    require_equal("the stepwise remainder", &texts(&by_steps), &expected)?;
    let by_matrix = basis.normal_forms(&congruent, &options)?;
    require_equal("the involutive remainder", &texts(&by_matrix), &expected)?;
    let modulo_ideal = system.normal_forms(&congruent, &options)?;
    require_equal("the normal form", &problem.unique(&modulo_ideal)?, &expected)
}

pub fn hilbert_series_count_standard_monomials(problem: &Problem) -> Verdict {
    const DEGREE: u32 = 4;
    let mut options = problem.options();
    let basis = problem.minimal_basis(&problem.system()?, &mut options)?;
    problem.unique(basis.polynomials())?;
    options.max_degree = Some(DEGREE);
    let standard = basis.standard_monomials(&options)?;
    let remainders = basis.normal_forms(&standard, &problem.options())?;
    require_equal("standard monomials, reduced", texts(&remainders), texts(&standard))?;
    if problem.is_free() {
        return Ok(());
    }
    let series = basis.hilbert_series(&problem.options())?;
    let count: num_bigint::BigInt = (0..=DEGREE).map(|degree| series.value(degree.into())).sum();
    require_equal("the number of standard monomials", standard.len().into(), count)
}

type Operation<'a> = &'a dyn Fn(&Options) -> Result<Polynomials>;

/// Under a low degree bound, a result is marked as truncated or else is the true one.
pub fn unmarked_results_are_whole(problem: &Problem) -> Verdict {
    const BOUNDS: u64 = 5;
    let system = problem.system()?;
    let query = Polynomials::parse(system.ring(), &problem.query)?;
    let stepwise = |strategy, options: &Options| {
        let mut options = options.clone();
        options.strategy = Some(strategy);
        system.groebner_basis(&options)
    };
    let operations: [(&str, Operation); 9] = [
        ("the Gröbner basis", &|options| system.groebner_basis(options)),
        ("the minimal basis", &|options| {
            Ok(system.involutive_basis(options)?.polynomials().clone())
        }),
        ("the basis by Gerdt's completion", &|options| stepwise(Strategy::Gerdt, options)),
        ("the basis by the textbook", &|options| stepwise(Strategy::Textbook, options)),
        ("the normal form", &|options| system.normal_forms(&query, options)),
        ("the remainder by a basis", &|options| {
            let unbounded = &problem.options();
            system
                .groebner_basis(options)?
                .groebner_record(unbounded)?
                .normal_forms(&query, unbounded)
        }),
        ("the remainder of a log", &|options| Ok(system.membership(&query, options)?.remainders)),
        ("the elimination ideal", &|options| {
            system.eliminate(&problem.algebra.variables[..1], options)
        }),
        // Generators are not unique, and the reduced basis of their module is.
        ("the syzygies", &|options| {
            let generators = system.syzygies(options)?;
            if generators.is_truncated() {
                return Ok(generators);
            }
            generators.groebner_basis(&problem.options())
        }),
    ];
    let offered = match problem.algebra.kind {
        AlgebraKind::Commutative => &operations[..],
        AlgebraKind::Free => &operations[..8],
        _ => &operations[..7],
    };
    let (name, operation) = offered[(problem.seed / BOUNDS) as usize % offered.len()];

    let mut options = problem.options();
    let expected = whole(operation(&options)?)?;
    let bound = (problem.seed % BOUNDS) as u32;
    options.max_degree = Some(bound);
    let found = operation(&options)?;
    if found.is_truncated() {
        return Ok(());
    }
    require_equal(&format!("{name}, up to degree {bound}"), texts(&found), texts(&expected))
}

pub fn printed_files_read_back(problem: &Problem) -> Verdict {
    let system = problem.system()?;
    let basis = system.groebner_basis(&problem.options())?;
    for list in [system, basis] {
        let again = problem.read(&list.to_string())?;
        require(again.ring() == list.ring(), "the ring reads back")?;
        require_equal("the file, read back", texts(&again), texts(&list))?;
    }
    Ok(())
}
