// Limits, progress, cancellation, threads and fork. The argument is the folder benches/systems.

#include "check.h"

#include <pthread.h>
#include <semaphore.h>
#include <signal.h>
#include <sys/wait.h>
#include <unistd.h>

static inv_polynomials *cyclic6, *cyclic9;

static inv_polynomials *load(const char *folder, const char *name) {
  char path[4096], text[1 << 14] = {0};
  snprintf(path, sizeof path, "%s/commutative/%s", folder, name);
  FILE *stream = fopen(path, "r");
  CHECK(stream && fread(text, 1, sizeof text - 1, stream) > 0 && fclose(stream) == 0);
  return file(INV_COMMUTATIVE, NULL, text);
}

// Cyclic 6 has 156 roots.
static void solve(const inv_options *options) {
  VALUE(inv_record *, basis, inv_involutive_basis, cyclic6, options);
  VALUE(char *, roots, inv_record_quotient_dimension, basis, options);
  SAME(roots, "156");
  inv_string_free(roots);
  inv_record_free(basis);
}

static void limits(void) {
  inv_record *none;
  FAILS(INV_TIME_LIMIT, "time limit", inv_involutive_basis(cyclic9, with("timeout", "0.05"), &none));
  FAILS(INV_SIZE_LIMIT, "20 polynomials", inv_involutive_basis(cyclic9, with("max-size", "20"), &none));
  FAILS(INV_MEMORY_LIMIT, "1 MiB", inv_involutive_basis(cyclic9, with("max-memory", "1M"), &none));
  CHECK(none == NULL);
  solve(NULL);
}

struct watch {
  pthread_t caller;
  inv_options *options;
  sem_t started;
  uint64_t degree;
};

static void observe(const inv_progress *progress, void *context) {
  struct watch *watch = context;
  CHECK(pthread_equal(pthread_self(), watch->caller));
  if (progress->degree > watch->degree) watch->degree = progress->degree;
  if (progress->size > 0 && progress->rows > 0 && progress->columns > 0) sem_post(&watch->started);
}

static void *cancel(void *context) {
  struct watch *watch = context;
  sem_wait(&watch->started);
  OK(inv_options_cancel(watch->options));
  return NULL;
}

static void cancellation(void) {
  struct watch watch = {.caller = pthread_self(), .options = with("threads", "2")};
  pthread_t other;
  inv_record *none;
  CHECK(sem_init(&watch.started, 0, 0) == 0 && pthread_create(&other, NULL, cancel, &watch) == 0);
  OK(inv_options_on_progress(watch.options, observe, &watch));
  FAILS(INV_CANCELLED, "interrupted", inv_involutive_basis(cyclic9, watch.options, &none));
  CHECK(pthread_join(other, NULL) == 0 && watch.degree > 0);
  FAILS(INV_CANCELLED, "interrupted", inv_involutive_basis(cyclic6, watch.options, &none));
  OK(inv_options_uncancel(watch.options));
  OK(inv_options_on_progress(watch.options, NULL, NULL));
  watch.degree = 0;
  solve(watch.options);
  CHECK(watch.degree == 0 && sem_destroy(&watch.started) == 0);
}

static inv_options *signalled;

static void cancel_on_signal(int number) {
  (void)number;
  inv_options_cancel(signalled);
}

static void send_signal(const inv_progress *progress, void *context) {
  (void)progress, (void)context;
  CHECK(raise(SIGUSR1) == 0);
}

static void cancellation_by_a_signal(void) {
  struct sigaction action = {.sa_handler = cancel_on_signal};
  inv_record *none;
  signalled = with("threads", "1");
  CHECK(sigemptyset(&action.sa_mask) == 0 && sigaction(SIGUSR1, &action, NULL) == 0);
  OK(inv_options_on_progress(signalled, send_signal, NULL));
  FAILS(INV_CANCELLED, "interrupted", inv_involutive_basis(cyclic9, signalled, &none));
}

static pthread_barrier_t all_failed;

static void *work(void *name) {
  inv_polynomials *none;
  SAME(inv_error_message(), "");
  CHECK(inv_dehomogenise(cyclic6, name, &none) == INV_BAD_INPUT);
  pthread_barrier_wait(&all_failed);
  solve(NULL);
  CHECK(strstr(inv_error_message(), name));
  return NULL;
}

static void side_by_side(void) {
  char names[4][8] = {"north", "east", "south", "west"};
  pthread_t threads[4];
  CHECK(pthread_barrier_init(&all_failed, NULL, 4) == 0);
  for (int i = 0; i < 4; i++) CHECK(pthread_create(&threads[i], NULL, work, names[i]) == 0);
  for (int i = 0; i < 4; i++) CHECK(pthread_join(threads[i], NULL) == 0);
}

static void after_fork(void) {
  inv_options *options = with("threads", "2");
  solve(options);
  pid_t child = fork();
  solve(options);
  if (child == 0) exit(finish());
  int status;
  CHECK(waitpid(child, &status, 0) == child && status == 0);
}

int main(int argc, char **argv) {
  CHECK(argc == 2);
  cyclic6 = load(argv[1], "cyclic6-q.ms");
  cyclic9 = load(argv[1], "cyclic9-p31.ms");
  limits();
  cancellation();
  cancellation_by_a_signal();
  side_by_side();
  after_fork();
  return finish();
}
