//! Computes the power series solutions of linear differential equations from their Gröbner basis, as in the
//! theory of Riquier and Janet.
//!
//! A monomial of the module stands for a derivative of an unknown function. The standard monomials are the
//! *parametric* derivatives, whose values at the point can be chosen freely. Every other derivative is
//! *principal*: it is the leading term of some derivative of an equation, which gives its value in terms of
//! lesser derivatives. This works at any point where no leading coefficient vanishes, once the denominators are
//! cleared.

use dashu_int::IBig;
use rustc_hash::FxHashMap;

use crate::algebra::{Action, Algebra, Polynomial, System};
use crate::division::{Cones, Divisible};
use crate::field::functions::Substitution;
use crate::field::{AnyField, CommutativeRing, FieldKind, Scalar, Stored};
use crate::monomial::{Exponents, Grading, Monoid, Monomial};
use crate::quotient::standard_monomials;
use crate::run::{Budget, Fault, Result};

/// One term of an equation whose coefficients are expanded around the point. It stands for
/// `coefficient * (x - point)^offset` times the `derivative`.
struct TaylorTerm {
    coefficient: Scalar,
    offset: Vec<u32>,
    derivative: Monomial,
}

/// A power series that has been cut off, as a polynomial in the independent variables.
type Series = Polynomial<AnyField>;

/// Expands the solutions of a system around one point, up to one degree.
pub struct Expander<'a> {
    /// For each independent variable, the derivation of the coefficients by it.
    pub derivations: &'a [Action],
    /// The map that evaluates a coefficient at the point. Its first `images` are the coordinates of the point.
    pub at: Substitution<'a>,
    pub degree: u32,
    pub budget: &'a Budget,
}

impl Expander<'_> {
    /// Computes one solution for each parametric derivative up to the degree, in ascending order. In that
    /// solution all other parametric derivatives vanish at the point. A solution has a series for each unknown
    /// function. The `basis` must be a reduced Gröbner basis under a graded ordering.
    pub fn solutions(
        &self,
        basis: System<AnyField, Exponents>,
        target: &mut Algebra<AnyField, Exponents>,
    ) -> Result<Vec<Vec<Series>>> {
        let leads = basis.leads()?;
        let System { algebra: Algebra { field, mut monomials, .. }, polynomials } = basis;
        let mut equations = Vec::new();
        for p in polynomials {
            let depth = self.degree.saturating_sub(monomials.degree(p.lead()));
            equations.push(self.expanded(self.without_denominators(&field, p)?, depth)?);
        }
        let cones = Cones::conventional(&monomials, leads, self.budget)?;
        let all = standard_monomials(
            &mut monomials,
            Vec::new(),
            &Grading::default(),
            Some(self.degree),
            self.budget,
        )?;

        // This map holds the value of each derivative at the point, as a linear form in the parametric
        // derivatives. The derivatives are visited in ascending order, so the lesser values are known when an
        // equation needs them.
        let mut values = FxHashMap::default();
        let unknowns = monomials.module().rank().max(1);
        let mut solutions: Vec<Vec<Vec<_>>> = Vec::new();
        let mut places = FxHashMap::default();
        for m in all.monomials {
            let exponents = monomials.exponents(m);
            let factorial = self.at.target.integer(&factorial(&exponents));
            let value = match monomials.find(&cones, m, None) {
                Some(divisor) => {
                    let equation = &equations[divisor.position as usize];
                    self.principal_value(m, equation, &values, &mut monomials)?
                }
                None => {
                    places.insert(m, solutions.len());
                    solutions.push(vec![Vec::new(); unknowns]);
                    Polynomial::from_iter([(m, factorial.clone())])
                }
            };
            let power = target.monomials.intern_exponents(&exponents, 0)?;
            let inverse = self.at.target.invert(&factorial, self.budget)?;
            for (parametric, c) in value.terms() {
                self.budget.check()?;
                let unknown = monomials.component(m).saturating_sub(1);
                let c = self.at.target.multiply(c, &inverse, self.budget)?;
                solutions[places[&parametric]][unknown].push((power, c));
            }
            values.insert(m, value);
        }
        let multiplied_out = |solution: Vec<_>| {
            solution.into_iter().map(|terms| self.multiplied_out(terms, target)).collect()
        };
        solutions.into_iter().map(multiplied_out).collect()
    }

    /// Multiplies the monic equation `p` by its denominators, so that its coefficients become polynomials.
    fn without_denominators(
        &self,
        field: &AnyField,
        mut p: Polynomial<AnyField>,
    ) -> Result<Polynomial<AnyField>> {
        for i in 0..p.len() {
            let denominator = self.nonzero_denominator(&p.coefficients[i])?;
            if denominator != field.one() {
                p = p.scaled(field, &denominator, self.budget)?;
            }
        }
        Ok(p)
    }

    /// Returns the denominator of `c`. If that vanishes at the point, the point is singular, and the expansion
    /// gives up.
    fn nonzero_denominator(&self, c: &Scalar) -> Result<Scalar> {
        let source = self.at.source;
        let [_, terms] = source.terms(Stored::inside(c));
        let one = vec![(Vec::new(), source.base.one())];
        let denominator = source.of_coprime_terms([terms.clone(), one], self.budget)?;
        if self.at.target.is_zero(&self.at.of_polynomial(terms, self.budget)?) {
            let mut text = String::new();
            source.write(&denominator, &mut text);
            // The caller may try another ranking, under which this coefficient does not lead.
            return Err(Fault::gave_up(format!(
                "the point is singular: the coefficient {text} vanishes there, and the system in solved form \
                 divides by it; take another point"
            )));
        }
        Ok(denominator.into_scalar())
    }

    /// Replaces each coefficient of the equation `p` by its Taylor series up to the order `depth`. The first
    /// term of the result is the leading derivative, with the value of its coefficient at the point.
    fn expanded(&self, p: Polynomial<AnyField>, depth: u32) -> Result<Vec<TaylorTerm>> {
        let target = self.at.target;
        let mut terms = Vec::new();
        for (derivative, c) in p.into_terms() {
            // A coefficient is differentiated only by the last variable in its offset and by later ones, so
            // that each offset is reached once.
            let mut stack = vec![(c, vec![0; self.derivations.len()])];
            while let Some((c, offset)) = stack.pop() {
                self.budget.check()?;
                self.nonzero_denominator(&c)?;
                let value = self.at.image(&c, self.budget)?.expect("the denominator is not zero");
                if offset.iter().sum::<u32>() < depth {
                    let last = offset.iter().rposition(|&order| order > 0).unwrap_or(0);
                    for (x, derivation) in self.derivations.iter().enumerate().skip(last) {
                        let next = derivation.pass(c.clone(), self.budget)?.derivative;
                        if !self.at.source.is_zero(Stored::inside(&next)) {
                            let mut raised = offset.clone();
                            raised[x] += 1;
                            stack.push((next, raised));
                        }
                    }
                }
                if !target.is_zero(&value) {
                    let inverse = target.fraction(&IBig::ONE, &factorial(&offset), self.budget)?;
                    let coefficient = target.multiply(&value, &inverse, self.budget)?;
                    terms.push(TaylorTerm { coefficient, offset, derivative });
                }
            }
        }
        Ok(terms)
    }

    /// Computes the value of the principal derivative `m`. The `equation` is differentiated until `m` leads it,
    /// evaluated at the point, and solved for `m`.
    fn principal_value(
        &self,
        m: Monomial,
        equation: &[TaylorTerm],
        values: &FxHashMap<Monomial, Polynomial<AnyField>>,
        monomials: &mut Exponents,
    ) -> Result<Polynomial<AnyField>> {
        let field = self.at.target;
        let lead = &equation[0];
        let orders = difference(&monomials.exponents(m), &monomials.exponents(lead.derivative));
        let orders = orders.expect("the lead divides");
        let scale = field.negate(&field.invert(&lead.coefficient, self.budget)?);
        let mut terms = Vec::new();
        for term in &equation[1..] {
            self.budget.check()?;
            // By Leibniz's rule, a term survives at the point only if exactly `offset` of the differentiations
            // fall on its coefficient. The rest fall on the unknown function.
            let Some(rest) = difference(&orders, &term.offset) else { continue };
            let own = monomials.exponents(term.derivative);
            let raised = Vec::from_iter(own.iter().zip(&rest).map(|(a, b)| a + b));
            let lesser =
                monomials.intern_exponents(&raised, monomials.component(term.derivative))?;
            let ways =
                rest.iter().zip(&orders).flat_map(|(&from, &to)| from + 1..=to).map(IBig::from);
            let factor =
                field.multiply(&term.coefficient, &field.integer(&ways.product()), self.budget)?;
            let factor = field.multiply(&factor, &scale, self.budget)?;
            terms.extend(values[&lesser].clone().scaled(field, &factor, self.budget)?.into_terms());
        }
        Polynomial::sum(field, monomials, terms, self.budget)
    }

    /// Takes `terms` whose monomials stand for powers of `x - point`, and multiplies them out into a polynomial
    /// in `x`.
    fn multiplied_out(
        &self,
        terms: Vec<(Monomial, Scalar)>,
        target: &mut Algebra<AnyField, Exponents>,
    ) -> Result<Series> {
        let field = self.at.target;
        let mut series = target.sum(terms, self.budget)?;
        for (x, centre) in self.at.images[..self.derivations.len()].iter().enumerate() {
            if field.is_zero(centre) {
                continue;
            }
            let step = field.negate(centre);
            let mut terms = Vec::new();
            for (m, mut c) in series.into_terms() {
                let mut exponents = target.monomials.exponents(m);
                let top = exponents[x];
                let mut binomial = IBig::ONE;
                for k in (0..=top).rev() {
                    self.budget.check()?;
                    exponents[x] = k;
                    let power = target.monomials.intern_exponents(&exponents, 0)?;
                    terms
                        .push((power, field.multiply(&c, &field.integer(&binomial), self.budget)?));
                    c = field.multiply(&c, &step, self.budget)?;
                    binomial = binomial * k / (top - k + 1);
                }
            }
            series = target.sum(terms, self.budget)?;
        }
        Ok(series)
    }
}

fn factorial(exponents: &[u32]) -> IBig {
    exponents.iter().flat_map(|&exponent| 2..=exponent).map(IBig::from).product()
}

fn difference(u: &[u32], v: &[u32]) -> Option<Vec<u32>> {
    u.iter().zip(v).map(|(a, b)| a.checked_sub(*b)).collect()
}
