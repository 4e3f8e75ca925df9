/* The list of arguments, which owns a copy of each. */
#include "tools/dxcompiler/arguments.h"

#include <string.h>
#include <wchar.h>

#include "tools/dxcompiler/text.h"

typedef struct Arguments {
    Object object;
    const wchar_t **words;
    uint32_t count, capacity;
} Arguments;

static bool make_room(Arguments *list)
{
    if (list->count < list->capacity)
        return true;
    if (list->capacity > UINT32_MAX / 32)
        return false;
    uint32_t capacity = list->capacity ? 2 * list->capacity : 32;
    const wchar_t **words = heap_allocate(list->object.heap, capacity * sizeof *words);
    if (!words)
        return false;
    if (list->count)
        memcpy(words, list->words, list->count * sizeof *words);
    heap_free(list->object.heap, list->words);
    list->words = words;
    list->capacity = capacity;
    return true;
}

static Hresult add_word(Arguments *list, DxcBuffer text)
{
    if (!make_room(list))
        return HRESULT_OUT_OF_MEMORY;
    DxcBuffer word;
    Hresult code = text_convert(list->object.heap, text, CODE_PAGE_WIDE, &word);
    if (code >= 0)
        list->words[list->count++] = word.bytes;
    return code;
}

static Hresult add_flag(Arguments *list, const char *flag, const wchar_t *value)
{
    Hresult code = add_word(list, text_of_utf8(flag));
    return code < 0 ? code : add_word(list, text_of_wide(value));
}

static Hresult add_define(Arguments *list, DxcDefine define)
{
    if (!define.name)
        return HRESULT_INVALID_ARGUMENT;
    if (!define.value)
        return add_flag(list, "-D", define.name);
    size_t name_length = wcslen(define.name), value_length = wcslen(define.value);
    wchar_t *joined =
        heap_allocate(list->object.heap, (name_length + value_length + 2) * sizeof *joined);
    if (!joined)
        return HRESULT_OUT_OF_MEMORY;
    wmemcpy(joined, define.name, name_length);
    joined[name_length] = L'=';
    wmemcpy(joined + name_length + 1, define.value, value_length + 1);
    Hresult code = add_flag(list, "-D", joined);
    heap_free(list->object.heap, joined);
    return code;
}

static const wchar_t **get_arguments(DxcArguments *self)
{
    return ((Arguments *)object_of(self))->words;
}

static uint32_t get_count(DxcArguments *self)
{
    return ((Arguments *)object_of(self))->count;
}

static Hresult add_arguments(DxcArguments *self, const wchar_t **words, uint32_t count)
{
    Hresult code = count && !words ? HRESULT_INVALID_ARGUMENT : HRESULT_OK;
    for (uint32_t i = 0; code >= 0 && i < count; i++)
        code = add_word(object_of(self), text_of_wide(words[i]));
    return code;
}

static Hresult add_arguments_utf8(DxcArguments *self, const char **words, uint32_t count)
{
    Hresult code = count && !words ? HRESULT_INVALID_ARGUMENT : HRESULT_OK;
    for (uint32_t i = 0; code >= 0 && i < count; i++)
        code = add_word(object_of(self), text_of_utf8(words[i]));
    return code;
}

static Hresult add_defines(DxcArguments *self, const DxcDefine *defines, uint32_t count)
{
    Hresult code = count && !defines ? HRESULT_INVALID_ARGUMENT : HRESULT_OK;
    for (uint32_t i = 0; code >= 0 && i < count; i++)
        code = add_define(object_of(self), defines[i]);
    return code;
}

static void destroy_arguments(Object *object)
{
    Arguments *list = (Arguments *)object;
    for (uint32_t i = 0; i < list->count; i++)
        heap_free(object->heap, list->words[i]);
    heap_free(object->heap, list->words);
}

static const DxcArgumentsMethods methods = {OBJECT_METHODS, get_arguments,      get_count,
                                            add_arguments,  add_arguments_utf8, add_defines};

const Class arguments_class = {
    sizeof(Arguments), destroy_arguments, {{&methods, {&iid_arguments}}}};

static bool is_given(const wchar_t *part)
{
    return part && *part;
}

/* Whether the word is an -E or a -T that the entry point or the profile replaces. */
static bool is_replaced(const CommandParts *parts, const wchar_t *word)
{
    return word && (word[0] == L'-' || word[0] == L'/') &&
           ((word[1] == L'E' && is_given(parts->entry)) ||
            (word[1] == L'T' && is_given(parts->profile)));
}

static Hresult add_parts(Arguments *list, const CommandParts *parts)
{
    Hresult code = parts->name ? add_word(list, text_of_wide(parts->name)) : HRESULT_OK;
    if (code >= 0 && is_given(parts->entry))
        code = add_flag(list, "-E", parts->entry);
    if (code >= 0 && is_given(parts->profile))
        code = add_flag(list, "-T", parts->profile);
    for (uint32_t i = 0; code >= 0 && parts->words && i < parts->word_count; i++) {
        const wchar_t *word = parts->words[i];
        if (!is_replaced(parts, word))
            code = add_word(list, text_of_wide(word));
        else if (!word[2])
            i++; /* past the value, which is a word of its own */
    }
    if (code >= 0 && parts->defines)
        code = add_defines((DxcArguments *)list, parts->defines, parts->define_count);
    return code;
}

Hresult arguments_build(DxcHeap *heap, const CommandParts *parts, DxcArguments **arguments)
{
    Arguments *list = object_new(&arguments_class, heap);
    Hresult code = list ? add_parts(list, parts) : HRESULT_OUT_OF_MEMORY;
    if (code < 0)
        dxc_release(list);
    *arguments = code < 0 ? NULL : (DxcArguments *)list;
    return code;
}
