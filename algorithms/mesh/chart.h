/* Spots: doubles that stand for the points of a domain, at any scale. */
#ifndef ALGORITHMS_MESH_CHART_H
#define ALGORITHMS_MESH_CHART_H

#include "domain/domain.h"
#include "domain/frame.h"
#include "kernel/planar.h"

/* A domain that is huge, tiny or far from the origin is moved and scaled exactly before it is
 * rounded, so that doubles always resolve its extent. */
typedef struct {
    frame frame;
    bool moved;   /* the frame is not the identity */
    double slack; /* 2^-44 of the largest coordinate: 256 times the error of any */
    planar *vertices;
} chart;

void chart_init(chart *c, const domain *d);
void chart_clear(chart *c);
planar chart_spot(const chart *c, const point *p);

#endif
