//! Involutive divisions: who may multiply by what, which cone holds a monomial, and which
//! monomials complete a set.

mod automaton;
mod commutative;
mod complement;
mod completion;
mod janet_tree;
mod name;
mod overlap;
mod word_search;
mod word_trie;

use std::convert::Infallible;

pub use automaton::NormalWords;
pub use commutative::{components, precedence};
pub use complement::standard_cones;
pub use completion::obstructions;
use fixedbitset::FixedBitSet;
pub use name::{Division, Divisors};
pub(crate) use name::{canonical, named};
pub use word_trie::WordTrie;

use crate::monomial::{Monoid, Monomial, Multiplier, entry};
use crate::run::{Budget, Result};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    Left,
    Right,
}

/// The multiplicative variables of one monomial. Exponent vectors have a left side only.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Multiplicative {
    pub left: FixedBitSet,
    pub right: FixedBitSet,
    /// For `JanetLike`, the least power of each nonmultiplicative variable that is forbidden.
    /// Empty where that is always the first.
    pub powers: Vec<u32>,
}

impl Multiplicative {
    /// All of `left` variables on the left, and of `right` on the right.
    pub fn all(left: usize, right: usize) -> Self {
        let full = |n| {
            let mut set = FixedBitSet::with_capacity(n);
            set.insert_range(..);
            set
        };
        Self { left: full(left), right: full(right), powers: Vec::new() }
    }

    pub fn side(&mut self, side: Side) -> &mut FixedBitSet {
        match side {
            Side::Left => &mut self.left,
            Side::Right => &mut self.right,
        }
    }

    /// The nonmultiplicative variables, left ones first.
    pub fn prolongations(&self) -> impl Iterator<Item = Prolongation> {
        let left = self.left.zeroes().map(|v| Prolongation {
            side: Side::Left,
            variable: v,
            exponent: self.power(v),
        });
        left.chain(self.right.zeroes().map(|v| Prolongation {
            side: Side::Right,
            variable: v,
            exponent: 1,
        }))
    }

    /// The greatest exponent of `variable` in a multiplicative exponent vector.
    fn reach(&self, variable: usize) -> u32 {
        if self.left[variable] { u32::MAX } else { self.power(variable) - 1 }
    }

    pub fn power(&self, variable: usize) -> u32 {
        self.powers.get(variable).copied().unwrap_or(1)
    }
}

/// A nonmultiplicative power of a variable, on one side.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Prolongation {
    pub side: Side,
    pub variable: usize,
    pub exponent: u32,
}

impl Prolongation {
    pub fn multiplier(self, monomials: &mut impl Monoid) -> Result<Multiplier> {
        let power = monomials.power(self.variable, self.exponent)?;
        Ok(match self.side {
            Side::Left => Multiplier::left(power),
            Side::Right => Multiplier::right(power),
        })
    }
}

/// A division with the choices that its definition leaves open.
#[derive(Clone, Copy, Debug)]
pub struct Rules {
    pub division: Division,
    pub divisors: Divisors,
    /// IBNP tries a word's last occurrence first, and runs Algorithm 14 on unsorted words.
    pub as_ibnp: bool,
    /// IBNP's right overlap divisions see no subword but the last of two letters.
    pub misses_subwords: bool,
}

impl From<Division> for Rules {
    fn from(division: Division) -> Self {
        Self { division, divisors: Divisors::Thin, as_ibnp: false, misses_subwords: false }
    }
}

/// Which monomial of a list divides another, and where in a word it starts.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Divisor {
    pub position: u32,
    pub offset: u32,
}

/// Monomials up to a degree, and whether the bound cut any off.
pub struct Bounded {
    pub monomials: Vec<Monomial>,
    pub truncated: bool,
}

/// A monoid on which involutive divisions are defined.
pub trait Divisible: Monoid {
    /// An index for finding divisors.
    type Search: Sync;

    fn separate(
        &self,
        rules: Rules,
        leads: &[Monomial],
        budget: &Budget,
    ) -> Result<Vec<Multiplicative>>;

    /// Tells `step` of its work as it goes, and ends if that fails.
    fn search<E>(
        &self,
        rules: Rules,
        leads: &[Monomial],
        multiplicative: &[Multiplicative],
        step: impl FnMut(usize) -> Result<(), E>,
    ) -> Result<Self::Search, E>;

    /// The first involutive divisor of `m` in list order, leaving out position `except`.
    fn find(&self, cones: &Cones<Self>, m: Monomial, except: Option<usize>) -> Option<Divisor>;

    /// The minimal involutive basis of the ideal with these minimal generators, in any order.
    fn complete(
        &mut self,
        division: Division,
        generators: &[Monomial],
        max_degree: Option<u32>,
        budget: &Budget,
    ) -> Result<Bounded>;

    /// Whether `a` and `b` have a common multiple that properly divides their multiple `m`, or,
    /// where that counts, are `coprime` with product `m`: the involutive forms of Buchberger's criteria.
    fn meet_below(&self, a: Monomial, b: Monomial, m: Monomial, coprime: bool) -> bool;

    /// Every variable multiplicative: the conventional cone.
    fn unrestricted(&self) -> Multiplicative {
        Multiplicative::all(self.variables(), if Self::COMMUTATIVE { 0 } else { self.variables() })
    }
}

/// The involutive cones of a list of monomials.
pub struct Cones<M: Divisible> {
    rules: Rules,
    pub leads: Vec<Monomial>,
    pub multiplicative: Vec<Multiplicative>,
    search: M::Search,
    known: Vec<Option<Option<Divisor>>>,
}

impl<M: Divisible> Cones<M> {
    pub fn new(monomials: &M, rules: Rules, leads: Vec<Monomial>, budget: &Budget) -> Result<Self> {
        let multiplicative = monomials.separate(rules, &leads, budget)?;
        Self::given_within(monomials, rules, leads, multiplicative, budget)
    }

    /// Cones with the caller's multiplicative variables, whatever the division would say.
    pub fn given_within(
        monomials: &M,
        rules: Rules,
        leads: Vec<Monomial>,
        multiplicative: Vec<Multiplicative>,
        budget: &Budget,
    ) -> Result<Self> {
        let mut pace = budget.pace();
        let search = monomials.search(rules, &leads, &multiplicative, |work| pace.step(work))?;
        Ok(Self { rules, leads, multiplicative, search, known: Vec::new() })
    }

    /// As [`Cones::given_within`], where nothing can end it.
    pub fn given(
        monomials: &M,
        rules: Rules,
        leads: Vec<Monomial>,
        multiplicative: Vec<Multiplicative>,
    ) -> Self {
        let Ok(search) = monomials.search::<Infallible>(rules, &leads, &multiplicative, |_| Ok(()));
        Self { rules, leads, multiplicative, search, known: Vec::new() }
    }

    /// The cones of conventional division.
    pub fn conventional(monomials: &M, leads: Vec<Monomial>) -> Self {
        let multiplicative = vec![monomials.unrestricted(); leads.len()];
        Self::given(monomials, Division::Full.into(), leads, multiplicative)
    }

    /// [`Divisible::find`], remembering its answers.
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
}

/// The minimal generators of the ideal of `leads`, ascending.
pub fn minimal_generators<M: Divisible>(
    monomials: &M,
    mut leads: Vec<Monomial>,
    budget: &Budget,
) -> Result<Vec<Monomial>> {
    leads.sort_by(|&a, &b| monomials.compare(a, b));
    leads.dedup();
    let multiplicative = vec![monomials.unrestricted(); leads.len()];
    let cones =
        Cones::given_within(monomials, Division::Full.into(), leads, multiplicative, budget)?;
    let mut minimal = Vec::new();
    for (i, &m) in cones.leads.iter().enumerate() {
        budget.check_at(i)?;
        minimal.extend(monomials.find(&cones, m, Some(i)).is_none().then_some(m));
    }
    Ok(minimal)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::monomial::{Exponents, MonomialOrdering};
    use crate::run::{BudgetPlan, Cancellation};

    #[test]
    fn building_a_janet_tree_answers_to_the_budget() {
        let mut table = Exponents::new(MonomialOrdering::grevlex(&[0, 1]));
        let leads = Vec::from_iter((0..9999).map(|e| table.intern_exponents(&[e, 1], 0).unwrap()));
        let flag = Cancellation::default();
        let budget =
            Budget::new(&BudgetPlan { cancellation: Some(flag.clone()), ..BudgetPlan::default() });
        let build = || {
            let all = vec![table.unrestricted(); leads.len()];
            Cones::given_within(&table, Division::Full.into(), leads.clone(), all, &budget)
        };
        assert!(build().is_ok());
        flag.cancel();
        assert!(build().is_err());
    }
}
