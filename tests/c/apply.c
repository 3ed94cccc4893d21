// Applying operations by name, the list of the operations, and the option verbose.

#include "check.h"

#include <unistd.h>

#define ARGUMENTS(...) \
  (inv_argument[]){__VA_ARGS__}, sizeof((inv_argument[]){__VA_ARGS__}) / sizeof(inv_argument)

static inv_polynomials *curve;

// The roots of x^2 - y and y^2 - 1 are the four points with x^4 = 1 and y = x^2.
static void each_kind_of_argument(void) {
  RESULT(basis, inv_apply, "groebner", curve, NULL, 0, NULL);
  SAME(texts(part(basis, "polys")), "y^2-1 x^2-y");
  RESULT(walked, inv_apply, "groebner", curve, ARGUMENTS({"from", "lex", NULL}), NULL);
  SAME(texts(part(walked, "polys")), "y^2-1 x^2-y");
  RESULT(on, inv_apply, "standard", curve, ARGUMENTS({"count", "true", NULL}, {"cones", "false", NULL}), NULL);
  SAME(values(on, "count"), "4");
  RESULT(value, inv_apply, "hilbert-function", curve, ARGUMENTS({"degree", "1", NULL}), NULL);
  SAME(values(value, "value"), "2");
  RESULT(forms, inv_apply, "reduce", curve, ARGUMENTS({"others", NULL, like(curve, "x^4, x^3")}), NULL);
  SAME(texts(part(forms, "polys")), "1 x*y");
  RESULT(includes, inv_apply, "includes", curve, ARGUMENTS({"others", NULL, like(curve, "x^4-1")}), NULL);
  SAME(values(includes, "includes"), "1");

  inv_polynomials *chain = file(INV_COMMUTATIVE, NULL, "w,x,y,z\n0\nw-x, x-y^2, w-z");
  RESULT(rest, inv_apply, "eliminate", chain, ARGUMENTS({"variables", "w", NULL}, {"variables", "x", NULL}), NULL);
  SAME(texts(part(rest, "polys")), "y^2-z");
  RESULT(unused, inv_apply, "leading-terms", chain, NULL, 0, with("max-degree", "1"));
  SAME(values(unused, "caveats"), "unused_option");
}

static void nested_results(void) {
  // This is example 2.1.3 of Evans's thesis.
  inv_polynomials *f = file(INV_COMMUTATIVE, "grlex", "x,y,z\n0\nx*y - z, y*z + 2*x + z");
  VALUE(inv_result *, trace, inv_apply, "trace", f, NULL, 0, with("strategy", "buchberger"));
  RESULT(step, inv_result_part, trace, "trace", 0);
  inv_result *none;
  REFUSES("no value at position 9", inv_result_part(trace, "trace", 9, &none));
  REFUSES("holds no result", inv_result_part(trace, "truncated", 0, &none));
  // A part outlives the result that it came from.
  inv_result_free(trace);
  SAME(values(step, "kind"), "added");
  SAME(values(step, "pair"), "0 1");

  // x^2*y is y*(x^2-y) + (y^2-1) + 1.
  RESULT(reduced, inv_apply, "reduce", curve,
         ARGUMENTS({"steps", "true", NULL}, {"input", "true", NULL}, {"others", NULL, like(curve, "x^2*y")}), NULL);
  RESULT(steps, inv_result_part, reduced, "steps", 0);
  SAME(values(steps, "reducers"), "0 1");
  SAME(texts(part(steps, "left")), "y 1");
}

static void the_list(void) {
  inv_result *all;
  OK(inv_operations(&all));
  keep((struct owned){.result = all});
  VALUE(size_t, n, inv_result_count, all, "operations");
  size_t found = 0;
  for (size_t i = 0; i < n; i++) {
    RESULT(operation, inv_result_part, all, "operations", i);
    if (strcmp(values(operation, "name"), "eliminate") != 0) continue;
    found++;
    SAME(values(operation, "keys"), "polys");
    RESULT(argument, inv_result_part, operation, "arguments", 0);
    SAME(values(argument, "name"), "variables");
    SAME(values(argument, "kind"), "texts");
    SAME(values(argument, "required"), "1");
  }
  CHECK(found == 1);
}

static void misuse(void) {
  inv_result *out;
#define BAD(cause, operation, ...) REFUSES(cause, inv_apply(operation, curve, ARGUMENTS(__VA_ARGS__), NULL, &out))
  REFUSES("argument operation is a null pointer", inv_apply(NULL, curve, NULL, 0, NULL, &out));
  REFUSES("argument system is a null pointer", inv_apply("basis", NULL, NULL, 0, NULL, &out));
  REFUSES("argument arguments is a null pointer", inv_apply("basis", curve, NULL, 1, NULL, &out));
  REFUSES("argument out is a null pointer", inv_apply("basis", curve, NULL, 0, NULL, NULL));
  REFUSES("argument out is a null pointer", inv_operations(NULL));
  REFUSES("argument result is a null pointer", inv_result_part(NULL, "trace", 0, &out));
  REFUSES("unknown operation \"bases\"; choose from", inv_apply("bases", curve, NULL, 0, NULL, &out));
  REFUSES("walk needs the argument from", inv_apply("walk", curve, NULL, 0, NULL, &out));
  BAD("arguments[0].name is a null pointer", "walk", {NULL, "lex", NULL});
  BAD("unknown argument \"to\"; walk takes from", "walk", {"to", "lex", NULL});
  BAD("basis takes none", "basis", {"from", "lex", NULL});
  BAD("from is given twice", "walk", {"from", "lex", NULL}, {"from", "lex", NULL});
  BAD("from takes a text", "walk", {"from", NULL, curve});
  BAD("from takes a text", "walk", {"from", NULL, NULL});
  BAD("from is not UTF-8", "walk", {"from", "\xff", NULL});
  BAD("others takes polynomials", "reduce", {"others", "x", NULL});
  BAD("others takes polynomials", "reduce", {"others", "x", curve});
  BAD("takes true or false, not \"1\"", "standard", {"count", "1", NULL});
  BAD("takes a natural number, not \"-1\"", "hilbert-function", {"degree", "-1", NULL});
  BAD("exclude each other", "standard", {"count", "true", NULL}, {"cones", "true", NULL});
  BAD("steps needs the argument input", "reduce", {"steps", "true", NULL}, {"others", NULL, curve});
  BAD("different rings", "reduce", {"others", NULL, file(INV_COMMUTATIVE, NULL, "z\n0\nz")});
  CHECK(out == NULL);
}

// What a Groebner basis with this value of verbose writes to standard error, until the next call.
static const char *commentary(const char *verbose) {
  static char written[4096];
  inv_polynomials *f = file(INV_COMMUTATIVE, NULL, "x,y\n7\nx^2-y, x*y-1");
  FILE *sink = tmpfile();
  int own = dup(STDERR_FILENO);
  CHECK(sink && own >= 0 && dup2(fileno(sink), STDERR_FILENO) >= 0);
  LIST(basis, inv_groebner_basis, f, with("verbose", verbose));
  CHECK(dup2(own, STDERR_FILENO) >= 0 && close(own) == 0);
  // The S-polynomial y*(x^2-y) - x*(x*y-1) has its leading terms in degree 3.
  SAME(texts(basis), "y^2+6*x x*y+6 x^2+6*y");
  rewind(sink);
  written[fread(written, 1, sizeof written - 1, sink)] = 0;
  CHECK(fclose(sink) == 0);
  return written;
}

int main(void) {
  curve = file(INV_COMMUTATIVE, NULL, "x,y\n0\nx^2-y, y^2-1");
  each_kind_of_argument();
  nested_results();
  the_list();
  misuse();
  SAME(commentary("false"), "");
  CHECK(strstr(commentary("true"), " s: F4: degree 3, 1 new element, matrix "));
  return finish();
}
