/* Each sign is that of a sum of square roots, which is multiplied out only if intervals fail. */
#include "proofs-tests/claims/kit/surd.h"

typedef enum { PRODUCT_CROSS, PRODUCT_DOT } product;

static const fmpq ONE = {1, 1};

surd surd_of(const point *p)
{
    return (surd){p, NULL, NULL, interval_around(p->fx), interval_around(p->fy)};
}

surd surd_new(const point *base, const point *offset, const fmpq_t square)
{
    const interval root = interval_sqrt(rational_interval(square));
    const surd from = surd_of(base), by = surd_of(offset);
    return (surd){base, offset, square, interval_add(from.x, interval_mul(root, by.x)),
                  interval_add(from.y, interval_mul(root, by.y))};
}

/* The vector sqrt(square) (to - from). */
typedef struct {
    const point *from, *to;
    const fmpq *square;
} summand;

static size_t summands_of(summand out[3], surd from, surd to)
{
    size_t count = 0;
    out[count++] = (summand){from.base, to.base, &ONE};
    if (from.offset)
        out[count++] = (summand){from.offset, &POINT_ORIGIN, from.square};
    if (to.offset)
        out[count++] = (summand){&POINT_ORIGIN, to.offset, to.square};
    return count;
}

/* The sign of a product of b - a and d - c, less `level`. */
static int exact_sign(product kind, surd a, surd b, surd c, surd d, const fmpq_t level)
{
    summand u[3], v[3];
    const size_t u_count = summands_of(u, a, b), v_count = summands_of(v, c, d);
    rootsum sum = {0};
    fmpq_t coefficient, radicand;
    fmpq_init(coefficient);
    fmpq_init(radicand);
    for (size_t i = 0; i < u_count; i++) {
        for (size_t k = 0; k < v_count; k++) {
            (kind == PRODUCT_CROSS ? cross_product : dot_product)(coefficient, u[i].from, u[i].to,
                                                                  v[k].from, v[k].to);
            fmpq_mul(radicand, u[i].square, v[k].square);
            rootsum_add_term(&sum, coefficient, radicand);
        }
    }
    const int sign = rootsum_cmp_rational(&sum, level);
    fmpq_clear(coefficient);
    fmpq_clear(radicand);
    rootsum_clear(&sum);
    return sign;
}

static int product_sign(product kind, surd a, surd b, surd c, surd d, const fmpq_t level)
{
    const interval ux = interval_sub(b.x, a.x), uy = interval_sub(b.y, a.y);
    const interval vx = interval_sub(d.x, c.x), vy = interval_sub(d.y, c.y);
    const interval value = kind == PRODUCT_CROSS
                               ? interval_sub(interval_mul(ux, vy), interval_mul(uy, vx))
                               : interval_add(interval_mul(ux, vx), interval_mul(uy, vy));
    const int sign = interval_sign(interval_sub(value, rational_interval(level)));
    return sign != 0 ? sign : exact_sign(kind, a, b, c, d, level);
}

int surd_cross(surd a, surd b, surd c, surd d)
{
    return product_sign(PRODUCT_CROSS, a, b, c, d, POINT_ORIGIN.x);
}

int surd_dot(surd a, surd b, surd c, surd d)
{
    return product_sign(PRODUCT_DOT, a, b, c, d, POINT_ORIGIN.x);
}

int surd_distance_cmp_length(surd a, surd b, const fmpq_t length)
{
    fmpq_t square;
    fmpq_init(square);
    fmpq_mul(square, length, length);
    const int sign = product_sign(PRODUCT_DOT, a, b, a, b, square);
    fmpq_clear(square);
    return sign;
}

interval surd_distance(surd a, surd b)
{
    return interval_hypot(interval_sub(b.x, a.x), interval_sub(b.y, a.y));
}

bool surd_on_segment(surd p, surd a, surd b)
{
    return surd_dot(p, a, p, b) <= 0 && surd_orient(a, b, p) == 0;
}

bool surd_segments_meet(surd a, surd b, surd c, surd d)
{
    return (surd_orient(a, b, c) * surd_orient(a, b, d) < 0 &&
            surd_orient(c, d, a) * surd_orient(c, d, b) < 0) ||
           surd_on_segment(a, c, d) || surd_on_segment(b, c, d) || surd_on_segment(c, a, b) ||
           surd_on_segment(d, a, b);
}

/* `origin`, plus the part along ab of the vector from `from` to `to`. */
static const point *projected(trial *t, const point *origin, const point *from, const point *to,
                              const point *a, const point *b)
{
    fmpq *share = trial_ratio(t, 0, 1), *square = trial_ratio(t, 0, 1);
    dot_product(share, from, to, a, b);
    distance_squared(square, a, b);
    fmpq_div(share, share, square);
    return point_moved(t, origin, vector_between(t, a, b), share);
}

surd surd_nearest(trial *t, surd p, const point *a, const point *b)
{
    const surd from = surd_of(a), to = surd_of(b);
    if (surd_dot(from, to, from, p) <= 0)
        return from;
    if (surd_dot(to, from, to, p) <= 0)
        return to;
    const point *base = projected(t, a, a, p.base, a, b);
    return p.offset ? surd_new(base, projected(t, &POINT_ORIGIN, &POINT_ORIGIN, p.offset, a, b),
                               p.square)
                    : surd_of(base);
}

/* Whether the way from the corner toward p begins in the closed polygon. */
static bool opens_toward(surd before, surd corner, surd after, surd p)
{
    const bool first = surd_orient(before, corner, p) >= 0;
    const bool second = surd_orient(corner, after, p) >= 0;
    return orient(before.base, corner.base, after.base) > 0 ? first && second : first || second;
}

bool surd_sees(const trial *t, surd p, surd q)
{
    for (uint32_t e = 0; e < t->domain.ring_count; e++) {
        const surd a = surd_of(edge_from(t, e)), b = surd_of(edge_to(t, e));
        const int side = surd_orient(p, q, a);
        if (side * surd_orient(p, q, b) < 0 &&
            (surd_orient(a, b, p) < 0) != (surd_orient(a, b, q) < 0))
            return false;
        const surd before = surd_of(edge_before(t, e));
        if (side == 0 && surd_dot(a, p, a, q) <= 0 &&
            !(opens_toward(before, a, b, p) && opens_toward(before, a, b, q)))
            return false;
    }
    return true;
}
