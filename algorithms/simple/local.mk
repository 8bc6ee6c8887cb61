libcore_la_SOURCES += \
	algorithms/simple/alhazen.c \
	algorithms/simple/arc.c \
	algorithms/simple/arc.h \
	algorithms/simple/arrow.c \
	algorithms/simple/arrow.h \
	algorithms/simple/candidate.c \
	algorithms/simple/candidate.h \
	algorithms/simple/course.c \
	algorithms/simple/course.h \
	algorithms/simple/crowd.c \
	algorithms/simple/door.c \
	algorithms/simple/gauge.c \
	algorithms/simple/glue.c \
	algorithms/simple/glue.h \
	algorithms/simple/heading.c \
	algorithms/simple/heading.h \
	algorithms/simple/hull.c \
	algorithms/simple/hull.h \
	algorithms/simple/map.c \
	algorithms/simple/map.h \
	algorithms/simple/neck.c \
	algorithms/simple/neck.h \
	algorithms/simple/optimum.c \
	algorithms/simple/optimum.h \
	algorithms/simple/rank.c \
	algorithms/simple/rank.h \
	algorithms/simple/reach.c \
	algorithms/simple/reach.h \
	algorithms/simple/seal.c \
	algorithms/simple/shift.h \
	algorithms/simple/simple.c \
	algorithms/simple/simple.h \
	algorithms/simple/sketch.c \
	algorithms/simple/sketch.h \
	algorithms/simple/sketch_hull.c \
	algorithms/simple/sketch_reach.c \
	algorithms/simple/swing.c \
	algorithms/simple/tip.c \
	algorithms/simple/tip.h \
	algorithms/simple/view.c \
	algorithms/simple/view.h \
	algorithms/simple/walk.c \
	algorithms/simple/walk.h
UNIT_SOURCES += \
	proofs-tests/unit/scan.c \
	proofs-tests/unit/scan.h \
	proofs-tests/unit/simple_random.c
CLI_TESTS += proofs-tests/cli/simple.sh
