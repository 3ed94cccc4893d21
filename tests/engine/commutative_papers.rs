//! The examples of Evans's chapters 2 and 4, of Gerdt, and of Hausdorf and Seiler.

use involutive::AlgebraKind::{Commutative, Differential};
use involutive::{Error, Polynomials};

use crate::support::*;

fn table(list: &Polynomials, division: &str) -> Vec<String> {
    named(
        list,
        list.division_record(&with(&format!("division={division}")))
            .unwrap()
            .multiplicative_variables(),
    )
}

#[test]
fn evans_2_5_9_suggests_a_variable_order() {
    let f = ideal("x,y,z", "lex", "y^2z^2+x^2y, x^2y^4z+x*y^2z+y^3, y^7+x^3z");
    assert_eq!(f.suggested_variable_order(), [2, 0, 1]);
}

#[test]
fn evans_4_1_16_three_divisions() {
    let u = ideal("x,y,z", "grlex", "x^5y^2z, x^4y*z^2, x^2y^2z, x*y*z^3, x*z^3, y^2z, z");
    assert_eq!(table(&u, "thomas"), ["xy", "", "y", "z", "z", "y", ""]);
    assert_eq!(table(&u, "pommaret"), ["x", "x", "x", "x", "x", "xy", "xyz"]);
    assert_eq!(table(&u, "janet"), ["xy", "xy", "y", "xyz", "xz", "y", "x"]);
}

#[test]
fn evans_4_1_18_has_one_path_of_reduction() {
    let p = ideal("x,y", "grlex", "x^2-2x*y+3, 2x*y+y^2+5, 5/4y^3-5/2x+37/4y, -5x*y^2-5x+6y");
    let record = p.division_record(&with("division=pommaret")).unwrap();
    let reduction = record.reduce(&beside(&p, "x^2y+y^3+8y"), &with("")).unwrap();
    assert!(is_zero(&reduction.remainder));
    assert_eq!(reduction.reducers, [1, 3, 2]);
}

#[test]
fn evans_4_4_11_janet_basis() {
    let f = ideal("x,y", "grlex", "x^2-2x*y+3, 2x*y+y^2+5");
    let expected = beside(&f, "2x*y+y^2+5, x^2+y^2+8, 5/4y^3-5/2x+37/4y, 2x*y^2+2x-12/5y");
    assert_eq!(
        texts(basis(&f, "division=janet strategy=textbook").polynomials()),
        texts(&expected)
    );
    assert_eq!(up_to_scalars(basis(&f, "division=janet").polynomials()), up_to_scalars(&expected));
}

#[test]
fn evans_4_5_10_stays_involutive_when_dehomogenised() {
    let f = ideal("y,x1,x2", "invlex", "2x1*x2+x1^2+5, x2^2+x1+8").homogenise("y").unwrap();
    assert_proportional(&f, "2x1*x2+x1^2+5y^2, x2^2+y*x1+8y^2");
    let g = basis(&f, "division=janet strategy=textbook");
    assert_proportional(
        g.polynomials(),
        "x2^2+y*x1+8y^2, 2x1*x2+x1^2+5y^2, 10y^2x2-x1^3-4y*x1^2-37y^2x1, x1^4+4y*x1^3+42y^2x1^2+25y^4",
    );
    let (d, completed) = g.polynomials().dehomogenised_basis("y", &with("division=janet")).unwrap();
    assert!(!completed);
    assert_proportional(
        d.polynomials(),
        "x2^2+x1+8, 2x1*x2+x1^2+5, 10x2-x1^3-4x1^2-37x1, x1^4+4x1^3+42x1^2+25",
    );
}

#[test]
fn evans_4_5_11_must_be_completed_when_dehomogenised() {
    let f = ideal("y,x1,x2", "invlex", "x2^2+2x1*x2+5, x2+x1^2+8").homogenise("y").unwrap();
    let g = basis(&f, "division=janet strategy=textbook");
    assert_proportional(
        g.polynomials(),
        "x2^2+2x1*x2+5y^2, x1^2x2+2x1^3-8y*x1^2+16y^2x1-69y^3, y*x1*x2+x1^3+8y^2x1, y*x2+x1^2+8y^2,
         x1^4-2y*x1^3+16y^2x1^2-16y^3x1+69y^4",
    );
    let (d, completed) = g.polynomials().dehomogenised_basis("y", &with("division=janet")).unwrap();
    assert!(completed);
    assert_proportional(d.polynomials(), "x2+x1^2+8, x1^4-2x1^3+16x1^2-16x1+69");
}

#[test]
fn evans_6_1_8_walk() {
    let f = ideal("x,y,z", "lex", "x*y-z, y*z+2x+z");
    let walked = f.groebner_walk(&f.ring().ordered_by("deglex").unwrap(), &with("")).unwrap();
    assert_proportional(&walked, "2x+y*z+z, y^2z+y*z+2z");
}

const GERDT: &str = "x^2y, x*z, y^2, y*z, z^3";

#[test]
fn gerdt_3_11_eight_divisions() {
    let u = ideal("x,y,z", "grevlex", GERDT);
    for (division, expected) in [
        ("thomas", ["x", "", "y", "", "z"]),
        ("gerdt-janet", ["xyz", "yz", "yz", "z", "z"]),
        ("gerdt-pommaret", ["yz", "z", "yz", "z", "z"]),
        ("division-i", ["x", "x", "y", "", "z"]),
        ("division-ii", ["x", "xz", "y", "yz", "z"]),
        ("induced-lex", ["x", "x", "xy", "xy", "xyz"]),
        ("induced-grlex", ["x", "xz", "xy", "xyz", "z"]),
        ("induced-grevlex", ["x", "xz", "y", "xyz", "z"]),
    ] {
        assert_eq!(table(&u, division), expected, "{division}");
    }
}

#[test]
fn gerdt_4_4_completions() {
    let u = ideal("x,y,z", "grevlex", GERDT);
    for strategy in ["matrix", "gerdt"] {
        let complete = |division| {
            basis(&u, &format!("division={division} strategy={strategy}")).polynomials().clone()
        };
        assert_eq!([complete("thomas").len(), complete("division-i").len()], [29, 26]);
        for (division, added) in [
            ("gerdt-janet", "x^2z, x*y^2, x*y*z"),
            ("division-ii", "x^2y^2, x*y^2, x*y*z"),
            ("induced-lex", "x*z^2, y*z^2"),
            ("induced-grlex", ""),
            ("induced-grevlex", "x*y^2"),
        ] {
            assert_proportional(&complete(division), &format!("{GERDT}, {added}"));
        }
        let infinite =
            u.involutive_basis(&with(&format!("division=gerdt-pommaret strategy={strategy}")));
        assert!(
            matches!(infinite, Err(Error::Infinite(message)) if message.contains("GerdtJanet basis is finite"))
        );
    }
}

#[test]
fn a_janet_like_basis_skips_the_powers_between() {
    let u = ideal("x,y", "grevlex", "x^1000, y^1000");
    assert_eq!(basis(&u, "").polynomials().len(), 1001);
    assert_eq!(
        basis(&u, "division=janet-like").nonmultiplicative_powers(),
        [vec![(0, 1000)], vec![]]
    );
}

#[test]
fn hausdorf_seiler_operators() {
    let f = read(Differential, "grevlex", "z,y,x,dz,dy,dx\n0\ndz^2+y*dx^2, dy^2");
    for strategy in ["matrix", "gerdt", "textbook"] {
        assert_eq!(
            basis(&f, &format!("division=gerdt-pommaret strategy={strategy}")).polynomials().len(),
            7
        );
    }
    let record = basis(&f, "division=gerdt-pommaret");
    assert_eq!(record.standard_monomials(&with("")).unwrap().len(), 12);
    assert_eq!(
        record.hilbert_series(&with("")).unwrap().reduced_numerator,
        [1, 3, 4, 3, 1].map(Into::into)
    );
    // The paper's, with the opposite sign.
    let syzygies = record.syzygies(&with("")).unwrap();
    let expected =
        "[dz,0,0,-1,0,0,0], [0,0,dz,0,0,-1,0], [-dx^2,0,dy,0,0,0,0], [y*dx^2,-dy^2,2,dz,0,0,0],
        [0,0,0,0,dz,0,-1], [0,0,-dx^2,0,dy,0,0], [0,-dx^2dy,y*dx^2,0,1,dz,0], [0,0,0,-dx^2,0,dy,0],
        [0,-dx^4,0,0,y*dx^2,0,dz], [0,0,0,0,0,-dx^2,dy]";
    assert_eq!(texts(&syzygies), texts(&beside(&syzygies, expected)));
    assert!(is_zero(&record.polynomials().combine(&syzygies, &with("")).unwrap()));
}

#[test]
fn hausdorf_seiler_module() {
    let f = read(Commutative, "pot-grevlex", "x,y,z\n0\n[x^2, x^2z], [y*z, x^2]");
    let record = basis(&f, "division=janet");
    assert_proportional(
        record.polynomials(),
        "[y*z,x^2], [x^2,x^2z], [x^2z,x^2z^2], [0,x^2y*z^2-x^4]",
    );
    let series = record.hilbert_series(&with("")).unwrap().to_string();
    assert!(
        series.contains("series: (2+2*t+t^4)/(1-t)^2\n") && series.contains("polynomial: 5*t-1\n"),
        "{series}"
    );
    // The paper prints 4, but the function is 2, 6, 10, 14, 19, ..., which is 5x-1 from 3 on.
    assert!(
        series.contains("function: 2, 6, 10, 14, 19,") && series.contains("regularity: 3\n"),
        "{series}"
    );
    assert_eq!(record.syzygies(&with("")).unwrap().len(), 2);
}

/// The sizes of Singular's `janet` and `std`.
#[test]
fn benchmark_systems_have_their_known_sizes() {
    for (name, reduced, janet) in [
        ("reimer4-q", 17, 19),
        ("eco6-q", 18, 23),
        ("cyclic5-q", 20, 23),
        ("katsura6-q", 22, 23),
        ("cyclic7-p31", 209, 210),
        ("katsura9-p31", 143, 151),
    ] {
        let f = benchmark(&format!("commutative/{name}"));
        assert_eq!(
            (groebner(&f, "").len(), basis(&f, "").polynomials().len()),
            (reduced, janet),
            "{name}"
        );
    }
}
