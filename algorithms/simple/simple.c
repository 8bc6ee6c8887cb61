/* Section 3 from end to end, and the result that it makes. */
#include "algorithms/simple/simple.h"

#include "algorithms/geodesic/geodesic.h"
#include "algorithms/mesh/renumber.h"
#include "algorithms/simple/glue.h"
#include "algorithms/simple/neck.h"
#include "algorithms/simple/optimum.h"
#include "algorithms/simple/rank.h"
#include "algorithms/simple/sketch.h"
#include "kernel/construct.h"
#include "kernel/predicates.h"
#include "support/parallel.h"

/* Below this, a second thread costs more than it saves. */
enum { VERTICES_FOR_TWO_THREADS = 20000 };

typedef struct {
    vital_result *result;
    const job *job;
    unsigned threads;
    fmpq_t length, tolerance; /* the length is that of all barriers, glued */
    course course;
    gauge gauge;
    bool crowded[2]; /* s and t */
    hull hulls[2];
} study;

static void solve_plain(vital_result *result, const job *j, const mesh *m)
{
    path_map from_t;
    path_map_init(&from_t, m, j->domain->t.at);
    result_count(result, "funnel steps", from_t.steps);
    control_phase_done(j->control, "shortest path maps");
    path_map_trace(&result->baseline_route, &from_t, j->domain->s.at);
    geodesic_measure(&result->baseline, &result->baseline_route, j->options);
    path_map_clear(&from_t);
    result_set_algorithm(result, "simple", "funnels through the triangulation");
    result->status = VITAL_OPTIMAL;
    result->attained = ATTAINED_YES;
    quantity_set(&result->value, &result->baseline);
    polyline_set(&result->route, &result->baseline_route);
}

/* All the barriers end to end. */
static void glue_along(placement *out, const study *s, const segment *line)
{
    barrier *glued = placement_add(out, &line->from, &line->to);
    if (s->job->query->has_budget)
        stock_add_one(&glued->uses, s->length);
    else
        stock_set(&glued->uses, &s->job->query->barriers);
}

static bool is_one_barrier(const query *q)
{
    return !q->has_budget && q->barriers.len == 1 && fmpz_is_one(q->barriers.at->count);
}

/* Whether the placement keeps the protected distance, with `margin` to spare unless that is NULL.
 */
static bool keeps_its_distance(const study *s, const fmpq_t margin)
{
    const query *q = s->job->query;
    const barrier *placed = s->result->placement.at;
    fmpq_t least;
    fmpq_init(least);
    fmpq_set(least, q->protect);
    if (margin)
        fmpq_add(least, least, margin);
    const bool keeps =
        fmpq_is_zero(q->protect) ||
        (segment_distance_cmp_length(&q->s, &placed->from, &placed->to, least) >= 0 &&
         segment_distance_cmp_length(&q->t, &placed->from, &placed->to, least) >= 0);
    fmpq_clear(least);
    return keeps;
}

/* Keeps the placement and the lower bound, with `upper`, or no bound if that is NULL. */
static void leave_open(study *s, const fmpq_t upper)
{
    vital_result *result = s->result;
    fmpq_t lower;
    fmpq_init(lower);
    fmpq_set(lower, result->placement.len > 0 ? result->value.lower : result->baseline.lower);
    quantity_set_bounds(&result->value, lower, upper, s->tolerance);
    fmpq_clear(lower);
    if (result->placement.len == 0)
        polyline_set(&result->route, &result->baseline_route);
    result->status = VITAL_BOUNDED;
    result->attained = ATTAINED_UNKNOWN;
}

static void give_up_to_protect(study *s, const fmpq_t upper)
{
    notes_add(&s->result->notes, "section 3 knows no protected distance, and the barrier that it "
                                 "finds comes too near a terminal");
    placement_clear(&s->result->placement);
    leave_open(s, upper);
}

static void report_neck(study *s, const segment *neck)
{
    vital_result *result = s->result;
    result_set_algorithm(result, "simple", "Theorem 10: a barrier joins the banks");
    glue_along(&result->placement, s, neck);
    if (!keeps_its_distance(s, NULL)) {
        give_up_to_protect(s, NULL);
        return;
    }
    result_set_blocked(result);
    if (s->job->options->show) {
        const bank bottom = course_bank(&s->course, 0);
        sketch_reach(result, &bottom, s->length);
    }
    if (s->job->options->rank > 0) {
        ranked *only = result_add_ranked(result);
        quantity_set(&only->value, &result->value);
        placement_set(&only->placement, &result->placement);
    }
    if (s->job->options->heatmap)
        VEC_PUSH(&result->heat, ((heat_spot){neck->from.fx, neck->from.fy, INFINITY}));
}

static void build_hull(void *context, size_t index, unsigned worker)
{
    (void)worker;
    study *s = context;
    hull_init(&s->hulls[index], &s->course, (unsigned)index, s->length, s->crowded);
}

static bool neck_near_crowd(segment *neck, const study *s, const hull *h)
{
    const uint32_t last = h->bank.legs - 1;
    return (hull_skips(h, 0) && neck_across_leg(neck, &h->bank, 0, s->length, s->job->control)) ||
           (last > 0 && hull_skips(h, last) &&
            neck_across_leg(neck, &h->bank, last, s->length, s->job->control));
}

/* Theorem 10. If there is no neck, both hulls are built. */
static door_state find_neck(segment *neck, study *s)
{
    const bank banks[2] = {course_bank(&s->course, 0), course_bank(&s->course, 1)};
    const domain *d = s->job->domain;
    if (d->s.corner == CORNER_CONVEX || d->t.corner == CORNER_CONVEX)
        return DOOR_UNDECIDED;
    door_state worst = DOOR_CLEAR;
    for (unsigned i = 0; i < 2; i++) {
        const door_state state = neck_at_door(neck, &banks[i], s->length);
        if (state == DOOR_NECK)
            return state;
        s->crowded[i] = state != DOOR_CLEAR;
        worst = state > worst ? state : worst;
    }
    if (neck_at_stop(neck, &banks[0], s->length) || neck_at_stop(neck, &banks[1], s->length))
        return DOOR_NECK;
    parallel_for(s->threads, 2, build_hull, s);
    for (const hull *h = s->hulls; h < s->hulls + 2; h++) {
        result_count(s->result, "steps to build H", h->steps);
        result_count(s->result, "contacts of H", h->contacts.len);
        if (neck_on_hull(neck, h) || neck_near_crowd(neck, s, h))
            return DOOR_NECK;
    }
    return worst == DOOR_CROWDED && control_stopped(s->job->control) ? DOOR_UNDECIDED : worst;
}

/* Places a candidate. The bounds hold both its value and any up to `upper`. */
static void report_candidate(quantity *value, placement *where, polyline *route, const study *s,
                             const quest *q, const candidate *c, const fmpq_t upper)
{
    segment line;
    fmpq_t low, high;
    segment_init(&line);
    fmpq_init(low);
    fmpq_init(high);
    candidate_place(&line, low, high, route, c, q);
    glue_along(where, s, &line);
    quantity_set_bounds(value, low, fmpq_cmp(upper, high) > 0 ? upper : high, s->tolerance);
    segment_clear(&line);
    fmpq_clear(low);
    fmpq_clear(high);
}

static void report_ranking(study *s, const quest *q, const candidate *best)
{
    vital_result *result = s->result;
    ranked *first = result_add_ranked(result);
    quantity_set(&first->value, &result->value);
    placement_set(&first->placement, &result->placement);
    candidate_list others = {0};
    if (!rank_roots(&others, q, s->hulls, s->job->options->rank - 1, best->tip.root))
        notes_add(&result->notes, "the time ran out, so the ranking may miss some roots");
    for (size_t i = 0; i < others.len; i++) {
        const candidate *c = &others.at[i];
        ranked *next = result_add_ranked(result);
        report_candidate(&next->value, &next->placement, NULL, s, q, c, c->upper);
    }
    candidate_list_clear(&others);
    control_phase_done(s->job->control, "ranking");
}

/* Widens the upper bound where several barriers may beat the glued one. */
static void check_gluing(study *s)
{
    const gluing verdict =
        is_one_barrier(s->job->query)
            ? GLUE_PROVED
            : glue_condition(&s->course, s->length, s->crowded[0] || s->crowded[1]);
    if (verdict == GLUE_PROVED)
        return;
    notes_add(
        &s->result->notes, "the barriers are not proved to be best as one, since %s",
        verdict == GLUE_SHORT_DOOR
            ? "a door ends within their total length of its terminal, and a chain can pass round it"
            : "a terminal is a reflex corner, round which a chain can bend");
    fmpq_t upper;
    fmpq_init(upper);
    fmpq_mul_2exp(upper, s->length, 1);
    fmpq_add(upper, upper, s->result->baseline.upper);
    leave_open(s, verdict == GLUE_REFLEX_TERMINAL ? upper : NULL);
    fmpq_clear(upper);
}

/* The bounds stand if the placement keeps the distance. The closed form and `attained` speak of the
 * best barrier itself, which a placement on a vertex misses by less than the tolerance. */
static void check_protection(study *s, const optimum *o)
{
    vital_result *result = s->result;
    const fmpq *upper = result->value.upper_infinite ? NULL : result->value.upper;
    if (!keeps_its_distance(s, NULL)) {
        give_up_to_protect(s, upper);
    } else if (s->job->options->rank > 0 && !fmpq_is_zero(s->job->query->protect)) {
        notes_add(&result->notes, "section 3 ranks no barriers under a protected distance");
        leave_open(s, upper);
    } else if (!fmpq_is_zero(s->job->query->protect) &&
               (o->candidates.at[o->best].kind != CANDIDATE_ROOTED ||
                (!o->has_exact && o->candidates.len > 1) || !keeps_its_distance(s, s->tolerance))) {
        result->value.has_exact = false;
        result->attained = ATTAINED_UNKNOWN;
    }
}

/* Theorems 18 and 21. */
static void report_optimum(study *s)
{
    vital_result *result = s->result;
    const vital_options *options = s->job->options;
    result_set_algorithm(result, "simple",
                         is_one_barrier(s->job->query)
                             ? "Theorem 18: one walk along H"
                             : "Theorem 21: the barriers glued, and one walk along H");
    const quest q = {&s->gauge, s->length, s->tolerance, s->job->control};
    optimum o;
    optimum_init(&o, &q, s->hulls, result, s->threads);
    const candidate *best = &o.candidates.at[o.best];
    report_candidate(&result->value, &result->placement, &result->route, s, &q, best, o.upper);
    if (o.has_exact)
        quantity_set_exact(&result->value, &o.exact);
    result->attained = o.attained;
    result->status = quantity_within(&result->value, s->tolerance) ? VITAL_OPTIMAL : VITAL_BOUNDED;
    if (s->crowded[0] || s->crowded[1])
        result_set_algorithm(result, "simple",
                             "Lemma 4: every root, and the chords through a reflex terminal");
    if (result->status == VITAL_BOUNDED)
        notes_add(&result->notes, "the time ran out before all ties were resolved");
    control_phase_done(s->job->control, "placement");
    if (options->rank > 0 && fmpq_is_zero(s->job->query->protect))
        report_ranking(s, &q, best);
    if (options->heatmap && !heat_of_roots(result, &q))
        notes_add(&result->notes, "the time ran out, so the heat map misses some roots");
    if (options->show) {
        sketch_reach(result, &best->tip.bank, s->length);
        if (!s->crowded[0] && !s->crowded[1])
            sketch_hull(result, &s->hulls[best->tip.bank.index]);
        sketch_ellipse(result, &best->tip);
    }
    check_gluing(s);
    check_protection(s, &o);
    optimum_clear(&o);
}

/* Enough bits to place the best barrier, and to tell it from nearly all that do not tie with it. */
static slong working_precision(const study *s, const fmpq_t size)
{
    const slong length = rational_floor_log10(s->length);
    const slong top = FLINT_MAX(rational_floor_log10(size), length);
    return 10 * (top - FLINT_MIN(rational_floor_log10(s->tolerance), length - 12)) / 3 + 128;
}

/* Sets the tolerance, the gauge and the baseline. */
static void measure_baseline(study *s)
{
    vital_result *result = s->result;
    polyline *route = &result->baseline_route;
    path_map_trace(route, &s->course.maps[1], s->job->domain->s.at);
    interval rough = interval_exact(0);
    for (size_t i = 1; i < route->len; i++)
        rough = interval_add(rough, arrow_length(arrow_between(&route->at[i - 1], &route->at[i])));
    fmpq_t size;
    fmpq_init(size);
    distance_squared(size, route->at, &VEC_LAST(route));
    rational_sqrt_bound(size, size, 32, -1);
    if (rough.lo > 0)
        rational_set_double(size, rough.lo);
    options_tolerance(s->tolerance, s->job->options, size, TOLERANCE_DIGITS);
    gauge_init(&s->gauge, &s->course, working_precision(s, size));
    if (route->len <= MOST_CORNERS_IN_A_CLOSED_FORM)
        geodesic_measure(&result->baseline, route, s->job->options);
    else
        quantity_set_bounds(&result->baseline, s->gauge.lower, s->gauge.upper, s->tolerance);
    fmpq_clear(size);
    control_phase_done(s->job->control, "baseline");
}

static void solve_with_barriers(study *s, const mesh *m)
{
    const job *j = s->job;
    course_init(&s->course, m, s->threads);
    result_count(s->result, "funnel steps", s->course.maps[0].steps + s->course.maps[1].steps);
    control_phase_done(j->control, "shortest path maps");
    measure_baseline(s);
    if (j->options->show)
        sketch_maps(s->result, &s->course);

    segment neck;
    segment_init(&neck);
    const door_state state = find_neck(&neck, s);
    control_phase_done(j->control, "blockage and H");
    if (state == DOOR_NECK) {
        report_neck(s, &neck);
    } else if (state != DOOR_UNDECIDED) {
        report_optimum(s);
    } else {
        result_set_algorithm(s->result, "simple", "Theorem 18 does not apply");
        notes_add(&s->result->notes, "a terminal is a corner, and section 3 has not decided "
                                     "whether a barrier can cut it off");
        leave_open(s, NULL);
    }
    segment_clear(&neck);
    hull_clear(&s->hulls[0]);
    hull_clear(&s->hulls[1]);
    gauge_clear(&s->gauge);
    course_clear(&s->course);
}

bool simple_solve(vital_result *result, const job *j, vital_error *err)
{
    if (!j->domain->simple)
        return error_set(err, VITAL_BAD_INPUT,
                         "the algorithm 'simple' needs a simple polygon, without holes or walls");
    mesh m;
    mesh_init(&m, j->domain);
    mesh_renumber_along_ring(&m);
    control_phase_done(j->control, "triangulation");
    study s = {.result = result, .job = j};
    s.threads = j->domain->ring_count < VERTICES_FOR_TWO_THREADS ? 1 : j->options->threads;
    fmpq_init(s.length);
    fmpq_init(s.tolerance);
    query_total_length(s.length, j->query);
    if (fmpq_is_zero(s.length))
        solve_plain(result, j, &m);
    else
        solve_with_barriers(&s, &m);
    fmpq_clear(s.length);
    fmpq_clear(s.tolerance);
    mesh_clear(&m);
    return true;
}
