//! A checkpoint: the folder in which a computation stores its parts as it finishes them, and from which it resumes.
//!
//! A file is named by a digest of the question that it answers. So a run finds only the files that it can use. Any
//! file may be missing or damaged, and its part is then computed again.

use std::fs::{self, File};
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};
use std::sync::atomic::AtomicU64;
use std::sync::atomic::Ordering::Relaxed;
use std::time::Duration;

use borsh::{BorshDeserialize, BorshSerialize};

use super::closing::close;
use super::seal::{Digest, Flaw, digest, seal, unseal};
use crate::run::{Budget, Error, Fault, Result};

/// The name of the file that holds the digest of the problem to which the folder belongs.
const PROBLEM: &str = "involutive-problem";
/// The ending of a file that is being written.
const UNFINISHED: &str = ".involutive-part";
/// An unfinished file that has not changed for this long was left by a run that was killed. A younger one may belong
/// to a live run on any machine. Locks could not tell the two apart, because many cluster file systems do not share
/// them between machines.
const AGE_OF_A_LEFTOVER: Duration = Duration::from_secs(60 * 60);

pub struct Checkpoint {
    folder: PathBuf,
    /// The digest of the problem: the polynomials, their ring and its ordering.
    pub problem: Digest,
    /// The counter that names unfinished files. It starts at a random value, as another run may write here too.
    writes: AtomicU64,
}

impl Checkpoint {
    /// Opens the `folder`, and creates it if necessary. Fails if it belongs to another problem.
    pub fn open(folder: &Path, problem: Digest, random: u64) -> Result<Self> {
        let checkpoint = Self { folder: folder.to_owned(), problem, writes: random.into() };
        fs::create_dir_all(folder).map_err(|error| checkpoint.fault("cannot be made", error))?;
        match checkpoint.bytes(PROBLEM)?.map(|bytes| unseal::<Digest>(0, &bytes)) {
            Some(Ok(owner)) if owner == problem => {}
            Some(Ok(_)) => {
                let cause = "the polynomials, their ring or its ordering differ";
                return Err(checkpoint.fault("belongs to another problem", cause));
            }
            Some(Err(flaw @ Flaw::Version(_))) => {
                return Err(checkpoint.fault("cannot be used", flaw));
            }
            None | Some(Err(Flaw::Damaged)) => checkpoint.put(PROBLEM, &seal(0, &problem))?,
        }
        for name in checkpoint.names("")?.iter().filter(|name| name.ends_with(UNFINISHED)) {
            if is_leftover(&folder.join(name)) {
                checkpoint.remove(name)?;
            }
        }
        Ok(checkpoint)
    }

    /// The name of the file of this `kind` that answers a question.
    pub fn name(&self, kind: &str, question: &impl BorshSerialize) -> String {
        format!("{kind}-{:032x}", digest(&(self.problem, question)))
    }

    /// Reads the value in a file, and passes it through `check`. Returns `None` if the file is missing or damaged,
    /// or if `check` rejects the value.
    pub fn read<T: BorshDeserialize, U>(
        &self,
        name: &str,
        check: impl FnOnce(T) -> Result<Option<U>>,
        budget: &Budget,
    ) -> Result<Option<U>> {
        let length = fs::metadata(self.folder.join(name)).map_or(0, |about| about.len());
        // The bytes and the decoded value are in memory at the same time.
        budget.reserve(usize::try_from(length).unwrap_or(usize::MAX).saturating_mul(2))?;
        let Some(bytes) = self.bytes(name)? else { return Ok(None) };
        let value = unseal(digest(&name), &bytes).ok();
        drop(bytes);
        let checked = value.map(check).transpose()?.flatten();
        budget.notes().tally(|statistics| statistics.rejected += u64::from(checked.is_none()));
        Ok(checked)
    }

    pub fn write(&self, name: &str, value: &impl BorshSerialize) -> Result<()> {
        self.put(name, &seal(digest(&name), value))
    }

    /// The sorted names of the files that begin with `start`.
    pub fn names(&self, start: &str) -> Result<Vec<String>> {
        let list = || -> io::Result<Vec<String>> {
            let mut names = Vec::new();
            for entry in fs::read_dir(&self.folder)? {
                names.extend(
                    entry?.file_name().into_string().ok().filter(|name| name.starts_with(start)),
                );
            }
            names.sort_unstable();
            Ok(names)
        };
        list().map_err(|error| self.fault("cannot be read", error))
    }

    pub fn remove(&self, name: &str) -> Result<()> {
        let removed = unless_missing(fs::remove_file(self.folder.join(name)));
        removed.map(drop).map_err(|error| self.fault("cannot be written", error))
    }

    fn bytes(&self, name: &str) -> Result<Option<Vec<u8>>> {
        unless_missing(fs::read(self.folder.join(name)))
            .map_err(|error| self.fault("cannot be read", error))
    }

    /// Writes a file under a temporary name and then renames it, so that it appears whole or not at all. We do not
    /// wait for the disk, because the checksum reveals a file that a power cut has spoilt.
    fn put(&self, name: &str, bytes: &[u8]) -> Result<()> {
        let unfinished =
            self.folder.join(format!("{:x}{UNFINISHED}", self.writes.fetch_add(1, Relaxed)));
        let write = || {
            let mut file = File::create(&unfinished)?;
            file.write_all(bytes)?;
            close(file)?;
            fs::rename(&unfinished, self.folder.join(name))
        };
        // If this run was suspended for long, another may have removed the unfinished file as a leftover. The file
        // is then written once more.
        let written = unless_missing(write()).and_then(|done| done.map_or_else(write, Ok));
        written.map_err(|error| {
            // A failure to clean up is ignored, because the first failure is the one to report.
            let _ = fs::remove_file(&unfinished);
            self.fault("cannot be written", error)
        })
    }

    fn fault(&self, what: &str, cause: impl std::fmt::Display) -> Fault {
        Error::Checkpoint(format!(
            "the checkpoint folder {} {what}: {cause}",
            self.folder.display()
        ))
        .into()
    }
}

fn is_leftover(unfinished: &Path) -> bool {
    let changed = fs::metadata(unfinished).and_then(|about| about.modified());
    changed.is_ok_and(|changed| changed.elapsed().is_ok_and(|age| age > AGE_OF_A_LEFTOVER))
}

fn unless_missing<T>(outcome: io::Result<T>) -> io::Result<Option<T>> {
    match outcome {
        Err(error) if error.kind() == ErrorKind::NotFound => Ok(None),
        outcome => outcome.map(Some),
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::persist::seal::seal_in_version;

    #[test]
    fn a_folder_in_a_later_format_is_refused_and_left_alone() {
        let folder = tempfile::tempdir().unwrap();
        let later = seal_in_version(2, 0, &"anything");
        fs::write(folder.path().join(PROBLEM), &later).unwrap();
        let message = Checkpoint::open(folder.path(), 5, 0).err().unwrap().to_string();
        assert!(
            message.ends_with("it is in format 2, and this version of involutive reads format 1")
        );
        assert_eq!(fs::read(folder.path().join(PROBLEM)).unwrap(), later);
    }

    #[test]
    fn opening_clears_old_unfinished_files_and_no_others() {
        let folder = tempfile::tempdir().unwrap();
        let [old, live, ahead] = [7, 8, 9].map(|number| format!("{number}{UNFINISHED}"));
        let now = std::time::SystemTime::now();
        let (past, future) = (now - 2 * AGE_OF_A_LEFTOVER, now + 2 * AGE_OF_A_LEFTOVER);
        for (name, time) in [("notes.txt", past), (&old, past), (&live, now), (&ahead, future)] {
            File::create(folder.path().join(name)).unwrap().set_modified(time).unwrap();
        }
        let checkpoint = Checkpoint::open(folder.path(), 5, 0).unwrap();
        assert_eq!(checkpoint.names("").unwrap(), [&live, &ahead, PROBLEM, "notes.txt"]);
    }

    #[test]
    fn a_file_under_another_name_is_rejected() {
        let folder = tempfile::tempdir().unwrap();
        let budget = Budget::default();
        let checkpoint = Checkpoint::open(folder.path(), 5, 0).unwrap();
        checkpoint.write("a", &17_u8).unwrap();
        fs::copy(folder.path().join("a"), folder.path().join("b")).unwrap();
        let read = |name| checkpoint.read(name, |value: u8| Ok(Some(value)), &budget).unwrap();
        assert_eq!(["a", "b", "c"].map(read), [Some(17), None, None]);
        assert_eq!(budget.notes().statistics().rejected, 1);
    }
}
