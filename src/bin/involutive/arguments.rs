//! The verbs and flags.

use std::path::PathBuf;
use std::time::Duration;

use clap::{Args, Parser, Subcommand};
use involutive::{AlgebraKind, Division, Divisors, Options, Strategy};

const EXAMPLES: &str = "\
Examples:
  involutive basis cyclic7.ms                     the minimal Janet basis, in grevlex
  involutive groebner cyclic7.ms --order lex      the reduced Gröbner basis
  involutive reduce cyclic7.ms 'x1^9' 'x2*x3'     normal forms modulo the ideal
  involutive basis s4.ms --algebra free --json    a left basis, with multiplicative variables
  printf 'x,y\\n0\\nx^2-y, y^2-1' | involutive basis -

A file has the variables on line 1, the characteristic on line 2, then polynomials between commas.

Exit status: 0 done; 1 the output could not be written; 2 bad input or usage;
3 a limit was reached, or the basis is infinite.";

/// Involutive bases: Gröbner bases in which every monomial has exactly one reducer.
#[derive(Parser)]
#[command(name = "involutive", version, after_help = EXAMPLES)]
pub struct Arguments {
    #[command(subcommand)]
    pub verb: Verb,
}

#[derive(Subcommand)]
pub enum Verb {
    /// Print an involutive basis: by default the minimal one
    Basis(Common),
    /// Print the reduced Gröbner basis
    Groebner(Common),
    /// Print the multiplicative variables of the input
    Division(Common),
    /// Print the input, involutively autoreduced
    Autoreduce(Common),
    /// Print normal forms modulo the ideal
    Reduce {
        #[command(flatten)]
        common: Common,
        /// The polynomials to reduce
        #[arg(value_name = "POLY", required = true)]
        polynomials: Vec<String>,
    },
}

#[derive(Args)]
pub struct Common {
    /// The system, or - for standard input
    pub file: PathBuf,
    /// grevlex, grlex, lex, ...; add :z,y,x to rank the variables [default: grevlex; grlex if free]
    #[arg(long)]
    pub order: Option<String>,
    /// gerdt-janet, janet, pommaret, thomas, left, left-overlap, ... [default: gerdt-janet; left if free]
    #[arg(long)]
    division: Option<Division>,
    /// commutative or free
    #[arg(long, default_value = "commutative")]
    pub algebra: AlgebraKind,
    /// matrix, gerdt, textbook or ibnp [default: matrix; textbook for overlap divisions]
    #[arg(long)]
    strategy: Option<Strategy>,
    /// thin or thick: which letters beside a subword must be multiplicative [default: thin]
    #[arg(long)]
    divisors: Option<Divisors>,
    /// Reduce leading terms only
    #[arg(long)]
    head_only: bool,
    /// The most threads to use [default: one per core]
    #[arg(long, value_name = "N")]
    threads: Option<usize>,
    /// Leave out what lies above this degree
    #[arg(long, value_name = "D")]
    max_degree: Option<u32>,
    /// Stop once the basis has more polynomials
    #[arg(long, value_name = "N")]
    max_size: Option<usize>,
    /// Stop at this much memory, as in 500M or 2G [default: three quarters of what is free]
    #[arg(long, value_name = "SIZE", value_parser = size)]
    max_memory: Option<usize>,
    /// Stop after this time
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    timeout: Option<Duration>,
    /// Trust no random step, and prove a result over the rationals
    #[arg(long)]
    certify: bool,
    /// Print one JSON object
    #[arg(long)]
    pub json: bool,
}

impl Common {
    pub fn options(&self) -> Options {
        let mut options = Options::default();
        options.division = self.division;
        options.strategy = self.strategy;
        options.divisors = self.divisors;
        options.head_only = self.head_only;
        options.threads = self.threads.unwrap_or(0);
        options.max_degree = self.max_degree;
        options.max_size = self.max_size;
        options.max_memory = self.max_memory;
        options.timeout = self.timeout;
        options.certify = self.certify;
        options
    }
}

fn size(text: &str) -> Result<usize, &'static str> {
    let text = text.to_ascii_uppercase();
    let (number, unit) =
        text.split_at(text.find(|c: char| c.is_ascii_alphabetic()).unwrap_or(text.len()));
    let unit = unit.strip_suffix("IB").or(unit.strip_suffix('B')).unwrap_or(unit);
    let power = ["", "K", "M", "G", "T"].iter().position(|&known| known == unit);
    let number = number.trim().parse::<f64>().ok().filter(|&number| number >= 0.0);
    let (number, power) = number.zip(power).ok_or("expected a size such as 500M or 2G")?;
    Ok((number * 1024_f64.powi(power as i32)) as usize)
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    text.parse()
        .ok()
        .and_then(|seconds| Duration::try_from_secs_f64(seconds).ok())
        .ok_or("expected a number of seconds")
}

/// The process's arguments, with a space before each polynomial that starts with a minus sign.
/// There are no short flags but `-h` and `-V`, so nothing else can be meant.
pub fn parse() -> Arguments {
    let mut after_reduce = false;
    Arguments::parse_from(std::env::args_os().map(|argument| {
        let text = argument.to_str().unwrap_or("");
        let is_negated =
            text.starts_with('-') && !text.starts_with("--") && !matches!(text, "-" | "-h" | "-V");
        after_reduce |= text == "reduce";
        if after_reduce && is_negated { format!(" {text}").into() } else { argument }
    }))
}
