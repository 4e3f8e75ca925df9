/* Draws the chart of compile times as SVG. */
#include "bench/chart.h"

#include <math.h>
#include <stdio.h>

enum { WIDTH = 640, HEIGHT = 380, LEFT = 70, RIGHT = 30, TOP = 30, BOTTOM = 50 };

static const char *const size_labels[] = {"10 B", "100 B", "1 kB", "10 kB", "100 kB"};
static const char *const time_labels[] = {"1 µs", "10 µs", "100 µs", "1 ms", "10 ms", "100 ms"};

enum { SIZE_DECADES = COUNT_OF(size_labels) - 1, TIME_DECADES = COUNT_OF(time_labels) - 1 };

static double x_of(double decades)
{
    return LEFT + decades * (WIDTH - LEFT - RIGHT) / SIZE_DECADES;
}

static double y_of(double decades)
{
    return HEIGHT - BOTTOM - decades * (HEIGHT - TOP - BOTTOM) / TIME_DECADES;
}

static void draw_text(FILE *file, double x, double y, const char *anchor, const char *text)
{
    fprintf(file, "<text x='%.0f' y='%.0f' text-anchor='%s'>%s</text>\n", x, y, anchor, text);
}

static void draw_axes(FILE *file)
{
    for (size_t i = 0; i < COUNT_OF(size_labels); i++) {
        double x = x_of((double)i);
        fprintf(file, "<path d='M%.0f %dV%d' stroke='#ddd'/>\n", x, TOP, HEIGHT - BOTTOM);
        draw_text(file, x, HEIGHT - BOTTOM + 18, "middle", size_labels[i]);
    }
    for (size_t i = 0; i < COUNT_OF(time_labels); i++) {
        double y = y_of((double)i);
        fprintf(file, "<path d='M%d %.0fH%d' stroke='#ddd'/>\n", LEFT, y, WIDTH - RIGHT);
        draw_text(file, LEFT - 8, y + 4, "end", time_labels[i]);
    }
    draw_text(file, (WIDTH + LEFT - RIGHT) / 2.0, HEIGHT - 10, "middle", "size of the source");
    draw_text(file, LEFT, TOP - 12, "start", "time to compile one shader");
}

static void draw_series(FILE *file, const Series *series, size_t row)
{
    fprintf(file, "<g fill='%s'>\n", series->colour);
    draw_text(file, LEFT + 12, TOP + 22 + 18 * (double)row, "start", series->name);
    for (size_t i = 0; i < series->points.count; i++) {
        Point point = series->points.items[i];
        fprintf(file, "<circle cx='%.0f' cy='%.0f' r='2'/>", x_of(log10(point.bytes) - 1),
                y_of(log10(point.microseconds)));
    }
    fputs("\n</g>\n", file);
}

void write_chart(const char *path, const Series *const *series, size_t count)
{
    FILE *file = fopen(path, "w");
    if (!file)
        fail("cannot write %s", path);
    fprintf(file,
            "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' font-size='13' "
            "font-family='sans-serif'>\n<rect width='100%%' height='100%%' fill='white'/>\n",
            WIDTH, HEIGHT);
    draw_axes(file);
    for (size_t i = 0; i < count; i++)
        draw_series(file, series[i], i);
    fputs("</svg>\n", file);
    if (fclose(file) != 0)
        fail("cannot write %s", path);
}
