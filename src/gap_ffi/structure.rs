//! Answers that leave the request's ring: logs, dehomogenised lists, and numbers.

use super::notation::Notation;
use super::request::Request;
use super::value::{Value, malformed, record};
use crate::api::{BettiTable, HilbertSeries, Invariants, Polynomials, Result, Ring};

impl Request {
    /// In a free algebra, a log has a further letter for each polynomial. From here on the
    /// request's words are those of `log_ring`.
    pub fn number_tags(&mut self, log_ring: &Ring) {
        if log_ring.is_free() {
            self.notation = Notation::new((1..=log_ring.variables().len()).collect(), true);
            self.ring = log_ring.clone();
        }
    }

    pub fn logs(&mut self, logs: &Polynomials) -> Result<Value> {
        self.number_tags(logs.ring());
        self.notation.write(logs)
    }

    /// The next argument, as the name of one variable. If it `leaves` the ring, the others keep
    /// their numbers.
    pub fn homogenising_variable(&mut self, leaves: bool) -> Result<String> {
        let name = self.variables()?.pop().ok_or_else(|| malformed("a variable"))?;
        let numbers = self.notation.numbers.iter().zip(self.ring.variables());
        let numbers = numbers.filter(|&(_, other)| !leaves || *other != name).map(|(&n, _)| n);
        self.notation = Notation::new(numbers.collect(), self.ring.is_free());
        Ok(name)
    }

    /// The series, and the Hilbert function at the degrees in the next argument.
    pub fn hilbert(&mut self, series: &HilbertSeries) -> Result<Value> {
        let values = self.argument()?.each(|degree| Ok(series.value(degree.natural()?)))?;
        let fractions = series.polynomial.iter().map(|c| Value::from_iter([c.numer(), c.denom()]));
        Ok(record! {
            numerator: Value::from_iter(&series.numerator),
            reduced: Value::from_iter(&series.reduced_numerator),
            polynomial: Value::from_iter(fractions),
            dimension: series.dimension,
            degree: &series.degree,
            regularity: series.regularity,
            values: Value::from_iter(&values),
        })
    }

    pub fn invariants(&self, invariants: &Invariants) -> Result<Value> {
        Ok(record! {
            dimension: invariants.dimension,
            depth: invariants.depth,
            projectiveDimension: invariants.projective_dimension,
            regularity: invariants.regularity,
            cohenMacaulay: invariants.cohen_macaulay,
            coordinates: self.notation.write(&invariants.coordinates)?,
            basis: self.record(&invariants.basis)?,
        })
    }
}

pub fn betti(table: &BettiTable) -> Value {
    let pair = |(&degree, &count): (&u32, &usize)| Value::from_iter([degree as usize, count]);
    record! {
        totals: Value::from_iter(table.totals()),
        steps: Value::from_iter(table.steps.iter().map(|step| Value::from_iter(step.iter().map(pair)))),
        text: table.to_string(),
    }
}
