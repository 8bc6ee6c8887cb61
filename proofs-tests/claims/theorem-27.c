/* Theorem 27. Path-HbD is polynomial.
 *
 * The proof lists all combinatorial types of placement, and leaves out barriers that touch each
 * other. We do not run that list, so the general search stands in for it. Drawn: a domain with
 * holes and walls, one barrier or two, and a rival. Checked: the search closes its bounds round the
 * value of its own placement, and the rival stays below them. */
#include "proofs-tests/claims/claims.h"
#include "proofs-tests/claims/kit/draw.h"
#include "proofs-tests/claims/kit/rival.h"
#include "reductions/generate.h"

static void draw(trial *t)
{
    if (t->foil) {
        draw_three_tips(t, false);
        return;
    }
    const unsigned holes = (unsigned)draw_between(t, 1, 2);
    draw_domain(t, holes, (unsigned)draw_between(t, 0, 1));
    draw_split(t, t->index % 5 == 0 ? 2 : 1, false);
    if (trial_survey(t))
        draw_rival(t, 60, NULL);
}

static void check(trial *t)
{
    const amount *rival = value_of(t, &t->on.barriers);
    if (!has_straight_doors(t) || !rival)
        return;
    const vital_instance *instance =
        t->foil ? with_one_barrier(t, total_length(t, 1, 1)) : &t->on.instance;
    const optimum_found best = solved_by(t, instance, "search", 1);
    if (best.result->status == VITAL_BLOCKED)
        return;
    t->kind = has_one_barrier(t) ? "with one barrier" : "with two";
    expect_at_most(t, rival, best.bound, "a placement exceeds the search's bound");
    expect_within(t, best.reached, &best.result->value, "the search's barrier is off its bounds");
    if (best.result->status == VITAL_BOUNDED)
        undecided(t);
}

static uint64_t count(trial *t, size_t holes)
{
    vital_instance *instance = trial_instance(t);
    const recipe r = {.family = "random", .vertices = 8 * holes, .holes = holes, .seed = 1};
    return generate(instance, &r, NULL) ? operations_on(t, instance, "search", 1, NULL) : 0;
}

const statement THEOREM_27 = {
    .name = "theorem-27",
    .says = "The best placement of a few barriers among holes can be found in polynomial time.",
    .foil = "Among holes, barriers that touch each other may be taken as one straight barrier.",
    .documented = VITAL_HOLDS,
    .draw = draw,
    .check = check,
    .growth = {"all steps and signs of the search, for one barrier", "holes", 1, 4, count},
    .costly = true,
};
