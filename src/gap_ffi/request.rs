//! A request from GAP: a verb, and what it works on.

use std::vec;

use super::notation::Notation;
use super::scalars;
use super::value::{Value, malformed};
use crate::api::host::{Relation, usable_names};
use crate::api::{Options, Polynomials, Power, Result, Ring, Scalar};

/// The verb takes its lists of polynomials and its other arguments in order.
pub struct Request {
    pub verb: String,
    pub options: Options,
    pub notation: Notation,
    pub ring: Ring,
    lists: vec::IntoIter<Value>,
    scalars: vec::IntoIter<Scalar>,
    arguments: vec::IntoIter<Value>,
}

impl Request {
    pub fn read(request: Value, mut options: Options) -> Result<Self> {
        let [verb, settings, ring, coefficients, lists, arguments] = request.tuple()?;
        for setting in settings.list()? {
            let [name, value] = setting.tuple()?;
            options.set(&name.text()?, &value.text()?)?;
        }
        let (field, scalars) = scalars::read(coefficients, &options.budget())?;
        let mut scalars = scalars.into_iter();
        let [kind, names, numbers, ordering, relations] = ring.tuple()?;
        let names = usable_names(names.each(Value::text)?, &field);
        let ordering = ordering_name(ordering, &names)?;
        let letters = Notation::new((1..=names.len()).collect(), true);
        let relations = relations.each(|words| relation(&letters, words, &mut scalars))?;
        let kind = kind.text()?.parse()?;
        let ring = Ring::of_host(kind, names, field, &ordering, relations, &options.budget())?;
        Ok(Self {
            verb: verb.text()?,
            options,
            notation: Notation::new(numbers.each(Value::natural)?, ring.is_free()),
            ring,
            lists: lists.list()?.into_iter(),
            scalars,
            arguments: arguments.list()?.into_iter(),
        })
    }

    /// The next list, of polynomials or of vectors.
    pub fn list(&mut self) -> Result<Polynomials> {
        let [rank, list] = self.lists.next().ok_or_else(|| malformed("a list"))?.tuple()?;
        let ring = match rank.natural()? {
            0 => self.ring.clone(),
            rank => self.ring.free_module(rank)?,
        };
        self.notation.read(&ring, list, &mut self.scalars)
    }

    pub fn argument(&mut self) -> Result<Value> {
        self.arguments.next().ok_or_else(|| malformed("an argument"))
    }

    /// The next argument, as the name of an ordering.
    pub fn ordering(&mut self) -> Result<String> {
        ordering_name(self.argument()?, self.ring.variables())
    }

    /// The next argument, as the names of the variables at some positions.
    pub fn variables(&mut self) -> Result<Vec<String>> {
        named(self.argument()?, self.ring.variables())
    }
}

fn named(positions: Value, names: &[String]) -> Result<Vec<String>> {
    positions.each(|v| names.get(v.position()?).cloned().ok_or_else(|| malformed("a variable")))
}

/// An ordering comes as a name and the positions of its variables, greatest first.
fn ordering_name(ordering: Value, names: &[String]) -> Result<String> {
    let [name, variables] = ordering.tuple()?;
    match named(variables, names)?.join(",") {
        listed if listed.is_empty() => name.text(),
        listed => Ok(format!("{}:{listed}", name.text()?)),
    }
}

fn relation(
    letters: &Notation,
    words: Value,
    scalars: &mut impl Iterator<Item = Scalar>,
) -> Result<Relation> {
    words.each(|word| {
        let word = letters.powers(word)?;
        let powers = word.chunk_by(|a, b| a == b).map(|run| Power::new(run[0].0, run.len() as u32));
        Ok((powers.collect(), scalars.next().ok_or_else(|| malformed("a coefficient"))?))
    })
}
