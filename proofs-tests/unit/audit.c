/* The audit's machinery, on statements whose truth is plain. cli/audit.sh tests the paper's. */
#include "proofs-tests/claims/kit/audit.h"
#include "proofs-tests/claims/kit/draw.h"
#include "proofs-tests/claims/kit/gaps.h"
#include "proofs-tests/claims/kit/region.h"
#include "proofs-tests/unit/testing.h"

static void check_never_met(trial *t)
{
    (void)t;
}

static void check_true(trial *t)
{
    expect(t, true, "never said");
}

static void check_few_vertices(trial *t)
{
    expect(t, t->on.instance.outer.len < 5, "there are five");
}

static void check_terminals_apart(trial *t)
{
    expect_at_most(t, amount_new(t), amount_distance(t, &t->query->s, &t->query->t), "never said");
}

static uint64_t count_squared(trial *t, size_t size)
{
    (void)t;
    return size * size;
}

static const finding *run(audit *a, const statement *s, size_t trials)
{
    *a = (audit){.plan = {.trials = trials, .seed = 1, .threads = 2}};
    audit_add(a, s);
    audit_run(a);
    return a->findings.at;
}

Test(audit, a_vacuous_or_undecided_check_does_not_hold)
{
    audit a;
    statement s = {.name = "x", .draw = draw_polygon, .check = check_never_met};
    cr_assert_eq(run(&a, &s, 1)->verdict, VITAL_INCONCLUSIVE);
    cr_assert_eq(finding_trials(a.findings.at), 0);
    audit_clear(&a);
    s.check = undecided;
    cr_assert_eq(run(&a, &s, 3)->verdict, VITAL_INCONCLUSIVE);
    cr_assert_eq(finding_trials(a.findings.at), 3);
    cr_assert_geq(a.findings.at->undecided.instance.outer.len, 3);
    audit_clear(&a);
}

Test(audit, growth_beyond_the_bound_is_noticed)
{
    audit a;
    statement s = {.name = "x", .draw = draw_polygon, .check = check_true};
    s.growth = (growth_test){"squares", "n", 10, 1.25, count_squared};
    cr_assert_eq(run(&a, &s, 1)->verdict, VITAL_INCONCLUSIVE);
    cr_assert_float_eq(a.findings.at->exponent, 2, 1e-9);
    audit_clear(&a);
    s.growth.most = 2.25;
    cr_assert_eq(run(&a, &s, 1)->verdict, VITAL_HOLDS);
    audit_clear(&a);
}

Test(audit, a_counterexample_shrinks_whatever_is_documented)
{
    audit a;
    const statement s = {
        .name = "x", .documented = VITAL_HOLDS, .draw = draw_polygon, .check = check_few_vertices};
    const finding *f = run(&a, &s, 5);
    cr_assert_eq(f->verdict, VITAL_FAILS);
    const polyline *ring = &f->counterexample.instance.outer;
    cr_assert_eq(ring->len, 5);
    for (size_t i = 0; i < ring->len; i++)
        cr_assert(fabs(ring->at[i].fx) <= 4 && fabs(ring->at[i].fy) <= 4);
    audit_clear(&a);
}

Test(audit, climbing_lowers_the_margin)
{
    audit still, climbed;
    statement s = {
        .name = "x", .draw = draw_polygon, .check = check_terminals_apart, .rigid = true};
    const double drawn = run(&still, &s, 60)->margin;
    s.rigid = false;
    cr_assert_lt(run(&climbed, &s, 60)->margin, drawn);
    cr_assert_eq(finding_trials(climbed.findings.at), 60);
    audit_clear(&still);
    audit_clear(&climbed);
}

static const statement PATH = {.name = "x", .problem = VITAL_PATH};

Test(audit, the_region_is_open_at_a_terminal_and_closed_elsewhere)
{
    trial t;
    trial_init(&t, &PATH, false);
    test_points(&t.on.instance.outer, "0,0,10,0,10,6,0,6");
    query *q = &t.on.instance.query;
    point_set_si(&q->s, 0, 3);
    point_set_si(&q->t, 10, 3);
    q->has_s = q->has_t = true;
    cr_assert(trial_survey(&t));
    const fmpq *one = trial_ratio(&t, 1, 1);
    polyline *p = trial_line(&t);
    test_points(p, "1,3,5,1,0.59,3.8,0.6,3.8,0,3.5,5,1.01");
    const bool inside[] = {false, true, true, false, false, false};
    for (size_t i = 0; i < p->len; i++)
        cr_assert_eq(region_holds(&t, 0, &p->at[i], one), inside[i], "point %zu", i);
    cr_assert_not(region_parts_terminals(&t, trial_ratio(&t, 3, 1)));
    cr_assert(region_parts_terminals(&t, trial_ratio(&t, 301, 100)));
    trial_clear(&t);
}

Test(audit, the_region_passes_in_front_of_a_short_door)
{
    trial t;
    trial_init(&t, &PATH, false);
    test_points(&t.on.instance.outer, "4,12,0,4,8,0,8,2,10,12,4,6,2,6");
    query *q = &t.on.instance.query;
    point_set_si(&q->s, 3, 6);
    point_set_si(&q->t, 4, 2);
    q->has_s = q->has_t = true;
    cr_assert(trial_survey(&t));
    cr_assert(region_parts_terminals(&t, trial_ratio(&t, 3, 1)));
    trial_clear(&t);
}

Test(audit, a_barrier_with_length_to_spare_is_not_pinned)
{
    for (slong spare = 0; spare < 2; spare++) {
        trial t;
        trial_init(&t, &PATH, false);
        draw_exact_gap(&t, false);
        const fmpq *factor = trial_ratio(&t, 100 + spare, 100);
        barrier *b = t.on.barriers.at;
        point_lerp(&b->to, &b->from, &b->to, factor);
        stock_scale(&b->uses, factor);
        stock_scale(&t.on.instance.query.barriers, factor);
        cr_assert(trial_survey(&t));
        cr_assert_eq(is_pinned_optimum(&t, value_of(&t, &t.on.barriers)), spare == 0);
        trial_clear(&t);
    }
}

Test(audit, closed_forms_are_compared_exactly)
{
    int sign = 9;
    vital_error err;
    cr_assert(vital_compare("sqrt(8) + 1", "1 + 2*sqrt(2)", &sign, &err) && sign == 0);
    cr_assert(vital_compare("1.4142135623730950488", "sqrt(2)", &sign, &err) && sign < 0);
    cr_assert(vital_compare("inf", "7", &sign, &err) && sign > 0);
    cr_assert_not(vital_compare("1", "two", &sign, &err));
    cr_assert_null(vital_audit(&(vital_claim){.name = "x"}, 1, 1, "json", NULL, &err));
    cr_assert_eq(err.code, VITAL_BAD_INPUT);
}
