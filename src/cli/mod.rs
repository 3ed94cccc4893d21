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

use std::ffi::OsString;
use std::io::{self, Write};

use crate::api::Options;
use crate::api::answer::Computation;
use crate::api::host::guarded;
use arguments::{Arguments, FileVerb, Verb};
use clap::CommandFactory;
use failure::{ExitStatus, Failure};
use output::Output;
use progress::ProgressLine;

/// Runs the command with these `arguments`, of which the first is its name, and gives its exit status.
/// Within another program, it takes the queue for workers from that `host`'s options.
pub fn command_line(arguments: Vec<OsString>, host: Option<&Options>) -> u8 {
    let arguments = match arguments::parse(arguments) {
        Ok(arguments) => arguments,
        Err(error) => {
            // That may be the help. Nobody is left to tell if it cannot be written.
            let _ = error.print().and_then(|()| io::stdout().flush());
            return error.exit_code() as u8;
        }
    };
    let failure = match guarded(|| run(&arguments.verb, host)) {
        Ok(Ok(())) => return 0,
        Ok(Err(failure)) => failure,
        Err(message) => Failure { status: ExitStatus::Internal, message },
    };
    if failure.status != ExitStatus::PipeClosed {
        remark(&failure.message);
    }
    failure.status as u8
}

fn run(verb: &Verb, host: Option<&Options>) -> Result<(), Failure> {
    match verb {
        Verb::OnFile(verb) => run_on_file(verb, host),
        Verb::Completions { shell } => {
            // Into memory first, as the generator panics on a failed write.
            let mut script = Vec::new();
            clap_complete::generate(*shell, &mut Arguments::command(), "involutive", &mut script);
            output::write_whole(&script)
        }
    }
}

/// Reading, computing and writing share one budget.
fn run_on_file(verb: &FileVerb, host: Option<&Options>) -> Result<(), Failure> {
    let common = verb.common();
    let mut options = common.flags.options.clone();
    options.task_queue = host.and_then(|host| host.task_queue.clone());
    let progress = ProgressLine::follow(&mut options);
    let mut computation = Computation::start(&options);
    let answer = verbs::answer(verb, &mut computation)?;
    drop(progress);

    let statistics = common.statistics.then(|| computation.statistics());
    let mut out = Output::new(&computation)?;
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
    if host.is_none() {
        // The process ends soon, which frees millions of coefficients faster than a drop.
        std::mem::forget(answer);
    }
    out.finish()
}

fn remark(message: &str) {
    // Standard error may be closed too, and then nobody is left to tell.
    let _ = writeln!(io::stderr(), "involutive: {message}");
}
