/* Vectors in plain doubles. Whoever bounds anything with them accounts for the rounding. */
#ifndef KERNEL_PLANAR_H
#define KERNEL_PLANAR_H

#include <math.h>

#include "support/extremes.h"

typedef struct {
    double x, y;
} planar;

static inline double clamped(double x, double low, double high)
{
    return lesser(greater(x, low), high);
}

static inline double planar_part(planar a, unsigned axis)
{
    return axis ? a.y : a.x;
}

static inline planar planar_add(planar a, planar b)
{
    return (planar){a.x + b.x, a.y + b.y};
}

static inline planar planar_sub(planar a, planar b)
{
    return (planar){a.x - b.x, a.y - b.y};
}

static inline planar planar_scale(planar a, double factor)
{
    return (planar){a.x * factor, a.y * factor};
}

static inline planar planar_lerp(planar a, planar b, double t)
{
    return planar_add(a, planar_scale(planar_sub(b, a), t));
}

static inline double planar_dot(planar a, planar b)
{
    return a.x * b.x + a.y * b.y;
}

static inline double planar_cross(planar a, planar b)
{
    return a.x * b.y - a.y * b.x;
}

static inline double planar_norm(planar a)
{
    return sqrt(planar_dot(a, a));
}

static inline double planar_distance(planar a, planar b)
{
    return planar_norm(planar_sub(a, b));
}

/* The largest value of a . d for d in the box from -half to half, but for rounding. */
static inline double planar_spread(planar a, planar half)
{
    return fabs(a.x) * half.x + fabs(a.y) * half.y;
}

/* The t in [0, 1] at which a + t (b - a) is nearest to p. */
static inline double planar_foot(planar p, planar a, planar b)
{
    const planar along = planar_sub(b, a);
    const double square = planar_dot(along, along);
    return square > 0 ? clamped(planar_dot(planar_sub(p, a), along) / square, 0, 1) : 0;
}

static inline double planar_gap(planar p, planar a, planar b)
{
    return planar_distance(p, planar_lerp(a, b, planar_foot(p, a, b)));
}

/* The distance of the segments ab and cd, if they do not cross. */
static inline double planar_segment_gap(planar a, planar b, planar c, planar d)
{
    return lesser(lesser(planar_gap(a, c, d), planar_gap(b, c, d)),
                  lesser(planar_gap(c, a, b), planar_gap(d, a, b)));
}

#endif
