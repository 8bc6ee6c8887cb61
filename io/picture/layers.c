/* A scene as a GeoJSON FeatureCollection. Each feature names its layer. */
#include "io/formats.h"
#include "io/picture/scene.h"
#include "kernel/predicates.h"

/* RFC 7946 wants a polygon to run counterclockwise. A ring turns its own way at
 * its least vertex. */
static bool runs_clockwise(const feature *f)
{
    const point *at = feature_points(f);
    size_t least = 0;
    for (size_t i = 1; i < f->count; i++)
        least = point_cmp(&at[i], &at[least]) < 0 ? i : least;
    size_t before = 1, after = 1;
    while (before < f->count &&
           point_equal(&at[(least + f->count - before) % f->count], &at[least]))
        before++;
    while (after < f->count && point_equal(&at[(least + after) % f->count], &at[least]))
        after++;
    return orient(&at[(least + f->count - before) % f->count], &at[least],
                  &at[(least + after) % f->count]) < 0;
}

static void put_points(json_writer *w, const feature *f, bool ring, bool backward)
{
    const size_t count = written_points(&(polyline){.len = f->count}, ring);
    json_begin_array(w, JSON_INLINE);
    for (size_t i = 0; i < count; i++) {
        const size_t place = backward ? count - 1 - i : i;
        json_put_point(w, &feature_points(f)[place < f->count ? place : 0], json_put_decimal);
    }
    json_end(w);
}

static void begin_in_layer(json_writer *w, const char *layer)
{
    geojson_begin_feature(w);
    json_put_string(json_key(w, "layer"), layer);
}

static void put_bounds(json_writer *w, const quantity *value)
{
    text bound = {0};
    quantity_write_lower(&bound, value);
    json_put_string(json_key(w, "lower"), bound.at);
    bound.len = 0;
    quantity_write_upper(&bound, value);
    json_put_string(json_key(w, "upper"), bound.at);
    text_clear(&bound);
}

static void put_feature(json_writer *w, const scene *s, scene_part part, const feature *f)
{
    begin_in_layer(w, part_name(part));
    if (part == PART_PROTECTED)
        json_put_decimal(json_key(w, "radius"), s->query->protect);
    if (f->rank > 0)
        json_put_u64(json_key(w, "rank"), f->rank);
    if (f->value != NULL)
        put_bounds(w, f->value);
    if (f->count == 1) {
        geojson_begin_geometry(w, "Point");
        json_put_point(w, feature_points(f), json_put_decimal);
    } else if (part_is_area(part)) {
        geojson_begin_geometry(w, "Polygon");
        json_begin_array(w, JSON_INLINE);
        put_points(w, f, true, runs_clockwise(f));
        json_end(w);
    } else {
        geojson_begin_geometry(w, "LineString");
        put_points(w, f, false, false);
    }
    geojson_end_feature(w);
}

/* The digits that a double can vouch for. */
static void put_rough(json_writer *w, double value)
{
    fmpq_t x;
    fmpq_init(x);
    rational_set_double(x, value);
    text_add(json_put_raw(w), rational_brief(x, 15).string);
    fmpq_clear(x);
}

static void put_heat_spot(json_writer *w, const heat_spot *heat)
{
    if (!isfinite(heat->x) || !isfinite(heat->y))
        return;
    begin_in_layer(w, "heat");
    if (isfinite(heat->detour))
        put_rough(json_key(w, "detour"), heat->detour);
    else
        json_put_bool(json_key(w, "blocks"), true);
    geojson_begin_geometry(w, "Point");
    json_begin_array(w, JSON_INLINE);
    put_rough(w, heat->x);
    put_rough(w, heat->y);
    json_end(w);
    geojson_end_feature(w);
}

void scene_write_geojson(text *out, const scene *s)
{
    json_writer w = {.out = out};
    json_begin_object(&w, JSON_LINES);
    json_put_string(json_key(&w, "type"), "FeatureCollection");
    json_begin_array(json_key(&w, "features"), JSON_LINES);
    for (scene_part part = 0; part < PART_COUNT; part++)
        for (size_t i = 0; i < s->parts[part].len; i++)
            put_feature(&w, s, part, &s->parts[part].at[i]);
    for (size_t i = 0; s->result != NULL && i < s->result->heat.len; i++)
        put_heat_spot(&w, &s->result->heat.at[i]);
    json_end(&w);
    json_end(&w);
}
