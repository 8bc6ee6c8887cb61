/* The barriers of Lemma 15: those that stand on a vertex u and end where H runs along D_u. */
#ifndef PROOFS_TESTS_CLAIMS_KIT_TIPS_H
#define PROOFS_TESTS_CLAIMS_KIT_TIPS_H

#include "proofs-tests/claims/kit/curve.h"

/* The evaluator's value of the best such barrier that sampling finds; NULL if there is none. At a
 * terminal, where they are limits, it is moved off by a billionth of its length. */
const amount *tips_reached(trial *t, curve_h h);
/* No such barrier gives more. It is about a hundredth of the length too high. */
const amount *tips_bound(trial *t, curve_h h);

#endif
