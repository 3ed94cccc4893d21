//! The operation `draw`: a picture of the involutive cones.

use crate::api::Result;
use crate::api::answer::{
    Argument, Call, Operation, Part, Parts, RecordSource, ResultKey, ResultKind, Subject, Wrappers,
    uses,
};

/// The declaration of `draw`.
pub static OPERATION: Operation = Operation {
    name: "draw",
    subject: Subject::Divisions,
    summary: "The cones of the involutive basis as SVG, for two or three variables",
    help: "Each leading monomial is a dot, from which its cone extends along its multiplicative \
           variables.",
    example: r"
$ printf 'x,y\n0\nx^2, y^2' | involutive draw - > cones.svg
$ grep -c '<circle' cones.svg
3
",
    arguments: &[
        Argument::switch("input", "Draw the cones of the input as it stands"),
        Argument::switch("ordinary", "Draw the ordinary cones, which overlap, beside them"),
    ],
    results: &[ResultKey::new("svg", ResultKind::Text, "The picture.")],
    options: &[uses::DIVISION, uses::STRATEGY, uses::COMPLETION, uses::MATRICES],
    wrappers: Wrappers {
        c: &["inv_record_draw_with", "inv_record_draw_beside_ordinary"],
        gap: &["InvolutiveDrawing"],
        python: &["draw"],
    },
    body,
};

fn body(call: &mut Call) -> Result<Parts> {
    let source =
        if call.has("input") { RecordSource::AsItStands } else { RecordSource::InvolutiveBasis };
    let record = call.record(source)?;
    let picture = if call.has("ordinary") {
        record.draw_beside_ordinary(call.options)
    } else {
        record.draw_with(call.options)
    };
    Ok(vec![("svg", Part::Text(picture?))])
}
