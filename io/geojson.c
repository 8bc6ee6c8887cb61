/* GeoJSON (RFC 7946). What it has no place for stands in the foreign member "vital". */
#include <string.h>

#include "io/formats.h"
#include "io/query_json.h"

typedef struct {
    drawing *d;
    json_document *doc;
    vital_error *err;
} geojson_reader;

static const struct {
    const char *name;
    shape_kind kind;
    bool multiple;
} geometry_types[] = {
    {"Point", SHAPE_POINT, false},     {"MultiPoint", SHAPE_POINT, true},
    {"LineString", SHAPE_LINE, false}, {"MultiLineString", SHAPE_LINE, true},
    {"Polygon", SHAPE_POLYGON, false}, {"MultiPolygon", SHAPE_POLYGON, true},
};

static bool read_shape(geojson_reader *r, shape_kind kind, const json_value *coordinates,
                       shape_label label)
{
    shape *s = drawing_add(r->d, kind, label, coordinates->offset);
    if (kind == SHAPE_POLYGON)
        return json_take_rings(s, &r->d->has_z, r->doc, coordinates, r->err);
    if (kind == SHAPE_LINE)
        return json_take_polyline(&s->line, &r->d->has_z, r->doc, coordinates, r->err);
    if (coordinates->kind == JSON_ARRAY && coordinates->count == 0 &&
        coordinates->folded == NO_INDEX)
        return true;
    return json_get_point(polyline_add(&s->line), &r->d->has_z, r->doc, coordinates, r->err);
}

static bool read_shapes(geojson_reader *r, shape_kind kind, const json_value *coordinates,
                        shape_label label)
{
    if (kind == SHAPE_POINT) {
        polyline points = {0};
        const bool ok = json_take_polyline(&points, &r->d->has_z, r->doc, coordinates, r->err);
        for (size_t i = 0; i < points.len; i++)
            polyline_push(&drawing_add(r->d, kind, label, coordinates->offset)->line,
                          &points.at[i]);
        polyline_clear(&points);
        return ok;
    }
    if (!json_expect(r->doc, coordinates, JSON_ARRAY, r->err))
        return false;
    JSON_EACH (part, coordinates)
        if (!read_shape(r, kind, part, label))
            return false;
    return true;
}

/* The text of a property, whatever the case of its key; NULL if there is none. */
static const char *property(const json_value *feature, const char *key)
{
    const json_value *properties = json_member(feature, "properties");
    if (properties != NULL && properties->kind == JSON_OBJECT)
        JSON_EACH (member, properties)
            if (same_word(member->key, key) && member->string[0] != '\0')
                return member->string;
    const json_value *member = json_member(feature, key);
    return member != NULL && member->string[0] != '\0' ? member->string : NULL;
}

static shape_label feature_label(drawing *d, const json_value *feature)
{
    static const char *const keys[] = {"name", "label", "id", "role", "kind", "layer"};
    shape_label label = {0};
    for (size_t i = 0; i < COUNT_OF(keys); i++) {
        const char *value = property(feature, keys[i]);
        if (value != NULL && label.name == NULL)
            label.name = drawing_keep_name(d, value, strlen(value));
        if (value != NULL && label.role == ROLE_NONE)
            label.role = role_named(value);
    }
    return label;
}

/* These two recurse, no deeper than INPUT_MAX_DEPTH. */
static bool read_object(geojson_reader *r, const json_value *object, shape_label label);

static bool read_objects(geojson_reader *r, const json_value *array, shape_label label)
{
    if (!json_expect(r->doc, array, JSON_ARRAY, r->err))
        return false;
    JSON_EACH (object, array)
        if (!read_object(r, object, label))
            return false;
    return true;
}

static bool read_feature(geojson_reader *r, const json_value *feature)
{
    JSON_EACH (member, feature)
        if (strcmp(member->key, "geometry") == 0)
            return member->kind == JSON_NULL ||
                   read_object(r, member, feature_label(r->d, feature));
    return json_require(r->doc, feature, "geometry", r->err) != NULL;
}

static bool read_object(geojson_reader *r, const json_value *object, shape_label label)
{
    const json_value *type = json_require(r->doc, object, "type", r->err);
    if (!json_expect(r->doc, type, JSON_STRING, r->err))
        return false;
    if (same_word(type->string, "FeatureCollection"))
        return read_objects(r, json_require(r->doc, object, "features", r->err), label);
    if (same_word(type->string, "GeometryCollection"))
        return read_objects(r, json_require(r->doc, object, "geometries", r->err), label);
    if (same_word(type->string, "Feature"))
        return read_feature(r, object);
    for (size_t i = 0; i < COUNT_OF(geometry_types); i++) {
        if (!same_word(type->string, geometry_types[i].name))
            continue;
        const json_value *coordinates = json_require(r->doc, object, "coordinates", r->err);
        if (coordinates == NULL)
            return false;
        return geometry_types[i].multiple
                   ? read_shapes(r, geometry_types[i].kind, coordinates, label)
                   : read_shape(r, geometry_types[i].kind, coordinates, label);
    }
    return json_error(r->doc, type, r->err, "\"%s\" is not a type of GeoJSON",
                      excerpt(type->string, strlen(type->string)).string);
}

/* The standard prescribes degrees; older files name their system, and many simply ignore it. */
static drawing_units units_of(const json_value *root)
{
    const json_value *crs =
        json_member(json_member(json_member(root, "crs"), "properties"), "name");
    if (crs == NULL)
        return UNITS_LIKELY_DEGREES;
    return strstr(crs->string, "CRS84") != NULL || strstr(crs->string, ":4326") != NULL
               ? UNITS_DEGREES
               : UNITS_UNKNOWN;
}

bool geojson_read(drawing *d, json_document *doc, const json_value *root, vital_error *err)
{
    static const char *const keys[] = {"barriers", "budget", "protect", "reduction", NULL};
    geojson_reader r = {d, doc, err};
    const json_value *ours = root == json_root(doc) ? json_member(root, "vital") : NULL;
    d->units = units_of(root);
    if (ours != NULL && !(json_check_keys(doc, ours, keys, err) &&
                          query_read_barriers(&d->instance->query, doc, ours, true, err) &&
                          reduction_read(&d->instance->reduction, doc, ours, err)))
        return false;
    return root->kind == JSON_ARRAY ? read_objects(&r, root, (shape_label){0})
                                    : read_object(&r, root, (shape_label){0});
}

void json_put_decimal(json_writer *w, const fmpq_t x)
{
    decimal_write(json_put_raw(w), x);
}

void geojson_begin_feature(json_writer *w)
{
    json_begin_object(w, JSON_INLINE);
    json_put_string(json_key(w, "type"), "Feature");
    json_begin_object(json_key(w, "properties"), JSON_INLINE);
}

void geojson_begin_geometry(json_writer *w, const char *type)
{
    json_end(w);
    json_begin_object(json_key(w, "geometry"), JSON_INLINE);
    json_put_string(json_key(w, "type"), type);
    json_key(w, "coordinates");
}

void geojson_end_feature(json_writer *w)
{
    json_end(w);
    json_end(w);
}

static void put_line(json_writer *w, const polyline *line, bool ring)
{
    json_begin_array(w, JSON_INLINE);
    for (size_t i = 0; i < written_points(line, ring); i++)
        json_put_point(w, &line->at[i < line->len ? i : 0], json_put_decimal);
    json_end(w);
}

static void begin_named(json_writer *w, const char *name, const char *type)
{
    geojson_begin_feature(w);
    json_put_string(json_key(w, "name"), name);
    geojson_begin_geometry(w, type);
}

static void write_terminal(json_writer *w, shape_role role, const point *p)
{
    begin_named(w, role_name(role), "Point");
    json_put_point(w, p, json_put_decimal);
    geojson_end_feature(w);
}

static void write_stretch(json_writer *w, shape_role role, const segment *s)
{
    begin_named(w, role_name(role), "LineString");
    json_put_segment(w, s, json_put_decimal);
    geojson_end_feature(w);
}

/* Rings keep their direction, so that edges keep their numbers. RFC 7946 asks readers to accept
 * either. */
static void write_features(json_writer *w, const vital_instance *instance)
{
    const query *q = &instance->query;
    begin_named(w, "domain", "Polygon");
    json_begin_array(w, JSON_LINES);
    put_line(w, &instance->outer, true);
    for (size_t i = 0; i < instance->holes.len; i++)
        put_line(w, &instance->holes.at[i], true);
    json_end(w);
    geojson_end_feature(w);
    for (size_t i = 0; i < instance->walls.len; i++) {
        begin_named(w, "wall", "LineString");
        put_line(w, &instance->walls.at[i], false);
        geojson_end_feature(w);
    }
    if (q->has_s)
        write_terminal(w, ROLE_S, &q->s);
    if (q->has_t)
        write_terminal(w, ROLE_T, &q->t);
    if (q->has_source)
        write_stretch(w, ROLE_SOURCE, &q->source);
    if (q->has_sink)
        write_stretch(w, ROLE_SINK, &q->sink);
}

void geojson_write(text *out, const vital_instance *instance, note_list *notes)
{
    json_writer w = {.out = out};
    json_begin_object(&w, JSON_LINES);
    json_put_string(json_key(&w, "type"), "FeatureCollection");
    json_begin_object(json_key(&w, "vital"), JSON_INLINE);
    instance_write_barriers(&w, instance);
    json_end(&w);
    json_begin_array(json_key(&w, "features"), JSON_LINES);
    write_features(&w, instance);
    json_end(&w);
    json_end(&w);
    note_rounding(notes, "GeoJSON", instance, true);
}
