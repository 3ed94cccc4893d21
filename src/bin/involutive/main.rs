//! The command line. It reads a system, has the library answer a verb, and writes the answer.

mod arguments;
mod choices;
mod failure;
mod flags;
mod input;
mod json;
mod output;
mod plain;
mod progress;
mod verbs;

use std::io::{self, Write};
use std::mem::ManuallyDrop;
use std::process::ExitCode;

use arguments::{Arguments, FileVerb, Verb};
use clap::CommandFactory;
use failure::{ExitStatus, Failure};
use involutive::front_end::{Computation, guarded};
use output::Output;
use progress::ProgressLine;

fn main() -> ExitCode {
    let failure = match guarded(|| run(&arguments::parse().verb)) {
        Ok(Ok(())) => return ExitCode::SUCCESS,
        Ok(Err(failure)) => failure,
        Err(message) => Failure { status: ExitStatus::Internal, message },
    };
    if failure.status != ExitStatus::PipeClosed {
        remark(&failure.message);
    }
    ExitCode::from(failure.status as u8)
}

fn run(verb: &Verb) -> Result<(), Failure> {
    match verb {
        Verb::OnFile(verb) => run_on_file(verb),
        Verb::Completions { shell } => {
            // Into memory first, as the generator panics on a failed write.
            let mut script = Vec::new();
            clap_complete::generate(*shell, &mut Arguments::command(), "involutive", &mut script);
            io::stdout().write_all(&script)?;
            Ok(io::stdout().flush()?)
        }
    }
}

/// Reading, computing and writing share one budget.
fn run_on_file(verb: &FileVerb) -> Result<(), Failure> {
    let common = verb.common();
    let mut options = common.flags.options.clone();
    let progress = ProgressLine::follow(&mut options);
    let mut computation = Computation::start(&options);
    // The process ends soon, which frees millions of coefficients faster than a drop.
    let answer = ManuallyDrop::new(verbs::answer(verb, &mut computation)?);
    drop(progress);

    let statistics = common.statistics.then(|| computation.statistics());
    let mut out = Output::new(&computation);
    if common.json {
        json::write(&answer, statistics.as_ref(), &mut out)?;
    } else {
        for caveat in answer.caveats() {
            remark(&caveat.to_string());
        }
        if let Some(statistics) = statistics {
            remark(&statistics.to_string());
        }
        plain::write(verb, &answer, &mut out)?;
    }
    Ok(out.flush()?)
}

fn remark(message: &str) {
    // Standard error may be closed too, and then nobody is left to tell.
    let _ = writeln!(io::stderr(), "involutive: {message}");
}
