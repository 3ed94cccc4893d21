//! What random files have found, each as the smallest case of its kind.

use involutive::{AlgebraKind, Options, Polynomials, Result};

fn read(file: &str) -> Result<Vec<String>> {
    let list =
        Polynomials::read(file.as_bytes(), AlgebraKind::Commutative, None, &Options::default())?;
    Ok(list.texts().collect())
}

#[test]
fn a_gcd_that_meets_a_zero_divisor_cancels_nothing() {
    let head = "x\n7\nextension: t^2\nparameters: a\n";
    assert_eq!(read(&format!("{head}(a-t)/a*a - a + t")).unwrap(), ["0"]);
    let error = read(&format!("{head}x/t")).unwrap_err();
    assert!(error.to_string().contains("reducible"), "{error}");
}

#[test]
fn fractions_of_high_degree_are_cheap_modulo_a_prime() {
    let fraction = "(a^900+1)/(a^901+a^2+3)*x";
    assert_eq!(read(&format!("x\n7\nparameters: a\n{fraction}")).unwrap(), [fraction]);
}

#[test]
fn short_coefficients_of_a_layered_field_count_for_more() {
    let file = "x,y\n2\nextension: t^2+t+1\nparameters: a,b,c\n((x+y+1)^20)^99";
    let error = read(file).unwrap_err();
    assert!(error.to_string().contains("too many terms"), "{error}");
}
