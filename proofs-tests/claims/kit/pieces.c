/* The general search covers one segment or two, with certified bounds. More are left to local
 * search. */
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

/* Says that a segment uses this many of the equal barriers. */
static void set_units(trial *t, barrier *b, slong count)
{
    const fmpz many = count;
    stock_clear(&b->uses);
    stock_add(&b->uses, t->query->barriers.at->length, &many);
}

static slong units_in(trial *t, const barrier *b)
{
    fmpq *units = trial_ratio(t, 0, 1);
    stock_total_length(units, &b->uses);
    fmpq_div(units, units, t->query->barriers.at->length);
    return fmpz_get_si(fmpq_numref(units));
}

/* Cuts the specimen's segments between barriers, at random, until there are `count` or none has
 * two. */
static void cut_up(trial *t, size_t count)
{
    placement *p = &t->on.barriers;
    for (size_t i = 0; i < p->len; i++) {
        set_units(t, &p->at[i], units_in(t, &p->at[i]));
        for (slong units; p->len < count && (units = units_in(t, &p->at[i])) > 1;) {
            const slong kept = draw_between(t, 1, units - 1);
            const point *cut = point_along(t, &p->at[i].from, &p->at[i].to, kept, (ulong)units);
            const point *tip = point_along(t, &p->at[i].from, &p->at[i].to, 1, 1);
            set_units(t, placement_add(p, cut, tip), units - kept);
            set_units(t, &p->at[i], kept);
            point_set(&p->at[i].to, cut);
        }
    }
}

static bool is_worth_a_contest(trial *t)
{
    return plain_route(t)->len > 2 && has_straight_doors(t) && doors_are_long(t, 1, 1) &&
           solved_by(t, with_one_barrier(t, total_length(t, 1, 1)), "search", -1).result->status !=
               VITAL_BLOCKED;
}

void draw_pieces(trial *t, slong units, allowance allowed)
{
    if (is_adversarial(t)) {
        draw_sealing_y(t, units - 2);
    } else {
        if (t->index % 2 == 0)
            draw_fork(t);
        else
            draw_domain(t, 1, 0);
        draw_split(t, (unsigned)units, true);
    }
    if (!trial_survey(t) || !is_worth_a_contest(t))
        return;
    placement *p = &t->on.barriers;
    if (t->index % 10 == 4 || t->index % 10 == 5) {
        const slong first = draw_between(t, 1, units / 2);
        const optimum_found two =
            solved_in_two(t, total_length(t, first, (ulong)units),
                          total_length(t, units - first, (ulong)units), ROUGH_DIGITS);
        placement_set(p, &two.result->placement);
    }
    const bool from_nothing = p->len == 0;
    if (from_nothing)
        set_units(t, placement_add(p, edge_from(t, 0), edge_from(t, 0)), units);
    cut_up(t, allowed(t) + 1);
    rival_improve(t, p, from_nothing ? STEPS_FROM_NOTHING : STEPS_FROM_BEST, NULL);
}

static optimum_found nearly(trial *t, optimum_found found)
{
    return with_allowance(t, found, total_length(t, 1, 1000));
}

bool contest_is_matched(const contest *c, trial *t)
{
    return amount_at_most(c->rival, nearly(t, c->best).reached);
}

/* The rival, with one segment given to another. That then ends at its tip, or grows along its own
 * line. */
static placement *joined(trial *t, const barrier *host, const barrier *guest, bool to_tip)
{
    placement *fewer = trial_placement(t);
    barrier *both = placement_add(fewer, &host->from, &guest->to);
    stock_set(&both->uses, &host->uses);
    stock_add(&both->uses, guest->uses.at->length, guest->uses.at->count);
    if (!to_tip) {
        fmpq *growth = trial_ratio(t, 0, 1), *own = trial_ratio(t, 0, 1);
        stock_total_length(growth, &both->uses);
        stock_total_length(own, &host->uses);
        fmpq_div(growth, growth, own);
        point_lerp(&both->to, &host->from, &host->to, growth);
    }
    for (const barrier *b = t->on.barriers.at; b < t->on.barriers.at + t->on.barriers.len; b++)
        if (b != host && b != guest)
            stock_set(&placement_add(fewer, &b->from, &b->to)->uses, &b->uses);
    return fewer;
}

static const amount *best_without(trial *t, const barrier *guest)
{
    const placement *rival = &t->on.barriers;
    placement *best = NULL;
    const amount *most = NULL;
    for (size_t k = 0; k < 2 * rival->len; k++) {
        if (&rival->at[k / 2] == guest)
            continue;
        placement *fewer = joined(t, &rival->at[k / 2], guest, k % 2);
        const amount *value = value_of(t, fewer);
        if (!most || amount_below(most, value)) {
            best = fewer;
            most = value;
        }
    }
    return best ? rival_improve(t, best, STEPS_FROM_NOTHING, NULL) : NULL;
}

bool contest_begin(contest *c, trial *t, allowance allowed)
{
    const placement *rival = &t->on.barriers;
    if (!has_straight_doors(t) || !doors_are_long(t, 1, 1) ||
        (t->domain.obstacle_count != 1 && !t->foil) || rival->len != allowed(t) + 1)
        return false;
    c->rival = value_of(t, rival);
    if (!c->rival)
        return false;
    c->best = solved_by(t, with_one_barrier(t, total_length(t, 1, 1)), "search", 2);
    c->alone = c->best.bound;
    for (size_t i = rival->len; i-- > 0 && !contest_is_matched(c, t);)
        c->best.reached = amount_max(c->best.reached, best_without(t, &rival->at[i]));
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
    c->best.reached = amount_max(c->best.reached, two.reached);
}

void contest_end(const contest *c, trial *t, const amount *bound_on_two)
{
    t->kind = !amount_below(c->alone, c->best.reached) ? "by one segment"
              : can_seal(t)                            ? "by several if sealable"
                                                       : "by several if not";
    optimum_found fewer = nearly(t, c->best);
    fewer.bound = t->on.barriers.len == 3 ? bound_on_two : amount_infinite(t);
    expect_no_better(t, c->rival, fewer, false, "three segments beat every two");
}
