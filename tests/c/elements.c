// Arithmetic on single polynomials. The expected values follow from the definitions.

#include "check.h"

#define ELEMENT(...) OWNED(inv_element, element, __VA_ARGS__)

static inv_element *read_in(const inv_polynomials *model, const char *text) {
  ELEMENT(element, inv_polynomials_element, like(model, text), 0);
  return element;
}

static const char *text_of(const inv_element *element) {
  STRING(text, inv_element_text, element, NULL);
  return text;
}

static void arithmetic(void) {
  inv_polynomials *list = file(INV_COMMUTATIVE, NULL, "x,y\n0\n");
  RING(ring, inv_polynomials_ring, list);
  inv_element *x = read_in(list, "x"), *y = read_in(list, "y");
  ELEMENT(sum, inv_element_add, x, y, NULL);
  ELEMENT(difference, inv_element_subtract, x, y, NULL);
  ELEMENT(product, inv_element_multiply, sum, difference, NULL);
  SAME(text_of(product), "x^2-y^2");
  ELEMENT(quotient, inv_element_divide, product, difference, NULL);
  VALUE(bool, is_sum, inv_element_equals, quotient, sum);
  VALUE(bool, is_x, inv_element_equals, quotient, x);
  CHECK(is_sum && !is_x);
  ELEMENT(cube, inv_element_power, sum, 3, NULL);
  ELEMENT(half, inv_element_number, ring, "-2/4");
  OK(inv_polynomials_push_element(list, cube));
  OK(inv_polynomials_push_element(list, half));
  SAME(texts(list), "x^3+3*x^2*y+3*x*y^2+y^3 -1/2");
}

static void parts(void) {
  inv_polynomials *list = file(INV_COMMUTATIVE, "lex", "x,y\n0\nparameters: a\n");
  inv_element *p = read_in(list, "y^5 + (a+1)*x^2*y + 7");
  VALUE(size_t, terms, inv_element_term_count, p);
  VALUE(int64_t, total, inv_element_degree, p, NULL);
  VALUE(int64_t, in_x, inv_element_degree, p, "x");
  VALUE(int64_t, of_zero, inv_element_degree, read_in(list, "0"), NULL);
  CHECK(terms == 3 && total == 5 && in_x == 2 && of_zero == -1);
  ELEMENT(coefficient, inv_element_coefficient, p, read_in(list, "x^2*y"));
  SAME(text_of(coefficient), "a+1");
  inv_polynomials *coefficients, *monomials;
  OK(inv_element_terms(p, 2, NULL, &coefficients, &monomials));
  SAME(texts(coefficients), "a+1 1");
  SAME(texts(monomials), "x^2*y y^5");
  inv_polynomials_free(coefficients);
  inv_polynomials_free(monomials);
  ELEMENT(derivative, inv_element_derivative, p, "y", NULL);
  SAME(text_of(derivative), "(a+1)*x^2+5*y^4");
  const inv_element *values[] = {read_in(list, "x"), read_in(list, "2")};
  ELEMENT(image, inv_element_substitute, p, (const char *[]){"y", "a"}, values, 2, NULL);
  SAME(text_of(image), "x^5+3*x^3+7");
}

static void operators_and_vectors(void) {
  inv_polynomials *weyl = file(INV_WEYL, NULL, "x,d\n0\n");
  inv_element *d = read_in(weyl, "d");
  inv_element *vector = read_in(file(INV_WEYL, NULL, "x,d\n0\n[0,0]"), "[x,1]");
  ELEMENT(left, inv_element_multiply, d, vector, NULL);
  ELEMENT(right, inv_element_multiply, vector, d, NULL);
  SAME(text_of(left), "[x*d+1,d]");
  SAME(text_of(right), "[x*d,d]");
  inv_element *out;
  REFUSES("two vectors", inv_element_multiply(vector, vector, NULL, &out));
  REFUSES("no powers", inv_element_power(vector, 2, NULL, &out));
  REFUSES("cannot divide", inv_element_divide(d, vector, NULL, &out));
  REFUSES("different rings", inv_element_add(d, vector, NULL, &out));
}

static void failures(void) {
  inv_polynomials *list = file(INV_COMMUTATIVE, NULL, "x,y,z\n7\n");
  RING(ring, inv_polynomials_ring, list);
  inv_element *x = read_in(list, "x"), *sum = read_in(list, "x+y+z+1"), *out;
  REFUSES("does not divide", inv_element_divide(sum, x, NULL, &out));
  CHECK(out == NULL);
  REFUSES("zero", inv_element_divide(x, read_in(list, "7"), NULL, &out));
  REFUSES("zero", inv_element_number(ring, "1/14", &out));
  REFUSES("no integer", inv_element_number(ring, "x", &out));
  REFUSES("past the limit", inv_element_power(x, UINT32_MAX, NULL, &out));
  REFUSES("no variable", inv_element_derivative(x, "t", NULL, &out));
  REFUSES("one term", inv_element_coefficient(x, sum, &out));
  REFUSES("position 0", inv_polynomials_element(list, 0, &out));
  REFUSES("b is a null pointer", inv_element_add(x, NULL, NULL, &out));
  const char *twice[] = {"x", "x"};
  REFUSES("two values", inv_element_substitute(x, twice, (const inv_element *[]){x, x}, 2, NULL, &out));
  REFUSES("values[1]", inv_element_substitute(x, twice, (const inv_element *[]){x, NULL}, 2, NULL, &out));
  REFUSES("different rings", inv_polynomials_push_element(file(INV_FREE, NULL, "x,y,z\n7\n"), x));
  FAILS(INV_TIME_LIMIT, "time", inv_element_power(sum, 1000, with("timeout", "0"), &out));
  FAILS(INV_MEMORY_LIMIT, "memory", inv_element_power(sum, 1u << 30, with("max-memory", "1G"), &out));
}

int main(void) {
  arithmetic();
  parts();
  operators_and_vectors();
  failures();
  return finish();
}
