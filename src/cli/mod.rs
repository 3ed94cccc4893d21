//! The command line. It reads a system, applies the operation that the verb names, and writes the answer.
//!
//! No verb is written here: `arguments.rs` builds them all from the declarations in `api/ops/`.

mod arguments;
mod choices;
mod failure;
mod flags;
mod input;
mod json;
mod output;
mod plain;
mod progress;

use std::ffi::OsString;
use std::io::{self, Write};

use clap::ArgMatches;

use crate::api::answer::{Answer, Computation, Operation};
use crate::api::host::guarded;
use crate::api::{Error, Options, ops};
use failure::{ExitStatus, Failure};
use output::Output;
use progress::ProgressLine;

/// Runs the command with these `arguments`, of which the first is its name, and gives its exit status.
/// Within another program, it takes the queue for workers from that `host`'s options.
pub fn command_line(arguments: Vec<OsString>, host: Option<&Options>) -> u8 {
    let arguments = match arguments::parse(arguments) {
        Ok(arguments) => arguments,
        Err(error) => {
            // Clap returns the help as an error too. If the text cannot be written, nobody is left to tell.
            let _ = error.print().and_then(|()| io::stdout().flush());
            return error.exit_code() as u8;
        }
    };
    let failure = match guarded(|| run(&arguments, host)) {
        Ok(Ok(())) => return 0,
        Ok(Err(failure)) => failure,
        Err(message) => Failure { status: ExitStatus::Internal, message },
    };
    if failure.status != ExitStatus::PipeClosed {
        remark(&failure.message);
    }
    failure.status as u8
}

fn run(matches: &ArgMatches, host: Option<&Options>) -> Result<(), Failure> {
    let (verb, matches) = matches.subcommand().expect("clap requires a verb");
    if verb != arguments::COMPLETIONS {
        return run_operation(ops::named(verb)?, matches, host);
    }
    let shell: clap_complete::Shell = *matches.get_one("shell").expect("clap requires a shell");
    // The generator panics on a failed write, so it writes into memory first.
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut arguments::command(), "involutive", &mut script);
    output::write_whole(&script)
}

fn answer(
    operation: &Operation,
    matches: &ArgMatches,
    computation: &mut Computation,
) -> Result<Answer, Failure> {
    let system = input::system(matches, computation)?;
    let arguments = input::arguments(operation, matches, &system, computation)?;
    computation.apply(operation, (&system).into(), &arguments).map_err(|error| match error {
        Error::Infinite(cause) if operation.name == "basis" && system.ring().is_free() => {
            let advice = "`involutive groebner` gives the Gröbner basis, which is all that \
                          reduce, standard, hilbert and matrices need";
            Error::Infinite(format!("{cause}; {advice}")).into()
        }
        _ => error.into(),
    })
}

/// Reading, computing and writing share one budget.
fn run_operation(
    operation: &Operation,
    matches: &ArgMatches,
    host: Option<&Options>,
) -> Result<(), Failure> {
    let mut options = flags::options(matches)?;
    options.task_queue = host.and_then(|host| host.task_queue.clone());
    let progress = ProgressLine::follow(&mut options);
    let mut computation = Computation::start(&options);
    let answer = answer(operation, matches, &mut computation)?;
    drop(progress);

    let statistics = matches.get_flag("statistics").then(|| computation.statistics());
    let mut out = Output::new(&computation)?;
    if matches.get_flag("json") {
        json::write(&answer, statistics.as_ref(), &mut out)?;
    } else {
        for caveat in answer.caveats() {
            remark(&caveat.to_string());
        }
        if let Some(statistics) = statistics {
            remark(&statistics.to_string());
        }
        plain::write(operation, &answer, &mut out)?;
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
