/* The polygon less D has no holes, so H is its only taut path from s to t. All taut paths from s
 * are grown, tangent by tangent, until one arrives (docs/paper.md, "H"). */
#include "proofs-tests/claims/kit/curve.h"

#include "proofs-tests/claims/kit/optima.h"

/* What H keeps out of. */
typedef struct {
    trial *trial;
    const fmpq *length;
    const polyline *bank; /* its vertices, with both terminals */
    support flaps[2];
} obstacle;

/* A taut path, by its last leg. */
typedef struct {
    leg last;
    size_t end;    /* the support at which it arrives */
    size_t parent; /* the path without that leg, or SIZE_MAX */
} taut_path;

/* NULL if that is not rational. */
static const point *unit_along_door(trial *t, uint32_t place)
{
    const point *from = edge_from(t, place), *to = edge_to(t, place);
    fmpq *scale = trial_ratio(t, 0, 1);
    distance_squared(scale, from, to);
    fmpq_inv(scale, scale);
    return rational_sqrt_exact(scale, scale) ? vector_times(t, vector_between(t, from, to), scale)
                                             : NULL;
}

bool is_setting_of_h(trial *t)
{
    return unit_along_door(t, t->domain.s.at) && unit_along_door(t, t->domain.t.at) &&
           is_open_setting(t);
}

/* Whether the support lies on the inside of the turn, and so holds the path. D is on the right. */
static bool is_taut(const trial *t, const leg *l)
{
    const int turn = turn_before(l);
    if (l->on.kind == SUPPORT_DISC)
        return turn < 0;
    const uint32_t place = l->on.place;
    const bool flap = l->on.kind == SUPPORT_FLAP;
    const point *const held[] = {flap ? edge_from(t, place) : edge_before(t, place),
                                 flap ? edge_from(t, place) : edge_to(t, place)};
    for (size_t i = 0; i < COUNT_OF(held); i++)
        if (turn * leg_aside(l - 1, l->from, surd_of(held[i])) < 0 ||
            turn * leg_aside(l, l->from, surd_of(held[i])) < 0)
            return false;
    return flap ? turn < 0 : turn != 0;
}

/* 1 in front of the flap's door, 0 on its line, and -1 behind. */
static int side_of_door(const trial *t, support flap, surd p)
{
    return surd_orient(surd_of(edge_from(t, flap.place)), surd_of(edge_to(t, flap.place)), p);
}

/* Whether a barrier from this point of the bank reaches p with length to spare. From a terminal it
 * is a limit, and none lies on a door across its terminal. */
static bool overshoots(const obstacle *d, surd root, surd p)
{
    const trial *t = d->trial;
    if (surd_distance_cmp_length(root, p, d->length) >= 0)
        return false;
    for (const support *flap = d->flaps; flap < d->flaps + 2; flap++)
        if (side_of_door(t, *flap, p) == 0 &&
            surd_on_segment(surd_of(edge_from(t, flap->place)), root, p))
            return false;
    return surd_sees(t, root, p);
}

static bool point_is_clear(const obstacle *d, surd p)
{
    for (const point *a = d->bank->at; a + 1 < d->bank->at + d->bank->len; a++)
        if (overshoots(d, surd_nearest(d->trial, p, a, a + 1), p))
            return false;
    return true;
}

/* Whether the leg comes from the line of a door into the half-disc in front of its terminal. */
static bool crosses_flap(const trial *t, const leg *l, support flap)
{
    const int tip = leg_aside(l, l->from, surd_of(flap.at));
    return (side_of_door(t, flap, l->from) > 0) != (side_of_door(t, flap, l->to) > 0) && tip != 0 &&
           leg_aside(l, l->from, surd_of(edge_from(t, flap.place))) != tip;
}

/* A leg is nearest to the bank at one of its own ends, or at the foot of a vertex. */
static bool leg_is_clear(const obstacle *d, const leg *l, support end)
{
    trial *t = d->trial;
    if (crosses_flap(t, l, d->flaps[0]) || crosses_flap(t, l, d->flaps[1]) ||
        !surd_sees(t, surd_of(l->on.at), l->from) || !surd_sees(t, l->from, l->to) ||
        !surd_sees(t, surd_of(end.at), l->to))
        return false;
    for (const point *u = d->bank->at; u < d->bank->at + d->bank->len; u++)
        if (leg_ahead(l, l->from, surd_of(u)) > 0 && leg_ahead(l, l->to, surd_of(u)) < 0 &&
            overshoots(d, surd_of(u), leg_foot(t, l, u)))
            return false;
    return point_is_clear(d, l->from) && point_is_clear(d, l->to);
}

static bool overshoots_arc(const obstacle *d, const leg *l, const point *root)
{
    trial *t = d->trial;
    if (point_equal(root, l->on.at) || !arc_spans(l, surd_of(root)))
        return false;
    fmpq *scale = trial_ratio(t, 0, 1);
    distance_squared(scale, l->on.at, root);
    fmpq_inv(scale, scale);
    const point *reach = vector_times(t, vector_between(t, l->on.at, root), d->length);
    return overshoots(d, surd_of(root), surd_new(l->on.at, reach, scale));
}

/* Whether p lies on the flap short of its tip, and a step from there along the leg, forward for
 * `way` 1 and backward for -1, leads behind the door's line. */
static bool leaves_back_of_flap(const trial *t, const leg *l, surd p, int way, support flap)
{
    const surd gap = surd_of(edge_from(t, flap.place)), tip = surd_of(flap.at);
    return surd_on_segment(p, gap, tip) && !surd_on_segment(p, tip, tip) &&
           way * leg_aside(l, gap, surd_of(edge_to(t, flap.place))) > 0;
}

/* Whether the arc gets in front of the flap. It may touch the tip. The disc of a terminal is open,
 * so its arc may also end on a vertex of the top that lies on the other flap's back. */
static bool meets_flap(trial *t, const leg *l, support flap)
{
    size_t harmless =
        distance_cmp_length(l->on.at, flap.at, l->on.radius) == 0 && arc_spans(l, surd_of(flap.at));
    if (is_terminal(t, l->on.at))
        harmless += leaves_back_of_flap(t, l - 1, l[-1].to, 1, flap) +
                    leaves_back_of_flap(t, l, l->from, -1, flap);
    return arc_meetings(t, l, edge_from(t, flap.place), flap.at) > harmless;
}

/* An arc that misses the bank is nearest to it at one of its ends, which belong to legs, or along a
 * radius. */
static bool arc_is_clear(const obstacle *d, const leg *l)
{
    trial *t = d->trial;
    if (l->on.kind != SUPPORT_DISC)
        return true;
    for (const point *a = d->bank->at; a < d->bank->at + d->bank->len; a++)
        if (overshoots_arc(d, l, a) ||
            (a > d->bank->at &&
             (arc_meetings(t, l, a - 1, a) > 0 ||
              overshoots_arc(d, l, surd_nearest(t, surd_of(l->on.at), a - 1, a).base))))
            return false;
    return !meets_flap(t, l, d->flaps[0]) && !meets_flap(t, l, d->flaps[1]);
}

static obstacle obstacle_of(trial *t, uint32_t start, uint32_t finish)
{
    polyline *bank = trial_line(t);
    for (uint32_t v = start; v != finish; v = domain_ring_next(&t->domain, v))
        polyline_push(bank, edge_from(t, v));
    polyline_push(bank, edge_from(t, finish));
    obstacle d = {.trial = t, .length = total_length(t, 1, 1), .bank = bank};
    for (unsigned end = 0; end < 2; end++) {
        const uint32_t place = end ? finish : start;
        const point *tip = point_moved(t, edge_from(t, place), unit_along_door(t, place),
                                       total_length(t, end ? 1 : -1, 1));
        d.flaps[end] = (support){SUPPORT_FLAP, place, tip, trial_ratio(t, 0, 1)};
    }
    return d;
}

enum { START, FINISH };
typedef VEC(support) support_list;

static support support_at(const obstacle *d, support_kind kind, uint32_t place)
{
    return (support){kind, place, edge_from(d->trial, place),
                     kind == SUPPORT_DISC ? d->length : trial_ratio(d->trial, 0, 1)};
}

/* The two terminals come first. Of the other vertices, only reflex ones can hold a path. */
static support_list supports_of(const obstacle *d, unsigned bank)
{
    const trial *t = d->trial;
    support_list all = {0};
    for (unsigned end = START; end <= FINISH; end++)
        VEC_PUSH(&all, support_at(d, SUPPORT_VERTEX, d->flaps[end].place));
    for (unsigned end = START; end <= FINISH; end++) {
        VEC_PUSH(&all, d->flaps[end]);
        VEC_PUSH(&all, support_at(d, SUPPORT_DISC, d->flaps[end].place));
    }
    for (uint32_t v = 0; v < t->domain.ring_count; v++) {
        if (orient(edge_before(t, v), edge_from(t, v), edge_to(t, v)) >= 0)
            continue;
        VEC_PUSH(&all, support_at(d, SUPPORT_VERTEX, v));
        if (bank_of_edge(t, v) == bank)
            VEC_PUSH(&all, support_at(d, SUPPORT_DISC, v));
    }
    return all;
}

static curve_h trace_back(trial *t, const taut_path *paths, size_t last)
{
    size_t count = 0;
    for (size_t i = last; paths[i].parent != SIZE_MAX; i = paths[i].parent)
        count++;
    leg *legs = trial_keep(t, count * sizeof *legs, NULL);
    for (size_t i = last, k = count; k > 0; i = paths[i].parent)
        legs[--k] = paths[i].last;
    return (curve_h){legs, count};
}

curve_h curve_h_of(trial *t, unsigned bank)
{
    const uint32_t s = t->domain.s.at, to = t->domain.t.at;
    const obstacle d = obstacle_of(t, bank == 0 ? s : to, bank == 0 ? to : s);
    support_list supports = supports_of(&d, bank);
    bool *taken = trial_keep(t, supports.len * supports.len * sizeof *taken, NULL);
    VEC(taut_path) paths = {0};
    VEC_PUSH(&paths, ((taut_path){.end = START, .parent = SIZE_MAX}));
    curve_h h = {0};
    for (size_t i = 0; i < paths.len && h.count == 0; i++) {
        const size_t here = paths.at[i].end;
        leg pair[2] = {paths.at[i].last};
        for (size_t next = FINISH; next < supports.len && h.count == 0; next++) {
            if (taken[here * supports.len + next] ||
                !leg_between(&pair[1], t, supports.at[here], supports.at[next]) ||
                (here != START && !is_taut(t, &pair[1])) ||
                !leg_is_clear(&d, &pair[1], supports.at[next]) || !arc_is_clear(&d, &pair[1]))
                continue;
            taken[here * supports.len + next] = true;
            VEC_PUSH(&paths, ((taut_path){pair[1], next, i}));
            if (next == FINISH)
                h = trace_back(t, paths.at, paths.len - 1);
        }
    }
    VEC_FREE(&paths);
    VEC_FREE(&supports);
    return h;
}

/* Those of each leg and arc, less one for each joint at which two of them are the same. */
size_t curve_h_meetings(trial *t, curve_h h, const point *a, const point *b)
{
    const surd from = surd_of(a), to = surd_of(b);
    size_t count = 0;
    for (const leg *l = h.legs; l < h.legs + h.count; l++) {
        count += surd_segments_meet(l->from, l->to, from, to);
        if (l->on.kind == SUPPORT_DISC)
            count += arc_meetings(t, l, a, b) - surd_on_segment(l[-1].to, from, to);
        if (l > h.legs)
            count -= surd_on_segment(l->from, from, to);
    }
    return count;
}
