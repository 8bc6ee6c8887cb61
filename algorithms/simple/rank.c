/* Roots are tried in the order of a bound on their detour, until that falls below the list's end.
 */
#include "algorithms/simple/rank.h"

#include <stdlib.h>

#include "kernel/predicates.h"

typedef struct {
    uint32_t root;
    double detour;
} prospect;
typedef VEC(prospect) prospect_list;

/* A barrier spends the root's depth before it meets the course, and the route pays at most twice
 * for the rest. */
static double detour_bound(const course *c, uint32_t root, const fmpq_t length)
{
    const uint32_t slot = c->slot[root];
    const point *p = &c->at[root], *from = &c->at[c->stops.at[slot / 2]];
    const interval depth =
        slot % 2 == 0 ? distance_interval(p, from)
                      : segment_distance_interval(p, from, &c->at[c->stops.at[slot / 2 + 1]]);
    return 2 * round_up(rational_interval(length).hi - depth.lo);
}

/* Where H touches no pin over the leg, the route to a tip in the slab needs only the leg's ends.
 * Its length is convex, so the upper corners of a box round the tips bound it. */
static double open_slab_bound(const hull *h, uint32_t root)
{
    const uint32_t leg = bank_slot(&h->bank, root) / 2;
    const point *from = bank_stop_point(&h->bank, leg);
    const arrow whole = arrow_between(from, bank_stop_point(&h->bank, leg + 1)),
                along = arrow_unit(whole);
    const arrow place = arrow_between(from, &h->bank.course->at[root]);
    const interval span = arrow_length(whole), x = arrow_dot(along, place),
                   depth = arrow_cross(place, along);
    const interval width =
        interval_sqrt(interval_sub(interval_square(h->radius.near), interval_square(depth)));
    const interval height = interval_exact(interval_sub(h->radius.near, depth).hi);
    const interval corners[2] = {interval_sub(x, width), interval_add(x, width)};
    if (!(corners[0].lo > 0 && interval_below(corners[1], span)))
        return INFINITY;
    double bound = 0;
    for (unsigned i = 0; i < 2; i++) {
        const interval route = interval_add(interval_hypot(corners[i], height),
                                            interval_hypot(interval_sub(span, corners[i]), height));
        const double detour = interval_sub(route, span).hi;
        bound = detour < INFINITY ? fmax(bound, detour) : INFINITY;
    }
    return bound;
}

/* The roots on the bank, and the terminal at its start. */
static void add_prospects(prospect_list *out, const hull *h, uint32_t except)
{
    const bank *b = &h->bank;
    bool *pinned = MEM_ZEROED(bool, b->legs);
    for (const contact *c = h->contacts.at; c < h->contacts.at + h->contacts.len; c++)
        if (!c->disc && b->course->upright[c->vertex])
            pinned[bank_slot(b, c->vertex) / 2] = true;
    for (uint32_t root = b->start; root != b->finish; root = bank_next(b, root)) {
        const uint32_t slot = bank_slot(b, root);
        prospect next = {root, detour_bound(b->course, root, h->radius.exact)};
        if (next.detour > 0 && slot % 2 == 1 && !pinned[slot / 2] && !hull_skips(h, slot / 2))
            next.detour = fmin(next.detour, open_slab_bound(h, root));
        if (next.detour > 0 && root != except)
            VEC_PUSH(out, next);
    }
    mem_free(pinned);
}

static int larger_bound_first(const void *a, const void *b)
{
    const prospect *p = a, *q = b;
    if (p->detour != q->detour)
        return p->detour < q->detour ? 1 : -1;
    return (p->root > q->root) - (p->root < q->root);
}

/* Appends the root's best barrier, unless it is proved to stay below the floor. A terminal has the
 * better of its two flaps. */
static void best_at(candidate_list *out, const quest *q, uint32_t root, const fmpq_t floor)
{
    const course *c = q->gauge->course;
    const size_t first = out->len;
    for (unsigned i = 0; i < 2; i++) {
        const bank b = course_bank(c, i);
        if (root == b.start || root == b.finish)
            flap_candidate(out, q, &b, root);
        else if (bank_owns(&b, root))
            root_candidate(out, q, &b, root, floor);
    }
    if (out->len == first + 2) {
        candidate *flaps = out->at + first;
        const unsigned better = fmpq_cmp(flaps[1].lower, flaps[0].lower) > 0;
        if (fmpq_cmp(flaps[1 - better].upper, flaps[better].upper) > 0)
            fmpq_set(flaps[better].upper, flaps[1 - better].upper);
        candidate_clear(&flaps[1 - better]);
        flaps[0] = flaps[better];
        out->len--;
    }
    if (out->len > first && !VEC_LAST(out).tip.beyond)
        candidate_clear(&out->at[--out->len]);
}

/* Moves the last candidate up to its place, and keeps the first `count`. */
static void sift(candidate_list *list, size_t count)
{
    for (size_t i = list->len; i > 1 && fmpq_cmp(list->at[i - 1].lower, list->at[i - 2].lower) > 0;
         i--) {
        const candidate risen = list->at[i - 1];
        list->at[i - 1] = list->at[i - 2];
        list->at[i - 2] = risen;
    }
    if (list->len > count)
        candidate_clear(&list->at[--list->len]);
}

bool rank_roots(candidate_list *out, const quest *q, const hull hulls[2], size_t count,
                uint32_t except)
{
    prospect_list prospects = {0};
    for (unsigned i = 0; i < 2 && count > 0; i++)
        add_prospects(&prospects, &hulls[i], except);
    if (prospects.len > 0)
        qsort(prospects.at, prospects.len, sizeof *prospects.at, larger_bound_first);
    fmpq_t floor, gain;
    fmpq_init(floor);
    fmpq_init(gain);
    fmpq_set(floor, q->gauge->upper);
    bool in_time = true;
    for (size_t i = 0; i < prospects.len && in_time; i++) {
        fmpq_sub(gain, floor, q->gauge->upper);
        if (prospects.at[i].detour < rational_interval(gain).lo)
            break;
        best_at(out, q, prospects.at[i].root, floor);
        sift(out, count);
        if (out->len == count) {
            fmpq_div_2exp(floor, q->tolerance, 3);
            fmpq_add(floor, floor, VEC_LAST(out).lower);
        }
        in_time = !control_stopped(q->control);
    }
    fmpq_clear(floor);
    fmpq_clear(gain);
    VEC_FREE(&prospects);
    return in_time;
}

bool heat_of_roots(vital_result *result, const quest *q)
{
    const course *c = q->gauge->course;
    fmpq_t coarse, gain;
    fmpq_init(coarse);
    fmpq_init(gain);
    fmpq_div_2exp(coarse, q->length, 4);
    quest rough = *q;
    rough.tolerance = coarse;
    bool in_time = true;
    for (uint32_t root = 0; root < c->count && in_time; root++) {
        candidate_list found = {0};
        if (detour_bound(c, root, q->length) > 0) {
            best_at(&found, &rough, root, q->gauge->upper);
            in_time = !control_stopped(q->control);
        }
        fmpq_sub(gain, found.len > 0 ? found.at->lower : q->gauge->lower, q->gauge->lower);
        const heat_spot planar = {c->at[root].fx, c->at[root].fy,
                                  fmax(0, rational_to_double(gain))};
        VEC_PUSH(&result->heat, planar);
        candidate_list_clear(&found);
    }
    fmpq_clear(coarse);
    fmpq_clear(gain);
    return in_time;
}
