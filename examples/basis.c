// Prints a Janet basis with its multiplicative variables.
//
//     cc basis.c $(pkg-config --cflags --libs involutive)

#include <involutive.h>
#include <stdio.h>
#include <stdlib.h>

static void check(inv_status status) {
  if (status == INV_OK) return;
  fprintf(stderr, "%s\n", inv_error_message());
  exit(1);
}

int main(void) {
  const char *variables[] = {"x", "y"};
  inv_ring *ring;
  inv_polynomials *ideal, *polynomials;
  inv_record *basis;
  check(inv_ring_new(INV_COMMUTATIVE, variables, 2, 0, "grevlex", &ring));
  check(inv_polynomials_parse(ring, "x^2 - y, y^2 - 1", &ideal));
  check(inv_involutive_basis(ideal, NULL, &basis));
  check(inv_record_polynomials(basis, &polynomials));

  size_t count;
  check(inv_polynomials_count(polynomials, &count));
  bool multiplicative[count * 2];
  check(inv_record_multiplicative(basis, INV_LEFT, multiplicative, count * 2));
  for (size_t i = 0; i < count; i++) {
    char *text;
    check(inv_polynomials_text(polynomials, i, &text));
    printf("%-8s", text);
    for (size_t j = 0; j < 2; j++) printf(" %s", multiplicative[2 * i + j] ? variables[j] : ".");
    printf("\n");
    inv_string_free(text);
  }

  inv_polynomials_free(polynomials);
  inv_record_free(basis);
  inv_polynomials_free(ideal);
  inv_ring_free(ring);
  return 0;
}
