/* Builds trees of boxes by halving at the median. */
#include "algorithms/flow/boxes.h"

#include "support/rng.h"

enum { LEAF_ITEMS = 8 };

static double middle_of(const boxed_item *item, bool by_x)
{
    return by_x ? item->box.low.x + item->box.high.x : item->box.low.y + item->box.high.y;
}

static bool spreads_more_in_x(const boxed_item *items, uint32_t count)
{
    planar_box middles = {{INFINITY, INFINITY}, {-INFINITY, -INFINITY}};
    for (uint32_t i = 0; i < count; i++) {
        const planar middle = {middle_of(&items[i], true), middle_of(&items[i], false)};
        middles = planar_box_join(middles, (planar_box){middle, middle});
    }
    return middles.high.x - middles.low.x >= middles.high.y - middles.low.y;
}

/* Hoare's selection: the lower half of the items comes first. */
static void split_at_median(boxed_item *items, uint32_t count, rng *r)
{
    const bool by_x = spreads_more_in_x(items, count);
    const int64_t median = count / 2;
    for (int64_t low = 0, high = (int64_t)count - 1; low < high;) {
        const double pivot = middle_of(&items[rng_between(r, low, high)], by_x);
        int64_t i = low, j = high;
        while (i <= j) {
            while (middle_of(&items[i], by_x) < pivot)
                i++;
            while (middle_of(&items[j], by_x) > pivot)
                j--;
            if (i <= j) {
                const boxed_item swapped = items[i];
                items[i++] = items[j];
                items[j--] = swapped;
            }
        }
        if (j < median)
            low = i;
        if (median < i)
            high = j;
    }
}

static void add_cell(box_forest *f, uint32_t first, uint32_t count, uint32_t parent)
{
    *VEC_ADD(&f->cells) =
        (box_cell){.first = first, .count = count, .child = NO_INDEX, .parent = parent};
}

uint32_t box_forest_add(box_forest *f, boxed_item *items, uint32_t count, bool in_order)
{
    const uint32_t root = (uint32_t)f->cells.len, base = (uint32_t)f->items.len;
    rng r = {count};
    add_cell(f, base, count, NO_INDEX);
    for (uint32_t i = root; i < f->cells.len; i++) {
        const uint32_t first = f->cells.at[i].first, size = f->cells.at[i].count;
        if (size <= LEAF_ITEMS)
            continue;
        if (!in_order)
            split_at_median(items + (first - base), size, &r);
        f->cells.at[i].child = (uint32_t)f->cells.len;
        add_cell(f, first, size / 2, i);
        add_cell(f, first + size / 2, size - size / 2, i);
    }
    for (uint32_t i = 0; i < count; i++)
        VEC_PUSH(&f->items, items[i].item);
    for (size_t i = f->cells.len; i-- > root;) {
        box_cell *cell = &f->cells.at[i];
        if (cell->child != NO_INDEX) {
            const box_cell *children = &f->cells.at[cell->child];
            cell->box = planar_box_join(children[0].box, children[1].box);
            continue;
        }
        const boxed_item *own = items + (cell->first - base);
        cell->box = own[0].box;
        for (uint32_t k = 1; k < cell->count; k++)
            cell->box = planar_box_join(cell->box, own[k].box);
    }
    return root;
}

void box_forest_clear(box_forest *f)
{
    VEC_FREE(&f->cells);
    VEC_FREE(&f->items);
}
