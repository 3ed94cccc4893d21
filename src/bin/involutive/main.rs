//! The command line.

mod arguments;
mod report;

use std::io::{self, BufWriter, Read, Write};
use std::process::ExitCode;
use std::time::Instant;

use arguments::{Common, Verb};
use involutive::{Error, Options, Polynomials};
use report::Report;

struct Failure {
    status: u8,
    message: String,
}

impl Failure {
    const OUTPUT: u8 = 1;
    const INPUT: u8 = 2;
    const LIMIT: u8 = 3;

    fn about(subject: impl std::fmt::Display, error: Error) -> Self {
        let is_syntax = matches!(error, Error::Syntax { .. });
        let failure = Self::from(error);
        if is_syntax {
            Self { message: format!("{subject}: {}", failure.message), ..failure }
        } else {
            failure
        }
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        let status = if matches!(error, Error::Limit { .. } | Error::Infinite(_)) {
            Self::LIMIT
        } else {
            Self::INPUT
        };
        Self { status, message: error.to_string() }
    }
}

/// The system, and the options with what time is left after reading it.
fn read(common: &Common) -> Result<(Polynomials, Options), Failure> {
    let (start, mut options) = (Instant::now(), common.options());
    let mut bytes = Vec::new();
    let (name, read) = if common.file.as_os_str() == "-" {
        ("standard input".to_owned(), io::stdin().read_to_end(&mut bytes))
    } else {
        (
            common.file.display().to_string(),
            std::fs::File::open(&common.file).and_then(|mut file| file.read_to_end(&mut bytes)),
        )
    };
    read.map_err(|error| Failure { status: Failure::INPUT, message: format!("{name}: {error}") })?;
    let system = Polynomials::read(&bytes, common.algebra, common.order.as_deref(), &options);
    // Whole tenths, so that a message shows the limit as it was typed.
    let spent = std::time::Duration::from_millis(start.elapsed().as_millis() as u64 / 100 * 100);
    options.timeout = options.timeout.map(|timeout| timeout.saturating_sub(spent));
    Ok((system.map_err(|error| Failure::about(name, error))?, options))
}

fn run(verb: &Verb) -> Result<(), Failure> {
    let (Verb::Basis(common)
    | Verb::Groebner(common)
    | Verb::Division(common)
    | Verb::Autoreduce(common)
    | Verb::Reduce { common, .. }) = verb;
    let (system, options) = read(common)?;
    let report = match verb {
        Verb::Basis(_) => Report::Basis(system.involutive_basis(&options)?),
        Verb::Groebner(_) => Report::Polynomials(system.groebner_basis(&options)?),
        Verb::Division(_) => Report::Table(system.division_record(&options)?),
        Verb::Autoreduce(_) => Report::Basis(system.autoreduce(&options)?),
        Verb::Reduce { polynomials, .. } => {
            let mut others = Polynomials::new(system.ring());
            for (i, text) in polynomials.iter().enumerate() {
                others
                    .push_text(text.trim_start())
                    .map_err(|error| Failure::about(format!("polynomial {}", i + 1), error))?;
            }
            Report::Polynomials(system.normal_forms(&others, &options)?)
        }
    };
    if !common.json {
        report.caveats().for_each(complain);
    }
    let mut out = BufWriter::with_capacity(1 << 16, io::stdout().lock());
    let written =
        if common.json { report.write_json(&mut out) } else { report.write_plain(&mut out) };
    match written.and_then(|()| out.flush()) {
        // A reader that has seen enough is no failure.
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(Failure {
            status: Failure::OUTPUT,
            message: format!("cannot write the output: {error}"),
        }),
        _ => Ok(()),
    }
}

fn complain(message: &str) {
    // Standard error may be closed too, and then nobody is left to tell.
    let _ = writeln!(io::stderr(), "involutive: {message}");
}

fn main() -> ExitCode {
    match run(&arguments::parse().verb) {
        Ok(()) => ExitCode::SUCCESS,
        Err(failure) => {
            complain(&failure.message);
            ExitCode::from(failure.status)
        }
    }
}
