libcore_la_SOURCES += \
	verify/atlas.c \
	verify/atlas.h \
	verify/coast.c \
	verify/coast.h \
	verify/evaluate.c \
	verify/evidence.c \
	verify/evidence.h \
	verify/ledger.c \
	verify/ledger.h \
	verify/lower_bound.c \
	verify/lower_bound.h \
	verify/mincut.c \
	verify/mincut.h \
	verify/optimality.c \
	verify/optimality.h \
	verify/route.c \
	verify/route.h \
	verify/strips.c \
	verify/strips.h \
	verify/survey.c \
	verify/survey.h \
	verify/tiling.c \
	verify/tiling.h \
	verify/tiling_flips.c \
	verify/verify.c \
	verify/verify.h
UNIT_SOURCES += \
	proofs-tests/unit/adversary.c \
	proofs-tests/unit/evaluate.c \
	proofs-tests/unit/tangled.c \
	proofs-tests/unit/tangled.h \
	proofs-tests/unit/tiling.c \
	proofs-tests/unit/verify.c
CLI_TESTS += proofs-tests/cli/expected.sh
