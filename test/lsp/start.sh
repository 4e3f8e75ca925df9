#!/bin/sh
# The server takes the flags that editors add, and says nothing before `initialize`.
[ -x "$BUILD_DIR/hlslc-lsp" ] || exit 77
set -e

send() {
    printf 'Content-Length: %s\r\n\r\n%s' "${#1}" "$1"
}

{
    send '{"method":"textDocument/didOpen","params":{}}'
    send '{"id":1,"method":"initialize","params":{}}'
    send '{"id":2,"method":"shutdown"}'
    send '{"method":"exit"}'
} >session

"$BUILD_DIR/hlslc-lsp" --stdio --clientProcessId=$$ <session >joined
"$BUILD_DIR/hlslc-lsp" --clientProcessId $$ <session >apart
cmp joined apart
sed -n 3p joined | grep -q '^{"id":1,"result":{"capabilities"'
! "$BUILD_DIR/hlslc-lsp" --no-such-flag <session 2>usage
