/* What the conjectures share: three segments round one hole, against the best two. */
#ifndef PROOFS_TESTS_CLAIMS_KIT_PIECES_H
#define PROOFS_TESTS_CLAIMS_KIT_PIECES_H

#include "proofs-tests/claims/kit/optima.h"

/* One hole, `units` equal barriers, and a rival that makes three segments of them. Its local search
 * starts from nothing, or in every fifth trial from the best two segments, one of them cut. */
void draw_three_segments(trial *t, slong units);

/* The specimen's three segments against one or two. They are matched by a placement that
 * comes within a thousandth of all length. */
typedef struct {
    const amount *rival;
    const amount *alone; /* the bound on one segment of all length */
    optimum_found best;  /* of that, and of all that has been tried since */
    const placement *by; /* what reaches it */
} contest;

/* Tries one segment, and what a local search makes of the rival with two of its own joined. False
 * unless the doors are long, there is one hole or this is a foil, and one segment cannot block. */
bool contest_begin(contest *c, trial *t);
bool contest_is_matched(const contest *c, trial *t);
/* Unless the rival is matched, tries two segments of at most these lengths. */
void contest_try(contest *c, trial *t, const fmpq_t first, const fmpq_t second);
/* Holds if the rival is matched, and is refuted if it exceeds `bound`. */
void contest_end(const contest *c, trial *t, const amount *bound);

#endif
