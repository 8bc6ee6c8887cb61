#include "domain/placement.h"

barrier *placement_add(placement *p, const point *from, const point *to)
{
    barrier added = {0};
    point_init_set(&added.from, from);
    point_init_set(&added.to, to);
    VEC_PUSH(p, added);
    return &VEC_LAST(p);
}

void placement_set(placement *p, const placement *from)
{
    if (p == from)
        return;
    placement_clear(p);
    for (size_t i = 0; i < from->len; i++)
        stock_set(&placement_add(p, &from->at[i].from, &from->at[i].to)->uses, &from->at[i].uses);
}

void placement_clear(placement *p)
{
    for (size_t i = 0; i < p->len; i++) {
        point_clear(&p->at[i].from);
        point_clear(&p->at[i].to);
        stock_clear(&p->at[i].uses);
    }
    VEC_FREE(p);
}

void placement_pool_uses(placement *p)
{
    fmpq_t length;
    fmpq_init(length);
    for (size_t i = 0; i < p->len; i++) {
        stock_total_length(length, &p->at[i].uses);
        stock_clear(&p->at[i].uses);
        stock_add_one(&p->at[i].uses, length);
    }
    fmpq_clear(length);
}
