#include "algorithms/solve.h"

#include "algorithms/flow/flow.h"
#include "algorithms/path.h"
#include "domain/frame.h"
#include "domain/terminals.h"
#include "support/stages.h"

/* A job, and all that it points to. Unless `framed`, the last three are unused. */
typedef struct {
    job job;
    control control;
    query query;
    domain domain;
    frame frame;
    bool framed;
    vital_instance moved_instance;
    query moved_query;
    vital_options moved_options;
} workspace;

static bool enter_frame(workspace *w, vital_problem problem, vital_error *err)
{
    instance_set(&w->moved_instance, w->job.instance);
    instance_transform(&w->moved_instance, frame_enter, &w->frame, w->frame.scale);
    query_set(&w->moved_query, &w->query);
    query_transform(&w->moved_query, frame_enter, &w->frame, w->frame.scale);
    options_copy(&w->moved_options, w->job.options);
    fmpq_mul(w->moved_options.tolerance, w->moved_options.tolerance, w->frame.scale);
    w->job = (job){&w->moved_instance, &w->moved_query, &w->domain, &w->moved_options, &w->control};
    domain_clear(&w->domain);
    return domain_init_for(&w->domain, w->job.instance, problem, w->job.query, NULL, NULL, err);
}

/* The input is checked in its own coordinates, so that errors and notes speak of those. The frame
 * fits the repaired domain: the spikes and parts that were dropped may be of any size. */
static bool workspace_init(workspace *w, const vital_instance *instance, vital_problem problem,
                           const vital_options *options, note_list *notes, vital_error *err)
{
    *w = (workspace){.job = {instance, &w->query, &w->domain, options, &w->control}};
    control_init(&w->control, options->time_limit, options->progress, options->user);
    query_init(&w->query);
    query_set(&w->query, &instance->query);
    instance_init(&w->moved_instance);
    query_init(&w->moved_query);
    options_init(&w->moved_options);
    const bool valid = query_settle(&w->query, instance, problem, notes, err) &&
                       domain_init_for(&w->domain, instance, problem, &w->query, NULL, notes, err);
    w->framed = frame_init(&w->frame, valid ? &w->domain.vertices : &instance->outer);
    const bool ok = valid && (!w->framed || enter_frame(w, problem, err));
    control_phase_done(&w->control, "validate");
    return ok;
}

static void workspace_clear(workspace *w)
{
    control_clear(&w->control);
    query_clear(&w->query);
    domain_clear(&w->domain);
    frame_clear(&w->frame);
    instance_clear(&w->moved_instance);
    query_clear(&w->moved_query);
    options_clear(&w->moved_options);
}

static void record_effort(vital_result *result, control *c, const stage_counts *before)
{
    control_phase_done(c, "finish");
    for (size_t i = 0; i < c->phases.len; i++)
        VEC_PUSH(&result->phases, c->phases.at[i]);
    for (stage s = 0; s < STAGE_COUNT; s++)
        result_count(result, stage_name(s), thread_stage_counts.decided[s] - before->decided[s]);
}

bool solve(vital_result *result, const vital_instance *instance, const vital_options *options,
           vital_error *err)
{
    const stage_counts before = thread_stage_counts;
    /* A solver starts from a fresh result, so the notes about the input wait here. */
    note_list notes = result->notes;
    result->notes = (note_list){0};
    workspace w;
    const bool ok = workspace_init(&w, instance, result->problem, options, &notes, err) &&
                    (result->problem == VITAL_PATH ? path_solve : flow_solve)(result, &w.job, err);
    if (ok) {
        if (w.framed)
            frame_leave_result(result, &w.frame);
        query_set(&result->query, &w.query);
        record_effort(result, &w.control, &before);
    }
    notes_add_all(&notes, &result->notes);
    notes_clear(&result->notes);
    result->notes = notes;
    workspace_clear(&w);
    return ok;
}

bool solve_critical_graph(critical_graph *out, const vital_instance *instance,
                          const vital_options *options, vital_error *err)
{
    workspace w;
    const bool ok = workspace_init(&w, instance, VITAL_FLOW, options, NULL, err) &&
                    flow_critical_graph(out, &w.job, err);
    if (ok && w.framed)
        critical_graph_transform(out, frame_leave, &w.frame);
    workspace_clear(&w);
    return ok;
}
