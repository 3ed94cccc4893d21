//! A benchmark that counts operations. It fails when the work on a system has changed much.
//!
//! `benches/work.tsv` has the counts. They depend on neither the machine nor the kernel.

use std::sync::{Arc, Mutex};

use crate::{AlgebraKind, Options, Polynomials};

const BENCHES: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/benches");
/// A count may rise by this factor. If it falls by the other, the record would hide a later rise.
const MOST_GROWTH: f64 = 1.05;
const MOST_SHRINKING: f64 = 1.25;
/// Changes below this many operations do not matter.
const SLACK: f64 = 10_000.0;

fn counts(system: &str, verb: &str) -> [u64; 4] {
    let text = std::fs::read(format!("{BENCHES}/systems/commutative/{system}.ms")).unwrap();
    let work = Arc::new(Mutex::new(None));
    let mut options = Options::default();
    options.set("threads", "1").unwrap();
    options.set("seed", "1").unwrap();
    let input = Polynomials::read(&text, AlgebraKind::Commutative, None, &options).unwrap();
    let noted = work.clone();
    options.on_statistics(move |statistics| *noted.lock().unwrap() = Some(statistics.work));
    match verb {
        "groebner" => drop(input.groebner_basis(&options).unwrap()),
        _ => drop(input.involutive_basis(&options).unwrap()),
    }
    let work = work.lock().unwrap().unwrap();
    [work.columns, work.monomial_products, work.block_products, work.row_products]
}

#[test]
fn the_work_on_a_few_systems_is_as_recorded() {
    let record = std::fs::read_to_string(format!("{BENCHES}/work.tsv")).unwrap();
    let mut changed = Vec::new();
    for line in record.lines().skip(1) {
        let cells = Vec::from_iter(line.split('\t'));
        let now = counts(cells[0], cells[1]);
        assert_eq!(cells.len(), 2 + now.len(), "{line}");
        let has_changed = |(recorded, now): (&&str, u64)| {
            let recorded: f64 = recorded.parse().unwrap();
            !(recorded / MOST_SHRINKING - SLACK..=recorded * MOST_GROWTH + SLACK)
                .contains(&(now as f64))
        };
        if cells[2..].iter().zip(now).any(has_changed) {
            let now = now.map(|count| count.to_string()).join("\t");
            changed.push(format!("was {line}\nnow {}\t{}\t{now}", cells[0], cells[1]));
        }
    }
    assert!(changed.is_empty(), "the work has changed:\n{}", changed.join("\n"));
}
