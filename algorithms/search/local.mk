libcore_la_SOURCES += \
	algorithms/search/blame.c \
	algorithms/search/blame.h \
	algorithms/search/blockage.c \
	algorithms/search/blockage.h \
	algorithms/search/ceiling.c \
	algorithms/search/ceiling.h \
	algorithms/search/cell.c \
	algorithms/search/cell.h \
	algorithms/search/divide.c \
	algorithms/search/divide.h \
	algorithms/search/draft.c \
	algorithms/search/draft.h \
	algorithms/search/edge_tree.c \
	algorithms/search/examiner.c \
	algorithms/search/examiner.h \
	algorithms/search/groups.c \
	algorithms/search/groups.h \
	algorithms/search/hazards.c \
	algorithms/search/hazards.h \
	algorithms/search/incumbent.c \
	algorithms/search/incumbent.h \
	algorithms/search/relaxation.c \
	algorithms/search/relaxation.h \
	algorithms/search/roots.c \
	algorithms/search/roots.h \
	algorithms/search/scout.c \
	algorithms/search/scout.h \
	algorithms/search/search.c \
	algorithms/search/search.h \
	algorithms/search/setting.c \
	algorithms/search/setting.h \
	algorithms/search/sights.c \
	algorithms/search/signs.c \
	algorithms/search/signs.h \
	algorithms/search/simplex.c \
	algorithms/search/simplex.h \
	algorithms/search/site.c \
	algorithms/search/site.h \
	algorithms/search/tighten.c \
	algorithms/search/touches.c \
	algorithms/search/touches.h \
	algorithms/search/tree.c \
	algorithms/search/tree.h
UNIT_SOURCES += \
	proofs-tests/unit/search.c \
	proofs-tests/unit/search_samples.c \
	proofs-tests/unit/search_samples.h \
	proofs-tests/unit/search_soundness.c
CLI_TESTS += proofs-tests/cli/search.sh

EXTRA_DIST += bench/search.sh
