/* Tightens a cell, seeks a route that cuts off its middle, and divides it by whatever stands in the
 * way. */
#include "algorithms/search/examiner.h"

#include "algorithms/search/blame.h"

enum {
    MAX_PASSES = 8,
    MAX_DEPTH = 2000,
    MANY_HAZARDS = 3,
    MANY_TOUCHES = 8,
    FEW_SETBACKS = 3,
    MANY_SETBACKS = 16,
    SETBACKS_TO_GIVE_UP = 8
};

/* What a hazard costs a route, as a multiple of the gain that the threshold asks for. */
static const double TOLL = 2;
/* A box is tightened again if its sides have shrunk by this many bits on average. */
static const double WORTH_A_PASS = 0.5;

examiner *examiner_new(const setting *g)
{
    examiner *e = MEM_ZEROED(examiner, 1);
    e->setting = g;
    signs_init(&e->signs, g);
    scout_init(&e->scout, g);
    return e;
}

void examiner_free(examiner *e)
{
    if (!e)
        return;
    signs_clear(&e->signs);
    touches_clear(&e->touches);
    program_clear(&e->relaxation.program);
    scout_clear(&e->scout);
    VEC_FREE(&e->stops);
    VEC_FREE(&e->hazards);
    mem_free(e);
}

/* The mean logarithm of the box's sides. */
static double box_scale(const cell *c, const setting *g)
{
    double sum = 0;
    for (unsigned axis = 0; axis < 2; axis++)
        for (unsigned end = 0; end < 2 * g->count; end++) {
            const unsigned slot = 1 + end;
            if (cell_is_active(c, end / 2))
                sum += log2(fabs(cell_most(c, axis, 0, slot) + cell_most(c, axis, slot, 0)) +
                            g->site->grain);
        }
    return c->active ? sum / (4 * __builtin_popcount(c->active)) : 0;
}

/* FATE_DIVIDED if something is left. */
static fate tighten(examiner *e, cell *c)
{
    const setting *g = e->setting;
    if (!cell_narrow(c, g))
        return FATE_CONTRADICTION;
    for (unsigned pass = 0;; pass++) {
        if (!signs_deduce(&e->signs, c))
            return FATE_CONTRADICTION;
        touches_find(&e->touches, &e->signs);
        if (touches_shut_door(&e->touches.sure, g))
            return FATE_DOOR;
        if (touches_out_of_reach(&e->touches.sure, g))
            return FATE_REACH;
        const double before = box_scale(c, g);
        if (!relaxation_build(&e->relaxation, &e->signs, &e->touches, e->threshold) ||
            !relaxation_tighten(&e->relaxation, &e->peak, &e->middle) || c->bound <= e->threshold ||
            !cell_narrow(c, g))
            return FATE_RELAXATION;
        if (pass == MAX_PASSES || box_scale(c, g) > before - WORTH_A_PASS)
            break;
    }
    signs_read_box(&e->signs);
    return FATE_DIVIDED;
}

/* Sets the hazards of the route in hand, and the witness that it would be without them. */
static witness read_route(examiner *e)
{
    const setting *g = e->setting;
    witness w = {0};
    e->hazards.len = 0;
    for (size_t i = 0; i + 1 < e->stops.len; i++) {
        const uint32_t p = e->stops.at[i], q = e->stops.at[i + 1];
        const bool moves = is_end(g, p) || is_end(g, q);
        const bool sighted = !moves && site_sees(g->site, p, q);
        if (leg_hazards(&e->hazards, &e->signs, &e->middle, p, q, sighted) == LEG_HOPELESS)
            w.fixed = INFINITY;
        if (moves) {
            w.leg[w.count][0] = p;
            w.leg[w.count++][1] = q;
        } else {
            const double length = planar_distance(g->site->corners[p].at, g->site->corners[q].at);
            w.fixed = round_up(w.fixed + length + g->site->grain / 2);
        }
    }
    return w;
}

static double longest_piece(const setting *g)
{
    double longest = 0;
    for (unsigned i = 0; i < g->count; i++)
        longest = greater(longest, g->pieces[i].most);
    return longest;
}

static void propose_drafts(examiner *e, double size)
{
    const cell *c = e->signs.cell;
    const double length = longest_piece(e->setting);
    if (e->touches.open.len > 0 && c->setbacks % 4 != 0)
        return;
    for (unsigned safe = c->witnesses.len == 0; safe < 2; safe++) {
        draft d = {&e->signs, &e->touches.sure, e->middle, .size = lesser(4 * size, length / 16)};
        for (unsigned end = 0; end < 2 * e->setting->count && !safe; end++)
            d.pose.end[end] = planar_lerp(e->peak.end[end], e->middle.end[end], 0.05);
        box_side ignored;
        d.blur = blame_pose(&ignored, e, &d.pose);
        const double gain = lesser(c->promise - e->threshold, length / 8);
        d.spare = gain / 64;
        if (gain > d.blur)
            e->drafts[e->draft_count++] = d;
    }
}

static fate ask(examiner *e, const claim *what, cell_list *children)
{
    divide_by_claim(children, &e->signs, what);
    return FATE_DIVIDED;
}

/* Where doubles cannot cut the box any more, its signs may still hide a contradiction. */
static fate cut_box(examiner *e, box_side side, cell_list *children)
{
    claim what;
    if (divide_box(children, &e->signs, side) ||
        divide_box(children, &e->signs, box_side_widest(&e->signs)))
        return FATE_DIVIDED;
    if (e->signs.cell->setbacks++ < SETBACKS_TO_GIVE_UP) {
        VEC_PUSH(children, cell_child(e->signs.cell));
        return FATE_DIVIDED;
    }
    return blame_flattest(&what, e, INFINITY) ? ask(e, &what, children) : FATE_STUCK;
}

/* No route is short enough at the middle. Either it is better than the incumbent, or it is not in
 * the cell, or the facts hide a contradiction or a shut door. `w` is a new route, or NULL. */
static fate divide_promising(examiner *e, const witness *w, cell_list *children)
{
    const unsigned setbacks = ++e->signs.cell->setbacks;
    if (setbacks % 4 == 3 && touches_leave_ring(&e->touches.sure, &e->signs, &e->middle))
        return FATE_OUTSIDE;
    const box_side widest = box_side_widest(&e->signs);
    box_side blamed = widest;
    const double blur = blame_pose(&blamed, e, &e->middle);
    propose_drafts(e, widest.radius);
    claim what;
    if (e->touches.open.len > MANY_TOUCHES && widest.radius > longest_piece(e->setting) / 10)
        return cut_box(e, widest, children);
    if (blame_touch(&what, e))
        return ask(e, &what, children);
    const double noise = 16 * e->setting->site->grain;
    if (setbacks > FEW_SETBACKS && blame_doubtful_fact(&what, e, blur + noise))
        return ask(e, &what, children);
    if (setbacks % 4 == 0 && setbacks > MANY_SETBACKS)
        return cut_box(e, widest, children);
    if (blur > noise && blur > blamed.radius / 20)
        return cut_box(e, blamed, children);
    if (w) {
        divide_by_route(children, &e->signs, &e->stops, &e->hazards, w);
        return FATE_DIVIDED;
    }
    if (blame_doubtful_fact(&what, e, blur + noise) || blame_flattest(&what, e, widest.radius / 20))
        return ask(e, &what, children);
    return cut_box(e, blur > noise ? blamed : widest, children);
}

static const witness *shortest_witness(double *length, const examiner *e, const cell *c)
{
    const witness *shortest = NULL;
    *length = INFINITY;
    for (size_t i = 0; i < c->witnesses.len; i++) {
        const double own = witness_length(&c->witnesses.at[i], e->setting, &e->middle);
        if (own < *length) {
            *length = own;
            shortest = &c->witnesses.at[i];
        }
    }
    return shortest;
}

/* A route that is shorter than `known` at the middle. Below the threshold, few hazards come first.
 */
static bool find_route(examiner *e, double known)
{
    const site *s = e->setting->site;
    const double limit = known - 64 * s->grain;
    /* The rounding of a long baseline can lift it above the threshold. */
    const double toll = greater(TOLL * (e->threshold - s->baseline), s->grain);
    return scout_route(&e->stops, &e->scout, &e->signs, &e->middle, lesser(limit, e->threshold),
                       toll) ||
           scout_route(&e->stops, &e->scout, &e->signs, &e->middle, limit, s->grain);
}

fate examine(examiner *e, cell *c, double threshold, cell_list *children)
{
    e->threshold = threshold;
    e->draft_count = 0;
    for (unsigned pass = 0;; pass++) {
        const fate left = c->bound <= threshold ? FATE_RELAXATION : tighten(e, c);
        if (left != FATE_DIVIDED || c->depth > MAX_DEPTH)
            return left == FATE_DIVIDED ? FATE_STUCK : left;
        const witness *shortest = shortest_witness(&c->promise, e, c);
        witness w;
        const bool is_new = find_route(e, c->promise);
        if (is_new) {
            w = read_route(e);
            c->promise = witness_length(shortest = &w, e->setting, &e->middle);
        }
        const bool threatened = is_new && fresh_piece_threatens(&e->signs, &e->stops);
        if (is_new && !threatened && e->hazards.len == 0 && pass < MAX_PASSES) {
            VEC_PUSH(&c->witnesses, w);
            continue;
        }
        if (c->promise > threshold)
            return divide_promising(e, is_new ? &w : NULL, children);
        box_side blamed;
        const double excess = blame_witness(&blamed, e, shortest);
        if (!is_new || c->promise + excess > threshold)
            return cut_box(e, blamed, children);
        blamed = blame_hazards(e);
        if (e->hazards.len > MANY_HAZARDS && blamed.radius > longest_piece(e->setting))
            return cut_box(e, blamed, children);
        divide_by_route(children, &e->signs, &e->stops, &e->hazards, &w);
        return FATE_DIVIDED;
    }
}
