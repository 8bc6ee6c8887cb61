/* The solver's H leaves out a flap that cannot swing upright. Here it is put back, by pulling the
 * string taut again over the slab at that terminal. */
#include <stdlib.h>

#include "algorithms/simple/sketch.h"

typedef VEC(planar) planar_list;

/* From 0 to a full turn; rounding must not make a full turn of none. */
static double clockwise(double from, double to)
{
    const double turn = fmod(from - to + 4 * M_PI + 0x1p-20, 2 * M_PI) - 0x1p-20;
    return fmax(turn, 0);
}

static void add_arc(planar_list *line, planar centre, double length, double from, double to)
{
    const double turn = clockwise(from, to);
    const int steps = 1 + (int)(turn * SKETCH_STEPS_PER_TURN / (2 * M_PI));
    for (int i = 0; i <= steps; i++)
        VEC_PUSH(line, planar_toward(centre, from - turn * i / steps, length));
}

static double normal_angle(const hull *h, size_t tangent)
{
    const arrow unit = heading_unit(hull_heading(h, tangent), &h->radius);
    return atan2(unit.x.lo + unit.x.hi, -unit.y.lo - unit.y.hi);
}

static planar terminal_at(const bank *b, unsigned end)
{
    return planar_of(bank_stop_point(b, end == 0 ? 0 : b->legs));
}

/* The direction of the flap at `end` when it lies on the line of the door. */
static double flap_angle(const bank *b, unsigned end)
{
    const planar flap =
        planar_sub(terminal_at(b, end), planar_of(&b->course->at[bank_doorpost(b, end)]));
    return atan2(flap.y, flap.x);
}

static void trace_contacts(planar_list *line, const hull *h)
{
    const size_t last = h->contacts.len - 1;
    for (size_t i = 0; i <= last; i++) {
        const contact here = h->contacts.at[i];
        const planar p = planar_of(&h->bank.course->at[here.vertex]);
        if (!here.disc || i == 0)
            VEC_PUSH(line, p);
        if (!here.disc)
            continue;
        add_arc(line, p, h->radius.near.hi,
                i == 0 ? flap_angle(&h->bank, 0) : normal_angle(h, i - 1),
                i == last ? flap_angle(&h->bank, 1) : normal_angle(h, i));
        if (i == last)
            VEC_PUSH(line, p);
    }
}

/* A point that the string passes over, or under if it is a pin. In `place`, x runs along the leg
 * from its terminal, and y away from the bank. */
typedef struct {
    planar at, place;
    bool pin;
} peg;
typedef VEC(peg) peg_list;

/* The frame of the leg at a terminal. */
typedef struct {
    planar origin, along, away;
    double span;
} axes;

static axes axes_at(const bank *b, unsigned end)
{
    const planar origin = terminal_at(b, end);
    const planar leg =
        planar_sub(planar_of(bank_stop_point(b, end == 0 ? 1 : b->legs - 1)), origin);
    const double span = planar_norm(leg), x = leg.x / span, y = leg.y / span;
    return (axes){origin, {x, y}, end == 0 ? (planar){-y, x} : (planar){y, -x}, span};
}

static peg peg_at(const axes *a, planar at, bool pin)
{
    const planar offset = planar_sub(at, a->origin);
    return (peg){at, {fmax(planar_dot(offset, a->along), 0), planar_dot(offset, a->away)}, pin};
}

static int peg_cmp(const void *a, const void *b)
{
    const planar p = ((const peg *)a)->place, q = ((const peg *)b)->place;
    return p.x != q.x ? (p.x > q.x) - (p.x < q.x) : (p.y > q.y) - (p.y < q.y);
}

static double turn_of(const peg *a, const peg *b, const peg *c)
{
    return planar_cross(planar_sub(b->place, a->place), planar_sub(c->place, b->place));
}

/* A funnel. From its apex, the chain under pins grows to the left in `chain`, and the other to the
 * right. The pegs are in order, and the string runs from the first to the last, which is no pin. */
static void pull_string(planar_list *out, const peg_list *pegs)
{
    peg *chain = MEM_ZEROED(peg, 2 * pegs->len);
    peg *apex = chain + pegs->len, *ends[2] = {apex, apex};
    *apex = pegs->at[0];
    VEC_PUSH(out, apex->at);
    for (const peg *p = pegs->at + 1; p < pegs->at + pegs->len; p++) {
        const int way = p->pin ? -1 : 1;
        peg *end = ends[p->pin];
        while (end != apex && way * turn_of(end - way, end, p) >= 0)
            end -= way;
        while (end == apex && apex != ends[!p->pin] && way * turn_of(apex, apex - way, p) > 0) {
            end = apex -= way;
            VEC_PUSH(out, apex->at);
        }
        ends[p->pin] = end + way;
        end[way] = *p;
    }
    while (apex++ != ends[0])
        VEC_PUSH(out, apex->at);
    mem_free(chain);
}

static void add_pins(peg_list *pegs, const hull *h, const axes *a, uint32_t leg)
{
    slab row;
    slab_init(&row, &h->bank, &h->radius);
    while (slab_advance(&row) && row.leg != leg)
        ;
    for (size_t i = 0; i < row.pins.len; i++)
        VEC_PUSH(pegs, peg_at(a, planar_of(&h->bank.course->at[row.pins.at[i].vertex]), true));
    slab_clear(&row);
}

/* For a line that starts at this terminal. */
static void pass_round_flap(planar_list *line, const hull *h, unsigned end)
{
    const bank *b = &h->bank;
    const axes a = axes_at(b, end);
    const double flap = flap_angle(b, end), leg = atan2(a.along.y, a.along.x);
    if (stop_has_disc(b, end == 0 ? 0 : b->legs) ||
        !(planar_dot(planar_toward((planar){0, 0}, flap, 1), a.away) > 0x1p-20))
        return;
    planar_list arc = {0}, pulled = {0};
    add_arc(&arc, a.origin, h->radius.near.hi, end == 0 ? flap : leg, end == 0 ? leg : flap);
    peg_list pegs = {0};
    for (size_t i = 0; i < arc.len; i++)
        VEC_PUSH(&pegs, peg_at(&a, arc.at[i], false));
    add_pins(&pegs, h, &a, end == 0 ? 0 : b->legs - 1);
    size_t last = 0;
    for (;
         last + 1 < line->len && peg_at(&a, line->at[last], false).place.x < a.span * (1 - 0x1p-30);
         last++)
        VEC_PUSH(&pegs, peg_at(&a, line->at[last], false));
    qsort(pegs.at, pegs.len, sizeof *pegs.at, peg_cmp);
    VEC_PUSH(&pegs, peg_at(&a, line->at[last], false));
    pull_string(&pulled, &pegs);
    while (++last < line->len)
        VEC_PUSH(&pulled, line->at[last]);
    VEC_FREE(line);
    *line = pulled;
    VEC_FREE(&arc);
    VEC_FREE(&pegs);
}

void sketch_hull(vital_result *result, const hull *h)
{
    planar_list line = {0};
    trace_contacts(&line, h);
    for (unsigned end = 0; end < 2; end++) {
        pass_round_flap(&line, h, end);
        for (size_t i = 0, k = line.len - 1; i < k; i++, k--) {
            const planar other = line.at[k];
            line.at[k] = line.at[i];
            line.at[i] = other;
        }
    }
    polyline *drawn = result_add_sketch(result, SKETCH_H);
    for (size_t i = 0; i < line.len; i++)
        sketch_add(drawn, line.at[i]);
    VEC_FREE(&line);
}
