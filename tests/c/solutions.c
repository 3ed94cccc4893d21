// Solving, parametrising and factoring, through inv_apply and the nested parts of a result.

#include "check.h"

static inv_polynomials *system_of(const char *text) { return file(INV_COMMUTATIVE, NULL, text); }

static inv_result *item(const inv_result *result, const char *key, size_t position) {
  RESULT(own, inv_result_part, result, key, position);
  return own;
}

static size_t number_of(const inv_result *result, const char *key) {
  VALUE(size_t, n, inv_result_count, result, key);
  return n;
}

// The solutions have x = +-sqrt(2) and y = 2, or x = +-sqrt(-2) and y = -2.
static void decimals(void) {
  inv_polynomials *f = system_of("x,y\n0\nx^4-4, y-x^2");
  inv_argument arguments[] = {{"digits", "10", NULL}, {"real", "true", NULL}};
  RESULT(real, inv_apply, "solve", f, arguments, 2, NULL);
  SAME(values(real, "count"), "4");
  CHECK(number_of(real, "points") == 2);
  inv_result *point = item(real, "points", 1);
  SAME(values(point, "coordinates"), "1.4142135624 2.0000000000");
  SAME(values(point, "radius"), "1e-10");
  size_t n;
  REFUSES("unknown key \"imaginary\"", inv_result_count(point, "imaginary", &n));

  RESULT(all, inv_apply, "solve", f, arguments, 1, NULL);
  CHECK(number_of(all, "points") == 4);
  SAME(values(item(all, "points", 3), "imaginary"), "1.4142135624 0.0000000000");

  RESULT(embedded, inv_apply, "solve", system_of("x\n0\nextension: r^2-2\nx-2*r"), arguments, 1, NULL);
  point = item(embedded, "points", 0);
  SAME(values(item(point, "embedding", 0), "coordinates"), "-1.4142135624");
  SAME(values(point, "coordinates"), "-2.8284271247");

  inv_result *none;
  FAILS(INV_INFINITE, "dimension is 1", inv_apply("solve", like(f, "x*y"), NULL, 0, NULL, &none));
}

static void exact_points_and_inequations(void) {
  inv_polynomials *f = system_of("x,y\n7\nnonzero: x\nx*(x-1)*(x-3)^2, y-x^2");
  RESULT(found, inv_apply, "solve", f, &(inv_argument){"nonzero", NULL, like(f, "x-1")}, 1, NULL);
  CHECK(number_of(found, "points") == 1 && number_of(found, "caveats") == 0);
  inv_result *point = item(found, "points", 0);
  SAME(texts(part(point, "coordinates")), "3 2");
  SAME(values(point, "radius"), "0");
  SAME(values(point, "multiplicity"), "2");

  RESULT(basis, inv_apply, "groebner", f, NULL, 0, NULL);
  SAME(values(basis, "caveats"), "unused_inequations");
  STRING(written, inv_polynomials_write, f);
  LIST(restored, inv_polynomials_with_marks, system_of(written), "nonzero: x");
  STRING(marks, inv_polynomials_marks, restored);
  SAME(marks, "nonzero: x\n");
}

// At a root s of s^2 - 2, the coordinates are 1/s = 2/(2*s) and s = 4/(2*s).
static void parametrisation(void) {
  inv_polynomials *f = system_of("x,y\n0\nx*y-1, y^2-2");
  RESULT(found, inv_apply, "parametrise", f, &(inv_argument){"variable", "s", NULL}, 1, NULL);
  SAME(texts(part(found, "form")), "y");
  SAME(texts(part(found, "minimal_polynomial")), "s^2-2");
  SAME(texts(part(found, "denominator")), "2*s");
  SAME(texts(part(found, "numerators")), "2 4");
}

static void factors(void) {
  RESULT(found, inv_apply, "factor", system_of("x\n3\n2*(x^2+1)*(x+1)^3, 1"), NULL, 0, NULL);
  SAME(texts(part(found, "units")), "2 1");
  inv_result *first = item(found, "factors", 0);
  CHECK(number_of(first, "items") == 2 && number_of(item(found, "factors", 1), "items") == 0);
  inv_result *power = item(first, "items", 0);
  SAME(texts(part(power, "items")), "x+1");
  VALUE(int64_t, multiplicity, inv_result_integer, power, "items", 1);
  CHECK(multiplicity == 3);
}

int main(void) {
  decimals();
  exact_points_and_inequations();
  parametrisation();
  factors();
  return finish();
}
