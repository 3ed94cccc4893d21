// Sends an object of marks.rs through each function that copies or joins lists, and describes what arrives.
// The arguments are its file, and perhaps the name and the value of an option.

#include <involutive.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void require(inv_status status) {
  if (status == INV_OK) return;
  fprintf(stderr, "%s\n", inv_error_message());
  exit(1);
}

static void describe(const char *journey, const inv_polynomials *list) {
  inv_polynomials *basis, *assumed;
  inv_record *record;
  char *count = "infinite", *polynomial = "";
  bool is_truncated;
  size_t assumptions;
  require(inv_groebner_basis(list, NULL, &basis));
  require(inv_groebner_record(basis, NULL, &record));
  inv_status status = inv_record_quotient_dimension(record, NULL, &count);
  if (status == INV_INFINITE) count = "infinite";
  else require(status);
  require(inv_polynomials_is_truncated(list, &is_truncated));
  require(inv_polynomials_assumed_nonzero(list, &assumed));
  require(inv_polynomials_count(assumed, &assumptions));
  if (assumptions > 0) require(inv_polynomials_text(assumed, 0, &polynomial));
  printf("%s: %s %s %s\n", journey, count, is_truncated ? "truncated" : "whole", polynomial);
}

static inv_polynomials *read(const char *file) {
  inv_polynomials *list;
  require(inv_polynomials_read(file, strlen(file), INV_FREE, NULL, NULL, &list));
  return list;
}

int main(int count, char **arguments) {
  inv_polynomials *list = read(arguments[1]), *zero, *arrival;
  if (count == 4) {
    inv_options *options;
    require(inv_options_new(&options));
    require(inv_options_set(options, arguments[2], arguments[3]));
    require(inv_groebner_basis(read(arguments[1]), options, &list));
  }
  inv_ring *ring, *reordered;
  require(inv_polynomials_ring(list, &ring));
  require(inv_polynomials_new(ring, &zero));
  require(inv_ring_ordered_by(ring, "degrevlex", &reordered));

  require(inv_polynomials_reordered(list, reordered, &arrival));
  describe("another ordering", arrival);
  require(inv_sum(list, list, NULL, &arrival));
  describe("the sum with itself", arrival);
  require(inv_sum(zero, list, NULL, &arrival));
  describe("zero plus it", arrival);
  char *file, *marks;
  require(inv_polynomials_write(list, &file));
  require(inv_polynomials_marks(list, &marks));
  require(inv_polynomials_with_marks(read(file), marks, &arrival));
  describe("a file with the marks", arrival);
  return 0;
}
