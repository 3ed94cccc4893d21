//! The operation `trace`: the steps of a completion, one polynomial at a time.

use crate::api::answer::{
    Call, Operation, Part, Parts, ResultKey, ResultKind, Subject, Wrappers, uses,
};
use crate::api::{Result, Step};

const STEP: ResultKind = ResultKind::Object(
    "Step",
    &[
        ResultKey::new("kind", ResultKind::Text, "What happened."),
        ResultKey::optional("pair", ResultKind::Positions, "The two members of an S-polynomial."),
        ResultKey::optional(
            "record",
            ResultKind::Record,
            "The whole list, if the step shows an involutive one.",
        ),
        ResultKey::optional(
            "polys",
            ResultKind::Polynomials,
            "Otherwise, the polynomials that it happened to.",
        ),
    ],
);

/// The declaration of `trace`.
pub static OPERATION: Operation = Operation {
    name: "trace",
    subject: Subject::Divisions,
    summary: "Each step of a completion: by default Gerdt's",
    help: "The last step is the basis. The manual's page on divisions lists the kinds of step.",
    example: r"
$ printf 'x,y\n0\nx^2-y, x*y-1' | involutive trace - --strategy buchberger | grep added
# added S(1,2): -y^2+x -> -y^2+x
",
    arguments: &[],
    results: &[ResultKey::new("trace", ResultKind::List(&STEP), "The steps, in order.")],
    options: &[uses::DIVISION, uses::STRATEGY, uses::HEAD_ONLY, uses::COMPLETION, &["verbose"]],
    wrappers: Wrappers { c: &["inv_trace"], gap: &["InvolutiveTrace"], python: &["trace"] },
    body,
};

fn body(call: &mut Call) -> Result<Parts> {
    let system = call.system()?;
    let mut traced = call.options.clone();
    traced.strategy = Some(call.options.strategy_to_trace());
    call.usage.groebner_basis(&traced, system.ring());
    let steps = system.trace(call.options)?;
    Ok(vec![("trace", Part::List(steps.into_iter().map(step_as_object).collect()))])
}

fn step_as_object(step: Step) -> Part {
    let mut parts = vec![("kind", Part::Text(step.kind.to_owned()))];
    parts.extend(step.pair.map(|pair| ("pair", Part::Positions(pair.into()))));
    parts.push(match step.record {
        Some(record) => ("record", Part::Record(record)),
        None => ("polys", Part::Polynomials(step.polynomials)),
    });
    Part::Object(parts)
}
