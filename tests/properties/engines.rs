//! Different methods must reach the same basis.

use involutive::front_end::{Method, force};
use involutive::{AlgebraKind, Division, Kernel, Options, Polynomials, Strategy};
use rand::SeedableRng;
use rand::rngs::StdRng;
use rand::seq::IndexedRandom;

use crate::problems::{Problem, are_zero, texts};
use crate::runner::{Stop, Verdict, require, require_equal};
use crate::verdicts::{beside_oracle, confirm_infinite};

/// The minimal involutive basis is unique, and Gerdt's completion uses no matrix.
pub fn matrices_agree_with_gerdt(problem: &Problem) -> Verdict {
    let system = problem.system()?;
    let mut options = problem.options();
    options.certify = problem.seed.is_multiple_of(4);
    let by_steps = |options: &Options| {
        let mut options = options.clone();
        options.strategy = Some(Strategy::Gerdt);
        Ok(system.involutive_basis(&options)?)
    };
    let both = |options: &Options| {
        beside_oracle(options, |options| system.involutive_basis(options), || by_steps(options))
    };
    let (by_matrices, by_steps) = match both(&options) {
        Err(Stop::Infinite) => {
            confirm_infinite(problem)?;
            options.division = Some(Division::GerdtJanet);
            both(&options)?
        }
        bases => bases?,
    };
    let found = problem.unique(by_matrices.polynomials())?;
    require_equal("the minimal basis", found, problem.unique(by_steps.polynomials())?)?;
    require_equal(
        "the nonmultiplicative powers",
        by_matrices.nonmultiplicative_powers(),
        by_steps.nonmultiplicative_powers(),
    )
}

/// Any involutive basis reduces the members of its ideal to zero, and gives the reduced Gröbner basis.
pub fn matrices_agree_with_textbook(problem: &Problem) -> Verdict {
    let system = problem.system()?;
    let by_matrices = system.groebner_basis(&problem.options())?;
    let found = problem.unique(&by_matrices)?;

    let mut options = problem.options();
    let is_textbook = problem.seed.is_multiple_of(2);
    options.strategy = Some(if is_textbook { Strategy::Textbook } else { Strategy::Ibnp });
    options.division = Some(problem.any_division);
    let by_steps = system.involutive_basis(&options)?;
    problem.unique(by_steps.polynomials())?;
    if by_steps.is_only_locally_involutive() {
        return Err(Stop::Skipped);
    }
    for element in &found {
        let element = Polynomials::parse(system.ring(), element)?;
        let remainder = by_steps.reduce(&element, &problem.options())?.remainder;
        require(are_zero(&remainder), "the stepwise basis reduces the other to 0")?;
    }
    let reduced = by_steps.polynomials().groebner_basis(&problem.options())?;
    require_equal("the reduced Gröbner basis", found, problem.unique(&reduced)?)
}

pub fn settings_change_nothing(problem: &Problem) -> Verdict {
    let system = problem.system()?;
    let mut options = problem.options();
    let expected = problem.unique(&system.groebner_basis(&options)?)?;

    options.seed = Some(problem.seed + 1);
    options.kernel = Some(Kernel::Portable);
    let reseeded = system.groebner_basis(&options)?;
    require_equal("under another seed and kernel", &problem.unique(&reseeded)?, &expected)?;

    options.certify = true;
    let certified = system.groebner_basis(&options)?;
    require_equal("with certify", &problem.unique(&certified)?, &expected)
}

/// Several methods are forced at a time, as one choice leads to the next.
pub fn forced_methods_change_nothing(problem: &Problem) -> Verdict {
    const FORCED: usize = 5;
    let system = problem.system()?;
    let query = Polynomials::parse(system.ring(), &problem.query)?;
    let is_commutative = problem.algebra.kind == AlgebraKind::Commutative;
    let results = |options: &Options| -> Verdict<Vec<Vec<String>>> {
        let mut lists =
            vec![system.groebner_basis(options)?, system.normal_forms(&query, options)?];
        if is_commutative {
            let variables = problem.algebra.variables;
            let gone = 1 + problem.seed as usize % variables.len();
            lists.push(system.eliminate(&variables[..gone], options)?);
        }
        let mut results =
            lists.iter().map(|list| problem.unique(list)).collect::<Verdict<Vec<_>>>()?;
        if is_commutative && problem.is_homogeneous {
            results.push(vec![system.betti_table(options)?.to_string()]);
        }
        Ok(results)
    };
    let mut options = problem.options();
    let expected = results(&options)?;

    let random = &mut StdRng::seed_from_u64(problem.seed);
    let methods = Vec::from_iter(Method::ALL.sample(random, FORCED).copied());
    force(&mut options, &methods);
    options.certify = !problem.is_medium && problem.seed.is_multiple_of(5);
    require_equal(&format!("the results by {methods:?}"), results(&options)?, expected)
}

/// Where there is no walk, the basis under another ordering must still generate the same ideal.
pub fn walks_reach_the_same_basis(problem: &Problem) -> Verdict {
    let system = problem.system()?;
    let options = problem.options();
    let expected = problem.unique(&system.groebner_basis(&options)?)?;
    let start = system.ring().ordered_by("deglex")?;
    let has_walk = match problem.algebra.kind {
        AlgebraKind::Commutative => !problem.is_position_first,
        AlgebraKind::Free => problem.ordering.name.starts_with("deg"),
        _ => false,
    };
    let found = if has_walk {
        system.groebner_walk(&start, &options)?
    } else {
        let first = system.reordered(&start)?.groebner_basis(&options)?;
        problem.unique(&first)?;
        first.reordered(system.ring())?.groebner_basis(&options)?
    };
    problem.unique(&found)?;
    require_equal("the basis from deglex", texts(&found), expected)
}
