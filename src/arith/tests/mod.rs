//! The arithmetic against its definitions, on random input of sizes on both sides of every threshold.

mod example;
mod flint;

use dashu_base::{BitTest, Gcd, RemEuclid};
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use super::integer::{self, reconstruct_denominator, reconstruct_fraction};
use super::multivariate::MultivariateRing;
use super::univariate::{Lagrange, Nodes, Vandermonde, karatsuba};
use super::*;
use crate::run::{Budget, BudgetPlan, Error, Fault, Result};

/// The greatest prime below 2^64.
const WORD_PRIME: u64 = u64::MAX - 58;

fn natural(draws: &mut Draws, bits: usize) -> UBig {
    let words = Vec::from_iter((0..bits.div_ceil(64)).map(|_| draws.below(u64::MAX)));
    UBig::from_words(&words).split_bits(bits - 1).0 + (UBig::ONE << (bits - 1))
}

fn signed(draws: &mut Draws, bits: usize) -> IBig {
    IBig::from(natural(draws, bits + 1)) - (IBig::from(3) << (bits - 1))
}

/// A polynomial with exactly `length` coefficients, which are the images of integers of this many bits.
fn random<R: CommutativeRing>(
    base: &R,
    draws: &mut Draws,
    length: usize,
    bits: usize,
) -> DensePoly<R> {
    let mut a = Vec::from_iter((0..length).map(|_| base.integer(&signed(draws, bits))));
    a.last_mut().filter(|lead| base.is_zero(lead)).into_iter().for_each(|lead| *lead = base.one());
    a
}

fn check_products<R: CommutativeRing>(base: &R, bits: usize) -> Result<()> {
    let (budget, draws) = (&Budget::default(), &mut Draws::default());
    for (m, n) in [(1, 1), (2, 40), (7, 9), (24, 25), (30, 59), (70, 70), (65, 200)] {
        let [a, b] = [m, n].map(|length| random(base, draws, length, bits));
        for [a, b] in [[&a, &b], [&a, &a]] {
            let mut expected = vec![base.zero(); a.len() + b.len() - 1];
            for (i, j) in (0..a.len()).flat_map(|i| (0..b.len()).map(move |j| (i, j))) {
                base.add_product(&mut expected[i + j], &a[i], &b[j], budget)?;
            }
            assert_eq!(base.polynomial_product(a, b, budget)?, expected);
            assert_eq!(karatsuba(base, b, a, budget)?, expected);
        }
    }
    Ok(())
}

#[test]
fn a_product_is_the_sum_over_pairs_of_coefficients() -> Result<()> {
    let mersenne = (UBig::ONE << 127) - 1_u8;
    for n in [2, 1000, 1 << 32, 1 << 63, u64::MAX] {
        check_products(&WordResidues::new(n), 70)?;
    }
    for bits in [1, 20, 58, 62, 64, 65, 300] {
        check_products(&Integers, bits)?;
    }
    check_products(&SmallPrime::new((1 << 31) - 1), 40)?;
    check_products(&Montgomery::of_word(WORD_PRIME), 70)?;
    check_products(&Montgomery::<2>::new(&mersenne).unwrap(), 130)?;
    check_products(&LongResidues { modulus: UBig::from(6_u8).pow(70) }, 200)
}

#[test]
fn fractions_and_polynomials_can_be_coefficients() -> Result<()> {
    let budget = &Budget::default();
    let a = Vec::from_iter((1..40_u8).map(|k| RBig::from_parts(IBig::from(k) - 7, k.into())));
    assert_eq!(
        Rationals.polynomial_product(&a, &a[3..], budget),
        karatsuba(&Rationals, &a, &a[3..], budget)
    );

    // Over Z[s, t], the product of 2s + 2t x and t - s x has the content 2.
    let base = MultivariateRing { numbers: Integers, parameters: 2, budget };
    let term = |c: i32, exponents: [u32; 2]| base.term(c.into(), &exponents);
    let ring = Univariate::new(&base, budget);
    let product =
        ring.multiply(&[term(2, [1, 0]), term(2, [0, 1])], &[term(1, [0, 1]), term(-1, [1, 0])])?;
    let middle = base.add(term(2, [0, 2]), term(-2, [2, 0]))?;
    assert_eq!(product, [term(2, [1, 1]), middle, term(-2, [1, 1])]);
    assert_eq!(base.content(product.iter(), budget)?, term(2, [0, 0]));
    Ok(())
}

#[test]
fn residues_are_the_remainders_of_integers() -> Result<()> {
    let (budget, draws) = (&Budget::default(), &mut Draws::default());
    for n in [2, 3, 12, (1 << 32) + 1, (1 << 63) - 25, 1 << 63, WORD_PRIME, u64::MAX] {
        let ring = WordResidues::new(n);
        let expected = |value: IBig| u64::try_from(value.rem_euclid(IBig::from(n))).unwrap();
        let values = [0, 1, n / 2, n - 1, draws.below(n), draws.below(n)];
        for (a, b) in values.into_iter().flat_map(|a| values.map(|b| (a, b))) {
            assert_eq!(ring.multiply(&a, &b, budget)?, expected(IBig::from(a) * b));
            assert_eq!(ring.subtract(&a, &b, budget)?, expected(IBig::from(a) - b));
            let mut sum = [b];
            ring.add_scaled(&mut sum, &a, &[b], budget)?;
            assert_eq!(sum, [expected(IBig::from(a) * b + b)]);
            let long = signed(draws, 200);
            assert_eq!(ring.integer(&long), expected(long));
            match ring.invert(&a, budget) {
                Ok(inverse) => assert_eq!(ring.product(a, inverse), 1),
                Err(Fault::DivisionByZero) => assert_eq!(a, 0),
                Err(fault) => assert!(fault == Fault::ZeroDivisor && a.gcd(n) > 1),
            }
        }
    }
    let long = LongResidues { modulus: UBig::from(6_u8).pow(70) };
    assert_eq!(long.invert(&9_u8.into(), budget), Err(Fault::ZeroDivisor));
    Ok(())
}

fn check_euclid<R: CommutativeRing>(base: &R, shapes: &[[usize; 3]]) -> Result<()> {
    let (budget, draws) = (&Budget::default(), &mut Draws::default());
    let ring = Univariate::new(base, budget);
    for shape in shapes {
        let [common, u, v] = shape.map(|length| random(base, draws, length, 70));
        let [a, b] = [ring.multiply(&common, &u)?, ring.multiply(&common, &v)?];
        let [quotient, remainder] = ring.divide(a.clone(), &v)?;
        assert!(remainder.len() < v.len());
        assert_eq!(ring.add(&ring.multiply(&quotient, &v)?, &remainder)?, a);

        // A common divisor that is a combination of the two is their gcd.
        let [gcd, s, t] = ring.extended_gcd(a.clone(), b.clone())?;
        assert_eq!(ring.add(&ring.multiply(&s, &a)?, &ring.multiply(&t, &b)?)?, gcd);
        assert!(s.len() <= v.len() && t.len() <= u.len() && gcd.last() == Some(&base.one()));
        assert!(
            ring.divide(a.clone(), &gcd)?[1].is_empty()
                && ring.divide(b.clone(), &gcd)?[1].is_empty()
        );
        assert_eq!(ring.gcd(a, b)?, gcd);
    }
    Ok(())
}

#[test]
fn a_gcd_divides_both_and_is_their_combination() -> Result<()> {
    let shapes =
        [[1, 1, 1], [3, 1, 5], [10, 30, 31], [120, 700, 130], [1, 900, 900], [700, 300, 299]];
    // Modulo 2 the degrees of the remainders often drop by more than one.
    check_euclid(&WordResidues::new(2), &shapes)?;
    check_euclid(&WordResidues::new(WORD_PRIME), &shapes)?;
    check_euclid(&Montgomery::of_word(3), &shapes)?;
    check_euclid(&SmallPrime::new(32003), &shapes[..4])?;
    check_euclid(&Rationals, &[[3, 4, 5]])
}

#[test]
fn zero_and_zero_divisors_are_told_apart() -> Result<()> {
    let (budget, base) = (&Budget::default(), &WordResidues::new(12));
    let ring = Univariate::new(base, budget);
    assert_eq!(ring.divide(vec![1, 2, 3], &[]), Err(Fault::DivisionByZero));
    assert_eq!(ring.divide(vec![1, 2, 3], &[1, 4]), Err(Fault::ZeroDivisor));
    assert_eq!(ring.inverse_modulo(vec![1, 1], vec![11, 0, 1]), Err(Fault::ZeroDivisor));
    assert!(ring.gcd(vec![], vec![0])?.is_empty());
    assert_eq!(ring.gcd(vec![], vec![1, 5])?, [5, 1]);
    Ok(())
}

#[test]
fn inverses_of_series_and_of_remainders_give_one() -> Result<()> {
    let (budget, draws, base) =
        (&Budget::default(), &mut Draws::default(), &WordResidues::new(WORD_PRIME));
    let ring = Univariate::new(base, budget);
    for length in [1, 2, 3, 64, 65, 300] {
        let a = random(base, draws, length, 70);
        let mut product = ring.multiply(&a, &ring.inverse_series(&a, 2 * length - 1)?)?;
        product.truncate(2 * length - 1);
        assert_eq!(ring.trimmed(product), [1]);
        let classes = ring.modulo(random(base, draws, length + 1, 70))?;
        assert_eq!(classes.multiply(&a, &classes.invert(&a, budget)?, budget)?, [1]);
    }
    Ok(())
}

#[test]
fn the_roots_are_the_zeros() -> Result<()> {
    let (budget, base, p) = (&Budget::default(), &SmallPrime::new(101), &UBig::from(101_u8));
    let ring = Univariate::new(base, budget);
    for a in [&[-1, 0, 0, 0, 0, 1][..], &[2, 0, 1], &[0, 0, 3, 1], &[5, 1], &[7, -3, 0, 2, 1]] {
        let mut draws = Draws::default();
        let mut draw = || base.centre(draws.below(101) as i32);
        let mut roots = ring.roots(ring.linear_part(a, p)?, p, &mut draw)?;
        roots.sort_unstable();
        assert_eq!(roots, Vec::from_iter((-50..=50).filter(|x| ring.value(a, x) == Ok(0))));
    }
    Ok(())
}

#[test]
fn interpolation_undoes_evaluation() -> Result<()> {
    let (budget, draws, base) =
        (&Budget::default(), &mut Draws::default(), &WordResidues::new(WORD_PRIME));
    let ring = Univariate::new(base, budget);
    for length in [1, 2, 9] {
        let [a, nodes] = [(); 2].map(|()| random(base, draws, length, 70));
        let lagrange = Lagrange::new(ring, &nodes)?;
        assert_eq!(lagrange.polynomial(ring, &ring.values(&a, &nodes)?, length)?, a);

        let mut terms = a.clone();
        let mut sums = Vec::new();
        for _ in 0..=length {
            sums.push(ring.value(&terms, &1)?);
            terms = ring.entrywise_product(&terms, &nodes)?;
        }
        assert_eq!(Vandermonde::new(ring, &nodes)?.solve(ring, &sums[1..])?, a);
        assert_eq!(Nodes::new(ring, nodes)?.solve_transposed(ring, &sums)?, a);
    }
    assert_eq!(Nodes::new(ring, vec![1, 2, 1]).err(), Some(Fault::DivisionByZero));

    // The function to be interpolated is 1 / (x + 1).
    let values = [1, 2, 3].map(|c| base.invert(&c, budget).unwrap());
    let fraction =
        Lagrange::new(ring, &[0, 1, 2])?.fraction(ring, &values, &|above, _| above <= 1)?;
    let [above, below] = fraction.unwrap();
    assert_eq!(below, [above[0]; 2]);
    Ok(())
}

#[test]
fn a_gcd_over_the_integers_survives_unlucky_primes() -> Result<()> {
    let (budget, draws) = (&Budget::default(), &mut Draws::default());
    let ring = Univariate::new(&Integers, budget);
    let mut primes = WordPrimes::default();
    let [p, q] = [(); 2].map(|()| IBig::from(primes.next_field().prime()));
    for (length, lead) in [(1, IBig::ONE), (4, p.clone()), (40, IBig::from(6))] {
        let mut gcd = random(&Integers, draws, length, 150);
        gcd.push(lead);
        // The cofactors are coprime, but agree modulo the first prime or the second.
        for difference in [&p, &q] {
            let mut u = random(&Integers, draws, 20, 30);
            u.push(IBig::ONE);
            let v = ring.add(&u, std::slice::from_ref(difference))?;
            let [a, b] = [ring.multiply(&gcd, &u)?, ring.multiply(&gcd, &ring.negated(&v))?];
            assert_eq!(ring.exact_quotient(&a, &u)?.as_ref(), Some(&gcd));
            assert_eq!(ring.exact_quotient(&a, &v)?, None);
            assert_eq!(ring.exact_quotient(&a, &ring.scaled(&gcd, &IBig::from(-2))?)?, None);
            assert_eq!(ring.modular_gcd(a, b)?, gcd);
        }
        assert_eq!(ring.modular_gcd(Vec::new(), ring.negated(&gcd))?, gcd);
    }
    Ok(())
}

#[test]
fn long_numbers_have_the_gcd_that_their_factors_show() -> Result<()> {
    let budget = &Budget::default();
    let power = |base: u8, exponent| UBig::from(base).pow(exponent);
    for (common, a, b) in [(3000, 100_000, 70_000), (0, 9000, 6000), (40_000, 300, 20_000)] {
        let common = power(7, common) + 2_u8;
        let [a, b] = [power(3, a) * &common, power(5, b) * &common];
        assert_eq!(integer::gcd(&a, &b, budget)?, common);
        assert_eq!(integer::gcd(&a, &a, budget)?, a);
        assert_eq!(integer::gcd(&a, &(&a + 1_u8), budget)?, UBig::ONE);
        assert_eq!(integer::gcd(&b, &(&b * &a), budget)?, b);
    }
    Ok(())
}

/// The residue is made from its continued fraction, with quotients around the margin.
#[test]
fn reconstruction_stops_where_plain_euclid_first_meets_a_large_quotient() -> Result<()> {
    const MARGIN: usize = 34;
    let (budget, draws) = (&Budget::default(), &mut Draws::default());
    for steps in [3, 10, 100, 1000].repeat(20).into_iter().chain([15_000; 4]) {
        let [mut modulus, mut residue] = [UBig::ONE, UBig::ZERO];
        for _ in 0..steps {
            let bits = if draws.below(steps) < 3 {
                MARGIN as u64 - 2 + draws.below(6)
            } else {
                1 + draws.below(4)
            };
            [modulus, residue] = [&modulus * natural(draws, bits as usize) + residue, modulus];
        }
        let [mut a, mut b, mut s, mut t] =
            [modulus.clone(), residue.clone(), UBig::ZERO, UBig::ONE];
        while !b.is_zero() && a.bit_len() - b.bit_len() < MARGIN {
            let quotient = &a / &b;
            [a, b, s, t] = [b.clone(), a - &quotient * b, t.clone(), s + quotient * t];
        }
        let found = reconstruct_denominator(residue.as_ibig(), &modulus, MARGIN, budget)?;
        assert_eq!(found, (!b.is_zero()).then_some(t));
    }
    Ok(())
}

#[test]
fn fractions_come_back_from_their_residues() -> Result<()> {
    let (budget, draws) = (&Budget::default(), &mut Draws::default());
    let fractions = [(1, 1), (10, 500), (500, 10), (400, 400)];
    let fractions = fractions.map(|(m, n)| RBig::from_parts(signed(draws, m), natural(draws, n)));
    let (mut primes, mut lifted) = (WordPrimes::default(), Lifting::default());
    for _ in 0..15 {
        let field = primes.next_field();
        assert!(integer::is_prime(&field.prime().into()));
        let image =
            |c: &RBig| field.fraction(c.numerator(), c.denominator().as_ibig(), budget).unwrap();
        lifted.add(&field, &fractions.each_ref().map(image), budget)?;
    }
    for (value, fraction) in lifted.values.iter().zip(fractions) {
        assert_eq!(reconstruct_fraction(value, &lifted.modulus, 34, budget)?, Some(fraction));
    }
    Ok(())
}

#[test]
fn matrices_have_their_ranks_and_inverses() -> Result<()> {
    let (budget, base) = (&Budget::default(), &SmallPrime::new(101));
    let mut singular = vec![vec![0, 1, 2], vec![0, 2, 4], vec![0, 1, 3]];
    assert_eq!(inverse_matrix(base, singular.clone(), budget)?, None);
    assert_eq!(echelon_form(base, &mut singular, budget)?, [1, 2]);
    let matrix = vec![vec![0, 1, 0], vec![2, 0, 1], vec![1, 3, 1]];
    assert_eq!(
        inverse_matrix(base, matrix, budget)?.unwrap(),
        [[3, 1, -1], [1, 0, 0], [-6, -1, 2]]
    );
    Ok(())
}

#[test]
fn long_operations_answer_to_the_budget() {
    let is_limit =
        |fault: Option<Fault>| matches!(fault.map(Error::from), Some(Error::Limit { .. }));
    let spent = &Budget::new(&BudgetPlan { time: Some(Default::default()), ..Default::default() });
    let (draws, base) = (&mut Draws::default(), &WordResidues::new(WORD_PRIME));
    let [a, b] = [(); 2].map(|()| random(base, draws, 500, 70));
    assert!(is_limit(Univariate::new(base, spent).multiply(&a, &b).err()));
    assert!(is_limit(Univariate::new(base, spent).gcd(a, b).err()));
    let [a, b] = [(); 2].map(|()| natural(draws, 2 * integer::LONG_GCD));
    assert!(is_limit(integer::gcd(&a, &b, spent).err()));

    // The gaps for the long coefficient would take 80 GB.
    let small = &Budget::new(&BudgetPlan { memory: Some(1 << 34), ..Default::default() });
    let long = vec![IBig::ONE << 6_400_000; 8];
    assert!(is_limit(
        Univariate::new(&Integers, small).multiply(&vec![IBig::ONE; 50_000], &long).err()
    ));
}
