//! The operation `autoreduce`: a list in which no member reduces another.

use crate::api::Result;
use crate::api::answer::{
    Call, Operation, Part, Parts, ResultKey, ResultKind, Subject, Wrappers, uses,
};

/// The declaration of `autoreduce`.
pub static OPERATION: Operation = Operation {
    name: "autoreduce",
    subject: Subject::Divisions,
    summary: "The input, involutively autoreduced",
    help: "Each polynomial is involutively reduced by the others. The result is sorted, and has no \
           zeros. Under the division `full`, this is autoreduction in the ordinary sense.",
    example: r"
$ printf 'x,y\n0\nx, x^2+y' | involutive autoreduce - --division full
x,y
0
y,
x
",
    arguments: &[],
    results: &[ResultKey::new(
        "record",
        ResultKind::Record,
        "The reduced list with its multiplicative variables.",
    )],
    options: &[uses::DIVISION, uses::HEAD_ONLY, &["strategy", "sorting"]],
    wrappers: Wrappers {
        c: &["inv_autoreduce"],
        gap: &["IAutoreduce", "InvolutiveAutoreduced"],
        python: &[],
    },
    body,
};

fn body(call: &mut Call) -> Result<Parts> {
    let system = call.system()?;
    call.usage.autoreduce(call.options, system.ring());
    Ok(vec![("record", Part::Record(system.autoreduce(call.options)?))])
}
