/* The reasons "door", "reach" and "outside" of docs/search-proof.md, 3. */
#include "algorithms/search/touches.h"

#include "domain/legality.h"
#include "kernel/construct.h"
#include "kernel/predicates.h"

static void file_touch(touches *found, const signs *k, unsigned which, uint32_t from, uint32_t to)
{
    for (unsigned end = 0; end < 2; end++) {
        const touch c = {piece_end(k->setting, which, end), piece_end(k->setting, which, 1 - end),
                         from, to};
        const claim crossing = touch_claim(&c);
        const truth verdict = signs_judge(k, &crossing);
        if (verdict == TRUTH_YES)
            VEC_PUSH(&found->sure, c);
        if (verdict == TRUTH_OPEN)
            VEC_PUSH(&found->open, c);
    }
}

void touches_find(touches *found, const signs *k)
{
    const setting *g = k->setting;
    found->sure.len = found->open.len = 0;
    for (unsigned i = 0; i < g->count; i++) {
        if (!cell_is_active(k->cell, i))
            continue;
        for (unsigned j = 0; j < i; j++)
            if (cell_is_active(k->cell, j))
                file_touch(found, k, i, piece_end(g, j, 0), piece_end(g, j, 1));
        edge_walk near = edge_walk_along(g->site, signs_position(k, piece_end(g, i, 0)),
                                         signs_position(k, piece_end(g, i, 1)));
        for (uint32_t edge; (edge = edge_walk_next(&near)) != NO_INDEX;)
            file_touch(found, k, i, edge, g->site->corners[edge].next);
    }
}

void touches_clear(touches *found)
{
    VEC_FREE(&found->sure);
    VEC_FREE(&found->open);
}

static uint32_t obstacle_of(const touch *c, const setting *g)
{
    return is_end(g, c->from) ? NO_INDEX : g->site->corners[c->from].obstacle;
}

/* The door sides that a contact leads to, given those that each piece is known to lead to. */
static unsigned doors_beyond(const touch *c, const touch_list *sure, const setting *g,
                             const unsigned *doors)
{
    if (is_end(g, c->from))
        return doors[piece_of(g, c->from)];
    unsigned reached = site_doors_of(g->site, c->from);
    for (size_t i = 0; i < sure->len && obstacle_of(c, g) != NO_INDEX; i++)
        if (obstacle_of(&sure->at[i], g) == obstacle_of(c, g))
            reached |= doors[piece_of(g, sure->at[i].inner)];
    return reached;
}

bool touches_shut_door(const touch_list *sure, const setting *g)
{
    unsigned doors[MAX_PIECES] = {0};
    for (unsigned round = 0; round < g->count; round++)
        for (size_t i = 0; i < sure->len; i++) {
            const touch *c = &sure->at[i];
            unsigned *own = &doors[piece_of(g, c->inner)];
            *own |= doors_beyond(c, sure, g, doors);
            if (is_end(g, c->from))
                doors[piece_of(g, c->from)] |= *own;
            if (doors_shut(*own))
                return true;
        }
    return false;
}

/* Given that p is a nearest point of pq to cd, which is apart from it. */
static bool is_only_nearest(const point *p, const point *q, const point *c, const point *d)
{
    return cross_sign(p, q, c, d) != 0 || (dot_sign(p, q, p, c) <= 0 && dot_sign(p, q, p, d) <= 0);
}

/* Whether no legal placement covers the way from p to the nearest point of cd. */
static bool is_illegal_link(const job *j, const point *p, const point *c, const point *d)
{
    placement link = {0};
    segment_nearest(&placement_add(&link, p, p)->to, p, c, d);
    const bool illegal = !placement_check_geometry(&link, j->domain, VITAL_PATH, j->query, NULL);
    placement_clear(&link);
    return illegal;
}

static bool edges_out_of_reach(const setting *g, const uint32_t at[4], const fmpq_t length)
{
    const point *p[4];
    for (unsigned i = 0; i < 4; i++)
        p[i] = site_point(g->site, at[i]);
    if (segments_relate(p[0], p[1], p[2], p[3]) != SEGMENTS_APART)
        return false;
    unsigned tie = 4;
    for (unsigned i = 0; i < 4; i++) {
        const unsigned other = i < 2 ? 2 : 0;
        const int sign = segment_distance_cmp_length(p[i], p[other], p[other + 1], length);
        if (sign < 0)
            return false;
        tie = sign == 0 ? i : tie;
    }
    const unsigned other = tie < 2 ? 2 : 0;
    return tie == 4 || (is_only_nearest(p[tie], p[tie ^ 1], p[other], p[other + 1]) &&
                        is_illegal_link(g->job, p[tie], p[other], p[other + 1]));
}

static bool pieces_cross(const touch_list *sure, const setting *g, unsigned later, unsigned early)
{
    for (size_t i = 0; i < sure->len; i++)
        if (piece_of(g, sure->at[i].inner) == later && sure->at[i].from == piece_end(g, early, 0))
            return true;
    return false;
}

/* For a's piece not after b's. The doubles only save exact tests that would fail. */
static bool pair_out_of_reach(const touch *a, const touch *b, const touch_list *sure,
                              const setting *g)
{
    const corner *c = g->site->corners;
    const piece *first = &g->pieces[piece_of(g, a->inner)];
    const piece *second = &g->pieces[piece_of(g, b->inner)];
    const double most = first->most + (first == second ? 0 : second->most);
    const double gap = planar_segment_gap(c[a->from].at, c[a->to].at, c[b->from].at, c[b->to].at);
    if (gap < most - 16 * g->site->grain ||
        (first != second && !pieces_cross(sure, g, piece_of(g, b->inner), piece_of(g, a->inner))))
        return false;
    fmpq_t length;
    fmpq_init(length);
    if (first != second)
        fmpq_set(length, second->length);
    fmpq_add(length, length, first->length);
    const bool out = edges_out_of_reach(g, (uint32_t[]){a->from, a->to, b->from, b->to}, length);
    fmpq_clear(length);
    return out;
}

bool touches_out_of_reach(const touch_list *sure, const setting *g)
{
    for (size_t i = 0; i < sure->len; i++)
        for (size_t j = i + 1; j < sure->len && !is_end(g, sure->at[i].from); j++)
            if (!is_end(g, sure->at[j].from) &&
                pair_out_of_reach(&sure->at[i], &sure->at[j], sure, g))
                return true;
    return false;
}

/* Exact for the span's centre. The rest follows if the ring keeps clear of the span. */
static bool is_outside_ring(const site *s, span box)
{
    const domain *d = s->domain;
    const double clearance = planar_norm(box.radius) + 16 * s->grain;
    const point *origin = site_point(s, s->terminal[0]);
    point centre;
    point_init(&centre);
    point_set_double(&centre, box.mid.x, box.mid.y);
    fmpq_add(centre.x, centre.x, origin->x);
    fmpq_add(centre.y, centre.y, origin->y);
    point_refresh(&centre);
    bool clear = true, inside = false;
    for (uint32_t place = 0; place < d->ring_count && clear; place++) {
        const uint32_t next = domain_ring_next(d, place);
        const point *p = domain_ring_point(d, place), *q = domain_ring_point(d, next);
        const bool rises = point_cmp_y(q, &centre) > 0;
        clear = planar_gap(box.mid, s->ring[place], s->ring[next]) > clearance;
        if (rises != (point_cmp_y(p, &centre) > 0))
            inside ^= (orient(p, q, &centre) > 0) == rises;
    }
    point_clear(&centre);
    return clear && !inside;
}

static bool is_outside_at(const signs *k, uint32_t a, uint32_t b, double t)
{
    const span from = signs_position(k, a), to = signs_position(k, b);
    return is_outside_ring(k->setting->site, (span){planar_lerp(from.mid, to.mid, t),
                                                    planar_lerp(from.radius, to.radius, t)});
}

/* Where the touch is, from its inner end at 0 to its outer end at 1. */
static double touch_share(const touch *c, const setting *g, const pose *near)
{
    const planar from = pose_at(near, g, c->from), side = planar_sub(pose_at(near, g, c->to), from);
    const double inner = planar_cross(side, planar_sub(pose_at(near, g, c->inner), from));
    const double outer = planar_cross(side, planar_sub(pose_at(near, g, c->outer), from));
    return inner > outer ? clamped(inner / (inner - outer), 0, 1) : 0;
}

bool touches_leave_ring(const touch_list *sure, const signs *k, const pose *near)
{
    const setting *g = k->setting;
    for (unsigned i = 0; i < g->count; i++)
        for (unsigned step = 0; step <= 4 && cell_is_active(k->cell, i); step++)
            if (is_outside_at(k, piece_end(g, i, 0), piece_end(g, i, 1), step / 4.0))
                return true;
    for (size_t i = 0; i < sure->len; i++) {
        const touch *c = &sure->at[i];
        if (is_end(g, c->from) || !g->site->corners[c->from].on_ring)
            continue;
        const double t = touch_share(c, g, near);
        for (unsigned halvings = 2; halvings < 12; halvings += 3)
            if (is_outside_at(k, c->inner, c->outer, t + ldexp(1 - t, -(int)halvings)))
                return true;
    }
    return false;
}
