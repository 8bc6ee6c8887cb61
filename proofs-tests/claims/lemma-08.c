/* Lemma 8. D is the bank's Minkowski sum with the disc, less the far sides of the doors, and takes
 * linear time.
 *
 * The sum must be taken through the polygon, and the whole line of a door beyond its terminal must
 * be left out. Drawn: a simple polygon that one barrier cannot block, and points. Checked: that
 * formula against the definition of D, for both banks, at the points and at every vertex. */
#include "proofs-tests/claims/claims.h"
#include "proofs-tests/claims/kit/draw.h"
#include "proofs-tests/claims/kit/region.h"

static void draw(trial *t)
{
    if (is_adversarial(t))
        draw_spiral(t);
    else
        draw_polygon(t);
    draw_marks(t, 12);
}

/* Whether the disc round p, on the edge ab, counts for q. */
static bool disc_holds(trial *t, const point *p, const point *a, const point *b, const point *q)
{
    const int beyond = distance_cmp_length(p, q, total_length(t, 1, 1));
    if (beyond > 0 || (!t->foil && geodesic_of(t, p, q)->len != 2))
        return false;
    if (is_terminal(t, p))
        return beyond < 0 && orient(a, b, q) != 0;
    return !on_segment(&t->query->s, p, q) && !on_segment(&t->query->t, p, q);
}

static bool sum_holds(trial *t, unsigned bank, const point *q)
{
    point *p = trial_point(t);
    for (size_t e = 0; e < t->domain.ring_count; e++) {
        segment_nearest(p, q, edge_from(t, e), edge_to(t, e));
        if (bank_of_edge(t, e) == bank && disc_holds(t, p, edge_from(t, e), edge_to(t, e), q))
            return true;
    }
    return false;
}

static void compare_at(trial *t, const polyline *points)
{
    for (size_t i = 0; i < points->len; i++) {
        const point *q = &points->at[i];
        if (is_terminal(t, q) || geodesic_of(t, q, q)->len == 0)
            continue;
        for (unsigned bank = 0; bank < 2; bank++)
            expect(t, sum_holds(t, bank, q) == region_holds(t, bank, q, total_length(t, 1, 1)),
                   "the sum and D differ at %s", point_brief(q).string);
    }
}

static void check(trial *t)
{
    if (!is_open_setting(t))
        return;
    compare_at(t, &t->on.marks);
    compare_at(t, &t->domain.vertices);
}

static uint64_t count(trial *t, size_t vertices)
{
    return operations_in_polygons(t, vertices, "steps to build H");
}

const statement LEMMA_8 = {
    .name = "lemma-8",
    .says =
        "D is the bank's sum with a disc, taken through the polygon, less the doors' far sides.",
    .foil = "The sum may be taken through the exterior too.",
    .documented = VITAL_HOLDS,
    .draw = draw,
    .check = check,
    .growth = {"steps to build the front of D, and H", "vertices", 250, 1.25, count},
};
