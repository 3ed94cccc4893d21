//! Division records, which are lists of polynomials with their multiplicative variables, and reduction by them.

use super::typed::Typed;
use super::{Options, Polynomials, Resources, Result, Side, bad_input};
use crate::algebra::System;
use crate::division::{Divisible, Division, Multiplicative, Rules};
use crate::field::Field;
use crate::ideal;
use crate::run::Budget;
use crate::strategy::{self, Request};

/// Nonzero polynomials, each with its multiplicative variables.
///
/// ```
/// # use involutive::{AlgebraKind, Options, Polynomials, Ring};
/// let ring = Ring::new(AlgebraKind::Commutative, &["x", "y"], 0_u32)?;
/// // Under Janet's division, x is multiplicative only for the highest power of x.
/// let record = Polynomials::parse(&ring, "x^2, y^2")?.division_record(&Options::default())?;
/// assert_eq!(record.multiplicative_variables(), [vec![0, 1], vec![1]]);
/// // So the prolongation x*y^2 has no involutive divisor.
/// assert!(!record.is_locally_involutive(&Options::default())?);
/// # Ok::<(), involutive::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct DivisionRecord {
    pub(super) polynomials: Polynomials,
    pub(super) rules: Rules,
    pub(super) multiplicative: Vec<Multiplicative>,
    /// The name of the division, if it has a ranking, an ordering or a rule of the caller's.
    custom_name: Option<String>,
    only_local: bool,
    /// Whether any divisor will do, as the list is taken for a Gröbner basis.
    pub(super) is_conventional: bool,
}

/// A reduction with its log: `p = remainder + sum of left[i] * reducer[i] * right[i]`.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Reduction {
    /// The remainder, as a list of one polynomial.
    pub remainder: Polynomials,
    /// For each step, the position of its reducer in the record.
    pub reducers: Vec<usize>,
    /// For each step, the term on the left of the reducer. It lies in the algebra, also where vectors are
    /// reduced.
    pub left: Polynomials,
    /// For each step, the monomial on the right of the reducer. Only in a free algebra can it differ from 1.
    pub right: Polynomials,
}

impl Polynomials {
    /// The nonzero polynomials, in their order, with their multiplicative variables.
    /// If the list has a [side](Polynomials::side), the division is that of the side.
    pub fn division_record(&self, options: &Options) -> Result<DivisionRecord> {
        if self.side.is_some() && self.relations.is_none() {
            return self.one_sided_record(options);
        }
        let budget = self.budget(options)?;
        let details = options.details(&self.ring, &budget)?;
        DivisionRecord::as_requested(
            self.nonzero(&budget)?,
            options.request(&self.ring, &details, &budget)?,
        )
    }

    /// The nonzero polynomials, taken for a Gröbner basis: every variable is multiplicative, but for the
    /// other side of a one-sided basis. The record gives normal forms, and tells of the quotient.
    pub fn groebner_record(&self, options: &Options) -> Result<DivisionRecord> {
        let budget = options.budget();
        let mut basis = self.nonzero(&budget)?;
        basis.side = self.side_under(options);
        if let Some(relations) = self.relations() {
            basis.relations = Some(Box::new(relations.nonzero(&budget)?));
        }
        let division = match basis.side {
            Some(Side::Left) => Division::Left,
            Some(Side::Right) => Division::Right,
            None => Division::Full,
        };
        let record = DivisionRecord::separate(basis, division.into(), &budget)?;
        Ok(DivisionRecord { is_conventional: true, ..record })
    }

    /// The record of a one-sided ideal, in which every letter is multiplicative on that side, and none on the
    /// other.
    pub(super) fn one_sided_record(&self, options: &Options) -> Result<DivisionRecord> {
        let record = self.groebner_record(options)?;
        match options.division {
            Some(other) if other != record.division() => Err(bad_input!(
                "on this side a basis has the {} division, and not {other}",
                record.division()
            )),
            _ => Ok(record),
        }
    }

    fn separation(&self, rules: Rules, budget: &Budget) -> Result<Vec<Multiplicative>> {
        with_system!(&self.system, |system| {
            Ok(system.algebra.monomials.separate(rules, &system.leads()?, budget)?)
        })
    }
}

impl DivisionRecord {
    pub(super) fn separate(
        polynomials: Polynomials,
        rules: Rules,
        budget: &Budget,
    ) -> Result<Self> {
        let multiplicative = polynomials.separation(rules, budget)?;
        let polynomials = polynomials.with_leads_assumed(budget)?;
        Ok(Self {
            polynomials,
            rules,
            multiplicative,
            custom_name: None,
            only_local: false,
            is_conventional: false,
        })
    }

    /// The record under the division of the `request`, which may be the caller's own.
    pub(super) fn as_requested(polynomials: Polynomials, request: Request) -> Result<Self> {
        let budget = request.context.budget;
        let multiplicative = with_system!(&polynomials.system, |system| {
            let leads = system.leads()?;
            request.divider().check_axioms(&system.algebra.monomials, &leads, budget)?;
            request.divider().separate(&system.algebra.monomials, &leads, budget)?
        });
        Ok(Self::with_variables(polynomials.with_leads_assumed(budget)?, multiplicative, request))
    }

    pub(super) fn with_variables(
        polynomials: Polynomials,
        multiplicative: Vec<Multiplicative>,
        request: Request,
    ) -> Self {
        let custom_name = request.details.division.as_ref().map(|(_, name)| name.clone());
        Self {
            polynomials,
            rules: request.rules,
            multiplicative,
            custom_name,
            only_local: false,
            is_conventional: false,
        }
    }

    /// The record of a list whose prolongations reduce to zero.
    pub(super) fn of_basis(polynomials: Polynomials, request: Request) -> Result<Self> {
        Ok(Self {
            only_local: request.rules.is_only_local(),
            ..Self::as_requested(polynomials, request)?
        })
    }

    /// A request under the record's own division.
    pub(super) fn request<'a>(
        &self,
        options: &Options,
        budget: &'a Resources,
    ) -> Result<Request<'a>> {
        Ok(Request { rules: self.rules, ..options.request_for_matrices(budget)? })
    }

    /// A record that trusts the caller's multiplicative variables.
    pub(crate) fn given(
        polynomials: Polynomials,
        multiplicative: Vec<Multiplicative>,
        options: &Options,
    ) -> Result<Self> {
        with_system!(&polynomials.system, |system| system.leads())?;
        if multiplicative.len() != polynomials.len() {
            let sets = multiplicative.len();
            let count = polynomials.len();
            return Err(bad_input!(
                "the record has {count} polynomials, but {sets} lists of multiplicative variables"
            ));
        }
        Ok(Self {
            rules: options.rules(&polynomials.ring)?,
            polynomials: polynomials.with_leads_assumed(&options.budget())?,
            multiplicative,
            custom_name: None,
            only_local: false,
            is_conventional: false,
        })
    }

    /// Fails unless the multiplicative variables are the division's own, as they seldom are when a
    /// record meets another ordering. Overlap divisions have variants, and pass.
    pub(crate) fn require_own_variables(&self, options: &Options) -> Result<()> {
        let division = self.rules.division;
        if division.is_overlap() {
            return Ok(());
        }
        let own = self.polynomials.separation(self.rules, &options.budget())?;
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

    /// The polynomials.
    pub fn polynomials(&self) -> &Polynomials {
        &self.polynomials
    }

    /// The division that gave the multiplicative variables.
    pub fn division(&self) -> Division {
        self.rules.division
    }

    /// The name of the division with its ranking or ordering, as in `Janet:z,x,y` or `Induced:lex`.
    pub fn division_name(&self) -> String {
        self.custom_name.clone().unwrap_or_else(|| self.rules.division.to_string())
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
        let budget = self.polynomials.budget(options)?;
        let request = self.request(options, &budget)?;
        with_system!(&self.polynomials.system, |system| {
            Ok(ideal::is_locally_involutive(
                system.working_copy(&budget)?,
                &self.multiplicative,
                request,
            )?)
        })
    }

    /// The involutive remainders of `others`, all from one matrix. By a basis they are the normal forms.
    pub fn normal_forms(&self, others: &Polynomials, options: &Options) -> Result<Polynomials> {
        let own = &self.polynomials;
        if let Some(encoding) = self.encoding(options)? {
            let basis = encoding.ideal(own)?.groebner_record(&encoding.options)?;
            let forms = basis.normal_forms(&encoding.elements(others)?, &encoding.options)?;
            return encoding.decoded(&forms);
        }
        let budget = self.polynomials.budget(options)?;
        let request = self.request(options, &budget)?;
        with_system!(&own.system, |system| {
            let System { mut algebra, polynomials } = system.working_copy(&budget)?;
            let queries = others.imported(&own.ring, &mut algebra, &budget)?;
            let remainders = if self.is_conventional {
                strategy::remainders_by_basis(&mut algebra, polynomials, queries, request)?
            } else {
                let variables = &self.multiplicative;
                strategy::remainders_in_cones(
                    &mut algebra,
                    polynomials,
                    variables,
                    queries,
                    request,
                )?
            };
            Ok(own.result(&algebra, remainders, false, &budget)?.remainders_of(others, own))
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
        let own = &self.polynomials;
        // The multiplicative variables of a one-sided ideal keep every step on its side.
        let is_one_sided_ideal =
            own.side.is_some() && own.relations.is_none() && own.ring.rank() == 0;
        let budget = if is_one_sided_ideal {
            self.require_own_side(options)?;
            own.budget_as_it_stands(options)?
        } else {
            own.budget(options)?
        };
        let request = self.request(options, &budget)?;
        with_system!(&self.polynomials.system, |system| self
            .reduce_typed(system, polynomial, logged, request))
    }

    fn reduce_typed<F: Field, M: Divisible>(
        &self,
        system: &System<F, M>,
        polynomial: &Polynomials,
        logged: bool,
        request: Request,
    ) -> Result<Reduction>
    where
        System<F, M>: Typed,
    {
        let own = &self.polynomials;
        let budget = request.context.budget;
        let System { mut algebra, polynomials } = system.working_copy(budget)?;
        let query = polynomial.imported(&own.ring, &mut algebra, budget)?;
        let mut steps = Vec::new();
        let log = |step| {
            if logged {
                steps.push(step);
            }
        };
        let remainder = strategy::remainders_by_steps(
            &mut algebra,
            polynomials,
            &self.multiplicative,
            &query,
            request,
            log,
        )?;

        let mut reducers = Vec::new();
        let mut left = Vec::new();
        let mut right = Vec::new();
        for (i, step) in steps.into_iter().enumerate() {
            budget.check_at(i)?;
            reducers.push(step.divisor.position as usize);
            left.push(algebra.term(step.multiplier.left, step.coefficient));
            right.push(algebra.term(step.multiplier.right, algebra.field.one()));
        }
        // The factors of vectors lie in the algebra.
        let factors = |terms| {
            let list = own.result(&algebra, terms, false, budget)?;
            if own.ring.rank() == 0 {
                Ok(list)
            } else {
                list.moved_to(&own.ring.free_module(0)?, budget)
            }
        };
        Ok(Reduction {
            remainder: own
                .result(&algebra, remainder, false, budget)?
                .remainders_of(polynomial, own),
            reducers,
            left: factors(left)?,
            right: factors(right)?,
        })
    }
}
