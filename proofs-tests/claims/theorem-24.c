/* Theorem 24. Path-HB1 is weakly NP-hard: m unit barriers make the route as long as a threshold if
 * and only if m numbers split into halves.
 *
 * The construction is that of docs/reductions.md. Drawn: two to four numbers, and a rival that a
 * local search makes of an intended placement. Checked: the best of all intended placements reaches
 * the threshold exactly if there are halves, and the rival does not beat it. */
#include "proofs-tests/claims/claims.h"
#include "proofs-tests/claims/kit/draw.h"
#include "proofs-tests/claims/kit/numbers.h"
#include "proofs-tests/claims/kit/rival.h"

/* Bit i of `colours` says which route barrier i lengthens. */
static void place_intended(placement *out, const trial *t, uint64_t colours)
{
    const reduction *r = &t->on.instance.reduction;
    grouping g = {0};
    for (size_t i = 0; i < r->numbers.len; i++)
        VEC_PUSH(&g, (uint32_t)(colours >> i & 1));
    reduction_place(out, r, &g);
    VEC_FREE(&g);
}

static void draw(trial *t)
{
    draw_reduction(t, REDUCTION_2_PARTITION_UNIT, (size_t)draw_between(t, 2, 4), 4, 1);
    place_intended(&t->on.barriers, t, rng_next(&t->random));
    if (trial_survey(t))
        rival_improve(t, &t->on.barriers, 10, NULL);
}

static void check(trial *t)
{
    const reduction *r = &t->on.instance.reduction;
    const amount *best = amount_new(t);
    for (uint64_t colours = 0; colours >> r->numbers.len == 0; colours++) {
        placement *intended = trial_placement(t);
        place_intended(intended, t, colours);
        const amount *value = value_of(t, intended);
        expect(t, value && !value->infinite, "an intended placement is illegal, or blocks");
        best = amount_max(best, value);
    }
    const fmpq *slack = trial_ratio(t, t->foil ? 8 * (slong)r->numbers.len : 0, 1);
    const amount *threshold = amount_less(t, amount_rational(t, r->threshold), slack);
    const bool halves = numbers_split(t, 2, 0);
    expect(t, amount_at_most(threshold, best) == halves, "the best gives %s against %s, %s",
           amount_brief(best).string, amount_brief(threshold).string, t->kind);
    expect_at_most(t, value_of(t, &t->on.barriers), best, "a placement beats all intended ones");
}

const statement THEOREM_24 = {
    .name = "theorem-24",
    .says = "Unit barriers reach the zigzags' threshold exactly if the numbers form halves.",
    .foil = "The same with a threshold that lets the halves differ by 1.",
    .documented = VITAL_HOLDS,
    .draw = draw,
    .check = check,
    .rigid = true,
};
