/* The maps and the ellipse. */
#include "algorithms/simple/sketch.h"

/* Prolongs the tree's edge from p to q as far as the line ab. */
static void prolong(polyline *line, const point *p, const point *q, const point *a, const point *b)
{
    const double dx = q->fx - p->fx, dy = q->fy - p->fy, ex = b->fx - a->fx, ey = b->fy - a->fy;
    const double run = ((a->fx - q->fx) * ey - (a->fy - q->fy) * ex) / (dx * ey - dy * ex);
    polyline_push(line, q);
    sketch_add(line, (planar){q->fx + run * dx, q->fy + run * dy});
}

/* Going round the ring, the path from the source changes as in a tour of the tree. Every vertex
 * that it gains or loses over an edge, other than that edge's ends, sends a map edge to it. */
static void sketch_map(vital_result *result, const course *c, unsigned index)
{
    const uint32_t *parent = c->maps[index].parent;
    const sketch_kind kind = index == 0 ? SKETCH_MAP_S : SKETCH_MAP_T;
    bool *on_path = MEM_ZEROED(bool, c->count);
    uint32_t from = c->maps[index].source;
    on_path[from] = true;
    for (uint32_t step = 0; step < c->count; step++) {
        const uint32_t to = domain_ring_next(c->mesh->domain, from);
        uint32_t fork = to;
        while (!on_path[fork])
            fork = parent[fork];
        for (unsigned gained = 0; gained < 2; gained++) {
            const uint32_t end = gained ? to : from;
            for (uint32_t v = end; v != fork; v = parent[v]) {
                on_path[v] = gained;
                if (v != end)
                    prolong(result_add_sketch(result, kind), &c->at[parent[v]], &c->at[v],
                            &c->at[from], &c->at[to]);
            }
        }
        from = to;
    }
    mem_free(on_path);
}

void sketch_maps(vital_result *result, const course *c)
{
    sketch_map(result, c, 0);
    sketch_map(result, c, 1);
}

void sketch_ellipse(vital_result *result, const tip *t)
{
    const point *at = t->bank.course->at, *root = &at[t->root], *p = &at[t->last[0]],
                *q = &at[t->last[1]];
    const double scale = sqrt(rational_to_double(t->stretch));
    const double x = root->fx + scale * (t->toward.fx - root->fx),
                 y = root->fy + scale * (t->toward.fy - root->fy);
    const double major = (hypot(x - p->fx, y - p->fy) + hypot(x - q->fx, y - q->fy)) / 2;
    const double focal = hypot(q->fx - p->fx, q->fy - p->fy) / 2;
    const double minor = sqrt(fmax(major * major - focal * focal, 0));
    const double tilt = atan2(q->fy - p->fy, q->fx - p->fx);
    polyline *line = result_add_sketch(result, SKETCH_ELLIPSE);
    for (int i = 0; i <= SKETCH_STEPS_PER_TURN; i++) {
        const double along = major * cos(2 * M_PI * i / SKETCH_STEPS_PER_TURN);
        const double aside = minor * sin(2 * M_PI * i / SKETCH_STEPS_PER_TURN);
        sketch_add(line, (planar){(p->fx + q->fx) / 2 + along * cos(tilt) - aside * sin(tilt),
                                  (p->fy + q->fy) / 2 + along * sin(tilt) + aside * cos(tilt)});
    }
}
