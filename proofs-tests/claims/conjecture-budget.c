/* A conjecture of ours, on the paper's open question of how to split a budget. With one hole and
 * long doors, it is best spent on at most three segments, and on two if it can seal no gap.
 *
 * Drawn: a budget in one segment more, where a local search puts them. Checked: fewer do as well,
 * with two of them joined or with some other split in two. Only two can be bounded closely, so only
 * that part can be refuted. */
#include "proofs-tests/claims/claims.h"
#include "proofs-tests/claims/kit/draw.h"
#include "proofs-tests/claims/kit/gaps.h"
#include "proofs-tests/claims/kit/pieces.h"

enum { UNITS = 6, PARTS = 32 };

static size_t allowed(trial *t)
{
    return can_seal(t) && !t->foil ? 3 : 2;
}

static void draw(trial *t)
{
    if (t->foil)
        draw_three_tips(t, true);
    else
        draw_pieces(t, UNITS, allowed);
    draw_as_budget(t);
}

static void check(trial *t)
{
    contest c;
    if (!t->query->has_budget || !contest_begin(&c, t, allowed))
        return;
    fmpq *rest = trial_ratio(t, 0, 1);
    for (size_t i = 0; i < t->on.barriers.len; i++) {
        const fmpq *own = t->on.barriers.at[i].uses.at->length;
        fmpq_sub(rest, t->query->budget, own);
        contest_try(&c, t, own, rest);
    }
    /* Every split fits into one of these pairs, which are one part too long. */
    const amount *bound = c.alone;
    for (slong k = 1; 2 * k <= PARTS && !contest_is_matched(&c, t); k++) {
        contest cover = c;
        contest_try(&cover, t, total_length(t, k, PARTS), total_length(t, PARTS + 1 - k, PARTS));
        bound = amount_max(bound, cover.best.bound);
        if (contest_is_matched(&cover, t))
            contest_try(&c, t, total_length(t, k, PARTS), total_length(t, PARTS - k, PARTS));
    }
    contest_end(&c, t, bound);
}

const statement CONJECTURE_BUDGET = {
    .name = "conjecture-budget",
    .says =
        "Conjecture: with one hole, a budget needs three segments, or two if it can seal no gap.",
    .foil = "Two are enough also for the seals of two holes.",
    .documented = VITAL_HOLDS,
    .draw = draw,
    .check = check,
    .costly = true,
};
