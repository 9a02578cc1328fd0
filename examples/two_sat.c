/* A 2-SAT solver whose author claims linear time, for trying sataudit on. Its answers are right.
 *
 *   sataudit cc gcc -O2 examples/two_sat.c -o two_sat
 *   sataudit audit --cmd './two_sat {}' --input 2cnf --bound 'n+m'
 *
 * It gives each free variable a value and follows the implications. After a conflict it undoes
 * them, and tries the other value. */
#include <stdio.h>
#include <stdlib.h>

static int *first, *next, *implied, edges; /* a list of the implied literals for each literal */
static int *is_true, *trail, assigned;

static int index_of(int literal) { return 2 * abs(literal) + (literal < 0); }

static void add_implication(int from, int to) {
  implied[++edges] = to;
  next[edges] = first[from];
  first[from] = edges;
}

static int try_literal(int literal) {
  const int start = assigned;
  is_true[trail[assigned++] = literal] = 1;
  for (int i = start; i < assigned; ++i) {
    for (int edge = first[trail[i]]; edge != 0; edge = next[edge]) {
      const int other = implied[edge];
      if (is_true[other ^ 1]) {
        while (assigned > start) is_true[trail[--assigned]] = 0;
        return 0;
      }
      if (!is_true[other]) is_true[trail[assigned++] = other] = 1;
    }
  }
  return 1;
}

int main(int count, char** arguments) {
  FILE* file = count == 2 ? fopen(arguments[1], "r") : NULL;
  int n = 0, m = 0, satisfiable = 1;
  if (file == NULL || fscanf(file, " p cnf %d %d", &n, &m) != 2) return 1;
  int** const arrays[] = {&first, &next, &implied, &is_true, &trail};
  for (int i = 0; i < 5; ++i) *arrays[i] = calloc(2 * (size_t)(n + m + 1), sizeof(int));
  for (int i = 0; i < m; ++i) {
    int a = 0, b = 0;
    for (int literal; fscanf(file, "%d", &literal) == 1 && literal != 0;) {
      b = index_of(literal);
      if (a == 0) a = b;
    }
    if (a == 0) satisfiable = 0;
    add_implication(a ^ 1, b);
    add_implication(b ^ 1, a);
  }
  for (int x = 1; x <= n && satisfiable; ++x) {
    if (is_true[2 * x] || is_true[2 * x + 1]) continue;
    satisfiable = try_literal(2 * x) || try_literal(2 * x + 1);
  }
  if (!satisfiable) {
    puts("s UNSATISFIABLE");
    return 20;
  }
  printf("s SATISFIABLE\nv");
  for (int x = 1; x <= n; ++x) printf(" %d", is_true[2 * x] ? x : -x);
  puts(" 0");
  return 10;
}
