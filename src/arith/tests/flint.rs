//! The arithmetic against FLINT. `tests/flint/cases.py` draws the cases and prints FLINT's answers.
//!
//! The test needs a Python with python-flint. It tries `INVOLUTIVE_PYTHON`, the environment that CI
//! makes, and `python3`.

use std::io::Write;
use std::process::Command;

use dashu_base::UnsignedAbs;
use dashu_int::{IBig, UBig};

use crate::arith::transform::natural_product;
use crate::arith::{
    CommutativeRing, DensePoly, Integers, LongResidues, Montgomery, SmallPrime, Univariate,
    WordResidues, integer,
};
use crate::run::{Budget, Result};

const ROOT: &str = env!("CARGO_MANIFEST_DIR");

fn python() -> Option<String> {
    let usual = [format!("{ROOT}/target/linters/bin/python"), "python3".into()];
    std::env::var("INVOLUTIVE_PYTHON").into_iter().chain(usual).find(|python| {
        Command::new(python)
            .args(["-c", "import flint"])
            .output()
            .is_ok_and(|run| run.status.success())
    })
}

/// Whether an operation modulo a prime takes the first two `lists` to the others.
fn agrees<R: CommutativeRing>(
    base: &R,
    p: &UBig,
    operation: &str,
    lists: &[Vec<IBig>],
) -> Result<bool> {
    let budget = &Budget::default();
    let ring = Univariate::new(base, budget);
    let lists = Vec::from_iter(
        lists.iter().map(|list| DensePoly::<R>::from_iter(list.iter().map(|c| base.integer(c)))),
    );
    let [a, b] = [lists[0].clone(), lists[1].clone()];
    let found = match operation {
        "product" => vec![ring.multiply(&a, &b)?],
        "divide" => ring.divide(a, &b)?.into(),
        "gcd" => vec![ring.gcd(a, b)?],
        "extended-gcd" => ring.extended_gcd(a, b)?.into(),
        "frobenius" => vec![ring.power_modulo(a, p, &b)?],
        _ => panic!("{operation} is no operation"),
    };
    Ok(found == lists[2..])
}

fn agrees_over_the_integers(operation: &str, lists: &[Vec<IBig>]) -> Result<bool> {
    let budget = &Budget::default();
    let ring = Univariate::new(&Integers, budget);
    let [a, b] = [&lists[0], &lists[1]];
    let [m, n] = [a, b].map(|list| (&list[0]).unsigned_abs());
    let found = match operation {
        "product" => ring.multiply(a, b)?,
        "gcd" => ring.modular_gcd(a.clone(), b.clone())?,
        "integer-product" => vec![natural_product(&m, &n, budget)?.into()],
        "integer-gcd" => vec![integer::gcd(&m, &n, budget)?.into()],
        _ => panic!("{operation} is no operation"),
    };
    Ok([found] == lists[2..])
}

#[test]
fn flint_has_the_same_answers() -> Result<()> {
    let Some(python) = python() else {
        assert!(std::env::var("CI").as_deref() != Ok("true"), "python-flint is missing");
        // The harness hides what the printing macros write.
        _ = writeln!(
            std::io::stderr(),
            "SKIPPED: the comparison with FLINT, as python-flint is missing"
        );
        return Ok(());
    };
    let run = Command::new(python).arg(format!("{ROOT}/tests/flint/cases.py")).output().unwrap();
    assert!(run.status.success(), "{}", String::from_utf8_lossy(&run.stderr));
    let cases = String::from_utf8(run.stdout).unwrap();
    assert!(cases.lines().count() > 100);
    for (line, case) in (1..).zip(cases.lines()) {
        let (operation, rest) = case.split_once(';').unwrap();
        let numbers = |list: &str| {
            list.split_whitespace().map(|c| IBig::from_str_radix(c, 16).unwrap()).collect()
        };
        let lists: Vec<Vec<IBig>> = rest.split(';').map(numbers).collect();
        let (p, lists) = (&(&lists[0][0]).unsigned_abs(), &lists[1..]);
        let verdicts = match u64::try_from(p) {
            Ok(0) => vec![agrees_over_the_integers(operation, lists)?],
            Ok(word) => vec![
                agrees(&WordResidues::new(word), p, operation, lists)?,
                match u32::try_from(word) {
                    Ok(small) => agrees(&SmallPrime::new(small), p, operation, lists)?,
                    Err(_) => agrees(&Montgomery::of_word(word), p, operation, lists)?,
                },
            ],
            Err(_) => vec![agrees(&LongResidues { modulus: p.clone() }, p, operation, lists)?],
        };
        assert!(!verdicts.contains(&false), "case {line}, {operation} modulo {p}: {verdicts:?}");
    }
    Ok(())
}
