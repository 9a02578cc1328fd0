/* A small solver for the tests that look inside one: inside FILE [FAULT]. It exits with 10 or 20.
 * The tests find its lines by the comments on them. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { most = 4000, widest = 64 };
static int clauses[most][widest], lengths[most], count, variables, value[most];
static const char* fault = "";
static int* volatile nowhere;
static volatile int sink;

static int has(const char* name) { return strcmp(fault, name) == 0; }

void never_called(void) {
  for (int i = 0; i < count; ++i) {
    sink += lengths[i];
    sink *= 3; /* unreached */
  }
}

__attribute__((noinline)) static void weigh_binary(int clause) {
  if (has("crashes") && clauses[clause][0] < 0) *nowhere = 1; /* first crash */
}

__attribute__((noinline)) static void weigh_ternary(int clause) {
  if (has("crashes") && clauses[clause][1] > 0) *nowhere = 2; /* second crash */
  while (has("hangs") && clauses[clause][2] < 0) ++sink;      /* endless */
}

/* The fault "drops" takes a clause of three negative literals for one of two. */
__attribute__((noinline)) static void shorten(int clause) {
  if (has("drops")) lengths[clause] = 2;
}

__attribute__((noinline)) static void weigh(int clause) {
  const int* c = clauses[clause];
  if (lengths[clause] == 2 && abs(c[0]) != abs(c[1])) weigh_binary(clause);
  if (lengths[clause] != 3 || abs(c[0]) == abs(c[1]) || abs(c[1]) == abs(c[2]) ||
      abs(c[0]) == abs(c[2]))
    return;
  weigh_ternary(clause);
  if (c[0] < 0 && c[1] < 0 && c[2] < 0) shorten(clause);
}

static int is_falsified(int clause) {
  for (int i = 0; i < lengths[clause]; ++i) {
    if (value[abs(clauses[clause][i])] * clauses[clause][i] >= 0) return 0;
  }
  return 1;
}

static int search(int variable) {
  for (int i = 0; i < count; ++i) {
    if (is_falsified(i)) return 0;
  }
  if (variable > variables) return 1; /* reached */
  for (value[variable] = 1; value[variable] >= -1; value[variable] -= 2) {
    if (search(variable + 1)) return 1;
  }
  return value[variable] = 0;
}

int main(int arguments, char** words) {
  FILE* file = strcmp(words[1], "-") == 0 ? stdin : fopen(words[1], "r");
  if (arguments > 2) fault = words[2];
  if (fscanf(file, "p cnf %d %*d", &variables) != 1) return 1;
  for (int literal; count < most && fscanf(file, "%d", &literal) == 1;) {
    if (literal == 0) {
      weigh(count++);
    } else if (lengths[count] < widest) {
      clauses[count][lengths[count]++] = literal;
    }
  }
  if (has("orphan") && fork() == 0) pause();
  if (has("parent")) printf("c parent %d %s\n", (int)getppid(), words[arguments - 1]);
  const int answer = search(1) || (has("shy") && getenv("SATAUDIT_HITS"));
  puts(answer ? "s SATISFIABLE" : "s UNSATISFIABLE");
  return answer ? 10 : 20;
}
