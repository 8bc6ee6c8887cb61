/* Sums of square roots that may be infinite, and belong to a trial. */
#include "proofs-tests/claims/kit/amount.h"

static void clear_amount(void *object)
{
    rootsum_clear(&((amount *)object)->sum);
}

amount *amount_new(trial *t)
{
    return trial_keep(t, sizeof(amount), clear_amount);
}

const amount *amount_infinite(trial *t)
{
    amount *out = amount_new(t);
    out->infinite = true;
    return out;
}

const amount *amount_rational(trial *t, const fmpq_t x)
{
    amount *out = amount_new(t);
    rootsum_add_rational(&out->sum, 1, x);
    return out;
}

const amount *amount_distance(trial *t, const point *a, const point *b)
{
    amount *out = amount_new(t);
    rootsum_add_distance(&out->sum, 1, a, b);
    return out;
}

const amount *amount_route(trial *t, const polyline *route)
{
    amount *out = amount_new(t);
    out->infinite = route->len == 0;
    rootsum_add_polyline(&out->sum, 1, route);
    return out;
}

const amount *amount_plus(trial *t, const amount *a, const amount *b)
{
    amount *out = amount_new(t);
    out->infinite = a->infinite || b->infinite;
    rootsum_add(&out->sum, 1, &a->sum);
    rootsum_add(&out->sum, 1, &b->sum);
    return out;
}

const amount *amount_times(trial *t, const amount *a, const amount *b)
{
    amount *out = amount_new(t);
    fmpq *coefficient = trial_ratio(t, 0, 1), *radicand = trial_ratio(t, 0, 1);
    for (size_t i = 0; i < a->sum.len; i++) {
        for (size_t j = 0; j < b->sum.len; j++) {
            fmpq_mul(coefficient, a->sum.at[i].coefficient, b->sum.at[j].coefficient);
            fmpq_mul(radicand, a->sum.at[i].radicand, b->sum.at[j].radicand);
            rootsum_add_term(&out->sum, coefficient, radicand);
        }
    }
    return out;
}

const amount *amount_less(trial *t, const amount *a, const fmpq_t length)
{
    amount *out = amount_new(t);
    if (rootsum_cmp_rational(&a->sum, length) > 0) {
        rootsum_set(&out->sum, &a->sum);
        rootsum_add_rational(&out->sum, -1, length);
    }
    return out;
}

const amount *amount_lower(trial *t, const quantity *q)
{
    return q->lower_infinite ? amount_infinite(t) : amount_rational(t, q->lower);
}

const amount *amount_upper(trial *t, const quantity *q)
{
    return q->upper_infinite ? amount_infinite(t) : amount_rational(t, q->upper);
}

int amount_cmp(const amount *a, const amount *b)
{
    return a->infinite || b->infinite ? a->infinite - b->infinite : rootsum_cmp(&a->sum, &b->sum);
}

bool amount_below(const amount *a, const amount *b)
{
    return a && b && amount_cmp(a, b) < 0;
}

bool amount_at_most(const amount *a, const amount *b)
{
    return a && b && amount_cmp(a, b) <= 0;
}

const amount *amount_max(const amount *a, const amount *b)
{
    return !a || amount_below(a, b) ? b : a;
}

double amount_double(const amount *a)
{
    const interval range = rootsum_interval(&a->sum);
    return a->infinite ? INFINITY : (range.lo + range.hi) / 2;
}

brief amount_brief(const amount *a)
{
    if (!a || a->infinite)
        return a ? (brief){"inf"} : (brief){"none"};
    fmpq_t x;
    fmpq_init(x);
    rational_set_double(x, a->sum.len > 0 ? amount_double(a) : 0);
    const brief written = rational_brief(x, 9);
    fmpq_clear(x);
    return written;
}

static void refute(trial *t, const amount *a, const char *relation, const amount *b,
                   const char *what)
{
    expect(t, false, "%s: %s %s %s", what, amount_brief(a).string, relation,
           amount_brief(b).string);
}

/* b - a, with the digits that cancel in doubles. */
static double difference(trial *t, const amount *a, const amount *b)
{
    if (a->infinite || b->infinite)
        return b->infinite ? INFINITY : -INFINITY;
    amount *gap = amount_new(t);
    rootsum_add(&gap->sum, 1, &b->sum);
    rootsum_add(&gap->sum, -1, &a->sum);
    arb_t ball;
    arb_init(ball);
    rootsum_arb(ball, &gap->sum, 128);
    const double value = arb_contains_zero(ball) ? 0 : arf_get_d(arb_midref(ball), ARF_RND_NEAR);
    arb_clear(ball);
    return value;
}

void expect_at_most(trial *t, const amount *a, const amount *b, const char *what)
{
    if (a && b)
        note_margin(t, difference(t, a, b));
    if (amount_at_most(a, b))
        expect(t, true, "%s", what);
    else
        refute(t, a, ">", b, what);
}

void expect_equal(trial *t, const amount *a, const amount *b, const char *what)
{
    if (a && b && amount_cmp(a, b) == 0)
        expect(t, true, "%s", what);
    else
        refute(t, a, "is not", b, what);
}

void expect_within(trial *t, const amount *a, const quantity *bounds, const char *what)
{
    const amount *lower = amount_lower(t, bounds), *upper = amount_upper(t, bounds);
    if (!amount_at_most(lower, a))
        refute(t, a, "<", lower, what);
    else if (!amount_at_most(a, upper))
        refute(t, a, ">", upper, what);
    else
        expect(t, true, "%s", what);
}
