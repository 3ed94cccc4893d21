//! What a verb found, as plain text or as JSON.

use std::io::{self, Write};

use involutive::{AlgebraKind, Division, DivisionRecord, Polynomials, Ring};
use serde_json::{Map, Value, json};

use crate::texts;

pub struct Report {
    fields: Map<String, Value>,
    list: Option<Polynomials>,
    record: Option<DivisionRecord>,
    /// The plain output, if that is not the list.
    text: Option<String>,
    /// What the reader must know so as not to take the result for more than it is.
    pub caveats: Vec<&'static str>,
}

/// A JSON number of any length.
pub fn number(integer: &impl ToString) -> Value {
    integer.to_string().parse().unwrap_or_default()
}

pub fn numbers(integers: &[impl ToString]) -> Value {
    integers.iter().map(number).collect()
}

/// Positions of variables as GAP counts them.
pub fn from_one(lists: &[Vec<usize>]) -> Value {
    lists.iter().map(|list| Value::from_iter(list.iter().map(|v| v + 1))).collect()
}

impl Report {
    fn about(subject: &Polynomials) -> Self {
        let (ring, truncated) = (subject.ring(), subject.is_truncated());
        let caveats =
            Vec::from_iter(truncated.then_some("truncated: the degree bound cut something off"));
        let mut report = Self { fields: Map::new(), list: None, record: None, text: None, caveats };
        if !ring.parameters().is_empty() {
            report = report.with("parameters", ring.parameters());
        }
        if ring.rank() > 0 {
            report = report.with("rank", ring.rank());
        }
        report
            .with("variables", ring.variables())
            .with("characteristic", number(&ring.characteristic()))
            .with("truncated", truncated)
    }

    pub fn of_text(subject: &Polynomials, text: impl ToString) -> Self {
        Self::about(subject).with_text(text.to_string())
    }

    pub fn of_list(list: Polynomials) -> Self {
        let report = Self::about(&list);
        Self { list: Some(list), ..report }
    }

    pub fn of_record(record: DivisionRecord) -> Self {
        let mut report = Self::about(record.polynomials());
        if record.is_only_locally_involutive() {
            report.caveats.push("locally involutive: it may not be a Gröbner basis");
        }
        Self { record: Some(record), ..report }
    }

    pub fn with(mut self, key: &str, value: impl Into<Value>) -> Self {
        self.fields.insert(key.into(), value.into());
        self
    }

    pub fn with_text(self, text: String) -> Self {
        Self { text: Some(text), ..self }
    }

    /// Shows the multiplicative variables of the record in plain output too.
    pub fn tabulated(self) -> Self {
        let Some(record) = &self.record else { return self };
        let is_free = record.polynomials().ring().kind() == AlgebraKind::Free;
        let (left, right) =
            (record.multiplicative_variables(), record.right_multiplicative_variables());
        self.with_table(&left, is_free.then_some(&right))
    }

    /// A system file with Janet's table in its comments.
    pub fn with_table(self, left: &[Vec<usize>], right: Option<&Vec<Vec<usize>>>) -> Self {
        const WIDEST_ALIGNED: usize = 48;
        let Some(list) = self.polynomials() else { return self };
        let (ring, texts) = (list.ring(), Vec::from_iter(list.texts()));
        let widths = texts.iter().map(|text| text.chars().count());
        let width = 1 + widths.filter(|&width| width <= WIDEST_ALIGNED).max().unwrap_or(0);
        let mut table = ring.to_string();
        for (i, mut text) in texts.into_iter().enumerate() {
            text.extend((i + 1 < list.len()).then_some(','));
            let right = right.map_or(String::new(), |right| format!(" | {}", row(ring, &right[i])));
            table.extend([
                format!("{text:width$}  # {}{right}", row(ring, &left[i])).trim_end(),
                "\n",
            ]);
        }
        self.with_text(table)
    }

    fn polynomials(&self) -> Option<&Polynomials> {
        self.list.as_ref().or(self.record.as_ref().map(DivisionRecord::polynomials))
    }

    pub fn write_plain(&self, out: &mut impl Write, threads: usize) -> io::Result<()> {
        match (&self.text, self.polynomials()) {
            (Some(text), _) => out.write_all(text.as_bytes()),
            (None, Some(list)) => {
                write!(out, "{}", list.ring())?;
                texts::for_each(list, threads, |i, text| {
                    writeln!(out, "{text}{}", if i + 1 < list.len() { "," } else { "" })
                })
            }
            (None, None) => Ok(()),
        }
    }

    pub fn write_json(&self, out: &mut impl Write, threads: usize) -> io::Result<()> {
        let mut fields = self.fields.clone();
        fields.extend(self.record.iter().flat_map(record_fields));
        let head = Value::Object(fields).to_string();
        let Some(list) = self.polynomials() else { return writeln!(out, "{head}") };
        // The polynomials are streamed, as they can be most of the memory.
        write!(out, "{},\"polys\":[", head.strip_suffix('}').unwrap_or(&head))?;
        texts::for_each(list, threads, |i, text| {
            out.write_all(if i == 0 { b"" } else { b"," })?;
            Ok(serde_json::to_writer(&mut *out, &text)?)
        })?;
        writeln!(out, "]}}")
    }
}

/// A column per variable, with a dot where it is not multiplicative.
fn row(ring: &Ring, multiplicative: &[usize]) -> String {
    let cell = |(v, name): (usize, &String)| match multiplicative.binary_search(&v) {
        Ok(_) => name.clone(),
        Err(_) => format!("{:1$}", ".", name.chars().count()),
    };
    Vec::from_iter(ring.variables().iter().enumerate().map(cell)).join(" ")
}

fn record_fields(record: &DivisionRecord) -> Map<String, Value> {
    let mut mvars = from_one(&record.multiplicative_variables());
    if record.polynomials().ring().kind() == AlgebraKind::Free {
        mvars = json!([mvars, from_one(&record.right_multiplicative_variables())]);
    }
    let mut fields = Map::from_iter([
        ("division".into(), record.division().to_string().into()),
        ("mvars".into(), mvars),
    ]);
    if record.division() == Division::JanetLike {
        let pairs = |powers: Vec<(usize, u32)>| {
            Value::from_iter(powers.iter().map(|(v, power)| json!([v + 1, power])))
        };
        fields.insert(
            "powers".into(),
            record.nonmultiplicative_powers().into_iter().map(pairs).collect(),
        );
    }
    if record.is_only_locally_involutive() {
        fields.insert("only_locally_involutive".into(), true.into());
    }
    fields
}
