/* A conjecture of the paper's conclusion: among a constant number of holes, equal barriers need
 * only a constant number of super-barriers.
 *
 * No instance can refute "a constant", so this tests the least that is not known to fail for one
 * hole: three. Drawn: four to six equal barriers in four segments, where a local search puts them.
 * Checked: fewer segments do as well. As nothing bounds three segments closely, a rival that is not
 * matched leaves the trial undecided. Two can be bounded, and the foil is refuted. */
#include "proofs-tests/claims/claims.h"
#include "proofs-tests/claims/kit/draw.h"
#include "proofs-tests/claims/kit/pieces.h"

static size_t allowed(trial *t)
{
    return t->foil ? 2 : 3;
}

static void draw(trial *t)
{
    if (t->foil)
        draw_sealing_y(t, 1);
    else
        draw_pieces(t, draw_between(t, 4, 6), allowed);
}

static void check(trial *t)
{
    contest c;
    if (t->query->barriers.len != 1 || !contest_begin(&c, t, allowed))
        return;
    const ulong count = fmpz_get_ui(t->query->barriers.at->count);
    for (ulong k = 1; 2 * k <= count; k++)
        contest_try(&c, t, total_length(t, (slong)k, count),
                    total_length(t, (slong)(count - k), count));
    contest_end(&c, t, c.best.bound);
}

const statement CONJECTURE_SUPER_BARRIERS = {
    .name = "conjecture-super-barriers",
    .says = "Conjecture: with one hole and long doors, equal barriers need three super-barriers at "
            "most.",
    .foil = "They need two at most.",
    .documented = VITAL_HOLDS,
    .draw = draw,
    .check = check,
    .costly = true,
};
