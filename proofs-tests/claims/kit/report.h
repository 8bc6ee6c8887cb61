/* An audit's findings, for people, for programs and for an appendix. */
#ifndef PROOFS_TESTS_CLAIMS_KIT_REPORT_H
#define PROOFS_TESTS_CLAIMS_KIT_REPORT_H

#include "proofs-tests/claims/kit/audit.h"

/* "holds", "refuted" or "inconclusive". */
const char *verdict_name(vital_verdict outcome);

void audit_write_text(text *out, const audit *a);
void audit_write_json(text *out, const audit *a);
/* One tabular, which needs no package. */
void audit_write_latex(text *out, const audit *a);

/* A specimen's placement as flags of `vital eval`, and its picture in SVG. */
void specimen_write_flags(text *out, const specimen *on);
void specimen_write_picture(text *out, const specimen *on, vital_problem problem);

#endif
