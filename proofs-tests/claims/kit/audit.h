/* Runs the trials of statements. The findings depend on the seed alone, never on the threads. */
#ifndef PROOFS_TESTS_CLAIMS_KIT_AUDIT_H
#define PROOFS_TESTS_CLAIMS_KIT_AUDIT_H

#include "proofs-tests/claims/kit/trial.h"

enum { DEFAULT_TRIALS = 100, MOST_TRIALS = 100000000 };

typedef struct {
    size_t trials; /* of each statement */
    uint64_t seed;
    unsigned threads;
    bool foils;                                  /* test each statement's wrong variant */
    void (*progress)(size_t done, size_t total); /* may be NULL; one thread calls it at a time */
    bool (*stopped)(void); /* may be NULL; once it says so, no further trial starts */
} audit_plan;

typedef struct {
    const statement *statement;
    vital_verdict verdict;
    size_t held, refuted, inconclusive; /* the trials that met the hypothesis */
    size_t climbed;                     /* further ones, on the way to a smaller margin */
    double margin;                      /* the smallest; infinite for none */
    VEC(tally) kinds;                   /* by name */

    uint64_t counts[GROWTH_STEPS];
    double exponent; /* of the power of the size that fits the counts best */

    size_t first_refuted; /* the trial from which the counterexample was shrunk, or SIZE_MAX */
    specimen counterexample;
    text reason;
    size_t first_undecided; /* likewise; this one is kept as it was drawn */
    specimen undecided;
} finding;

typedef struct {
    audit_plan plan;
    VEC(finding) findings;
} audit;

/* Start with `audit a = {.plan = ...}`. */
void audit_add(audit *a, const statement *s);
void audit_run(audit *a);
void audit_clear(audit *a);

static inline size_t finding_trials(const finding *f)
{
    return f->held + f->refuted + f->inconclusive;
}

/* What the documents say; a foil is always to be refuted. */
vital_verdict finding_expected(const audit *a, const finding *f);
/* Whether the verdict is another. If the audit was stopped, only a refutation counts. */
bool finding_surprises(const audit *a, const finding *f);

#endif
