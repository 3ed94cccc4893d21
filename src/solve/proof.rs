//! Proves a representation over Q whose solutions are all simple.
//!
//! A proved Gröbner basis tells how many solutions there are, with their multiplicities. If the representation has
//! that many distinct points, and each satisfies the system, then they are all, and all are simple. That is checked by
//! substituting its fractions into the system, in exact arithmetic over Z.

use dashu_int::IBig;
use rustc_hash::FxHashMap;

use super::representation::Representation;
use super::system::{Equations, Terms};
use crate::algebra::{Polynomial, System};
use crate::arith::{Integers, Rationals, Univariate};
use crate::field::Stored;
use crate::groebner::{Wanted, finite_standard_monomials};
use crate::linalg::MatrixContext;
use crate::monomial::{Monoid, ONE, Power};
use crate::run::Result;
use crate::strategy::basis;

/// Whether the `guess` is proved. If not, it may still be right, but then it has a multiple solution.
pub fn is_whole_and_simple(
    equations: &Equations,
    guess: &Representation,
    context: MatrixContext,
) -> Result<bool> {
    let budget = context.budget;
    if guess.count() < guess.degree()
        || degree(equations, guess.count(), context)? != Some(guess.count())
    {
        return Ok(false);
    }
    if guess.count() == 0 {
        return Ok(true);
    }
    budget.notes().method("proof by substitution");
    let ring = Univariate::new(&Integers, budget);
    let mut numerators = guess.over_integers(budget)?;
    let multiple = numerators.remove(0);
    let denominator = ring.derivative(&multiple)?;
    let (_, minimal) = ring.primitive_part(multiple)?;
    let is_unit = |p: Vec<IBig>| ring.modular_gcd(minimal.clone(), p).map(|gcd| gcd.len() == 1);
    let mut substitution =
        Substitution { ring, numerators, denominator, lone: None, products: FxHashMap::default() };

    let form = guess.form.iter().enumerate().map(|(x, c)| (vec![Power::new(x, 1)], c.clone()));
    let value_of_form = substitution.numerator(&form.collect())?;
    let excess = ring
        .subtract(&value_of_form, &ring.multiply(&ring.variable(), &substitution.denominator)?)?;
    let mut holds = is_unit(substitution.denominator.clone())?
        && ring.exact_quotient(&excess, &minimal)?.is_some();
    // The form has now been shown to equal `t`.
    substitution.lone = guess.lone_variable();
    for p in &equations.zero {
        holds = holds && ring.exact_quotient(&substitution.numerator(p)?, &minimal)?.is_some();
    }
    for p in &equations.nonzero {
        holds = holds && is_unit(substitution.numerator(p)?)?;
    }
    Ok(holds)
}

/// The proved number of solutions with their multiplicities, or `None` if they are more than `most`.
fn degree(equations: &Equations, most: usize, context: MatrixContext) -> Result<Option<usize>> {
    let System { mut algebra, polynomials } = equations.in_larger_ring(context.budget)?;
    let proved = basis(&mut algebra, polynomials, Wanted::default(), context)?.polynomials;
    let mut leads = Vec::from_iter(proved.iter().map(Polynomial::lead));
    if leads == [ONE] {
        return Ok(Some(0));
    }
    leads.push(algebra.monomials.power(equations.variables().end, 1)?);
    let standard = finite_standard_monomials(&mut algebra.monomials, &leads, most, context.budget)?;
    Ok(standard.as_ref().map(Vec::len))
}

/// Puts fractions with one denominator for the variables.
struct Substitution<'a> {
    ring: Univariate<'a, Integers>,
    numerators: Vec<Vec<IBig>>,
    denominator: Vec<IBig>,
    /// A variable for which `t` itself is put, which keeps the degrees down.
    lone: Option<usize>,
    /// The products of numerators that have been formed, by their monomials.
    products: FxHashMap<Vec<Power>, Vec<IBig>>,
}

impl Substitution<'_> {
    /// A numerator of the value of `p`, whose denominator is an integer times a power of the common one.
    fn numerator(&mut self, p: &Terms) -> Result<Vec<IBig>> {
        let ring = self.ring;
        let (coefficients, _) = Rationals::over_common_denominator(
            p.iter().map(|(_, c)| Stored::inside(c)),
            ring.budget,
        )?;
        // Each term is filed under its degree in the fractions.
        let mut by_degree: Vec<Vec<IBig>> = Vec::new();
        for ((powers, _), c) in p.iter().zip(&coefficients) {
            let (lone, others): (Vec<Power>, Vec<Power>) =
                powers.iter().partition(|power| self.lone == Some(power.variable as usize));
            let degree = others.iter().map(|power| power.exponent as usize).sum::<usize>();
            let mut term = ring.zeros(lone.first().map_or(0, |power| power.exponent as usize))?;
            term.extend(ring.scaled(self.product(&others)?, c)?);
            by_degree.resize(by_degree.len().max(degree + 1), Vec::new());
            by_degree[degree] = ring.add(&by_degree[degree], &term)?;
        }
        by_degree.iter().try_fold(Vec::new(), |lower, own| {
            ring.add(&ring.multiply(&lower, &self.denominator)?, own)
        })
    }

    /// The product of the numerators for a monomial. It is that for a divisor, times one more numerator.
    fn product(&mut self, powers: &[Power]) -> Result<&[IBig]> {
        let mut divisor = Vec::new();
        self.products.entry(Vec::new()).or_insert_with(|| vec![IBig::ONE]);
        for power in powers {
            let earlier = divisor.clone();
            for exponent in 1..=power.exponent {
                let next = [&earlier[..], &[Power { exponent, ..*power }]].concat();
                if !self.products.contains_key(&next) {
                    let product = self.ring.multiply(
                        &self.products[&divisor],
                        &self.numerators[power.variable as usize],
                    )?;
                    self.products.insert(next.clone(), product);
                }
                divisor = next;
            }
        }
        Ok(&self.products[powers])
    }
}
