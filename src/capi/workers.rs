//! The functions by which a host hands tasks to other processes, and by which its workers do them.

use std::ffi::{c_char, c_void};
use std::sync::Arc;
use std::time::Duration;

use super::arguments::array;
use super::computation::compute;
use super::status::{Status, call, cleared, give, give_text, tell};
use crate::api::workers::{Job, Task, TaskQueue, reply};
use crate::api::{Error, Options, bad_input};

/// Bytes to be sent to another process as they are.
pub struct Bytes(Arc<Vec<u8>>);

/// An empty queue.
#[unsafe(no_mangle)]
pub extern "C" fn inv_queue_new(out: Option<&mut *mut TaskQueue>) -> Status {
    give(out, || Ok(TaskQueue::default()))
}

/// Has the operations that use `options` leave their further images to you, as tasks in `queue`;
/// NULL undoes that. Another thread must take the tasks. While no reply comes, an operation does
/// the work itself: see inv_queue_has_stalled.
#[unsafe(no_mangle)]
pub extern "C" fn inv_options_delegate(
    options: Option<&mut Options>,
    queue: Option<&TaskQueue>,
) -> Status {
    call(|| {
        need!(options).task_queue = queue.cloned();
        Ok(())
    })
}

/// The next task, or NULL if none comes within `seconds`. Take as many as keep your workers busy.
#[unsafe(no_mangle)]
pub extern "C" fn inv_queue_take(
    queue: Option<&TaskQueue>,
    seconds: f64,
    out: Option<&mut *mut Task>,
) -> Status {
    tell(cleared(out), || {
        let patience = Duration::try_from_secs_f64(seconds);
        let patience = patience.map_err(|_| bad_input!("{seconds} is no number of seconds"))?;
        Ok(need!(queue)
            .take(patience)
            .map_or(std::ptr::null_mut(), |task| Box::into_raw(Box::new(task))))
    })
}

/// Whether an operation has ever given up waiting for the workers of this queue, and worked in their
/// place. It does so after 2 seconds without a reply, or later if the tasks are long.
#[unsafe(no_mangle)]
pub extern "C" fn inv_queue_has_stalled(
    queue: Option<&TaskQueue>,
    out: Option<&mut bool>,
) -> Status {
    tell(out, || Ok(need!(queue).has_stalled()))
}

/// Releases a queue.
#[unsafe(no_mangle)]
pub extern "C" fn inv_queue_free(queue: Option<Box<TaskQueue>>) {
    drop(queue);
}

/// The learned matrices, for inv_job_read. Many tasks share them, so a worker needs them once.
#[unsafe(no_mangle)]
pub extern "C" fn inv_task_job(task: Option<&Task>, out: Option<&mut *mut Bytes>) -> Status {
    give(out, || Ok(Bytes(need!(task).job.clone())))
}

/// A short text by which to know that job again.
#[unsafe(no_mangle)]
pub extern "C" fn inv_task_job_name(task: Option<&Task>, out: Option<&mut *mut c_char>) -> Status {
    give_text(out, || Ok(format!("{:032x}", need!(task).job_digest())))
}

/// The prime, points or residues of this task, for inv_job_run.
#[unsafe(no_mangle)]
pub extern "C" fn inv_task_request(task: Option<&Task>, out: Option<&mut *mut Bytes>) -> Status {
    give(out, || Ok(Bytes(need!(task).request.clone())))
}

/// Whether its operation still has a use for the answer.
#[unsafe(no_mangle)]
pub extern "C" fn inv_task_is_wanted(task: Option<&Task>, out: Option<&mut bool>) -> Status {
    tell(out, || Ok(need!(task).is_wanted()))
}

/// Hands in the `length` bytes of a worker's reply. Only the first counts. It is checked before use.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn inv_task_answer(
    task: Option<&mut Task>,
    reply: *const c_void,
    length: usize,
) -> Status {
    call(|| {
        // SAFETY: the header asks for `length` bytes.
        let reply = unsafe { array(reply.cast::<u8>(), length, "reply") }?;
        need!(task).answer(reply.to_vec());
        Ok(())
    })
}

/// Releases a task. If it has no sound answer, its operation does it alone.
#[unsafe(no_mangle)]
pub extern "C" fn inv_task_free(task: Option<Box<Task>>) {
    drop(task);
}

/// On a worker: checks and reads the `length` bytes of a job.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn inv_job_read(
    job: *const c_void,
    length: usize,
    out: Option<&mut *mut Job>,
) -> Status {
    // SAFETY: the header asks for `length` bytes.
    give(out, || Ok(Job::read(unsafe { array(job.cast(), length, "job") }?).map_err(Error::from)?))
}

/// On a worker: the reply to the `length` bytes of a request. It runs on one thread.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn inv_job_run(
    job: Option<&Job>,
    request: *const c_void,
    length: usize,
    options: Option<&Options>,
    out: Option<&mut *mut Bytes>,
) -> Status {
    give(out, || {
        // SAFETY: the header asks for `length` bytes.
        let request = unsafe { array(request.cast(), length, "request") }?;
        let job = need!(job);
        let reply = compute(options, |computation| reply(job, request, computation.options()))?;
        Ok(Bytes(Arc::new(reply)))
    })
}

/// Releases a job.
#[unsafe(no_mangle)]
pub extern "C" fn inv_job_free(job: Option<Box<Job>>) {
    drop(job);
}

/// Where the bytes are, and how many. They last as long as the handle.
#[unsafe(no_mangle)]
pub extern "C" fn inv_bytes_view(
    bytes: Option<&Bytes>,
    start: Option<&mut *const c_void>,
    length: Option<&mut usize>,
) -> Status {
    call(|| {
        let bytes = &need!(bytes).0;
        let length = need!(length);
        *need!(start) = bytes.as_ptr().cast();
        *length = bytes.len();
        Ok(())
    })
}

/// Releases bytes.
#[unsafe(no_mangle)]
pub extern "C" fn inv_bytes_free(bytes: Option<Box<Bytes>>) {
    drop(bytes);
}
