/* A domain as the search sees it: cycles of corners round the free space (docs/search-proof.md, 1).
 */
#ifndef ALGORITHMS_SEARCH_SITE_H
#define ALGORITHMS_SEARCH_SITE_H

#include "algorithms/mesh/mesh.h"
#include "domain/options.h"
#include "kernel/planar.h"
#include "support/control.h"

/* All vectors within `radius` of `mid`, in each coordinate. */
typedef struct {
    planar mid, radius;
} span;

/* A vertex with one free sector. Its number also names the edge to `next`. */
typedef struct {
    planar at;
    uint32_t vertex, next, previous;
    uint32_t obstacle; /* that the edge belongs to, or NO_INDEX */
    uint8_t doors;     /* the door sides that the edge lies on: bits 0 and 1 at s, 2 and 3 at t */
    bool on_ring;      /* the edge */
    bool convex, tip;  /* the sector is less than half a turn; it is a full turn */
} corner;

typedef struct {
    uint32_t to;
    bool taut; /* a route can bend round `to` after this leg */
} sight;
typedef VEC(sight) sight_list;

typedef struct {
    const domain *domain; /* borrowed */
    uint32_t count;
    corner *corners;
    uint32_t terminal[2];    /* a corner at s, and one at t; a wall that ends there makes more */
    uint8_t *obstacle_doors; /* the door sides that each obstacle touches */
    planar *ring;            /* for each place on the outer ring */
    uint32_t landmarks[3];   /* corners that are far apart, and far from any one line */
    planar low, high;
    double baseline; /* roughly */
    /* 2^-48 of the largest coordinate: more than the rounding error of a few operations on them. */
    double grain;

    /* A complete binary tree of boxes, from 1; leaf `leaves` + i holds the edge `edge_order[i]`. */
    uint32_t leaves, *edge_order;
    span *boxes;

    /* Filled in by site_find_sights. */
    sight_list *sights;   /* for each corner, the legs on which a taut route can leave it */
    index_list starts[2]; /* all corners at each terminal */
    double *distance[2];  /* from each terminal; only to guide */
    index_list by_detour; /* the corners that a route can bend at, by the sum of both distances */
} site;

/* For a domain in which a route exists. False if `c` stops it, or the legs between corners would
 * pass the memory limit. The site is fit for site_clear in any case. */
bool site_init(site *s, const domain *d, const vital_options *options, control *c);
void site_clear(site *s);

/* The parts of site_init. `corner_of` gives the corner at the origin of each free side. */
void site_index_edges(site *s);
bool site_find_sights(site *s, const mesh *m, const uint32_t *corner_of,
                      const vital_options *options, control *c);

/* Whether the leg between two corners is one of the sights. */
bool site_sees(const site *s, uint32_t from, uint32_t to);
/* The corner that `grazed` sees straight ahead, coming from `from`, or NO_INDEX. */
uint32_t site_straight_on(const site *s, uint32_t from, uint32_t grazed);
planar site_planar(const site *s, const point *p);

static inline const point *site_point(const site *s, uint32_t c)
{
    return domain_vertex(s->domain, s->corners[c].vertex);
}

static inline bool site_is_at(const site *s, uint32_t c, unsigned which_terminal)
{
    return s->corners[c].vertex == s->corners[s->terminal[which_terminal]].vertex;
}

static inline bool site_is_terminal(const site *s, uint32_t c)
{
    return site_is_at(s, c, 0) || site_is_at(s, c, 1);
}

/* The door sides that a barrier is joined to if it touches this edge. */
static inline unsigned site_doors_of(const site *s, uint32_t edge)
{
    const corner *c = &s->corners[edge];
    return c->doors | (c->obstacle == NO_INDEX ? 0U : s->obstacle_doors[c->obstacle]);
}

static inline bool doors_shut(unsigned doors)
{
    return (doors & 3) == 3 || (doors & 12) == 12;
}

/* Lists at least the edges that meet a segment from a point of one span to a point of another. */
typedef struct {
    const site *site;
    planar mid, half, margin;
    uint32_t node;
} edge_walk;

edge_walk edge_walk_along(const site *s, span from, span to);
/* NO_INDEX after the last. */
uint32_t edge_walk_next(edge_walk *w);

#endif
