/* Lemma 13. The ray from the root of an optimal barrier through its tip meets H.
 *
 * Drawn: a simple polygon that one barrier cannot block. Checked: the ray, as far as the boundary,
 * for the best barrier and for every other of a fan on its bank that lengthens the route. */
#include "proofs-tests/claims/claims.h"
#include "proofs-tests/claims/kit/curve.h"
#include "proofs-tests/claims/kit/draw.h"
#include "proofs-tests/claims/kit/region.h"

static void check_ray(trial *t, curve_h h, const point *u, const point *a)
{
    const point *end = t->foil ? NULL : ray_exit(t, u, a);
    expect(t,
           curve_h_meetings(t, h, u, end ? end : a) > 0 ||
               !amount_below(amount_route(t, plain_route(t)), value_of(t, lone_barrier(t, u, a))),
           "the ray from %s through %s misses H", point_brief(u).string, point_brief(a).string);
}

static void check(trial *t)
{
    if (!is_setting_of_h(t))
        return;
    const vital_result *best = best_rooted(t, total_length(t, 1, 1)).result;
    const barrier *own = best->placement.at;
    const unsigned bank = best->placement.len == 1 ? bank_of_root(t, own) : NO_BANK;
    const curve_h h = bank == NO_BANK ? (curve_h){0} : curve_h_of(t, bank);
    if (h.count == 0) {
        undecided(t);
        return;
    }
    t->kind = best->attained == ATTAINED_NO ? "at a door" : "at a vertex";
    const bool forward = bank_of_point(t, &own->from) == bank;
    check_ray(t, h, forward ? &own->from : &own->to, forward ? &own->to : &own->from);
    const placement *fan = region_fan(t, bank);
    for (size_t i = 0; i < fan->len; i++)
        check_ray(t, h, &fan->at[i].from, &fan->at[i].to);
}

const statement LEMMA_13 = {
    .name = "lemma-13",
    .says = "The ray from the root of an optimal barrier through its tip meets H.",
    .foil = "Every rooted barrier that lengthens the route meets H itself.",
    .documented = VITAL_HOLDS,
    .draw = draw_for_h,
    .check = check,
    .costly = true,
};
