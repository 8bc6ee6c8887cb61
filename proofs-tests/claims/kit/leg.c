/* Tangents and arcs of discs with rational centres and radii. */
#include "proofs-tests/claims/kit/leg.h"

static surd moved(trial *t, const point *p, surd vector, const fmpq_t share)
{
    return surd_new(point_moved(t, p, vector.base, share), vector_times(t, vector.offset, share),
                    vector.square);
}

/* The normal n has n . (b - a) = a's radius less b's. */
bool leg_between(leg *out, trial *t, support a, support b)
{
    fmpq *drop = trial_ratio(t, 0, 1), *scale = trial_ratio(t, 0, 1), *run = trial_ratio(t, 0, 1);
    fmpq_sub(drop, a.radius, b.radius);
    distance_squared(scale, a.at, b.at);
    fmpq_set(run, scale);
    fmpq_submul(run, drop, drop);
    if (fmpq_is_zero(scale) || fmpq_sgn(run) < 0)
        return false;
    fmpq_inv(scale, scale);
    const point *along = vector_times(t, vector_between(t, a.at, b.at), scale);
    const surd normal = surd_new(vector_times(t, along, drop), vector_left(t, along), run);
    *out = (leg){a, moved(t, a.at, normal, a.radius), moved(t, b.at, normal, b.radius), normal};
    return true;
}

int leg_aside(const leg *l, surd p, surd q)
{
    return surd_dot(surd_of(&POINT_ORIGIN), l->normal, p, q);
}

int leg_ahead(const leg *l, surd p, surd q)
{
    return surd_cross(p, q, surd_of(&POINT_ORIGIN), l->normal);
}

int turn_before(const leg *l)
{
    return surd_orient(surd_of(&POINT_ORIGIN), l[-1].normal, l->normal);
}

bool arc_spans(const leg *l, surd p)
{
    const surd centre = surd_of(l->on.at);
    return surd_orient(centre, l[-1].to, p) <= 0 && surd_orient(centre, p, l->from) <= 0;
}

/* u + (n . (from - u)) n, where the factor is p + q sqrt(square). */
surd leg_foot(trial *t, const leg *l, const point *u)
{
    const surd n = l->normal;
    fmpq *p = trial_ratio(t, 0, 1), *q = trial_ratio(t, 0, 1), *q_square = trial_ratio(t, 0, 1);
    dot_product(p, &POINT_ORIGIN, n.base, u, l->on.at);
    dot_product(q, &POINT_ORIGIN, n.offset, u, l->on.at);
    fmpq_add(p, p, l->on.radius);
    fmpq_mul(q_square, q, n.square);
    const surd part = moved(t, u, n, p);
    return surd_new(point_moved(t, part.base, n.offset, q_square),
                    point_moved(t, part.offset, n.base, q), n.square);
}

/* The line ab meets the circle at the foot of its centre, plus or minus a multiple of b - a. */
size_t arc_meetings(trial *t, const leg *l, const point *a, const point *b)
{
    const point *along = vector_between(t, a, b), *centre = l->on.at;
    point *foot = trial_point(t);
    lines_meet(foot, a, b, centre,
               point_moved(t, centre, vector_left(t, along), trial_ratio(t, 1, 1)));
    fmpq *square = trial_ratio(t, 0, 1), *span = trial_ratio(t, 0, 1);
    distance_squared(square, centre, foot);
    fmpq_neg(square, square);
    fmpq_addmul(square, l->on.radius, l->on.radius);
    distance_squared(span, a, b);
    fmpq_div(square, square, span);
    size_t count = 0;
    for (int k = 0; k <= fmpq_sgn(square); k++) {
        const surd p = surd_new(foot, k == 0 ? along : vector_between(t, b, a), square);
        count += arc_spans(l, p) && surd_on_segment(p, surd_of(a), surd_of(b));
    }
    return count;
}
