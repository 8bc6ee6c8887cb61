/* Closest pairs, by descending the trees of two nodes together. */
#include "algorithms/flow/gaps.h"

#include "algorithms/flow/inside.h"
#include "kernel/construct.h"
#include "kernel/predicates.h"

/* What a test against the ring costs, in pairs of cells. */
enum { STEPS_FOR_RING_TEST = 8 };

void node_gap_init(node_gap *gap)
{
    segment_init(&gap->ends);
    fmpq_init(gap->squared);
    gap->length = INFINITY;
}

void node_gap_clear(node_gap *gap)
{
    segment_clear(&gap->ends);
    fmpq_clear(gap->squared);
}

bool node_gap_is_beaten(const node_gap *gap, const point *p, const point *a, const point *b)
{
    if (isinf(gap->length))
        return true;
    if (dot_sign(a, b, a, p) <= 0)
        return distance_cmp(p, a, &gap->ends.from, &gap->ends.to) < 0;
    if (dot_sign(b, a, b, p) <= 0)
        return distance_cmp(p, b, &gap->ends.from, &gap->ends.to) < 0;
    fmpq_t area, base;
    fmpq_init(area);
    fmpq_init(base);
    cross_product(area, a, b, a, p);
    fmpq_mul(area, area, area);
    distance_squared(base, a, b);
    fmpq_mul(base, base, gap->squared);
    const bool beaten = fmpq_cmp(area, base) < 0;
    fmpq_clear(area);
    fmpq_clear(base);
    return beaten;
}

void node_gap_set(node_gap *gap, const point *p, const point *a, const point *b, bool reversed)
{
    point_set(reversed ? &gap->ends.to : &gap->ends.from, p);
    segment_nearest(reversed ? &gap->ends.from : &gap->ends.to, p, a, b);
    distance_squared(gap->squared, &gap->ends.from, &gap->ends.to);
    gap->length = sqrt(rational_to_double(gap->squared));
}

typedef struct {
    const contours *contours;
    uint32_t node[2];
    double within;  /* the square of the rough distance beyond which nothing is of use */
    node_gap *best; /* NULL in a rough descent, which only lowers `within` */
    node_gap trial;
    uint64_t steps;
} descent;

static void look_within(descent *s, double distance)
{
    const double far = distance + s->contours->error;
    s->within = lesser(s->within, far * far);
}

/* Two pieces share the vertex p. An obstacle's edge tells best on which side of the ring it is. */
static bool pieces_touch_inside(const descent *s, const contour_piece pieces[2], const point *p)
{
    const domain *d = s->contours->domain;
    const bool second = s->node[1] >= FIRST_OBSTACLE ||
                        (s->node[0] < FIRST_OBSTACLE && pieces[0].from == pieces[0].to);
    const contour_piece guide = pieces[second];
    if (guide.from == guide.to)
        return s->node[second] >= FIRST_OBSTACLE;
    const point *from = domain_vertex(d, guide.from), *to = domain_vertex(d, guide.to);
    return contact_is_inside(s->contours, s->node[0], s->node[1], p,
                             point_equal(from, p) ? to : from);
}

/* Tries the gap from a vertex of one piece to the other piece. */
static void try_exactly(descent *s, const contour_piece pieces[2], bool second, uint32_t vertex)
{
    const domain *d = s->contours->domain;
    const point *p = domain_vertex(d, vertex);
    const point *a = domain_vertex(d, pieces[!second].from);
    const point *b = domain_vertex(d, pieces[!second].to);
    if (!node_gap_is_beaten(s->best, p, a, b))
        return;
    s->steps += STEPS_FOR_RING_TEST;
    node_gap_set(&s->trial, p, a, b, second);
    const segment *ends = &s->trial.ends;
    if (fmpq_is_zero(s->trial.squared)
            ? !pieces_touch_inside(s, pieces, p)
            : !gap_stays_inside(s->contours, s->node[0], &ends->from, s->node[1], &ends->to))
        return;
    const node_gap beaten = *s->best;
    *s->best = s->trial;
    s->trial = beaten;
    look_within(s, s->best->length);
}

/* Segments that do not cross are closest at an end of one of them. */
static void try_pieces(descent *s, const contour_piece pieces[2])
{
    const planar *spots = s->contours->spots;
    for (int end = 0; end < 4; end++) {
        const bool second = end >= 2;
        const uint32_t vertex = end % 2 ? pieces[second].to : pieces[second].from;
        const double apart = planar_segment_apart_squared(
            spots[vertex], spots[pieces[!second].from], spots[pieces[!second].to]);
        if (!s->best)
            s->within = lesser(s->within, apart);
        else if (apart <= s->within)
            try_exactly(s, pieces, second, vertex);
    }
}

static void try_leaves(descent *s, const box_cell *a, const box_cell *b)
{
    const contours *c = s->contours;
    for (uint32_t i = a->first; i < a->first + a->count; i++) {
        const contour_piece one = c->pieces.at[c->forest.items.at[i]];
        const planar_box box = planar_box_of(c->spots[one.from], c->spots[one.to]);
        if (planar_boxes_apart_squared(&box, &b->box) > s->within)
            continue;
        for (uint32_t j = b->first; j < b->first + b->count; j++) {
            const contour_piece two = c->pieces.at[c->forest.items.at[j]];
            const planar_box other = planar_box_of(c->spots[two.from], c->spots[two.to]);
            if (planar_boxes_apart_squared(&box, &other) <= s->within)
                try_pieces(s, (const contour_piece[]){one, two});
        }
    }
}

typedef struct {
    uint32_t cell[2];
} cell_pair;

static bool descend(descent *s, uint64_t most_steps)
{
    const contours *c = s->contours;
    cell_pair stack[BOX_STACK];
    stack[0] = (cell_pair){{c->root[s->node[0]], c->root[s->node[1]]}};
    for (size_t depth = 1; depth > 0;) {
        if (++s->steps > most_steps)
            return false;
        const cell_pair pair = stack[--depth];
        const box_cell *a = contours_cell(c, pair.cell[0]), *b = contours_cell(c, pair.cell[1]);
        if (planar_boxes_apart_squared(&a->box, &b->box) > s->within)
            continue;
        if (a->child == NO_INDEX && b->child == NO_INDEX) {
            try_leaves(s, a, b);
            continue;
        }
        const bool second =
            a->child == NO_INDEX ||
            (b->child != NO_INDEX && planar_box_size(&b->box) > planar_box_size(&a->box));
        const uint32_t child = (second ? b : a)->child;
        const planar_box *kept = &(second ? a : b)->box;
        const uint32_t nearer =
            planar_boxes_apart_squared(&contours_cell(c, child + 1)->box, kept) <
            planar_boxes_apart_squared(&contours_cell(c, child)->box, kept);
        stack[depth] = stack[depth + 1] = pair;
        stack[depth++].cell[second] = child + 1 - nearer;
        stack[depth++].cell[second] = child + nearer;
    }
    return true;
}

double nodes_rough_distance(const contours *c, uint32_t u, uint32_t v, double cutoff)
{
    descent s = {.contours = c, .node = {u, v}, .within = INFINITY};
    look_within(&s, cutoff + c->error);
    descend(&s, UINT64_MAX);
    const double distance = sqrt(s.within);
    return distance <= cutoff + c->error ? distance : INFINITY;
}

bool nodes_gap(node_gap *gap, const contours *c, uint32_t u, uint32_t v, double cutoff,
               uint64_t most_steps)
{
    descent s = {.contours = c, .node = {u, v}, .within = INFINITY, .best = gap};
    node_gap_init(&s.trial);
    look_within(&s, cutoff + c->error);
    const bool done = descend(&s, most_steps);
    node_gap_clear(&s.trial);
    /* Beyond the cutoff, a shorter gap than the one found may have been passed over. */
    if (gap->length > cutoff)
        gap->length = INFINITY;
    return done;
}
