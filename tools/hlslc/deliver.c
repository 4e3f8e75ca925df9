/* Writes a compile's outputs to their files and streams. */
#include "tools/hlslc/deliver.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "tools/common/disassemble.h"
#include "tools/common/file.h"
#include "tools/common/system.h"
#include "tools/common/unicode.h"
#include "tools/hlslc/interrupt.h"

typedef struct Delivery {
    const hlslc_output *output;
    const void *bytes;
    size_t size;
    Buffer text; /* holds the bytes if they were made here */
    bool is_file;
    StagedFile staged;
} Delivery;

/* The array is aligned, because Vulkan takes a module as words. */
static void append_c_array(Buffer *text, const hlslc_output *output)
{
    enum { BYTES_PER_LINE = 12 };
    static const char digits[] = "0123456789abcdef";
    const unsigned char *bytes = output->bytes;
    buffer_format(text,
                  "/* A SPIR-V module, made by hlslc. */\n"
                  "#if defined(__GNUC__)\n__attribute__((aligned(4)))\n"
                  "#elif defined(_MSC_VER)\n__declspec(align(4))\n#endif\n"
                  "const unsigned char %s[] = {",
                  output->variable_name);
    for (size_t i = 0; i < output->size; i++) {
        const char item[] = {' ', '0', 'x', digits[bytes[i] >> 4], digits[bytes[i] & 15], ','};
        if (i % BYTES_PER_LINE == 0)
            buffer_append_string(text, "\n ");
        buffer_append(text, item, sizeof item);
    }
    buffer_append_string(text, "\n};\n");
}

static bool prepare(Delivery *delivery, Printout *printout)
{
    const hlslc_output *output = delivery->output;
    if (output->kind == HLSLC_OUTPUT_HEADER)
        append_c_array(&delivery->text, output);
    if (output->kind == HLSLC_OUTPUT_ASSEMBLY &&
        !disassemble(&delivery->text, output->bytes, output->size / sizeof(uint32_t)))
        return printout_refuse(printout, "write", output->path, "the module is malformed");
    delivery->bytes = delivery->text.bytes ? delivery->text.bytes : output->bytes;
    delivery->size = delivery->text.bytes ? delivery->text.size : output->size;
    delivery->is_file = output->path && !file_is_stream(output->path);
    return true;
}

static bool is_input_of(const hlslc_result *result, FileIdentity file)
{
    for (size_t i = 0; i < hlslc_result_file_count(result); i++) {
        if (file_is_same(file, hlslc_result_file(result, i)))
            return true;
    }
    return false;
}

static bool check_overlap(const hlslc_result *result, size_t index, const hlslc_result *batch,
                          Printout *printout)
{
    const char *path = hlslc_result_output(result, index)->path;
    if (!path)
        return true;
    FileIdentity file = file_identify(path);
    if (is_input_of(result, file) || (batch && is_input_of(batch, file)))
        return printout_refuse(printout, "write", path, "it is also an input");
    for (size_t i = 0; i < index; i++) {
        const char *other = hlslc_result_output(result, i)->path;
        if (other && file_is_same(file, other))
            return printout_refuse(printout, "write", path, "two outputs name it");
    }
    return true;
}

static bool send_to_stream(const Delivery *delivery, Printout *printout)
{
    const hlslc_output *output = delivery->output;
    if (output->path)
        return file_write_stream(output->path, delivery->bytes, delivery->size) ||
               printout_refuse(printout, "write", output->path, strerror(errno));
    /* Assembly has no escape for a control, so only a terminal gets something else in its place. */
    if (output->kind == HLSLC_OUTPUT_ASSEMBLY && system_is_terminal(STANDARD_OUTPUT))
        unicode_append_printable(&printout->output, delivery->bytes, "\t\r\n");
    else
        buffer_append(&printout->output, delivery->bytes, delivery->size);
    return true;
}

static bool replace_files(Delivery *deliveries, const Delivery *end, Printout *printout)
{
    for (Delivery *each = deliveries; each < end; each++) {
        const char *path = each->output->path;
        if (each->is_file && !file_stage(&each->staged, path, each->bytes, each->size))
            return printout_refuse(printout, "write", path, strerror(errno));
    }
    for (Delivery *each = deliveries; each < end; each++) {
        if (each->is_file && !file_commit(&each->staged))
            return printout_refuse(printout, "write", each->output->path, strerror(errno));
    }
    return true;
}

/* Streams go first, because a pipe may block for ever and must stay open to an interrupt. */
static bool write_all(Delivery *deliveries, size_t count, Printout *printout)
{
    const Delivery *end = deliveries + count;
    for (Delivery *each = deliveries; each < end; each++) {
        if (!each->is_file && !send_to_stream(each, printout))
            return false;
    }
    interrupt_hold();
    bool is_written = replace_files(deliveries, end, printout);
    for (Delivery *each = deliveries; each < end; each++)
        file_discard(&each->staged);
    interrupt_release();
    return is_written;
}

bool deliver(const hlslc_result *result, const hlslc_result *batch, Printout *printout)
{
    size_t count = hlslc_result_output_count(result);
    Delivery *deliveries = allocate_or_exit(count, sizeof *deliveries);
    buffer_append_string(&printout->errors, hlslc_result_messages(result));
    bool is_written = true, diverts_messages = false;
    for (size_t i = 0; is_written && i < count; i++) {
        deliveries[i].output = hlslc_result_output(result, i);
        diverts_messages = diverts_messages || deliveries[i].output->kind == HLSLC_OUTPUT_MESSAGES;
        is_written = check_overlap(result, i, batch, printout) && prepare(&deliveries[i], printout);
    }
    is_written = is_written && write_all(deliveries, count, printout);
    for (size_t i = 0; i < count; i++)
        buffer_free(&deliveries[i].text);
    free(deliveries);

    if (diverts_messages && is_written)
        printout->errors.size = 0;
    return is_written && hlslc_result_status(result) == HLSLC_OK;
}
