// Caveats, the seed, and the functions that end in _with. The folder tests/caveats has the
// truncation of every operation.

#include "check.h"

#include <pthread.h>

static inv_result *latest(void) {
  inv_result *caveats;
  OK(inv_latest_caveats(&caveats));
  keep((struct owned){.result = caveats});
  return caveats;
}

static void *has_no_caveats(void *unused) {
  SAME(values(latest(), "caveats"), "");
  return unused;
}

// The ideal has z^3 = z*(x*y+z^2) - y*(x*z), so of the 10 cubic monomials 4 are standard. The
// leading monomials of degree 2 leave z^3 too.
static void a_bare_number_has_its_caveat(void) {
  inv_polynomials *system = file(INV_COMMUTATIVE, NULL, "x,y,z\n0\nx*z, x*y+z^2");
  RECORD(whole, inv_involutive_basis, system, NULL);
  RECORD(cut, inv_involutive_basis, system, with("max-degree", "2"));
  STRING(too_many, inv_record_hilbert_function, cut, 3, NULL);
  SAME(too_many, "5");
  SAME(values(latest(), "caveats"), "truncated");
  SAME(values(latest(), "truncated"), "1");

  pthread_t other;
  CHECK(pthread_create(&other, NULL, has_no_caveats, NULL) == 0 && pthread_join(other, NULL) == 0);

  STRING(right, inv_record_hilbert_function, whole, 3, NULL);
  SAME(right, "4");
  SAME(values(latest(), "caveats"), "");
  SAME(values(latest(), "truncated"), "0");
  REFUSES("null pointer", inv_latest_caveats(NULL));
}

static void warnings(void) {
  inv_polynomials *system = file(INV_COMMUTATIVE, NULL, "x,e\n0\nx^2, e^2");
  RESULT(invariants, inv_invariants, system, with("max-degree", "1"));
  SAME(values(invariants, "caveats"), "unused_option");
  CHECK(strstr(values(invariants, "caveat_messages"), "max-degree"));
  SAME(values(invariants, "regularity"), "2");

  LIST(basis, inv_groebner_basis, system, with("seed", "18446744073709551615"));
  SAME(values(latest(), "caveats"), "");
  SAME(texts(basis), "e^2 x^2");
  REFUSES("natural number", inv_options_set(with("seed", "0"), "seed", "-1"));

  inv_polynomials *product = like(system, "2e-2");
  SAME(values(latest(), "caveats"), "ambiguous_input");
  SAME(texts(product), "2*e-2");
}

// At a = 1 the two lines are one, and the quotient has infinite dimension.
static void assumptions(void) {
  inv_polynomials *system = file(INV_COMMUTATIVE, NULL, "x,y\n0\nparameters: a,b\nx+y, (x+a*y)/b");
  RECORD(basis, inv_involutive_basis, system, NULL);
  STRING(count, inv_record_hilbert_function, basis, 1, NULL);
  SAME(count, "0");
  SAME(values(latest(), "caveats"), "assumed_nonzero");
  SAME(values(latest(), "assumed_nonzero"), "b a-1");
  RESULT(table, inv_betti_table, system, NULL);
  SAME(values(table, "assumed_nonzero"), "b a-1");

  LIST(reduced, inv_groebner_basis, system, NULL);
  LIST(nonzero, inv_polynomials_assumed_nonzero, reduced);
  STRING(written, inv_polynomials_write, nonzero);
  SAME(written, "a,b\n0\nb,\na-1\n");

  LIST(plain, inv_groebner_basis, file(INV_COMMUTATIVE, NULL, "x\n0\n2*x"), NULL);
  SAME(values(latest(), "assumed_nonzero"), "");
  LIST(none, inv_polynomials_assumed_nonzero, plain);
  SAME(texts(none), "");
}

static void functions_that_end_in_with(void) {
  inv_polynomials *system = file(INV_COMMUTATIVE, NULL, "x,y\n0\nx^2-y");
  RECORD(basis, inv_involutive_basis, system, NULL);
  inv_options *ample = with("timeout", "1000");
  LIST(homogeneous, inv_homogenise_with, system, "h", ample);
  SAME(texts(homogeneous), "x^2-y*h");
  LIST(back, inv_dehomogenise_with, homogeneous, "h", ample);
  STRING(written, inv_polynomials_write_with, back, ample);
  SAME(written, "x,y\n0\nx^2-y\n");
  STRING(picture, inv_record_draw_with, basis, ample);
  CHECK(strncmp(picture, "<svg ", 5) == 0);

  inv_options *none = with("timeout", "0");
  inv_polynomials *no_list;
  char *no_text;
  FAILS(INV_TIME_LIMIT, "time limit", inv_homogenise_with(system, "h", none, &no_list));
  FAILS(INV_TIME_LIMIT, "time limit", inv_dehomogenise_with(system, "y", none, &no_list));
  FAILS(INV_TIME_LIMIT, "time limit", inv_polynomials_write_with(system, none, &no_text));
  FAILS(INV_TIME_LIMIT, "time limit", inv_record_draw_with(basis, none, &no_text));
  CHECK(no_list == NULL && no_text == NULL);
}

static void statistics(void) {
  // The leading monomials are coprime, so their pair is ruled out.
  inv_polynomials *system = file(INV_COMMUTATIVE, NULL, "x,y\n7\nx^2-y, y^2-1");
  RECORD(basis, inv_involutive_basis, system, NULL);
  inv_result *latest;
  OK(inv_latest_statistics(&latest));
  keep((struct owned){.result = latest});
  SAME(values(latest, "method"), "F4, monomial completion");
  SAME(values(latest, "pairs"), "0");
  SAME(values(latest, "criteria"), "1");
  SAME(values(latest, "prolongations"), "1");
  REFUSES("null pointer", inv_latest_statistics(NULL));
}

int main(void) {
  statistics();
  a_bare_number_has_its_caveat();
  warnings();
  assumptions();
  functions_that_end_in_with();
  return finish();
}
