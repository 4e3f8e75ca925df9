/* What -Zi adds: the text of each file, and the line that each instruction came from. */
#include "codegen/debug/debug.h"
#include "codegen/ir/emitter.h"

enum { MAX_SOURCE_PIECE = 4 * (IR_MAX_PARTS - 4) };

uint32_t source_piece_size(const SourceFile *file, uint32_t done)
{
    uint32_t size = min_u32(file->size - done, MAX_SOURCE_PIECE);
    /* A piece ends between characters. */
    for (int back = 0; back < 3 && ((uint8_t)file->text[done + size] & 0xC0) == 0x80; back++)
        size--;
    return size;
}

static void emit_source_text(Emitter *e, const SourceFile *file, uint32_t name)
{
    Words *section = &e->sections[SECTION_SOURCES];
    const uint32_t head[] = {SpvSourceLanguageHLSL, e->ctx->options.shader_model * 10, name};
    uint32_t done = 0;
    do {
        uint32_t size = source_piece_size(file, done);
        const char *piece = arena_copy_text(e->ctx, file->text + done, size);
        emit_with_string(e, section, done ? SpvOpSourceContinued : SpvOpSource, head,
                         done ? 0 : COUNT_OF(head), piece, 0);
        done += size;
    } while (done < file->size);
}

/* The OpString of a path. The file's text goes with the first mention of its own. */
static uint32_t path_id(Emitter *e, const SourceFile *file, const char *path)
{
    uint32_t *id = map_get(&e->path_ids, path, 0);
    if (!id) {
        id = NEW(e->ctx, uint32_t);
        *id = e->next_id++;
        map_put(e->ctx, &e->path_ids, path, 0, id);
        emit_with_string(e, &e->sections[SECTION_STRINGS], SpvOpString, id, 1, path, 0);
        if (path == file->path)
            emit_source_text(e, file, *id);
    }
    return *id;
}

void emit_source(Emitter *e)
{
    const Context *ctx = e->ctx;
    if (e->ir->debug)
        debug_emit_sources(e);
    if (ctx->options.debug_info && !e->ir->debug)
        path_id(e, ctx->sources.main_file, ctx->sources.main_file->path);
    else
        EMIT(e, SECTION_SOURCES, SpvOpSource, SpvSourceLanguageHLSL,
             ctx->options.shader_model * 10);
}

void emit_line(Emitter *e, const IrBlock *block, Value value)
{
    if (e->ir->debug) {
        debug_emit_before(e->ir->debug, block, value);
        return;
    }
    uint32_t offset = value < e->ir->origins.count ? e->ir->origins.items[value].offset : 0;
    Position position = source_position(e->ctx, offset);
    if (!position.file || (position.path == e->line.path && position.line == e->line.line))
        return;
    e->line = position;
    path_id(e, position.file, position.file->path);
    EMIT(e, SECTION_CODE, SpvOpLine, path_id(e, position.file, position.path), position.line,
         position.column);
}
