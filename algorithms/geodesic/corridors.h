/* Lets a thin cone leap through a long row of triangles in which it sees no vertex.
 *
 * Beside a finely curved obstacle, each vertex starts a cone that crosses a good share of all
 * triangles. Leaps bring that from linear to about logarithmic time a cone. */
#ifndef ALGORITHMS_GEODESIC_CORRIDORS_H
#define ALGORITHMS_GEODESIC_CORRIDORS_H

#include "algorithms/geodesic/terrain.h"
#include "algorithms/mesh/chart.h"

enum { CORRIDOR_LEVELS = 14 };

/* How far the starts, and the ends, of a row of gates can lie from the segment between the first
 * and the last of them. Infinite if the row is not within one corridor. */
typedef struct {
    double of[2];
} bulge;

/* The free triangles, lined up in corridors, which are paths of neighbours. {0} is none yet. */
typedef struct {
    const mesh *mesh;
    const chart *chart;
    uint32_t *place; /* of each triangle in the line */
    index_list
        gates; /* for each place the side to the place before; NO_INDEX at a corridor's start */
    bulge
        *rows[CORRIDOR_LEVELS]; /* row i of level k: the gates from i 4^(k+1) to (i + 1) 4^(k+1) */
} corridors;

/* A cone in doubles. Its left and right bound are differences of two spots. */
typedef struct {
    planar root, bounds[2];
} beam;

/* O(n log n). The mesh and the chart are borrowed. */
void corridors_init(corridors *c, const mesh *m, const chart *ch, const terrain *t);
void corridors_clear(corridors *c);
/* The beam enters a triangle by `side`. Gives that or a later side by which all of it enters one,
 * certainly having seen no vertex on the way, nor crossed any of the triangles `stops`. */
uint32_t corridors_leap(const corridors *c, uint32_t side, const beam *b, const index_list *stops);

#endif
