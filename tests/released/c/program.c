// A program written against the header beside it, that of commit 303c46e. It calls every function
// there, and must run unchanged with every later library. Do not edit it.

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "involutive.h"

#define REQUIRE(claim) require(claim, #claim, __LINE__)
#define OK(call) REQUIRE((call) == INV_OK)
// `call` gives a string through the variable `text`.
#define GIVES_TEXT(call, expected) \
  do {                             \
    char *text;                    \
    OK(call);                      \
    REQUIRE(!strcmp(text, expected)); \
    inv_string_free(text);         \
  } while (0)
// `call` gives polynomials through the variable `list`.
#define GIVES_LIST(call, expected)  \
  do {                              \
    inv_polynomials *list;          \
    OK(call);                       \
    REQUIRE(is_list(list, expected)); \
    inv_polynomials_free(list);     \
  } while (0)

static void require(bool holds, const char *claim, int line) {
  if (holds) return;
  fprintf(stderr, "line %d: %s is false (%s)\n", line, claim, inv_error_message());
  exit(1);
}

static bool is_list(const inv_polynomials *list, const char *expected) {
  char found[1000] = "";
  size_t count;
  OK(inv_polynomials_count(list, &count));
  for (size_t i = 0; i < count; i++) {
    char *text;
    OK(inv_polynomials_text(list, i, &text));
    REQUIRE(strlen(found) + strlen(text) + 3 < sizeof found);
    if (i > 0) strcat(found, ", ");
    strcat(found, text);
    inv_string_free(text);
  }
  if (!strcmp(found, expected)) return true;
  fprintf(stderr, "found %s\n", found);
  return false;
}

static inv_polynomials *read_file(const char *file, int algebra, const char *order) {
  inv_polynomials *list;
  OK(inv_polynomials_read(file, strlen(file), algebra, order, NULL, &list));
  return list;
}

static inv_polynomials *beside(const inv_polynomials *system, const char *text) {
  inv_ring *ring;
  inv_polynomials *list;
  OK(inv_polynomials_ring(system, &ring));
  OK(inv_polynomials_parse(ring, text, &list));
  inv_ring_free(ring);
  return list;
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

static void rings(void) {
  const char *names[] = {"x", "y"};
  inv_ring *ring, *lex, *module;
  size_t count;
  int algebra;
  OK(inv_ring_new(INV_WEYL, names, 2, 32003, NULL, &ring));
  OK(inv_ring_ordered_by(ring, "lex", &lex));
  OK(inv_ring_module(lex, 3, &module));
  OK(inv_ring_algebra(module, &algebra));
  REQUIRE(algebra == INV_WEYL);
  OK(inv_ring_rank(module, &count));
  REQUIRE(count == 3);
  OK(inv_ring_variable_count(module, &count));
  REQUIRE(count == 2);
  GIVES_TEXT(inv_ring_variable(module, 1, &text), "y");
  GIVES_TEXT(inv_ring_characteristic(module, &text), "32003");
  GIVES_LIST(inv_polynomials_parse(module, "[y*x, 0, 32004]", &list), "[x*y+1,0,1]");
  inv_ring_free(ring);
  inv_ring_free(lex);
  inv_ring_free(module);

  inv_polynomials *operators = read_file("t,dt\n0\ndt*t^2", INV_DIFFERENTIAL, NULL);
  REQUIRE(is_list(operators, "t^2*dt+2*t"));
  OK(inv_polynomials_ring(operators, &ring));
  OK(inv_ring_parameter_count(ring, &count));
  REQUIRE(count == 1);
  GIVES_TEXT(inv_ring_parameter(ring, 0, &text), "t");
  inv_ring_free(ring);
  inv_polynomials_free(operators);

  inv_polynomials *plane = read_file("x,y\n0\nrules: y*x=3*x*y\n(x+y)^2", INV_SOLVABLE, NULL);
  REQUIRE(is_list(plane, "x^2+4*x*y+y^2"));
  inv_polynomials_free(plane);
}

static void terms(void) {
  const char *names[] = {"x", "y"};
  const int64_t numerators[] = {3, -1};
  const int64_t denominators[] = {4, 1};
  const uint32_t exponents[] = {1, 0, 0, 2};
  const char *decimals[] = {"100000000000000000000", "1/2"};
  inv_ring *ring, *lex;
  inv_polynomials *built;
  OK(inv_ring_new(INV_COMMUTATIVE, names, 2, 0, "grevlex", &ring));
  OK(inv_polynomials_new(ring, &built));
  OK(inv_polynomials_push_terms(built, 2, numerators, denominators, exponents, 4, NULL));
  OK(inv_polynomials_push_decimal_terms(built, 2, decimals, exponents, 4, NULL));
  OK(inv_polynomials_push_text(built, "1"));
  GIVES_TEXT(inv_polynomials_write(built, &text),
             "x,y\n0\n-y^2+3/4*x,\n1/2*y^2+100000000000000000000*x,\n1\n");
  OK(inv_ring_ordered_by(ring, "lex", &lex));
  GIVES_LIST(inv_polynomials_reordered(built, lex, &list),
             "3/4*x-y^2, 100000000000000000000*x+1/2*y^2, 1");

  size_t count, length;
  int64_t above[2], below[2];
  uint32_t monomials[4];
  char *texts[2];
  OK(inv_polynomials_shape(built, 0, &count, &length));
  REQUIRE(count == 2 && length == 4);
  OK(inv_polynomials_terms(built, 0, 2, above, below, monomials, 4, NULL));
  REQUIRE(above[1] == 3 && below[1] == 4 && monomials[1] == 2 && monomials[2] == 1);
  REQUIRE(inv_polynomials_terms(built, 1, 2, above, below, monomials, 4, NULL) == INV_OVERFLOW);
  OK(inv_polynomials_decimal_terms(built, 1, 2, texts, monomials, 4, NULL));
  REQUIRE(!strcmp(texts[0], decimals[1]) && !strcmp(texts[1], decimals[0]));
  inv_string_free(texts[0]);
  inv_string_free(texts[1]);
  inv_polynomials_free(built);
  inv_ring_free(ring);
  inv_ring_free(lex);
}

// x^2 = y and y^2 = 1 have the four solutions x^4 = 1.
static void records(void) {
  const char *janet = "y^2-1, x^2-y, x*y^2-x";
  inv_polynomials *system = read_file("x,y\n0\nx^2-y, y^2-1", INV_COMMUTATIVE, NULL);
  inv_polynomials *query = beside(system, "x^3");
  inv_record *record;
  inv_result *result;
  bool truth, table[6];
  uint32_t powers[6];
  char *picture;

  OK(inv_involutive_basis(system, NULL, &record));
  GIVES_LIST(inv_record_polynomials(record, &list), janet);
  GIVES_TEXT(inv_record_division(record, &text), "GerdtJanet");
  OK(inv_record_multiplicative(record, INV_LEFT, table, 6));
  REQUIRE(!table[0] && table[1] && table[2] && table[3] && !table[4] && table[5]);
  OK(inv_record_powers(record, powers, 6));
  REQUIRE(powers[0] == 1 && powers[1] == 0);
  OK(inv_record_is_locally_involutive(record, NULL, &truth));
  REQUIRE(truth);
  OK(inv_record_is_only_locally_involutive(record, &truth));
  REQUIRE(!truth);
  GIVES_LIST(inv_record_normal_forms(record, query, NULL, &list), "x*y");
  GIVES_LIST(inv_record_standard_monomials(record, NULL, &list), "1, y, x, x*y");
  GIVES_TEXT(inv_record_quotient_dimension(record, NULL, &text), "4");
  GIVES_TEXT(inv_record_hilbert_function(record, 1, NULL, &text), "2");
  OK(inv_record_draw(record, &picture));
  REQUIRE(!strncmp(picture, "<svg", 4));
  inv_string_free(picture);

  OK(inv_record_reduce(record, query, NULL, &result));
  GIVES_LIST(inv_result_polynomials(result, "remainder", 0, &list), "x*y");
  GIVES_LIST(inv_result_polynomials(result, "left", 0, &list), "x");
  GIVES_LIST(inv_result_polynomials(result, "right", 0, &list), "1");
  REQUIRE(count_of(result, "reducers") == 1 && integer(result, "reducers", 0) == 1);
  inv_result_free(result);

  OK(inv_record_hilbert_series(record, NULL, &result));
  REQUIRE(integer(result, "dimension", 0) == 0 && integer(result, "regularity", 0) == 3);
  REQUIRE(integer(result, "numerator", 2) == -2 && integer(result, "reduced_numerator", 1) == 2);
  GIVES_TEXT(inv_result_text(result, "degree", 0, &text), "4");
  inv_result_free(result);

  OK(inv_record_standard_cones(record, NULL, &result));
  REQUIRE(count_of(result, "apexes") == 1 && count_of(result, "multiplicative") == 4 * 2);
  inv_result_free(result);

  inv_polynomials *basis, *syzygies;
  OK(inv_record_polynomials(record, &basis));
  OK(inv_record_syzygies(record, NULL, &syzygies));
  GIVES_LIST(inv_combine(basis, syzygies, NULL, &list), "0, 0");
  inv_polynomials_free(basis);
  inv_polynomials_free(syzygies);
  inv_record_free(record);

  OK(inv_involutive_walk(system, "lex", NULL, &record));
  GIVES_LIST(inv_record_polynomials(record, &list), janet);
  inv_record_free(record);
  OK(inv_autoreduce(system, NULL, &record));
  GIVES_LIST(inv_record_polynomials(record, &list), "y^2-1, x^2-y");
  inv_record_free(record);
  OK(inv_division_record(system, NULL, &record));
  OK(inv_record_is_locally_involutive(record, NULL, &truth));
  REQUIRE(!truth);
  inv_record_free(record);
  inv_polynomials_free(query);
  inv_polynomials_free(system);
}

static void operations(void) {
  const char *gone[] = {"y"};
  inv_polynomials *system = read_file("x,y\n0\nx^2-y, y^2-1", INV_COMMUTATIVE, NULL);
  inv_polynomials *member = beside(system, "x^4-1");
  inv_polynomials *logs, *homogeneous;
  inv_result *result;
  inv_record *record;
  inv_ring *ring;
  size_t rank, order[2];

  GIVES_LIST(inv_groebner_basis(system, NULL, &list), "y^2-1, x^2-y");
  GIVES_LIST(inv_groebner_walk(system, "lex:y,x", NULL, &list), "y^2-1, x^2-y");
  GIVES_LIST(inv_eliminate(system, gone, 1, NULL, &list), "x^4-1");
  GIVES_LIST(inv_normal_forms(system, member, NULL, &list), "0");
  OK(inv_suggested_variable_order(system, order, 2));
  REQUIRE(order[0] == 0 && order[1] == 1);

  OK(inv_log_ring(system, &ring));
  OK(inv_ring_rank(ring, &rank));
  REQUIRE(rank == 2);
  inv_ring_free(ring);
  OK(inv_logs(system, member, NULL, &logs));
  GIVES_LIST(inv_combine(system, logs, NULL, &list), "x^4-1");
  inv_polynomials_free(logs);
  OK(inv_membership(system, member, NULL, &result));
  GIVES_LIST(inv_result_polynomials(result, "remainders", 0, &list), "0");
  OK(inv_result_polynomials(result, "logs", 0, &logs));
  GIVES_LIST(inv_combine(system, logs, NULL, &list), "x^4-1");
  inv_polynomials_free(logs);
  inv_result_free(result);
  OK(inv_syzygies(system, NULL, &logs));
  GIVES_LIST(inv_combine(system, logs, NULL, &list), "0");
  inv_polynomials_free(logs);

  OK(inv_homogenise(system, "h", &homogeneous));
  REQUIRE(is_list(homogeneous, "x^2-y*h, y^2-h^2"));
  GIVES_LIST(inv_dehomogenise(homogeneous, "h", &list), "x^2-y, y^2-1");
  OK(inv_dehomogenised_basis(homogeneous, "h", NULL, &result));
  REQUIRE(integer(result, "completed", 0) == 1);
  OK(inv_result_record(result, "basis", 0, &record));
  GIVES_TEXT(inv_record_quotient_dimension(record, NULL, &text), "4");
  inv_record_free(record);
  inv_result_free(result);
  inv_polynomials_free(homogeneous);
  inv_polynomials_free(member);
  inv_polynomials_free(system);
}

// The twisted cubic is Cohen-Macaulay, with the Betti numbers 1, 3, 2.
static void resolutions(void) {
  inv_polynomials *cubic = read_file("a,b,c,d\n0\na*c-b^2, a*d-b*c, b*d-c^2", INV_COMMUTATIVE, NULL);
  inv_polynomials *first, *second;
  inv_result *result;

  OK(inv_resolution(cubic, NULL, &result));
  REQUIRE(count_of(result, "maps") == 2);
  OK(inv_result_polynomials(result, "maps", 0, &first));
  OK(inv_result_polynomials(result, "maps", 1, &second));
  GIVES_LIST(inv_combine(first, second, NULL, &list), "0, 0");
  inv_polynomials_free(first);
  inv_polynomials_free(second);
  inv_result_free(result);

  OK(inv_betti_table(cubic, NULL, &result));
  REQUIRE(integer(result, "betti", 1) == 3 && integer(result, "betti", 2) == 2);
  REQUIRE(count_of(result, "graded_betti") == 3 * 3 && count_of(result, "text") == 1);
  inv_result_free(result);

  OK(inv_invariants(cubic, NULL, &result));
  REQUIRE(integer(result, "dimension", 0) == 2 && integer(result, "depth", 0) == 2);
  REQUIRE(integer(result, "projective_dimension", 0) == 2 && integer(result, "regularity", 0) == 1);
  REQUIRE(integer(result, "cohen_macaulay", 0) == 1);
  REQUIRE(count_of(result, "coordinates") == 1 && count_of(result, "basis") == 1);
  inv_result_free(result);
  inv_polynomials_free(cubic);
}

static void note_size(const inv_progress *progress, void *greatest) {
  if (progress->size > *(uint64_t *)greatest) *(uint64_t *)greatest = progress->size;
}

static inv_status ends_with(const inv_polynomials *system, const char *name, const char *value) {
  inv_options *options;
  inv_polynomials *basis;
  OK(inv_options_new(&options));
  OK(inv_options_set(options, name, value));
  inv_status status = inv_groebner_basis(system, options, &basis);
  inv_polynomials_free(basis);
  inv_options_free(options);
  return status;
}

// The braid relation has an infinite Groebner basis.
static void options_and_errors(void) {
  const char *settings[][2] = {
      {"division", "left"}, {"strategy", "matrix"}, {"divisors", "thin"}, {"head-only", "false"},
      {"certify", "true"},  {"threads", "1"},       {"kernel", "portable"}, {"max-degree", "5"},
      {"max-size", "100"},  {"max-memory", "1G"},   {"timeout", "600"}};
  inv_polynomials *braid = read_file("a,b\n7\na*b*a-b*a*b", INV_FREE, NULL);
  inv_polynomials *basis;
  inv_options *options;
  uint64_t greatest = 0;
  bool is_truncated;

  OK(inv_options_new(&options));
  for (size_t i = 0; i < sizeof settings / sizeof *settings; i++) {
    OK(inv_options_set(options, settings[i][0], settings[i][1]));
  }
  OK(inv_options_on_progress(options, note_size, &greatest));
  OK(inv_options_cancel(options));
  REQUIRE(inv_groebner_basis(braid, options, &basis) == INV_CANCELLED && basis == NULL);
  OK(inv_options_uncancel(options));
  OK(inv_groebner_basis(braid, options, &basis));
  OK(inv_polynomials_is_truncated(basis, &is_truncated));
  REQUIRE(is_truncated && greatest > 0);
  inv_polynomials_free(basis);

  REQUIRE(ends_with(braid, "max-size", "3") == INV_SIZE_LIMIT);
  REQUIRE(ends_with(braid, "timeout", "0.01") == INV_TIME_LIMIT);
  REQUIRE(inv_options_set(options, "colour", "red") == INV_BAD_INPUT);
  REQUIRE(strstr(inv_error_message(), "colour") != NULL);
  REQUIRE(inv_polynomials_push_text(braid, "a+") == INV_BAD_SYNTAX);
  inv_polynomials_free(braid);
  inv_options_free(options);

  inv_polynomials *axes = read_file("x,y\n0\nx*y", INV_COMMUTATIVE, NULL);
  inv_record *record;
  OK(inv_options_new(&options));
  OK(inv_options_set(options, "division", "Pommaret"));
  REQUIRE(inv_involutive_basis(axes, options, &record) == INV_INFINITE);
  inv_polynomials_free(axes);
  inv_options_free(options);
}

int main(void) {
  REQUIRE(strchr(inv_version(), '.') != NULL);
  rings();
  terms();
  records();
  operations();
  resolutions();
  options_and_errors();
  return 0;
}
