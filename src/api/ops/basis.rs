//! The operation `basis`: an involutive basis of an ideal or a module.

use crate::api::answer::{
    Call, Operation, Part, Parts, ResultKey, ResultKind, Subject, VariableTable, Wrappers, uses,
};
use crate::api::{IbnpSettings, Result};

/// The declaration of `basis`.
pub static OPERATION: Operation = Operation {
    name: "basis",
    subject: Subject::Bases,
    summary: "An involutive basis: by default the minimal one",
    help: "Every leading monomial of the ideal has exactly one involutive divisor in the basis. The \
           default division is Janet's, and in a free algebra the left one. The minimal basis is monic, \
           has reduced tails, and ascends by leading monomial.",
    example: r"
$ printf 'x,y\n0\nx^2-y, y^2-1' | involutive basis -
x,y
0
y^2-1,
x^2-y,
x*y^2-x
",
    arguments: &[],
    results: &[ResultKey::new(
        "record",
        ResultKind::Record,
        "The basis with its multiplicative variables.",
    )],
    options: &[
        uses::DIVISION,
        uses::STRATEGY,
        uses::COMPLETION,
        uses::MATRICES,
        uses::SIDE,
        uses::HEAD_ONLY,
    ],
    wrappers: Wrappers {
        c: &["inv_involutive_basis"],
        gap: &["MinimalInvolutiveBasis", "InvolutiveBasis"],
        python: &["basis"],
    },
    body,
};

fn body(call: &mut Call) -> Result<Parts> {
    let system = call.system()?;
    Ok(vec![("record", Part::Record(call.involutive_basis(system)?))])
}

/// The completion of GAP's package IBNP. It gives `bases`, which is empty if a basis has outgrown the
/// `abort_size`, and the events of the completion as `trace`, which is empty unless it `is_traced`.
pub(crate) fn as_ibnp(
    call: &mut Call,
    abort_size: Option<usize>,
    is_traced: bool,
) -> Result<Parts> {
    let system = call.system()?;
    call.usage.involutive_basis(call.options, system.ring());
    let mut completion = IbnpSettings { abort_size, trace: is_traced.then(Vec::new) };
    let mut bases = Vec::new();
    if let Some(basis) = system.complete(call.options, &mut completion)? {
        bases.push(Part::Record(basis));
    }
    let mut events = Vec::new();
    for (kind, list, multiplicative) in completion.trace.unwrap_or_default() {
        events.push(Part::Object(vec![
            ("kind", Part::Text(format!("{kind:?}"))),
            ("polys", Part::Polynomials(list)),
            ("variables", Part::Multiplicative(VariableTable(multiplicative.into()))),
        ]));
    }
    Ok(vec![("bases", Part::List(bases)), ("trace", Part::List(events))])
}
