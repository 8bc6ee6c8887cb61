/* The geometry of a surveyed trial. Geodesics come from the search over the mesh, which knows
 * nothing of the paper. Bank 0 is its bottom: on the right of a walk from s to t. */
#ifndef PROOFS_TESTS_CLAIMS_KIT_POLYGON_H
#define PROOFS_TESTS_CLAIMS_KIT_POLYGON_H

#include "kernel/construct.h"
#include "kernel/predicates.h"
#include "proofs-tests/claims/kit/amount.h"

enum { NO_BANK = 2 };

extern const point POINT_ORIGIN;

/* As in section 2: s and t lie inside two different straight stretches. */
bool has_straight_doors(const trial *t);
/* As in section 3: that, in a simple polygon. */
bool is_simple_setting(const trial *t);

/* SP(p, q), which is empty unless both lie in one piece of the free space, and its length. */
const polyline *geodesic_of(trial *t, const point *p, const point *q);
const amount *geodesic_length(trial *t, const point *p, const point *q);
/* SP(s, t). */
const polyline *plain_route(trial *t);
/* SP(s, p) + SP(p, t), whose level sets are the C_d. */
const amount *detour_through(trial *t, const point *p);

/* The point part/whole of the way from a to b. */
point *point_along(trial *t, const point *a, const point *b, slong part, ulong whole);
/* The line's vertices, and the thirds of its legs, in order. */
const polyline *stations_of(trial *t, const polyline *line);
bool line_meets(const polyline *line, const point *a, const point *b);

/* b - a, factor * vector, and a quarter turn counterclockwise. */
point *vector_between(trial *t, const point *a, const point *b);
point *vector_times(trial *t, const point *vector, const fmpq_t factor);
point *vector_left(trial *t, const point *vector);
/* A vector of length exactly 1, within 2^-bits of the direction (dx, dy), which is not zero. */
point *vector_unit_toward(trial *t, double dx, double dy, int bits);
/* A vector of at most, and nearly, this length, with short binary coordinates. */
point *vector_toward(trial *t, double dx, double dy, double length);
/* p + share * vector. */
point *point_moved(trial *t, const point *p, const point *vector, const fmpq_t share);
/* The first point of the ring on the ray from `from` through `past`, strictly beyond `past`. NULL
 * unless the ray runs through the interior until there. */
const point *ray_exit(trial *t, const point *from, const point *past);

static inline const point *edge_from(const trial *t, size_t edge)
{
    return domain_vertex(&t->domain, t->domain.edges.at[edge].from);
}

static inline const point *edge_to(const trial *t, size_t edge)
{
    return domain_vertex(&t->domain, t->domain.edges.at[edge].to);
}

/* The vertex before this place on the ring. */
static inline const point *edge_before(const trial *t, uint32_t place)
{
    return edge_from(t, domain_ring_previous(&t->domain, place));
}

bool is_terminal(const trial *t, const point *p);
bool is_ring_vertex(const trial *t, const point *p);
unsigned bank_of_edge(const trial *t, size_t ring_edge);
/* NO_BANK for a terminal, and off the ring. */
unsigned bank_of_point(const trial *t, const point *p);
bool touches_ring(const trial *t, const barrier *b);

#endif
