/* Finds the neighbours of a node that can matter, in the tree of obstacles. */
#include "algorithms/flow/graph.h"

void node_weights_init(node_weights *w, const flow_graph *g, double everywhere)
{
    const size_t count = g->node_count + g->obstacles.cells.len;
    w->node = MEM_NEW(double, count);
    w->cell = w->node + g->node_count;
    for (size_t i = 0; i < count; i++)
        w->node[i] = everywhere;
}

void node_weights_clear(node_weights *w)
{
    mem_free(w->node);
}

void node_weights_set(node_weights *w, const flow_graph *g, uint32_t node, double weight)
{
    w->node[node] = weight;
    for (uint32_t at = g->leaf_of[node]; at != NO_INDEX; at = g->obstacles.cells.at[at].parent) {
        const box_cell *cell = &g->obstacles.cells.at[at];
        double least = INFINITY;
        if (cell->child != NO_INDEX)
            least = lesser(w->cell[cell->child], w->cell[cell->child + 1]);
        else
            for (uint32_t i = cell->first; i < cell->first + cell->count; i++)
                least = lesser(least, w->node[g->obstacles.items.at[i]]);
        if (least == w->cell[at])
            break;
        w->cell[at] = least;
    }
}

/* Distances are squared here, which spares most roots. */
typedef struct {
    const flow_graph *graph;
    const node_weights *weights;
    uint32_t from;
    planar_box box;
    double size;
    double limit, radius; /* both with their margins */
    double beyond;        /* 0 if nobody asks */
} scan;

/* The distance to the box, or infinity if that misses the limit. A node that is large beside the
 * `cell` at hand, as a bank is, is measured by its contour. */
static inline double apart_squared(const scan *s, const planar_box *box, double weight,
                                   const box_cell *cell)
{
    const double room = s->limit - weight;
    double squared = planar_boxes_apart_squared(&s->box, box);
    if (s->size > 4 * planar_box_size(&cell->box) && squared <= room * fabs(room)) {
        const contours *c = &s->graph->contours;
        const double distance = contours_distance_to_box(c, c->root[s->from], box);
        squared = greater(squared, distance * distance);
    }
    return squared <= room * fabs(room) ? squared : INFINITY;
}

static double least_length(const scan *s, double squared)
{
    return greater(0, sqrt(squared) - s->graph->contours.error);
}

static void scan_leaf(neighbour_list *out, scan *s, const box_cell *leaf, double nearest)
{
    for (uint32_t i = leaf->first; i < leaf->first + leaf->count; i++) {
        const uint32_t node = s->graph->obstacles.items.at[i];
        const double squared =
            greater(nearest, apart_squared(s, &s->graph->boxes[i], s->weights->node[node], leaf));
        if (squared > s->radius)
            s->beyond = lesser(s->beyond, squared);
        else if (node != s->from)
            *VEC_ADD(out) = (neighbour){node, least_length(s, squared)};
    }
}

/* A cell is no nearer than its parent, so that bounds only rise on the way down. */
typedef struct {
    uint32_t cell;
    double squared;
} visit;

static inline visit visit_of(const scan *s, uint32_t at, double nearest)
{
    const box_cell *cell = &s->graph->obstacles.cells.at[at];
    return (visit){at, greater(nearest, apart_squared(s, &cell->box, s->weights->cell[at], cell))};
}

/* Beyond the radius, a cell stands for all its nodes once it is smaller than it is far. */
static void scan_tree(neighbour_list *out, scan *s)
{
    visit stack[BOX_STACK];
    stack[0] = visit_of(s, 0, 0);
    for (size_t depth = 1; depth > 0;) {
        const visit next = stack[--depth];
        if (next.squared > s->radius && next.squared >= s->beyond)
            continue;
        const box_cell *cell = &s->graph->obstacles.cells.at[next.cell];
        const double size = planar_box_size(&cell->box);
        if (next.squared > s->radius && size * size < next.squared) {
            s->beyond = next.squared;
        } else if (cell->child == NO_INDEX) {
            scan_leaf(out, s, cell, next.squared);
        } else {
            const visit one = visit_of(s, cell->child, next.squared);
            const visit two = visit_of(s, cell->child + 1, next.squared);
            const bool one_first = one.squared < two.squared;
            stack[depth + one_first] = one;
            stack[depth + !one_first] = two;
            depth += 2;
        }
    }
}

void flow_graph_scan(neighbour_list *out, double *beyond, const flow_graph *g, uint32_t u,
                     const node_weights *weights, double limit, double radius)
{
    const double margin = 2 * g->contours.error;
    const planar_box box = contours_cell(&g->contours, g->contours.root[u])->box;
    scan s = {.graph = g,
              .weights = weights,
              .from = u,
              .box = box,
              .size = planar_box_size(&box),
              .limit = limit + margin,
              .radius = lesser((radius + margin) * (radius + margin), DBL_MAX),
              .beyond = beyond ? INFINITY : 0};
    out->len = 0;
    if (g->obstacles.cells.len > 0)
        scan_tree(out, &s);
    if (beyond)
        *beyond = least_length(&s, s.beyond);
}
