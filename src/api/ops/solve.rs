//! The operation `solve`: the solutions of a system that has finitely many.

use std::borrow::Cow;
use std::sync::Arc;

use crate::api::answer::{
    Argument, ArgumentKind, Call, Operation, Part, Parts, ResultKey, ResultKind, Subject, Wrappers,
    uses,
};
use crate::api::{Domain, Field, Point, Polynomials, Result};

/// The digits if none are asked for. They are those of a floating-point number.
const USUAL_DIGITS: u64 = 15;

/// The argument by which a caller gives inequations beside those of the file.
pub(super) const NONZERO: Argument = Argument::flag(
    "nonzero",
    ArgumentKind::Polynomials,
    "POLY",
    "Leave out the solutions at which one of these polynomials vanishes",
);

const TEXTS: ResultKind = ResultKind::List(&ResultKind::Text);
const EMBEDDING: &[ResultKey] = &[
    ResultKey::new("coordinates", TEXTS, "The real part of each root."),
    ResultKey::optional("imaginary", TEXTS, "The imaginary parts, unless the embedding is real."),
];
const POINT: &[ResultKey] = &[
    ResultKey::new(
        "coordinates",
        ResultKind::Numbers,
        "Exact elements of the field, or the real parts as decimals.",
    ),
    ResultKey::optional("imaginary", TEXTS, "The imaginary parts, unless the point is real."),
    ResultKey::new(
        "radius",
        ResultKind::Text,
        "Each coordinate is within this of the solution's, and of no other solution's.",
    ),
    ResultKey::new("multiplicity", ResultKind::Integer, "The multiplicity of the solution."),
    ResultKey::optional(
        "embedding",
        ResultKind::Object("Embedding", EMBEDDING),
        "Over a number field, the values of its roots.",
    ),
];

/// The declaration of `solve`.
pub static OPERATION: Operation = Operation {
    name: "solve",
    subject: Subject::Solutions,
    summary: "The solutions, if they are finitely many",
    help: "In characteristic 0 these are all complex points, the real ones first, and a number field is \
           solved under each of its embeddings. Each point has a radius that is proved to hold it and no \
           other. In a finite field they are the points with coordinates in the field.",
    example: r"
$ printf 'x,y\n0\nx^2+y^2-1, y-x^2' | involutive solve - --real --digits 6
# 4 solutions, 2 real
x = -0.786151, y = 0.618034
x = 0.786151, y = 0.618034
",
    arguments: &[
        Argument::switch("real", "Give only the real solutions").excluding("rational"),
        Argument::switch(
            "rational",
            "Give only the solutions with coordinates in the field, exactly",
        )
        .excluding("digits"),
        Argument::flag(
            "digits",
            ArgumentKind::Natural,
            "D",
            "Give at least this many places and significant digits; the default is 15",
        ),
        NONZERO,
    ],
    results: &[
        ResultKey::new(
            "count",
            ResultKind::Integer,
            "The number of distinct solutions over the algebraic closure.",
        ),
        ResultKey::new("degree", ResultKind::Integer, "Their number with multiplicities."),
        ResultKey::new(
            "points",
            ResultKind::List(&ResultKind::Object("Point", POINT)),
            "The solutions that were asked for.",
        ),
        ResultKey::new("text", ResultKind::Summary, "All this as people print it."),
    ],
    options: &[uses::SOLVING, uses::MATRICES],
    wrappers: Wrappers { c: &[], gap: &["InvolutiveSolve"], python: &["solve"] },
    body,
};

fn body(call: &mut Call) -> Result<Parts> {
    let system = with_inequations(call)?;
    let digits = if call.has("digits") { call.natural("digits") } else { USUAL_DIGITS };
    let digits = usize::try_from(digits).unwrap_or(usize::MAX);
    let domain = if call.has("real") {
        Domain::Real(digits)
    } else if call.has("rational") || system.ring().field().is_finite() && !call.has("digits") {
        Domain::Rational
    } else {
        Domain::Complex(digits)
    };
    let solutions = system.solve(domain, call.options)?;
    let points = solutions.points.iter().map(|point| call.budget.check().map(|()| parts_of(point)));
    Ok(vec![
        ("count", Part::integer(solutions.count)),
        ("degree", Part::integer(solutions.degree)),
        ("points", Part::List(points.collect::<Result<_, _>>()?)),
        ("text", Part::Summary(Arc::new(solutions))),
    ])
}

/// The input with the inequations of the argument [`NONZERO`].
pub(super) fn with_inequations<'a>(call: &mut Call<'a>) -> Result<Cow<'a, Polynomials>> {
    let system = call.system()?;
    call.usage.matrices(call.options);
    call.usage.inequations = true;
    if !call.has("nonzero") || call.list("nonzero").is_empty() {
        return Ok(Cow::Borrowed(system));
    }
    system.clone().with_inequations(call.list("nonzero"), call.budget).map(Cow::Owned)
}

fn parts_of(point: &Point) -> Part {
    let mut parts = coordinates(point);
    parts.push(("radius", Part::Text(point.radius.clone())));
    parts.push(("multiplicity", Part::integer(point.multiplicity)));
    parts.extend(
        point.embedding.as_ref().map(|roots| ("embedding", Part::Object(coordinates(roots)))),
    );
    Part::Object(parts)
}

fn coordinates(point: &Point) -> Parts {
    let texts = |parts: &Vec<String>| Part::List(parts.iter().cloned().map(Part::Text).collect());
    let real = point.elements.clone().map_or_else(|| texts(&point.coordinates), Part::Polynomials);
    let imaginary = point.imaginary.as_ref().map(|parts| ("imaginary", texts(parts)));
    [("coordinates", real)].into_iter().chain(imaginary).collect()
}
