//! The operation `kernel`: the relations among some polynomials.

use crate::api::answer::{
    Argument, ArgumentKind, Call, Operation, Part, Parts, ResultKey, ResultKind, Subject, Wrappers,
    uses,
};
use crate::api::{Polynomials, Result};

/// The variables of the source of a ring map.
pub(super) const NAMES: Argument = Argument::positional(
    "variables",
    ArgumentKind::Names,
    "NAME",
    "The name of a new variable for each polynomial of the map",
);

/// The declaration of `kernel`.
pub static OPERATION: Operation = Operation {
    name: "kernel",
    subject: Subject::Maps,
    summary: "The Gröbner basis of the relations among the polynomials, in new variables",
    help: "This is the kernel of the ring map that sends each new variable to its polynomial, and so the \
           ideal of the variety that the polynomials parametrise. In a quotient ring it is the kernel of the \
           map into the quotient. The new ring has the ordering grevlex. The ring must be commutative.",
    example: r"
$ printf 't\n0\nt^2, t^3' | involutive kernel - x y
x,y
0
x^3-y^2
",
    arguments: &[
        NAMES,
        Argument::switch(
            "graded",
            "Give each new variable the degree of its polynomial, which must be homogeneous",
        ),
    ],
    results: &[ResultKey::new("polys", ResultKind::GroebnerBasis, "The basis of the kernel.")],
    options: &[uses::SOLVING, uses::MATRICES],
    wrappers: Wrappers::NONE,
    body,
};

fn body(call: &mut Call) -> Result<Parts> {
    let images = call.system()?;
    call.usage.matrices(call.options);
    let mut source = images.source(Some(call.texts("variables")), call.budget)?;
    if call.has("graded") {
        source = images.graded_source(&source, call.budget)?;
    }
    let kernel = Polynomials::new(images.ring()).preimage_under(images, &source, call.options)?;
    Ok(vec![("polys", Part::Polynomials(kernel))])
}
