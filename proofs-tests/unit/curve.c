/* The audit's exact H, against the shortest route past a fan of the barriers that make up D. And
 * the solver's pictures of H and D, against the audit's. */
#include "proofs-tests/claims/kit/curve.h"
#include "algorithms/solve.h"
#include "proofs-tests/claims/kit/draw.h"
#include "proofs-tests/claims/kit/region.h"
#include "proofs-tests/claims/kit/tips.h"
#include "proofs-tests/unit/testing.h"

static const statement PATH = {.name = "x", .problem = VITAL_PATH};

static double length_of(curve_h h)
{
    double sum = 0;
    for (const leg *l = h.legs; l < h.legs + h.count; l++) {
        sum += surd_distance(l->from, l->to).hi;
        if (l->on.kind == SUPPORT_DISC)
            sum += rational_to_double(l->on.radius) * 2 *
                   asin(fmin(surd_distance(l[-1].normal, l->normal).hi / 2, 1));
    }
    return sum;
}

static double length_past(trial *t, const placement *fan)
{
    polyline *route = trial_line(t);
    domain fenced;
    cr_assert(domain_init_for(&fenced, &t->on.instance, VITAL_PATH, t->query, fan, NULL, NULL));
    geodesic_between_terminals(route, &fenced);
    domain_clear(&fenced);
    return amount_double(amount_route(t, route));
}

/* The fan's directions are at most 15 degrees apart, so it misses little of D. */
static void compare_with_fan(trial *t, unsigned bank, size_t seed)
{
    const curve_h h = curve_h_of(t, bank);
    cr_assert_gt(h.count, 0, "seed %zu", seed);
    const placement *fan = region_fan(t, bank);
    for (const barrier *b = fan->at; b < fan->at + fan->len; b++)
        cr_assert_eq(curve_h_meetings(t, h, &b->from, &b->to), 0, "seed %zu", seed);
    const double excess =
        (length_of(h) - length_past(t, fan)) / rational_to_double(total_length(t, 1, 1));
    cr_assert(excess > -1e-9 && excess < 0.02 * (double)h.count, "seed %zu: %g", seed, excess);
    const amount *reached = tips_reached(t, h);
    cr_assert(!reached || seed % 8 != 0 || amount_at_most(reached, tips_bound(t, h)), "seed %zu",
              seed);
}

static void for_each_setting(void (*test)(trial *t, size_t seed))
{
    for (size_t seed = 0, met = 0; met < test_trials(150); seed++) {
        trial t;
        trial_init(&t, &PATH, false);
        t.index = met;
        t.random = rng_seeded(seed, 0);
        draw_for_h(&t);
        if (t.on.instance.outer.len > 0 && is_setting_of_h(&t)) {
            test(&t, seed);
            met++;
        }
        trial_clear(&t);
    }
}

static void compare_both_with_fans(trial *t, size_t seed)
{
    compare_with_fan(t, 0, seed);
    compare_with_fan(t, 1, seed);
}

Test(curve, h_just_clears_a_fan_of_barriers)
{
    for_each_setting(compare_both_with_fans);
}

static bool is_shaded(const vital_result *r, const point *p)
{
    for (const sketch *s = r->sketches.at; s < r->sketches.at + r->sketches.len; s++)
        if (s->kind == SKETCH_REACH && ring_locate(s->line.at, s->line.len, p) >= 0)
            return true;
    return false;
}

/* The points lie inside triangles, and not on the seam of two areas. */
static void compare_with_picture(trial *t, size_t seed)
{
    vital_options options;
    options_init(&options);
    options.show = true;
    vital_result *r = trial_result(t);
    cr_assert(solve(r, &t->on.instance, &options, NULL));
    options_clear(&options);
    const unsigned bank = bank_of_root(t, r->placement.at);
    double drawn = 0;
    for (const sketch *s = r->sketches.at; s < r->sketches.at + r->sketches.len; s++)
        drawn += s->kind == SKETCH_H ? amount_double(amount_route(t, &s->line)) : 0;
    cr_assert_float_eq(drawn, length_of(curve_h_of(t, bank)),
                       rational_to_double(total_length(t, 1, 200)), "seed %zu", seed);
    for (uint32_t side = 0; side < t->mesh.side_count; side++) {
        const mesh *m = &t->mesh;
        const point *base = point_along(t, side_origin(m, side), side_origin(m, side_next(side)),
                                        draw_between(t, 1, 1008), 1009);
        const point *p = point_along(t, base, side_origin(m, side_previous(side)), 37, 499);
        const bool shaded = is_shaded(r, p);
        cr_assert_eq(region_holds(t, bank, p, total_length(t, shaded ? 21 : 19, 20)), shaded,
                     "seed %zu at %s", seed, point_brief(p).string);
    }
}

Test(curve, the_picture_shows_h_and_d)
{
    for_each_setting(compare_with_picture);
}

static curve_h set_up(trial *t, const char *ring, const char *terminals, slong length)
{
    trial_init(t, &PATH, false);
    test_points(&t->on.instance.outer, ring);
    polyline *ends = trial_line(t);
    test_points(ends, terminals);
    query *q = &t->on.instance.query;
    point_set(&q->s, &ends->at[0]);
    point_set(&q->t, &ends->at[1]);
    q->has_s = q->has_t = true;
    stock_add_one(&q->barriers, trial_ratio(t, length, 1));
    cr_assert(trial_survey(t) && is_setting_of_h(t));
    return curve_h_of(t, 0);
}

Test(curve, in_a_room_h_joins_the_flaps)
{
    trial t;
    const curve_h h = set_up(&t, "0,0,10,0,10,6,0,6", "0,3,10,3", 1);
    cr_assert_eq(h.count, 3);
    cr_assert_float_eq(length_of(h), 12, 1e-12);
    cr_assert_float_eq(amount_double(tips_reached(&t, h)), 1 + sqrt(101), 1e-7);
    trial_clear(&t);
}

/* The disc round the door's end passes through t, but its arc would cut the flap. */
Test(curve, h_goes_round_a_flap_as_long_as_the_door)
{
    trial t;
    const curve_h h = set_up(&t, "3,3,-2,3,0,1,0,-2", "0,3,0,0", 1);
    cr_assert_float_eq(length_of(h), 5 + M_PI / 2, 1e-12);
    trial_clear(&t);
}

/* The short door of one terminal ends on the circle about the other. There H leaves that flap's
 * back along the arc, or in the mirror image arrives on it. */
Test(curve, an_arc_may_end_on_the_back_of_a_flap)
{
    static const char *const CASES[][2] = {{"0,1,0,-10,20,-10,20,20,-3,20,-3,-8,-1,-8", "0,0,-3,5"},
                                           {"1,-8,3,-8,3,20,-20,20,-20,-10,0,-10,0,1", "3,5,0,0"}};
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        trial t;
        const curve_h h = set_up(&t, CASES[i][0], CASES[i][1], 5);
        cr_expect_float_eq(length_of(h), 6 + 5 * atan(0.75), 1e-12, "%zu legs", h.count);
        trial_clear(&t);
    }
}

/* H passes over the disc of radius 5 round (20, 20). */
Test(curve, tangents_and_joints_are_met_once)
{
    static const struct {
        const char *segment;
        size_t meetings;
    } CASES[] = {{"0,25,40,25", 1},  {"0,25.001,40,25.001", 0}, {"0,24.999,40,24.999", 2},
                 {"20,20,20,30", 1}, {"20,20,20,24.999", 0},    {"0,0,0,40", 1},
                 {"0,15,40,15", 2},  {"0,11,0,12", 1},          {"16,23,24,23", 0}};
    trial t;
    const curve_h h = set_up(&t, "0,0,19,0,20,20,21,0,40,0,40,40,0,40", "0,10,40,10", 5);
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        polyline *ends = trial_line(&t);
        test_points(ends, CASES[i].segment);
        cr_assert_eq(curve_h_meetings(&t, h, &ends->at[0], &ends->at[1]), CASES[i].meetings, "%s",
                     CASES[i].segment);
    }
    trial_clear(&t);
}
