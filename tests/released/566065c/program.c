// A program written against the header beside it, that of commit 566065c. It calls every function
// that this commit added to 303c46e, and must run unchanged with every later library. Do not edit it.

#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "involutive.h"

#define REQUIRE(claim) require(claim, #claim, __LINE__)
#define OK(call) REQUIRE((call) == INV_OK)
// `call` gives a string through the variable `text`, of which `claim` must hold.
#define GIVES_TEXT(call, claim) \
  do {                          \
    char *text;                 \
    OK(call);                   \
    REQUIRE(claim);             \
    inv_string_free(text);      \
  } while (0)
// `call` gives polynomials through the variable `list`.
#define GIVES_LIST(call, expected)    \
  do {                                \
    inv_polynomials *list;            \
    OK(call);                         \
    REQUIRE(is_list(list, expected)); \
    inv_polynomials_free(list);       \
  } while (0)

static void require(bool holds, const char *claim, int line) {
  if (holds) return;
  fprintf(stderr, "line %d: %s is false (%s)\n", line, claim, inv_error_message());
  exit(1);
}

static inv_polynomials *read_file(const char *file, int algebra) {
  inv_polynomials *list;
  OK(inv_polynomials_read(file, strlen(file), algebra, NULL, NULL, &list));
  return list;
}

// The polynomials of `text` in the ring of `system`.
static inv_polynomials *beside(const inv_polynomials *system, const char *text) {
  inv_ring *ring;
  inv_polynomials *list;
  OK(inv_polynomials_ring(system, &ring));
  OK(inv_polynomials_parse(ring, text, &list));
  inv_ring_free(ring);
  return list;
}

static size_t length_of(const inv_polynomials *list) {
  size_t count;
  OK(inv_polynomials_count(list, &count));
  return count;
}

// The library prints both lists, so the comparison does not depend on how `expected` is spelt.
static bool is_list(const inv_polynomials *list, const char *expected) {
  inv_polynomials *other = beside(list, expected);
  bool is_same = length_of(list) == length_of(other);
  for (size_t i = 0; is_same && i < length_of(list); i++) {
    char *found;
    OK(inv_polynomials_text(list, i, &found));
    GIVES_TEXT(inv_polynomials_text(other, i, &text), (is_same = !strcmp(found, text), true));
    if (!is_same) fprintf(stderr, "found %s at position %zu\n", found, i);
    inv_string_free(found);
  }
  inv_polynomials_free(other);
  return is_same;
}

static inv_options *with(const char *name, const char *value) {
  inv_options *options;
  OK(inv_options_new(&options));
  OK(inv_options_set(options, name, value));
  return options;
}

static int64_t integer(const inv_result *result, const char *key, size_t position) {
  int64_t value;
  OK(inv_result_integer(result, key, position, &value));
  return value;
}

static size_t count_of(const inv_result *result, const char *key) {
  size_t count;
  OK(inv_result_count(result, key, &count));
  return count;
}

static bool has_text(const inv_result *result, const char *key, const char *expected) {
  bool is_there = false;
  for (size_t i = 0; i < count_of(result, key); i++) {
    char *text;
    OK(inv_result_text(result, key, i, &text));
    is_there |= !strcmp(text, expected);
    inv_string_free(text);
  }
  return is_there;
}

static int64_t statistic(const char *key) {
  inv_result *statistics;
  OK(inv_latest_statistics(&statistics));
  int64_t value = integer(statistics, key, 0);
  inv_result_free(statistics);
  return value;
}

static void two_ideals(void) {
  inv_polynomials *ideal = read_file("x,y,z\n0\nx^2*y, x^3*z", INV_COMMUTATIVE);
  inv_polynomials *x = beside(ideal, "x"), *z = beside(ideal, "z");
  GIVES_LIST(inv_colon(ideal, x, NULL, &list), "x*y, x^2*z");
  GIVES_LIST(inv_saturate(ideal, x, NULL, &list), "z, y");
  GIVES_LIST(inv_intersect(ideal, z, NULL, &list), "x^2*y*z, x^3*z");
  inv_polynomials_free(z);
  inv_polynomials_free(x);
  inv_polynomials_free(ideal);
}

// The one S-polynomial, y (x^2 - y) - x (x y - 1), completes the list.
static void steps(void) {
  inv_polynomials *system = read_file("x,y\n0\nx^2-y, x*y-1", INV_COMMUTATIVE), *basis;
  inv_options *options = with("strategy", "buchberger");
  inv_result *trace;
  bool is_basis;
  OK(inv_is_groebner_basis(system, NULL, &is_basis));
  REQUIRE(!is_basis);
  GIVES_LIST(inv_s_polynomials(system, NULL, &list), "x-y^2");

  OK(inv_options_set(options, "selection", "sugar"));
  OK(inv_options_set(options, "criteria", "none"));
  OK(inv_trace(system, options, &trace));
  REQUIRE(statistic("pairs") == 3 && statistic("additions") == 1);
  size_t last = count_of(trace, "kinds") - 1;
  GIVES_TEXT(inv_result_text(trace, "kinds", last, &text), !strcmp(text, "basis"));
  REQUIRE(integer(trace, "pairs", 0) == 0 && integer(trace, "pairs", 1) == 1);
  OK(inv_result_polynomials(trace, "polys", last, &basis));
  OK(inv_is_groebner_basis(basis, NULL, &is_basis));
  REQUIRE(is_basis && length_of(basis) == 3);
  inv_polynomials_free(basis);
  inv_result_free(trace);
  inv_options_free(options);
  inv_polynomials_free(system);
}

static void rings_and_files(void) {
  inv_polynomials *system = read_file("x,y\n0\nx^2-y, y^3-1", INV_COMMUTATIVE), *cone, *again;
  inv_options *options = with("timeout", "infinity");
  inv_ring *ring, *lex, *same;
  char *name, *file;
  OK(inv_homogenise_with(system, "h", options, &cone));
  REQUIRE(is_list(cone, "x^2-y*h, y^3-h^3"));
  GIVES_LIST(inv_dehomogenise_with(cone, "h", options, &list), "x^2-y, y^3-1");
  OK(inv_polynomials_write_with(system, options, &file));
  again = read_file(file, INV_COMMUTATIVE);
  REQUIRE(is_list(again, "x^2-y, y^3-1"));
  inv_polynomials_free(again);

  // The name of an ordering gives that ordering back.
  OK(inv_polynomials_ring(system, &ring));
  OK(inv_ring_ordered_by(ring, "lex:y,x", &lex));
  OK(inv_ring_order(lex, &name));
  OK(inv_ring_ordered_by(ring, name, &same));
  OK(inv_polynomials_reordered(system, same, &again));
  GIVES_LIST(inv_groebner_basis(again, NULL, &list), "x^6-1, y-x^2");
  inv_polynomials_free(again);
  inv_ring_free(same);
  inv_ring_free(lex);
  inv_ring_free(ring);
  inv_string_free(name);
  inv_string_free(file);
  inv_options_free(options);
  inv_polynomials_free(cone);
  inv_polynomials_free(system);
}

// On the basis 1, x of Q[x]/(x^2 - 2), the variable has the rows (0, 1) and (2, 0).
static void quotients(void) {
  static const int64_t places[] = {0, 0, 1, 0, 1, 0};
  inv_polynomials *root = read_file("x\n0\nx^2-2", INV_COMMUTATIVE);
  inv_polynomials *axes = read_file("x,y\n0\nx*y", INV_COMMUTATIVE);
  inv_record *record;
  inv_result *matrices;
  OK(inv_groebner_record(root, NULL, &record));
  OK(inv_record_multiplication_matrices(record, NULL, &matrices));
  GIVES_LIST(inv_result_polynomials(matrices, "polys", 0, &list), "1, x");
  REQUIRE(count_of(matrices, "matrices") == 6);
  for (size_t i = 0; i < 6; i++) REQUIRE(integer(matrices, "matrices", i) == places[i]);
  GIVES_TEXT(inv_result_text(matrices, "entries", 0, &text), !strcmp(text, "1"));
  GIVES_TEXT(inv_result_text(matrices, "entries", 1, &text), !strcmp(text, "2"));
  inv_result_free(matrices);
  inv_record_free(record);

  OK(inv_involutive_basis(axes, NULL, &record));
  GIVES_TEXT(inv_record_growth(record, NULL, &text), !strcmp(text, "1"));
  GIVES_TEXT(inv_record_draw_with(record, NULL, &text), strstr(text, "</svg>") != NULL);
  GIVES_TEXT(inv_record_draw_beside_ordinary(record, NULL, &text), strstr(text, "</svg>") != NULL);
  inv_record_free(record);
  inv_polynomials_free(axes);
  inv_polynomials_free(root);
}

// The relations present the symmetric group on three points, where a generates a subgroup of index 3.
static void cosets(void) {
  inv_polynomials *subgroup = read_file("a,b\n0\na-1", INV_FREE), *presented, *basis;
  inv_polynomials *relations = beside(subgroup, "a^2-1, b^2-1, a*b*a-b*a*b");
  inv_options *options = with("side", "right");
  inv_record *record;
  OK(inv_polynomials_with_relations(subgroup, relations, &presented));
  GIVES_LIST(inv_polynomials_relations(presented, &list), "a^2-1, b^2-1, a*b*a-b*a*b");
  OK(inv_groebner_basis(presented, options, &basis));
  OK(inv_groebner_record(basis, options, &record));
  GIVES_LIST(inv_record_standard_monomials(record, NULL, &list), "1, b, b*a");
  inv_record_free(record);
  inv_options_free(options);
  inv_polynomials_free(basis);
  inv_polynomials_free(presented);
  inv_polynomials_free(relations);
  inv_polynomials_free(subgroup);
}

// The words without a square of a are counted by the Fibonacci numbers, (1 + t) / (1 - t - t^2).
static void exponential_growth(void) {
  inv_polynomials *square = read_file("a,b\n0\na^2", INV_FREE);
  inv_record *record;
  inv_result *series;
  char *growth;
  OK(inv_groebner_record(square, NULL, &record));
  REQUIRE(inv_record_growth(record, NULL, &growth) == INV_INFINITE);
  OK(inv_record_hilbert_series(record, NULL, &series));
  REQUIRE(count_of(series, "numerator") == 2 && count_of(series, "denominator") == 3);
  REQUIRE(integer(series, "numerator", 1) == 1 && integer(series, "denominator", 2) == -1);
  REQUIRE(count_of(series, "dimension") == 0);
  inv_result_free(series);
  inv_record_free(record);
  inv_polynomials_free(square);
}

static void operators(void) {
  inv_polynomials *shifts = read_file("n,S\n0\nS*n", INV_DIFFERENCE);
  inv_polynomials *growth = read_file("x\n0\nunknowns: u\nu_x-u", INV_COMMUTATIVE);
  inv_options *options = with("max-degree", "3");
  inv_ring *ring;
  inv_result *result;
  size_t count;
  REQUIRE(is_list(shifts, "(n+1)*S"));
  OK(inv_polynomials_ring(growth, &ring));
  OK(inv_ring_unknown_count(ring, &count));
  REQUIRE(count == 1);
  GIVES_TEXT(inv_ring_unknown(ring, 0, &text), !strcmp(text, "u"));
  OK(inv_series_solutions(growth, "", options, &result));
  REQUIRE(count_of(result, "solutions") == 1);
  GIVES_LIST(inv_result_polynomials(result, "solutions", 0, &list), "1+x+x^2/2+x^3/6");
  inv_result_free(result);
  inv_ring_free(ring);
  inv_options_free(options);
  inv_polynomials_free(growth);
  inv_polynomials_free(shifts);
}

static void caveats(void) {
  // The braid relation has no finite Groebner basis.
  inv_polynomials *braid = read_file("a,b\n0\na*b*a-b*a*b", INV_FREE);
  inv_options *options = with("max-degree", "5");
  inv_result *latest;
  inv_polynomials *basis, *assumed, *values;
  OK(inv_groebner_basis(braid, options, &basis));
  OK(inv_latest_caveats(&latest));
  REQUIRE(integer(latest, "truncated", 0) == 1 && has_text(latest, "caveats", "truncated"));
  REQUIRE(count_of(latest, "caveat_messages") == count_of(latest, "caveats"));
  inv_result_free(latest);
  inv_polynomials_free(basis);

  // The two lines coincide at a = 1, so some assumption must vanish there.
  inv_polynomials *lines = read_file("x,y\n0\nparameters: a\nx+y, x+a*y", INV_COMMUTATIVE);
  OK(inv_groebner_basis(lines, NULL, &basis));
  OK(inv_latest_caveats(&latest));
  REQUIRE(has_text(latest, "caveats", "assumed_nonzero") && count_of(latest, "assumed_nonzero") > 0);
  OK(inv_polynomials_assumed_nonzero(basis, &assumed));
  inv_polynomials *point = beside(assumed, "a-1");
  OK(inv_normal_forms(point, assumed, NULL, &values));
  size_t zeros = 0;
  for (size_t i = 0; i < length_of(values); i++) {
    size_t terms, length;
    OK(inv_polynomials_shape(values, i, &terms, &length));
    zeros += terms == 0;
  }
  REQUIRE(zeros > 0);
  inv_polynomials_free(values);
  inv_polynomials_free(point);
  inv_polynomials_free(assumed);
  inv_polynomials_free(basis);
  inv_polynomials_free(lines);
  inv_result_free(latest);
  inv_options_free(options);
  inv_polynomials_free(braid);
}

// Does one task as a worker in another process would, from its bytes alone.
static void work(inv_task *task) {
  inv_bytes *matrices, *request, *reply;
  inv_job *job;
  const void *start;
  size_t length;
  GIVES_TEXT(inv_task_job_name(task, &text), strlen(text) > 0);
  OK(inv_task_job(task, &matrices));
  OK(inv_bytes_view(matrices, &start, &length));
  OK(inv_job_read(start, length, &job));
  OK(inv_task_request(task, &request));
  OK(inv_bytes_view(request, &start, &length));
  OK(inv_job_run(job, start, length, NULL, &reply));
  OK(inv_bytes_view(reply, &start, &length));
  OK(inv_task_answer(task, start, length));
  inv_bytes_free(reply);
  inv_bytes_free(request);
  inv_job_free(job);
  inv_bytes_free(matrices);
}

// The main thread holds this lock for as long as it computes.
static pthread_mutex_t computing = PTHREAD_MUTEX_INITIALIZER;

static void *serve(void *queue) {
  while (pthread_mutex_trylock(&computing) != 0) {
    inv_task *task;
    bool is_wanted;
    OK(inv_queue_take(queue, 0.01, &task));
    if (task == NULL) continue;
    OK(inv_task_is_wanted(task, &is_wanted));
    if (is_wanted) work(task);
    inv_task_free(task);
  }
  pthread_mutex_unlock(&computing);
  return NULL;
}

// With c = 7^60, the S-polynomial is x/c - c y^2. Its long coefficient takes several primes.
static void workers(void) {
  inv_polynomials *system = read_file("x,y\n0\nx^2-7^60*y, x*y-1/7^60", INV_COMMUTATIVE);
  inv_options *options = with("seed", "1");
  inv_queue *queue;
  pthread_t host;
  OK(inv_queue_new(&queue));
  OK(inv_options_delegate(options, queue));
  REQUIRE(pthread_mutex_lock(&computing) == 0 && pthread_create(&host, NULL, serve, queue) == 0);
  GIVES_LIST(inv_groebner_basis(system, options, &list), "y^2-x/7^120, x*y-1/7^60, x^2-7^60*y");
  REQUIRE(pthread_mutex_unlock(&computing) == 0 && pthread_join(host, NULL) == 0);
  inv_options_free(options);
  inv_queue_free(queue);
  inv_polynomials_free(system);
}

// The command line reads the file `input`, and its standard output goes to the file `output`.
static void command_line(const char *input, const char *output) {
  const char *arguments[] = {"groebner", input, "--order", "lex:y,x"};
  char printed[1000] = "";
  int status;
  FILE *file = fopen(input, "w");
  REQUIRE(file != NULL && fputs("x,y\n0\nx^2-y, y^2-1\n", file) >= 0 && fclose(file) == 0);
  REQUIRE(freopen(output, "w", stdout) != NULL);
  OK(inv_command_line(arguments, 4, NULL, &status));
  REQUIRE(status == 0 && (file = fopen(output, "r")) != NULL);
  REQUIRE(fread(printed, 1, sizeof printed - 1, file) > 0 && fclose(file) == 0);
  inv_polynomials *basis = read_file(printed, INV_COMMUTATIVE);
  REQUIRE(is_list(basis, "x^4-1, y-x^2"));
  inv_polynomials_free(basis);
}

int main(int count, char **arguments) {
  if (count != 3) {
    fprintf(stderr, "give the names of two files that the program may overwrite\n");
    return 2;
  }
  two_ideals();
  steps();
  rings_and_files();
  quotients();
  cosets();
  exponential_growth();
  operators();
  caveats();
  workers();
  command_line(arguments[1], arguments[2]);
  return 0;
}
