//! Free resolutions, by Schreyer's theorem: under the ordering that a Gröbner basis induces, its
//! syzygies are a Gröbner basis again.

use std::collections::BTreeMap;

use super::{BettiTable, Tagged};
use crate::algebra::{Algebra, Polynomial, System};
use crate::division::components;
use crate::field::Field;
use crate::lifting::Solve;
use crate::matrix::{Settings, Task, Wanted};
use crate::monomial::{Exponents, FreeModule, Monoid, Monomial, Multiplier, Power};
use crate::run::{Budget, Result, bad_input};
use crate::strategy;

type Map<F> = System<F, Exponents>;

pub struct Resolution<F: Field> {
    /// Each map as the images of its unit vectors. The last has none.
    maps: Vec<Map<F>>,
    is_graded: bool,
}

impl<F: Solve> Resolution<F> {
    /// Fails on inhomogeneous input if it `must_be_graded`.
    pub fn new(system: &Map<F>, must_be_graded: bool, settings: Settings) -> Result<Self> {
        let System { algebra, polynomials } = system;
        let keeps_degrees = algebra.commutation.as_ref().is_none_or(|rules| rules.is_graded());
        let degrees = grading(&algebra.monomials, polynomials).filter(|_| keeps_degrees);
        if must_be_graded && degrees.is_none() {
            let cause = if keeps_degrees {
                "these polynomials are not homogeneous"
            } else {
                "the product of this algebra does not keep degrees"
            };
            return Err(bad_input!(
                "a Betti table needs graded input, and {cause}; the maps of a resolution do not"
            ));
        }
        let is_graded = degrees.is_some();
        let shifts = degrees.unwrap_or_else(|| vec![0; algebra.monomials.module().rank().max(1)]);
        let module = FreeModule {
            shifts: shifts.iter().map(|&degree| Power::spell(&[degree])).collect(),
            ..FreeModule::default()
        };
        let ordering = algebra.monomials.ordering();
        let ordering =
            if algebra.commutation.is_some() { ordering.clone() } else { ordering.fastest() };
        let mut first = algebra.on(Exponents::new(ordering.on(module)));
        let input = first.import_as(polynomials, settings.budget, |m| {
            Some(in_component(&algebra.monomials, m, algebra.monomials.component(m).max(1)))
        })?;
        let basis = strategy::basis(&mut first, input, Wanted::default(), settings)?;
        let mut maps = vec![first.export(basis.polynomials, settings.budget)?];
        while let Some(last) = maps.last_mut().filter(|map| !map.polynomials.is_empty()) {
            let next = syzygies(last, is_graded, settings)?;
            maps.push(next);
        }
        Ok(Self { maps, is_graded })
    }

    /// Per map, unit vectors whose images have independent constant parts, as many as there are.
    /// They and their images make up the part of the resolution that a minimal one lacks.
    fn superfluous(&self, settings: Settings) -> Result<Vec<Vec<bool>>> {
        let mut found = vec![vec![false; self.maps[0].algebra.monomials.module().rank()]];
        for pair in self.maps.windows(2) {
            let (System { algebra, polynomials }, below) = (&pair[0], &found[found.len() - 1]);
            let mut source = pair[1].algebra.emptied();
            let shifts =
                Vec::from_iter((1..=below.len()).map(|c| shift_degree(&algebra.monomials, c)));
            let mut transposed = vec![Vec::new(); below.len()];
            for (i, p) in polynomials.iter().enumerate() {
                settings.budget.check_at(i)?;
                let unit = source
                    .monomials
                    .intern(&[Power::new(source.monomials.variables(), i as u32 + 1)])?;
                for (m, c) in p.terms() {
                    let row = algebra.monomials.component(m) - 1;
                    if !below[row] && algebra.monomials.degree(m) == shifts[row] {
                        transposed[row].push((unit, c.clone()));
                    }
                }
            }
            let rows = transposed
                .into_iter()
                .map(|row| source.sum(row, settings.budget))
                .collect::<Result<_>>()?;
            let mut chosen = vec![false; polynomials.len()];
            for row in
                F::solve(&Task::Basis(Wanted::default()), &mut source, rows, settings)?.polynomials
            {
                chosen[source.monomials.component(row.lead()) - 1] = true;
            }
            found.push(chosen);
        }
        Ok(found)
    }

    pub fn betti_table(&self, settings: Settings) -> Result<BettiTable> {
        let mut steps = vec![BTreeMap::new(); self.maps.len()];
        for (i, (map, superfluous)) in self.maps.iter().zip(self.superfluous(settings)?).enumerate()
        {
            for (c, is_superfluous) in (1..).zip(superfluous) {
                let degree = shift_degree(&map.algebra.monomials, c);
                if is_superfluous {
                    *steps[i - 1].entry(degree).or_insert(0) -= 1;
                } else {
                    *steps[i].entry(degree).or_insert(0) += 1;
                }
            }
        }
        steps.iter_mut().for_each(|step| step.retain(|_, count| *count > 0));
        while steps.pop_if(|step| step.is_empty()).is_some() {}
        Ok(BettiTable { steps })
    }

    /// The maps, with the rank of each one's target: those of the minimal resolution if the input
    /// is graded.
    pub fn into_maps(mut self, settings: Settings) -> Result<Vec<Map<F>>> {
        if self.is_graded {
            let superfluous = self.superfluous(settings)?;
            let mut minimal: Vec<Map<F>> = Vec::new();
            for (map, pair) in self.maps.iter().zip(superfluous.windows(2)) {
                let (pruned, kept) = prune(map, &pair[0], &pair[1], settings)?;
                if let Some(before) = minimal.last_mut() {
                    let mut kept = kept.iter().zip(&pair[0]).filter(|(_, gone)| !**gone);
                    before.polynomials.retain(|_| kept.next().is_some_and(|(&kept, _)| kept));
                }
                minimal.push(pruned);
            }
            self.maps = minimal;
        }
        self.maps.retain(|map| !map.polynomials.is_empty());
        Ok(self.maps)
    }
}

fn shift_degree(monomials: &Exponents, component: usize) -> u32 {
    monomials.module().shifts.of(component).iter().map(|power| power.exponent).sum()
}

/// The spelling of `m`, moved to another component.
fn in_component(monomials: &Exponents, m: Monomial, component: usize) -> Vec<Power> {
    let (n, mut powers) = (monomials.variables(), monomials.spell(m));
    powers.pop_if(|last| last.variable as usize == n);
    powers.push(Power::new(n, component as u32));
    powers
}

/// Degrees for the unit vectors under which all `polynomials` are homogeneous. Where they leave a
/// choice, the least is 0.
fn grading<F: Field>(monomials: &Exponents, polynomials: &[Polynomial<F>]) -> Option<Vec<u32>> {
    let rank = monomials.module().rank().max(1);
    let place = |m| (monomials.component(m).max(1) - 1, i64::from(monomials.degree(m)));
    let mut neighbours = vec![Vec::new(); rank];
    for pair in polynomials.iter().flat_map(|p| p.monomials.windows(2)) {
        let ((a, d), (b, e)) = (place(pair[0]), place(pair[1]));
        neighbours[a].push((b, d - e));
        neighbours[b].push((a, e - d));
    }
    let mut degrees = vec![None; rank];
    for root in 0..rank {
        let mut class = Vec::from_iter(degrees[root].is_none().then_some(root));
        degrees[root].get_or_insert(0);
        let mut next = 0;
        while let Some(&a) = class.get(next) {
            for &(b, difference) in &neighbours[a] {
                let degree = degrees[a]? + difference;
                class.extend(degrees[b].is_none().then_some(b));
                (*degrees[b].get_or_insert(degree) == degree).then_some(())?;
            }
            next += 1;
        }
        let least = class.iter().filter_map(|&a| degrees[a]).min().unwrap_or(0);
        class.iter().for_each(|&a| degrees[a] = degrees[a].map(|degree| degree - least));
    }
    degrees.into_iter().map(|degree| degree?.try_into().ok()).collect()
}

/// Sorts a Gröbner basis, and returns that of its syzygies.
fn syzygies<F: Solve>(map: &mut Map<F>, is_graded: bool, settings: Settings) -> Result<Map<F>> {
    let (monomials, budget) = (&map.algebra.monomials, settings.budget);
    // A lead is paired with the later ones. If those have lower degrees the resolution is small;
    // if they are lexicographically less it loses a variable with each step, and so is short.
    map.polynomials.sort_by(|p, q| {
        let (a, b) = (p.lead(), q.lead());
        monomials.component(a).cmp(&monomials.component(b)).then_with(|| match is_graded {
            true => monomials.degree(b).cmp(&monomials.degree(a)).then(monomials.compare(a, b)),
            false => monomials.exponents(b).cmp(&monomials.exponents(a)),
        })
    });
    let mut tagged = Tagged::new(&map.algebra, &map.polynomials, true, budget)?;
    let leads = Vec::from_iter(map.polynomials.iter().map(Polynomial::lead));
    // With the list reversed, the first reducer of a multiple is a later polynomial, not its own.
    let reducers = Vec::from_iter(tagged.polynomials.iter().rev().cloned());
    let mut multiples = Vec::new();
    for component in components(monomials, &leads, budget)? {
        for (k, &i) in component.positions.iter().enumerate() {
            for quotient in colon(&component.vectors[k + 1..], &component.vectors[k], budget)? {
                let by = Multiplier::left(tagged.algebra.monomials.intern_exponents(&quotient, 0)?);
                multiples.push(tagged.algebra.multiple(by, &tagged.polynomials[i], budget)?.into());
            }
        }
    }
    budget.check_size(multiples.len())?;
    let remainders = strategy::remainders(&mut tagged.algebra, reducers, multiples, settings)?;
    let shifts = leads.iter().map(|&m| Power::spell(&monomials.exponents(m))).collect();
    let module = FreeModule { shifts, ..FreeModule::default() };
    let mut algebra = map.algebra.on(Exponents::new(monomials.ordering().on(module)));
    Ok(System { polynomials: tagged.logs(&remainders, &mut algebra, budget)?, algebra })
}

/// The minimal generators of the colon ideal `(generators) : u`.
fn colon(generators: &[Vec<u32>], u: &[u32], budget: &Budget) -> Result<Vec<Vec<u32>>> {
    budget.check()?;
    let quotient =
        |v: &Vec<u32>| Vec::from_iter(v.iter().zip(u).map(|(a, b)| a.saturating_sub(*b)));
    let mut quotients = Vec::from_iter(generators.iter().map(quotient));
    quotients.sort_by_cached_key(|q| q.iter().sum::<u32>());
    let mut minimal: Vec<Vec<u32>> = Vec::new();
    for q in quotients {
        if !minimal.iter().any(|m| m.iter().zip(&q).all(|(a, b)| a <= b)) {
            minimal.push(q);
        }
    }
    Ok(minimal)
}

/// The map without the `superfluous` unit vectors, modulo their images and the target's unit
/// vectors that are `gone`. Also which of the latter are kept.
fn prune<F: Solve>(
    map: &Map<F>,
    gone: &[bool],
    superfluous: &[bool],
    settings: Settings,
) -> Result<(Map<F>, Vec<bool>)> {
    let monomials = &map.algebra.monomials;
    let renumbered =
        |from: &Algebra<F, Exponents>, list: &[Polynomial<F>], kept: &[usize], position_first| {
            let mut numbers = vec![None; from.monomials.module().rank() + 1];
            kept.iter().zip(1..).for_each(|(&c, number)| numbers[c] = Some(number));
            let module = FreeModule { position_first, ..FreeModule::of_rank(kept.len()) };
            let mut algebra = from.on(Exponents::new(monomials.ordering().on(module)));
            let spelling =
                |m| Some(in_component(&from.monomials, m, numbers[from.monomials.component(m)]?));
            Ok::<_, crate::run::Error>(System {
                polynomials: algebra.import_as(list, settings.budget, spelling)?,
                algebra,
            })
        };
    // With the highest degrees first, a constant entry leads its vector.
    let mut order = Vec::from_iter((1..=gone.len()).filter(|&c| !gone[c - 1]));
    order.sort_by_key(|&c| std::cmp::Reverse(shift_degree(monomials, c)));
    let System { mut algebra, polynomials } =
        renumbered(&map.algebra, &map.polynomials, &order, true)?;
    let part = |wanted| {
        Vec::from_iter(
            polynomials
                .iter()
                .zip(superfluous)
                .filter(|(_, s)| **s == wanted)
                .map(|(p, _)| p.clone()),
        )
    };
    let pivots =
        F::solve(&Task::Basis(Wanted::default()), &mut algebra, part(true), settings)?.polynomials;
    let mut kept = Vec::from_iter(gone.iter().map(|gone| !gone));
    pivots.iter().for_each(|p| kept[order[algebra.monomials.component(p.lead()) - 1] - 1] = false);
    let reduced = strategy::remainders(&mut algebra, pivots, part(false), settings)?;
    let mut remaining = Vec::from_iter((1..=order.len()).filter(|&c| kept[order[c - 1] - 1]));
    remaining.sort_by_key(|&c| order[c - 1]);
    Ok((renumbered(&algebra, &reduced, &remaining, false)?, kept))
}
