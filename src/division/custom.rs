//! Divisions of exponent vectors that the caller defines: by a ranking of the variables, by an ordering, or by a
//! function. Each of them computes multiplicative variables and minimal bases for one component at a time.

use std::collections::BTreeMap;

use super::{Bounded, Cones, Divisible, Division, Multiplicative, Rules, rule, rule::DivisionRule};
use crate::monomial::{Exponents, Monoid, Monomial, MonomialOrdering, Power};
use crate::run::{Budget, Result};

/// A division that is not among the named ones of [`Division`].
#[derive(Clone)]
pub enum CustomDivision {
    /// A named division, applied as if the ring listed its variables in this order.
    Ranked(Division, Vec<usize>),
    /// The division that an ordering induces (Gerdt 3.7). A variable is nonmultiplicative for a vector if some
    /// lesser vector has a greater exponent in it.
    Induced(MonomialOrdering),
    /// The division that a function of the caller defines.
    Rule(DivisionRule),
}

/// Any division: the `custom` one if there is one, and otherwise the named one in `rules`.
#[derive(Clone, Copy)]
pub struct Divider<'a> {
    pub rules: Rules,
    pub custom: Option<&'a CustomDivision>,
}

/// A set of exponent vectors up to a degree bound, and whether the bound has cut any off.
#[derive(Default)]
pub(super) struct Vectors {
    pub members: Vec<Vec<u32>>,
    pub truncated: bool,
}

impl Divider<'_> {
    /// As [`Divisible::separate`].
    pub fn separate<M: Divisible>(
        self,
        monomials: &M,
        leads: &[Monomial],
        budget: &Budget,
    ) -> Result<Vec<Multiplicative>> {
        let Some(custom) = self.custom else {
            return monomials.separate(self.rules, leads, budget);
        };
        let mut table = vec![Multiplicative::default(); leads.len()];
        for (positions, vectors) in by_component(monomials, leads, budget)?.into_values() {
            for (i, variables) in positions.into_iter().zip(custom.separate(&vectors, budget)?) {
                table[i] = variables;
            }
        }
        Ok(table)
    }

    pub fn cones<M: Divisible>(
        self,
        monomials: &M,
        leads: Vec<Monomial>,
        budget: &Budget,
    ) -> Result<Cones<M>> {
        let multiplicative = self.separate(monomials, &leads, budget)?;
        Cones::given(monomials, self.rules, leads, multiplicative, budget)
    }

    /// Fails if the caller's function is not a continuous involutive division on these `leads`.
    pub fn check_axioms(
        self,
        monomials: &impl Monoid,
        leads: &[Monomial],
        budget: &Budget,
    ) -> Result<()> {
        let Some(CustomDivision::Rule(own)) = self.custom else { return Ok(()) };
        let components = by_component(monomials, leads, budget)?;
        components
            .into_values()
            .try_for_each(|(_, vectors)| rule::check_axioms(own, vectors, budget))
    }

    /// As [`Divisible::complete`].
    pub fn complete<M: Divisible>(
        self,
        monomials: &mut M,
        generators: &[Monomial],
        max_degree: Option<u32>,
        budget: &Budget,
    ) -> Result<Bounded> {
        let Some(custom) = self.custom else {
            return monomials.complete(self.rules.division, generators, max_degree, budget);
        };
        let mut basis = Bounded::default();
        for (component, (_, vectors)) in by_component(monomials, generators, budget)? {
            let completion = custom.complete(vectors, max_degree, budget)?;
            basis.truncated |= completion.truncated;
            for mut u in completion.members {
                budget.check()?;
                // The component is the exponent of one more variable.
                u.push(component as u32);
                basis.monomials.push(monomials.intern(&Power::of_exponents(&u))?);
            }
        }
        Ok(basis)
    }
}

/// The positions of the monomials of one component, and their exponents.
type ComponentLeads = (Vec<usize>, Vec<Vec<u32>>);

fn by_component(
    monomials: &impl Monoid,
    leads: &[Monomial],
    budget: &Budget,
) -> Result<BTreeMap<usize, ComponentLeads>> {
    let n = monomials.variables();
    budget.reserve(leads.len() * n * size_of::<u32>())?;
    let mut components = BTreeMap::<usize, ComponentLeads>::new();
    for (position, &m) in leads.iter().enumerate() {
        budget.count(n)?;
        let mut u = vec![0; n];
        for power in monomials.powers_of(m).iter().filter(|power| (power.variable as usize) < n) {
            u[power.variable as usize] = power.exponent;
        }
        let members = components.entry(monomials.component(m)).or_default();
        members.0.push(position);
        members.1.push(u);
    }
    Ok(components)
}

impl CustomDivision {
    /// The multiplicative variables of each of the `vectors`, of which there must be at least one.
    fn separate(&self, vectors: &[Vec<u32>], budget: &Budget) -> Result<Vec<Multiplicative>> {
        match self {
            Self::Ranked(division, ranking) => {
                let (table, leads) = ranked(vectors, ranking)?;
                let variables = table.separate((*division).into(), &leads, budget)?;
                Ok(variables.iter().map(|own| unranked(own, ranking)).collect())
            }
            Self::Induced(ordering) => {
                let mut table = Exponents::new(ordering.clone());
                let leads = interned(&mut table, vectors.iter().cloned())?;
                let mut greatest = vec![0; table.variables()];
                let mut variables = vec![Multiplicative::default(); leads.len()];
                for i in table.descending_order(&leads, 1, budget)?.into_iter().rev() {
                    budget.count(greatest.len())?;
                    variables[i] = next_induced(&vectors[i], &mut greatest);
                }
                Ok(variables)
            }
            Self::Rule(own) => rule::separate(own, vectors, budget),
        }
    }

    fn complete(
        &self,
        generators: Vec<Vec<u32>>,
        max_degree: Option<u32>,
        budget: &Budget,
    ) -> Result<Vectors> {
        match self {
            Self::Ranked(division, ranking) => {
                let (mut table, leads) = ranked(&generators, ranking)?;
                let basis = table.complete(*division, &leads, max_degree, budget)?;
                let restored = |&m: &Monomial| scattered(&table.exponents(m), ranking);
                Ok(Vectors {
                    members: basis.monomials.iter().map(restored).collect(),
                    truncated: basis.truncated,
                })
            }
            Self::Induced(ordering) => complete_induced(ordering, generators, max_degree, budget),
            Self::Rule(own) => rule::complete(own, generators, max_degree, budget),
        }
    }
}

fn interned(
    table: &mut Exponents,
    vectors: impl Iterator<Item = Vec<u32>>,
) -> Result<Vec<Monomial>> {
    vectors.map(|u| table.intern_exponents(&u, 0)).collect()
}

/// The `vectors` in a new table, whose variable number `i` is the variable `ranking[i]`.
fn ranked(vectors: &[Vec<u32>], ranking: &[usize]) -> Result<(Exponents, Vec<Monomial>)> {
    let mut table = Exponents::new(MonomialOrdering::grevlex(&Vec::from_iter(0..ranking.len())));
    let leads =
        interned(&mut table, vectors.iter().map(|u| ranking.iter().map(|&x| u[x]).collect()))?;
    Ok((table, leads))
}

/// Turns `values` that are indexed by rank into values that are indexed by variable.
fn scattered(values: &[u32], ranking: &[usize]) -> Vec<u32> {
    let mut by_variable = vec![0; values.len()];
    for (&x, &value) in ranking.iter().zip(values) {
        by_variable[x] = value;
    }
    by_variable
}

fn unranked(by_rank: &Multiplicative, ranking: &[usize]) -> Multiplicative {
    let mut variables = Multiplicative::all(ranking.len(), 0);
    by_rank.left.zeroes().for_each(|rank| variables.left.remove(ranking[rank]));
    variables.powers = scattered(&by_rank.powers, ranking);
    variables
}

/// The multiplicative variables of `u` under an induced division, given the `greatest` exponents among the lesser
/// vectors. These are then updated to include `u`.
fn next_induced(u: &[u32], greatest: &mut [u32]) -> Multiplicative {
    let mut variables = Multiplicative::all(u.len(), 0);
    for (x, top) in greatest.iter_mut().enumerate() {
        variables.left.set(x, u[x] >= *top);
        *top = u[x].max(*top);
    }
    variables
}

/// The minimal basis under the division that the `ordering` induces. That division is monotone for its own ordering
/// (Gerdt 4.15). So if the candidates are taken in ascending order, no cone ever shrinks, and no prolongation has to
/// be examined again.
fn complete_induced(
    ordering: &MonomialOrdering,
    generators: Vec<Vec<u32>>,
    max_degree: Option<u32>,
    budget: &Budget,
) -> Result<Vectors> {
    let mut table = Exponents::new(ordering.clone());
    let mut candidates = interned(&mut table, generators.into_iter())?;
    table.sort(&mut candidates, budget)?;
    candidates.reverse();
    let mut greatest = vec![0; table.variables()];
    let mut basis = Vectors::default();
    let mut cones = Vec::new();
    while let Some(m) = candidates.pop() {
        budget.count(cones.len() + 1)?;
        let mut u = table.exponents(m);
        if basis.members.iter().zip(&cones).rev().any(|(apex, own)| rule::holds(apex, own, &u)) {
            continue;
        }
        if max_degree.is_some_and(|bound| table.degree(m) > bound) {
            basis.truncated = true;
            continue;
        }
        let variables = next_induced(&u, &mut greatest);
        for x in variables.left.zeroes() {
            u[x] += 1;
            let prolongation = table.intern_exponents(&u, 0)?;
            u[x] -= 1;
            let place =
                candidates.partition_point(|&other| table.compare(other, prolongation).is_gt());
            candidates.insert(place, prolongation);
        }
        basis.members.push(u);
        cones.push(variables);
        budget.check_size(cones.len())?;
    }
    Ok(basis)
}
