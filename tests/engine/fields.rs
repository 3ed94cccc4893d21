//! Fields beyond Q and the small primes, and the products of solvable algebras.

use involutive::AlgebraKind::{Commutative, Differential, Weyl};

use crate::random::Random;
use crate::support::*;

/// A root of its polynomial can as well be a last variable, so the two bases generate one ideal.
#[test]
fn an_extension_agrees_with_a_further_variable() {
    for (seed, (characteristic, modulus)) in
        [("0", "a^2+1"), ("2", "a^3+a+1"), ("0", "a^3-2")].into_iter().cycle().take(15).enumerate()
    {
        let text = Random::new(seed as u64).polynomials(&["x", "y", "x", "y", "a"], 2, 3);
        let over = read(
            Commutative,
            "grevlex",
            &format!("x,y\n{characteristic}\nextension: {modulus}\n{text}"),
        );
        let flat = read(
            Commutative,
            "grevlex(2)/lex",
            &format!("x,y,a\n{characteristic}\n{modulus},{text}"),
        );
        let mut expected = texts(&groebner(&flat, ""));
        expected.retain(|p| p != modulus);
        for settings in ["", "strategy=gerdt"] {
            assert_eq!(
                texts(&beside(&flat, &texts(&groebner(&over, settings)).join(","))),
                expected,
                "{over}"
            );
        }
    }
}

/// Cyclic 5 has integer coefficients, and only small primes are unlucky for it.
#[test]
fn a_prime_above_64_bits_gives_the_image_of_the_rational_basis() {
    let rational = benchmark("commutative/cyclic5-q");
    let f = read(
        Commutative,
        "grevlex",
        &rational.to_string().replace("\n0\n", "\n170141183460469231731687303715884105727\n"),
    );
    assert_eq!(
        texts(&groebner(&f, "")),
        texts(&beside(&f, &texts(&groebner(&rational, "")).join(",")))
    );
}

#[test]
fn parameters_solve_a_linear_system_by_cramers_rule() {
    let f = read(Commutative, "lex", "x,y\n0\nparameters: a,b,c,d\na*x+b*y-1, c*x+d*y");
    assert_eq!(texts(&groebner(&f, "")), texts(&beside(&f, "y+c/(a*d-b*c), x-d/(a*d-b*c)")));
}

#[test]
fn a_reducible_extension_is_noticed_at_a_zero_divisor() {
    assert_refused(
        read(Commutative, "lex", "x\n0\nextension: a^2-1\n(a-1)*x+1").groebner_basis(&with("")),
        "reducible",
    );
}

#[test]
fn products_follow_the_rules() {
    let product = |kind, file| texts(&read(kind, "grevlex", file)).remove(0);
    assert_eq!(product(Weyl, "x,d\n0\nd^2*x^2"), "x^2*d^2+4*x*d+2");
    assert_eq!(product(Differential, "x,d\n0\nd*(1/x)"), "1/x*d-1/x^2");
    assert_eq!(
        product(Commutative, "x,y\n0\nparameters: q\nrules: y*x=q*x*y\n(x+y)^2"),
        "x^2+(q+1)*x*y+y^2"
    );
    // The Casimir element of sl2 is central.
    let casimir = "e,f,h\n0\nrules: f*e=e*f-h, h*e=e*h+2e, h*f=f*h-2f\n(4e*f+h^2-2h)*(e+f^2)-(e+f^2)*(4e*f+h^2-2h)";
    assert_eq!(product(Commutative, casimir), "0");
}

#[test]
fn printed_systems_read_back() {
    for (kind, file) in [
        (
            Commutative,
            "x,y\n0\nextension: i^2+1\nextension: r^2-i\nparameters: a,b\n(a+i*r)/(b^2-r)*x-1/(2a*b)*y+(i-1)*a/b, -(a+b)/a*x^2-(r+1)",
        ),
        (Commutative, "x,y\n7\nparameters: q\nrules: y*x=q*x*y+1/q\n[y*x,0],[1,y^2*x]"),
        (Differential, "x,y,dx,dy\n0\nparameters: c\ndx*(c/(x+y))*dy"),
    ] {
        let f = read(kind, "grevlex", file);
        let again = read(kind, "grevlex", &f.to_string());
        assert!(again.ring() == f.ring() && again.to_string() == f.to_string(), "{f}");
        let originals = file.rsplit('\n').next().unwrap();
        assert_eq!(texts(&beside(&again, originals)), texts(&again));
    }
}

#[test]
fn common_factors_cancel() {
    for (mut random, characteristic) in crate::random::cases(16, 40) {
        let [p, q, r] = [0, 1, 2].map(|i| {
            format!("({}+{}^4)", random.polynomial(&["a", "b", "c"], 4, (0, 3)), ["a", "b", "c"][i])
        });
        let f = read(
            Commutative,
            "lex",
            &format!(
                "x\n{characteristic}\nparameters: a,b,c\n({p}*{q}^2)/({q}*{r})*x, {p}/{r}*{q}*x, ({p}*{q})/{q}"
            ),
        );
        let printed = texts(&f);
        assert_eq!(printed[0], printed[1]);
        assert_eq!(printed[2], texts(&beside(&f, &p))[0]);
    }
}
