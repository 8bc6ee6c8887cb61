/* Sorts the edges of the domain into the contours of the nodes. */
#include "algorithms/flow/contours.h"

typedef VEC(boxed_item) boxed_list;

static double rough_difference(const fmpq_t a, const fmpq_t b)
{
    fmpq_t difference;
    fmpq_init(difference);
    fmpq_sub(difference, a, b);
    const double rough = rational_to_double(difference);
    fmpq_clear(difference);
    return rough;
}

planar contours_spot(const contours *c, const point *p)
{
    if (fmpq_is_zero(c->origin.x) && fmpq_is_zero(c->origin.y))
        return (planar){p->fx, p->fy};
    return (planar){rough_difference(p->x, c->origin.x), rough_difference(p->y, c->origin.y)};
}

/* Whether the domain is so far from the origin that doubles would lose ten bits to that. */
static bool lies_far_out(const domain *d)
{
    const point *first = domain_vertex(d, 0);
    const double offset = greater(fabs(first->fx), fabs(first->fy));
    if (isinf(offset))
        return true;
    for (size_t i = 1; i < d->vertices.len; i++) {
        const point *p = &d->vertices.at[i];
        if (greater(fabs(p->fx - first->fx), fabs(p->fy - first->fy)) > offset * 0x1p-10)
            return false;
    }
    return true;
}

static void place_spots(contours *c)
{
    const domain *d = c->domain;
    if (lies_far_out(d))
        point_set(&c->origin, domain_vertex(d, 0));
    c->spots = MEM_NEW(planar, d->vertices.len);
    for (size_t i = 0; i < d->vertices.len; i++) {
        c->spots[i] = contours_spot(c, &d->vertices.at[i]);
        c->reach = greater(c->reach, greater(fabs(c->spots[i].x), fabs(c->spots[i].y)));
    }
    c->error = c->reach * 0x1p-46;
}

static boxed_item boxed_piece(const contours *c, uint32_t piece)
{
    const contour_piece ends = c->pieces.at[piece];
    return (boxed_item){planar_box_of(c->spots[ends.from], c->spots[ends.to]), piece};
}

static uint32_t add_single_vertex(contours *c, uint32_t vertex)
{
    *VEC_ADD(&c->pieces) = (contour_piece){vertex, vertex};
    return (uint32_t)c->pieces.len - 1;
}

static void list_stretch(boxed_list *list, const contours *c, stretch s)
{
    for (uint32_t place = s.first; place != s.last; place = domain_ring_next(c->domain, place))
        VEC_PUSH(list, boxed_piece(c, place));
}

/* The ends of a bank are pieces of their own: the source may hide the rest of the end's edge. */
static void plant_ring(contours *c)
{
    const domain *d = c->domain;
    boxed_list list = {0};
    for (uint32_t bank = NEAR_BANK; bank <= FAR_BANK; bank++) {
        const stretch s = bank_stretch(d, bank);
        VEC_PUSH(&list, boxed_piece(c, add_single_vertex(c, d->edges.at[s.first].from)));
        list_stretch(&list, c, s);
        VEC_PUSH(&list, boxed_piece(c, add_single_vertex(c, d->edges.at[s.last].from)));
        c->root[bank] = box_forest_add(&c->forest, list.at, (uint32_t)list.len, true);
        list.len = 0;
    }
    list_stretch(&list, c, d->source);
    list_stretch(&list, c, d->sink);
    c->mouths = box_forest_add(&c->forest, list.at, (uint32_t)list.len, true);
    VEC_FREE(&list);
}

/* Gives a piece to each vertex of an obstacle at which none of its edges ends. */
static void add_lone_vertices(contours *c)
{
    const domain *d = c->domain;
    bool *on_edge = MEM_ZEROED(bool, d->vertices.len);
    for (size_t i = 0; i < d->edges.len; i++)
        if (d->edges.at[i].obstacle != NO_INDEX)
            on_edge[d->edges.at[i].from] = on_edge[d->edges.at[i].to] = true;
    for (uint32_t v = 0; v < d->vertices.len; v++)
        if (!on_edge[v] && d->vertex_obstacle[v] != NO_INDEX)
            add_single_vertex(c, v);
    mem_free(on_edge);
}

static uint32_t obstacle_of_piece(const contours *c, uint32_t piece)
{
    const domain *d = c->domain;
    return piece < d->edges.len ? d->edges.at[piece].obstacle
                                : d->vertex_obstacle[c->pieces.at[piece].from];
}

static void plant_obstacles(contours *c)
{
    const uint32_t count = c->domain->obstacle_count;
    add_lone_vertices(c);
    uint32_t *last = MEM_NEW(uint32_t, count), *before = MEM_NEW(uint32_t, c->pieces.len);
    for (uint32_t i = 0; i < count; i++)
        last[i] = NO_INDEX;
    for (uint32_t piece = 0; piece < c->pieces.len; piece++) {
        const uint32_t obstacle = obstacle_of_piece(c, piece);
        if (obstacle != NO_INDEX) {
            before[piece] = last[obstacle];
            last[obstacle] = piece;
        }
    }
    boxed_list list = {0};
    for (uint32_t i = 0; i < count; i++) {
        list.len = 0;
        for (uint32_t piece = last[i]; piece != NO_INDEX; piece = before[piece])
            VEC_PUSH(&list, boxed_piece(c, piece));
        c->root[FIRST_OBSTACLE + i] =
            box_forest_add(&c->forest, list.at, (uint32_t)list.len, false);
    }
    VEC_FREE(&list);
    mem_free(last);
    mem_free(before);
}

void contours_init(contours *c, const domain *d)
{
    *c = (contours){.domain = d, .node_count = FIRST_OBSTACLE + d->obstacle_count};
    point_init(&c->origin);
    place_spots(c);
    VEC_RESERVE(&c->pieces, d->edges.len + 4);
    for (size_t i = 0; i < d->edges.len; i++)
        *VEC_ADD(&c->pieces) = (contour_piece){d->edges.at[i].from, d->edges.at[i].to};
    c->root = MEM_NEW(uint32_t, c->node_count);
    if (d->obstacle_count > 0)
        plant_obstacles(c);
    plant_ring(c);
}

void contours_clear(contours *c)
{
    point_clear(&c->origin);
    mem_free(c->spots);
    VEC_FREE(&c->pieces);
    box_forest_clear(&c->forest);
    mem_free(c->root);
}

/* No point of the box is nearer to the piece than its middle, less half its diagonal. */
static double piece_distance_to_box(const contours *c, uint32_t piece, const planar_box *box)
{
    const planar a = c->spots[c->pieces.at[piece].from], b = c->spots[c->pieces.at[piece].to];
    const planar half = {(box->high.x - box->low.x) / 2, (box->high.y - box->low.y) / 2};
    const planar middle = {box->low.x + half.x, box->low.y + half.y};
    const planar_box own = planar_box_of(a, b);
    return greater(sqrt(planar_boxes_apart_squared(&own, box)),
                   sqrt(planar_segment_apart_squared(middle, a, b)) -
                       sqrt(half.x * half.x + half.y * half.y));
}

double contours_distance_to_box(const contours *c, uint32_t root, const planar_box *box)
{
    const double fine = planar_box_size(box) / 2;
    double least = INFINITY;
    uint32_t stack[BOX_STACK] = {root};
    for (size_t depth = 1; depth > 0;) {
        const box_cell *cell = contours_cell(c, stack[--depth]);
        const double apart = sqrt(planar_boxes_apart_squared(&cell->box, box));
        if (apart >= least)
            continue;
        if (planar_box_size(&cell->box) <= fine) {
            least = apart;
        } else if (cell->child == NO_INDEX) {
            for (uint32_t i = cell->first; i < cell->first + cell->count; i++)
                least = lesser(least, piece_distance_to_box(c, c->forest.items.at[i], box));
        } else {
            const box_cell *children = contours_cell(c, cell->child);
            const uint32_t nearer = planar_boxes_apart_squared(&children[1].box, box) <
                                    planar_boxes_apart_squared(&children[0].box, box);
            stack[depth++] = cell->child + 1 - nearer;
            stack[depth++] = cell->child + nearer;
        }
    }
    return least;
}
