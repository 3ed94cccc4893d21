//! A list of monomials with their involutive cones, indexed for finding divisors.

use super::{Bounded, Divisible, Division, Divisor, Multiplicative, Rules};
use crate::monomial::{Monomial, Multiplier, entry};
use crate::run::{Budget, Result};

/// Debug builds check the cones of a basis up to this size, where it costs little.
const LARGEST_CHECKED_BASIS: usize = 200;

/// The involutive cones of a list of monomials.
pub struct Cones<M: Divisible> {
    pub(super) rules: Rules,
    pub leads: Vec<Monomial>,
    /// The multiplicative variables of each lead. The list is empty for [conventional](Cones::conventional) cones.
    pub multiplicative: Vec<Multiplicative>,
    pub(super) search: M::Search,
    /// A cache of the first divisor of each monomial. The outer `None` means that the monomial has not been looked
    /// up.
    pub(super) known: Vec<Option<Option<Divisor>>>,
}

impl<M: Divisible> Cones<M> {
    pub fn new(monomials: &M, rules: Rules, leads: Vec<Monomial>, budget: &Budget) -> Result<Self> {
        let multiplicative = monomials.separate(rules, &leads, budget)?;
        Self::given(monomials, rules, leads, multiplicative, budget)
    }

    /// Cones with the caller's multiplicative variables, whatever the division would say.
    pub fn given(
        monomials: &M,
        rules: Rules,
        leads: Vec<Monomial>,
        multiplicative: Vec<Multiplicative>,
        budget: &Budget,
    ) -> Result<Self> {
        debug_assert!(multiplicative.is_empty() || multiplicative.len() == leads.len());
        let search = monomials.search(rules, &leads, &multiplicative, budget)?;
        Ok(Self { rules, leads, multiplicative, search, known: Vec::new() })
    }

    /// The cones of conventional division, in which every variable is multiplicative.
    pub fn conventional(monomials: &M, leads: Vec<Monomial>, budget: &Budget) -> Result<Self> {
        Self::given(monomials, Division::Full.into(), leads, Vec::new(), budget)
    }

    /// As [`Divisible::find`], but with a cache of the answers.
    #[inline]
    pub fn divisor(
        &mut self,
        monomials: &M,
        m: Monomial,
        except: Option<usize>,
    ) -> Option<Divisor> {
        let first = match *entry(&mut self.known, m, None) {
            Some(first) => first,
            None => {
                let first = monomials.find(self, m, None);
                self.known[m as usize] = Some(first);
                first
            }
        };
        match first {
            Some(divisor) if Some(divisor.position as usize) == except => {
                monomials.find(self, m, except)
            }
            _ => first,
        }
    }

    /// The multiplier that takes the divisor to `m`.
    pub fn cofactor(&self, monomials: &mut M, m: Monomial, divisor: Divisor) -> Multiplier {
        monomials.cofactor(m, self.leads[divisor.position as usize], divisor.offset as usize)
    }

    /// Whether the lead at `position` lies in the cone of another.
    fn is_covered(&self, monomials: &M, position: usize) -> bool {
        monomials.find(self, self.leads[position], Some(position)).is_some()
    }
}

/// The minimal generators of the ideal of `leads`, in ascending order.
pub fn minimal_generators<M: Divisible>(
    monomials: &M,
    mut leads: Vec<Monomial>,
    budget: &Budget,
) -> Result<Vec<Monomial>> {
    monomials.sort(&mut leads, budget)?;
    leads.dedup();
    let cones = Cones::conventional(monomials, leads, budget)?;
    let mut minimal = Vec::new();
    for (position, &m) in cones.leads.iter().enumerate() {
        budget.check()?;
        if !cones.is_covered(monomials, position) {
            minimal.push(m);
        }
    }
    Ok(minimal)
}

/// Whether the cones of a `basis` are disjoint, for debug assertions. Under a strong division two cones meet only if
/// one holds the apex of the other, so only that is tested. The answer is `true` without a test if the basis is
/// large or truncated, or if the budget has run out.
pub(super) fn has_disjoint_cones<M: Divisible>(
    monomials: &M,
    division: Division,
    basis: &Bounded,
    budget: &Budget,
) -> bool {
    let size = basis.monomials.len();
    if basis.truncated || size > LARGEST_CHECKED_BASIS {
        return true;
    }
    match Cones::new(monomials, division.into(), basis.monomials.clone(), budget) {
        Ok(cones) => !(0..size).any(|position| cones.is_covered(monomials, position)),
        Err(_) => true,
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::division::samples::{cancelled, exponent_table, word_table};

    #[test]
    fn a_remembered_divisor_can_still_be_left_out() {
        let (table, m) = exponent_table(2, &[vec![1, 0], vec![0, 1], vec![1, 1], vec![0, 0]]);
        let mut cones = Cones::conventional(&table, m[..2].to_vec(), &Budget::default()).unwrap();
        let mut position = |m, except| cones.divisor(&table, m, except).map(|d| d.position);
        assert_eq!(position(m[2], None), Some(0));
        assert_eq!(position(m[2], Some(0)), Some(1));
        assert_eq!(position(m[2], Some(1)), Some(0));
        assert_eq!(position(m[0], Some(0)), None);
        assert_eq!(position(m[3], None), None);
    }

    #[test]
    fn minimal_generators_drop_multiples_and_repeats() {
        let (table, m) = word_table(2, &[vec![0, 1, 1], vec![1, 1], vec![1, 0, 1], vec![1, 1]]);
        let minimal = minimal_generators(&table, m.clone(), &Budget::default());
        assert_eq!(minimal, Ok(vec![m[1], m[2]]));
    }

    #[test]
    fn nested_cones_are_not_disjoint() {
        let (table, monomials) = word_table(2, &[vec![0, 1], vec![1]]);
        let basis = Bounded { monomials, truncated: false };
        assert!(!has_disjoint_cones(&table, Division::Left, &basis, &Budget::default()));
        assert!(has_disjoint_cones(&table, Division::Right, &basis, &Budget::default()));
    }

    #[test]
    fn building_an_index_answers_to_the_budget() {
        let (table, leads) = exponent_table(2, &Vec::from_iter((0..9999).map(|e| vec![e, 1])));
        assert!(Cones::conventional(&table, leads.clone(), &Budget::default()).is_ok());
        assert!(Cones::conventional(&table, leads, &cancelled()).is_err());
        let (table, leads) = word_table(1, &[vec![0; 99_999]]);
        assert!(Cones::conventional(&table, leads.clone(), &Budget::default()).is_ok());
        assert!(Cones::conventional(&table, leads, &cancelled()).is_err());
    }
}
