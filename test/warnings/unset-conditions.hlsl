// Comparisons of one value tell whether a path that leaves a local unset can reach its read.
// args: -T ps_6_0 -Wall
bool flag;

float gap(float x)
{
    float a, b, c;
    if (x > 0)
        a = 1;
    if (x < 0)
        a = 2;
    if (x > 2)
        b = 1;
    if (flag)
        c = 1;
    float sum = a; // warning: 'a' may be read
    if (x > 1)
        sum += b; // warning: 'b' may be read
    if (flag)
        return sum;
    return c; // warning: 'c' may be read
}

float modes(uint n)
{
    float listed, covered, chained;
    if (n == 0)
        listed = covered = 1;
    if (n == 1)
        listed = covered = 2;
    if (n == 2)
        listed = 3;
    if (n >= 2)
        covered = 3;
    if (n == 0)
        chained = 1;
    else if (n == 1)
        chained = 2;
    else if (n > 1)
        chained = 3;
    return covered + chained + listed; // warning: 'listed' may be read
}

float no_gap(float x, int n)
{
    float a, b, c, best;
    float2 halves;
    if (x > n)
        a = 1;
    else if (x <= n)
        a = 2;
    if (flag)
        b = halves.x = 1;
    else if (!flag)
        b = halves.y = 2;
    if (x > 1)
        c = 1;
    bool is_first = true;
    for (int i = 0; i < n; i++) {
        if (is_first)
            best = x;
        is_first = false;
    }
    return a + b + (x > 2 ? c : 0) + (flag ? halves.x : halves.y) + (is_first ? 0 : best);
}

float first_steps(float x)
{
    float paired, mirrored, nested;
    for (int i = 0, k = 1; i < 4; i++)
        paired = i + k;
    for (int i = 0; 4 > i; i++)
        mirrored = i;
    for (int row = 0; row < 2; row++)
        for (int column = 0; column <= row; column++)
            nested = x;
    return paired + mirrored + nested;
}

float4 main() : SV_Target { return 1; }
