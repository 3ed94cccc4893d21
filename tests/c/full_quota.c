// A file system that accepts every write, and reports a full quota only when the file is closed, as NFS may.

#define _DEFAULT_SOURCE

#include "check.h"

#include <errno.h>
#include <fcntl.h>
#include <sys/syscall.h>
#include <unistd.h>

static bool is_quota_full;

// The library calls this function in place of the system's.
int close(int descriptor) {
  bool was_written = (fcntl(descriptor, F_GETFL) & O_ACCMODE) != O_RDONLY;
  int status = (int)syscall(SYS_close, descriptor);
  if (!is_quota_full || !was_written) return status;
  errno = EDQUOT;
  return -1;
}

static void checkpoint(void) {
  char folder[] = "/tmp/involutive-XXXXXX";
  CHECK(mkdtemp(folder) != NULL);
  inv_polynomials *system = file(INV_COMMUTATIVE, NULL, "x,y\n0\nx^2-y, y^2-3"), *none;
  is_quota_full = true;
  REFUSES("cannot be written", inv_groebner_basis(system, with("checkpoint", folder), &none));
  is_quota_full = false;
  CHECK(strstr(inv_error_message(), strerror(EDQUOT)));
  // This succeeds only if no file was left behind.
  CHECK(rmdir(folder) == 0);
}

// The exit status of the command line, with its output and its messages thrown away.
static int exit_status(const char *verb, const char *argument, bool is_full) {
  int out = dup(STDOUT_FILENO), err = dup(STDERR_FILENO), sink = open("/dev/null", O_WRONLY), status = -1;
  CHECK(dup2(sink, STDOUT_FILENO) >= 0 && dup2(sink, STDERR_FILENO) >= 0);
  is_quota_full = is_full;
  inv_status outcome = inv_command_line((const char *[]){verb, argument}, 2, NULL, &status);
  is_quota_full = false;
  bool is_still_open = fcntl(STDOUT_FILENO, F_GETFD) >= 0;
  CHECK(dup2(out, STDOUT_FILENO) >= 0 && dup2(err, STDERR_FILENO) >= 0);
  CHECK(close(out) == 0 && close(err) == 0 && close(sink) == 0);
  CHECK(outcome == INV_OK && is_still_open);
  return status;
}

int main(int argc, char **argv) {
  CHECK(argc == 2);
  char path[4096];
  snprintf(path, sizeof path, "%s/commutative/cyclic4-q.ms", argv[1]);
  checkpoint();
  CHECK(exit_status("groebner", path, false) == 0 && exit_status("groebner", path, true) == 1);
  CHECK(exit_status("completions", "bash", false) == 0 && exit_status("completions", "bash", true) == 1);
  return finish();
}
