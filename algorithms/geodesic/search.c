/* A* over cones of sight on the mesh, after Cui, Harabor and Grastien's Polyanya.
 *
 * Exact predicates on the input's own points decide what a cone sees, and trail_is_shorter which
 * route to a wedge is kept. Doubles order the work, and drop only what they prove too long. */
#include "algorithms/geodesic/search.h"

#include "algorithms/geodesic/estimate.h"
#include "kernel/predicates.h"

/* After so many steps in one piece, a cone tries to leap; after so many, it is judged again. */
enum { SHORT_RUN = 8, LONGEST_RUN = 32 };
/* By so many may repeated visits to wedges outnumber first ones. */
enum { FREE_REPEATS = 16 };

static uint32_t goal_wedge(const geodesic_searcher *g)
{
    return (uint32_t)g->terrain.wedges.len;
}

/* The length of a route to the goal is known to be at most this. */
static double limit(const geodesic_searcher *g)
{
    return g->standings[goal_wedge(g)].bound;
}

static const point *vertex(const geodesic_searcher *g, uint32_t number)
{
    return domain_vertex(g->mesh->domain, number);
}

/* Notes a route to the wedge. False if another is certainly shorter. */
static bool may_be_shortest(geodesic_searcher *g, uint32_t wedge_number, interval length)
{
    standing *s = &g->standings[wedge_number];
    if (length.lo > s->bound)
        return false;
    if (s->bound == INFINITY)
        VEC_PUSH(&g->reached, wedge_number);
    if (length.hi < s->bound)
        s->bound = length.hi;
    return true;
}

/* Makes w the best route to its wedge, if it is strictly shorter than the best so far. */
static void offer_waypoint(geodesic_searcher *g, waypoint w)
{
    const double key = chart_add_leg(&g->chart, w.length, w.near, g->goal.near).lo;
    if (key > limit(g))
        return;
    const uint32_t number = (uint32_t)g->trail.waypoints.len;
    VEC_PUSH(&g->trail.waypoints, w);
    standing *s = &g->standings[w.wedge];
    if (s->best != NO_INDEX && !trail_is_shorter(&g->trail, number, s->best))
        return;
    s->best = number;
    if (w.wedge != goal_wedge(g))
        agenda_push(&g->agenda, key, (cone){.root = number, .side = NO_INDEX});
}

/* The waypoint `root` sees the goal. */
static void reach_goal(geodesic_searcher *g, uint32_t root)
{
    const waypoint *from = &g->trail.waypoints.at[root];
    const interval length = chart_add_leg(&g->chart, from->length, from->near, g->goal.near);
    if (may_be_shortest(g, goal_wedge(g), length))
        offer_waypoint(g, (waypoint){g->goal.at, g->goal.near, length, root, NO_INDEX,
                                     goal_wedge(g), NO_INDEX});
}

/* The waypoint `root` sees the origin of the side `corner`, within that side's triangle. */
static void reach_corner(geodesic_searcher *g, uint32_t root, uint32_t corner)
{
    const uint32_t wedge_number = g->terrain.wedge_at[corner];
    if (wedge_number == NO_INDEX)
        return;
    const waypoint *from = &g->trail.waypoints.at[root];
    const point *at = side_origin(g->mesh, corner);
    const planar near = g->chart.vertices[g->mesh->origin[corner]];
    const interval length = chart_add_leg(&g->chart, from->length, from->near, near);
    if (!may_be_shortest(g, wedge_number, length))
        return;
    /* A route that runs into the obstacle, and not past it, has no taut way on. */
    const wedge w = g->terrain.wedges.at[wedge_number];
    if (w.first != w.last &&
        orient(from->at, at, vertex(g, w.first)) * orient(from->at, at, vertex(g, w.last)) < 0)
        return;
    offer_waypoint(g, (waypoint){at, near, length, root, corner, wedge_number, NO_INDEX});
}

/* The direction of a cone's bound. */
static planar ray(const geodesic_searcher *g, const waypoint *root, uint32_t bound)
{
    return bound == STRAIGHT_ON ? planar_sub(root->near, g->trail.waypoints.at[root->parent].near)
                                : planar_sub(g->chart.vertices[bound], root->near);
}

/* Whether a known route to `corner`, at a, and on along the side ab beats the cone everywhere up to
 * that share of the side. If it wins there it wins nearer to a, by the triangle inequality. */
static bool is_outrun(const geodesic_searcher *g, const waypoint *root, uint32_t corner, planar a,
                      planar b, double share)
{
    const uint32_t wedge_number = g->terrain.wedge_at[corner];
    if (wedge_number == NO_INDEX || g->standings[wedge_number].bound == INFINITY)
        return false;
    return g->standings[wedge_number].bound <
           round_down(root->length.lo + chart_least_lead(&g->chart, a, b, share));
}

static void offer_cone(geodesic_searcher *g, cone c)
{
    if (c.side == NO_INDEX)
        return;
    const waypoint *root = &g->trail.waypoints.at[c.root];
    const uint32_t left = g->mesh->origin[c.side], right = g->mesh->origin[side_next(c.side)];
    const planar a = planar_sub(g->chart.vertices[right], root->near);
    const planar b = planar_sub(g->chart.vertices[left], root->near);
    const double low =
        c.right == right ? 0 : chart_share_cut_off(&g->chart, ray(g, root, c.right), a, b);
    const double high =
        c.left == left ? 1 : 1 - chart_share_cut_off(&g->chart, ray(g, root, c.left), b, a);
    if (is_outrun(g, root, side_next(c.side), a, b, high) ||
        is_outrun(g, root, c.side, b, a, 1 - low))
        return;
    const planar goal = planar_sub(g->goal.near, root->near);
    const double key =
        round_down(root->length.lo + chart_least_detour(&g->chart, goal, a, b, low, high));
    if (key <= limit(g))
        agenda_push(&g->agenda, key, c);
}

/* Positive if p lies to the left of a cone's bound. */
static int bearing(const geodesic_searcher *g, uint32_t root, uint32_t bound, const point *p)
{
    const waypoint *w = &g->trail.waypoints.at[root];
    if (bound == STRAIGHT_ON)
        return orient(g->trail.waypoints.at[w->parent].at, w->at, p);
    return orient(w->at, vertex(g, bound), p);
}

static bool cone_holds(const geodesic_searcher *g, cone c, const point *p)
{
    return bearing(g, c.root, c.right, p) > (c.right == STRAIGHT_ON ? -1 : 0) &&
           bearing(g, c.root, c.left, p) < (c.left == STRAIGHT_ON ? 1 : 0);
}

/* The side by which the cone goes on after leaping as far as it can. */
static uint32_t leap(geodesic_searcher *g, cone c)
{
    if (g->corridors.mesh == NULL) {
        if (g->steps < g->mesh->side_count)
            return c.side;
        corridors_init(&g->corridors, g->mesh, &g->chart, &g->terrain);
    }
    const waypoint *root = &g->trail.waypoints.at[c.root];
    const beam b = {root->near, {ray(g, root, c.left), ray(g, root, c.right)}};
    for (uint32_t from = NO_INDEX; from != c.side; g->steps += from != c.side) {
        from = c.side;
        c.side = corridors_leap(&g->corridors, from, &b, &g->goal.triangles);
    }
    return c.side;
}

/* Takes a cone through triangle after triangle, until it ends or a vertex splits it in two. */
static void follow(geodesic_searcher *g, cone c)
{
    const uint32_t *onward = g->terrain.onward;
    for (int run = 0; c.side != NO_INDEX; run++) {
        if (run == LONGEST_RUN) {
            offer_cone(g, c);
            return;
        }
        if (run >= SHORT_RUN)
            c.side = leap(g, c);
        g->steps++;
        if (g->holds_goal[c.side / 3] && cone_holds(g, c, g->goal.at))
            reach_goal(g, c.root);
        const uint32_t corner = side_previous(c.side), apex = g->mesh->origin[corner];
        const cone to_left = {c.root, onward[corner], apex, c.left};
        const cone to_right = {c.root, onward[side_next(c.side)], c.right, apex};

        const int of_right = bearing(g, c.root, c.right, vertex(g, apex));
        if (of_right < 0) {
            c.side = to_left.side;
            continue;
        }
        const int of_left = of_right == 0 ? -1 : bearing(g, c.root, c.left, vertex(g, apex));
        if (of_left > 0) {
            c.side = to_right.side;
            continue;
        }
        if ((of_right > 0 || c.right == STRAIGHT_ON) && (of_left < 0 || c.left == STRAIGHT_ON))
            reach_corner(g, c.root, corner);
        if (of_right == 0 || of_left == 0) {
            c = of_right == 0 ? to_left : to_right;
        } else if (to_left.side == NO_INDEX || to_right.side == NO_INDEX) {
            c = to_left.side == NO_INDEX ? to_right : to_left;
        } else {
            offer_cone(g, to_left);
            offer_cone(g, to_right);
            return;
        }
    }
}

/* Looks on from a waypoint in the directions that keep the route taut: from straight on to the end
 * of the wedge, to the left if `turn` is 1 and to the right if it is -1. */
static void look_round(geodesic_searcher *g, uint32_t root, int turn)
{
    const mesh *m = g->mesh;
    const waypoint w = g->trail.waypoints.at[root];
    const bool bare = g->terrain.wedges.at[w.wedge].first == NO_INDEX;
    uint32_t side = w.corner, begin = STRAIGHT_ON;
    for (;;) {
        const uint32_t spoke = turn > 0 ? side_previous(side) : side;
        if (m->flags[spoke] & SIDE_FIXED)
            return;
        side = turn > 0 ? m->twin[spoke] : side_next(m->twin[spoke]);
        const uint32_t corner = turn > 0 ? side_previous(side) : side_next(side);
        const uint32_t end = m->origin[corner], beyond = g->terrain.onward[side_next(side)];
        const int past =
            begin == STRAIGHT_ON ? turn * bearing(g, root, STRAIGHT_ON, vertex(g, end)) : 1;
        if (past < 0)
            continue;
        if (g->holds_goal[side / 3])
            reach_goal(g, root);
        reach_corner(g, root, corner);
        if (past > 0)
            offer_cone(g, turn > 0 ? (cone){root, beyond, begin, end}
                                   : (cone){root, beyond, end, begin});
        if (bare) /* nothing bends a route at a vertex without edges */
            return;
        begin = end;
    }
}

/* The start is waypoint 0, and sees all of a triangle that holds it. */
static void look_from_start(geodesic_searcher *g, uint32_t triangle)
{
    const mesh *m = g->mesh;
    if (g->holds_goal[triangle])
        reach_goal(g, 0);
    for (uint32_t side = 3 * triangle; side < 3 * triangle + 3; side++) {
        const uint32_t right = m->origin[side], left = m->origin[side_next(side)];
        if (!point_equal(g->start.at, vertex(g, right)))
            reach_corner(g, 0, side);
        if (orient(g->start.at, vertex(g, right), vertex(g, left)) > 0)
            offer_cone(g, (cone){0, g->terrain.onward[side], right, left});
    }
}

static bool leads_to_goal(const geodesic_searcher *g, uint32_t triangle)
{
    for (size_t i = 0; i < g->goal.triangles.len; i++)
        if (g->terrain.piece[g->goal.triangles.at[i]] == g->terrain.piece[triangle])
            return true;
    return false;
}

static void mark_goal(geodesic_searcher *g, bool marked)
{
    for (size_t i = 0; i < g->goal.triangles.len; i++) {
        g->holds_goal[g->goal.triangles.at[i]] = marked;
        terrain_set_way(&g->terrain, g->mesh, g->goal.triangles.at[i], marked);
    }
}

/* Whether a shorter route to the cone's root has turned up since the cone was made. */
static bool is_stale(const geodesic_searcher *g, cone c)
{
    if (c.root == 0)
        return false;
    const waypoint *root = &g->trail.waypoints.at[c.root];
    const standing *s = &g->standings[root->wedge];
    return s->best != c.root || root->length.lo > s->bound;
}

/* Works off the agenda. Gives up once most of its visits to wedges are repeats, which shows that
 * doubles cannot order this domain; in the exact order there are none. */
static bool explore(geodesic_searcher *g)
{
    int64_t credit = FREE_REPEATS;
    for (cone c; credit > 0 && agenda_pop(&c, &g->agenda, limit(g));) {
        if (is_stale(g, c))
            continue;
        if (c.side != NO_INDEX) {
            follow(g, c);
            continue;
        }
        standing *s = &g->standings[g->trail.waypoints.at[c.root].wedge];
        credit += s->visited ? -1 : 1;
        s->visited = true;
        look_round(g, c.root, 1);
        look_round(g, c.root, -1);
    }
    return credit > 0;
}

static bool attempt(uint32_t *end, geodesic_searcher *g, bool exact_order)
{
    trail_reset(&g->trail);
    agenda_reset(&g->agenda, exact_order ? &g->trail : NULL);
    VEC_PUSH(&g->trail.waypoints, ((waypoint){g->start.at, g->start.near, interval_exact(0),
                                              NO_INDEX, NO_INDEX, NO_INDEX, NO_INDEX}));
    for (size_t i = 0; i < g->start.triangles.len; i++)
        if (leads_to_goal(g, g->start.triangles.at[i]))
            look_from_start(g, g->start.triangles.at[i]);
    const bool finished = explore(g);

    *end = g->standings[goal_wedge(g)].best;
    while (g->reached.len > 0)
        g->standings[g->reached.at[--g->reached.len]] = UNREACHED;
    return finished;
}

uint32_t geodesic_search(geodesic_searcher *g)
{
    uint32_t end;
    mark_goal(g, true);
    if (!attempt(&end, g, false))
        attempt(&end, g, true);
    mark_goal(g, false);
    return end;
}
