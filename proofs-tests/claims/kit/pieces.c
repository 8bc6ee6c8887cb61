/* The general search covers one segment or two, with certified bounds. Three are left to rivals. */
#include "proofs-tests/claims/kit/pieces.h"

#include "proofs-tests/claims/kit/draw.h"
#include "proofs-tests/claims/kit/gaps.h"
#include "proofs-tests/claims/kit/rival.h"

enum { STEPS_FROM_NOTHING = 150, STEPS_FROM_BEST = 60, ROUGH_DIGITS = 1, FINE_DIGITS = 3 };

static optimum_found solved_in_two(trial *t, const fmpq_t first, const fmpq_t second, slong digits)
{
    vital_instance *instance = with_one_barrier(t, first);
    stock_add_one(&instance->query.barriers, second);
    return solved_by(t, instance, "search", digits);
}

static void add_segment(trial *t, const point *from, const point *to, slong count)
{
    const fmpz many = count;
    stock_add(&placement_add(&t->on.barriers, from, to)->uses, t->query->barriers.at->length,
              &many);
}

/* Makes three segments of a placement of two barriers, the first of which has counts[0] + counts[1]
 * units. They may be glued, or come in either order. */
static void cut_up(trial *t, const placement *two, const slong counts[3], slong units)
{
    fmpq *used = trial_ratio(t, 0, 1);
    bool has_pair = false;
    for (const barrier *b = two->at; b < two->at + two->len; b++) {
        stock_total_length(used, &b->uses);
        const bool all = fmpq_equal(used, total_length(t, 1, 1));
        const bool pair =
            !has_pair && fmpq_equal(used, total_length(t, units - counts[2], (ulong)units));
        const ulong whole = (ulong)(all ? units : pair ? units - counts[2] : counts[2]);
        for (slong i = all || pair ? 0 : 2, done = 0; i <= (pair ? 1 : 2); done += counts[i++])
            add_segment(t, point_along(t, &b->from, &b->to, done, whole),
                        point_along(t, &b->from, &b->to, done + counts[i], whole), counts[i]);
        has_pair = has_pair || pair;
    }
}

void draw_three_segments(trial *t, slong units)
{
    if (t->index % 2 == 0)
        draw_fork(t);
    else
        draw_domain(t, 1, 0);
    draw_split(t, (unsigned)units, true);
    if (!trial_survey(t) || plain_route(t)->len < 3 || !has_straight_doors(t) ||
        !doors_are_long(t, 1, 1) ||
        solved_by(t, with_one_barrier(t, total_length(t, 1, 1)), "search", -1).result->status ==
            VITAL_BLOCKED)
        return;
    slong counts[3];
    counts[2] = draw_between(t, 1, units - 2);
    counts[1] = draw_between(t, 1, units - counts[2] - 1);
    counts[0] = units - counts[1] - counts[2];
    const bool from_best = t->index % 5 == 0;
    if (from_best) {
        const optimum_found two =
            solved_in_two(t, total_length(t, units - counts[2], (ulong)units),
                          total_length(t, counts[2], (ulong)units), ROUGH_DIGITS);
        cut_up(t, &two.result->placement, counts, units);
    }
    for (size_t i = 0; !from_best && i < COUNT_OF(counts); i++)
        add_segment(t, edge_from(t, 0), edge_from(t, 0), counts[i]);
    rival_improve(t, &t->on.barriers, from_best ? STEPS_FROM_BEST : STEPS_FROM_NOTHING, NULL);
}

static optimum_found nearly(trial *t, optimum_found found)
{
    return with_allowance(t, found, total_length(t, 1, 1000));
}

bool contest_is_matched(const contest *c, trial *t)
{
    return amount_at_most(c->rival, nearly(t, c->best).reached);
}

static void offer(contest *c, const placement *p, const amount *value)
{
    if (amount_below(c->best.reached, value)) {
        c->best.reached = value;
        c->by = p;
    }
}

/* From the root of one segment to the tip of the next, which may be too far. */
static placement *joined(trial *t, const barrier *first, const barrier *next, const barrier *other)
{
    placement *two = trial_placement(t);
    stock *uses = &placement_add(two, &first->from, &next->to)->uses;
    stock_set(uses, &first->uses);
    stock_add(uses, next->uses.at->length, next->uses.at->count);
    stock_set(&placement_add(two, &other->from, &other->to)->uses, &other->uses);
    return two;
}

bool contest_begin(contest *c, trial *t)
{
    if (t->on.barriers.len != 3 || !has_straight_doors(t) || !doors_are_long(t, 1, 1) ||
        (t->domain.obstacle_count != 1 && !t->foil))
        return false;
    c->rival = value_of(t, &t->on.barriers);
    if (!c->rival)
        return false;
    c->best = solved_by(t, with_one_barrier(t, total_length(t, 1, 1)), "search", 2);
    c->alone = c->best.bound;
    c->by = &c->best.result->placement;
    const barrier *three = t->on.barriers.at;
    for (size_t i = 0; i < 3 && !contest_is_matched(c, t); i++) {
        placement *two = joined(t, &three[i], &three[(i + 1) % 3], &three[(i + 2) % 3]);
        offer(c, two, rival_improve(t, two, STEPS_FROM_NOTHING, NULL));
    }
    return c->best.result->status != VITAL_BLOCKED;
}

void contest_try(contest *c, trial *t, const fmpq_t first, const fmpq_t second)
{
    if (contest_is_matched(c, t))
        return;
    optimum_found two = solved_in_two(t, first, second, ROUGH_DIGITS);
    if (amount_below(nearly(t, two).reached, c->rival) && amount_at_most(c->rival, two.bound))
        two = solved_in_two(t, first, second, FINE_DIGITS);
    c->best.bound = amount_max(c->best.bound, two.bound);
    offer(c, &two.result->placement, two.reached);
}

void contest_end(const contest *c, trial *t, const amount *bound)
{
    bool seals = false;
    for (size_t i = 0; i < c->by->len; i++)
        seals = seals || parts_touched(t, &c->by->at[i]) > 1;
    t->kind = !amount_below(c->alone, c->best.reached) ? "by one segment"
              : seals                                  ? "by two with a seal"
                                                       : "by two without";
    expect_no_better(t, c->rival, nearly(t, (optimum_found){NULL, c->best.reached, bound}), false,
                     "three segments beat every two");
}
