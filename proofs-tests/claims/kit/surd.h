/* Points with one square root, such as those where tangents touch discs, and exact tests on them.
 */
#ifndef PROOFS_TESTS_CLAIMS_KIT_SURD_H
#define PROOFS_TESTS_CLAIMS_KIT_SURD_H

#include "proofs-tests/claims/kit/polygon.h"

/* base + sqrt(square) offset. The parts are borrowed; a rational point has only a base. */
typedef struct {
    const point *base, *offset;
    const fmpq *square;
    interval x, y;
} surd;

surd surd_of(const point *p);
surd surd_new(const point *base, const point *offset, const fmpq_t square);

/* The signs of (b - a) x (d - c), of (b - a) . (d - c), and of |ab| - length. */
int surd_cross(surd a, surd b, surd c, surd d);
int surd_dot(surd a, surd b, surd c, surd d);
int surd_distance_cmp_length(surd a, surd b, const fmpq_t length);
interval surd_distance(surd a, surd b);

static inline int surd_orient(surd a, surd b, surd c)
{
    return surd_cross(a, b, a, c);
}

/* Segments are closed, and may be points. */
bool surd_on_segment(surd p, surd a, surd b);
bool surd_segments_meet(surd a, surd b, surd c, surd d);
/* The point of the segment ab, for a != b, that is nearest to p. */
surd surd_nearest(trial *t, surd p, const point *a, const point *b);
/* Whether the segment pq stays in the trial's closed, simple polygon, given that p lies in it. */
bool surd_sees(const trial *t, surd p, surd q);

#endif
