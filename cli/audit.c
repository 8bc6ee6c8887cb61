/* vital audit: puts the paper's statements to the test. */
#include <errno.h>
#include <string.h>
#include <sys/stat.h>

#include "cli/commands.h"
#include "cli/console.h"
#include "cli/files.h"
#include "io/io.h"
#include "proofs-tests/claims/claims.h"
#include "proofs-tests/claims/kit/report.h"

static void list_statements(const audit *a)
{
    text out = {0};
    for (size_t i = 0; i < a->findings.len; i++) {
        const statement *s = a->findings.at[i].statement;
        text_printf(&out, "%-26s %-8s %s\n", s->name,
                    verdict_name(finding_expected(a, &a->findings.at[i])),
                    a->plan.foils && s->foil ? s->foil : s->says);
    }
    print_text(&out);
}

static void show_progress(size_t done, size_t total)
{
    print_progress("audit: %zu of %zu batches of trials", done, total);
}

static bool read_plan(audit *a, const arguments *args, vital_error *err)
{
    if (argument(args, "json") && argument(args, "latex"))
        return error_set(err, VITAL_BAD_INPUT, "--json and --latex both write to standard output");
    vital_options options;
    options_init(&options);
    uint64_t trials = DEFAULT_TRIALS, seed = 1;
    bool ok = load_options(&options, args, err) &&
              argument_count(&trials, args, "trials", 1, MOST_TRIALS, err) &&
              argument_count(&seed, args, "seed", 0, UINT64_MAX, err);
    a->plan = (audit_plan){trials,        seed,       options.threads, argument(args, "foils"),
                           show_progress, interrupted};
    options_clear(&options);
    for (size_t i = 0; args->operands.len == 0 && statement_at(i); i++)
        audit_add(a, statement_at(i));
    for (size_t i = 0; ok && i < args->operands.len; i++) {
        const statement *s = statement_named(args->operands.at[i], err);
        if ((ok = s != NULL))
            audit_add(a, s);
    }
    return ok;
}

static bool make_folder(const char *path, vital_error *err)
{
    struct stat found;
    if (mkdir(path, 0777) == 0)
        return true;
    const int cause = errno;
    return (stat(path, &found) == 0 && S_ISDIR(found.st_mode)) ||
           error_set(err, VITAL_SYSTEM, "%s: cannot make the folder: %s", path, strerror(cause));
}

static bool save_part(const char *stem, const char *extension, text *content, vital_error *err)
{
    text path = {0};
    text_printf(&path, "%s.%s", stem, extension);
    const bool ok = save(path.at, content, err);
    text_clear(&path);
    return ok;
}

/* The counterexample, or else the first trial that was left undecided, if there is one. */
static bool save_specimen(const char *folder, const audit *a, const finding *f, vital_error *err)
{
    const bool refuted = f->verdict == VITAL_FAILS;
    if (!refuted && f->inconclusive == 0)
        return true;
    const specimen *on = refuted ? &f->counterexample : &f->undecided;
    text stem = {0}, instance = {0}, flags = {0}, picture = {0};
    text_printf(&stem, "%s/%s%s%s", folder, f->statement->name, a->plan.foils ? "-foil" : "",
                refuted ? "" : "-undecided");
    specimen_write_flags(&flags, on);
    text_add_char(&flags, '\n');
    specimen_write_picture(&picture, on, f->statement->problem);
    const bool ok = instance_write(&instance, &on->instance, "json", NULL, err) &&
                    save_part(stem.at, "json", &instance, err) &&
                    save_part(stem.at, "place", &flags, err) &&
                    save_part(stem.at, "svg", &picture, err);
    text_clear(&stem);
    text_clear(&instance);
    text_clear(&flags);
    text_clear(&picture);
    return ok;
}

/* Gives the exit code. */
static int run_and_report(audit *a, const arguments *args, vital_error *err)
{
    interrupt_catch();
    audit_run(a);
    const bool cut_short = interrupted();
    print_progress_end();
    text out = {0};
    if (argument(args, "json"))
        audit_write_json(&out, a);
    else if (argument(args, "latex"))
        audit_write_latex(&out, a);
    else
        audit_write_text(&out, a);
    print_text(&out);
    const char *folder = argument(args, "out");
    note_list surprises = {0};
    for (size_t i = 0; i < a->findings.len; i++) {
        const finding *f = &a->findings.at[i];
        if (finding_surprises(a, f))
            notes_add(&surprises, "%s: the verdict is \"%s\", and the documented one \"%s\"",
                      f->statement->name, verdict_name(f->verdict),
                      verdict_name(finding_expected(a, f)));
        if (folder && !save_specimen(folder, a, f, err))
            folder = NULL;
    }
    const int code = surprises.len > 0 ? VITAL_REFUTED : cut_short ? EXIT_BOUNDED : 0;
    if (cut_short)
        notes_add(&surprises, "the audit was stopped; the report covers the trials made so far");
    print_notes(&surprises);
    notes_clear(&surprises);
    return code;
}

static int run(const arguments *args, vital_error *err)
{
    audit a = {0};
    const char *folder = argument(args, "out");
    int code = 0;
    if (read_plan(&a, args, err)) {
        if (argument(args, "list"))
            list_statements(&a);
        else if (!folder || make_folder(folder, err))
            code = run_and_report(&a, args, err);
    }
    audit_clear(&a);
    return code;
}

static const flag FLAGS[] = {
    {"trials", "N", "instances that meet the hypothesis, for each claim (default 100)"},
    {"seed", "K", "which instances (default 1)"},
    {"threads", "N", "threads to use; the report is the same for any number"},
    {"out", "DIR", "save each counterexample there, or the first undecided trial"},
    {"json", NULL, "write the report as JSON"},
    {"latex", NULL, "write it as a LaTeX table"},
    {"foils", NULL, "test a wrong variant of each claim instead, to see that its check can fail"},
    {"list", NULL, "name the claims, with their documented verdicts"},
    {0},
};

const command AUDIT_COMMAND = {
    .name = "audit",
    .operands = "[CLAIM...]",
    .summary = "Test the paper's statements on random and adversarial instances",
    .details = "Claims are named like lemma-20, theorem-18 or observation-5; without one, all are\n"
               "tested. The exit code is 1 if a verdict is not the documented one.\n",
    .examples = "vital audit\n"
                "vital audit lemma-12 lemma-19 --trials 1000 --seed 7 --json\n"
                "vital audit lemma-20 --out found\n",
    .most_operands = SIZE_MAX,
    .flags = {FLAGS},
    .run = run,
};
