//! The operation `division`: the multiplicative variables of a list as it stands.

use crate::api::Result;
use crate::api::answer::{
    Call, Operation, Part, Parts, ResultKey, ResultKind, Subject, Wrappers, uses,
};

/// The declaration of `division`.
pub static OPERATION: Operation = Operation {
    name: "division",
    subject: Subject::Divisions,
    summary: "The multiplicative variables of the input",
    help: "The nonzero polynomials keep their order, and nothing is completed. In a free algebra each \
           has variables on the left and on the right.",
    example: r"
$ printf 'x,y\n0\nx^2-y, y^2-1' | involutive division -
x,y
0
x^2-y,  # x y
y^2-1   # . y
",
    arguments: &[],
    results: &[ResultKey::new(
        "record",
        ResultKind::Record,
        "The nonzero polynomials with their multiplicative variables.",
    )],
    options: &[uses::DIVISION],
    wrappers: Wrappers {
        c: &["inv_division_record"],
        gap: &["DivisionRecord"],
        python: &["with_division"],
    },
    body,
};

fn body(call: &mut Call) -> Result<Parts> {
    let system = call.system()?;
    Ok(vec![("record", Part::Record(call.division_record(system)?))])
}
