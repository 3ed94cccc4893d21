//! Past each limit of the reader comes a quick refusal, and just below it a result. The command
//! line runs with 2 GB of address space and a generous cap on processor time.

#![cfg(all(target_os = "linux", feature = "cli"))]

use std::io::Write;
use std::process::{Command, Output, Stdio};

/// The status and the message of a verb that does little but read.
fn run(algebra: &str, file: &str) -> (Option<i32>, String) {
    let output = output(&["suggest", "-", "--algebra", algebra], file);
    (output.status.code(), String::from_utf8(output.stderr).unwrap())
}

fn output(arguments: &[&str], file: &str) -> Output {
    let script = r#"ulimit -v 2000000 -t 30 && exec "$0" "$@""#;
    let mut child = Command::new("bash")
        .args(["-c", script, env!("CARGO_BIN_EXE_involutive")])
        .args(arguments)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    child.stdin.take().unwrap().write_all(file.as_bytes()).unwrap();
    child.wait_with_output().unwrap()
}

#[track_caller]
fn refuses(algebra: &str, file: &str, cause: &str) {
    let (status, message) = run(algebra, file);
    assert!(status == Some(2) && message.contains(cause), "{status:?}: {message}");
}

#[track_caller]
fn accepts(algebra: &str, file: &str) {
    assert_eq!(run(algebra, file), (Some(0), String::new()));
}

fn joined(count: usize, separator: &str, item: impl Fn(usize) -> String) -> String {
    Vec::from_iter((1..=count).map(item)).join(separator)
}

#[test]
fn variables() {
    let file = |n| format!("{}\n0\nx1*x{n}", joined(n, ",", |i| format!("x{i}")));
    accepts("commutative", &file(32768));
    refuses("commutative", &file(32769), "32768 variables");
}

#[test]
fn exponents() {
    accepts("commutative", "x,y\n0\nx^2147483647");
    refuses("commutative", "x,y\n0\nx^2147483648", "limit of 2147483647");
    refuses("commutative", "x,y\n0\nx^2147483647*y", "limit of 2147483647");
    refuses("commutative", "x,y\n0\n(x^65536)^65536", "limit of 2147483647");
}

#[test]
fn word_length() {
    accepts("free", "x,y\n0\nx^1048576");
    refuses("free", "x,y\n0\nx^1048576*y", "1048576");
    refuses("free", "x,y\n0\nx^2000000000", "1048576");
    refuses("free", "x,y\n0\n(x*y)^1000000000", "1048576");
}

#[test]
fn nesting() {
    let file = |depth| format!("x\n0\n{}x{}", "(".repeat(depth), ")".repeat(depth));
    accepts("commutative", &file(100_000));
    refuses("commutative", &file(1_000_000), "limit of 100000");
}

#[test]
fn rank() {
    accepts("commutative", "x\n0\nrank: 1048576");
    refuses("commutative", "x\n0\nrank: 1048577", "limit of 1048576");
}

#[test]
fn terms() {
    accepts("commutative", "a,b,c,d,e,f\n0\n(a+b+c+d+e+f)^20");
    refuses("commutative", "a,b,c,d,e,f\n0\n(a+b+c+d+e+f)^9999", "too many terms");
    refuses("commutative", "x\n7\n(x+1)^2000000000", "too many terms");
    refuses("free", "x,y\n0\n(x+y)^99", "too many terms");
}

#[test]
fn digits() {
    accepts("commutative", &format!("x\n0\n{}*x", "9".repeat(1_000_000)));
    refuses("commutative", &format!("x\n0\n{}*x", "9".repeat(1_000_001)), "1000000 digits");
    refuses("commutative", "x\n0\n99999999^999999999", "1000000 digits");
    accepts("commutative", "x\n65521\n99999999^999999999");
    refuses("commutative", &format!("x\n0\n{}", "3^900000/7^500000,".repeat(999)), "limit");
}

#[test]
fn characteristic() {
    refuses("commutative", &format!("x\n{}\nx", "9".repeat(1300)), "4096 bits");
}

#[test]
fn parameters() {
    let file = |n| format!("x\n0\nparameters: {}\na1*a{n}*x", joined(n, ",", |i| format!("a{i}")));
    accepts("commutative", &file(100));
    refuses("commutative", &file(101), "100 parameters");
}

#[test]
fn expansions_with_parameters() {
    let file = |text: &str| format!("x\n0\nparameters: a,b,c,d\n{text}");
    let (status, message) = run("commutative", &file("a^10000*x + (a+b+c+d)^12/(a-b)^5"));
    assert_eq!((status, &message[..]), (Some(0), "involutive: assumed nonzero: a-b\n"));
    refuses("commutative", &file("a^2000000000"), "limit of 10000");
    refuses("commutative", &file("(a+b+c+d)^9999"), "limit");
    refuses("commutative", &file("(a*x+b)^9999"), "limit");
    refuses("commutative", &file("((a+2)^900+1)/((a+3)^900+a)"), "limit");
    refuses("commutative", &file(&joined(5000, "+", |i| format!("x/(a+{i})"))), "limit");
}

#[test]
fn extensions() {
    accepts("commutative", "x\n2\nextension: t^409+t^87+1\nt^408*x/(t^400+t+1)");
    refuses("commutative", "x\n2\nextension: t^1001+t^17+1\nx", "limit of 1000");
    refuses("commutative", "x\n0\nextension: s^40-2\nextension: t^40-3\nx", "limit of 1000");
    let tower = joined(10, "\n", |i| format!("extension: t{i}-1"));
    refuses("commutative", &format!("x\n0\n{tower}\nx"), "limit of 9");
    refuses("commutative", "x\n0\nextension: t^999-2\n1/((t+3)^500+t^998)", "limit");
    refuses("commutative", "x\n0\nextension: t^999-10^9999*t^998-1\nt^1996", "limit");
}

#[test]
fn expansions_by_commutation_rules() {
    accepts("weyl", "x,dx\n0\ndx^200*x^200 + (dx+x)^30 + dx^2000000000*2");
    for text in ["(dx+x)^9999", "dx^99999*x^99999", "dx*x^2000000000", "(dx)^2000000000"] {
        refuses("weyl", &format!("x,dx\n0\n{text}"), "limit");
    }
    refuses("differential", "x,dx\n0\ndx^99999*(1/(x^2+1))", "limit");
    refuses("solvable", "x,y\n0\nrules: y*x = 3*x*y + x + y\ny^9999*x^9999", "limit");
}

/// Reading that took quadratic time would pass the cap.
#[test]
fn long_files_are_read() {
    accepts(
        "commutative",
        &format!("x,y\n0\n{}", joined(400_000, "+", |i| format!("{i}*x^{i}*y"))),
    );
    accepts("commutative", &format!("x,y\n7\n{}", "x*y-1,\n".repeat(400_000)));
    accepts("commutative", &format!("x\n0\n{}", joined(100_000, "+", |i| format!("x/{i}"))));
    accepts("free", &format!("x,y\n0\n{}1", "x*y*".repeat(500_000)));
}

#[test]
fn powers_of_ten() {
    accepts("commutative", "x\n0\n1e999999*x");
    refuses("commutative", "x\n0\n1e1000000*x", "1000000 digits");
    refuses(
        "commutative",
        &format!("x\n0\n{}", joined(999, ",", |_| "1e999999".into())),
        "too many",
    );
}

/// The last line that a command prints within 100 MB.
fn last_line(command: &str, file: &str) -> String {
    let arguments = Vec::from_iter(command.split(' ').chain(["--max-memory", "100M"]));
    let output = output(&arguments, file);
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap().lines().last().unwrap().to_owned()
}

#[test]
fn prolongations_past_the_degree_bound_take_no_room() {
    let file = format!("{}\n7\nx1^2", joined(20_000, ",", |i| format!("x{i}")));
    for strategy in ["matrix", "gerdt", "textbook", "ibnp"] {
        let command = format!("basis - --division pommaret --max-degree 2 --strategy {strategy}");
        assert_eq!(last_line(&command, &file), "x1^2");
    }
}

#[test]
fn a_long_word_is_reduced_by_another() {
    // Under this division y may stand on either side of a power of x.
    let file = "x,y\n7\ny*x^500000*y+y, x^500000";
    let command = "autoreduce - --algebra free --division subword-free-left-overlap";
    assert_eq!(last_line(command, file), "y");
}
