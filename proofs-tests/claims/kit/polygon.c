/* Slow and plain geometry for small instances. */
#include "proofs-tests/claims/kit/polygon.h"

enum { VECTOR_BITS = 20 };

const point POINT_ORIGIN = {0, 0, {{0, 1}}, {{0, 1}}};

bool has_straight_doors(const trial *t)
{
    const domain *d = &t->domain;
    return d->s.corner == CORNER_STRAIGHT && d->t.corner == CORNER_STRAIGHT &&
           d->s.door_first != d->t.door_first;
}

bool is_simple_setting(const trial *t)
{
    return t->domain.simple && has_straight_doors(t);
}

const polyline *geodesic_of(trial *t, const point *p, const point *q)
{
    polyline *route = trial_line(t);
    geodesic_between(route, t->searcher, t->locator, p, q);
    return route;
}

const amount *geodesic_length(trial *t, const point *p, const point *q)
{
    return amount_route(t, geodesic_of(t, p, q));
}

const polyline *plain_route(trial *t)
{
    return geodesic_of(t, &t->query->s, &t->query->t);
}

const amount *detour_through(trial *t, const point *p)
{
    const amount *there = geodesic_length(t, &t->query->s, p);
    return amount_plus(t, there, geodesic_length(t, p, &t->query->t));
}

point *point_along(trial *t, const point *a, const point *b, slong part, ulong whole)
{
    point *p = trial_point(t);
    point_lerp(p, a, b, trial_ratio(t, part, whole));
    return p;
}

const polyline *stations_of(trial *t, const polyline *line)
{
    polyline *stations = trial_line(t);
    for (size_t i = 0; i < line->len; i++) {
        polyline_push(stations, &line->at[i]);
        for (slong third = 1; third < 3 && i + 1 < line->len; third++)
            polyline_push(stations, point_along(t, &line->at[i], &line->at[i + 1], third, 3));
    }
    return stations;
}

bool line_meets(const polyline *line, const point *a, const point *b)
{
    for (size_t i = 0; i + 1 < line->len; i++)
        if (segments_relate(&line->at[i], &line->at[i + 1], a, b) != SEGMENTS_APART)
            return true;
    return false;
}

point *vector_between(trial *t, const point *a, const point *b)
{
    return point_moved(t, b, a, trial_ratio(t, -1, 1));
}

point *vector_times(trial *t, const point *vector, const fmpq_t factor)
{
    return point_moved(t, &POINT_ORIGIN, vector, factor);
}

point *vector_left(trial *t, const point *vector)
{
    point *left = trial_point(t);
    fmpq_neg(left->x, vector->y);
    fmpq_set(left->y, vector->x);
    point_refresh(left);
    return left;
}

/* (1 - m^2, 2m) / (1 + m^2), where m is the tangent of half the angle. */
point *vector_unit_toward(trial *t, double dx, double dy, int bits)
{
    const double half = dy / (sqrt(dx * dx + dy * dy) + fabs(dx));
    const fmpq *m = trial_ratio(t, llround(ldexp(half, bits)), 1UL << bits);
    fmpq *scale = trial_ratio(t, 1, 1);
    point *vector = trial_point(t);
    fmpq_one(vector->x);
    fmpq_submul(vector->x, m, m);
    fmpq_mul_si(vector->x, vector->x, dx < 0 ? -1 : 1);
    fmpq_mul_2exp(vector->y, m, 1);
    fmpq_addmul(scale, m, m);
    fmpq_inv(scale, scale);
    return vector_times(t, vector, scale);
}

point *vector_toward(trial *t, double dx, double dy, double length)
{
    point *vector = trial_point(t);
    const double size = sqrt(dx * dx + dy * dy);
    if (size == 0)
        return vector;
    int scale;
    frexp(length, &scale);
    const double grain = ldexp(1, scale - VECTOR_BITS);
    const double grains = length * (1 - 0x1p-40) / size / grain;
    point_set_double(vector, trunc(dx * grains) * grain, trunc(dy * grains) * grain);
    return vector;
}

point *point_moved(trial *t, const point *p, const point *vector, const fmpq_t share)
{
    point *moved = trial_point(t);
    point_set(moved, p);
    fmpq_addmul(moved->x, vector->x, share);
    fmpq_addmul(moved->y, vector->y, share);
    point_refresh(moved);
    return moved;
}

const point *ray_exit(trial *t, const point *from, const point *past)
{
    point *hit = trial_point(t), *first = trial_point(t);
    bool found = false;
    for (size_t e = 0; e < t->domain.ring_count; e++) {
        const point *a = edge_from(t, e), *b = edge_to(t, e);
        if (lines_meet(hit, from, past, a, b) && on_segment(hit, a, b) &&
            dot_sign(from, past, past, hit) > 0 &&
            (!found || distance_cmp(past, hit, past, first) < 0)) {
            point_set(first, hit);
            found = true;
        }
    }
    point_midpoint(hit, past, first);
    const polyline *ring = &t->on.instance.outer;
    return found && ring_locate(ring->at, ring->len, hit) > 0 ? first : NULL;
}

bool is_terminal(const trial *t, const point *p)
{
    return point_equal(p, &t->query->s) || point_equal(p, &t->query->t);
}

bool is_ring_vertex(const trial *t, const point *p)
{
    for (size_t e = 0; e < t->domain.ring_count; e++)
        if (point_equal(p, edge_from(t, e)))
            return true;
    return false;
}

unsigned bank_of_edge(const trial *t, size_t ring_edge)
{
    const domain *d = &t->domain;
    const size_t n = d->ring_count;
    return (ring_edge + n - d->s.at) % n >= (d->t.at + n - d->s.at) % n;
}

unsigned bank_of_point(const trial *t, const point *p)
{
    for (size_t e = 0; e < t->domain.ring_count && !is_terminal(t, p); e++)
        if (on_segment(p, edge_from(t, e), edge_to(t, e)))
            return bank_of_edge(t, e);
    return NO_BANK;
}

bool touches_ring(const trial *t, const barrier *b)
{
    for (size_t e = 0; e < t->domain.ring_count; e++)
        if (segments_relate(&b->from, &b->to, edge_from(t, e), edge_to(t, e)) != SEGMENTS_APART)
            return true;
    return false;
}
