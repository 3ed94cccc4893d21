//! Writes an answer as one JSON object. It is written piece by piece, as it can take most of the memory.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::fmt::Display;
use std::io::{self, Write};

use crate::api::answer::{Answer, Caveat, Part, Parts, VariableTable};
use crate::api::{
    AlgebraKind, BettiTable, Division, DivisionRecord, Polynomials, Reduction, Ring, Statistics,
};

use super::output::{Output, Written, dense_row};

/// The key of the list that an answer is chiefly about.
const POLYS: &str = "polys";

type ValueWriter<'a> = Box<dyn Fn(&mut Output) -> Written + 'a>;

/// The keys of an object, each with what writes its value.
#[derive(Default)]
struct JsonObject<'a>(BTreeMap<&'static str, ValueWriter<'a>>);

impl<'a> JsonObject<'a> {
    fn set(&mut self, key: &'static str, write: impl Fn(&mut Output) -> Written + 'a) {
        self.0.insert(key, Box::new(write));
    }

    /// The keys are sorted, but the long list of polynomials comes last.
    fn write(mut self, out: &mut Output) -> Written {
        let polys = self.0.remove_entry(POLYS);
        enclosed("{", "}", out, self.0.into_iter().chain(polys), |out, (key, write_value)| {
            write!(out, "\"{key}\":")?;
            write_value(out)
        })
    }

    fn add_ring(&mut self, ring: &'a Ring) {
        self.set("variables", |out| array(out, ring.variables(), string));
        self.set("characteristic", |out| literal(out, ring.characteristic()));
        if !ring.parameters().is_empty() {
            self.set("parameters", |out| array(out, ring.parameters(), string));
        }
        if let Some(degrees) = ring.degrees() {
            self.set("degrees", move |out| array(out, degrees, literal));
        }
        if !ring.unknowns().is_empty() {
            self.set("unknowns", |out| array(out, ring.unknowns(), string));
        }
        if ring.rank() > 0 {
            self.set("rank", |out| literal(out, ring.rank()));
        }
    }

    fn add_caveats(&mut self, caveats: &'a [Caveat], ring: &Ring) {
        if !ring.parameters().is_empty() {
            self.set("assumed_nonzero", |out| literal(out, "[]"));
        }
        self.set("truncated", |out| literal(out, false));
        let mut warnings = Vec::new();
        for caveat in caveats {
            match caveat {
                Caveat::Truncated | Caveat::OnlyLocallyInvolutive => {
                    self.set(caveat.name(), |out| literal(out, true));
                }
                Caveat::AssumedNonzero(nonzero) => {
                    self.set(caveat.name(), |out| array(out, nonzero.texts(), string));
                }
                _ => warnings.push(caveat),
            }
        }
        if !warnings.is_empty() {
            self.set("warnings", move |out| array(out, warnings.iter().copied(), warning));
        }
    }

    fn add_parts(&mut self, parts: &'a Parts, ring: &'a Ring) {
        for (name, part) in parts {
            if let Part::Polynomials(list) | Part::Logs(list) = part {
                self.add_presentation(list);
            }
            match part {
                Part::Record(record) => self.add_record(record),
                Part::Summary(_) => {}
                _ => self.set(key(name), move |out| value(out, part, ring)),
            }
        }
    }

    fn add_presentation(&mut self, list: &'a Polynomials) {
        for (heading, own) in list.listed_headings() {
            self.set(heading, |out| texts(out, own));
        }
        if let Some(side) = list.side_name() {
            self.set("side", move |out| string(out, side));
        }
    }

    fn add_record(&mut self, record: &'a DivisionRecord) {
        self.add_presentation(record.polynomials());
        let ring = record.polynomials().ring();
        self.set(POLYS, |out| texts(out, record.polynomials()));
        self.set("division", |out| string(out, record.division_name()));
        self.set("mvars", |out| mvars(out, &VariableTable::of(record), ring));
        if record.division() == Division::JanetLike {
            self.set("powers", |out| powers(out, &VariableTable::of(record)));
        }
    }
}

pub fn write(answer: &Answer, statistics: Option<&Statistics>, out: &mut Output) -> Written {
    let ring = described_ring(answer);
    let mut object = JsonObject::default();
    object.add_ring(ring);
    object.add_caveats(answer.caveats(), ring);
    object.add_parts(answer.parts(), ring);
    if let Some(statistics) = statistics {
        object.set("statistics", |out| methods_and_counts(out, statistics));
    }
    object.write(out)?;
    Ok(writeln!(out)?)
}

fn methods_and_counts(out: &mut Output, statistics: &Statistics) -> Written {
    let mut object = JsonObject::default();
    object.set("method", |out| string(out, statistics.method()));
    for (name, count) in statistics.counts() {
        object.set(name, move |out| literal(out, count));
    }
    object.write(out)
}

/// The key in JSON for the part of this name. Three parts were released under other keys than in C.
fn key(name: &'static str) -> &'static str {
    match name {
        "apexes" | "syzygies" => POLYS,
        "multiplicative" => "mvars",
        _ => name,
    }
}

/// The ring of `polys`, or else of the input.
fn described_ring(answer: &Answer) -> &Ring {
    for (name, part) in answer.parts() {
        match part {
            Part::Record(record) => return record.polynomials().ring(),
            Part::Polynomials(list) | Part::Logs(list) if key(name) == POLYS => return list.ring(),
            _ => {}
        }
    }
    answer.ring()
}

fn value(out: &mut Output, part: &Part, ring: &Ring) -> Written {
    match part {
        Part::Truth(truth) => literal(out, truth),
        Part::Integer(integer) => literal(out, integer),
        Part::Integers(integers) => array(out, integers, literal),
        Part::Numerator(numerator) => array(out, numerator.coefficients(), literal),
        Part::Fractions(fractions) => array(out, fractions, string),
        Part::Count(Some(count)) => literal(out, count),
        Part::Count(None) => literal(out, "null"),
        Part::Positions(positions) => from_one(out, positions.iter().copied()),
        Part::Variables(order) => array(out, order.iter().map(|&v| &ring.variables()[v]), string),
        Part::VariableSets(sets) => array(out, sets, |out, set| from_one(out, set.iter().copied())),
        Part::Multiplicative(variables) => mvars(out, variables, ring),
        Part::Text(text) => quoted(out, text),
        Part::Summary(summary) => string(out, summary),
        Part::Polynomial(list) => out.each_text(list, |out, _, text| quoted(out, &text)),
        Part::Polynomials(list) | Part::Logs(list) => texts(out, list),
        Part::List(items) => array(out, items, |out, item| value(out, item, ring)),
        Part::Matrices(matrices) => array(out, matrices, |out, matrix| {
            let entry = |out: &mut Output, text: Cow<str>| quoted(out, &text);
            array(out, 0..matrix.size(), |out, row| array(out, dense_row(matrix, row), entry))
        }),
        Part::Reductions(reductions) => array(out, reductions, steps),
        Part::GradedBetti(table) => graded_betti(out, table),
        Part::Record(record) => {
            let mut object = JsonObject::default();
            object.add_record(record);
            object.write(out)
        }
        Part::Object(parts) => {
            let mut object = JsonObject::default();
            object.add_parts(parts, ring);
            object.write(out)
        }
    }
}

fn warning(out: &mut Output, caveat: &Caveat) -> Written {
    let mut object = JsonObject::default();
    object.set("name", |out| string(out, caveat.name()));
    object.set("message", |out| string(out, caveat));
    object.write(out)
}

/// A list for each polynomial; in a free algebra, the left lists and the right lists.
fn mvars(out: &mut Output, table: &VariableTable, ring: &Ring) -> Written {
    let left = |out: &mut Output| array(out, table.rows(), |out, i| from_one(out, table.left(i)));
    if ring.kind() != AlgebraKind::Free {
        return left(out);
    }
    write!(out, "[")?;
    left(out)?;
    write!(out, ",")?;
    array(out, table.rows(), |out, i| from_one(out, table.right(i)))?;
    Ok(write!(out, "]")?)
}

/// For each polynomial, each nonmultiplicative variable with its least forbidden power.
fn powers(out: &mut Output, table: &VariableTable) -> Written {
    let pair = |out: &mut Output, (variable, power): (usize, u32)| {
        Ok(write!(out, "[{},{power}]", variable + 1)?)
    };
    array(out, table.rows(), |out, i| array(out, table.forbidden_powers(i), pair))
}

/// `[left, reducer, right]` for each step.
fn steps(out: &mut Output, reduction: &Reduction) -> Written {
    write!(out, "[")?;
    out.each_step(reduction, |out, step, left, right| {
        write!(out, "{}[", separator(step))?;
        quoted(out, left)?;
        write!(out, ",{},", reduction.reducers[step] + 1)?;
        quoted(out, right)?;
        Ok(write!(out, "]")?)
    })?;
    Ok(write!(out, "]")?)
}

/// For each step an object from degrees to counts. Like all keys, the degrees sort as texts.
fn graded_betti(out: &mut Output, table: &BettiTable) -> Written {
    array(out, &table.steps, |out, step| {
        let counts = BTreeMap::from_iter(step.iter().map(|(degree, n)| (degree.to_string(), n)));
        enclosed("{", "}", out, counts, |out, (degree, n)| Ok(write!(out, "\"{degree}\":{n}")?))
    })
}

fn texts(out: &mut Output, list: &Polynomials) -> Written {
    write!(out, "[")?;
    out.each_text(list, |out, i, text| {
        out.write_all(separator(i).as_bytes())?;
        quoted(out, &text)
    })?;
    Ok(write!(out, "]")?)
}

/// Writes positions counted from 1, as GAP counts them.
fn from_one(out: &mut Output, positions: impl Iterator<Item = usize>) -> Written {
    array(out, positions.map(|position| position + 1), literal)
}

fn array<T>(
    out: &mut Output,
    items: impl IntoIterator<Item = T>,
    write_item: impl Fn(&mut Output, T) -> Written,
) -> Written {
    enclosed("[", "]", out, items, write_item)
}

fn enclosed<T>(
    opening: &str,
    closing: &str,
    out: &mut Output,
    items: impl IntoIterator<Item = T>,
    write_item: impl Fn(&mut Output, T) -> Written,
) -> Written {
    out.write_all(opening.as_bytes())?;
    for (i, item) in items.into_iter().enumerate() {
        out.write_all(separator(i).as_bytes())?;
        write_item(out, item)?;
    }
    Ok(out.write_all(closing.as_bytes())?)
}

/// What goes before the item at `position`.
fn separator(position: usize) -> &'static str {
    if position == 0 { "" } else { "," }
}

/// A number of any length, a truth value or `null`.
fn literal(out: &mut Output, value: impl Display) -> Written {
    Ok(write!(out, "{value}")?)
}

fn string(out: &mut Output, value: impl Display) -> Written {
    quoted(out, &value.to_string())
}

fn quoted(out: &mut Output, text: &str) -> Written {
    Ok(serde_json::to_writer(out, text).map_err(io::Error::from)?)
}
