// Exports share the statics that they assign, and a static local is initialised once.
// args: -T lib_6_6 -fspv-target-env=universal1.5
// check-count: 3 OpVariable ... Private
static int total = 4;

export void add(int x) { total += x; }

export int first_seen(int x)
{
    static int first = x;
    return first + total;
}
