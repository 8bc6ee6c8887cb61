/* Writes an audit's findings. */
#include "proofs-tests/claims/kit/report.h"

#include "io/escape.h"
#include "io/io.h"
#include "io/picture/picture.h"
#include "io/result_json.h"
#include "verify/verify.h"

const char *verdict_name(vital_verdict outcome)
{
    return outcome == VITAL_HOLDS ? "holds" : outcome == VITAL_FAILS ? "refuted" : "inconclusive";
}

static const char *tested(const audit *a, const finding *f)
{
    return a->plan.foils && f->statement->foil ? f->statement->foil : f->statement->says;
}

/* Empty where there is no finite number to show. */
static brief brief_double(double x)
{
    brief written = {""};
    if (isfinite(x)) {
        fmpq_t exact;
        fmpq_init(exact);
        rational_set_double(exact, x);
        written = rational_brief(exact, 3);
        fmpq_clear(exact);
    }
    return written;
}

static brief brief_exponent(const finding *f)
{
    return brief_double(f->statement->growth.count ? round(100 * f->exponent) / 100 : INFINITY);
}

void specimen_write_flags(text *out, const specimen *on)
{
    const placement *p = &on->barriers;
    for (size_t i = 0; i < p->len; i++) {
        const fmpq *const numbers[] = {p->at[i].from.x, p->at[i].from.y, p->at[i].to.x,
                                       p->at[i].to.y};
        text_add(out, i > 0 ? " --place" : "--place");
        for (size_t k = 0; k < COUNT_OF(numbers); k++) {
            text_add_char(out, k > 0 ? ',' : ' ');
            rational_write(out, numbers[k]);
        }
    }
}

/* What `vital eval` answers. `result` is left for result_clear. */
static bool replay(vital_result *result, const specimen *on, vital_problem problem)
{
    result_init(result, problem);
    return evaluate(result, &on->instance, &on->barriers, NULL, NULL);
}

void specimen_write_picture(text *out, const specimen *on, vital_problem problem)
{
    vital_result result;
    const bool legal = replay(&result, on, problem);
    picture_write(out, PICTURE_SVG, &on->instance, legal ? &result : NULL);
    result_clear(&result);
}

static void write_row(text *out, const audit *a, const finding *f)
{
    text_printf(out, "%-26s %-12s %7zu %9zu %10s %7s", f->statement->name, verdict_name(f->verdict),
                finding_trials(f), f->inconclusive, brief_double(f->margin).string,
                brief_exponent(f).string);
    for (size_t i = 0; i < f->kinds.len; i++)
        text_printf(out, "%s%llu %s", i > 0 ? ", " : "  ", (unsigned long long)f->kinds.at[i].count,
                    f->kinds.at[i].name);
    while (out->at[out->len - 1] == ' ')
        out->at[--out->len] = '\0';
    if (finding_surprises(a, f))
        text_printf(out, "\n  NOT AS DOCUMENTED: expected %s",
                    verdict_name(finding_expected(a, f)));
    text_add_char(out, '\n');
}

static void write_refutation(text *out, const audit *a, const finding *f)
{
    const specimen *on = &f->counterexample;
    text_printf(out, "\n%s: %s\n  Refuted on a ring of %zu vertices: %s\n", f->statement->name,
                tested(a, f), on->instance.outer.len, text_string(&f->reason));
    if (on->barriers.len > 0) {
        text_add(out, "  ");
        specimen_write_flags(out, on);
        text_add_char(out, '\n');
    }
}

void audit_write_text(text *out, const audit *a)
{
    text_printf(out, "%-26s %-12s %7s %9s %10s %7s\n", a->plan.foils ? "foil of" : "claim",
                "verdict", "trials", "undecided", "margin", "growth");
    for (size_t i = 0; i < a->findings.len; i++)
        write_row(out, a, &a->findings.at[i]);
    for (size_t i = 0; i < a->findings.len; i++)
        if (a->findings.at[i].verdict == VITAL_FAILS)
            write_refutation(out, a, &a->findings.at[i]);
}

static void put_brief(json_writer *w, brief number)
{
    text_add(json_put_raw(w), number.string[0] ? number.string : "null");
}

static void put_growth(json_writer *w, const finding *f)
{
    const growth_test *g = &f->statement->growth;
    json_begin_object(w, JSON_LINES);
    json_put_string(json_key(w, "counted"), g->counted);
    json_put_string(json_key(w, "size"), g->size);
    json_begin_array(json_key(w, "sizes"), JSON_INLINE);
    for (unsigned i = 0; i < GROWTH_STEPS; i++)
        json_put_u64(w, g->first << i);
    json_end(w);
    json_begin_array(json_key(w, "counts"), JSON_INLINE);
    for (unsigned i = 0; i < GROWTH_STEPS; i++)
        json_put_u64(w, f->counts[i]);
    json_end(w);
    put_brief(json_key(w, "exponent"), brief_exponent(f));
    put_brief(json_key(w, "allowed"), brief_double(g->most));
    json_end(w);
}

static void put_instance(json_writer *w, const vital_instance *instance)
{
    text document = {0};
    instance_write(&document, instance, "json", NULL, NULL);
    text *out = json_put_raw(w);
    for (size_t i = 0; i + 1 < document.len; i++) {
        text_add_char(out, document.at[i]);
        if (document.at[i] == '\n')
            text_printf(out, "%*s", 2 * (int)w->depth, "");
    }
    text_clear(&document);
}

static void put_counterexample(json_writer *w, const finding *f)
{
    const specimen *on = &f->counterexample;
    json_begin_object(w, JSON_LINES);
    json_put_string(json_key(w, "reason"), text_string(&f->reason));
    json_put_string(json_key(w, "problem"), problem_name(f->statement->problem));
    put_instance(json_key(w, "instance"), &on->instance);
    json_put_placement(json_key(w, "placement"), &on->barriers);
    json_put_polyline(json_key(w, "points"), &on->marks, json_put_rational);
    vital_result result;
    if (replay(&result, on, f->statement->problem))
        json_put_quantity(json_key(w, "value"), &result.value);
    result_clear(&result);
    json_end(w);
}

static void put_finding(json_writer *w, const audit *a, const finding *f)
{
    json_begin_object(w, JSON_LINES);
    json_put_string(json_key(w, "claim"), f->statement->name);
    json_put_string(json_key(w, "verdict"), verdict_name(f->verdict));
    json_put_u64(json_key(w, "trials"), finding_trials(f));
    json_put_string(json_key(w, "statement"), tested(a, f));
    json_put_string(json_key(w, "documented"), verdict_name(finding_expected(a, f)));
    json_put_u64(json_key(w, "held"), f->held);
    json_put_u64(json_key(w, "refuted"), f->refuted);
    json_put_u64(json_key(w, "inconclusive"), f->inconclusive);
    json_put_u64(json_key(w, "climbed"), f->climbed);
    put_brief(json_key(w, "margin"), brief_double(f->margin));
    json_begin_object(json_key(w, "kinds"), JSON_INLINE);
    for (size_t i = 0; i < f->kinds.len; i++)
        json_put_u64(json_key(w, f->kinds.at[i].name), f->kinds.at[i].count);
    json_end(w);
    if (f->statement->growth.count)
        put_growth(json_key(w, "growth"), f);
    if (f->verdict == VITAL_FAILS)
        put_counterexample(json_key(w, "counterexample"), f);
    json_end(w);
}

void audit_write_json(text *out, const audit *a)
{
    json_writer w = {.out = out};
    json_begin_object(&w, JSON_LINES);
    json_put_string(json_key(&w, "format"), "vital-audit");
    json_put_u64(json_key(&w, "version"), 1);
    json_put_u64(json_key(&w, "seed"), a->plan.seed);
    json_put_bool(json_key(&w, "foils"), a->plan.foils);
    json_begin_array(json_key(&w, "claims"), JSON_LINES);
    for (size_t i = 0; i < a->findings.len; i++)
        put_finding(&w, a, &a->findings.at[i]);
    json_end(&w);
    json_end(&w);
}

void audit_write_latex(text *out, const audit *a)
{
    text_printf(out,
                "%% vital audit --trials %zu --seed %llu%s\n"
                "\\begin{tabular}{llrrrr}\n\\hline\n"
                "Claim & Verdict & Trials & Undecided & Least margin & Exponent \\\\\n\\hline\n",
                a->plan.trials, (unsigned long long)a->plan.seed, a->plan.foils ? " --foils" : "");
    for (size_t i = 0; i < a->findings.len; i++) {
        const finding *f = &a->findings.at[i];
        escape_tex(out, f->statement->name);
        text_printf(out, " & %s & %zu & %zu & %s & %s \\\\\n", verdict_name(f->verdict),
                    finding_trials(f), f->inconclusive, brief_double(f->margin).string,
                    brief_exponent(f).string);
    }
    text_add(out, "\\hline\n\\end{tabular}\n");
}
