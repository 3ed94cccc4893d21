//! The operation `check`: whether a list is a basis already.

use crate::api::Result;
use crate::api::answer::{
    Argument, Call, Operation, Part, Parts, RecordSource, ResultKey, ResultKind, Subject, Wrappers,
    uses,
};

/// The declaration of `check`.
pub static OPERATION: Operation = Operation {
    name: "check",
    subject: Subject::Bases,
    summary: "Whether the input is locally involutive, or a Gröbner basis",
    help: "A list is locally involutive if it is involutively autoreduced, and each of its \
           nonmultiplicative prolongations reduces to zero. Under a continuous division it is then an \
           involutive basis.",
    example: r"
$ printf 'x,y\n0\nx^2-y, y^2-1' | involutive check -
false
$ printf 'x,y\n0\nx^2-y, y^2-1' | involutive check - --groebner
true
",
    arguments: &[Argument::switch("groebner", "Ask whether it is a Gröbner basis instead")],
    results: &[
        ResultKey::optional(
            "locally_involutive",
            ResultKind::Truth,
            "Whether the input is locally involutive.",
        ),
        ResultKey::optional(
            "groebner",
            ResultKind::Truth,
            "Whether it is a Gröbner basis, if that was asked.",
        ),
    ],
    options: &[uses::DIVISION, uses::MATRICES, uses::SIDE, &["checkpoint"]],
    wrappers: Wrappers {
        c: &["inv_record_is_locally_involutive", "inv_is_groebner_basis"],
        gap: &["IsLocallyInvolutive", "InvolutiveIsGroebnerBasis"],
        python: &["is_locally_involutive", "is_groebner"],
    },
    body,
};

fn body(call: &mut Call) -> Result<Parts> {
    call.usage.matrices(call.options);
    if call.has("groebner") {
        return Ok(vec![(
            "groebner",
            Part::Truth(call.system()?.is_groebner_basis(call.options)?),
        )]);
    }
    let record = call.record(RecordSource::AsItStands)?;
    Ok(vec![("locally_involutive", Part::Truth(record.is_locally_involutive(call.options)?))])
}
