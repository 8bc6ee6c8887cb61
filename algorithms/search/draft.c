/* Snaps a pose to its contacts. The best placements are limits: a flap lies just off a door, and a
 * second one just off the first. So each try moves what is free by random amounts of very different
 * sizes, and exact predicates tell whether it has the right contacts. */
#include "algorithms/search/draft.h"

#include "kernel/construct.h"
#include "kernel/predicates.h"

enum { TRIES = 24, HARD_FAULT = 1000 };

typedef struct {
    const draft *draft;
    const setting *setting;
    rng *random;
    double spare;
    double snap;         /* points this near are meant to be the same */
    double nudge;        /* of the piece in hand */
    unsigned round_axis; /* or 2 for neither */
    unsigned placed;
    segment pieces[MAX_PIECES];
} attempt;

/* Where a piece must meet a segment. */
typedef struct {
    double along; /* the piece, from 0 to 1 */
    double at;    /* the other segment */
    const point *from, *to;
    bool ends_piece[2]; /* the piece may not go on beyond it, towards that end */
} anchor;

static slong decimal_place(double precision)
{
    return precision > 0 ? (slong)floor(log10(precision)) : 0;
}

static void set_short(fmpq_t out, double value, double precision)
{
    rational_set_double(out, value);
    rational_round(out, out, decimal_place(precision), 0);
}

static double random_sign(attempt *a)
{
    return rng_below(a->random, 2) ? 1 : -1;
}

static const point *exact_point(const attempt *a, uint32_t id)
{
    const setting *g = a->setting;
    if (!is_end(g, id))
        return site_point(g->site, id);
    const segment *s = &a->pieces[piece_of(g, id)];
    return id == piece_end(g, piece_of(g, id), 0) ? &s->from : &s->to;
}

static double exact_distance(const point *p, const point *q)
{
    fmpq_t square;
    fmpq_init(square);
    distance_squared(square, p, q);
    const double distance = sqrt(rational_to_double(square));
    fmpq_clear(square);
    return distance;
}

/* A share of the way from one point to another, near `share`. Along an axis, and in some tries
 * anyway, it is a coordinate that is made short: it may have to be a round number. */
static void set_short_share(fmpq_t out, const attempt *a, const point *from, const fmpq_t dx,
                            const fmpq_t dy, double share)
{
    const double x = rational_to_double(dx), y = rational_to_double(dy);
    const unsigned axis = x == 0 ? 1 : y == 0 ? 0 : a->round_axis;
    if (share == 0 || share == 1 || axis > 1) {
        set_short(out, share, lesser(a->spare / hypot(x, y), 1) / 4);
        return;
    }
    fmpq_t goal;
    fmpq_init(goal);
    rational_set_double(out, share);
    fmpq_mul(out, out, axis ? dy : dx);
    fmpq_add(goal, out, axis ? from->y : from->x);
    const double precision =
        (axis == a->round_axis ? a->snap : a->spare) * fabs(axis ? y : x) / hypot(x, y) / 4;
    rational_round(goal, goal, decimal_place(precision), 0);
    fmpq_sub(out, goal, axis ? from->y : from->x);
    fmpq_div(out, out, axis ? dy : dx);
    fmpq_clear(goal);
}

/* from + share (to - from), moved by `shift` along that line and by `lift` to its left. */
static void set_beside(point *out, const attempt *a, const point *from, const point *to,
                       double share, double shift, double lift)
{
    const double length = exact_distance(from, to);
    if (!(length > 0)) {
        point_set(out, from);
        return;
    }
    fmpq_t t, step, x, y;
    fmpq_init(t), fmpq_init(step), fmpq_init(x), fmpq_init(y);
    fmpq_sub(x, to->x, from->x);
    fmpq_sub(y, to->y, from->y);
    set_short_share(t, a, from, x, y, share);
    set_short(step, shift / length, fabs(shift) / length / 4);
    fmpq_add(t, t, step);
    point_lerp(out, from, to, t);
    set_short(step, lift / length, lift / length / 4);
    fmpq_submul(out->x, step, y);
    fmpq_addmul(out->y, step, x);
    point_refresh(out);
    fmpq_clear(t), fmpq_clear(step), fmpq_clear(x), fmpq_clear(y);
}

/* An end that touches nothing. Near the outer ring it is put just inside. */
static void set_loose(point *out, attempt *a, planar at)
{
    const site *s = a->setting->site;
    const span around = {at, {a->snap, a->snap}};
    edge_walk near = edge_walk_along(s, around, around);
    uint32_t nearest = NO_INDEX;
    double least = a->snap;
    for (uint32_t edge; (edge = edge_walk_next(&near)) != NO_INDEX;) {
        const double gap =
            planar_gap(at, s->corners[edge].at, s->corners[s->corners[edge].next].at);
        if (s->corners[edge].on_ring && gap < least) {
            least = gap;
            nearest = edge;
        }
    }
    if (nearest != NO_INDEX) {
        const corner *c = &s->corners[nearest];
        set_beside(out, a, site_point(s, nearest), site_point(s, c->next),
                   planar_foot(at, c->at, s->corners[c->next].at), 0, a->nudge);
        return;
    }
    const point *origin = site_point(s, s->terminal[0]);
    const double shake = rng_below(a->random, 2) ? a->spare : 0;
    for (unsigned axis = 0; axis < 2; axis++) {
        fmpq *part = axis ? out->y : out->x;
        const bool coarse = axis == a->round_axis;
        rational_set_double(part, planar_part(at, axis) + (coarse ? 0 : shake * random_sign(a)));
        fmpq_add(part, part, axis ? origin->y : origin->x);
        rational_round(part, part, decimal_place(coarse ? a->snap : a->spare / 4), 0);
    }
    point_refresh(out);
}

/* False if the crossing is so plain that it needs no anchor. */
static bool find_anchor(anchor *out, const attempt *a, unsigned which, const touch *c)
{
    const setting *g = a->setting;
    const bool own = piece_of(g, c->inner) == which;
    const uint32_t from = own ? c->from : c->inner, to = own ? c->to : c->outer;
    if ((!own && c->from != piece_end(g, which, 0)) ||
        (is_end(g, from) && !(a->placed >> piece_of(g, from) & 1)))
        return false;
    *out = (anchor){.from = exact_point(a, from), .to = exact_point(a, to)};
    const planar p = a->draft->pose.end[2 * (size_t)which],
                 q = a->draft->pose.end[2 * (size_t)which + 1];
    const planar u = site_planar(g->site, out->from), v = site_planar(g->site, out->to);
    const double length = planar_distance(u, v), own_length = planar_distance(p, q);
    const double height_p = planar_cross(planar_sub(v, u), planar_sub(p, u));
    const double height_q = planar_cross(planar_sub(v, u), planar_sub(q, u));
    const unsigned outer = is_end(g, from) ? planar_gap(q, u, v) < planar_gap(p, u, v)
                                           : c->outer - piece_end(g, which, 0);
    const bool flat = fabs(height_p - height_q) <= 4 * a->snap * length;
    const double along = flat ? outer : clamped(height_p / (height_p - height_q), 0, 1);
    out->at = planar_foot(planar_lerp(p, q, along), u, v);
    if (lesser(out->at, 1 - out->at) * length <= a->snap)
        out->at = round(out->at);
    out->along = planar_foot(planar_lerp(u, v, out->at), p, q);
    const bool on_ring = !is_end(g, from) && g->site->corners[from].on_ring;
    const bool at_vertex = out->at == 0 || out->at == 1;
    out->ends_piece[outer] = on_ring && !at_vertex;
    return on_ring || at_vertex || lesser(out->along, 1 - out->along) * own_length <= a->snap;
}

/* A terminal itself is forbidden, so an anchor there steps aside. */
static void set_anchored(point *out, attempt *a, const anchor *n)
{
    const site *s = a->setting->site;
    const point *vertex = n->at == 0 ? n->from : n->at == 1 ? n->to : NULL;
    double shift = vertex || rng_below(a->random, 2) ? 0 : a->nudge * random_sign(a);
    if (vertex == site_point(s, s->terminal[0]) || vertex == site_point(s, s->terminal[1]))
        shift = n->at == 0 ? a->nudge : -a->nudge;
    set_beside(out, a, n->from, n->to, n->at, shift, 0);
}

/* The first and the last anchor along the piece, and how many of them differ. */
static unsigned outermost_anchors(anchor out[2], const attempt *a, unsigned which)
{
    unsigned count = 0;
    for (size_t i = 0; i < a->draft->touches->len; i++) {
        anchor n;
        if (!find_anchor(&n, a, which, &a->draft->touches->at[i]))
            continue;
        if (count == 0 || n.along < out[0].along)
            out[0] = n;
        if (count == 0 || n.along > out[1].along)
            out[1] = n;
        count++;
    }
    const double length = planar_distance(a->draft->pose.end[2 * (size_t)which],
                                          a->draft->pose.end[2 * (size_t)which + 1]);
    if (count == 0 || (out[1].along - out[0].along) * length > 4 * a->snap)
        return count ? 2 : 0;
    out[0] = out[rng_below(a->random, 2)];
    return 1;
}

/* Slides one anchor along its segment towards the other, until the piece spans them. */
static void draw_together(point *moving, const anchor *n, const point *other, const fmpq_t length)
{
    point goal;
    fmpq_t step;
    point_init(&goal);
    fmpq_init(step);
    segment_nearest(&goal, other, n->from, n->to);
    for (slong digits = 12; digits >= 0 && distance_cmp_length(moving, other, length) > 0;) {
        rational_set_pow10(step, -digits--);
        point_lerp(moving, moving, &goal, step);
    }
    point_clear(&goal);
    fmpq_clear(step);
}

/* Prolongs the segment by these two lengths, as far as the piece allows. */
static void prolong(segment *s, attempt *a, unsigned which, const double wanted[2])
{
    const double room =
        a->setting->pieces[which].most - exact_distance(&s->from, &s->to) - a->spare;
    if (room <= 0 || wanted[0] + wanted[1] <= 0)
        return;
    const double share = lesser(1, room / (wanted[0] + wanted[1]));
    const double length = exact_distance(&s->from, &s->to);
    point from;
    point_init(&from);
    set_beside(&from, a, &s->from, &s->to, -share * wanted[0] / length, 0, 0);
    set_beside(&s->to, a, &s->from, &s->to, 1 + share * wanted[1] / length, 0, 0);
    point_set(&s->from, &from);
    point_clear(&from);
}

static double overhang(const attempt *a, const anchor *n, unsigned end, double length)
{
    const double beyond = (end ? 1 - n->along : n->along) * length;
    return n->ends_piece[end] || beyond <= a->snap ? 0 : beyond;
}

static void place_piece(attempt *a, unsigned which)
{
    const piece *own = &a->setting->pieces[which];
    const planar *at = &a->draft->pose.end[2 * (size_t)which];
    const double length = planar_distance(at[0], at[1]), most = own->most - 3 * a->spare;
    point *end[2] = {&a->pieces[which].from, &a->pieces[which].to};
    double wanted[2] = {0, 0};
    anchor n[2];
    const unsigned count = outermost_anchors(n, a, which);
    if (count == 2) {
        for (unsigned i = 0; i < 2; i++) {
            set_anchored(end[i], a, &n[i]);
            wanted[i] = overhang(a, &n[i], i, length);
        }
        const unsigned first = (unsigned)rng_below(a->random, 2);
        draw_together(end[first], &n[first], end[1 - first], own->length);
        draw_together(end[1 - first], &n[1 - first], end[first], own->length);
    } else {
        const unsigned root =
            count == 1 && !n[0].ends_piece[0] && (n[0].ends_piece[1] || n[0].along > 0.5);
        if (count == 1) {
            set_anchored(end[root], a, &n[0]);
            wanted[root] = overhang(a, &n[0], root, length);
        } else {
            set_loose(end[root], a, at[root]);
        }
        const planar from = site_planar(a->setting->site, end[root]);
        const double share = (most - wanted[root]) / planar_distance(from, at[1 - root]);
        set_loose(end[1 - root], a, planar_lerp(from, at[1 - root], clamped(share, 0, 1)));
    }
    if (!point_equal(end[0], end[1]))
        prolong(&a->pieces[which], a, which, wanted);
    a->placed |= 1U << which;
}

static bool is_meant(const attempt *a, unsigned which, uint32_t from)
{
    for (size_t i = 0; i < a->draft->touches->len; i++) {
        const touch *c = &a->draft->touches->at[i];
        if (piece_of(a->setting, c->inner) == which && c->from == from)
            return true;
    }
    return false;
}

static unsigned faults_at_edges(const attempt *a, unsigned which)
{
    const site *s = a->setting->site;
    const segment *own = &a->pieces[which];
    edge_walk near = edge_walk_along(s, (span){.mid = site_planar(s, &own->from)},
                                     (span){.mid = site_planar(s, &own->to)});
    unsigned doors = 0, meant = 0;
    for (uint32_t edge; (edge = edge_walk_next(&near)) != NO_INDEX;) {
        const corner *c = &s->corners[edge];
        const segment_relation relation =
            segments_relate(&own->from, &own->to, site_point(s, edge), site_point(s, c->next));
        if (relation == SEGMENTS_CROSS && c->on_ring)
            return HARD_FAULT;
        doors |= relation == SEGMENTS_APART ? 0 : site_doors_of(s, edge);
        meant |= is_meant(a, which, edge) ? site_doors_of(s, edge) : 0;
    }
    return doors_shut(doors) ? HARD_FAULT : (doors & ~meant) != 0;
}

static unsigned faults_of_piece(const attempt *a, unsigned which)
{
    const setting *g = a->setting;
    const segment *own = &a->pieces[which];
    if (point_equal(&own->from, &own->to) ||
        distance_cmp_length(&own->from, &own->to, g->pieces[which].length) > 0)
        return HARD_FAULT;
    for (unsigned i = 0; i < 2; i++)
        if (segment_distance_cmp_length(site_point(g->site, g->site->terminal[i]), &own->from,
                                        &own->to, g->job->query->protect) < 0)
            return HARD_FAULT;
    unsigned faults = faults_at_edges(a, which);
    for (unsigned i = 0; i < which; i++)
        faults += a->placed >> i & 1 && !is_meant(a, which, piece_end(g, i, 0)) &&
                  segments_relate(&own->from, &own->to, &a->pieces[i].from, &a->pieces[i].to) !=
                      SEGMENTS_APART;
    return faults;
}

static bool breaks_a_sign(const attempt *a)
{
    const signs *k = a->draft->signs;
    for (size_t i = 0; i < k->soft.len; i++) {
        const named_triple n = k->soft.at[i];
        const triple t = signs_triple(k, n);
        const int sign = signs_of_named(k, n.p, n.q, n.r);
        if (sign != 0 &&
            orient(exact_point(a, t.p), exact_point(a, t.q), exact_point(a, t.r)) == -sign)
            return true;
    }
    return false;
}

static unsigned count_faults(const attempt *a)
{
    unsigned faults = 0;
    for (unsigned i = 0; i < a->setting->count && faults < HARD_FAULT; i++)
        faults += a->placed >> i & 1 ? faults_of_piece(a, i) : 0;
    for (size_t i = 0; i < a->draft->touches->len && faults < HARD_FAULT; i++) {
        const touch *c = &a->draft->touches->at[i];
        faults += segments_relate(exact_point(a, c->inner), exact_point(a, c->outer),
                                  exact_point(a, c->from), exact_point(a, c->to)) == SEGMENTS_APART;
    }
    return faults < HARD_FAULT ? 2 * faults + breaks_a_sign(a) : faults;
}

/* The first try has the shortest numbers. */
static void try_once(attempt *a, unsigned number)
{
    const draft *d = a->draft;
    const unsigned count = a->setting->count;
    a->spare = greater(d->spare * (number ? pow(1e-5, pow(rng_unit(a->random), 2)) : 1),
                       a->setting->site->grain / 4);
    a->snap = greater(2 * d->blur, a->spare);
    if (number % 2)
        a->snap *= pow(greater(1, d->size / a->snap), rng_unit(a->random));
    a->round_axis = number < TRIES / 2 ? 2 : (unsigned)rng_below(a->random, 3);
    a->placed = 0;
    const unsigned first = (unsigned)rng_below(a->random, count);
    const unsigned stride = rng_below(a->random, 2) ? 1 : count - 1;
    for (unsigned i = 0; i < count; i++) {
        const unsigned which = (first + i * stride) % count;
        /* A piece may be far shorter than doubles resolve, and so than the spare length. */
        const double fine = lesser(a->spare / a->setting->pieces[which].most, 1) / 16;
        a->nudge = a->spare * pow(fine, 2 * (double)rng_below(a->random, number ? count : 1));
        if (cell_is_active(d->signs->cell, which))
            place_piece(a, which);
    }
}

static void write_placement(placement *out, const attempt *a)
{
    placement_clear(out);
    if (a->setting->standing)
        placement_set(out, a->setting->standing);
    for (unsigned i = 0; i < a->setting->count; i++)
        if (a->placed >> i & 1)
            stock_set(&placement_add(out, &a->pieces[i].from, &a->pieces[i].to)->uses,
                      &a->setting->pieces[i].uses);
}

bool draft_realise(placement *out, const draft *d, rng *r)
{
    const setting *g = d->signs->setting;
    attempt a = {.draft = d, .setting = g, .random = r};
    for (unsigned i = 0; i < g->count; i++)
        segment_init(&a.pieces[i]);
    unsigned fewest = HARD_FAULT;
    for (unsigned number = 0; number < TRIES && fewest > 0; number++) {
        try_once(&a, number);
        const unsigned faults = count_faults(&a);
        if (faults < fewest) {
            fewest = faults;
            write_placement(out, &a);
        }
    }
    for (unsigned i = 0; i < g->count; i++)
        segment_clear(&a.pieces[i]);
    return fewest < HARD_FAULT;
}
