/* The parts of a taut path round points and discs: straight legs, and the arcs between them. */
#ifndef PROOFS_TESTS_CLAIMS_KIT_LEG_H
#define PROOFS_TESTS_CLAIMS_KIT_LEG_H

#include "proofs-tests/claims/kit/surd.h"

typedef enum {
    SUPPORT_VERTEX, /* of the ring, which a terminal is too */
    SUPPORT_DISC,   /* round a vertex */
    SUPPORT_FLAP    /* the tip of a barrier beside a terminal, folded onto the line of its door */
} support_kind;

/* What a path bends round. */
typedef struct {
    support_kind kind;
    uint32_t place;     /* on the ring: of the vertex, or of the flap's terminal */
    const point *at;    /* the point itself, or the disc's centre */
    const fmpq *radius; /* 0 for a point */
} support;

/* A tangent, perhaps of no length, and the support from which it starts. Legs lie in a row. Before
 * one that starts on a disc comes a clockwise arc, of less than a half turn. */
typedef struct {
    support on;
    surd from, to;
    surd normal; /* the unit vector to its left */
} leg;

/* With any disc on its right. False if one support lies inside the other. */
bool leg_between(leg *out, trial *t, support a, support b);
/* Seen along the leg: 1 if q lies to the left of p, and 1 if it lies ahead of p. */
int leg_aside(const leg *l, surd p, surd q);
int leg_ahead(const leg *l, surd p, surd q);
/* The point of the leg's line that is nearest to u. */
surd leg_foot(trial *t, const leg *l, const point *u);

/* These speak of what comes between l[-1] and l. A turn is 1 to the left, and -1 to the right. */
int turn_before(const leg *l);
/* Whether the ray from the centre through p meets the arc. */
bool arc_spans(const leg *l, surd p);
/* The number of points that the arc shares with the closed segment ab, for a != b. */
size_t arc_meetings(trial *t, const leg *l, const point *a, const point *b);

#endif
