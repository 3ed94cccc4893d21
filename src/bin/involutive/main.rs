//! The command line.

mod arguments;
mod choices;
mod failure;
mod operations;
mod progress;
mod report;
mod texts;

use std::io::{self, BufWriter, Write};
use std::mem::ManuallyDrop;
use std::process::ExitCode;

use arguments::{Arguments, Verb};
use clap::CommandFactory;
use failure::Failure;

fn run(verb: &Verb) -> Result<(), Failure> {
    let mut out = BufWriter::with_capacity(1 << 16, io::stdout().lock());
    let written = match verb {
        Verb::Completions { shell } => {
            // Into memory first, as the generator panics on a failed write.
            let mut script = Vec::new();
            clap_complete::generate(*shell, &mut Arguments::command(), "involutive", &mut script);
            out.write_all(&script)
        }
        Verb::OnSystem(operation) => {
            // The process ends soon, which frees millions of coefficients faster than a drop.
            let report = ManuallyDrop::new(operations::perform(operation)?);
            let threads = operation.common().threads.unwrap_or(0);
            if operation.common().json {
                report.write_json(&mut out, threads)
            } else {
                report.caveats.iter().for_each(|caveat| complain(caveat));
                report.write_plain(&mut out, threads)
            }
        }
    };
    match written.and_then(|()| out.flush()) {
        // A reader that has seen enough is no failure.
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(Failure::of_output(&error)),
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
