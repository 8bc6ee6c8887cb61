/* Values of placements, and what the solvers say of the best. A solver's placement is evidence only
 * once the independent evaluator has valued it. */
#ifndef PROOFS_TESTS_CLAIMS_KIT_OPTIMA_H
#define PROOFS_TESTS_CLAIMS_KIT_OPTIMA_H

#include "proofs-tests/claims/kit/polygon.h"

/* By the evaluator. NULL if the placement is illegal, or uses more than the instance has. */
const amount *value_in(trial *t, const vital_instance *instance, const placement *p);
const amount *value_of(trial *t, const placement *p);
/* The evaluator's shortest route past the barriers; empty if they are illegal or block. */
const polyline *route_past(trial *t, const placement *p);

/* A placement of one barrier, which uses the whole stock. */
placement *lone_barrier(trial *t, const point *from, const point *to);
/* The length of all barriers, times part/whole. */
const fmpq *total_length(trial *t, slong part, ulong whole);
bool has_one_barrier(const trial *t);
/* Each side of each door ends at a convex corner, or is as long as part/whole of all barriers. */
bool doors_are_long(trial *t, slong part, ulong whole);
/* The trial's instance with one barrier of this length. */
vital_instance *with_one_barrier(trial *t, const fmpq_t length);

typedef struct {
    const vital_result *result;
    const amount *reached; /* the value of its placement */
    const amount *bound;   /* on all the placements that the solver covers */
} optimum_found;

/* Solves to 10^-digits of the barriers' length. Memory limits the work, never time, so the answer
 * is the same on every run. The algorithm must apply. */
optimum_found solved_by(trial *t, const vital_instance *instance, const char *algorithm,
                        slong digits);
/* Section 3, in a simple setting: the best single barrier on a vertex or beside a terminal. */
optimum_found best_rooted(trial *t, const fmpq_t length);
/* The general search, which assumes no statement of the paper: the best single barrier of all. */
optimum_found best_free(trial *t, const fmpq_t length);
/* The hypothesis of section 3.3: a simple setting, and one barrier, which cannot block. */
bool is_open_setting(trial *t);

/* As if that much more had been reached: for a rival that may approach the same optimum. */
optimum_found with_allowance(trial *t, optimum_found found, const fmpq_t allowance);
/* Holds if the rival is at most what is reached, or with `strictly` below it. Refuted if it exceeds
 * the bound. Between the two, nothing is decided. */
void expect_no_better(trial *t, const amount *rival, optimum_found best, bool strictly,
                      const char *what);

/* A solver's count of that name, or the sum of all its counts if `name` is NULL. */
uint64_t operations_on(trial *t, const vital_instance *instance, const char *algorithm,
                       slong digits, const char *name);
/* The same for section 3, summed over one polygon of each of several families. */
uint64_t operations_in_polygons(trial *t, size_t vertices, const char *name);

#endif
