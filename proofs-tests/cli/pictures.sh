#!/bin/bash
# Pictures and layers, opened with the tools that their readers use.
# shellcheck source=proofs-tests/cli/lib.sh
. "$(dirname "$0")/lib.sh"

has() { holds "$1 has: $2" grep -qF -- "$2" "$1"; }
lacks() { holds "$1 lacks: $2" test "$(grep -cE -- "$2" "$1")" = 0; }
smaller() { holds "$1 is smaller than $2 bytes" test "$(wc -c <"$1")" -lt "$2"; }
# The paths of the map and the insets, which no change of scale may alter.
drawing() { sed -n '/class="legend"/,/<\/g>/d; /^<path/p' "$1"; }

# A file's name is its user's text.
name='a<b>&"c_%$#{\end}~é.json'
cp "$CASES/tee.json" "$name"
exits 0 vital eval path "$name" --place 95,100,105,100 --place 100,100,100,109 --protect 20 \
    --svg path.svg --ipe path.ipe --tikz path.tex --geojson path.geojson
for layer in domain holes protected route baseline-route barriers s t; do
    has path.svg "class=\"$layer\""
    has path.ipe "<layer name=\"$layer\"/>"
    has path.geojson "\"layer\": \"$layer\""
done
has path.svg 'a&lt;b&gt;&amp;'
has path.svg 'Route after: 409.367'
lacks path.svg 'class="insets"'

exits 0 vital flow "$CASES/flow-100.json" --rank 2 --svg flow.svg --geojson flow.geojson
for layer in bank-0 bank-1 source sink baseline-cut barriers; do
    has flow.svg "class=\"$layer\""
    has flow.geojson "\"layer\": \"$layer\""
done

exits 0 vital path "$EXAMPLES/fjord.json" --rank 3 --heatmap --show --svg all.svg --ipe all.ipe \
    --tikz all.tex --geojson all.geojson
for layer in heat ranking reach path-h map-s map-t ellipse; do
    has all.svg "class=\"$layer\""
    has all.geojson "\"layer\": \"$layer\""
done

exits 0 vital path "$EXAMPLES/hall.json" --show --svg holes.svg
says 'no construction to show'

# Edges keep the numbers of the file, whatever was repaired.
echo '{"outer": [[0, 0], [0, 6], [0, 6], [10, 6], [10, 0]]}' >untidy.json
exits 0 vital info untidy.json --svg info.svg
for edge in 0 2 3 4; do has info.svg ">$edge</text>"; done

# room SUFFIX PREFIX: draws one placement, with each coordinate written between the two.
room() {
    local e=$1 p=$2
    echo "{\"outer\": [[${p}10$e, ${p}10$e], [${p}90$e, ${p}10$e], [${p}90$e, ${p}50$e],
        [${p}10$e, ${p}50$e]], \"s\": [${p}10$e, ${p}30$e], \"t\": [${p}90$e, ${p}30$e]}" >room.json
    exits 0 vital eval path room.json --place "${p}50$e,${p}29.52$e,${p}50$e,${p}30.64$e" \
        --svg room.svg --geojson room.geojson
}
room '' ''
has room.svg 'class="insets"'
drawing room.svg >expected
for frame in 'e300 ' 'e-300 ' 'e5000 ' 'e-12 100000000000000000'; do
    room "${frame% *}" "${frame#* }"
    drawing room.svg >found
    holds "the same drawing in the frame $frame" cmp expected found
done
has room.geojson '[10000000.00000000005, 10000000.00000000002952]'

# A barrier of 10^-12 in a room of 10^7.
echo '{"outer": [[0, 0], [1e7, 0], [1e7, 1e7], [0, 1e7]], "s": [0, 5e6], "t": [1e7, 5e6]}' >wide.json
exits 0 vital eval path wide.json --place 5e6,4999999.9999999999995,5e6,5000000.0000000000005 \
    --svg wide.svg
has wide.svg 'class="insets"'
lacks wide.svg '(nan|inf)[^a-z]'

vertices=200000
! short_run || vertices=40000
exits 0 vital generate random --vertices $vertices --seed 1 -o large.json
exits 0 vital info large.json --svg large.svg --ipe large.ipe --tikz large.tex
for file in large.svg large.ipe large.tex; do smaller $file 1000000; done

if have rsvg-convert; then
    for file in path flow all info wide large; do exits 0 rsvg-convert $file.svg -o out.png; done
fi
if have pdflatex && have kpsewhich && kpsewhich tikz.sty >/dev/null; then
    printf '%s\n' '\documentclass{article}\usepackage{tikz}\begin{document}' \
        '\noindent\input{all}\par\noindent\input{large}\end{document}' >paper.tex
    exits 0 pdflatex -halt-on-error -no-shell-escape path.tex
    prints '(1 page'
    exits 0 pdflatex -halt-on-error -no-shell-escape paper.tex
    prints '(2 pages'
    if have ipetoipe; then
        export IPELATEXDIR=$PWD
        for file in path all; do exits 0 ipetoipe -pdf $file.ipe out.pdf; done
    fi
fi
if have ogrinfo; then
    exits 0 ogrinfo -al -q -where "layer = 'barriers'" path.geojson
    prints 'LINESTRING (95 100,105 100)'
    exits 0 ogrinfo -al -q -where "layer = 'heat'" all.geojson
    prints 'detour (Real)'
fi
finish
