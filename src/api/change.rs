//! From one ring to another: walks, elimination and homogenisation.

use super::{AlgebraKind, AnyOrdering, DivisionRecord, Options, Polynomials, Presentation, Ring};
use crate::algebra::{Polynomial, System};
use crate::division::Division;
use crate::field::Field;
use crate::matrix::Wanted;
use crate::monomial::{FreeModule, Monoid, MonomialOrdering, Power, WordOrdering};
use crate::run::{Budget, Result, bad_input};
use crate::strategy;

impl Polynomials {
    /// The same polynomials in `ring`, which differs from theirs in the ordering alone.
    pub fn reordered(&self, ring: &Ring) -> Result<Self> {
        self.ring.require_same_but_for_ordering(ring)?;
        self.respelled(ring, |powers| powers)
    }

    /// As [`Polynomials::groebner_basis`], by a walk from the ordering of the ring `from`.
    pub fn groebner_walk(&self, from: &Ring, options: &Options) -> Result<Self> {
        self.walk(from, None, options, &options.budget())
    }

    /// As [`Polynomials::involutive_basis`], by a walk from the ordering of the ring `from`.
    pub fn involutive_walk(&self, from: &Ring, options: &Options) -> Result<DivisionRecord> {
        let (rules, budget) = (options.rules(&self.ring)?, options.budget());
        if !rules.division.has_minimal_bases() {
            return self.walk(from, None, options, &budget)?.involutive_within(options, &budget);
        }
        DivisionRecord::separate(
            self.walk(from, Some(rules.division), options, &budget)?,
            rules,
            &budget,
        )
    }

    fn walk(
        &self,
        from: &Ring,
        division: Option<Division>,
        options: &Options,
        budget: &Budget,
    ) -> Result<Self> {
        let wanted = Wanted { division, max_degree: options.max_degree };
        with_system!(self.reordered(from)?.system, system => {
            let mut target = system.algebra.like(&self.ring);
            let basis = strategy::walk(system.algebra, system.polynomials, &mut target, wanted, options.settings(budget)?)?;
            self.result(&target, basis.polynomials, basis.truncated)
        })
    }

    /// The reduced Gröbner basis of those members of the ideal in which none of `variables` occurs.
    pub fn eliminate(&self, variables: &[impl AsRef<str>], options: &Options) -> Result<Self> {
        let mut gone = vec![false; self.ring.variables().len()];
        for name in variables {
            gone[self.ring.position(name.as_ref())?] = true;
        }
        let (first, rest): (Vec<_>, Vec<_>) = (0..gone.len()).partition(|&x| gone[x]);
        let ordering = if self.ring.is_free() {
            AnyOrdering::Words(WordOrdering::wreath(&[first, rest].concat()))
        } else {
            let blocks = MonomialOrdering::grevlex(&first).then(MonomialOrdering::grevlex(&rest));
            AnyOrdering::Exponents(blocks.on(FreeModule::of_rank(self.ring.rank())))
        };
        let budget = options.budget();
        let mut basis = self
            .reordered(&self.ring.with_ordering(ordering)?)?
            .groebner_within(options, &budget)?;
        with_system!(&mut basis.system, system => {
            let is_gone = |power: &Power| gone.get(power.variable as usize) == Some(&true);
            system.polynomials.retain(|p| !system.algebra.monomials.spell(p.lead()).iter().any(is_gone));
        });
        let mut reduced = basis.reordered(&self.ring)?.groebner_within(options, &budget)?;
        reduced.truncated |= basis.truncated;
        Ok(reduced)
    }

    /// The positions of the variables, greatest first, in an order that tends to be quick: the
    /// less often a variable occurs, the greater it is (Evans 2.5.5).
    pub fn suggested_variable_order(&self) -> Vec<usize> {
        let n = self.ring.variables().len();
        let mut counts = vec![0; n + 1];
        with_system!(&self.system, system => {
            let monomials = system.polynomials.iter().flat_map(|p| &p.monomials);
            for power in monomials.flat_map(|&m| system.algebra.monomials.spell(m)) {
                counts[power.variable as usize] += u64::from(power.exponent);
            }
        });
        let mut order = Vec::from_iter(0..n);
        order.sort_by_key(|&x| counts[x]);
        order
    }

    /// The polynomials made homogeneous by `variable`. If the ring lacks it, it becomes the last
    /// and least one. In a free algebra it goes on the right, and its commutators are appended.
    pub fn homogenise(&self, variable: &str) -> Result<Self> {
        let mut presentation = self.without_rules()?;
        let n = presentation.variables.len();
        let h = self.ring.position(variable).unwrap_or(n);
        if h == n {
            presentation.variables.push(variable.to_owned());
            presentation.ordering = match &presentation.ordering {
                AnyOrdering::Exponents(ordering) => AnyOrdering::Exponents(ordering.homogenised()),
                AnyOrdering::Words(ordering) => AnyOrdering::Words(ordering.homogenised()),
            };
        }
        let ring = Ring::checked(presentation, &Budget::default())?;
        let raised = |p: Power| Power {
            variable: p.variable + u32::from(h == n && p.variable as usize == n),
            ..p
        };
        let mut list = self.respelled(&ring, |powers| powers.into_iter().map(raised).collect())?;
        with_system!(&mut list.system, system => homogenise(system, h))?;
        Ok(list)
    }

    /// The nonzero polynomials that 1 in place of `variable` leaves, in the ring without it.
    pub fn dehomogenise(&self, variable: &str) -> Result<Self> {
        let (mut presentation, h) = (self.without_rules()?, self.ring.position(variable)?);
        presentation.variables.remove(h);
        presentation.ordering = match &presentation.ordering {
            AnyOrdering::Exponents(ordering) => AnyOrdering::Exponents(ordering.without(h)),
            AnyOrdering::Words(ordering) => AnyOrdering::Words(ordering.without(h)),
        };
        let lowered = |p: Power| {
            (p.variable as usize != h)
                .then(|| Power { variable: p.variable - u32::from(p.variable as usize > h), ..p })
        };
        let ring = Ring::checked(presentation, &Budget::default())?;
        let mut list =
            self.respelled(&ring, |powers| powers.into_iter().filter_map(lowered).collect())?;
        with_system!(&mut list.system, system => system.polynomials.retain(|p| !p.is_zero()));
        Ok(list)
    }

    /// An involutive basis from a homogeneous one, and whether it had to be completed, as
    /// dehomogenising was not enough.
    pub fn dehomogenised_basis(
        &self,
        variable: &str,
        options: &Options,
    ) -> Result<(DivisionRecord, bool)> {
        let (list, budget) = (self.dehomogenise(variable)?, options.budget());
        let rules = options.rules(&list.ring)?;
        let record = DivisionRecord::separate(list, rules, &budget)?.into_basis();
        if record.is_involutive_within(options, &budget)? {
            return Ok((record, false));
        }
        Ok((record.polynomials.involutive_within(options, &budget)?, true))
    }

    fn without_rules(&self) -> Result<Presentation> {
        match self.ring.kind() {
            AlgebraKind::Commutative | AlgebraKind::Free => Ok(self.ring.presentation().clone()),
            _ => Err(bad_input!("homogenisation is not for solvable algebras")),
        }
    }
}

fn homogenise<F: Field, M: Monoid>(
    System { algebra, polynomials }: &mut System<F, M>,
    h: usize,
) -> Result<()> {
    for p in polynomials.iter_mut() {
        let (degree, mut terms) = (algebra.degree(p), Vec::new());
        for (m, c) in std::mem::replace(p, Polynomial::zero()).into_terms() {
            let mut powers = algebra.monomials.spell(m);
            let place = if M::COMMUTATIVE { 0 } else { powers.len() };
            powers.insert(place, Power::new(h, degree - algebra.monomials.degree(m)));
            terms.push((algebra.monomials.intern(&powers)?, c));
        }
        *p = algebra.sum(terms, &crate::run::Budget::default())?;
    }
    for x in (0..algebra.monomials.variables()).filter(|&x| !M::COMMUTATIVE && x != h) {
        let mut word = |a, b| algebra.monomials.intern(&[Power::new(a, 1), Power::new(b, 1)]);
        let ((xh, hx), one) = ((word(x, h)?, word(h, x)?), algebra.field.one());
        polynomials.push(algebra.sum(
            vec![(hx, algebra.field.negate(&one)), (xh, one)],
            &crate::run::Budget::default(),
        )?);
    }
    Ok(())
}
