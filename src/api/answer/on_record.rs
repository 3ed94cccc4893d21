//! The operations on a division record: reduction by it, and what its leading monomials tell.

use std::borrow::Cow;
use std::sync::Arc;

use super::{Answer, Caveat, Computation, Numerator, Part, Parts, lists};
use crate::api::{DivisionRecord, HilbertSeries, Polynomials, Reduction, Result, WordSeries};

/// Where the record of an operation comes from.
#[derive(Clone, Copy)]
pub enum RecordSource<'a> {
    /// The caller has it.
    Given(&'a DivisionRecord),
    /// It is that of this list as it stands.
    List(&'a Polynomials),
    /// It is that of this list, taken for a Gröbner basis.
    Basis(&'a Polynomials),
    /// It is the involutive basis of this system.
    InvolutiveBasis(&'a Polynomials),
    /// It is that of the Gröbner basis of this system, which is enough for the leading monomials.
    GroebnerBasis(&'a Polynomials),
}

impl RecordSource<'_> {
    fn polynomials(&self) -> &Polynomials {
        match self {
            Self::Given(record) => record.polynomials(),
            Self::List(list)
            | Self::Basis(list)
            | Self::InvolutiveBasis(list)
            | Self::GroebnerBasis(list) => list,
        }
    }
}

/// What to do with a record. Most are the method of [`DivisionRecord`] of the same name.
#[derive(Clone, Copy)]
pub enum RecordOperation<'a> {
    /// Gives `locally_involutive`.
    IsLocallyInvolutive,
    /// Gives `polys`, the remainders of these.
    NormalForms(&'a Polynomials),
    /// Gives `includes`: whether all that this list generates lies in what the basis does.
    Includes(&'a Polynomials),
    /// Gives the fields of the [`Reduction`] of this one polynomial.
    Reduce(&'a Polynomials),
    /// As `Reduce`, in IBNP's form: with the `cofactors` of the record's polynomials too.
    IbnpReduce {
        /// A list of one.
        polynomial: &'a Polynomials,
        /// If not, all parts but the remainder are empty.
        logged: bool,
    },
    /// Gives `polys`, the remainders of these, and the `steps` to each.
    ReduceEach(&'a Polynomials),
    /// Gives `syzygies`.
    Syzygies,
    /// Gives the fields of [`HilbertSeries`], or in a free algebra of [`WordSeries`], and `text`.
    HilbertSeries,
    /// Gives the `values` of the Hilbert function at these degrees.
    HilbertFunction(&'a [u64]),
    /// Gives `count`.
    QuotientDimension,
    /// Gives `growth`.
    Growth,
    /// Gives `polys`.
    StandardMonomials,
    /// Gives `matrices`, and as `polys` the standard monomials in which they are written.
    MultiplicationMatrices,
    /// Gives `apexes` and `multiplicative`.
    StandardCones,
    /// Gives `svg`.
    Draw,
    /// Gives `svg`.
    DrawBesideOrdinary,
}

impl RecordOperation<'_> {
    /// Whether the question lies within the degrees in which the `basis` is exact.
    fn has_enough_in(&self, basis: &Polynomials) -> bool {
        match *self {
            Self::NormalForms(queries)
            | Self::Reduce(queries)
            | Self::IbnpReduce { polynomial: queries, .. }
            | Self::ReduceEach(queries) => basis.is_exact_for(queries),
            Self::Includes(other) => other.is_on_terms_with(basis) && basis.is_exact_for(other),
            Self::HilbertFunction(degrees) => {
                basis.is_exact_up_to(degrees.iter().copied().max().unwrap_or(0))
            }
            _ => false,
        }
    }
}

impl Computation {
    /// Applies `operation` to the record from `source`.
    pub fn on_record(
        &mut self,
        source: RecordSource,
        operation: RecordOperation,
    ) -> Result<Answer> {
        self.check()?;
        source.polynomials().open_checkpoint(&self.budget)?;
        let record = self.record(source)?;
        let basis = record.polynomials();
        self.caveats.note_input(basis, operation.has_enough_in(basis));
        self.caveats.note_involution(&record);
        record.polynomials().hand_assumptions_to(&self.budget)?;
        let parts = self.record_parts(&record, operation)?;
        self.answer(record.polynomials().ring(), parts)
    }

    fn record<'a>(&mut self, source: RecordSource<'a>) -> Result<Cow<'a, DivisionRecord>> {
        Ok(Cow::Owned(match source {
            RecordSource::Given(record) => {
                self.usage.given_record(&self.options, record);
                return Ok(Cow::Borrowed(record));
            }
            RecordSource::List(list) => self.division_record(list)?,
            RecordSource::Basis(list) => list.groebner_record(&self.options)?,
            RecordSource::InvolutiveBasis(system) => {
                self.caveats.note_list(system);
                self.involutive_basis(system)?
            }
            RecordSource::GroebnerBasis(system) => {
                self.caveats.note_list(system);
                let basis = self.groebner_basis(system)?;
                // Of all that is asked of such a record, only the cones depend on the division.
                if basis.ring().is_free() {
                    self.usage.division_record(&self.options, basis.ring());
                    basis.groebner_record(&self.options)?
                } else {
                    self.division_record(&basis)?
                }
            }
        }))
    }

    fn record_parts(
        &mut self,
        record: &DivisionRecord,
        operation: RecordOperation,
    ) -> Result<Parts> {
        use RecordOperation::*;
        let options = &self.options;
        Ok(match operation {
            IsLocallyInvolutive => {
                self.usage.matrices(options);
                vec![("locally_involutive", Part::Truth(record.is_locally_involutive(options)?))]
            }
            NormalForms(others) => {
                self.caveats.note_list(others);
                self.usage.matrices(options);
                self.usage.head_only = true;
                vec![("polys", Part::Polynomials(record.normal_forms(others, options)?))]
            }
            Includes(other) => {
                self.caveats.note_list(other);
                self.usage.matrices(options);
                vec![("includes", Part::Truth(record.includes(other, options)?))]
            }
            Reduce(polynomial) => reduction_parts(self.reduce(record, polynomial, true)?),
            IbnpReduce { polynomial, logged } => self.ibnp_reduce(record, polynomial, logged)?,
            ReduceEach(others) => self.reduce_each(record, others)?,
            Syzygies => {
                self.usage.matrices(options);
                vec![("syzygies", Part::Logs(record.syzygies(options)?))]
            }
            HilbertSeries if record.polynomials().ring().is_free() => {
                let series = record.word_series(options)?;
                self.note_growth(record, series.dimension)?;
                word_series_parts(series)
            }
            HilbertSeries => series_parts(self.hilbert_series(record)?),
            HilbertFunction(degrees) => self.hilbert_function(record, degrees)?,
            QuotientDimension => vec![("count", Part::Count(record.quotient_dimension(options)?))],
            StandardMonomials => {
                self.usage.max_degree = true;
                vec![("polys", Part::Polynomials(record.standard_monomials(options)?))]
            }
            Growth => {
                let growth = record.growth(options)?;
                self.note_growth(record, growth)?;
                vec![("growth", Part::Count(growth.map(Into::into)))]
            }
            MultiplicationMatrices => {
                self.usage.matrices(options);
                let matrices = record.multiplication_matrices(options)?;
                let mut unbounded = options.clone();
                unbounded.max_degree = None;
                let monomials = record.standard_monomials(&unbounded)?;
                vec![
                    ("polys", Part::Polynomials(monomials)),
                    ("matrices", Part::Matrices(matrices)),
                ]
            }
            StandardCones => {
                let (apexes, variables) = record.standard_cones(options)?;
                vec![
                    ("apexes", Part::Polynomials(apexes)),
                    ("multiplicative", Part::VariableSets(variables)),
                ]
            }
            DrawBesideOrdinary => vec![("svg", Part::Text(record.draw_beside_ordinary(options)?))],
            Draw => vec![("svg", Part::Text(record.draw_with(options)?))],
        })
    }

    /// Finite and exponential growth are certain under any ordering.
    fn note_growth(&mut self, record: &DivisionRecord, growth: Option<usize>) -> Result<()> {
        if growth.is_some_and(|degree| degree > 0) && record.may_lengthen_words(&self.options)? {
            self.caveats.add(Caveat::GrowthIsLowerBound);
        }
        Ok(())
    }

    /// A finite quotient has the same dimension under any ordering, and that is what users ask of it.
    fn hilbert_series(&mut self, record: &DivisionRecord) -> Result<HilbertSeries> {
        let series = record.hilbert_series(&self.options)?;
        if series.dimension > 0 && record.polynomials().may_raise_degrees() {
            self.caveats.add(Caveat::SeriesOfLeads);
        }
        Ok(series)
    }

    fn reduce(
        &mut self,
        record: &DivisionRecord,
        polynomial: &Polynomials,
        logged: bool,
    ) -> Result<Reduction> {
        self.caveats.note_list(polynomial);
        self.usage.head_only = true;
        record.reduce_one(polynomial, &self.options, logged)
    }

    fn ibnp_reduce(
        &mut self,
        record: &DivisionRecord,
        polynomial: &Polynomials,
        logged: bool,
    ) -> Result<Parts> {
        let reduction = self.reduce(record, polynomial, logged)?;
        // In a free algebra a reducer has factors on both sides, which do not add up to one cofactor.
        let cofactors = if logged && !polynomial.ring().is_free() {
            lists::cofactors(&reduction, record.polynomials().len(), &self.budget)?
        } else {
            Polynomials::new(reduction.left.ring())
        };
        let mut parts = reduction_parts(reduction);
        parts.push(("cofactors", Part::Polynomials(cofactors)));
        Ok(parts)
    }

    fn reduce_each(&mut self, record: &DivisionRecord, others: &Polynomials) -> Result<Parts> {
        self.caveats.note_list(others);
        others.hand_assumptions_to(&self.budget)?;
        let mut remainders = Polynomials::new(others.ring());
        let mut reductions = Vec::new();
        for position in 0..others.len() {
            self.check()?;
            let polynomial = lists::single(others, position, &self.budget)?;
            let reduction = self.reduce(record, &polynomial, true)?;
            remainders.append(&reduction.remainder, &self.budget)?;
            reductions.push(reduction);
        }
        Ok(vec![("polys", Part::Polynomials(remainders)), ("steps", Part::Reductions(reductions))])
    }

    fn hilbert_function(&mut self, record: &DivisionRecord, degrees: &[u64]) -> Result<Parts> {
        if record.polynomials().ring().is_free() {
            return Ok(vec![(
                "values",
                Part::Integers(record.word_counts(degrees, &self.options)?),
            )]);
        }
        let series = self.hilbert_series(record)?;
        let mut values = Vec::new();
        for &degree in degrees {
            self.check()?;
            values.push(series.value(degree));
        }
        Ok(vec![("values", Part::Integers(values))])
    }
}

fn reduction_parts(reduction: Reduction) -> Parts {
    vec![
        ("remainder", Part::Polynomials(reduction.remainder)),
        ("reducers", Part::Positions(reduction.reducers)),
        ("left", Part::Polynomials(reduction.left)),
        ("right", Part::Polynomials(reduction.right)),
    ]
}

fn series_parts(series: HilbertSeries) -> Parts {
    let series = Arc::new(series);
    let numerator = |is_reduced| Part::Numerator(Numerator { series: series.clone(), is_reduced });
    vec![
        ("numerator", numerator(false)),
        ("reduced_numerator", numerator(true)),
        ("polynomial", Part::Fractions(series.polynomial.clone())),
        ("regularity", Part::integer(series.regularity)),
        ("dimension", Part::integer(series.dimension)),
        ("degree", Part::Integer(series.degree.clone())),
        ("text", Part::Summary(series)),
    ]
}

fn word_series_parts(series: WordSeries) -> Parts {
    vec![
        ("numerator", Part::Integers(series.numerator.clone())),
        ("denominator", Part::Integers(series.denominator.clone())),
        ("dimension", Part::Count(series.dimension.map(Into::into))),
        ("text", Part::Summary(Arc::new(series))),
    ]
}
