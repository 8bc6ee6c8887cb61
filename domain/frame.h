/* A change of coordinates that brings an instance into the range where doubles filter well. Exact
 * answers do not depend on it; the bounds of the path search do (docs/search-proof.md, 4). */
#ifndef DOMAIN_FRAME_H
#define DOMAIN_FRAME_H

#include "domain/result.h"

/* The point p of the instance is (p - origin) * scale in the frame. The scale is a power of ten and
 * the origin a short decimal, so that short decimals stay short. */
typedef struct {
    point origin;
    fmpq_t scale, inverse;
} frame;

/* Returns whether the ring needs a frame: its extent is beyond 2^-100 to 2^100, or it lies more
 * than 2^20 extents from the origin. If not, `f` is the identity. */
bool frame_init(frame *f, const polyline *ring);
void frame_clear(frame *f);

/* Maps for polyline_transform and its like, with the frame as their context. */
void frame_enter(point *p, const void *f);
void frame_leave(point *p, const void *f);
/* Takes all of a result back to the instance's coordinates. */
void frame_leave_result(vital_result *r, const frame *f);

#endif
