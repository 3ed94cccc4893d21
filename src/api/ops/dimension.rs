//! The operation `dimension`: the dimension and the degree of a variety.

use crate::api::Result;
use crate::api::answer::{
    Call, Operation, Part, Parts, ResultKey, ResultKind, Subject, Wrappers, uses,
};
use crate::field::integer::to_public;
use crate::ideal::Dimension;

/// The declaration of `dimension`.
pub static OPERATION: Operation = Operation {
    name: "dimension",
    subject: Subject::Quotients,
    summary: "The dimension and the degree of the variety, under any ordering",
    help: "The degree is the number of points, with multiplicities, in which a generic affine space of the \
           complementary dimension meets the variety. Neither number depends on the ordering or on the \
           degrees of the variables. A homogeneous ideal stands for its affine cone. The empty variety has \
           the dimension -1 and the degree 0. For a module these are the dimension and the multiplicity of \
           the quotient by it. The ring must be commutative.",
    example: r"
$ printf 'z,y,x\n0\ny-x^2, z-x^3' | involutive dimension - --order lex
dimension: 1
degree: 3
independent: z
",
    arguments: &[],
    results: &[
        ResultKey::new("dimension", ResultKind::Integer, "The Krull dimension of the quotient."),
        ResultKey::new(
            "degree",
            ResultKind::Integer,
            "The degree; in dimension 0, the number of solutions with multiplicities.",
        ),
        ResultKey::new(
            "independent",
            ResultKind::Variables,
            "As many variables as the dimension, which obey no relation on the variety.",
        ),
    ],
    options: &[uses::SOLVING, uses::MATRICES],
    wrappers: Wrappers::NONE,
    body,
};

fn body(call: &mut Call) -> Result<Parts> {
    let system = call.system()?;
    call.usage.matrices(call.options);
    let found = system.dimension(call.options)?;
    let dimension = found.as_ref().map_or(-1, |found| found.independent.len() as isize);
    let Dimension { independent, degree } = found.unwrap_or_default();
    Ok(vec![
        ("dimension", Part::integer(dimension)),
        ("degree", Part::Integer(to_public(&degree))),
        ("independent", Part::Variables(independent)),
    ])
}
