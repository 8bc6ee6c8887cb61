/* The curve H of section 3.3, exactly: the shortest path from s to t that keeps out of D. It is
 * built from that definition, and shares nothing with the solver's. */
#ifndef PROOFS_TESTS_CLAIMS_KIT_CURVE_H
#define PROOFS_TESTS_CLAIMS_KIT_CURVE_H

#include "proofs-tests/claims/kit/leg.h"

/* H is walked with its bank on the right: from s for bank 0, and from t for bank 1. */
typedef struct {
    const leg *legs;
    size_t count; /* 0 if there is no H */
} curve_h;

/* An open setting in which both doors have rational unit vectors. Then the flaps' tips are
 * rational, and no point of H needs more than one square root. */
bool is_setting_of_h(trial *t);
curve_h curve_h_of(trial *t, unsigned bank);
/* The number of connected pieces that H shares with the closed segment ab, for a != b. */
size_t curve_h_meetings(trial *t, curve_h h, const point *a, const point *b);

#endif
