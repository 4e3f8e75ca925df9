// The rules for labels and jumps.
// args: -T lib_6_6
enum class Kind { A };

void f(int n, int2 pair, Kind kind)
{
    switch (pair) {} // error: 'switch' needs an integer or enum
    switch (kind) {
    case 0: break; // error: expected a case of type 'Kind'
    }
    switch (n) {
    case 1:
    case 2 - 1: // error: already has a case for 1
    case n:     // error: known at compile time
    default:
    default:    // error: already has a 'default' label
        int skipped = 1;
    case 3:     // error: skips the initializer of 'skipped'
        if (n) {
        case 4: break; // error: not supported
        }
        continue; // error: 'continue' must be inside a loop
    }
    break;  // error: 'break' must be inside a loop or switch
    case 5:; // error: 'case' must be inside a switch
}
