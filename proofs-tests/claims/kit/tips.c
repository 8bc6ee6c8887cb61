/* Every tip that is tried is a rational point that lies exactly on H. Doubles only choose it. */
#include "proofs-tests/claims/kit/tips.h"

#include "proofs-tests/claims/kit/optima.h"

enum {
    FIRST_SAMPLES = 8,
    HALVINGS = 14,
    BOUND_SAMPLES = 256,
    DIRECTION_BITS = 40,
    NUDGE_BITS = 30
};

/* On the arc before the leg, from its start for share 0 to its end for 1. NULL if the arc is too
 * short for that. The direction follows a parabola whose control point is the arc's middle. */
static const point *tip_on_arc(trial *t, const leg *l, double share)
{
    const double ax = l[-1].normal.x.lo, ay = l[-1].normal.y.lo;
    const double bx = l->normal.x.lo, by = l->normal.y.lo;
    const double mx = ax + bx + ay - by, my = ay + by + bx - ax;
    const double v = fmin(fmax(share, 0x1p-26), 1 - 0x1p-26), u = 1 - v;
    const point *unit = vector_unit_toward(t, u * u * ax + u * v * mx + v * v * bx,
                                           u * u * ay + u * v * my + v * v * by, DIRECTION_BITS);
    const point *tip = point_moved(t, l->on.at, unit, l->on.radius);
    return arc_spans(l, surd_of(tip)) ? tip : NULL;
}

typedef struct {
    const point *tip;
    double share, detour;
} sample;

static void try_share(sample *best, trial *t, const leg *l, double share)
{
    const point *tip = share >= 0 && share <= 1 ? tip_on_arc(t, l, share) : NULL;
    const double detour = tip ? amount_double(detour_through(t, tip)) : 0;
    if (detour > best->detour)
        *best = (sample){tip, share, detour};
}

static const point *best_on_arc(trial *t, const leg *l)
{
    sample best = {0};
    for (int k = 0; k <= FIRST_SAMPLES; k++)
        try_share(&best, t, l, (double)k / FIRST_SAMPLES);
    for (int k = 1; k <= HALVINGS; k++) {
        const double middle = best.share, step = ldexp(1.0 / FIRST_SAMPLES, -k);
        try_share(&best, t, l, middle - step);
        try_share(&best, t, l, middle + step);
    }
    return best.tip;
}

/* Beside a terminal, on the side of `post`, and tilted off the door if it is a flap. */
static const placement *barrier_beside(trial *t, const leg *l, const point *post, const point *tip)
{
    const point *gap = edge_from(t, l->on.place), *along = vector_between(t, gap, tip);
    const double length = rational_to_double(total_length(t, 1, 1));
    const double lean = ldexp(length, -NUDGE_BITS);
    const point *door = vector_between(t, gap, edge_to(t, l->on.place));
    const point *inward = vector_toward(t, -door->fy, door->fx, lean);
    const point *unit =
        vector_unit_toward(t, along->fx + inward->fx, along->fy + inward->fy, DIRECTION_BITS);
    fmpq *share = trial_ratio(t, 0, 1);
    rational_set_double(share, lean / distance_interval(gap, post).hi);
    const point *root = point_moved(t, gap, vector_between(t, gap, post), share);
    return lone_barrier(t, root, point_moved(t, root, unit, total_length(t, 1, 1)));
}

const amount *tips_reached(trial *t, curve_h h)
{
    const amount *best = NULL;
    for (const leg *l = h.legs; l < h.legs + h.count; l++) {
        if (l->on.kind == SUPPORT_VERTEX)
            continue;
        const uint32_t place = l->on.place;
        const point *tip = l->on.kind == SUPPORT_FLAP ? l->on.at : best_on_arc(t, l);
        const point *post = place == h.legs->on.place ? edge_to(t, place) : edge_before(t, place);
        if (!tip)
            continue;
        const amount *value =
            value_of(t, is_terminal(t, edge_from(t, place)) ? barrier_beside(t, l, post, tip)
                                                            : lone_barrier(t, l->on.at, tip));
        best = amount_max(best, value);
    }
    return best;
}

/* A route can go by way of the tip, and a step along H changes that detour by at most twice its
 * length. An arc is at most pi/2 times its chord, so 4 chords cover the arc before a sample. */
static const amount *bound_on_arc(trial *t, const leg *l)
{
    const amount *highest = amount_new(t);
    surd previous = l[-1].to;
    double chord = 0;
    for (int k = 0; k <= BOUND_SAMPLES; k++) {
        const point *tip = tip_on_arc(t, l, (double)k / BOUND_SAMPLES);
        if (!tip)
            return amount_infinite(t);
        highest = amount_max(highest, detour_through(t, tip));
        chord = fmax(chord, surd_distance(previous, surd_of(tip)).hi);
        previous = surd_of(tip);
    }
    fmpq *slack = trial_ratio(t, 0, 1);
    rational_set_double(slack, 4 * fmax(chord, surd_distance(previous, l->from).hi));
    return amount_plus(t, highest, amount_rational(t, slack));
}

/* Between its discs and flaps H is a geodesic, so by Lemma 1 a disc that it only grazes is no
 * better than they are. */
const amount *tips_bound(trial *t, curve_h h)
{
    const amount *highest = amount_route(t, plain_route(t));
    for (const leg *l = h.legs; l < h.legs + h.count; l++) {
        if (l->on.kind == SUPPORT_VERTEX)
            continue;
        highest = amount_max(highest, l->on.kind == SUPPORT_FLAP ? detour_through(t, l->on.at)
                                                                 : bound_on_arc(t, l));
    }
    return highest;
}
