//! Tasks for other processes. The engine posts them to a queue, and the host passes them to workers of its choice.
//!
//! ```text
//!   engine  --post-->  TaskQueue  --take-->  host  --job, request-->  worker
//!      ^                                      |  <------ reply ------
//!      +--------------- answer ---------------+
//! ```
//!
//! A *job* is the data that many tasks have in common, so a worker needs it only once. A *request* is the rest of
//! one task. A task is *in hand* from when the host takes it until the host answers it.
//!
//! If the host drops a task, or its reply fails the checks, the engine does the task itself. It also stands in for
//! workers that stay silent: see [`Silence`].

use std::collections::VecDeque;
use std::sync::atomic::AtomicUsize;
use std::sync::atomic::Ordering::Relaxed;
use std::sync::mpsc::{Receiver, Sender, channel};
use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError, Weak};
use std::time::{Duration, Instant};

use borsh::{BorshDeserialize, BorshSerialize};
use rustc_hash::FxHashMap;

use super::seal::{Digest, checksum, seal, unseal};
use super::silence::Silence;
use crate::run::{Budget, Result, parallel};

/// The queue is filled to this many tasks, or to as many as the host has in hand if that is more.
const FEWEST_WAITING: usize = 4;
/// The queue stops growing once the host has this many tasks in hand, because a host may take any number of tasks
/// and answer none.
const MOST_IN_HAND: usize = 1 << 14;
/// While no answer comes, the budget is checked and the queue is refilled at this interval.
const POLLING_INTERVAL: Duration = Duration::from_millis(5);
/// A microsecond of waiting counts as this much work. Methods in a race take turns by their work, so a method that
/// only waited would otherwise keep its turn.
const WORK_OF_WAITING: usize = 64;

/// The queue in which the tasks of computations wait until the host takes them.
#[derive(Clone, Default)]
pub struct TaskQueue {
    tasks: Arc<Mutex<VecDeque<Task>>>,
    has_grown: Arc<Condvar>,
    silence: Arc<Mutex<Silence>>,
}

fn lock<T>(shared: &Mutex<T>) -> MutexGuard<'_, T> {
    shared.lock().unwrap_or_else(PoisonError::into_inner)
}

impl TaskQueue {
    /// Takes the oldest task that is still wanted. Returns `None` if there is none within the time `patience`.
    pub fn take(&self, patience: Duration) -> Option<Task> {
        let has_none = |tasks: &mut VecDeque<Task>| {
            while tasks.pop_front_if(|task| !task.is_wanted()).is_some() {}
            tasks.is_empty()
        };
        let waited = self.has_grown.wait_timeout_while(lock(&self.tasks), patience, has_none);
        let task = waited.unwrap_or_else(PoisonError::into_inner).0.pop_front()?;
        task.counts.upgrade()?.taken.fetch_add(1, Relaxed);
        Some(task)
    }

    /// Whether a computation has ever given up waiting for the workers of this queue.
    pub fn has_stalled(&self) -> bool {
        lock(&self.silence).has_stalled()
    }

    /// A queue whose workers may be silent for this long, so that a test does not depend on the clock.
    #[cfg(test)]
    pub fn with_patience(patience: Duration) -> Self {
        Self { silence: Arc::new(Silence::with_patience(patience).into()), ..Self::default() }
    }
}

/// A request with its job, on the way to a worker. Dropping a task answers it with an empty reply, which is
/// rejected.
pub struct Task {
    pub job: Arc<Vec<u8>>,
    pub request: Arc<Vec<u8>>,
    number: u64,
    /// The channel for the answer, or `None` once the task has been answered.
    answers: Option<Sender<(u64, Vec<u8>)>>,
    /// The counts of the delegation that posted the task. They are dropped with it, which marks the task as
    /// unwanted.
    counts: Weak<Counts>,
    silence: Arc<Mutex<Silence>>,
}

/// How many tasks the host has taken, and how many it has answered.
#[derive(Default)]
struct Counts {
    taken: AtomicUsize,
    answered: AtomicUsize,
}

impl Task {
    pub fn is_wanted(&self) -> bool {
        self.counts.strong_count() > 0
    }

    pub fn job_digest(&self) -> Digest {
        checksum(&self.job)
    }

    /// Hands the worker's `reply` to the engine. Only the first answer to a task counts.
    pub fn answer(&mut self, reply: Vec<u8>) {
        // Even a reply that is no longer wanted shows that a worker is alive.
        if !reply.is_empty() {
            lock(&self.silence).end();
        }
        if let Some((answers, counts)) = self.answers.take().zip(self.counts.upgrade()) {
            counts.answered.fetch_add(1, Relaxed);
            // The delegation may have ended just now.
            let _ = answers.send((self.number, reply));
        }
    }
}

impl Drop for Task {
    fn drop(&mut self) {
        self.answer(Vec::new());
    }
}

/// The tasks that one computation has posted for one job. Each task has a label, which is returned with its answer.
pub struct Delegation<L> {
    queue: TaskQueue,
    job: Arc<Vec<u8>>,
    /// The tasks whose answers have not been read, by their numbers. Each has its label and the digest of its
    /// request.
    open: FxHashMap<u64, (L, Digest)>,
    posted: u64,
    counts: Arc<Counts>,
    sender: Sender<(u64, Vec<u8>)>,
    answers: Receiver<(u64, Vec<u8>)>,
}

impl<L> Delegation<L> {
    /// Starts a delegation for a `job` that has been [sealed](seal()).
    pub fn new(queue: &TaskQueue, job: Arc<Vec<u8>>) -> Self {
        let (sender, answers) = channel();
        let open = FxHashMap::default();
        Self { queue: queue.clone(), job, open, posted: 0, counts: Arc::default(), sender, answers }
    }

    /// How many tasks should be open, so that the host does not find the queue empty.
    pub fn capacity(&self) -> usize {
        let in_hand =
            self.counts.taken.load(Relaxed).saturating_sub(self.counts.answered.load(Relaxed));
        let in_hand = in_hand.min(MOST_IN_HAND);
        in_hand + FEWEST_WAITING.max(in_hand)
    }

    /// Whether another task may be posted. Unread answers count as open tasks, so that the workers cannot run far
    /// ahead of the engine.
    pub fn has_room(&self) -> bool {
        self.open.len() < self.capacity()
    }

    pub fn post(&mut self, label: L, request: &impl BorshSerialize) {
        let request = seal(checksum(&self.job), request);
        self.posted += 1;
        self.open.insert(self.posted, (label, checksum(&request)));
        lock(&self.queue.tasks).push_back(Task {
            job: self.job.clone(),
            request: Arc::new(request),
            number: self.posted,
            answers: Some(self.sender.clone()),
            counts: Arc::downgrade(&self.counts),
            silence: self.queue.silence.clone(),
        });
        self.queue.has_grown.notify_one();
    }

    /// Waits briefly for the next answer, and returns its label with the reply as `check` converts it. The outer
    /// `None` means that no answer came, and the inner one that the reply was damaged or rejected.
    pub fn answer<R: BorshDeserialize, T>(
        &mut self,
        check: impl FnOnce(&L, R) -> Option<T>,
        budget: &Budget,
    ) -> Result<Option<(L, Option<T>)>> {
        let start = Instant::now();
        lock(&self.queue.silence).begin(start);
        let patience = if self.is_overdue() { Duration::ZERO } else { POLLING_INTERVAL };
        let answer = self.answers.recv_timeout(patience);
        if answer.as_ref().is_ok_and(|(_, reply)| !reply.is_empty()) {
            // The reply may have been there before this wait began.
            lock(&self.queue.silence).end();
        }
        budget.count(WORK_OF_WAITING * start.elapsed().as_micros() as usize)?;
        Ok(answer.ok().and_then(|(number, reply)| self.read(number, &reply, check, budget)))
    }

    /// As [`Self::answer`], but without waiting.
    pub fn answer_if_there<R: BorshDeserialize, T>(
        &mut self,
        check: impl FnOnce(&L, R) -> Option<T>,
        budget: &Budget,
    ) -> Option<(L, Option<T>)> {
        let (number, reply) = self.answers.try_recv().ok()?;
        self.read(number, &reply, check, budget)
    }

    /// Lets the answers to all tasks so far go unread.
    pub fn forget_open_tasks(&mut self) {
        self.open.clear();
    }

    fn read<R: BorshDeserialize, T>(
        &mut self,
        number: u64,
        reply: &[u8],
        check: impl FnOnce(&L, R) -> Option<T>,
        budget: &Budget,
    ) -> Option<(L, Option<T>)> {
        // The caller may have done the task itself in the meantime.
        let (label, request) = self.open.remove(&number)?;
        let checked = unseal(request, reply).ok().and_then(|reply| check(&label, reply));
        budget.notes().tally(|statistics| match checked {
            Some(_) => statistics.delegated += 1,
            None => statistics.rejected += 1,
        });
        Some((label, checked))
    }

    /// Whether the workers have been silent for so long that the caller should [stand in](Self::stand_in).
    pub fn is_overdue(&self) -> bool {
        lock(&self.queue.silence).is_too_long(checksum(&self.job), Instant::now())
    }

    /// Runs `work` in place of the workers, and records how long it took. The `work` should do about one task on
    /// each of its threads. It should use several threads only once the queue [has stalled](TaskQueue::has_stalled),
    /// as healthy workers may share our cores.
    pub fn stand_in<T>(&self, work: impl FnOnce() -> Result<T>) -> Result<T> {
        let start = Instant::now();
        let done = work()?;
        lock(&self.queue.silence).note_own_task(checksum(&self.job), start, Instant::now());
        Ok(done)
    }

    /// Takes back the newest open task, which is the least likely to have reached a worker.
    fn withdraw(&mut self) -> Option<L> {
        let number = *self.open.keys().max()?;
        let own = Arc::downgrade(&self.counts);
        lock(&self.queue.tasks).retain(|task| task.number != number || !task.counts.ptr_eq(&own));
        self.open.remove(&number).map(|(label, _)| label)
    }
}

impl Delegation<usize> {
    /// Posts a task for each of the `labels`, and passes each [answer](Self::answer) to `receive`. While the workers
    /// are overdue, `compute` gives the answers in their place, on up to this many `threads`.
    pub fn for_each<Q: BorshSerialize, R: BorshDeserialize, T: Send>(
        mut self,
        labels: impl IntoIterator<Item = usize>,
        request: impl Fn(usize) -> Q,
        check: impl Fn(&usize, R) -> Option<T>,
        (threads, compute): (usize, impl Fn(usize) -> Result<T> + Sync),
        mut receive: impl FnMut(usize, Option<T>) -> Result<()>,
        budget: &Budget,
    ) -> Result<()> {
        let mut unposted = labels.into_iter().peekable();
        while unposted.peek().is_some() || !self.open.is_empty() {
            while let Some(label) = unposted.next_if(|_| self.has_room()) {
                self.post(label, &request(label));
            }
            if let Some((label, reply)) = self.answer(&check, budget)? {
                receive(label, reply)?;
            } else if self.is_overdue() {
                let threads = if self.queue.has_stalled() { threads } else { 1 };
                let next = |_| unposted.next().or_else(|| self.withdraw());
                let own = Vec::from_iter((0..threads).map_while(next));
                let found =
                    self.stand_in(|| parallel::map(threads, own.len(), |k| compute(own[k])))?;
                for (label, found) in own.into_iter().zip(found) {
                    receive(label, Some(found))?;
                }
            }
        }
        Ok(())
    }
}

/// The tasks that still wait are removed, so that the queue does not keep the job in memory.
impl<L> Drop for Delegation<L> {
    fn drop(&mut self) {
        let own = Arc::downgrade(&self.counts);
        lock(&self.queue.tasks).retain(|task| !task.counts.ptr_eq(&own));
        // The time until the next delegation must not count against workers that were not late.
        if !self.is_overdue() {
            lock(&self.queue.silence).end();
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_host_that_fails_at_once_gets_no_flood_of_tasks() {
        let queue = TaskQueue::default();
        let mut delegation = Delegation::new(&queue, Arc::new(seal(0, &"job")));
        let mut posted = 0;
        while delegation.has_room() && posted < 100 {
            delegation.post((), &());
            posted += 1;
            drop(queue.take(Duration::ZERO));
        }
        assert_eq!(posted, FEWEST_WAITING);
    }

    #[test]
    fn a_host_that_takes_all_and_answers_nothing_gets_no_flood_of_tasks() {
        let queue = TaskQueue::default();
        let mut delegation = Delegation::new(&queue, Arc::new(seal(0, &"job")));
        let mut in_hand = Vec::new();
        while delegation.has_room() && in_hand.len() < 3 * MOST_IN_HAND {
            delegation.post((), &());
            in_hand.extend(queue.take(Duration::ZERO));
        }
        assert_eq!(in_hand.len(), 2 * MOST_IN_HAND);
    }

    #[test]
    fn each_task_is_received_once_though_its_worker_answers_late() {
        let queue = TaskQueue::with_patience(Duration::ZERO);
        let in_hand = Mutex::new(Vec::new());
        // The host takes the tasks while the caller does its first one, and answers each just as the caller does it.
        let compute = |label: usize| {
            let mut in_hand = lock(&in_hand);
            in_hand.extend(std::iter::from_fn(|| queue.take(Duration::ZERO)));
            if let Some(task) = in_hand.get_mut(label) {
                task.answer(seal(checksum(&task.request), &0_usize));
            }
            Ok(label * label)
        };
        let mut received = Vec::new();
        let receive = |label, square| {
            received.push((label, square));
            Ok(())
        };
        let check = |_: &usize, reply: usize| Some(reply);
        Delegation::new(&queue, Arc::new(seal(0, &"job")))
            .for_each(0..6, |label| label, check, (2, compute), receive, &Budget::default())
            .unwrap();
        received.sort_unstable();
        assert_eq!(received, Vec::from_iter((0..6).map(|label| (label, Some(label * label)))));
    }

    #[test]
    fn a_reply_counts_only_for_its_own_request() {
        let queue = TaskQueue::default();
        let budget = Budget::default();
        let mut delegation = Delegation::new(&queue, Arc::new(seal(0, &"job")));
        for label in 0..4_u8 {
            delegation.post(label, &label);
        }
        let [mut first, mut second, third] = [0; 3].map(|_| queue.take(Duration::ZERO).unwrap());
        let reply = seal(checksum(&first.request), &9_u8);
        second.answer(reply.clone());
        first.answer(reply);
        drop(third);
        let answers =
            [0; 4].map(|_| delegation.answer(|_, reply: u8| Some(reply), &budget).unwrap());
        assert_eq!(answers, [Some((1, None)), Some((0, Some(9))), Some((2, None)), None]);

        assert!(first.is_wanted());
        drop(delegation);
        assert!(!first.is_wanted() && queue.take(Duration::ZERO).is_none());
    }
}
