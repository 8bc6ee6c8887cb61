/* No discarded box may hold a placement above its bound.
 *
 * Each trial draws a legal placement, gives the search exactly its lengths and a threshold just
 * below its value, and follows every cell that holds it. If all of them are discarded, one had a
 * wrong bound. */
#include "algorithms/search/examiner.h"
#include "kernel/construct.h"
#include "kernel/predicates.h"
#include "proofs-tests/unit/search_samples.h"
#include "proofs-tests/unit/testing.h"

enum { DEEP_ENOUGH = 70 };

typedef void (*sabotage)(setting *g, site *s);

typedef struct {
    const setting *setting;
    const placement *placement;
    unsigned symmetry; /* bit i turns piece i round; the next bit exchanges two equal pieces */
} labelling;

static const point *labelled_point(const labelling *l, uint32_t id)
{
    const setting *g = l->setting;
    if (!is_end(g, id))
        return site_point(g->site, id);
    const unsigned which = piece_of(g, id);
    const barrier *b = &l->placement->at[which ^ (l->symmetry >> g->count)];
    return (id - piece_end(g, which, 0)) ^ (l->symmetry >> which & 1) ? &b->to : &b->from;
}

static bool box_holds(const cell *c, const labelling *l)
{
    const setting *g = l->setting;
    const point *at[MAX_ENDS + 1] = {site_point(g->site, g->site->terminal[0])};
    for (unsigned slot = 1; slot < c->slots; slot++)
        at[slot] = labelled_point(l, piece_end(g, 0, slot - 1));
    fmpq_t difference, most;
    fmpq_init(difference), fmpq_init(most);
    bool holds = true;
    for (unsigned from = 0; from < c->slots; from++)
        for (unsigned to = 0; to < c->slots; to++)
            for (unsigned axis = 0; axis < 2 && holds; axis++) {
                fmpq_sub(difference, axis ? at[to]->y : at[to]->x,
                         axis ? at[from]->y : at[from]->x);
                rational_set_double(most, cell_most(c, axis, from, to));
                holds = fmpq_cmp(difference, most) <= 0;
            }
    fmpq_clear(difference), fmpq_clear(most);
    return holds;
}

/* A sign that is 0 in the placement may be anything in its model. */
static bool facts_allow(const cell *c, const labelling *l)
{
    for (size_t i = 0; i < c->facts.len; i++) {
        const fact *f = &c->facts.at[i];
        int least = 1;
        for (unsigned j = 0; j < f->claim.kind; j++) {
            const triple t = claim_triple(&f->claim, j);
            const int sign =
                orient(labelled_point(l, t.p), labelled_point(l, t.q), labelled_point(l, t.r));
            least = sign < least ? sign : least;
        }
        if (least == (f->holds ? -1 : 1))
            return false;
    }
    return true;
}

static bool cell_holds(const cell *c, const setting *g, const placement *p)
{
    const bool twins = g->count == 2 && fmpq_equal(g->pieces[0].length, g->pieces[1].length);
    for (unsigned symmetry = 0; symmetry < 1U << (g->count + twins); symmetry++) {
        const labelling l = {g, p, symmetry};
        if (facts_allow(c, &l) && box_holds(c, &l))
            return true;
    }
    return false;
}

static bool survives(const setting *g, const placement *p, double value)
{
    const double threshold = lesser(value - 1e-9, 1e4);
    examiner *e = examiner_new(g);
    cell_list open = {0};
    VEC_PUSH(&open, cell_new(g, INFINITY));
    bool alive = false;
    while (open.len > 0) {
        cell *c = open.at[--open.len];
        if (!alive && cell_holds(c, g, p) && c->bound >= value)
            alive = c->depth >= DEEP_ENOUGH || examine(e, c, threshold, &open) == FATE_STUCK;
        cell_free(c);
    }
    VEC_FREE(&open);
    examiner_free(e);
    return alive;
}

static void add_own_lengths(setting *g, const placement *p, bool equal)
{
    fmpq_t square, length;
    fmpq_init(square), fmpq_init(length);
    for (size_t i = 0; i < p->len; i++) {
        const barrier *b = &p->at[i], *other = &p->at[p->len - 1 - i];
        if (equal && distance_cmp(&b->from, &b->to, &other->from, &other->to) < 0)
            b = other;
        stock one = {0};
        distance_squared(square, &b->from, &b->to);
        rational_sqrt_bound(length, square, 60, 1);
        stock_add_one(&one, length);
        setting_add_piece(g, &one);
        stock_clear(&one);
    }
    fmpq_clear(square), fmpq_clear(length);
}

/* Each barrier must lengthen the route, or nothing would be at stake. -1 if none is found. */
static double draw_placement(placement *p, const vital_instance *instance, const domain *d,
                             unsigned count, rng *r)
{
    fmpq_t most;
    fmpq_init(most);
    double value = sample_value(instance, d, p);
    for (unsigned tries = 0; tries < 60 && p->len < count; tries++) {
        placement more = {0};
        placement_set(&more, p);
        fmpq_set_si(most, rng_between(r, 1, 8), 2);
        sample_barrier(&more, d, most, r);
        const double own = sample_value(instance, d, &more);
        if (own > value + 1e-6 && !point_equal(&VEC_LAST(&more).from, &VEC_LAST(&more).to)) {
            placement_set(p, &more);
            value = own;
        }
        placement_clear(&more);
    }
    fmpq_clear(most);
    return p->len > 0 ? value : -1;
}

/* Whether a placement was lost. */
static bool loses_one(uint64_t trial, sabotage spoil)
{
    rng r = rng_seeded(4, trial);
    vital_instance instance;
    domain d;
    sample_instance(&instance, &d, &r, 0);
    vital_options options;
    options_init(&options);
    options.threads = 1;
    control clock;
    control_init(&clock, 1e6, NULL, NULL);
    site s;
    cr_assert(site_init(&s, &d, &options, &clock));
    const job j = {&instance, &instance.query, &d, &options, &clock};
    placement p = {0};
    const double value = draw_placement(&p, &instance, &d, 1 + trial % 2 + (trial % 16 == 1), &r);
    setting g;
    setting_init(&g, &j, &s, NULL);
    add_own_lengths(&g, &p, p.len == 2 && rng_below(&r, 2));
    if (spoil)
        spoil(&g, &s);
    const bool lost = value > 0 && !survives(&g, &p, value);
    setting_clear(&g);
    placement_clear(&p);
    site_clear(&s);
    control_clear(&clock);
    options_clear(&options);
    domain_clear(&d);
    instance_clear(&instance);
    return lost;
}

Test(search_soundness, no_discarded_box_holds_a_better_placement)
{
    for (uint64_t trial = 0; trial < test_trials(400); trial++)
        cr_expect(!loses_one(trial, NULL), "trial %lu", (unsigned long)trial);
}

/* After this, no double is exact. */
static void scale_unevenly(point *p, const void *factor)
{
    fmpq_mul(p->x, p->x, factor);
    fmpq_mul(p->y, p->y, factor);
    fmpq_mul(p->y, p->y, factor);
    point_refresh(p);
}

static bool walk_misses_an_edge(const site *s, uint32_t p, uint32_t q)
{
    bool *listed = MEM_ZEROED(bool, s->count), missed = false;
    edge_walk near =
        edge_walk_along(s, (span){.mid = s->corners[p].at}, (span){.mid = s->corners[q].at});
    for (uint32_t edge; (edge = edge_walk_next(&near)) != NO_INDEX;)
        listed[edge] = true;
    for (uint32_t edge = 0; edge < s->count; edge++)
        missed |= !listed[edge] &&
                  segments_relate(site_point(s, p), site_point(s, q), site_point(s, edge),
                                  site_point(s, s->corners[edge].next)) != SEGMENTS_APART;
    mem_free(listed);
    return missed;
}

Test(search_soundness, a_walk_lists_every_edge_that_a_leg_touches)
{
    const char *const factors[] = {"1/3", "1/70000000000", "1000000000000/7"};
    vital_options options;
    options_init(&options);
    options.threads = 1;
    control clock;
    control_init(&clock, 1e6, NULL, NULL);
    fmpq_t factor;
    fmpq_init(factor);
    for (uint64_t trial = 0; trial < test_trials(200); trial++) {
        rng r = rng_seeded(6, trial);
        vital_instance instance;
        domain d;
        sample_instance(&instance, &d, &r, 0);
        test_rational(factor, factors[trial % COUNT_OF(factors)]);
        polyline_transform(&d.vertices, scale_unevenly, factor);
        site s;
        cr_assert(site_init(&s, &d, &options, &clock));
        bool missed = false;
        for (uint32_t pair = 0; pair < s.count * s.count; pair++)
            missed |= walk_misses_an_edge(&s, pair / s.count, pair % s.count);
        cr_expect(!missed, "trial %lu", (unsigned long)trial);
        site_clear(&s);
        domain_clear(&d);
        instance_clear(&instance);
    }
    fmpq_clear(factor);
    control_clear(&clock);
    options_clear(&options);
}

static void shorten_the_pieces(setting *g, site *s)
{
    (void)s;
    for (unsigned i = 0; i < g->count; i++)
        g->pieces[i].most -= 1e-7;
}

static void widen_the_protection(setting *g, site *s)
{
    (void)s;
    g->protect += 1e-2;
}

static void forbid_door_flaps(setting *g, site *s)
{
    (void)g;
    s->corners[s->terminal[0]].doors = 3;
}

static void overlook_an_edge(setting *g, site *s)
{
    (void)g;
    s->boxes[s->leaves].mid.x = 1e9;
}

static void take_holes_for_the_ring(setting *g, site *s)
{
    (void)g;
    for (uint32_t i = 0; i < s->count; i++)
        s->corners[i].on_ring = true;
}

Test(search_soundness, fails_when_a_bound_is_broken_on_purpose)
{
    const sabotage faults[] = {shorten_the_pieces, widen_the_protection, forbid_door_flaps,
                               overlook_an_edge, take_holes_for_the_ring};
    for (size_t i = 0; i < COUNT_OF(faults); i++) {
        uint64_t trial = 0;
        while (trial < 600 && !loses_one(trial, faults[i]))
            trial++;
        cr_expect(trial < 600, "fault %zu went unnoticed", i);
    }
}
