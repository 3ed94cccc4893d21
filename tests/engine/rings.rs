//! Rings with degrees and with relations, on examples whose answers are known.

use involutive::AlgebraKind::{Commutative, Free, Weyl};
use involutive::{Domain, Polynomials};
use num_bigint::BigInt;

use crate::support::*;

/// The curve (t^3, t^4, t^5).
const CURVE: &str = "degrees: 3,4,5\ny^2-x*z, x^3-y*z, z^2-x^2*y";

fn hilbert_function(list: &Polynomials, count: u64) -> Vec<BigInt> {
    let series = basis(list, "").graded_series(&with("")).unwrap();
    (0..count).map(|degree| series.value(degree)).collect()
}

fn betti_numbers(list: &Polynomials, length: usize) -> Vec<usize> {
    list.partial_betti_table(length, &with("")).unwrap().totals()
}

#[test]
fn a_monomial_curve_counts_by_its_semigroup() {
    for order in ["grevlex", "lex", "wp(3,4,5)", "weights(3,4,5)"] {
        let curve = ideal("x,y,z", order, CURVE);
        assert_eq!(hilbert_function(&curve, 8), [1, 0, 0, 1, 1, 1, 1, 1].map(BigInt::from));
        // By Herzog's theorem the ideal has the minors of the matrix with the rows x, y, z and y, z, x^2.
        let table = curve.betti_table(&with("")).unwrap();
        assert_eq!(table.steps[1..], [[(8, 1), (9, 1), (10, 1)].into(), [(13, 1), (14, 1)].into()]);
        let maps = curve.resolution(&with("")).unwrap();
        assert_eq!(Vec::from_iter(maps.iter().map(Polynomials::len)), [3, 2]);
        assert!(is_zero(&maps[0].combine(&maps[1], &with("")).unwrap()));
        let invariants = curve.invariants(&with("")).unwrap();
        assert_eq!((invariants.dimension, invariants.depth, invariants.regularity), (1, 1, 12));
        let low = groebner(&curve, "max-degree=8");
        assert!(low.is_truncated());
        assert_proportional(&low, "y^2-x*z");
        assert_eq!(basis(&curve, "").standard_monomials(&with("max-degree=9")).unwrap().len(), 8);
    }
}

#[test]
fn the_cohomology_of_a_grassmannian_has_a_gaussian_binomial_as_its_series() {
    let planes = ideal("a,b", "grevlex", "degrees: 1,2\na^3-2*a*b, a^4-3*a^2*b+b^2");
    assert_eq!(hilbert_function(&planes, 6), [1, 1, 2, 1, 1, 0].map(BigInt::from));
    let record = basis(&planes, "");
    assert_eq!(record.quotient_dimension(&with("")).unwrap(), Some(6_u32.into()));
    assert_refused(record.hilbert_series(&with("")), "ask for the graded series");
}

#[test]
fn homogenising_fills_up_to_the_degree() {
    let list = ideal("x,y", "grevlex", "degrees: 2,3\nrelations: x^3-y\nx-y+1");
    let homogeneous = list.homogenise("h").unwrap();
    assert_eq!(
        homogeneous.to_string(),
        "x,y,h\n0\ndegrees: 2,3,1\nrelations: -y*h^3+x^3\nh^3+x*h-y\n"
    );
    assert_eq!(homogeneous.dehomogenise("h").unwrap().to_string(), list.to_string());
    assert_refused(list.homogenise("x"), "no multiple of the degree");
}

#[test]
fn letters_have_degrees_too() {
    let file = b"a,b\n0\ndegrees: 1,2\na*b-b*a";
    let list = Polynomials::read(file, Free, None, &with("")).unwrap();
    // The quotient is a polynomial ring, with the series 1/((1-t)*(1-t^2)).
    let record = groebner(&list, "").groebner_record(&with("")).unwrap();
    let series = record.word_series(&with("")).unwrap();
    assert_eq!(series.denominator, [1, -1, -1, 1].map(BigInt::from));
    assert_eq!(&free("a,b", "grlex", "a").ring().with_degrees(&[1, 2]).unwrap(), list.ring());
    assert_logs_add_up(&list, &beside(&list, "a*b*b-b*b*a"));
    assert_refused(list.ring().ordered_by("grlex"), "use the ordering degrees(1,2)");
}

#[test]
fn what_cannot_heed_the_degrees_says_so() {
    let refused = |heading: &str| try_read(Commutative, "lex", &format!("x,y\n0\n{heading}\nx"));
    assert_refused(refused("degrees: 1"), "1 degrees for 2 variables");
    assert_refused(refused("degrees: 1,0"), "a positive integer");
    assert_refused(refused("degrees: 1,-2"), "a positive integer");
    assert_refused(refused("degrees: 1,70000"), "from 1 to 65535");
    assert_refused(refused("degrees: 1,2\ndegrees: 1,2"), "given twice");
    assert_refused(try_read(Weyl, "lex", "x,d\n0\ndegrees: 1,2\nx"), "not for the Weyl algebra");
    let curve = ideal("x,y,z", "grevlex", CURVE);
    assert_refused(curve.trace(&with("max-degree=9")), "cannot count its degree bound");
    assert_refused(
        curve.involutive_basis(&with("max-degree=9 strategy=gerdt")),
        "only the strategies",
    );
    let ungraded = ideal("x,y", "grevlex", "degrees: 2,3\nx-y");
    assert_refused(ungraded.betti_table(&with("")), "not homogeneous for the degrees");
    let by_weights = ideal("x,y", "weights(4,6)", "x^3-y^2");
    assert_refused(by_weights.betti_table(&with("")), "degrees: 4,6");
    assert_refused(by_weights.invariants(&with("")), "degrees: 4,6");
}

#[test]
fn the_field_has_the_known_poincare_series() {
    for characteristic in [0, 2] {
        let over = |relations: &str| {
            let file = format!("x,y,z\n{characteristic}\nrelations: {relations}\nx,y,z");
            betti_numbers(&read(Commutative, "grevlex", &file), 4)
        };
        // Tate's series for c equations that are a regular sequence is (1+t)^3 / (1-t^2)^c.
        assert_eq!(over("x^3+y^3+z^3"), [1, 3, 4, 4, 4]);
        assert_eq!(over("x^2, y^2, z^3"), [1, 3, 6, 10, 15]);
        // If the square of the maximal ideal is zero, the series is 1 / (1-3t).
        assert_eq!(over("x^2, y^2, z^2, x*y, x*z, y*z"), [1, 3, 9, 27, 81]);
        assert_eq!(over("x-y"), [1, 2, 1]);
        assert_eq!(over("0"), [1, 3, 3, 1]);
        assert_eq!(over("1"), [0; 0]);
    }
}

#[test]
fn superfluous_generators_and_unit_vectors_do_not_count() {
    // The quotient is the field over the cross x*y = 0, in a presentation that is far from minimal.
    let module = ideal("x,y", "lex", "relations: x*y\n[x,2], [y,0], [0,1], [x*y,0], [x+y,0]");
    assert_eq!(betti_numbers(&module, 3), [1, 2, 2, 2]);
    assert_eq!(betti_numbers(&ideal("x,y", "lex", "relations: x*y\n[1,x], [0,1]"), 3), [0; 0]);
    assert_eq!(betti_numbers(&module, 0), [1]);
    assert_refused(module.betti_table(&with("")), "give its length");
}

#[test]
fn a_point_on_a_circle_has_a_periodic_resolution() {
    let point = ideal("x,y", "grevlex", "relations: x^2+y^2-1\nx, y-1");
    let maps = point.partial_resolution(4, &with("")).unwrap();
    assert_eq!(maps.len(), 4);
    for pair in maps.windows(2) {
        let kernel = pair[0].syzygies(&with("")).unwrap();
        assert_eq!(texts(&groebner(&kernel, "")), texts(&groebner(&pair[1], "")));
    }
    assert_refused(point.partial_betti_table(4, &with("")), "not homogeneous");
}

#[test]
fn results_over_a_quotient_ring_read_back() {
    let list = ideal("x,y", "grevlex", "relations: x^2-y, y^2-1\nx*y-1");
    // Of the four points of the ring, only (1, 1) has x*y = 1.
    assert_eq!(list.solve(Domain::Rational, &with("")).unwrap().degree, 1);
    let again = |list: &Polynomials| read(Commutative, "grevlex", &list.to_string());
    let reduced = again(&groebner(&list, ""));
    assert_eq!(texts(&reduced), ["y-1", "x-1"]);
    assert!(reduced.is_groebner_basis(&with("")).unwrap());
    assert!(!list.is_groebner_basis(&with("")).unwrap());
    let record = again(basis(&list, "").polynomials()).division_record(&with("")).unwrap();
    assert!(record.is_locally_involutive(&with("")).unwrap());
    assert_refused(record.syzygies(&with("")), "the ring has relations");
    assert_logs_add_up(&list, &beside(&list, "x-1"));

    assert_refused(try_read(Commutative, "lex", "x\n0\nrelations:\nx"), "on its own line");

    let as_it_stands = ideal("x,y", "grevlex", "relations: x^2-y\nx^2+1");
    let once = as_it_stands.division_record(&with("")).unwrap();
    let twice = again(once.polynomials()).division_record(&with("")).unwrap();
    assert_eq!(texts(twice.polynomials()), ["x^2+1", "x^2-y"]);
}

#[test]
fn a_checkpoint_belongs_to_its_degrees_and_relations() {
    let folder = tempfile::tempdir().unwrap();
    let mut options = with("");
    options.checkpoint = Some(folder.path().join("run"));
    let resolve = |headings: &str| {
        ideal("x,y", "grevlex", &format!("{headings}\nx, y")).partial_betti_table(3, &options)
    };
    for _ in 0..2 {
        assert_eq!(resolve("degrees: 2,3\nrelations: x^3-y^2").unwrap().totals(), [1, 2, 2, 2]);
    }
    assert_refused(resolve("degrees: 4,6\nrelations: x^3-y^2"), "another problem");
    assert_refused(resolve("degrees: 2,3\nrelations: x^3+y^2"), "another problem");
}
