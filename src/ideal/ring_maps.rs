//! Computes preimages under a map of polynomial rings, and decides membership in its image.
//!
//! The map sends the variables `y_i` of its *source* to polynomials `f_i` in the variables `x` of its *target*,
//! modulo an ideal J. The *graph* is the ideal of J and all `y_i - f_i`. Eliminating `x` from it leaves the
//! preimage of J. A polynomial lies in the subalgebra of the `f_i` exactly if its normal form modulo the graph
//! lacks `x`, and that normal form then writes it in the `f_i` (Shannon and Sweedler, 1988).

use dashu_int::IBig;
use rand::RngExt;

use super::elimination::{Eliminating, eliminate};
use super::minors::gradient;
use crate::algebra::{Algebra, Polynomial, System};
use crate::arith::echelon_form;
use crate::groebner::PolynomialList;
use crate::linalg::MatrixField;
use crate::modular::has_parameters;
use crate::monomial::{Exponents, Grading, Monoid, MonomialOrdering, ONE, Power};
use crate::run::{Budget, Result};
use crate::strategy::{Request, normal_forms};

/// Images of a greater degree are not evaluated at a point, because their values over Q would be too long.
const GREATEST_EVALUATED_DEGREE: u32 = 1 << 12;

/// A map from a polynomial ring to the quotient of another.
pub struct RingMap<F: MatrixField> {
    pub target: Algebra<F, Exponents>,
    /// The image of each variable of the source.
    pub images: Vec<Polynomial<F>>,
    /// The generators of the ideal by which the target is divided.
    pub ideal: Vec<Polynomial<F>>,
}

impl<F: MatrixField> RingMap<F> {
    /// Computes the reduced Gröbner basis of the kernel in the `source`, whose ordering is grevlex.
    pub fn kernel(
        mut self,
        source: &mut Algebra<F, Exponents>,
        request: Request,
    ) -> Result<PolynomialList<F>> {
        let budget = request.context.budget;
        if self.ideal.iter().all(Polynomial::is_zero) && self.has_independent_gradients(budget)? {
            budget.notes().method("rank of the Jacobian matrix");
            return Ok(PolynomialList { polynomials: Vec::new(), truncated: false });
        }
        let n = self.target.monomials.variables();
        let System { mut algebra, polynomials } = self.graph(budget)?;
        let is_gone = Vec::from_iter((0..algebra.monomials.variables()).map(|x| x < n));
        let found = eliminate(&mut algebra, polynomials, &is_gone, &[], request)?;
        let in_source = |m| Some(self.in_source(algebra.monomials.powers_of(m)));
        let polynomials = source.import_as(&found.polynomials, budget, in_source)?;
        Ok(PolynomialList { polynomials, ..found })
    }

    /// For each of the `queries`, a polynomial of the `source` that is mapped to it, if there is one.
    pub fn expressions(
        &self,
        queries: &[Polynomial<F>],
        source: &mut Algebra<F, Exponents>,
        request: Request,
    ) -> Result<Vec<Option<Polynomial<F>>>> {
        let budget = request.context.budget;
        let n = self.target.monomials.variables();
        let graph = self.graph(budget)?;
        let table = &graph.algebra.monomials;
        let variables = Vec::from_iter(0..table.variables());
        let mut blocks = graph.algebra.on(table.eliminating(&variables[..n], &variables[n..]));
        // If weights make the graph homogeneous, stretching by them makes it homogeneous in the total degree. The
        // basis is then computed only up to the degree of the queries.
        let supports = Vec::from_iter(graph.polynomials.iter().map(|p| &p.monomials[..]));
        let grading = Grading::find(table, &supports, budget)?.unwrap_or_default();
        let mut stretched = |table: &Exponents, polynomials: &[Polynomial<F>]| {
            blocks.import_as(polynomials, budget, |m| {
                let stretch = |Power { variable, exponent }| Power {
                    variable,
                    exponent: exponent.saturating_mul(grading.weight(variable)),
                };
                Some(table.powers_of(m).into_iter().map(stretch).collect())
            })
        };
        let generators = stretched(table, &graph.polynomials)?;
        let queries = stretched(&self.target.monomials, queries)?;

        let forms = normal_forms(&mut blocks, generators, queries, request)?.polynomials;
        let table = &blocks.monomials;
        let in_source = |m| {
            let mut powers = table.powers_of(m);
            for power in &mut powers {
                power.exponent /= grading.weight(power.variable);
            }
            Some(self.in_source(powers))
        };
        let mut expressions = Vec::with_capacity(forms.len());
        for form in forms {
            let is_member = form.is_zero() || (0..n).all(|x| table.exponent(form.lead(), x) == 0);
            expressions.push(match is_member {
                true => source.import_as(&[form], budget, in_source)?.pop(),
                false => None,
            });
        }
        Ok(expressions)
    }

    /// The generators of the graph under grevlex. The variables of the source follow those of the target.
    fn graph(&self, budget: &Budget) -> Result<System<F, Exponents>> {
        let table = &self.target.monomials;
        let n = table.variables();
        let variables = Vec::from_iter(0..n + self.images.len());
        let mut algebra = self.target.on(Exponents::new(MonomialOrdering::grevlex(&variables)));
        let mut polynomials = algebra.import(table, &self.ideal, budget)?;
        for (image, y) in algebra.import(table, &self.images, budget)?.into_iter().zip(n..) {
            budget.count(variables.len())?;
            let y = algebra.monomials.power(y, 1)?;
            polynomials.push(algebra.difference(
                image,
                algebra.term(y, algebra.field.one()),
                budget,
            )?);
        }
        Ok(System { algebra, polynomials })
    }

    /// Renumbers the `powers` of a monomial of the graph that has only variables of the source.
    fn in_source(&self, mut powers: Vec<Power>) -> Vec<Power> {
        for power in &mut powers {
            power.variable -= self.target.monomials.variables() as u32;
        }
        powers
    }

    /// Whether the gradients of the images are linearly independent at a random point. In any characteristic that
    /// proves that the images obey no relation. The answer `false` proves nothing.
    fn has_independent_gradients(&mut self, budget: &Budget) -> Result<bool> {
        let Self { target, images, .. } = self;
        let n = target.monomials.variables();
        let is_steep = images.iter().any(|p| target.degree(p) > GREATEST_EVALUATED_DEGREE);
        // With parameters, the pivots at a random point would be assumed to be nonzero.
        if images.len() > n || is_steep || has_parameters(&target.field) {
            return Ok(false);
        }
        let field = target.field.clone();
        let mut random = budget.randomness().stream([budget.randomness().next_experiment(), 0, 0]);
        let mut draw = || field.integer(&IBig::from(random.random::<u16>()));
        let point = Vec::from_iter((0..n).map(|_| target.term(ONE, draw())));
        let mut constants = target.emptied();
        budget.reserve(images.len() * n * size_of::<F::Element>())?;
        let mut rows = vec![vec![field.zero(); n]; images.len()];
        for (image, row) in images.iter().zip(&mut rows) {
            let (columns, entries): (Vec<_>, Vec<_>) =
                gradient(target, image, budget)?.into_iter().unzip();
            let values = constants.substitute(&target.monomials, &entries, &point, budget)?;
            for (column, mut value) in columns.into_iter().zip(values) {
                row[column] = value.coefficients.pop().unwrap_or_else(|| field.zero());
            }
        }
        Ok(echelon_form(&field, &mut rows, budget)?.len() == images.len())
    }
}
