//! The operation `groebner`: the reduced Gröbner basis, computed directly or by a walk.

use crate::api::Result;
use crate::api::answer::{
    Argument, ArgumentKind, Call, Operation, Part, Parts, ResultKey, ResultKind, Subject, Wrappers,
    uses,
};

/// The declaration of `groebner`.
pub static OPERATION: Operation = Operation {
    name: "groebner",
    subject: Subject::Bases,
    summary: "The reduced Gröbner basis",
    help: "The basis is monic, and ascends by leading monomial. It depends only on the ideal and the \
           ordering. With a side, the result also has the basis of the algebra's relations. Over a \
           quotient of a polynomial ring it has that too, and leaves out the members with their leading monomials.",
    example: r"
$ printf 'x,y\n0\nx^2-y, y^2-1' | involutive groebner - --order lex:y,x
x,y
0
x^4-1,
y-x^2
",
    arguments: &[Argument::flag(
        "from",
        ArgumentKind::Ordering,
        "ORDER",
        "Reach the basis by a walk from this ordering",
    )],
    results: &[ResultKey::new("polys", ResultKind::GroebnerBasis, "The basis.")],
    options: &[uses::DIVISION, uses::STRATEGY, uses::COMPLETION, uses::MATRICES, uses::SIDE],
    wrappers: Wrappers {
        c: &["inv_groebner_basis", "inv_groebner_walk"],
        gap: &["InvolutiveGroebnerBasis", "InvolutiveGroebnerWalk", "InvolutiveModuleBasis"],
        python: &["groebner"],
    },
    body,
};

fn body(call: &mut Call) -> Result<Parts> {
    let system = call.system()?;
    let basis = if call.has("from") {
        call.usage.bounded_matrices(call.options);
        system.groebner_walk(&system.ring().ordered_by(call.text("from"))?, call.options)?
    } else {
        call.groebner_basis(system)?
    };
    Ok(vec![("polys", Part::Polynomials(basis))])
}

/// Takes the input for a Gröbner basis without checking it, and gives its `record`.
pub(crate) fn as_record(call: &mut Call) -> Result<Parts> {
    Ok(vec![("record", Part::Record(call.system()?.groebner_record(call.options)?))])
}
