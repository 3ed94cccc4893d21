//! What a verb found, as plain text or as JSON.

use std::io::{self, Write};

use involutive::{AlgebraKind, Division, DivisionRecord, Polynomials, Ring};
use serde_json::{Map, Value, json};

pub enum Report {
    Polynomials(Polynomials),
    Basis(DivisionRecord),
    /// A record whose multiplicative variables are the point.
    Table(DivisionRecord),
}

impl Report {
    fn polynomials(&self) -> &Polynomials {
        match self {
            Self::Polynomials(polynomials) => polynomials,
            Self::Basis(record) | Self::Table(record) => record.polynomials(),
        }
    }

    /// What the reader must know so as not to take the result for more than it is.
    pub fn caveats(&self) -> impl Iterator<Item = &'static str> {
        let only_local = matches!(self, Self::Basis(record) if record.is_only_locally_involutive());
        let truncated = self
            .polynomials()
            .is_truncated()
            .then_some("truncated: the degree bound cut something off");
        truncated
            .into_iter()
            .chain(only_local.then_some("locally involutive: it may not be a Gröbner basis"))
    }

    pub fn write_plain(&self, out: &mut impl Write) -> io::Result<()> {
        match self {
            Self::Table(record) => write_table(record, out),
            _ => write!(out, "{}", self.polynomials()),
        }
    }

    pub fn write_json(&self, out: &mut impl Write) -> io::Result<()> {
        let polynomials = self.polynomials();
        let mut fields = ring_fields(polynomials.ring());
        fields.insert("truncated".into(), polynomials.is_truncated().into());
        if let Self::Basis(record) | Self::Table(record) = self {
            fields.extend(record_fields(record));
        }
        // The polynomials are streamed, as they can be most of the memory.
        let head = Value::Object(fields).to_string();
        write!(out, "{},\"polys\":[", head.strip_suffix('}').unwrap_or(&head))?;
        for (i, text) in polynomials.texts().enumerate() {
            out.write_all(if i == 0 { b"" } else { b"," })?;
            serde_json::to_writer(&mut *out, &text)?;
        }
        writeln!(out, "]}}")
    }
}

/// A JSON number of any length.
fn number(integer: &impl ToString) -> Value {
    integer.to_string().parse().unwrap_or_default()
}

fn ring_fields(ring: &Ring) -> Map<String, Value> {
    Map::from_iter([
        ("variables".into(), ring.variables().into()),
        ("characteristic".into(), number(&ring.characteristic())),
    ])
}

fn record_fields(record: &DivisionRecord) -> Map<String, Value> {
    let from_one = |lists: Vec<Vec<usize>>| -> Value {
        lists.iter().map(|list| Value::from_iter(list.iter().map(|v| v + 1))).collect()
    };
    let ring = record.polynomials().ring();
    let mut mvars = from_one(record.multiplicative_variables());
    if ring.kind() == AlgebraKind::Free {
        mvars = json!([mvars, from_one(record.right_multiplicative_variables())]);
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

/// A system file with Janet's table in its comments: a column per variable, and a dot where it is
/// not multiplicative.
fn write_table(record: &DivisionRecord, out: &mut impl Write) -> io::Result<()> {
    const WIDEST_ALIGNED: usize = 48;
    let (polynomials, ring) = (record.polynomials(), record.polynomials().ring());
    let row = |multiplicative: &[usize]| {
        let cell = |(v, name): (usize, &String)| match multiplicative.binary_search(&v) {
            Ok(_) => name.clone(),
            Err(_) => format!("{:1$}", ".", name.chars().count()),
        };
        ring.variables().iter().enumerate().map(cell).collect::<Vec<_>>().join(" ")
    };
    let texts: Vec<_> = polynomials.texts().collect();
    let width = 1 + texts
        .iter()
        .map(|text| text.chars().count())
        .filter(|&len| len <= WIDEST_ALIGNED)
        .max()
        .unwrap_or(0);
    write!(out, "{ring}")?;
    let sides =
        record.multiplicative_variables().into_iter().zip(record.right_multiplicative_variables());
    for (i, (mut text, (left, right))) in texts.into_iter().zip(sides).enumerate() {
        text.extend((i + 1 < polynomials.len()).then_some(','));
        let right = if ring.kind() == AlgebraKind::Free {
            format!(" | {}", row(&right))
        } else {
            String::new()
        };
        writeln!(out, "{}", format!("{text:width$}  # {}{right}", row(&left)).trim_end())?;
    }
    Ok(())
}
