/* Shorthands for jansson's values, which also serve the server as lists, maps and sets. */
#ifndef HLSLC_TOOLS_LSP_JSON_H
#define HLSLC_TOOLS_LSP_JSON_H

#include <jansson.h>
#include <stdbool.h>
#include <stdint.h>

static inline const char *string_at(const json_t *array, size_t index)
{
    return json_string_value(json_array_get(array, index));
}

static inline const char *string_member(const json_t *object, const char *key)
{
    return json_string_value(json_object_get(object, key));
}

bool is_string_list(const json_t *list);

/* A member of a member, and so on, as in "range.start.line". */
const json_t *nested_value(const json_t *value, const char *keys);

/* These return an object's member, which is made empty if there is none. */
json_t *array_member(json_t *object, const char *key);
json_t *object_member(json_t *object, const char *key);

/* An object also serves as a map by offsets. set_at_offset takes its value over, and an entry is an
 * iterator. */
json_t *value_at_offset(const json_t *map, uint32_t offset);
void set_at_offset(json_t *map, uint32_t offset, json_t *value);
uint32_t offset_of_entry(void *entry);

/* Keeps the bytes as they are, since a path need not be UTF-8. */
void append_string(json_t *array, const char *string);

/* A string that can be sent, with U+FFFD for each byte that is not UTF-8. */
json_t *text_to_json(const char *string);

/* Sets a member to such a string, unless it is empty. */
void set_text_if_any(json_t *object, const char *key, const char *text);

#endif
