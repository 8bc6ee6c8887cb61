/* Barriers where they stand. */
#ifndef DOMAIN_PLACEMENT_H
#define DOMAIN_PLACEMENT_H

#include "domain/stock.h"
#include "kernel/point.h"

/* One barrier, or several laid end to end on one line. */
typedef struct {
    point from, to;
    stock uses;
} barrier;

typedef VEC(barrier) placement;

/* Appends a barrier that uses nothing yet, and gives its address. */
barrier *placement_add(placement *p, const point *from, const point *to);
/* Makes each segment use one length once, as under a budget. */
void placement_pool_uses(placement *p);
void placement_set(placement *p, const placement *from);
/* Leaves an empty placement. */
void placement_clear(placement *p);

#endif
