//! The operation `parametrise`: the rational univariate representation of the solutions.

use std::sync::Arc;

use super::solve::{NONZERO, with_inequations};
use crate::api::Result;
use crate::api::answer::{
    Argument, ArgumentKind, Call, Operation, Part, Parts, ResultKey, ResultKind, Subject, Wrappers,
    uses,
};

/// The declaration of `parametrise`.
pub static OPERATION: Operation = Operation {
    name: "parametrise",
    subject: Subject::Solutions,
    summary: "The solutions as fractions in a root of one polynomial",
    help: "This is the rational univariate representation. Each root t of the minimal polynomial gives \
           one solution, whose coordinates are the numerators over the denominator at t, and at which the \
           form has the value t. A finite field is extended if it has too few elements for such a form.",
    example: r"
$ printf 'x,y\n0\nx^2+y^2-1, x-y^2' | involutive parametrise -
form: t = y
minimal polynomial: t^4+t^2-1
denominator: 4*t^3+2*t
numerator of x: -2*t^3+4*t
numerator of y: -2*t^2+4
",
    arguments: &[
        Argument::flag(
            "variable",
            ArgumentKind::Text,
            "NAME",
            "The name of the new variable; the default is t",
        ),
        NONZERO,
    ],
    results: &[
        ResultKey::new("variable", ResultKind::Text, "The name of the new variable."),
        ResultKey::optional(
            "extension",
            ResultKind::Text,
            "The polynomial whose root has been adjoined to a small field.",
        ),
        ResultKey::new(
            "form",
            ResultKind::Polynomial,
            "The linear form that the new variable stands for.",
        ),
        ResultKey::new(
            "minimal_polynomial",
            ResultKind::Polynomial,
            "It is squarefree, with one root for each solution.",
        ),
        ResultKey::new(
            "denominator",
            ResultKind::Polynomial,
            "The derivative of the minimal polynomial.",
        ),
        ResultKey::new("numerators", ResultKind::Polynomials, "The numerator for each variable."),
        ResultKey::new(
            "factors",
            ResultKind::Polynomials,
            "The factors of the minimal polynomial for the solutions of each multiplicity.",
        ),
        ResultKey::new("multiplicities", ResultKind::Integers, "Those multiplicities, ascending."),
        ResultKey::new("text", ResultKind::Summary, "All this as people print it."),
    ],
    options: &[uses::SOLVING, uses::MATRICES],
    wrappers: Wrappers { c: &[], gap: &["InvolutiveParametrise"], python: &["parametrise"] },
    body,
};

fn body(call: &mut Call) -> Result<Parts> {
    let system = with_inequations(call)?;
    let found = match call.has("variable") {
        true => system.parametrise_in(call.text("variable"), call.options)?,
        false => system.parametrise(call.options)?,
    };
    let mut parts = vec![("variable", Part::Text(found.numerators.ring().variables()[0].clone()))];
    parts.extend(found.extension.clone().map(|text| ("extension", Part::Text(text))));
    parts.extend([
        ("form", Part::Polynomial(found.form.clone())),
        ("minimal_polynomial", Part::Polynomial(found.minimal_polynomial.clone())),
        ("denominator", Part::Polynomial(found.denominator.clone())),
        ("numerators", Part::Polynomials(found.numerators.clone())),
        ("factors", Part::Polynomials(found.factors.clone())),
        (
            "multiplicities",
            Part::Integers(found.multiplicities.iter().map(|&m| m.into()).collect()),
        ),
        ("text", Part::Summary(Arc::new(found))),
    ]);
    Ok(parts)
}
