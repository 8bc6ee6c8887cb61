/* A random walk over placements that never steps down. Doubles only propose the moves. */
#include "proofs-tests/claims/kit/rival.h"

#include "proofs-tests/claims/kit/draw.h"

enum { SHARES = 256 };

static double length_of(trial *t, const barrier *b)
{
    fmpq *length = trial_ratio(t, 0, 1);
    stock_total_length(length, &b->uses);
    return rational_to_double(length);
}

/* Uniform in [-size, size]. */
static double noise(trial *t, double size)
{
    return size * (2 * rng_unit(&t->random) - 1);
}

/* From 1 down to 1/128. */
static double draw_step(trial *t)
{
    return ldexp(1, (int)draw_between(t, -7, 0));
}

static const point *draw_beside_terminal(trial *t)
{
    const domain *d = &t->domain;
    const uint32_t at = draw_between(t, 0, 1) ? d->s.at : d->t.at;
    const uint32_t next = (draw_between(t, 0, 1) ? domain_ring_next : domain_ring_previous)(d, at);
    return point_along(t, domain_ring_point(d, at), domain_ring_point(d, next), 1,
                       1UL << draw_between(t, 1, 10));
}

static const point *draw_anchor(trial *t, const placement *p)
{
    const size_t edge = rng_below(&t->random, t->domain.edges.len);
    const barrier *other = &p->at[rng_below(&t->random, p->len)];
    const bool path = t->statement->problem == VITAL_PATH;
    const int64_t kind = draw_between(t, 0, 7);
    if (kind < 2)
        return edge_from(t, edge);
    if (kind == 2)
        return point_along(t, edge_from(t, edge), edge_to(t, edge), draw_between(t, 1, 7), 8);
    if (kind == 3 && path)
        return draw_beside_terminal(t);
    if (kind < 6 && p->len > 1)
        return point_along(t, &other->from, &other->to, kind == 4 ? 2 : draw_between(t, 1, 2), 2);
    if (kind == 5 && path) {
        const point *door = draw_beside_terminal(t), *inside = draw_point(t);
        return point_along(t, door, inside, 1, 1UL << draw_between(t, 3, 7));
    }
    const polyline *route = path ? stations_of(t, plain_route(t)) : trial_line(t);
    return kind == 7 || route->len == 0 ? draw_point(t)
                                        : &route->at[rng_below(&t->random, route->len)];
}

/* At full length, with behind/SHARES of it behind the anchor. */
static void lay_through(trial *t, barrier *b, const point *anchor, double dx, double dy,
                        int64_t behind)
{
    const point *vector = vector_toward(t, dx, dy, length_of(t, b));
    const point *from = point_moved(t, anchor, vector, trial_ratio(t, -behind, SHARES));
    point_set(&b->to, point_moved(t, from, vector, trial_ratio(t, 1, 1)));
    point_set(&b->from, from);
}

/* Anywhere anew: in a random direction, or toward an edge, which it seals if it can. */
static void plant(trial *t, placement *p, barrier *b)
{
    const point *anchor = draw_anchor(t, p);
    if (draw_between(t, 0, 2) > 0) {
        const double dx = noise(t, 1), dy = noise(t, 1);
        lay_through(t, b, anchor, dx, dy, draw_between(t, 0, 3) ? 0 : draw_between(t, 1, SHARES));
        return;
    }
    const size_t edge = rng_below(&t->random, t->domain.edges.len);
    point *target = trial_point(t);
    segment_nearest(target, anchor, edge_from(t, edge), edge_to(t, edge));
    lay_through(t, b, anchor, target->fx - anchor->fx, target->fy - anchor->fy, 0);
    if (distance_cmp(anchor, target, &b->from, &b->to) <= 0)
        point_set(&b->to, target);
}

/* About a vertex that it touches, along which it may also slide, or else about its root. */
static void swing(trial *t, barrier *b)
{
    const point *pivot = &b->from;
    for (size_t v = 0; v < t->domain.vertices.len; v++)
        if (on_segment(&t->domain.vertices.at[v], &b->from, &b->to))
            pivot = &t->domain.vertices.at[v];
    const double length = length_of(t, b), step = draw_step(t);
    const double back = distance_interval(&b->from, pivot).hi / length;
    const double slide = point_equal(pivot, &b->from) ? 0 : noise(t, step);
    const double dx = b->to.fx - b->from.fx + noise(t, step * length);
    const double dy = b->to.fy - b->from.fy + noise(t, step * length);
    lay_through(t, b, pivot, dx, dy, llround(SHARES * fmin(fmax(back + slide, 0), 1)));
}

static void shift(trial *t, barrier *b, const point *vector)
{
    const fmpq *once = trial_ratio(t, 1, 1);
    point_set(&b->from, point_moved(t, &b->from, vector, once));
    point_set(&b->to, point_moved(t, &b->to, vector, once));
}

static void move_one(trial *t, placement *p)
{
    barrier *b = &p->at[rng_below(&t->random, p->len)];
    point *old_tip = trial_point(t);
    point_set(old_tip, &b->to);
    const int64_t move = draw_between(t, 0, 4);
    if (move < 2) {
        plant(t, p, b);
    } else if (move < 4) {
        swing(t, b);
    } else {
        const double dx = noise(t, 1), dy = noise(t, 1);
        shift(t, b, vector_toward(t, dx, dy, draw_step(t) * length_of(t, b)));
    }
    /* What stood on its tip follows it. */
    const point *drift = vector_between(t, old_tip, &b->to);
    for (barrier *other = p->at; other < p->at + p->len; other++)
        if (other != b && point_equal(&other->from, old_tip))
            shift(t, other, drift);
}

static const amount *admitted_value(trial *t, const placement *p, rival_class admits)
{
    for (size_t i = 0; i < p->len; i++)
        if (point_equal(&p->at[i].from, &p->at[i].to))
            return NULL;
    return !admits || admits(t, p) ? value_of(t, p) : NULL;
}

const amount *rival_improve(trial *t, placement *p, unsigned steps, rival_class admits)
{
    const int better = t->statement->problem == VITAL_PATH ? 1 : -1;
    const amount *best = admitted_value(t, p, admits);
    placement *next = trial_placement(t);
    for (unsigned step = 0; step < steps && p->len > 0; step++) {
        placement_set(next, p);
        if (best)
            move_one(t, next);
        for (size_t i = 0; !best && i < next->len; i++)
            plant(t, next, &next->at[i]);
        const amount *value = admitted_value(t, next, admits);
        if (value && (!best || better * amount_cmp(value, best) >= 0)) {
            best = value;
            placement_set(p, next);
        }
    }
    return best;
}

void draw_rival(trial *t, unsigned steps, rival_class admits)
{
    const stock *barriers = &t->query->barriers;
    const point *start = edge_from(t, 0);
    for (size_t i = 0; i < barriers->len; i++)
        for (ulong k = fmpz_get_ui(barriers->at[i].count); k > 0; k--)
            stock_add_one(&placement_add(&t->on.barriers, start, start)->uses,
                          barriers->at[i].length);
    if (!rival_improve(t, &t->on.barriers, steps, admits))
        placement_clear(&t->on.barriers);
}
