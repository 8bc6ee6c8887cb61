#!/usr/bin/env bash
# A short audit, the foil of each check, and the replay of the counterexamples.
# shellcheck source=proofs-tests/cli/lib.sh
. "$(dirname "$0")/lib.sh"
false_as_printed=(lemma-20 theorem-21 lemma-25 lemma-26)
trials=10
! short_run || trials=3
! long_run || trials=100

exits 0 vital audit --trials "$trials" --seed 5 --json --out found
json '[.claims[].claim | scan("[0-9]+") | tonumber] | unique == [range(1; 32)]'
json "all(.claims[]; .trials == $trials)"
json '[.claims[] | select(.verdict != "holds") | .claim] ==
    ["lemma-20", "theorem-21", "lemma-25", "lemma-26"]'
json 'all(.claims[]; (.verdict == "refuted") == has("counterexample"))'
json 'all(.claims[].counterexample // empty; .instance.outer | length <= 7)'
cp out report.json

for claim in "${false_as_printed[@]}"; do
    read -ra place <"found/$claim.place"
    exits 0 vital eval path "found/$claim.json" "${place[@]}" --json
    value=$(jq -c ".claims[] | select(.claim == \"$claim\").counterexample.value" report.json)
    json ".value == $value"
    holds "$claim has a picture" grep -q '</svg>' "found/$claim.svg"
done

# The general search agrees with both kinds of refutation.
exits 0 vital path found/lemma-20.json --barriers 8 --algorithm search --tol 100 --json
json '.value.upper != "inf"'
exits 0 vital path found/lemma-26.json --json
json '(.route + [.placement[0] | .from, .to] | unique) == (.route | unique)'

# With one hole, two segments beat one although no gap can be sealed.
exits 0 vital path "$EXAMPLES/fork.json" --barriers 4 --json
json '.status == "optimal" and (.value.upper | tonumber) < 37.44'
exits 0 vital eval path "$EXAMPLES/fork.json" --place 24,16.999,23.999,19.998 --place 0,16.001,0.001,15.002 --json
json '(.value.lower | tonumber) > 38.8'

# Where one can, three beat two.
exits 0 vital eval path "$EXAMPLES/steiner.json" --place 0,3,-4,0 --place 0,3,4,0 --place 0,3,0,8 --json
json '.value.exact == "200 + 16*sqrt(1301)"'
if ! short_run; then
    exits 0 vital path "$EXAMPLES/steiner.json" --barriers 10,5 --tol 1 --json
    json '(.value.upper | tonumber) < 777'
fi

for seed in 0 18446744073709551615; do
    exits 0 vital audit "${false_as_printed[@]}" --trials 1 --seed "$seed" --json
    json 'all(.claims[]; .verdict == "refuted")'
done

# Every check can fail.
if ! short_run; then
    elusive='^(lemma-(1|2|3|8|9|12|15|17|19)|observation-[5-7]|theorem-(10|2[2-4])) '
    mapfile -t slow < <(vital audit --list | grep -E "$elusive" | cut -d' ' -f1)
    mapfile -t quick < <(vital audit --list | grep -vE "$elusive" | cut -d' ' -f1)
    exits 0 vital audit "${slow[@]}" --foils --trials 40 --json
    json 'all(.claims[]; .verdict == "refuted")'
    exits 0 vital audit "${quick[@]}" --foils --trials 1 --json
    json 'all(.claims[]; .verdict == "refuted")'
fi

some=(lemma-1 lemma-12 theorem-23 lemma-20)
exits 0 vital audit "${some[@]}" --trials 25 --threads 1 --json
cp out alone.json
exits 0 vital audit "${some[@]}" --trials 25 --threads 3 --json
holds "threads do not change the report" cmp out alone.json
exits 0 vital audit "${some[@]}" --trials 25 --seed 2 --json
holds "the seed does" test "$(jq -c .claims out)" != "$(jq -c .claims alone.json)"

# One polygon is too few to catch this foil, and an undocumented verdict is exit 1.
exits 1 vital audit lemma-17 --foils --trials 1
says 'lemma-17'

# Ctrl-C keeps the trials so far.
exits 3 timeout --preserve-status -s INT 2 vital audit lemma-1 --trials 10000000 --json
json '.claims[0] | .verdict == "inconclusive" and .trials < 10000000 and .held == .trials'
says 'stopped'

exits 0 vital audit lemma-1 theorem-31 --trials 2 --latex
prints 'lemma-1 & holds & 2'
if have pdflatex; then
    printf '%s\n' '\documentclass{article}\begin{document}' "$(cat out)" '\end{document}' >table.tex
    exits 0 pdflatex -interaction=nonstopmode table.tex
fi
exits 0 vital audit --list
prints 'conjecture-budget'
exits 2 vital audit lemma-18
says 'theorem-18'
exits 2 vital audit --trials 0
exits 2 vital audit --json --latex
exits 4 vital audit lemma-1 --out report.json
finish
