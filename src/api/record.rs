//! Polynomials with their multiplicative variables, and reduction by them.

use super::typed::Typed;
use super::{Options, Polynomials};
use crate::algebra::{Polynomial, System};
use crate::division::{Cones, Divisible, Division, Divisors, Multiplicative, Rules};
use crate::field::Field;
use crate::lifting::Solve;
use crate::matrix::Task;
use crate::monomial::Monomial;
use crate::run::{Budget, Result, bad_input};
use crate::stepwise::Reducer;
use crate::structure;

/// Nonzero polynomials, each with its multiplicative variables.
#[derive(Clone, Debug)]
pub struct DivisionRecord {
    pub(super) polynomials: Polynomials,
    pub(super) rules: Rules,
    pub(super) multiplicative: Vec<Multiplicative>,
    only_local: bool,
}

/// A reduction with its log: `p = remainder + sum of left[i] * reducer[i] * right[i]`.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Reduction {
    /// One polynomial.
    pub remainder: Polynomials,
    /// Per step, the position of its reducer in the record.
    pub reducers: Vec<usize>,
    /// Per step, a term: of the algebra, also where vectors are reduced.
    pub left: Polynomials,
    /// Per step, a monomial. Only in a free algebra can it differ from 1.
    pub right: Polynomials,
}

pub(super) fn leads<F: Field, M>(system: &System<F, M>) -> Result<Vec<Monomial>> {
    let lead = |(i, p): (usize, &Polynomial<F>)| {
        p.monomials.first().copied().ok_or_else(|| {
            bad_input!("polynomial number {} is zero, and has no leading monomial", i + 1)
        })
    };
    system.polynomials.iter().enumerate().map(lead).collect()
}

impl Polynomials {
    /// The nonzero polynomials, in their order, with their multiplicative variables.
    pub fn division_record(&self, options: &Options) -> Result<DivisionRecord> {
        let mut nonzero = self.clone();
        with_system!(&mut nonzero.system, system => system.polynomials.retain(|p| !p.is_zero()));
        DivisionRecord::separate(nonzero, options.rules(&self.ring)?, &options.budget())
    }
}

impl DivisionRecord {
    pub(super) fn separate(
        polynomials: Polynomials,
        rules: Rules,
        budget: &Budget,
    ) -> Result<Self> {
        let multiplicative = with_system!(&polynomials.system, system => system.algebra.monomials.separate(rules, &leads(system)?, budget)?);
        Ok(Self { polynomials, rules, multiplicative, only_local: false })
    }

    pub(super) fn conventional(polynomials: Polynomials) -> Self {
        let all =
            with_system!(&polynomials.system, system => system.algebra.monomials.unrestricted());
        Self {
            multiplicative: vec![all; polynomials.len()],
            polynomials,
            rules: Division::Full.into(),
            only_local: false,
        }
    }

    /// A record that trusts the caller's multiplicative variables.
    pub(crate) fn given(
        polynomials: Polynomials,
        multiplicative: Vec<Multiplicative>,
        options: &Options,
    ) -> Result<Self> {
        with_system!(&polynomials.system, system => leads(system))?;
        if multiplicative.len() != polynomials.len() {
            let (sets, count) = (multiplicative.len(), polynomials.len());
            return Err(bad_input!(
                "the record has {count} polynomials, but {sets} lists of multiplicative variables"
            ));
        }
        Ok(Self {
            rules: options.rules(&polynomials.ring)?,
            polynomials,
            multiplicative,
            only_local: false,
        })
    }

    /// Fails unless the multiplicative variables are the division's own, as they seldom are when a
    /// record meets another ordering. Overlap divisions have variants, and pass.
    pub(crate) fn require_own_variables(&self, options: &Options) -> Result<()> {
        let division = self.rules.division;
        if division.is_overlap() {
            return Ok(());
        }
        let own = with_system!(&self.polynomials.system, system => system.algebra.monomials.separate(self.rules, &leads(system)?, &options.budget())?);
        let mut pairs = own.iter().zip(&self.multiplicative);
        match pairs.position(|(a, b)| a.left != b.left || a.right != b.right) {
            None => Ok(()),
            Some(i) => Err(bad_input!(
                "under this ordering the {division} division gives polynomial number {} other \
                 multiplicative variables than the record has: was it made under another?",
                i + 1
            )),
        }
    }

    /// Evans proves continuity for thin divisors, and for the two-sided division as printed.
    pub(super) fn into_basis(self) -> Self {
        let Rules { division, divisors, .. } = self.rules;
        let two_sided =
            matches!(division, Division::TwoSidedLeftOverlap | Division::TwoSidedRightOverlap);
        Self {
            only_local: two_sided || division.is_overlap() && divisors == Divisors::Thick,
            ..self
        }
    }

    /// The polynomials.
    pub fn polynomials(&self) -> &Polynomials {
        &self.polynomials
    }

    /// The division that gave the multiplicative variables.
    pub fn division(&self) -> Division {
        self.rules.division
    }

    /// Per polynomial, the positions of its multiplicative variables: in a free algebra, the left ones.
    pub fn multiplicative_variables(&self) -> Vec<Vec<usize>> {
        self.multiplicative.iter().map(|variables| variables.left.ones().collect()).collect()
    }

    /// Per polynomial, the positions of its right multiplicative variables in a free algebra.
    pub fn right_multiplicative_variables(&self) -> Vec<Vec<usize>> {
        self.multiplicative.iter().map(|variables| variables.right.ones().collect()).collect()
    }

    /// Per polynomial, each nonmultiplicative variable with the least power of it that is
    /// forbidden. That is 1 under every division but `JanetLike`.
    pub fn nonmultiplicative_powers(&self) -> Vec<Vec<(usize, u32)>> {
        let powers = |variables: &Multiplicative| {
            variables.left.zeroes().map(|v| (v, variables.power(v))).collect()
        };
        self.multiplicative.iter().map(powers).collect()
    }

    /// Whether this is a basis whose prolongations reduce to zero, but which no theorem shows to
    /// be an involutive or a Gröbner basis.
    pub fn is_only_locally_involutive(&self) -> bool {
        self.only_local
    }

    pub(crate) fn separations(&self) -> &[Multiplicative] {
        &self.multiplicative
    }

    /// Whether the list is involutively autoreduced, and every prolongation reduces to zero.
    pub fn is_locally_involutive(&self, options: &Options) -> Result<bool> {
        self.is_involutive_within(options, &options.budget())
    }

    pub(super) fn is_involutive_within(&self, options: &Options, budget: &Budget) -> Result<bool> {
        let own = &self.polynomials;
        let prolongations = with_system!(&own.system, system => {
            let System { algebra, polynomials } = system;
            let cones = Cones::given(&algebra.monomials, self.rules, leads(system)?, self.multiplicative.clone(), budget)?;
            for (i, p) in polynomials.iter().enumerate() {
                budget.check()?;
                if p.monomials.iter().any(|&m| algebra.monomials.find(&cones, m, Some(i)).is_some()) {
                    return Ok(false);
                }
            }
            let mut algebra = algebra.clone();
            let products = structure::prolongations(&mut algebra, polynomials, &self.multiplicative, budget)?;
            own.result(&algebra, products, false)?
        });
        Ok(self.normal_forms_within(&prolongations, options, budget)?.first_nonzero().is_none())
    }

    /// The involutive remainders of `others`, all from one matrix.
    pub fn normal_forms(&self, others: &Polynomials, options: &Options) -> Result<Polynomials> {
        self.normal_forms_within(others, options, &options.budget())
    }

    pub(super) fn normal_forms_within(
        &self,
        others: &Polynomials,
        options: &Options,
        budget: &Budget,
    ) -> Result<Polynomials> {
        let own = &self.polynomials;
        if options.head_only {
            return Ok(with_system!(&own.system, system => self.stepwise(system.clone(), others, options, false, budget))?.remainder);
        }
        with_system!(&own.system, system => {
            let System { mut algebra, mut polynomials } = system.clone();
            polynomials.extend(others.imported(&own.ring, &mut algebra)?);
            let task = Task::Remainders { rules: self.rules, multiplicative: &self.multiplicative };
            let solution = Solve::solve(&task, &mut algebra, polynomials, options.settings(budget)?)?;
            own.result(&algebra, solution.polynomials, own.truncated)
        })
    }

    /// The involutive remainder of one polynomial, in exact steps, with their log. By an involutive
    /// basis this is the involutive standard representation.
    pub fn reduce(&self, polynomial: &Polynomials, options: &Options) -> Result<Reduction> {
        self.reduce_one(polynomial, options, true)
    }

    pub(crate) fn reduce_one(
        &self,
        polynomial: &Polynomials,
        options: &Options,
        logged: bool,
    ) -> Result<Reduction> {
        if polynomial.len() != 1 {
            return Err(bad_input!(
                "a logged reduction takes one polynomial, not {}",
                polynomial.len()
            ));
        }
        with_system!(&self.polynomials.system, system => self.stepwise(system.clone(), polynomial, options, logged, &options.budget()))
    }

    fn stepwise<F: Solve, M: Divisible>(
        &self,
        system: System<F, M>,
        others: &Polynomials,
        options: &Options,
        logged: bool,
        budget: &Budget,
    ) -> Result<Reduction>
    where
        System<F, M>: Typed,
    {
        let own = &self.polynomials;
        let mut cones = Cones::given(
            &system.algebra.monomials,
            self.rules,
            leads(&system)?,
            self.multiplicative.clone(),
            budget,
        )?;
        let System { mut algebra, polynomials } = system;
        let others = others.imported(&own.ring, &mut algebra)?;
        let mut reducer = Reducer::new(&mut algebra, budget);
        reducer.head_only = options.head_only;
        let members: Vec<_> = polynomials.into_iter().map(|p| reducer.member(p)).collect();
        let mut steps = Vec::new();
        let reduce = |p| {
            reducer.reduce(
                p,
                |i| &members[i],
                &mut cones,
                None,
                |step| steps.extend(logged.then_some(step)),
            )
        };
        let remainders = others.iter().map(reduce).collect::<Result<_>>()?;
        let left = steps
            .iter()
            .map(|step| algebra.term(step.multiplier.left, step.coefficient.clone()))
            .collect();
        let right = steps
            .iter()
            .map(|step| algebra.term(step.multiplier.right, algebra.field.one()))
            .collect();
        let factors = |terms| {
            let list = own.result(&algebra, terms, false)?;
            match own.ring.rank() {
                0 => Ok(list),
                _ => list.respelled(&own.ring.free_module(0)?, |powers| powers),
            }
        };
        Ok(Reduction {
            remainder: own.result(&algebra, remainders, own.truncated)?,
            reducers: steps.iter().map(|step| step.divisor.position as usize).collect(),
            left: factors(left)?,
            right: factors(right)?,
        })
    }
}
