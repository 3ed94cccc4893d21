//! The codimension of a monomial ideal, and the variables that are independent modulo it.
//!
//! The *support* of a monomial is the set of its variables. The codimension is the least size of a set of variables
//! that meets the support of every generator. We search for a smaller such set by branch and bound.

use rustc_hash::FxHashSet;

use crate::monomial::{Exponents, Monoid, Monomial, ONE};
use crate::run::{Budget, Result};

/// The test of a codimension gives up after reading this many variables. It can take exponential time, and its answer only serves
/// to save time elsewhere.
const MOST_WORK: usize = 1 << 22;

/// Whether the ideal of `leads` in a ring is proper and has a codimension of at least `least`. The answer is also
/// `false` if the search gives up.
pub fn has_codimension(
    monomials: &Exponents,
    leads: &[Monomial],
    least: usize,
    budget: &Budget,
) -> Result<bool> {
    Ok(!leads.contains(&ONE)
        && smaller_cover(supports(monomials, leads, budget)?, least, MOST_WORK, budget)?
            == Search::None)
}

/// A largest set of variables in which none of the `leads` is written, ascending. The leads do not include 1.
pub fn independent_variables(
    monomials: &Exponents,
    leads: &[Monomial],
    budget: &Budget,
) -> Result<Vec<usize>> {
    let supports = supports(monomials, leads, budget)?;
    let mut cover = Vec::from_iter(0..monomials.variables() as u32);
    while let Search::Found(smaller) =
        smaller_cover(supports.clone(), cover.len(), usize::MAX, budget)?
    {
        cover = smaller;
    }
    cover.sort_unstable();
    Ok((0..monomials.variables()).filter(|&x| cover.binary_search(&(x as u32)).is_err()).collect())
}

fn supports(monomials: &Exponents, leads: &[Monomial], budget: &Budget) -> Result<Vec<Vec<u32>>> {
    let mut supports = Vec::with_capacity(leads.len());
    for &lead in leads {
        budget.count(monomials.variables())?;
        supports.push(Vec::from_iter(monomials.powers_of(lead).iter().map(|power| power.variable)));
    }
    Ok(supports)
}

#[derive(PartialEq)]
enum Search {
    Found(Vec<u32>),
    None,
    GaveUp,
}

/// Searches for fewer than `least` variables that meet all `supports`.
fn smaller_cover(
    supports: Vec<Vec<u32>>,
    least: usize,
    most_work: usize,
    budget: &Budget,
) -> Result<Search> {
    // Each case has the variables chosen so far, and the supports that contain none of them.
    let mut cases = vec![(Vec::new(), supports)];
    let mut work = 0;
    while let Some((mut taken, mut left)) = cases.pop() {
        let size: usize = left.iter().map(Vec::len).sum();
        budget.count(size)?;
        work += size;
        if taken.len() + disjoint(&left) >= least {
            continue;
        }
        let Some(shortest) = left.iter().min_by_key(|support| support.len()) else {
            return Ok(Search::Found(taken));
        };
        if work > most_work {
            return Ok(Search::GaveUp);
        }
        let Some(&x) = shortest.first() else { continue };
        // The search branches on whether x is chosen. If x is all of a support, it has to be.
        if shortest.len() > 1 {
            let without_x =
                |support: &Vec<u32>| support.iter().copied().filter(|&y| y != x).collect();
            cases.push((taken.clone(), left.iter().map(without_x).collect()));
        }
        left.retain(|support| !support.contains(&x));
        taken.push(x);
        cases.push((taken, left));
    }
    Ok(Search::None)
}

/// The size of a greedily chosen set of disjoint `supports`. It is a lower bound on the codimension, because each of
/// them needs a variable of its own.
fn disjoint(supports: &[Vec<u32>]) -> usize {
    let mut used = FxHashSet::<u32>::default();
    let mut count = 0;
    for support in supports {
        if !support.iter().any(|x| used.contains(x)) {
            used.extend(support);
            count += 1;
        }
    }
    count
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::division::samples::exponent_table;

    #[test]
    fn the_codimension_of_an_edge_ideal_is_the_size_of_a_least_vertex_cover() {
        let of = |vectors: &[Vec<u32>]| {
            let (table, leads) = exponent_table(5, vectors);
            (0..=5).rfind(|&c| has_codimension(&table, &leads, c, &Budget::default()).unwrap())
        };
        let edge = |x: usize, y: usize| Vec::from_iter((0..5).map(|z| u32::from(z == x || z == y)));
        assert_eq!(of(&Vec::from_iter((0..5).map(|x| edge(x, (x + 1) % 5)))), Some(3));
        assert_eq!(of(&Vec::from_iter((0..4).map(|x| edge(x, 4)))), Some(1));
        assert_eq!([of(&[]), of(&[vec![0; 5]])], [Some(0), None]);
    }
}
