//! The operation `leading-terms`: the greatest term of each polynomial.

use crate::api::Result;
use crate::api::answer::{
    Call, Operation, Part, Parts, ResultKey, ResultKind, Subject, Wrappers, lists,
};

/// The declaration of `leading-terms`.
pub static OPERATION: Operation = Operation {
    name: "leading-terms",
    subject: Subject::Divisions,
    summary: "The leading term of each polynomial of the input",
    help: "No basis is computed, so the terms generate the initial ideal only if the input is a Gröbner \
           basis. The leading term of zero is zero. Over a quotient of a polynomial ring, the polynomials are \
           first reduced by the relations, and the result has the initial ideal of those as its relations.",
    example: r"
$ printf 'x,y\n0\n2*x+y^2, 3*y-1' | involutive leading-terms - --order lex
x,y
0
2*x,
3*y
",
    arguments: &[],
    results: &[ResultKey::new(
        "polys",
        ResultKind::Polynomials,
        "The leading terms, with their coefficients.",
    )],
    options: &[],
    wrappers: Wrappers { gap: &["InvolutiveLeadingTerms"], ..Wrappers::NONE },
    body,
};

fn body(call: &mut Call) -> Result<Parts> {
    let system = call.system()?;
    let leads = match system.quotient_ring(call.options)? {
        None => lists::leading_terms(system, call.budget)?,
        Some(quotient) => lists::leading_terms(&quotient.elements(system)?, call.budget)?
            .with_relations(&lists::leading_terms(&quotient.relations, call.budget)?)?,
    };
    Ok(vec![("polys", Part::Polynomials(leads))])
}
