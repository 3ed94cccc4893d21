//! Large primes and GF(p^k), whose matrices have compact elements. The stepwise strategies do not
//! use those, and neither does a run with the root as a further variable.

use involutive::AlgebraKind::{Commutative, Free, Weyl};
use num_bigint::BigUint;

use crate::random::Random;
use crate::support::*;

/// One for each compact form, and last one that has none. The polynomials are irreducible.
const EXTENSIONS: [(u32, &str); 8] = [
    (2, "w^8+w^4+w^3+w^2+1"),
    (3, "w^5+2*w+1"),
    (7, "w^2+6*w+3"),
    (2147483647, "w^2+1"),
    (7, "w^3+5"),
    (31, "w^5+28"),
    (2147483647, "w^9+2147483640"),
    (4294967291, "w^2+1"),
];

/// The heading of a field, and some of its elements.
fn fields() -> Vec<(String, &'static [&'static str])> {
    let below = |bits: u32, gap: u32| (BigUint::from(1_u8) << bits) - gap;
    let primes = [below(32, 5), below(64, 59), below(128, 159), below(255, 19), below(512, 569)];
    let mut fields = Vec::from_iter(primes.map(|p| (p.to_string(), &["(1/11)", "13"][..])));
    for (p, modulus) in &EXTENSIONS[..7] {
        fields.push((format!("{p}\nextension: {modulus}"), &["w", "(w+1)"]));
    }
    fields.push(("2\nextension: v^2+v+1\nextension: w^2+w+v".into(), &["v", "w"]));
    fields.push(("32003\nextension: v^2+1\nextension: w^2-v-1".into(), &["v", "w"]));
    fields
}

/// As many quadrics as variables, with all terms.
fn quadrics(random: &mut Random, variables: &[&str], elements: &[&str]) -> String {
    let factors = [variables, &["1"]].concat();
    let mut quadric = |_| {
        let mut terms = Vec::new();
        for (i, x) in factors.iter().enumerate() {
            for y in &factors[i..] {
                terms.push(format!("({})*{x}*{y}", random.polynomial(elements, 4, (0, 4))));
            }
        }
        terms.join("+")
    };
    Vec::from_iter(variables.iter().map(&mut quadric)).join(",")
}

#[test]
fn matrices_agree_with_steps() {
    for (seed, (field, elements)) in fields().into_iter().enumerate() {
        let text = quadrics(&mut Random::new(seed as u64), &["a", "b", "c", "d"], elements);
        let f = read(Commutative, "grevlex", &format!("a,b,c,d\n{field}\n{text}"));
        let expected = texts(basis(&f, "strategy=gerdt").polynomials());
        assert_eq!(texts(basis(&f, "").polynomials()), expected, "{field}");
        assert_logs_add_up(&f, &beside(&f, &expected[0]));
    }
}

/// These matrices are large enough for blocks and for random combinations.
#[test]
fn random_combinations_agree_with_certified_runs() {
    let variables = ["a", "b", "c", "d", "e", "f"];
    for (seed, (field, elements)) in fields().into_iter().enumerate() {
        let text = quadrics(&mut Random::new(seed as u64), &variables, elements);
        let f = read(Commutative, "grevlex", &format!("{}\n{field}\n{text}", variables.join(",")));
        let found = groebner(&f, "");
        assert_eq!(texts(&found), texts(&groebner(&f, "certify=true")), "{field}");
        assert!(is_zero(&found.normal_forms(&f, &with("")).unwrap()), "{field}");
        // Bézout's number: no solution of these lies at infinity.
        let dimension = basis(&found, "").quotient_dimension(&with("")).unwrap();
        assert_eq!(dimension, Some(64_u8.into()), "{field}");
    }
}

#[test]
fn a_change_of_ordering_agrees_with_a_further_variable() {
    for (seed, (p, modulus)) in EXTENSIONS.into_iter().enumerate() {
        let text = quadrics(&mut Random::new(seed as u64), &["x", "y", "z"], &["w", "(w+1)"]);
        let over = read(Commutative, "lex", &format!("x,y,z\n{p}\nextension: {modulus}\n{text}"));
        let flat = read(Commutative, "lex", &format!("x,y,z,w\n{p}\n{modulus},{text}"));
        let found = format!("{modulus},{}", texts(&groebner(&over, "")).join(","));
        assert_eq!(texts(&beside(&flat, &found)), texts(&groebner(&flat, "")), "{p} {modulus}");
    }
}

#[test]
fn other_algebras_agree_with_steps() {
    for (field, elements) in fields() {
        let [u, v] = elements else { unreachable!() };
        for (kind, order, variables, text) in [
            (Free, "grlex", "x,y", format!("x^2-{u}*x-{v}, y^2-{u}*y-{v}, x*y*x-y*x*y")),
            (Weyl, "grevlex", "x,y,s,t", format!("x*s+{u}*y*t+{v}, s^2-{v}*t")),
            (Commutative, "grevlex", "x,y", format!("rules: y*x={u}*x*y+{v}\nx^2*y+x, x*y^2+y")),
            // Only the rule leaves the prime field, and then nothing does.
            (Commutative, "grevlex", "x,y", format!("rules: y*x={v}*x*y\nx^2+y^2+x*y")),
            (Commutative, "grevlex", "x,y", "x^2+y^2+1, x*y-x+1".into()),
        ] {
            let f = read(kind, order, &format!("{variables}\n{field}\n{text}"));
            assert_eq!(texts(&groebner(&f, "")), texts(&groebner(&f, "strategy=textbook")), "{f}");
        }
    }
}

/// In other coordinates it is a monomial ideal, and in three variables no field changes its table.
#[test]
fn betti_numbers_survive_a_change_of_coordinates() {
    let table = |field: &str, [u, v]: [&str; 2]| {
        let text = format!("x,y,z\n{field}\n(x+{u}*y)^2, (y+{v}*z)^2, z^2, (x+{u}*y)*(y+{v}*z)");
        read(Commutative, "grevlex", &text).betti_table(&with("")).unwrap()
    };
    for (field, elements) in fields() {
        assert_eq!(table(&field, [elements[0], elements[1]]), table("0", ["0", "0"]), "{field}");
    }
}

#[test]
fn a_reducible_polynomial_is_noticed_at_a_zero_divisor() {
    for field in ["2\nextension: w^3+1", "3\nextension: w^4-1", "32003\nextension: w^2-1"] {
        let f = read(Commutative, "lex", &format!("x\n{field}\n(w-1)*x+1"));
        assert_refused(f.groebner_basis(&with("")), "reducible");
    }
}
