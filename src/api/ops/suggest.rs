//! The operation `suggest`: an order of the variables, by counting how often each occurs, or by trials.

use crate::api::Result;
use crate::api::answer::{Call, Operation, Part, Parts, ResultKey, ResultKind, Subject, Wrappers};

/// The declaration of `suggest`.
pub static OPERATION: Operation = Operation {
    name: "suggest",
    subject: Subject::Bases,
    summary: "An order of the variables that tends to be quick",
    help: "The less often a variable occurs in the input, the greater it should be. In a free algebra, that \
           order and up to seven others are then tried for a moment each. It is kept if its basis turns out \
           finite, and otherwise the one whose basis stays shortest is taken. The trials use the given ordering \
           if that compares lengths first, and else grlex.",
    example: r"
$ printf 'x,y\n0\nx^2-y, x^3-x' | involutive suggest -
y,x
",
    arguments: &[],
    results: &[ResultKey::new(
        "order",
        ResultKind::Variables,
        "The variables, the greatest first.",
    )],
    options: &[],
    wrappers: Wrappers {
        c: &["inv_suggested_variable_order"],
        gap: &["InvolutiveSuggestedVariableOrder"],
        python: &["suggested_variable_order"],
    },
    body,
};

fn body(call: &mut Call) -> Result<Parts> {
    Ok(vec![("order", Part::Variables(call.system()?.suggested_order_within(call.options)?))])
}
