/* Tests a segment against the outer ring, exactly. */
#include "algorithms/flow/inside.h"

#include "kernel/predicates.h"

/* Whether the segment may meet the box: neither an axis nor the segment's line parts them. */
static bool may_meet(const contours *c, planar p, planar q, const planar_box *box)
{
    const planar_box own = planar_box_of(p, q);
    if (planar_boxes_apart_squared(&own, box) > c->error * c->error)
        return false;
    const planar half = {(box->high.x - box->low.x) / 2, (box->high.y - box->low.y) / 2};
    const double dx = q.x - p.x, dy = q.y - p.y;
    const double across = dx * (box->low.y + half.y - p.y) - dy * (box->low.x + half.x - p.x);
    return fabs(across) <= fabs(dx) * half.y + fabs(dy) * half.x + 4 * c->error * c->reach;
}

static bool meets_between_ends(const point *p, const point *q, const point *a, const point *b)
{
    const segment_relation relation = segments_relate(p, q, a, b);
    if (relation == SEGMENTS_TOUCH)
        return !on_segment(p, a, b) && !on_segment(q, a, b);
    return relation != SEGMENTS_APART;
}

/* Lists the ring's edges under `root` that come near pq. With `must_miss`, it gives up and returns
 * false as soon as one meets pq between its ends. */
static bool list_edges_near(index_list *near, const contours *c, uint32_t root, const point *p,
                            const point *q, bool must_miss)
{
    const domain *d = c->domain;
    const planar from = contours_spot(c, p), to = contours_spot(c, q);
    uint32_t stack[BOX_STACK] = {root};
    for (size_t depth = 1; depth > 0;) {
        const box_cell *cell = contours_cell(c, stack[--depth]);
        if (!may_meet(c, from, to, &cell->box))
            continue;
        if (cell->child != NO_INDEX) {
            stack[depth++] = cell->child;
            stack[depth++] = cell->child + 1;
            continue;
        }
        for (uint32_t i = cell->first; i < cell->first + cell->count; i++) {
            const uint32_t piece = c->forest.items.at[i];
            const contour_piece ends = c->pieces.at[piece];
            const planar_box box = planar_box_of(c->spots[ends.from], c->spots[ends.to]);
            if (!may_meet(c, from, to, &box))
                continue;
            if (must_miss &&
                meets_between_ends(p, q, domain_vertex(d, ends.from), domain_vertex(d, ends.to)))
                return false;
            if (piece < d->ring_count)
                VEC_PUSH(near, piece);
        }
    }
    return true;
}

static const point *edge_end(const domain *d, uint32_t edge, bool head)
{
    return domain_vertex(d, head ? d->edges.at[edge].to : d->edges.at[edge].from);
}

/* Among the ring's edges that leave p, the first from `start` clockwise, which may lie along it;
 * or among those that arrive, the first counterclockwise. NO_INDEX if p is not on the ring. */
static uint32_t first_edge_round(const domain *d, const index_list *near, const point *p,
                                 const point *start, bool leaving)
{
    uint32_t first = NO_INDEX;
    for (size_t i = 0; i < near->len; i++) {
        const uint32_t edge = near->at[i];
        const point *tip = edge_end(d, edge, leaving);
        if (point_equal(tip, p) || !on_segment(p, edge_end(d, edge, !leaving), tip))
            continue;
        if (direction_cmp(p, tip, start) == 0)
            return edge;
        if (first == NO_INDEX || (leaving ? in_sweep(p, edge_end(d, first, true), start, tip)
                                          : in_sweep(p, start, edge_end(d, first, false), tip)))
            first = edge;
    }
    return first;
}

/* Whether the point p of a ring edge belongs to the bank, as a point of that edge. */
static bool edge_is_on_bank_at(const domain *d, uint32_t edge, const point *p, uint32_t bank)
{
    const stretch s = bank_stretch(d, bank);
    return stretch_steps_to(d, s, edge) < stretch_steps_to(d, s, s.last) ||
           (edge == s.last && point_equal(p, edge_end(d, edge, false))) ||
           (domain_ring_next(d, edge) == s.first && point_equal(p, edge_end(d, edge, true)));
}

/* Round a point of the ring, the interior is the wedges from a leaving edge counterclockwise to the
 * next arriving one. Whether one holds the direction and touches `node`. */
static bool leaves_inward(const domain *d, const index_list *near, uint32_t node, const point *p,
                          const point *towards)
{
    const uint32_t leaving = first_edge_round(d, near, p, towards, true);
    if (leaving == NO_INDEX)
        return true;
    const point *right = edge_end(d, leaving, true);
    const uint32_t arriving = first_edge_round(d, near, p, right, false);
    const point *left = edge_end(d, arriving, false);
    if (in_sweep(p, left, right, towards))
        return false;
    if (node >= FIRST_OBSTACLE)
        return !point_equal(p, edge_end(d, leaving, false)) ||
               domain_ring_obstacle(d, leaving) == node - FIRST_OBSTACLE;
    return edge_is_on_bank_at(d, leaving, p, node) || edge_is_on_bank_at(d, arriving, p, node);
}

static bool crosses_stretch(const domain *d, stretch s, const point *p, const point *q)
{
    return segments_relate(p, q, domain_ring_point(d, s.first), domain_ring_point(d, s.last)) ==
           SEGMENTS_CROSS;
}

static bool lies_along_stretch(const domain *d, stretch s, const point *p, const point *q)
{
    const point *a = domain_ring_point(d, s.first), *b = domain_ring_point(d, s.last);
    return on_segment(p, a, b) && on_segment(q, a, b);
}

static bool list_ring_near(index_list *near, const contours *c, const point *p, const point *q,
                           bool must_miss_banks)
{
    return list_edges_near(near, c, c->root[NEAR_BANK], p, q, must_miss_banks) &&
           list_edges_near(near, c, c->root[FAR_BANK], p, q, must_miss_banks) &&
           list_edges_near(near, c, c->mouths, p, q, false);
}

bool gap_stays_inside(const contours *c, uint32_t u, const point *p, uint32_t v, const point *q)
{
    const domain *d = c->domain;
    if (crosses_stretch(d, d->source, p, q) || crosses_stretch(d, d->sink, p, q))
        return false;
    /* A bank that touches the source from outside does not part it. */
    const bool along_mouth =
        lies_along_stretch(d, d->source, p, q) || lies_along_stretch(d, d->sink, p, q);
    index_list near = {0};
    const bool inside = list_ring_near(&near, c, p, q, !along_mouth) &&
                        leaves_inward(d, &near, u, p, q) && leaves_inward(d, &near, v, q, p);
    VEC_FREE(&near);
    return inside;
}

bool contact_is_inside(const contours *c, uint32_t u, uint32_t v, const point *p,
                       const point *towards)
{
    index_list near = {0};
    list_ring_near(&near, c, p, p, false);
    const bool inside = leaves_inward(c->domain, &near, u, p, towards) &&
                        leaves_inward(c->domain, &near, v, p, towards);
    VEC_FREE(&near);
    return inside;
}
