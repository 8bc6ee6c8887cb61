/* What Lemma 20 and Theorem 21 share: several barriers against one of their total length. */
#ifndef PROOFS_TESTS_CLAIMS_KIT_GLUING_H
#define PROOFS_TESTS_CLAIMS_KIT_GLUING_H

#include "proofs-tests/claims/kit/optima.h"

/* A simple polygon that one barrier of the total length cannot block, `count` barriers, and a rival
 * placement of them. With `long_doors`, only where doors_are_long. */
void draw_unglued(trial *t, unsigned count, bool equal, bool long_doors);
/* Expects that the specimen's barriers do no better than one of their total length. */
void expect_gluing_best(trial *t);

#endif
