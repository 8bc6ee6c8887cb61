/* Each trial has a random stream of its own, and batches of trials are merged by sums and minima,
 * so their order does not matter. */
#include "proofs-tests/claims/kit/audit.h"

#include <string.h>

#include "domain/simplicity.h"
#include "kernel/predicates.h"
#include "support/parallel.h"

enum { BATCH = 20, MOST_DRAWS = 2000, CLIMB = 40, COSTLY_CLIMB = 6, FOIL_SHRINKING_TESTS = 5 };

typedef struct {
    audit *audit;
    size_t batches, done;
    size_t *ended; /* the batches of each statement */
    pthread_mutex_t lock;
} campaign;

void audit_add(audit *a, const statement *s)
{
    finding *f = VEC_ADD(&a->findings);
    *f = (finding){.statement = s,
                   .margin = INFINITY,
                   .exponent = NAN,
                   .first_refuted = SIZE_MAX,
                   .first_undecided = SIZE_MAX};
    specimen_init(&f->counterexample);
    specimen_init(&f->undecided);
}

void audit_clear(audit *a)
{
    for (size_t i = 0; i < a->findings.len; i++) {
        VEC_FREE(&a->findings.at[i].kinds);
        specimen_clear(&a->findings.at[i].counterexample);
        specimen_clear(&a->findings.at[i].undecided);
        text_clear(&a->findings.at[i].reason);
    }
    VEC_FREE(&a->findings);
}

vital_verdict finding_expected(const audit *a, const finding *f)
{
    return a->plan.foils ? VITAL_FAILS : f->statement->documented;
}

static bool is_stopped(const audit_plan *plan)
{
    return plan->stopped && plan->stopped();
}

bool finding_surprises(const audit *a, const finding *f)
{
    return f->verdict != finding_expected(a, f) &&
           (f->verdict == VITAL_FAILS || !is_stopped(&a->plan));
}

/* By name, so that a statement meets the same instances alone as among the others. */
static rng stream_of(const audit_plan *plan, const statement *s, size_t index)
{
    uint64_t seed = plan->seed;
    for (const char *c = s->name; *c; c++) {
        rng step = rng_seeded(seed, (unsigned char)*c);
        seed = rng_next(&step);
    }
    return rng_seeded(seed, index);
}

/* Leaves `t` for trial_clear. The outcome depends on the specimen alone. */
static void judge(trial *t, const audit_plan *plan, const statement *s, const specimen *on)
{
    trial_init(t, s, plan->foils);
    specimen_set(&t->on, on);
    if (trial_survey(t))
        s->check(t);
}

static void draw(specimen *out, const audit_plan *plan, const statement *s, size_t index, rng *r)
{
    trial t;
    trial_init(&t, s, plan->foils);
    t.index = index;
    t.random = rng_seeded(rng_next(r), 0);
    s->draw(&t);
    query *q = &t.on.instance.query;
    if (s->problem == VITAL_PATH)
        q->has_source = q->has_sink = false;
    else
        q->has_s = q->has_t = false;
    specimen_set(out, &t.on);
    trial_clear(&t);
}

static void count_kind(finding *f, const char *kind)
{
    size_t i = 0;
    while (i < f->kinds.len && strcmp(f->kinds.at[i].name, kind) < 0)
        i++;
    if (i == f->kinds.len || strcmp(f->kinds.at[i].name, kind) != 0) {
        VEC_RESERVE(&f->kinds, f->kinds.len + 1);
        memmove(&f->kinds.at[i + 1], &f->kinds.at[i], (f->kinds.len++ - i) * sizeof(tally));
        f->kinds.at[i] = (tally){kind, 0};
    }
    f->kinds.at[i].count++;
}

static void record(campaign *c, finding *f, const trial *t, size_t index, bool climbing)
{
    pthread_mutex_lock(&c->lock);
    if (climbing)
        f->climbed++;
    else if (t->verdict == VITAL_HOLDS)
        f->held++;
    else if (t->verdict == VITAL_FAILS)
        f->refuted++;
    else
        f->inconclusive++;
    if (t->kind && !climbing)
        count_kind(f, t->kind);
    if (t->verdict != VITAL_INCONCLUSIVE && t->margin < f->margin)
        f->margin = t->margin;
    if (t->verdict == VITAL_FAILS && index < f->first_refuted) {
        f->first_refuted = index;
        specimen_set(&f->counterexample, &t->on);
    }
    if (t->verdict == VITAL_INCONCLUSIVE && !climbing && index < f->first_undecided) {
        f->first_undecided = index;
        specimen_set(&f->undecided, &t->on);
    }
    pthread_mutex_unlock(&c->lock);
}

/* The specimen of a batch that came nearest to refuting the statement. */
typedef struct {
    specimen on;
    double margin;
    bool refuted; /* by this specimen or another */
} closest_call;

/* False if the specimen does not meet the hypothesis. */
static bool try_specimen(campaign *c, finding *f, closest_call *closest, const specimen *on,
                         size_t index, bool climbing)
{
    trial t;
    judge(&t, &c->audit->plan, f->statement, on);
    const bool met = t.verdict != VITAL_NOT_MET;
    if (met)
        record(c, f, &t, index, climbing);
    closest->refuted = closest->refuted || t.verdict == VITAL_FAILS;
    if (met && t.verdict != VITAL_INCONCLUSIVE && t.margin < closest->margin) {
        closest->margin = t.margin;
        specimen_set(&closest->on, &t.on);
    }
    trial_clear(&t);
    return met;
}

static void run_batch(campaign *c, finding *f, size_t batch)
{
    const audit_plan *plan = &c->audit->plan;
    const statement *s = f->statement;
    const size_t end = FLINT_MIN((batch + 1) * BATCH, plan->trials);
    closest_call closest = {.margin = INFINITY};
    specimen on;
    specimen_init(&closest.on);
    specimen_init(&on);
    rng r = {0};
    for (size_t i = batch * BATCH; i < end && !is_stopped(plan); i++) {
        r = stream_of(plan, s, i);
        for (unsigned draws = 0; draws < MOST_DRAWS; draws++) {
            draw(&on, plan, s, i, &r);
            if (try_specimen(c, f, &closest, &on, i, false))
                break;
        }
        if (plan->foils && closest.refuted)
            break;
    }
    unsigned steps = s->rigid ? 0 : s->costly ? COSTLY_CLIMB : CLIMB;
    for (; steps > 0 && closest.margin >= 0 && closest.margin < INFINITY && !is_stopped(plan);
         steps--) {
        specimen_set(&on, &closest.on);
        specimen_jiggle(&on, &r);
        try_specimen(c, f, &closest, &on, end - 1, true);
    }
    specimen_clear(&closest.on);
    specimen_clear(&on);
}

/* Least squares on the logarithms. */
static void fit_growth(finding *f)
{
    const growth_test *g = &f->statement->growth;
    double moment = 0, spread = 0;
    for (unsigned i = 0; i < GROWTH_STEPS; i++) {
        trial t;
        trial_init(&t, f->statement, false);
        f->counts[i] = g->count(&t, g->first << i);
        trial_clear(&t);
        const double x = i - (GROWTH_STEPS - 1) / 2.0;
        moment += x * log2((double)f->counts[i]);
        spread += x * x;
    }
    f->exponent = moment / spread;
}

typedef struct {
    const audit_plan *plan;
    const statement *statement;
    size_t tests;
} refutation;

/* Settling a terminal on a slanted edge can give it long coordinates. */
static bool settled_simply(const point *settled, const point *given)
{
    return point_equal(settled, given) || (fmpz_cmp_ui(fmpq_denref(settled->x), 2) <= 0 &&
                                           fmpz_cmp_ui(fmpq_denref(settled->y), 2) <= 0);
}

static bool still_refutes(const specimen *on, void *context)
{
    refutation *r = context;
    if (is_stopped(r->plan) ||
        (r->plan->foils && r->statement->costly && r->tests++ >= FOIL_SHRINKING_TESTS))
        return false;
    /* A hole that has collapsed is valid input, but no simpler to look at. */
    const polyline_list *holes = &on->instance.holes;
    for (size_t i = 0; i < holes->len; i++)
        if (ring_simple_direction(holes->at[i].at, (uint32_t)holes->at[i].len) == 0)
            return false;
    trial t;
    judge(&t, r->plan, r->statement, on);
    const bool refutes = t.verdict == VITAL_FAILS &&
                         settled_simply(&t.query->s, &on->instance.query.s) &&
                         settled_simply(&t.query->t, &on->instance.query.t);
    trial_clear(&t);
    return refutes;
}

/* Counts at a few sizes cannot refute a bound on growth, but they can fail to support it. */
static bool is_supported(const finding *f, const audit_plan *plan)
{
    const growth_test *g = &f->statement->growth;
    return finding_trials(f) == plan->trials && f->held > 0 &&
           f->inconclusive <= 2 + plan->trials / 10 &&
           (!g->count || (isfinite(f->exponent) && f->exponent <= g->most));
}

static void conclude(const audit *a, finding *f)
{
    if (f->first_refuted == SIZE_MAX) {
        f->verdict = is_supported(f, &a->plan) ? VITAL_HOLDS : VITAL_INCONCLUSIVE;
        return;
    }
    f->verdict = VITAL_FAILS;
    if (f->margin >= 0)
        f->margin = INFINITY;
    if (!f->statement->rigid)
        specimen_shrink(&f->counterexample, still_refutes,
                        &(refutation){&a->plan, f->statement, 0});
    trial t;
    judge(&t, &a->plan, f->statement, &f->counterexample);
    specimen_set(&f->counterexample, &t.on);
    text_add(&f->reason, text_string(&t.reason));
    trial_clear(&t);
}

/* Whoever ends a statement's last batch concludes it, while the others go on. */
static void run_share(void *context, size_t index, unsigned worker)
{
    (void)worker;
    campaign *c = context;
    const audit *a = c->audit;
    const size_t which = index % a->findings.len, batch = index / a->findings.len;
    finding *f = &a->findings.at[which];
    const bool stopped = is_stopped(&a->plan);
    if (!stopped && batch == 0 && f->statement->growth.count)
        fit_growth(f);
    if (!stopped)
        run_batch(c, f, batch);
    pthread_mutex_lock(&c->lock);
    const bool last = ++c->ended[which] == c->batches;
    if (!stopped && a->plan.progress)
        a->plan.progress(++c->done, c->batches * a->findings.len);
    pthread_mutex_unlock(&c->lock);
    if (last)
        conclude(a, f);
}

void audit_run(audit *a)
{
    campaign c = {.audit = a,
                  .batches = (a->plan.trials + BATCH - 1) / BATCH,
                  .ended = MEM_ZEROED(size_t, a->findings.len)};
    pthread_mutex_init(&c.lock, NULL);
    parallel_for(a->plan.threads, c.batches * a->findings.len, run_share, &c);
    pthread_mutex_destroy(&c.lock);
    mem_free(c.ended);
}
