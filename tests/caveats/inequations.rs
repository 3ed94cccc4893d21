//! Every verb heeds the inequations of a file, hands them on, or warns that it does neither.

use std::process::Command;

use involutive::front_end::OPERATIONS;
use serde_json::{Value, json};

use crate::{PROGRAM, scratch, succeeding, text};

/// Without the inequation, x is any element of the field.
const FILE: &str = "x\n5\nnonzero: x\nx^5-x\n";

fn run(arguments: &[&str]) -> String {
    text(succeeding(Command::new(PROGRAM).args(arguments)).stdout)
}

fn object(arguments: &[&str]) -> Value {
    serde_json::from_str(&run(&[arguments, &["--json"]].concat())).unwrap()
}

fn is_warned(answer: &Value) -> bool {
    let mut warnings = answer["warnings"].as_array().into_iter().flatten();
    warnings.any(|warning| warning["name"] == "unused_inequations")
}

#[test]
fn the_flag_adds_to_the_heading_and_leaves_the_file_alone() {
    let file = scratch("inequations-flag.ms", FILE);
    let file = file.to_str().unwrap();
    let answer = object(&["solve", "--nonzero", "x-1", "--nonzero", "-x+2", file]);
    let points = answer["points"].as_array().unwrap();
    assert!(points.iter().map(|point| &point["coordinates"]).eq(&[json!(["3"]), json!(["4"])]));
    // (t-3)*(t-4) is t^2+3*t+2 modulo 5.
    let answer = object(&["parametrise", "--nonzero", "x-1, x-2", file]);
    assert_eq!(answer["minimal_polynomial"], "t^2+3*t+2");
}

#[test]
fn a_sum_prints_them_and_a_second_file_has_them_too() {
    let file = scratch("inequations-sum.ms", FILE);
    let plain = scratch("inequations-plain.ms", "x\n5\nx^3-x\n");
    let [file, plain] = [&file, &plain].map(|path| path.to_str().unwrap());
    let sum = object(&["sum", plain, file]);
    assert!(sum["nonzero"] == json!(["x"]) && !is_warned(&sum));
    let piped = scratch("inequations-piped.ms", &run(&["sum", plain, file]));
    assert_eq!(object(&["solve", piped.to_str().unwrap()])["count"], 2);
    assert!(is_warned(&object(&["intersect", plain, file])));
}

#[test]
fn the_other_verbs_warn() {
    let file = scratch("inequations-others.ms", FILE);
    let mut answered = 0;
    for operation in OPERATIONS {
        // A verb that needs further arguments, or another kind of input, fails.
        let output =
            Command::new(PROGRAM).args([operation.name, "--json"]).arg(&file).output().unwrap();
        if output.status.success() {
            let heeds = matches!(operation.name, "solve" | "parametrise");
            let answer = serde_json::from_slice(&output.stdout).unwrap();
            assert_eq!(is_warned(&answer), !heeds, "{}", operation.name);
            answered += 1;
        }
    }
    assert!(answered > 10);
}
