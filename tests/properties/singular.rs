//! Reduced Gröbner bases beside Singular's. Each thread keeps one Singular running, and asks it case by case.

use std::cell::RefCell;
use std::io::{BufRead, BufReader, Write};
use std::process::{Child, Command, Stdio};
use std::sync::mpsc::{Receiver, RecvTimeoutError, channel};
use std::time::Duration;

use involutive::{Options, Polynomials};

use crate::problems::{Problem, WORD_DEGREE_BOUND, texts};
use crate::runner::{Stop, Verdict, require_equal};
use crate::verdicts::beside_oracle;

const PRELUDE: &str =
    r#"LIB "freegb.lib"; option(redSB); option(redTail); option(noredefine); int i;"#;
const END: &str = "end of answer";
/// Singular swells on a few of these problems. It is then ended, and the case is skipped.
const TIME_FOR_A_CASE: Duration = Duration::from_secs(1);
const TIME_TO_START: Duration = Duration::from_secs(120);

struct Session {
    process: Child,
    lines: Receiver<String>,
}

thread_local! {
    static SESSION: RefCell<Option<Session>> = const { RefCell::new(None) };
}

impl Session {
    fn start() -> std::io::Result<Self> {
        let mut process = Command::new("Singular")
            .args(["-q", "--no-rc", "--no-warn", "--no-tty"])
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()?;
        let output = BufReader::new(process.stdout.take().unwrap());
        let (sender, lines) = channel();
        std::thread::spawn(move || {
            for line in output.lines().map_while(Result::ok) {
                if sender.send(line).is_err() {
                    break;
                }
            }
        });
        let mut session = Self { process, lines };
        session.ask(PRELUDE, TIME_TO_START).expect("Singular starts");
        Ok(session)
    }

    /// The lines that `script` prints, without Singular's remarks.
    fn ask(&mut self, script: &str, time: Duration) -> Result<Vec<String>, RecvTimeoutError> {
        let request = format!("{script}\nprint(\"{END}\");\n");
        self.process.stdin.as_mut().unwrap().write_all(request.as_bytes()).unwrap();
        let mut answer = Vec::new();
        loop {
            let line = self.lines.recv_timeout(time)?;
            if line == END {
                return Ok(answer);
            }
            if !line.starts_with("//") {
                answer.push(line);
            }
        }
    }
}

impl Drop for Session {
    fn drop(&mut self) {
        // It may have ended already.
        let _ = self.process.kill();
        let _ = self.process.wait();
    }
}

/// Says aloud if it is not. CI skips nothing.
pub fn is_installed() -> bool {
    if Session::start().is_ok() {
        return true;
    }
    assert!(std::env::var_os("CI").is_none(), "CI needs Singular");
    // Past the capture of the test harness.
    let notice = b"SKIPPED: a comparison with Singular, which is not installed\n";
    std::io::stderr().write_all(notice).unwrap();
    false
}

pub fn ask(script: &str) -> Verdict<Vec<String>> {
    let mut session = SESSION.take().unwrap_or_else(|| Session::start().unwrap());
    let answer = session.ask(script, TIME_FOR_A_CASE).map_err(|_| Stop::Skipped)?;
    SESSION.set(Some(session));
    Ok(answer)
}

/// Makes the problem's algebra the current ring.
pub fn declare_ring(problem: &Problem) -> String {
    let [field, minimal_polynomial] = problem.field.singular.unwrap();
    if problem.is_free() {
        let letters = problem.ordering.name.trim_start_matches("deglex:");
        return format!(
            "ring R=({field}),({letters}),Dp; {minimal_polynomial} \
             def A=freeAlgebra(R,{WORD_DEGREE_BOUND}); setring A;"
        );
    }
    let mut blocks = Vec::new();
    for row in problem.ordering.rows.iter().filter(|row| row.iter().any(|&weight| weight != 0)) {
        blocks.push(format!("a({})", Vec::from_iter(row.iter().map(i64::to_string)).join(",")));
    }
    blocks.push("lp".to_owned());
    blocks.insert(if problem.is_position_first { 0 } else { blocks.len() }, "c".to_owned());
    let variables = problem.algebra.variables.join(",");
    let mut script =
        format!("ring R=({field}),({variables}),({}); {minimal_polynomial}", blocks.join(","));
    if !problem.algebra.rules.is_empty() {
        let n = problem.algebra.variables.len();
        script +=
            &format!("matrix C[{n}][{n}]={}; matrix D[{n}][{n}];", vec!["1"; n * n].join(","));
        for rule in problem.algebra.rules {
            let place = format!("[{},{}]", rule.earlier + 1, rule.later + 1);
            script += &format!("C{place}={}; D{place}={};", problem.factor_of(rule), rule.rest);
        }
        script += "def A=nc_algebra(C,D); setring A;";
    }
    script
}

/// Replaces `F` by its basis, if its quotient is finite and not zero. Where rows of weights rank the
/// variables, `fglm` may confuse them, so its result must first reduce `F` to zero.
fn through_fglm(problem: &Problem) -> String {
    let [field, minimal_polynomial] = problem.field.singular.unwrap();
    let variables = problem.algebra.variables.join(",");
    format!(
        "ring S=({field}),({variables}),dp; {minimal_polynomial} ideal H=std(fetch(R,F)); \
         i=dim(H); setring R; if (i==0) {{ ideal E=std(fglm(S,H)); \
         if (size(reduce(F,E))==0) {{ F=E; }} }}"
    )
}

/// Prints the nonzero members of the ideal or module `G`, one on each line.
fn printed(rank: usize) -> String {
    let entries = Vec::from_iter((1..=rank).map(|k| format!("string(G[i][{k}])")));
    let element = match rank {
        0 => "string(G[i])".to_owned(),
        _ => format!(r#""["+{}+"]""#, entries.join(r#"+","+"#)),
    };
    format!("for (i=1; i<=size(G); i++) {{ print({element}); }}")
}

/// Prints the monic reduced basis of the ideal or module of this `name`.
pub fn printed_basis(name: &str, rank: usize) -> String {
    let kind = if rank == 0 { "ideal" } else { "module" };
    format!("{kind} G=simplify(std({name}),3); {}", printed(rank))
}

/// Fails unless `ours` gives the basis that the `script` prints.
pub fn require_same_basis(
    options: &Options,
    ours: impl Fn(&Options) -> involutive::Result<Polynomials>,
    script: &str,
) -> Verdict {
    let (ours, answer) = beside_oracle(options, ours, || ask(script))?;
    let answer = answer.join(",\n");
    let Ok(theirs) = Polynomials::parse(ours.ring(), &answer) else {
        return Err(Stop::Failed(format!("Singular answers\n{answer}\nto\n{script}")));
    };
    let [mut found, mut expected] = [&ours, &theirs].map(texts);
    found.sort();
    expected.sort();
    require_equal(&format!("the basis beside that of\n{script}"), found, expected)
}

/// Prints the monic reduced basis, an element a line.
fn script(problem: &Problem) -> String {
    let kind = if problem.rank == 0 { "ideal" } else { "module" };
    let basis = if problem.is_free() { "twostd" } else { "std" };
    // Singular would divide bare integers with a remainder.
    let generators = problem.generators.join(",").replace('(', "(number(1)*");
    // Under most orderings a larger problem swells in Singular, unless that goes through its own FGLM.
    let shortcut = if problem.is_medium { through_fglm(problem) } else { String::new() };
    format!(
        "{} short=0; {kind} F={generators}; {shortcut} {kind} G=simplify({basis}(F),3); {}",
        declare_ring(problem),
        printed(problem.rank)
    )
}

/// Singular's `twostd` now and then misses an element, as for `z*x*y, z^2+y^2+z*x, y*x` under `deglex:y,z,x`.
/// That is proved if Singular itself multiplies out one of our logs, and its basis `G` leaves a remainder.
fn is_refuted(problem: &Problem, system: &Polynomials, ours: &Polynomials) -> Verdict<bool> {
    let mut script = String::new();
    for i in 1..=system.len() {
        script += &format!("poly f{i}=F[{i}];");
    }
    for log in system.logs(ours, &problem.options())?.texts() {
        script += &format!("print(reduce(poly({log}),G)!=0);");
    }
    Ok(ask(&script)?.iter().any(|line| line == "1"))
}

pub fn finds_the_same_basis(problem: &Problem) -> Verdict {
    let system = problem.system()?;
    let script = script(problem);
    let (ours, answer) = beside_oracle(
        &problem.options(),
        |options| system.groebner_basis(options),
        || ask(&script),
    )?;
    let answer = answer.join(",\n");
    let Ok(theirs) = Polynomials::parse(system.ring(), &answer) else {
        return Err(Stop::Failed(format!("Singular answers\n{answer}\nto\n{script}")));
    };
    let mut found = texts(&ours);
    let mut expected = texts(&theirs);
    found.sort();
    expected.sort();
    if found != expected && problem.is_free() && is_refuted(problem, &system, &ours)? {
        return Err(Stop::Skipped);
    }
    require_equal(&format!("the basis beside that of\n{script}"), found, expected)?;
    if problem.is_free() || problem.rank > 0 {
        return Ok(());
    }
    // Singular writes -1 for an infinite dimension.
    let options = problem.options();
    let dimension = ours.groebner_record(&options)?.quotient_dimension(&options)?;
    let found = dimension.map_or("-1".to_owned(), |dimension| dimension.to_string());
    let expected = ask(r#"attrib(G,"isSB",1); print(vdim(G));"#)?;
    require_equal("the dimension of the quotient", vec![found], expected)
}

type OnTwoIdeals = fn(&Polynomials, &Polynomials, &Options) -> involutive::Result<Polynomials>;

/// Singular's `quotient` is repeated until it changes nothing, which defines the saturation.
pub fn finds_the_same_ideals(problem: &Problem) -> Verdict {
    let system = problem.system()?;
    let options = problem.options();
    let last_variable = problem.algebra.variables.last().unwrap();
    let saturation = "ideal H=std(F); \
        while (size(reduce(quotient(H,J),H))>0) { H=std(quotient(H,J)); }";
    for second in [
        format!("{},{}", problem.query, problem.cofactor),
        format!("{}*{last_variable}", problem.algebra.variables[0]),
    ] {
        let others = Polynomials::parse(system.ring(), &second)?;
        for (operation, theirs) in [
            (Polynomials::intersect as OnTwoIdeals, "ideal H=intersect(F,J);"),
            (Polynomials::colon, "ideal H=quotient(F,J);"),
            (Polynomials::saturate, saturation),
        ] {
            let ideals = format!("ideal F={}; ideal J={second};", problem.generators.join(","));
            let script = format!(
                "{} short=0; {} {theirs} {}",
                declare_ring(problem),
                ideals.replace('(', "(number(1)*"),
                printed_basis("H", 0)
            );
            require_same_basis(&options, |options| operation(&system, &others, options), &script)?;
        }
    }
    Ok(())
}
