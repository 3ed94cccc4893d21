//! Inputs built against the first primes, and against random combinations in small fields.

use involutive::AlgebraKind::{Commutative, Free, Weyl};

use crate::support::*;

/// The three greatest primes below 2^31, which are used first.
const P: &str = "2147483647";
const PQR: &str = "(2147483647*2147483629*2147483587)";

#[test]
fn unlucky_primes_do_not_change_the_answer() {
    for (input, expected) in [
        // They divide a coefficient, or a denominator.
        ("N*x^2+y, y^2-1/N", "y^2-1/N, x^2+y/N"),
        // Modulo them the two polynomials agree, so the ideal is smaller.
        ("x+y, x+(N+1)*y", "x, y"),
        // Modulo them the leading monomial of the difference is another.
        ("x^2+x+y, x^2+(N+1)*x+2y", "x+y/N, y^2+N*(N-1)*y"),
        // Modulo them a lower term vanishes.
        ("x^2+x+y^2+y, x^2+2x+y^2+(N+1)*y", "x+N*y, (N^2+1)*y^2+(1-N)*y"),
        // Modulo them the ideal is everything, or is not.
        ("x*y-1, x*y+x-1+(N+1)*y-y", "x+N*y, N*y^2+1"),
        ("x-1, x-N-1", "1"),
    ] {
        for n in [P, PQR] {
            for (order, settings) in
                [("grevlex", ""), ("grevlex", "certify=true"), ("lex", ""), ("lex", "certify=true")]
            {
                let f = ideal("x,y", order, &input.replace('N', n));
                assert_proportional(&groebner(&f, settings), &expected.replace('N', n));
            }
        }
    }
}

#[test]
fn a_basis_that_is_infinite_at_the_first_prime_alone_is_found() {
    let f = ideal(
        "x,y",
        "grevlex",
        &format!("x^2+x*y+y^2+1, ({P}+1)*x^2+x*y+y^2+1, x^2+x*y+y^2+1+x*y"),
    );
    assert_proportional(basis(&f, "division=gerdt-pommaret").polynomials(), "x, y^2+1");
    let g = ideal("x,y", "grevlex", &format!("x^2*y+y, x^3*y+x*y+({P}+1)*x-x"));
    assert_proportional(basis(&g, "division=gerdt-pommaret").polynomials(), "x, y");
}

#[test]
fn operators_survive_an_unlucky_prime() {
    let f = read(Weyl, "grevlex", &format!("x,d\n0\nd^2+x*d+x, d^2+({PQR}+1)*x*d+x"));
    assert_eq!(texts(&groebner(&f, "")), texts(&groebner(&f, "strategy=gerdt")));
}

/// These have matrices large enough for random combinations, which `certify` forbids.
#[test]
fn random_combinations_miss_nothing_in_tiny_fields() {
    for name in ["cyclic7-q", "eco9-q"] {
        for p in [2, 3] {
            let file = benchmark(&format!("commutative/{name}"))
                .to_string()
                .replace("\n0\n", &format!("\n{p}\n"));
            let f = read(Commutative, "grevlex", &file);
            let expected = texts(&groebner(&f, "certify=true"));
            (0..3).for_each(|_| assert!(texts(&groebner(&f, "")) == expected, "{name} modulo {p}"));
        }
    }
}

#[test]
fn exponents_widen_and_never_wrap() {
    for n in [127_u64, 128, 255, 256, 32767, 65536, 1_000_000_000] {
        let f = ideal("x,y,z", "lex", &format!("x-y^{n}*z, x*y^{n}-z^2*x, z^2-1"));
        assert_proportional(&groebner(&f, ""), &format!("x-y^{n}*z, y^{}-y^{n}, z^2-1", 2 * n));
    }
}

/// Modulo the first prime the linear forms agree, and the braid relation has no finite basis.
#[test]
fn an_unlucky_prime_does_not_lead_into_an_infinite_basis() {
    for n in [P, PQR] {
        let f = read(Free, "grlex", &format!("x,y,z\n0\nz+x, z+({n}+1)*x, x*y*x-y*x*y"));
        assert_proportional(&groebner(&f, "timeout=60"), "x, z");
    }
}

/// The grevlex basis has the coefficient N, which vanishes at the second and third prime.
#[test]
fn a_change_of_ordering_survives_unlucky_primes_among_its_replays() {
    let n = "(2147483629*2147483587)";
    let f = ideal("x,y", "lex", &format!("x^2+x+y-3^200, x^2+y^2+({n}+1)*x+y-3^200"));
    let expected = format!("x+y^2/{n}, y^4-{n}*y^2+{n}^2*(y-3^200)");
    assert_proportional(&groebner(&f, ""), &expected);
}
