//! The operation `image`: polynomials in place of the variables.

use crate::api::Result;
use crate::api::answer::{
    Argument, ArgumentKind, Call, Operation, Part, Parts, ResultKey, ResultKind, Subject, Wrappers,
    uses,
};

/// The declaration of `image`.
pub static OPERATION: Operation = Operation {
    name: "image",
    subject: Subject::Maps,
    summary: "The image of each polynomial or vector under a ring map",
    help: "The map puts the images in place of the variables. The result lies in the ring of the images, and \
           is reduced by its relations. If the input has relations, the images must obey them. Both rings \
           must be commutative, and have the same field.",
    example: r"
$ printf 't\n0\nt^2, t^3' > map.ms
$ printf 'x,y\n0\nx^3-y^2, x*y+1' | involutive image - map.ms
t
0
0,
t^5+1
",
    arguments: &[Argument::positional(
        "images",
        ArgumentKind::Images,
        "IMAGES",
        "A polynomial for each variable, in any ring",
    )],
    results: &[ResultKey::new(
        "polys",
        ResultKind::Generators,
        "The images, in the order of the input.",
    )],
    options: &[uses::SOLVING, uses::MATRICES],
    wrappers: Wrappers::NONE,
    body,
};

fn body(call: &mut Call) -> Result<Parts> {
    let system = call.system()?;
    call.usage.matrices(call.options);
    Ok(vec![("polys", Part::Polynomials(system.image(call.list("images"), call.options)?))])
}
