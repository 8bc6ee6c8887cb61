/* A point of D lies on a normal of an edge of the bank, or in the fan of a reflex vertex or of a
 * terminal, from its nearest root. So D is swept by those rays, each as far as it stays inside. */
#include "algorithms/simple/sketch.h"
#include "kernel/predicates.h"

/* Large polygons get fewer rays than these. */
enum { RAYS_PER_LENGTH = 32, ALL_RAYS = 1 << 18, FEWEST_RAYS_PER_TURN = 16 };

typedef struct {
    const mesh *mesh;
    double length;
    double spacing, step; /* between two rays: along an edge, and in angle */
} sweep;

static planar corner_of(const mesh *m, uint32_t side)
{
    return planar_of(side_origin(m, side));
}

/* The share of the ray that stays in the polygon, if it leaves its first triangle by `side`. */
static double free_share(const mesh *m, uint32_t side, planar from, planar ray)
{
    for (;;) {
        const planar a = corner_of(m, side), along = planar_sub(corner_of(m, side_next(side)), a);
        const double share = planar_cross(planar_sub(a, from), along) / planar_cross(ray, along);
        if (!(share < 1))
            return 1;
        if (m->twin[side] == NO_INDEX)
            return fmax(share, 0);
        side = m->twin[side];
        const planar apex = planar_sub(corner_of(m, side_previous(side)), from);
        side = planar_cross(ray, apex) > 0 ? side_next(side) : side_previous(side);
    }
}

static double share_from_edge(const mesh *m, uint32_t edge, planar from, planar ray)
{
    const uint32_t side = m->ring_side[edge];
    const planar apex = planar_sub(corner_of(m, side_previous(side)), from);
    return free_share(m, planar_cross(ray, apex) > 0 ? side_next(side) : side_previous(side), from,
                      ray);
}

static double share_from_vertex(const mesh *m, uint32_t vertex, planar ray)
{
    uint32_t side = m->ring_side[vertex];
    const planar from = corner_of(m, side);
    while (m->twin[side_previous(side)] != NO_INDEX &&
           (planar_cross(ray, planar_sub(corner_of(m, side_next(side)), from)) > 0 ||
            planar_cross(ray, planar_sub(corner_of(m, side_previous(side)), from)) < 0))
        side = m->twin[side_previous(side)];
    return free_share(m, side_next(side), from, ray);
}

/* Clockwise by `turn` from the angle `first`. */
static void add_fan(polyline *area, const sweep *s, uint32_t vertex, double first, double turn)
{
    const planar centre = corner_of(s->mesh, s->mesh->ring_side[vertex]);
    const int steps = 1 + (int)(turn / s->step);
    for (int i = 0; i <= steps; i++) {
        const double angle = first - turn * i / steps;
        const double share =
            share_from_vertex(s->mesh, vertex, planar_toward((planar){0, 0}, angle, s->length));
        sketch_add(area, planar_toward(centre, angle, share * s->length));
    }
}

/* Of a run of rays at full length, the first and the last are enough. */
static void add_strip(polyline *area, const sweep *s, uint32_t edge, planar a, planar along)
{
    const double span = planar_norm(along), normal = atan2(along.x, -along.y);
    const planar ray = planar_toward((planar){0, 0}, normal, s->length);
    const int steps = 1 + (int)fmin(span / s->spacing, ALL_RAYS);
    int full = 0;
    planar pending = a;
    for (int i = 0; i <= steps; i++) {
        const double part = fmin(fmax((double)i / steps, 0x1p-20), 1 - 0x1p-20);
        const planar from = planar_add(a, planar_scale(along, part));
        const double share = share_from_edge(s->mesh, edge, from, ray);
        if (full > 1 && share < 1)
            sketch_add(area, pending);
        full = share < 1 ? 0 : full + 1;
        pending = planar_toward(from, normal, share * s->length);
        if (full <= 1 || i == steps)
            sketch_add(area, pending);
    }
}

static planar edge_vector(const bank *b, uint32_t edge)
{
    return planar_sub(planar_of(&b->course->at[bank_next(b, edge)]),
                      planar_of(&b->course->at[edge]));
}

/* The edge's strip and the fan after it. A flap stops just short of the line of its door. */
static void sweep_edge(polyline *area, const sweep *s, const bank *b, uint32_t edge)
{
    const point *at = b->course->at;
    const uint32_t end = bank_next(b, edge);
    const planar along = edge_vector(b, edge), next = edge_vector(b, end);
    const double normal = atan2(along.x, -along.y), flap = M_PI / 2 - 0x1p-20;
    polyline_push(area, &at[end]);
    polyline_push(area, &at[edge]);
    if (edge == b->start)
        add_fan(area, s, edge, normal + flap, flap);
    add_strip(area, s, edge, planar_of(&at[edge]), along);
    if (end == b->finish)
        add_fan(area, s, end, normal, flap);
    else if (orient(&at[edge], &at[end], &at[bank_next(b, end)]) < 0)
        add_fan(area, s, end, normal,
                atan2(fabs(planar_cross(along, next)), planar_dot(along, next)));
}

void sketch_reach(vital_result *result, const bank *b, const fmpq_t length)
{
    double span = 0, edges = 0;
    for (uint32_t edge = b->start; edge != b->finish; edge = bank_next(b, edge)) {
        span += planar_norm(edge_vector(b, edge));
        edges++;
    }
    sweep s = {.mesh = b->course->mesh, .length = rational_to_double(length)};
    s.spacing = fmax(s.length / RAYS_PER_LENGTH, span / ALL_RAYS);
    s.step =
        2 * M_PI / fmin(fmax(4 * ALL_RAYS / edges, FEWEST_RAYS_PER_TURN), SKETCH_STEPS_PER_TURN);
    for (uint32_t edge = b->start; edge != b->finish; edge = bank_next(b, edge))
        sweep_edge(result_add_sketch(result, SKETCH_REACH), &s, b, edge);
}
