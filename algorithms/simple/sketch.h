/* The construction of section 3 as lines to draw. All is in doubles, with arcs as polygons, and
 * nothing is certified. */
#ifndef ALGORITHMS_SIMPLE_SKETCH_H
#define ALGORITHMS_SIMPLE_SKETCH_H

#include "algorithms/simple/hull.h"
#include "algorithms/simple/tip.h"
#include "domain/result.h"
#include "kernel/planar.h"

enum { SKETCH_STEPS_PER_TURN = 256 };

/* The edges of both maps. */
void sketch_maps(vital_result *result, const course *c);
/* The region D, as one area for each edge of the bank. They overlap. */
void sketch_reach(vital_result *result, const bank *b, const fmpq_t length);
/* H, round both flaps. No terminal is crowded. */
void sketch_hull(vital_result *result, const hull *h);
/* The ellipse through a tip that lies beyond the course, with the roots of its cells as foci. */
void sketch_ellipse(vital_result *result, const tip *t);

static inline planar planar_of(const point *p)
{
    return (planar){p->fx, p->fy};
}

static inline planar planar_toward(planar from, double angle, double length)
{
    return (planar){from.x + length * cos(angle), from.y + length * sin(angle)};
}

static inline void sketch_add(polyline *line, planar p)
{
    if (isfinite(p.x) && isfinite(p.y))
        point_set_double(polyline_add(line), p.x, p.y);
}

#endif
