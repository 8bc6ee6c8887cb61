/* The region D of section 3, from its definition, in a simple setting. */
#ifndef PROOFS_TESTS_CLAIMS_KIT_REGION_H
#define PROOFS_TESTS_CLAIMS_KIT_REGION_H

#include "proofs-tests/claims/kit/optima.h"

/* Exactly whether q lies in D: a legal barrier of at most this length joins it to the bank. */
bool region_holds(trial *t, unsigned bank, const point *q, const fmpq_t length);
/* Whether a bank's D holds a point of the other bank, and so parts s from t. It tries each vertex
 * and a point just beside it on each edge, so only "yes" is a proof. */
bool region_parts_terminals(trial *t, const fmpq_t length);

/* Barriers in 32 directions from every vertex of the bank and from beside both terminals, and the
 * two flaps. Each runs from its root; those that are illegal or miss SP(s, t) are left out. */
const placement *region_fan(trial *t, unsigned bank);
/* The bank on which an end of the barrier stands, or NO_BANK. */
unsigned bank_of_root(const trial *t, const barrier *b);

#endif
