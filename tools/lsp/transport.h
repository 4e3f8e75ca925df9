/* JSON messages with a Content-Length header, over file descriptors. */
#ifndef HLSLC_TOOLS_LSP_TRANSPORT_H
#define HLSLC_TOOLS_LSP_TRANSPORT_H

#include <jansson.h>
#include <stdbool.h>

#include "tools/common/buffer.h"

/* Set the two descriptors and zero the rest. */
typedef struct Transport {
    int input, output;
    char bytes[1 << 16];
    size_t next, end;
} Transport;

/* Returns a descriptor for standard input, or -1, and puts an empty stream in its place. Flags that
 * name standard input as a source then cannot read the protocol. */
int transport_take_standard_input(void);

typedef enum Received { RECEIVED_MESSAGE, RECEIVED_MALFORMED, RECEIVED_END } Received;

/* Waits for a message, which the caller then owns. After a malformed one, `problem` says what was
 * wrong with it, and the next call looks for the next header. */
Received transport_receive(Transport *transport, json_t **message, Buffer *problem);

/* Whether more has arrived than has been received. */
bool transport_has_input(const Transport *transport);

/* Takes the message over. Returns false if nobody is listening. */
bool transport_send(const Transport *transport, json_t *message);

#endif
