/* Membership in D, and a sample of the barriers that make it up. */
#include "proofs-tests/claims/kit/region.h"

#include "domain/legality.h"

enum { FAN_SIDE = 4, BESIDE_VERTEX = 1 << 24, BESIDE_TERMINAL = 1 << 12, FLAP_SLOPE = 1 << 8 };

static bool is_barrier(trial *t, const point *from, const point *to, const fmpq_t length)
{
    return distance_cmp_length(from, to, length) <= 0 &&
           placement_check_geometry(lone_barrier(t, from, to), &t->domain, VITAL_PATH, t->query,
                                    NULL);
}

/* A barrier may not contain a terminal, but those from beside `limit`, toward `end`, come
 * arbitrarily near. No shadow begins or ends between two of the `roots`. */
static bool reaches_from_beside(trial *t, const point *limit, const point *end,
                                const polyline *roots, const point *q, const fmpq_t length)
{
    if (point_equal(limit, end) || distance_cmp_length(limit, q, length) >= 0)
        return false;
    for (size_t k = 0; k < roots->len; k++)
        if (!point_equal(&roots->at[k], limit) && on_segment(&roots->at[k], limit, end))
            end = &roots->at[k];
    point *root = point_along(t, limit, end, 1, 2);
    while (distance_cmp_length(root, q, length) > 0)
        point_midpoint(root, limit, root);
    return is_barrier(t, root, q, length);
}

/* The points of the edge that see q form intervals. The nearest of each is the foot of q, an end of
 * the edge, or the shadow of a vertex. */
static bool edge_reaches(trial *t, const point *a, const point *b, const point *q,
                         const fmpq_t length)
{
    if (segment_distance_cmp_length(q, a, b, length) > 0)
        return false;
    polyline *roots = trial_line(t);
    polyline_push(roots, a);
    polyline_push(roots, b);
    segment_nearest(polyline_add(roots), q, a, b);
    point *shadow = trial_point(t);
    for (size_t v = 0; v < t->domain.ring_count; v++)
        if (lines_meet(shadow, q, edge_from(t, v), a, b) && on_segment(shadow, a, b))
            polyline_push(roots, shadow);
    for (size_t i = 0; i < roots->len; i++) {
        const point *root = &roots->at[i];
        const bool barred = on_segment(&t->query->s, root, q) || on_segment(&t->query->t, root, q);
        if (barred ? reaches_from_beside(t, root, a, roots, q, length) ||
                         reaches_from_beside(t, root, b, roots, q, length)
                   : is_barrier(t, root, q, length))
            return true;
    }
    return false;
}

bool region_holds(trial *t, unsigned bank, const point *q, const fmpq_t length)
{
    if (is_terminal(t, q))
        return false;
    if (bank_of_point(t, q) == bank)
        return true;
    for (size_t e = 0; e < t->domain.ring_count; e++)
        if (bank_of_edge(t, e) == bank &&
            edge_reaches(t, edge_from(t, e), edge_to(t, e), q, length))
            return true;
    return false;
}

bool region_parts_terminals(trial *t, const fmpq_t length)
{
    static const slong PARTS[] = {0, 1, BESIDE_VERTEX - 1};
    for (size_t i = 0; i < COUNT_OF(PARTS); i++) {
        for (size_t e = 0; e < t->domain.ring_count; e++) {
            const point *q =
                point_along(t, edge_from(t, e), edge_to(t, e), PARTS[i], BESIDE_VERTEX);
            if (region_holds(t, !bank_of_edge(t, e), q, length))
                return true;
        }
    }
    return false;
}

typedef struct {
    trial *trial;
    const polyline *route;
    const fmpq *length;
    placement *barriers;
} fan;

static void fan_add(const fan *f, const point *root, const point *tip)
{
    if (line_meets(f->route, root, tip) && is_barrier(f->trial, root, tip, f->length))
        placement_add(f->barriers, root, tip);
}

static void fan_aim(const fan *f, const point *root, double dx, double dy)
{
    trial *t = f->trial;
    const point *vector = vector_toward(t, dx, dy, rational_to_double(f->length));
    fan_add(f, root, point_moved(t, root, vector, trial_ratio(t, 1, 1)));
}

/* Toward the lattice points on a square. */
static void fan_spread(const fan *f, const point *root)
{
    for (int k = -FAN_SIDE; k < FAN_SIDE; k++) {
        fan_aim(f, root, FAN_SIDE, k);
        fan_aim(f, root, -k, FAN_SIDE);
        fan_aim(f, root, -FAN_SIDE, -k);
        fan_aim(f, root, k, -FAN_SIDE);
    }
}

/* Beside a terminal, the fan closes with a flap that nearly lies on the door. The interior is on
 * the left of the way from `post` to `gap` if `inward` is 1, and on the right if it is -1. */
static void fan_spread_beside(const fan *f, const point *gap, const point *post, int inward)
{
    const point *root = point_along(f->trial, gap, post, 1, BESIDE_TERMINAL);
    const double dx = gap->fx - post->fx, dy = gap->fy - post->fy;
    fan_spread(f, root);
    fan_aim(f, root, FLAP_SLOPE * dx - inward * dy, FLAP_SLOPE * dy + inward * dx);
}

unsigned bank_of_root(const trial *t, const barrier *b)
{
    const unsigned bank = bank_of_point(t, &b->from);
    return bank != NO_BANK ? bank : bank_of_point(t, &b->to);
}

const placement *region_fan(trial *t, unsigned bank)
{
    const fan f = {t, plain_route(t), total_length(t, 1, 1), trial_placement(t)};
    for (size_t e = 0; e < t->domain.ring_count; e++) {
        const point *a = edge_from(t, e), *b = edge_to(t, e);
        if (bank_of_edge(t, e) != bank)
            continue;
        if (is_terminal(t, a))
            fan_spread_beside(&f, a, b, -1);
        else
            fan_spread(&f, a);
        if (is_terminal(t, b))
            fan_spread_beside(&f, b, a, 1);
    }
    return f.barriers;
}
