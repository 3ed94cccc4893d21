//! The least linear recurrence of a sequence of integers, by Berlekamp and Massey's algorithm at several primes.

use dashu_base::BitTest;
use dashu_int::IBig;

use crate::arith::integer::is_prime;
use crate::arith::{CommutativeRing, Lifting, Montgomery, SmallPrime};
use crate::run::{Budget, Pace, Result};

/// Any sequence has a recurrence of half its length. A recurrence that is this much shorter is worth a proof.
const SPARE_TERMS: usize = 4;
/// The number of primes to try beyond those that the coefficients need. One shows that the coefficients
/// are stable, and the others stand in for unlucky primes.
const SPARE_PRIMES: usize = 4;
const BITS_OF_A_PRIME: usize = 30;

/// The ascending coefficients `q`, with `q[0] = 1`, for which the sum of `q[j] * terms[k - j]` is zero from
/// `k = q.len() - 1` on. `None` if the terms are too few to show one whose roots lie within the `radius`.
pub fn least_recurrence(
    terms: &[IBig],
    radius: usize,
    budget: &Budget,
) -> Result<Option<Vec<IBig>>> {
    let mut pace = budget.pace();
    let most_bits = terms.len() / 2 * (1 + radius).bit_len();
    let primes = (3..1_u32 << 31).rev().filter(|&p| is_prime(&p.into())).map(SmallPrime::new);
    let mut recurrence = Lifting::default();
    let enough = most_bits / BITS_OF_A_PRIME + SPARE_PRIMES;
    for field in primes.take(enough + enough / Lifting::GROWTH) {
        let residues = Vec::from_iter(terms.iter().map(|term| field.integer(term)));
        let image = berlekamp_massey(&field, &residues, &mut pace)?;
        if 2 * image.len() + SPARE_TERMS > terms.len() {
            break;
        }
        // At an unlucky prime the recurrence is shorter.
        if image.len() < recurrence.values.len() {
            continue;
        }
        if image.len() > recurrence.values.len() {
            recurrence = Lifting::default();
        }
        let wide = Montgomery::of_word(field.prime().into());
        let image = image.iter().map(|&c| wide.element_of_word(field.residue(c).into()));
        if recurrence.add(&wide, &Vec::from_iter(image), budget)?
            && recurrence.has_settled()
            && holds(&recurrence.values, terms, &mut pace)?
        {
            return Ok(Some(recurrence.values));
        }
    }
    Ok(None)
}

/// The coefficient of this `degree` in the product of two series.
pub fn convolution(a: &[IBig], b: &[IBig], degree: usize, pace: &mut Pace) -> Result<IBig> {
    let mut sum = IBig::ZERO;
    for (x, y) in a.iter().zip(b[..=degree].iter().rev()).filter(|(x, _)| !x.is_zero()) {
        pace.step((1 + x.bit_len() / 64) * (1 + y.bit_len() / 64))?;
        sum += x * y;
    }
    Ok(sum)
}

fn holds(recurrence: &[IBig], terms: &[IBig], pace: &mut Pace) -> Result<bool> {
    for degree in recurrence.len() - 1..terms.len() {
        if !convolution(recurrence, terms, degree, pace)?.is_zero() {
            return Ok(false);
        }
    }
    Ok(true)
}

fn berlekamp_massey(field: &SmallPrime, terms: &[i32], pace: &mut Pace) -> Result<Vec<i32>> {
    let mut current = vec![1];
    // The recurrence before the latest lengthening, minus the inverse of its discrepancy, and the steps since.
    let mut earlier = vec![1];
    let mut earlier_factor = -1;
    let mut shift = 0;
    for k in 0..terms.len() {
        pace.step(current.len())?;
        shift += 1;
        let products = current.iter().zip(terms[..=k].iter().rev());
        let discrepancy =
            field.reduce_sum(products.map(|(&c, &term)| i128::from(c) * i128::from(term)).sum());
        let Some(inverse) = field.inverse(discrepancy) else { continue };
        let before = current.clone();
        current.resize(current.len().max(shift + earlier.len()), 0);
        let factor = field.product(discrepancy, earlier_factor);
        field.add_multiple(&mut current[shift..][..earlier.len()], factor, &earlier);
        if current.len() > before.len() {
            earlier = before;
            earlier_factor = -inverse;
            shift = 0;
        }
    }
    Ok(current)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn recurrence(terms: impl Iterator<Item = IBig>, radius: usize) -> Option<Vec<IBig>> {
        least_recurrence(&Vec::from_iter(terms), radius, &Budget::default()).unwrap()
    }

    #[test]
    fn a_recurrence_may_have_long_coefficients_and_start_late() {
        let root = 1_usize << 40;
        let terms = (0..30).map(|k| IBig::from(root).pow(k) + 1 + u8::from(k == 1));
        let expected = [1, -(root as i64) - 1, root as i64, 0, 0].map(IBig::from);
        assert_eq!(recurrence(terms, root), Some(expected.into()));
    }

    #[test]
    fn factorials_have_none() {
        assert_eq!(recurrence((0..30_u8).map(|k| (1..=k).map(IBig::from).product()), 100), None);
    }
}
