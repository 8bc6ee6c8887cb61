/* The checker's triangles are checked against their contract (docs/verification.md, "Triangles").
 */
#include "verify/tiling.h"

#include "kernel/predicates.h"
#include "proofs-tests/unit/tangled.h"
#include "proofs-tests/unit/testing.h"
#include "reductions/generate.h"

/* Criterion's assertions are too slow for inner loops. */
#define REQUIRE(condition) \
    if (!(condition))      \
    cr_assert_fail("%s", #condition)

/* How many sides lead from one vertex to the other, and have no triangle beyond them. */
static uint32_t count_shores(const tiling *t, uint32_t from, uint32_t to)
{
    const tile_corner *corners = t->corners.at;
    uint32_t count = 0;
    for (uint32_t c = 0; c < t->corners.len; c++)
        count += corners[c].across == NO_INDEX && corners[c].vertex == from &&
                 corners[tiling_next(c)].vertex == to;
    return count;
}

/* Positive triangles whose sides cancel in pairs, but for the free sides of the edges, tile the
 * free space exactly. */
static void check_triangles(const tiling *t, const domain *d)
{
    const tile_corner *corners = t->corners.at;
    const point *at = d->vertices.at;
    uint32_t unpaired = 0, free_sides = 0;
    for (uint32_t c = 0; c < t->corners.len; c++) {
        const tile_corner *own = &corners[c], *next = &corners[tiling_next(c)];
        const tile_corner *far = &corners[tiling_previous(c)];
        REQUIRE(orient(&at[own->vertex], &at[next->vertex], &at[far->vertex]) > 0);
        REQUIRE(own->sector < t->sector_count);
        unpaired += own->across == NO_INDEX;
        if (own->across == NO_INDEX)
            continue;
        const tile_corner *twin = &corners[own->across];
        REQUIRE(twin->across == c && twin->vertex == next->vertex && twin->sector == next->sector);
    }
    for (size_t e = 0; e < d->edges.len; e++) {
        const domain_edge *edge = &d->edges.at[e];
        REQUIRE(count_shores(t, edge->from, edge->to) == edge->free_left);
        REQUIRE(count_shores(t, edge->to, edge->from) == edge->free_right);
        free_sides += edge->free_left + edge->free_right;
    }
    REQUIRE(unpaired == free_sides && t->sector_count == free_sides);
}

/* Clears the instance, and gives whether it was valid. */
static bool check_instance(vital_instance *instance)
{
    domain d;
    const bool valid = domain_init(&d, instance, NULL, NULL);
    if (valid) {
        atlas a;
        tiling t;
        atlas_init(&a, &d);
        tiling_init(&t, &a);
        check_triangles(&t, &d);
        tiling_clear(&t);
        atlas_clear(&a);
    }
    domain_clear(&d);
    instance_clear(instance);
    return valid;
}

/* Leaves the doubles unable to tell any two x apart. */
static void squeeze(point *p, const void *factor)
{
    fmpq_mul(p->x, p->x, factor);
    fmpq_add_si(p->x, p->x, 1);
    point_refresh(p);
}

Test(tiling, crowded_and_untidy_domains)
{
    fmpq_t factor;
    fmpq_init(factor);
    rational_set_pow10(factor, -30);
    const size_t trials = test_trials(3000);
    size_t valid = 0;
    for (size_t trial = 0; trial < trials; trial++) {
        rng r = rng_seeded(5, trial);
        vital_instance instance;
        instance_init(&instance);
        if (trial % 2)
            generate_crowded(&instance, &r);
        else
            tangled_instance(&instance, (uint32_t)rng_below(&r, 8), &r);
        if (trial % 5 == 0)
            instance_transform(&instance, squeeze, factor, factor);
        valid += check_instance(&instance);
    }
    cr_assert(valid >= trials / 2);
    fmpq_clear(factor);
}

Test(tiling, families_with_enough_holes_for_flips)
{
    for (size_t trial = 0; trial < test_trials(20); trial++) {
        const recipe shape = {trial % 2 ? "grid" : "random", 200, 4 + trial % 20, trial, 0};
        vital_instance instance;
        instance_init(&instance);
        cr_assert(generate(&instance, &shape, NULL) && check_instance(&instance));
    }
}
