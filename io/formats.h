/* The reader and the writer of each format. A reader takes the text of `d->in` from `start` on. */
#ifndef IO_FORMATS_H
#define IO_FORMATS_H

#include "io/drawing.h"
#include "io/json.h"
#include "io/json_writer.h"

/* An instance, a CG:SHOP instance, bare rings or GeoJSON. */
bool json_drawing_read(drawing *d, size_t start, vital_error *err);
bool geojson_read(drawing *d, json_document *doc, const json_value *root, vital_error *err);
bool wkt_read(drawing *d, size_t start, vital_error *err);
bool ipe_read(drawing *d, size_t start, vital_error *err);
bool poly_read(drawing *d, size_t start, vital_error *err);
bool pol_read(drawing *d, size_t start, vital_error *err);
bool rows_read(drawing *d, size_t start, vital_error *err);

/* Whether the line that begins at `offset` shows that the text is in that format. */
bool json_begins(const input *in, size_t offset);
bool ipe_begins(const input *in, size_t offset);
bool wkt_in_line(const input *in, size_t offset);
bool poly_begins(const input *in, size_t offset);
bool pol_begins(const input *in, size_t offset);
bool rows_begin(const input *in, size_t offset);

/* An array of rings: into the polygon's outer ring while it has none, then into its holes. */
bool json_take_rings(shape *polygon, bool *has_z, json_document *doc, const json_value *rings,
                     vital_error *err);

void instance_write_json(text *out, const vital_instance *instance, note_list *notes);
void geojson_write(text *out, const vital_instance *instance, note_list *notes);
void wkt_write(text *out, const vital_instance *instance, note_list *notes);
void ipe_write(text *out, const vital_instance *instance, note_list *notes);

/* A feature is written as: the first, its properties, the second, its coordinates, the third. */
void geojson_begin_feature(json_writer *w);
void geojson_begin_geometry(json_writer *w, const char *type);
void geojson_end_feature(json_writer *w);

/* Simple features close a ring, and want four points in it and two in a line. Those past the end
 * repeat the first. */
static inline size_t written_points(const polyline *line, bool ring)
{
    const size_t count = line->len + ring, least = ring ? 4 : 2;
    return line->len == 0 ? 0 : count > least ? count : least;
}

/* For formats that have only decimals: x exactly if it has a finite decimal form, else rounded. */
void decimal_write(text *out, const fmpq_t x);
/* As a JSON number, by decimal_write. */
void json_put_decimal(json_writer *w, const fmpq_t x);
/* "x y", by decimal_write. */
void decimal_write_point(text *out, const point *p);
/* Adds a note if decimal_write rounds a coordinate of the rings and walls, or of the terminals. */
void note_rounding(note_list *notes, const char *format, const vital_instance *instance,
                   bool terminals);

#endif
