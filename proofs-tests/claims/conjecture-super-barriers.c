/* A conjecture of the paper's conclusion: among a constant number of holes, equal barriers need
 * only a constant number of super-barriers.
 *
 * No instance can refute "a constant", so this tests the least that can be true for one hole: two.
 * Drawn: three to five equal barriers in three segments, where a local search puts them. Checked:
 * the general search, over all ways to share them between two segments, does as well. */
#include "proofs-tests/claims/claims.h"
#include "proofs-tests/claims/kit/draw.h"
#include "proofs-tests/claims/kit/pieces.h"

static void draw(trial *t)
{
    if (t->foil)
        draw_three_tips(t, true);
    else
        draw_three_segments(t, draw_between(t, 3, 5));
}

static void check(trial *t)
{
    contest c;
    if (t->query->barriers.len != 1 || !contest_begin(&c, t))
        return;
    const ulong count = fmpz_get_ui(t->query->barriers.at->count);
    for (ulong k = 1; 2 * k <= count; k++)
        contest_try(&c, t, total_length(t, (slong)k, count),
                    total_length(t, (slong)(count - k), count));
    contest_end(&c, t, c.best.bound);
}

const statement CONJECTURE_SUPER_BARRIERS = {
    .name = "conjecture-super-barriers",
    .says =
        "Conjecture: with one hole and long doors, equal barriers need two super-barriers at most.",
    .foil = "The same with two holes.",
    .documented = VITAL_HOLDS,
    .draw = draw,
    .check = check,
    .costly = true,
};
