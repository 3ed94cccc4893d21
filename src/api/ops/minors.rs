//! The operation `minors`: the determinants of the square submatrices of one size.

use crate::api::Result;
use crate::api::answer::{
    Argument, ArgumentKind, Call, Operation, Part, Parts, ResultKey, ResultKind, Subject, Wrappers,
};

/// The declaration of `minors`.
pub static OPERATION: Operation = Operation {
    name: "minors",
    subject: Subject::Maps,
    summary: "The nonzero minors of the matrix whose rows are the vectors",
    help: "The minors are sorted by their rows, and then by their columns. The only minor of size 0 is 1. In \
           a quotient ring they are not reduced by the relations. The ring must be commutative.",
    example: r"
$ printf 'a,b,c,d\n0\n[a,b,c], [b,c,d]' | involutive minors - 2
a,b,c,d
0
-b^2+a*c,
-b*c+a*d,
-c^2+b*d
",
    arguments: &[Argument::positional(
        "size",
        ArgumentKind::Natural,
        "SIZE",
        "The number of rows and of columns in a minor",
    )],
    results: &[ResultKey::new("polys", ResultKind::AnyGenerators, "The minors that are not zero.")],
    options: &[],
    wrappers: Wrappers::NONE,
    body,
};

fn body(call: &mut Call) -> Result<Parts> {
    let size = usize::try_from(call.natural("size")).unwrap_or(usize::MAX);
    Ok(vec![("polys", Part::Polynomials(call.system()?.minors(size, call.options)?))])
}
