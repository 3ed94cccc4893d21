//! Standard output, written as the text is made and only while the budget lasts.

use std::borrow::Cow;
use std::fs::File;
use std::io::{self, BufWriter, Write};
use std::os::fd::AsFd;

use crate::api::answer::Computation;
use crate::api::host::close;
use crate::api::{Polynomials, Reduction, SparseMatrix};

use super::failure::Failure;

/// The buffer has as many bytes as a pipe holds on Linux.
const BUFFER: usize = 1 << 16;

pub type Written = Result<(), Failure>;

pub struct Output<'a> {
    computation: &'a Computation,
    buffer: BufWriter<BudgetedOutput<'a>>,
}

/// A writer that checks the budget, and fails with the budget's error inside an [`io::Error`].
struct BudgetedOutput<'a> {
    computation: &'a Computation,
    out: File,
}

/// A second descriptor for standard output. Closing it shows the errors that a file system has
/// put off, and leaves the host's descriptor open.
fn standard_output() -> io::Result<File> {
    Ok(io::stdout().as_fd().try_clone_to_owned()?.into())
}

/// Writes a whole output that needs no budget.
pub fn write_whole(bytes: &[u8]) -> Written {
    let mut out = standard_output()?;
    out.write_all(bytes)?;
    Ok(close(out)?)
}

impl<'a> Output<'a> {
    pub fn new(computation: &'a Computation) -> io::Result<Self> {
        Ok(Self::to(standard_output()?, computation))
    }

    pub fn to(out: File, computation: &'a Computation) -> Self {
        let out = BudgetedOutput { computation, out };
        Self { computation, buffer: BufWriter::with_capacity(BUFFER, out) }
    }

    /// Flushes and closes the output, which is complete only if this succeeds.
    pub fn finish(self) -> Written {
        let budgeted = self.buffer.into_inner().map_err(io::IntoInnerError::into_error)?;
        Ok(close(budgeted.out)?)
    }

    /// Has `write` write each polynomial of `list`, given its position and its text.
    pub fn each_text(
        &mut self,
        list: &Polynomials,
        write: impl FnMut(&mut Self, usize, String) -> Written,
    ) -> Written {
        self.each_text_at(list, 0..list.len(), write)
    }

    /// As `each_text`, for the polynomials at some ascending `positions`.
    pub fn each_text_at(
        &mut self,
        list: &Polynomials,
        positions: impl Iterator<Item = usize> + Clone + Send,
        mut write: impl FnMut(&mut Self, usize, String) -> Written,
    ) -> Written {
        self.computation.for_each_text(list, positions, |i, text| write(self, i, text))
    }

    /// Has `write` write each step of `reduction`, given its position and its two factors.
    pub fn each_step(
        &mut self,
        reduction: &Reduction,
        mut write: impl FnMut(&mut Self, usize, &str, &str) -> Written,
    ) -> Written {
        let mut rights = Vec::new();
        self.each_text(&reduction.right, |_, _, text| {
            rights.push(text);
            Ok(())
        })?;
        self.each_text(&reduction.left, |out, step, left| write(out, step, &left, &rights[step]))
    }
}

/// The texts of a row, with its zeros.
pub fn dense_row(matrix: &SparseMatrix, row: usize) -> impl Iterator<Item = Cow<'static, str>> {
    let mut nonzero = matrix.row(row).peekable();
    (0..matrix.size()).map(move |column| match nonzero.next_if(|&(own, _)| own == column) {
        Some((_, text)) => text.into(),
        None => "0".into(),
    })
}

impl Write for Output<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.buffer.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.buffer.flush()
    }
}

impl Write for BudgetedOutput<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.computation.check().map_err(io::Error::other)?;
        self.out.write(bytes)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.out.flush()
    }
}
