//! The answers "infinite" and "out of time" are claims too, and an oracle checks them.

use std::time::Duration;

use involutive::front_end::{Computation, Part, operation};
use involutive::{Division, Error, Options, Result};

use crate::problems::Problem;
use crate::runner::{Stop, Verdict};

/// The time for a problem that the oracle has ended within a second. Only a hang needs more.
const TIME_OF_A_HANG: Duration = Duration::from_secs(120);

/// Our result and the `oracle`'s. If we meet a limit and the oracle does not, we must end without the limit.
pub fn beside_oracle<T, U>(
    options: &Options,
    ours: impl Fn(&Options) -> Result<T>,
    oracle: impl FnOnce() -> Verdict<U>,
) -> Verdict<(T, U)> {
    let first_try = ours(options);
    if !matches!(first_try, Err(Error::Limit { .. })) {
        return Ok((first_try?, oracle()?));
    }
    let expected = oracle()?;
    let mut patient = options.clone();
    patient.timeout = Some(TIME_OF_A_HANG);
    patient.max_size = None;
    match ours(&patient) {
        Err(error @ Error::Limit { .. }) => {
            Err(Stop::Failed(format!("the oracle ends at once, but for us: {error}")))
        }
        found => Ok((found?, expected)),
    }
}

/// Fails unless the problem's involutive basis is infinite by the definition.
///
/// Only Pommaret's can be. It is finite just if the leading module is quasi-stable: in each generator,
/// a high power of any nonmultiplicative variable may take the place of the class variable's power.
pub fn confirm_infinite(problem: &Problem) -> Verdict {
    let mut leads = match problem.division {
        Division::Pommaret | Division::GerdtPommaret => leading_exponents(problem)?,
        other => return Err(Stop::Failed(format!("a {other} basis is said to be infinite"))),
    };
    if problem.division == Division::Pommaret {
        leads.iter_mut().for_each(|(_, exponents)| exponents.reverse());
    }
    let is_member = |component: usize, exponents: &[u32]| {
        let divides = |lead: &[u32]| lead.iter().zip(exponents).all(|(a, b)| a <= b);
        leads.iter().any(|(own, lead)| *own == component && divides(lead))
    };
    for (component, lead) in &leads {
        let Some(class) = lead.iter().rposition(|&exponent| exponent > 0) else { continue };
        for nonmultiplicative in 0..class {
            let mut exchanged = lead.clone();
            exchanged[class] = 0;
            exchanged[nonmultiplicative] = u32::MAX;
            if !is_member(*component, &exchanged) {
                return Ok(());
            }
        }
    }
    Err(Stop::Failed("the basis is said to be infinite, but its leads are quasi-stable".to_owned()))
}

/// The component and the exponents of each lead of the reduced Gröbner basis.
fn leading_exponents(problem: &Problem) -> Verdict<Vec<(usize, Vec<u32>)>> {
    let options = problem.options();
    let basis = problem.system()?.groebner_basis(&options)?;
    let answer =
        Computation::start(&options).apply(operation("leading-terms")?, (&basis).into(), &[])?;
    let Some(Part::Polynomials(leads)) = answer.part("polys") else { panic!("there are no leads") };
    let exponents_of = |monomial: &str| {
        let exponent_of = |variable: &&str| {
            let powers =
                monomial.split('*').map(|power| power.split_once('^').unwrap_or((power, "1")));
            powers
                .filter(|(name, _)| name == variable)
                .map(|(_, e)| e.parse::<u32>().unwrap())
                .sum()
        };
        problem.algebra.variables.iter().map(exponent_of).collect()
    };
    let of_lead = |lead: String| {
        let mut entries = lead.trim_matches(['[', ']']).split(',').enumerate();
        let (component, monomial) = entries.find(|(_, entry)| *entry != "0").unwrap();
        (component, exponents_of(monomial))
    };
    Ok(leads.texts().map(of_lead).collect())
}
