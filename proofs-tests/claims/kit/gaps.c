/* Gaps, by trying every vertex against every edge. */
#include "proofs-tests/claims/kit/gaps.h"

static size_t part_count(const trial *t)
{
    return 2 + (size_t)t->domain.obstacle_count;
}

static size_t part_of(const trial *t, size_t edge)
{
    return edge < t->domain.ring_count ? bank_of_edge(t, edge)
                                       : 2 + (size_t)t->domain.edges.at[edge].obstacle;
}

size_t parts_touched(trial *t, const barrier *b)
{
    bool *touched = trial_keep(t, part_count(t) * sizeof *touched, NULL);
    size_t count = 0;
    for (size_t e = 0; e < t->domain.edges.len; e++) {
        if (!touched[part_of(t, e)] &&
            segments_relate(&b->from, &b->to, edge_from(t, e), edge_to(t, e)) != SEGMENTS_APART) {
            touched[part_of(t, e)] = true;
            count++;
        }
    }
    return count;
}

static bool share_a_door(const trial *t, size_t e, size_t f)
{
    const domain *d = &t->domain;
    const size_t n = d->ring_count;
    const terminal *const gaps[] = {&d->s, &d->t};
    for (size_t i = 0; i < COUNT_OF(gaps) && e < n && f < n; i++) {
        const size_t first = gaps[i]->door_first, span = (gaps[i]->door_last + n - first) % n;
        if ((e + n - first) % n < span && (f + n - first) % n < span)
            return true;
    }
    return false;
}

/* From each end of an edge of part `a` to each edge of part `b` that is within the length, and
 * back. Edges do not cross, so these include the ends of the set of nearest pairs of any two. */
static const placement *links(trial *t, size_t a, size_t b, const fmpq_t length)
{
    placement *found = trial_placement(t);
    point *foot = trial_point(t);
    for (size_t e = 0; e < t->domain.edges.len; e++) {
        for (size_t f = 0; f < t->domain.edges.len; f++) {
            const size_t own = part_of(t, e), other = part_of(t, f);
            if (!((own == a && other == b) || (own == b && other == a)) || share_a_door(t, e, f))
                continue;
            for (unsigned end = 0; end < 2; end++) {
                const point *vertex = end ? edge_to(t, e) : edge_from(t, e);
                if (segment_distance_cmp_length(vertex, edge_from(t, f), edge_to(t, f), length) > 0)
                    continue;
                segment_nearest(foot, vertex, edge_from(t, f), edge_to(t, f));
                placement_add(found, vertex, foot);
            }
        }
    }
    return found;
}

bool can_seal(trial *t)
{
    for (size_t part = 2; part < part_count(t); part++)
        for (size_t bank = 0; bank < 2; bank++)
            if (links(t, bank, part, total_length(t, 1, 1))->len > 0)
                return true;
    return false;
}

static const amount *perimeter(trial *t, size_t part)
{
    amount *sum = amount_new(t);
    for (size_t e = 0; e < t->domain.edges.len; e++)
        if (part_of(t, e) == part)
            rootsum_add_distance(&sum->sum, 1, edge_from(t, e), edge_to(t, e));
    return sum;
}

static bool has_ends(const barrier *b, const point *p, const point *q)
{
    return (point_equal(&b->from, p) && point_equal(&b->to, q)) ||
           (point_equal(&b->from, q) && point_equal(&b->to, p));
}

bool is_pinned_optimum(trial *t, const amount *value)
{
    const barrier *own = t->on.barriers.at;
    const fmpq *length = total_length(t, 1, 1);
    if (distance_cmp_length(&own->from, &own->to, length) != 0)
        return false;
    for (uint32_t place = 0; place < t->domain.ring_count; place++)
        if (domain_ring_obstacle(&t->domain, place) != NO_INDEX)
            return false;

    /* A barrier that joins no two large parts is walked round, with the small ones. */
    const amount *full = amount_rational(t, length), *walk = full;
    bool *small = trial_keep(t, part_count(t) * sizeof *small, NULL);
    for (size_t part = 2; part < part_count(t); part++) {
        small[part] = amount_at_most(perimeter(t, part), full);
        if (small[part])
            walk = amount_plus(t, walk, perimeter(t, part));
    }
    const amount *plain = amount_route(t, plain_route(t));
    if (!amount_below(amount_plus(t, plain, amount_plus(t, walk, walk)), value))
        return false;

    /* No other barrier joins two. */
    for (size_t b = 1; b < part_count(t); b++) {
        for (size_t a = 0; a < b; a++) {
            const placement *all =
                small[a] || small[b] ? trial_placement(t) : links(t, a, b, length);
            for (size_t i = 0; i < all->len; i++)
                if (!has_ends(own, &all->at[i].from, &all->at[i].to))
                    return false;
        }
    }
    return true;
}
