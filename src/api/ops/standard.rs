//! The operation `standard`: the monomials that no leading monomial of the ideal divides.

use crate::api::Result;
use crate::api::answer::{
    Argument, Call, Operation, Part, Parts, RecordSource, ResultKey, ResultKind, Subject, Wrappers,
    uses,
};

/// The declaration of `standard`.
pub static OPERATION: Operation = Operation {
    name: "standard",
    subject: Subject::Quotients,
    summary: "The standard monomials, which are a basis of the quotient",
    help: "These are the monomials that no leading monomial of the ideal divides, in ascending order. If \
           they are infinitely many, a degree bound gives the first, and disjoint cones describe them \
           all.",
    example: r"
$ printf 'x,y\n0\nx^2-y, y^2-1' | involutive standard -
x,y
0
1,
y,
x,
x*y
$ printf 'x,y\n0\nx^2-y, y^2-1' | involutive standard - --count
4
",
    arguments: &[
        Argument::switch("count", "Give only their number").excluding("cones"),
        Argument::switch("cones", "Give them as disjoint cones"),
    ],
    results: &[
        ResultKey::optional("polys", ResultKind::Polynomials, "The standard monomials."),
        ResultKey::optional("count", ResultKind::Count, "Their number, if that was asked."),
        ResultKey::optional(
            "apexes",
            ResultKind::Polynomials,
            "The monomial at the apex of each cone, if cones were asked.",
        ),
        ResultKey::optional(
            "multiplicative",
            ResultKind::VariableSets,
            "The variables along which each cone extends.",
        ),
    ],
    options: &[uses::DIVISION, uses::STRATEGY, uses::COMPLETION, uses::MATRICES, uses::SIDE],
    wrappers: Wrappers {
        c: &[
            "inv_record_standard_monomials",
            "inv_record_quotient_dimension",
            "inv_record_standard_cones",
        ],
        gap: &[
            "InvolutiveStandardMonomials",
            "InvolutiveQuotientDimension",
            "InvolutiveStandardCones",
        ],
        python: &["standard_monomials", "quotient_dimension", "standard_cones"],
    },
    body,
};

fn body(call: &mut Call) -> Result<Parts> {
    let record = call.record(RecordSource::LeadsOfBasis)?;
    if call.has("count") {
        Ok(vec![("count", Part::Count(record.quotient_dimension(call.options)?))])
    } else if call.has("cones") {
        let (apexes, variables) = record.standard_cones(call.options)?;
        Ok(vec![
            ("apexes", Part::Polynomials(apexes)),
            ("multiplicative", Part::VariableSets(variables)),
        ])
    } else {
        call.usage.max_degree = true;
        Ok(vec![("polys", Part::Polynomials(record.standard_monomials(call.options)?))])
    }
}
