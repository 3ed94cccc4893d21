//! Inputs on which one method is far quicker than the others, and what the statistics say of them.

use std::sync::{Arc, Mutex};

use involutive::AlgebraKind::Commutative;
use involutive::{Options, Statistics};

use crate::support::*;

fn observed<T>(settings: &str, operation: impl FnOnce(&Options) -> T) -> (T, Statistics) {
    let heard = Arc::new(Mutex::new(Vec::new()));
    let sink = heard.clone();
    let mut options = with(settings);
    options.on_statistics(move |statistics| sink.lock().unwrap().push(statistics.clone()));
    let result = operation(&options);
    let heard = heard.lock().unwrap();
    assert_eq!(heard.len(), 1);
    (result, heard[0].clone())
}

#[test]
fn statistics_count_what_the_method_did() {
    // Of the three pairs of these leads, two are needed, and both reduce to zero.
    let leads = read(Commutative, "grevlex", "x,y,z\n7\nx*y, x*z, y*z");
    let (_, statistics) = observed("", |options| leads.groebner_basis(options).unwrap());
    assert_eq!(statistics.counts()[..2], [("pairs", 2), ("prolongations", 0)]);
    assert_eq!([statistics.criteria, statistics.primes], [1, 0]);

    let curve = ideal("x,y", "grevlex", "x^2-y, y^2-1");
    let (_, statistics) = observed("", |options| curve.involutive_basis(options).unwrap());
    assert_eq!(statistics.method(), "multi-modular, F4, monomial completion");
    assert!(statistics.primes >= 2 && statistics.prolongations == 1);
    let (_, statistics) =
        observed("strategy=gerdt", |options| curve.involutive_basis(options).unwrap());
    assert_eq!(statistics.method(), "Gerdt's completion");
    assert_eq!([statistics.prolongations, statistics.pairs, statistics.primes], [2, 0, 0]);
}

#[test]
fn a_chain_of_substitutions_is_solved_one_pair_at_a_time() {
    let links = Vec::from_iter((1..7).map(|i| format!("u{}-(u{i}+z+{i})^3", i + 1))).join(",");
    let file = format!("u7,u6,u5,u4,u3,u2,u1,z\n32003\nu1-(z+2)^3, {links}, u7+z-11");
    let chain = read(Commutative, "lex", &file);
    let (basis, statistics) = observed("", |options| chain.groebner_basis(options).unwrap());
    assert_eq!(statistics.method(), "Buchberger");
    // Each link triples the degree in z.
    assert!(basis.len() == 8 && texts(&basis)[0].starts_with("z^2187+"));
    assert!(is_zero(&basis.normal_forms(&chain, &with("")).unwrap()));
}

#[test]
fn a_dominant_projection_has_no_equation() {
    // For general a to h these four quadrics in w, x, y, z have 16 zeros.
    let quadrics = "a*w^2+b*x^2+w*x-3*y*z+z^2+y+7, c*w^2+d*x^2+2*w*y+x*z+y^2+w-1, \
                    e*w^2+f*x^2+w*z-x*y+5*z^2+y^2+x+2, g*w^2+h*x^2+y*z+4*x*z-y^2+z+3";
    let system = ideal("w,x,y,z,a,b,c,d,e,f,g,h", "grevlex", quadrics);
    let (part, statistics) =
        observed("", |options| system.eliminate(&["w", "x", "y", "z"], options).unwrap());
    assert!(part.is_empty());
    assert!(statistics.methods.contains(&"dimension of a fibre"));
}

#[test]
fn a_complete_intersection_has_only_the_trivial_syzygies() {
    let system = ideal("x,y,z", "lex", "x^2+y*z-1, y^3-x+2, z^2-x*y");
    let expected = "[y^3-x+2,-x^2-y*z+1,0], [z^2-x*y,0,-x^2-y*z+1], [0,z^2-x*y,-y^3+x-2]";
    assert_proportional(&system.syzygies(&with("")).unwrap(), expected);
    // With a common factor there is a shorter one.
    let shared = ideal("x,y,z", "lex", "x*z+x, y*z+y");
    assert_proportional(&shared.syzygies(&with("")).unwrap(), "[y,-x]");
}

/// Lifting these would take thousands of primes, or thousands of tries for a prime that splits.
#[test]
fn exact_arithmetic_serves_long_numbers_and_fields_of_high_degree() {
    for (extension, polynomials) in [
        ("", "x^2-7^20000*y-1, x*y-11^20000"),
        ("extension: a^2+1\n", "x^2-a*7^20000*y-1, x*y-11^20000-a"),
        ("extension: a^128-2\n", "(a+1)*x^2-y-a, x*y-a^127*y-1"),
        ("extension: a^60-a-1\n", "(a+1)*x^2-y-a, x*y-a^5*y-1"),
    ] {
        let system = read(Commutative, "grevlex", &format!("x,y\n0\n{extension}{polynomials}"));
        let expected = texts(&groebner(&system, "strategy=gerdt"));
        let counts = statistics("", |options| {
            assert!(texts(&system.groebner_basis(options).unwrap()) == expected, "{polynomials}");
        });
        assert!(counts.primes <= 2, "{counts} for {polynomials}");
    }
}

/// The property tests rely on this switch, and would pass without it too.
#[test]
fn a_forced_method_serves_a_small_problem() {
    use involutive::front_end::{Method::*, force};
    for (methods, field, expected) in [
        (&[ChangeOfOrdering][..], "7", "Hermite form"),
        (&[ChangeOfOrdering], "7\nparameters: a", "FGLM"),
        (&[ChangeOfOrdering, Homogenisation], "7", "homogenisation"),
        (&[Buchberger], "7", "Buchberger"),
        (&[ExactReplay], "0", "exact replay"),
        (&[Images], "0\nextension: a^2+1", "multi-modular"),
        (&[Interpolation], "0\nparameters: a", "interpolation"),
    ] {
        let c = if field.contains('a') { "a" } else { "3^50" };
        let system = read(Commutative, "lex", &format!("x,y\n{field}\nx^2-{c}*y-1, y^2-x*y+x"));
        let counts = statistics("", |options| {
            let mut options = options.clone();
            force(&mut options, methods);
            assert_eq!(
                texts(&system.groebner_basis(&options).unwrap()),
                texts(&groebner(&system, ""))
            );
        });
        assert!(counts.to_string().contains(expected), "{counts} by {methods:?}");
    }
}
