/* The tree of routes that one search has found, and the exact order of their lengths. */
#ifndef ALGORITHMS_GEODESIC_TRAIL_H
#define ALGORITHMS_GEODESIC_TRAIL_H

#include "algorithms/mesh/chart.h"
#include "kernel/rootsum.h"

/* The end of a route. Once made it does not change, and its parent has a lower number. */
typedef struct {
    const point *at;
    planar near;
    interval length; /* in the chart's unit */
    uint32_t parent; /* NO_INDEX at the start */
    uint32_t corner; /* a side that starts here, in the triangle through which the route came */
    uint32_t wedge;
    uint32_t stride; /* NO_INDEX until a tie asks for it */
} waypoint;

/* The exact length from an ancestor to a waypoint, in few terms. */
typedef struct {
    uint32_t ancestor;
    rootsum length;
} stride;

/* {0} is the empty one. */
typedef struct {
    VEC(waypoint) waypoints;
    VEC(stride) strides;
} trail;

/* Empties the trail and keeps its memory. */
void trail_reset(trail *t);
void trail_clear(trail *t);
/* Whether the route to waypoint a is strictly shorter than the route to b. */
bool trail_is_shorter(trail *t, uint32_t a, uint32_t b);
/* The start, the turns and the end of the route to a waypoint other than the start. */
void trail_route(polyline *route, const trail *t, uint32_t end);

#endif
