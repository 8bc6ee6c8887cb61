#include "algorithms/path.h"

#include <string.h>

#include "algorithms/corner.h"
#include "algorithms/geodesic/geodesic.h"
#include "algorithms/search/search.h"
#include "algorithms/simple/simple.h"
#include "algorithms/variant.h"
#include "domain/legality.h"

static bool forced(const job *j, const char *name)
{
    return strcmp(j->options->algorithm, name) == 0;
}

static bool check_choice(const job *j, vital_error *err)
{
    if (forced(j, "simple") && !j->domain->simple)
        return error_set(err, VITAL_BAD_INPUT,
                         "the algorithm \"simple\" needs a polygon without holes, walls or points "
                         "where its ring touches itself");
    if (forced(j, "") || forced(j, "simple") || forced(j, "search"))
        return true;
    return error_set(err, VITAL_BAD_INPUT,
                     "a path has no algorithm \"%s\": choose simple or search",
                     j->options->algorithm);
}

static bool takes_simple(const job *j)
{
    return j->domain->simple && !forced(j, "search");
}

static bool solve_without_barriers(vital_result *result, const job *j, vital_error *err)
{
    if (!takes_simple(j))
        return geodesic_solve(result, j, err);
    query bare;
    query_init(&bare);
    query_set(&bare, j->query);
    stock_clear(&bare.barriers);
    bare.has_budget = false;
    vital_options plain = *j->options; /* a view, which is only read */
    plain.rank = 0;
    const bool ok =
        simple_solve(result, &(job){j->instance, &bare, j->domain, &plain, j->control}, err);
    query_clear(&bare);
    return ok;
}

/* The model calls a door that the input itself shuts blocked, whatever lies behind it. */
static bool settle_shut_door(vital_result *result, const domain *d)
{
    const bool at_s = door_is_shut(d, &d->s);
    if (!at_s && !door_is_shut(d, &d->t))
        return false;
    result_set_blocked(result);
    quantity_set_infinite(&result->baseline);
    result_set_algorithm(result, "door", "the door is shut without barriers");
    notes_add(&result->notes,
              "holes or walls touch the boundary on both sides of %s, and shut its door",
              at_s ? "s" : "t");
    return true;
}

static bool settle_corner(vital_result *result, const job *j)
{
    const domain *d = j->domain;
    if (!fmpq_is_zero(j->query->protect) ||
        (d->s.corner != CORNER_CONVEX && d->t.corner != CORNER_CONVEX))
        return false;
    if (solve_without_barriers(result, j, NULL) &&
        (result->status == VITAL_BLOCKED || corner_cut_off(result, j)))
        return true;
    result_clear(result);
    result_init(result, VITAL_PATH);
    return false;
}

/* Both results bound the same optimum, and each lower bound is reached by its own placement. */
static void tighten(vital_result *result, const vital_result *other)
{
    quantity *value = &result->value;
    if (other->placement.len > 0 && fmpq_cmp(other->value.lower, value->lower) > 0) {
        fmpq_set(value->lower, other->value.lower);
        placement_set(&result->placement, &other->placement);
        polyline_set(&result->route, &other->route);
    }
    if (!other->value.upper_infinite &&
        (value->upper_infinite || fmpq_cmp(other->value.upper, value->upper) < 0)) {
        value->upper_infinite = false;
        fmpq_set(value->upper, other->value.upper);
    }
}

/* Section 3 first. Where it cannot prove its answer optimal, the general search takes over. */
static bool solve_simple_polygon(vital_result *result, const job *j, vital_error *err)
{
    if (!simple_solve(result, j, err))
        return false;
    if (result->status != VITAL_BOUNDED || forced(j, "simple"))
        return true;
    vital_result glued = *result;
    result_init(result, VITAL_PATH);
    const bool ok = search_solve(result, j, err);
    if (ok && result->status == VITAL_BOUNDED) {
        tighten(result, &glued);
        notes_add_all(&result->notes, &glued.notes);
    }
    result_clear(&glued);
    return ok;
}

static bool choose_and_solve(vital_result *result, const job *j, vital_error *err)
{
    if (settle_shut_door(result, j->domain))
        return true;
    if (!query_has_barriers(j->query))
        return solve_without_barriers(result, j, err);
    if (settle_corner(result, j))
        return true;
    return takes_simple(j) ? solve_simple_polygon(result, j, err) : search_solve(result, j, err);
}

bool path_solve(vital_result *result, const job *j, vital_error *err)
{
    if (!check_choice(j, err) || !choose_and_solve(result, j, err))
        return false;
    if (j->options->show && result->sketches.len == 0)
        notes_add(&result->notes, "there is no construction to show: that needs barriers in a "
                                  "simple polygon, and an answer by section 3");
    mem_free(result->variant);
    result->variant = variant_name(VITAL_PATH, j->domain, j->query);
    return true;
}
