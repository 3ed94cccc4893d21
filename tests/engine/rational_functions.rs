//! Parameters, and operators with rational coefficients. Matrices work without fractions and look
//! at a point first, while Gerdt's strategy adds one fraction at a time.

use involutive::AlgebraKind::{Commutative, Differential};
use involutive::Polynomials;

use crate::random::Random;
use crate::support::*;

/// The lines of a file between the variables and the parameters.
const BASES: [&str; 8] = [
    "0",
    "2",
    "3",
    "32003",
    "4611686018427387847",
    "170141183460469231731687303715884105727",
    "7\nextension: i^2+1",
    "0\nextension: i^2+1",
];

#[track_caller]
fn assert_methods_agree(f: &Polynomials) {
    let expected = texts(&groebner(f, "strategy=gerdt"));
    assert_eq!(texts(&groebner(f, "")), expected, "{f}");
    assert_eq!(texts(&groebner(f, "certify=true")), expected, "{f}");
}

#[test]
fn matrices_agree_with_steps_over_every_base() {
    for (seed, base) in (0..16).zip(BASES.iter().cycle()) {
        let mut random = Random::new(seed);
        let mut quadric = |lead: &str| {
            let [c, d] = [(); 2].map(|()| random.polynomial(&["a", "b"], 2, (0, 1)));
            let [p, q] = [(); 2].map(|()| random.polynomial(&["x", "y", "z"], 1, (1, 2)));
            format!("{lead}+({c})*({p})+({d})/(a+1)*({q})+1")
        };
        let polynomials = ["x^2", "x*y", "z^2"].map(&mut quadric).join(",");
        let file = format!("x,y,z\n{base}\nparameters: a,b\n{polynomials}");
        assert_methods_agree(&read(Commutative, "grevlex", &file));
    }
}

/// The equations of Lauricella's F_C, which for two variables is Appell's F4.
fn lauricella(n: usize, base: &str) -> Polynomials {
    let all =
        |item: &dyn Fn(usize) -> String, between| Vec::from_iter((1..=n).map(item)).join(between);
    let total = all(&|i| format!("x{i}*d{i}"), "+");
    let equations = all(&|i| format!("(x{i}*d{i}+{i}/11)*d{i}-({total}+a)*({total}+1/13)"), ",");
    let [x, d] = ["x", "d"].map(|letter| all(&|i| format!("{letter}{i}"), ","));
    read(Differential, "grevlex", &format!("{x},{d}\n{base}\nparameters: a\n{equations}"))
}

#[test]
fn lauricellas_system_has_the_rank_two_to_the_n() {
    for (n, base) in [(2, "0"), (3, "0"), (3, "32003"), (3, "2147483647"), (3, BASES[5])] {
        let f = lauricella(n, base);
        let found = groebner(&f, "");
        assert_eq!(texts(&found), texts(&groebner(&f, "certify=true")));
        let standard = basis(&f, "").standard_monomials(&with("")).unwrap();
        assert_eq!(standard.len(), 1 << n);
    }
    assert_methods_agree(&lauricella(2, "0"));
}

#[test]
fn the_determinant_of_cramers_rule_has_many_parameters() {
    // With 40 parameters a cube has no room among packed exponents.
    let names = Vec::from_iter((0..40).map(|i| format!("a{i}"))).join(",");
    let file = format!("x,y\n0\nparameters: {names}\na0^9*x+a39*y-a0-a39, a20*x+(a1+a2)^5*y");
    let f = read(Commutative, "lex", &file);
    let over = "(a0+a39)/(a0^9*(a1+a2)^5-a39*a20)";
    let expected = beside(&f, &format!("y+a20*{over}, x-(a1+a2)^5*{over}"));
    assert_eq!(texts(&groebner(&f, "")), texts(&expected));
}

#[test]
fn zero_divisors_beside_parameters_are_reported() {
    for base in ["0", "7", "32003"] {
        let file = format!(
            "x,y\n{base}\nextension: w^2-1\nparameters: a,b\n\
             x+y/(b+(w-1)*a+1)+1/(b+(w+1)*a+1), x+y/(b+(w-1)*a+1)+(w-1)*a*y"
        );
        assert_refused(read(Commutative, "lex", &file).groebner_basis(&with("")), "reducible");
    }
}

#[test]
fn a_power_in_a_solvable_algebra_is_a_repeated_product() {
    let p = "(q^2*x^2+y+(1-q)*x*y)";
    let file = format!("x,y\n0\nparameters: q\nrules: y*x=q*x*y+1/q\n{p}^4-({p}*{p})*({p}*{p})");
    assert!(is_zero(&read(Commutative, "grevlex", &file)));
}
