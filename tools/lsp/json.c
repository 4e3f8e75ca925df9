/* Reads and builds JSON values. */
#include "tools/lsp/json.h"

#include <string.h>

#include "tools/common/unicode.h"

const json_t *nested_value(const json_t *value, const char *keys)
{
    for (size_t length; (length = strcspn(keys, ".")); keys += length + (keys[length] == '.'))
        value = json_object_getn(value, keys, length);
    return value;
}

json_t *array_member(json_t *object, const char *key)
{
    if (!json_object_get(object, key))
        json_object_set_new_nocheck(object, key, json_array());
    return json_object_get(object, key);
}

json_t *object_member(json_t *object, const char *key)
{
    if (!json_object_get(object, key))
        json_object_set_new_nocheck(object, key, json_object());
    return json_object_get(object, key);
}

json_t *value_at_offset(const json_t *map, uint32_t offset)
{
    return json_object_getn(map, (const char *)&offset, sizeof offset);
}

void set_at_offset(json_t *map, uint32_t offset, json_t *value)
{
    json_object_setn_new_nocheck(map, (const char *)&offset, sizeof offset, value);
}

uint32_t offset_of_entry(void *entry)
{
    uint32_t offset;
    memcpy(&offset, json_object_iter_key(entry), sizeof offset);
    return offset;
}

void append_string(json_t *array, const char *string)
{
    json_array_append_new(array, json_string_nocheck(string));
}

json_t *text_to_json(const char *string)
{
    json_t *json = json_string(string);
    if (json)
        return json;
    Buffer valid = {0};
    while (*string) {
        size_t length = unicode_length(string);
        buffer_append(&valid, length ? string : "\xEF\xBF\xBD", length ? length : 3);
        string += length ? length : 1;
    }
    json = json_stringn(valid.bytes, valid.size);
    buffer_free(&valid);
    return json;
}

void set_text_if_any(json_t *object, const char *key, const char *text)
{
    if (*text)
        json_object_set_new(object, key, text_to_json(text));
}

bool is_string_list(const json_t *list)
{
    for (size_t i = 0; i < json_array_size(list); i++) {
        if (!json_is_string(json_array_get(list, i)))
            return false;
    }
    return json_is_array(list);
}
