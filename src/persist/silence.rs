//! Decides when the engine stops waiting for its workers, and does their tasks itself.
//!
//! The engine cannot tell a lost worker from a slow one: it only sees that no reply comes. If it took
//! up a task whenever it was idle, it would often be in the middle of that task when the replies
//! arrive, and healthy workers would wait for it. So it stands in for them only after a silence that is
//! long beside the time which it needs for a task itself. It learns that time by standing in once.

use std::time::{Duration, Instant};

use super::seal::Digest;

/// Workers may be silent for this long however cheap their tasks are, as they need time to start and to get the job.
const FIRST_PATIENCE: Duration = Duration::from_secs(2);
/// The patience with workers that have stalled before. It is short, so that a host which loses many tasks does not
/// cost seconds for each.
const LATER_PATIENCE: Duration = Duration::from_millis(50);
/// Workers may also be silent for as long as the caller would need for this many tasks.
const TASKS_OF_PATIENCE: u32 = 4;

/// How long the workers of one queue have kept the caller waiting. It outlasts a round of tasks, so
/// that lost workers are waited for once, and not in every round.
pub struct Silence {
    /// The moment at which the caller began to wait, unless a reply has come since.
    since: Option<Instant>,
    least_patience: Duration,
    /// The job of the latest task that the caller did itself, and the time that the task took.
    own_task: Option<(Digest, Duration)>,
    has_stalled: bool,
}

impl Default for Silence {
    fn default() -> Self {
        Self::with_patience(FIRST_PATIENCE)
    }
}

impl Silence {
    pub fn with_patience(least_patience: Duration) -> Self {
        Self { since: None, least_patience, own_task: None, has_stalled: false }
    }

    /// Records that the caller waits for a reply. If it was waiting already, the silence counts from the earlier
    /// moment.
    pub fn begin(&mut self, now: Instant) {
        self.since.get_or_insert(now);
    }

    pub fn end(&mut self) {
        self.since = None;
    }

    /// Whether the caller should do the tasks of this `job` itself.
    pub fn is_too_long(&self, job: Digest, now: Instant) -> bool {
        let own_task = self.own_task.filter(|&(known, _)| known == job);
        let for_tasks = own_task.map_or(Duration::ZERO, |(_, time)| TASKS_OF_PATIENCE * time);
        self.since.is_some_and(|since| now - since >= self.least_patience.max(for_tasks))
    }

    /// Notes that the caller has done a task of this `job` itself, from `start` until `now`.
    pub fn note_own_task(&mut self, job: Digest, start: Instant, now: Instant) {
        self.own_task = Some((job, now - start));
        if self.is_too_long(job, now) {
            self.has_stalled = true;
            self.least_patience = self.least_patience.min(LATER_PATIENCE);
        }
    }

    /// Whether some silence has been too long for the cost of the tasks to explain it.
    pub fn has_stalled(&self) -> bool {
        self.has_stalled
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const JOB: Digest = 7;

    /// A silence that has just begun, and a function that gives the moment some seconds later.
    fn silence() -> (Silence, impl Fn(f64) -> Instant) {
        let start = Instant::now();
        let mut silence = Silence::default();
        silence.begin(start);
        (silence, move |seconds| start + Duration::from_secs_f64(seconds))
    }

    #[test]
    fn workers_with_long_tasks_have_not_stalled() {
        let (mut silence, at) = silence();
        assert!(!silence.is_too_long(JOB, at(1.9)) && silence.is_too_long(JOB, at(2.0)));
        silence.note_own_task(JOB, at(2.0), at(12.0));
        assert!(!silence.has_stalled() && !silence.is_too_long(JOB, at(39.0)));
        assert!(silence.is_too_long(JOB, at(40.0)) && silence.is_too_long(JOB + 1, at(13.0)));
    }

    #[test]
    fn workers_that_have_stalled_get_their_tasks_back_with_a_reply() {
        let (mut silence, at) = silence();
        silence.note_own_task(JOB, at(2.0), at(2.001));
        silence.begin(at(3.0));
        assert!(silence.has_stalled() && silence.is_too_long(JOB, at(3.0)));
        silence.end();
        assert!(!silence.is_too_long(JOB, at(100.0)));
        silence.begin(at(100.0));
        assert!(!silence.is_too_long(JOB, at(100.01)) && silence.is_too_long(JOB, at(100.1)));
    }
}
