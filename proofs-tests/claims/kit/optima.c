/* The audit's calls to the evaluator and the solvers. */
#include "proofs-tests/claims/kit/optima.h"

#include <string.h>

#include "algorithms/solve.h"
#include "domain/legality.h"
#include "reductions/generate.h"
#include "verify/verify.h"

enum { SEARCH_BYTES = 1 << 22, ROOTED_DIGITS = 9, FREE_DIGITS = 3 };

const amount *value_in(trial *t, const vital_instance *instance, const placement *p)
{
    amount *value = amount_new(t);
    bool blocked;
    if (!placement_check_stock(p, &instance->query, NULL) ||
        !evaluate_exactly(&value->sum, &blocked, instance, t->statement->problem, p, NULL))
        return NULL;
    value->infinite = blocked && t->statement->problem == VITAL_PATH;
    return value;
}

const amount *value_of(trial *t, const placement *p)
{
    return value_in(t, &t->on.instance, p);
}

const polyline *route_past(trial *t, const placement *p)
{
    vital_result *result = trial_result(t);
    evaluate(result, &t->on.instance, p, NULL, NULL);
    return &result->route;
}

placement *lone_barrier(trial *t, const point *from, const point *to)
{
    placement *p = trial_placement(t);
    stock_set(&placement_add(p, from, to)->uses, &t->query->barriers);
    return p;
}

const fmpq *total_length(trial *t, slong part, ulong whole)
{
    fmpq *length = trial_ratio(t, 0, 1);
    query_total_length(length, t->query);
    fmpq_mul(length, length, trial_ratio(t, part, whole));
    return length;
}

bool has_one_barrier(const trial *t)
{
    return t->query->barriers.len == 1 && fmpz_is_one(t->query->barriers.at->count);
}

static bool side_is_long(const domain *d, uint32_t gap, uint32_t end, const fmpq_t length)
{
    const point *corner = domain_ring_point(d, end);
    return orient(domain_ring_point(d, domain_ring_previous(d, end)), corner,
                  domain_ring_point(d, domain_ring_next(d, end))) > 0 ||
           distance_cmp_length(domain_ring_point(d, gap), corner, length) >= 0;
}

bool doors_are_long(trial *t, slong part, ulong whole)
{
    const domain *d = &t->domain;
    const fmpq *length = total_length(t, part, whole);
    return side_is_long(d, d->s.at, d->s.door_first, length) &&
           side_is_long(d, d->s.at, d->s.door_last, length) &&
           side_is_long(d, d->t.at, d->t.door_first, length) &&
           side_is_long(d, d->t.at, d->t.door_last, length);
}

vital_instance *with_one_barrier(trial *t, const fmpq_t length)
{
    vital_instance *instance = trial_instance(t);
    instance_set(instance, &t->on.instance);
    instance->query.has_budget = false;
    fmpq_zero(instance->query.budget);
    stock_clear(&instance->query.barriers);
    stock_add_one(&instance->query.barriers, length);
    return instance;
}

/* NULL if the solver refuses. */
static const vital_result *run_solver(trial *t, const vital_instance *instance,
                                      const char *algorithm, slong digits)
{
    vital_options options;
    options_init(&options);
    options.threads = 1;
    options.time_limit = INFINITY;
    if (t->statement->problem == VITAL_PATH)
        options.memory_limit = SEARCH_BYTES;
    options_set(&options, "algorithm", algorithm, NULL);
    fmpq *share = trial_ratio(t, 0, 1);
    rational_set_pow10(share, -digits);
    query_total_length(options.tolerance, &instance->query);
    fmpq_mul(options.tolerance, options.tolerance, share);
    vital_result *result = trial_result(t);
    const bool solved = solve(result, instance, &options, NULL);
    options_clear(&options);
    return solved ? result : NULL;
}

optimum_found solved_by(trial *t, const vital_instance *instance, const char *algorithm,
                        slong digits)
{
    const vital_result *result = run_solver(t, instance, algorithm, digits);
    if (result)
        return (optimum_found){result, value_in(t, instance, &result->placement),
                               amount_upper(t, &result->value)};
    vital_result *nothing = trial_result(t);
    nothing->status = VITAL_BOUNDED;
    nothing->value.upper_infinite = true;
    return (optimum_found){nothing, NULL, amount_infinite(t)};
}

optimum_found best_rooted(trial *t, const fmpq_t length)
{
    return solved_by(t, with_one_barrier(t, length), "simple", ROOTED_DIGITS);
}

optimum_found best_free(trial *t, const fmpq_t length)
{
    return solved_by(t, with_one_barrier(t, length), "search", FREE_DIGITS);
}

bool is_open_setting(trial *t)
{
    return is_simple_setting(t) && has_one_barrier(t) &&
           solved_by(t, &t->on.instance, "simple", 0).result->status == VITAL_OPTIMAL;
}

optimum_found with_allowance(trial *t, optimum_found found, const fmpq_t allowance)
{
    if (found.reached)
        found.reached = amount_plus(t, found.reached, amount_rational(t, allowance));
    return found;
}

void expect_no_better(trial *t, const amount *rival, optimum_found best, bool strictly,
                      const char *what)
{
    if ((strictly ? amount_below : amount_at_most)(rival, best.reached))
        expect_at_most(t, rival, best.reached, what);
    else if (amount_below(best.bound, rival))
        expect_at_most(t, rival, best.bound, what);
    else
        undecided(t);
}

uint64_t operations_on(trial *t, const vital_instance *instance, const char *algorithm,
                       slong digits, const char *name)
{
    const vital_result *result = run_solver(t, instance, algorithm, digits);
    uint64_t sum = 0;
    for (size_t i = 0; result && result->status != VITAL_BOUNDED && i < result->tallies.len; i++)
        if (!name || strcmp(name, result->tallies.at[i].name) == 0)
            sum += result->tallies.at[i].count;
    return sum;
}

uint64_t operations_in_polygons(trial *t, size_t vertices, const char *name)
{
    static const char *const FAMILIES[] = {"random", "spiral", "comb", "overlay", "coast"};
    uint64_t sum = 0;
    for (size_t i = 0; i < COUNT_OF(FAMILIES); i++) {
        vital_instance *instance = trial_instance(t);
        if (generate(instance, &(recipe){.family = FAMILIES[i], .vertices = vertices, .seed = 1},
                     NULL))
            sum += operations_on(t, instance, "simple", ROOTED_DIGITS, name);
    }
    return sum;
}
