libcore_la_SOURCES += \
	kernel/construct.c \
	kernel/construct.h \
	kernel/exact.c \
	kernel/exact.h \
	kernel/interval.h \
	kernel/numbers.h \
	kernel/planar.h \
	kernel/point.c \
	kernel/point.h \
	kernel/predicates.c \
	kernel/predicates.h \
	kernel/rational.c \
	kernel/rational.h \
	kernel/rational_text.c \
	kernel/rootsum.c \
	kernel/rootsum.h \
	kernel/rootsum_group.c \
	kernel/rootsum_text.c \
	kernel/wide.h
UNIT_SOURCES += \
	proofs-tests/unit/kernel_interval.c \
	proofs-tests/unit/kernel_predicates.c \
	proofs-tests/unit/kernel_rational.c \
	proofs-tests/unit/kernel_rootsum.c
