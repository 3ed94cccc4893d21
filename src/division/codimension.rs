//! The codimension of a monomial ideal: the fewest variables of which each generator has one.

use rustc_hash::FxHashSet;

use crate::monomial::{Exponents, Monoid, Monomial, ONE};
use crate::run::{Budget, Result};

/// The search can be exponential, and is only there to save time. It reads at most so many variables.
const MOST_WORK: usize = 1 << 22;

/// Whether the ideal of `leads` in a ring is proper, and is found to have at least this codimension.
pub fn has_codimension(
    monomials: &Exponents,
    leads: &[Monomial],
    least: usize,
    budget: &Budget,
) -> Result<bool> {
    if leads.contains(&ONE) {
        return Ok(false);
    }
    let mut supports = Vec::with_capacity(leads.len());
    for &lead in leads {
        budget.count(monomials.variables())?;
        supports.push(Vec::from_iter(monomials.powers_of(lead).iter().map(|power| power.variable)));
    }
    // Each case has taken some variables, and has the generators left that have none of them.
    let mut cases = vec![(0, supports)];
    let mut work = 0;
    while let Some((taken, mut left)) = cases.pop() {
        let size: usize = left.iter().map(Vec::len).sum();
        budget.count(size)?;
        work += size;
        if taken + disjoint(&left) >= least {
            continue;
        }
        let Some(shortest) = left.iter().min_by_key(|support| support.len()) else {
            return Ok(false);
        };
        if work > MOST_WORK {
            return Ok(false);
        }
        let Some(&x) = shortest.first() else { continue };
        // Either x is one of the variables, or it is not.
        if shortest.len() > 1 {
            let without_x =
                |support: &Vec<u32>| support.iter().copied().filter(|&y| y != x).collect();
            cases.push((taken, left.iter().map(without_x).collect()));
        }
        left.retain(|support| !support.contains(&x));
        cases.push((taken + 1, left));
    }
    Ok(true)
}

/// The size of some set of disjoint supports. Each of those needs a variable of its own.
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
