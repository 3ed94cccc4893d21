//! The methods for free algebras, against known algebras and against each other.

use involutive::AlgebraKind::Free;
use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};

use crate::support::*;

fn random_word(random: &mut StdRng) -> String {
    let letters =
        (0..random.random_range(0..5)).map(|_| ["*a", "*b", "*c"][random.random_range(0..3)]);
    letters.fold("1".to_string(), |word, letter| word + letter)
}

/// The ATLAS has the presentation and the order, and KBMAG finds as many rules.
#[test]
fn the_mathieu_group_m11_has_its_order() {
    let relators = "a*A-1, A*a-1, b*B-1, B*b-1, a^2-1, b^4-1, (a*b)^11-1, (a*b^2)^6-1, \
                    a*b*a*b*a*B*a*b*a*b^2*a*B*a*b*a*B*a*B-1";
    let group = free("B,b,A,a", "grlex", relators);
    assert_eq!(groebner(&group, "").len(), 1732);
    assert_eq!(
        basis(&group, "division=left").quotient_dimension(&with("")),
        Ok(Some(7920_u32.into()))
    );
}

/// A generator of three terms adds nothing here, but rules Knuth-Bendix out.
#[test]
fn knuth_bendix_and_f4_give_one_basis() {
    let mut random = StdRng::seed_from_u64(17);
    let mut whole = 0;
    for order in ["grlex", "grevlex"].into_iter().cycle().take(300) {
        let [u, v, w, x, y, z] = std::array::from_fn(|_| random_word(&mut random));
        let z = if random.random_bool(0.2) { "0".into() } else { z };
        let differences = format!("{u}-{v}, {w}-{x}, {y}-{z}");
        let [pure, mixed] = ["".to_string(), format!(", {u}-{v}+2*({w}-{x})")]
            .map(|more| read(Free, order, &format!("a,b,c\n7\n{differences}{more}")));
        let by_f4 = groebner(&mixed, "max-degree=7");
        let by_rewriting = groebner(&pure, "max-degree=7");
        assert_eq!(texts(&by_rewriting), texts(&by_f4), "{pure}");
        assert_eq!(by_rewriting.is_truncated(), by_f4.is_truncated(), "{pure}");
        if !by_f4.is_truncated() {
            whole += 1;
            assert_eq!(texts(&groebner(&pure, "timeout=60")), texts(&by_f4), "{pure}");
        }
    }
    assert!(whole > 100);
}

/// By Poincaré, Birkhoff and Witt, the monomials in the 12 positive roots of D4 are a basis.
#[test]
fn serre_relations_give_the_series_of_the_positive_roots() {
    let serre = |x: &str, y: &str| format!("{x}^2*{y}-2*{x}*{y}*{x}+{y}*{x}^2");
    let joined = ["b", "c", "d"].map(|x| format!("{}, {}", serre("a", x), serre(x, "a"))).join(",");
    let algebra = free("b,a,d,c", "grlex", &format!("{joined}, b*c-c*b, b*d-d*b, c*d-d*c"));
    let mut series = [1, 0, 0, 0, 0, 0, 0, 0, 0, 0];
    for height in [1, 1, 1, 1, 2, 2, 2, 3, 3, 3, 4, 5] {
        (height..series.len()).for_each(|degree| series[degree] += series[degree - height]);
    }
    // A word of the left basis is a letter times a normal word, without being normal.
    let expected: usize = series.windows(2).map(|pair| 4 * pair[0] - pair[1]).sum();
    for settings in ["threads=1", "threads=3", "certify=true"] {
        let left = basis(&algebra, &format!("division=left max-degree=9 {settings}"));
        assert_eq!(left.polynomials().len(), expected, "{settings}");
    }
}

/// From yx = 2xy and x^n = y comes y^2 = x^n y = y x^n = 2^n x^n y, so that y^2 and xy are zero.
#[test]
fn words_are_reduced_at_every_length_of_their_packing() {
    for n in [31, 62, 63, 64, 126, 127, 128, 255, 256, 510, 511, 512, 700] {
        let ideal = free("y,x", "grlex", &format!("y*x-2*x*y, x^{n}-y"));
        assert_eq!(texts(&groebner(&ideal, "")), ["x*y", "y*x", "y^2", &format!("x^{n}-y")]);
    }
}

/// Under the wreath ordering x y^k becomes -y^k x^(2^k), so words outgrow the room that the input needs.
#[test]
fn words_that_grow_in_a_reduction_get_more_room() {
    for k in [4, 6, 8, 10] {
        let ideal = free("y,x", "wreath", &format!("x*y+y*x^2, x*y^{k}-x"));
        let expected = format!("y^{k}*x^{}+x", 1 << k);
        let reduced = groebner(&ideal, &format!("max-degree={}", k + 1));
        assert_eq!(texts(&reduced), ["x*y+y*x^2", &expected]);
    }
}

#[test]
fn one_sided_completions_end_at_the_minimal_basis() {
    for name in ["free/s4", "free/hecke4", "free/abc"] {
        for division in ["left", "right"] {
            let [minimal, stepwise] = ["matrix", "textbook"].map(|strategy| {
                basis(&benchmark(name), &format!("division={division} strategy={strategy}"))
            });
            assert_eq!(up_to_scalars(stepwise.polynomials()), up_to_scalars(minimal.polynomials()));
        }
    }
}

/// The braid relation alone gains an element in each degree, so it would reach the limit first.
#[test]
fn a_long_generator_with_a_short_remainder_does_not_wait_for_its_degree() {
    let general = free("a,b,z", "grlex", "a*b*a-2*b*a*b, z^2-z, z^250-z+a");
    assert_eq!(texts(&groebner(&general, "max-size=100")), ["a", "z^2-z"]);
    let differences = free("a,b,z", "grlex", "a*b*a-b*a*b, z-1, z^250*a-b");
    assert_eq!(texts(&groebner(&differences, "max-size=100")), ["z-1", "a-b"]);
}
