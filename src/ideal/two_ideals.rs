//! Computes intersections, colons and saturations of ideals and modules over a commutative ring.
//!
//! An intersection, or a colon by one polynomial or vector, is read off the Gröbner basis of a larger module. A
//! saturation by one polynomial is an elimination, by Rabinowitsch's trick, and a monomial has a quicker way
//! (Bayer and Stillman, 1987). All this work is done under grevlex. Only the result is brought to the ordering
//! asked for. In this file, what is said of an ideal also holds for a submodule of a free module.

use super::elimination::eliminate;
use crate::algebra::{Algebra, Polynomial, System, homogenised};
use crate::field::Field;
use crate::groebner::{Basis, PolynomialList, Wanted};
use crate::linalg::MatrixField;
use crate::monomial::{
    Exponents, FreeModule, Monoid, Monomial, MonomialOrdering, ONE, Power, in_component,
};
use crate::run::{Budget, Result};
use crate::strategy::{Request, basis, compute};

/// An operation on two ideals I and J.
#[derive(Clone, Copy, PartialEq)]
pub enum IdealOperation {
    Intersection,
    /// The colon ideal I : J, of the polynomials whose products with J lie in I.
    Colon,
    /// The saturation of I by J, which is the union of all I : J^k.
    Saturation,
}

pub(super) type IdealGenerators<F> = Vec<Polynomial<F>>;

/// Applies the `operation` to the ideals of `first` and `second`, and returns the reduced Gröbner basis of the
/// result in the `target`.
///
/// The target has the rank of `first`, except for the colon of two modules, which is an ideal of the ring. A module
/// is saturated by polynomials only.
pub fn of_two_ideals<F: MatrixField>(
    operation: IdealOperation,
    [first, second]: [&System<F, Exponents>; 2],
    target: &mut Algebra<F, Exponents>,
    request: Request,
) -> Result<PolynomialList<F>> {
    let mut ideals = Ideals::new(target, request);
    let generators = if target.monomials.is_ring() && !first.algebra.monomials.is_ring() {
        ideals.colon_of_modules(first, second)?
    } else {
        let first = ideals.import(first)?;
        let second = ideals.import(second)?;
        ideals.apply(operation, first, second)?
    };
    ideals.result(&generators, target)
}

/// The state that the steps of one operation share.
pub(super) struct Ideals<'a, F: Field> {
    /// The ring or free module under grevlex. The table of a module also holds the polynomials that act on it.
    pub algebra: Algebra<F, Exponents>,
    pub request: Request<'a>,
    /// Whether the degree bound has cut off any step.
    truncated: bool,
}

impl<'a, F: MatrixField> Ideals<'a, F> {
    pub fn new(like: &Algebra<F, Exponents>, request: Request<'a>) -> Self {
        let algebra = like.on(Exponents::new(like.monomials.ordering().fastest()));
        Self { algebra, request, truncated: false }
    }

    pub fn import(&mut self, system: &System<F, Exponents>) -> Result<IdealGenerators<F>> {
        let budget = self.request.context.budget;
        self.algebra.import(&system.algebra.monomials, &system.polynomials, budget)
    }

    /// The reduced Gröbner basis of the `generators` under the ordering of the `target`.
    pub fn result(
        &self,
        generators: &[Polynomial<F>],
        target: &mut Algebra<F, Exponents>,
    ) -> Result<PolynomialList<F>> {
        let context = self.request.context;
        let generators = target.import(&self.algebra.monomials, generators, context.budget)?;
        let mut result = basis(target, generators, self.request.groebner(), context)?;
        result.truncated |= self.truncated;
        Ok(result)
    }

    pub fn apply(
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
        let divisors = second.iter().filter(|g| !g.is_zero());
        let parts = divisors.map(|g| by_one_polynomial(self, &first, g)).collect::<Result<_>>()?;
        self.intersection_of_all(parts)
    }

    /// The polynomials that multiply each of the `vectors` into the `module`.
    fn colon_of_modules(
        &mut self,
        module: &System<F, Exponents>,
        vectors: &System<F, Exponents>,
    ) -> Result<IdealGenerators<F>> {
        let budget = self.request.context.budget;
        let mut modules = Self::new(&module.algebra, self.request);
        let module = modules.import(module)?;
        let module = modules.groebner_basis(module)?;
        let mut parts = Vec::new();
        for vector in modules.import(vectors)?.into_iter().filter(|vector| !vector.is_zero()) {
            let shifts = [vector.lead()];
            let own = modules.images_of_members(&module, &[vector], &[modules.one()], &shifts)?;
            parts.push(self.algebra.import(&modules.algebra.monomials, &own, budget)?);
        }
        self.truncated |= modules.truncated;
        self.intersection_of_all(parts)
    }

    pub fn one(&self) -> Polynomial<F> {
        self.algebra.term(ONE, self.algebra.field.one())
    }

    /// The unit vectors of a free module, or the 1 of a ring.
    fn units(&mut self) -> Result<IdealGenerators<F>> {
        let rank = self.algebra.monomials.module().rank();
        let mut units = Vec::new();
        for component in rank.min(1)..=rank {
            self.request.context.budget.check()?;
            let table = &mut self.algebra.monomials;
            let unit = table.intern(&in_component(table, ONE, component))?;
            units.push(self.algebra.term(unit, self.algebra.field.one()));
        }
        Ok(units)
    }

    /// Returns the polynomials of the `list`, and remembers whether the degree bound has cut it off.
    fn note_truncation(&mut self, list: PolynomialList<F>) -> IdealGenerators<F> {
        self.truncated |= list.truncated;
        list.polynomials
    }

    pub fn groebner_basis(&mut self, generators: IdealGenerators<F>) -> Result<IdealGenerators<F>> {
        let request = self.request;
        let list = basis(&mut self.algebra, generators, request.groebner(), request.context)?;
        Ok(self.note_truncation(list))
    }

    /// The intersection of no `parts` is the whole ring.
    pub fn intersection_of_all(
        &mut self,
        parts: Vec<IdealGenerators<F>>,
    ) -> Result<IdealGenerators<F>> {
        let mut parts = parts.into_iter();
        let Some(first) = parts.next() else { return self.units() };
        // Different divisors often give the same part, as all of them do for a saturated ideal.
        parts.try_fold(first, |so_far, part| {
            if so_far == part { Ok(so_far) } else { self.intersection(&so_far, &part) }
        })
    }

    fn intersection(
        &mut self,
        a: &[Polynomial<F>],
        b: &[Polynomial<F>],
    ) -> Result<IdealGenerators<F>> {
        let shifts = Vec::from_iter(self.units()?.iter().map(Polynomial::lead));
        self.images_of_members(a, b, b, &shifts)
    }

    fn colon(&mut self, ideal: &[Polynomial<F>], g: &Polynomial<F>) -> Result<IdealGenerators<F>> {
        let budget = self.request.context.budget;
        let units = self.units()?;
        let multiples = units.iter().map(|unit| self.algebra.product(g, unit, budget));
        let multiples = multiples.collect::<Result<Vec<_>>>()?;
        let shifts = Vec::from_iter(multiples.iter().map(Polynomial::lead));
        self.images_of_members(ideal, &multiples, &units, &shifts)
    }

    /// Computes generators of the ideal of all sums of `c[i] * images[i]` for which the sum of
    /// `c[i] * sources[i]` lies in the `ideal`.
    ///
    /// Each source gets its image as further terms, multiplied by a [tag](crate::monomial), which lies below
    /// all monomials of the ring. In a Gröbner basis of these and the `ideal`, the elements that have only
    /// tagged terms are the generators wanted. Each component of the images has its own tag, with the degree of
    /// its entry in `shifts`, so that homogeneous input stays homogeneous.
    fn images_of_members(
        &mut self,
        ideal: &[Polynomial<F>],
        sources: &[Polynomial<F>],
        images: &[Polynomial<F>],
        shifts: &[Monomial],
    ) -> Result<IdealGenerators<F>> {
        let context = self.request.context;
        let budget = context.budget;
        let plain = &self.algebra.monomials;
        let mut tagged = self.algebra.on(plain.tagged(shifts, false)?);
        let rank = plain.module().rank();
        let are_vectors = images.iter().any(|p| !p.is_zero() && plain.component(p.lead()) > 0);
        let with_tag = |m| Some(in_component(plain, m, rank + plain.component(m).max(1)));
        let images = tagged.import_as(images, budget, with_tag)?;
        let mut input = tagged.import(plain, sources, budget)?;
        for (source, image) in input.iter_mut().zip(images) {
            source.monomials.extend(image.monomials);
            source.coefficients.extend(image.coefficients);
        }
        input.extend(tagged.import(plain, ideal, budget)?);

        let wanted = Wanted { below: Some(ONE), ..self.request.groebner() };
        let found = compute(&Basis(wanted), &mut tagged, input, context)?;
        let mut found = self.note_truncation(found);
        let table = &tagged.monomials;
        // The unit vectors of a module lie below 1 as well.
        found.retain(|p| table.component(p.lead()) > rank);
        let component = |m| if are_vectors { table.component(m) - rank } else { 0 };
        self.algebra.import_as(&found, budget, |m| Some(in_component(table, m, component(m))))
    }

    /// Saturates the `ideal`, which must be given by its Gröbner basis, by the polynomial `g`.
    pub fn saturation(
        &mut self,
        ideal: &[Polynomial<F>],
        g: &Polynomial<F>,
    ) -> Result<IdealGenerators<F>> {
        if g.len() == 1 {
            return self.saturation_by_monomial(ideal, g.lead());
        }
        // Rabinowitsch's trick adjoins a variable t with t * g = 1, and eliminates t.
        let budget = self.request.context.budget;
        let units = self.units()?;
        let plain = &self.algebra.monomials;
        let t = plain.variables();
        let mut larger = self.with_one_more_variable(t);
        let times_t = |m| Some([plain.powers_of(m), vec![Power::new(t, 1)]].concat());
        let mut inverse = larger.import_as(std::slice::from_ref(g), budget, times_t)?;
        inverse[0].push(ONE, larger.field.negate(&larger.field.one()));
        let widened = |m| Some(among_variables(plain, m, t + 1));
        let mut input = Vec::new();
        for unit in larger.import_as(&units, budget, widened)? {
            input.push(larger.product(&inverse[0], &unit, budget)?);
        }
        input.extend(larger.import_as(ideal, budget, widened)?);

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
        let mut projective = self.with_one_more_variable(h);
        let mut generators = homogenised(&affine, &mut projective, h, false, budget)?;
        for power in self.algebra.monomials.powers_of(m) {
            let x = power.variable as usize;
            let mut next = self.with_one_more_variable(x);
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

    /// The ring or free module with an additional variable, under a grevlex in which this variable is the `least`.
    fn with_one_more_variable(&self, least: usize) -> Algebra<F, Exponents> {
        let table = &self.algebra.monomials;
        let order = Vec::from_iter((0..=table.variables()).filter(|&x| x != least).chain([least]));
        let module = FreeModule::of_rank(table.module().rank());
        self.algebra.on(Exponents::new(MonomialOrdering::grevlex(&order).on(module)))
    }

    /// Brings `polynomials` from a `larger` table back to the ring, by putting 1 for the additional variable.
    fn without_further_variables(
        &mut self,
        larger: &Exponents,
        polynomials: &[Polynomial<F>],
    ) -> Result<IdealGenerators<F>> {
        let n = self.algebra.monomials.variables();
        let powers_of = |m| Some(among_variables(larger, m, n));
        self.algebra.import_as(polynomials, self.request.context.budget, powers_of)
    }
}

/// The powers of `m` for a table with this `count` of variables. Those that it lacks are left out.
fn among_variables(monomials: &Exponents, m: Monomial, count: usize) -> Vec<Power> {
    let mut powers = in_component(monomials, m, 0);
    powers.retain(|power| (power.variable as usize) < count);
    let component = monomials.component(m) as u32;
    powers.extend((component > 0).then(|| Power::new(count, component)));
    powers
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
        *m = monomials.intern_exponents(&exponents, monomials.component(*m))?;
    }
    Ok(())
}
