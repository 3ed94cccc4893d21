//! What the body of an operation works with: its input, its arguments, and the bases that follow from them.
//!
//! A body reaches its input only through [`Call::system`], [`Call::record`] and their variants. These note
//! the caveats of the input and of the arguments, so that no operation can forget them.

use std::borrow::Cow;

use super::caveat::Caveats;
use super::declaration::are_as_declared;
use super::usage::Usage;
use super::{Answer, ArgumentValue, Arguments, Caveat, Computation, Operation, Parts};
use crate::api::{DivisionRecord, Options, Polynomials, Resources, Result};

/// What an operation is applied to.
#[derive(Clone, Copy)]
pub enum OperationInput<'a> {
    /// The generators of an ideal or a module.
    System(&'a Polynomials),
    /// A list with its multiplicative variables. An operation that needs a basis takes this one as it is.
    Record(&'a DivisionRecord),
}

impl<'a> OperationInput<'a> {
    pub(crate) fn polynomials(self) -> &'a Polynomials {
        match self {
            Self::System(system) => system,
            Self::Record(record) => record.polynomials(),
        }
    }
}

impl<'a> From<&'a Polynomials> for OperationInput<'a> {
    fn from(system: &'a Polynomials) -> Self {
        Self::System(system)
    }
}

impl<'a> From<&'a DivisionRecord> for OperationInput<'a> {
    fn from(record: &'a DivisionRecord) -> Self {
        Self::Record(record)
    }
}

/// How an operation makes its record from a system, if the caller has given no record.
#[derive(Clone, Copy)]
pub(crate) enum RecordSource {
    /// The record is the list as it stands, with its multiplicative variables.
    AsItStands,
    /// The record is the list, which is taken for a Gröbner basis.
    TakenForBasis,
    /// The record is the involutive basis of the system.
    InvolutiveBasis,
    /// The record is the Gröbner basis, of which the operation needs only the leading monomials.
    LeadsOfBasis,
    /// As `LeadsOfBasis`, for a Hilbert series. If that does not depend on the ordering, a quicker one may serve.
    LeadsForSeries,
    /// The record is the Gröbner basis, by which the operation will reduce.
    GroebnerBasis,
}

/// One application of an operation.
pub struct Call<'a> {
    /// Every method that is given these options draws on `budget`.
    pub(crate) options: &'a Options,
    pub(crate) budget: &'a Resources,
    pub(in crate::api) caveats: &'a mut Caveats,
    /// The body notes here which options it has heeded. The others get a warning if they are set.
    pub(in crate::api) usage: &'a mut Usage,
    operand: OperationInput<'a>,
    arguments: &'a Arguments<'a>,
}

impl Computation {
    /// Applies a declared `operation`.
    pub fn apply(
        &mut self,
        operation: &Operation,
        operand: OperationInput,
        arguments: &Arguments,
    ) -> Result<Answer> {
        operation.check_arguments(arguments)?;
        let answer = self.run(operand, arguments, &operation.body)?;
        debug_assert!(
            are_as_declared(answer.parts(), operation.results),
            "the parts that {} gives are not those that it declares",
            operation.name
        );
        Ok(answer)
    }

    /// Applies a variant of an operation, which serves a function of one front end and has no declaration.
    pub(crate) fn apply_variant(
        &mut self,
        operand: OperationInput,
        body: &dyn Fn(&mut Call) -> Result<Parts>,
    ) -> Result<Answer> {
        self.run(operand, &[], body)
    }

    fn run(
        &mut self,
        operand: OperationInput,
        arguments: &Arguments,
        body: &dyn Fn(&mut Call) -> Result<Parts>,
    ) -> Result<Answer> {
        self.check()?;
        operand.polynomials().open_checkpoint(&self.budget)?;
        let Self { options, budget, caveats, usage } = self;
        let parts = body(&mut Call { options, budget, caveats, usage, operand, arguments })?;
        let has_inequations = |list: &Polynomials| list.inequations().is_some();
        let in_arguments = arguments
            .iter()
            .any(|(_, value)| matches!(value, ArgumentValue::List(list) if has_inequations(list)));
        if (has_inequations(operand.polynomials()) || in_arguments) && !usage.inequations {
            caveats.add(Caveat::UnusedInequations);
        }
        if options.max_degree.is_some() && usage.max_degree {
            caveats.note_weights(operand.polynomials());
        }
        self.answer(operand.polynomials().ring(), parts)
    }
}

impl<'a> Call<'a> {
    fn argument(&self, name: &str) -> Option<&'a ArgumentValue<'a>> {
        self.arguments.iter().find(|(known, _)| *known == name).map(|(_, value)| value)
    }

    /// Whether the argument of this name is given. For a switch, that means that it is on.
    pub(crate) fn has(&self, name: &str) -> bool {
        self.argument(name).is_some()
    }

    /// The value of an argument that is given, and is a natural number.
    pub(crate) fn natural(&self, name: &str) -> u64 {
        let Some(ArgumentValue::Natural(number)) = self.argument(name) else { misread(name) };
        *number
    }

    /// The value of an argument that is given, and is a text, an ordering or a variable.
    pub(crate) fn text(&self, name: &str) -> &'a str {
        let Some(ArgumentValue::Text(text)) = self.argument(name) else { misread(name) };
        text
    }

    /// The value of an argument that is given, and is a list of variables.
    pub(crate) fn texts(&self, name: &str) -> &'a [String] {
        let Some(ArgumentValue::Texts(texts)) = self.argument(name) else { misread(name) };
        texts
    }

    /// The value of an argument that is given, and is a list of polynomials.
    pub(crate) fn list(&self, name: &str) -> &'a Polynomials {
        let Some(ArgumentValue::List(list)) = self.argument(name) else { misread(name) };
        list
    }

    /// Whether the caller has given a record, and not a system.
    pub(crate) fn has_record(&self) -> bool {
        matches!(self.operand, OperationInput::Record(_))
    }

    /// Whether the input has a side or relations, so that it is no plain two-sided ideal of a free algebra.
    pub(crate) fn has_side_or_relations(&self) -> bool {
        let list = self.operand.polynomials();
        list.ring().is_free()
            && (list.side_under(self.options).is_some() || list.relations().is_some())
    }

    /// The input, as the generators of an ideal or a module.
    pub(crate) fn system(&mut self) -> Result<&'a Polynomials> {
        self.noted_system(false)
    }

    /// The input, if it only serves to reduce the `queries`. A truncation above their degrees is then no caveat.
    pub(crate) fn system_for(&mut self, queries: &Polynomials) -> Result<&'a Polynomials> {
        let system = self.noted_system(self.operand.polynomials().is_exact_for(queries))?;
        self.caveats.note_list(queries);
        Ok(system)
    }

    fn noted_system(&mut self, is_enough: bool) -> Result<&'a Polynomials> {
        let system = self.operand.polynomials();
        self.caveats.note_input(system, is_enough);
        system.hand_assumptions_to(self.budget)?;
        self.note_arguments();
        Ok(system)
    }

    /// The caller's record, or else one that is made from the system as `source` says.
    pub(crate) fn record(&mut self, source: RecordSource) -> Result<Cow<'a, DivisionRecord>> {
        self.record_for(source, &|_| false)
    }

    /// As [`Call::record`]. A truncation is no caveat if the basis `is_enough` for the question.
    pub(crate) fn record_for(
        &mut self,
        source: RecordSource,
        is_enough: &dyn Fn(&Polynomials) -> bool,
    ) -> Result<Cow<'a, DivisionRecord>> {
        let record = match self.operand {
            OperationInput::Record(record) => {
                self.usage.given_record(self.options, record);
                Cow::Borrowed(record)
            }
            OperationInput::System(system) => Cow::Owned(self.made_record(system, source)?),
        };
        let basis = record.polynomials();
        self.caveats.note_input(basis, is_enough(basis));
        self.caveats.note_involution(&record);
        basis.hand_assumptions_to(self.budget)?;
        self.note_arguments();
        Ok(record)
    }

    fn made_record(
        &mut self,
        system: &Polynomials,
        source: RecordSource,
    ) -> Result<DivisionRecord> {
        if !matches!(source, RecordSource::TakenForBasis) {
            self.caveats.note_list(system);
        }
        match source {
            RecordSource::AsItStands => self.division_record(system),
            RecordSource::TakenForBasis => system.groebner_record(self.options),
            RecordSource::InvolutiveBasis => self.involutive_basis(system),
            RecordSource::GroebnerBasis => {
                self.groebner_basis(system)?.groebner_record(self.options)
            }
            RecordSource::LeadsForSeries
                if system.ring().own_degrees().is_some()
                    && system.is_graded()
                    && !system.is_truncated() =>
            {
                let reordered = system.reordered(&system.ring().ordered_by_degree()?)?;
                self.made_record(&reordered, RecordSource::LeadsOfBasis)
            }
            RecordSource::LeadsOfBasis | RecordSource::LeadsForSeries => {
                let basis = self.groebner_basis(system)?;
                // Of all that is asked of such a record, only the cones depend on the division.
                if basis.ring().is_free() {
                    self.usage.division_record(self.options, basis.ring());
                    basis.groebner_record(self.options)
                } else {
                    self.division_record(&basis)
                }
            }
        }
    }

    /// Notes the caveats of a `record` of which the answer keeps only the polynomials.
    pub(crate) fn note_record(&mut self, record: &DivisionRecord) {
        self.caveats.note_record(record);
    }

    fn note_arguments(&mut self) {
        for (_, value) in self.arguments {
            if let ArgumentValue::List(list) = value {
                self.caveats.note_list(list);
            }
        }
    }

    /// Computes an involutive basis, and notes its caveats and the options that it has used.
    pub(crate) fn involutive_basis(&mut self, system: &Polynomials) -> Result<DivisionRecord> {
        self.usage.involutive_basis(self.options, system.ring());
        let basis = system.involutive_basis(self.options)?;
        self.caveats.note_record(&basis);
        Ok(basis)
    }

    /// Computes the reduced Gröbner basis, and notes its caveats and the options that it has used.
    pub(crate) fn groebner_basis(&mut self, system: &Polynomials) -> Result<Polynomials> {
        self.usage.groebner_basis(self.options, system.ring());
        let basis = system.groebner_basis(self.options)?;
        self.caveats.note_list(&basis);
        Ok(basis)
    }

    /// Finds the multiplicative variables of a list, and notes its caveats and the options that were used.
    pub(crate) fn division_record(&mut self, list: &Polynomials) -> Result<DivisionRecord> {
        self.usage.division_record(self.options, list.ring());
        self.caveats.note_list(list);
        list.division_record(self.options)
    }
}

fn misread(name: &str) -> ! {
    panic!("the operation reads its argument {name} otherwise than it declares it")
}
