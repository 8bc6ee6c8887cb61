/* The bounds on lengths that the search takes from doubles. docs/distance.md, "Why doubles are safe
 * here", proves each. */
#ifndef ALGORITHMS_GEODESIC_ESTIMATE_H
#define ALGORITHMS_GEODESIC_ESTIMATE_H

#include "algorithms/mesh/chart.h"

/* Encloses `so_far` + |ab|, for points within the outer ring. */
static inline interval chart_add_leg(const chart *c, interval so_far, planar a, planar b)
{
    const double leg = planar_norm(planar_sub(a, b));
    return interval_add(so_far, (interval){leg - c->slack, leg + c->slack});
}

static inline double planar_size(planar a)
{
    return fabs(a.x) + fabs(a.y);
}

/* An upper bound on the distance from p to the segment from the origin to `chord`. */
static inline double chart_most_off(const chart *c, planar p, planar chord)
{
    double share = planar_dot(p, chord) / planar_dot(chord, chord);
    share = share > 0 ? share : 0; /* also if it is NaN */
    share = share < 1 ? share : 1;
    return planar_norm((planar){p.x - share * chord.x, p.y - share * chord.y}) + c->slack;
}

/* Whether p is certainly more than `margin` to the left of the line along `ray`. */
static inline bool chart_is_left_by(const chart *c, planar ray, planar p, double margin)
{
    return planar_cross(ray, p) > margin * (planar_size(ray) + c->slack) +
                                      c->slack * (planar_size(ray) + planar_size(p) + c->slack);
}

/* A ray from the origin that meets the segment ab cuts off at least this share of it at a. Each
 * argument is a difference of two spots. */
static inline double chart_share_cut_off(const chart *c, planar ray, planar a, planar b)
{
    const double size = planar_size(ray) + planar_size(a) + planar_size(b) + c->slack;
    const double near = fabs(planar_cross(ray, a)), far = fabs(planar_cross(ray, b));
    const double least = near - c->slack * size;
    return least > 0 ? least / (near + far) : 0;
}

/* A lower bound on |x| - |x - a| at x = a + share (b - a). */
static inline double chart_least_lead(const chart *c, planar a, planar b, double share)
{
    const planar step = {share * (b.x - a.x), share * (b.y - a.y)};
    return planar_norm((planar){a.x + step.x, a.y + step.y}) - planar_norm(step) - c->slack;
}

/* A lower bound on |x| + |x - goal| for all x = a + share (b - a) with low <= share <= high. The
 * sum is convex, so any tangent bounds it; the guess at its minimum only makes the bound tight. */
static inline double chart_least_detour(const chart *c, planar goal, planar a, planar b, double low,
                                        double high)
{
    const planar along = planar_sub(b, a), beyond = planar_sub(goal, a);
    const double near = fabs(planar_cross(along, a)), far = fabs(planar_cross(along, beyond));
    double share = (near * planar_dot(along, beyond) - far * planar_dot(along, a)) /
                   ((near + far) * planar_dot(along, along));
    share = share > low ? share : low; /* also if it is NaN */
    share = share < high ? share : high;

    const planar x = {a.x + share * along.x, a.y + share * along.y}, rest = planar_sub(x, goal);
    const double first = planar_norm(x), second = planar_norm(rest), tiny = 0x1p-9 * c->slack;
    const double slope =
        planar_dot(x, along) / (first + tiny) + planar_dot(rest, along) / (second + tiny);
    return first + second + slope * ((slope > 0 ? low : high) - share) - c->slack;
}

#endif
