//! Intersections, quotients and saturations, and the inputs that are far from their grevlex basis.

use crate::support::*;

#[test]
fn saturating_a_lattice_basis_gives_the_toric_ideal() {
    // The twisted cubic has the 2 by 2 minors of its Hankel matrix as equations.
    let lattice = ideal("a,b,c,d", "grevlex", "a*c-b^2, b*d-c^2");
    let product = ideal("a,b,c,d", "grevlex", "a*b*c*d");
    let cubic = lattice.saturate(&product, &with("")).unwrap();
    assert_proportional(&cubic, "a*c-b^2, b*d-c^2, a*d-b*c");
    // The curve (t^3, t^4, t^5) is not homogeneous, and no complete intersection.
    let lattice = ideal("x,y,z", "grevlex", "y^2-x*z, x^3-y*z");
    let curve = lattice.saturate(&ideal("x,y,z", "grevlex", "x*y*z"), &with("")).unwrap();
    assert_proportional(&curve, "y^2-x*z, x^3-y*z, x^2*y-z^2");
}

#[test]
fn principal_ideals_follow_their_factors() {
    for order in ["grevlex", "lex"] {
        let of = |text| ideal("x,y", order, text);
        let first = of("(x+y+1)^3*(x-y)");
        let second = of("(x+y+1)*y");
        assert_proportional(&first.colon(&second, &with("")).unwrap(), "(x+y+1)^2*(x-y)");
        assert_proportional(&first.saturate(&second, &with("")).unwrap(), "x-y");
        assert_proportional(&first.intersect(&second, &with("")).unwrap(), "(x+y+1)^3*(x-y)*y");
    }
}

#[test]
fn the_zero_ideal_and_the_whole_ring_are_no_exceptions() {
    let [zero, one, line] = ["0", "1", "x"].map(|text| ideal("x,y", "grevlex", text));
    let options = &with("");
    assert_eq!(texts(&line.colon(&zero, options).unwrap()), ["1"]);
    assert_eq!(texts(&line.saturate(&zero, options).unwrap()), ["1"]);
    assert_eq!(texts(&line.saturate(&one, options).unwrap()), ["x"]);
    assert_eq!(texts(&line.intersect(&one, options).unwrap()), ["x"]);
    assert!(line.intersect(&zero, options).unwrap().is_empty());
    assert!(zero.colon(&line, options).unwrap().is_empty());
}

#[test]
fn only_commutative_ideals_of_one_ring_are_taken() {
    let words = free("x,y", "deglex", "x*y");
    assert_refused(words.colon(&words, &with("")), "commutative rings");
    let [a, b] = ["x,y", "x,z"].map(|variables| ideal(variables, "grevlex", "x"));
    assert_refused(a.intersect(&b, &with("")), "different rings");
}

#[test]
fn a_triangular_system_is_its_own_lex_basis() {
    // The leading monomials are coprime. The quotient has the dimension 10^6, and grevlex is far off.
    let triangular = "t^1000000-t-1, c-t^999-t^5-1, b-t^99999-t^77-2, a-t^31337-t^4242-3";
    let basis = ideal("a,b,c,t", "lex", triangular).groebner_basis(&with("")).unwrap();
    assert_proportional(&basis, triangular);
}
