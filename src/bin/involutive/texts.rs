//! Writing out a long list on several threads.

use std::io;
use std::sync::mpsc::sync_channel;
use std::thread;

use involutive::Polynomials;

/// The polynomials that are worth a thread.
const SHARE: usize = 32;
/// How many texts a thread may be ahead of the output.
const AHEAD: usize = 8;

/// Hands each position and its text to `write`, in order. No `threads` stands for all cores.
pub fn for_each(
    list: &Polynomials,
    threads: usize,
    mut write: impl FnMut(usize, String) -> io::Result<()>,
) -> io::Result<()> {
    let cores = || thread::available_parallelism().map_or(1, usize::from);
    let threads = match (list.len() / SHARE).min(if threads == 0 { usize::MAX } else { threads }) {
        0 | 1 => 1,
        wanted => wanted.min(cores()),
    };
    let share = |first: usize| list.texts().skip(first).step_by(threads);
    thread::scope(|scope| {
        let source = |first: usize| -> Box<dyn Iterator<Item = String>> {
            let (sender, receiver) = sync_channel(AHEAD);
            let work = move || share(first).try_for_each(|text| sender.send(text));
            if first > 0 && thread::Builder::new().spawn_scoped(scope, work).is_ok() {
                Box::new(receiver.into_iter())
            } else {
                Box::new(share(first))
            }
        };
        let mut sources = Vec::from_iter((0..threads).map(source));
        (0..list.len())
            .map_while(|i| Some((i, sources[i % threads].next()?)))
            .try_for_each(|(i, text)| write(i, text))
    })
}
