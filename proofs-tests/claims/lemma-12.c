/* Lemma 12. The set of points p with SP(s, p) + SP(p, t) <= d is geodesically convex.
 *
 * Drawn: a simple polygon and two points, with the least d that holds both. Checked: each station
 * on the geodesic between them. */
#include "proofs-tests/claims/claims.h"
#include "proofs-tests/claims/kit/draw.h"

static void draw(trial *t)
{
    if (t->foil)
        draw_domain(t, 2, 0);
    else
        draw_polygon(t);
    draw_marks(t, 2);
}

static void check(trial *t)
{
    if (t->on.marks.len != 2 || !(is_simple_setting(t) || t->foil))
        return;
    const point *p = &t->on.marks.at[0], *q = &t->on.marks.at[1];
    const amount *d = amount_max(detour_through(t, p), detour_through(t, q));
    if (point_equal(p, q) || d->infinite)
        return;
    const polyline *x = stations_of(t, geodesic_of(t, p, q));
    for (size_t i = 1; i + 1 < x->len; i++)
        expect_at_most(t, detour_through(t, &x->at[i]), d, "the geodesic leaves the level set");
}

const statement LEMMA_12 = {
    .name = "lemma-12",
    .says = "In a simple polygon, the points of detour at most d form a geodesically convex set.",
    .foil = "The same among holes.",
    .documented = VITAL_HOLDS,
    .draw = draw,
    .check = check,
};
