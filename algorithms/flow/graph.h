/* The critical graph, of which only the edges that are asked for exist.
 *
 * A rough length is a double within half of `contours.error` of the true one. */
#ifndef ALGORITHMS_FLOW_GRAPH_H
#define ALGORITHMS_FLOW_GRAPH_H

#include "algorithms/flow/gaps.h"
#include "support/index_map.h"

typedef struct {
    node_gap gap;    /* from the lesser node to the greater */
    double searched; /* while there is no gap: none is this short */
    uint32_t kind;   /* an edge of exactly this length, the same for nearly all of them */
} flow_edge;

typedef struct {
    contours contours;
    uint32_t node_count;
    box_forest obstacles; /* one tree of their nodes, or empty */
    planar_box *boxes;    /* of that tree's items, in their order */
    uint32_t *leaf_of;    /* for each obstacle's node, its cell in that tree */
    double *clearance; /* for each node, at most its distance from the ring; negative if unknown */
    VEC(flow_edge) edges;
    index_map edge_of, kind_of;
    uint64_t measured; /* pairs of nodes, with repeats */
} flow_graph;

void flow_graph_init(flow_graph *g, const domain *d);
void flow_graph_clear(flow_graph *g);
/* Roughly what its edges take. */
size_t flow_graph_bytes(const flow_graph *g);

/* The rough length of the edge uv. Infinite if there is none, and maybe if it exceeds `cutoff`. */
double flow_graph_length(flow_graph *g, uint32_t u, uint32_t v, double cutoff);
/* The same edge exactly, or NULL. It is good until the graph is asked again. */
const flow_edge *flow_graph_edge(flow_graph *g, uint32_t u, uint32_t v, double cutoff);
/* Sets `out` to the gap of an edge that exists, from u to v. */
void flow_graph_gap(segment *out, flow_graph *g, uint32_t u, uint32_t v);

/* A number for each node, and the least of them in each cell of the tree of obstacles. */
typedef struct {
    double *node, *cell;
} node_weights;

void node_weights_init(node_weights *w, const flow_graph *g, double everywhere);
void node_weights_clear(node_weights *w);
void node_weights_set(node_weights *w, const flow_graph *g, uint32_t node, double weight);

typedef struct {
    uint32_t node;
    double least; /* at most the length of the edge to it */
} neighbour;
typedef VEC(neighbour) neighbour_list;

/* Lists every obstacle v but u whose edge from u has length <= radius and length + weight(v) <=
 * limit, and some more. If `beyond` is not NULL, it gets a bound from below on the length of the
 * edges that meet the limit and are not listed. A node's `least` is the same in every scan, and
 * one that meets the limit is listed if that is within the radius. */
void flow_graph_scan(neighbour_list *out, double *beyond, const flow_graph *g, uint32_t u,
                     const node_weights *weights, double limit, double radius);

#endif
