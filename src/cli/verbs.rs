//! Which of the library's operations each verb stands for.

use crate::api::answer::{
    Answer, Computation, Members, RecordOperation as OnRecord, RecordSource,
    SystemOperation as OnSystem,
};
use crate::api::{AlgebraKind, Error, Point};

use super::arguments::FileVerb;
use super::failure::Failure;
use super::input;

pub fn answer(verb: &FileVerb, run: &mut Computation) -> Result<Answer, Failure> {
    use FileVerb::*;
    let common = verb.common();
    let system = &input::system(&common.file, common.algebra, common.order.as_deref(), run)?;
    let as_it_stands = RecordSource::List(system);
    let basis = RecordSource::InvolutiveBasis(system);
    let leads = RecordSource::GroebnerBasis(system);
    if matches!(verb, Saturate { .. } | Colon { .. }) {
        system.require_ideal()?;
    }
    let answer = match verb {
        Basis(_) => run.on_system(system, OnSystem::InvolutiveBasis),
        Groebner { from: None, .. } => run.on_system(system, OnSystem::GroebnerBasis),
        Groebner { from: Some(from), .. } => run.on_system(system, OnSystem::GroebnerWalk(from)),
        Walk { from, .. } => run.on_system(system, OnSystem::InvolutiveWalk(from)),
        Division(_) => run.on_system(system, OnSystem::DivisionRecord),
        Autoreduce(_) => run.on_system(system, OnSystem::Autoreduce),
        SPolynomials(_) => run.on_system(system, OnSystem::SPolynomials),
        Trace(_) => run.on_system(system, OnSystem::Trace),
        Series { at, .. } => run.on_system(system, OnSystem::SeriesSolutions(Point::Text(at))),
        Check { groebner: true, .. } => run.on_system(system, OnSystem::IsGroebnerBasis),
        Check { .. } => run.on_record(as_it_stands, OnRecord::IsLocallyInvolutive),
        Reduce { polynomials, input, steps, .. } => {
            let others = &input::polynomials(polynomials, system.ring(), run)?;
            let side = common.flags.options.side.or(system.side());
            let has_side = side.is_some() && common.algebra == AlgebraKind::Free;
            let is_presented = has_side || system.relations().is_some();
            if *steps {
                run.on_record(as_it_stands, OnRecord::ReduceEach(others))
            } else if *input && is_presented {
                run.on_record(RecordSource::Basis(system), OnRecord::NormalForms(others))
            } else if *input {
                run.on_record(as_it_stands, OnRecord::NormalForms(others))
            } else {
                run.on_system(system, OnSystem::NormalForms(others))
            }
        }

        Hilbert(_) => run.on_record(leads, OnRecord::HilbertSeries),
        Growth(_) => run.on_record(leads, OnRecord::Growth),
        Matrices(_) => run.on_record(leads, OnRecord::MultiplicationMatrices),
        Standard { count: true, .. } => run.on_record(leads, OnRecord::QuotientDimension),
        Standard { cones: true, .. } => run.on_record(leads, OnRecord::StandardCones),
        Standard { .. } => run.on_record(leads, OnRecord::StandardMonomials),
        Resolve { maps: true, .. } => run.on_system(system, OnSystem::Resolution),
        Resolve { .. } => run.on_system(system, OnSystem::BettiTable),
        Invariants(_) => run.on_system(system, OnSystem::Invariants),
        Draw { input, ordinary, .. } => {
            let picture = if *ordinary { OnRecord::DrawBesideOrdinary } else { OnRecord::Draw };
            run.on_record(if *input { as_it_stands } else { basis }, picture)
        }

        Syzygies { basis: true, .. } => run.on_record(basis, OnRecord::Syzygies),
        Syzygies { .. } => run.on_system(system, OnSystem::Syzygies),
        Log { polynomials, groebner, .. } => {
            let claimed = &input::polynomials(polynomials, system.ring(), run)?;
            let members = if *groebner {
                Members::OfGroebnerBasis
            } else if polynomials.is_empty() {
                Members::OfInvolutiveBasis
            } else {
                Members::Claimed(claimed)
            };
            run.on_system(system, OnSystem::Certificates(members))
        }
        Combine { logs, .. } => {
            // Only a solvable algebra depends on its ordering; logs of words have further letters.
            let order = common.order.as_deref().filter(|_| common.algebra != AlgebraKind::Free);
            let mut logs = input::system(logs, common.algebra, order, run)?;
            run.expect_vectors(&mut logs);
            run.on_system(system, OnSystem::Combine(&logs))
        }

        Eliminate { variables, .. } => {
            let variables = Vec::from_iter(variables.iter().map(String::as_str));
            run.on_system(system, OnSystem::Eliminate(&variables))
        }
        Saturate { polynomials, .. } => {
            let others = &input::polynomials(polynomials, system.ring(), run)?;
            run.on_system(system, OnSystem::Saturate(others))
        }
        Colon { polynomials, .. } => {
            let others = &input::polynomials(polynomials, system.ring(), run)?;
            run.on_system(system, OnSystem::Colon(others))
        }
        Intersect { other, .. } => {
            let others = &input::system(other, common.algebra, common.order.as_deref(), run)?;
            run.on_system(system, OnSystem::Intersect(others))
        }
        Homogenise { variable, .. } => run.on_system(system, OnSystem::Homogenise(variable)),
        Dehomogenise { variable, basis: true, .. } => {
            run.on_system(system, OnSystem::DehomogenisedBasis(variable))
        }
        Dehomogenise { variable, .. } => run.on_system(system, OnSystem::Dehomogenise(variable)),
        Suggest(_) => run.on_system(system, OnSystem::SuggestedVariableOrder),
    };
    answer.map_err(|error| match error {
        Error::Infinite(cause)
            if matches!(verb, Basis(_)) && common.algebra == AlgebraKind::Free =>
        {
            let advice = "`involutive groebner` gives the Gröbner basis, which is all that \
                          reduce, standard, hilbert and matrices need";
            Error::Infinite(format!("{cause}; {advice}")).into()
        }
        _ => error.into(),
    })
}
