//! The lines that the option `verbose` writes to standard error, so that a user sees where the time goes.
//!
//! ```text
//! involutive: 0.412 s: F4: degree 9, 57 new elements, matrix 2210 x 2468, 0.031 s
//! ```
//!
//! A line has the time since the start, the method, what the step did, the size of its largest matrix, and the time
//! since the method's previous line. An algorithm only has to say when a step ends. Matrices are counted where they
//! are reduced, so that even those which belong to no step get a line.
//!
//! The methods of a race take turns, so their lines alternate. Each line then starts with the number of its method,
//! such as `rival 2`, or `rival 2.1` in a race within that.

use std::fmt::{self, Write as _};
use std::io::Write as _;
use std::sync::Mutex;
use std::time::Instant;

use super::Method;
use super::notes::lock;

/// The commentary on one method. It is silent unless the caller has asked for it.
pub struct Commentary(Option<Mutex<Interval>>);

/// The work since the previous line.
struct Interval {
    start_of_run: Instant,
    start: Instant,
    /// The numbers of the method in the races that it is part of, the outermost first.
    rival: Vec<usize>,
    method: &'static str,
    matrices: usize,
    /// The rows and columns of the largest of these matrices.
    largest: (usize, usize),
}

impl Commentary {
    pub(super) fn new(is_verbose: bool) -> Self {
        Self(is_verbose.then(|| Mutex::new(Interval::new(Instant::now(), "reduction"))))
    }

    /// The commentary for a method that runs as a part of this one. Its times count from the same start.
    pub(super) fn for_a_part(&self) -> Self {
        let part = |whole: &Interval| Interval {
            rival: whole.rival.clone(),
            ..Interval::new(whole.start_of_run, whole.method)
        };
        Self(self.0.as_ref().map(|whole| Mutex::new(part(&lock(whole)))))
    }

    /// Announces that a method starts, unless that method is already running.
    pub(super) fn method(&self, method: &'static str) {
        let Some(mut interval) = self.0.as_ref().map(lock) else { return };
        if interval.method != method {
            interval.write_leftover();
            interval.restart(method);
            write_line(interval.heading() + "starts");
        }
    }

    /// Marks the following lines as those of the method with this `number`, from 0, in a race.
    pub(super) fn enter_race(&self, number: usize, method: Method) {
        if let Some(mut interval) = self.0.as_ref().map(lock) {
            interval.rival.push(number + 1);
            write_line(format!("{}enters the race: {}", interval.stamp(), method.in_words()));
        }
    }

    /// Announces that this method has finished before its rivals.
    pub(super) fn win_race(&self) {
        if let Some(mut interval) = self.0.as_ref().map(lock) {
            interval.write_leftover();
            write_line(interval.stamp() + "wins the race");
        }
    }

    /// Counts a matrix towards the present step, unless it is empty.
    pub fn matrix(&self, rows: usize, columns: usize) {
        let Some(mut interval) = self.0.as_ref().filter(|_| rows > 0).map(lock) else { return };
        interval.matrices += 1;
        interval.largest = interval.largest.max((rows, columns));
    }

    /// Ends a step of a completion, which has added `new` elements to the basis in this `degree`.
    pub fn step(&self, degree: u32, new: usize) {
        let Some(mut interval) = self.0.as_ref().map(lock) else { return };
        let plural = if new == 1 { "" } else { "s" };
        interval.write(format_args!("degree {degree}, {new} new element{plural}"));
    }

    /// Gives the time and the matrices so far to the method that has served at the first primes.
    pub fn start_further_primes(&self) {
        if let Some(mut interval) = self.0.as_ref().map(lock) {
            interval.write_leftover();
            interval.restart("multi-modular");
        }
    }

    /// Ends a batch of images, after which `count` primes have been used.
    pub fn primes(&self, count: usize) {
        if let Some(interval) = &self.0 {
            lock(interval).write(format_args!("{count} primes so far"));
        }
    }
}

impl Drop for Commentary {
    fn drop(&mut self) {
        if let Some(interval) = &self.0 {
            lock(interval).write_leftover();
        }
    }
}

impl Interval {
    fn new(start_of_run: Instant, method: &'static str) -> Self {
        Self {
            start_of_run,
            start: Instant::now(),
            rival: Vec::new(),
            method,
            matrices: 0,
            largest: (0, 0),
        }
    }

    fn restart(&mut self, method: &'static str) {
        *self =
            Self { rival: std::mem::take(&mut self.rival), ..Self::new(self.start_of_run, method) };
    }

    fn heading(&self) -> String {
        format!("{}{}: ", self.stamp(), self.method)
    }

    /// The start of every line, with the time and the number in a race.
    fn stamp(&self) -> String {
        let numbers = Vec::from_iter(self.rival.iter().map(usize::to_string)).join(".");
        let rival = if numbers.is_empty() { numbers } else { format!("rival {numbers}: ") };
        format!("involutive: {:.3} s: {rival}", self.start_of_run.elapsed().as_secs_f64())
    }

    fn write(&mut self, what: fmt::Arguments) {
        let mut line = format!("{}{what}", self.heading());
        let (rows, columns) = self.largest;
        // Writing to a string cannot fail.
        let _ = match self.matrices {
            0 => Ok(()),
            1 => write!(line, ", matrix {rows} x {columns}"),
            count => write!(line, ", {count} matrices up to {rows} x {columns}"),
        };
        let _ = write!(line, ", {:.3} s", self.start.elapsed().as_secs_f64());
        write_line(line);
        self.restart(self.method);
    }

    /// Writes a line for the matrices that belong to no step, such as those of the final reduction.
    fn write_leftover(&mut self) {
        if self.matrices > 0 {
            self.write(format_args!("other work"));
        }
    }
}

/// Writes the line in one piece. A closed standard error is no reason to end the computation.
fn write_line(mut line: String) {
    line.push('\n');
    // We write to a copy of the descriptor, because the lock of `std::io::stderr` would stay locked for ever in a
    // child that is forked while another thread writes.
    #[cfg(unix)]
    let sink =
        std::os::fd::AsFd::as_fd(&std::io::stderr()).try_clone_to_owned().map(std::fs::File::from);
    #[cfg(not(unix))]
    let sink = std::io::Result::Ok(std::io::stderr());
    let _ = sink.and_then(|mut sink| sink.write_all(line.as_bytes()));
}
