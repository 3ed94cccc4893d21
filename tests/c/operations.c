// Each operation, on an example from Gerdt, Evans, or Hausdorf and Seiler, or on a classical one.

#include "check.h"

static void gerdt_3_11_and_4_4(void) {
  inv_polynomials *u = file(INV_COMMUTATIVE, "lex", "x,y,z\n0\nx^2*y, x*z, y^2, y*z, z^3");
  RECORD(record, inv_division_record, u, NULL);
  STRING(division, inv_record_division, record);
  SAME(division, "GerdtJanet");
  bool table[15];
  OK(inv_record_multiplicative(record, INV_LEFT, table, 15));
  HOLDS(table, bool, 1, 1, 1, 0, 1, 1, 0, 1, 1, 0, 0, 1, 0, 0, 1);
  RECORD(janet, inv_involutive_basis, u, with("division", "gerdt-janet"));
  SAME(texts(members(janet)), "z^3 y*z y^2 x*z x*y*z x*y^2 x^2*z x^2*y");
  RECORD(second, inv_involutive_basis, u, with("division", "DivisionII"));
  SAME(texts(members(second)), "z^3 y*z y^2 x*z x*y*z x*y^2 x^2*y x^2*y^2");
  VALUE(bool, before, inv_record_is_locally_involutive, record, NULL);
  VALUE(bool, after, inv_record_is_locally_involutive, janet, NULL);
  VALUE(bool, unproved, inv_record_is_only_locally_involutive, janet);
  CHECK(!before && after && !unproved);
  inv_record *none;
  FAILS(INV_INFINITE, "infinite", inv_involutive_basis(u, with("division", "gerdt-pommaret"), &none));
  STRING(svg, inv_record_draw, janet);
  CHECK(strstr(svg, "<svg") && strstr(svg, "</svg>"));
}

static void powers_and_autoreduction(void) {
  // Under JanetLike, x^3 takes x^2*y to the next greater exponent of x.
  RECORD(record, inv_division_record, file(INV_COMMUTATIVE, NULL, "x,y\n0\nx^5, x^2*y"),
         with("division", "janet-like"));
  uint32_t powers[4];
  OK(inv_record_powers(record, powers, 4));
  HOLDS(powers, uint32_t, 0, 0, 3, 0);
  // Under Pommaret's division x^2 is in the cone of x, and x*y is not.
  RECORD(reduced, inv_autoreduce, file(INV_COMMUTATIVE, NULL, "x,y\n0\nx, x*y, x^2, 0"),
         with("division", "Pommaret"));
  SAME(texts(members(reduced)), "x x*y");
}

static void evans_5_7_1(void) {
  inv_polynomials *f = file(INV_FREE, NULL, "x; y;\nx^2*y^2 - 2*x*y^2 + x^2;\nx^2*y - 2*x*y;");
  inv_options *options = with("division", "strong-left-overlap");
  OK(inv_options_set(options, "divisors", "thick"));
  RECORD(record, inv_division_record, f, options);
  bool table[4];
  OK(inv_record_multiplicative(record, INV_LEFT, table, 4));
  HOLDS(table, bool, 1, 1, 1, 1);
  OK(inv_record_multiplicative(record, INV_RIGHT, table, 4));
  HOLDS(table, bool, 0, 1, 1, 0);
  RECORD(basis, inv_involutive_basis, f, options);
  VALUE(bool, unproved, inv_record_is_only_locally_involutive, basis);
  CHECK(count(members(basis)) == 5 && unproved);
  LIST(groebner, inv_groebner_basis, f, with("certify", "true"));
  SAME(texts(groebner), "x*y x^2");
}

static void evans_6_1_8(void) {
  inv_polynomials *f = file(INV_COMMUTATIVE, "lex", "x,y,z\n0\nx*y - z, y*z + 2*x + z");
  const char *lex = "y^2*z+y*z+2*z x+1/2*y*z+1/2*z";
  LIST(walked, inv_groebner_walk, f, "grlex", NULL);
  SAME(texts(walked), lex);
  RECORD(involutive, inv_involutive_walk, f, "grlex", NULL);
  SAME(texts(members(involutive)), lex);
  LIST(eliminated, inv_eliminate, f, (const char *[]){"x"}, 1, NULL);
  SAME(texts(eliminated), "y^2*z+y*z+2*z");
  LIST(forms, inv_normal_forms, f, like(f, "2*x, x*y - z"), NULL);
  SAME(texts(forms), "-y*z-z 0");

  // The ideal has two components: the y-axis, and the curve on which y^2 + y + 2 vanishes.
  const char *curve = "y^2+y+2 x+1/2*y*z+1/2*z";
  LIST(saturated, inv_saturate, f, like(f, "z"), NULL);
  SAME(texts(saturated), curve);
  LIST(axis, inv_colon, f, saturated, NULL);
  SAME(texts(axis), "z x");
  LIST(both, inv_intersect, axis, saturated, NULL);
  SAME(texts(both), lex);

  RESULT(found, inv_membership, f, like(f, "y^2*z + y*z + 2*z, y"), NULL);
  SAME(texts(part(found, "remainders")), "0 y");
  LIST(sums, inv_combine, f, part(found, "logs"), NULL);
  SAME(texts(sums), "y^2*z+y*z+2*z 0");
  LIST(logs, inv_logs, f, walked, NULL);
  LIST(again, inv_combine, f, logs, NULL);
  SAME(texts(again), lex);
  RING(log_ring, inv_log_ring, f);
  LIST(log, inv_polynomials_parse, log_ring, "[-2, y]");
  LIST(sum, inv_combine, f, log, NULL);
  SAME(texts(sum), "y^2*z+y*z+2*z");
}

static void evans_4_5_10_and_4_5_11(void) {
  inv_polynomials *f = file(INV_COMMUTATIVE, NULL, "a,b\n0\n2*a*b + a^2 + 5, b^2 + a + 8");
  LIST(homogeneous, inv_homogenise, f, "y");
  SAME(texts(homogeneous), "a^2+2*a*b+5*y^2 b^2+a*y+8*y^2");
  LIST(back, inv_dehomogenise, homogeneous, "y");
  SAME(texts(back), "a^2+2*a*b+5 b^2+a+8");
  const char *bases[] = {
      "y,a,b\n0\nb^2+y*a+8y^2, 2a*b+a^2+5y^2, 10y^2*b-a^3-4y*a^2-37y^2*a,"
      "a^4+4y*a^3+42y^2*a^2+25y^4",
      "y,a,b\n0\nb^2+2a*b+5y^2, a^2*b+2a^3-8y*a^2+16y^2*a-69y^3, y*a*b+a^3+8y^2*a,"
      "y*b+a^2+8y^2, a^4-2y*a^3+16y^2*a^2-16y^3*a+69y^4"};
  for (int i = 0; i < 2; i++) {
    RESULT(found, inv_dehomogenised_basis, file(INV_COMMUTATIVE, "invlex", bases[i]), "y",
           with("division", "janet"));
    VALUE(int64_t, completed, inv_result_integer, found, "completed", 0);
    RECORD(basis, inv_result_record, found, "basis", 0);
    CHECK(completed == i);
    CHECK(strstr(texts(members(basis)), i ? "a^4-2*a^3+16*a^2-16*a+69" : "a^4+4*a^3+42*a^2+25"));
  }
}

static void hausdorf_and_seiler(void) {
  inv_polynomials *f = file(INV_DIFFERENTIAL, NULL, "z,y,x,Dz,Dy,Dx\n0\nDz^2 + y*Dx^2, Dy^2");
  RECORD(basis, inv_involutive_basis, f, with("division", "GerdtPommaret"));
  SAME(texts(members(basis)), "Dy^2 Dz^2+y*Dx^2 Dy*Dx^2 Dz*Dy^2 Dx^4 Dz*Dy*Dx^2 Dz*Dx^4");
  LIST(forms, inv_record_normal_forms, basis, like(f, "Dx^3*Dy^3*Dz^3 + Dx*Dy*Dz"), NULL);
  SAME(texts(forms), "Dz*Dy*Dx");
  STRING(dimension, inv_record_quotient_dimension, basis, NULL);
  SAME(dimension, "12");
  LIST(standard, inv_record_standard_monomials, basis, NULL);
  SAME(texts(standard), "1 Dx Dy Dz Dx^2 Dy*Dx Dz*Dx Dz*Dy Dx^3 Dz*Dx^2 Dz*Dy*Dx Dz*Dx^3");
  LIST(syzygies, inv_record_syzygies, basis, NULL);
  LIST(zeros, inv_combine, members(basis), syzygies, NULL);
  SAME(texts(zeros), "0 0 0 0 0 0 0 0 0 0");
}

static void a_logged_reduction(void) {
  inv_polynomials *f = file(INV_FREE, NULL, "x,y,z\n0\nz^3, x*y - 1");
  RECORD(record, inv_division_record, f, with("division", "full"));
  RESULT(steps, inv_record_reduce, record, like(f, "3*y*x*y*z"), NULL);
  SAME(texts(part(steps, "remainder")), "3*y*z");
  SAME(values(steps, "reducers"), "1");
  SAME(texts(part(steps, "left")), "3*y");
  SAME(texts(part(steps, "right")), "z");
}

// Its Hilbert function is 3d + 1, and its resolution that of Hilbert and Burch.
static void the_twisted_cubic(void) {
  inv_polynomials *f = file(INV_COMMUTATIVE, NULL, "a,b,c,d\n0\na*c - b^2, b*d - c^2, a*d - b*c");
  RECORD(basis, inv_involutive_basis, f, NULL);
  RESULT(series, inv_record_hilbert_series, basis, NULL);
  SAME(values(series, "numerator"), "1 0 -3 2");
  SAME(values(series, "reduced_numerator"), "1 2");
  SAME(values(series, "polynomial"), "1 3");
  SAME(values(series, "regularity"), "0");
  SAME(values(series, "dimension"), "2");
  SAME(values(series, "degree"), "3");
  CHECK(strstr(values(series, "text"), "3*t+1"));
  STRING(value, inv_record_hilbert_function, basis, 10000000000000000000u, NULL);
  SAME(value, "30000000000000000001");
  char *none;
  FAILS(INV_INFINITE, "infinite", inv_record_quotient_dimension(basis, NULL, &none));

  RESULT(table, inv_betti_table, f, NULL);
  SAME(values(table, "betti"), "1 3 2");
  SAME(values(table, "graded_betti"), "0 0 1 1 2 3 2 3 2");
  CHECK(strstr(values(table, "text"), "total: 1 3 2"));
  RESULT(resolution, inv_resolution, f, NULL);
  LIST(relations, inv_result_polynomials, resolution, "maps", 1);
  LIST(composed, inv_combine, part(resolution, "maps"), relations, NULL);
  SAME(texts(composed), "0 0");

  RESULT(found, inv_invariants, f, NULL);
  SAME(values(found, "dimension"), "2");
  SAME(values(found, "depth"), "2");
  SAME(values(found, "projective_dimension"), "2");
  SAME(values(found, "regularity"), "1");
  SAME(values(found, "cohen_macaulay"), "1");
  RECORD(pommaret, inv_result_record, found, "basis", 0);
  CHECK(count(part(found, "coordinates")) == 4 && count(members(pommaret)) == 3);
}

static void monomial_ideals(void) {
  LIST(koszul, inv_syzygies, file(INV_COMMUTATIVE, NULL, "x,y\n0\nx, y"), NULL);
  CHECK(!strcmp(texts(koszul), "[y,-x]") || !strcmp(texts(koszul), "[-y,x]"));
  RECORD(record, inv_division_record, file(INV_COMMUTATIVE, NULL, "x,y\n0\nx^2"), NULL);
  RESULT(cones, inv_record_standard_cones, record, NULL);
  SAME(texts(part(cones, "apexes")), "1 x");
  SAME(values(cones, "multiplicative"), "0 1 0 1");
  LIST(first, inv_record_standard_monomials, record, with("max-degree", "1"));
  VALUE(bool, truncated, inv_polynomials_is_truncated, first);
  SAME(texts(first), "1 y x");
  CHECK(truncated);
  // Evans 2.5.5: the rarest variable is the greatest.
  size_t order[3];
  OK(inv_suggested_variable_order(file(INV_COMMUTATIVE, NULL, "x,y,z\n0\nx^3, y, z^2"), order, 3));
  HOLDS(order, size_t, 1, 2, 0);
}

// The left ideal of a lacks a*b, which the two-sided one has.
static void sides_and_marks(void) {
  inv_polynomials *both = file(INV_FREE, NULL, "a,b\n0\na"), *none;
  LIST(left, inv_polynomials_with_marks, both, "side: left");
  LIST(right, inv_polynomials_with_marks, both, "side: right\ntruncated: above 3");
  STRING(side, inv_polynomials_side, left);
  STRING(no_side, inv_polynomials_side, both);
  STRING(marks, inv_polynomials_marks, right);
  SAME(side, "left");
  SAME(no_side, "");
  SAME(marks, "side: right\ntruncated: above 3\n");
  REFUSES("is no mark", inv_polynomials_with_marks(both, "colour: red", &none));
  REFUSES("no parameters", inv_polynomials_with_marks(both, "assumed: q", &none));

  RECORD(of_left, inv_groebner_record, left, NULL);
  RECORD(of_both, inv_groebner_record, both, NULL);
  VALUE(bool, left_has_both, inv_record_includes, of_left, both, NULL);
  VALUE(bool, both_has_left, inv_record_includes, of_both, left, NULL);
  CHECK(!left_has_both && both_has_left);

  LIST(sum, inv_sum, left, like(both, "b^2"), NULL);
  LIST(relations, inv_polynomials_relations, sum);
  SAME(texts(sum), "a");
  SAME(texts(relations), "b^2");
  REFUSES("no sum", inv_sum(left, right, NULL, &none));
}

// On the cusp, whose functions have every degree but 1, the ideal of x leaves the degrees 0 and 3.
static void degrees_and_relations(void) {
  RING(plain, inv_polynomials_ring, file(INV_COMMUTATIVE, NULL, "x,y\n0\nx"));
  RING(ring, inv_ring_with_degrees, plain, (uint32_t[]){2, 3}, 2);
  VALUE(size_t, degree, inv_ring_degree, ring, 1);
  CHECK(degree == 3);
  inv_ring *none;
  REFUSES("1 degrees for 2", inv_ring_with_degrees(plain, (uint32_t[]){2}, 1, &none));
  REFUSES("no variable at position 2", inv_ring_degree(ring, 2, &degree));

  LIST(empty, inv_polynomials_new, ring);
  LIST(ideal, inv_polynomials_with_relations, like(empty, "x"), like(empty, "x^3-y^2"));
  RECORD(basis, inv_involutive_basis, ideal, NULL);
  RESULT(series, inv_record_hilbert_series, basis, NULL);
  SAME(values(series, "numerator"), "1 0 -1 0 0 0 -1 0 1");
  SAME(values(series, "denominator"), "1 0 -1 -1 0 1");
  SAME(values(series, "multiplicity"), "2");
  inv_argument length = {"length", "5", NULL};
  RESULT(table, inv_apply, "resolve", ideal, &length, 1, NULL);
  SAME(values(table, "graded_betti"), "0 0 1 1 2 1");
}

// S3 permutes the three cosets of a subgroup of order 2.
static void a_module_over_a_free_algebra(void) {
  inv_polynomials *relations = file(INV_FREE, NULL, "a,b\n0\na^2-1, b^2-1, a*b*a-b*a*b");
  LIST(cosets, inv_polynomials_with_relations, like(relations, "a-1"), relations);
  LIST(basis, inv_groebner_basis, cosets, with("side", "right"));
  LIST(own, inv_polynomials_relations, basis);
  VALUE(bool, is_basis, inv_is_groebner_basis, basis, NULL);
  CHECK(is_basis && count(own) == 3);
  RECORD(module, inv_groebner_record, basis, NULL);
  RESULT(action, inv_record_multiplication_matrices, module, NULL);
  SAME(texts(part(action, "polys")), "1 b b*a");
  SAME(values(action, "matrices"), "0 0 0 0 1 2 0 2 1 1 0 1 1 1 0 1 2 2");
  SAME(values(action, "entries"), "1 1 1 1 1 1");
  LIST(forms, inv_record_normal_forms, module, like(relations, "a*b, b*a*b"), NULL);
  SAME(texts(forms), "b b*a");
  STRING(growth, inv_record_growth, module, NULL);
  SAME(growth, "0");

  RECORD(fibonacci, inv_groebner_record, like(relations, "a^2"), NULL);
  RESULT(series, inv_record_hilbert_series, fibonacci, NULL);
  SAME(values(series, "numerator"), "1 1");
  SAME(values(series, "denominator"), "1 -1 -1");
  SAME(values(series, "dimension"), "");
  STRING(value, inv_record_hilbert_function, fibonacci, 98, NULL);
  SAME(value, "354224848179261915075");
  char *none;
  FAILS(INV_INFINITE, "Gelfand", inv_record_growth(fibonacci, NULL, &none));
}

static void differential_equations(void) {
  inv_polynomials *airy = file(INV_COMMUTATIVE, NULL, "x\n0\nunknowns: u\nu_xx = x*u");
  RING(ring, inv_polynomials_ring, airy);
  VALUE(size_t, unknowns, inv_ring_unknown_count, ring);
  STRING(name, inv_ring_unknown, ring, 0);
  CHECK(unknowns == 1);
  SAME(name, "u");
  RESULT(series, inv_series_solutions, airy, "", with("max-degree", "4"));
  LIST(second, inv_result_polynomials, series, "solutions", 1);
  SAME(texts(second), "1/12*x^4+x");
  RESULT(invariants, inv_invariants, airy, NULL);
  SAME(values(invariants, "cartan_characters"), "0");
  inv_result *none;
  REFUSES("x vanishes", inv_series_solutions(like(airy, "x*u_x - u"), "", with("max-degree", "1"), &none));
  SAME(texts(file(INV_DIFFERENCE, NULL, "x,S\n0\nS*x")), "(x+1)*S");
}

static void evans_2_1_3(void) {
  inv_polynomials *f = file(INV_COMMUTATIVE, "grlex", "x,y,z\n0\nx*y - z, y*z + 2*x + z");
  LIST(s, inv_s_polynomials, f, NULL);
  SAME(texts(s), "-2*x^2-x*z-z^2");
  RESULT(trace, inv_trace, f, with("strategy", "buchberger"));
  SAME(values(trace, "kinds"), "added vanished skipped unreduced basis");
  SAME(values(trace, "pairs"), "0 1 0 2 1 2 -1 -1 -1 -1");
  RECORD(ranked, inv_involutive_basis, f, with("division", "janet:z,x,y"));
  STRING(division, inv_record_division, ranked);
  SAME(division, "Janet:z,x,y");
  STRING(svg, inv_record_draw_beside_ordinary, ranked, NULL);
  CHECK(strstr(svg, ">ordinary<"));
}

int main(void) {
  differential_equations();
  evans_2_1_3();
  gerdt_3_11_and_4_4();
  powers_and_autoreduction();
  evans_5_7_1();
  evans_6_1_8();
  evans_4_5_10_and_4_5_11();
  hausdorf_and_seiler();
  a_logged_reduction();
  the_twisted_cubic();
  monomial_ideals();
  a_module_over_a_free_algebra();
  degrees_and_relations();
  sides_and_marks();
  return finish();
}
