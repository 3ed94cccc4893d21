//! Representations that resume from a checkpoint, or whose images come from a worker. The expected result is that of
//! an ordinary run.

use std::cell::OnceCell;
use std::ffi::{c_int, c_void};
use std::ptr::{from_mut, null_mut};

use involutive::{Cancellation, Error, Limit, Options, Polynomials, Statistics};
use tempfile::tempdir;

use super::{GF4, system};
use crate::support::{statistics, with};

/// Its representation needs some hundred primes.
const LONG: &str = "x,y,z\n0\nx^2+3^90*y*z+3*x-1, 7^50*y^2+x*z/5+y, z^3+x*y-z/11^30+7";
/// No variable separates its solutions, and some of them are fat.
const TANGLED: &str = "x,y\n0\n(x^2-3^200)^2*(x-1), y^2*(y^2-y-5^150)";

/// The statistics of a run with options that `change` has set, which must give the usual result.
#[track_caller]
fn run(list: &Polynomials, change: impl Fn(&mut Options)) -> Statistics {
    let found = OnceCell::new();
    let statistics = statistics("threads=1", |options| {
        let mut options = options.clone();
        change(&mut options);
        found.get_or_init(|| list.parametrise(&options).unwrap().to_string());
    });
    assert!(found.get() == Some(&list.parametrise(&with("")).unwrap().to_string()), "{list}");
    statistics
}

#[test]
fn a_finished_representation_is_read_back() {
    let cubics = |field: &str| format!("x,y\n{field}\nx^3+r*x*y+12345*y-1, y^3+x^2*y-r*x+7");
    let others = ["0\nextension: r^2+1", "0\nparameters: r", "32003\nextension: r^2+1", GF4];
    for file in [LONG.into(), TANGLED.into()].into_iter().chain(others.map(cubics)) {
        let (list, folder) = (system(&file), tempdir().unwrap());
        let [first, second] =
            [0; 2].map(|_| run(&list, |options| options.checkpoint = Some(folder.path().into())));
        assert_eq!([first.rejected, second.rejected], [0; 2], "{file}");
        assert!(second.recalled > 0, "{second} for\n{file}");
    }
}

#[test]
fn an_interrupted_lifting_resumes() {
    let (list, folder) = (system(LONG), tempdir().unwrap());
    let all = run(&list, |_| ()).primes;
    let mut options = with("threads=1");
    let cancellation = Cancellation::default();
    options.checkpoint = Some(folder.path().into());
    options.cancellation = Some(cancellation.clone());
    options.on_progress(move |progress| {
        if progress.primes >= 20 {
            cancellation.cancel();
        }
    });
    let outcome = list.parametrise(&options);
    assert!(matches!(outcome, Err(Error::Limit { limit: Limit::Cancelled, .. })));
    let resumed = run(&list, |options| options.checkpoint = Some(folder.path().into()));
    assert!(resumed.recalled >= 20 && resumed.primes < all, "{all}: {resumed}");
}

#[test]
fn a_checkpoint_gives_no_answer_for_other_inequations() {
    let folder = tempdir().unwrap();
    for nonzero in ["x-1", "y"] {
        let list = system(&TANGLED.replace("\n0\n", &format!("\n0\nnonzero: {nonzero}\n")));
        run(&list, |options| options.checkpoint = Some(folder.path().into()));
    }
}

/// An object of the C interface, which alone offers workers.
type Handle = *mut c_void;

unsafe extern "C" {
    fn inv_queue_new(out: &mut Handle) -> c_int;
    fn inv_options_delegate(options: Handle, queue: Handle) -> c_int;
    fn inv_queue_take(queue: Handle, seconds: f64, out: &mut Handle) -> c_int;
    fn inv_task_job(task: Handle, out: &mut Handle) -> c_int;
    fn inv_task_request(task: Handle, out: &mut Handle) -> c_int;
    fn inv_task_answer(task: Handle, reply: Handle, length: usize) -> c_int;
    fn inv_job_read(job: Handle, length: usize, out: &mut Handle) -> c_int;
    fn inv_job_run(job: Handle, request: Handle, n: usize, _: Handle, out: &mut Handle) -> c_int;
    fn inv_bytes_view(bytes: Handle, start: &mut Handle, length: &mut usize) -> c_int;
    fn inv_task_free(task: Handle);
}

fn made(make: impl FnOnce(&mut Handle) -> c_int) -> Handle {
    let mut handle = null_mut();
    assert_eq!(make(&mut handle), 0);
    handle
}

/// Does the next task of the `queue`, if one comes soon, from its bytes alone.
fn work(queue: Handle) {
    // SAFETY: each handle comes from the call before, and only the task is freed, at the end.
    unsafe {
        let view = |bytes| {
            let mut length = 0;
            (made(|start| inv_bytes_view(bytes, start, &mut length)), length)
        };
        let task = made(|out| inv_queue_take(queue, 0.01, out));
        if task.is_null() {
            return;
        }
        let (start, length) = view(made(|out| inv_task_job(task, out)));
        let job = made(|out| inv_job_read(start, length, out));
        let (start, length) = view(made(|out| inv_task_request(task, out)));
        let (start, length) = view(made(|out| inv_job_run(job, start, length, null_mut(), out)));
        assert_eq!(inv_task_answer(task, start, length), 0);
        inv_task_free(task);
    }
}

#[test]
fn a_worker_computes_the_images() {
    for file in [LONG, TANGLED] {
        // SAFETY: the call only writes the handle.
        let queue = made(|out| unsafe { inv_queue_new(out) });
        let address = queue.expose_provenance();
        let delegate = move |options: &mut Options| {
            let queue = std::ptr::with_exposed_provenance_mut(address);
            // SAFETY: the options of C are those of Rust, and the queue is never freed.
            assert_eq!(unsafe { inv_options_delegate(from_mut(options).cast(), queue) }, 0);
        };
        let caller = std::thread::spawn(move || run(&system(file), delegate));
        while !caller.is_finished() {
            work(queue);
        }
        let statistics = caller.join().unwrap();
        assert!(statistics.delegated > 0 && statistics.rejected == 0, "{statistics} for\n{file}");
    }
}
