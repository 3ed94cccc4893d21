//! The solutions whose coordinates lie in the field.

use involutive::Domain;

use super::oracle::joined;
use super::{GF4, GF256, P64, P255, solve, system};
use crate::support::beside;

/// The system has this `count` of solutions over the closure, and just the `expected` ones in its field.
#[track_caller]
fn assert_points(file: &str, count: usize, expected: &[(&str, usize)]) {
    let (list, found) = (system(file), solve(file, Domain::Rational));
    assert!(found.points.iter().all(|point| point.radius == "0" && point.imaginary.is_none()));
    let mut points =
        Vec::from_iter(found.points.iter().map(|p| (p.coordinates.join(","), p.multiplicity)));
    let mut expected =
        Vec::from_iter(expected.iter().map(|&(p, m)| (joined(&beside(&list, p)), m)));
    points.sort();
    expected.sort();
    assert_eq!((found.count, points), (count, expected), "{file}");
}

#[test]
fn rational_points_among_irrational_ones() {
    assert_points("x,y\n0\n(3*x-2)^2*(x^2-2)*x, y^2-x-1/3", 8, &[("2/3, 1", 2), ("2/3, -1", 2)]);
    assert_points("x\n0\n(7^90*x+5^100)*(x^3-2)*x^2", 5, &[("-5^100/7^90", 1), ("0", 2)]);
    // Modulo a prime near a power of 2, the second root looks like a far shorter fraction.
    assert_points("x\n0\n(x+5)*(2^60*x+5*2^60-1)", 2, &[("-5", 1), ("1/2^60-5", 1)]);
    // This polynomial has a root modulo every prime, and none in Q.
    assert_points("x\n0\n(x^2-2)*(x^2-17)*(x^2-34)", 6, &[]);
}

#[test]
fn the_field_of_two_elements_needs_no_field_equations() {
    assert_points("x,y\n2\nx*y+1, y^3+1", 3, &[("1, 1", 1)]);
    assert_points("x,y\n2\nx^2+x+1, y^3+y+1", 6, &[]);
}

#[test]
fn more_points_than_the_field_has_elements() {
    let plane = [("0, 0", 1), ("0, 1", 1), ("1, 0", 1), ("1, 1", 1)];
    assert_points("x,y\n2\nx^2+x, y^2+y", 4, &plane);
    assert_points("x,y\n2\nx^4+x, y^8+y", 32, &plane);
    // The Hermitian curve over GF(4) has eight affine points.
    let curve = ["0,0", "0,1", "1,r", "1,r+1", "r,r", "r,r+1", "r+1,r", "r+1,r+1"];
    assert_points(&format!("x,y\n{GF4}\ny^2+y+x^3, x^4+x"), 8, &curve.map(|point| (point, 1)));
}

#[test]
fn multiplicities_that_the_characteristic_divides() {
    assert_points("x\n3\nx^9*(x-1)^3*(x+1)^7*(x^2+1)^6", 5, &[("0", 9), ("1", 3), ("-1", 7)]);
    let grid = [("0, 0", 4), ("0, 1", 8), ("1, 0", 6), ("1, 1", 12)];
    assert_points("x,y\n2\nx^2*(x+1)^3, y^2*(y+1)^4", 4, &grid);
    assert_points(&format!("x,y\n{GF4}\nx^2+r, y^4+x"), 1, &[("r^2, r^2", 8)]);
}

/// FIPS 197 gives the product {57} {83} = {c1}.
#[test]
fn the_field_of_aes() {
    let (a, b, product) = ("r^6+r^4+r^2+r+1", "r^7+r+1", "r^7+r^6+1");
    let file = format!("x,y\n{GF256}\nx*y+{product}, x+y+{a}+{b}");
    assert_points(&file, 2, &[(&format!("{a}, {b}"), 1), (&format!("{b}, {a}"), 1)]);
}

#[test]
fn no_form_over_the_field_of_aes_separates_more_than_256_points() {
    // The roots of unity of these orders lie in the field, and r + 1 generates its group.
    let pairs = (0..17).flat_map(|i| (0..17).map(move |j| (15 * i, 15 * j)));
    let points = Vec::from_iter(pairs.map(|(i, j)| format!("(r+1)^{i}, (r+1)^{j}")));
    let points = Vec::from_iter(points.iter().map(|point| (&point[..], 1)));
    assert_points(&format!("x,y\n{GF256}\nx^17+1, y^17+1"), 289, &points);
}

/// Both primes are 5 modulo 8, so that 2 is no square.
#[test]
fn primes_of_64_and_255_bits() {
    for prime in [P64, P255] {
        let file = format!("x,y\n{prime}\n(x-3^200)^2*(x^2-2)*(x+1/7), y^2-x^2");
        let expected =
            [("3^200, 3^200", 2), ("3^200, -3^200", 2), ("-1/7, 1/7", 1), ("-1/7, -1/7", 1)];
        assert_points(&file, 8, &expected);
    }
}

/// RFC 7748 gives the base point of Curve25519.
#[test]
fn the_base_point_of_curve25519() {
    let v = "14781619447589544791020593568409986887264606134616475288964881837755586237401";
    let file = format!("u,v\n{P255}\nv^2-u^3-486662*u^2-u, u-9");
    assert_points(&file, 2, &[(&format!("9, {v}"), 1), (&format!("9, -{v}"), 1)]);
}

#[test]
fn inequations_in_a_finite_field() {
    let file = "x,y\n3\nnonzero: x, y,\n x-y\nx^3-x, y^3-y";
    assert_points(file, 2, &[("1, 2", 1), ("2, 1", 1)]);
    assert_eq!(system(&system(file).to_string()).to_string().matches("nonzero:").count(), 3);
}
