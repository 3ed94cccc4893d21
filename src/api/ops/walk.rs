//! The operation `walk`: an involutive basis by a change of ordering.

use crate::api::Result;
use crate::api::answer::{
    Argument, ArgumentKind, Call, Operation, Part, Parts, ResultKey, ResultKind, Subject, Wrappers,
    uses,
};

/// The declaration of `walk`.
pub static OPERATION: Operation = Operation {
    name: "walk",
    subject: Subject::Bases,
    summary: "An involutive basis, reached by a walk from another ordering",
    help: "A basis is computed under the first ordering, and converted step by step to the ring's own. \
           This is often quicker than a direct computation under an ordering that eliminates.",
    example: r"
$ printf 'x,y\n0\nx^2-y, y^2-1' | involutive walk - --from grevlex --order lex
x,y
0
y^2-1,
x*y^2-x,
x^2-y
",
    arguments: &[Argument::flag(
        "from",
        ArgumentKind::Ordering,
        "ORDER",
        "The ordering to start from",
    )
    .required()],
    results: &[ResultKey::new(
        "record",
        ResultKind::Record,
        "The basis with its multiplicative variables.",
    )],
    options: &[uses::DIVISION, uses::STRATEGY, uses::COMPLETION, uses::MATRICES],
    wrappers: Wrappers {
        c: &["inv_involutive_walk"],
        gap: &["InvolutiveWalk"],
        python: &["basis"],
    },
    body,
};

fn body(call: &mut Call) -> Result<Parts> {
    let system = call.system()?;
    call.usage.involutive_walk(call.options, system.ring());
    let from = system.ring().ordered_by(call.text("from"))?;
    Ok(vec![("record", Part::Record(system.involutive_walk(&from, call.options)?))])
}
