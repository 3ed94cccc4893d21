//! Shows the progress of a long run in one line of a terminal.

use std::io::{self, IsTerminal, Write};
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::time::Instant;

use crate::api::Options;

/// A run that is shorter than this many tenths of a second shows nothing.
const SILENCE: u64 = 5;

/// A line on a terminal's standard error that follows a long run, and is erased when it is dropped.
pub struct ProgressLine {
    /// When the line was last written, in tenths of a second from the start.
    shown: Arc<AtomicU64>,
}

impl ProgressLine {
    pub fn follow(options: &mut Options) -> Self {
        let line = Self { shown: Arc::new(SILENCE.into()) };
        let start = Instant::now();
        // The lines of `--verbose` say more, and would be mixed with this one.
        if io::stderr().is_terminal() && !options.verbose {
            let shown = line.shown.clone();
            options.on_progress(move |progress| {
                let now = start.elapsed().as_millis() as u64 / 100;
                if shown.fetch_max(now, Relaxed) < now {
                    let _ = write!(io::stderr(), "\r{} s: {progress}\x1b[K", now / 10);
                }
            });
        }
        line
    }
}

impl Drop for ProgressLine {
    fn drop(&mut self) {
        if self.shown.load(Relaxed) > SILENCE {
            let _ = write!(io::stderr(), "\r\x1b[K");
        }
    }
}
