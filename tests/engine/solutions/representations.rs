//! Rational univariate representations, which are substituted into their systems.

use involutive::{Parametrisation, Polynomials};

use super::oracle::{flaw_of_representation, joined};
use super::{GF4, GF256, P64, P255, system};
use crate::support::{benchmark, beside, statistics, texts, with};

/// Checks the representation of a `list` against the `ideal` of its solutions, with `certify` and without.
#[track_caller]
fn checked_against(list: &Polynomials, ideal: &Polynomials) -> Parametrisation {
    let [usual, proved] = ["", "certify=true"].map(|settings| {
        list.parametrise(&with(settings)).unwrap_or_else(|error| panic!("{error} on\n{list}"))
    });
    assert_eq!(usual.to_string(), proved.to_string(), "{list}");
    assert_eq!(flaw_of_representation(ideal, &usual, &with("")).unwrap(), None, "{list}{usual}");
    usual
}

#[track_caller]
fn checked(file: &str) -> Parametrisation {
    checked_against(&system(file), &system(file))
}

#[test]
fn every_kind_of_ideal_in_every_kind_of_field() {
    let fields = ["0", "2", "3", "32003", P64, P255, GF4, GF256];
    let ideals = [
        "x^2+y^2+x-1, x*y-1",
        "x^3-x, y^3-y",
        "y-x^2, y^2*(x-1)^3",
        "x^2*(x-1)^3, y^3*(y+1)",
        "x^2-y^3, y^2-x^3",
        "x^3*(x-1), x*y*(y-1), y^2*(y-1)^2",
        "(x^2+x+1)^2, (y^2-x)^3",
        "x*y-1, y",
    ];
    for field in fields {
        for ideal in ideals {
            checked(&format!("x,y\n{field}\n{ideal}"));
        }
    }
}

#[test]
fn the_last_variable_is_the_form_if_it_separates() {
    let found = checked("x,y\n0\nx-y^2, 2*y^3-3");
    assert_eq!(joined(&found.form), "y");
    assert_eq!(joined(&found.minimal_polynomial), "2*t^3-3");
    assert_eq!(joined(&found.denominator), "6*t^2");
    // These are 6 t^4 and 6 t^3, modulo the minimal polynomial.
    assert_eq!(texts(&found.numerators), ["9*t", "9"]);
}

#[test]
fn a_finite_field_is_extended_only_if_it_is_too_small() {
    let is_extended = |file: &str| checked(file).to_string().contains("extension:");
    assert!(!is_extended("x,y\n2\nx+y^2, y^5+y^2+1"));
    assert!(!is_extended(&format!("x,y\n{GF256}\nx^2+x, y^2+y")));
    assert!(is_extended("x,y\n2\nx^2+x, y^2+y"));
    assert!(is_extended(&format!("x,y\n{GF4}\nx^4+x, y^2*(y+r)")));
}

#[test]
fn new_names_avoid_those_of_the_system() {
    let found = checked("t,w,t1\n2\nt^2+t, w^2+w, t1+t*w");
    assert_eq!(found.numerators.ring().variables(), ["t2"]);
    assert!(found.to_string().starts_with("extension: w1^"), "{found}");
}

#[test]
fn number_fields_and_towers() {
    let fields = ["r^2+1", "r^3-2", "s^2-2\nextension: r^2-s"];
    for field in fields {
        for ideal in ["x^2-r*y, y^2-x-r", "(x-r)^2*(x+1), (y^2-r)*y^2", "x^2-r^2, y^2-r^2"] {
            checked(&format!("x,y\n0\nextension: {field}\n{ideal}"));
        }
    }
}

#[test]
fn parameters_in_any_characteristic() {
    for characteristic in [0, 2, 3, 32003] {
        for ideal in ["x^2+a*x+y, x*y-b", "x^2-x, y*(y-a)", "(x-a)^2, (y-b)^3*(y-1)"] {
            checked(&format!("x,y\n{characteristic}\nparameters: a,b\n{ideal}"));
        }
    }
    // No form with constant coefficients separates these points.
    let found = checked("x,y\n2\nparameters: a\nx^2+x, y^2+y");
    assert!(joined(&found.form).contains('a'), "{found}");
    assert_eq!(checked("x\n3\nparameters: a\n(x^3-a^3)*(x^3-x-a)").multiplicities, [1, 3]);
}

#[test]
fn a_representation_specialises_where_nothing_assumed_vanishes() {
    let file = |c: &str, heading: &str| format!("x,y\n0\n{heading}({c}-1)*x*y-2, x^2+y^2-{c}*x");
    let found = checked(&file("a", "parameters: a\n"));
    let assumed = texts(&found.numerators.assumed_nonzero().unwrap());
    let mut allowed = 0;
    for value in (-3..=4).map(|value| format!("({value})")) {
        let special = system(&file(&value, "")).parametrise(&with("")).unwrap();
        let at_value = |text: &str| beside(&special.numerators, &text.replace('a', &value));
        if assumed.iter().any(|text| joined(&at_value(text)) == "0") {
            continue;
        }
        allowed += 1;
        assert_eq!(joined(&found.form), joined(&special.form));
        // Over Q the polynomials are scaled to integers, so the fractions are compared.
        let pairs = found.numerators.texts().zip(special.numerators.texts());
        let [general, own] = [&found, &special].map(|each| joined(&each.minimal_polynomial));
        for (above, own_above) in pairs {
            let difference = format!("({above})*({own})-({own_above})*({general})");
            assert_eq!(joined(&at_value(&difference)), "0", "{value}");
        }
    }
    // There is no solution at a = 1.
    assert!(assumed.contains(&"a-1".into()) && allowed >= 4, "{assumed:?}");
}

#[test]
fn inequations_saturate_the_ideal() {
    for field in ["0", "2", "32003", "0\nextension: r^2+1", "0\nparameters: a"] {
        let list = system(&format!("x,y\n{field}\n(x-y)*x^2*(x^2+x+1), (x-y)*(y-1)^2*y"));
        let others = beside(&list, "x-y, y");
        let ideal = list.saturate(&beside(&list, "(x-y)*y"), &with("")).unwrap();
        let found = checked_against(&list.with_nonzero(&others).unwrap(), &ideal);
        assert_eq!(found.multiplicities, [2, 4]);
    }
}

#[test]
fn classical_systems_modulo_a_prime() {
    for name in ["katsura4", "noon3", "eco6"] {
        let file = benchmark(&format!("commutative/{name}-q")).to_string();
        checked(&file.replacen("\n0\n", "\n1073741827\n", 1));
    }
}

#[test]
fn simple_solutions_over_the_rationals_are_proved_by_substitution() {
    let is_substituted = |file: &str, settings: &str| {
        let run = statistics(settings, |options| drop(system(file).parametrise(options).unwrap()));
        run.to_string().contains("proof by substitution")
    };
    let simple = benchmark("commutative/katsura4-q").to_string();
    assert!(is_substituted(&simple, "certify=true") && !is_substituted(&simple, ""));
    assert!(!is_substituted("x,y\n0\nx^2*(x-1), y^2-x", "certify=true"));
}

/// Lifting starts at the primes 2^31 - 1 and 2^31 - 19, where these solutions merge or leave for infinity.
#[test]
fn unlucky_primes_change_nothing() {
    for n in ["2147483647", "2147483629", "2147483647*2147483629"] {
        for ideal in ["x-y^2, (y-1)*(y-1-N)", "(x-1)*(x-2), y-1-(1+N)*x+x", "(x-1)^2*(x-1-N), y^2"]
        {
            checked(&format!("x,y\n0\n{}", ideal.replace('N', n)));
        }
        checked(&format!("x,y\n0\nx*y-1, (x+y)*(x-1-{n})-x*(x-1)"));
    }
}
