//! Any text, as an ordering: what is accepted is total, has 1 least, and is kept by products.

#![no_main]

use involutive::{AlgebraKind, Polynomials, Ring};

const SUM: &str = "1 + x + y + z + w[1,2] + x*y + y^2 + x*z + z^3 + x*y*w[1,2] + x^5";
const TERMS: usize = 11;

libfuzzer_sys::fuzz_target!(|order: &str| {
    let ring = |kind| Ring::new(kind, &["x", "y", "z", "w[1,2]"], 7_u32).unwrap();
    let module = ring(AlgebraKind::Commutative).free_module(2).unwrap();
    for ring in [ring(AlgebraKind::Commutative), ring(AlgebraKind::Free), module] {
        let Ok(ring) = ring.ordered_by(order) else { continue };
        let parse = |factor: &str| {
            let text = format!("({SUM})*{factor}");
            let text = if ring.rank() > 0 { format!("[0, {text}]") } else { text };
            Polynomials::parse(&ring, &text).unwrap()
        };
        let sum = parse("1").terms(0).unwrap();
        assert_eq!(sum.len(), TERMS);
        assert_eq!(sum[TERMS - 1].powers, []);
        for (term, product) in sum.iter().zip(parse("y").terms(0).unwrap()) {
            let (mut expected, mut term) = (Polynomials::new(&ring), term.clone());
            term.powers.push((1, 1));
            expected.push_terms(&[term]).unwrap();
            assert_eq!(expected.terms(0).unwrap(), [product]);
        }
    }
});
