//! Bases, division records and reduction.

use super::request::Request;
use super::value::{Value, malformed, record};
use crate::api::{
    Completion, Division, DivisionRecord, ListBuilder, ListReader, Monomial, Multiplicative,
    Polynomials, Result, Scalar, Side,
};

impl Request {
    pub fn polynomials(&self, list: &Polynomials) -> Result<Value> {
        Ok(record! { polys: self.notation.write(list)?, truncated: list.is_truncated() })
    }

    pub fn record(&self, record: &DivisionRecord) -> Result<Value> {
        Ok(record! {
            div: record.division().to_string(),
            polys: self.notation.write(record.polynomials())?,
            variables: variables(record.separations()),
            truncated: record.polynomials().is_truncated(),
            onlyLocal: record.is_only_locally_involutive(),
        })
    }

    /// The record of `list` with the division and the multiplicative variables that GAP gives.
    pub fn given(&mut self, list: Polynomials) -> Result<DivisionRecord> {
        let (n, is_free) = (list.ring().variables().len(), list.ring().is_free());
        // The variables decide; the name only tells how to search among them.
        let division = self.argument()?.text()?.parse::<Division>().ok();
        self.options.division = division.filter(|division| division.is_for_words() == is_free);
        let multiplicative = self.argument()?.each(|variables| {
            let [left, right, powers] = variables.tuple()?;
            let mut variables = Multiplicative::all(n, if is_free { n } else { 0 });
            for (side, positions) in [(Side::Left, left), (Side::Right, right)] {
                let set = variables.side(side);
                set.clear();
                for position in positions.each(Value::position)? {
                    (position < set.len())
                        .then(|| set.insert(position))
                        .ok_or_else(|| malformed("a variable"))?;
                }
            }
            variables.powers = powers.each(|power| Ok(power.natural::<u32>()?.max(1)))?;
            Ok(variables)
        })?;
        DivisionRecord::given(list, multiplicative, &self.options)
    }

    /// As [`Self::given`], where the answer would mislead under another ordering than the record's.
    pub fn given_basis(&mut self, list: Polynomials) -> Result<DivisionRecord> {
        let record = self.given(list)?;
        if self.options.division.is_some() {
            record.require_own_variables(&self.options)?;
        }
        Ok(record)
    }

    /// IBNP's completion, which may give up and may leave a trace.
    pub fn complete(&mut self, list: &Polynomials) -> Result<Value> {
        let abort_size = self.argument()?.each(Value::natural)?.pop();
        let mut completion =
            Completion { abort_size, trace: self.argument()?.flag()?.then(Vec::new) };
        let basis = list.complete(&self.options, &mut completion)?;
        let events = completion.trace.into_iter().flatten().map(|(kind, list, multiplicative)| {
            Ok(record! {
                kind: format!("{kind:?}"),
                polys: self.notation.write(&list)?,
                variables: variables(&multiplicative),
            })
        });
        Ok(record! {
            bases: basis.iter().map(|basis| self.record(basis)).collect::<Result<Value>>()?,
            trace: events.collect::<Result<Value>>()?,
        })
    }

    /// One polynomial's remainder and, if they are wanted, the steps to it.
    pub fn reduce(&mut self, list: Polynomials) -> Result<Value> {
        let members = list.len();
        let (record, polynomial) = (self.given(list)?, self.list()?);
        let logged = self.argument()?.flag()?;
        let reduction = record.reduce_one(&polynomial, &self.options, logged)?;
        let mut terms = vec![Vec::new(); if logged && !self.ring.is_free() { members } else { 0 }];
        for (step, &reducer) in reduction.reducers.iter().enumerate() {
            if let Some(terms) = terms.get_mut(reducer) {
                terms.extend(ListReader(&reduction.left).terms(step)?);
            }
        }
        Ok(record! {
            remainder: self.notation.write(&reduction.remainder)?,
            cofactors: self.notation.write(&regrouped(&reduction.left, terms)?)?,
            reducers: Value::positions(reduction.reducers),
            left: self.notation.write(&reduction.left)?,
            right: self.notation.write(&reduction.right)?,
        })
    }

    /// The leading term of each element.
    pub fn leads(&self, list: &Polynomials) -> Result<Value> {
        let lead = |i| Ok(ListReader(list).terms(i)?.into_iter().take(1).collect());
        self.polynomials(&regrouped(list, (0..list.len()).map(lead).collect::<Result<_>>()?)?)
    }
}

/// The sums of some terms of `list`.
fn regrouped(list: &Polynomials, sums: Vec<Vec<(Monomial, Scalar)>>) -> Result<Polynomials> {
    let mut result = Polynomials::new(list.ring());
    let mut builder = ListBuilder(&mut result);
    for mut terms in sums {
        for (m, _) in &mut terms {
            let (powers, component) = ListReader(list).monomial(*m);
            let powers = powers.into_iter().map(|p| (p.variable as usize, p.exponent.into()));
            *m = builder.monomial(powers, component)?;
        }
        builder.push(terms)?;
    }
    Ok(result)
}

/// Per polynomial: its left and its right multiplicative variables, and its Janet-like powers.
fn variables(multiplicative: &[Multiplicative]) -> Value {
    let triple = |Multiplicative { left, right, powers }: &Multiplicative| {
        let powers = Value::from_iter(powers.iter().copied());
        Value::from_iter([Value::positions(left.ones()), Value::positions(right.ones()), powers])
    };
    multiplicative.iter().map(triple).collect()
}
