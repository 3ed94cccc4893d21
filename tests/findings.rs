//! What random files have found, each as the smallest case of its kind.

use involutive::AlgebraKind::{self, Commutative, Differential};
use involutive::{Options, Polynomials, Result};

fn read(kind: AlgebraKind, file: &str) -> Result<Vec<String>> {
    let list = Polynomials::read(file.as_bytes(), kind, None, &Options::default())?;
    Ok(list.texts().collect())
}

#[test]
fn a_gcd_that_meets_a_zero_divisor_cancels_nothing() {
    let head = "x\n7\nextension: t^2\nparameters: a\n";
    assert_eq!(read(Commutative, &format!("{head}(a-t)/a*a - a + t")).unwrap(), ["0"]);
    let error = read(Commutative, &format!("{head}x/t")).unwrap_err();
    assert!(error.to_string().contains("reducible"), "{error}");
}

#[test]
fn fractions_of_high_degree_are_cheap_modulo_a_prime() {
    let fraction = "(a^900+1)/(a^901+a^2+3)*x";
    assert_eq!(read(Commutative, &format!("x\n7\nparameters: a\n{fraction}")).unwrap(), [fraction]);
}

#[test]
fn a_printed_fraction_of_high_degree_is_read_again() {
    let dense = |step: usize| {
        let terms = (0..=400).rev().map(|e| format!("{}*a^{e}", 10 + (e * e + step * e) % 89));
        Vec::from_iter(terms).join("+")
    };
    let file = |text: &str| format!("x\n0\nparameters: a\n{text}");
    let printed = read(Commutative, &file(&format!("x-({})/({})", dense(1), dense(2)))).unwrap();
    assert_eq!(read(Commutative, &file(&printed[0])).unwrap(), printed);
}

#[test]
fn short_coefficients_of_a_layered_field_count_for_more() {
    let file = "x,y\n2\nextension: t^2+t+1\nparameters: a,b,c\n((x+y+1)^20)^99";
    let error = read(Commutative, file).unwrap_err();
    assert!(error.to_string().contains("too many terms"), "{error}");
}

#[test]
fn a_gcd_in_a_small_field_tries_several_points() {
    let p = "(a^9 - 1 - x^20 + (a-2)/b^20 + 2*a*(b+4))";
    let file = format!("x,d\n7\nparameters: a,b\n(d/{p})*{p}");
    assert_eq!(read(Differential, &file).unwrap(), ["d"]);
}

/// By the quotient rule; modulo 3, the cube is a constant.
#[test]
fn derivatives_of_fractions_are_in_lowest_terms() {
    let derivative =
        |p, f| read(Differential, &format!("x,d\n{p}\nparameters: a\nd*({f}) - ({f})*d"));
    assert_eq!(derivative(0, "1/x^3").unwrap(), ["-3/x^4"]);
    assert_eq!(derivative(0, "(a*x+1)/a").unwrap(), ["1"]);
    assert_eq!(derivative(3, "(x^4+1)/x^3").unwrap(), ["1"]);
    assert_eq!(derivative(3, "1/x^3").unwrap(), ["0"]);
}

#[test]
fn the_zero_coefficients_of_a_dense_power_count_over_an_extension_too() {
    let error =
        read(Commutative, "x\n0\nextension: t^2+1\nparameters: a,b\n(a+b)^9999").unwrap_err();
    assert!(error.to_string().contains("too many terms"), "{error}");
}

#[test]
fn a_remainder_past_the_degree_bound_truncates_the_basis() {
    // The whole basis also has x^2*[1,x] - [x^2,0] = [0,x^3].
    let file = b"x,y\n7\n[1,x], [x^2,0]";
    let mut options = Options::default();
    let list = Polynomials::read(file, Commutative, Some("pot-grevlex"), &options).unwrap();
    options.max_degree = Some(2);
    options.set("strategy", "gerdt").unwrap();
    let basis = list.involutive_basis(&options).unwrap();
    assert!(basis.polynomials().texts().eq(["[1,x]"]));
    assert!(basis.polynomials().is_truncated());
}

#[test]
fn gerdts_completion_returns_to_prolongations_whose_cone_has_shrunk() {
    let file = b"x,y,z\n3\n[x^3,2], [x*y^2+y+2,2*y^2*z], [z,2*x], [y^2*z,2*y*z^2]";
    let mut options = Options::default();
    let system = Polynomials::read(file, Commutative, Some("weights(1,2,1)"), &options).unwrap();
    options.set("division", "induced-grlex").unwrap();
    let by_matrices = system.involutive_basis(&options).unwrap();
    options.set("strategy", "gerdt").unwrap();
    let by_steps = system.involutive_basis(&options).unwrap();
    assert!(by_steps.is_locally_involutive(&Options::default()).unwrap());
    assert_eq!(by_steps.polynomials().to_string(), by_matrices.polynomials().to_string());
}
