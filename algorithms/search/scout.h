/* Proposes routes that might serve as witnesses. The examiner tests their legs again, and relies
 * only on what scout_route promises of the stops. */
#ifndef ALGORITHMS_SEARCH_SCOUT_H
#define ALGORITHMS_SEARCH_SCOUT_H

#include "algorithms/search/hazards.h"
#include "support/heap.h"

typedef struct {
    uint32_t from, to;
    uint32_t before;     /* the step that led to `from`, or NO_INDEX */
    double length, cost; /* from the start */
    bool weighed;
} scout_step;

typedef struct {
    uint64_t search; /* the last that reached this point */
    double cost;
} scout_mark;

typedef struct {
    scout_mark *marks;
    uint64_t search;
    VEC(scout_step) steps;
    index_heap open;
} scout;

void scout_init(scout *s, const setting *g);
void scout_clear(scout *s);

/* Sets `stops` to a route between the terminals that is not sure to be cut, and is no longer than
 * `limit` with the ends at `near`. Each unit of its hazards' weight counts as `toll` more length.
 * False if it finds none. No stop is an end of a fresh piece. The toll must not be negative: then
 * no stop comes twice, and a witness has room for the legs that move. */
bool scout_route(index_list *stops, scout *s, const signs *k, const pose *near, double limit,
                 double toll);

#endif
