// Checkpoints, workers, and the command line within a program.

#include "check.h"

#include <dirent.h>
#include <pthread.h>
#include <unistd.h>

// By Cramer's rule, x = y = 1/(10^30 + 7), which takes several primes.
static const char *const SYSTEM = "x,y\n0\n10^30*x + 7*y - 1, x - y";
static const char *const BASIS = "y-1/1000000000000000000000000000007 x-1/1000000000000000000000000000007";

static int64_t statistic(const char *name) {
  inv_result *statistics;
  int64_t value;
  OK(inv_latest_statistics(&statistics));
  OK(inv_result_integer(statistics, name, 0, &value));
  inv_result_free(statistics);
  return value;
}

static void solve(const inv_options *options) {
  LIST(basis, inv_groebner_basis, file(INV_COMMUTATIVE, NULL, SYSTEM), options);
  SAME(texts(basis), BASIS);
}

static void remove_folder(const char *folder) {
  char path[4096];
  DIR *entries = opendir(folder);
  for (struct dirent *entry; (entry = readdir(entries));) {
    snprintf(path, sizeof path, "%s/%s", folder, entry->d_name);
    CHECK(entry->d_name[0] == '.' || unlink(path) == 0);
  }
  CHECK(closedir(entries) == 0 && rmdir(folder) == 0);
}

static void checkpoint(void) {
  char folder[] = "/tmp/involutive-XXXXXX";
  CHECK(mkdtemp(folder) != NULL);
  inv_options *options = with("checkpoint", folder);
  solve(options);
  CHECK(statistic("recalled") == 0);
  solve(options);
  CHECK(statistic("recalled") > 0 && statistic("primes") == 1);
  inv_polynomials *none;
  REFUSES("another problem", inv_groebner_basis(file(INV_COMMUTATIVE, NULL, "x\n0\nx"), options, &none));
  remove_folder(folder);
}

struct view {
  const void *start;
  size_t length;
};

static struct view view(const inv_bytes *bytes) {
  struct view view;
  OK(inv_bytes_view(bytes, &view.start, &view.length));
  return view;
}

// What a worker does, without the way there and back.
static void work(inv_task *task) {
  VALUE(inv_bytes *, matrices, inv_task_job, task);
  VALUE(inv_bytes *, request, inv_task_request, task);
  VALUE(char *, name, inv_task_job_name, task);
  inv_job *job;
  inv_bytes *none;
  REFUSES("damaged", inv_job_read(view(matrices).start, view(matrices).length - 1, &job));
  OK(inv_job_read(view(matrices).start, view(matrices).length, &job));
  REFUSES("another job", inv_job_run(job, name, strlen(name), NULL, &none));
  VALUE(inv_bytes *, reply, inv_job_run, job, view(request).start, view(request).length, NULL);
  OK(inv_task_answer(task, view(reply).start, view(reply).length));
  inv_bytes_free(reply);
  inv_job_free(job);
  inv_string_free(name);
  inv_bytes_free(request);
  inv_bytes_free(matrices);
}

static pthread_mutex_t is_computing = PTHREAD_MUTEX_INITIALIZER;

// It drops the first task, as if its worker had died.
static void *serve(void *queue) {
  for (int taken = 0; pthread_mutex_trylock(&is_computing) != 0;) {
    VALUE(inv_task *, task, inv_queue_take, queue, 0.01);
    if (task == NULL) continue;
    VALUE(bool, is_wanted, inv_task_is_wanted, task);
    if (is_wanted && taken++ > 0) work(task);
    inv_task_free(task);
  }
  pthread_mutex_unlock(&is_computing);
  return NULL;
}

static void workers(void) {
  inv_options *options = with("threads", "1");
  inv_queue *queue;
  inv_task *none;
  pthread_t host;
  OK(inv_queue_new(&queue));
  REFUSES("seconds", inv_queue_take(queue, -1, &none));
  OK(inv_options_delegate(options, queue));
  CHECK(pthread_mutex_lock(&is_computing) == 0 && pthread_create(&host, NULL, serve, queue) == 0);
  solve(options);
  CHECK(statistic("delegated") > 0 && statistic("rejected") == 1);
  CHECK(pthread_mutex_unlock(&is_computing) == 0 && pthread_join(host, NULL) == 0);
  OK(inv_options_delegate(options, NULL));
  solve(options);
  CHECK(statistic("delegated") == 0);
  inv_queue_free(queue);
}

// Nobody takes the tasks.
static void lost_workers(void) {
  inv_options *options = with("threads", "2");
  inv_queue *queue;
  OK(inv_queue_new(&queue));
  OK(inv_options_delegate(options, queue));
  VALUE(bool, had_stalled, inv_queue_has_stalled, queue);
  solve(options);
  CHECK(statistic("delegated") == 0 && statistic("rejected") == 0);
  VALUE(bool, has_stalled, inv_queue_has_stalled, queue);
  CHECK(!had_stalled && has_stalled);
  REFUSES("null pointer", inv_queue_has_stalled(NULL, &has_stalled));
  inv_queue_free(queue);
}

static void command_line(void) {
  const char *arguments[] = {"groebner", "no such file"};
  int saved = dup(STDERR_FILENO);
  CHECK(freopen("/dev/null", "w", stderr) != NULL);
  int status = 0;
  inv_status outcome = inv_command_line(arguments, 2, NULL, &status);
  CHECK(dup2(saved, STDERR_FILENO) >= 0 && close(saved) == 0);
  CHECK(outcome == INV_OK && status == 2);
}

static void name_of_the_ordering(void) {
  RING(ring, inv_polynomials_ring, file(INV_COMMUTATIVE, "invlex", SYSTEM));
  STRING(name, inv_ring_order, ring);
  SAME(name, "lex:y,x");
}

int main(void) {
  checkpoint();
  workers();
  lost_workers();
  command_line();
  name_of_the_ordering();
  return finish();
}
