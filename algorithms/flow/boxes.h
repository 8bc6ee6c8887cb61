/* Rough geometry in doubles, and static trees of boxes. docs/flow-method.md bounds the errors. */
#ifndef ALGORITHMS_FLOW_BOXES_H
#define ALGORITHMS_FLOW_BOXES_H

#include "kernel/planar.h"
#include "support/memory.h"

typedef struct {
    planar low, high;
} planar_box;

static inline planar_box planar_box_join(planar_box a, planar_box b)
{
    return (planar_box){{lesser(a.low.x, b.low.x), lesser(a.low.y, b.low.y)},
                        {greater(a.high.x, b.high.x), greater(a.high.y, b.high.y)}};
}

static inline planar_box planar_box_of(planar a, planar b)
{
    return planar_box_join((planar_box){a, a}, (planar_box){b, b});
}

static inline double planar_box_size(const planar_box *b)
{
    return greater(b->high.x - b->low.x, b->high.y - b->low.y);
}

static inline double planar_boxes_apart_squared(const planar_box *a, const planar_box *b)
{
    const double dx = greater(a->low.x, b->low.x) - lesser(a->high.x, b->high.x);
    const double dy = greater(a->low.y, b->low.y) - lesser(a->high.y, b->high.y);
    /* z + |z| is twice the positive part of z, without a branch. */
    const double x = dx + fabs(dx), y = dy + fabs(dy);
    return (x * x + y * y) / 4;
}

static inline double planar_segment_apart_squared(planar p, planar a, planar b)
{
    const double ex = b.x - a.x, ey = b.y - a.y, px = p.x - a.x, py = p.y - a.y;
    const double along = px * ex + py * ey, whole = ex * ex + ey * ey;
    const double t = along <= 0 ? 0 : along >= whole ? 1 : along / whole;
    const double dx = px - t * ex, dy = py - t * ey;
    return dx * dx + dy * dy;
}

/* Halving 2^32 items, in each of two trees, never stacks more cells than this. */
enum { BOX_STACK = 72 };

/* Holds the items first .. first + count - 1 of its forest. */
typedef struct {
    planar_box box;
    uint32_t first, count;
    uint32_t child;  /* the first of two, which both come after it; NO_INDEX in a leaf */
    uint32_t parent; /* NO_INDEX in a root */
} box_cell;

/* {0} is empty. */
typedef struct {
    VEC(box_cell) cells;
    index_list items;
} box_forest;

typedef struct {
    planar_box box;
    uint32_t item;
} boxed_item;

/* Adds a tree of `count` > 0 items, and gives its root. It reorders `items` unless they are
 * `in_order`: neighbours in the list lie together already, as along a ring. */
uint32_t box_forest_add(box_forest *f, boxed_item *items, uint32_t count, bool in_order);
void box_forest_clear(box_forest *f);

#endif
