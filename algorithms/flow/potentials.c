/* Dijkstra's algorithm on the dense graph, which it never builds.
 *
 * A settled node relaxes only its short edges. It then sleeps until the search has come so far that
 * a longer one could matter. By then most of their ends are settled, and are not looked at. */
#include "algorithms/flow/potentials.h"

#include "support/heap.h"

enum { STEPS_BETWEEN_CHECKS = 64 };

/* A node from which the flood spreads, once it has come as far as `start`. */
typedef struct {
    uint32_t node;
    double start;
    double reach;   /* so much of each edge is covered by barriers, and costs nothing */
    double relaxed; /* the radius done so far */
} spring;

typedef struct {
    flow_graph *graph;
    potentials *out;
    double *distance;
    bool *settled;
    VEC(spring) springs;
    uint32_t *edge_count; /* of the cut that gives the distance */
    node_weights pending; /* minus the distance so far; infinite once settled */
    index_heap queue;     /* nodes, then node_count + springs */
    neighbour_list neighbours;
} flood;

/* The priced length, from below, of an edge of this rough length. It is never less than the
 * length, so whatever prunes by lengths prunes by it too. */
static double priced_length(const barrier_price *price, double length, double error)
{
    const double least = greater(0, length - error);
    if (price->rate == 1 || !(least < price->shortest * (price->uniform ? 0x1p20 : 1)))
        return least;
    const double rest = fmod(least, price->shortest);
    return greater(least, least - rest + lesser(rest / price->rate, price->shortest) - error);
}

static void relax(flood *f, const spring *from, uint32_t to)
{
    const double error = f->graph->contours.error, base = from->start - from->reach;
    const double cutoff = lesser(f->distance[to], f->distance[NEAR_BANK]) - base;
    const double length = flow_graph_length(f->graph, from->node, to, cutoff + error);
    const double distance =
        greater(from->start, base + priced_length(&f->out->price, length, error));
    if (!(distance < f->distance[to]))
        return;
    f->distance[to] = distance;
    f->out->next[to] = from->node;
    f->edge_count[to] = f->edge_count[from->node] + 1;
    node_weights_set(&f->pending, f->graph, to, distance == from->start ? INFINITY : -distance);
    index_heap_push(&f->queue, distance, to);
}

/* About the distance between neighbours there. */
static double spacing_near(const flow_graph *g, uint32_t node)
{
    if (node < FIRST_OBSTACLE)
        return 0;
    return planar_box_size(&g->obstacles.cells.at[g->leaf_of[node]].box) / 2;
}

static void relax_edges_due(flood *f, uint32_t number, double now)
{
    spring *from = &f->springs.at[number];
    const double base = from->start - from->reach, done = from->relaxed;
    const double radius = from->reach + greater(now - from->start, done - from->reach) * 1.25 +
                          spacing_near(f->graph, from->node) + f->graph->contours.error;
    if (done < 0)
        relax(f, from, NEAR_BANK);
    double beyond;
    flow_graph_scan(&f->neighbours, &beyond, f->graph, from->node, &f->pending, -base, radius);
    for (size_t i = 0; i < f->neighbours.len; i++)
        if (f->neighbours.at[i].least > done)
            relax(f, from, f->neighbours.at[i].node);
    from->relaxed = radius;
    if (base + beyond < f->distance[NEAR_BANK])
        index_heap_push(&f->queue, greater(now, base + beyond), f->graph->node_count + number);
}

static uint32_t add_spring(flood *f, uint32_t node, double start, double reach)
{
    *VEC_ADD(&f->springs) = (spring){node, start, reach, -INFINITY};
    return (uint32_t)f->springs.len - 1;
}

/* Gives a bound on the near bank's distance, which is that distance unless it was stopped. */
static double flood_from_far_bank(flood *f, control *c, size_t most_bytes)
{
    const uint32_t count = f->graph->node_count;
    index_heap_push(&f->queue, 0, FAR_BANK);
    for (uint64_t step = 1; f->queue.len > 0; step++) {
        const heap_entry due = index_heap_pop(&f->queue);
        if (due.key >= f->distance[NEAR_BANK])
            break;
        if (step % STEPS_BETWEEN_CHECKS == 0 &&
            (flow_graph_bytes(f->graph) > most_bytes || control_stopped(c)))
            return due.key;
        if (due.item >= count) {
            relax_edges_due(f, due.item - count, due.key);
        } else if (!f->settled[due.item]) {
            f->settled[due.item] = true;
            node_weights_set(&f->pending, f->graph, due.item, INFINITY);
            relax_edges_due(f, add_spring(f, due.item, f->distance[due.item], 0), due.key);
        }
    }
    return f->distance[NEAR_BANK];
}

/* No distance will exceed `most`. */
static void flood_init(flood *f, potentials *p, flow_graph *g, double most)
{
    const uint32_t count = g->node_count;
    *f = (flood){.graph = g,
                 .out = p,
                 .distance = MEM_NEW(double, count),
                 .settled = MEM_ZEROED(bool, count),
                 .edge_count = MEM_ZEROED(uint32_t, count)};
    p->next = MEM_NEW(uint32_t, count);
    for (uint32_t node = 0; node < count; node++) {
        f->distance[node] = node == FAR_BANK ? 0 : most;
        p->next[node] = node == NEAR_BANK ? FAR_BANK : NO_INDEX;
    }
    node_weights_init(&f->pending, g, -most);
}

/* Runs the flood into its potentials, and clears it. */
static bool flood_finish(flood *f, control *c, size_t most_bytes)
{
    potentials *p = f->out;
    const flow_graph *g = f->graph;
    const double width = flood_from_far_bank(f, c, most_bytes);
    uint32_t most_edges = 1;
    node_weights_init(&p->least, g, width);
    for (uint32_t node = 0; node < g->node_count; node++) {
        most_edges = f->edge_count[node] > most_edges ? f->edge_count[node] : most_edges;
        if (f->distance[node] < width)
            node_weights_set(&p->least, g, node, f->distance[node]);
        else if (node != NEAR_BANK && !f->settled[node])
            p->next[node] = NO_INDEX;
    }
    p->drift = 2 * g->contours.error * most_edges;
    const bool done = width == f->distance[NEAR_BANK];
    mem_free(f->distance);
    mem_free(f->settled);
    mem_free(f->edge_count);
    VEC_FREE(&f->springs);
    node_weights_clear(&f->pending);
    VEC_FREE(&f->queue);
    VEC_FREE(&f->neighbours);
    return done;
}

bool potentials_init(potentials *p, flow_graph *g, barrier_price price, control *c,
                     size_t most_bytes)
{
    p->price = price;
    const double neck = flow_graph_edge(g, NEAR_BANK, FAR_BANK, INFINITY)->gap.length;
    flood f;
    flood_init(&f, p, g, priced_length(&price, neck, g->contours.error));
    return flood_finish(&f, c, most_bytes);
}

bool potentials_init_layer(potentials *p, flow_graph *g, const poorer_layer *poorer, size_t count,
                           double most, control *c, size_t most_bytes)
{
    p->price = (barrier_price){.rate = 1};
    for (size_t i = 0; i < count; i++)
        most = lesser(most, poorer[i].least[NEAR_BANK]);
    flood f;
    flood_init(&f, p, g, most);
    for (size_t i = 0; i < count; i++)
        for (uint32_t node = 0; node < g->node_count; node++) {
            const double start = poorer[i].least[node];
            if (start < most)
                index_heap_push(&f.queue, start,
                                g->node_count + add_spring(&f, node, start, poorer[i].reach));
        }
    return flood_finish(&f, c, most_bytes);
}

void potentials_clear(potentials *p)
{
    node_weights_clear(&p->least);
    mem_free(p->next);
}
