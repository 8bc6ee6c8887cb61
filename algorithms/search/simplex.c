/* The dual simplex method. Its multipliers are never negative, so each step has a valid bound. */
#include "algorithms/search/simplex.h"

#include "kernel/interval.h"
#include "kernel/planar.h"

enum { MAX_STEPS = 100 };

/* n rows that meet in a vertex. Column j of their inverse is edge[j]. */
typedef struct {
    size_t row[MAX_VARIABLES];
    double edge[MAX_VARIABLES][MAX_VARIABLES], multiplier[MAX_VARIABLES];
} basis;

static const double *row_at(const program *p, size_t row)
{
    return p->rows.at + row * (p->variables + 1);
}

static double dot(const double *a, const double *b, unsigned n)
{
    double sum = 0;
    for (unsigned i = 0; i < n; i++)
        sum += a[i] * b[i];
    return sum;
}

static void append(program *p, const double *row, double most, double size)
{
    for (unsigned i = 0; i < p->variables; i++) {
        VEC_PUSH(&p->rows, row[i]);
        if (row[i] != 0)
            VEC_PUSH(&p->terms, ((program_term){row[i] / size, i}));
    }
    VEC_PUSH(&p->ends, p->terms.len);
    VEC_PUSH(&p->rows, most);
    VEC_PUSH(&p->weights, 1 / size);
    p->count++;
}

void program_reset(program *p, unsigned variables)
{
    p->variables = variables;
    p->count = p->rows.len = p->weights.len = p->terms.len = p->ends.len = 0;
    for (unsigned i = 0; i < 2 * variables; i++) {
        double row[MAX_VARIABLES] = {0};
        row[i / 2] = i % 2 ? -1 : 1;
        append(p, row, 1, 1);
    }
}

void program_clear(program *p)
{
    VEC_FREE(&p->rows);
    VEC_FREE(&p->weights);
    VEC_FREE(&p->terms);
    VEC_FREE(&p->ends);
}

void program_add(program *p, const double *row, double most)
{
    double size = 0;
    for (unsigned i = 0; i < p->variables; i++)
        size += fabs(row[i]);
    if (most < size)
        append(p, row, most, size + fabs(most));
}

/* y . b + the most of (c - yA) . x on the cube, where y also has the entry 1 for `extra`, if that
 * is a row. No sum has 64 terms, so its rounding is less than 2^-46 of its terms' sizes. */
static double certified_bound(const program *p, const basis *b, const double *y,
                              const double *objective, const double *extra)
{
    const unsigned n = p->variables;
    double residual[MAX_VARIABLES], bound = extra ? extra[n] : 0, size = fabs(bound);
    for (unsigned i = 0; i < n; i++) {
        residual[i] = extra ? -extra[i] : objective[i];
        size += fabs(residual[i]);
    }
    for (unsigned j = 0; j < n; j++) {
        if (!(y[j] > 0) || b->row[j] < 2 * (size_t)n)
            continue;
        const double *row = row_at(p, b->row[j]);
        for (unsigned i = 0; i < n; i++)
            residual[i] -= y[j] * row[i];
        bound += y[j] * row[n];
        size += y[j] / p->weights.at[b->row[j]];
    }
    for (unsigned i = 0; i < n; i++)
        bound += fabs(residual[i]);
    bound = round_up(bound + 0x1p-46 * size + 0x1p-1000);
    return isnan(bound) ? INFINITY : bound;
}

/* The best vertex of the cube, for an objective that is tilted so that ties are rare. */
static void start_at_cube(basis *b, const double *objective, double *x, unsigned n)
{
    double size = 0;
    unsigned tilt = 0;
    for (unsigned i = 0; i < n; i++) {
        size += fabs(objective[i]);
        tilt = 3 * tilt + (objective[i] > 0 ? 1U : objective[i] < 0 ? 2U : 0U);
    }
    for (unsigned i = 0; i < n; i++) {
        tilt = tilt * 1664525 + 1013904223;
        const double slope = objective[i] + size * 1e-7 * ((double)(tilt >> 16) / 0x8000 - 1);
        x[i] = slope < 0 ? -1 : 1;
        b->row[i] = 2 * i + (slope < 0);
        b->multiplier[i] = fabs(slope);
        for (unsigned j = 0; j < n; j++)
            b->edge[i][j] = i == j ? x[i] : 0;
    }
}

/* The row that x breaks most, or SIZE_MAX. */
static size_t worst_row(const program *p, const double *x)
{
    const unsigned n = p->variables;
    size_t worst = SIZE_MAX;
    double most = 1e-9;
    for (size_t i = 0, k = 0; i < p->count; i++) {
        double excess = -row_at(p, i)[n] * p->weights.at[i];
        for (; k < p->ends.at[i]; k++)
            excess += p->terms.at[k].coefficient * x[p->terms.at[k].variable];
        if (excess > most) {
            most = excess;
            worst = i;
        }
    }
    return worst;
}

/* The row whose multiplier reaches 0 first as that of a new one grows, or n. */
static unsigned leaving_row(const program *p, const basis *b, const double *rate, size_t entering)
{
    const unsigned n = p->variables;
    unsigned leaving = n;
    for (unsigned j = 0; j < n; j++)
        if (rate[j] * p->weights.at[entering] > 1e-11 * p->weights.at[b->row[j]] &&
            (leaving == n || b->multiplier[j] * rate[leaving] < b->multiplier[leaving] * rate[j]))
            leaving = j;
    return leaving;
}

static void pivot(basis *b, const double *rate, unsigned leaving, unsigned n)
{
    const double scale = 1 / rate[leaving];
    for (unsigned i = 0; i < n; i++)
        b->edge[leaving][i] *= scale;
    b->multiplier[leaving] *= scale;
    for (unsigned j = 0; j < n; j++) {
        if (j == leaving || rate[j] == 0)
            continue;
        for (unsigned i = 0; i < n; i++)
            b->edge[j][i] -= rate[j] * b->edge[leaving][i];
        b->multiplier[j] = greater(0, b->multiplier[j] - rate[j] * b->multiplier[leaving]);
    }
}

double program_maximise(const program *p, const double *objective, double *x)
{
    const unsigned n = p->variables;
    basis b;
    start_at_cube(&b, objective, x, n);
    size_t entering;
    for (unsigned step = 0; step < MAX_STEPS && (entering = worst_row(p, x)) != SIZE_MAX; step++) {
        const double *row = row_at(p, entering);
        double rate[MAX_VARIABLES] = {0};
        for (unsigned i = 0; i < n; i++)
            for (unsigned j = 0; j < n && row[i] != 0; j++)
                rate[j] += row[i] * b.edge[j][i];
        const unsigned leaving = leaving_row(p, &b, rate, entering);
        if (leaving == n) {
            for (unsigned j = 0; j < n; j++)
                rate[j] = -rate[j];
            if (certified_bound(p, &b, rate, objective, row) < 0)
                return -INFINITY;
            break;
        }
        const double excess = dot(row, x, n) - row[n];
        pivot(&b, rate, leaving, n);
        b.row[leaving] = entering;
        for (unsigned i = 0; i < n; i++)
            x[i] -= excess * b.edge[leaving][i];
    }
    for (unsigned i = 0; i < n; i++)
        x[i] = clamped(x[i], -1, 1);
    return certified_bound(p, &b, b.multiplier, objective, NULL);
}
