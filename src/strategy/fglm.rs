//! The change of ordering of Faugère, Gianni, Lazard and Mora: linear algebra in a quotient ring
//! of finite dimension.

use rustc_hash::FxHashMap;

use super::span::Span;
use crate::algebra::Polynomial;
use crate::division::{Cones, Division, standard_cones};
use crate::field::Field;
use crate::matrix::{Eliminate, Job, Outcome, Shape, Solver, Wanted, remainders};
use crate::monomial::{Exponents, Monoid, Monomial, Multiplier, ONE};
use crate::run::{Budget, Result};

pub struct Fglm {
    /// The table of the input, which is a Gröbner basis.
    source: Exponents,
    /// Its standard monomials, ascending.
    standard: Vec<Monomial>,
    wanted: Wanted,
}

impl Fglm {
    /// `None` for a quotient that is infinite, or too large for dense vectors beside a sparse basis.
    pub fn if_suited<F: Field>(
        source: &Exponents,
        basis: &[Polynomial<F>],
        wanted: Wanted,
        budget: &Budget,
    ) -> Result<Option<Self>> {
        let leads = Vec::from_iter(basis.iter().map(|p| source.exponents(p.lead())));
        let n = source.variables();
        let is_bounded = |x: usize| leads.iter().any(|u| u.iter().sum::<u32>() == u[x]);
        if wanted.max_degree.is_some() || !source.is_ring() || !(0..n).all(is_bounded) {
            return Ok(None);
        }
        let terms: usize = basis.iter().map(Polynomial::len).sum();
        let most = (64 * terms).isqrt().max(2048);
        let (mut source, mut standard) = (source.clone(), Vec::new());
        for cone in standard_cones(&leads, Division::GerdtJanet, n, budget).take(most + 1) {
            budget.check_at(standard.len())?;
            standard.push(source.intern_exponents(&cone?.0, 0)?);
        }
        standard.sort_unstable_by(|&a, &b| source.compare(a, b));
        Ok((standard.len() <= most).then_some(Self { source, standard, wanted }))
    }
}

/// The quotient ring, with the normal forms that have been needed so far.
struct Quotient<'a, F: Field> {
    monomials: Exponents,
    basis: Vec<Shape>,
    cones: Cones<Exponents>,
    standard: &'a [Monomial],
    places: FxHashMap<Monomial, usize>,
    /// Per variable that has been used, its products with the standard monomials.
    products: FxHashMap<usize, Vec<Monomial>>,
    normal_forms: FxHashMap<Monomial, Vec<F::Element>>,
}

impl<F: Eliminate> Quotient<'_, F> {
    fn times(
        &mut self,
        variable: usize,
        vector: &[F::Element],
        solver: &mut Solver<F>,
    ) -> Result<Vec<F::Element>> {
        let field = solver.field.clone();
        let by = Multiplier::left(self.monomials.power(variable, 1)?);
        let is_first_use = !self.products.contains_key(&variable);
        if is_first_use {
            let mut products = vec![ONE; vector.len()];
            self.monomials.multiply_all(
                by,
                self.standard,
                &mut products,
                solver.settings.budget,
            )?;
            self.products.insert(variable, products);
        }
        // Under lex most variables multiply 1 alone; the others will need their whole table.
        let needed = self.products[&variable].iter().zip(vector).filter(|(m, c)| {
            (!is_first_use || !field.is_zero(c))
                && !self.places.contains_key(m)
                && !self.normal_forms.contains_key(m)
        });
        self.learn(needed.map(|(&m, _)| m).collect(), solver)?;

        let (mut product, mut terms) = (vec![field.zero(); vector.len()], Vec::new());
        for (m, c) in self.products[&variable].iter().zip(vector).filter(|(_, c)| !field.is_zero(c))
        {
            match self.places.get(m) {
                Some(&place) => product[place] = c.clone(),
                None => terms.push((c.clone(), &self.normal_forms[m][..])),
            }
        }
        field.add_combination(&mut product, &terms, solver.settings)?;
        Ok(product)
    }

    fn learn(&mut self, border: Vec<Monomial>, solver: &mut Solver<F>) -> Result<()> {
        if border.is_empty() {
            return Ok(());
        }
        let alone = |&m| solver.store(Polynomial::from_iter([(m, solver.field.one())]));
        let rows =
            Vec::from_iter(border.iter().map(alone).map(|shape| (Multiplier::IDENTITY, shape)));
        let shapes = remainders(&mut self.monomials, &rows, &self.basis, &self.cones, solver)?;
        for (m, shape) in border.into_iter().zip(shapes) {
            solver.settings.budget.check()?;
            let mut vector = vec![solver.field.zero(); self.standard.len()];
            solver.polynomial(&shape).into_terms().for_each(|(m, c)| vector[self.places[&m]] = c);
            self.normal_forms.insert(m, vector);
        }
        Ok(())
    }
}

impl Job<Exponents> for Fglm {
    fn monic(&self) -> usize {
        usize::MAX
    }

    fn run<F: Eliminate>(
        &self,
        target: &mut Exponents,
        basis: Vec<Shape>,
        solver: &mut Solver<F>,
    ) -> Result<Outcome> {
        let (field, settings, dimension) =
            (solver.field.clone(), solver.settings, self.standard.len());
        let mut quotient = Quotient::<F> {
            monomials: self.source.clone(),
            cones: Cones::conventional(
                &self.source,
                basis.iter().map(Shape::lead).collect(),
                settings.budget,
            )?,
            basis,
            standard: &self.standard,
            places: self.standard.iter().copied().zip(0..).collect(),
            products: FxHashMap::default(),
            normal_forms: FxHashMap::default(),
        };
        let (mut span, mut found) = (Span::new(dimension), Vec::<Shape>::new());
        // The new standard monomials, ascending, with their vectors.
        let mut staircase: Vec<(Monomial, Vec<F::Element>)> = Vec::new();
        // Descending, each as a variable times a step of the staircase.
        let mut candidates = vec![(ONE, None)];
        while let Some((m, origin)) = candidates.pop() {
            settings.budget.check()?;
            let divides = |lead| {
                (0..target.variables()).all(|x| target.exponent(lead, x) <= target.exponent(m, x))
            };
            if found.iter().map(Shape::lead).any(divides) {
                continue;
            }
            let vector = match origin {
                Some::<(usize, usize)>((variable, step)) => {
                    quotient.times(variable, &staircase[step].1, solver)?
                }
                None => (0..dimension)
                    .map(|i| if i == 0 { field.one() } else { field.zero() })
                    .collect(),
            };
            if let Some(relation) = span.relate(&field, &vector, settings)? {
                let tail = staircase.iter().map(|step| step.0).zip(relation).rev();
                let terms =
                    [(m, field.one())].into_iter().chain(tail.filter(|(_, c)| !field.is_zero(c)));
                found.push(solver.store(terms.collect()));
                settings.budget.report(|progress| progress.size = found.len());
                continue;
            }
            for variable in 0..target.variables() {
                let by = Multiplier::left(target.power(variable, 1)?);
                let product = target.multiply(by, m)?;
                let candidate = (product, Some((variable, staircase.len())));
                // The latest way to a monomial is by its least variable, whose table is known.
                match candidates.binary_search_by(|&(other, _)| target.compare(product, other)) {
                    Ok(place) => candidates[place] = candidate,
                    Err(place) => candidates.insert(place, candidate),
                }
            }
            staircase.push((m, vector));
        }
        settings.budget.check_size(found.len())?;
        let reduced = Outcome { shapes: found, truncated: false };
        if self.wanted.division.is_some() {
            reduced.completed(target, self.wanted, solver)
        } else {
            Ok(reduced)
        }
    }
}
