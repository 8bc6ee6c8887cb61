/* Lemma 15. Some optimal barrier stands on a vertex u, and has its tip in D_u on H.
 *
 * Drawn: a simple polygon that one barrier cannot block. Checked: such a barrier, on either bank,
 * comes within a millionth of its length of the best that the general search or the solver finds.
 */
#include "proofs-tests/claims/claims.h"
#include "proofs-tests/claims/kit/draw.h"
#include "proofs-tests/claims/kit/optima.h"
#include "proofs-tests/claims/kit/tips.h"

static void check(trial *t)
{
    if (!is_setting_of_h(t))
        return;
    const optimum_found rooted = best_rooted(t, total_length(t, 1, 1));
    const optimum_found any = best_free(t, total_length(t, 1, 1));
    const curve_h bottom = curve_h_of(t, 0), top = t->foil ? bottom : curve_h_of(t, 1);
    if (any.result->status == VITAL_BOUNDED || bottom.count == 0 || top.count == 0) {
        undecided(t);
        return;
    }
    t->kind = rooted.result->attained == ATTAINED_NO ? "at a door" : "at a vertex";
    const optimum_found *best = amount_below(rooted.reached, any.reached) ? &any : &rooted;
    placement_set(&t->on.barriers, &best->result->placement);
    optimum_found on_h = {.reached = amount_max(tips_reached(t, bottom), tips_reached(t, top))};
    on_h = with_allowance(t, on_h, total_length(t, 1, 1000000));
    if (!amount_at_most(best->reached, on_h.reached))
        on_h.bound = amount_max(tips_bound(t, bottom), tips_bound(t, top));
    expect_no_better(t, best->reached, on_h, false, "the barrier beats all that end on H");
}

const statement LEMMA_15 = {
    .name = "lemma-15",
    .says = "Some optimal barrier has its tip on H.",
    .foil = "Some optimal barrier has its tip on the bottom's H, wherever it stands.",
    .documented = VITAL_HOLDS,
    .draw = draw_for_h,
    .check = check,
    .costly = true,
};
