//! Sends an object with each mark through every operator, copy and pickle of every front end.
//!
//! Afterwards a front end describes what has arrived: the dimension of its quotient, which depends on
//! the side and the relations, whether it is truncated, and what it assumes to be nonzero.

use std::process::Command;

use involutive::front_end::{Computation, Part, operation};
use involutive::{AlgebraKind, Options, Polynomials, Result};

use crate::{GAP, PROGRAM, ROOT, c_program, gap_output, is_installed, library};
use crate::{scratch, source, succeeding, text};

struct Marked {
    /// The end of a file in the letters a and b.
    file: &'static str,
    /// If there is such an option, the object is the Gröbner basis under it.
    option: Option<[&'static str; 2]>,
    /// Whether a printed file holds the mark.
    is_printed: bool,
    /// The records of GAP with this mark.
    in_gap: &'static [&'static str],
    description: &'static str,
}

const TABLE: &[Marked] = &[
    // The two-sided ideal would leave only 1 and a.
    Marked {
        file: "a^2, b",
        option: Some(["side", "left"]),
        is_printed: true,
        in_gap: &[
            r#"MinimalInvolutiveBasis( A, [ a^2, b ], "grlex" : side := "left" )"#,
            r#"InvolutiveTruncatedGroebnerBasis( A, [ a^2, b ], "grlex", 9 : side := "left" )"#,
            r#"InvolutiveModuleBasis( A, [ a^2, b ], [], "grlex" : side := "left" )"#,
        ],
        description: "infinite whole",
    },
    Marked {
        file: "side: right\na^2, b",
        option: None,
        is_printed: true,
        in_gap: &[r#"MinimalInvolutiveBasis( A, [ a^2, b ], "grlex" : side := "right" )"#],
        description: "infinite whole",
    },
    // A transposition has three cosets in the symmetric group, and generates all of it as a normal subgroup.
    Marked {
        file: "relations: a^2-1, b^2-1, a*b*a-b*a*b\na-1",
        option: Some(["side", "right"]),
        is_printed: true,
        in_gap: &[r#"InvolutiveModuleBasis( A, [ a - a^0 ], S3, "grlex" )"#],
        description: "3 whole",
    },
    Marked {
        file: "relations: a^2-1, b^2-1, a*b*a-b*a*b\na-1",
        option: None,
        is_printed: true,
        in_gap: &[],
        description: "1 whole",
    },
    Marked {
        file: "a^3, b",
        option: Some(["max-degree", "2"]),
        is_printed: false,
        in_gap: &[
            r#"MinimalInvolutiveBasis( A, [ a^3, b ], "grlex" : maxDegree := 2 )"#,
            r#"InvolutiveTruncatedGroebnerBasis( A, [ a^3, b ], "grlex", 2 )"#,
        ],
        description: "infinite truncated",
    },
    Marked {
        file: "parameters: q\n(q-1)*a, b",
        option: Some(["threads", "1"]),
        is_printed: false,
        in_gap: &[],
        description: "1 whole q-1",
    },
];

impl Marked {
    fn text(&self) -> String {
        format!("a,b\n0\n{}", self.file)
    }

    /// For a driver: the text, and perhaps the name and the value of the option.
    fn arguments(&self) -> Vec<String> {
        [self.text()].into_iter().chain(self.option.iter().flatten().map(|&s| s.into())).collect()
    }

    /// The `report` has a line `journey: description` for each of so many `journeys`.
    #[track_caller]
    fn assert_arrives(&self, report: &str, journeys: usize) {
        assert_eq!(report.lines().count(), journeys, "{report}");
        for line in report.lines() {
            let (journey, found) = line.rsplit_once(": ").unwrap();
            assert_eq!(found.trim(), self.description, "after {journey}, of\n{}", self.file);
        }
    }
}

fn read(file: &str) -> Result<Polynomials> {
    Polynomials::read(file.as_bytes(), AlgebraKind::Free, None, &Options::default())
}

fn described(list: &Polynomials) -> Result<String> {
    let options = &Options::default();
    let count =
        list.groebner_basis(options)?.groebner_record(options)?.quotient_dimension(options)?;
    let count = count.map_or("infinite".to_owned(), |count| count.to_string());
    let extent = if list.is_truncated() { "truncated" } else { "whole" };
    Ok(format!("{count} {extent} {}", Vec::from_iter(list.assumed_nonzero()?.texts()).join(",")))
}

fn sum(first: &Polynomials, second: &Polynomials) -> Result<Polynomials> {
    let answer = Computation::start(&Options::default()).apply(
        operation("sum")?,
        first.into(),
        &[("others", second.into())],
    )?;
    let Some(Part::Polynomials(sum)) = answer.part("polys") else { panic!("there is no sum") };
    Ok(sum.clone())
}

#[test]
fn in_rust() -> Result<()> {
    for marked in TABLE {
        let mut list = read(&marked.text())?;
        if let Some([name, value]) = marked.option {
            let mut options = Options::default();
            options.set(name, value)?;
            list = list.groebner_basis(&options)?;
        }
        let zero = Polynomials::new(list.ring());
        let mut arrivals = vec![
            ("clone", list.clone()),
            ("reordered", list.reordered(&list.ring().ordered_by("degrevlex")?)?),
            ("the sum with itself", sum(&list, &list)?),
            ("the sum with zero", sum(&list, &zero)?),
            ("zero plus it", sum(&zero, &list)?),
        ];
        if marked.option.is_some() {
            arrivals.push((
                "a record",
                list.groebner_record(&Options::default())?.polynomials().clone(),
            ));
        }
        if marked.is_printed {
            arrivals.push(("a file", read(&list.to_string())?));
        }
        for (journey, arrival) in arrivals {
            marked.assert_arrives(&format!("{journey}: {}", described(&arrival)?), 1);
        }
    }
    Ok(())
}

#[test]
fn on_the_command_line() {
    let run = |file: &str, arguments: &[&str]| {
        let mut command = Command::new(PROGRAM);
        command.arg(arguments[0]).arg(scratch("marked.ms", file)).args(&arguments[1..]);
        text(succeeding(command.args(["--algebra", "free"])).stdout)
    };
    for marked in TABLE.iter().filter(|marked| marked.is_printed) {
        let mut file = marked.text();
        if let Some([name, value]) = marked.option {
            file = run(&file, &["groebner", &format!("--{name}"), value]);
        }
        let mut arrivals = vec![run(&file, &["groebner", "--order", "degrevlex"])];
        if !file.contains("relations") {
            arrivals.push(run(&file, &["basis"]));
        }
        for arrival in arrivals.into_iter().chain([file]) {
            let count = run(&arrival, &["standard", "--count"]);
            marked.assert_arrives(&format!("a pipe: {} whole", count.trim()), 1);
        }
    }
}

#[test]
fn in_c() {
    if is_installed("cc") {
        let program = c_program("marks", &source("tests/caveats/marks.c"));
        for marked in TABLE {
            marked.assert_arrives(&text(succeeding(program().args(marked.arguments())).stdout), 4);
        }
    }
}

#[test]
fn in_python() {
    if !is_installed("python3") {
        return;
    }
    for marked in TABLE {
        let mut command = Command::new("python3");
        command.args(["-B", &format!("{ROOT}/tests/caveats/marks.py")]).args(marked.arguments());
        command.env("PYTHONPATH", format!("{ROOT}/python")).env("INVOLUTIVE_LIBRARY", library());
        let has_basis = marked.option.is_some() && !marked.file.contains("relations");
        marked.assert_arrives(
            &text(succeeding(&mut command).stdout),
            if has_basis { 14 } else { 10 },
        );
    }
}

#[test]
fn in_gap() {
    const JOURNEYS: usize = 4;
    if !is_installed(GAP) {
        return;
    }
    let objects =
        || TABLE.iter().flat_map(|marked| marked.in_gap.iter().map(move |call| (marked, call)));
    let rows = String::from_iter(objects().map(|(_, call)| format!("Send( {call} );\n")));
    let output = gap_output("marks.g", &rows);
    let reports = Vec::from_iter(output.split("object:\n").skip(1));
    assert_eq!(reports.len(), objects().count(), "{output}");
    for ((marked, _), report) in objects().zip(reports) {
        marked.assert_arrives(report, JOURNEYS);
    }
}
