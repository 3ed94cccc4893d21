//! Questions with a finite answer about ideals whose basis is infinite, and answers under a bound.

use involutive::AlgebraKind::{Commutative, Free};

use crate::support::*;

#[test]
fn homogeneous_generators_are_completed_only_to_the_degree_of_the_query() {
    let braid = free("u,v", "grlex", "u*v*u-v*u*v");
    // The second is a consequence that needs one overlap. In the third, u^2 and v^2 differ.
    let queries = beside(&braid, "v*(u*v*u-v*u*v)*u, u*v^2*u*v-v*u*v^2*u, u*v*u-v*u*v+u^2-v^2");
    for settings in ["", "certify=true", "strategy=gerdt", "max-degree=5"] {
        let options = with(&format!("timeout=60 {settings}"));
        let found = braid.membership(&queries, &options).unwrap();
        for forms in [braid.normal_forms(&queries, &options).unwrap(), found.remainders] {
            assert_eq!(texts(&forms), ["0", "0", "u^2-v^2"], "{settings}");
            assert!(!forms.is_truncated(), "{settings}");
        }
    }
    assert!(braid.normal_forms(&queries, &with("max-degree=4")).unwrap().is_truncated());
}

#[test]
fn other_ideals_of_words_are_completed_until_the_query_is_zero() {
    for characteristic in [0, 7] {
        let f = read(Free, "grlex", &format!("u,v,w\n{characteristic}\nu*v*u-v*u*v, w^2-1"));
        let members = beside(&f, "u*v^2*u*v*w^2-v*u*v^2*u, w^4-1");
        let forms = f.normal_forms(&members, &with("timeout=60")).unwrap();
        assert!(is_zero(&forms) && !forms.is_truncated());
        assert_logs_add_up(&f, &members);
        let undecided = f.normal_forms(&beside(&f, "w^3"), &with("max-degree=8")).unwrap();
        assert!(undecided.is_truncated());
    }
}

#[test]
fn a_member_above_the_bound_is_not_called_a_nonmember() {
    let f = ideal("x,y,z", "grevlex", "x*z, x*y+z^2");
    let cube = beside(&f, "z^3");
    let found = f.membership(&cube, &with("max-degree=2")).unwrap();
    assert!(found.remainders.is_truncated() && found.logs.is_truncated());
    assert_logs_add_up(&f, &cube);
}

/// The Koszul complex on x^2, y^3 and z^4 has generators in the sums of 2, 3 and 4.
#[test]
fn betti_numbers_are_exact_up_to_the_bound() {
    let f = ideal("x,y,z", "grevlex", "x^2, y^3, z^4");
    for (bound, totals, truncated) in
        [(1, &[1][..], true), (3, &[1, 2], true), (6, &[1, 3, 2], true), (9, &[1, 3, 3, 1], false)]
    {
        let options = with(&format!("max-degree={bound}"));
        let table = f.betti_table(&options).unwrap();
        assert_eq!((&table.totals()[..], table.truncated), (totals, truncated));
        let maps = f.resolution(&options).unwrap();
        assert!(!maps.is_empty() && maps.iter().all(|map| map.is_truncated() == truncated));
    }
}

#[test]
fn a_long_word_is_its_own_basis() {
    let f = read(Free, "grlex", "x,y\n32003\nx^200000-1");
    assert_eq!(texts(&groebner(&f, "timeout=60")), texts(&f));
    // x^300 = 1 = x^1001 leaves x = 1, as the two are coprime.
    let g = read(Free, "grlex", "x,y\n32003\nx^300-1, x^1001-1");
    assert_eq!(texts(&groebner(&g, "timeout=60")), ["x+32002"]);
}

#[test]
fn standard_monomials_up_to_a_bound_do_not_list_the_rest() {
    let f = read(Commutative, "grevlex", "x,y,z\n0\nx^99999, y^99999, z^2");
    let found =
        f.division_record(&with("")).unwrap().standard_monomials(&with("max-degree=2")).unwrap();
    assert_eq!(texts(&found), ["1", "z", "y", "x", "y*z", "x*z", "y^2", "x*y", "x^2"]);
    assert!(found.is_truncated());
}

#[test]
fn a_bound_that_is_too_low_for_the_logs_of_a_normal_form_gives_a_marked_answer() {
    let f = read(Commutative, "lex", "x,y\n3\n2*y*x^2, 2*y*x+2+y^2");
    let found = f.membership(&beside(&f, "x^2"), &with("max-degree=3")).unwrap();
    assert!(found.remainders.is_truncated());
    let parts = [texts(&f.combine(&found.logs, &with("")).unwrap()), texts(&found.remainders)];
    assert_eq!(texts(&beside(&f, &parts.concat().join("+"))), ["x^2"]);
}
