//! What each verb does.

use std::io::{self, Read};
use std::path::Path;
use std::time::{Duration, Instant};

use involutive::{AlgebraKind, DivisionRecord, Options, Polynomials};
use serde_json::{Value, json};

use crate::arguments::{Common, Operation};
use crate::failure::Failure;
use crate::progress::ProgressLine;
use crate::report::{Report, from_one, number, numbers};

/// A system, and the options of a run that takes several steps within one time limit.
struct Run {
    system: Polynomials,
    options: Options,
    start: Instant,
}

pub fn perform(operation: &Operation) -> Result<Report, Failure> {
    let (common, start) = (operation.common(), Instant::now());
    let mut options = common.options()?;
    let _line = ProgressLine::follow(&mut options);
    let system = read(&common.file, common.algebra, common.order.as_deref(), &options)?;
    Run { system, options, start }.perform(operation)
}

fn read(
    path: &Path,
    kind: AlgebraKind,
    order: Option<&str>,
    options: &Options,
) -> Result<Polynomials, Failure> {
    let mut bytes = Vec::new();
    let (name, read) = if path.as_os_str() == "-" {
        ("standard input".to_owned(), io::stdin().read_to_end(&mut bytes))
    } else {
        (
            path.display().to_string(),
            std::fs::File::open(path).and_then(|mut file| file.read_to_end(&mut bytes)),
        )
    };
    read.map_err(|error| Failure::of_file(&name, &error))?;
    Polynomials::read(&bytes, kind, order, options).map_err(|error| Failure::about(name, error))
}

impl Run {
    /// The options with the time that is left, in whole tenths so that a message can show it.
    fn options(&self) -> Options {
        let spent = Duration::from_millis(self.start.elapsed().as_millis() as u64 / 100 * 100);
        let mut options = self.options.clone();
        options.timeout = options.timeout.map(|timeout| timeout.saturating_sub(spent));
        options
    }

    fn perform(&self, operation: &Operation) -> Result<Report, Failure> {
        use Operation::*;
        let (system, ring, options) = (&self.system, self.system.ring(), &self.options());
        Ok(match operation {
            Basis(_) => Report::of_record(system.involutive_basis(options)?),
            Groebner { from: None, .. } => Report::of_list(system.groebner_basis(options)?),
            Groebner { from: Some(from), .. } => {
                Report::of_list(system.groebner_walk(&ring.ordered_by(from)?, options)?)
            }
            Division(_) => Report::of_record(system.division_record(options)?).tabulated(),
            Autoreduce(_) => Report::of_record(system.autoreduce(options)?),
            Check(_) => {
                let holds =
                    system.division_record(options)?.is_locally_involutive(&self.options())?;
                Report::of_text(system, format!("{holds}\n")).with("locally_involutive", holds)
            }
            Reduce { polynomials, steps: true, .. } => self.steps(polynomials)?,
            Reduce { polynomials, input: true, .. } => {
                let (record, others) = (system.division_record(options)?, self.parse(polynomials)?);
                Report::of_list(record.normal_forms(&others, &self.options())?)
            }
            Reduce { polynomials, .. } => {
                Report::of_list(system.normal_forms(&self.parse(polynomials)?, options)?)
            }
            Hilbert(_) => self.hilbert()?,
            Standard { count, cones, .. } => self.standard(*count, *cones)?,
            Resolve { maps: false, .. } => {
                let table = system.betti_table(options)?;
                let degrees = Value::from_iter(table.steps.iter().map(|step| json!(step)));
                Report::of_text(system, &table)
                    .with("betti", table.totals())
                    .with("graded_betti", degrees)
            }
            Resolve { maps: true, .. } => {
                let maps = system.resolution(options)?;
                let files = maps.iter().zip(1..).map(|(map, i)| format!("# map {i}\n{map}"));
                let texts = Value::from_iter(maps.iter().map(|map| Value::from_iter(map.texts())));
                Report::of_text(system, String::from_iter(files)).with("maps", texts)
            }
            Syzygies { basis: false, .. } => Report::of_list(system.syzygies(options)?),
            Syzygies { basis: true, .. } => {
                Report::of_list(system.involutive_basis(options)?.syzygies(&self.options())?)
            }
            Invariants(_) => self.invariants()?,
            Walk { from, .. } => {
                Report::of_record(system.involutive_walk(&ring.ordered_by(from)?, options)?)
            }
            Eliminate { variables, .. } => Report::of_list(system.eliminate(variables, options)?),
            Log { polynomials, groebner, .. } => self.log(polynomials, *groebner)?,
            Combine { common, logs } => {
                Report::of_list(system.combine(&self.read_logs(logs, common)?, &self.options())?)
            }
            Homogenise { variable, .. } => Report::of_list(system.homogenise(variable)?),
            Dehomogenise { variable, basis: false, .. } => {
                Report::of_list(system.dehomogenise(variable)?)
            }
            Dehomogenise { variable, basis: true, .. } => {
                let (basis, completed) = system.dehomogenised_basis(variable, options)?;
                let mut report = Report::of_record(basis).with("completed", completed);
                report.caveats.extend(
                    completed
                        .then_some("completed: the dehomogenised list was no involutive basis"),
                );
                report
            }
            Suggest(_) => {
                let names = Vec::from_iter(
                    system.suggested_variable_order().into_iter().map(|x| &ring.variables()[x][..]),
                );
                Report::of_text(system, names.join(",") + "\n").with("order", names)
            }
            Draw { input, .. } => {
                let record = if *input {
                    system.division_record(options)?
                } else {
                    system.involutive_basis(options)?
                };
                let svg = record.draw()?;
                Report::of_text(record.polynomials(), &svg).with("svg", svg)
            }
        })
    }

    fn parse(&self, texts: &[String]) -> Result<Polynomials, Failure> {
        let mut list = Polynomials::new(self.system.ring());
        for (text, i) in texts.iter().zip(1..) {
            list.push_text(text.trim_start())
                .map_err(|error| Failure::about(format!("polynomial {i}"), error))?;
        }
        Ok(list)
    }

    fn read_logs(&self, path: &Path, common: &Common) -> Result<Polynomials, Failure> {
        // Only a solvable algebra depends on its ordering; logs of words have further letters.
        let order = common.order.as_deref().filter(|_| common.algebra != AlgebraKind::Free);
        read(path, common.algebra, order, &self.options())
    }

    /// Reductions by the input. A reducer is counted among its nonzero polynomials.
    fn steps(&self, texts: &[String]) -> Result<Report, Failure> {
        let (record, ring) = (self.system.division_record(&self.options())?, self.system.ring());
        let (mut remainders, mut notes, mut steps) =
            (Polynomials::new(ring), String::new(), Vec::new());
        for (text, i) in self.parse(texts)?.texts().zip(1..) {
            let found = record.reduce(&Polynomials::parse(ring, &text)?, &self.options())?;
            found.remainder.texts().try_for_each(|text| remainders.push_text(&text))?;
            let mut own = Vec::new();
            for ((left, right), k) in
                found.left.texts().zip(found.right.texts()).zip(&found.reducers)
            {
                notes += &format!("# polynomial {i} less ({left})*f{}*({right})\n", k + 1);
                own.push(json!([left, k + 1, right]));
            }
            steps.push(own);
        }
        let text = remainders.to_string() + &notes;
        Ok(Report::of_list(remainders).with_text(text).with("steps", steps))
    }

    /// A record with the leading monomials of the ideal.
    fn leading(&self) -> involutive::Result<DivisionRecord> {
        self.system.groebner_basis(&self.options())?.division_record(&self.options())
    }

    fn hilbert(&self) -> Result<Report, Failure> {
        let record = self.leading()?;
        let series = record.hilbert_series(&self.options())?;
        Ok(Report::of_text(record.polynomials(), &series)
            .with("numerator", numbers(&series.numerator))
            .with("reduced_numerator", numbers(&series.reduced_numerator))
            .with("polynomial", Value::from_iter(series.polynomial.iter().map(ToString::to_string)))
            .with("regularity", series.regularity)
            .with("dimension", series.dimension)
            .with("degree", number(&series.degree)))
    }

    fn standard(&self, count: bool, cones: bool) -> Result<Report, Failure> {
        let (record, options) = (self.leading()?, &self.options());
        Ok(if count {
            let count = record.quotient_dimension(options)?;
            let text = count.as_ref().map_or("infinite".to_owned(), ToString::to_string) + "\n";
            Report::of_text(record.polynomials(), text).with("count", count.as_ref().map(number))
        } else if cones {
            let (apexes, table) = record.standard_cones(options)?;
            Report::of_list(apexes).with("mvars", from_one(&table)).with_table(&table, None)
        } else {
            Report::of_list(record.standard_monomials(options)?)
        })
    }

    fn invariants(&self) -> Result<Report, Failure> {
        let found = self.system.invariants(&self.options())?;
        let coordinates = Vec::from_iter(found.coordinates.texts());
        let text = format!(
            "dimension: {}\ndepth: {}\nprojective dimension: {}\nregularity: {}\nCohen-Macaulay: {}\ncoordinates: {}\n",
            found.dimension,
            found.depth,
            found.projective_dimension,
            found.regularity,
            found.cohen_macaulay,
            coordinates.join(", ")
        );
        Ok(Report::of_record(found.basis)
            .with_text(text)
            .with("dimension", found.dimension)
            .with("depth", found.depth)
            .with("projective_dimension", found.projective_dimension)
            .with("regularity", found.regularity)
            .with("cohen_macaulay", found.cohen_macaulay)
            .with("coordinates", coordinates))
    }

    fn log(&self, texts: &[String], groebner: bool) -> Result<Report, Failure> {
        let members = match texts {
            [] if groebner => self.system.groebner_basis(&self.options())?,
            [] => self.system.involutive_basis(&self.options())?.polynomials().clone(),
            _ => self.parse(texts)?,
        };
        let (logs, remainders) = if texts.is_empty() {
            let mut zeros = Polynomials::new(members.ring());
            (0..members.len()).try_for_each(|_| zeros.push_terms(&[]))?;
            (self.system.logs(&members, &self.options())?, zeros)
        } else {
            let found = self.system.membership(&members, &self.options())?;
            (found.logs, found.remainders)
        };
        let remainders = Vec::from_iter(remainders.texts());
        let is_zero = |text: &String| text.chars().all(|c| "[0,]".contains(c));
        let outsiders = remainders.iter().zip(1..).filter(|(text, _)| !is_zero(text));
        let notes = outsiders.map(|(text, i)| {
            format!("# polynomial {i} is not in the ideal: its log leaves {text}\n")
        });
        let text = logs.to_string() + &String::from_iter(notes);
        let logs = Value::from_iter(logs.texts());
        Ok(Report::of_list(members)
            .with_text(text)
            .with("logs", logs)
            .with("remainders", remainders))
    }
}
