/* Point location in a tree of bounding boxes. The boxes only filter; exact predicates decide. */
#include "algorithms/mesh/locate.h"

#include <stdlib.h>

#include "algorithms/mesh/chart.h"
#include "kernel/predicates.h"
#include "support/rng.h"

enum { LEAF_TRIANGLES = 8, MAX_DEPTH = 32 };

typedef struct {
    planar low, high;
} bounds;

typedef struct {
    double centre[2];
    uint32_t triangle;
} placed_triangle;

/* A complete binary tree: node 1 is the root, and node i has the children 2i and 2i + 1. The nodes
 * of each level share out `triangles` evenly. */
struct locator {
    const mesh *mesh;
    chart chart;
    uint32_t *triangles;
    size_t leaf_count;
    bounds *nodes;
};

static const bounds NO_BOUNDS = {{INFINITY, INFINITY}, {-INFINITY, -INFINITY}};

static void bounds_add(bounds *b, planar p)
{
    b->low = (planar){p.x < b->low.x ? p.x : b->low.x, p.y < b->low.y ? p.y : b->low.y};
    b->high = (planar){p.x > b->high.x ? p.x : b->high.x, p.y > b->high.y ? p.y : b->high.y};
}

/* Where the share of node `node` begins, on a level of `width` nodes. */
static size_t share_start(const locator *l, size_t node, size_t width)
{
    return (size_t)((uint64_t)(l->mesh->side_count / 3) * (node - width) / width);
}

/* Quickselect: brings the `rank` least of the items on that axis to the front. */
static void select_least(placed_triangle *items, size_t count, size_t rank, int axis, rng *random)
{
    ptrdiff_t first = 0, last = (ptrdiff_t)count - 1;
    while (first < last) {
        const double pivot = items[rng_between(random, first, last)].centre[axis];
        ptrdiff_t i = first, j = last;
        while (i <= j) {
            while (items[i].centre[axis] < pivot)
                i++;
            while (items[j].centre[axis] > pivot)
                j--;
            if (i <= j) {
                const placed_triangle swap = items[i];
                items[i++] = items[j];
                items[j--] = swap;
            }
        }
        if (j < (ptrdiff_t)rank)
            first = i;
        if ((ptrdiff_t)rank < i)
            last = j;
    }
}

/* Halves each node's share across the direction in which it is longer. */
static void order_triangles(locator *l)
{
    const mesh *m = l->mesh;
    placed_triangle *items = MEM_NEW(placed_triangle, m->side_count / 3);
    for (uint32_t side = 0; side < m->side_count; side += 3) {
        const planar *at = l->chart.vertices;
        const planar a = at[m->origin[side]], b = at[m->origin[side + 1]],
                     c = at[m->origin[side + 2]];
        items[side / 3] = (placed_triangle){{a.x + b.x + c.x, a.y + b.y + c.y}, side / 3};
    }
    rng random = rng_seeded(0, 0);
    for (size_t width = 1; width < l->leaf_count; width *= 2) {
        for (size_t node = width; node < 2 * width; node++) {
            const size_t first = share_start(l, node, width), end = share_start(l, node + 1, width);
            bounds b = NO_BOUNDS;
            for (size_t i = first; i < end; i++)
                bounds_add(&b, (planar){items[i].centre[0], items[i].centre[1]});
            select_least(items + first, end - first,
                         share_start(l, 2 * node + 1, 2 * width) - first,
                         b.high.y - b.low.y > b.high.x - b.low.x, &random);
        }
    }
    for (uint32_t i = 0; i < m->side_count / 3; i++)
        l->triangles[i] = items[i].triangle;
    mem_free(items);
}

static void bound_nodes(locator *l)
{
    for (size_t node = 2 * l->leaf_count - 1; node > 0; node--) {
        bounds b = NO_BOUNDS;
        if (node < l->leaf_count) {
            b = l->nodes[2 * node];
            bounds_add(&b, l->nodes[2 * node + 1].low);
            bounds_add(&b, l->nodes[2 * node + 1].high);
        } else {
            const size_t end = share_start(l, node + 1, l->leaf_count);
            for (size_t i = share_start(l, node, l->leaf_count); i < end; i++)
                for (uint32_t k = 0; k < 3; k++)
                    bounds_add(&b, l->chart.vertices[l->mesh->origin[3 * l->triangles[i] + k]]);
        }
        l->nodes[node] = b;
    }
}

locator *locator_new(const mesh *m)
{
    locator *l = MEM_NEW(locator, 1);
    *l = (locator){.mesh = m, .triangles = MEM_NEW(uint32_t, m->side_count / 3), .leaf_count = 1};
    chart_init(&l->chart, m->domain);
    while (l->leaf_count * LEAF_TRIANGLES < m->side_count / 3)
        l->leaf_count *= 2;
    l->nodes = MEM_NEW(bounds, 2 * l->leaf_count);
    order_triangles(l);
    bound_nodes(l);
    return l;
}

void locator_free(locator *l)
{
    if (l == NULL)
        return;
    chart_clear(&l->chart);
    mem_free(l->triangles);
    mem_free(l->nodes);
    mem_free(l);
}

static bool triangle_holds(const mesh *m, uint32_t triangle, const point *p)
{
    for (uint32_t side = 3 * triangle; side < 3 * triangle + 3; side++)
        if (orient(side_origin(m, side), side_origin(m, side_next(side)), p) < 0)
            return false;
    return true;
}

static int compare_indices(const void *a, const void *b)
{
    const uint32_t i = *(const uint32_t *)a, j = *(const uint32_t *)b;
    return (i > j) - (i < j);
}

void locator_find(index_list *triangles, const locator *l, const point *p)
{
    const planar near = chart_spot(&l->chart, p);
    const double slack = l->chart.slack;
    size_t stack[MAX_DEPTH + 1] = {1};
    triangles->len = 0;
    for (size_t depth = 1; depth > 0;) {
        const size_t node = stack[--depth];
        const bounds *b = &l->nodes[node];
        if (near.x < b->low.x - slack || near.x > b->high.x + slack || near.y < b->low.y - slack ||
            near.y > b->high.y + slack)
            continue;
        if (node < l->leaf_count) {
            stack[depth++] = 2 * node;
            stack[depth++] = 2 * node + 1;
            continue;
        }
        const size_t end = share_start(l, node + 1, l->leaf_count);
        for (size_t i = share_start(l, node, l->leaf_count); i < end; i++)
            if (triangle_holds(l->mesh, l->triangles[i], p))
                VEC_PUSH(triangles, l->triangles[i]);
    }
    if (triangles->len > 1)
        qsort(triangles->at, triangles->len, sizeof(uint32_t), compare_indices);
}
