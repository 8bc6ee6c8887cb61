/* Corridors follow the heaviest branches of the free space; any paths would be correct. */
#include "algorithms/geodesic/corridors.h"

#include "algorithms/geodesic/estimate.h"

static size_t row_length(size_t level)
{
    return (size_t)4 << 2 * level;
}

/* For each triangle in a pocket, how many triangles lie behind its mouth. */
static uint32_t *pocket_sizes(const mesh *m, const terrain *t)
{
    const uint32_t count = m->side_count / 3;
    uint32_t *size = MEM_ZEROED(uint32_t, count);
    uint8_t *waiting = MEM_ZEROED(uint8_t, count);
    for (uint32_t i = 0; i < count; i++)
        if (t->mouth[i] != NO_INDEX)
            waiting[m->twin[t->mouth[i]] / 3]++;
    for (uint32_t leaf = 0; leaf < count; leaf++) {
        for (uint32_t i = leaf; waiting[i] == 0 && t->mouth[i] != NO_INDEX;) {
            const uint32_t outer = m->twin[t->mouth[i]] / 3;
            waiting[i] = UINT8_MAX;
            size[outer] += ++size[i];
            waiting[outer]--;
            i = outer;
        }
    }
    mem_free(waiting);
    return size;
}

/* For each side, whether it is one of the two of its triangle behind which most lies. */
static bool *heavy_sides(const mesh *m, const terrain *t)
{
    uint32_t *size = pocket_sizes(m, t);
    bool *heavy = MEM_NEW(bool, m->side_count);
    for (uint32_t first = 0; first < m->side_count; first += 3) {
        uint32_t lightest = first, least = UINT32_MAX;
        for (uint32_t side = first; side < first + 3; side++) {
            const uint32_t twin = m->twin[side];
            heavy[side] = m->flags[side] == 0;
            const uint32_t weight = !heavy[side]                 ? 0
                                    : t->mouth[twin / 3] == twin ? size[twin / 3]
                                                                 : UINT32_MAX;
            if (weight < least) {
                least = weight;
                lightest = side;
            }
        }
        heavy[lightest] = false;
    }
    mem_free(size);
    return heavy;
}

/* The side by which a corridor that comes into `triangle` by `gate` enters the next, or NO_INDEX.
 */
static uint32_t next_gate(const mesh *m, const bool *heavy, uint32_t triangle, uint32_t gate)
{
    for (uint32_t side = 3 * triangle; side < 3 * triangle + 3; side++)
        if (side != gate && heavy[side] && heavy[m->twin[side]])
            return m->twin[side];
    return NO_INDEX;
}

/* Lines up the corridor through `seed` from one of its ends, or from `seed` if it is a cycle. */
static void line_up(corridors *c, const bool *heavy, uint32_t seed)
{
    uint32_t triangle = seed, gate = NO_INDEX;
    do {
        gate = next_gate(c->mesh, heavy, triangle, gate);
        triangle = gate == NO_INDEX ? triangle : gate / 3;
    } while (gate != NO_INDEX && triangle != seed);

    for (gate = NO_INDEX; c->place[triangle] == NO_INDEX; triangle = gate / 3) {
        c->place[triangle] = (uint32_t)c->gates.len;
        VEC_PUSH(&c->gates, gate);
        gate = next_gate(c->mesh, heavy, triangle, gate);
        if (gate == NO_INDEX)
            return;
    }
}

/* The start of the gate at that place if `end` is 0, else its end. */
static planar post(const corridors *c, size_t place, int end)
{
    const uint32_t gate = c->gates.at[place];
    return c->chart->vertices[c->mesh->origin[end ? side_next(gate) : gate]];
}

static bulge measure_row(const corridors *c, size_t first, size_t last)
{
    for (size_t place = first; place <= last; place++)
        if (c->gates.at[place] == NO_INDEX)
            return (bulge){{INFINITY, INFINITY}};
    bulge most = {{0, 0}};
    for (int end = 0; end < 2; end++) {
        const planar from = post(c, first, end), chord = planar_sub(post(c, last, end), from);
        for (size_t place = first; place < last; place++) {
            const double off =
                chart_most_off(c->chart, planar_sub(post(c, place, end), from), chord);
            most.of[end] = off > most.of[end] ? off : most.of[end];
        }
    }
    return most;
}

void corridors_init(corridors *c, const mesh *m, const chart *ch, const terrain *t)
{
    *c = (corridors){.mesh = m, .chart = ch, .place = unset_indices(m->side_count / 3)};
    bool *heavy = heavy_sides(m, t);
    for (uint32_t triangle = 0; triangle < m->side_count / 3; triangle++)
        if (c->place[triangle] == NO_INDEX && t->piece[triangle] != NO_INDEX)
            line_up(c, heavy, triangle);
    mem_free(heavy);

    for (size_t level = 0; level < CORRIDOR_LEVELS && row_length(level) < c->gates.len; level++) {
        const size_t length = row_length(level), count = (c->gates.len - 1) / length;
        c->rows[level] = MEM_NEW(bulge, count);
        for (size_t row = 0; row < count; row++)
            c->rows[level][row] = measure_row(c, row * length, (row + 1) * length);
    }
}

void corridors_clear(corridors *c)
{
    mem_free(c->place);
    VEC_FREE(&c->gates);
    for (size_t level = 0; level < CORRIDOR_LEVELS; level++)
        mem_free(c->rows[level]);
}

/* Whether the beam passes strictly between the posts of every gate in a row. Going forward, a gate
 * starts on the left. */
static bool clears_row(const corridors *c, size_t level, size_t first, bool forward, const beam *b,
                       const index_list *stops)
{
    const size_t last = first + row_length(level);
    if (last >= c->gates.len || c->rows[level][first / row_length(level)].of[0] == INFINITY)
        return false;
    for (size_t i = 0; i < stops->len; i++)
        if (first <= c->place[stops->at[i]] && c->place[stops->at[i]] < last)
            return false;
    for (int end = 0; end < 2; end++) {
        const bool left = forward == (end == 0);
        const planar ray = left ? b->bounds[0] : (planar){-b->bounds[1].x, -b->bounds[1].y};
        const double margin = c->rows[level][first / row_length(level)].of[end];
        if (!chart_is_left_by(c->chart, ray, planar_sub(post(c, first, end), b->root), margin) ||
            !chart_is_left_by(c->chart, ray, planar_sub(post(c, last, end), b->root), margin))
            return false;
    }
    return true;
}

uint32_t corridors_leap(const corridors *c, uint32_t side, const beam *b, const index_list *stops)
{
    const bool forward = c->gates.at[c->place[side / 3]] == side;
    const uint32_t gate = forward ? side : c->mesh->twin[side];
    const size_t place = c->place[gate / 3];
    if (c->gates.at[place] != gate)
        return side;
    size_t cleared = 0;
    for (size_t level = 0; level < CORRIDOR_LEVELS; level++) {
        const size_t length = row_length(level);
        /* Place 0 has no gate, so a place that is a multiple of the length is at least that. */
        if (place % length != 0 ||
            !clears_row(c, level, forward ? place : place - length, forward, b, stops))
            break;
        cleared = length;
    }
    return forward ? c->gates.at[place + cleared] : c->mesh->twin[c->gates.at[place - cleared]];
}
