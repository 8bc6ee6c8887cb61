/* Exact lengths and flows, and expectations about them. */
#ifndef PROOFS_TESTS_CLAIMS_KIT_AMOUNT_H
#define PROOFS_TESTS_CLAIMS_KIT_AMOUNT_H

#include "proofs-tests/claims/kit/trial.h"

/* Where a function returns one, NULL stands for no value, such as that of an illegal placement. */
typedef struct {
    bool infinite;
    rootsum sum;
} amount;

/* Zero. */
amount *amount_new(trial *t);
const amount *amount_infinite(trial *t);
const amount *amount_rational(trial *t, const fmpq_t x);
const amount *amount_distance(trial *t, const point *a, const point *b);
/* Infinite if the route is empty. */
const amount *amount_route(trial *t, const polyline *route);
const amount *amount_plus(trial *t, const amount *a, const amount *b);
/* For finite amounts. */
const amount *amount_times(trial *t, const amount *a, const amount *b);
/* max(0, a - length), for a finite a. */
const amount *amount_less(trial *t, const amount *a, const fmpq_t length);
const amount *amount_lower(trial *t, const quantity *q);
const amount *amount_upper(trial *t, const quantity *q);

int amount_cmp(const amount *a, const amount *b);
/* Both are false if an amount is NULL. */
bool amount_below(const amount *a, const amount *b);
bool amount_at_most(const amount *a, const amount *b);
/* The larger; NULL only if both are. */
const amount *amount_max(const amount *a, const amount *b);
/* For display only. */
double amount_double(const amount *a);
brief amount_brief(const amount *a);

/* A refutation reads "`what`: a > b". The first notes b - a as a margin. */
void expect_at_most(trial *t, const amount *a, const amount *b, const char *what);
void expect_equal(trial *t, const amount *a, const amount *b, const char *what);
void expect_within(trial *t, const amount *a, const quantity *bounds, const char *what);

#endif
