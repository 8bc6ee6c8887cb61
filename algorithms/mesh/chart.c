/* Rounds the points of a domain to doubles. */
#include "algorithms/mesh/chart.h"

planar chart_spot(const chart *c, const point *p)
{
    if (!c->moved)
        return (planar){p->fx, p->fy};
    point moved;
    point_init_set(&moved, p);
    frame_enter(&moved, &c->frame);
    const planar rounded = {moved.fx, moved.fy};
    point_clear(&moved);
    return rounded;
}

void chart_init(chart *c, const domain *d)
{
    c->moved = frame_init(&c->frame, &d->vertices);
    c->vertices = MEM_NEW(planar, d->vertices.len);
    double largest = 0;
    for (size_t i = 0; i < d->vertices.len; i++) {
        const planar p = chart_spot(c, &d->vertices.at[i]);
        c->vertices[i] = p;
        largest = FLINT_MAX(largest, FLINT_MAX(fabs(p.x), fabs(p.y)));
    }
    c->slack = 0x1p-44 * largest;
}

void chart_clear(chart *c)
{
    frame_clear(&c->frame);
    mem_free(c->vertices);
}
