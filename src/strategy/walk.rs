//! The Gröbner walk and the involutive walk (Evans, Algorithms 17 to 20).

use dashu_base::Gcd;
use dashu_int::UBig;

use super::remainders;
use super::route::{Route, basis, complete, unchanged};
use crate::algebra::{Algebra, Polynomial};
use crate::lifting::Solve;
use crate::matrix::{Settings, Solution, Task, Wanted};
use crate::monomial::{Exponents, Monomial, Words};
use crate::run::{Result, bad_input};

/// A monoid whose orderings refine weights.
pub trait Weighted: Route {
    /// The weights at which a walk from this ordering to that of `target` starts and ends.
    fn ends(&self, target: &Self) -> Result<[Vec<UBig>; 2]>;
    fn weigh(&self, m: Monomial, weights: &[UBig]) -> UBig;
    /// An empty table in which this ordering breaks the ties of `weights`.
    fn after(&self, weights: &[UBig]) -> Self;
}

impl Weighted for Exponents {
    fn ends(&self, target: &Self) -> Result<[Vec<UBig>; 2]> {
        if [self, target].iter().any(|end| end.module().position_first) {
            return Err(bad_input!("a walk needs orderings that put the term over the position"));
        }
        Ok([self, target].map(|end| end.ordering().first_weights()))
    }

    fn weigh(&self, m: Monomial, weights: &[UBig]) -> UBig {
        self.weight(m, weights)
    }

    fn after(&self, weights: &[UBig]) -> Self {
        Self::new(self.ordering().clone().after_weights(weights))
    }
}

impl Weighted for Words {
    /// Between harmonious orderings the walk has one step.
    fn ends(&self, target: &Self) -> Result<[Vec<UBig>; 2]> {
        let ends = [self, target].map(|end| end.ordering().first_weights());
        let [Some(start), Some(end)] =
            ends.map(|w| w.map(|w| primitive(w.into_iter().map(UBig::from).collect())))
        else {
            return Err(disharmony(self, target));
        };
        if start == end { Ok([start, end]) } else { Err(disharmony(self, target)) }
    }

    fn weigh(&self, m: Monomial, weights: &[UBig]) -> UBig {
        self.word(m).iter().map(|&x| &weights[usize::from(x)]).sum()
    }

    fn after(&self, _: &[UBig]) -> Self {
        Self::new(self.ordering().clone())
    }
}

fn disharmony(source: &Words, target: &Words) -> crate::run::Error {
    let (a, b) = (source.ordering().name(), target.ordering().name());
    bad_input!(
        "the orderings {a} and {b} are not harmonious: they do not start with the same degree function"
    )
}

fn primitive(weights: Vec<UBig>) -> Vec<UBig> {
    let nonzero = weights.iter().filter(|w| !w.is_zero());
    let content = nonzero.fold(UBig::ZERO, |gcd, w| gcd.gcd(w));
    weights.into_iter().map(|w| w / &content).collect()
}

/// The basis wanted in `target`, from generators in `algebra`, which has another ordering.
pub fn walk<F: Solve, M: Weighted>(
    mut algebra: Algebra<F, M>,
    input: Vec<Polynomial<F>>,
    target: &mut Algebra<F, M>,
    wanted: Wanted,
    settings: Settings,
) -> Result<Solution<F>> {
    if algebra.commutation.is_some() {
        return Err(bad_input!("there is no walk in a solvable algebra"));
    }
    let [mut weights, end] = algebra.monomials.ends(&target.monomials)?;
    // A basis on the way may be infinite where the last is not; then only the last is completed.
    let on_the_way = Wanted { division: wanted.division.filter(|d| d.is_noetherian()), ..wanted };
    let mut current = basis(&mut algebra, input, on_the_way, settings)?;
    loop {
        if let Some(basis) = unchanged(&algebra.monomials, &current, target, settings.budget)? {
            return complete(target, basis, wanted, settings);
        }
        let mut next = target.on(target.monomials.after(&weights));
        let lifted = cross(&mut algebra, current, &weights, &mut next, on_the_way, settings)?;
        let Solution { polynomials, truncated } =
            complete(&mut next, lifted, on_the_way, settings)?;
        let system = next.export(polynomials, settings.budget)?;
        (algebra, current) =
            (system.algebra, Solution { polynomials: system.polynomials, truncated });
        weights = next_wall(&algebra.monomials, &current.polynomials, &weights, &end);
    }
}

/// A Gröbner basis beyond the wall at `weights`: that of the initial forms there, lifted.
fn cross<F: Solve, M: Weighted>(
    old: &mut Algebra<F, M>,
    current: Solution<F>,
    weights: &[UBig],
    new: &mut Algebra<F, M>,
    wanted: Wanted,
    settings: Settings,
) -> Result<Solution<F>> {
    let initial = |p: &Polynomial<F>| {
        let top = old.monomials.weigh(p.lead(), weights);
        p.terms()
            .filter(|&(m, _)| old.monomials.weigh(m, weights) == top)
            .map(|(m, c)| (m, c.clone()))
            .collect()
    };
    let initials = new.import(
        &old.monomials,
        &Vec::from_iter(current.polynomials.iter().map(initial)),
        settings.budget,
    )?;
    // Under positive weights the forms are homogeneous, and need no detour.
    let beyond = if weights.contains(&UBig::ZERO) {
        basis(new, initials, wanted, settings)?
    } else {
        F::solve(&Task::Basis(wanted), new, initials, settings)?
    };
    // A form less its normal form lies in the ideal, and has that form as its initial one.
    let forms = old.import(&new.monomials, &beyond.polynomials, settings.budget)?;
    let normal = remainders(old, current.polynomials, forms.clone(), settings)?;
    let lifted = forms
        .into_iter()
        .zip(normal)
        .map(|(form, normal)| old.difference(form, normal, settings.budget))
        .collect::<Result<Vec<_>>>()?
        .into_iter();
    Ok(Solution {
        polynomials: new.import(
            &old.monomials,
            &Vec::from_iter(lifted.filter(|p| !p.is_zero())),
            settings.budget,
        )?,
        truncated: current.truncated || beyond.truncated,
    })
}

/// The first weights on the line from `from` to `to` at which a leading term is about to change.
fn next_wall<F: Solve, M: Weighted>(
    monomials: &M,
    basis: &[Polynomial<F>],
    from: &[UBig],
    to: &[UBig],
) -> Vec<UBig> {
    // The wall is at `behind * from + ahead * to`, where the ratio `ahead / behind` is least.
    let (mut ahead, mut behind) = (UBig::ONE, UBig::ZERO);
    for p in basis {
        let (here, there) = (monomials.weigh(p.lead(), from), monomials.weigh(p.lead(), to));
        for &m in &p.monomials[1..] {
            let weight = monomials.weigh(m, to);
            if weight > there {
                let (a, b) = (&here - monomials.weigh(m, from), weight - &there);
                if &a * &behind < &ahead * &b {
                    (ahead, behind) = (a, b);
                }
            }
        }
    }
    primitive(from.iter().zip(to).map(|(from, to)| from * &behind + to * &ahead).collect())
}
