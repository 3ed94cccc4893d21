//! Closes a file and reports the error that dropping it would hide.

use std::fs::File;
use std::io::{self, ErrorKind};
use std::os::fd::IntoRawFd;

/// Closes the `file`. A network file system may accept every write, and report a full disk or quota only now.
pub fn close(file: File) -> io::Result<()> {
    // SAFETY: the file has given up its descriptor, so nothing else uses or closes it.
    if unsafe { libc::close(file.into_raw_fd()) } == 0 {
        return Ok(());
    }
    // A signal is no fault of the file, and the descriptor is released in spite of it.
    let error = io::Error::last_os_error();
    if error.kind() == ErrorKind::Interrupted { Ok(()) } else { Err(error) }
}
