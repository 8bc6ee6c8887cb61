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

static double length_from_below(const polyline *route)
{
    rootsum length = {0};
    arb_t ball;
    arb_init(ball);
    rootsum_add_polyline(&length, 1, route);
    rootsum_arb(ball, &length, 128);
    arb_get_lbound_arf(arb_midref(ball), ball, 53);
    const double value = arf_get_d(arb_midref(ball), ARF_RND_FLOOR);
    arb_clear(ball);
    rootsum_clear(&length);
    return value;
}

static void measure(incumbent *own, const domain *walled)
{
    const bool open = geodesic_between_terminals(&own->route, walled);
    own->value = open ? length_from_below(&own->route) : INFINITY;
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
    rational_set_double(lower, best->value);
    options_tolerance(tolerance, j->options, lower, SEARCH_TOLERANCE_DIGITS);
    if (bound < INFINITY)
        rational_set_double(upper, bound);
    quantity_set_bounds(value, lower, bound < INFINITY ? upper : NULL, tolerance);
    const bool tight = quantity_within(value, tolerance);
    fmpq_clear(lower), fmpq_clear(upper), fmpq_clear(tolerance);
    return tight;
}
