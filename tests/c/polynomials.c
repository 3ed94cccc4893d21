// Rings, and polynomials in and out. The expected values follow from the definitions.

#include "check.h"

static const char *const XY[] = {"x", "y"};

static void rings(void) {
  CHECK(strspn(inv_version(), "0123456789.") >= 5);
  SAME(inv_error_message(), "");
  RING(ring, inv_ring_new, INV_WEYL, XY, 2, UINT64_MAX - 58, NULL);
  VALUE(int, algebra, inv_ring_algebra, ring);
  VALUE(size_t, variables, inv_ring_variable_count, ring);
  VALUE(size_t, rank, inv_ring_rank, ring);
  CHECK(algebra == INV_WEYL && variables == 2 && rank == 0);
  STRING(prime, inv_ring_characteristic, ring);
  SAME(prime, "18446744073709551557");
  STRING(second, inv_ring_variable, ring, 1);
  SAME(second, "y");
  LIST(product, inv_polynomials_parse, ring, "y*x");
  SAME(texts(product), "x*y+1");
}

static void rings_from_files(void) {
  inv_polynomials *plane = file(INV_COMMUTATIVE, NULL, "x,y\n0\nparameters: q\nrules: y*x = q*x*y");
  RING(ring, inv_polynomials_ring, plane);
  VALUE(int, algebra, inv_ring_algebra, ring);
  VALUE(size_t, parameters, inv_ring_parameter_count, ring);
  CHECK(algebra == INV_SOLVABLE && parameters == 1);
  STRING(name, inv_ring_parameter, ring, 0);
  SAME(name, "q");
  SAME(texts(like(plane, "y^2*x")), "q^2*x*y^2");
  SAME(texts(file(INV_COMMUTATIVE, NULL, "x\n0\nextension: i^2+1\n(x+i)*(x-i)")), "x^2+1");
}

static void as_text(void) {
  RING(ring, inv_ring_new, INV_COMMUTATIVE, XY, 2, 0, "lex");
  LIST(list, inv_polynomials_new, ring);
  OK(inv_polynomials_push_text(list, "y^2 + x, 6/8*y"));
  STRING(written, inv_polynomials_write, list);
  SAME(written, "x,y\n0\nx+y^2,\n3/4*y\n");
  RING(graded, inv_ring_ordered_by, ring, "grlex");
  LIST(reordered, inv_polynomials_reordered, list, graded);
  SAME(texts(reordered), "y^2+x 3/4*y");
}

static void as_exponents(void) {
  inv_polynomials *list = file(INV_COMMUTATIVE, NULL, "x,y\n0\n");
  OK(inv_polynomials_push_terms(list, 3, (int64_t[]){INT64_MIN, 1, 2}, (int64_t[]){1, -4, -4},
                                (uint32_t[]){0, 0, 1, 2, 1, 2}, 6, NULL));
  OK(inv_polynomials_push_terms(list, 0, NULL, NULL, NULL, 0, NULL));
  SAME(texts(list), "-3/4*x*y^2-9223372036854775808 0");
  size_t terms, length;
  OK(inv_polynomials_shape(list, 0, &terms, &length));
  CHECK(terms == 2 && length == 4);
  int64_t above[2], below[2];
  uint32_t monomials[4];
  OK(inv_polynomials_terms(list, 0, 2, above, below, monomials, 4, NULL));
  HOLDS(above, int64_t, -3, INT64_MIN);
  HOLDS(below, int64_t, 4, 1);
  HOLDS(monomials, uint32_t, 1, 2, 0, 0);
  OK(inv_polynomials_terms(list, 1, 0, NULL, NULL, NULL, 0, NULL));
}

static void as_words(void) {
  inv_polynomials *list = file(INV_FREE, NULL, "x,y\n7\n");
  OK(inv_polynomials_push_terms(list, 2, (int64_t[]){-1, 8}, NULL, (uint32_t[]){0, 3, 1, 1, 0}, 5,
                                NULL));
  SAME(texts(list), "y^2*x+6");
  size_t terms, length;
  OK(inv_polynomials_shape(list, 0, &terms, &length));
  int64_t above[2], below[2];
  uint32_t monomials[5];
  OK(inv_polynomials_terms(list, 0, terms, above, below, monomials, length, NULL));
  HOLDS(above, int64_t, 1, 6);
  HOLDS(monomials, uint32_t, 3, 1, 1, 0, 0);
}

static void as_vectors_with_long_coefficients(void) {
  RING(ring, inv_ring_new, INV_COMMUTATIVE, XY, 2, 0, NULL);
  RING(module, inv_ring_module, ring, 3);
  VALUE(size_t, rank, inv_ring_rank, module);
  CHECK(rank == 3);
  LIST(list, inv_polynomials_new, module);
  OK(inv_polynomials_push_decimal_terms(list, 2, (const char *[]){"5", "-200000000000000000000/6"},
                                        (uint32_t[]){0, 1, 2, 0}, 4, (uint32_t[]){0, 2}));
  SAME(texts(list), "[5*y,0,-100000000000000000000/3*x^2]");
  int64_t above[2], below[2];
  uint32_t monomials[4], components[2];
  FAILS(INV_OVERFLOW, "67 bits", inv_polynomials_terms(list, 0, 2, above, below, monomials, 4, NULL));
  char *coefficients[2];
  OK(inv_polynomials_decimal_terms(list, 0, 2, coefficients, monomials, 4, components));
  SAME(coefficients[0], "-100000000000000000000/3");
  SAME(coefficients[1], "5");
  HOLDS(monomials, uint32_t, 2, 0, 0, 1);
  HOLDS(components, uint32_t, 2, 0);
  inv_string_free(coefficients[0]);
  inv_string_free(coefficients[1]);
}

int main(void) {
  rings();
  rings_from_files();
  as_text();
  as_exponents();
  as_words();
  as_vectors_with_long_coefficients();
  return finish();
}
