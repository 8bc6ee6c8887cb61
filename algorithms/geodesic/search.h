/* The inside of a geodesic_searcher. */
#ifndef ALGORITHMS_GEODESIC_SEARCH_H
#define ALGORITHMS_GEODESIC_SEARCH_H

#include "algorithms/geodesic/agenda.h"
#include "algorithms/geodesic/corridors.h"
#include "algorithms/geodesic/geodesic.h"
#include "algorithms/geodesic/terrain.h"

/* What a search knows of the routes to one wedge. */
typedef struct {
    double bound;  /* one is at most this long */
    uint32_t best; /* the waypoint of the shortest that can go on, or NO_INDEX */
    bool visited;  /* the search has gone on from here */
} standing;

#define UNREACHED ((standing){INFINITY, NO_INDEX, false})

/* An end of a route, and the free triangles whose closure holds it. */
typedef struct {
    const point *at;
    planar near;
    index_list triangles;
} route_end;

struct geodesic_searcher {
    const mesh *mesh;
    chart chart;
    terrain terrain;
    corridors corridors; /* built once the searches have taken enough steps to pay for them */
    route_end start, goal;
    bool *holds_goal;    /* for each triangle */
    standing *standings; /* for each wedge, and last for the goal */
    index_list reached;  /* the standings that this search has changed */
    trail trail;
    agenda agenda;
    uint64_t steps; /* of cones, over one triangle or a leap, in all searches so far */
};

/* The last waypoint of a shortest route from the start to the goal, or NO_INDEX. */
uint32_t geodesic_search(geodesic_searcher *g);

#endif
