// An `out` parameter that some path leaves unset. -Wall adds those that are set only in part.
// args: -T ps_6_0
// args(all): -T ps_6_0 -Wall
struct Hit { float t; uint id; };

void never(out float a)
{
} // warning: the 'out' parameter 'a' is not set before this return

void one_arm(out float4 a, bool c)
{
    if (c) // warning: 'a' is left unset when this is false
        a = 1;
} // note: the function returns here

void chain(out Hit a, int c)
{
    if (c == 1)
        a = (Hit)1;
    else if (c > 5) // warning: 'a' is left unset when this is true
        c++;
    else
        a = (Hit)2;
}

bool early(out float a, bool c)
{
    if (c) {
        a = 1;
        return true;
    }
    return false; // warning: 'a' is not set before this return
}

void read_first(out float a)
{
    a += 1; // warning: 'a' is read before it is set
}

void bump(inout float a) { a++; }
void bumps(out float a) { bump(a); } // warning: 'a' is read before it is set
void two_modes(out float a, int c) { if (c == 0) a = 1; if (c == 1) a = 2; } // warning: left unset

void in_part(out Hit hit)
{
    hit.t = 1;
} // warning(all): the 'out' parameter 'hit.id' is not set

void both_arms(out float a, bool c) { if (c) a = 1; else a = 2; }
void opposite(out float a, bool c) { if (c) a = 1; if (!c) a = 2; }
void chained(out float a, int c) { if (c > 0) a = 1; else if (c <= 0) a = 2; }
void passes_on(out float a, out float b) { both_arms(a, true); sincos(a, a, b); }
void discards(out float a, bool c) { if (c) discard; else a = 1; }
void counted(out float a) { for (int i = 0; i < 4; i++) a = i; }
void filled(out float a[40], int n) { for (int i = 0; i < n; i++) a[i] = i; }
void endless(out float a, int n) { while (true) if (--n < 0) { a = n; break; } }
void excused([maybe_unused] out float a) {}

float4 main() : SV_Target { return 1; }
