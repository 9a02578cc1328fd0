#define _POSIX_C_SOURCE 200112L
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

void* ipasir_init(void);
void ipasir_release(void* solver);
void ipasir_add(void* solver, int literal);
void ipasir_assume(void* solver, int literal);
int ipasir_solve(void* solver);
int ipasir_val(void* solver, int literal);
int ipasir_failed(void* solver, int literal);
__attribute__((weak)) void ipasir_set_terminate(void* solver, void* state, int (*stop)(void*));
__attribute__((weak)) void ipasir_set_learn(void* solver, void* state, int length,
                                            void (*learn)(void*, int*));

/* A list of literals, which ends in 0. */
#define L(...) ((const int[]){__VA_ARGS__})

typedef struct {
  void* solver;
  char* named;  /* by variable */
  int* assumed; /* for the next solve */
  int assumptions, polls, longest;
} Object;

enum { values, nothing, negations, unnamed } asking; /* what is asked after each solve */
int variables;

/* The reply to the last solve. */
int result, was_stopped, core_size, *core, *model;
int has_other_sign, has_other_number, has_long_clause;

int has_ended;

void on_exit_of_process(void) {
  if (!has_ended) _exit(1); /* the library has called exit() */
}

Object* make(void) {
  Object* object = malloc(sizeof *object);
  *object = (Object){ipasir_init(), calloc(variables + 1, 1), NULL, 0, -1, -1};
  return object;
}

void add(Object* object, const int* literal) {
  for (; *literal; ++literal) {
    object->named[abs(*literal)] = 1;
    ipasir_add(object->solver, *literal);
  }
  ipasir_add(object->solver, 0);
}

void assume(Object* object, const int* literal) {
  for (; *literal; ++literal) {
    object->named[abs(*literal)] = 1;
    object->assumed = realloc(object->assumed, (object->assumptions + 1) * sizeof(int));
    object->assumed[object->assumptions++] = *literal;
    ipasir_assume(object->solver, *literal);
  }
}

int on_poll(void* state) {
  Object* object = state;
  if (object->polls == 0) was_stopped = 1;
  if (object->polls > 0) --object->polls;
  return was_stopped;
}

void stop(Object* object, int polls) {
  object->polls = polls;
  if (ipasir_set_terminate) ipasir_set_terminate(object->solver, object, on_poll);
}

void on_clause(void* state, int* clause) {
  for (int at = 0; clause[at] && !has_long_clause; ++at)
    has_long_clause = at >= ((Object*)state)->longest;
}

void learn(Object* object, int length) {
  object->longest = length;
  if (ipasir_set_learn && length < 0) ipasir_set_learn(object->solver, NULL, 0, NULL);
  if (ipasir_set_learn && length >= 0) ipasir_set_learn(object->solver, object, length, on_clause);
}

int sign_of(Object* object, int literal) {
  const int given = ipasir_val(object->solver, literal);
  if (given != 0 && given != literal && given != -literal) has_other_number = 1;
  return (given > 0) - (given < 0);
}

void solve(Object* object, const int* assumptions) {
  was_stopped = core_size = has_other_sign = has_other_number = 0;
  assume(object, assumptions);
  result = ipasir_solve(object->solver);
  model = memset(realloc(model, (variables + 1) * sizeof(int)), 0, (variables + 1) * sizeof(int));
  core = realloc(core, (object->assumptions + 1) * sizeof(int));
  int highest = 1;
  for (int v = 1; result == 10 && asking != nothing && v <= variables; ++v) {
    if (!object->named[v]) continue;
    model[highest = v] = sign_of(object, v);
    if (asking == negations && model[v] && sign_of(object, -v) == -model[v]) has_other_sign = 1;
  }
  if (result == 10 && asking == unnamed) sign_of(object, highest + 1);
  for (int i = 0; result == 20 && asking != nothing && i < object->assumptions; ++i) {
    if (ipasir_failed(object->solver, object->assumed[i])) core[core_size++] = object->assumed[i];
  }
  object->assumptions = 0;
  object->polls = -1;
}

int has(const int* list, int literal) {
  while (*list && *list != literal) ++list;
  return *list != 0;
}

/* Whether the last model makes the clause true, whatever values fill its gaps. */
int holds(const int* clause) {
  for (const int* at = clause; *at; ++at) {
    if (model[abs(*at)] == (*at > 0 ? 1 : -1) || has(clause, -*at)) return 1;
  }
  return 0;
}

int core_is_within(const int* literals) {
  for (int i = 0; i < core_size; ++i) {
    if (!has(literals, core[i])) return 0;
  }
  return 1;
}

void fail_if(int is_wrong, const char* fault) {
  if (!is_wrong) return;
  printf("The solver %s.\n", fault);
  has_ended = 1;
  exit(1);
}
