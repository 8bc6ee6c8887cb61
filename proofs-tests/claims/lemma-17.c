/* Lemma 17. H meets an edge of either shortest path map at most twice, so O(n) times in all.
 *
 * Drawn: a simple polygon that one barrier cannot block. Checked: the connected pieces that H, for
 * either bank, shares with each edge of the polygon and of both maps. An edge of a map prolongs the
 * last leg of the geodesic to a vertex. */
#include "proofs-tests/claims/claims.h"
#include "proofs-tests/claims/kit/curve.h"
#include "proofs-tests/claims/kit/draw.h"
#include "proofs-tests/claims/kit/optima.h"

static void check_edge(trial *t, const curve_h h[2], const point *a, const point *b, size_t *most)
{
    for (unsigned bank = 0; bank < 2; bank++) {
        const size_t count = curve_h_meetings(t, h[bank], a, b);
        *most = FLINT_MAX(*most, count);
        expect(t, count <= (t->foil ? 1U : 2U), "H meets the edge from %s to %s %zu times",
               point_brief(a).string, point_brief(b).string, count);
    }
}

static void check(trial *t)
{
    if (plain_route(t)->len < 3 || !is_setting_of_h(t))
        return;
    const curve_h h[2] = {curve_h_of(t, 0), curve_h_of(t, 1)};
    if (h[0].count == 0 || h[1].count == 0)
        undecided(t);
    size_t most = 0;
    for (size_t e = 0; e < t->domain.ring_count; e++) {
        const point *v = edge_from(t, e);
        check_edge(t, h, v, edge_to(t, e), &most);
        for (unsigned end = 0; end < 2; end++) {
            const polyline *way = geodesic_of(t, end ? &t->query->t : &t->query->s, v);
            const point *far = ray_exit(t, &way->at[way->len - 2], v);
            if (far)
                check_edge(t, h, v, far, &most);
        }
    }
    t->kind = most < 2 ? "at most once" : "more often";
    note_margin(t, 2 - (double)most);
}

static uint64_t count(trial *t, size_t vertices)
{
    return operations_in_polygons(t, vertices, "map edges crossed by H");
}

const statement LEMMA_17 = {
    .name = "lemma-17",
    .says = "H meets each edge of a shortest path map at most twice.",
    .foil = "H meets each at most once.",
    .documented = VITAL_HOLDS,
    .draw = draw_for_h,
    .check = check,
    .growth = {"map edges that the solver's H crosses", "vertices", 250, 1.25, count},
    .costly = true,
};
