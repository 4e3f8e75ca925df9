/* The protocol's numbers for the compiler's kinds of item. */
#include "tools/lsp/server.h"

typedef struct ProtocolKinds {
    int completion, symbol;
} ProtocolKinds;

static ProtocolKinds protocol_kinds(hlslc_item_kind kind)
{
    static const ProtocolKinds kinds[] = {
        [HLSLC_ITEM_OTHER] = {25, 26},    [HLSLC_ITEM_VARIABLE] = {6, 13},
        [HLSLC_ITEM_CONSTANT] = {21, 14}, [HLSLC_ITEM_FIELD] = {5, 8},
        [HLSLC_ITEM_FUNCTION] = {3, 12},  [HLSLC_ITEM_METHOD] = {2, 6},
        [HLSLC_ITEM_STRUCT] = {22, 23},   [HLSLC_ITEM_ENUM] = {13, 10},
        [HLSLC_ITEM_TYPE] = {7, 5},       [HLSLC_ITEM_NAMESPACE] = {9, 3},
        [HLSLC_ITEM_BUFFER] = {22, 23},   [HLSLC_ITEM_MACRO] = {21, 14},
        [HLSLC_ITEM_FILE] = {17, 1},      [HLSLC_ITEM_KEYWORD] = {14, 20},
        [HLSLC_ITEM_SEMANTIC] = {20, 22}, [HLSLC_ITEM_ATTRIBUTE] = {10, 7},
    };
    return kinds[(size_t)kind < sizeof kinds / sizeof *kinds ? kind : HLSLC_ITEM_OTHER];
}

int symbol_kind_of(hlslc_item_kind kind)
{
    return protocol_kinds(kind).symbol;
}

int completion_kind_of(hlslc_item_kind kind)
{
    return protocol_kinds(kind).completion;
}
