// What the C tests share. Each other file is a program of its own.

#ifndef CHECK_H
#define CHECK_H

#define _POSIX_C_SOURCE 200809L

#include <involutive.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define CHECK(condition) check(condition, #condition, __FILE__, __LINE__)
#define OK(call) CHECK((call) == INV_OK)
#define FAILS(status, cause, call) CHECK((call) == (status) && strstr(inv_error_message(), cause))
#define REFUSES(cause, call) FAILS(INV_BAD_INPUT, cause, call)
#define SAME(found, expected) same(found, expected, __FILE__, __LINE__)
#define HOLDS(array, type, ...) \
  CHECK(memcmp(array, (type[]){__VA_ARGS__}, sizeof((type[]){__VA_ARGS__})) == 0)

// These declare `name` as the last argument of a call that must succeed. `finish` releases it.
#define VALUE(type, name, function, ...) \
  type name = 0;                         \
  OK(function(__VA_ARGS__, &name))
#define OWNED(type, kind, name, ...) \
  VALUE(type *, name, __VA_ARGS__);  \
  keep((struct owned){.kind = name})
#define RING(...) OWNED(inv_ring, ring, __VA_ARGS__)
#define LIST(...) OWNED(inv_polynomials, list, __VA_ARGS__)
#define RECORD(...) OWNED(inv_record, record, __VA_ARGS__)
#define RESULT(...) OWNED(inv_result, result, __VA_ARGS__)
#define STRING(...) OWNED(char, string, __VA_ARGS__)

static struct owned {
  inv_ring *ring;
  inv_polynomials *list;
  inv_element *element;
  inv_record *record;
  inv_result *result;
  inv_options *options;
  char *string;
} owned[1000];
static size_t owned_count;

static inline void check(bool holds, const char *what, const char *file, int line) {
  if (holds) return;
  fprintf(stderr, "%s:%d: failed: %s\nlast message: %s\n", file, line, what, inv_error_message());
  exit(1);
}

static inline void same(const char *found, const char *expected, const char *file, int line) {
  if (strcmp(found, expected) == 0) return;
  fprintf(stderr, "%s:%d: found\n%s\nbut expected\n%s\n", file, line, found, expected);
  exit(1);
}

static inline void keep(struct owned item) {
  CHECK(owned_count < sizeof owned / sizeof *owned);
  owned[owned_count++] = item;
}

// Rings go before their polynomials, and most arguments here are NULL: both are allowed.
static inline int finish(void) {
  for (size_t i = 0; i < owned_count; i++) {
    inv_ring_free(owned[i].ring);
    inv_polynomials_free(owned[i].list);
    inv_element_free(owned[i].element);
    inv_record_free(owned[i].record);
    inv_result_free(owned[i].result);
    inv_options_free(owned[i].options);
    inv_string_free(owned[i].string);
  }
  memset(owned, 0, sizeof owned);
  return 0;
}

static inline inv_polynomials *file(int algebra, const char *order, const char *text) {
  LIST(list, inv_polynomials_read, text, strlen(text), algebra, order, NULL);
  return list;
}

// Polynomials of the same ring as `model`.
static inline inv_polynomials *like(const inv_polynomials *model, const char *text) {
  RING(ring, inv_polynomials_ring, model);
  LIST(list, inv_polynomials_parse, ring, text);
  return list;
}

static inline inv_options *with(const char *name, const char *value) {
  inv_options *options;
  OK(inv_options_new(&options));
  keep((struct owned){.options = options});
  OK(inv_options_set(options, name, value));
  return options;
}

static inline size_t count(const inv_polynomials *list) {
  VALUE(size_t, n, inv_polynomials_count, list);
  return n;
}

static inline inv_polynomials *members(const inv_record *record) {
  LIST(list, inv_record_polynomials, record);
  return list;
}

static inline inv_polynomials *part(const inv_result *result, const char *key) {
  LIST(list, inv_result_polynomials, result, key, 0);
  return list;
}

static char line[4096];

static inline void append(size_t position, char *word) {
  CHECK(strlen(line) + strlen(word) + 2 < sizeof line);
  strcat(strcat(line, position ? " " : ""), word);
  inv_string_free(word);
}

// The polynomials, with spaces between them, until the next such call.
static inline const char *texts(const inv_polynomials *list) {
  line[0] = 0;
  for (size_t i = 0; i < count(list); i++) {
    VALUE(char *, text, inv_polynomials_text, list, i);
    append(i, text);
  }
  return line;
}

// The same for the values of a key.
static inline const char *values(const inv_result *result, const char *key) {
  VALUE(size_t, n, inv_result_count, result, key);
  line[0] = 0;
  for (size_t i = 0; i < n; i++) {
    VALUE(char *, text, inv_result_text, result, key, i);
    append(i, text);
  }
  return line;
}

#endif
