#!/usr/bin/env bash
# The general path search through the program: its flags, its limits, and degenerate instances.
# shellcheck source=proofs-tests/cli/lib.sh
. "$(dirname "$0")/lib.sh"

# solves CODE FILE FLAGS...: leaves the verified result in `out`.
solves() {
    local code=$1 file=$2
    shift 2
    exits "$code" vital path "$file" --algorithm search --time-limit 600 --json "$@"
    holds "the result verifies" vital verify "$file" out
}

# between LOW HIGH: the status is optimal, and the bounds lie between these.
between() {
    json ".status == \"optimal\" and (.value.lower | tonumber) >= $1 and (.value.upper | tonumber) <= $2"
}

solves 0 "$CASES/room.json" --tol 1e-9
between 11.04987562 11.049875623
solves 0 "$CASES/room-reach-corner.json"
between 13.4402 13.4404
solves 0 "$CASES/exact-gap-short.json"
between 55.2903 55.2904
for name in room-past-corner exact-gap peninsula; do
    solves 0 "$CASES/$name.json"
    json '.status == "blocked"'
done
solves 0 "$CASES/room.json" --budget 3.000000000000000000001
json '.status == "blocked"'

# The gap between (32, 46) and (42, 50) is one place, although it has two roots.
solves 0 "$CASES/holes1-105.json" --protect 10 --rank 3 --tol 1e-9
between 129.090163955 129.090163957
json '[.ranking[].value.lower[:7]] == ["129.090", "127.656", "105.427"]'
json '.ranking[2].placement[0].from == ["96", "39"]'
# Two places that tie with the best barrier of all are both listed.
echo '{"outer": [[-2, 0], [-6, -4], [-3, -3], [6, 3], [6, 6], [3, 6], [1, 6], [0, 6], [-1, 6], [-1, 5]],
 "s": [4.5, 6], "t": [1, 6]}' >tie.json
solves 0 tie.json --barriers 0.5 --rank 4
json '[.ranking[].placement[0].from[0] | tonumber < 3] | sort == [false, true]'
solves 0 "$CASES/holes1-100.json" --heatmap --geojson heat.json
holds "the heat map has the root (41, 23) with its detour" \
    jq -e 'any(.features[]; .geometry.coordinates == [41, 23] and (.properties.detour | . > 14.1 and . < 14.22))' heat.json

solves 0 "$CASES/holes1-100.json" --protect 1e400
json '.placement == [] and .status == "optimal"'
solves 3 "$CASES/holes1-100.json" --tol 1e-30
says "double precision"

# Three gaps need all of the length, which two barriers cannot be cut to fit.
solves 0 "$CASES/holes2-100.json" --barriers 1000000000000000x0.000000000000015
json '.status == "blocked" and (.placement | length) == 3'
solves 0 "$CASES/holes1-105.json" --budget 1 --tol 1
between 106.3 107.3

# Glued, these reach 126 at most. Two groups seal two gaps.
solves 3 "$CASES/holes2-100.json" --barriers 7x1.9
json '(.value.lower | tonumber) > 135.5 and .value.upper != "inf"'

# Stopped at any moment, the bounds hold the optimum, 409.36713816...
for flags in '--time-limit 0.001' '--time-limit 0.05' '--memory-limit 1'; do
    # shellcheck disable=SC2086 # two words
    vital path "$CASES/tee.json" --json $flags >out 2>err
    json '(.value.lower | tonumber) <= 409.3671382 and (.value.upper == "inf" or (.value.upper | tonumber) >= 409.3671381)'
    holds "the result verifies" vital verify "$CASES/tee.json" out
done

# stops LOW FILE FLAGS...: the run ends, and its upper bound holds a placement of the value LOW.
stops() {
    local low=$1 file=$2
    shift 2
    last_command="vital path $file $*"
    timeout 60 vital path "$file" --algorithm search --time-limit 1 --json "$@" >out 2>err
    json ".value.upper == \"inf\" or (.value.upper | tonumber) >= $low"
    holds "the result verifies" vital verify "$file" out
}
# Barriers that doubles cannot tell from a point, beside one that they can.
stops 18.29705 "$CASES/peninsula.json" --barriers 3,1e-200
stops 228.9027 "$CASES/tee.json" --barriers 3,1e-400,1e-400
# A route so long that the rounding of its length exceeds the least margin of the threshold.
jq -n '{outer: ([[0, 0]] + [range(100) * 6 | [. + 1, 0], [. + 2, 1497], [. + 3, 0]] + [[601, 0], [601, 1500]]
    + [range(99; -1; -1) * 6 | [. + 6, 1500], [. + 5, 3], [. + 4, 1500]] + [[0, 1500]]),
    s: [0, 750], t: [601, 750]}' >comb.json
stops 298800.60475172 comb.json --barriers 1e-12 --tol 1e-20

# degenerate LOW HIGH JSON-MEMBERS
degenerate() {
    echo "{$3}" >instance.json
    solves 0 instance.json
    between "$1" "$2"
}
# A barrier reaches exactly to where a hole touches the door.
degenerate 10.4081 10.4083 '"outer": [[2,2],[7,2],[8,9],[1,8]], "walls": [[[7,5],[4,7]]],
    "holes": [[[5,3],[7,3],[7,6],[5,6]], [[3,4],[5,2],[7,3]]], "s": [4.5,2], "t": [7.5,5.5], "barriers": [0.5]'
# Both terminals lie on one stretch, with a vertex between them.
degenerate 4.4999 4.5001 '"outer": [[1,2],[6,0],[6,5],[6,7],[2,8],[4,6]], "s": [6,6], "t": [6,2.5], "barriers": [0.5]'
# The protected discs touch, and the barrier must pass between them.
degenerate 4.4721 4.4722 '"outer": [[3,3],[10,3],[10,10],[2,12],[2,3]], "s": [6.5,3], "t": [2.5,3],
    "barriers": [1], "protect": 2'
# A chord of the exterior from s to the ring crosses no edge.
degenerate 7.4999 7.5001 '"outer": [[2,9],[0,11],[4,1],[12,1],[13,12],[2,12]], "s": [2,10.5], "t": [2,6], "barriers": [1.5]'
# Only a barrier from s itself would reach the parallel edge beyond.
degenerate 4.9334 4.9335 '"outer": [[8,6],[6,4],[2,1],[6,5],[2,5],[6,7]], "s": [4,6], "t": [7,5], "barriers": [1]'
# s lies in line with an edge of a hole.
degenerate 16.6367 16.6369 '"outer": [[0,4],[8,1],[11,8],[2,12]], "holes": [[[2,10],[6,10],[6,6],[2,6]]],
    "walls": [[[6,5],[7,2]], [[8,3],[6,3]]], "s": [6.5,10], "t": [9.5,4.5], "barriers": [1, 0.25]'

# The only link that would block is exactly as long as the barriers, and shuts a door.
degenerate 11.6191 11.6192 '"outer": [[2,2],[11,0],[8,8],[0,10]], "s": [6.5,1], "t": [1,6], "barriers": [2],
    "holes": [[[6,8],[5,8],[5,5],[6,5]], [[0,10],[4,7],[2,4]]]'
degenerate 9.7105 9.7106 '"outer": [[3,0],[9,3],[10,8],[9,4],[2,11],[4,5]], "holes": [[[8,3],[7,4],[3,0]]],
    "s": [3.5,2.5], "t": [6,1.5], "barriers": ["2/3", "1/3"]'
# A little more length reaches past the door's end.
echo '{"outer": [[2,2],[11,0],[8,8],[0,10]], "holes": [[[0,10],[4,7],[2,4]]], "s": [6.5,1], "t": [1,6]}' >past.json
solves 0 past.json --barriers 2.000000001
json '.status == "blocked"'

# A spike or a part that is dropped from the ring changes nothing, however large.
for far in '[1e160,0]' '[1e200,0]' '[1e400,0]' '[1e200,0],[1e200,10],[12,10],[11,0]'; do
    degenerate 12.4721 12.4722 '"outer": [[0,0],[10,0],'"$far"',[10,0],[10,10],[0,10]],
        "holes": [[[4,4],[6,4],[6,7],[4,7]]], "s": [0,5], "t": [10,5], "barriers": [2]'
done

# Terminals that are nearer than any double still set the default tolerance.
echo '{"outer": [[-5,0],[5,0],[5,10],[-5,10]], "s": [0,0], "t": [1e-400,0], "barriers": [1]}' >near.json
solves 3 near.json --protect 2
json '.status == "bounded" and .value.lower != "0"'

# The shortest chain passes through s, and a slanted one beside it blocks.
echo '{"outer": [[-20,-9],[1,-9],[0,-1],[3,-9],[20,-9],[20,9],[3,9],[0,1],[1,9],[-20,9],[-20,1],[0,0],[-20,-1]],
    "s": [0,0], "t": [20,0], "barriers": [2.5]}' >spikes.json
solves 0 spikes.json
json '.status == "blocked"'

# Theorem 24: a single number cannot be split, and the bound proves the threshold out of reach.
vital reduce 2-partition-unit 1 -o no.json 2>err
solves 0 no.json
between 475.874 475.876

if have_data && long_run; then
    solves 0 "$DATA/buildings/SiB2023_entrance_jupedsim.wkt" --s edge:115 --t edge:53 --barriers 5
    between 814.208 814.209
    solves 0 "$DATA/cgshop/cheese9957.instance.json" --s edge:7 --t edge:22 --barriers 100
    between 2783.283 2783.286
fi

finish
