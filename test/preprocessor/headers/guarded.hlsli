// Before the guard.
#ifndef GUARDED
#define GUARDED
guarded_text
#endif // After it.
