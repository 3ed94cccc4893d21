//! Orderings, and the changes between them.

use involutive::AlgebraKind::{Commutative, Free};

use crate::random::cases;
use crate::support::*;

#[test]
fn orderings_sort_as_defined() {
    let sorted = |order| texts(&ideal("x,y,z", order, "x+y^2+x*z+z^3+y")).remove(0);
    for (orders, expected) in [
        (&["lex", "matrix(1,0,0;0,1,0;0,0,1)", "lex(1)/lex"][..], "x*z+x+y^2+y+z^3"),
        (&["invlex", "lex:z,y,x"], "z^3+x*z+y^2+y+x"),
        (&["grlex", "DegLex", "matrix(1,1,1;1,0,0;0,1,0)"], "z^3+x*z+y^2+x+y"),
        (&["grevlex", "matrix(1,1,1;0,0,-1;0,-1,0)", "weights(1,1,1)"], "z^3+y^2+x*z+x+y"),
        (&["deginvlex"], "z^3+x*z+y^2+y+x"),
        (&["weights(5,2,1)"], "x*z+x+y^2+z^3+y"),
        (&["elimination(1)", "lex(1)/grlex", "grevlex:x/grlex:y,z"], "x*z+x+z^3+y^2+y"),
        (&["grevlex(2)/lex"], "y^2+x*z+x+y+z^3"),
    ] {
        orders.iter().for_each(|order| assert_eq!(sorted(order), expected, "{order}"));
    }
}

#[test]
fn what_is_no_ordering_is_refused() {
    let ring = ideal("x,y", "lex", "").ring().clone();
    for (order, cause) in [
        ("matrix(1,1;2,2)", "rank is less than 2"),
        ("matrix(1,-1;0,1)", "column 2 is negative"),
        ("matrix(1,0;1)", "each row needs 2"),
        ("weights(1,-1)", "no admissible ordering"),
        ("lex(1)/lex(2)", "do not add up"),
        ("lex:x,x", "twice"),
        ("lex:t", "no variable"),
        ("alphabetical", "unknown ordering"),
    ] {
        assert_refused(ring.ordered_by(order), cause);
    }
}

/// `certify` computes over Q in the ordering itself, and `gerdt` never changes orderings.
#[test]
fn walks_and_fglm_end_at_the_direct_basis() {
    const ORDERS: [&str; 6] = [
        "lex",
        "grevlex",
        "invlex",
        "elimination(1)",
        "grevlex(2)/lex",
        "matrix(0,2,1;1,0,0;0,0,1)",
    ];
    for (mut random, characteristic) in cases(5, 60) {
        let count = random.between(2, 3);
        let file =
            format!("x,y,z\n{characteristic}\n{}", random.polynomials(&["x", "y", "z"], count, 2));
        let f = read(Commutative, random.pick(&ORDERS), &file);
        let from = f.ring().ordered_by(random.pick(&ORDERS)).unwrap();
        let direct =
            basis(&f, if characteristic == "0" { "certify=true" } else { "strategy=gerdt" });
        assert_eq!(texts(basis(&f, "").polynomials()), texts(direct.polynomials()), "{f}");
        assert_eq!(
            texts(f.involutive_walk(&from, &with("")).unwrap().polynomials()),
            texts(direct.polynomials()),
            "{f}"
        );
        assert_eq!(
            texts(&f.groebner_walk(&from, &with("")).unwrap()),
            texts(&groebner(&f, "")),
            "{f}"
        );
        assert_logs_add_up(&f, direct.polynomials());
    }
}

#[test]
fn a_walk_survives_weights_past_64_bits() {
    let f = ideal(
        "w,x,y,z",
        "weights(2147483647,1000000007,3,65537)",
        "w*x-y^3+z, x^2-z^3+w, y*z-w^2+1",
    );
    let from = f.ring().ordered_by("weights(5,2147483629,1999999973,1234567891)").unwrap();
    assert_eq!(texts(&f.groebner_walk(&from, &with("")).unwrap()), texts(&groebner(&f, "")));
}

#[test]
fn walks_of_words_end_at_the_direct_basis() {
    let mut finite = 0;
    for (mut random, characteristic) in cases(6, 40) {
        let file = format!("x,y\n{characteristic}\n{}", random.polynomials(&["x", "y"], 3, 3));
        let [f, from] = ["deglex", random.pick(&["degrevlex", "deginvlex", "deglex:y,x"])]
            .map(|order| read(Free, order, &file));
        if [&f, &from].iter().all(|f| !groebner(f, "max-degree=10").is_truncated()) {
            finite += 1;
            assert_eq!(
                texts(&f.groebner_walk(from.ring(), &with("")).unwrap()),
                texts(&groebner(&f, "")),
                "{f}"
            );
        }
    }
    assert!(finite >= 20, "{finite}");
}

#[test]
fn elimination_finds_the_equations_of_parametrised_curves() {
    let cubic =
        ideal("t,x,y,z", "grevlex", "x-t, y-t^2, z-t^3").eliminate(&["t"], &with("")).unwrap();
    assert_proportional(&cubic, "x^2-y, x*y-z, y^2-x*z");
    let words = free("t,x,y", "deglex", "t-x*y, t^2-1").eliminate(&["t"], &with("")).unwrap();
    assert_proportional(&words, "x*y*x*y-1");
    assert_refused(cubic.eliminate(&["u"], &with("")), "no variable");
}

#[test]
fn a_polynomial_outside_the_ideal_keeps_its_remainder() {
    let f = ideal("x,y", "lex", "x-y^2, y^3-1");
    let membership = f.membership(&beside(&f, "x^2"), &with("")).unwrap();
    assert_eq!(texts(&membership.remainders), ["y"]);
    assert_eq!(texts(&f.combine(&membership.logs, &with("")).unwrap()), ["x^2-y"]);
    assert_refused(f.combine(&f, &with("")), "no logs in 2 polynomials");
    assert_refused(f.logs(&beside(&f, "0, x^2"), &with("")), "number 2 is not in the ideal");
}

#[test]
fn a_polynomial_is_its_normal_form_plus_its_log() {
    for (mut random, characteristic) in cases(10, 30) {
        let xyz = ["x", "y", "z"];
        let file = format!("x,y,z\n{characteristic}\n{}", random.polynomials(&xyz, 2, 2));
        let f = read(Commutative, random.pick(&["grevlex", "grlex", "lex"]), &file);
        let p = random.polynomials(&xyz, 1, 4);
        let found = f.membership(&beside(&f, &p), &with("head-only=true")).unwrap();
        let remainder = texts(&found.remainders);
        assert_eq!(remainder, texts(&f.normal_forms(&beside(&f, &p), &with("")).unwrap()), "{f}");
        let member = beside(&f, &format!("{p} - ({})", remainder[0]));
        assert_eq!(texts(&f.combine(&found.logs, &with("")).unwrap()), texts(&member), "{f}");
    }
}
