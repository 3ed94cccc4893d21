//! Computes intersections, colon ideals and saturations in a commutative ring.
//!
//! An intersection, or a colon ideal by one polynomial, is read off the Gröbner basis of a module of rank 2. A
//! saturation by one polynomial is an elimination, by Rabinowitsch's trick, and a monomial has a quicker way
//! (Bayer and Stillman, 1987). All this work is done under grevlex. Only the result is brought to the ordering
//! asked for.

use super::elimination::eliminate;
use crate::algebra::{Algebra, Polynomial, homogenised};
use crate::field::Field;
use crate::groebner::{Basis, PolynomialList, Wanted};
use crate::linalg::MatrixField;
use crate::monomial::{Exponents, Monoid, Monomial, MonomialOrdering, ONE, Power};
use crate::run::{Budget, Result};
use crate::strategy::{Request, basis, compute};

/// An operation on two ideals I and J.
#[derive(Clone, Copy)]
pub enum IdealOperation {
    Intersection,
    /// The colon ideal I : J, of the polynomials whose products with J lie in I.
    Colon,
    /// The saturation of I by J, which is the union of all I : J^k.
    Saturation,
}

type IdealGenerators<F> = Vec<Polynomial<F>>;

/// Applies the `operation` to the ideals of `first` and `second`, and returns the reduced Gröbner basis of the
/// result.
pub fn of_two_ideals<F: MatrixField>(
    operation: IdealOperation,
    algebra: &mut Algebra<F, Exponents>,
    first: &[Polynomial<F>],
    second: &[Polynomial<F>],
    request: Request,
) -> Result<PolynomialList<F>> {
    let budget = request.context.budget;
    let mut graded = algebra.on(Exponents::new(algebra.monomials.ordering().fastest()));
    let first = graded.import(&algebra.monomials, first, budget)?;
    let second = graded.import(&algebra.monomials, second, budget)?;
    let mut ideals = Ideals { algebra: graded, request, truncated: false };
    let generators = ideals.apply(operation, first, second)?;
    let generators = algebra.import(&ideals.algebra.monomials, &generators, budget)?;
    let mut result = basis(algebra, generators, request.groebner(), request.context)?;
    result.truncated |= ideals.truncated;
    Ok(result)
}

/// The state that the steps of one operation share.
struct Ideals<'a, F: Field> {
    /// The ring of the input, under grevlex.
    algebra: Algebra<F, Exponents>,
    request: Request<'a>,
    /// Whether the degree bound has cut off any step.
    truncated: bool,
}

impl<F: MatrixField> Ideals<'_, F> {
    fn apply(
        &mut self,
        operation: IdealOperation,
        first: IdealGenerators<F>,
        second: IdealGenerators<F>,
    ) -> Result<IdealGenerators<F>> {
        let first = self.groebner_basis(first)?;
        let by_one_polynomial = match operation {
            IdealOperation::Intersection => {
                let second = self.groebner_basis(second)?;
                return self.intersection(&first, &second);
            }
            IdealOperation::Colon => Self::colon,
            IdealOperation::Saturation => Self::saturation,
        };
        // The colon ideal I : (g, h) is the intersection of I : g and I : h, and the same holds for
        // saturations.
        let mut so_far: Option<IdealGenerators<F>> = None;
        for g in second.iter().filter(|g| !g.is_zero()) {
            let own = by_one_polynomial(self, &first, g)?;
            so_far = Some(match so_far {
                Some(earlier) => self.intersection(&earlier, &own)?,
                None => own,
            });
        }
        Ok(so_far.unwrap_or_else(|| vec![self.one()]))
    }

    fn one(&self) -> Polynomial<F> {
        self.algebra.term(ONE, self.algebra.field.one())
    }

    /// Returns the polynomials of the `list`, and remembers whether the degree bound has cut it off.
    fn note_truncation(&mut self, list: PolynomialList<F>) -> IdealGenerators<F> {
        self.truncated |= list.truncated;
        list.polynomials
    }

    fn groebner_basis(&mut self, generators: IdealGenerators<F>) -> Result<IdealGenerators<F>> {
        let request = self.request;
        let list = basis(&mut self.algebra, generators, request.groebner(), request.context)?;
        Ok(self.note_truncation(list))
    }

    fn intersection(
        &mut self,
        a: &[Polynomial<F>],
        b: &[Polynomial<F>],
    ) -> Result<IdealGenerators<F>> {
        self.images_of_members(a, b, b, ONE)
    }

    fn colon(&mut self, ideal: &[Polynomial<F>], g: &Polynomial<F>) -> Result<IdealGenerators<F>> {
        self.images_of_members(ideal, std::slice::from_ref(g), &[self.one()], g.lead())
    }

    /// Computes generators of the ideal of all sums of `c[i] * images[i]` for which the sum of
    /// `c[i] * sources[i]` lies in the `ideal`.
    ///
    /// Each source gets its image as further terms, multiplied by a [tag](crate::monomial), which lies below
    /// all monomials of the ring. In a Gröbner basis of these and the `ideal`, the elements that have only
    /// tagged terms are the generators wanted. The tag has the degree of `shift`, so that homogeneous input
    /// stays homogeneous.
    fn images_of_members(
        &mut self,
        ideal: &[Polynomial<F>],
        sources: &[Polynomial<F>],
        images: &[Polynomial<F>],
        shift: Monomial,
    ) -> Result<IdealGenerators<F>> {
        let context = self.request.context;
        let budget = context.budget;
        let plain = &self.algebra.monomials;
        let mut tagged = self.algebra.on(plain.tagged(&[shift], false)?);
        let tag = tagged.monomials.tag(0);
        let images =
            tagged.import_as(images, budget, |m| Some([plain.powers_of(m), vec![tag]].concat()))?;
        let mut input = tagged.import(plain, sources, budget)?;
        for (source, image) in input.iter_mut().zip(images) {
            source.monomials.extend(image.monomials);
            source.coefficients.extend(image.coefficients);
        }
        input.extend(tagged.import(plain, ideal, budget)?);

        let wanted = Wanted { below: Some(ONE), ..self.request.groebner() };
        let found = compute(&Basis(wanted), &mut tagged, input, context)?;
        let found = self.note_truncation(found);
        self.without_further_variables(&tagged.monomials, &found)
    }

    /// Saturates the `ideal`, which must be given by its Gröbner basis, by the polynomial `g`.
    fn saturation(
        &mut self,
        ideal: &[Polynomial<F>],
        g: &Polynomial<F>,
    ) -> Result<IdealGenerators<F>> {
        if g.len() == 1 {
            return self.saturation_by_monomial(ideal, g.lead());
        }
        // Rabinowitsch's trick adjoins a variable t with t * g = 1, and eliminates t.
        let budget = self.request.context.budget;
        let plain = &self.algebra.monomials;
        let t = plain.variables();
        let mut larger = self.algebra.on(grevlex_with_least(t, t + 1));
        let times_t = |m| Some([plain.powers_of(m), vec![Power::new(t, 1)]].concat());
        let mut input = larger.import_as(std::slice::from_ref(g), budget, times_t)?;
        input[0].push(ONE, larger.field.negate(&larger.field.one()));
        input.extend(larger.import(plain, ideal, budget)?);

        let is_gone = Vec::from_iter((0..=t).map(|x| x == t));
        let found = eliminate(&mut larger, input, &is_gone, &[], self.request)?;
        let found = self.note_truncation(found);
        self.without_further_variables(&larger.monomials, &found)
    }

    /// Saturates the `ideal` by the monomial `m`, one variable at a time, after homogenising it.
    ///
    /// Under grevlex, the least variable divides a homogeneous polynomial exactly as often as it divides the
    /// leading monomial. So dividing that variable out of a Gröbner basis saturates the ideal by it (Bayer and
    /// Stillman, 1987).
    fn saturation_by_monomial(
        &mut self,
        ideal: &[Polynomial<F>],
        m: Monomial,
    ) -> Result<IdealGenerators<F>> {
        let request = self.request;
        let budget = request.context.budget;
        let h = self.algebra.monomials.variables();
        let affine = self.algebra.export(ideal.to_vec(), budget)?;
        let mut projective = self.algebra.on(grevlex_with_least(h, h + 1));
        let mut generators = homogenised(&affine, &mut projective, h, false, budget)?;
        for power in self.algebra.monomials.powers_of(m) {
            let x = power.variable as usize;
            let mut next = self.algebra.on(grevlex_with_least(x, h + 1));
            let input = next.import(&projective.monomials, &generators, budget)?;
            projective = next;
            let found = basis(&mut projective, input, request.groebner(), request.context)?;
            generators = self.note_truncation(found);
            for p in &mut generators {
                divide_out(&mut projective.monomials, p, x, budget)?;
            }
        }
        self.without_further_variables(&projective.monomials, &generators)
    }

    /// Brings `polynomials` from a `larger` table back to the ring, by putting 1 for the tag or the additional
    /// variable.
    fn without_further_variables(
        &mut self,
        larger: &Exponents,
        polynomials: &[Polynomial<F>],
    ) -> Result<IdealGenerators<F>> {
        let n = self.algebra.monomials.variables();
        let powers_of = |m| {
            let mut powers = larger.powers_of(m);
            powers.retain(|power| (power.variable as usize) < n);
            Some(powers)
        };
        self.algebra.import_as(polynomials, self.request.context.budget, powers_of)
    }
}

fn grevlex_with_least(least: usize, variables: usize) -> Exponents {
    let order = Vec::from_iter((0..variables).filter(|&x| x != least).chain([least]));
    Exponents::new(MonomialOrdering::grevlex(&order))
}

/// Divides `p` by the power of `x` in its leading monomial, which divides every term.
fn divide_out<F: Field>(
    monomials: &mut Exponents,
    p: &mut Polynomial<F>,
    x: usize,
    budget: &Budget,
) -> Result<()> {
    let power = monomials.exponent(p.lead(), x);
    if power == 0 {
        return Ok(());
    }
    for m in &mut p.monomials {
        budget.check()?;
        let mut exponents = monomials.exponents(*m);
        exponents[x] -= power;
        *m = monomials.intern_exponents(&exponents, 0)?;
    }
    Ok(())
}
