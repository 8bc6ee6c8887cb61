/* Section 3 gives the glued barrier and its bound. For one barrier it assumes nothing of gluing. */
#include "proofs-tests/claims/kit/gluing.h"

#include "proofs-tests/claims/kit/draw.h"
#include "proofs-tests/claims/kit/rival.h"

enum { STEPS_PER_BARRIER = 80 };

void draw_unglued(trial *t, unsigned count, bool equal, bool long_doors)
{
    if (!draw_open_polygon(t) || (long_doors && !doors_are_long(t, 1, 1)))
        return;
    draw_split(t, count, equal);
    draw_rival(t, STEPS_PER_BARRIER * count, NULL);
}

void expect_gluing_best(trial *t)
{
    const bool posed = is_simple_setting(t) && t->on.barriers.len >= 2;
    const amount *apart = posed ? value_of(t, &t->on.barriers) : NULL;
    if (!apart)
        return;
    /* Where gluing is known to fail, a counterexample should not hang on a knife's edge. */
    if (apart->infinite && !doors_are_long(t, 1, 1) &&
        best_rooted(t, total_length(t, 9, 8)).result->status == VITAL_BLOCKED)
        return;
    const optimum_found glued = best_rooted(t, total_length(t, 1, 1));
    if (glued.result->status != VITAL_BLOCKED)
        expect_no_better(t, apart, glued, false, "apart, the barriers beat every glued one");
}
