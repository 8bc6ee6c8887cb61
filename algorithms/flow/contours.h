/* The banks and obstacles of a flow, each as a tree of boxes over its edges. */
#ifndef ALGORITHMS_FLOW_CONTOURS_H
#define ALGORITHMS_FLOW_CONTOURS_H

#include "algorithms/flow/boxes.h"
#include "domain/domain.h"

/* The nodes of the critical graph. Obstacle i is FIRST_OBSTACLE + i. */
enum { NEAR_BANK = 0, FAR_BANK = 1, FIRST_OBSTACLE = 2 };

/* An edge between two vertices of the domain, or one vertex twice. */
typedef struct {
    uint32_t from, to;
} contour_piece;

typedef struct {
    const domain *domain; /* borrowed */
    uint32_t node_count;
    point origin;              /* of the spots, so that they are small where the domain is */
    planar *spots;             /* for each vertex */
    double reach;              /* no coordinate of a spot is larger */
    double error;              /* twice the most by which a rough distance is wrong */
    VEC(contour_piece) pieces; /* the edges of the domain in their order, then single vertices */
    box_forest forest;         /* of pieces */
    uint32_t *root;            /* for each node */
    uint32_t mouths;           /* the root of the source's and the sink's edges */
} contours;

void contours_init(contours *c, const domain *d);
void contours_clear(contours *c);

planar contours_spot(const contours *c, const point *p);
/* A rough distance from the tree at `root` to the box that is too small, if anything. */
double contours_distance_to_box(const contours *c, uint32_t root, const planar_box *box);

static inline const box_cell *contours_cell(const contours *c, uint32_t cell)
{
    return &c->forest.cells.at[cell];
}

/* A bank as a stretch of the ring. */
static inline stretch bank_stretch(const domain *d, uint32_t bank)
{
    return bank == NEAR_BANK ? (stretch){d->source.last, d->sink.first}
                             : (stretch){d->sink.last, d->source.first};
}

/* The number of edges from the start of the stretch on to `place`. */
static inline uint32_t stretch_steps_to(const domain *d, stretch s, uint32_t place)
{
    return place >= s.first ? place - s.first : d->ring_count - (s.first - place);
}

#endif
