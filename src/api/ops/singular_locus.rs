//! The operation `singular-locus`: the points at which a variety is not smooth.

use crate::api::Result;
use crate::api::answer::{
    Call, Operation, Part, Parts, ResultKey, ResultKind, Subject, Wrappers, uses,
};

/// The declaration of `singular-locus`.
pub static OPERATION: Operation = Operation {
    name: "singular-locus",
    subject: Subject::Maps,
    summary: "The Gröbner basis of an ideal whose zeros are the singular points",
    help: "If all components have the codimension c, this is the ideal with the minors of size c of its \
           Jacobian matrix. Otherwise the components of each codimension get the minors of their own size, \
           and the results are intersected. A multiple component is singular everywhere, so give a radical \
           ideal to get the singular points of its zeros as a set. The ring must be commutative.",
    example: r"
$ printf 'x,y\n0\ny^2-x^3' | involutive singular-locus -
x,y
0
y,
x^2
",
    arguments: &[],
    results: &[ResultKey::new(
        "polys",
        ResultKind::GroebnerBasis,
        "The basis, which is 1 if the variety is smooth.",
    )],
    options: &[uses::SOLVING, uses::MATRICES],
    wrappers: Wrappers::NONE,
    body,
};

fn body(call: &mut Call) -> Result<Parts> {
    let system = call.system()?;
    call.usage.matrices(call.options);
    Ok(vec![("polys", Part::Polynomials(system.singular_locus(call.options)?))])
}
