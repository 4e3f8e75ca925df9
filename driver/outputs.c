/* Lists a compile's dependencies and output files. */
#include "driver/outputs.h"

#include "base/render.h"
#include "driver/files.h"
#include "driver/help.h"
#include "driver/make_rule.h"
#include "driver/reflect/reflect.h"

void outputs_list_files_read(Context *ctx, const Invocation *invocation, hlslc_result *result)
{
    const Sources *sources = &ctx->sources;
    /* A main file that could not be read is still one to watch, and not to overwrite. */
    if (invocation->input_path)
        ARRAY_PUSH(ctx, &result->files, arena_copy_string(ctx, invocation->input_path));
    if (result->batch)
        ARRAY_PUSH(ctx, &result->files, result->batch->path);
    for (uint32_t i = 0; i < sources->files.count; i++) {
        if (sources->files.items[i] != sources->main_file &&
            !source_is_bundled(sources->files.items[i]))
            ARRAY_PUSH(ctx, &result->files, arena_copy_string(ctx, sources->files.items[i]->path));
    }
    const StringList *response_files = &files_of(ctx)->response_files;
    for (uint32_t i = 0; i < response_files->count; i++)
        ARRAY_PUSH(ctx, &result->files, arena_copy_string(ctx, response_files->items[i]));
    result->missing_files = files_of(ctx)->missing_includes;
}

static const char *dependency_target(const Invocation *invocation)
{
    const char *const candidates[] = {invocation->module_path, invocation->header_path,
                                      invocation->assembly_path, invocation->reflection_path,
                                      invocation->preprocessed_path};
    for (size_t i = 0; i < COUNT_OF(candidates); i++) {
        if (candidates[i])
            return candidates[i];
    }
    return invocation->input_path;
}

static const char *include_listing(Context *ctx)
{
    Text text = {0};
    for (uint32_t i = 0; i < ctx->sources.files.count; i++) {
        const SourceFile *file = ctx->sources.files.items[i];
        if (!file->included_from.begin)
            continue;
        for (const SourceFile *outer = file; outer && outer->included_from.begin;
             outer = source_range(ctx, outer->included_from).file)
            ARRAY_PUSH(ctx, &text, '.');
        ARRAY_PUSH(ctx, &text, ' ');
        render_printable(ctx, &text, file->path, strlen(file->path));
        ARRAY_PUSH(ctx, &text, '\n');
    }
    return text_finish(ctx, &text);
}

static void add_output(Context *ctx, hlslc_result *result, hlslc_output_kind kind, const char *path,
                       const void *bytes, size_t size)
{
    path = path && strcmp(path, "-") != 0 ? arena_copy_string(ctx, path) : NULL;
    ARRAY_PUSH(ctx, &result->outputs, (hlslc_output){kind, path, bytes, size, NULL});
}

static void add_text_output(Context *ctx, hlslc_result *result, hlslc_output_kind kind,
                            const char *path, const char *text)
{
    add_output(ctx, result, kind, path, text, strlen(text));
}

static void add_module_outputs(Context *ctx, const Invocation *invocation, hlslc_result *result)
{
    size_t size = result->word_count * sizeof *result->words;
    if (invocation->module_path)
        add_output(ctx, result, HLSLC_OUTPUT_MODULE, invocation->module_path, result->words, size);
    if (invocation->header_path) {
        add_output(ctx, result, HLSLC_OUTPUT_HEADER, invocation->header_path, result->words, size);
        ARRAY_LAST(&result->outputs).variable_name = invocation->variable_name;
    }
    if (invocation->reflection_path)
        add_text_output(ctx, result, HLSLC_OUTPUT_REFLECTION, invocation->reflection_path,
                        reflection_as_json(ctx, result->reflection));
    if (invocation->assembly_path ||
        (!invocation->module_path && !invocation->header_path && !invocation->reflection_path))
        add_output(ctx, result, HLSLC_OUTPUT_ASSEMBLY, invocation->assembly_path, result->words,
                   size);
}

static void add_compile_outputs(Context *ctx, const Invocation *invocation, hlslc_result *result)
{
    if (invocation->lists_includes)
        add_text_output(ctx, result, HLSLC_OUTPUT_TEXT, NULL, include_listing(ctx));
    if (result->words)
        add_module_outputs(ctx, invocation, result);
    if (result->preprocessed)
        add_output(ctx, result, HLSLC_OUTPUT_PREPROCESSED, invocation->preprocessed_path,
                   result->preprocessed, result->preprocessed_size);
    if (invocation->dependencies_only || invocation->dependencies_path)
        add_text_output(ctx, result, HLSLC_OUTPUT_DEPENDENCIES, invocation->dependencies_path,
                        make_rule(ctx, dependency_target(invocation), result->files));
}

void outputs_list(Context *ctx, const Invocation *invocation, hlslc_result *result)
{
    if (result->status == HLSLC_BAD_REQUEST || result->batch)
        return;
    if (invocation_shows_text(invocation)) {
        bool shows_flags = invocation->shows_help || invocation->shows_all_flags;
        add_text_output(ctx, result, HLSLC_OUTPUT_TEXT, NULL,
                        shows_flags ? help_text(ctx, invocation->shows_all_flags)
                                    : "hlslc " HLSLC_VERSION "\n");
        return;
    }
    if (invocation->messages_path)
        add_text_output(ctx, result, HLSLC_OUTPUT_MESSAGES, invocation->messages_path,
                        result->messages);
    if (result->status == HLSLC_OK)
        add_compile_outputs(ctx, invocation, result);
}
