/* How instances are drawn. Two draws never share an expression, as C leaves their order open. */
#ifndef PROOFS_TESTS_CLAIMS_KIT_DRAW_H
#define PROOFS_TESTS_CLAIMS_KIT_DRAW_H

#include "proofs-tests/claims/kit/polygon.h"

/* Uniform in [low, high]. */
int64_t draw_between(trial *t, int64_t low, int64_t high);
/* The first trial, and every tenth after it. */
bool is_adversarial(const trial *t);

/* A simple polygon and one barrier: on a grid so coarse that all coincidences are likely, on a fine
 * one, from the winding families, or with s on a short door at the tip of a peninsula. */
void draw_polygon(trial *t);
/* The same, surveyed. False unless it is an open setting. As the best barrier is mostly at a door,
 * every other trial waits for one in which it is not. */
bool draw_open_polygon(trial *t);
/* For a statement that needs nothing more. */
void draw_open(trial *t);
/* The same, with doors in rational directions. Of each four trials, one is a slalom or a spiral,
 * and one waits for a short door. */
void draw_for_h(trial *t);
/* More than one turn, so that the banks come near each other through the exterior. */
void draw_spiral(trial *t);
/* A polygon on a grid with these obstacles, which may touch anything, and one barrier. */
void draw_domain(trial *t, unsigned holes, unsigned walls);
/* For a flow: up to three obstacles and four barriers. */
void draw_flow(trial *t, bool equal);
/* Replaces the barriers by `count` of the same total length. */
void draw_split(trial *t, unsigned count, bool equal);
/* Replaces them by a budget of that length. */
void draw_as_budget(trial *t);

/* A point of a surveyed trial's free space: often a vertex, or on an edge or a diagonal. */
const point *draw_point(trial *t);
/* Surveys the trial, and marks that many such points. */
void draw_marks(trial *t, unsigned count);

/* Adversarial shapes, with random proportions and the placement that each is made for. */
/* A V of two arms of 4 round a door of length 2. Each arm is made of `pieces` equal barriers. */
void draw_wrapped_door(trial *t, slong pieces);
/* A gap of exactly the barrier's length, perhaps with a small hole in it. */
void draw_exact_gap(trial *t, bool pebble);
/* A long hole across the way, with two routes round it that nearly tie, and one barrier. */
void draw_fork(trial *t);
/* A gap of 8, in front of which the route turns once it is sealed. A Y seals it with two arms of 5,
 * and juts out with a stem of `stem` more, at most 4. */
void draw_sealing_y(trial *t, slong stem);
/* Three tips that a T of 10 and 9 joins. With `steiner` they are joined by a Y of three 6s. */
void draw_three_tips(trial *t, bool steiner);

#endif
