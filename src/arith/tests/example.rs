//! The example of `docs/internals/arithmetic.md`.

use dashu_int::UBig;

use crate::arith::{CommutativeRing, DensePoly, Univariate, WordResidues};
use crate::run::{Budget, Result};

/// For each degree from 1 on, the product of the irreducible factors of that degree. The polynomial
/// `f` is monic and squarefree, over a field with `q` elements.
fn distinct_degree_parts<R: CommutativeRing>(
    ring: Univariate<R>,
    mut f: DensePoly<R>,
    q: &UBig,
) -> Result<Vec<DensePoly<R>>> {
    let x = vec![ring.base.zero(), ring.base.one()];
    let mut frobenius = x.clone();
    let mut parts = Vec::new();
    while f.len() > 1 {
        frobenius = ring.power_modulo(frobenius, q, &f)?;
        let part = ring.gcd(f.clone(), ring.subtract(&frobenius, &x)?)?;
        [f, _] = ring.divide(f, &part)?;
        parts.push(part);
    }
    Ok(parts)
}

/// Over GF(2), `x^15 - 1` is the product of `x + 1`, `x^2 + x + 1` and the three irreducible quartics.
#[test]
fn the_example_factors_a_cyclic_polynomial() -> Result<()> {
    let mut f = vec![0; 16];
    [f[0], f[15]] = [1, 1];
    let (field, budget) = (WordResidues::new(2), Budget::default());
    let parts = distinct_degree_parts(Univariate::new(&field, &budget), f, &2_u8.into())?;
    assert_eq!(parts, [&[1, 1][..], &[1, 1, 1], &[1], &[1, 0, 0, 1, 0, 0, 1, 0, 0, 1, 0, 0, 1]]);
    Ok(())
}

#[test]
fn the_manual_shows_this_code() {
    let manual = include_str!("../../../docs/internals/arithmetic.md");
    let shown = manual.split("```").nth(1).and_then(|block| block.strip_prefix("rust\n"));
    assert!(include_str!("example.rs").contains(shown.unwrap()));
}
