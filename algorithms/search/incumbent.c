/* Exact values of placements. */
#include "algorithms/search/incumbent.h"

#include "algorithms/geodesic/geodesic.h"
#include "domain/legality.h"

void incumbent_clear(incumbent *best)
{
    placement_clear(&best->placement);
    polyline_clear(&best->route);
    best->value = 0;
}

void incumbent_set(incumbent *best, const incumbent *from)
{
    placement_set(&best->placement, &from->placement);
    polyline_set(&best->route, &from->route);
    best->value = from->value;
}

bool incumbent_merge(incumbent *best, incumbent *other)
{
    const bool better = other->value > best->value;
    if (better) {
        const incumbent old = *best;
        *best = *other;
        *other = old;
    }
    incumbent_clear(other);
    return better;
}

static void length_from_below(arf_t out, const polyline *route)
{
    rootsum length = {0};
    arb_t ball;
    arb_init(ball);
    rootsum_add_polyline(&length, 1, route);
    rootsum_arb(ball, &length, 128);
    arb_get_lbound_arf(out, ball, 53);
    arb_clear(ball);
    rootsum_clear(&length);
}

static void measure(incumbent *own, const domain *walled)
{
    own->value = INFINITY;
    if (!geodesic_between_terminals(&own->route, walled))
        return;
    arf_t length;
    arf_init(length);
    length_from_below(length, &own->route);
    own->value = arf_get_d(length, ARF_RND_FLOOR);
    arf_clear(length);
}

void incumbent_set_bare(incumbent *best, const job *j)
{
    incumbent_clear(best);
    measure(best, j->domain);
}

bool incumbent_offer(incumbent *best, const job *j, const placement *p)
{
    if (!placement_check_geometry(p, j->domain, VITAL_PATH, j->query, NULL))
        return false;
    incumbent rival = {0};
    domain walled;
    if (domain_init_for(&walled, j->instance, VITAL_PATH, j->query, p, NULL, NULL)) {
        measure(&rival, &walled);
        placement_set(&rival.placement, p);
    }
    domain_clear(&walled);
    return incumbent_merge(best, &rival);
}

bool incumbent_report(quantity *value, placement *shown, const incumbent *best, double bound,
                      const job *j)
{
    placement_set(shown, &best->placement);
    if (j->query->has_budget)
        placement_pool_uses(shown);
    if (incumbent_blocks(best)) {
        quantity_set_infinite(value);
        return true;
    }
    fmpq_t lower, upper, tolerance;
    fmpq_init(lower), fmpq_init(upper), fmpq_init(tolerance);
    /* The default tolerance is a share of the value, which may be too small for a double. */
    arf_t length;
    arf_init(length);
    length_from_below(length, &best->route);
    rational_set_arf(lower, length);
    arf_clear(length);
    options_tolerance(tolerance, j->options, lower, SEARCH_TOLERANCE_DIGITS);
    if (bound < INFINITY)
        rational_set_double(upper, bound);
    quantity_set_bounds(value, lower, bound < INFINITY ? upper : NULL, tolerance);
    const bool tight = quantity_within(value, tolerance);
    fmpq_clear(lower), fmpq_clear(upper), fmpq_clear(tolerance);
    return tight;
}
