/* Observation 14. R_d, the region between the bottom and SP(s, t) less the points of detour at most
 * d, holds no vertex of the top.
 *
 * Drawn: a simple polygon in which the route bends. Checked: every vertex of either bank against
 * the other's region, by exact membership, for d = SP(s, t), where the region is largest. */
#include "proofs-tests/claims/claims.h"
#include "proofs-tests/claims/kit/draw.h"
#include "proofs-tests/claims/kit/optima.h"

/* Along the bank, and back along the route. */
static const polyline *region_outline(trial *t, unsigned bank)
{
    const domain *d = &t->domain;
    const uint32_t first = bank == 0 ? d->s.at : d->t.at, last = bank == 0 ? d->t.at : d->s.at;
    polyline *ring = trial_line(t);
    polyline_set(ring, geodesic_of(t, domain_ring_point(d, last), domain_ring_point(d, first)));
    for (uint32_t v = domain_ring_next(d, first); v != last; v = domain_ring_next(d, v))
        polyline_push(ring, domain_ring_point(d, v));
    return ring;
}

static void check(trial *t)
{
    if (!is_simple_setting(t) || plain_route(t)->len < 3)
        return;
    t->kind = doors_are_long(t, 1, 1) ? "with long doors" : "with a short door";
    const amount *d = amount_route(t, plain_route(t));
    for (unsigned bank = 0; bank < 2; bank++) {
        const polyline *ring = region_outline(t, bank);
        for (size_t e = 0; e < t->domain.ring_count; e++) {
            const point *v = edge_from(t, e);
            if (bank_of_edge(t, e) == bank || is_terminal(t, v))
                continue;
            const bool below = ring_locate(ring->at, ring->len, v) >= 0;
            expect(t, !below || (!t->foil && amount_at_most(detour_through(t, v), d)),
                   "the vertex %s of the other bank lies in the region", point_brief(v).string);
        }
    }
}

const statement OBSERVATION_14 = {
    .name = "observation-14",
    .says = "The region R_d below the level set holds no vertex of the top.",
    .foil = "Nor does the closed region between the bottom and the shortest path.",
    .documented = VITAL_HOLDS,
    .draw = draw_polygon,
    .check = check,
};
