//! The operation `preimage`: all that a ring map sends into an ideal.

use super::kernel::NAMES;
use crate::api::Result;
use crate::api::answer::{
    Argument, ArgumentKind, Call, Operation, Part, Parts, ResultKey, ResultKind, Subject, Wrappers,
    uses,
};

/// The declaration of `preimage`.
pub static OPERATION: Operation = Operation {
    name: "preimage",
    subject: Subject::Maps,
    summary: "The Gröbner basis of the ideal's preimage under a ring map, in new variables",
    help: "The map sends each new variable to its image. The zeros of the preimage are the closure of the set \
           to which the images take the zeros of the ideal. The new ring has the ordering grevlex. The ring \
           must be commutative.",
    example: r"
$ printf 'x,y\n0\nx+y, x*y' > map.ms
$ printf 'x,y\n0\nx^2+y^2-1' | involutive preimage - map.ms s p
s,p
0
s^2-2*p-1
",
    arguments: &[
        Argument::positional(
            "images",
            ArgumentKind::System,
            "IMAGES",
            "The images of the new variables, in the ring of the ideal",
        ),
        NAMES,
    ],
    results: &[ResultKey::new("polys", ResultKind::GroebnerBasis, "The basis of the preimage.")],
    options: &[uses::SOLVING, uses::MATRICES],
    wrappers: Wrappers::NONE,
    body,
};

fn body(call: &mut Call) -> Result<Parts> {
    let ideal = call.system()?;
    call.usage.matrices(call.options);
    let images = call.list("images");
    let source = images.source(Some(call.texts("variables")), call.budget)?;
    Ok(vec![("polys", Part::Polynomials(ideal.preimage_under(images, &source, call.options)?))])
}
