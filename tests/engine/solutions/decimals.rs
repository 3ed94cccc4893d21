//! Real and complex solutions, as decimals with a radius.

use involutive::{Domain, Point};

use super::oracle::{flaw_of_points, held_by, numbers, real_number};
use super::solve;
use crate::support::benchmark;

const SQRT_2: &str = "1.4142135623730950488016887242097";
const FOURTH_ROOT_OF_2: &str = "1.1892071150027210667174999705605";

/// The system over Q has just these solutions, with these multiplicities.
#[track_caller]
fn assert_solutions(variables: &str, equations: &str, expected: &[(&str, usize)]) {
    let file = format!("{variables}\n0\n{equations}");
    let solutions = Vec::from_iter(expected.iter().map(|&(point, m)| (numbers(point), m)));
    let degree = expected.iter().map(|(_, multiplicity)| multiplicity).sum();
    for digits in [1, 15, 60] {
        for domain in [Domain::Complex(digits), Domain::Real(digits)] {
            let found = solve(&file, domain);
            assert_eq!((found.count, found.degree), (expected.len(), degree), "{file}");
            let flaw = flaw_of_points(&found.points, &solutions, domain == Domain::Real(digits));
            assert_eq!(flaw, None, "{domain:?} of {file}");
            let greatest = real_number(&format!("1e-{digits}"));
            assert!(found.points.iter().all(|point| real_number(&point.radius) <= greatest));
        }
    }
}

#[test]
fn simple_points_real_and_complex() {
    let roots_of_unity = [("1, 1", 1), ("-1, 1", 1), ("I, -1", 1), ("-I, -1", 1)];
    assert_solutions("x,y", "x^2-y, y^2-1", &roots_of_unity);
    assert_solutions("x,y,z", "3*x-1, 7*y+2, z-x-y", &[("1/3, -2/7, 1/21", 1)]);
    assert_solutions("x", "x^2-2*x+5", &[("1+2*I", 1), ("1-2*I", 1)]);
}

#[test]
fn a_grid_is_separated_by_no_variable() {
    let values = ["-1", "0", "1"];
    let grid = values.map(|x| values.map(|y| values.map(|z| format!("{x}, {y}, {z}"))));
    let grid = Vec::from_iter(grid.iter().flatten().flatten().map(|point| (&point[..], 1)));
    assert_solutions("x,y,z", "x^3-x, y^3-y, z^3-z", &grid);
}

#[test]
fn multiple_points_on_a_smooth_curve() {
    assert_solutions("x,y", "y-x^2, y", &[("0, 0", 2)]);
    assert_solutions("x,y", "x^2+y^2-1, y-1+x^2/2", &[("0, 1", 4)]);
    let tangents = [("I, -1", 2), ("-I, -1", 2), ("3, 9", 3), ("1/2, 1/4", 1)];
    assert_solutions("x,y", "y-x^2, (y+1)^2*(x-3)^3*(2*x-1)", &tangents);
}

#[test]
fn fat_points_that_lie_on_no_smooth_curve() {
    assert_solutions("x,y", "x^2, x*y, y^2", &[("0, 0", 3)]);
    // The multiplicity at a point of a grid is the product of those of its coordinates.
    let grid = [("0, 0", 6), ("0, -2", 2), ("1, 0", 9), ("1, -2", 3)];
    assert_solutions("x,y", "x^2*(x-1)^3, y^3*(y+2)", &grid);
    assert_solutions("x,y", "(x^2+1)^2, (y-x)^2", &[("I, I", 4), ("-I, -I", 4)]);
    // Two cusps with different tangents meet in 2 * 2 points. At the others, x^5 = 1.
    assert_solutions(
        "x,y",
        "nonzero: x^4+x^3+x^2+x+1\nx^2-y^3, y^2-x^3",
        &[("0,0", 4), ("1,1", 1)],
    );
}

#[test]
fn clusters_raise_the_precision() {
    let close = [("1", 1), ("1+1/10^80", 2), ("1-1/10^200", 1)];
    assert_solutions("x", "(x-1)*(x-1-1/10^80)^2*(x-1+1/10^200)", &close);
    let nearly_real = [("1+I/10^70", 1), ("1-I/10^70", 1), ("1", 1)];
    assert_solutions("x", "((x-1)^2+1/10^140)*(x-1)", &nearly_real);
    // The last variable is far apart at these points, and the first is not.
    assert_solutions("x,y", "y^2-1, x-1-y/10^90", &[("1+1/10^90, 1", 1), ("1-1/10^90, -1", 1)]);
    assert_solutions("x,y", "x^2-1, y-1-x/10^90", &[("1, 1+1/10^90", 1), ("-1, 1-1/10^90", 1)]);
}

/// Near 1/a, the roots of x^n - 2 (a x - 1)^2 are about a^(-n/2 - 1) apart. For an even n it has four real roots.
#[test]
fn mignottes_polynomial() {
    let file = "x\n0\nx^40-2*(1000*x-1)^2";
    let value = |x: num_rational::BigRational| {
        x.pow(40) - real_number("2") * (real_number("1000") * x - real_number("1")).pow(2)
    };
    for domain in [Domain::Real(5), Domain::Complex(5)] {
        let found = solve(file, domain);
        let real = Vec::from_iter(found.points.iter().filter(|point| point.imaginary.is_none()));
        assert_eq!((found.count, real.len()), (40, 4));
        for point in real {
            let [centre, radius] = [&point.coordinates[0], &point.radius].map(|t| real_number(t));
            assert!(value(&centre - &radius) * value(centre + radius) < real_number("0"));
        }
    }
}

#[test]
fn wilkinsons_polynomial() {
    let roots = Vec::from_iter((1..=40).map(|root| root.to_string()));
    let factors = Vec::from_iter(roots.iter().map(|root| format!("(x-{root})")));
    assert_solutions("x", &factors.join("*"), &Vec::from_iter(roots.iter().map(|r| (&r[..], 1))));
}

#[test]
fn huge_and_tiny_coordinates() {
    let far = [("10^400, 1/10^400", 1), ("-1/10^500, -10^500", 1), ("3, 1/3", 1)];
    assert_solutions("x,y", "(x-10^400)*(x+1/10^500)*(x-3), x*y-1", &far);
    assert_solutions("x", "x^2+10^700", &[("10^350*I", 1), ("-10^350*I", 1)]);
}

#[test]
fn a_tiny_coordinate_has_all_its_significant_digits() {
    let found = solve("x,y\n0\n3*10^50*x-1, y-1", Domain::Real(8));
    let digits = found.points[0].coordinates[0].trim_start_matches(['0', '.']);
    assert!(digits.len() >= 8 && digits.bytes().all(|digit| digit == b'3'), "{found}");
}

#[test]
fn only_an_exact_zero_is_printed_as_zero() {
    let found = solve("x,y,z\n0\nz^2-2, x*(z-1), y-z^2+2-1/10^100", Domain::Real(5));
    assert_eq!(found.points.len(), 2);
    for point in &found.points {
        assert_eq!(point.coordinates[0], "0");
        assert_eq!(real_number(&point.coordinates[1]), real_number("1/10^100"));
    }
    // Here the coordinate is zero at some of the roots only.
    let found = solve("x,y\n0\n(y^2-2)*(y^2-3), x-y^2+2", Domain::Real(3));
    let first = Vec::from_iter(found.points.iter().map(|point| &point.coordinates[0]));
    assert_eq!(first, ["0", "0", "1.000", "1.000"]);
}

#[test]
fn thousands_of_digits() {
    let found = solve("x,y\n0\nx^2-2, y^3-x*y^3-1", Domain::Real(3000));
    assert_eq!((found.count, found.points.len()), (6, 2));
    let point = &found.points[1];
    let [x, radius] = [&point.coordinates[0], &point.radius].map(|text| real_number(text));
    assert!(radius <= real_number("1e-3000"));
    assert!((&x - &radius).pow(2) < real_number("2") && real_number("2") < (x + &radius).pow(2));
    // As y^3 = -1 - x, the negative y is a root of (y^3 + 1)^2 - 2, which falls there.
    let y = real_number(&point.coordinates[1]);
    let value = |y: num_rational::BigRational| (y.pow(3) + real_number("1")).pow(2);
    assert!(value(&y - &radius) > real_number("2") && real_number("2") > value(y + radius));
}

/// The counts of real solutions are msolve's.
#[test]
fn classical_systems_have_their_known_numbers_of_solutions() {
    for (name, count, real) in [("katsura4", 8, 6), ("cyclic5", 70, 10), ("eco6", 16, 4)] {
        let file = benchmark(&format!("commutative/{name}-q")).to_string();
        let [all, only_real] = [Domain::Complex(10), Domain::Real(10)].map(|d| solve(&file, d));
        assert_eq!([all.count, all.degree, all.points.len()], [count; 3], "{name}");
        assert_eq!(only_real.points.len(), real, "{name}");
        assert_eq!(all.points.iter().filter(|point| point.imaginary.is_none()).count(), real);
    }
}

#[test]
fn inequations_remove_points_and_whole_curves() {
    assert_solutions("x,y", "nonzero: x, y-1\nx^2*(x-2)^3, y^2-1", &[("2, -1", 3)]);
    assert_solutions("x,y", "nonzero: x-y\n(x-y)*(x-1), (x-y)*(y-2)^2", &[("1, 2", 2)]);
    assert_solutions("x,y", "nonzero: 5\nx-1, y", &[("1, 0", 1)]);
    assert_solutions("x,y", "nonzero: x*y\nx^2-1, y^2", &[]);
    assert_solutions("x,y", "nonzero: 0\nx-y", &[]);
}

#[test]
fn a_system_without_solutions_says_so() {
    assert_solutions("x,y", "x*y-1, x", &[]);
    assert_eq!(solve("x\n0\n1", Domain::Complex(5)).to_string(), "# no solutions\n");
    assert_eq!(solve("x\n7\nx, x+1", Domain::Rational).to_string(), "# no solutions\n");
}

/// The points over a number field are just these, each with the values of the roots that generate the field.
#[track_caller]
fn assert_embedded(file: &str, domain: Domain, expected: &[[&str; 2]]) {
    let found = solve(file, domain);
    let holds = |point: &Point, text: &str| held_by(point, &[numbers(text)]) == [0];
    assert_eq!(found.points.len(), expected.len(), "{found}");
    for [embedding, coordinates] in expected {
        let is_it = |point: &&Point| {
            holds(point, coordinates) && holds(point.embedding.as_ref().unwrap(), embedding)
        };
        let matches = Vec::from_iter(found.points.iter().filter(is_it));
        assert_eq!(matches.len(), 1, "{coordinates} at {embedding} in\n{found}");
        assert_eq!(matches[0].imaginary.is_some(), coordinates.contains('I'), "{found}");
    }
}

#[test]
fn a_number_field_is_solved_under_each_embedding() {
    let file = "x\n0\nextension: r^2-2\nx^2-r";
    let (a, b) = (SQRT_2, FOURTH_ROOT_OF_2);
    let [minus_a, minus_b, up, down] =
        [format!("-{a}"), format!("-{b}"), format!("{b}*I"), format!("-{b}*I")];
    let all = [[a, b], [a, &minus_b], [&minus_a, &up], [&minus_a, &down]];
    assert_embedded(file, Domain::Complex(15), &all);
    assert_embedded(file, Domain::Real(15), &all[..2]);
    let found = solve("x,y\n0\nextension: r^3-2\n(x-r)^2*(x+1), y^2", Domain::Complex(5));
    assert_eq!((found.count, found.degree, found.points.len()), (2, 6, 6));
}

#[test]
fn a_point_can_be_real_under_a_complex_embedding() {
    let file = "x\n0\nextension: i^2+1\n(x-1)*(x-2*i)*(x-3-i/10^40)";
    let real = [["I", "1"], ["-I", "1"]];
    let others = [["I", "2*I"], ["-I", "-2*I"], ["I", "3+I/10^40"], ["-I", "3-I/10^40"]];
    assert_embedded(file, Domain::Real(5), &real);
    assert_embedded(file, Domain::Complex(5), &[&real[..], &others].concat());
}

#[test]
fn embeddings_that_nearly_coincide_are_told_apart() {
    let file = "x\n0\nextension: (r-1)^2+1/10^40\nx-10^20*(r-1)";
    assert_embedded(file, Domain::Complex(3), &[["1+I/10^20", "I"], ["1-I/10^20", "-I"]]);
    let points = solve(file, Domain::Complex(3)).points;
    assert!(points.iter().all(|point| point.embedding.as_ref().unwrap().imaginary.is_some()));
}

#[test]
fn a_number_just_below_a_power_of_ten_keeps_its_significant_digits() {
    let found = solve("x\n0\nx-0.0999999999", Domain::Real(15));
    assert_eq!(found.points[0].coordinates, ["0.0999999999000000"]);
}

#[test]
fn a_tower_has_an_embedding_for_each_choice_of_its_roots() {
    let tower = "x\n0\nextension: r^2-2\nextension: s^2-r";
    let (a, b) = (SQRT_2, FOURTH_ROOT_OF_2);
    let roots =
        [format!("{a},{b}"), format!("{a},-{b}"), format!("-{a},{b}*I"), format!("-{a},-{b}*I")];
    let [minus_a, minus_b] = [a, b].map(|value| format!("-{value}"));
    let squares = [[&roots[0], a], [&roots[1], a], [&roots[2], &minus_a], [&roots[3], &minus_a]];
    assert_embedded(&format!("{tower}\nx-s^2"), Domain::Real(15), &squares);
    let last_root = [[&roots[0], b], [&roots[1], &minus_b]];
    assert_embedded(&format!("{tower}\nx-s"), Domain::Real(15), &last_root);
}
