/* What the conjectures share: some segments round one hole, against fewer. */
#ifndef PROOFS_TESTS_CLAIMS_KIT_PIECES_H
#define PROOFS_TESTS_CLAIMS_KIT_PIECES_H

#include "proofs-tests/claims/kit/optima.h"

/* How many segments a conjecture allows on a surveyed instance: 2 or 3. */
typedef size_t (*allowance)(trial *t);

/* One hole, `units` equal barriers, and a rival that makes one segment more of them than is
 * allowed. Its local search starts from nothing, from a good pair of segments cut up, or from a Y.
 */
void draw_pieces(trial *t, slong units, allowance allowed);

/* The specimen's segments against fewer. They are matched by a placement that comes within a
 * thousandth of all length. */
typedef struct {
    const amount *rival;
    const amount *alone; /* the bound on one segment of all length */
    optimum_found best;  /* of that, and of all that has been tried since */
} contest;

/* Tries one segment, and what a local search makes of the rival with two of its own joined. False
 * unless it has one too many, the doors are long, there is one hole or this is a foil, and one
 * segment cannot block. */
bool contest_begin(contest *c, trial *t, allowance allowed);
bool contest_is_matched(const contest *c, trial *t);
/* Unless the rival is matched, tries two segments of at most these lengths. */
void contest_try(contest *c, trial *t, const fmpq_t first, const fmpq_t second);
/* Holds if the rival is matched. One of three segments is refuted if it exceeds `bound_on_two`. */
void contest_end(const contest *c, trial *t, const amount *bound_on_two);

#endif
