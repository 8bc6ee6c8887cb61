/* The gaps of a path instance. Its parts are the two banks, 0 and 1, and then the obstacles. */
#ifndef PROOFS_TESTS_CLAIMS_KIT_GAPS_H
#define PROOFS_TESTS_CLAIMS_KIT_GAPS_H

#include "proofs-tests/claims/kit/optima.h"

/* How many parts the barrier touches. Two or more, and it seals a gap. */
size_t parts_touched(trial *t, const barrier *b);
/* Whether all barriers together are as long as the distance from some obstacle to a bank. */
bool can_seal(trial *t);
/* Proves that the specimen's one barrier, of this value, is the only most vital one. False proves
 * nothing. docs/paper.md gives the argument, under Lemmas 25 and 26. */
bool is_pinned_optimum(trial *t, const amount *value);

#endif
