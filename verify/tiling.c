/* Hertel and Mehlhorn's sweep, over the vertices in the order of point_cmp.
 *
 * The sweep line crosses the free space in lanes. Behind the line, the part of a lane that has no
 * triangles yet is bounded by a list of rims: the lane's upper edge, a reflex chain, and its lower
 * edge. Each vertex cuts off all the triangles that it sees of that chain. */
#include "verify/tiling.h"

#include <stdlib.h>

#include "kernel/predicates.h"
#include "support/rng.h"

/* A directed segment with space on its left that has no triangles yet. Rims 2e and 2e + 1 start as
 * edge e, forward and backward. */
typedef struct {
    uint32_t from, to, previous, next;
    uint32_t outside; /* the side of a triangle on its right */
    uint32_t lane;    /* while the line crosses it */
} rim;

typedef struct {
    uint32_t lower, upper; /* rims */
    uint32_t latest;       /* the rim that leaves the chain's most recent vertex */
    uint32_t below, above; /* children in a treap of the lanes on the line */
    uint32_t priority;
} lane;

/* An edge that leaves the current vertex to the right. */
typedef struct {
    const point *origin, *end;
    uint32_t rim; /* that runs away from the origin */
} spoke;

typedef struct {
    const domain *domain;
    tiling *out;
    VEC(rim) rims;
    VEC(lane) lanes;
    VEC(spoke) spokes;
    uint32_t *first_rim; /* of each vertex: the edges that leave it, as a list through `sibling` */
    uint32_t *sibling;
    bool *swept;
    uint32_t root;
    rng random;
} tiler;

static bool rim_is_free(const tiler *w, uint32_t r)
{
    const domain_edge *edge = &w->domain->edges.at[r / 2];
    return r % 2 == 0 ? edge->free_left : edge->free_right;
}

/* Where the rim of an edge ended before any triangle was cut. */
static uint32_t far_end(const tiler *w, uint32_t r)
{
    const domain_edge *edge = &w->domain->edges.at[r / 2];
    return r % 2 == 0 ? edge->to : edge->from;
}

static int rim_side(const tiler *w, uint32_t r, uint32_t vertex)
{
    const rim *it = &w->rims.at[r];
    const point *at = w->domain->vertices.at;
    if (vertex == it->from || vertex == it->to)
        return 0;
    return orient(&at[it->from], &at[it->to], &at[vertex]);
}

static void rims_link(tiler *w, uint32_t first, uint32_t second)
{
    w->rims.at[first].next = second;
    if (second != NO_INDEX)
        w->rims.at[second].previous = first;
}

static uint32_t rim_add(tiler *w, uint32_t from, uint32_t to)
{
    const rim added = {from, to, NO_INDEX, NO_INDEX, NO_INDEX, NO_INDEX};
    VEC_PUSH(&w->rims, added);
    return (uint32_t)w->rims.len - 1;
}

/* Triangles */

/* The `outside` of a diagonal's two rims, r and r ^ 1, while it has a triangle on neither side. */
static const uint32_t TWIN = NO_INDEX - 1;

/* Makes the rim the side `corner` of a triangle. */
static void glue(tiler *w, uint32_t r, uint32_t corner)
{
    const uint32_t outside = w->rims.at[r].outside;
    if (outside == NO_INDEX)
        return;
    if (outside == TWIN) {
        w->rims.at[r ^ 1].outside = corner;
        return;
    }
    w->out->corners.at[corner].across = outside;
    w->out->corners.at[outside].across = corner;
}

/* Cuts off the triangle on the rim `r` and the next, if they turn left. `r` becomes its third side.
 */
static bool cut_ear(tiler *w, uint32_t r)
{
    rim *first = &w->rims.at[r];
    const rim *second = &w->rims.at[first->next];
    if (rim_side(w, r, second->to) <= 0)
        return false;
    const uint32_t corner = (uint32_t)w->out->corners.len;
    const uint32_t vertices[3] = {first->from, first->to, second->to};
    for (int i = 0; i < 3; i++)
        VEC_PUSH(&w->out->corners, ((tile_corner){vertices[i], NO_INDEX, NO_INDEX}));
    glue(w, r, corner);
    glue(w, first->next, corner + 1);
    first->to = second->to;
    first->outside = corner + 2;
    rims_link(w, r, second->next);
    return true;
}

/* Cuts what the end of `arriving` sees of the chain before it. Gives the rim that then arrives. */
static uint32_t cut_backward(tiler *w, uint32_t arriving)
{
    for (;;) {
        const uint32_t before = w->rims.at[arriving].previous;
        if (w->rims.at[before].previous == NO_INDEX || !cut_ear(w, before))
            return arriving;
        arriving = before;
    }
}

/* Cuts what the start of `leaving` sees of the chain after it. */
static void cut_forward(tiler *w, uint32_t leaving)
{
    while (w->rims.at[w->rims.at[leaving].next].next != NO_INDEX && cut_ear(w, leaving))
        continue;
}

/* The lanes on the line */

/* Parts a treap into the lanes below `vertex` and the others. Those that touch the vertex count as
 * below it if `touching`. */
static void lanes_part(tiler *w, uint32_t tree, uint32_t vertex, bool touching, uint32_t *low,
                       uint32_t *high)
{
    while (tree != NO_INDEX) {
        lane *it = &w->lanes.at[tree];
        if (touching ? rim_side(w, it->lower, vertex) >= 0 : rim_side(w, it->upper, vertex) < 0) {
            *low = tree;
            low = &it->above;
            tree = it->above;
        } else {
            *high = tree;
            high = &it->below;
            tree = it->below;
        }
    }
    *low = *high = NO_INDEX;
}

/* Puts a treap on top of the lanes that are on the line. */
static void lanes_stack(tiler *w, uint32_t high)
{
    uint32_t *slot = &w->root, low = w->root;
    while (low != NO_INDEX && high != NO_INDEX)
        if (w->lanes.at[low].priority > w->lanes.at[high].priority) {
            *slot = low;
            slot = &w->lanes.at[low].above;
            low = *slot;
        } else {
            *slot = high;
            slot = &w->lanes.at[high].below;
            high = *slot;
        }
    *slot = low != NO_INDEX ? low : high;
}

static void lane_set(tiler *w, uint32_t number, uint32_t lower, uint32_t upper, uint32_t latest)
{
    lane *it = &w->lanes.at[number];
    it->lower = lower;
    it->upper = upper;
    it->latest = latest;
    w->rims.at[lower].lane = w->rims.at[upper].lane = number;
}

/* Adds a lane above all that are on the line. */
static void lane_open(tiler *w, uint32_t lower, uint32_t upper, uint32_t latest)
{
    const lane added = {
        .below = NO_INDEX, .above = NO_INDEX, .priority = (uint32_t)rng_next(&w->random)};
    VEC_PUSH(&w->lanes, added);
    lane_set(w, (uint32_t)w->lanes.len - 1, lower, upper, latest);
    lanes_stack(w, (uint32_t)w->lanes.len - 1);
}

/* One vertex */

/* The lanes that go on past a vertex, or NO_INDEX. */
typedef struct {
    uint32_t over, arriving; /* the lane above it, and the last rim of its chain */
    uint32_t under, leaving; /* the lane below it, and the first rim of its chain */
} bypass;

static int spoke_cmp(const void *a, const void *b)
{
    const spoke *first = a, *second = b;
    return orient(first->origin, second->end, first->end);
}

/* Ends the edge whose rim `away` leaves `vertex` to the left. A lane whose edges both end here is
 * filled from its lower edge, and goes no further. */
static void end_edge(tiler *w, bypass *p, uint32_t away, uint32_t vertex)
{
    const uint32_t toward = away ^ 1;
    if (rim_is_free(w, toward)) {
        const uint32_t number = w->rims.at[toward].lane, upper = w->lanes.at[number].upper;
        const uint32_t arriving = cut_backward(w, toward);
        if (w->rims.at[upper].from != vertex) {
            p->over = number;
            p->arriving = arriving;
        }
    }
    if (rim_is_free(w, away)) {
        const uint32_t number = w->rims.at[away].lane;
        if (far_end(w, w->lanes.at[number].lower) != vertex) {
            cut_forward(w, away);
            p->under = number;
            p->leaving = away;
        }
    }
}

/* Splits the lane round `vertex` by a diagonal to its most recent vertex. */
static bypass split_lane(tiler *w, uint32_t number, uint32_t vertex)
{
    const uint32_t latest = w->lanes.at[number].latest, helper = w->rims.at[latest].from;
    const uint32_t toward = rim_add(w, helper, vertex), away = rim_add(w, vertex, helper);
    w->rims.at[toward].outside = w->rims.at[away].outside = TWIN;
    rims_link(w, w->rims.at[latest].previous, toward);
    rims_link(w, away, latest);
    cut_forward(w, away);
    return (bypass){number, cut_backward(w, toward), number, away};
}

/* Opens the lanes to the right of a vertex, from the bottom up. */
static void open_lanes(tiler *w, const bypass *p)
{
    const spoke *spokes = w->spokes.at;
    const size_t count = w->spokes.len;
    if (count == 0) {
        if (p->over == NO_INDEX)
            return;
        rims_link(w, p->arriving, p->leaving);
        lane_open(w, w->lanes.at[p->under].lower, w->lanes.at[p->over].upper, p->leaving);
        return;
    }
    if (p->under != NO_INDEX) {
        rims_link(w, spokes[0].rim ^ 1, p->leaving);
        lane_open(w, w->lanes.at[p->under].lower, spokes[0].rim ^ 1, p->leaving);
    }
    for (size_t i = 0; i + 1 < count; i++)
        if (rim_is_free(w, spokes[i].rim)) {
            rims_link(w, spokes[i + 1].rim ^ 1, spokes[i].rim);
            lane_open(w, spokes[i].rim, spokes[i + 1].rim ^ 1, spokes[i].rim);
        }
    if (p->over != NO_INDEX) {
        rims_link(w, p->arriving, spokes[count - 1].rim);
        lane_open(w, spokes[count - 1].rim, w->lanes.at[p->over].upper, spokes[count - 1].rim);
    }
}

/* Where one edge ends and one begins, the lanes keep their places in the treap. */
static void continue_lanes(tiler *w, const bypass *p, uint32_t away)
{
    if (p->under != NO_INDEX) {
        rims_link(w, away ^ 1, p->leaving);
        lane_set(w, p->under, w->lanes.at[p->under].lower, away ^ 1, p->leaving);
    }
    if (p->over != NO_INDEX) {
        rims_link(w, p->arriving, away);
        lane_set(w, p->over, away, w->lanes.at[p->over].upper, away);
    }
}

static void sweep_vertex(tiler *w, uint32_t vertex)
{
    const point *at = w->domain->vertices.at;
    size_t ending = 0;
    w->spokes.len = 0;
    for (uint32_t r = w->first_rim[vertex]; r != NO_INDEX; r = w->sibling[r])
        if (w->swept[far_end(w, r)])
            ending++;
        else
            VEC_PUSH(&w->spokes, ((spoke){&at[vertex], &at[far_end(w, r)], r}));
    if (w->spokes.len > 1)
        qsort(w->spokes.at, w->spokes.len, sizeof(spoke), spoke_cmp);
    w->swept[vertex] = true;

    const bool regular = ending == 1 && w->spokes.len == 1;
    uint32_t touching = NO_INDEX, above = NO_INDEX;
    if (!regular) {
        lanes_part(w, w->root, vertex, false, &w->root, &above);
        lanes_part(w, above, vertex, true, &touching, &above);
    }
    bypass p = {NO_INDEX, NO_INDEX, NO_INDEX, NO_INDEX};
    if (ending == 0 && touching != NO_INDEX)
        p = split_lane(w, touching, vertex);
    for (uint32_t r = w->first_rim[vertex]; r != NO_INDEX; r = w->sibling[r])
        if (w->swept[far_end(w, r)])
            end_edge(w, &p, r, vertex);
    if (regular) {
        continue_lanes(w, &p, w->spokes.at[0].rim);
    } else {
        open_lanes(w, &p);
        lanes_stack(w, above);
    }
}

/* The whole sweep */

/* Up to so many, only a few funnels cross each triangle, and its shape does not matter. */
enum { FEW_OBSTACLES = 3 };

typedef struct {
    double x;
    const point *vertex;
} stop;

static int stop_cmp(const void *a, const void *b)
{
    const stop *first = a, *second = b;
    if (fabs(first->x - second->x) > SPOT_SLACK)
        return first->x < second->x ? -1 : 1;
    return point_cmp(first->vertex, second->vertex);
}

static void add_edge_rims(tiler *w)
{
    const domain *d = w->domain;
    for (size_t v = 0; v < d->vertices.len; v++)
        w->first_rim[v] = NO_INDEX;
    for (size_t e = 0; e < d->edges.len; e++) {
        const domain_edge *edge = &d->edges.at[e];
        const uint32_t ends[2] = {edge->from, edge->to};
        for (int i = 0; i < 2; i++) {
            const uint32_t r = rim_add(w, ends[i], ends[1 - i]);
            if (edge->free_left || edge->free_right) {
                w->sibling[r] = w->first_rim[ends[i]];
                w->first_rim[ends[i]] = r;
            }
        }
    }
}

/* Each sector begins at a side on the boundary, and turns counterclockwise up to the next. */
static void number_sectors(tiling *t)
{
    tile_corner *corners = t->corners.at;
    for (uint32_t first = 0; first < t->corners.len; first++) {
        if (corners[first].across != NO_INDEX)
            continue;
        for (uint32_t c = first; c != NO_INDEX; c = corners[tiling_previous(c)].across)
            corners[c].sector = t->sector_count;
        t->sector_count++;
    }
}

void tiling_init(tiling *t, const atlas *a)
{
    const domain *d = a->domain;
    *t = (tiling){0};
    tiler w = {.domain = d,
               .out = t,
               .first_rim = MEM_NEW(uint32_t, d->vertices.len),
               .sibling = MEM_NEW(uint32_t, 2 * d->edges.len),
               .swept = MEM_ZEROED(bool, d->vertices.len),
               .root = NO_INDEX,
               .random = rng_seeded(0, 0)};
    add_edge_rims(&w);

    stop *stops = MEM_NEW(stop, d->vertices.len);
    size_t count = 0;
    for (uint32_t v = 0; v < d->vertices.len; v++)
        if (w.first_rim[v] != NO_INDEX)
            stops[count++] = (stop){a->spots[v].x, domain_vertex(d, v)};
    qsort(stops, count, sizeof(stop), stop_cmp);
    for (size_t i = 0; i < count; i++)
        sweep_vertex(&w, (uint32_t)(stops[i].vertex - d->vertices.at));
    if (d->obstacle_count > FEW_OBSTACLES)
        tiling_fatten(t, d);
    number_sectors(t);

    mem_free(stops);
    mem_free(w.first_rim);
    mem_free(w.sibling);
    mem_free(w.swept);
    VEC_FREE(&w.rims);
    VEC_FREE(&w.lanes);
    VEC_FREE(&w.spokes);
}

void tiling_clear(tiling *t)
{
    VEC_FREE(&t->corners);
}
