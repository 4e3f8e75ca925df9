/* Names variants by the flags in which they differ. */
#include "tools/lsp/variant_names.h"

#include <string.h>

#include "tools/lsp/arguments.h"
#include "tools/lsp/text.h"

static bool starts_flag(const char *word)
{
    return *word == '-' || (*word == '/' && !strpbrk(word + 1, "/."));
}

static bool names_output(const char *flag)
{
    return starts_flag(flag) && (flag[1] == 'F' || flag[1] == 'M' || starts_with(flag + 1, "Vn"));
}

/* Returns an object whose keys are the flags, each with its values, in order. */
static json_t *list_flags(const json_t *args)
{
    json_t *flags = json_object();
    for (size_t i = 0; i < json_array_size(args);) {
        Buffer flag = {0};
        buffer_append_string(&flag, string_at(args, i++));
        while (i < json_array_size(args) && !starts_flag(string_at(args, i)))
            buffer_format(&flag, " %s", string_at(args, i++));
        if (!names_output(flag.bytes))
            json_object_set_nocheck(flags, flag.bytes, json_true());
        buffer_free(&flag);
    }
    return flags;
}

static void remove_unshared(json_t *shared, const json_t *flags)
{
    const char *flag;
    json_t *value;
    void *next;
    json_object_foreach_safe(shared, next, flag, value)
    {
        if (!json_object_get(flags, flag))
            json_object_del(shared, flag);
    }
}

static json_t *name_of(json_t *flags, const json_t *shared)
{
    Buffer text = {0};
    for (void *at = json_object_iter(flags); at; at = json_object_iter_next(flags, at)) {
        if (!json_object_get(shared, json_object_iter_key(at)))
            buffer_format(&text, "%s%s", text.size ? " " : "", json_object_iter_key(at));
    }
    json_t *name = text_to_json(text.size ? text.bytes : "default");
    buffer_free(&text);
    return name;
}

void name_variants(json_t *variants)
{
    if (json_array_size(variants) == 1) {
        json_object_set_new(json_array_get(variants, 0), "name", json_string("default"));
        return;
    }
    json_t *lists = json_array(), *names = json_object(), *shared = NULL;
    for (size_t i = 0; i < json_array_size(variants); i++) {
        json_t *flags = list_flags(json_object_get(json_array_get(variants, i), "args"));
        json_array_append_new(lists, flags);
        if (shared)
            remove_unshared(shared, flags);
        else
            shared = json_copy(flags);
    }
    for (size_t i = 0, kept = 0; i < json_array_size(lists); i++) {
        json_t *name = name_of(json_array_get(lists, i), shared);
        if (json_object_get(names, json_string_value(name)))
            json_array_remove(variants, kept);
        else
            json_object_set(json_array_get(variants, kept++), "name", name);
        json_object_set_new(names, json_string_value(name), name);
    }
    json_decref(shared);
    json_decref(names);
    json_decref(lists);
}
