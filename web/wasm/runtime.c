/* What Emscripten's own JavaScript would supply. The modules run without it. */
#include <stddef.h>

/* setjmp passes a second result through these. */
static int second_result;

void setTempRet0(int value)
{
    second_result = value;
}

int getTempRet0(void)
{
    return second_result;
}

/* Our JavaScript notices by itself when the memory has grown. */
void emscripten_notify_memory_growth(size_t memory_index)
{
    (void)memory_index;
}
