/* The neck of a ring, from its constrained Delaunay triangulation (docs/flow-method.md, "The
 * neck").
 *
 * It joins two vertices, and is then a side of the mesh, or it stands upright on an edge of a bank.
 * So each edge looks straight up through the triangles, as far as their circles allow. */
#include "algorithms/flow/neck.h"

#include "algorithms/mesh/mesh.h"
#include "kernel/predicates.h"

/* The trees need a step or two for each vertex, unless the banks run close over long stretches. */
enum { TREE_STEPS_PER_VERTEX = 4, TREE_STEPS_AT_LEAST = 4096 };

/* The part of an edge that sees up to a side of the mesh: between the feet of two vertices. */
typedef struct {
    uint32_t side, low, high;
} window;

typedef struct {
    const contours *contours;
    domain ring; /* the near bank's vertices, then the far bank's; it borrows their numbers */
    VEC(planar) spots;
    uint32_t far_first;
    mesh mesh;
    node_gap *best;
    VEC(window) windows;
} neck_search;

static void add_bank(neck_search *s, uint32_t bank)
{
    const domain *d = s->contours->domain;
    const stretch places = bank_stretch(d, bank);
    for (uint32_t place = places.first;; place = domain_ring_next(d, place)) {
        VEC_PUSH(&s->ring.vertices, *domain_ring_point(d, place));
        VEC_PUSH(&s->spots, s->contours->spots[d->edges.at[place].from]);
        if (place == places.last)
            return;
    }
}

static void triangulate_ring(neck_search *s)
{
    add_bank(s, NEAR_BANK);
    s->far_first = (uint32_t)s->spots.len;
    add_bank(s, FAR_BANK);
    s->ring.ring_count = (uint32_t)s->spots.len;
    s->ring.simple = true;
    for (uint32_t i = 0; i < s->ring.ring_count; i++)
        *VEC_ADD(&s->ring.edges) =
            (domain_edge){i, domain_ring_next(&s->ring, i), NO_INDEX, true, false};
    mesh_init(&s->mesh, &s->ring);
    mesh_make_delaunay(&s->mesh);
}

/* The vertex v sees its nearest point on the segment from a to b, which may be a point. */
static void try_gap(neck_search *s, uint32_t v, uint32_t a, uint32_t b)
{
    const bool from_far = v >= s->far_first;
    const double within = s->best->length + s->contours->error;
    if (from_far == (a >= s->far_first) ||
        planar_segment_apart_squared(s->spots.at[v], s->spots.at[a], s->spots.at[b]) >
            within * within)
        return;
    const point *points = s->ring.vertices.at;
    if (node_gap_is_beaten(s->best, &points[v], &points[a], &points[b]))
        node_gap_set(s->best, &points[v], &points[a], &points[b], from_far);
}

typedef struct {
    interval x, y;
} enclosed_vector;

static enclosed_vector vector_between(const neck_search *s, uint32_t from, uint32_t to)
{
    const planar a = s->spots.at[from], b = s->spots.at[to];
    return (enclosed_vector){interval_sub(interval_around(b.x), interval_around(a.x)),
                             interval_sub(interval_around(b.y), interval_around(a.y))};
}

/* The components along and across `axis`, both times its length. */
static enclosed_vector in_frame_of(enclosed_vector axis, enclosed_vector v)
{
    return (enclosed_vector){interval_add(interval_mul(axis.x, v.x), interval_mul(axis.y, v.y)),
                             interval_sub(interval_mul(axis.x, v.y), interval_mul(axis.y, v.x))};
}

static interval norm_squared(interval x, interval y)
{
    return interval_add(interval_square(x), interval_square(y));
}

/* The centre of the circle through the origin, p and q. */
static enclosed_vector circle_centre(enclosed_vector p, enclosed_vector q)
{
    const interval area = in_frame_of(p, q).y, twice = interval_add(area, area);
    const interval pp = interval_div(norm_squared(p.x, p.y), twice);
    const interval qq = interval_div(norm_squared(q.x, q.y), twice);
    return (enclosed_vector){interval_sub(interval_mul(q.y, pp), interval_mul(p.y, qq)),
                             interval_sub(interval_mul(p.x, qq), interval_mul(q.x, pp))};
}

/* False only if the neck cannot rise from the window on `edge` into the triangle behind its side.
 * If it does, that triangle's circle cuts a chord from the edge that overlaps the window, and an
 * end of the side lies within three half chords of the chord's middle. */
static bool neck_may_enter(const neck_search *s, uint32_t edge, window w)
{
    const uint32_t u = s->mesh.origin[w.side];
    const enclosed_vector axis = vector_between(s, edge, edge + 1);
    const enclosed_vector base = in_frame_of(axis, vector_between(s, u, edge));
    const enclosed_vector side = vector_between(s, u, s->mesh.origin[side_next(w.side)]);
    const enclosed_vector apex = vector_between(s, u, s->mesh.origin[side_previous(w.side)]);
    const enclosed_vector v = in_frame_of(axis, side);
    const interval v_height = interval_sub(v.y, base.y);
    const double highest =
        round_up((s->best->length + s->contours->error) * interval_hypot(axis.x, axis.y).hi);
    if (-base.y.hi > highest && v_height.lo > highest)
        return false;
    const enclosed_vector centre = in_frame_of(axis, circle_centre(side, apex));
    const interval half_chord =
        interval_add(interval_square(centre.x),
                     interval_mul(base.y, interval_sub(interval_add(centre.y, centre.y), base.y)));
    const interval before =
        interval_sub(in_frame_of(axis, vector_between(s, u, w.low)).x, centre.x);
    const interval after =
        interval_sub(centre.x, in_frame_of(axis, vector_between(s, u, w.high)).x);
    if (half_chord.hi < 0 ||
        (before.lo > 0 && interval_below(half_chord, interval_square(before))) ||
        (after.lo > 0 && interval_below(half_chord, interval_square(after))))
        return false;
    const interval near = interval_mul(interval_exact(9), half_chord);
    return !interval_below(near, norm_squared(centre.x, base.y)) ||
           !interval_below(near, norm_squared(interval_sub(v.x, centre.x), v_height));
}

static void look_through(neck_search *s, uint32_t edge, uint32_t side, uint32_t low, uint32_t high)
{
    const window next = {s->mesh.twin[side], low, high};
    if (next.side != NO_INDEX && neck_may_enter(s, edge, next))
        VEC_PUSH(&s->windows, next);
}

static void look_up_from(neck_search *s, uint32_t edge)
{
    const point *points = s->ring.vertices.at, *a = &points[edge], *b = &points[edge + 1];
    *VEC_ADD(&s->windows) = (window){s->mesh.ring_side[edge], edge, edge + 1};
    while (s->windows.len > 0) {
        const window w = s->windows.at[--s->windows.len];
        const uint32_t apex = s->mesh.origin[side_previous(w.side)];
        const bool after_low = dot_sign(a, b, &points[w.low], &points[apex]) > 0;
        const bool before_high = dot_sign(a, b, &points[apex], &points[w.high]) > 0;
        if (after_low && before_high)
            try_gap(s, apex, edge, edge + 1);
        if (after_low)
            look_through(s, edge, side_previous(w.side), w.low, before_high ? apex : w.high);
        if (before_high)
            look_through(s, edge, side_next(w.side), after_low ? apex : w.low, w.high);
    }
}

void banks_gap_by_mesh(node_gap *gap, const contours *c)
{
    neck_search s = {.contours = c, .best = gap};
    triangulate_ring(&s);
    for (uint32_t side = 0; side < s.mesh.side_count; side++) {
        const uint32_t end = s.mesh.origin[side_next(side)];
        if (side < s.mesh.twin[side])
            try_gap(&s, s.mesh.origin[side], end, end);
    }
    for (uint32_t edge = 0; edge + 1 < s.ring.ring_count; edge++)
        if (edge + 1 != s.far_first)
            look_up_from(&s, edge);
    mesh_clear(&s.mesh);
    VEC_FREE(&s.ring.vertices);
    VEC_FREE(&s.ring.edges);
    VEC_FREE(&s.spots);
    VEC_FREE(&s.windows);
}

void banks_gap(node_gap *gap, const contours *c)
{
    const uint64_t most_steps =
        c->domain->touches_itself
            ? UINT64_MAX
            : (uint64_t)c->domain->ring_count * TREE_STEPS_PER_VERTEX + TREE_STEPS_AT_LEAST;
    if (!nodes_gap(gap, c, NEAR_BANK, FAR_BANK, INFINITY, most_steps))
        banks_gap_by_mesh(gap, c);
}
