/* Observation 16. H turns left only at vertices of the top.
 *
 * The paper also calls it a left turn if H gets to the right of the line through two of its points.
 * A spiral does that with right turns alone, so that wording is the foil. Drawn: a simple polygon
 * that one barrier cannot block. Checked: each turn of H, for both banks. */
#include "proofs-tests/claims/claims.h"
#include "proofs-tests/claims/kit/curve.h"
#include "proofs-tests/claims/kit/draw.h"
#include "proofs-tests/claims/kit/optima.h"

static bool touches_top(const trial *t, unsigned bank, const leg *l)
{
    for (uint32_t v = 0; v < t->domain.ring_count; v++)
        if (bank_of_point(t, edge_from(t, v)) != bank &&
            surd_on_segment(surd_of(edge_from(t, v)), l->from, l->to))
            return true;
    return false;
}

static void check_chords(trial *t, unsigned bank, curve_h h)
{
    for (const leg *b = h.legs; b < h.legs + h.count; b++)
        for (const leg *c = b; c < h.legs + h.count && !touches_top(t, bank, c); c++)
            for (const leg *between = b; between < c; between++)
                expect(t, surd_orient(b->from, c->to, between->to) >= 0,
                       "H gets to the right of a chord, and meets no vertex of the top");
}

static void check(trial *t)
{
    if (plain_route(t)->len < 3 || !is_setting_of_h(t))
        return;
    t->kind = doors_are_long(t, 1, 1) ? "with long doors" : "with a short door";
    for (unsigned bank = 0; bank < 2; bank++) {
        const curve_h h = curve_h_of(t, bank);
        if (h.count == 0)
            undecided(t);
        for (size_t i = 1; i < h.count; i++) {
            const support on = h.legs[i].on;
            const bool pinned = on.kind == SUPPORT_VERTEX && bank_of_point(t, on.at) == !bank;
            expect(t, (turn_before(&h.legs[i]) > 0) == pinned, "H turns the other way at %s",
                   point_brief(on.at).string);
        }
        if (t->foil)
            check_chords(t, bank, h);
    }
}

const statement OBSERVATION_16 = {
    .name = "observation-16",
    .says = "H turns left only at vertices of the top.",
    .foil = "Between two such vertices, H stays on the left of each of its chords.",
    .documented = VITAL_HOLDS,
    .draw = draw_for_h,
    .check = check,
    .costly = true,
};
