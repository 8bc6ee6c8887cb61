/* Heuristics: a poor choice here costs time, and never a bound. But none may name a fresh piece,
 * whose symmetry a cut or a false claim would break. */
#include "algorithms/search/blame.h"

double blame_witness(box_side *blamed, const examiner *e, const witness *w)
{
    double sum = 0, worst = -INFINITY;
    *blamed = (box_side){0};
    for (unsigned i = 0; i < w->count; i++) {
        const uint32_t p = w->leg[i][0], q = w->leg[i][1];
        const span d = signs_span(&e->signs, p, q);
        const roof top = roof_over(d, e->setting->site->grain);
        const planar leg =
            planar_sub(pose_at(&e->middle, e->setting, q), pose_at(&e->middle, e->setting, p));
        const double excess =
            top.height + planar_dot(top.slope, planar_sub(leg, d.mid)) - planar_norm(leg);
        sum += excess;
        if (excess <= worst)
            continue;
        worst = excess;
        const unsigned axis =
            d.radius.y * (fabs(d.mid.x) + d.radius.y) > d.radius.x * (fabs(d.mid.y) + d.radius.x);
        *blamed = (box_side){p, q, axis, planar_part(d.radius, axis)};
    }
    return sum;
}

/* The longest side of a triangle turns with a small move of the others' common point. */
static box_side blame_triple(const examiner *e, triple t)
{
    box_side side[3] = {box_side_between(&e->signs, t.p, t.q),
                        box_side_between(&e->signs, t.q, t.r),
                        box_side_between(&e->signs, t.r, t.p)};
    unsigned widest = 0;
    for (unsigned i = 1; i < 3; i++)
        if (side[i].radius > side[widest].radius)
            widest = i;
    const box_side a = side[(widest + 1) % 3], b = side[(widest + 2) % 3];
    return a.radius > b.radius ? a : b;
}

double blame_pose(box_side *blamed, const examiner *e, const pose *p)
{
    const signs *k = &e->signs;
    const setting *g = e->setting;
    double blur = 0;
    for (size_t i = 0; i < k->soft.len; i++) {
        const named_triple n = k->soft.at[i];
        const int sign = signs_of_named(k, n.p, n.q, n.r);
        const double off = sign ? -sign * pose_turn(p, g, signs_triple(k, n)) : 0;
        if (off > blur) {
            blur = off;
            *blamed = blame_triple(e, signs_triple(k, n));
        }
    }
    for (unsigned i = 0; i < g->count; i++) {
        const planar a = p->end[2 * (size_t)i], b = p->end[2 * (size_t)i + 1];
        double off = planar_distance(a, b) - g->pieces[i].most;
        if (cell_is_active(k->cell, i) && off > blur) {
            blur = off;
            *blamed = box_side_between(k, piece_end(g, i, 0), piece_end(g, i, 1));
        }
        for (unsigned j = 0; j < 2 && cell_is_active(k->cell, i); j++) {
            off = g->protect - planar_gap(g->site->corners[g->site->terminal[j]].at, a, b);
            if (off > blur) {
                blur = off;
                *blamed = box_side_widest(k);
            }
        }
    }
    return blur;
}

const claim *blame_touch(claim *out, const examiner *e)
{
    const touch_list *open = &e->touches.open;
    const claim *found = NULL;
    for (size_t i = 0; i < open->len; i++) {
        const claim crossing = touch_claim(&open->at[i]);
        if (signs_judge(&e->signs, &crossing) != TRUTH_OPEN)
            continue;
        *out = crossing;
        found = out;
        if (pose_satisfies(&e->middle, e->setting, out))
            break;
    }
    return found;
}

/* How many signs of the claim are open, and one of them. 0 if it is known to be false, or is so at
 * the middle by more than `blur`. */
static unsigned open_signs(triple *one, const examiner *e, const claim *what, double blur)
{
    unsigned open = 0;
    for (unsigned i = 0; i < what->kind; i++) {
        const triple t = claim_triple(what, i);
        const int sign = signs_known(&e->signs, t);
        if (sign < 0 || pose_turn(&e->middle, e->setting, t) < -blur)
            return 0;
        if (sign == 0 && open++ == 0)
            *one = t;
    }
    return open;
}

const claim *blame_doubtful_fact(claim *out, const examiner *e, double blur)
{
    const signs *k = &e->signs;
    const claim *found = NULL;
    unsigned fewest = CLAIM_CROSS + 1;
    for (size_t i = 0; i < k->cell->facts.len; i++) {
        const fact *f = &k->cell->facts.at[i];
        if (f->holds || signs_names_fresh_piece(k, &f->claim))
            continue;
        triple t = {0};
        const unsigned open = open_signs(&t, e, &f->claim, blur);
        const claim turn = {CLAIM_TURN, {t.p, t.q, t.r, t.r}};
        if (open > 0 && open < fewest && signs_judge(k, &turn) == TRUTH_OPEN) {
            fewest = open;
            *out = turn;
            found = out;
        }
    }
    return found;
}

const claim *blame_flattest(claim *out, const examiner *e, double flatter_than)
{
    const signs *k = &e->signs;
    const claim *found = NULL;
    for (size_t i = 0; i < k->soft.len; i++) {
        const named_triple n = k->soft.at[i];
        const triple t = signs_triple(k, n);
        if (signs_of_named(k, n.p, n.q, n.r) != 0 || !is_end(e->setting, t.p))
            continue;
        const double height = fabs(pose_turn(&e->middle, e->setting, t));
        if (height < flatter_than) {
            flatter_than = height;
            *out = (claim){CLAIM_TURN, {t.p, t.q, t.r, t.r}};
            found = out;
        }
    }
    return found;
}

box_side blame_hazards(const examiner *e)
{
    box_side widest = {0};
    for (size_t i = 0; i < e->hazards.len; i++)
        for (unsigned j = 0; j < 4; j++) {
            const box_side side = box_side_between(&e->signs, 0, e->hazards.at[i].at[j]);
            if (side.radius > widest.radius)
                widest = side;
        }
    return widest;
}
