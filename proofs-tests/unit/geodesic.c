/* Shortest routes are compared, exactly, with those of the full visibility graph. */
#include "algorithms/distance.h"
#include "algorithms/geodesic/estimate.h"
#include "algorithms/geodesic/search.h"
#include "kernel/construct.h"
#include "kernel/predicates.h"
#include "proofs-tests/unit/crowded.h"
#include "proofs-tests/unit/sight.h"
#include "proofs-tests/unit/testing.h"
#include "reductions/generate.h"

static bool has_length(const polyline *route, const rootsum *length)
{
    rootsum sum = {0};
    rootsum_add_polyline(&sum, 1, route);
    const bool equal = rootsum_cmp(&sum, length) == 0;
    rootsum_clear(&sum);
    return equal;
}

static geodesic_outcome check_query(const vital_instance *instance, geodesic_searcher *g,
                                    const locator *l, const domain *d, const point *from,
                                    const point *to)
{
    rootsum length = {0};
    const geodesic_outcome expected = !sight_is_free(instance, d, from) ? GEODESIC_FROM_NOT_FREE
                                      : !sight_is_free(instance, d, to) ? GEODESIC_TO_NOT_FREE
                                      : sight_distance(&length, d, from, to) ? GEODESIC_FOUND
                                                                             : GEODESIC_NO_ROUTE;
    polyline route = {0};
    cr_assert_eq(geodesic_between(&route, g, l, from, to), expected, "from %s to %s",
                 point_brief(from).string, point_brief(to).string);
    if (expected == GEODESIC_FOUND) {
        cr_assert(has_length(&route, &length) && point_equal(&route.at[0], from) &&
                      point_equal(&VEC_LAST(&route), to),
                  "from %s to %s", point_brief(from).string, point_brief(to).string);
        for (size_t i = 2; i < route.len; i++)
            cr_assert_not(on_segment(&route.at[i - 1], &route.at[i - 2], &route.at[i]));
    }
    polyline_clear(&route);
    rootsum_clear(&length);
    return expected;
}

/* A vertex, or the middle between two: often on an edge, and often in line with others. */
static void draw_point(point *p, const domain *d, rng *r)
{
    const point *a = &d->vertices.at[rng_below(r, d->vertices.len)];
    point_midpoint(p, a, rng_below(r, 3) == 0 ? a : &d->vertices.at[rng_below(r, d->vertices.len)]);
}

/* Counts the outcomes in `seen`, and clears the instance. */
static void check_instance(vital_instance *instance, size_t seen[static 4], rng *r)
{
    domain d;
    crowded_domain(&d, instance);
    mesh m;
    mesh_init(&m, &d);
    if (rng_below(r, 2))
        mesh_make_delaunay(&m);
    locator *l = locator_new(&m);
    geodesic_searcher *g = geodesic_searcher_new(&m);
    segment ends;
    segment_init(&ends);
    for (int i = 0; i < 6; i++) {
        draw_point(&ends.from, &d, r);
        draw_point(&ends.to, &d, r);
        seen[check_query(instance, g, l, &d, &ends.from, &ends.to)]++;
    }
    segment_clear(&ends);
    geodesic_searcher_free(g);
    locator_free(l);
    mesh_clear(&m);
    domain_clear(&d);
    instance_clear(instance);
}

Test(geodesic, crowded_domains)
{
    rng r = rng_seeded(3, 0);
    size_t seen[4] = {0};
    for (size_t trial = 0; trial < 30 + test_trials(1000); trial++) {
        vital_instance instance;
        instance_init(&instance);
        generate_crowded(&instance, &r);
        check_instance(&instance, seen, &r);
    }
    for (size_t outcome = 0; outcome < COUNT_OF(seen); outcome++)
        cr_assert_gt(seen[outcome], 0);
}

Test(geodesic, families_with_holes)
{
    rng r = rng_seeded(4, 0);
    size_t seen[4] = {0};
    for (size_t trial = 0; trial < 2 + test_trials(16); trial++) {
        vital_instance instance;
        instance_init(&instance);
        vital_error err;
        const recipe wanted = {trial % 2 ? "grid" : "random", 40, 10, trial, 0};
        cr_assert(generate(&instance, &wanted, &err), "%s", err.message);
        check_instance(&instance, seen, &r);
    }
    cr_assert_gt(seen[GEODESIC_FOUND], 0);
}

/* p to scale (p + shift), for the two rationals at `context`. */
static void shift_and_scale(point *p, const void *context)
{
    const fmpq *shift = context, *scale = shift + 1;
    fmpq_add(p->x, p->x, shift);
    fmpq_mul(p->x, p->x, scale);
    fmpq_sub(p->y, p->y, shift);
    fmpq_mul(p->y, p->y, scale);
    point_refresh(p);
}

Test(geodesic, extreme_scales_and_offsets)
{
    const slong exponents[][2] = {{0, 300}, {0, -300}, {0, 400}, {0, -400}, {3, -1}, {40, 0}};
    rng r = rng_seeded(5, 0);
    size_t seen[4] = {0};
    fmpq *map = _fmpq_vec_init(2);
    for (size_t trial = 0; trial < 6 + test_trials(18); trial++) {
        rational_set_pow10(map, exponents[trial % COUNT_OF(exponents)][0]);
        rational_set_pow10(map + 1, exponents[trial % COUNT_OF(exponents)][1]);
        vital_instance instance;
        instance_init(&instance);
        generate_crowded(&instance, &r);
        instance_transform(&instance, shift_and_scale, map, map + 1);
        check_instance(&instance, seen, &r);
    }
    _fmpq_vec_clear(map, 2);
    cr_assert_gt(seen[GEODESIC_FOUND], 0);
}

/* A room with count x count square holes of side 2, one apart. */
static void make_blocks(vital_instance *instance, slong count)
{
    const slong side = 3 * count + 1;
    instance_init(instance);
    ADD_POINTS(&instance->outer, 0, 0, side, 0, side, side, 0, side);
    for (slong x = 1; x < side; x += 3)
        for (slong y = 1; y < side; y += 3)
            ADD_POINTS(polyline_list_add(&instance->holes), x, y, x + 2, y, x + 2, y + 2, x, y + 2);
}

/* Moves each corner of a hole by less than doubles resolve: every tie becomes a near tie. */
static void jitter_holes(vital_instance *instance, rng *r)
{
    fmpq_t step;
    fmpq_init(step);
    for (polyline *hole = instance->holes.at; hole < instance->holes.at + instance->holes.len;
         hole++) {
        for (size_t i = 0; i < 2 * hole->len; i++) {
            point *p = &hole->at[i / 2];
            fmpq_set_si(step, rng_between(r, -9, 9), 1);
            fmpq_div_2exp(step, step, 70);
            fmpq_add(i % 2 ? p->x : p->y, i % 2 ? p->x : p->y, step);
            point_refresh(p);
        }
    }
    fmpq_clear(step);
}

Test(geodesic, near_ties_and_features_below_the_resolution_of_doubles)
{
    rng r = rng_seeded(6, 0);
    size_t seen[4] = {0};
    for (size_t trial = 0; trial < 2 + test_trials(6); trial++) {
        vital_instance instance;
        make_blocks(&instance, 3);
        jitter_holes(&instance, &r);
        if (trial % 2)
            point_set_double(&instance.outer.at[2], 0x1p80, 0x1p80);
        check_instance(&instance, seen, &r);
    }
    cr_assert_gt(seen[GEODESIC_FOUND], 0);
}

static void check_distance(distance_finder *f, const slong ends[static 4], const char *expected)
{
    polyline points = {0}, route = {0};
    crowded_add_points(&points, ends, 2);
    quantity length;
    quantity_init(&length);
    text answer = {0};
    vital_error err;
    if (distance_finder_query(&length, &route, f, &points.at[0], &points.at[1], NULL, &err))
        quantity_write_exact(&answer, &length);
    else
        text_add(&answer, err.message);
    cr_assert_eq(strncmp(text_string(&answer), expected, strlen(expected)), 0, "%s",
                 text_string(&answer));
    text_clear(&answer);
    quantity_clear(&length);
    polyline_clear(&points);
    polyline_clear(&route);
}

/* Crosses a room of blocks diagonally: two legs (3, 1) and the rest (2, 1), up to symmetry, with
 * ties all round. The room's far corner is at (corner, corner). */
static void cross_blocks(slong count, double corner, const char *length, slong steps_a_block)
{
    vital_instance instance;
    make_blocks(&instance, count);
    point_set_double(&instance.outer.at[2], corner, corner);
    distance_finder f;
    cr_assert(distance_finder_init(&f, &instance, NULL, NULL));
    check_distance(&f, (slong[]){0, 0, 3 * count + 1, 3 * count + 1}, length);
    cr_assert_lt(geodesic_searcher_steps(f.searcher), (uint64_t)(steps_a_block * count * count));
    distance_finder_clear(&f);
    instance_clear(&instance);
}

Test(geodesic, exact_ties_cost_little)
{
    cross_blocks(60, 181, "118*sqrt(5) + 2*sqrt(10)", 40);
}

/* The keys say nothing, so the search must turn to the exact order. */
Test(geodesic, holes_far_below_the_resolution_of_doubles_cost_little)
{
    cross_blocks(14, 0x1p80, "26*sqrt(5) + 2*sqrt(10)", 1000);
}

/* Within 1/10 of `base`, and often far nearer in one coordinate or both. */
static void draw_spot(point *p, planar *near, const point *base, rng *r)
{
    const flint_bitcnt_t depth = rng_below(r, 60);
    fmpq_t step;
    fmpq_init(step);
    for (int i = 0; i < 2; i++) {
        fmpq_set_si(step, rng_between(r, -1000, 1000), 10007);
        fmpq_div_2exp(step, step, rng_below(r, 3) ? depth : 0);
        fmpq_add(i ? p->x : p->y, i ? base->x : base->y, step);
    }
    fmpq_clear(step);
    point_refresh(p);
    *near = (planar){p->fx, p->fy};
}

/* The sign of |ab| + times |cd| - bound. */
static int excess(const point *a, const point *b, slong times, const point *c, const point *d,
                  double bound)
{
    rootsum sum = {0};
    rootsum_add_distance(&sum, 1, a, b);
    rootsum_add_distance(&sum, times, c, d);
    fmpq_t exact;
    fmpq_init(exact);
    rational_set_double(exact, bound);
    const int sign = rootsum_cmp_rational(&sum, exact);
    fmpq_clear(exact);
    rootsum_clear(&sum);
    return sign;
}

Test(geodesic, bounds_from_doubles_hold)
{
    enum { BASE, ROOT, A, B, GOAL, X, POINTS };
    const chart c = {.slack = 0x1p-44};
    rng r = rng_seeded(7, 0);
    polyline points = {0};
    while (points.len < POINTS)
        polyline_add(&points);
    point *p = points.at;
    point_set_double(&p[BASE], 0.5, -0.5);
    fmpq_t exact;
    fmpq_init(exact);
    for (size_t trial = 0; trial < test_trials(5000); trial++) {
        planar near[POINTS];
        for (size_t i = ROOT; i <= GOAL; i++)
            draw_spot(&p[i], &near[i], &p[rng_below(&r, i)], &r);
        const double share = (double)rng_below(&r, 17) / 16;
        rational_set_double(exact, share);
        point_lerp(&p[X], &p[A], &p[B], exact);
        const planar a = planar_sub(near[A], near[ROOT]), b = planar_sub(near[B], near[ROOT]);
        const planar ray = planar_sub((planar){p[X].fx, p[X].fy}, near[ROOT]);
        const double low = chart_share_cut_off(&c, ray, a, b);
        const double high = 1 - chart_share_cut_off(&c, ray, b, a);
        const double detour = chart_least_detour(&c, planar_sub(near[GOAL], near[ROOT]), a, b,
                                                 trial % 2 ? low : 0, trial % 3 ? high : 1);
        const interval leg = chart_add_leg(&c, interval_exact(0), near[A], near[B]);
        cr_assert(low <= share && share <= high &&
                      excess(&p[ROOT], &p[X], 1, &p[X], &p[GOAL], detour) >= 0 &&
                      excess(&p[ROOT], &p[X], -1, &p[X], &p[A], chart_least_lead(&c, a, b, high)) >=
                          0 &&
                      excess(&p[A], &p[B], 0, p, p, leg.lo) >= 0 &&
                      excess(&p[A], &p[B], 0, p, p, leg.hi) <= 0,
                  "trial %zu", trial);
    }
    fmpq_clear(exact);
    polyline_clear(&points);
}

/* A room whose floor is a parabolic hill of 2 half + 1 vertices, under a small hole. */
static void make_hill(vital_instance *instance, slong half)
{
    const slong top = half * half;
    instance_init(instance);
    for (slong x = -half; x <= half; x++)
        ADD_POINTS(&instance->outer, x * half, top - x * x);
    ADD_POINTS(&instance->outer, 2 * top, 0, 2 * top, 4 * top, -2 * top, 4 * top, -2 * top, 0);
    ADD_POINTS(polyline_list_add(&instance->holes), 0, 3 * top, 1, 3 * top, 0, 3 * top + 1);
}

/* Each vertex of the hill starts a cone that crosses half of the triangles. */
Test(geodesic, cones_leap_along_curves)
{
    enum { HALF = 4000 };
    vital_instance instance;
    make_hill(&instance, HALF);
    distance_finder f;
    cr_assert(distance_finder_init(&f, &instance, NULL, NULL));
    const point *hill = instance.outer.at;
    polyline route = {0};
    for (size_t way = 0; way < 2; way++) {
        cr_assert_eq(geodesic_between(&route, f.searcher, f.locator, &hill[way * 2 * HALF],
                                      &hill[(1 - way) * 2 * HALF]),
                     GEODESIC_FOUND);
        cr_assert_eq(route.len, 2 * HALF + 1);
    }
    cr_assert_lt(geodesic_searcher_steps(f.searcher), (uint64_t)400 * HALF);
    polyline_clear(&route);
    distance_finder_clear(&f);
    instance_clear(&instance);
}

/* A searcher that leaps from the start, against one whose corridors have no gates. */
static void compare_with_and_without_leaps(vital_instance *instance, rng *r)
{
    distance_finder f;
    cr_assert(distance_finder_init(&f, instance, NULL, NULL));
    f.searcher->steps = f.mesh.side_count;
    geodesic_searcher *plain = geodesic_searcher_new(&f.mesh);
    corridors_init(&plain->corridors, &f.mesh, &plain->chart, &plain->terrain);
    for (size_t place = 0; place < plain->corridors.gates.len; place++)
        plain->corridors.gates.at[place] = NO_INDEX;
    polyline ends = {0}, route = {0};
    ADD_POINTS(&ends, 0, 0, 0, 0);
    for (int i = 0; i < 40; i++) {
        draw_point(&ends.at[0], &f.domain, r);
        draw_point(&ends.at[1], &f.domain, r);
        const geodesic_outcome outcome =
            geodesic_between(&route, plain, f.locator, &ends.at[0], &ends.at[1]);
        rootsum length = {0};
        rootsum_add_polyline(&length, 1, &route);
        cr_assert(geodesic_between(&route, f.searcher, f.locator, &ends.at[0], &ends.at[1]) ==
                      outcome &&
                  has_length(&route, &length));
        rootsum_clear(&length);
    }
    geodesic_searcher_free(plain);
    polyline_clear(&ends);
    polyline_clear(&route);
    distance_finder_clear(&f);
    instance_clear(instance);
}

Test(geodesic, leaps_change_no_length)
{
    rng r = rng_seeded(8, 0);
    for (size_t trial = 0; trial < test_trials(30); trial++) {
        vital_instance instance;
        const slong half = rng_between(&r, 20, 200);
        make_hill(&instance, half);
        for (uint64_t i = rng_below(&r, 4); i > 0; i--)
            point_set_si(&instance.outer.at[half + (slong)i * half / 4], (slong)i * half / 4 * half,
                         half * half - rng_between(&r, 0, half * half / 2));
        compare_with_and_without_leaps(&instance, &r);
    }
}

Test(geodesic, contacts_seal_and_ends_choose_their_side)
{
    vital_instance instance;
    instance_init(&instance);
    ADD_POINTS(&instance.outer, 0, 0, 20, 0, 20, 12, 0, 12);
    ADD_POINTS(polyline_list_add(&instance.holes), 10, 6, 12, 9, 8, 9);
    ADD_POINTS(polyline_list_add(&instance.holes), 10, 6, 8, 2, 12, 2);
    ADD_POINTS(polyline_list_add(&instance.walls), 10, 9, 10, 12);
    ADD_POINTS(polyline_list_add(&instance.walls), 0, 9, 3, 12);
    distance_finder f;
    cr_assert(distance_finder_init(&f, &instance, NULL, NULL));
    check_distance(&f, (slong[]){5, 6, 15, 6}, "14");
    check_distance(&f, (slong[]){10, 6, 15, 6}, "5");
    check_distance(&f, (slong[]){5, 10, 10, 10}, "5");
    check_distance(&f, (slong[]){15, 10, 10, 10}, "5");
    check_distance(&f, (slong[]){10, 6, 10, 6}, "0");
    const uint64_t steps = geodesic_searcher_steps(f.searcher);
    check_distance(&f, (slong[]){5, 6, 0, 12}, "inf");
    cr_assert_eq(geodesic_searcher_steps(f.searcher), steps);
    check_distance(&f, (slong[]){5, 6, 10, 3}, "the point (10, 3) lies inside a hole");
    check_distance(&f, (slong[]){-1, 6, 5, 6}, "the point (-1, 6) lies outside the outer ring");
    distance_finder_clear(&f);
    instance_clear(&instance);
}
