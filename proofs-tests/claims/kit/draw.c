/* Random, degenerate and adversarial instances. */
#include "proofs-tests/claims/kit/draw.h"

#include "proofs-tests/claims/kit/optima.h"
#include "reductions/generate.h"
#include "reductions/plot.h"

int64_t draw_between(trial *t, int64_t low, int64_t high)
{
    return rng_between(&t->random, low, high);
}

bool is_adversarial(const trial *t)
{
    return t->index % 10 == 0;
}

static void set_barrier(trial *t, slong numerator, ulong denominator)
{
    stock *barriers = &t->on.instance.query.barriers;
    stock_clear(barriers);
    stock_add_one(barriers, trial_ratio(t, numerator, denominator));
}

static void set_terminals(trial *t, spot s, spot to)
{
    query *q = &t->on.instance.query;
    point_set_si(&q->s, s.x, s.y);
    point_set_si(&q->t, to.x, to.y);
    q->has_s = q->has_t = true;
}

static void plot_ring(polyline *ring, const spot *corners, size_t count)
{
    for (size_t i = 0; i < count; i++)
        plot_spot(ring, corners[i]);
}

/* The door runs from (0, -below) to (0, above), and the shores recede with slope 1/2. */
static void draw_peninsula(trial *t, int64_t below, int64_t above)
{
    const int64_t m = draw_between(t, 6, 10), room = draw_between(t, 20, 30);
    const spot ring[] = {{-2 * m, -room},     {room, -room}, {room, room}, {-2 * m, room},
                         {-2 * m, above + m}, {0, above},    {0, -below},  {-2 * m, -below - m}};
    plot_ring(&t->on.instance.outer, ring, COUNT_OF(ring));
    set_terminals(t, (spot){0, 0}, (spot){room, draw_between(t, -5, 5)});
}

static void draw_on_grid(trial *t, uint32_t side, tiny_recipe shape)
{
    shape.side = side;
    shape.inside_edges = true;
    generate_tiny(&t->on.instance, &shape, &t->random);
    if (shape.barriers == 0)
        set_barrier(t, draw_between(t, 1, side / 2), 2);
}

static void draw_member(trial *t, const char *family, int64_t fewest, int64_t most)
{
    recipe r = {.family = family, .vertices = (size_t)draw_between(t, fewest, most)};
    r.seed = rng_next(&t->random);
    generate(&t->on.instance, &r, NULL);
    notes_clear(&t->on.instance.notes);
    stock_scale(&t->on.instance.query.barriers, trial_ratio(t, draw_between(t, 1, 3), 1));
}

void draw_spiral(trial *t)
{
    draw_member(t, "spiral", 22, 28);
}

/* Teeth from both sides end near the middle line, so that the maps' edges graze H. */
static void draw_slalom(trial *t)
{
    const int64_t pairs = draw_between(t, 1, 3), end = 16 * pairs + 8;
    polyline *ring = &t->on.instance.outer;
    plot(ring, 0, -10);
    for (int64_t k = 0; k < pairs; k++)
        plot_tooth(ring, (spot){16 * k + 16, draw_between(t, -2, 2)}, -10, 2);
    plot(ring, end, -10);
    plot(ring, end, 10);
    for (int64_t k = pairs; k-- > 0;)
        plot_tooth(ring, (spot){16 * k + 8, draw_between(t, -2, 2)}, 10, 2);
    plot(ring, 0, 10);
    set_terminals(t, (spot){0, 0}, (spot){end, draw_between(t, -3, 3)});
    set_barrier(t, draw_between(t, 2, 7), 1);
}

void draw_polygon(trial *t)
{
    const tiny_recipe shape = {.vertices = (uint32_t)draw_between(t, 6, 14)};
    const int64_t kind = draw_between(t, 0, 7);
    if (kind < 5) {
        draw_on_grid(t, kind < 2 ? 6 : kind < 4 ? 12 : 40, shape);
    } else if (kind < 7) {
        static const char *const FAMILIES[] = {"random", "random", "grid", "comb", "spiral"};
        draw_member(t, FAMILIES[draw_between(t, 0, COUNT_OF(FAMILIES) - 1)], 10, 24);
    } else {
        const int64_t below = draw_between(t, 1, 4);
        draw_peninsula(t, below, draw_between(t, 1, 4));
        set_barrier(t, draw_between(t, 1, 5), 1);
        point_set(&t->on.instance.query.t,
                  point_along(t, &t->on.instance.outer.at[2], &t->on.instance.outer.at[3],
                              draw_between(t, 1, 7), 8));
    }
}

static bool keep_if_open(trial *t)
{
    if (trial_survey(t) && is_open_setting(t) &&
        (t->index % 2 == 0 ||
         best_rooted(t, total_length(t, 1, 1)).result->attained != ATTAINED_NO))
        return true;
    polyline_clear(&t->on.instance.outer);
    return false;
}

bool draw_open_polygon(trial *t)
{
    draw_polygon(t);
    return keep_if_open(t);
}

void draw_open(trial *t)
{
    draw_open_polygon(t);
}

/* Turns the terminal's edge about its first end, to a direction with a short rational unit vector.
 */
static void make_door_rational(trial *t, point *gap)
{
    polyline *ring = &t->on.instance.outer;
    fmpq *length = trial_ratio(t, 0, 1);
    for (size_t i = 0; i < ring->len; i++) {
        point *a = &ring->at[i], *b = &ring->at[(i + 1) % ring->len];
        distance_squared(length, a, b);
        if (!on_segment(gap, a, b) || rational_sqrt_exact(length, length))
            continue;
        fmpq_set_si(length, llround(sqrt(rational_to_double(length))), 1);
        const point *unit = vector_unit_toward(t, b->fx - a->fx, b->fy - a->fy, 2);
        point_set(b, point_moved(t, a, unit, length));
        point_midpoint(gap, a, b);
        return;
    }
}

void draw_for_h(trial *t)
{
    if (t->index % 4 == 0 && is_adversarial(t))
        draw_spiral(t);
    else if (t->index % 4 == 0)
        draw_slalom(t);
    else
        draw_polygon(t);
    make_door_rational(t, &t->on.instance.query.s);
    make_door_rational(t, &t->on.instance.query.t);
    if (keep_if_open(t) && t->index % 4 == 2 && doors_are_long(t, 1, 1))
        polyline_clear(&t->on.instance.outer);
}

void draw_domain(trial *t, unsigned holes, unsigned walls)
{
    const uint32_t vertices = (uint32_t)draw_between(t, 4, 8), side = t->index % 2 ? 12 : 24;
    draw_on_grid(t, side, (tiny_recipe){.vertices = vertices, .holes = holes, .walls = walls});
}

/* A thick pillar leaves gaps of 2 and 4, and two barriers of about 3 waste length however laid. */
static void draw_pillar(trial *t, bool equal)
{
    vital_instance *in = &t->on.instance;
    const int64_t height = draw_between(t, 16, 24);
    plot_box(&in->outer, (spot){0, 0}, (spot){20, height});
    plot_box(polyline_list_add(&in->holes), (spot){8, 2}, (spot){12, height - 4});
    plot_terminals(in, 3, 1);
    set_barrier(t, 3, 1);
    stock_add_one(&in->query.barriers, trial_ratio(t, equal ? 6 : 7, 2));
}

void draw_flow(trial *t, bool equal)
{
    if (is_adversarial(t)) {
        draw_pillar(t, equal);
        return;
    }
    tiny_recipe shape = {.equal = equal, .vertices = (uint32_t)draw_between(t, 4, 8)};
    shape.holes = (uint32_t)draw_between(t, 1, 3);
    shape.walls = (uint32_t)draw_between(t, 0, 3 - shape.holes);
    shape.barriers = (uint32_t)draw_between(t, 1, 4);
    draw_on_grid(t, t->index % 2 ? 10 : 30, shape);
    stock_scale(&t->on.instance.query.barriers, trial_ratio(t, 1, (ulong)draw_between(t, 1, 3)));
}

void draw_split(trial *t, unsigned count, bool equal)
{
    stock *barriers = &t->on.instance.query.barriers;
    fmpq *total = trial_ratio(t, 0, 1), *drawn = trial_ratio(t, 0, 1);
    stock_total_length(total, barriers);
    stock_clear(barriers);
    for (unsigned i = 0; i < count; i++)
        stock_add_one(barriers, trial_ratio(t, equal ? 1 : draw_between(t, 1, 4), 1));
    stock_total_length(drawn, barriers);
    fmpq_div(total, total, drawn);
    stock_scale(barriers, total);
}

void draw_as_budget(trial *t)
{
    query *q = &t->on.instance.query;
    fmpq_set(q->budget, total_length(t, 1, 1));
    q->has_budget = true;
    stock_clear(&q->barriers);
    placement_pool_uses(&t->on.barriers);
}

const point *draw_point(trial *t)
{
    const mesh *m = &t->mesh;
    uint32_t side = (uint32_t)rng_below(&t->random, m->side_count);
    for (uint32_t tried = 0; tried < m->side_count && (m->flags[side] & SIDE_SOLID); tried++)
        side = (side + 1) % m->side_count;
    const point *on_side = point_along(t, side_origin(m, side), side_origin(m, side_next(side)),
                                       draw_between(t, 0, 4), 4);
    return point_along(t, on_side, side_origin(m, side_previous(side)), draw_between(t, 0, 3), 4);
}

void draw_marks(trial *t, unsigned count)
{
    if (!trial_survey(t))
        return;
    for (unsigned i = 0; i < count; i++)
        polyline_push(&t->on.marks, draw_point(t));
}

/* Lays `pieces` barriers, `length` in all, and adds them to the stock. */
static void lay(trial *t, spot from, spot to, slong length, slong pieces)
{
    point *a = trial_point(t), *b = trial_point(t);
    point_set_si(a, from.x, from.y);
    point_set_si(b, to.x, to.y);
    barrier *laid = placement_add(&t->on.barriers, a, b);
    const fmpq *each = trial_ratio(t, length, (ulong)pieces);
    for (slong i = 0; i < pieces; i++) {
        stock_add_one(&laid->uses, each);
        stock_add_one(&t->on.instance.query.barriers, each);
    }
}

void draw_wrapped_door(trial *t, slong pieces)
{
    draw_peninsula(t, 1, 1);
    const spot apex = {draw_between(t, 1, 2), 2};
    lay(t, (spot){0, -1}, apex, 4, pieces);
    lay(t, apex, (spot){-2, 2}, 4, pieces);
}

void draw_exact_gap(trial *t, bool pebble)
{
    vital_instance *in = &t->on.instance;
    const int64_t gap = pebble ? 8 : draw_between(t, 1, 3);
    const int64_t left = -gap * draw_between(t, 6, 10), arm = gap * draw_between(t, 10, 14);
    const int64_t right = arm + 3 * gap, floor = -gap * draw_between(t, 16, 20);
    const spot ring[] = {{left, floor},    {right, floor}, {right, 4 * gap}, {left, 4 * gap},
                         {left, -8 * gap}, {0, 0},         {left, -10 * gap}};
    const spot wedge[] = {{gap, 0}, {arm, -8 * gap}, {arm, -11 * gap}};
    const spot small[] = {{3, -1}, {5, -1}, {4, 1}};
    plot_ring(&in->outer, ring, COUNT_OF(ring));
    plot_ring(polyline_list_add(&in->holes), wedge, COUNT_OF(wedge));
    if (pebble)
        plot_ring(polyline_list_add(&in->holes), small, COUNT_OF(small));
    set_terminals(t, (spot){left, -5 * gap}, (spot){0, floor});
    lay(t, (spot){0, 0}, (spot){gap, 0}, gap, 1);
}

void draw_fork(trial *t)
{
    vital_instance *in = &t->on.instance;
    const int64_t width = draw_between(t, 8, 20), half = draw_between(t, 10, 16);
    const int64_t height = half + draw_between(t, 2, 8), lean = draw_between(t, -2, 2);
    const spot hole[] = {{-lean, -half}, {draw_between(t, 1, 4), 0}, {lean, half}, {-1, 0}};
    plot_box(&in->outer, (spot){-width, -height}, (spot){width, height + 4});
    plot_ring(polyline_list_add(&in->holes), hole, COUNT_OF(hole));
    const spot s = {-width, draw_between(t, -2, 2)};
    set_terminals(t, s, (spot){width, draw_between(t, -2, 2)});
    set_barrier(t, draw_between(t, 4, 12), 2);
}

void draw_sealing_y(trial *t, slong stem)
{
    const spot ring[] = {{-240, -160}, {-160, -240}, {-4, 0},   {-4, -400},
                         {240, -400},  {240, 40},    {-240, 40}};
    const spot hole[] = {{4, 0}, {100, -140}, {200, -200}}, fork = {0, 3};
    plot_ring(&t->on.instance.outer, ring, COUNT_OF(ring));
    plot_ring(polyline_list_add(&t->on.instance.holes), hole, COUNT_OF(hole));
    set_terminals(t, (spot){-200, -200}, (spot){200, -400});
    lay(t, fork, (spot){-4, 0}, 5, 1);
    lay(t, fork, (spot){4, 0}, 5, 1);
    lay(t, fork, (spot){0, fork.y + 5 * stem}, 5 * stem, stem);
}

void draw_three_tips(trial *t, bool steiner)
{
    vital_instance *in = &t->on.instance;
    const int64_t arm = draw_between(t, 60, 70);
    const spot ring[] = {{-100, -100}, {100, -100}, {100, 100}, {2, 100},
                         {0, 9},       {-2, 100},   {-100, 100}};
    plot_ring(&in->outer, ring, COUNT_OF(ring));
    for (int64_t side = -1; side <= 1; side += 2) {
        const spot wing[] = {{5 * side, 0}, {arm * side, -arm - 4}, {(arm + 4) * side, -arm}};
        plot_ring(polyline_list_add(&in->holes), wing, COUNT_OF(wing));
    }
    set_terminals(t, (spot){-100, 60}, (spot){100, 60});
    if (!steiner) {
        lay(t, (spot){-5, 0}, (spot){5, 0}, 10, 1);
        lay(t, (spot){0, 0}, (spot){0, 9}, 9, 1);
        return;
    }
    const spot tips[] = {{-5, 0}, {5, 0}, {0, 9}};
    for (size_t i = 0; i < COUNT_OF(tips); i++)
        lay(t, (spot){0, 3}, tips[i], 6, 1);
}
