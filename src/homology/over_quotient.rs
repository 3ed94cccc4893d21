//! Computes syzygies and the first steps of a minimal free resolution over a quotient `S/J` of a polynomial ring.
//!
//! Such a resolution is seldom finite, and Schreyer's method does not apply. So each map is found from the one
//! before, by F4 over `S`. The images get [tags](Tagged), and the multiples of the relations `J` get none, so an
//! element that has only tagged terms is a syzygy modulo `J`. The tags times `J` are zero over the quotient. They
//! enter as elements that are known already, and the syzygies that remain new in each degree are minimal.

use super::betti::BettiTable;
use super::ranks::count_by_degree;
use super::resolution::{Map, grading, in_shifted_module, source_of};
use crate::algebra::{Algebra, Polynomial, System};
use crate::field::Field;
use crate::groebner::{GeneratedPart, Generators, GeneratorsModulo, PolynomialList, Wanted};
use crate::ideal::Tagged;
use crate::linalg::MatrixField;
use crate::modular::invariant_through_primes;
use crate::monomial::{Exponents, FreeModule, Monoid, Monomial, ONE, Power, in_component};
use crate::run::{Budget, Result};
use crate::strategy::{self, Request};

/// The first steps of a free resolution over a quotient ring.
pub struct PartialResolution<F: Field> {
    /// The maps, of which none is empty.
    pub maps: Vec<Map<F>>,
    /// The degrees of the unit vectors of the first free module.
    first_degrees: Vec<u32>,
    /// Whether the degree bound cut off any generator.
    pub truncated: bool,
}

impl<F: MatrixField> PartialResolution<F> {
    /// Computes up to `length` maps, which are minimal for graded input. The last polynomials of the `system` are
    /// that many `relations`, which stand in the first component if it has vectors.
    pub fn new(system: &Map<F>, relations: usize, length: usize, request: Request) -> Result<Self> {
        let budget = request.context.budget;
        budget.notes().method("iterated syzygies");
        let degrees = grading(&system.algebra.monomials, &system.polynomials);
        let is_graded = degrees.is_some();
        let rank = system.algebra.monomials.module().rank().max(1);
        let (generators, ring) = Relations::split_off(system, relations, request)?;
        let mut found = Self { maps: Vec::new(), first_degrees: Vec::new(), truncated: false };
        if ring.0.polynomials.iter().any(|p| p.lead() == ONE) {
            return Ok(found);
        }
        let mut map = in_shifted_module(&generators, &degrees.unwrap_or(vec![0; rank]), budget)?;
        if is_graded {
            let Some((pruned, _)) = without_constant_entries(map, budget)? else {
                return Ok(found);
            };
            map = pruned;
        }
        let module = map.algebra.monomials.module();
        found.first_degrees = (1..=module.rank()).map(|c| module.degree(c)).collect();
        while found.maps.len() < length {
            let mut images = match found.maps.last() {
                None => ring.generators(&mut map, request)?,
                Some(before) => {
                    map.algebra = source_of(before, budget)?;
                    ring.syzygies(before, true, &mut map.algebra, request)?
                }
            };
            found.truncated |= images.truncated;
            if !is_graded {
                // Without a grading the generators need not be minimal, and the ranks would soon grow.
                if let Some(before) = found.maps.last_mut() {
                    map.polynomials = images.polynomials;
                    let (pruned, kept) =
                        without_constant_entries(map, budget)?.expect("the images are not zero");
                    before.polynomials =
                        kept.iter().map(|&c| before.polynomials[c - 1].clone()).collect();
                    map = pruned;
                    images.polynomials = std::mem::take(&mut map.polynomials);
                }
                images.polynomials =
                    ring.nonzero_forms(&mut map.algebra, images.polynomials, request)?;
            }
            if images.polynomials.is_empty() {
                break;
            }
            budget.check_size(images.polynomials.len())?;
            found.maps.push(map.algebra.export(images.polynomials, budget)?);
        }
        Ok(found)
    }

    fn betti_table(&self) -> BettiTable {
        let of_source =
            |map: &Map<F>| count_by_degree(map.polynomials.iter().map(|p| map.algebra.degree(p)));
        let first = count_by_degree(self.first_degrees.iter().copied());
        let steps = [first].into_iter().chain(self.maps.iter().map(of_source));
        BettiTable::new(steps.collect(), self.truncated)
    }
}

/// The Betti table of a [`PartialResolution`] of graded input. Over Q it is computed modulo random primes, unless
/// the caller wants a proof.
pub fn partial_betti_table<F: MatrixField>(
    system: &Map<F>,
    relations: usize,
    length: usize,
    request: Request,
) -> Result<BettiTable> {
    if system.algebra.field.is_rationals() && !request.context.certifies() {
        let of_image = |image: &Map<_>| {
            Ok(PartialResolution::new(image, relations, length, request)?.betti_table())
        };
        return invariant_through_primes(system, of_image, request.context);
    }
    Ok(PartialResolution::new(system, relations, length, request)?.betti_table())
}

/// Computes generators of the syzygies over a quotient ring, as vectors in the free module `logs`. The `system`
/// ends with that many `relations`, as for a [`PartialResolution`].
pub fn syzygies_over_quotient<F: MatrixField>(
    system: &Map<F>,
    relations: usize,
    logs: &mut Algebra<F, Exponents>,
    request: Request,
) -> Result<PolynomialList<F>> {
    let are_minimal = system.algebra.is_homogeneous(&system.polynomials);
    let (generators, ring) = Relations::split_off(system, relations, request)?;
    ring.syzygies(&generators, are_minimal, logs, request)
}

/// The Gröbner basis of the relations of a ring, under grevlex.
struct Relations<F: Field>(Map<F>);

impl<F: MatrixField> Relations<F> {
    /// Splits a `system` into its generators under grevlex, and the relations, which are its last `count`
    /// polynomials.
    fn split_off(system: &Map<F>, count: usize, request: Request) -> Result<(Map<F>, Self)> {
        let budget = request.context.budget;
        let mut generators = system.under_grevlex(budget)?;
        let relations = generators.polynomials.split_off(system.polynomials.len() - count);
        let table = &generators.algebra.monomials;
        let mut algebra =
            system.algebra.on(Exponents::new(table.ordering().on(FreeModule::default())));
        let relations =
            algebra.import_as(&relations, budget, |m| Some(in_component(table, m, 0)))?;
        let basis = strategy::basis(&mut algebra, relations, Wanted::default(), request.context)?;
        Ok((generators, Self(algebra.export(basis.polynomials, budget)?)))
    }

    /// The relations times the unit vectors of these `components`, in the module `target`.
    fn multiples(
        &self,
        components: impl Iterator<Item = usize>,
        target: &mut Algebra<F, Exponents>,
        budget: &Budget,
    ) -> Result<Vec<Polynomial<F>>> {
        let System { algebra, polynomials } = &self.0;
        let mut multiples = Vec::new();
        for component in components {
            budget.check()?;
            let powers_of = |m| Some(in_component(&algebra.monomials, m, component));
            multiples.extend(target.import_as(polynomials, budget, powers_of)?);
        }
        Ok(multiples)
    }

    /// Few generators of the image of a `map` modulo the relations. The map's own polynomials are used up.
    fn generators(&self, map: &mut Map<F>, request: Request) -> Result<PolynomialList<F>> {
        let components = 1..=map.algebra.monomials.module().rank();
        let input = std::mem::take(&mut map.polynomials);
        let known = self.multiples(components, &mut map.algebra, request.context.budget)?;
        few_generators(GeneratedPart::Whole, true, &mut map.algebra, input, known, request)
    }

    /// Generators of the kernel of a `map` modulo the relations, in its `source`.
    fn syzygies(
        &self,
        map: &Map<F>,
        are_minimal: bool,
        source: &mut Algebra<F, Exponents>,
        request: Request,
    ) -> Result<PolynomialList<F>> {
        if map.polynomials.is_empty() {
            return Ok(PolynomialList { polynomials: Vec::new(), truncated: false });
        }
        let budget = request.context.budget;
        let rank = map.algebra.monomials.module().rank();
        let mut tagged = Tagged::new(&map.algebra, &map.polynomials, false, budget)?;
        let mut input = std::mem::take(&mut tagged.polynomials);
        let algebra = &mut tagged.algebra;
        input.extend(self.multiples(rank.min(1)..=rank, algebra, budget)?);
        let known = self.multiples(rank + 1..=rank + map.polynomials.len(), algebra, budget)?;
        let found =
            few_generators(GeneratedPart::Syzygies, are_minimal, algebra, input, known, request)?;
        Ok(PolynomialList {
            polynomials: tagged.logs(&found.polynomials, source, budget)?,
            ..found
        })
    }

    /// The normal forms of some `vectors` modulo the relations, as far as they are not zero.
    fn nonzero_forms(
        &self,
        module: &mut Algebra<F, Exponents>,
        vectors: Vec<Polynomial<F>>,
        request: Request,
    ) -> Result<Vec<Polynomial<F>>> {
        let components = 1..=module.monomials.module().rank();
        let multiples = self.multiples(components, module, request.context.budget)?;
        let mut forms = strategy::remainders(module, multiples, vectors, request.context)?;
        forms.retain(|p| !p.is_zero());
        Ok(forms)
    }
}

/// Generators of a `part` of the module of the `input` and the `known` elements, modulo the latter.
fn few_generators<F: MatrixField>(
    part: GeneratedPart,
    are_minimal: bool,
    module: &mut Algebra<F, Exponents>,
    mut input: Vec<Polynomial<F>>,
    known: Vec<Polynomial<F>>,
    request: Request,
) -> Result<PolynomialList<F>> {
    let generators = Generators { part, are_minimal, max_degree: request.max_degree };
    let algorithm = GeneratorsModulo { generators, known: known.len() };
    input.extend(known);
    strategy::compute(&algorithm, module, input, request.context)
}

/// A presentation of the same quotient with fewer unit vectors, and the components that are left; or `None` if none
/// is. A vector with a constant entry expresses one unit vector by the others, and is used to remove it.
fn without_constant_entries<F: Field>(
    map: Map<F>,
    budget: &Budget,
) -> Result<Option<(Map<F>, Vec<usize>)>> {
    let System { mut algebra, mut polynomials } = map;
    let module = algebra.monomials.module().clone();
    let mut is_kept = vec![true; module.rank() + 1];
    // A homogeneous vector without a constant entry gains none by these steps, so one pass makes a graded
    // presentation minimal.
    for i in 0..polynomials.len() {
        budget.check()?;
        let table = &algebra.monomials;
        let own = &polynomials[i].monomials;
        let is_constant = |m: Monomial| {
            let component = table.component(m);
            table.degree(m) == module.degree(component)
                && own.iter().all(|&other| other == m || table.component(other) != component)
        };
        let Some((unit_vector, c)) = polynomials[i].terms().find(|&(m, _)| is_constant(m)) else {
            continue;
        };
        let component = table.component(unit_vector);
        let inverse = algebra.field.invert(c, budget)?;
        let pivot = std::mem::replace(&mut polynomials[i], Polynomial::zero());
        let pivot = pivot.scaled(&algebra.field, &inverse, budget)?;
        is_kept[component] = false;
        for vector in &mut polynomials {
            budget.count(vector.len())?;
            let mut entry = Polynomial::zero();
            for (m, c) in vector.terms() {
                if algebra.monomials.component(m) == component {
                    entry.push(algebra.monomials.cofactor(m, unit_vector, 0).left, c.clone());
                }
            }
            if !entry.is_zero() {
                let multiple = algebra.product(&entry, &pivot, budget)?;
                *vector = algebra.difference(vector.clone(), multiple, budget)?;
            }
        }
    }
    let kept = Vec::from_iter((1..=module.rank()).filter(|&c| is_kept[c]));
    if kept.is_empty() {
        return Ok(None);
    }
    let shifts = kept.iter().map(|&c| Power::of_exponents(&[module.degree(c)])).collect();
    let table = &algebra.monomials;
    let ordering = table.ordering().on(FreeModule { shifts, ..FreeModule::default() });
    let mut pruned = algebra.on(Exponents::new(ordering));
    let renumbered =
        |m| Some(in_component(table, m, 1 + kept.binary_search(&table.component(m)).ok()?));
    let polynomials = pruned.import_as(&polynomials, budget, renumbered)?;
    Ok(Some((System { algebra: pruned, polynomials }, kept)))
}
