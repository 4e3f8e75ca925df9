#ifndef HALF_GUARDED
#define HALF_GUARDED
#endif
unguarded_text
