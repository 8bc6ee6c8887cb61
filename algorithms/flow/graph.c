/* Finds edges of the critical graph on demand, and keeps the exact ones. */
#include "algorithms/flow/graph.h"

#include "algorithms/flow/neck.h"

enum { BYTES_OF_AN_EDGES_NUMBERS = 64 };

static const box_cell *contour_of(const flow_graph *g, uint32_t node)
{
    return contours_cell(&g->contours, g->contours.root[node]);
}

static void plant_obstacles(flow_graph *g)
{
    const uint32_t count = g->node_count - FIRST_OBSTACLE;
    boxed_item *items = MEM_NEW(boxed_item, count);
    for (uint32_t i = 0; i < count; i++)
        items[i] = (boxed_item){contour_of(g, FIRST_OBSTACLE + i)->box, FIRST_OBSTACLE + i};
    box_forest_add(&g->obstacles, items, count, false);
    g->boxes = MEM_NEW(planar_box, count);
    for (uint32_t i = 0; i < count; i++)
        g->boxes[i] = items[i].box;
    mem_free(items);
    for (uint32_t i = 0; i < g->obstacles.cells.len; i++) {
        const box_cell *cell = &g->obstacles.cells.at[i];
        for (uint32_t k = 0; cell->child == NO_INDEX && k < cell->count; k++)
            g->leaf_of[g->obstacles.items.at[cell->first + k]] = i;
    }
}

void flow_graph_init(flow_graph *g, const domain *d)
{
    *g = (flow_graph){0};
    contours_init(&g->contours, d);
    g->node_count = g->contours.node_count;
    g->leaf_of = MEM_NEW(uint32_t, g->node_count);
    g->clearance = MEM_NEW(double, g->node_count);
    for (uint32_t node = 0; node < g->node_count; node++) {
        g->leaf_of[node] = NO_INDEX;
        g->clearance[node] = -1;
    }
    if (d->obstacle_count > 0)
        plant_obstacles(g);
}

void flow_graph_clear(flow_graph *g)
{
    contours_clear(&g->contours);
    box_forest_clear(&g->obstacles);
    mem_free(g->boxes);
    mem_free(g->leaf_of);
    mem_free(g->clearance);
    for (size_t i = 0; i < g->edges.len; i++)
        node_gap_clear(&g->edges.at[i].gap);
    VEC_FREE(&g->edges);
    index_map_clear(&g->edge_of);
    index_map_clear(&g->kind_of);
}

size_t flow_graph_bytes(const flow_graph *g)
{
    return g->edges.len * (sizeof(flow_edge) + BYTES_OF_AN_EDGES_NUMBERS) +
           index_map_bytes(&g->edge_of) + index_map_bytes(&g->kind_of);
}

/* The closest pair is nearly always inside the ring, so it is tried alone first. */
static void search_gap(node_gap *gap, const contours *c, uint32_t u, uint32_t v, double cutoff)
{
    const double closest = nodes_rough_distance(c, u, v, cutoff);
    if (isinf(closest))
        return;
    nodes_gap(gap, c, u, v, closest + 2 * c->error, UINT64_MAX);
    if (isinf(gap->length))
        nodes_gap(gap, c, u, v, cutoff, UINT64_MAX);
}

static uint32_t kind_of_edge(flow_graph *g, uint32_t index)
{
    const fmpq *squared = g->edges.at[index].gap.squared;
    const ulong prime = UWORD(4294967291);
    const uint64_t key = index_pair_key((uint32_t)fmpz_fdiv_ui(fmpq_numref(squared), prime),
                                        (uint32_t)fmpz_fdiv_ui(fmpq_denref(squared), prime));
    const uint32_t known = index_map_get(&g->kind_of, key);
    if (known != NO_INDEX && fmpq_equal(g->edges.at[known].gap.squared, squared))
        return known;
    index_map_set(&g->kind_of, key, index);
    return index;
}

const flow_edge *flow_graph_edge(flow_graph *g, uint32_t u, uint32_t v, double cutoff)
{
    const uint32_t low = u < v ? u : v, high = u < v ? v : u;
    uint32_t index = index_map_get(&g->edge_of, index_pair_key(low, high));
    if (index == NO_INDEX) {
        index = (uint32_t)g->edges.len;
        index_map_set(&g->edge_of, index_pair_key(low, high), index);
        node_gap_init(&VEC_ADD(&g->edges)->gap);
        g->edges.at[index].searched = -INFINITY;
    }
    flow_edge *edge = &g->edges.at[index];
    if (isinf(edge->gap.length) && edge->searched < cutoff) {
        /* Looking twice as far as asked keeps the repeats few. */
        edge->searched = 2 * greater(cutoff, 0);
        if (high == FAR_BANK)
            banks_gap(&edge->gap, &g->contours);
        else
            search_gap(&edge->gap, &g->contours, low, high, edge->searched + g->contours.error);
        edge->kind = isinf(edge->gap.length) ? NO_INDEX : kind_of_edge(g, index);
    }
    return isinf(edge->gap.length) ? NULL : edge;
}

void flow_graph_gap(segment *out, flow_graph *g, uint32_t u, uint32_t v)
{
    const segment *ends = &flow_graph_edge(g, u, v, INFINITY)->gap.ends;
    segment_set(out, u < v ? &ends->from : &ends->to, u < v ? &ends->to : &ends->from);
}

static double clearance_of(flow_graph *g, uint32_t node)
{
    if (g->clearance[node] < 0) {
        const contours *c = &g->contours;
        const planar_box *box = &contour_of(g, node)->box;
        const double least = lesser(contours_distance_to_box(c, c->mouths, box),
                                    lesser(contours_distance_to_box(c, c->root[NEAR_BANK], box),
                                           contours_distance_to_box(c, c->root[FAR_BANK], box)));
        g->clearance[node] = greater(0, least - c->error);
    }
    return g->clearance[node];
}

double flow_graph_length(flow_graph *g, uint32_t u, uint32_t v, double cutoff)
{
    enum { FEW_PAIRS = 256 };
    g->measured++;
    if ((uint64_t)contour_of(g, u)->count * contour_of(g, v)->count <= FEW_PAIRS) {
        const double closest = nodes_rough_distance(&g->contours, u, v, cutoff);
        if (isinf(closest))
            return closest;
        /* Two discs that the ring does not enter then cover the closest pair's segment. */
        if (u >= FIRST_OBSTACLE && v >= FIRST_OBSTACLE &&
            closest + g->contours.error < clearance_of(g, u) + clearance_of(g, v))
            return closest;
    }
    const flow_edge *edge = flow_graph_edge(g, u, v, cutoff);
    return edge ? edge->gap.length : INFINITY;
}
