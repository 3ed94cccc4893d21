//! An answer as the record that GAP gets.

use num_bigint::BigInt;

use super::notation::{GAP_ENTRY, Notation};
use super::scalars;
use super::value::{Value, camel_case, record};
use super::verbs::VERBS;
use crate::api::answer::Computation;
use crate::api::answer::{Answer, Caveat, Part, Parts};
use crate::api::{
    BettiTable, DivisionRecord, Error, Multiplicative, OPTIONS, Polynomials, Reduction, Result,
    SparseMatrix,
};

type Components = Vec<(String, Value)>;

/// Writes the parts of an answer, within the budget of its computation.
pub struct Reply<'a> {
    pub computation: &'a Computation,
    pub notation: &'a Notation,
}

impl Reply<'_> {
    pub fn of(&self, answer: &Answer) -> Result<Value> {
        let mut components = self.components(answer.parts())?;
        if answer.part("polys").is_some() {
            components.push(("truncated".into(), answer.is_truncated().into()));
        }
        if let Some(Part::Polynomials(list)) = answer.part("polys") {
            components.extend(marks(list));
            if let Some(relations) = list.relations() {
                components.push(("relations".into(), self.polynomials(relations)?));
            }
        }
        components.push(("caveats".into(), answer.caveats().iter().map(caveat).collect()));
        components.push(("statistics".into(), self.statistics()));
        if let Some(nonzero) = Caveat::nonzero_among(answer.caveats()) {
            let budget = self.computation.budget();
            let columns = scalars::write(answer.ring().field(), nonzero.scalars(budget)?, budget)?;
            components.push(("assumedNonzero".into(), columns));
        }
        Ok(Value::Record(components))
    }

    fn statistics(&self) -> Value {
        let statistics = self.computation.statistics();
        let count = |(name, count): (&str, u64)| (name.to_owned(), Value::from(count as usize));
        let mut components = Vec::from_iter(statistics.counts().into_iter().map(count));
        components.push(("method".into(), statistics.method().into()));
        Value::Record(components)
    }

    fn components(&self, parts: &Parts) -> Result<Components> {
        let mut components = Vec::new();
        for (name, part) in parts {
            match part {
                // The record is the whole result.
                Part::Record(record) if *name == "record" => {
                    components.extend(self.record(record)?)
                }
                _ => components.push((component_name(name), self.value(part)?)),
            }
        }
        Ok(components)
    }

    fn value(&self, part: &Part) -> Result<Value> {
        Ok(match part {
            Part::Truth(truth) => Value::from(*truth),
            Part::Integer(integer) => Value::from(integer),
            Part::Integers(integers) => self.integers(integers)?,
            Part::Numerator(numerator) => self.integers(numerator.coefficients())?,
            Part::Fractions(fractions) => {
                fractions.iter().map(|c| Value::from_iter([c.numer(), c.denom()])).collect()
            }
            Part::Count(Some(count)) => Value::from_iter([&BigInt::from(count.clone())]),
            Part::Count(None) => Value::List(Vec::new()),
            Part::Positions(list) | Part::Variables(list) => Value::positions(list.iter().copied()),
            Part::VariableSets(sets) => {
                self.each(sets, |set| Ok(Value::positions(set.iter().copied())))?
            }
            Part::Multiplicative(table) => self.variables(&table.0)?,
            Part::Text(text) => self.computation.written(text)?.into(),
            Part::Summary(summary) => self.computation.written(summary)?.into(),
            Part::Polynomials(list) => self.polynomials(list)?,
            Part::Logs(logs) if logs.ring().is_free() => {
                Notation::of_letters(logs.ring().variables().len())
                    .write(logs, self.computation.budget())?
            }
            Part::Logs(logs) => self.polynomials(logs)?,
            Part::Maps(maps) => self.each(maps, |map| self.polynomials(map))?,
            Part::Matrices(matrices) => {
                // GAP's matrices are dense, and it makes them once our limits no longer hold.
                let entries: usize = matrices.iter().map(|matrix| matrix.size().pow(2)).sum();
                self.computation.reserve(entries.saturating_mul(GAP_ENTRY))?;
                self.each(matrices, |matrix| self.matrix(matrix))?
            }
            Part::Record(record) => Value::Record(self.record(record)?),
            Part::Reductions(reductions) => self.each(reductions, |steps| self.steps(steps))?,
            Part::GradedBetti(table) => graded_betti(table),
            Part::Nested(results) => {
                self.each(results, |parts| self.components(parts).map(Value::Record))?
            }
        })
    }

    fn each<T>(&self, items: &[T], write: impl Fn(&T) -> Result<Value>) -> Result<Value> {
        self.computation.reserve(items.len() * size_of::<Value>())?;
        let mut values = Vec::with_capacity(items.len());
        for item in items {
            self.computation.check()?;
            values.push(write(item)?);
        }
        Ok(Value::List(values))
    }

    fn integers(&self, integers: &[BigInt]) -> Result<Value> {
        self.each(integers, |integer| Ok(integer.into()))
    }

    fn polynomials(&self, list: &Polynomials) -> Result<Value> {
        self.notation.write(list, self.computation.budget())
    }

    /// The columns of the nonzero entries of each row, and all those entries.
    fn matrix(&self, matrix: &SparseMatrix) -> Result<Value> {
        let columns = |row: &Vec<(usize, _)>| Ok(Value::positions(row.iter().map(|entry| entry.0)));
        let entries = matrix.rows.iter().flatten().map(|(_, entry)| entry.clone()).collect();
        Ok(record! {
            columns: self.each(&matrix.rows, columns)?,
            entries: scalars::write(&matrix.field, entries, self.computation.budget())?,
        })
    }

    fn record(&self, record: &DivisionRecord) -> Result<Components> {
        let mut components = vec![
            ("div".into(), record.division_name().into()),
            ("polys".into(), self.polynomials(record.polynomials())?),
            ("variables".into(), self.variables(record.separations())?),
            ("truncated".into(), record.polynomials().is_truncated().into()),
            ("onlyLocal".into(), record.is_only_locally_involutive().into()),
        ];
        components.extend(marks(record.polynomials()));
        Ok(components)
    }

    /// Per polynomial: its left and its right multiplicative variables, and its Janet-like powers.
    fn variables(&self, multiplicative: &[Multiplicative]) -> Result<Value> {
        self.each(multiplicative, |variables| {
            Ok(Value::from_iter([
                Value::positions(variables.left.ones()),
                Value::positions(variables.right.ones()),
                Value::from_iter(variables.powers.iter().copied()),
            ]))
        })
    }

    fn steps(&self, reduction: &Reduction) -> Result<Value> {
        Ok(record! {
            reducers: Value::positions(reduction.reducers.iter().copied()),
            left: self.polynomials(&reduction.left)?,
            right: self.polynomials(&reduction.right)?,
        })
    }
}

/// The `side` of a list, and the degree that it is `exactUpTo`, where it has them.
fn marks(list: &Polynomials) -> impl Iterator<Item = (String, Value)> {
    let side = list.side_name().map(|side| ("side".into(), side.to_owned().into()));
    side.into_iter().chain(list.exact_degree().map(|degree| ("exactUpTo".into(), degree.into())))
}

/// Per step, pairs of a degree and its number of generators.
fn graded_betti(table: &BettiTable) -> Value {
    let pair = |(&degree, &count): (&u32, &usize)| Value::from_iter([degree as usize, count]);
    table.steps.iter().map(|step| Value::from_iter(step.iter().map(pair))).collect()
}

fn caveat(caveat: &Caveat) -> Value {
    let name = camel_case(caveat.name());
    let message = caveat.to_string();
    match caveat {
        Caveat::UnusedOption(option) => {
            let option = camel_case(option);
            record! { name: name, message: format!("the option {option} has no effect here"), option: option }
        }
        _ => record! { name: name, message: message },
    }
}

/// The message of an error, and its kind for a program to act on.
pub fn failure(error: &Error) -> Value {
    let kind = match error {
        Error::Input(_) | Error::Syntax { .. } => "BadInput",
        Error::Infinite(_) => "Infinite",
        Error::Limit { .. } => "Limit",
        Error::Checkpoint(_) => "Checkpoint",
    };
    record! { error: error.to_string(), kind: kind.to_owned() }
}

/// The names of the options and of the verbs.
pub fn names() -> Value {
    record! {
        options: Value::from_iter(OPTIONS.iter().map(|option| camel_case(option.name))),
        verbs: Value::from_iter(VERBS.iter().map(|(verb, _)| verb.to_string())),
        caveats: Value::List(Vec::new()),
    }
}

/// What the GAP code calls the part of this name.
fn component_name(name: &str) -> String {
    camel_case(match name {
        "betti" => "totals",
        "count" => "finite",
        "graded_betti" => "steps",
        "groebner" | "locally_involutive" => "holds",
        "multiplicative" => "mvars",
        "reduced_numerator" => "reduced",
        "syzygies" => "logs",
        _ => name,
    })
}
