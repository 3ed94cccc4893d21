//! The operations on a system: a list of polynomials, as the generators of an ideal.

use std::sync::Arc;

use super::{Answer, Computation, Part, Parts, VariableTable, lists};
use crate::api::{Division, IbnpSettings, Invariants, Options, Point, Polynomials, Result, Step};

/// What to do with a system. Most are the method of [`Polynomials`] of the same name.
#[derive(Clone, Copy)]
pub enum SystemOperation<'a> {
    /// Gives `record`.
    InvolutiveBasis,
    /// Gives `polys`.
    GroebnerBasis,
    /// Gives `groebner`.
    IsGroebnerBasis,
    /// Gives `record`.
    GroebnerRecord,
    /// Gives `record`.
    DivisionRecord,
    /// Gives `record`.
    Autoreduce,
    /// IBNP's completion. Gives `bases`, which is empty if it gave up, and `trace`.
    IbnpCompletion {
        /// Give up on a larger basis, if the division can run forever.
        abort_size: Option<usize>,
        /// Whether to fill `trace`.
        traced: bool,
    },
    /// Gives `trace`: for each step its `kind`, its `record` or `polys`, and any `pair`.
    Trace,
    /// Gives `polys`.
    SPolynomials,
    /// Gives `solutions`, around this point.
    SeriesSolutions(Point<'a>),
    /// Gives the list itself, as `polys`.
    AsPolynomials,
    /// Gives the list as `text`, a line for each member.
    AsText,
    /// Gives `polys`.
    LeadingTerms,
    /// Gives `polys`, the normal forms of these.
    NormalForms(&'a Polynomials),
    /// Gives `record`, by a walk from this ordering.
    InvolutiveWalk(&'a str),
    /// Gives `polys`, by a walk from this ordering.
    GroebnerWalk(&'a str),
    /// Gives `polys`, without these variables.
    Eliminate(&'a [&'a str]),
    /// Gives `polys`, saturated by these.
    Saturate(&'a Polynomials),
    /// Gives `polys`, the colon by these.
    Colon(&'a Polynomials),
    /// Gives `polys`, the intersection with the ideal of these.
    Intersect(&'a Polynomials),
    /// Gives `polys`, which generate the sum with the ideal of these.
    Sum(&'a Polynomials),
    /// Gives `order`.
    SuggestedVariableOrder,
    /// Gives `polys`, homogeneous by this variable.
    Homogenise(&'a str),
    /// Gives `polys`, with 1 for this variable.
    Dehomogenise(&'a str),
    /// Gives `basis` and `completed`.
    DehomogenisedBasis(&'a str),
    /// Gives the `remainders` and `logs` of these.
    Membership(&'a Polynomials),
    /// Gives the `logs` of these members of the ideal.
    Logs(&'a Polynomials),
    /// Gives the involutive `basis` and its `logs`.
    LoggedBasis,
    /// Gives the members as `polys`, with their `remainders` and `logs`.
    Certificates(Members<'a>),
    /// Gives `polys`, which these logs add up to.
    Combine(&'a Polynomials),
    /// Gives `syzygies`.
    Syzygies,
    /// Gives `maps`.
    Resolution,
    /// Gives `betti`, `graded_betti` and `text`.
    BettiTable,
    /// Gives the fields of [`Invariants`].
    Invariants,
}

/// The polynomials that are to be written in terms of a system.
#[derive(Clone, Copy)]
pub enum Members<'a> {
    /// These, which may turn out to be no members of the ideal.
    Claimed(&'a Polynomials),
    /// Those of the involutive basis.
    OfInvolutiveBasis,
    /// Those of the Gröbner basis.
    OfGroebnerBasis,
}

impl SystemOperation<'_> {
    /// The polynomials that are to be reduced, if the operation needs the ideal for nothing else.
    fn queries(&self) -> Option<&Polynomials> {
        match self {
            Self::NormalForms(queries)
            | Self::Membership(queries)
            | Self::Logs(queries)
            | Self::Certificates(Members::Claimed(queries)) => Some(queries),
            _ => None,
        }
    }
}

fn polys(list: Polynomials) -> Parts {
    vec![("polys", Part::Polynomials(list))]
}

impl Computation {
    /// Applies `operation` to `system`.
    pub fn on_system(
        &mut self,
        system: &Polynomials,
        operation: SystemOperation,
    ) -> Result<Answer> {
        self.check()?;
        system.open_checkpoint(&self.budget)?;
        let is_enough = operation.queries().is_some_and(|queries| system.is_exact_for(queries));
        self.caveats.note_input(system, is_enough);
        system.hand_assumptions_to(&self.budget)?;
        let parts = self.system_parts(system, operation)?;
        self.answer(system.ring(), parts)
    }

    fn system_parts(&mut self, system: &Polynomials, operation: SystemOperation) -> Result<Parts> {
        use SystemOperation::*;
        let ring = system.ring();
        let options = &self.options;
        Ok(match operation {
            InvolutiveBasis => vec![("record", Part::Record(self.involutive_basis(system)?))],
            GroebnerBasis => polys(self.groebner_basis(system)?),
            IsGroebnerBasis => {
                self.usage.matrices(options);
                vec![("groebner", Part::Truth(system.is_groebner_basis(options)?))]
            }
            GroebnerRecord => vec![("record", Part::Record(system.groebner_record(options)?))],
            DivisionRecord => vec![("record", Part::Record(self.division_record(system)?))],
            Autoreduce => {
                self.usage.autoreduce(options, ring);
                vec![("record", Part::Record(system.autoreduce(options)?))]
            }
            IbnpCompletion { abort_size, traced } => self.complete(system, abort_size, traced)?,
            Trace => {
                let mut traced = options.clone();
                traced.strategy = Some(options.strategy_to_trace());
                self.usage.groebner_basis(&traced, ring);
                vec![(
                    "trace",
                    Part::Nested(system.trace(options)?.into_iter().map(step_parts).collect()),
                )]
            }
            SPolynomials => polys(system.s_polynomials(options)?),
            SeriesSolutions(point) => {
                self.usage.groebner_basis(options, ring);
                vec![("solutions", Part::Maps(system.series_at(point, options)?))]
            }
            AsPolynomials => polys(system.clone()),
            AsText => {
                let mut lines = String::new();
                self.for_each_text(system, 0..system.len(), |_, text| {
                    lines.extend([&text, "\n"]);
                    self.check()
                })?;
                vec![("text", Part::Text(lines))]
            }
            LeadingTerms => polys(lists::leading_terms(system, &self.budget)?),
            NormalForms(others) => {
                self.caveats.note_list(others);
                self.usage.groebner_basis(options, ring);
                self.usage.head_only = true;
                polys(system.normal_forms(others, options)?)
            }
            InvolutiveWalk(from) => {
                self.usage.involutive_walk(options, ring);
                let basis = system.involutive_walk(&ring.ordered_by(from)?, options)?;
                vec![("record", Part::Record(basis))]
            }
            GroebnerWalk(from) => {
                self.usage.bounded_matrices(options);
                polys(system.groebner_walk(&ring.ordered_by(from)?, options)?)
            }
            Eliminate(variables) => {
                self.usage.groebner_basis(options, ring);
                polys(system.eliminate(variables, options)?)
            }
            Saturate(others) => self.of_two_ideals(Polynomials::saturate, system, others)?,
            Colon(others) => self.of_two_ideals(Polynomials::colon, system, others)?,
            Intersect(others) => self.of_two_ideals(Polynomials::intersect, system, others)?,
            Sum(others) => polys(system.sum(others, &self.budget)?),
            SuggestedVariableOrder => {
                vec![("order", Part::Variables(system.suggested_variable_order()))]
            }
            Homogenise(variable) => polys(system.homogenise_with(variable, options)?),
            Dehomogenise(variable) => polys(system.dehomogenise_with(variable, options)?),
            DehomogenisedBasis(variable) => {
                self.usage.involutive_basis(options, ring);
                let (basis, completed) = system.dehomogenised_basis(variable, options)?;
                vec![("basis", Part::Record(basis)), ("completed", Part::Truth(completed))]
            }
            Membership(others) => self.membership(system, others)?,
            Logs(members) => vec![("logs", self.logs(system, members)?)],
            LoggedBasis => {
                let basis = self.involutive_basis(system)?;
                let logs = self.logs(system, basis.polynomials())?;
                vec![("basis", Part::Record(basis)), ("logs", logs)]
            }
            Certificates(members) => self.certificates(system, members)?,
            Combine(logs) => {
                self.caveats.note_list(logs);
                polys(system.combine(logs, options)?)
            }
            Syzygies => {
                self.usage.bounded_matrices(options);
                vec![("syzygies", Part::Logs(system.syzygies(options)?))]
            }
            Resolution => {
                self.usage.bounded_matrices(options);
                vec![("maps", Part::Maps(system.resolution(options)?))]
            }
            BettiTable => self.betti_table(system)?,
            Invariants => {
                self.usage.matrices(options);
                self.usage.division |= options.division == Some(Division::GerdtPommaret);
                invariant_parts(system.invariants(options)?)
            }
        })
    }

    fn complete(
        &mut self,
        system: &Polynomials,
        abort_size: Option<usize>,
        traced: bool,
    ) -> Result<Parts> {
        self.usage.involutive_basis(&self.options, system.ring());
        let mut completion = IbnpSettings { abort_size, trace: traced.then(Vec::new) };
        let mut bases = Vec::new();
        if let Some(basis) = system.complete(&self.options, &mut completion)? {
            bases.push(vec![("record", Part::Record(basis))]);
        }
        let mut events = Vec::new();
        for (kind, list, multiplicative) in completion.trace.unwrap_or_default() {
            events.push(vec![
                ("kind", Part::Text(format!("{kind:?}"))),
                ("polys", Part::Polynomials(list)),
                ("variables", Part::Multiplicative(VariableTable(multiplicative.into()))),
            ]);
        }
        Ok(vec![("bases", Part::Nested(bases)), ("trace", Part::Nested(events))])
    }

    fn of_two_ideals(
        &mut self,
        operation: fn(&Polynomials, &Polynomials, &Options) -> Result<Polynomials>,
        system: &Polynomials,
        others: &Polynomials,
    ) -> Result<Parts> {
        self.caveats.note_list(others);
        self.usage.bounded_matrices(&self.options);
        Ok(polys(operation(system, others, &self.options)?))
    }

    fn membership(&mut self, system: &Polynomials, others: &Polynomials) -> Result<Parts> {
        self.caveats.note_list(others);
        self.usage.bounded_matrices(&self.options);
        let found = system.membership(others, &self.options)?;
        Ok(vec![
            ("remainders", Part::Polynomials(found.remainders)),
            ("logs", Part::Logs(found.logs)),
        ])
    }

    fn logs(&mut self, system: &Polynomials, members: &Polynomials) -> Result<Part> {
        self.caveats.note_list(members);
        self.usage.bounded_matrices(&self.options);
        Ok(Part::Logs(system.logs(members, &self.options)?))
    }

    fn certificates(&mut self, system: &Polynomials, members: Members) -> Result<Parts> {
        let basis = match members {
            Members::Claimed(others) => {
                let mut parts = self.membership(system, others)?;
                parts.extend(polys(others.clone()));
                return Ok(parts);
            }
            Members::OfInvolutiveBasis => self.involutive_basis(system)?.polynomials,
            Members::OfGroebnerBasis => self.groebner_basis(system)?,
        };
        Ok(vec![
            ("remainders", Part::Polynomials(lists::zeros(system.ring(), basis.len()))),
            ("logs", self.logs(system, &basis)?),
            ("polys", Part::Polynomials(basis)),
        ])
    }

    fn betti_table(&mut self, system: &Polynomials) -> Result<Parts> {
        self.usage.bounded_matrices(&self.options);
        let table = system.betti_table(&self.options)?;
        let totals = table.totals().into_iter().map(Into::into).collect();
        Ok(vec![
            ("betti", Part::Integers(totals)),
            ("graded_betti", Part::GradedBetti(table.clone())),
            ("text", Part::Summary(Arc::new(table))),
        ])
    }
}

fn step_parts(step: Step) -> Parts {
    let mut parts = vec![("kind", Part::Text(step.kind.to_owned()))];
    parts.extend(step.pair.map(|pair| ("pair", Part::Positions(pair.into()))));
    parts.push(match step.record {
        Some(record) => ("record", Part::Record(record)),
        None => ("polys", Part::Polynomials(step.polynomials)),
    });
    parts
}

fn invariant_parts(invariants: Invariants) -> Parts {
    let mut parts = vec![
        ("dimension", Part::integer(invariants.dimension)),
        ("depth", Part::integer(invariants.depth)),
        ("projective_dimension", Part::integer(invariants.projective_dimension)),
        ("regularity", Part::integer(invariants.regularity)),
        ("cohen_macaulay", Part::Truth(invariants.cohen_macaulay)),
        ("coordinates", Part::Polynomials(invariants.coordinates)),
        ("basis", Part::Record(invariants.basis)),
    ];
    if !invariants.cartan_characters.is_empty() {
        let characters = invariants.cartan_characters.into_iter().map(Into::into).collect();
        parts.push(("order", Part::integer(invariants.order)));
        parts.push(("cartan_characters", Part::Integers(characters)));
    }
    parts
}
