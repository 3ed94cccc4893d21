//! The operation `sum`: generators of the sum of two ideals or modules.

use crate::api::answer::{
    Argument, ArgumentKind, Call, Operation, Part, Parts, ResultKey, ResultKind, Subject, Wrappers,
};
use crate::api::{Polynomials, Result};

/// The declaration of `sum`.
pub static OPERATION: Operation = Operation {
    name: "sum",
    subject: Subject::Ideals,
    summary: "Generators of the sum of two ideals",
    help: "No basis is computed. The result has the relations and inequations of both lists. Beside a one-sided ideal, \
           the generators of a two-sided one become relations.",
    example: r"
$ printf 'x,y\n0\nx-y' > other.ms
$ printf 'x,y\n0\nx^2-y, y^2-1' | involutive sum - other.ms
x,y
0
x^2-y,
y^2-1,
x-y
",
    arguments: &[Argument::positional(
        "others",
        ArgumentKind::System,
        "OTHER",
        "The generators of the other ideal, in the same ring",
    )],
    results: &[ResultKey::new("polys", ResultKind::Generators, "The generators of the sum.")],
    options: &[],
    wrappers: Wrappers { c: &["inv_sum"], ..Wrappers::NONE },
    body,
};

fn body(call: &mut Call) -> Result<Parts> {
    let others = call.list("others");
    with(call, others)
}

/// Gives as `polys` the generators of the sum with what the `others` generate.
pub(crate) fn with(call: &mut Call, others: &Polynomials) -> Result<Parts> {
    call.usage.inequations = true;
    Ok(vec![("polys", Part::Polynomials(call.system()?.sum(others, call.budget)?))])
}
